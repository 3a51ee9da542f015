"""Gillespie's direct method. The network arrives as tables, so this compiles once for all models."""

from typing import Any

import numpy as np

from . import noise
from .compiling import Kernel, helper
from .gliding import BLOCK, LOST_DIGITS, glide, glide_in_pairs
from .propensities import SEATS, choose, fire, follow_up, rebuild, shift_lanes
from .watching import WATCH

FINISHED, PAUSED, NEEDS_CURVE, NEGATIVE = range(4)
PROGRESS = np.dtype([("now", np.float64)] + [(name, np.int64) for name in ("row", "step", "draws", "culprit")])


@helper
def _look(lookout: Any, y: Any, now: float) -> None:
    """Work each signal out anew. It cannot matter again until reactions have moved it by about `distance`."""
    for index in range(len(lookout.watches)):
        watch, signal, size = lookout.watches[index], 0.0, 0.0
        for term in lookout.terms[watch.first : watch.last]:
            signal += term.factor * y[term.slot]
            size += abs(term.factor) * (y[term.slot] + 1)
        if watch.armed and signal >= watch.level:
            crossing = lookout.found[lookout.count[0]]
            crossing.time, crossing.watch, watch.armed = now, index, 0
            lookout.count[0] += 1
        elif signal < watch.rearm:
            watch.armed = 1
        watch.distance = abs(signal - (watch.level if watch.armed else watch.rearm)) * (1 - 1e-6) - 1e-6 * size


@Kernel
def advance(
    y: Any,
    progress: Any,
    random: Any,
    network: Any,
    curves: Any,
    lookout: Any,
    steps: Any,
    times: Any,
    rows: Any,
    until: int,
) -> int:
    """Run on until there have been about `until` draws. Returns why it stopped.

    It pauses only where it rebuilds its sums anyway, so a pause has no effect on the result.
    """
    at, watches, watched, no_watch = progress[0], lookout.watches, network.watched, np.zeros(1, WATCH)
    no_watch[0].distance = 1
    first_watch = watches[0] if len(watches) else no_watch[0]
    most_crossings = len(watches) * (network.draws_per_rebuild + noise.BLOCK + 2)
    while at.draws < until and lookout.count[0] + most_crossings <= len(lookout.found):
        for lookup in network.lookups[: curves.shape[0]]:
            if y[lookup.source] >= curves.shape[1]:
                return NEEDS_CURVE
            y[lookup.target] = curves[lookup.curve, np.uint32(y[lookup.source])]
        now, next_step, grouped, peak = at.now, steps[at.step].time, rebuild(network, y), 0.0
        next_stop, draw = min(next_step, times[at.row]), np.uint64(at.draws) % BLOCK
        at.draws -= np.int64(draw)
        rebuild_at = at.draws + network.draws_per_rebuild
        _look(lookout, y, now)
        if draw == 0:
            noise.refill(random)

        while True:
            if draw == BLOCK:
                at.draws, draw = at.draws + noise.BLOCK, np.uint64(0)
                if at.draws >= rebuild_at:
                    break
                noise.refill(random)
            place, draw, now, arrival, pick, total = glide(
                network, y, random.numbers, draw, now, next_stop, grouped, peak, first_watch
            )
            if total < LOST_DIGITS * peak:
                break
            if arrival >= next_stop:
                while times[at.row] <= arrival and times[at.row] < next_step:
                    for column in range(rows.shape[1]):
                        rows[at.row, column] = y[column]
                    at.row += 1
                if at.row == len(rows):
                    at.now = now
                    return FINISHED
                if arrival >= next_step:
                    # Waiting times are memoryless, so the reaction that would have come later is simply dropped.
                    at.now = now = next_step
                    while steps[at.step].time == now:
                        change = steps[at.step]
                        value = change.scale * y[change.target] + change.offset
                        y[change.target] = np.rint(value) if change.whole else value
                        if y[change.target] < 0:
                            at.culprit = change.target
                            return NEGATIVE
                        at.step += 1
                    _look(lookout, y, now)
                    break
                next_stop = min(next_step, times[at.row])

            if not network.reactions[place].is_alone or y[network.reactions[place].u] == 0:
                place = choose(network, y, place, pick)
                if place == SEATS:
                    break
            reaction, now = network.reactions[place], arrival
            fire(reaction, y, True)
            shift_lanes(network, place)
            peak = max(peak, total, reaction.largest_shift)
            if reaction.goes_further:
                grouped, peak = follow_up(network, reaction, y, curves, grouped, peak)
            for index in range(reaction.first_watched, reaction.last_watched):
                watch = watches[watched[index].watch]
                watch.distance -= watched[index].delta if watch.armed else -watched[index].delta
                if watch.distance <= 0:
                    _look(lookout, y, now)
                    break
            if reaction.stays_paired:
                draw, now = glide_in_pairs(network, y, random.numbers, draw, now, next_stop, grouped, peak)
        at.now, at.draws = now, at.draws + np.int64(draw)
    return PAUSED
