"""What a sweep found, as tables and as a figure."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd

from ..display import aligned
from ..files import PathLike, write_files
from .statistics import Estimate, estimate, estimate_share
from .sweep_run import FLAGS

if TYPE_CHECKING:
    from matplotlib.figure import Figure

BOOKKEEPING = ("seed", "engine", "error", "warnings")


@dataclass(frozen=True, eq=False, repr=False)
class Sweep:
    """What `sweep` returns. `table` has a row for each point and metric.

    Attributes:
        axes: The names of what was varied.
        runs: A row for each run.
    """

    axes: tuple[str, ...]
    runs: pd.DataFrame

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
        from ..style import image_bytes, image_format
        from .panels import figure_of, lines

        table, (x, *others) = (self.table, self.axes) if self.axes else (self.table.assign(point=1), ("point",))
        weights = [name for name in dict.fromkeys(table["metric"]) if re.fullmatch(r"H\d+", name)]
        panels = [
            partial(lines, table=table, x=x, metrics=[metric], by=others, title=title)
            for metric, title in (("index_of_dispersion", "Index of dispersion"), ("solved", "Share of runs solved"))
        ]
        for labels, rows in grouped(table, others)[:7]:
            panels.append(
                partial(
                    lines,
                    table=rows,
                    x=x,
                    metrics=weights,
                    title=", ".join(["Weights", *in_words(labels)]),
                    y="mean weight",
                )
            )
        figure = figure_of(
            panels, "Means over replicates, with 95% intervals" + f" ({self.failed} runs failed)" * bool(self.failed)
        )
        if path is not None:
            write_files({Path(path): image_bytes(figure, image_format(Path(path)))})
        return figure

    def __str__(self) -> str:
        def cell(rows: pd.DataFrame, metric: str) -> str:
            found = next(iter(rows[rows["metric"] == metric].to_dict("records")), None)
            return (
                "-"
                if not found
                else f"{found['mean']:.3g}" + f" ± {found['sd']:.2g}" * (found["n"] > 1 and metric != "solved")
            )

        shown = [
            *[str(name) for name in self.runs if re.fullmatch(r"H\d+", str(name)) and name not in self.axes][:6],
            "index_of_dispersion",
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


def grouped(frame: pd.DataFrame, names: Sequence[str]) -> list[tuple[dict[str, Any], pd.DataFrame]]:
    if not names:
        return [({}, frame)]
    return [
        (dict(zip(names, labels, strict=True)), rows)
        for labels, rows in frame.groupby(list(names), sort=False, dropna=False)
    ]


def in_words(labels: dict[str, Any]) -> list[str]:
    return [value if isinstance(value, str) else f"{name} = {value:g}" for name, value in labels.items()]
