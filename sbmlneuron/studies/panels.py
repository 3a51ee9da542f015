"""Panels that draw a sweep's table, or a run's traces."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator, NullLocator

from ..style import colours, label_axes, new_figure
from .sweep_result import grouped, in_words

Panel = Callable[[Any], None]


def figure_of(panels: Sequence[Panel], title: str) -> Figure:
    across = 2 if len(panels) == 4 else min(3, len(panels))
    down = math.ceil(len(panels) / across)
    figure = new_figure(max(8.0, 4.2 * across), 3.1 * down + 0.4)
    for index, draw in enumerate(panels, 1):
        draw(figure.add_subplot(down, across, index))
    figure.suptitle(title, fontsize=13, fontweight="bold", parse_math=False)
    return figure


def _reach(rows: pd.DataFrame) -> Any:
    return np.abs(np.array([rows["mean"] - rows["ci_low"], rows["ci_high"] - rows["mean"]]))


def _legend(axes: Any, entries: int) -> None:
    if 1 < entries <= 10:
        for text in axes.legend(frameon=False, fontsize=8, ncols=1 + (entries > 4)).get_texts():
            text.set_parse_math(False)


def _frame_the_means(axes: Any, means: pd.Series, headroom: float) -> None:
    """One wild interval must not flatten the rest, and the legend needs room."""
    if means.max() > 0 <= means.min():
        low, high = max(axes.get_ylim()[0], -0.03 * means.max()), min(axes.get_ylim()[1], 1.6 * means.max())
        axes.set_ylim(low, high + headroom * (high - low))


def lines(
    axes: Any, table: pd.DataFrame, x: str, metrics: Sequence[str], title: str, by: Sequence[str] = (), y: str = ""
) -> None:
    values = list(dict.fromkeys(table[x]))
    is_numeric = not any(isinstance(value, str) for value in values)
    series = [
        (labels, metric, rows[rows["metric"] == metric]) for labels, rows in grouped(table, by) for metric in metrics
    ]
    for (labels, metric, rows), colour in zip(series, colours(len(series)), strict=True):
        rows = rows.sort_values(x) if is_numeric else rows
        places = rows[x] if is_numeric else [values.index(value) for value in rows[x]]
        name = ", ".join([*in_words(labels), *[metric.removeprefix("share_")] * (len(metrics) > 1)])
        axes.errorbar(
            places,
            rows["mean"],
            _reach(rows),
            color=colour,
            label=name,
            marker="o",
            ms=4,
            lw=1.3,
            elinewidth=0.8,
            ls="-" if is_numeric else "",
        )
    if is_numeric and min(values) > 0 and max(values) / min(values) > 12:
        axes.set_xscale("log")
        axes.xaxis.set_minor_locator(NullLocator())
    if not is_numeric:
        axes.set_xticks(range(len(values)), map(str, values), parse_math=False)
        axes.margins(x=0.2)
    elif len(values) <= 10 and (axes.get_xscale() == "log" or all(float(value).is_integer() for value in values)):
        axes.set_xticks(values, [f"{value:g}" for value in values])
    _frame_the_means(axes, table["mean"][table["metric"].isin(metrics)], headroom=0.3 * (len(series) > 1))
    label_axes(axes, title, x.replace("_", " "), y)
    _legend(axes, len(series))


def bars(axes: Any, table: pd.DataFrame, x: str, metrics: Sequence[str], title: str, y: str = "") -> None:
    values, width = list(dict.fromkeys(table[x])), 0.8 / len(metrics)
    for index, (metric, colour) in enumerate(zip(metrics, colours(len(metrics)), strict=True)):
        rows = table[table["metric"] == metric]
        places = np.array([values.index(value) for value in rows[x]]) + width * (index + 0.5) - 0.4
        name = metric.removeprefix("share_").replace("_", " ")
        axes.bar(places, rows["mean"], width, yerr=_reach(rows), color=colour, label=name, error_kw={"lw": 0.8})
    axes.set_xticks(range(len(values)), map(str, values), parse_math=False, fontsize=10 if len(values) < 7 else 8)
    axes.margins(y=0.3)
    axes.set_ylim(0, None)
    label_axes(axes, title, y=y)
    _legend(axes, len(metrics))


def traces(axes: Any, time: pd.Series, series: Mapping[str, Any], title: str, y: str) -> None:
    for (name, values), colour in zip(series.items(), colours(len(series)), strict=True):
        axes.plot(time, values, color=colour, lw=1.1, label=name)
    axes.xaxis.set_major_locator(MaxNLocator(4))
    axes.xaxis.set_major_formatter(lambda value, _: f"{value:,.10g}")
    label_axes(axes, title, "time (s)", y)
    _legend(axes, len(series))
