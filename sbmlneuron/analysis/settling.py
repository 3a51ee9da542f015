"""Whether weights have stopped rising or falling."""

import numpy as np
import pandas as pd

from .averages import SOLVER_NOISE, Values, mean_at, rows_between, stretch_means

FEWEST_ROWS = 10
STRETCHES = 20


def has_settled(runs: list[pd.DataFrame], names: list[str], start: float, end: float) -> bool | None:
    """Over the second half of the time from `start` to `end`."""
    middle = (start + end) / 2
    rows = rows_between(runs, middle, end)
    if rows < FEWEST_ROWS or end <= start:
        return None
    course = stretch_means(runs, names, middle, end, min(STRETCHES, rows - 1))
    return not (_runs_one_way(course) or _shifts(stretch_means(runs, names, middle, end, FEWEST_ROWS)))


def has_faded(runs: list[pd.DataFrame], names: list[str], start: float, end: float) -> bool:
    """A weight has lost over a tenth of the largest. It may be at rest by now, but only because nothing is left."""
    before, after = mean_at(runs, names, start), mean_at(runs, names, end)
    return bool(np.any(before - after > max(before.max() / 10, SOLVER_NOISE)))


def _runs_one_way(course: Values) -> bool:
    """A weight's steps add up, where those of noise would cancel. This finds a trend of any shape, if it is clean."""
    change, usual_step = np.abs(course[-1] - course[0]), np.median(np.abs(np.diff(course, axis=0)), axis=0)
    matters = np.maximum(course.max(axis=0) / 10, max(course.max() / 100, SOLVER_NOISE))
    return bool(np.any((change > usual_step * len(course) * 0.6) & (change > matters)))


def _shifts(course: Values) -> bool:
    """A weight's two halves differ. This finds a trend that is buried in noise, if it is steady."""
    early, late = np.split(course, 2)
    drift = np.abs(late.mean(axis=0) - early.mean(axis=0))
    error = np.sqrt((early.var(axis=0, ddof=1) + late.var(axis=0, ddof=1)) / len(early))
    return bool(np.any((drift > 3.5 * error) & (drift > max(course.mean(axis=0).max(), SOLVER_NOISE) / 10)))
