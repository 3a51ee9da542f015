"""Run the replicates of a job, here or in worker processes, behind one progress bar."""

import tempfile
from collections.abc import Callable, Sequence
from concurrent import futures
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError, SimulationError, require_extra
from ..progress import progress_bar
from ..workers import worker_pool
from .job import Engine, Job, Replicate, Values
from .overdrafts import overdraft_error

Simulator = Callable[[], Engine]


def engine_class(name: str) -> Callable[[Job], Engine]:
    if name == "roadrunner":
        from .roadrunner import RoadRunnerEngine

        return RoadRunnerEngine
    require_extra(name)
    if name == "copasi":
        from .copasi import CopasiEngine

        return CopasiEngine
    from .numba.engine import NumbaEngine

    return NumbaEngine


def made_once(engine: str, job: Job) -> Simulator:
    """So that a pilot run and the real ones share the work of setting up."""
    return cache(lambda: engine_class(engine)(job))


def replicate_seeds(seed: int, count: int) -> list[int]:
    """All different, below 2³¹, and the same however many are asked for."""
    first = int(np.random.SeedSequence(seed).generate_state(1)[0])
    return [(first + 2_654_435_761 * index) % 2**31 for index in range(count)]


def run_replicates(
    engine: str, job: Job, seeds: Sequence[int], workers: int, show_progress: bool, simulator: Simulator | None = None
) -> list[Replicate]:
    """With `workers` at 0, the work is done in this process."""
    duration = float(job.times[-1])
    with progress_bar("Simulating", len(seeds) * duration, show_progress) as bar:
        if not workers:
            return _run((simulator or made_once(engine, job))(), job, seeds, lambda done: bar.update(done - bar.n))
        shares = [share.tolist() for share in np.array_split(seeds, workers)]
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder, worker_pool(workers) as pool:
            board = Path(folder, "progress")
            reached = np.memmap(board, float, "w+", shape=workers)
            running = [
                pool.submit(_run_in_worker, engine, job, share, board, slot) for slot, share in enumerate(shares)
            ]
            while unfinished := futures.wait(running, timeout=0.2, return_when=futures.FIRST_EXCEPTION).not_done:
                for finished in set(running) - unfinished:
                    outcome(finished, engine, job)
                bar.update(float(reached.sum()) - bar.n)
            return [run for future in running for run in outcome(future, engine, job)]


def outcome(future: "futures.Future[Any]", engine: str, job: Job) -> Any:
    try:
        return future.result()
    except futures.BrokenExecutor:
        failure = SimulationError if job.model.description else InputError
        raise failure(f"{engine} crashed on {job.model.name}, or ran out of memory.") from None


def _run_in_worker(engine: str, job: Job, seeds: Sequence[int], board: Path, slot: int) -> list[Replicate]:
    reached = np.memmap(board, float, "r+")
    return _run(engine_class(engine)(job), job, seeds, lambda done: reached.__setitem__(slot, done))


def _run(simulator: Engine, job: Job, seeds: Sequence[int], report: Callable[[float], object]) -> list[Replicate]:
    duration = float(job.times[-1])
    results: list[Replicate] = []

    def report_total(time: float) -> None:
        report(len(results) * duration + time)

    for seed in seeds:
        run = simulator.run(seed, report_total)
        _check_amounts(job, run.rows[:, : len(job.model.species)])
        results.append(run)
    return results


def _check_amounts(job: Job, amounts: Values) -> None:
    names = list(job.model.species)
    if not np.isfinite(amounts).all():
        row, column = np.argwhere(~np.isfinite(amounts))[0]
        raise SimulationError(f"The run broke down: {names[column]} is not a number at t = {job.times[row]:g} s.")
    if job.method == "ssa" and (amounts < 0).any():
        reacting = {name for each in job.model.reactions for name, change in each.changes.items() if change}
        if (negative := np.argwhere((amounts < 0) & [name in reacting for name in names])).size:
            row, column = negative[0]
            raise overdraft_error(job.model, names[column], job.times[row])
