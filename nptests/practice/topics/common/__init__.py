"""The data and the questions that several topics share, in a file for each concept."""
