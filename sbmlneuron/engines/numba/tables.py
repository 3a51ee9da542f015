"""Lay a network out as the stochastic kernel's tables: what each reaction changes, and what must then be recomputed."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..job import Values
from ..watch import Watch
from .laws import Curve, Law
from .propensities import GAINS, HUB_STEPS, LEADERS, PAIRED, PLAIN, SEATS, SHIFTED, Network
from .records import aligned, record
from .seating import Seats, Variable, seat

SPARE_SLOTS = 4  # after those of the variables. A reaction always makes four changes, and these take the idle ones.

_DRAWS_PER_REBUILD = 4096
_LISTS = ("change", "lookup", "partial", "touched", "watched")
_REACTION = record(
    "rate signal_delta delta_1 delta_2 delta_3 delta_4 fired partial largest_shift",
    "is_simple stays_paired is_alone goes_further u v target_1 target_2 target_3 target_4 "
    + " ".join(f"first_{name} last_{name}" for name in _LISTS),
)
_SEAT = record("", "leader first last")
_GROUP = record("sum rate", "leader first last")
_CHANGE = record("delta", "target")
_PARTIAL = record("rate", "u v reaction group")
_LOOKUP = record("", "source target curve")
_WATCHED = record("delta", "watch")


class Tables(NamedTuple):
    network: Network
    positions: NDArray[np.intp]  # of each law, among the kernel's reactions


class _Placement:
    """Where each law stands, and what depends on each variable."""

    def __init__(self, laws: Sequence[Law], slot: Mapping[Variable, int], seats: Sequence[Seats]) -> None:
        self.positions, self.factors = np.zeros(len(laws), np.intp), dict[int, tuple[int, int]]()
        self.spans, self.end = list[tuple[int, int, int]](), int(SEATS) + 1
        self.effects = np.zeros((len(slot), SHIFTED))  # of one molecule, on each lane
        self.partials_of, self.groups_led_by = defaultdict[int, list[Any]](list), defaultdict[int, list[int]](list)
        for place, (leader, members) in enumerate(seats):
            group, first = place - int(SEATS), self.end
            self.end += len(members[1:] if group < 0 else members)
            self.spans.append((slot[leader], first, self.end))
            if group >= 0:
                self.groups_led_by[slot[leader]].append(group)
            elif place >= PAIRED:
                self.effects[slot[leader], place + int(LEADERS - PAIRED)] = 1
            for index, at in zip(members, [place] * (group < 0) + [*range(first, self.end)], strict=False):
                u, v, *_ = [slot[factor] for factor in laws[index].factors if factor != leader] + [slot[None]] * 2
                self.positions[index], self.factors[index] = at, (u, v)
                if group < 0:
                    self.effects[u, place] += laws[index].rate
                for variable in {u, v} if group >= 0 else ():
                    self.partials_of[variable].append((laws[index].rate, u, v, at, group))

    def shifts(self, laws: Sequence[Law], slot: Mapping[Variable, int]) -> Values:
        shifts = np.zeros((self.end, SHIFTED))
        for law, at in zip(laws, self.positions.tolist(), strict=True):
            for name, delta in law.changes.items():
                shifts[at] += delta * self.effects[slot[name]]
        for running in (shifts[:, :PLAIN], shifts[:, PLAIN:PAIRED]):
            running[:] = running.cumsum(axis=1)
        shifts[:, GAINS:] = np.einsum("rl,pl->rp", shifts[:, PAIRED:LEADERS], shifts[:PAIRED, LEADERS:GAINS])
        return shifts


def lay_out(
    laws: Sequence[Law],
    slot: Mapping[Variable, int],
    curves: Sequence[Curve],
    watches: Sequence[Watch],
    activity: Sequence[float],
) -> Tables:
    hub, lanes, groups = seat(laws, activity)
    placed, spare = _Placement(laws, slot, [*lanes, *groups]), [(0.0, len(slot) + each) for each in range(SPARE_SLOTS)]
    every_lookup = [(slot[curve.species], slot[curve], number) for number, curve in enumerate(curves)]
    lists: dict[str, list[Any]] = defaultdict(list, lookup=list(every_lookup))
    reactions, shifts, hub_steps = np.zeros(placed.end, _REACTION), placed.shifts(laws, slot), np.zeros(placed.end)
    for index, (law, at) in enumerate(zip(laws, placed.positions.tolist(), strict=True)):
        changes = {slot[name]: delta for name, delta in law.changes.items()}
        lookups = [lookup for lookup in every_lookup if lookup[0] in changes]
        moved = [*changes, *(lookup[1] for lookup in lookups)]
        partials = sorted({each for variable in moved for each in placed.partials_of[variable]})
        touched = {each[4] for each in partials}.union(*(placed.groups_led_by[variable] for variable in moved))
        signals = [sum(each.terms.get(name, 0) * delta for name, delta in law.changes.items()) for each in watches]
        own = [(delta, target) for target, delta in changes.items()]
        deltas, targets = zip(*(own + spare)[:SPARE_SLOTS], strict=True)
        watched = [(signal, number) for number, signal in enumerate(signals) if signal]
        work: list[list[Any]] = [own[SPARE_SLOTS:], lookups, partials, sorted(touched), watched]
        spans = []
        for name, items in zip(_LISTS, work, strict=True):
            spans += [len(lists[name]), len(lists[name]) + len(items)]
            lists[name] += items
        hub_steps[at] = changes.get(slot[hub], 0.0)
        is_alone, goes_further = at < PAIRED and len(lanes[at].members) == 1, any(work[:-1])
        is_simple = is_alone and len(own) < SPARE_SLOTS and not goes_further and not any(signals[1:])
        stays_paired = PAIRED <= at < SEATS and not any(work) and slot[hub] not in changes
        flags = is_simple, stays_paired, is_alone, goes_further
        reactions[at] = (law.rate, sum(signals[:1]), *deltas, 0, 0, 0, *flags, *placed.factors[index], *targets, *spans)
    reactions["largest_shift"] = np.abs(shifts[:, :SEATS]).max(axis=1)
    reactions["is_simple"][shifts[:, PAIRED:LEADERS].any(axis=1)] = False
    reactions["stays_paired"][shifts[:, :PAIRED].any(axis=1) | shifts[:, GAINS:].any(axis=1)] = False

    network = Network(
        np.uint64(slot[hub]),
        max(_DRAWS_PER_REBUILD, 8 * len(laws)),
        aligned(np.concatenate([np.zeros(HUB_STEPS), hub_steps[:PAIRED], shifts[:PAIRED, int(PLAIN) - 1]])),
        np.array([slot[each.leader] for each in lanes[PAIRED:]], np.intp),
        np.array([*placed.spans[:SEATS], (slot[None], 0, 0)], _SEAT),
        reactions,
        aligned(shifts.ravel()),
        np.array([(0, 0, *each) for each in placed.spans[SEATS:]], _GROUP),
        np.array(lists["change"], _CHANGE),
        np.array(lists["partial"], _PARTIAL),
        np.array(lists["touched"], np.uint32),
        np.array(lists["lookup"], _LOOKUP),
        np.array(lists["watched"], _WATCHED),
    )
    return Tables(network, placed.positions)
