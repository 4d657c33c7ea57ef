"""Reading data from files and pasted text.

A source becomes a `Grid` of text cells (sources, decoding, delimited, workbooks), then a `Sheet` of
headed columns (headings, totals). From its typed columns on, it is judged in data/,
as a frame is.
"""

from .readers import read_blocks, read_samples, read_table

__all__ = ["read_blocks", "read_samples", "read_table"]
