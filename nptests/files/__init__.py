"""Reading data from files and pasted text.

A source becomes a `Grid` of text cells (sources, decoding, delimited, workbooks), then a `Sheet` of
headed columns (headings, totals), whose columns get roles (roles, layouts) for the readers.
"""

from .readers import read_blocks, read_samples, read_table

__all__ = ["read_blocks", "read_samples", "read_table"]
