"""Plan a sparse L U factorisation once, so that the kernel only works through lists.

Pivots lie on the diagonal, in Markowitz's order: next comes the one whose elimination takes the fewest operations.
A species that many reactions share thus comes last, and the factors stay nearly as sparse as the Jacobian.
"""

import heapq
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from .records import record
from .rosenbrock import Factors

MOST_OPERATIONS = 5_000_000  # a dense matrix of about 250 species

_ENTRY = record("", "column ends_row")
_SCALING = record("", "place pivot")
_UPDATE = record("", "target left right")
_ROUND = record("", "pivots scalings updates")


class TooDense(Exception):
    pass


@dataclass(frozen=True)
class Elimination:
    order: list[int]
    place: dict[tuple[int, int], int]  # in the matrix, by row and column as they were numbered before ordering
    factors: Factors


class _Turn(NamedTuple):
    """A pivot, with the rows below it and the columns to its right that are not zero when its turn comes."""

    pivot: int
    rows: list[int]
    columns: list[int]


def _markowitz(size: int, pattern: Iterable[tuple[int, int]]) -> list[_Turn]:
    below, right = [set[int]() for _ in range(size)], [set[int]() for _ in range(size)]
    for row, column in pattern:
        if row != column:
            below[column].add(row)
            right[row].add(column)
    waiting = sorted((len(below[each]) * len(right[each]), each) for each in range(size))
    done, operations = dict[int, _Turn](), 0
    while waiting:
        cost, pivot = heapq.heappop(waiting)
        rows, columns = below[pivot], right[pivot]
        if pivot in done or cost != len(rows) * len(columns):
            continue
        if (operations := operations + cost) > MOST_OPERATIONS:
            raise TooDense
        done[pivot] = _Turn(pivot, sorted(rows), sorted(columns))
        for neighbours, links, fill in ((rows, right, columns), (columns, below, rows)):
            for each in neighbours:
                links[each] |= fill
                links[each] -= {pivot, each}
        for each in rows | columns:
            heapq.heappush(waiting, (len(below[each]) * len(right[each]), each))
    return list(done.values())


def _in_rounds(turns: Sequence[_Turn]) -> list[list[_Turn]]:
    """Pivots that do not wait for each other come together, so that the processor can overlap them."""
    depth, rounds = [0] * len(turns), defaultdict[int, list[_Turn]](list)
    for turn in turns:
        rounds[depth[turn.pivot]].append(turn)
        for each in (*turn.rows, *turn.columns):
            depth[each] = max(depth[each], depth[turn.pivot] + 1)
    return [sorted(rounds[each], key=lambda turn: len(turn.columns)) for each in range(len(rounds))]


def plan(size: int, pattern: Iterable[tuple[int, int]], changes: Iterable[tuple[int, int, float]]) -> Elimination:
    """`pattern` has the cells of the Jacobian, and `changes` the species, flux and stoichiometry of each change."""
    rounds = _in_rounds(_markowitz(size, pattern))
    turns = [turn for each in rounds for turn in each]
    rank = {turn.pivot: index for index, turn in enumerate(turns)}
    lower: list[list[tuple[int, float]]] = [[] for _ in turns]
    for species, flux, delta in changes:
        lower[rank[species]].append((size + flux, -delta))
    for index, turn in enumerate(turns):
        for row in turn.rows:
            lower[rank[row]].append((index, 0.0))
    upper = [
        [(each, 0.0) for each in sorted((rank[column] for column in turn.columns), reverse=True)] for turn in turns
    ]

    order, place = list(rank), dict[tuple[int, int], int]()
    entries: list[tuple[int, bool]] = []
    blank: list[float] = []
    rows = [*enumerate(lower), *((row, [*upper[row], (row, 0.0)]) for row in reversed(range(size)))]
    for row, cells in rows:
        for number, (column, value) in enumerate(cells, 1):
            if column < size:
                place[order[row], order[column]] = len(entries)
            entries.append((column, number == len(cells)))
            blank.append(value)

    scalings = [(place[row, pivot], place[pivot, pivot]) for pivot, below, _ in turns for row in below]
    updates = (
        (place[row, column], place[row, pivot], place[pivot, column])
        for pivot, below, right in turns
        for row in below
        for column in right
    )
    work = [np.sum([(1, len(below), len(below) * len(right)) for _, below, right in each], axis=0) for each in rounds]
    factors = Factors(
        np.array(blank, float),
        np.array(entries, _ENTRY),
        sum(map(len, lower)),
        np.array([place[pivot, pivot] for pivot in order], np.uint32),
        np.array(scalings, _SCALING),
        np.fromiter(updates, _UPDATE),
        np.array([tuple(ends) for ends in accumulate(work)], _ROUND),
    )
    return Elimination(order, place, factors)
