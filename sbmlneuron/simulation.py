"""Simulate an SBML file. Everything here comes from the file, so an edit made elsewhere takes effect."""

from dataclasses import replace
from decimal import Decimal
from typing import Any

import numpy as np
import pandas as pd

from .analysis.context import Context
from .analysis.fuel import warn_of_low_fuel
from .engines.dispatch import run_job
from .engines.job import Job, Replicate, Values, make_job
from .engines.replicates import replicate_seeds
from .errors import collected_warnings, require_extra, warn
from .experiment import Experiment, plan_of
from .files import PathLike
from .result import Result
from .run_settings import CLOSE_UP_POINTS, RunOptions, choose_settings, first_given
from .sbml.boli import read_schedule
from .sbml.model import parse_sbml, read_model
from .sbml.source import read_source
from .sbml.timeline import unroll
from .settings import check_run_settings
from .workers import worker_count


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

    What is left as None comes from the experiment, the archive's SED-ML or the file. An experiment's boli are drawn
    again for a new `seed` or `duration`; a file's are fixed. `force` starts a stochastic run without first estimating
    its cost.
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
    options = RunOptions(engine, method, duration, points, seed, replicates)
    if experiment:  # before the file is written, which for a large one takes a while
        plan = plan_of(experiment)
        choose_settings(options, plan.description, len(plan.network.species))
    file = model.to_sbml() if isinstance(model, Experiment) else model

    with collected_warnings() as notes:
        source = read_source(file, method or ("ssa" if engine == "numba" else None))
        root = parse_sbml(source)
        parsed = read_model(root, source.name)
        description = parsed.description
        run = choose_settings(options, description, len(parsed.species), source.request)
        for note in run.warnings:
            warn(note)
        timeline = unroll(parsed, run.duration)
        context = Context()
        if description:
            context = Context(description, description.phases, read_schedule(parsed, timeline.steps), parsed.values)
        grid = _rounded(np.linspace(run.output_start, run.duration, run.points))
        close_up = _close_up_times(context, run.duration)
        times = np.unique(np.concatenate([[0.0], grid, close_up]))
        job = replace(make_job(root, parsed, timeline, times, run.method, engine), tolerances=run.tolerances)
        del root
        runs = run_job(job, parsed, engine, replicate_seeds(run.seed, run.replicates), workers, force, progress)
        trajectory = _frame(job, runs, grid)
        if run.initial_time:
            trajectory["time"] = np.tile(_on_clock(grid, run.initial_time), len(runs))
        if description and description.model == "dcn":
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


def _rounded(times: Values) -> Values:
    """So that a grid reads 0.3, not 0.30000000000000004, and meets a bolus at 0.3. The end stays as it is."""
    return np.array([*(float(f"{time:.14g}") for time in times[:-1].tolist()), times[-1]])


def _on_clock(times: Values, start: float) -> Values:
    """`times` after `start`, added as decimals."""
    return np.array([float(Decimal(repr(start)) + Decimal(repr(time))) for time in times.tolist()])


def _close_up_times(context: Context, duration: float) -> Values:
    """A fine grid around the first biased bolus of the averaging window: B's spikes can fall between rows."""
    description, boli, phase = context.description, context.schedule, context.phase_at(duration)
    if not (description and boli):
        return np.empty(0)
    if phase and phase.name == "associative":
        return _rounded(np.linspace(0, duration, CLOSE_UP_POINTS + 1))
    leading = boli.time[boli.channel == phase.biased[0]] if phase and phase.biased else boli.time
    candidates = leading if len(leading) else boli.time
    anchor = candidates[min(int(np.searchsorted(candidates, context.window((), 0, duration)[0])), len(candidates) - 1)]
    width = min(description.protocol.close_up, duration)
    start = min(max(anchor - width / 8, 0), duration - width)
    end = min(start + width, duration)
    # The d-CN answers on two time scales, so the moments just after each bolus get points of their own.
    onsets = boli.time[(boli.time >= start) & (boli.time < end)][:10, None] + width * np.geomspace(1e-7, 1e-3, 20)
    return np.unique(_rounded(np.append(onsets[onsets < end], np.linspace(start, end, CLOSE_UP_POINTS + 1))))


def _frame(job: Job, runs: list[Replicate], times: Values) -> pd.DataFrame:
    rows = np.searchsorted(job.times, times)
    values = np.concatenate([run.rows[rows] for run in runs])
    is_whole = (
        job.method == "ssa" and np.array_equal(values, np.round(values)) and np.abs(values).max(initial=0) < 2**62
    )
    names = [f"{name}_" if name in ("time", "replicate") else name for name in job.columns]
    frame = pd.DataFrame(values.astype(np.int64) if is_whole else values, columns=names, copy=False)
    if len(runs) > 1:
        frame.insert(0, "replicate", np.repeat(np.arange(1, len(runs) + 1), len(times)))
    frame.insert(0, "time", np.tile(times, len(runs)))
    return frame
