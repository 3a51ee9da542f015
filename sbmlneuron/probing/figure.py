"""The figure of a probe."""

import textwrap
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from ..style import colours, label_axes, name_channels, new_figure
from .result import Probe, recall_in_words

_CURVES = {"learned": "the pattern's pair", "reversed": "reversed", "outside": "outside the pattern"}


def probe_figure(probe: Probe) -> Figure:
    figure = new_figure(12, 4.2)
    singles, pairs, delays = figure.subplots(1, 3, width_ratios=[0.8, 1.1, 1.2])
    answer = f"Answer ({probe._unit}·s)"
    _draw_singles(singles, probe, answer)
    _draw_pairs(pairs, probe)
    _draw_delays(delays, probe, answer)
    heading = textwrap.shorten(probe._heading, 70, placeholder="…")
    figure.suptitle(f"{heading}: recall {recall_in_words(probe)}", fontsize=14, fontweight="bold", parse_math=False)
    return figure


def _draw_singles(axes: Any, probe: Probe, answer: str) -> None:
    rows = probe.table[probe.table["kind"] == "single"]
    errors = None if rows["high"].isna().all() else rows["high"] - rows["answer"]
    axes.bar(rows["first"], rows["answer"], 0.7, color=colours(len(rows)), yerr=errors, capsize=3)
    name_channels(axes.xaxis, probe._labels)
    label_axes(axes, "One bolus", "Channel", answer)


def _draw_pairs(axes: Any, probe: Probe) -> None:
    rows, count = probe.table[probe.table["delay"] == probe.delay], len(probe._labels)
    grid = np.full((count, count), np.nan)
    grid[rows["first"] - 1, rows["second"].astype(int) - 1] = rows["answer"]
    image = axes.imshow(grid, vmin=min(0, np.nanmin(grid)), extent=(0.5, count + 0.5, count + 0.5, 0.5), aspect="auto")
    axes.figure.colorbar(image, ax=axes)
    for axis in (axes.xaxis, axes.yaxis):
        name_channels(axis, probe._labels)
    label_axes(axes, f"Answer to two boli, {probe.delay:g} s apart", "Second", "First")


def _draw_delays(axes: Any, probe: Probe, answer: str) -> None:
    varied = probe.table.groupby(["first", "second"]).filter(lambda rows: len(rows) > 1)
    styles = zip(_CURVES.items(), colours(3), ("o-", "s--", "^:"), strict=True)
    for (kind, label), colour, style in styles:
        rows = varied[varied["kind"] == kind].groupby("delay")[["answer", "low", "high"]].mean()
        if len(rows):
            axes.plot(rows.index, rows["answer"], style, color=colour, label=label, ms=4)
            axes.fill_between(rows.index, rows["low"], rows["high"], color=colour, alpha=0.2, lw=0)
    if (varied["delay"] > 0).any():
        axes.set_xscale("symlog", linthresh=varied["delay"][varied["delay"] > 0].min(), linscale=0.4)
        ticks = sorted(set(varied["delay"]))
        axes.set_xticks(ticks[:: 1 + len(ticks) // 6], [f"{each:.2g}" for each in ticks[:: 1 + len(ticks) // 6]])
        axes.set_xticks([], minor=True)
        axes.legend(frameon=False)
    axes.set_ylim(min(0, axes.get_ylim()[0]) if (varied["answer"] < 0).any() else 0, None)
    label_axes(axes, "Against the delay", "Delay (s)", answer)
