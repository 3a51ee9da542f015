"""Find the table in an .xlsx workbook."""

import io
import warnings
from collections.abc import Iterator
from typing import Any

from ..errors import InputError, check_choice
from ..files import open_zip
from .headers import stacked
from .table import COMMENT, Layout, Row, Table, cell_text, chunks_of, fits_as_data, is_data, no_header, starts_data


def read_workbook(data: bytes, source: str, layout: Layout, sheet: str | None) -> Table:
    import openpyxl

    open_zip(data, source)
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    except Exception as error:  # openpyxl has no error class of its own
        raise InputError(f"{source} is not a readable .xlsx workbook ({error}). Save it as .xlsx or CSV.") from None
    sheets = {each.title: each for each in book.worksheets}
    tables, refusals = {}, []
    for name in sheets if sheet is None else [check_choice(f"sheet of {source}", sheet, sheets)]:
        place = source if len(sheets) == 1 else f"{source}, sheet '{name}'"
        try:
            tables[name] = _table(_rows(sheets[name], place), place, layout)
        except InputError as refusal:
            refusals.append(refusal)
    if len(tables) > 1:
        raise InputError(f"{source} has a table on each of the sheets {', '.join(tables)}. Choose one with --sheet.")
    if not tables:
        raise refusals[0] if refusals else no_header(source, layout)
    return next(iter(tables.values()))


def _rows(sheet: Any, source: str) -> Iterator[Row]:
    sheet.reset_dimensions()  # some writers store a wrong extent, which would cut the table short
    try:
        for number, values in enumerate(sheet.iter_rows(values_only=True), 1):
            cells = [cell_text(value) for value in values]
            if "".join(cells).strip():
                yield number, cells
    except Exception as error:
        raise InputError(f"{source} is damaged ({error}). Save it again, as .xlsx or CSV.") from None


def _table(rows: Iterator[Row], source: str, layout: Layout) -> Table:
    table = Table(source, [], iter(()), row_word="row")

    def uncommented(first: list[Row]) -> Iterator[Row]:
        yield from first
        for number, cells in rows:
            if not COMMENT.match(cells[0]):
                yield number, cells
            elif is_data([cells[0].lstrip("#%/ "), *cells[1:]]):
                table.commented_out.append(number)

    above: list[str] = []
    for number, cells in rows:
        if layout.names and starts_data(cells, len(layout.names)):
            table.header, table.chunks = list(layout.names), chunks_of(uncommented([(number, cells)]), len(cells))
            return table
        header = [cell.strip().lstrip("# ") for cell in cells]
        header, above = header if layout.is_header(header) else stacked(above, header), header
        if not layout.names and layout.is_header(header):
            table.header, table.chunks = header, chunks_of(uncommented([]), len(header))
            return table
        if is_data(cells) or (fits_as_data(cells, len(cells)) and starts_data(cells, 0)):
            raise no_header(source, layout, f"row {number}")
        table.preamble += " ".join(cells) + "\n"
    raise no_header(source, layout)
