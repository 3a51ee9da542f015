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


class _Reader:
    def __init__(self, table: Table, options: Options) -> None:
        self.table, self.options, self.header = table, options, read_header(table, options)
        self.picker = Picker(table.source, f"{table.source}, {table.row_word}", options)
        self.numbers = NumberReader(table, decimal=options.decimal)
        self.time_unit, self.unstated = self.header.time_unit, doubts.UnstatedTimes()
        self.codes: dict[tuple[str, ...], int] = {}
        self.values: dict[int, set[str]] = {index: set() for index in self.header.where}
        self.owners: dict[int, set[tuple[int, str]]] = {index: set() for index in self.header.other_ids}
        self.spans: dict[int, dict[str, tuple[float, float]]] = {index: {} for index in self.header.trials}
        self.end_of_data: int | None = None

    def read(self) -> Spikes:
        table, header = self.table, self.header
        used = [header.time, *header.unit, *([] if header.amount is None else [header.amount]), *header.where]
        columns = list(dict.fromkeys([*used, *header.other_ids, *header.trials]))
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
        unused = tuple(name for index, name in enumerate(table.header) if name and index not in used)
        spikes = self.picker.spikes(header.amount_unit, unused)
        self._doubt()
        return spikes

    def _without_notes(self, rows: Iterable[Row]) -> Iterator[Row]:
        """Electrode arrays export notes in the first columns. A row with nothing else ends the spikes."""
        first, time = min(self.header.time, *self.header.unit), self.header.time
        is_nest = "NEST" in self.table.preamble  # whose threads each write a file, to be joined header and all
        for line, cells in rows:
            has_note = first > 0 and any(map(str.strip, cells[:first])) and not is_number(cells[0])
            if self.end_of_data is not None:
                if not has_note and any(map(is_number, cells[time : time + 1])):
                    raise self._after_the_end(line)
            elif has_note and not "".join(cells[first:]).strip():
                self.end_of_data = line
            elif not (is_nest and cells == self.table.header):
                yield line, cells

    def _after_the_end(self, line: int) -> InputError:
        return InputError(
            f"{self.table.where(self.end_of_data or 0)}: the time is empty, but spikes go on in "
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
        for index, owners in self.owners.items():
            owners.update(zip(codes.tolist(), map(str.strip, cells[index]), strict=True))
        for index, spans in self.spans.items():
            trials, _, which = _distinct([cells[index]])
            starts, ends = np.full(len(trials), np.inf), np.full(len(trials), -np.inf)
            np.minimum.at(starts, which, time)
            np.maximum.at(ends, which, time)
            for (trial,), start, end in zip(trials, starts, ends, strict=True):
                before = spans.get(trial.strip(), (start, end))
                spans[trial.strip()] = min(before[0], start), max(before[1], end)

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
        for index, owners in self.owners.items():
            if len(owners) > len({code for code, _ in owners}):
                warn(
                    f"{table.source}: the column {table.header[index]!r} tells units apart that share a channel here, "
                    "so their spikes are merged. For a channel for each unit, give --units all."
                )
                break
        for index, spans in self.spans.items():
            if any(later[0] < earlier[1] for earlier, later in itertools.pairwise(sorted(spans.values()))):
                name = table.header[index]
                warn(
                    f"{table.source}: the column {name!r} has {len(spans):,} values whose times overlap, so their "
                    f"spikes are laid over one another. Choose one, such as --where '{name}={next(iter(spans))}'."
                )
                break
        doubts.of_the_text_around(table, bool(self.time_unit or options.time_unit or options.sampling_rate))
