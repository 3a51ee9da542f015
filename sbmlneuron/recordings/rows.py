"""Read a table with a row for each spike: ours, NEST's, SONATA's, or an electrode array's."""

import itertools
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .. import limits
from ..errors import InputError, warn
from ..stimuli.spikes import Spikes
from ..tables.headers import is_time_unit
from ..tables.numbers import MISSING, NumberReader
from ..tables.table import Row, Table, is_number, joined
from . import doubts
from .ids import CHANNEL_LABEL, UnitId, labels_of, listed, spelled
from .options import Options
from .other_columns import OtherColumns
from .picker import UNWANTED, Picker
from .row_header import read_header

Cells = dict[int, list[str]]
"""Of some rows, by the position of their column."""


def read_rows(table: Table, options: Options) -> Spikes:
    return _Reader(table, options).read()


def _distinct(columns: Sequence[list[str]]) -> tuple[list[tuple[str, ...]], NDArray[np.intp], NDArray[np.intp]]:
    """The different rows of some columns, the first row of each, and which of them each row is."""
    seen: dict[Any, int] = defaultdict(itertools.count().__next__)
    keys = columns[0] if len(columns) == 1 else zip(*columns, strict=True)
    which = np.fromiter(map(seen.__getitem__, keys), np.intp, len(columns[0]))
    firsts = np.flatnonzero(np.diff(np.maximum.accumulate(which), prepend=-1))
    return [(key,) if len(columns) == 1 else key for key in seen], firsts, which


def _only(keep: NDArray[np.bool_], lines: Sequence[int], cells: Cells) -> tuple[Sequence[int], Cells]:
    if keep.all():
        return lines, cells
    rows = np.flatnonzero(keep).tolist()
    return [lines[row] for row in rows], {index: [column[row] for row in rows] for index, column in cells.items()}


def _is_words(cell: str) -> bool:
    return any(map(str.isalpha, cell)) and not is_number(cell) and cell.strip().lower() not in MISSING


