"""Give each reaction a lane or a group of the stochastic kernel. This decides its speed, never its exactness."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from .lanes import WIDTH
from .laws import Curve, Law

Variable = str | Curve | None
"""None is the constant 1."""

_SHARE_OF_A_HUB = 0.3  # of the events with two factors; with less, paired lanes serve them better
_LONGEST_SEARCH = 48  # so that neither level of the search grows long
_COST_OF_SHARING = 20  # the branches that the processor then misjudges, in steps of a search


class Seats(NamedTuple):
    leader: Variable
    members: list[int]


def seat(laws: Sequence[Law], activity: Sequence[float]) -> tuple[Variable, list[Seats], list[Seats]]:
    """The hub, the led, plain and paired lanes, and the groups. The busiest come first, to be found soonest."""
    by_activity = sorted(range(len(laws)), key=lambda index: -activity[index])
    linear = [
        index
        for index in by_activity
        if laws[index].rate and not any(isinstance(factor, Curve) for factor in laws[index].factors)
    ]
    pairs = [index for index in linear if len(laws[index].factors) == 2]
    traffic = defaultdict[Variable, float](float)
    for index in pairs:
        for factor in laws[index].factors:
            traffic[factor] += activity[index] + 1
    hub = max(traffic, key=traffic.__getitem__, default=None)
    if traffic[hub] < _SHARE_OF_A_HUB * sum(activity[index] + 1 for index in pairs):
        hub = None
    led = [index for index in pairs if hub in laws[index].factors]
    plain = [index for index in linear if len(laws[index].factors) < 2][: WIDTH * _LONGEST_SEARCH]
    lanes = [
        Seats(leader, each) for leader, members in ((hub, led), (None, plain)) for each in _lanes(members, activity)
    ]
    lanes += _paired_lanes(laws, [index for index in pairs if hub not in laws[index].factors], activity)
    seated = {index for lane in lanes for index in lane.members}
    return hub, lanes, _groups(laws, [index for index in by_activity if index not in seated], activity)


def _lanes(members: list[int], activity: Sequence[float]) -> list[list[int]]:
    """The busiest get a lane each, and the others are dealt out over the rest, as many as makes the search shortest."""
    if len(members) <= WIDTH:
        return [members[place : place + 1] for place in range(WIDTH)]

    def cost(alone: int) -> float:
        sharing = enumerate(members[alone:])
        return sum(activity[index] * (_COST_OF_SHARING + turn // (WIDTH - alone)) for turn, index in sharing)

    alone = min(range(WIDTH), key=cost)
    return [[index] for index in members[:alone]] + [members[place :: WIDTH - alone] for place in range(alone, WIDTH)]


def _paired_lanes(laws: Sequence[Law], pairs: list[int], activity: Sequence[float]) -> list[Seats]:
    """The factor that changes most often leads the next lane, with all its reactions that are left."""
    lanes, changes = [], defaultdict[Variable, float](float)
    for law, count in zip(laws, activity, strict=True):
        for name in law.changes:
            changes[name] += count
    for _ in range(WIDTH):
        factors = [factor for index in pairs for factor in laws[index].factors]
        leader = max(factors, key=changes.__getitem__, default=None)
        lanes.append(Seats(leader, [index for index in pairs if leader in laws[index].factors]))
        pairs = [index for index in pairs if leader not in laws[index].factors]
    return lanes


def _groups(laws: Sequence[Law], indices: list[int], activity: Sequence[float]) -> list[Seats]:
    """Each reaction goes under its most shared factor."""
    shared = Counter(factor for index in indices for factor in laws[index].factors)
    members: dict[Variable, list[int]] = defaultdict(list)
    for index in indices:
        factors = laws[index].factors
        leader = max(factors, key=shared.__getitem__, default=None)
        members[leader if len(factors) == 3 or (leader and shared[leader] > 3) else None].append(index)
    groups = [
        Seats(leader, own[start : start + size])
        for leader, own in members.items()
        for size in [_LONGEST_SEARCH if leader is None else len(own)]
        for start in range(0, len(own), size)
    ]
    return sorted(groups, key=lambda group: -sum(activity[index] for index in group.members))
