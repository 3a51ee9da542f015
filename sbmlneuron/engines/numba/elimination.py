"""Plan a sparse L U factorisation once, so that the kernel only works through lists.

Pivots lie on the diagonal, in Markowitz's order: next comes the one whose elimination takes the fewest operations.
A species that many reactions share thus comes last, and the factors stay nearly as sparse as the Jacobian.
"""

import heapq
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate, groupby
from typing import NamedTuple

import numpy as np

from .records import record
from .rosenbrock import LONGEST_PIECE, Factors

MOST_OPERATIONS = 5_000_000  # a dense matrix of about 250 species

_RUN = record("", "length end")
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


_Cell = tuple[int, float]  # a column, and its value before the Jacobian is added


class _Piece(NamedTuple):
    row: int
    cells: list[_Cell]
    has_pivot: bool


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


def _pieces(rows: Iterable[tuple[int, list[_Cell]]], divides: bool) -> list[_Piece]:
    """Each comes as soon as the rows that it reads are done, and with others of its length. `rows` are in order."""
    done, found = defaultdict[int, int](int), []
    for row, cells in rows:
        cells, level = sorted(cells, key=lambda cell: done[cell[0]]), 0
        for end in reversed(range(len(cells), -(divides and not cells), -LONGEST_PIECE)):
            own, is_pivot = cells[max(end - LONGEST_PIECE, 0) : end], divides and end == len(cells)
            level = max(done[own[-1][0]] if own else 0, level * is_pivot) + 1
            found.append((level, len(own), _Piece(row, own, is_pivot)))
        done[row] = level
    return [piece for _, _, piece in sorted(found, key=lambda each: each[:2])]


def plan(size: int, pattern: Iterable[tuple[int, int]], changes: Iterable[tuple[int, int, float]]) -> Elimination:
    """`pattern` has the cells of the Jacobian, and `changes` the species, flux and stoichiometry of each change."""
    rounds = _in_rounds(_markowitz(size, pattern))
    turns = [turn for each in rounds for turn in each]
    rank = {turn.pivot: index for index, turn in enumerate(turns)}
    lower: list[list[_Cell]] = [[] for _ in turns]
    for species, flux, delta in changes:
        lower[rank[species]].append((size + flux, -delta))
    for index, turn in enumerate(turns):
        for row in turn.rows:
            lower[rank[row]].append((index, 0.0))
    upper = [(row, [(rank[column], 0.0) for column in turn.columns]) for row, turn in enumerate(turns)]

    order, place = list(rank), dict[tuple[int, int], int]()
    columns, blank, runs = list[int](), list[float](), list[tuple[int, int]]()
    pieces = _pieces(enumerate(lower), False) + _pieces(reversed(upper), True)
    for length, run in groupby(pieces, key=lambda piece: len(piece.cells)):
        for row, cells, has_pivot in run:
            for column, value in (*cells, (row, 0.0 if has_pivot else 1.0)):
                if column < size and (column != row or has_pivot):
                    place[order[row], order[column]] = len(columns)
                columns.append(column)
                blank.append(value)
        runs.append((length, len(columns)))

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
        np.array(columns, np.uint32),
        np.array(runs, _RUN),
        np.array([place[pivot, pivot] for pivot in order], np.uint32),
        np.array(scalings, _SCALING),
        np.fromiter(updates, _UPDATE),
        np.array([tuple(ends) for ends in accumulate(work)], _ROUND),
    )
    return Elimination(order, place, factors)
