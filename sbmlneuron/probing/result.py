"""What a probe found."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import pandas as pd

from ..display import aligned
from ..files import PathLike

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Probe:
    """What `probe` returns.

    Attributes:
        recall: The answer to the learned pair, over the mean answer to pairs outside the pattern. It is infinite if
            only the learned pair is answered, and None if neither is, or no pair lies outside.
        recall_interval: Its 95% bootstrap interval, where the probe is stochastic.
        table: A row for each trial: kind, first, second, delay, answer, and its 95% interval from low to high.
        pattern: The channels of the learned pattern, in their order.
        delay: Between the boli of a pair, in seconds.
        notes: How the recall was found, and what limits it.
    """

    recall: float | None
    recall_interval: tuple[float, float] | None
    table: pd.DataFrame
    pattern: tuple[int, ...]
    delay: float
    notes: tuple[str, ...]
    _heading: str = ""
    _unit: str = ""
    _labels: tuple[str, ...] = field(default=())

    def plot(self, path: PathLike | None = None) -> "Figure":
        """The answers to single boli, to pairs, and against the delay. `path` is an image to write."""
        from ..style import write_figure
        from .figure import probe_figure

        figure = probe_figure(self)
        write_figure(figure, path)
        return figure

    def __str__(self) -> str:
        usual = self.table[(self.table["kind"] == "single") | (self.table["delay"] == self.delay)]
        names = {
            "single": "A single bolus",
            "learned": f"The pattern's pair, {' → '.join(self._labels[n - 1] for n in self.pattern)}",
            "reversed": "The same, reversed",
            "outside": "Pairs outside the pattern",
            "other": "Other pairs",
        }
        means = usual.groupby("kind")["answer"].mean()
        rows = [[name, f"{means[kind]:.4g}"] for kind, name in names.items() if kind in means]
        table = aligned([[f"Input (pairs {self.delay:g} s apart)", f"Mean answer ({self._unit}·s)"], *rows])
        return "\n".join([self._heading, "", table, "", f"Recall {recall_in_words(self)}", *self.notes])

    __repr__ = __str__


def recall_in_words(probe: Probe) -> str:
    if probe.recall is None:
        return "unknown"
    interval = " (95% interval {:.3g} to {:.3g})".format(*probe.recall_interval) if probe.recall_interval else ""
    return f"{probe.recall:.3g}{interval}"
