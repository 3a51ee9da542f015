"""Put the fluxes of twins side by side, and plan the factorisation of their Jacobian."""

import contextlib
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from . import elimination
from .fluxes import Flux
from .lanes import QUAD
from .program import Value
from .twins import Twins, find_twins, no_twins


class FluxQuad:
    """Fluxes that differ only in their lane and their constants. A lane without one has the rate 0."""

    def __init__(self, lanes: dict[int, Flux], weights: Sequence[float]) -> None:
        self.first = next(iter(lanes.values()))
        self.fluxes = [lanes.get(lane, self.first) for lane in range(QUAD)]
        self.present = [float(lane in lanes) for lane in range(QUAD)]
        self.on_shared = [weight * present for weight, present in zip(weights, self.present, strict=True)]


def _in_quads(
    fluxes: Iterable[Flux], twins: Twins, names: Sequence[str], quad_of: dict[str, int]
) -> Iterator[FluxQuad]:
    def shape(value: Value) -> int:
        return quad_of.get(value, -1) if isinstance(value, str) else -1

    alike = defaultdict[Any, list[list[Flux]]](lambda: [[] for _ in range(QUAD)])
    for flux in fluxes:
        twinned = [name for name in flux.species if quad_of[name] < twins.first_shared]
        if not twinned:
            yield FluxQuad(dict.fromkeys(range(QUAD), flux), [1.0] * QUAD)
            continue
        members = [names[each] for each in twins.quads[quad_of[twinned[0]]]]
        key = (
            tuple(members.index(each) == lane for lane, each in enumerate(members)),
            tuple((quad_of[name], delta) for name, delta in flux.changes),
            tuple(map(shape, flux.factors)),
            tuple((quad_of[each.species], shape(each.u), shape(each.v)) for each in flux.slopes),
        )
        for lane in (lane for lane, each in enumerate(members) if each == twinned[0]):
            alike[key][lane].append(flux)
    for (is_real, *_), lanes in alike.items():
        for turn in range(max(map(len, lanes))):
            found = {lane: own[turn] for lane, own in enumerate(lanes) if turn < len(own)}
            yield FluxQuad(found, [QUAD * float(each) for each in is_real])


class Arrangement(NamedTuple):
    moving: list[str]  # the species in each lane, in the order of elimination
    quad_of: dict[str, int]  # as the plan numbers them
    fluxes: list[FluxQuad]
    changes: tuple[elimination.Change, ...]
    plan: elimination.Elimination


def arrange(names: Sequence[str], fluxes: Sequence[Flux]) -> Arrangement:
    number = {name: index for index, name in enumerate(names)}
    reads = [{number[each.species] for each in flux.slopes} for flux in fluxes]
    twins = find_twins(len(names), reads, [[number[name] for name, _ in flux.changes] for flux in fluxes])
    if twins.first_shared:
        with contextlib.suppress(elimination.TooDense):  # twins go first, which fills the matrix if they are its hubs
            return _arranged(names, fluxes, twins)
    return _arranged(names, fluxes, no_twins(len(names)))


def _arranged(names: Sequence[str], fluxes: Sequence[Flux], twins: Twins) -> Arrangement:
    quad_of = {names[each]: index for index, quad in enumerate(twins.quads) for each in quad}
    quads = list(_in_quads([each.in_order(quad_of) for each in fluxes], twins, names, quad_of))
    changes = tuple(
        (quad_of[name], index, tuple(delta * each for each in weights))
        for index, quad in enumerate(quads)
        for name, delta in quad.first.changes
        for weights in [quad.on_shared if quad_of[name] >= twins.first_shared else quad.present]
    )
    cells = frozenset((row, quad_of[each.species]) for row, index, _ in changes for each in quads[index].first.slopes)
    plan = elimination.plan(len(twins.quads), twins.first_shared, cells, changes)
    return Arrangement(
        [names[each] for index in plan.order for each in twins.quads[index]], quad_of, quads, changes, plan
    )
