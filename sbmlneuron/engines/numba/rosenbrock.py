"""Rodas4: a stiffly accurate Rosenbrock method of order 4, with an error estimate of order 3.

The method is from Hairer and Wanner, Solving Ordinary Differential Equations II, 2nd edition (Springer, 1996).
The coefficients are the first set (METH = 1) of their code RODAS. A one-step method loses nothing at a bolus,
where a multistep method starts again from order 1.

Indices are unsigned because numba tests signed ones for wrap-around.
"""

from typing import Any, NamedTuple

import numpy as np

from .compiling import Kernel, fused, fused_inline

FINISHED, PAUSED, TOO_SMALL, TOO_MANY = range(4)
ADD, MULTIPLY, DIVIDE, POWER, SLOPE_POWER, EXP, LOG, NOT_BELOW_ZERO = range(8)

GAMMA = 0.25
# With (1/(γh) − J) k[s] = f(y + Σ A[s, j] k[j]) + Σ C[s, j] k[j] / h, the result is the last point plus k[5].
A = np.array([
    [0, 0, 0, 0, 0],
    [1.544, 0, 0, 0, 0],
    [0.9466785280815826, 0.2557011698983284, 0, 0, 0],
    [3.314825187068521, 2.896124015972201, 0.9986419139977817, 0, 0],
    [1.221224509226641, 6.019134481288629, 12.53708332932087, -0.6878860361058950, 0],
    [1.221224509226641, 6.019134481288629, 12.53708332932087, -0.6878860361058950, 1],
])  # fmt: skip
C = np.array([
    [0, 0, 0, 0, 0],
    [-5.6688, 0, 0, 0, 0],
    [-2.430093356833875, -0.2063599157091915, 0, 0, 0],
    [-0.1073529058151375, -9.594562251023355, -20.47028614809616, 0, 0],
    [7.496443313967647, -10.24680431464352, -33.99990352819905, 11.70890893206160, 0],
    [8.083246795921522, -7.981132988064893, -31.52159432874371, 16.31930543123136, -6.058818238834054],
])  # fmt: skip
# Within a step, y(θ) = (1 − θ) y(0) + θ y(1) + θ (1 − θ) Σ (D[0, j] + θ D[1, j]) k[j], to order 3.
D = np.array([
    [10.12623508344586, -7.487995877610167, -34.80091861555747, -7.992771707568823, 1.025137723295662],
    [-0.6762803392801253, 6.087714651680015, 16.43084320892478, 24.76722511418386, -6.594389125716872],
])  # fmt: skip
STAGES = 6
LONGEST_PIECE = 4
ONE = np.uint64(1)

SAFETY, MOST_GROWTH, MOST_SHRINKAGE = 0.9, 6.0, 0.1
SLACK = 100.0  # an amount this many absolute tolerances below zero is really negative

# The clock is `origin + elapsed`. It restarts at each timed event, so a step can be 10⁻¹² s long at t = 10⁶ s.
PROGRESS = np.dtype(
    [(name, np.float64) for name in ("origin", "elapsed", "length", "first_length")]
    + [(name, np.int64) for name in ("row", "step", "attempts", "attempts_at_stop", "culprit")]
)


class Factors(NamedTuple):
    """The matrix is one vector, in the order in which `_solve` reads it: L, with the negated stoichiometry, then U.

    It is cut into pieces: up to `LONGEST_PIECE` entries of one row, and then a factor. That is the inverted pivot
    in the last piece of a row of U, and else 1. Pieces of one length come in runs, so that no branch depends on them.
    """

    blank: Any  # the matrix with only the stoichiometry and the ones
    columns: Any  # of each entry; for a factor, its row
    runs: Any
    pivots: Any
    scalings: Any
    updates: Any
    rounds: Any  # where each round ends in those three lists


class Network(NamedTuple):
    operations: Any
    rate_operations: int  # the others serve only the Jacobian
    fluxes: Any
    partials: Any  # of −J
    factors: Factors


class Control(NamedTuple):
    """A species may err by `absolute + relative × amount`. `absolute` rises to `of_peak` × its largest amount yet."""

    relative: float
    of_peak: float
    absolute: Any
    most_steps: int


class Scratch(NamedTuple):
    begin: Any
    end: Any
    stages: Any
    k: Any  # the stage in hand, followed by the fluxes
    matrix: Any
    cubics: Any  # for each watch, its signal over the last step


@fused
def _operate(operations: Any, count: int, y: Any, absolute: Any) -> None:
    for index in range(count):
        each = operations[index]
        code, left, right = each.code, y[each.left], y[each.right]
        if code == ADD:
            value = left + right
        elif code == MULTIPLY:
            value = left * right
        elif code == DIVIDE:
            value = left / right
        elif code == POWER:
            value = left**right
        elif code == SLOPE_POWER:
            value = 0.0 if left == 0 and right < 1 else right * left ** (right - 1)  # a root has no slope at zero
        elif code == EXP:
            value = np.exp(left)
        elif code == LOG:
            value = np.log(left)
        else:
            value = 0.0 if -SLACK * absolute[each.left] < left < 0 else left
        y[each.target] = value


