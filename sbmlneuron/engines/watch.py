"""Find the times at which a signal rises through a level, however far apart the rows of output are."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ..errors import InputError, suggestion

Crossings = tuple[NDArray[np.float64], ...]
"""For each watch, the times in order."""


@dataclass(frozen=True)
class Watch:
    """The signal is a weighted sum of amounts. A crossing is a rise to `level` or above, by a reaction or an event.

    The next one counts only once the signal has fallen below `rearm`. So does the first, if it starts at the level.
    """

    terms: Mapping[str, float]
    level: float
    rearm: float

    def __post_init__(self) -> None:
        object.__setattr__(self, "terms", {name: float(factor) for name, factor in self.terms.items()})
        for name in ("level", "rearm"):
            object.__setattr__(self, name, float(getattr(self, name)))
        if not self.terms:
            raise InputError("A watched signal needs at least one species.")
        if not all(map(math.isfinite, (self.level, self.rearm, *self.terms.values()))):
            raise InputError("The levels and coefficients of a watched signal must be finite numbers.")
        if self.rearm > self.level:
            raise InputError(f"A watch cannot be armed again at {self.rearm:g}, above its level of {self.level:g}.")


def check_watches(watches: Sequence[Watch], species: Collection[str]) -> None:
    for name in (name for watch in watches for name in watch.terms if name not in species):
        raise InputError(f"The watched signal names '{name}', which is not a species.{suggestion(name, species)}")


class Follower:
    """Follows one watch through a run. It must be shown every value that could arm it or cross its level."""

    def __init__(self, watch: Watch, start: float) -> None:
        self.watch, self.is_armed = watch, start < watch.level
        self.times: list[float] = []

    def see(self, time: float, signal: float) -> bool:
        """Whether that changed anything."""
        changes = signal >= self.watch.level if self.is_armed else signal < self.watch.rearm
        if changes:
            if self.is_armed:
                self.times.append(time)
            self.is_armed = not self.is_armed
        return changes
