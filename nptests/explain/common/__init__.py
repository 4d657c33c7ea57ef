"""What several explanations share, in a file for each concept."""
