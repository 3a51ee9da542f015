"""The learning figure: a close-up of a few boli, beside the weights of the whole run."""

import textwrap
from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from ..roles import channel_labels
from ..style import INK, MOST_LABELS, colours, label_axes, name_channels, new_figure
from .context import Context, boli_of, learning_signal, replicates_of
from .metrics import Metrics
from .output import Times


def learning_figure(
    frame: pd.DataFrame, close_ups: Sequence[pd.DataFrame | None] | None, context: Context, metrics: Metrics
) -> Figure:
    """A circuit has one panel for each neuron.

    Each of `close_ups` is a finely sampled stretch of the first replicate. Without it, the whole replicate stands in.
    """
    neurons, runs = context.of_table(frame.columns).neurons(), replicates_of(frame)
    figure = new_figure(12, 6.75 * len(neurons))
    panels: Any = figure.subfigures(len(neurons), 1) if neurons[1:] else [figure]
    measured = list(metrics.neurons.items()) if metrics.neurons else [("", metrics)]
    for panel, neuron, close_up, (name, own) in zip(
        panels, neurons, close_ups or [None] * len(neurons), measured, strict=True
    ):
        _draw_neuron(panel, runs, runs[0] if close_up is None else close_up, neuron, own, name and f"{name}: ")
    return figure


def _draw_neuron(
    figure: Any, runs: list[pd.DataFrame], close_up: pd.DataFrame, context: Context, metrics: Metrics, prefix: str
) -> None:
    left = ["boli", *(role for role in ("state", "signal") if getattr(context.roles, role))]
    # Two equal halves that nothing crosses, so that the report can stack them on a phone.
    halves = figure.subfigures(1, 2)
    close = dict(zip(left, halves[0].subplots(len(left), 1, squeeze=False)[:, 0], strict=True))
    weights, bars = halves[1].subplots(2, 1)
    _draw_close_up(close, close_up, context, metrics)
    _draw_weights(weights, runs, context, metrics)
    _draw_bars(bars, context, metrics)
    heading = prefix + (context.description.heading if context.description else "Learning")
    outcome = {True: "Solved", False: "Not solved", None: "No verdict"}[metrics.solved]
    for half, title in zip(halves, (textwrap.shorten(heading, 48, placeholder="…"), prefix + outcome), strict=True):
        half.suptitle(title, fontsize=13, fontweight="bold", parse_math=False)
        half.align_ylabels()


def _plain_number(value: float, position: object) -> str:
    return f"{value:,.10g}"


def _draw_close_up(axes: dict[str, Any], run: pd.DataFrame, context: Context, metrics: Metrics) -> None:
    count, time = len(metrics.weights), run["time"].to_numpy(float)
    start, end = time[0], time[-1]
    palette, raster = colours(count), axes["boli"]
    if (schedule := boli_of(run, context)) is not None:
        boli = schedule.where((schedule.time >= start) & (schedule.time <= end))
        raster.vlines(boli.time, boli.channel - 0.4, boli.channel + 0.4, [palette[n - 1] for n in boli.channel], lw=2)
    else:
        for n, name in (each for each in enumerate(context.roles.inputs, 1) if each[1] in run):
            height = run[name].to_numpy(float) / (run[name].max() or 1)
            raster.fill_between(time, n + 0.4, n + 0.4 - 0.8 * height, color=palette[n - 1], lw=0.5)
    raster.set(ylim=(count + 0.6, 0.4), xlim=(time[0], time[-1]))
    name_channels(raster.yaxis, channel_labels(context.roles))
    label_axes(raster, "Input boli")

    traces = (
        ("state", f"Internal state {context.roles.state}", run.get(context.roles.state or ""), INK),
        ("signal", "Learning signal", learning_signal(run, context), "#8E3B9C"),
    )
    for name, title, values, colour in (each for each in traces if each[0] in axes):
        panel = axes[name]
        panel.sharex(raster)
        if values is None:
            panel.text(0.5, 0.5, "not in this table", ha="center", color="grey", transform=panel.transAxes)
        else:
            panel.fill_between(time, values, color=colour, alpha=0.15, lw=0)
            panel.plot(time, values, color=colour, lw=1.1)
            panel.set_ylim(0, 1.08 * float(np.max(values)) or 1)
        label_axes(panel, title, y=metrics.unit)
    if (output := context.output) and "signal" in axes:
        _draw_output(axes["signal"], output.level, output.times[0])
    *upper, lowest = axes.values()
    lowest.set_xlabel("Time (s)")
    lowest.locator_params(axis="x", nbins=6)
    lowest.xaxis.set_major_formatter(_plain_number)
    for panel in upper:
        panel.tick_params(labelbottom=False)