@fused
def _factorise(network: Any, y: Any, shift: float, matrix: Any) -> bool:
    """shift − J as L U, with inverted pivots. False if a growing mode outruns the step, which would damp it instead."""
    blank, _, _, pivots, scalings, updates, rounds = network.factors
    _copy(blank, matrix, len(matrix))
    for slope in network.partials:
        matrix[slope.place] += slope.rate * y[slope.u] * y[slope.v]
    first_pivot, first_scaling, first_update, is_positive = np.uint64(0), np.uint64(0), np.uint64(0), True
    for ends in rounds:
        last_pivot, last_scaling, last_update = np.uint64(ends.pivots), np.uint64(ends.scalings), np.uint64(ends.updates)
        for pivot in range(first_pivot, last_pivot):
            matrix[pivots[pivot]] = inverse = 1 / (shift + matrix[pivots[pivot]])
            if inverse < 0 and y[pivot] != 0:
                is_positive = not is_positive
        for each in range(first_scaling, last_scaling):
            matrix[scalings[each].place] *= matrix[scalings[each].pivot]
        for each in range(first_update, last_update):
            cells = updates[each]
            matrix[cells.target] -= matrix[cells.left] * matrix[cells.right]
        first_pivot, first_scaling, first_update = last_pivot, last_scaling, last_update
    return is_positive


@fused_inline
def _solve_run(columns: Any, matrix: Any, k: Any, place: Any, end: Any, length: int) -> None:
    while place < end:
        last = place + np.uint64(length)
        total = k[columns[last]]
        for step in range(length):
            total -= matrix[place + np.uint64(step)] * k[columns[place + np.uint64(step)]]
        k[columns[last]] = total * matrix[last]
        place = last + ONE


@fused
def _solve(factors: Any, matrix: Any, k: Any) -> None:
    """Add the changes that the fluxes make to `k`, and divide it by L U, in one pass over the matrix."""
    columns, start = factors.columns, np.uint64(0)
    for run in factors.runs:
        end = np.uint64(run.end)
        if run.length == 4:  # each length is spelled out, so that it gets a loop of its own
            _solve_run(columns, matrix, k, start, end, 4)
        elif run.length == 3:
            _solve_run(columns, matrix, k, start, end, 3)
        elif run.length == 2:
            _solve_run(columns, matrix, k, start, end, 2)
        elif run.length == 1:
            _solve_run(columns, matrix, k, start, end, 1)
        else:
            _solve_run(columns, matrix, k, start, end, 0)
        start = end


@fused
def _step(network: Any, scratch: Any, absolute: Any, y: Any, length: float) -> bool:
    """Go from `scratch.begin` to `y`. The last stage is the estimate of the error."""
    begin, _, stages, k, matrix, _ = scratch
    size, fluxes, per_time = len(begin), network.fluxes, 1 / length
    k0, k1, k2, k3, k4 = stages[0], stages[1], stages[2], stages[3], stages[4]
    flux, is_sound = k[size:], True
    for stage in range(STAGES):
        a0, a1, a2, a3, a4 = A[stage, 0], A[stage, 1], A[stage, 2], A[stage, 3], A[stage, 4]
        c0, c1, c2, c3, c4 = C[stage, 0], C[stage, 1], C[stage, 2], C[stage, 3], C[stage, 4]
        for i in range(size):
            v0, v1, v2, v3, v4 = k0[i], k1[i], k2[i], k3[i], k4[i]
            y[i] = begin[i] + (a0 * v0 + a1 * v1 + a2 * v2 + a3 * v3 + a4 * v4)
            k[i] = (c0 * v0 + c1 * v1 + c2 * v2 + c3 * v3 + c4 * v4) * per_time
        _operate(network.operations, network.rate_operations if stage else len(network.operations), y, absolute)
        if stage == 0:
            is_sound = _factorise(network, y, per_time / GAMMA, matrix)
        for index in range(len(fluxes)):
            each = fluxes[index]
            flux[index] = each.forward * y[each.u] * y[each.v] - each.backward * y[each.p] * y[each.q]
        _solve(network.factors, matrix, k)
        _copy(k, stages[stage], size)
    for index in range(size):
        y[index] += k[index]
    return is_sound


@fused
def _error(control: Any, scratch: Any, y: Any) -> tuple[float, int]:
    """The worst species' error over its tolerance, and that species. An average would hide one channel among many."""
    worst, culprit = 0.0, 0
    for index in range(len(scratch.begin)):
        allowed = control.absolute[index] + control.relative * max(abs(scratch.begin[index]), abs(y[index]))
        error = abs(scratch.stages[STAGES - 1, index])
        if not error + allowed + abs(y[index]) < np.inf:
            return np.inf, index
        if error > worst * allowed:
            worst, culprit = error / allowed, index
    return worst, culprit


@fused
def _copy(source: Any, target: Any, size: int) -> None:
    for index in range(size):
        target[index] = source[index]


