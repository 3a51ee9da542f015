"""Averages of a trajectory over time. Each row counts until the next, so uneven grids are averaged fairly."""

from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

Values = NDArray[np.float64]

SOLVER_NOISE = 1e-9


class Course(NamedTuple):
    """Some columns of one replicate. With hundreds of short ones, a table for each would take most of the time."""

    time: Values
    values: Values


def courses_of(frame: pd.DataFrame, names: list[str]) -> list[Course]:
    time, values = frame["time"].to_numpy(float), frame[names].to_numpy(float)
    rows = frame.groupby("replicate", sort=False).indices.values() if "replicate" in frame else [slice(None)]
    return [Course(time[own], np.ascontiguousarray(values[own])) for own in rows]


def means_by_replicate(runs: list[Course], start: float, end: float) -> Values:
    """One row for each replicate."""
    means = np.array([_mean(run, start, end) for run in runs])
    return np.where(np.abs(means) < SOLVER_NOISE, 0.0, means)


def stretch_means(runs: list[Course], start: float, end: float, count: int) -> Values:
    """One row for each of `count` equal stretches of time, averaged over replicates."""
    width = runs[0].values.shape[1]
    edges, total = np.linspace(start, end, count + 1), np.zeros((count + 1, width))
    for time, values in runs:
        integral = np.vstack([np.zeros(width), np.cumsum(values[:-1] * np.diff(time)[:, None], axis=0)])
        rows = _rows_at(time, edges)
        total += integral[rows] + values[rows] * (edges - time[rows])[:, None]
    return np.diff(total, axis=0) / (len(runs) * (end - start) / count)


def mean_at(runs: list[Course], moment: float) -> Values:
    rows = [values[_rows_at(time, np.array([moment]))[0]] for time, values in runs]
    return np.asarray(np.array(rows, dtype=float).mean(axis=0))


def rows_between(runs: list[Course], start: float, end: float) -> int:
    """In the replicate that has fewest."""
    return min(int(_between(run.time, start, end).sum()) for run in runs)


def _rows_at(time: Values, moments: Values) -> NDArray[np.intp]:
    return (np.searchsorted(time, moments, side="right") - 1).clip(0)


def _between(time: Values, start: float, end: float) -> NDArray[np.bool_]:
    return (time >= start) & (time <= end)


def _mean(run: Course, start: float, end: float) -> Values:
    inside = _between(run.time, start, end)
    steps = np.diff(run.time[inside])
    held = np.append(steps, np.median(steps) if len(steps) else 1.0) + 1e-300
    return np.asarray(np.average(run.values[inside], axis=0, weights=held))
