"""Which channel gets how much, and when."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

MOST_NAMED_EVENTS = 100
CLOSEST_NAMED_EVENTS = 1e-4  # COPASI's deterministic solver loses separate events that are closer, in s


def to_file_precision(values: ArrayLike) -> NDArray[np.float64]:
    """Round to the 15 digits that SBML tools keep, so that what we hold is what a file holds."""
    return to_digits(values, 15)


def to_digits(values: ArrayLike, digits: int) -> NDArray[np.float64]:
    """As if printed and read again, which is slow, and so spared for those that are plainly short enough."""
    rounded: NDArray[np.float64] = np.array(values, dtype=float) + 0.0
    is_long = np.round(np.where(np.abs(rounded) < 1e6, rounded, 0.0), digits - 6) != rounded
    rounded[is_long] = [float(f"{value:.{digits}g}") for value in rounded[is_long].tolist()]
    return rounded


@dataclass(frozen=True, eq=False)
class Schedule:
    """Boli in time order, at most one per channel and instant. Channels count from 1."""

    time: NDArray[np.float64]
    channel: NDArray[np.int64]
    amount: NDArray[np.float64]

    @classmethod
    def of(cls, time: ArrayLike, channel: ArrayLike, amount: ArrayLike) -> "Schedule":
        """Sort the boli, and add up those that coincide."""
        times, channels = to_file_precision(time), np.asarray(channel, dtype=np.int64)
        amounts = np.broadcast_to(np.asarray(amount, dtype=float), times.shape)
        if not len(times):
            return cls(times, channels, amounts)
        order = np.lexsort((amounts, channels, times))
        times, channels, amounts = times[order], channels[order], amounts[order]
        firsts = np.flatnonzero(np.r_[True, (np.diff(times) != 0) | (np.diff(channels) != 0)])
        return cls(times[firsts], channels[firsts], to_file_precision(np.add.reduceat(amounts, firsts)))

    def __len__(self) -> int:
        return len(self.time)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Schedule) and all(
            np.array_equal(getattr(self, name), getattr(other, name)) for name in ("time", "channel", "amount")
        )

    def where(self, keep: NDArray[np.bool_] | NDArray[np.intp]) -> "Schedule":
        return Schedule(self.time[keep], self.channel[keep], self.amount[keep])

    def counts(self, channels: int) -> list[int]:
        return [int(count) for count in np.bincount(self.channel, minlength=channels + 1)[1:]]

    def by_channel(self, channels: int) -> list["Schedule"]:
        order = np.argsort(self.channel, kind="stable")
        return [self.where(rows) for rows in np.split(order, np.cumsum(self.counts(channels))[:-1])]

    def suitable_encoding(self) -> str:
        is_sparse = np.all(np.diff(np.unique(self.time)) >= CLOSEST_NAMED_EVENTS)
        return "named" if len(self) <= MOST_NAMED_EVENTS and is_sparse else "compact"

    def summary(self, channels: int) -> str:
        if not len(self):
            return "no boli"
        counts = self.counts(channels)
        shown = ", ".join(f"A{n}: {count:,}" for n, count in enumerate(counts[:20], 1))
        rest = f", and {sum(counts[20:]):,} on {channels - 20:,} more channels" if channels > 20 else ""
        return f"{len(self):,} boli from {self.time[0]:g} s to {self.time[-1]:g} s ({shown}{rest})"

    def to_csv(self) -> str:
        rows = zip(self.time.tolist(), self.channel.tolist(), self.amount.tolist(), strict=True)
        return "time,channel,amount\n" + "".join(f"{time:.15g},{n},{amount:.15g}\n" for time, n, amount in rows)