@fused
def _record(y: Any, shown: Any, rows: Any, row: int) -> None:
    for column in range(len(shown)):
        rows[row, column] = y[shown[column]]


@fused
def _signal(lookout: Any, watch: Any, y: Any) -> float:
    signal = 0.0
    for term in lookout.terms[watch.first : watch.last]:
        signal += term.factor * y[term.slot]
    return signal


@fused
def _matters(watch: Any, signal: float) -> Any:
    return signal >= watch.level if watch.armed else signal < watch.rearm


@fused
def _switch(lookout: Any, index: int, time: float) -> None:
    watch = lookout.watches[index]
    if watch.armed:
        crossing = lookout.found[lookout.count[0]]
        crossing.time, crossing.watch = time, index
        lookout.count[0] += 1
    watch.armed = 1 - watch.armed


@fused
def _fit_cubics(lookout: Any, scratch: Any, y: Any) -> None:
    """Each signal at the start and the end of the step that led to `y`, and its two sums over D."""
    for index in range(len(lookout.watches)):
        watch, first, bend, twist = lookout.watches[index], 0.0, 0.0, 0.0
        for term in lookout.terms[watch.first : watch.last]:
            if term.slot >= len(scratch.begin):
                first += term.factor * y[term.slot]
                continue
            first += term.factor * scratch.begin[term.slot]
            for stage in range(STAGES - 1):
                bend += D[0, stage] * term.factor * scratch.stages[stage, term.slot]
                twist += D[1, stage] * term.factor * scratch.stages[stage, term.slot]
        cubic = scratch.cubics[index]
        cubic[0], cubic[1], cubic[2], cubic[3] = first, _signal(lookout, watch, y), bend, twist


@fused
def _interpolate(cubic: Any, share: float) -> Any:
    return (1 - share) * cubic[0] + share * (cubic[1] + (1 - share) * (cubic[2] + share * cubic[3]))


@fused
def _next_turn(cubic: Any, after: float) -> float:
    """The first maximum or minimum beyond this share of the step, or else its end."""
    a, b, c = -3 * cubic[3], cubic[3] - cubic[2], cubic[1] - cubic[0] + cubic[2]  # the slope is a θ² + 2 b θ + c
    q, turn = -(b + np.copysign(np.sqrt(b * b - a * c), b)), 1.0
    for root in (q / a, c / q):
        if after < root < turn:
            turn = root
    return turn


@fused
def _follow(lookout: Any, network: Any, scratch: Any, absolute: Any, y: Any, start: float, length: float) -> None:
    """Find the crossings within the last step, one monotonic stretch at a time. Overwrites `y`."""
    for index in range(len(lookout.watches)):
        watch, cubic, early = lookout.watches[index], scratch.cubics[index], 0.0
        reach = (abs(cubic[2]) + abs(cubic[3])) / 4
        if not (_matters(watch, max(cubic[0], cubic[1]) + reach) or _matters(watch, min(cubic[0], cubic[1]) - reach)):
            continue
        while early < 1:
            late = turn = _next_turn(cubic, early)
            matters = _matters(watch, _interpolate(cubic, turn))
            if matters and turn < 1:  # a cubic can overshoot in a stiff step, so a real step must agree
                _step(network, scratch, absolute, y, turn * length)
                matters = _matters(watch, _signal(lookout, watch, y))
            if matters:
                while watch.armed and late - early > 1e-12:
                    middle = (early + late) / 2
                    early, late = (early, middle) if _matters(watch, _interpolate(cubic, middle)) else (middle, late)
                _switch(lookout, index, start + late * length)
            early = turn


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
                if _matters(lookout.watches[index], _signal(lookout, lookout.watches[index], y)):
                    _switch(lookout, index, at.origin)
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

        _copy(y, begin, size)
        is_sound = _step(network, scratch, absolute, y, length)
        error, at.culprit = _error(control, scratch, y)
        error = error if is_sound else max(error, 16.0)
        factor = min(max(SAFETY / np.sqrt(np.sqrt(error)), MOST_SHRINKAGE), MOST_GROWTH)
        at.attempts += 1
        budget -= 1
        if error > 1:
            _copy(begin, y, size)
            at.length = length * factor
            if error == np.inf:  # a step multiplies the stages that it has not reached by zero
                for stage in range(STAGES):
                    for index in range(size):
                        scratch.stages[stage, index] = 0.0
            continue

        # A row gets a step of its own, from which the run does not go on, so the grid has no effect on the result.
        _copy(y, end, size)
        _fit_cubics(lookout, scratch, y)
        while times[at.row] < stop and (arrives or times[at.row] - at.origin <= at.elapsed + length):
            if budget < 0:
                _copy(begin, y, size)  # the next call takes the same step again, and goes on with its rows
                return PAUSED
            _step(network, scratch, absolute, y, (times[at.row] - at.origin) - at.elapsed)
            _record(y, shown, rows, at.row)
            at.row += 1
            at.attempts_at_stop = at.attempts
            budget -= 1
        _follow(lookout, network, scratch, absolute, y, at.origin + at.elapsed, length)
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
