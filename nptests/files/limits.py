"""How much is read, and the refusals past that."""

from ..data import DataError

MEGABYTE = 2**20
LARGEST_FILE = 50 * MEGABYTE
LARGEST_UPLOAD = 8 * MEGABYTE
MOST_COLUMNS = 16_384  # as in a spreadsheet
MOST_CELLS = 30_000_000  # more than a full table of the largest size holds
LAST_ROW = 1_048_576
MOST_ODS_CELLS = 1_000_000  # calamine holds each one, empty or not


def check_size(size: int, what: str) -> None:
    if size > LARGEST_FILE:
        raise DataError(
            f"{what} is larger than the limit of {LARGEST_FILE // MEGABYTE} MB. "
            "Save only the columns that you need, as CSV."
        )


def check_shape(rows: int, columns: int) -> None:
    if columns > MOST_COLUMNS or rows * columns > MOST_CELLS:
        raise DataError(
            f"The cells spread over {rows:,} or more rows and {columns:,} columns, and the limit "
            f"is {MOST_COLUMNS:,} columns and {MOST_CELLS:,} cells, empty ones included. "
            "Copy the table alone to a new sheet or file."
        )


def check_row(title: str, row: int) -> None:
    if row > LAST_ROW:
        raise DataError(f"Sheet {title!r} has rows past the last, {LAST_ROW:,}. Save it again.")


def check_reach(title: str, row: int, column: int, elsewhere: int) -> None:
    """Called before calamine, which ends the process if it runs out of memory."""
    check_row(title, row)
    if row * column + elsewhere > MOST_ODS_CELLS:
        raise DataError(
            f"The cells of sheet {title!r} reach row {row:,} and column {column:,}, and the limit "
            f"for an ods file is {MOST_ODS_CELLS:,} cells, empty ones included. "
            "Copy the table alone to a new workbook."
        )
