"""A class's worksheets: handed out, marked, and exported.

`roster` and `sheets` make a `Worksheet`, `folder` lays out its files, and `key` stores it.
`hand_ins` reads what comes back, `grading` marks it, and `gradebook` and `pages` give the marks.
"""
