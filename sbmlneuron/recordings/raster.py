"""Read a raster: a column for each unit, a row for each bin, and the number of spikes in each cell."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from ..errors import InputError
from ..stimuli.spikes import Spikes
from ..tables.headers import TIME_NAMES, in_seconds, matching, name_and_unit, the_column
from ..tables.numbers import NumberReader
from ..tables.table import Table, is_number
from . import doubts
from .columns import has_named_columns, has_numbered_columns, unit_columns
from .options import Options
from .picker import UNWANTED, Picker

_NOT_UNITS = (*TIME_NAMES, "bin", "index", "sample", "frame")
_MOST_IN_A_BIN = 1000


def _without_clock(header: Sequence[str]) -> list[str]:
    clocks = matching(header, _NOT_UNITS)
    return ["" if index in clocks else name for index, name in enumerate(header)]


def is_raster_header(cells: list[str]) -> bool:
    names = _without_clock(cells)
    return has_numbered_columns(names) or (has_named_columns(names) and not any(map(is_number, cells)))


def looks_like_raster(text: str) -> bool:
    """Whether the last lines have only 0s and 1s, apart from a first column of times or names."""
    rows = [re.split(r"[\s,;|]+", line.strip()) for line in text.strip().split("\n")[-50:]][1:]
    cells = [re.sub(r"\.0*(e\+00)?$", "", cell) for row in rows for cell in row[len(row) > 2 :]]
    return len(cells) > 3 and set(cells) == {"0", "1"}


def spiking_bins(counts: NDArray[np.float64], places: Sequence[int], table: Table) -> NDArray[np.intp]:
    """The position of each spike's bin. `places` are the lines of the counts."""
    if len(wrong := np.flatnonzero((counts % 1 != 0) | (counts < 0) | (counts > _MOST_IN_A_BIN))):
        raise InputError(
            f"{table.where(places[wrong[0]])}: {counts[wrong[0]]:g} is not a count of spikes, so this is no raster. "
            "Leave out --bin-width."
        )
    return np.repeat(np.arange(len(counts)), counts.astype(int))


def read_raster(table: Table, options: Options, width: float) -> Spikes:
    """A spike comes at the start of its bin."""
    options.refuse(["where"], table.source, "a raster")
    picker = Picker(table.source, f"{table.source}, {table.row_word}", options)
    ids = unit_columns(replace(table, header=_without_clock(table.header)))
    codes = {n: picker.meet((name,), f"{table.source}, column {table.header[n]}") for n, name in ids.items()}
    wanted = [index for index, code in codes.items() if code != UNWANTED]
    clock = the_column(table.header, TIME_NAMES, table.source)
    numbers, bins, start = NumberReader(table, decimal=options.decimal), 0, 0.0
    for lines, columns in table.batches(wanted if clock is None else [*wanted, clock], whole_rows=True):
        numbers.learn(columns)
        time = (bins + np.arange(len(lines))) * width
        if clock is not None and lines:
            unit = name_and_unit(table.header[clock])[1]
            stated = in_seconds(numbers.column("the time", columns.pop(), lines), unit, None, table.source)
            start = start if bins else stated[0]
            if len(off := np.flatnonzero(abs(stated - start - time) > width / 4)):
                raise InputError(
                    f"{table.where(lines[off[0]])}: the time is {stated[off[0]]:g} s, but bins of {width:g} s put it "
                    f"at {start + time[off[0]]:g} s. Mend --bin-width, or state the unit in the header, as time [ms]."
                )
        for index, cells in zip(wanted, columns, strict=False):
            rows = spiking_bins(numbers.column(f"the count under {table.header[index]}", cells, lines), lines, table)
            picker.add(codes[index], start + time[rows], [lines[row] for row in rows])
        bins += len(lines)
    doubts.of_the_text_around(table, is_unit_known=True)
    return picker.spikes()
