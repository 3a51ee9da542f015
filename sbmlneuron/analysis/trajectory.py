"""Read a trajectory: ours, or the time course that COPASI or tellurium exported."""

import re

import numpy as np
import pandas as pd

from ..errors import InputError
from ..files import PathLike
from ..tables.headers import TIME_NAMES, in_seconds, matching, name_and_unit, the_column
from ..tables.numbers import NumberReader
from ..tables.read import read_table
from ..tables.runs import run_numbers, without_separators
from ..tables.table import Layout, Table, from_frame, no_header
from .context import Context, replicates_of, weight_columns

# H1, [H1], [H1{cell1}], H1.ParticleNumber and H1 (molecules) all name H1.
_SPECIES = re.compile(r"\[?(\w+)(?:\{[^}]*\})?\]?(\.(?:ParticleNumber|Concentration|Amount))?(?:\s*[\[(][^\])]*[\])])?")
_SIGNALS = re.compile(r"[HA]\d+|[BL]|tick|E\d*(_\d+)?", re.IGNORECASE)
_GATES = re.compile(r"(join|fork)_(si|sm|wa)(\d+.*)", re.IGNORECASE)


def _species(header: str) -> str | None:
    """The id of a species that the analysis uses, in our spelling."""
    named = _SPECIES.fullmatch(header.strip())
    if named and (gate := _GATES.fullmatch(named[1])):
        return f"{gate[1].title()}_{gate[2].upper()}{gate[3].lower()}"
    return named[1].upper().replace("TICK", "tick") if named and _SIGNALS.fullmatch(named[1]) else None


def _is_header(cells: list[str]) -> bool:
    return bool(matching(cells, TIME_NAMES)) and any(map(_species, cells))


_LAYOUT = Layout(_is_header, "the columns time, H1, H2, …")


def read_trajectory(
    source: PathLike | pd.DataFrame, context: Context, sheet: str | None = None, decimal: str | None = None
) -> pd.DataFrame:
    """The columns that the analysis uses, under our names, with time in seconds."""
    if isinstance(source, pd.DataFrame):
        table, decimal = from_frame(source), "."
        if not _is_header(table.header):
            raise no_header(table.source, _LAYOUT)
    else:
        table = read_table(source, _LAYOUT, sheet)
    columns = _columns(table)
    weight_columns(columns, context, table.source)
    lines, cells = table.take(list(columns.values()), whole_rows=True)
    lines, cells = without_separators(table, lines, cells)
    if len(lines) < 2:
        raise InputError(f"{table.source} has fewer than two rows of data.")
    by_name = dict(zip(columns, cells, strict=True))
    labels = by_name.pop("replicate", None)
    numbers = NumberReader(table, list(by_name.values()), decimal)
    frame = pd.DataFrame({name: numbers.column(name, column, lines) for name, column in by_name.items()}, index=lines)
    frame["time"] = in_seconds(
        frame["time"].to_numpy(), name_and_unit(table.header[columns["time"]])[1], None, table.source
    )
    if labels is not None:
        if "" in (labels := [label.strip() for label in labels]):
            raise InputError(f"{table.where(lines[labels.index('')])}: the replicate is empty. Fill it in.")
        frame["replicate"] = pd.factorize(np.array(labels))[0] + 1
    elif (runs := run_numbers(frame["time"].to_numpy(), lines))[-1] > 1:
        frame["replicate"] = runs
    return pd.concat(
        [_in_time_order(run, table, frame["time"].max()) for run in replicates_of(frame)], ignore_index=True
    )


def _columns(table: Table) -> dict[str, int]:
    found = {
        "time": the_column(table.header, TIME_NAMES, table.source),
        "replicate": the_column(table.header, ["replicate"], table.source),
    }
    columns = {name: index for name, index in found.items() if index is not None}
    # Where COPASI exported both, a concentration comes before a particle number.
    for index, header in sorted(enumerate(table.header), key=lambda each: "ParticleNumber" in each[1]):
        name = _species(header)
        if name in columns and ("ParticleNumber" in header) == ("ParticleNumber" in table.header[columns[name]]):
            raise InputError(f"{table.source} has two columns for {name}. Remove one.")
        if name:
            columns.setdefault(name, index)
    return columns


def _in_time_order(run: pd.DataFrame, table: Table, end: float) -> pd.DataFrame:
    time = run["time"]
    if time.max() < end * (1 - 1e-9):
        raise InputError(
            f"{table.where(run.index[-1])}: this replicate is cut short, at {time.max():g} s of {end:g} s."
        )
    if not time.is_monotonic_increasing and time.duplicated().any():
        line = run.index[int(np.argmax(np.diff(time) < 0)) + 1]
        raise InputError(
            f"{table.where(line)}: time starts again. For several runs, add a column named replicate, or an empty "
            "line between them."
        )
    return run.sort_values("time", kind="stable")
