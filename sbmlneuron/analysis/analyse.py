"""Analyse a table that is already on disk, or in a DataFrame."""

import hashlib
import json
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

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
    if not isinstance(trajectory, pd.DataFrame):
        trajectory = Path(trajectory, "trajectory.csv") if Path(trajectory).is_dir() else Path(trajectory)
        model = model or _model_of_run_folder(trajectory)
    context = Context() if model is None else _context_of(model)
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


def _model_of_run_folder(trajectory: Path) -> Path | None:
    """The model beside a trajectory, but only if the folder's record says that the two belong together."""
    try:
        recorded = json.loads(read_bytes(trajectory.parent / "metrics.json"))["run"]["sha256"]
        model = trajectory.parent / "model.xml"
        files = {"trajectory.csv": trajectory, "model.xml": model}
        return model if all(recorded[name] == checksum(read_bytes(path)) for name, path in files.items()) else None
    except (InputError, ValueError, KeyError, TypeError):
        return None


def _context_of(path: PathLike) -> Context:
    source = read_source(path)
    model = read_model(parse_sbml(source), source.name)
    if model.description is None:
        warn(f"{source.name} has no roles, and does not say what its task is.")
        return Context()
    return context_of(model, model.description.duration)
