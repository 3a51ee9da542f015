"""Factorise and solve by the lists that `elimination` plans, in quads. `twins` explains those.

A shared species meets a quarter of the parts in each lane, at four times their weight. The mean over its lanes is
thus the whole, and is taken once all quads of twins have had their turn. All places count numbers, not quads.
"""

from typing import Any, NamedTuple

import numpy as np

from .compiling import fused, fused_inline
from .lanes import QUAD, load_quad, mean, minus, over, plus, repeated, store, times

LONGEST_PIECE = 4
AVERAGE = LONGEST_PIECE + 1  # as the length of a run
_QUAD = np.uint64(QUAD)


class Factors(NamedTuple):
    """The matrix is one vector, in the order in which `solve` reads it: L, with the negated stoichiometry, then U.

    It is cut into pieces: up to `LONGEST_PIECE` entries of one row, and then a factor. That is the inverted pivot
    in the last piece of a row of U, and else 1. Pieces of one length come in runs, so that no branch depends on them.
    """

    blank: Any  # the matrix with only the stoichiometry and the ones
    columns: Any  # of each entry; for a factor, its row
    runs: Any
    shared: Any  # the first place of the shared species, and the end
    pivots: Any
    scalings: Any
    updates: Any
    averages: Any
    rounds: Any  # where each round ends in those four lists


@fused
def factorise(factors: Any, matrix: Any, shift: float) -> None:
    """shift + matrix as L U, with inverted pivots."""
    pivots, scalings, updates, averages = factors.pivots, factors.scalings, factors.updates, factors.averages
    pivot, scaling, update, average = np.uint32(0), np.uint32(0), np.uint32(0), np.uint32(0)
    for ends in factors.rounds:
        for index in range(average, ends.averages):
            store(matrix, averages[index], mean(load_quad(matrix, averages[index])))
        for index in range(pivot, ends.pivots):
            store(matrix, pivots[index], over(repeated(1.0), plus(load_quad(matrix, pivots[index]), shift)))
        for index in range(scaling, ends.scalings):
            cell = scalings[index]
            store(matrix, cell.place, times(load_quad(matrix, cell.place), load_quad(matrix, cell.pivot)))
        for index in range(update, ends.updates):
            cells = updates[index]
            product = times(load_quad(matrix, cells.left), load_quad(matrix, cells.right))
            store(matrix, cells.target, minus(load_quad(matrix, cells.target), product))
        pivot, scaling, update, average = ends.pivots, ends.scalings, ends.updates, ends.averages


@fused_inline
def _solve_run(columns: Any, matrix: Any, k: Any, entry: Any, end: Any, length: int) -> None:
    while entry < end:
        last = entry + np.uint64(length)
        total = load_quad(k, columns[last])
        for step in range(length):
            at = entry + np.uint64(step)
            total = minus(total, times(load_quad(matrix, at * _QUAD), load_quad(k, columns[at])))
        store(k, columns[last], times(total, load_quad(matrix, last * _QUAD)))
        entry = last + np.uint64(1)


@fused
def solve(factors: Any, matrix: Any, k: Any) -> None:
    """Add the changes that the fluxes make to `k`, and divide it by L U, in one pass over the matrix."""
    columns, start = factors.columns, np.uint64(0)
    for run in factors.runs:
        end = np.uint64(run.end)
        if run.length == 4:  # each length is spelled out, so that it gets a loop of its own
            _solve_run(columns, matrix, k, start, end, 4)
        elif run.length == 3:
            _solve_run(columns, matrix, k, start, end, 3)
        elif run.length == 2:
            _solve_run(columns, matrix, k, start, end, 2)
        elif run.length == 1:
            _solve_run(columns, matrix, k, start, end, 1)
        elif run.length == 0:
            _solve_run(columns, matrix, k, start, end, 0)
        else:
            for place in range(factors.shared[0], factors.shared[1], QUAD):
                store(k, place, mean(load_quad(k, place)))
        start = end
