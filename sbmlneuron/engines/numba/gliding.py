"""The two loops in which a stochastic run spends most of its time.

Each fires the first reactions of lanes until a draw needs more care. They are bound by the wait from one pick to
the next, so they keep their sums in registers and do little else. `peak` is the largest rate since the last rebuild.
"""

from typing import Any

import numpy as np

from . import noise
from .compiling import helper, inlined
from .lanes import count_at_most, gather, last, load, minus, plus, repeated, running_sums, single, store, times
from .propensities import (
    GAINS,
    HUB_STEPS,
    LEADERS,
    LED,
    LED_STEPS,
    ONE,
    PAIRED,
    PAIRED_RATES,
    PLAIN,
    SHIFTED,
    WIDTH,
    fire,
)

BLOCK = np.uint64(noise.BLOCK)
LOST_DIGITS = 1e-5  # sums are rebuilt once cancellation has shrunk the total by this factor
_NEW_PEAK = 4.0  # a total this far above the peak is worth recording


@inlined
def glide(
    network: Any,
    y: Any,
    numbers: Any,
    draw: Any,
    now: float,
    stop: float,
    grouped: float,
    peak: float,
    watch: Any,
) -> tuple[Any, Any, float, float, float, float]:
    """For *simple* reactions: alone in a led or a plain lane, and changing no other partial and no watch but `watch`.

    Returns the lane of the draw that ended it, the next draw, the time, and that draw's arrival, pick and total.
    """
    sums, shifts, sign = network.sums, network.shifts, 1.0 if watch.armed else -1.0
    led, plain = load(sums, LED), load(sums, PLAIN)
    hub, led_sum = repeated(y[network.hub]), repeated(sums[PLAIN - ONE])
    rest = repeated(sums[PAIRED - ONE] + grouped + sums[PAIRED_RATES + WIDTH - ONE])
    floor, ceiling = LOST_DIGITS * peak, _NEW_PEAK * peak
    while True:
        led_rate = times(hub, led_sum)
        whole = plus(led_rate, rest)
        pick = times(whole, numbers[draw + BLOCK])
        place = count_at_most(times(led, hub), pick, plain, minus(pick, led_rate))
        reaction, total = network.reactions[place], single(whole)
        arrival, draw = now + numbers[draw] / total, draw + ONE
        if not reaction.is_simple or draw == BLOCK or arrival >= stop or not floor <= total <= ceiling:
            break
        if not y[reaction.u] > 0 or watch.distance <= sign * reaction.signal_delta:
            break
        hub, led_sum = plus(hub, sums[HUB_STEPS + place]), plus(led_sum, sums[LED_STEPS + place])
        rest, start, now = plus(rest, sums[GAINS + place]), place * SHIFTED, arrival
        led, plain = plus(led, load(shifts, start + LED)), plus(plain, load(shifts, start + PLAIN))
        fire(reaction, y, False)
        watch.distance -= sign * reaction.signal_delta
    store(sums, LED, led)
    store(sums, PLAIN, plain)
    store(sums, LEADERS, gather(y, network.leaders))
    return place, draw, now, now + numbers[draw - ONE] / total, total * numbers[draw - ONE + BLOCK], total


@helper
def glide_in_pairs(
    network: Any, y: Any, numbers: Any, draw: Any, now: float, stop: float, grouped: float, peak: float
) -> tuple[Any, float]:
    """For reactions that *stay paired*: first in a paired lane, and affecting only such lanes.

    Returns the draw that ended it, which is still to be used, and the time.
    """
    sums, shifts = network.sums, network.shifts
    partials, leaders, rates = load(sums, PAIRED), load(sums, LEADERS), load(sums, PAIRED_RATES)
    before = y[network.hub] * sums[PLAIN - ONE] + sums[PAIRED - ONE]
    while draw < BLOCK:
        total = last(rates) + (before + grouped)
        arrival, pick = now + numbers[draw] / total, numbers[draw + BLOCK] * total - before
        passed = count_at_most(rates, pick, rates, pick) >> ONE
        reaction = network.reactions[PAIRED + passed]
        if not reaction.stays_paired or arrival >= stop or not LOST_DIGITS * peak <= total <= _NEW_PEAK * peak:
            break
        pick -= sums[PAIRED_RATES + passed - ONE] if passed else 0.0
        if not 0 <= pick < reaction.rate * y[reaction.u] * y[network.leaders[passed]]:
            break
        start, now, draw = (PAIRED + passed) * SHIFTED, arrival, draw + ONE
        partials, leaders = plus(partials, load(shifts, start + PAIRED)), plus(leaders, load(shifts, start + LEADERS))
        rates = running_sums(times(partials, leaders))
        store(sums, PAIRED_RATES, rates)
        fire(reaction, y, True)
    store(sums, PAIRED, partials)
    return draw, now
