"""Watches in COPASI: events count the crossings, and COPASI writes a row of its own at each event."""

import contextlib
import math
from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd

from .job import Job
from .watch import Crossings, Watch
from .watch_file import WatchFile, apply, signal_math

# The direct method mishandles a count that lands exactly on a threshold, so thresholds lie this share below.
_MARGIN = 1e-10


def _counter(index: int) -> str:
    return f"sbmlneuron_crossings_{index}"


def _lowered(threshold: float, watch: Watch) -> float:
    return threshold - _MARGIN * (abs(threshold) or min(map(abs, watch.terms.values())))


def watched_text(job: Job) -> str:
    if not job.watches:
        return job.original_text
    file, model = WatchFile(job.original_text), job.model
    for index, watch in enumerate(job.watches):
        count, armed, signal = _counter(index), f"sbmlneuron_armed_{index}", signal_math(watch, model)
        start = sum(by * model.values.get(name, math.nan) * model.size_of(name) for name, by in watch.terms.items())
        file.add_parameter(count)
        file.add_parameter(armed, float(start < watch.level))
        counted = {count: apply("plus", count, armed)}
        if job.method == "ode":  # LSODA would restart after an event that changes what a trigger reads
            file.add_event(f"{count}_rise", apply("geq", signal, watch.level), {**counted, armed: 0.0})
            file.add_event(f"{count}_fall", apply("lt", signal, watch.rearm), {armed: 1.0})
            continue
        # One event waits for each threshold in turn, so a count that flickers about the level writes no rows.
        sign, edge = f"{armed}_sign", f"{armed}_edge"
        level, rearm = _lowered(watch.level, watch), _lowered(watch.rearm, watch)
        file.add_parameter(sign, 1.0 if start < watch.level else -1.0)
        file.add_parameter(edge, level if start < watch.level else -rearm)
        turned = {
            armed: apply("minus", 1.0, armed),
            sign: apply("minus", sign),
            edge: apply("minus", level - rearm, edge),
        }
        file.add_event(f"{count}_turn", apply("gt", apply("times", sign, signal), edge), {**counted, **turned})
    return file.text()


@contextlib.contextmanager
def noting_grid_rows(model: Any) -> Iterator[list[int]]:
    """Gives the rows after the first that were asked for. COPASI reports its progress just before it writes each.

    Their times would not tell them from the rows of an event at the same moment.
    """
    import COPASI
    from basico import callbacks

    rows, series = list[int](), model.getTask("Time-Course").getTimeSeries()

    class Listener(COPASI.CProcessReport):  # type: ignore[misc]
        def progressItem(self, handle: int) -> bool:
            rows.append(series.getRecordedSteps())
            return True

    usual = callbacks.get_default_handler()
    callbacks.set_default_handler(listener := Listener())
    try:
        yield rows
    finally:
        callbacks.set_default_handler(usual)
        model.getTask("Time-Course").setCallBack(usual)
        del listener


def read_crossings(frame: pd.DataFrame, watches: int) -> Crossings:
    times = frame.index.to_numpy(float)
    return tuple(np.repeat(times, np.diff(frame[_counter(index)].to_numpy(int), prepend=0)) for index in range(watches))
