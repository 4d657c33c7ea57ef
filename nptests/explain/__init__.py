"""Each method's steps, notes, report and figure, in the file of its name.

A result finds the `Explanation` there by itself. The numbers are read from the result's record.
"""
