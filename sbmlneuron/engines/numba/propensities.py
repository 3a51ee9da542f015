"""Partial propensities (Ramaswamy, González-Segredo and Sbalzarini, 2009), kept in the lanes of vectors.

A propensity is leader × partial, where the leader is a variable that many reactions share, such as B. Most
partials are a constant times one amount, so an event shifts their sums by constants. A reaction is then found by
counting the running sums below a random number, which leaves the processor no branch to misjudge.

- *Led* lanes all have the same leader, the *hub*.
- *Plain* lanes have no leader.
- *Paired* lanes each have a leader of their own.

A busy reaction has a lane to itself, and others share one. What fits no lane is in a *group* with its leader.
Indices are unsigned because numba tests signed ones for wrap-around.
"""

from typing import Any, NamedTuple

import numpy as np

from . import lanes
from .compiling import inlined
from .lanes import count_at_most, gather, load, plus, running_sums, store, times

ONE, WIDTH = np.uint64(1), np.uint64(lanes.WIDTH)

# Where each part of `Network.sums` starts. The first three are also the places of the lanes.
LED = np.uint64(0)  # running sums of partials
PLAIN = LED + WIDTH  # running sums of propensities
PAIRED = PLAIN + WIDTH  # the sum of partials in each lane
LEADERS = SEATS = PAIRED + WIDTH  # the amount of each paired lane's leader
GAINS = LEADERS + WIDTH  # for each led and plain lane, what its first reaction adds to the plain and paired rates
PAIRED_RATES = SHIFTED = GAINS + PAIRED  # running sums of propensities; an event shifts all that comes before
HUB_STEPS = PAIRED_RATES + WIDTH  # like the gains, for the hub
LED_STEPS = HUB_STEPS + PAIRED  # and for the last led sum


class Network(NamedTuple):
    """`reactions` begins with the first of each lane, and a blank at `SEATS` that stands for the groups."""

    hub: Any
    draws_per_rebuild: int
    sums: Any
    leaders: Any  # of the paired lanes
    seats: Any  # the leader and the further reactions of each lane
    reactions: Any
    shifts: Any  # what each reaction adds to `sums`
    groups: Any
    changes: Any
    partials: Any
    touched: Any
    lookups: Any
    watched: Any


@inlined
def _sum_pairs(sums: Any) -> None:
    store(sums, PAIRED_RATES, running_sums(times(load(sums, PAIRED), load(sums, LEADERS))))


@inlined
def rebuild(network: Any, y: Any) -> float:
    """All sums, from the amounts. Returns the rate of the groups."""
    sums, reactions, running, grouped = network.sums, network.reactions, 0.0, 0.0
    for place in range(SEATS):
        running = 0.0 if place == PLAIN or place >= PAIRED else running
        running += reactions[place].rate * y[reactions[place].u]
        for index in range(network.seats[place].first, network.seats[place].last):
            running += reactions[index].rate * y[reactions[index].u]
        sums[place] = running
    for place in range(PAIRED):
        start = place * SHIFTED
        paired = lanes.last(running_sums(times(load(sums, PAIRED), load(network.shifts, start + LEADERS))))
        sums[GAINS + place] = network.shifts[start + PAIRED - ONE] + paired
    store(sums, LEADERS, gather(y, network.leaders))
    _sum_pairs(sums)
    for group in network.groups:
        group.sum = 0.0
        for index in range(group.first, group.last):
            member = reactions[index]
            member.partial = member.rate * y[member.u] * y[member.v]
            group.sum += member.partial
        group.rate = group.sum * y[group.leader]
        grouped += group.rate
    return grouped


@inlined
def choose(network: Any, y: Any, place: Any, pick: float) -> Any:
    """The reaction that `pick` falls on, or `SEATS` if rounding left a sliver that belongs to none.

    `place` is its led or plain lane, or `PAIRED` if it lies beyond those.
    """
    sums, reactions, hub = network.sums, network.reactions, y[network.hub]
    if place < PLAIN:
        pick -= hub * sums[place - ONE] if place else 0.0
    elif place < PAIRED:
        pick -= hub * sums[PLAIN - ONE] + (sums[place - ONE] if place > PLAIN else 0.0)
    else:
        pick -= hub * sums[PLAIN - ONE] + sums[PAIRED - ONE]
        _sum_pairs(sums)
        rates = load(sums, PAIRED_RATES)
        passed = count_at_most(rates, pick, rates, pick) >> ONE
        place, pick = PAIRED + passed, pick - (sums[PAIRED_RATES + passed - ONE] if passed else 0.0)
    seat = network.seats[place]
    first, last, leader = seat.first, seat.last, y[seat.leader]
    rate = reactions[place].rate * y[reactions[place].u] * leader
    if pick < rate and rate > 0:
        return place
    pick -= rate
    if place == SEATS:
        for group in network.groups:
            if pick < group.rate:
                first, last, leader = group.first, group.last, y[group.leader]
                break
            pick -= group.rate
    for index in range(np.uint64(first), np.uint64(last)):
        rate = reactions[index].rate * y[reactions[index].u] * y[reactions[index].v] * leader
        if pick < rate and rate > 0:
            return index
        pick -= rate
    return SEATS


@inlined
def fire(reaction: Any, y: Any, has_fourth: bool) -> None:
    y[reaction.target_1] += reaction.delta_1
    y[reaction.target_2] += reaction.delta_2
    y[reaction.target_3] += reaction.delta_3
    if has_fourth:
        y[reaction.target_4] += reaction.delta_4
    reaction.fired += 1


@inlined
def _shift(network: Any, place: Any, part: Any) -> None:
    store(network.sums, part, plus(load(network.sums, part), load(network.shifts, place * SHIFTED + part)))


@inlined
def shift_lanes(network: Any, place: Any) -> None:
    _shift(network, place, PAIRED)
    _shift(network, place, LEADERS)
    _sum_pairs(network.sums)
    _shift(network, place, LED)
    _shift(network, place, PLAIN)
    _shift(network, place, GAINS)
    _shift(network, place, GAINS + WIDTH)


@inlined
def follow_up(network: Any, reaction: Any, y: Any, curves: Any, grouped: float, peak: float) -> tuple[float, float]:
    """What a reaction does beyond the lanes. Returns the groups' rate, and the peak: infinite if a curve ran out."""
    groups = network.groups
    for index in range(reaction.first_change, reaction.last_change):
        y[network.changes[index].target] += network.changes[index].delta
    for index in range(reaction.first_lookup, reaction.last_lookup):
        lookup = network.lookups[index]
        if y[lookup.source] < curves.shape[1]:
            y[lookup.target] = curves[lookup.curve, np.uint32(y[lookup.source])]
        else:
            peak = np.inf
    for index in range(reaction.first_partial, reaction.last_partial):
        entry = network.partials[index]
        value, member = entry.rate * y[entry.u] * y[entry.v], network.reactions[entry.reaction]
        groups[entry.group].sum += value - member.partial
        member.partial = value
    for index in range(reaction.first_touched, reaction.last_touched):
        group = groups[network.touched[index]]
        value = group.sum * y[group.leader]
        grouped += value - group.rate
        group.rate = value
        peak = max(peak, value, group.sum)
    return grouped, peak
