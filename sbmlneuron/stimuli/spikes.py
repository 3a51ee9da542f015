"""The user's own boli, checked, and with a memory of where each came from."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from ..errors import InputError
from .schedule import Schedule

_MOST_NAMED = 20


@dataclass(frozen=True, eq=False, repr=False)
class Spikes:
    """A spike table that has been read. `read_spikes` makes one; pass it to `Experiment(spikes=…)`."""

    time: NDArray[np.float64]
    channel: NDArray[np.int64]
    amount: NDArray[np.float64] | None
    channels: int
    origin: str  # such as 'spikes.csv, line'
    lines: NDArray[np.int64]
    amount_unit: str = ""
    ignored_columns: tuple[str, ...] = ()
    path: Path | None = None
    labels: tuple[str, ...] = ()  # the recorded unit that each channel is; none if the table numbers its channels

    def __post_init__(self) -> None:
        self._refuse(~np.isfinite(self.time), self.time, "the time is {:g}. Give a number, or remove it.")
        self._refuse(self.time < 0, self.time, "the time {:g} is negative. Shift the times, or give --window.")
        self._refuse(self.time > 1e12, self.time, "the time {:g} s is beyond the limit of 1e12 s.")
        if self.amount is not None:
            self._refuse(self.amount < 0, self.amount, "the amount {:g} is negative. A bolus can only add.")
            self._refuse(self.amount > 1e15, self.amount, "the amount {:g} is beyond the limit of 1e15.")

    def _refuse(self, wrong: NDArray[np.bool_], values: NDArray[np.generic], message: str) -> None:
        if wrong.any():
            first = min(np.flatnonzero(wrong), key=self.lines.__getitem__)
            raise InputError(f"{self.origin} {self.lines[first]}: {message.format(values[first])}")

    def schedule(self, channels: int, bolus: float, counted: bool) -> Schedule:
        beyond = f"channel {{}} is beyond the {channels} channels of the model. Raise --channels to {self.channels}."
        self._refuse(self.channel > channels, self.channel, beyond)
        if self.amount_unit and (self.amount_unit == "molecules") != counted:
            unit = "molecules" if counted else "µM"
            raise InputError(
                f"{self.origin} {self.lines[0]}: amounts are in {self.amount_unit}, but this model takes {unit}."
            )
        if counted and self.amount is not None:
            fraction = "the amount {:g} is a fraction of a molecule, and this model counts them. Round it."
            self._refuse(self.amount != np.round(self.amount), self.amount, fraction)
        return Schedule.of(self.time, self.channel, bolus if self.amount is None else self.amount)

    def __repr__(self) -> str:
        ignored = f"; columns not used: {', '.join(self.ignored_columns)}" if self.ignored_columns else ""
        names = [f"A{n}" for n in range(1, _MOST_NAMED + 1)]
        units = f"; {unit_list(names, self.labels)}" if self.labels else ""
        return Schedule(np.sort(self.time), self.channel, self.time).summary(self.channels) + units + ignored


def unit_list(channels: Sequence[str], units: Sequence[str]) -> str:
    """Which unit each of `channels` is. Any further units are only counted."""
    shown = ", ".join(f"{channel} is unit {unit}" for channel, unit in zip(channels, units, strict=False))
    return shown + (f", and {len(units) - len(channels):,} more" if len(units) > len(channels) else "")