class _Reader:
    def __init__(self, table: Table, options: Options) -> None:
        self.table, self.options, self.header = table, options, read_header(table, options)
        self.picker = Picker(table.source, f"{table.source}, {table.row_word}", options)
        self.numbers = NumberReader(table, decimal=options.decimal)
        self.time_unit, self.unstated = self.header.time_unit, doubts.UnstatedTimes()
        self.codes: dict[tuple[str, ...], int] = {}
        self.values: dict[int, set[str]] = {index: set() for index in self.header.where}
        self.others = OtherColumns(table, self.header)
        self.end_of_data: int | None = None
        self.last_line = 0

    def read(self) -> Spikes:
        table, header = self.table, self.header
        columns = list(dict.fromkeys([*header.used, *self.others.watched]))
        batches = table.batches(columns, only=self._without_notes)
        if not self.options.narrows:  # all rows are kept anyway, so all can help to tell the decimal mark
            batches = iter([joined(batches, len(columns), limits.BOLI + 1)])
        for count, (lines, taken) in enumerate(batches):
            cells = dict(zip(columns, taken, strict=True))
            if not count and lines and not self.time_unit and is_time_unit(taken[0][0]):  # units under the names
                self.time_unit = taken[0][0]
                lines, cells = _only(np.arange(len(lines)) > 0, lines, cells)
            self._add(*self._where(lines, cells))
        for index, value in header.where.items():
            if value not in self.values[index]:
                present = labels_of({(each,) for each in self.values[index]}).values()
                raise InputError(f"{table.source}: no {table.header[index]} is {value}. There are {listed(present)}.")
        spikes = self.picker.spikes(header.amount_unit, tuple(table.header[index] for index in header.unused))
        self._doubt()
        return spikes

    def _without_notes(self, rows: Iterable[Row]) -> Iterator[Row]:
        """Electrode arrays export notes beside the spikes, and below them. No spike may follow the latter."""
        time = self.header.time
        is_nest = "NEST" in self.table.preamble  # whose threads each write a file, to be joined header and all
        for line, cells in rows:
            is_set_apart, self.last_line = line > self.last_line + 1 > 1, line
            if self.end_of_data is not None:
                is_beside = min(time, *self.header.unit) > 0 and _is_words(cells[0])
                if not is_beside and any(map(is_number, cells[time : time + 1])):
                    raise self._after_the_end(line)
            elif is_nest and cells == self.table.header:
                continue
            elif self._begins_notes(cells, is_set_apart):
                self.end_of_data = line
            else:
                yield line, cells

    def _begins_notes(self, cells: list[str], is_set_apart: bool) -> bool:
        time, *ids = (cells[n] if n < len(cells) else "" for n in (self.header.time, *self.header.unit))
        if not "".join([time, *ids]).strip():
            return any(map(_is_words, cells))
        is_title = is_set_apart and cells != self.table.header and not any(map(is_number, cells[1:]))
        return is_title and _is_words(cells[0]) and not any(map(str.isdigit, time))

    def _after_the_end(self, line: int) -> InputError:
        return InputError(
            f"{self.table.where(self.end_of_data or 0)}: the time is empty or no number, but spikes go on in "
            f"{self.table.row_word} {line}. Give a number, or remove the row."
        )

    def _where(self, lines: Sequence[int], cells: Cells) -> tuple[Sequence[int], Cells]:
        for index, wanted in self.header.where.items():
            distinct, _, which = _distinct([cells[index]])
            values = [spelled(value) for (value,) in distinct]
            self.values[index].update(values)
            lines, cells = _only(np.array([value == wanted for value in values], dtype=bool)[which], lines, cells)
        return lines, cells

    def _add(self, lines: Sequence[int], cells: Cells) -> None:
        header = self.header
        if not lines:
            return
        if self.end_of_data is not None and lines[-1] > self.end_of_data:
            raise self._after_the_end(lines[-1])
        numeric = [header.time, *([] if header.amount is None else [header.amount])]
        if not self.options.by_id:
            self.numbers.learn([cells[header.unit[0]]])
        self.numbers.learn([cells[index][: 1000 if self.options.units else None] for index in numeric])
        distinct, firsts, which = _distinct([cells[index] for index in header.unit])
        for key, row in zip(distinct, firsts.tolist(), strict=True):
            if key not in self.codes:
                self.codes[key] = self.picker.meet(self._unit(key, lines[row]), self.table.where(lines[row]))
        codes = np.array([self.codes[key] for key in distinct])[which]
        lines, cells = _only(codes != UNWANTED, lines, cells)
        codes = codes[codes != UNWANTED]
        if self.options.units:
            self.numbers.learn([cells[index] for index in numeric])

        values = self.numbers.column("the time", cells[header.time], lines)
        time = self.options.seconds(values, self.time_unit, self.table.source)
        amount = None if header.amount is None else self.numbers.column("the amount", cells[header.amount], lines)
        self.picker.add(codes, time, lines, amount)
        self.unstated.see(values)
        self.others.see(codes, time, cells)

    def _unit(self, key: tuple[str, ...], line: int) -> UnitId:
        unit = tuple(map(spelled, key))
        if unit[-1].lower() in MISSING:
            raise InputError(
                f"{self.table.where(line)}: the channel is {unit[-1] or 'empty'}. Give one, or remove the row."
            )
        if self.options.by_id:
            return unit
        if label := CHANNEL_LABEL.fullmatch(unit[0]):
            return (spelled(label[1]),)
        if any(map(str.isalpha, unit[0])) and not is_number(unit[0]):
            return unit
        try:
            return (spelled(self.numbers.cell("the channel", key[0], line)),)
        except InputError as error:
            raise InputError(f"{error} If it is a unit's id, give --units.") from None

    def _doubt(self) -> None:
        table, options = self.table, self.options
        if not self.time_unit and self.header.amount is None:  # with amounts, these are boli, and no recording
            self.unstated.doubt(options, table.source)
            if not (options.time_unit or options.sampling_rate) and {"senders", "times"} <= set(table.header):
                warn(
                    f"{table.source} has the columns of NEST, which counts in ms, but its times are read as seconds. "
                    "Say which with --time-unit."
                )
        self.others.doubt(options.by_id)
        doubts.of_the_text_around(table, bool(self.time_unit or options.time_unit or options.sampling_rate))
