"""Read a trajectory: ours, or the time course that COPASI or tellurium exported."""

import re
from collections import Counter
from collections.abc import Callable

import numpy as np
import pandas as pd

from ..arithmetic import ids_in
from ..errors import InputError
from ..files import PathLike
from ..migration import bare_column
from ..tables.headers import TIME_NAMES, in_seconds, matching, name_and_unit, the_column
from ..tables.numbers import NumberReader
from ..tables.read import read_table
from ..tables.runs import parameter_columns, run_numbers, warn_of_a_scan, without_separators
from ..tables.table import Layout, Table, from_frame, no_header
from .context import Context, replicates_of, weight_columns

# H1, [H1], [H1{cell1}], H1.ParticleNumber and H1 (molecules) all name H1.
_SPECIES = re.compile(
    r"\[?(\w[^\[\]{}()]*?)(?:\{[^}]*\})?\]?(\.(?:ParticleNumber|Concentration|Amount))?(?:\s*[\[(][^\])]*[\])])?"
)
Spelling = Callable[[str], str | None]
"""The id for a name in a header, if that column is of use."""


def _plain(header: str) -> str:
    named = _SPECIES.fullmatch(header.strip())
    return named[1] if named else header.strip()


def _spelling(context: Context) -> Spelling:
    if context.description is None:
        return lambda header: bare_column(_plain(header))
    used: set[str] = set()
    for roles in (each.roles for each in context.description.neurons):
        formulas = (roles.state, roles.signal, *roles.needs, *(name for each in roles.reserves for name in each[1:3]))
        used.update(roles.weights, *(ids_in(each) for each in formulas if each))
    # Case is forgiven only where it cannot mistake one of the model's ids for another.
    cases = Counter(name.lower() for name in context.values)
    folded = {name.lower(): name for name in used if cases[name.lower()] <= 1}

    def spelling(header: str) -> str | None:
        name = _plain(header)
        name = context.names.get(name) or context.names.get(name.strip("[]"), name)
        return name if name in used else folded.get(name.lower())

    return spelling


def read_trajectory(
    source: PathLike | pd.DataFrame, context: Context, sheet: str | None = None, decimal: str | None = None
) -> pd.DataFrame:
    """The columns that the analysis uses, under their ids, with time in seconds."""
    spelling, weights = _spelling(context), context.roles.weights if context.description else ("H1", "H2")
    table = _table(source, spelling, f"the columns time, {', '.join(weights[:2])}, …", sheet)
    columns = _columns(table, spelling)
    weight_columns(columns, context, table.source)
    return _frame(table, columns, "." if isinstance(source, pd.DataFrame) else decimal)


def read_any_trajectory(source: PathLike | pd.DataFrame, choose: Callable[[list[str]], list[str]]) -> pd.DataFrame:
    """`choose` picks from the names of the species."""

    def spelling(header: str) -> str | None:
        return None if matching([header], (*TIME_NAMES, "replicate")) else _plain(header)

    table = _table(source, spelling, "a time column, and a column for each species", None)
    columns = _columns(table, spelling)
    clock = [name for name in ("time", "replicate") if name in columns]
    chosen = choose([name for name in columns if name not in clock])
    return _frame(
        table, {name: columns[name] for name in (*clock, *chosen)}, "." if isinstance(source, pd.DataFrame) else None
    )


def _table(source: PathLike | pd.DataFrame, spelling: Spelling, expected: str, sheet: str | None) -> Table:
    def is_header(cells: list[str]) -> bool:
        return bool(matching(cells, TIME_NAMES)) and any(map(spelling, cells))

    layout = Layout(is_header, expected)
    if not isinstance(source, pd.DataFrame):
        return read_table(source, layout, sheet)
    table = from_frame(source)
    if not is_header(table.header):
        raise no_header(table.source, layout)
    return table


def _frame(table: Table, columns: dict[str, int], decimal: str | None) -> pd.DataFrame:
    scanned = parameter_columns(table.header, columns.values())
    lines, cells = table.take([*columns.values(), *scanned], whole_rows=True)
    lines, cells = without_separators(table, lines, cells)
    if len(lines) < 2:
        raise InputError(f"{table.source} has fewer than two rows of data.")
    by_name = dict(zip(columns, cells, strict=False))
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
        warn_of_a_scan(table, runs, dict(zip(scanned, cells[len(columns) :], strict=True)))
    return pd.concat(
        [_in_time_order(run, table, frame["time"].max()) for run in replicates_of(frame)], ignore_index=True
    )


def _columns(table: Table, spelling: Spelling) -> dict[str, int]:
    found = {
        "time": the_column(table.header, TIME_NAMES, table.source),
        "replicate": the_column(table.header, ["replicate"], table.source),
    }
    columns = {name: index for name, index in found.items() if index is not None}
    # Where COPASI exported both, a concentration comes before a particle number.
    for index, header in sorted(enumerate(table.header), key=lambda each: "ParticleNumber" in each[1]):
        name = None if index in found.values() else spelling(header)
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
