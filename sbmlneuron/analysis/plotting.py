"""Plot chosen species against time, whether or not the model has roles."""

import fnmatch
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from ..errors import InputError, suggestion, warn
from ..files import PathLike, check_outputs
from ..style import colours, label_axes, new_figure, write_figure
from .context import replicates_of
from .trajectory import read_any_trajectory

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ..result import Result

USUAL_CURVES = 12
MOST_LEGEND_ENTRIES = 24


def plot(
    trajectory: "Result | PathLike | pd.DataFrame",
    species: str | Sequence[str] | None = None,
    path: PathLike | None = None,
    *,
    window: tuple[float, float] | None = None,
    log: bool = False,
) -> "Figure":
    """Draw amounts against time. Replicates are shown as their mean and standard deviation.

    Args:
        trajectory: A `Result`, a DataFrame, a run folder, or a table with a time column, from any simulator.
        species: Column names; * and ? match several. By default, the first dozen that change.
        path: An image to write: .png, .svg or .pdf.
        window: The first and last time to show.
        log: Whether amounts are on a logarithmic axis.

    >>> result = simulate(Experiment("cn", task="FB1", duration=2), progress=False)
    >>> len(plot(result, ["H*", "B"], "weights.png").axes[0].lines)
    6
    """
    table: Any = getattr(trajectory, "trajectory", trajectory)
    if not isinstance(table, pd.DataFrame):
        table = Path(table, "trajectory.csv") if Path(table).is_dir() else Path(table)
        check_outputs([] if path is None else [path], [table])
    wanted = [species] if isinstance(species, str) else species
    frame = read_any_trajectory(table, lambda names: _matching(wanted, names) if wanted else names)
    if window is not None:
        first, last = frame["time"].min(), frame["time"].max()
        frame = frame[frame["time"].between(*window)]
        if frame["time"].nunique() < 2:
            raise InputError(
                f"Fewer than two rows lie from {window[0]:g} to {window[1]:g}. "
                f"The table runs from {first:g} to {last:g}."
            )
    names = [str(name) for name in frame if name not in ("time", "replicate")]
    figure = _curves(frame, names if wanted else _usual(frame, names), log)
    write_figure(figure, path)
    return figure


def _matching(wanted: Sequence[str], names: list[str]) -> list[str]:
    found = []
    for pattern in map(str, wanted):
        if not (matches := [pattern] if pattern in names else fnmatch.filter(names, pattern)):
            some = ", ".join(names[:USUAL_CURVES]) + ", …" * (len(names) > USUAL_CURVES)
            raise InputError(
                f"The trajectory has no species '{pattern}'.{suggestion(pattern, names) or f' It has {some}.'}"
            )
        found += matches
    return list(dict.fromkeys(found))


def _usual(frame: pd.DataFrame, names: list[str]) -> list[str]:
    changing = [name for name in names if frame[name].nunique() > 1] or names
    if len(changing) > USUAL_CURVES:
        warn(f"{len(changing)} species change, and the first {USUAL_CURVES} are shown. Choose others with --species.")
    return changing[:USUAL_CURVES]


def _curves(frame: pd.DataFrame, names: list[str], log: bool) -> "Figure":
    figure, runs = new_figure(8, 4.5), replicates_of(frame)
    axes, time = figure.subplots(), runs[0]["time"].to_numpy(float)
    for name, colour in zip(names, colours(len(names)), strict=True):
        traces = np.array([np.interp(time, run["time"], run[name]) for run in runs] if runs[1:] else [frame[name]])
        mean, spread = traces.mean(axis=0), traces.std(axis=0)
        if runs[1:]:
            axes.fill_between(time, mean - spread, mean + spread, color=colour, alpha=0.2, lw=0)
        axes.plot(time, mean, color=colour, lw=1.2)
    if len(names) <= MOST_LEGEND_ENTRIES:
        legend = axes.legend(
            axes.lines, names, loc="upper left", bbox_to_anchor=(1, 1), frameon=False, ncols=1 + (len(names) > 12)
        )
        for text in legend.get_texts():
            text.set_parse_math(False)
    axes.set(xlim=(time[0], time[-1]), yscale="log" if log else "linear")
    label_axes(axes, f"Mean ± s.d. of {len(runs)} runs" if runs[1:] else "", "Time", "Amount")
    return figure
