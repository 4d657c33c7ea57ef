"""A different sheet for each student, its worked solution, and one table of answers."""
