"""Whether weights have stopped rising or falling."""

import numpy as np

from .averages import SOLVER_NOISE, Course, Values, mean_at, rows_between, stretch_means

FEWEST_ROWS = 10
STRETCHES = 20
STANDARD_ERRORS = 3.5


def has_settled(runs: list[Course], start: float, end: float) -> bool | None:
    """Over the second half of the time from `start` to `end`."""
    middle = (start + end) / 2
    rows = rows_between(runs, middle, end)
    if rows < FEWEST_ROWS or end <= start:
        return None
    course = stretch_means(runs, middle, end, min(STRETCHES, rows - 1))
    return not (_runs_one_way(course) or _drifts(course))


def has_faded(runs: list[Course], start: float, end: float) -> bool:
    """A weight has lost over a tenth of the largest. It may be at rest by now, but only because nothing is left."""
    before, after = mean_at(runs, start), mean_at(runs, end)
    return bool(np.any(before - after > max(before.max() / 10, SOLVER_NOISE)))


def _runs_one_way(course: Values) -> bool:
    """A weight's steps add up, where those of noise would cancel. This finds a trend of any shape, if it is clean."""
    change, travelled = np.abs(course[-1] - course[0]), np.abs(np.diff(course, axis=0)).sum(axis=0)
    matters = np.maximum(course.max(axis=0) / 10, max(course.max() / 100, SOLVER_NOISE))
    return bool(np.any((change > 0.6 * travelled) & (change > matters)))


def _drifts(course: Values) -> bool:
    """A line fitted to a weight has a slope. This finds a trend that is buried in noise, if it is steady."""
    time = np.arange(len(course)) - (len(course) - 1) / 2
    slope = time @ course / (time @ time)
    noise = course - course.mean(axis=0) - np.outer(time, slope)
    # Noise that lasts from one stretch into the next makes a slope likelier.
    lasting = np.clip((noise[1:] * noise[:-1]).sum() / (np.square(noise).sum() + 1e-300), 0, 0.99)
    error = np.sqrt(np.square(noise).sum(axis=0) / (len(course) - 2) / (time @ time) * (1 + lasting) / (1 - lasting))
    matters = np.abs(slope) * len(course) / 2 > max(course.mean(axis=0).max(), SOLVER_NOISE) / 10
    return bool(np.any(matters & (np.abs(slope) > STANDARD_ERRORS * error)))
