"""Freeze a neuron, and measure whether its weights change its answer."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from .. import limits
from ..analysis.context import context_of
from ..engines.choice import numba_takes
from ..engines.dispatch import check_job
from ..engines.job import make_job
from ..errors import InputError, check_number, check_whole, require_extra
from ..experiment import Experiment, plan_of
from ..files import PathLike, check_outputs, write_files
from ..neurons import NEURONS
from ..planning.models import ModelSource
from ..result import Result
from ..sbml.boli import remove_input
from ..sbml.description import Description
from ..sbml.model import read_model
from ..sbml.timeline import unroll
from ..settings import DEFAULT_SEED, check_run_settings
from ..share.trained import trained_sbml
from ..tables.write import csv_text
from ..workers import worker_count
from .answers import LISTENING, Bench, answers_to
from .recall import recall_of, table_of
from .result import Probe
from .trials import DELAY_FACTORS, choose_trials

PROBE_FILES = ("probe.csv", "probe.png")
USUAL_REPLICATES = 30


def probe(
    model: "ModelSource | Experiment | Result",
    *,
    folder: PathLike | None = None,
    pattern: Sequence[int] | None = None,
    delay: float | None = None,
    delays: Sequence[float] | None = None,
    pairs: int = 60,
    parameters: Mapping[str, float] | None = None,
    method: str | None = None,
    engine: str | None = None,
    replicates: int | None = None,
    seed: int = DEFAULT_SEED,
    workers: int | None = None,
    force: bool = False,
    progress: bool = True,
) -> Probe:
    """Freeze a neuron, and integrate its learning signal after each single bolus and each ordered pair.

    Args:
        model: A `Result` or a run folder, for what it learned. Or an `Experiment`, or anything that one takes, for
            its initial weights.
        folder: Where to write probe.csv and probe.png.
        pattern: The channels that were trained, in their order. By default those of its task, or else 1 and 2.
        delay: Between the boli of a pair, in seconds. By default that of its task.
        delays: At which the pattern's pair and a few others are also tried.
        pairs: The most ordered pairs to try. Beyond this they are sampled.
        parameters: Values of parameters, and initial amounts, by id.
        method: ode (rate equations), or ssa (stochastic), which is the default if replicates are given.
        engine: roadrunner or numba; by default numba where it can.
        replicates: Stochastic runs of each trial; 30 by default.
        seed: Of the noise, and of the sample of pairs.
        workers: Processes to use; all cores by default.
        force: Start however long it would take.
        progress: Whether to show a progress bar.

    >>> round(probe("cn", delays=[], progress=False).recall, 3)
    1.0
    """
    check_run_settings(method, engine, None, replicates)
    if engine == "copasi":
        raise InputError("A probe runs in roadrunner or numba. For COPASI, write the file with 'generate --freeze'.")
    method = method or ("ssa" if (replicates or 1) > 1 else "ode")
    replicates = (
        check_whole("The number of replicates", replicates or USUAL_REPLICATES, 2, limits.REPLICATES)
        if method == "ssa"
        else 1
    )
    check_outputs([Path(folder, name) for name in PROBE_FILES] if folder is not None else [])
    experiment = _frozen(model, parameters or {})
    description = plan_of(experiment).description
    pattern, delay = _pattern(description, pattern, delay)
    if delays is None:
        delays = [float(f"{(delay or description.timing.response / 20) * each:.9g}") for each in DELAY_FACTORS]
    delays = [check_number("A delay", each, most=1e9) for each in delays]
    seed, pairs = check_whole("The seed", seed, 0, limits.SEED), check_whole("pairs", pairs, 1, limits.SWEEP_RUNS)
    trials = choose_trials(description.channels, pattern, delay, delays, pairs, seed)

    bench = _bench(experiment, max([delay, *delays]), method, engine, seed, replicates)
    cores = worker_count(workers)
    seconds = check_job(bench.job, bench.job.model, bench.engine, replicates * len(trials.all), cores, force)
    is_worth_sharing = bench.engine != "numba" or workers is not None or seconds > 3
    answers = answers_to(bench, trials.all, cores if is_worth_sharing else 1, progress)
    recall, interval, remark = recall_of(answers, trials, delay, seed)
    how = "rate equations" if method == "ode" else f"{replicates} stochastic runs of each trial"
    notes = [f"Frozen, in {bench.engine}, by {how}.", *trials.notes, *remark]
    if not any(each.startswith("Trained") for each in description.history):
        notes.append("The weights are the model's initial ones. For what a run learned, probe its folder.")
    found = Probe(
        recall=recall,
        recall_interval=interval,
        table=table_of(answers, trials),
        pattern=pattern,
        delay=delay,
        notes=tuple(notes),
        _heading=description.title or f"{description.name} (N = {description.channels})",
        _unit=bench.context.unit,
        _labels=tuple(description.roles.labels or description.roles.inputs),
    )
    if folder is not None:
        from ..style import image_bytes

        contents: list[str | bytes] = [csv_text(found.table), image_bytes(found.plot())]
        write_files({Path(folder, name): content for name, content in zip(PROBE_FILES, contents, strict=True)})
    return found


def trained_file(model: PathLike) -> PathLike:
    """A run folder stands for what it learned."""
    if not Path(model, "model.xml").is_file():
        return model
    if not Path(model, "trained.xml").is_file():
        raise InputError(f"{model} has no trained.xml. Run it again to get one: sbmlneuron run {model} -o again")
    return Path(model, "trained.xml")


def _frozen(model: "ModelSource | Experiment | Result", parameters: Mapping[str, float]) -> Experiment:
    if isinstance(model, Result):
        model = trained_sbml(model)
    elif isinstance(model, Path) or (isinstance(model, str) and "<" not in model and model not in NEURONS):
        model = trained_file(model)
    experiment = model if isinstance(model, Experiment) else Experiment(model)
    description = plan_of(experiment).description
    if description.members:
        raise InputError("A probe tests one neuron, and this is a circuit. Run it with --freeze and --spikes instead.")
    if description.roles.signal is None:
        raise InputError(f"{description.name} declares no learning signal, so it has no answer. Give --signal.")
    if description.channels < 2:
        raise InputError(f"A probe gives pairs of boli, but {description.name} has one channel.")
    return replace(experiment, freeze=True, parameters={**experiment.parameters, **parameters})


def _pattern(
    description: Description, given: Sequence[int] | None, delay: float | None
) -> tuple[tuple[int, ...], float]:
    phase = next(iter((*description.trained_on, *description.phases[-1:])), None)
    own = phase.correlated if phase and len(phase.correlated) > 1 else (1, 2)
    pattern = tuple(check_whole("A channel of the pattern", n, 1, description.channels) for n in given or own)
    if len(set(pattern)) < max(2, len(pattern)):
        raise InputError("A pattern is two or more different channels, as in --pattern 1,2.")
    usual = phase.delay if phase else description.timing.delay
    return pattern, usual if delay is None else check_number("The delay", delay, most=1e9)


def _bench(
    experiment: Experiment, longest: float, method: str, engine: str | None, seed: int, replicates: int
) -> Bench:
    plan = plan_of(experiment)
    description, document = plan.description, plan.document()
    remove_input(document, read_model(document.root, "the model"), description)
    model = read_model(document.root, "the model")
    if (bolus := model.values.get(description.bolus)) is None:
        raise InputError(f"{description.name} does not say how large a bolus is. Give the amount, as in --bolus 10.")
    end = (1 + LISTENING) * description.timing.response + longest
    timeline, context = unroll(model, end), context_of(model, end)
    job = make_job(document.root, model, timeline, np.array([0.0, end]), method, engine or "roadrunner")
    if engine == "numba":
        require_extra(engine)
    return Bench(job, context, engine or ("numba" if numba_takes(job) else "roadrunner"), bolus, seed, replicates)
