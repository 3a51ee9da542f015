"""Integrate the rate equations with the steps of `rodas`: choose their lengths, apply timed events and record rows."""

from typing import Any

import numpy as np

from .compiling import Kernel, fused
from .crossings import fit_cubics, follow, matters, signal_of, switch
from .rodas import STAGES, copy, take_step, worst_error

FINISHED, PAUSED, TOO_SMALL, TOO_MANY = range(4)
SAFETY, MOST_GROWTH, MOST_SHRINKAGE = 0.9, 6.0, 0.1

# The clock is `origin + elapsed`. It restarts at each timed event, so a step can be 10⁻¹² s long at t = 10⁶ s.
PROGRESS = np.dtype(
    [(name, np.float64) for name in ("origin", "elapsed", "length", "first_length")]
    + [(name, np.int64) for name in ("row", "step", "attempts", "attempts_at_stop", "culprit")]
)


@fused
def _record(y: Any, shown: Any, rows: Any, row: int) -> None:
    for column in range(len(shown)):
        rows[row, column] = y[shown[column]]


@Kernel
def advance(
    y: Any,
    progress: Any,
    network: Any,
    control: Any,
    scratch: Any,
    lookout: Any,
    steps: Any,
    times: Any,
    shown: Any,
    rows: Any,
    budget: int,
) -> int:
    """Run on for about `budget` steps. Returns why it stopped."""
    at, begin, end, absolute = progress[0], scratch.begin, scratch.end, control.absolute
    size, last_time = len(begin), times[len(rows) - 1]
    while budget > 0 and lookout.count[0] + 3 * len(lookout.watches) <= len(lookout.found):
        if at.elapsed == 0:
            while steps[at.step].time <= at.origin:
                change = steps[at.step]
                y[change.target] = change.scale * y[change.target] + change.offset
                at.step += 1
            for index in range(len(lookout.watches)):
                if matters(lookout.watches[index], signal_of(lookout, lookout.watches[index], y)):
                    switch(lookout, index, at.origin)
            while times[at.row] <= at.origin:
                _record(y, shown, rows, at.row)
                at.row += 1
            if at.row == len(rows):
                return FINISHED
        stop = min(steps[at.step].time, last_time)
        left = (stop - at.origin) - at.elapsed
        arrives = at.length * 1.01 >= left
        length = left if arrives else at.length
        if not arrives and length < max(1e-15 * at.elapsed, 1e-200):
            return TOO_SMALL
        if at.attempts - at.attempts_at_stop >= control.most_steps:
            return TOO_MANY

        copy(y, begin, size)
        is_sound = take_step(network, scratch, absolute, y, length)
        error, at.culprit = worst_error(control, scratch, y)
        error = error if is_sound else max(error, 16.0)
        factor = min(max(SAFETY / np.sqrt(np.sqrt(error)), MOST_SHRINKAGE), MOST_GROWTH)
        at.attempts += 1
        budget -= 1
        if error > 1:
            copy(begin, y, size)
            at.length = length * factor
            if error == np.inf:  # a step multiplies the stages that it has not reached by zero
                for stage in range(STAGES):
                    for index in range(size):
                        scratch.stages[stage, index] = 0.0
            continue

        # A row gets a step of its own, from which the run does not go on, so the grid has no effect on the result.
        copy(y, end, size)
        fit_cubics(lookout, scratch, y)
        while times[at.row] < stop and (arrives or times[at.row] - at.origin <= at.elapsed + length):
            if budget < 0:
                copy(begin, y, size)  # the next call takes the same step again, and goes on with its rows
                return PAUSED
            take_step(network, scratch, absolute, y, (times[at.row] - at.origin) - at.elapsed)
            _record(y, shown, rows, at.row)
            at.row += 1
            at.attempts_at_stop = at.attempts
            budget -= 1
        follow(lookout, network, scratch, absolute, y, at.origin + at.elapsed, length)
        for index in range(size):
            y[index] = end[index]
            absolute[index] = max(absolute[index], control.of_peak * abs(end[index]))

        if at.elapsed == 0 and not arrives:
            at.first_length = length * factor  # the best guess for the first step after the next event
        if arrives:
            at.origin, at.elapsed, at.length, at.attempts_at_stop = stop, 0.0, at.first_length, at.attempts
        else:
            at.elapsed, at.length = at.elapsed + length, length * factor
    return PAUSED
