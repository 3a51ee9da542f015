"""Gillespie's direct method with partial propensities (Ramaswamy, González-Segredo and Sbalzarini, 2009).

A propensity is leader × partial, where the leader is a variable that many reactions share, such as B. A change
of B then updates one group instead of every reaction of B, so the cost of an event hardly grows with N.

The network arrives as tables, so this compiles once for all models, and numba caches it on disk. Indices are
unsigned because numba tests signed ones for wrap-around.
"""

from typing import Any

import numpy as np

from .compiling import Kernel, helper

FINISHED, NEEDS_RANDOM, NEEDS_CURVE, NEGATIVE = range(4)
ROW, STEP, CULPRIT = range(3)

# Running sums are rebuilt after this many events, or once they have lost five digits to cancellation.
EVENTS_PER_REBUILD = 4096
LOST_DIGITS = 1e-5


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
    clock: Any,
    cursor: Any,
    waits: Any,
    picks: Any,
    reactions: Any,
    groups: Any,
    changes: Any,
    partials: Any,
    touched: Any,
    lookups: Any,
    watched: Any,
    curves: Any,
    lookout: Any,
    steps: Any,
    times: Any,
    rows: Any,
    fired: Any,
) -> tuple[int, int]:
    """Run on from `clock[0]` until something is needed. Returns why, and how many random numbers were used."""
    one = np.uint32(1)
    partial, group_sum, group_rate = np.empty(len(reactions)), np.empty(len(groups)), np.empty(len(groups))
    now, row, step, used = clock[0], cursor[ROW], cursor[STEP], np.uint64(0)
    curve_length, events_per_rebuild = curves.shape[1], max(EVENTS_PER_REBUILD, 8 * len(reactions))
    watches, status = lookout.watches, -1
    while status < 0:
        for lookup in lookups[: curves.shape[0]]:
            if y[lookup.source] >= curve_length:
                status = NEEDS_CURVE
            else:
                y[lookup.target] = curves[lookup.curve, np.uint32(y[lookup.source])]
        if status >= 0:
            break
        _look(lookout, y, now)
        total = 0.0
        for each in range(len(groups)):
            running = 0.0
            for member in range(groups[each].first, groups[each].last):
                partial[member] = reactions[member].rate * y[reactions[member].u] * y[reactions[member].v]
                running += partial[member]
            group_sum[each] = running
            group_rate[each] = running * y[groups[each].leader]
            total += group_rate[each]
        peak, stale = total, False
        next_step = steps[step].time
        next_stop = min(next_step, times[row])
        last = min(np.uint64(len(waits)), used + np.uint64(events_per_rebuild))

        while used < last and not stale:
            arrival = now + waits[used] / total if total > 0 else np.inf
            pick = picks[used] * total
            used += one
            if arrival >= next_stop:
                while times[row] <= arrival and times[row] < next_step and row < len(rows):
                    for column in range(rows.shape[1]):
                        rows[row, column] = y[column]
                    row += 1
                if row == len(rows):
                    status = FINISHED
                    break
                if arrival >= next_step:
                    # Waiting times are memoryless, so the reaction that would have come later is simply dropped.
                    now = next_step
                    while steps[step].time == now:
                        change = steps[step]
                        value = change.scale * y[change.target] + change.offset
                        y[change.target] = np.rint(value) if change.whole else value
                        if y[change.target] < 0:
                            status, cursor[CULPRIT] = NEGATIVE, change.target
                        step += 1
                    _look(lookout, y, now)
                    break
                next_stop = min(next_step, times[row])

            g = np.uint32(0)
            while g < len(groups) and pick >= group_rate[g]:
                pick -= group_rate[g]
                g += one
            if g == len(groups):
                break  # rounding left a sliver that belongs to no reaction: rebuild, and draw again
            group = groups[g]
            leader, j = y[group.leader], group.first
            while j < group.last and pick >= partial[j] * leader:
                pick -= partial[j] * leader
                j += one
            if j == group.last:
                break
            now = arrival
            fired[j] += 1
            reaction = reactions[j]

            for index in range(reaction.first_change, reaction.last_change):
                y[changes[index].target] += changes[index].delta
            for index in range(reaction.first_watched, reaction.last_watched):
                watch = watches[watched[index].watch]
                watch.distance -= watched[index].delta if watch.armed else -watched[index].delta
                if watch.distance <= 0:
                    _look(lookout, y, now)
                    break
            for index in range(reaction.first_lookup, reaction.last_lookup):
                lookup = lookups[index]
                if y[lookup.source] < curve_length:
                    y[lookup.target] = curves[lookup.curve, np.uint32(y[lookup.source])]
                else:
                    stale = True
            for index in range(reaction.first_partial, reaction.last_partial):
                entry = partials[index]
                value = entry.rate * y[entry.u] * y[entry.v]
                group_sum[entry.group] += value - partial[entry.reaction]
                partial[entry.reaction] = value
            for index in range(reaction.first_touched, reaction.last_touched):
                g = touched[index].group
                value = group_sum[g] * y[touched[index].leader]
                total += value - group_rate[g]
                group_rate[g] = value
                peak = max(peak, value, group_sum[g])
            stale |= total < LOST_DIGITS * peak
        if status < 0 and used == len(waits):
            status = NEEDS_RANDOM
    clock[0], cursor[ROW], cursor[STEP] = now, row, step
    return status, int(used)
