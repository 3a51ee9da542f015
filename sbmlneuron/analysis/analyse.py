"""Analyse a table that is already on disk, or in a DataFrame."""

import hashlib
import io
import json
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import pandas as pd

from ..errors import InputError, warn
from ..files import PathLike, read_bytes
from ..sbml.model import parse_sbml, read_model
from ..sbml.source import read_source
from ..stimuli.tasks import Task, as_tasks, resolve_tasks
from .context import Context, context_of
from .fuel import warn_of_low_fuel
from .measuring import measure
from .metrics import Metrics
from .output import Output, outputs_in
from .trajectory import read_trajectory


def analyse(
    trajectory: PathLike | pd.DataFrame,
    *,
    task: str | Task | Sequence[str | Task] | None = None,
    model: PathLike | None = None,
    start: float | None = None,
    plot: PathLike | None = None,
    sheet: str | None = None,
    decimal: str | None = None,
) -> Metrics:
    """Measure the weights in a table: ours, or an export from another simulator.

    Args:
        trajectory: A run folder, a file or a DataFrame. Without a model, its weights are the columns H1 … HN.
        task: What to judge the weights against, if not the model's own task.
        model: The model that was simulated, which has the roles. The trajectory of a run folder finds its own.
        start: The time from which weights are averaged.
        plot: An image to write the learning figure to.
        sheet: Of a workbook that holds several tables.
        decimal: "." or ",", where 1,234 could mean two things.

    >>> save(simulate(Experiment("cn", task="FB1", duration=2), progress=False), "out")
    >>> analyse("out/trajectory.csv", model="out/model.xml").task
    'FB1'
    """
    outputs: tuple[Output | None, ...] = ()
    if not isinstance(trajectory, pd.DataFrame):
        trajectory = Path(trajectory, "trajectory.csv") if Path(trajectory).is_dir() else Path(trajectory)
        if record := _record_beside(trajectory):
            outputs = () if model else _outputs_of(trajectory.parent, record)
            model = model or trajectory.parent / "model.xml"
    context = Context() if model is None else replace(_context_of(model), outputs=outputs)
    frame = read_trajectory(trajectory, context, sheet, decimal)
    context = context.of_table(frame.columns)
    if task is not None:
        if context.description and context.description.members:
            raise InputError("Each neuron of a circuit has its own task, so --task cannot replace them.")
        context = replace(context, phases=resolve_tasks(as_tasks(task), len(context.roles.weights), context.timing))
    end = frame["time"].max()
    if context.description and end < 0.999 * context.description.duration:
        warn(f"The trajectory ends at {end:g} s, before the model's {context.description.duration:g} s are over.")
    metrics = measure(frame, context, start)
    warn_of_low_fuel(frame, context)
    if plot is not None:
        from ..style import write_figure
        from .figure import learning_figure

        write_figure(learning_figure(frame, None, context, metrics), plot)
    return metrics


def checksum(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _record_beside(trajectory: Path) -> dict[str, Any] | None:
    """That of a run folder, but only if it says that this trajectory and the folder's model belong together."""
    try:
        record = json.loads(read_bytes(trajectory.parent / "metrics.json"))
        files = {"trajectory.csv": trajectory, "model.xml": trajectory.parent / "model.xml"}
        is_whole = all(record["run"]["sha256"][name] == checksum(read_bytes(path)) for name, path in files.items())
        return dict(record) if is_whole else None
    except (InputError, ValueError, KeyError, TypeError):
        return None


def _outputs_of(folder: Path, record: dict[str, Any]) -> tuple[Output | None, ...]:
    sums = record["run"]["sha256"]
    name = "output_replicates.csv" if "output_replicates.csv" in sums else "output.csv"
    if not (folder / name).is_file() or checksum(content := read_bytes(folder / name)) != sums.get(name):
        return ()
    levels = [each.get("output_level") for each in (record.get("neurons") or {"": record}).values()]
    return outputs_in(pd.read_csv(io.BytesIO(content)), levels, record["replicates"])


def _context_of(path: PathLike) -> Context:
    source = read_source(path)
    model = read_model(parse_sbml(source), source.name)
    if model.description is None:
        warn(f"{source.name} has no roles, and does not say what its task is.")
        return Context()
    return context_of(model, model.description.duration)
