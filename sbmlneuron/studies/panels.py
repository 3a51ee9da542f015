"""Panels that draw a sweep's table, or a run's traces. Two abreast suit both a page and a phone."""

import math
import textwrap
from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator, NullLocator

from ..style import INK, colours, label_axes, new_figure
from .grouping import grouped, name_in_words, value_in_words
from .sweep_run import FLAGS

Panel = Callable[[Any], None]
Words = Mapping[str, str]
"""What to call a column, where its own name will not do."""

_LETTERS_ACROSS = 32  # of one panel
_MOST_ENTRIES = 8
_MARKERS = "os^Dv<>P"


def figure_of(panels: Sequence[Panel], title: str) -> Figure:
    across = min(2, len(panels))
    down = math.ceil(len(panels) / across)
    figure = new_figure(7.0, 2.9 * down + 0.4)
    for index, draw in enumerate(panels, 1):
        draw(figure.add_subplot(down, across, index))
    figure.suptitle(textwrap.fill(title, 62), fontsize=12, fontweight="bold", parse_math=False)
    return figure


def _reach(rows: pd.DataFrame) -> Any:
    return np.abs(np.array([rows["mean"] - rows["ci_low"], rows["ci_high"] - rows["mean"]]))


def _label(axes: Any, title: str, x: str, y: str, legend_title: str = "") -> None:
    """The legend goes between the title and the data, so that it hides neither."""
    label_axes(axes, "", textwrap.fill(x, _LETTERS_ACROSS + 6), textwrap.fill(y, 24))
    handles, names = axes.get_legend_handles_labels()
    rows = 0
    if len(names) > 1:
        # Many series have the colours of one scale, so a few of them explain the rest.
        shown = np.linspace(0, len(names) - 1, len(names) if len(names) <= _MOST_ENTRIES else 4).round().astype(int)
        names = [textwrap.fill(names[n], _LETTERS_ACROSS) for n in shown]
        columns = max(1, min(len(names), (_LETTERS_ACROSS + 3) // (max(map(len, names)) + 5)))
        legend_title = textwrap.fill(legend_title, _LETTERS_ACROSS + 4)
        rows = math.ceil(len(names) / columns) + len(legend_title.splitlines()) + "".join(names).count("\n")
        by_row = [n for column in range(columns) for n in range(column, len(names), columns)]
        legend = axes.legend(
            [handles[shown[n]] for n in by_row], [names[n] for n in by_row], title=legend_title or None, ncols=columns,
            loc="lower left", bbox_to_anchor=(0, 1), alignment="left", frameon=False, borderpad=0, borderaxespad=0.2,
            handlelength=1.2, handletextpad=0.4, columnspacing=0.8, labelspacing=0.2,
        )  # fmt: skip
        for text in (*legend.get_texts(), legend.get_title()):
            text.set_parse_math(False)
    heading = textwrap.fill(title, _LETTERS_ACROSS - 2)
    axes.set_title(heading, loc="left", fontsize=10.5, fontweight="bold", pad=6 + 12.5 * rows, parse_math=False)


def _name_places(axes: Any, places: Sequence[float], values: Sequence[Any]) -> None:
    """Labels that would touch are wrapped, or else slanted; of very many, only some are shown."""
    step = math.ceil(len(values) / 12)
    names, room = [value_in_words(value) for value in values[::step]], _LETTERS_ACROSS // len(values[::step])
    if max(len(word) for name in names for word in name.split() or [""]) < room:
        axes.set_xticks(places[::step], [textwrap.fill(name, room - 1) for name in names], parse_math=False)
    else:
        names = [name if len(name) <= 22 else f"{name[:10]}…{name[-10:]}" for name in names]
        axes.set_xticks(places[::step], names, parse_math=False, rotation=45, ha="right", rotation_mode="anchor")


def _frame_the_means(axes: Any, means: pd.Series) -> None:
    """One wild interval must not flatten the rest."""
    if means.max() > 0 <= means.min():
        axes.set_ylim(max(axes.get_ylim()[0], -0.03 * means.max()), min(axes.get_ylim()[1], 1.6 * means.max()))


def _number_the_axis(axes: Any, values: Sequence[float]) -> None:
    ordered = np.sort(values)
    is_log = ordered[0] > 0 and ordered[-1] / ordered[0] > 12
    if is_log:
        axes.set_xscale("log")
        axes.xaxis.set_minor_locator(NullLocator())
    places = np.log(ordered) if is_log else ordered
    names = [value_in_words(value) for value in ordered]
    needed = [(len(left) + len(right)) / 2 + 1 for left, right in pairwise(names)]
    if np.all(np.diff(places) * _LETTERS_ACROSS >= np.ptp(places) * np.array(needed)):
        axes.set_xticks(ordered, names)
    elif not is_log:
        axes.xaxis.set_major_locator(MaxNLocator(4, integer=bool(np.all(ordered % 1 == 0))))


def lines(
    axes: Any,
    table: pd.DataFrame,
    x: str,
    metrics: Sequence[str],
    title: str,
    by: Sequence[str],
    y: str,
    words: Words,
) -> None:
    values = list(dict.fromkeys(table[x]))
    is_numeric = not any(isinstance(value, str) for value in values)
    series = [
        (labels, metric, rows[rows["metric"] == metric]) for labels, rows in grouped(table, by) for metric in metrics
    ]
    are_few = len(series) <= _MOST_ENTRIES
    for index, ((labels, metric, rows), colour) in enumerate(zip(series, colours(len(series)), strict=True)):
        rows = rows.sort_values(x) if is_numeric else rows
        aside = 0.5 * ((index + 0.5) / len(series) - 0.5)
        places = rows[x] if is_numeric else [values.index(value) + aside for value in rows[x]]
        name = [*map(value_in_words, labels.values()), *[name_in_words(metric, words)] * (len(metrics) > 1)]
        axes.errorbar(
            places, rows["mean"], _reach(rows), color=colour, ls="", elinewidth=0.8, alpha=0.8 if are_few else 0.2
        )
        # Open markers of several shapes, so that series that agree can all be seen.
        marker = _MARKERS[index % len(_MARKERS)] if are_few else "."
        style = {"marker": marker, "ms": 5, "mfc": "none", "lw": 1.3, "ls": "-" if is_numeric else ""}
        axes.plot(places, rows["mean"], color=colour, label=", ".join(name), **style)
    if is_numeric:
        _number_the_axis(axes, values)
    else:
        _name_places(axes, range(len(values)), values)
        axes.set_xlim(-0.5, len(values) - 0.5)
    _frame_the_means(axes, table["mean"][table["metric"].isin(metrics)])
    if metrics and set(metrics) <= set(FLAGS):
        axes.set_ylim(-0.04, 1.04)
    y = y or (name_in_words(metrics[0], words) if metrics else "")
    _label(axes, title, name_in_words(x, words), y, ", ".join(name_in_words(name, words) for name in by))


def bars(axes: Any, table: pd.DataFrame, x: str, metrics: Sequence[str], title: str, y: str, words: Words) -> None:
    values, width = list(dict.fromkeys(table[x])), 0.8 / len(metrics)
    for index, (metric, colour) in enumerate(zip(metrics, colours(len(metrics)), strict=True)):
        rows = table[table["metric"] == metric]
        places = np.array([values.index(value) for value in rows[x]]) + width * (index + 0.5) - 0.4
        name = name_in_words(metric, words)
        axes.bar(places, rows["mean"], width, yerr=_reach(rows), color=colour, label=name, error_kw={"lw": 0.8})
    _name_places(axes, range(len(values)), values)
    axes.set_ylim(0, None)
    _label(axes, title, name_in_words(x, words), y)


def traces(
    axes: Any,
    run: pd.DataFrame,
    columns: Sequence[str],
    title: str,
    y: str,
    switch: float | None,
    words: Words,
) -> None:
    """Later traces are thinner, so that one which follows an earlier one does not hide it."""
    for name, colour, width in zip(columns, colours(len(columns)), np.linspace(2.2, 0.9, len(columns)), strict=True):
        axes.plot(
            run["time"], run[name], color=colour, lw=width if columns[1:] else 1.2, label=name_in_words(name, words)
        )
    if switch is not None:
        axes.axvline(switch, color=INK, lw=1, ls="--")
        axes.set_ylim(None, 1.1 * axes.get_ylim()[1])
        axes.text(switch, 0.99, " switch", transform=axes.get_xaxis_transform(), va="top", color=INK)
    axes.xaxis.set_major_locator(MaxNLocator(2 if run["time"].max() > 1e5 else 4))
    axes.xaxis.set_major_formatter(lambda value, _: value_in_words(value))
    _label(axes, title, "time (s)", y)
