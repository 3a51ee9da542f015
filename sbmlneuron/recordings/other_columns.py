"""Watch the columns that a table of spikes has beside those we use, for signs that they matter."""

import itertools
from collections.abc import Mapping

import numpy as np
from numpy.typing import NDArray

from ..errors import warn
from ..tables.table import Table
from .row_header import RowHeader

_MOST_UNKNOWN = 6  # columns to watch; those beyond are likely a waveform


class OtherColumns:
    def __init__(self, table: Table, header: RowHeader) -> None:
        self.table, self.header = table, header
        self.watched = [*header.other_ids, *header.trials, *header.flags, *header.unused[:_MOST_UNKNOWN]]
        self._owners: dict[int, set[tuple[int, str]]] = {index: set() for index in header.other_ids}
        self._spans: dict[int, dict[str, tuple[float, float]]] = {index: {} for index in header.trials}
        self._flags: dict[int, set[str]] = {index: set() for index in header.flags}
        self._restarts: dict[int, str] = {}  # a value of each column at whose changes the clock starts again

    def see(self, codes: NDArray[np.int64], time: NDArray[np.float64], cells: Mapping[int, list[str]]) -> None:
        """`codes` tell the channels apart."""
        for index, owners in self._owners.items():
            owners.update(zip(codes.tolist(), map(str.strip, cells[index]), strict=True))
        for index, flags in self._flags.items():
            flags.update(cell.strip().removesuffix(".0").lower() for cell in set(cells[index]))
        for index, spans in self._spans.items():
            trials, which = np.unique(cells[index], return_inverse=True)
            starts, ends = np.full(len(trials), np.inf), np.full(len(trials), -np.inf)
            np.minimum.at(starts, which, time)
            np.maximum.at(ends, which, time)
            for trial, start, end in zip(map(str.strip, trials), starts, ends, strict=True):
                before = spans.get(trial, (start, end))
                spans[trial] = min(before[0], start), max(before[1], end)
        self._see_restarts(codes, time, cells)

    def _see_restarts(
        self, codes: NDArray[np.int64], time: NDArray[np.float64], cells: Mapping[int, list[str]]
    ) -> None:
        """Whatever its name, a column counts trials if it seldom changes, but does whenever a unit's time goes back."""
        order = np.argsort(codes, kind="stable")
        same_unit = np.diff(codes[order]) == 0
        if not (goes_back := same_unit & (np.diff(time[order]) < 0)).any():
            return
        for index in self.watched:
            values = np.array(cells[index], dtype=object)[order]
            changes = same_unit & (values[1:] != values[:-1])
            if changes[goes_back].all() and changes.sum() <= same_unit.sum() / 2:
                self._restarts.setdefault(index, cells[index][0].strip())

    def doubt(self, by_id: bool) -> None:
        source, names = self.table.source, self.table.header
        for name in (names[index] for index in self.header.joined):
            warn(f"{source}: the column {name!r} is not used, but looks like several. Use one separator throughout.")
        merging = [index for index, pairs in self._owners.items() if len(pairs) > len({code for code, _ in pairs})]
        if merging:
            cure = "Remove the other column of ids." if by_id else "For a channel for each unit, give --units all."
            warn(
                f"{source}: the column {names[merging[0]]!r} tells units apart that share a channel here, "
                f"so their spikes are merged. {cure}"
            )
        trials = {
            index: next(iter(spans))
            for index, spans in self._spans.items()
            if any(later[0] < earlier[1] for earlier, later in itertools.pairwise(sorted(spans.values())))
        }
        for index, value in list((trials or ({} if merging else self._restarts)).items())[:1]:
            warn(
                f"{source}: the column {names[index]!r} tells trials or units apart whose times overlap, so their "
                f"spikes are laid over one another. Choose one, such as --where '{names[index]}={value}'."
            )
        for index, flags in self._flags.items():
            if flags in ({"0", "1"}, {"false", "true"}):
                warn(
                    f"{source} looks like a raster with a row for each bin and unit, but every row is read as a "
                    f"spike. To keep those that are, give --where '{names[index]}={'1' if '1' in flags else 'True'}'."
                )
