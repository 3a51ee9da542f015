"""Keep the chosen units and stretch of a recording while it is read, and make channels of them."""

import math
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .. import limits
from ..errors import InputError, warn
from ..stimuli.spikes import Spikes
from . import doubts
from .ids import CHANNEL_LABEL, UnitId, find_units, labels_of, listed, parts, spelled
from .options import Options

UNWANTED = -1
_SPIKES_AT_ONCE = 1_000_000

Numbering = Literal["numbers", "ids", "order"]
"""Without --units, a unit's channel is its id as a number, its place among the ids, or its place in the recording."""


class Picker:
    """A reader `meet`s each unit, and `add`s the spikes of those that are wanted. Only those stay in memory."""

    def __init__(self, source: str, origin: str, options: Options, numbering: Numbering = "numbers") -> None:
        self.source, self.origin, self.options = source, origin, options
        self.numbering = "ids" if options.by_id else "numbers" if options.first_channel == 0 else numbering
        self._asked = set(options.units)
        self._codes: dict[UnitId, int] = {}
        self._places: dict[UnitId, str] = {}
        self._kept: list[list[NDArray[Any]]] = []
        self._count, self._first, self._last = 0, math.inf, -math.inf

    def meet(self, unit: UnitId, place: str = "") -> int:
        """The code under which to add this unit's spikes, or UNWANTED. `place` says where it was first seen."""
        if self.options.labels and self.numbering != "numbers":
            unit = self._labelled(unit)
        if unit not in self._codes:
            whole = parts(unit)
            is_wanted = not self._asked or any(whole[start:] in self._asked for start in range(len(whole)))
            self._codes[unit] = len(self._codes) if is_wanted else UNWANTED
            self._places[unit] = place or self.source
        return self._codes[unit]

    def _labelled(self, unit: UnitId) -> UnitId:
        numbers = [(str(self.options.first_channel + n),) for n in range(len(self.options.labels))]
        if unit not in numbers:
            raise InputError(f"{self.source}: the labels are for numbered channels, and none is for {':'.join(unit)}.")
        return (self.options.labels[numbers.index(unit)],)

    def add(
        self, code: ArrayLike, time: NDArray[np.float64], lines: ArrayLike, amount: ArrayLike | None = None
    ) -> None:
        """`time` is in seconds. The others give a value for each spike, or one for all."""
        if not len(time):
            return
        self._first, self._last = min(self._first, time.min()), max(self._last, time.max())
        start, end = self.options.window or (-math.inf, math.inf)
        keep = ((time >= start) & (time < end)) | ~np.isfinite(time)  # those are kept to be refused
        self._count += int(keep.sum())
        if self._count > limits.BOLI:
            raise InputError(
                f"{self.source} has more boli than the limit of {limits.BOLI:,}. Take fewer, with --units or --window."
            )
        columns = [code, time, lines, *([] if amount is None else [amount])]
        self._kept.append([np.broadcast_to(column, time.shape)[keep] for column in columns])

    def add_arrays(self, ids: Any, times: Any, unit: str, group: UnitId = (), among: set[str] | None = None) -> None:
        """An id and a time for each spike, from arrays that may be on disk. `unit` is that of the times."""
        for start in range(0, len(times), _SPIKES_AT_ONCE):
            stretch = slice(start, start + _SPIKES_AT_ONCE)
            distinct, which = np.unique(ids[stretch], return_inverse=True)
            names = map(spelled, distinct.tolist())
            codes = np.array(
                [self.meet((*group, name)) if among is None or name in among else UNWANTED for name in names]
            )[which]
            rows = np.flatnonzero(codes != UNWANTED)
            time = self.options.seconds(np.asarray(times[stretch])[rows].astype(float), unit, self.source)
            self.add(codes[rows], time, start + rows + 1)

    def spikes(self, amount_unit: str = "", ignored_columns: tuple[str, ...] = ()) -> Spikes:
        if not self._codes:
            raise InputError(f"{self.source} holds no boli.")
        channels, labels = self._channels()
        if not self._count:
            raise InputError(self._why_empty())
        by_code = np.zeros(len(self._codes), dtype=np.int64)
        by_code[[self._codes[unit] for unit in channels]] = list(channels.values())
        code, time, lines, *amount = (np.concatenate(column) for column in zip(*self._kept, strict=True))
        keep = by_code[code] > 0
        if not keep.any():
            raise InputError(self._why_empty())
        count = max(channels.values())
        labels = labels or self.options.labels
        if labels and len(labels) < count:
            raise InputError(f"{self.source} has {count} channels, but there are {len(labels)} labels.")
        spikes = Spikes(
            time=self._from_zero(time[keep]),
            channel=by_code[code[keep]],
            amount=amount[0][keep] if amount else None,
            channels=len(labels) or count,
            origin=self.origin,
            lines=lines[keep],
            amount_unit=amount_unit,
            ignored_columns=ignored_columns,
            labels=labels,
        )
        if not labels:
            doubts.of_sparse_ids(spikes, len(channels), self.source)
        if silent := [labels[n - 1] for n in np.setdiff1d(range(1, count + 1), spikes.channel) if self._asked]:
            warn(f"{self.source}: no spike is taken from unit {listed(silent)}, so its channel gets no input.")
        doubts.of_a_late_start(spikes, self.options.window, self.source)
        return spikes

    def _channels(self) -> tuple[dict[UnitId, int], tuple[str, ...]]:
        labels = labels_of(self._codes)
        if self.numbering == "numbers":
            channels = {unit: self._number(unit, labels) for unit in self._codes}
            return channels, ()
        units = list(self._codes if self.numbering == "order" else labels)
        if self._asked:
            units = find_units(self.options.units, labels, self.source)
        if len(units) > limits.CHANNELS:
            raise InputError(
                f"{self.source}: {len(units):,} units are beyond the limit of {limits.CHANNELS:,} channels. "
                "Choose some with --units."
            )
        return {unit: n for n, unit in enumerate(units, 1)}, tuple(labels[unit] for unit in units)

    def _number(self, unit: UnitId, labels: dict[UnitId, str]) -> int:
        name = ":".join(unit)
        digits = label[1] if (label := CHANNEL_LABEL.fullmatch(name)) else name
        if not digits.isdecimal():
            problem = f"the channel is {name[:40]}. Write it as 1, 2, … or A1, A2, …"
        elif (channel := int(digits[:40]) + 1 - self.options.first_channel) < 1:
            problem = "there is no channel 0. If your channels count from 0, say so with --first-channel 0."
        elif channel > limits.CHANNELS:
            problem = f"the channel is {channel:,}, beyond the limit of {limits.CHANNELS:,}."
        else:
            return channel
        raise InputError(
            f"{self._places[unit]}: {problem} If these are ids of units, give --units all, or --units with some of "
            f"{listed(labels.values())}."
        )

    def _why_empty(self) -> str:
        whose = "The chosen units of " * bool(self._asked) + self.source
        if self.options.window and self._first <= self._last:
            start, end = self.options.window
            return (
                f"{whose}: no spike falls in the window from {start:.12g} s to {end:.12g} s. "
                f"They run from {self._first:.12g} s to {self._last:.12g} s."
            )
        return f"{whose} {'hold' if self._asked else 'holds'} no boli."

    def _from_zero(self, time: NDArray[np.float64]) -> NDArray[np.float64]:
        """Rounded, because 3600.1 - 3600 has digits that neither number had."""
        if not self.options.window or not (start := self.options.window[0]):
            return time
        largest = np.abs(time[np.isfinite(time)]).max(initial=max(abs(start), 1))
        return np.round(time - start, math.floor(-math.log10(4 * np.spacing(largest))))
