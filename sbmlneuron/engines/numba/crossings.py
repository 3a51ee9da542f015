"""Find where a signal crosses its level within a step of the rate equations."""

from typing import Any

import numpy as np

from .compiling import fused
from .rodas import STAGES, D, take_step


@fused
def signal_of(lookout: Any, watch: Any, y: Any) -> float:
    signal = 0.0
    for term in lookout.terms[watch.first : watch.last]:
        signal += term.factor * y[term.slot]
    return signal


@fused
def matters(watch: Any, signal: float) -> Any:
    return signal >= watch.level if watch.armed else signal < watch.rearm


@fused
def switch(lookout: Any, index: int, time: float) -> None:
    watch = lookout.watches[index]
    if watch.armed:
        crossing = lookout.found[lookout.count[0]]
        crossing.time, crossing.watch = time, index
        lookout.count[0] += 1
    watch.armed = 1 - watch.armed


@fused
def fit_cubics(lookout: Any, scratch: Any, y: Any) -> None:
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
        cubic[0], cubic[1], cubic[2], cubic[3] = first, signal_of(lookout, watch, y), bend, twist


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
def follow(lookout: Any, network: Any, scratch: Any, absolute: Any, y: Any, start: float, length: float) -> None:
    """Find the crossings within the last step, one monotonic stretch at a time. Overwrites `y`."""
    for index in range(len(lookout.watches)):
        watch, cubic, early = lookout.watches[index], scratch.cubics[index], 0.0
        reach = (abs(cubic[2]) + abs(cubic[3])) / 4
        if not (matters(watch, max(cubic[0], cubic[1]) + reach) or matters(watch, min(cubic[0], cubic[1]) - reach)):
            continue
        while early < 1:
            late = turn = _next_turn(cubic, early)
            is_crossed = matters(watch, _interpolate(cubic, turn))
            if is_crossed and turn < 1:  # a cubic can overshoot in a stiff step, so a real step must agree
                take_step(network, scratch, absolute, y, turn * length)
                is_crossed = matters(watch, signal_of(lookout, watch, y))
            if is_crossed:
                while watch.armed and late - early > 1e-12:
                    middle = (early + late) / 2
                    early, late = (early, middle) if matters(watch, _interpolate(cubic, middle)) else (middle, late)
                switch(lookout, index, start + late * length)
            early = turn
