"""What a sweep found, as tables and as a figure."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import TYPE_CHECKING

import pandas as pd

from ..display import aligned
from ..files import PathLike
from .grouping import grouped
from .statistics import Estimate, estimate, estimate_share, plus_minus
from .sweep_run import FLAGS

if TYPE_CHECKING:
    from matplotlib.figure import Figure

BOOKKEEPING = ("seed", "engine", "error", "warnings")
WEIGHT = "mean weight"
_MOST_WEIGHT_PANELS = 7


@dataclass(frozen=True, eq=False, repr=False)
class Sweep:
    """What `sweep` returns. `table` has a row for each point and metric.

    Attributes:
        axes: The names of what was varied.
        runs: A row for each run.
    """

    axes: tuple[str, ...]
    runs: pd.DataFrame
    _words: Mapping[str, str] = field(default_factory=dict, kw_only=True)  # for the axes of the figure

    @cached_property
    def table(self) -> pd.DataFrame:
        metrics = [name for name in self.runs if name not in (*self.axes, *BOOKKEEPING)]
        rows = []
        for labels, runs in grouped(self.runs, self.axes):
            errors = runs["error"][runs["error"] != ""]
            notes = {
                "failed": len(errors),
                "engine": "+".join(sorted(set(runs["engine"]) - {""})),
                "error": next(iter(errors), ""),
            }
            found = {name: (estimate_share if name in FLAGS else estimate)(runs[name]) for name in metrics}
            measured = {name: each for name, each in found.items() if each.n} or {"": estimate([])}
            rows += [{**labels, "metric": name, **each._asdict(), **notes} for name, each in measured.items()]
        return pd.DataFrame(rows, columns=[*self.axes, "metric", *Estimate._fields, "failed", "engine", "error"])

    @property
    def failed(self) -> int:
        """How many runs failed. Their reasons are in the `error` columns."""
        return int((self.runs["error"] != "").sum())

    def plot(self, path: PathLike | None = None) -> "Figure":
        """Dispersion, success and weights against the first axis, also written to `path` if that is given."""
        from ..style import write_figure
        from .panels import figure_of, lines

        table, (x, *others) = (self.table, self.axes) if self.axes else (self.table.assign(point=1), ("point",))
        draw = partial(lines, x=x, words=self._words)
        titles = {
            "index_of_dispersion": ("Index of dispersion", "s.d. / mean"),
            "variance_to_mean": ("Variance to mean", "variance / mean"),
            "solved": ("Runs solved", "share of runs"),
        }
        panels = [
            partial(draw, table=table, metrics=found, by=others, title=title, y=y)
            for metric, (title, y) in titles.items()
            if (found := [name for name in self._measured(metric) if self.runs[name].notna().any()])
        ]
        groups = grouped(table, others)
        for labels, rows in groups[:_MOST_WEIGHT_PANELS]:
            setting = [each if isinstance(each, str) else f"{name} = {each:g}" for name, each in labels.items()]
            title, y = ", ".join(["Weights", *setting]), self._words.get(WEIGHT, WEIGHT)
            panels.append(partial(draw, table=rows, metrics=self._weights, by=(), title=title, y=y))
        notes = [
            *[f"{self.failed} runs failed"] * bool(self.failed),
            *[f"weights at {_MOST_WEIGHT_PANELS} of {len(groups)} settings"] * (len(groups) > _MOST_WEIGHT_PANELS),
        ]
        figure = figure_of(panels, "; ".join(["Means over replicates, with 95% intervals", *notes]))
        write_figure(figure, path)
        return figure

    @property
    def _weights(self) -> list[str]:
        """Each has a share. One whose initial amount was varied has been renamed."""
        names = [name.removeprefix("share_") for name in map(str, self.runs) if name.startswith("share_")]
        return [f"{name}_learned" if name in self.axes else name for name in names if name in self.runs]

    def _measured(self, metric: str) -> list[str]:
        """Its column, or in a circuit one for each neuron."""
        return (
            [metric] if metric in self.runs else [name for name in map(str, self.runs) if name.endswith(f"_{metric}")]
        )

    def __str__(self) -> str:
        def cell(rows: pd.DataFrame, metric: str) -> str:
            found = next(iter(rows[rows["metric"] == metric].to_dict("records")), None)
            if not found:
                return "-"
            has_spread = found["n"] > 1 and metric != "solved"
            return plus_minus(found["mean"], found["sd"]) if has_spread else f"{found['mean']:.4g}"

        shown = [
            *self._weights[:6],
            *self._measured("index_of_dispersion"),
            *self._measured("variance_to_mean"),
            "solved",
        ]
        lines = [[*self.axes, *shown, "failed", "engine"]]
        for labels, rows in grouped(self.table, self.axes):
            lines.append(
                [
                    *map(str, labels.values()),
                    *(cell(rows, name) for name in shown),
                    *map(str, rows[["failed", "engine"]].iloc[0]),
                ]
            )
        return f"{aligned(lines)}\nMeans over replicates, ± their standard deviation."

    def __repr__(self) -> str:
        return f"<Sweep over {', '.join(self.axes) or 'replicates'}: {len(self.runs)} runs, {self.failed} failed>"
