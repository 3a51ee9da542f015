"""Output spikes: the times at which the learning signal rises through a level, and what they answer."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ..stimuli.schedule import Schedule
from ..stimuli.tasks import Phase

Times = NDArray[np.float64]


@dataclass(frozen=True)
class Output:
    """Of one neuron."""

    level: float
    times: Sequence[Times]  # for each replicate


def rises(time: Times, signal: Times, level: float, rearm: float) -> Times:
    """As far as the rows show them."""
    marked = np.flatnonzero((signal >= level) | (signal < rearm) | (np.arange(len(signal)) == 0))
    is_high = signal[marked] >= level
    return time[marked[1:][is_high[1:] & ~is_high[:-1]]]


def output_table(outputs: Sequence[Output | None], replicates: int) -> pd.DataFrame:
    """A spike table, in which each neuron is a channel."""
    rows = [
        (replicate, float(f"{time:.12g}"), channel)
        for channel, output in enumerate(outputs, 1)
        for replicate, times in enumerate(output.times if output else (), 1)
        for time in times.tolist()
    ]
    table = pd.DataFrame(sorted(rows), columns=["replicate", "time", "channel"])
    table = table.astype({"replicate": int, "time": float, "channel": int})
    return table[["time", "channel", *["replicate"] * (replicates > 1)]]


def outputs_in(table: pd.DataFrame, levels: Sequence[float | None], replicates: int) -> tuple[Output | None, ...]:
    def times(channel: int, replicate: int) -> Times:
        return np.asarray(
            table["time"][(table["channel"] == channel) & (table.get("replicate", 1) == replicate)], float
        )

    return tuple(
        None if level is None else Output(level, [times(channel, n + 1) for n in range(replicates)])
        for channel, level in enumerate(levels, 1)
    )


def patterns(boli: Schedule, phase: Phase) -> tuple[Times, Times]:
    """The first and last time of each occasion on which all the correlated channels fire in their order."""
    first = last = boli.time[boli.channel == phase.correlated[0]]
    slack = phase.delay / 2 + 5 * phase.jitter + 1e-9
    for channel in phase.correlated[1:]:
        own = np.append(boli.time[boli.channel == channel], np.inf)
        following = own[np.searchsorted(own, last + phase.delay - slack)]
        follows = following <= last + phase.delay + slack
        first, last = first[follows], following[follows]
    return first, last


def output_metrics(
    output: Output, boli: Schedule | None, phase: Phase | None, window: tuple[float, float], response: float
) -> dict[str, float | None]:
    """Fields of `Metrics`. A spike answers a pattern from its first bolus until `response` after its last."""
    start, end = window
    spikes = [times[(times >= start) & (times <= end)] for times in output.times]
    count = sum(map(len, spikes))
    found = {"output_level": output.level, "output_rate": count / len(spikes) / (end - start) if end > start else None}
    if boli is None or phase is None or len(phase.correlated) < 2:
        return found
    opens, closes = patterns(boli, phase)
    closes = np.sort(closes) + response
    whole = (opens >= start) & (closes <= end)
    answered = [
        np.searchsorted(times, closes[whole], "right") > np.searchsorted(times, opens[whole]) for times in spikes
    ]
    unasked = sum(np.sum(np.searchsorted(opens, times, "right") <= np.searchsorted(closes, times)) for times in spikes)
    return found | {
        "patterns_answered": float(np.mean(answered)) if whole.any() else None,
        "false_alarms": float(unasked / count) if count else None,
    }
