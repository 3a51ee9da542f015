"""Analyse a table that is already on disk, or in a DataFrame."""

import hashlib
import json
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import pandas as pd

from ..errors import InputError, warn
from ..experiment import as_tasks
from ..files import PathLike, read_bytes, write_files
from ..sbml.boli import read_schedule
from ..sbml.model import parse_sbml, read_model
from ..sbml.source import read_source
from ..sbml.timeline import unroll
from ..stimuli.tasks import Task, resolve_tasks
from .context import Context, weight_columns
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
    """Measure any table with the columns time and H1 … HN.

    >>> analyse("copasi_export.txt", model="model.xml").solved

    The weights are judged against `task`, or else the task in `model`, the SBML that was simulated. The
    trajectory of a run folder finds its own model. Averaging begins at `start`. `plot` names an image to write.
    """
    if model is None and not isinstance(trajectory, pd.DataFrame):
        model = _model_of_run_folder(Path(trajectory))
    context = Context() if model is None else _context_of(model)
    frame = read_trajectory(trajectory, context, sheet, decimal)
    if task is not None:
        channels, timing = len(weight_columns(frame.columns, context)), context.protocol(frame.columns).timing
        context = replace(context, phases=resolve_tasks(as_tasks(task), channels, timing))
    end = frame["time"].max()
    if context.description and end < 0.999 * context.description.duration:
        warn(f"The trajectory ends at {end:g} s, before the model's {context.description.duration:g} s are over.")
    metrics = measure(frame, context, start)
    warn_of_low_fuel(frame, context)
    if plot is not None:
        from .figure import learning_figure
        from .style import image_bytes, image_format

        kind = image_format(Path(plot))
        write_files({Path(plot): image_bytes(learning_figure(frame, None, context, metrics), kind)})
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
        warn(f"{source.name} was not made by sbmlneuron, and does not say what its task is.")
        return Context()
    schedule = read_schedule(model, unroll(model, model.description.duration).steps)
    return Context(model.description, model.description.phases, schedule, model.values)
