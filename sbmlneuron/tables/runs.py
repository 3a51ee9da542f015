"""Tell apart the runs of a table that holds one after another, as COPASI writes a repeated task."""

import re
from collections.abc import Collection, Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from ..errors import warn
from .table import Table

_NAN = re.compile(r"\s*-?nan(\(ind\))?\s*", re.IGNORECASE)  # as each system's C library spells it
_PARAMETER = re.compile(r"Values\[.*|\(.+\)\.(?!(Particle)?Flux$).+|.+\]_0|.+\.Initial\w+")  # in COPASI's spelling


def without_separators(table: Table, lines: list[int], cells: list[list[str]]) -> tuple[list[int], list[list[str]]]:
    """Drop rows of nothing but NaN, and the header where it comes again. Each leaves a gap in `lines`."""
    names = set(table.header)
    suspects = {cell for cell in set(cells[0]) if cell.strip() in names or _NAN.fullmatch(cell)}
    if not suspects:
        return lines, cells
    kept = [
        row
        for row, first in enumerate(cells[0])
        if first not in suspects or not all(each[row].strip() in names or _NAN.fullmatch(each[row]) for each in cells)
    ]
    return [lines[row] for row in kept], [[each[row] for row in kept] for each in cells]


def run_numbers(time: NDArray[np.float64], lines: Sequence[int]) -> NDArray[np.int64]:
    """From 1. A run begins where, after a gap in the lines, the time is back at its start."""
    begins = (np.diff(lines) > 1) & (time[1:] == time[0]) & (time[:-1] > time[0])
    return np.cumsum(np.concatenate([[True], begins]))


def parameter_columns(header: Sequence[str], used: Collection[int]) -> list[int]:
    return [index for index, name in enumerate(header) if index not in used and _PARAMETER.fullmatch(name)]


def warn_of_a_scan(table: Table, runs: NDArray[np.int64], parameters: Mapping[int, list[str]]) -> None:
    """A parameter scan is laid out just as repeats are."""
    for index, cells in parameters.items():
        if len(set(cells)) > 1 and len(set(zip(runs.tolist(), cells, strict=True))) == runs[-1]:
            warn(
                f"{table.source}: {table.header[index]} differs between the {runs[-1]} runs, as in a parameter scan, "
                "but they are averaged as replicates. Analyse each value's runs on their own."
            )
            return
