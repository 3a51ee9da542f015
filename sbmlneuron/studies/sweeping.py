"""Run a grid of experiments, with replicates, and resume where an earlier attempt stopped."""

import contextlib
import hashlib
import inspect
import json
import warnings
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import pandas as pd

from .. import limits
from ..errors import InputError, NeuronWarning, check_number, check_whole, has_extra, require_extra, warn
from ..experiment import Experiment, plan_of
from ..experiment_file import experiment_toml
from ..files import PathLike, check_outputs, write_files
from ..progress import progress_bar
from ..share.save import inputs_of
from ..tables.write import csv_text
from ..workers import worker_count
from .executors import run_locally, run_on_dask
from .grid import Axis, Grid, Point
from .journal import Journal
from .sweep_result import BOOKKEEPING, Sweep
from .sweep_run import Measure, Record, SweepRun

SWEEP_FILES = ("runs.jsonl", "runs.csv", "table.csv", "sweep.png")
# roadrunner spends about 3 ms on a bolus, so with fewer than this it is done before numba has compiled.
BOLI_WORTH_COMPILING_FOR = 1000
# Part of each saved run's key. Raise it only in a release that corrects results, so that those are run again.
RESULTS_UNCHANGED_SINCE = "0.1.0"


def sweep(
    experiment: Experiment,
    grid: Mapping[str, Axis],
    *,
    replicates: int = 5,
    folder: PathLike | None = None,
    start: float | None = None,
    measure: Measure | None = None,
    workers: int | None = None,
    scheduler: str | None = None,
    force: bool = False,
    progress: bool = True,
) -> Sweep:
    """Run `experiment` at every combination of the values in `grid`.

    >>> sweep(Experiment("cn", task="TC2"), {"m": [1, 3, 5], "k_B0": [50, 100]}, folder="sweep").table

    Replicate r uses the experiment's seed plus r, for its boli and its noise, at every point alike. With `folder`,
    runs are saved as they finish and are not run again. `measure` adds numbers of your own from each `Result`.
    """
    points, cores = Grid(experiment, grid), worker_count(workers)
    seeds = range(
        experiment.seed, experiment.seed + check_whole("The number of replicates", replicates, 1, limits.REPLICATES)
    )
    check_whole("The number of runs in this sweep", len(points) * len(seeds), 1, limits.SWEEP_RUNS)
    if clash := {*BOOKKEEPING, "metric", "mean", "sd", "n", "failed"} & grid.keys():
        raise InputError(f"An axis cannot be called '{clash.pop()}': the table has a column of that name.")
    if experiment.engine and experiment.engine != "roadrunner":
        require_extra(experiment.engine)
    start = None if start is None else check_number("The start of averaging", start)
    prepared = [_prepare(experiment, point, [start, _identity(measure)]) for point in points]
    if all(each.error for each in prepared):
        raise InputError(prepared[0].error)
    if (
        experiment.engine is None
        and has_extra("numba")
        and len(seeds) * sum(each.stochastic_boli for each in prepared) >= BOLI_WORTH_COMPILING_FOR
    ):
        prepared = [replace(each, engine="numba") if each.stochastic_boli else each for each in prepared]
    if folder is not None:
        check_outputs([Path(folder, name) for name in SWEEP_FILES], inputs_of(experiment))
    journal = Journal(None if folder is None else Path(folder, "runs.jsonl"))

    wanted = {each.key(seed): (each, seed) for each in prepared if not each.error for seed in seeds}
    missing = [key for key in wanted if key not in journal.records]

    def runs() -> Iterator[SweepRun]:
        for key in missing:
            each, seed = wanted[key]
            yield SweepRun(
                key, {**each.point.settings(experiment), "seed": seed, "engine": each.engine}, start, measure, force
            )

    if missing:
        finished = run_on_dask(runs(), scheduler) if scheduler else run_locally(runs(), min(cores, len(missing)))
        with (
            contextlib.closing(finished),
            progress_bar("Sweeping", len(wanted), progress, True, len(wanted) - len(missing)) as bar,
        ):
            for run, record in finished:
                journal.add(run.key, record)
                bar.update()

    records = [
        (each.point, seed, {"error": each.error} if each.error else journal.records[each.key(seed)])
        for each in prepared
        for seed in seeds
    ]
    result = Sweep(tuple(grid), pd.DataFrame([_row(*record) for record in records]))
    if folder is not None:
        from ..analysis.style import image_bytes

        contents: list[str | bytes] = [csv_text(result.runs), csv_text(result.table), image_bytes(result.plot())]
        write_files({Path(folder, name): content for name, content in zip(SWEEP_FILES[1:], contents, strict=True)})
    for column, happened in (("error", "failed"), ("warnings", "gave a warning")):
        if len(said := result.runs[column][result.runs[column] != ""]):
            warn(f"{len(said)} of {len(result.runs)} runs {happened}. The first: {said.iloc[0]}")
    return result


@dataclass(frozen=True)
class _Prepared:
    point: Point
    digest: str = ""  # of all that decides a run's numbers, but for its seed and engine
    engine: str = ""
    stochastic_boli: int = 0
    error: str = ""

    def key(self, seed: int) -> str:
        return f"{self.digest}-{self.engine}-{seed}"


def _prepare(base: Experiment, point: Point, analysis: list[Any]) -> _Prepared:
    try:
        with warnings.catch_warnings(action="ignore", category=NeuronWarning):  # each run records its own
            experiment = Experiment(**{**point.settings(base), "seed": 0})
    except InputError as error:
        return _Prepared(point, error=str(error))
    plan = plan_of(experiment)
    boli = plan.schedule.to_csv() if plan.description.own_spikes else ""
    digest = hashlib.sha256(
        json.dumps([RESULTS_UNCHANGED_SINCE, experiment_toml(experiment, ""), boli, analysis]).encode()
    ).hexdigest()[:20]
    is_stochastic = (experiment.method or plan.description.protocol.method) == "ssa"
    weight = max(1, len(plan.schedule)) * (experiment.replicates or 1) * (30 if plan.description.model == "dcn" else 1)
    return _Prepared(point, digest, experiment.engine or "roadrunner", weight * is_stochastic)


def _identity(measure: Measure | None) -> str:
    """So that an edited measure is run again."""
    if measure is None:
        return ""
    try:
        return inspect.getsource(measure) + repr(
            [measure.__defaults__, *(cell.cell_contents for cell in measure.__closure__ or ())]
        )
    except (OSError, TypeError, AttributeError):
        return repr(measure)  # holds an address, so such a sweep is never resumed with stale numbers


def _row(point: Point, seed: int, record: Record) -> dict[str, Any]:
    # A varied initial weight, H1, has the name of the learned one.
    values = {
        f"{name}_learned" if name in point.labels else name: value for name, value in record.get("values", {}).items()
    }
    notes = {
        "engine": record.get("engine", ""),
        "error": record.get("error", ""),
        "warnings": " ".join(record.get("warnings", [])),
    }
    return {
        **point.labels,
        "seed": seed,
        **notes,
        **{name: float("nan") if value is None else value for name, value in values.items()},
    }
