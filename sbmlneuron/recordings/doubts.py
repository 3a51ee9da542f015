"""Warn where a recording can be read, but probably does not mean what it is read as."""

import math
import re
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from ..errors import warn
from ..stimuli.spikes import Spikes
from ..tables.table import Table
from .options import Options

_FEWEST_SPIKES = 5  # that show a pattern
_LEAST_SILENCE = 2  # s
_LEAST_SAMPLES = 10_000  # a third of a second, at the rates of most recordings


def of_sparse_ids(spikes: Spikes, present: int, source: str) -> None:
    if spikes.channels - present > max(present, 3):
        warn(
            f"{source}: its ids are taken as channel numbers, so {spikes.channels - present:,} of the neuron's "
            f"{spikes.channels:,} channels get no input. For one channel for each id, give --units all."
        )


def of_a_late_start(spikes: Spikes, window: tuple[float, float] | None, source: str) -> None:
    """A silence that fills a good part of the run, and that is far too long to be chance."""
    first, last, count = float(spikes.time.min()), float(spikes.time.max()), len(spikes.time)
    if count >= _FEWEST_SPIKES and first > max(_LEAST_SILENCE, last / 5, 20 * (last - first) / (count - 1)):
        shift = window[0] if window else 0
        warn(
            f"{source}: the first spike comes after {first:,.6g} s of silence, which the run includes and the weights "
            f"may be averaged over. To leave it out, give --window {math.floor(first + shift)} "
            f"{math.floor(last + shift) + 1}."
        )


class UnstatedTimes:
    """Watches the times of a file that does not give their unit."""

    def __init__(self) -> None:
        self.count, self.largest, self.are_whole = 0, 0.0, True

    def see(self, values: NDArray[np.float64]) -> None:
        self.count += len(values)
        self.largest = float(values.max(initial=self.largest))
        self.are_whole &= bool(np.all(values % 1 == 0))

    def doubt(self, options: Options, source: str) -> None:
        if options.sampling_rate and not self.are_whole:
            warn(f"{source}: its times have fractions, which sample indices do not. Is --sampling-rate meant?")
        is_said = options.sampling_rate or options.time_unit
        if not is_said and self.are_whole and self.count >= _FEWEST_SPIKES and self.largest >= _LEAST_SAMPLES:
            warn(
                f"{source}: its times are whole numbers up to {self.largest:,.0f}, like sample indices, but are read "
                "as seconds. Say which, with --sampling-rate HZ or --time-unit s."
            )


def is_raster(columns: Sequence[NDArray[np.float64]]) -> bool:
    """Whether these are counts. In a train of times, 0 and 1 do not come again and again."""
    are_small = all(np.all((values % 1 == 0) & (values >= 0) & (values < 100)) for values in columns)
    return are_small and any(len(values) > 2 and np.sum(values == n) > 1 for values in columns for n in (0, 1))


def of_the_text_around(table: Table, is_unit_known: bool) -> None:
    if table.commented_out:
        warn(
            f"{table.where(table.commented_out[0])}: {len(table.commented_out)} commented-out row(s) of data were "
            "skipped."
        )
    mentioned = re.search(r"\b(ms|msec|milliseconds?|[uµμ]s|microseconds?|minutes)\b", table.preamble)
    if mentioned and mentioned[0] != "us" and not is_unit_known:
        warn(
            f"{table.source} mentions '{mentioned[0]}' above its data, but its times are read as seconds. "
            "Say which with --time-unit."
        )
