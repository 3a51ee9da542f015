"""Rodas4: a stiffly accurate Rosenbrock method of order 4, with an error estimate of order 3.

The method is from Hairer and Wanner, Solving Ordinary Differential Equations II, 2nd edition (Springer, 1996).
The coefficients are the first set (METH = 1) of their code RODAS. A one-step method loses nothing at a bolus,
where a multistep method starts again from order 1.

Indices are unsigned because numba tests signed ones for wrap-around.
"""

from typing import Any, NamedTuple

import numpy as np

from .compiling import fused
from .lanes import QUAD, load_quad, minus, plus, store, times
from .sparse import Factors, factorise, solve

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
_QUAD = np.uint64(QUAD)

SLACK = 100.0  # an amount this many absolute tolerances below zero is really negative


class Network(NamedTuple):
    operations: Any
    rate_operations: int  # the others serve only the Jacobian
    fluxes: Any
    flux_rates: Any  # a quad forward and a quad backward
    partials: Any  # of −J
    partial_rates: Any
    pivots: Any  # of each species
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
def _product(rates: Any, at: Any, y: Any, u: Any, v: Any) -> Any:
    return times(times(load_quad(rates, at), load_quad(y, u)), load_quad(y, v))


@fused
def _factorise(network: Any, y: Any, shift: float, matrix: Any) -> bool:
    """shift − J as L U. False if a growing mode outruns the step, which would damp it instead."""
    copy(network.factors.blank, matrix, len(matrix))
    for index in range(len(network.partials)):
        each = network.partials[index]
        slope = _product(network.partial_rates, np.uint64(index) * _QUAD, y, each.u, each.v)
        store(matrix, each.place, plus(load_quad(matrix, each.place), slope))
    factorise(network.factors, matrix, shift)
    is_positive = True
    for pivot in network.pivots:
        if matrix[pivot.place] < 0 and y[pivot.slot] != 0:
            is_positive = not is_positive
    return is_positive


@fused
def take_step(network: Any, scratch: Any, absolute: Any, y: Any, length: float) -> bool:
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
            each, at = fluxes[index], np.uint64(index) * _QUAD
            forward = _product(network.flux_rates, at + at, y, each.u, each.v)
            store(flux, at, minus(forward, _product(network.flux_rates, at + at + _QUAD, y, each.p, each.q)))
        solve(network.factors, matrix, k)
        copy(k, stages[stage], size)
    for index in range(size):
        y[index] += k[index]
    return is_sound


@fused
def worst_error(control: Any, scratch: Any, y: Any) -> tuple[float, int]:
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
def copy(source: Any, target: Any, size: int) -> None:
    for index in range(size):
        target[index] = source[index]
