"""Simulate an SBML file. Everything here comes from the file, so an edit made elsewhere takes effect."""

from dataclasses import dataclass, replace
from typing import Any, TypeVar

import numpy as np
import pandas as pd

from . import limits
from .analysis.context import Context
from .analysis.fuel import warn_of_low_fuel
from .engines.dispatch import run_job
from .engines.job import Job, Values, make_job
from .engines.replicates import replicate_seeds
from .errors import InputError, check_number, check_whole, collected_warnings, require_extra, warn
from .experiment import Experiment, plan_of
from .files import PathLike
from .result import Result
from .sbml.boli import read_schedule
from .sbml.description import Description
from .sbml.model import parse_sbml, read_model
from .sbml.source import read_source
from .sbml.timeline import unroll
from .settings import DEFAULT_SEED, check_run_settings
from .workers import worker_count

Value = TypeVar("Value")

ASSOCIATION_REPLICATES = 30  # one run's answer to one probe is too noisy to judge
CLOSE_UP_POINTS = 1200


def simulate(
    model: Experiment | PathLike,
    *,
    method: str | None = None,
    engine: str | None = None,
    duration: float | None = None,
    points: int | None = None,
    seed: int | None = None,
    replicates: int | None = None,
    workers: int | None = None,
    force: bool = False,
    progress: bool = True,
) -> Result:
    """Simulate an experiment, SBML text, an SBML file or a COMBINE archive.

    >>> simulate(Experiment("cn", task="TC3"), replicates=4).metrics()
    >>> simulate("edited_in_copasi.xml", method="ode")

    What is left as None comes from the experiment or the file. An experiment's boli are drawn again for a new
    `seed` or `duration`; a file's are fixed. `force` starts a stochastic run without first estimating its cost.
    """
    experiment = None
    if isinstance(model, Experiment):
        redrawn: dict[str, Any] = {
            name: value for name, value in (("seed", seed), ("duration", duration)) if value is not None
        }
        model = experiment = replace(model, **redrawn) if redrawn else model
        method, engine = first_given(method, experiment.method), first_given(engine, experiment.engine)
        points, replicates = first_given(points, experiment.points), first_given(replicates, experiment.replicates)
    check_run_settings(method, engine, points, replicates)
    engine, workers = engine or "roadrunner", workers if workers is None else worker_count(workers)
    if engine != "roadrunner":
        require_extra(engine)
    if experiment:  # before the file is written, which for a large one takes a while
        plan = plan_of(experiment)
        choose_settings(
            plan.description, len(plan.network.species), engine, method, duration, points, seed, replicates, quiet=True
        )
    source = read_source(model.to_sbml() if isinstance(model, Experiment) else model)

    with collected_warnings() as notes:
        root = parse_sbml(source)
        whole = read_model(root, source.name)
        duration = first_given(duration, None if whole.description else source.duration)
        run = choose_settings(whole.description, len(whole.species), engine, method, duration, points, seed, replicates)
        timeline = unroll(whole, run.duration)
        told = whole.description
        context = Context(told, told.phases, read_schedule(whole, timeline.steps), whole.values) if told else Context()
        grid, close_up = _rounded(np.linspace(0, run.duration, run.points)), _close_up_times(context, run.duration)
        job = make_job(root, whole, timeline, np.union1d(grid, close_up), run.method, engine)
        del root
        runs = run_job(job, whole, engine, replicate_seeds(run.seed, run.replicates), workers, force, progress)
        trajectory = _frame(job, runs, grid)
        if told and told.model == "dcn":
            warn_of_low_fuel(trajectory, context)

    return Result(
        trajectory=trajectory,
        sbml=source.text,
        method=run.method,
        engine=engine,
        seed=run.seed,
        replicates=run.replicates,
        warnings=(*(plan_of(experiment).warnings if experiment else ()), *notes),
        _context=context,
        _close_up=_frame(job, runs[:1], close_up) if len(close_up) else None,
        _experiment=experiment,
    )


@dataclass(frozen=True)
class RunSettings:
    method: str
    duration: float
    points: int
    seed: int
    replicates: int


