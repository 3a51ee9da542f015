"""Tell how a text file, a workbook or a DataFrame is laid out, and hand it to that layout's reader."""

import contextlib
from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from ..errors import InputError
from ..files import PathLike, read_bytes
from ..stimuli.spikes import Spikes
from ..tables.numbers import MISSING, NumberReader
from ..tables.read import is_workbook, parse_table, text_blocks
from ..tables.table import Layout, NoHeaderError, Table, from_frame, no_header
from .columns import has_named_columns, has_numbered_columns, read_columns
from .lines import read_lines
from .options import Options
from .raster import is_raster_header, looks_like_raster, read_raster
from .row_header import is_row_header
from .rows import read_rows

if TYPE_CHECKING:
    import pandas

_WANTED = (
    "the columns time and channel (or A1, A2, … for a column of times per channel), or name them with --columns. "
    "For a train of times on each line give --train-per-line, and for a 0/1 raster give --bin-width"
)


def read_file(path: PathLike, options: Options) -> Spikes:
    data, source = read_bytes(path), str(path)
    if options.train_per_line:
        if is_workbook(data):
            raise InputError(f"{source} is a workbook. For a train on each line, save it as CSV.")
        options.refuse(["sheet"], source, "text")
        return read_lines(text_blocks(data, source), source, options)
    try:
        return _read(lambda layout: parse_table(data, source, layout, options.sheet), options)
    except NoHeaderError:
        if not is_workbook(data) and not options.columns:
            with contextlib.suppress(NoHeaderError):
                return read_lines(text_blocks(data, source), source, options)
            if looks_like_raster(next(text_blocks(data, source))):
                raise InputError(
                    f"{source} looks like a raster of 0s and 1s, and not like times. Give the width of a bin, with "
                    "--bin-width SECONDS; and --train-per-line too, if each line is a unit."
                ) from None
        raise


def read_frame(frame: "pandas.DataFrame", options: Options) -> Spikes:
    def table_of(layout: Layout) -> Table:
        table = from_frame(frame)
        table.header = list(layout.names or (f"A{name}" if name.isdigit() else name for name in table.header))
        if not layout.is_header(table.header):
            raise no_header(table.source, layout)
        return table

    options.refuse(["train_per_line"], "the DataFrame", "a table")
    return _read(table_of, replace(options, decimal=options.decimal or "."))


def _is_header(cells: list[str]) -> bool:
    return is_row_header(cells) or has_numbered_columns(cells)


def _read(table_of: Callable[[Layout], Table], options: Options) -> Spikes:
    is_header = is_raster_header if options.bin_width else _is_header
    names = [str(name) for name in options.columns] if isinstance(options.columns, list | tuple) else None
    if options.columns is not None and not (names and is_header(names)):
        raise InputError(
            f"The columns must be a list that includes time and channel, or A1, A2, …; not {options.columns!r}."
        )
    if options.bin_width:
        return read_raster(table_of(Layout(is_header, "a name for each unit", names)), options, options.bin_width)
    try:
        table = table_of(Layout(is_header, _WANTED, names))
    except NoHeaderError:
        if names or not _holds_trains(table_of, options.decimal):
            raise
        table = table_of(Layout(has_named_columns, _WANTED))
    is_wide = has_numbered_columns(table.header) or not is_row_header(table.header)
    return read_columns(table, options) if is_wide else read_rows(table, options)


def _holds_trains(table_of: Callable[[Layout], Table], decimal: str | None) -> bool:
    """Whether the columns are trains, whatever their names: times rise down a column, and ids or counts do not."""
    try:
        table = table_of(Layout(has_named_columns, _WANTED))
        lines, columns = next(table.batches([index for index, name in enumerate(table.header) if name]), ((), []))
        trains = [[cell for cell in cells[:200] if cell.strip().lower() not in MISSING] for cells in columns]
        numbers = NumberReader(table, trains, decimal)
        times = [numbers.column("the time", cells, lines[: len(cells)]) for cells in trains if cells]
    except InputError:
        return False
    are_alike = len({bool(np.all(values % 1 == 0)) for values in times}) == 1
    return len(lines) > 1 and are_alike and all(np.all(np.diff(values) > 0) for values in times)
