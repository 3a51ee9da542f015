"""A job's watches as tables for both kernels, and the crossings that the kernels find."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from ..job import Values
from ..watch import Crossings, Watch
from .records import record

WATCH = record("level rearm distance", "first last armed")
_TERM = record("factor", "slot")
_CROSSING = record("time", "watch")


class Lookout(NamedTuple):
    watches: Any
    terms: Any
    found: Any
    count: Any  # of `found`, in an array so that a kernel can change it


class Watching:
    """For one run that starts from `y`. A call of the kernel may find `most_per_call` crossings of each watch."""

    def __init__(self, watches: Sequence[Watch], slot: Mapping[Any, int], y: Values, most_per_call: int) -> None:
        entries, terms = [], list[tuple[float, int]]()
        for watch in watches:
            own = [(factor, slot[name]) for name, factor in watch.terms.items()]
            is_armed = sum(factor * y[index] for factor, index in own) < watch.level
            entries.append((watch.level, watch.rearm, 0.0, len(terms), len(terms) + len(own), is_armed))
            terms += own
        found = np.empty(most_per_call * len(watches), _CROSSING)
        self.lookout = Lookout(np.array(entries, WATCH), np.array(terms, _TERM), found, np.zeros(1, np.int64))
        self._collected = [found[:0]]

    def collect(self) -> None:
        """Make room for the next call."""
        if count := self.lookout.count[0]:
            self._collected.append(self.lookout.found[:count].copy())
            self.lookout.count[0] = 0

    def crossings(self) -> Crossings:
        found = np.concatenate(self._collected)
        return tuple(found["time"][found["watch"] == index] for index in range(len(self.lookout.watches)))
