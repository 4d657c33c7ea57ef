"""The methods, grouped as the course groups them, and the parts that they share."""
