"""Simulate an SBML file. Everything here comes from the file, so an edit made elsewhere takes effect."""

import contextlib
from collections.abc import Iterator, Mapping
from contextvars import ContextVar
from dataclasses import replace
from decimal import Decimal
from typing import Any

import numpy as np
import pandas as pd

from .analysis.context import Context, context_of
from .analysis.fuel import warn_of_low_fuel
from .engines.cost import refuse_slow_network
from .engines.dispatch import run_job
from .engines.job import Job, Replicate, Values, make_job
from .engines.replicates import replicate_seeds
from .errors import InputError, collected_warnings, require_extra, warn
from .experiment import Experiment, plan_of
from .files import PathLike
from .listening import Listener
from .planning.models import with_values
from .result import Result
from .run_settings import CLOSE_UP_POINTS, RunOptions, choose_settings, first_given
from .sbml.model import parse_sbml, read_model
from .sbml.source import RunRequest, Source, read_source
from .sbml.timeline import unroll
from .settings import check_run_settings
from .stimuli.schedule import to_digits
from .workers import worker_count

_puts_off_close_ups = ContextVar("puts_off_close_ups", default=False)


@contextlib.contextmanager
def seldom_plotted() -> Iterator[None]:
    """Results within leave out their figure's close-up if they can, and work it out should they be plotted after all.

    Only in numba, where the rows that are asked for have no effect on the run.
    """
    token = _puts_off_close_ups.set(True)
    try:
        yield
    finally:
        _puts_off_close_ups.reset(token)


def simulate(
    model: Experiment | PathLike,
    *,
    method: str | None = None,
    engine: str | None = None,
    duration: float | None = None,
    points: int | None = None,
    seed: int | None = None,
    replicates: int | None = None,
    parameters: Mapping[str, float] | None = None,
    workers: int | None = None,
    force: bool = False,
    progress: bool = True,
) -> Result:
    """Simulate an experiment, or any model just as its file has it.

    What is left as None comes from the experiment, the archive's SED-ML or the file.

    Args:
        model: An `Experiment`; SBML text; or the path of an .xml, .omex, .ant or .cps file or of a run folder.
        method: ssa (stochastic) or ode (rate equations).
        engine: roadrunner, copasi or numba.
        duration: In seconds. An experiment's boli are drawn again for it, and for a new seed; a file's are fixed.
        points: Rows of output, both ends included.
        seed: Of the chemical noise.
        replicates: The number of stochastic runs.
        parameters: Values of parameters, and initial amounts, by id.
        workers: Processes to use for the replicates; all cores by default.
        force: Start however long the run would take.
        progress: Whether to show a progress bar.

    >>> save(Experiment("cn", task="TC3", duration=2), "cn.xml")
    >>> simulate("cn.xml", method="ode", parameters={"k_B0": 40}, progress=False)
    <Result: CN on task TC3 (N = 5, m = 5); 2 s in roadrunner, by rate equations>
    """
    if not isinstance(parameters, Mapping | None):
        raise InputError(f"parameters must map names to numbers, not {parameters!r}.")
    experiment = None
    if isinstance(model, Experiment):
        changes: dict[str, Any] = {
            name: value for name, value in (("seed", seed), ("duration", duration)) if value is not None
        }
        if parameters:
            changes["parameters"] = {**model.parameters, **parameters}
            changes |= {"bolus": None, "bolus_fraction": None} if plan_of(model).description.bolus in parameters else {}
        model = experiment = replace(model, **changes) if changes else model
        method, engine = first_given(method, experiment.method), first_given(engine, experiment.engine)
        points, replicates = first_given(points, experiment.points), first_given(replicates, experiment.replicates)
    check_run_settings(method, engine, points, replicates)
    engine, workers = engine or "roadrunner", workers if workers is None else worker_count(workers)
    if engine != "roadrunner":
        require_extra(engine)
    options = RunOptions(engine, method, duration, points, seed, replicates)
    if experiment:  # before the file is written, which for a large one takes a while
        plan = plan_of(experiment)
        planned = choose_settings(options, plan.description, len(plan.species), plan.request)
        if plan.network and planned.method == "ode" and not force:
            refuse_slow_network(plan.network, plan.schedule.time[plan.schedule.time <= planned.duration], engine)

    with collected_warnings() as notes:
        if isinstance(model, Experiment):
            source = Source("the model", model.to_sbml(), plan_of(model).request or RunRequest())
        else:
            source = read_source(model, method or ("ssa" if engine == "numba" else None))
            source = with_values(source, parameters) if parameters else source
        root = parse_sbml(source)
        parsed = read_model(root, source.name)
        description = parsed.description
        run = choose_settings(options, description, len(parsed.species), source.request)
        for note in run.warnings:
            warn(note)
        if description and description.input == "none":
            warn("This model has no input, so it has nothing to answer. 'run' with --task or --spikes gives it one.")
        timeline = unroll(parsed, run.duration)
        context = context_of(parsed, run.duration, timeline)
        grid = _rounded(np.linspace(run.output_start, run.duration, run.points))
        times = np.unique(np.append(0.0, grid))
        job = replace(make_job(root, parsed, timeline, times, run.method, engine), tolerances=run.tolerances)
        del root
        listener = Listener(job, context)
        is_put_off = experiment and engine == "numba" and _puts_off_close_ups.get() and not listener.reads_rows
        close_ups = [] if is_put_off else [_close_up_times(each, run.duration) for each in context.neurons()]
        job = listener.job = replace(listener.job, times=np.unique(np.concatenate([times, *close_ups])))
        runs = run_job(job, parsed, engine, replicate_seeds(run.seed, run.replicates), workers, force, progress)
        context = replace(context, outputs=listener.outputs(runs))
        trajectory = _frame(job, runs, grid)
        if run.initial_time:
            trajectory["time"] = np.tile(_on_clock(grid, run.initial_time), len(runs))
        if description:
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
        _close_ups=None
        if is_put_off
        else tuple(_frame(job, runs[:1], each) if len(each) else None for each in close_ups),
        _experiment=experiment,
    )


