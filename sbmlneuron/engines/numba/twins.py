"""Find parts of a network that are built alike, as a neuron's channels are, so that four are worked on at once.

The kernel's numbers are *quads*. A quad of species holds the same species of four such parts, one in each lane.
Any other species is *shared*, and fills a quad by itself. No reaction may join two parts except through shared
species. That is all that exactness needs: how alike the parts are decides only the speed.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from .lanes import QUAD

_MOST_REFINEMENTS = 40


class Twins(NamedTuple):
    """Where fewer than four parts are left, the last is repeated, and its repeats have no effect on shared species."""

    quads: list[tuple[int, ...]]  # of species; the shared ones come last
    first_shared: int


def no_twins(size: int) -> Twins:
    return Twins([(each,) * QUAD for each in range(size)], 0)


def find_twins(size: int, reads: Sequence[Collection[int]], changes: Sequence[Collection[int]]) -> Twins:
    """For each flux, the species that it reads and that it changes."""
    links = [
        np.array([(flux, each) for flux, own in enumerate(side) for each in own], np.intp).reshape(-1, 2).T
        for side in (reads, changes)
    ]
    kinds = _kinds(size, len(reads), links)
    has_twin = np.bincount(kinds)[kinds] > 1
    fluxes, species = np.hstack(links)
    inner = fluxes[has_twin[species]] + size, species[has_twin[species]]
    graph = coo_array((np.ones(len(inner[0])), inner), shape=(size + len(reads) + 1,) * 2)
    part_of, parts = connected_components(graph, directed=False)[1].tolist(), defaultdict[int, list[int]](list)
    for each in np.flatnonzero(has_twin).tolist():
        parts[part_of[each]].append(each)

    alike = defaultdict[tuple[int, ...], list[list[int]]](list)
    for part in parts.values():
        part.sort(key=kinds.__getitem__)
        alike[tuple(kinds[part].tolist())].append(part)
    quads = [
        quad
        for same in alike.values()
        for start in range(0, len(same) if len(same) > 1 else 0, QUAD)
        for quad in zip(*(same[start : start + QUAD] + [same[-1]] * QUAD)[:QUAD], strict=True)
    ]
    placed = {each for quad in quads for each in quad}
    return Twins(quads + [(each,) * QUAD for each in range(size) if each not in placed], len(quads))


def _kinds(size: int, fluxes: int, links: Iterable[NDArray[np.intp]]) -> NDArray[np.intp]:
    """Colour refinement: species are of one kind as long as their neighbours are, kind for kind."""
    random, kinds = np.random.default_rng(0), np.zeros(size, np.intp)

    def spread(tags: NDArray[np.intp], count: int, forward: bool) -> NDArray[np.intp]:
        sums = np.zeros(count)
        for flux, species in links:
            source, target = (species, flux) if forward else (flux, species)
            sums += np.bincount(target, random.integers(2**32, size=len(tags))[tags[source]], count)
        return np.unique(sums, return_inverse=True)[1]

    for _ in range(_MOST_REFINEMENTS):
        finer = np.unique(kinds * size + spread(spread(kinds, fluxes, True), size, False), return_inverse=True)[1]
        if finer.max(initial=0) == kinds.max(initial=0):
            break
        kinds = finer
    return kinds
