"""What several methods share, in a file for each concept."""