def _draw_output(axes: Any, level: float, times: Times) -> None:
    top = max(axes.get_ylim()[1], 1.2 * level)
    axes.axhline(level, color=INK, lw=0.8, ls="--", label="level")
    axes.plot(times, np.full(len(times), 1.04 * top), "v", color=INK, ms=6, label="output spike", scalex=False)
    axes.set_ylim(0, 1.12 * top)
    axes.legend(loc="lower right", bbox_to_anchor=(1, 0.97), ncols=2, frameon=False, handlelength=1.4, borderaxespad=0)


def _draw_weights(axes: Any, runs: list[pd.DataFrame], context: Context, metrics: Metrics) -> None:
    count, time = len(metrics.weights), runs[0]["time"].to_numpy(float)
    time = time[:: max(1, len(time) // 4000)]
    axes.axvspan(*metrics.window, color="#000000", alpha=0.05, lw=0)
    # Each line is thinner than the one beneath it, so that equal weights all stay in sight.
    widths = np.linspace(1.1 if context.unit == "molecules" else 3.2, 1.0, count) if count <= 7 else np.ones(count)
    for name, colour, width in zip(context.roles.weights, colours(count), widths, strict=True):
        traces = np.array([np.interp(time, run["time"], run[name]) for run in runs])
        mean, spread = traces.mean(axis=0), traces.std(axis=0)
        if len(runs) > 1:
            axes.fill_between(time, mean - spread, mean + spread, color=colour, alpha=0.2, lw=0)
        axes.plot(time, mean, color=colour, lw=width, label=name.lstrip("_"))
    for phase in context.phases[1:]:
        axes.axvline(phase.start, color=INK, lw=1, ls=":")
        where = {"xycoords": axes.get_xaxis_transform(), "textcoords": "offset points", "va": "top"}
        axes.annotate(f"to {phase.name}", (phase.start, 1), (3, -2), **where)
    if count <= 7:
        axes.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False, handlelength=1)
    axes.set(xlim=(time[0], time[-1]), ylim=(0, (1.1 if context.phases[1:] else 1) * axes.get_ylim()[1]))
    axes.locator_params(axis="x", nbins=5)
    axes.xaxis.set_major_formatter(_plain_number)
    label_axes(
        axes, "Weights" + (f", mean ± s.d. of {len(runs)} runs" if len(runs) > 1 else ""), "Time (s)", metrics.unit
    )


def _draw_bars(axes: Any, context: Context, metrics: Metrics) -> None:
    count = len(metrics.weights)
    bars = axes.bar(range(1, count + 1), metrics.weights, 0.7, color=colours(count), yerr=metrics.weights_sd, capsize=3)
    if count <= MOST_LABELS:
        axes.bar_label(
            bars, [f"{weight:.3g}" if weight < 1000 else f"{weight:,.0f}" for weight in metrics.weights], padding=2
        )
    axes.margins(y=0.15)
    axes.set_ylim(0, None)
    name_channels(axes.xaxis, context.roles.weights)
    label_axes(axes, "Mean over the shaded time", y=metrics.unit)