def _rounded(times: Values) -> Values:
    """So that a grid reads 0.3, not 0.30000000000000004, and meets a bolus at 0.3. The end stays as it is."""
    return np.append(to_digits(times[:-1], 14), times[-1])


def _on_clock(times: Values, start: float) -> Values:
    """`times` after `start`, added as decimals."""
    return np.array([float(Decimal(repr(start)) + Decimal(repr(time))) for time in times.tolist()])


def _close_up_times(context: Context, duration: float) -> Values:
    """A fine grid around the first biased bolus of the averaging window: the state's spikes can fall between rows."""
    description, boli, phase = context.description, context.schedule, context.phase_at(duration)
    if description and description.draws_input:  # no bolus is known ahead, so it is wide enough to catch a few
        timing = description.timing
        width = min(max(timing.close_up, 3 / timing.frequency), duration)
        start = min(context.window(0, duration)[0], duration - width)
        return _rounded(np.linspace(start, min(start + width, duration), CLOSE_UP_POINTS + 1))
    if not (description and boli):
        return np.empty(0)
    if phase and phase.name == "associative":
        return _rounded(np.linspace(0, duration, CLOSE_UP_POINTS + 1))
    leading = boli.time[boli.channel == phase.biased[0]] if phase and phase.biased else boli.time
    candidates = leading if len(leading) else boli.time
    anchor = candidates[min(int(np.searchsorted(candidates, context.window(0, duration)[0])), len(candidates) - 1)]
    width = min(description.timing.close_up, duration)
    start = min(max(anchor - width / 8, 0), duration - width)
    end = min(start + width, duration)
    # A neuron may answer on two time scales, so the moments just after each bolus get points of their own.
    onsets = boli.time[(boli.time >= start) & (boli.time < end)][:10, None] + width * np.geomspace(1e-7, 1e-3, 20)
    return np.unique(_rounded(np.append(onsets[onsets < end], np.linspace(start, end, CLOSE_UP_POINTS + 1))))


def _frame(job: Job, runs: list[Replicate], times: Values) -> pd.DataFrame:
    rows = slice(None) if np.array_equal(times, job.times) else np.searchsorted(job.times, times)  # spares a copy
    values = np.concatenate([run.rows[rows] for run in runs])
    if job.method == "ssa":
        with np.errstate(invalid="ignore"):
            counts = values.astype(np.int64)
        values = counts if np.array_equal(counts, values) and counts.max(initial=0) < 2**62 else values
    names = [f"{name}_" if name in ("time", "replicate") else name for name in job.columns]
    frame = pd.DataFrame(values, columns=names, copy=False)
    if len(runs) > 1:
        frame.insert(0, "replicate", np.repeat(np.arange(1, len(runs) + 1), len(times)))
    frame.insert(0, "time", np.tile(times, len(runs)))
    return frame
