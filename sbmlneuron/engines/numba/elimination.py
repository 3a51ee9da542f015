"""Plan a sparse L D U factorisation once, so that the kernel only works through lists.

Pivots lie on the diagonal, in Markowitz's order: next comes the one whose elimination takes the fewest operations.
A species that many reactions share thus comes last, and the factors stay nearly as sparse as the Jacobian.
"""

import heapq
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .tables import record

MOST_OPERATIONS = 5_000_000  # a dense matrix of about 250 species

_PIVOT = record("", "lower upper end last_update")
_ENTRY = record("", "row column place")
_UPDATE = record("", "target left right")


class TooDense(Exception):
    pass


@dataclass(frozen=True)
class Elimination:
    """The matrix is one vector: first the diagonal in `order`, then each pivot's column of L and row of U."""

    order: list[int]
    place: dict[tuple[int, int], int]  # by row and column, as they were numbered before ordering
    pivots: NDArray[Any]
    updates: NDArray[Any]
    lower: NDArray[Any]
    upper: NDArray[Any]


def _markowitz(size: int, pattern: Iterable[tuple[int, int]]) -> list[tuple[int, list[int], list[int]]]:
    """Each pivot, with the rows below it and the columns to its right that are not zero when its turn comes."""
    below, right = [set[int]() for _ in range(size)], [set[int]() for _ in range(size)]
    for row, column in pattern:
        if row != column:
            below[column].add(row)
            right[row].add(column)
    waiting = sorted((len(below[each]) * len(right[each]), each) for each in range(size))
    done, operations = dict[int, tuple[int, list[int], list[int]]](), 0
    while waiting:
        cost, pivot = heapq.heappop(waiting)
        rows, columns = below[pivot], right[pivot]
        if pivot in done or cost != len(rows) * len(columns):
            continue
        if (operations := operations + cost) > MOST_OPERATIONS:
            raise TooDense
        done[pivot] = pivot, sorted(rows), sorted(columns)
        for neighbours, links, fill in ((rows, right, columns), (columns, below, rows)):
            for each in neighbours:
                links[each] |= fill
                links[each] -= {pivot, each}
        for each in rows | columns:
            heapq.heappush(waiting, (len(below[each]) * len(right[each]), each))
    return list(done.values())


def _by_depth(entries: Sequence[tuple[int, int, int]], size: int) -> NDArray[Any]:
    """Entries that do not wait for each other come together, so that the processor can overlap them."""
    depth = [0] * size
    for row, column, _ in entries:
        depth[row] = max(depth[row], depth[column] + 1)
    return np.array(sorted(entries, key=lambda entry: depth[entry[1]]), _ENTRY)


def plan(size: int, pattern: Iterable[tuple[int, int]]) -> Elimination:
    turns = _markowitz(size, pattern)
    rank = {pivot: index for index, (pivot, _, _) in enumerate(turns)}
    place = {(pivot, pivot): index for pivot, index in rank.items()}
    pivots, operations = [], 0
    lower: list[tuple[int, int, int]] = []
    upper: list[tuple[int, int, int]] = []
    for pivot, rows, columns in turns:
        first = len(place)
        for entries, cells in ((lower, [(row, pivot) for row in rows]), (upper, [(pivot, each) for each in columns])):
            for cell in cells:
                entries.append((rank[cell[0]], rank[cell[1]], len(place)))
                place[cell] = len(place)
        operations += len(rows) * len(columns)
        pivots.append((first, first + len(rows), len(place), operations))
    updates = (
        (place[row, column], place[row, pivot], place[pivot, column])
        for pivot, rows, columns in turns
        for row in rows
        for column in columns
    )
    return Elimination(
        list(rank),
        place,
        np.array(pivots, _PIVOT),
        np.fromiter(updates, _UPDATE, operations),
        _by_depth(lower, size),
        _by_depth(upper[::-1], size),
    )
