"""Simulations for the lessons and panels. They use the methods; no method uses them."""
