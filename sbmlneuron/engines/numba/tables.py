"""Lay a network out as the kernel's tables: what each reaction changes, and what must then be recomputed."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..watch import Watch
from .laws import Curve, Law

Variable = str | Curve | None
"""None is the constant 1."""

_LARGEST_GROUP = 48  # so that neither level of the search grows long


def record(reals: str, indices: str) -> np.dtype[Any]:
    fields = [*((name, np.float64) for name in reals.split()), *((name, np.uint32) for name in indices.split())]
    return np.dtype(fields, align=True)


_SPANS = " ".join(f"first_{name} last_{name}" for name in ("change", "lookup", "partial", "touched", "watched"))
_REACTION = record("rate", f"u v {_SPANS}")
_GROUP = record("", "leader first last")
_CHANGE = record("delta", "target")
_PARTIAL = record("rate", "u v reaction group")
_TOUCHED = record("", "group leader")
_LOOKUP = record("", "source target curve")
_WATCHED = record("delta", "watch")


@dataclass(frozen=True)
class Tables:
    order: list[int]  # the law at each position
    arrays: tuple[NDArray[Any], ...]


def _groups(laws: Sequence[Law], activity: NDArray[np.float64]) -> list[tuple[Variable, list[int]]]:
    """Each reaction goes under its most shared factor. The busiest come first, to be found soonest."""
    shared = Counter(factor for law in laws for factor in law.factors)
    members: dict[Variable, list[int]] = defaultdict(list)
    for index in np.argsort(-activity, kind="stable").tolist():
        factors = laws[index].factors
        leader = max(factors, key=shared.__getitem__, default=None)
        members[leader if len(factors) == 3 or (leader and shared[leader] > 3) else None].append(index)
    groups = [
        (leader, indices[start : start + size])
        for leader, indices in members.items()
        for size in [_LARGEST_GROUP if leader is None else len(indices)]
        for start in range(0, len(indices), size)
    ]
    return sorted(groups, key=lambda group: -activity[group[1]].sum())


def lay_out(
    laws: Sequence[Law],
    slot: Mapping[Variable, int],
    curves: Sequence[Curve],
    watches: Sequence[Watch],
    activity: NDArray[np.float64],
) -> Tables:
    order: list[int] = []
    groups, entries = [], []
    partials_of: dict[int, list[int]] = defaultdict(list)
    groups_led_by: dict[int, list[int]] = defaultdict(list)
    for number, (leader, indices) in enumerate(_groups(laws, activity)):
        groups.append((slot[leader], len(order), len(order) + len(indices)))
        groups_led_by[slot[leader]].append(number)
        for index in indices:
            u, v, *_ = [slot[factor] for factor in laws[index].factors if factor != leader] + [slot[None]] * 2
            for variable in {u, v}:
                partials_of[variable].append(len(order))
            entries.append((laws[index].rate, u, v, len(order), number))
            order.append(index)

    every_lookup = [(slot[curve.species], slot[curve], number) for number, curve in enumerate(curves)]
    lists: dict[str, list[tuple[Any, ...]]] = defaultdict(list, lookup=list(every_lookup))
    reactions = []
    for index, (rate, u, v, _, _) in zip(order, entries, strict=True):
        changes = {slot[name]: delta for name, delta in laws[index].changes.items()}
        lookups = [lookup for lookup in every_lookup if lookup[0] in changes]
        moved = [*changes, *(lookup[1] for lookup in lookups)]
        partials = [entries[each] for each in sorted({each for variable in moved for each in partials_of[variable]})]
        touched = {entry[4] for entry in partials} | {each for variable in moved for each in groups_led_by[variable]}
        work: dict[str, list[Any]] = {
            "change": [(delta, target) for target, delta in changes.items()],
            "lookup": lookups,
            "partial": partials,
            "touched": [(each, groups[each][0]) for each in sorted(touched)],
            "watched": [
                (shift, number)
                for number, watch in enumerate(watches)
                if (shift := sum(watch.terms.get(name, 0) * delta for name, delta in laws[index].changes.items()))
            ],
        }
        spans = []
        for name, items in work.items():
            spans += [len(lists[name]), len(lists[name]) + len(items)]
            lists[name] += items
        reactions.append((rate, u, v, *spans))
    contents = (
        reactions,
        groups,
        lists["change"],
        lists["partial"],
        lists["touched"],
        lists["lookup"],
        lists["watched"],
    )
    kinds = (_REACTION, _GROUP, _CHANGE, _PARTIAL, _TOUCHED, _LOOKUP, _WATCHED)
    return Tables(order, tuple(np.array(rows, kind) for rows, kind in zip(contents, kinds, strict=True)))
