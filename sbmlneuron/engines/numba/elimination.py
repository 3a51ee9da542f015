"""Plan a sparse L U factorisation once, so that the kernel only works through lists.

Pivots lie on the diagonal, in Markowitz's order: next comes the one whose elimination takes the fewest operations.
A species that many reactions share thus comes last, and the factors stay nearly as sparse as the Jacobian.
Each row and column is a quad, and those of twins come before the shared ones.
"""

import heapq
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate, groupby
from typing import NamedTuple

import numpy as np

from .lanes import QUAD
from .records import aligned, record
from .sparse import AVERAGE, LONGEST_PIECE, Factors

MOST_OPERATIONS = 5_000_000  # a dense matrix of about 250 species

_RUN = record("", "length end")
_SCALING = record("", "place pivot")
_UPDATE = record("", "target left right")
_ROUND = record("", "pivots scalings updates averages")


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


_NOUGHTS, _ONES = (0.0,) * QUAD, (1.0,) * QUAD
_Cell = tuple[int, tuple[float, ...]]  # a column, and its value before the Jacobian is added
Change = tuple[int, int, tuple[float, ...]]  # the species, the flux and the stoichiometry


class _Piece(NamedTuple):
    row: int
    cells: list[_Cell]
    has_pivot: bool


def _markowitz(size: int, first_shared: int, pattern: Iterable[tuple[int, int]]) -> list[_Turn]:
    below, right = [set[int]() for _ in range(size)], [set[int]() for _ in range(size)]
    for row, column in pattern:
        if row != column:
            below[column].add(row)
            right[row].add(column)
    waiting = sorted((each >= first_shared, len(below[each]) * len(right[each]), each) for each in range(size))
    done, operations = dict[int, _Turn](), 0
    while waiting:
        _, cost, pivot = heapq.heappop(waiting)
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
            heapq.heappush(waiting, (each >= first_shared, len(below[each]) * len(right[each]), each))
    return list(done.values())


def _in_rounds(turns: Sequence[_Turn]) -> list[list[_Turn]]:
    """Pivots that do not wait for each other come together, so that the processor can overlap them."""
    depth, rounds = defaultdict[int, int](int), defaultdict[int, list[_Turn]](list)
    for turn in turns:
        rounds[depth[turn.pivot]].append(turn)
        for each in (*turn.rows, *turn.columns):
            depth[each] = max(depth[each], depth[turn.pivot] + 1)
    return [rounds[each] for each in range(len(rounds))]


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


def _phases(
    turns: Sequence[_Turn], rank: Mapping[int, int], first_shared: int, changes: Iterable[Change]
) -> list[list[_Piece]]:
    """Of a solve: L up to the mean of the shared rows, the rest of L, and U."""
    by_lane, shared = ([list[_Cell]() for _ in turns] for _ in range(2))
    for species, flux, deltas in changes:
        by_lane[rank[species]].append((len(turns) + flux, tuple(-each for each in deltas)))
    for index, turn in enumerate(turns):
        for row in turn.rows:
            (by_lane if index < first_shared else shared)[rank[row]].append((index, _NOUGHTS))
    upper = [(row, [(rank[column], _NOUGHTS) for column in turn.columns]) for row, turn in enumerate(turns)]
    return [_pieces(enumerate(by_lane), False), _pieces(enumerate(shared), False), _pieces(reversed(upper), True)]


@lru_cache(1)  # the runs of a sweep mostly share one
def plan(size: int, first_shared: int, pattern: frozenset[tuple[int, int]], changes: tuple[Change, ...]) -> Elimination:
    """`pattern` has the cells of the Jacobian."""
    chosen = _markowitz(size, first_shared, pattern)
    twin_rounds = _in_rounds(chosen[:first_shared])
    rounds = twin_rounds + _in_rounds(chosen[first_shared:])
    turns = [turn for each in rounds for turn in each]
    rank = {turn.pivot: index for index, turn in enumerate(turns)}

    order, place = list(rank), dict[tuple[int, int], int]()
    columns, blank, runs = list[int](), list[float](), list[tuple[int, int]]()
    for phase, pieces in enumerate(_phases(turns, rank, first_shared, changes)):
        if phase == 1 and first_shared:
            runs.append((AVERAGE, len(columns)))
        for length, run in groupby(pieces, key=lambda piece: len(piece.cells)):
            for row, cells, has_pivot in run:
                for column, values in (*cells, (row, _NOUGHTS if has_pivot else _ONES)):
                    if column < size and (column != row or has_pivot):
                        place[order[row], order[column]] = len(blank)
                    columns.append(QUAD * column)
                    blank += values
            runs.append((length, len(columns)))

    scalings = [(place[row, pivot], place[pivot, pivot]) for pivot, below, _ in turns for row in below]
    updates = (
        (place[row, column], place[row, pivot], place[pivot, column])
        for pivot, below, right in turns
        for row in below
        for column in right
    )
    averages = [at for cell, at in place.items() if min(cell) >= first_shared > 0]
    work = [np.sum([(1, len(below), len(below) * len(right)) for _, below, right in each], axis=0) for each in rounds]
    factors = Factors(
        aligned(np.array(blank, float)),
        np.array(columns, np.uint32),
        np.array(runs, _RUN),
        (QUAD * first_shared, QUAD * size),
        np.array([place[pivot, pivot] for pivot in order], np.uint32),
        np.array(scalings, _SCALING),
        np.fromiter(updates, _UPDATE),
        np.array(averages, np.uint32),
        np.array([(*ends, len(averages) * (n >= len(twin_rounds))) for n, ends in enumerate(accumulate(work))], _ROUND),
    )
    return Elimination(order, place, factors)
