"""Averages of a trajectory over time. Each row counts until the next, so uneven grids are averaged fairly."""

import numpy as np
import pandas as pd
from numpy.typing import NDArray

Values = NDArray[np.float64]

SOLVER_NOISE = 1e-9


def means_by_replicate(runs: list[pd.DataFrame], names: list[str], start: float, end: float) -> Values:
    """One row for each replicate."""
    means = np.array([_mean(run, names, start, end) for run in runs])
    return np.where(np.abs(means) < SOLVER_NOISE, 0.0, means)


def stretch_means(runs: list[pd.DataFrame], names: list[str], start: float, end: float, count: int) -> Values:
    """One row for each of `count` equal stretches of time, averaged over replicates."""
    edges, total = np.linspace(start, end, count + 1), np.zeros((count + 1, len(names)))
    for run in runs:
        time, values = run["time"].to_numpy(float), _columns(run, names)
        integral = np.vstack([np.zeros(len(names)), np.cumsum(values[:-1] * np.diff(time)[:, None], axis=0)])
        rows = _rows_at(time, edges)
        total += integral[rows] + values[rows] * (edges - time[rows])[:, None]
    return np.diff(total, axis=0) / (len(runs) * (end - start) / count)


def mean_at(runs: list[pd.DataFrame], names: list[str], moment: float) -> Values:
    rows = [_columns(run, names)[_rows_at(run["time"].to_numpy(float), np.array([moment]))[0]] for run in runs]
    return np.asarray(np.array(rows, dtype=float).mean(axis=0))


def rows_between(runs: list[pd.DataFrame], start: float, end: float) -> int:
    """In the replicate that has fewest."""
    return min(int(_between(run["time"].to_numpy(float), start, end).sum()) for run in runs)


def _rows_at(time: Values, moments: Values) -> NDArray[np.intp]:
    return (np.searchsorted(time, moments, side="right") - 1).clip(0)


def _between(time: Values, start: float, end: float) -> NDArray[np.bool_]:
    return (time >= start) & (time <= end)


def _columns(run: pd.DataFrame, names: list[str]) -> Values:
    """Several times as fast as `run[names]`, which counts with hundreds of short replicates."""
    return np.column_stack([run[name].to_numpy(float) for name in names] or [np.empty((len(run), 0))])


def _mean(run: pd.DataFrame, names: list[str], start: float, end: float) -> Values:
    time = run["time"].to_numpy(float)
    inside = _between(time, start, end)
    steps = np.diff(time[inside])
    held = np.append(steps, np.median(steps) if len(steps) else 1.0) + 1e-300
    return np.asarray(np.average(_columns(run, names)[inside], axis=0, weights=held))
