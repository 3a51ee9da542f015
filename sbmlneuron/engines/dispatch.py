"""Check a job, and decide in which processes it runs."""

from collections.abc import Sequence

from ..sbml.model import Model
from ..workers import can_start_workers, worker_count
from . import cost, exactness
from .job import Job, Replicate
from .numba.laws import read_laws
from .replicates import Simulator, made_once, run_replicates


def run_job(
    job: Job, original: Model, engine: str, seeds: Sequence[int], workers: int | None, force: bool, progress: bool
) -> list[Replicate]:
    """One run for each seed. `original` is the model with all its events."""
    model, cores = job.model, min(worker_count(workers), len(seeds))
    simulator = made_once(engine, job)
    seconds = check_job(job, original, engine, len(seeds), cores, force, simulator)
    worth_sharing = cores > 1 and (workers is not None or force or seconds > 3)
    # A simulator busy in C does not hear Ctrl-C, but a worker can be killed.
    is_slow = job.is_large or seconds > 60 or (force and job.method == "ssa")
    may_block = engine == "copasi" or (engine == "roadrunner" and is_slow)
    in_workers = (worth_sharing or may_block or not _is_ours(model)) and can_start_workers()
    return run_replicates(engine, job, seeds, cores if in_workers else 0, progress, simulator)


def check_job(
    job: Job, original: Model, engine: str, runs: int, cores: int, force: bool, simulator: Simulator | None = None
) -> float:
    """Refuses or warns. Returns the processor time that stochastic runs are expected to take."""
    seconds = 0.0
    exactness.refuse_missing_laws(job.model)
    if job.method == "ode":
        exactness.warn_of_fleeting_triggers(job)
        exactness.warn_of_strict_meetings(job)
        if not force:
            cost.announce_slow_rate_equations(job, engine)
        return seconds
    exactness.refuse_what_is_not_stochastic(job, engine)
    if engine == "numba":
        read_laws(job)  # refuses what it cannot treat exactly
    if not force:
        isolated = job.is_large or not _is_ours(job.model)
        seconds = cost.expected_stochastic_seconds(
            job, engine, runs, cores, isolated, simulator or made_once(engine, job)
        )
    exactness.warn_of_stochastic_inexactness(job, original, engine)
    return seconds


def _is_ours(model: Model) -> bool:
    """Other people's SBML can crash a simulator, so it runs in a process of its own."""
    return model.description is not None and not (model.events or model.rate_rules or model.has_algebraic_rules)