def first_given(*choices: Value | None) -> Value | None:
    return next((choice for choice in choices if choice is not None), None)


def choose_settings(
    told: Description | None,
    columns: int,
    engine: str,
    method: str | None,
    duration: float | None,
    points: int | None,
    seed: int | None,
    replicates: int | None,
    quiet: bool = False,
) -> RunSettings:
    method = method or ("ssa" if engine == "numba" else told.protocol.method if told else "ode")
    notes = []
    if duration is None and not told:
        notes.append("This model does not say how long to run, so it runs for 100 time units. Set --duration.")
    duration = check_number(
        "The duration", first_given(duration, told.duration if told else 100), positive=True, most=1e12
    )
    if told and duration > told.duration and not told.own_spikes:
        notes.append(
            f"The model's input ends at {told.duration:g} s. For the rest of the {duration:g} s the weights only decay."
        )
    if method == "ode" and (replicates or 1) > 1:
        notes.append("Rate equations give the same result every time, so they are run once.")
    associative = told is not None and told.task == "associative"
    replicates = 1 if method == "ode" else int(replicates or (ASSOCIATION_REPLICATES if associative else 1))
    points = int(points or (1441 if associative else told.protocol.points if told else 1001))
    rows = points * replicates
    if rows > limits.OUTPUT_ROWS or (rows + CLOSE_UP_POINTS * replicates) * columns > limits.OUTPUT_VALUES:
        raise InputError(
            f"{rows:,} rows of {columns:,} species are beyond the limit of {limits.OUTPUT_ROWS:,} rows or "
            f"{limits.OUTPUT_VALUES:,} values. Lower --points or --replicates."
        )
    for note in () if quiet else notes:
        warn(note)
    seed = check_whole("The seed", first_given(seed, told.seed if told else DEFAULT_SEED), 0, limits.SEED)
    return RunSettings(method, duration, points, seed, replicates)


def _rounded(times: Values) -> Values:
    """So that a grid reads 0.3, not 0.30000000000000004, and meets a bolus at 0.3. The end stays as it is."""
    return np.array([*(float(f"{time:.14g}") for time in times[:-1].tolist()), times[-1]])


def _close_up_times(context: Context, duration: float) -> Values:
    """A fine grid around the first biased bolus of the averaging window: B's spikes can fall between rows."""
    told, boli, phase = context.description, context.schedule, context.phase_at(duration)
    if not (told and boli):
        return np.empty(0)
    if phase and phase.name == "associative":
        return _rounded(np.linspace(0, duration, CLOSE_UP_POINTS + 1))
    leading = boli.time[boli.channel == phase.biased[0]] if phase and phase.biased else boli.time
    candidates = leading if len(leading) else boli.time
    anchor = candidates[min(int(np.searchsorted(candidates, context.window((), 0, duration)[0])), len(candidates) - 1)]
    width = min(told.protocol.close_up, duration)
    start = min(max(anchor - width / 8, 0), duration - width)
    end = min(start + width, duration)
    # The d-CN answers on two time scales, so the moments just after each bolus get points of their own.
    onsets = boli.time[(boli.time >= start) & (boli.time < end)][:10, None] + width * np.geomspace(1e-7, 1e-3, 20)
    return np.unique(_rounded(np.append(onsets[onsets < end], np.linspace(start, end, CLOSE_UP_POINTS + 1))))


def _frame(job: Job, runs: list[Values], times: Values) -> pd.DataFrame:
    rows = np.searchsorted(job.times, times)
    values = np.concatenate([run[rows] for run in runs])
    is_whole = (
        job.method == "ssa" and np.array_equal(values, np.round(values)) and np.abs(values).max(initial=0) < 2**62
    )
    names = [f"{name}_" if name in ("time", "replicate") else name for name in job.columns]
    frame = pd.DataFrame(values.astype(np.int64) if is_whole else values, columns=names, copy=False)
    if len(runs) > 1:
        frame.insert(0, "replicate", np.repeat(np.arange(1, len(runs) + 1), len(times)))
    frame.insert(0, "time", np.tile(times, len(runs)))
    return frame
