"""Run a grid of experiments, with replicates, and resume where an earlier attempt stopped."""

import contextlib
import warnings
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

import pandas as pd

from .. import limits
from ..engines.choice import numba_can_run
from ..errors import InputError, NeuronWarning, check_number, check_whole, has_extra, require_extra, warn
from ..experiment import Experiment, plan_of
from ..experiment_file import is_built_in
from ..files import PathLike, check_outputs, write_files
from ..progress import progress_bar
from ..run_settings import RunOptions, choose_settings
from ..share.save import inputs_of
from ..tables.write import csv_text
from ..workers import worker_count
from .executors import as_a_chore, run_locally, run_on_dask
from .grid import Axis, Grid, Point
from .identity import identity
from .journal import Journal
from .run_keys import digest, version_1_digest
from .sweep_result import BOOKKEEPING, WEIGHT, Sweep
from .sweep_run import Measure, Record, SweepRun

SWEEP_FILES = ("runs.jsonl", "runs.csv", "table.csv", "sweep.png")
# roadrunner spends about 3 ms on a bolus, so with fewer than this it is done before numba has compiled.
BOLI_WORTH_COMPILING_FOR = 1000
_LOADING_IN_BOLI = 40  # it also compiles the model anew for each run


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

    Args:
        experiment: What the points have in common.
        grid: For each option or parameter, its values; or labels, each with a dictionary of several changes.
        replicates: Runs at each point. Replicate r uses the experiment's seed plus r, for its boli and its noise.
        folder: Where runs are saved as they finish, so that they are not run again.
        start: The time from which weights are averaged.
        measure: Gives numbers of your own, by name, from each `Result`.
        workers: Processes to use; all cores by default.
        scheduler: The address of a Dask cluster to run on.
        force: Start each run however long it would take.
        progress: Whether to show a progress bar.

    >>> swept = sweep(Experiment("cn", duration=1), {"k_B0": [50, 100]}, replicates=2, workers=1, progress=False)
    >>> list(swept.runs["k_B0"])
    [50, 50, 100, 100]
    """
    points, cores = Grid(experiment, grid), worker_count(workers)
    first_seed = plan_of(experiment).description.seed
    seeds = range(first_seed, first_seed + check_whole("The number of replicates", replicates, 1, limits.REPLICATES))
    check_whole("The number of runs in this sweep", len(points) * len(seeds), 1, limits.SWEEP_RUNS)
    if clash := {*BOOKKEEPING, "metric", "mean", "sd", "n", "failed"} & grid.keys():
        raise InputError(f"An axis cannot be called '{clash.pop()}': the table has a column of that name.")
    if experiment.engine and experiment.engine != "roadrunner":
        require_extra(experiment.engine)
    start = None if start is None else check_number("The start of averaging", start)
    measure_identity = identity(measure)
    prepared = [_prepare(experiment, point, start, measure_identity) for point in points]
    if all(each.error for each in prepared):
        raise InputError(prepared[0].error)
    _warn_of_idle_axes(prepared)
    if (
        experiment.engine is None
        and has_extra("numba")
        and len(seeds) * sum(each.work for each in prepared) >= BOLI_WORTH_COMPILING_FOR
    ):
        prepared = [replace(each, engine="numba") if _suits_numba(experiment, each) else each for each in prepared]
    if folder is not None:
        check_outputs([Path(folder, name) for name in SWEEP_FILES], inputs_of(experiment))
    journal = Journal(None if folder is None else Path(folder, "runs.jsonl"))

    wanted = {each.key(seed): (each, seed) for each in prepared if not each.error for seed in seeds}
    if journal.records:
        _take_up_version_1(journal, wanted, experiment, start, measure)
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
    result = Sweep(tuple(grid), pd.DataFrame([_row(*record) for record in records]), _words=_axis_words(experiment))
    if folder is not None:
        as_a_chore(partial(_files_of, result, Path(folder)), write_files)
    for column, happened in (("error", "failed"), ("warnings", "gave a warning")):
        if len(said := result.runs[column][result.runs[column] != ""]):
            warn(f"{len(said)} of {len(result.runs)} runs {happened}. The first: {said.iloc[0]}")
    return result


def _files_of(result: Sweep, folder: Path) -> dict[Path, str | bytes]:
    from ..style import image_bytes

    contents: list[str | bytes] = [csv_text(result.runs), csv_text(result.table), image_bytes(result.plot())]
    return {folder / name: content for name, content in zip(SWEEP_FILES[1:], contents, strict=True)}


@dataclass(frozen=True)
class _Prepared:
    point: Point
    digest: str = ""
    engine: str = ""
    work: int = 0  # in boli
    is_built_in: bool = False
    error: str = ""

    def key(self, seed: int) -> str:
        return f"{self.digest}-{self.engine}-{seed}"


def _prepare(base: Experiment, point: Point, start: float | None, measure_identity: str) -> _Prepared:
    try:
        with warnings.catch_warnings(action="ignore", category=NeuronWarning):  # each run records its own
            experiment = Experiment(**{**point.settings(base), "seed": 0})
            key = digest(experiment, start, measure_identity)
    except InputError as error:
        return _Prepared(point, error=str(error))
    plan = plan_of(experiment)
    is_large = len(plan.species) > 20 * plan.description.channels  # each bolus then sets off far more
    work = _LOADING_IN_BOLI + max(1, plan.expected_boli) * (experiment.replicates or 1) * (30 if is_large else 1)
    return _Prepared(point, key, experiment.engine or "roadrunner", work, is_built_in(experiment))


def _suits_numba(base: Experiment, each: _Prepared) -> bool:
    if each.error or each.is_built_in:  # those need not be written out to know
        return not each.error
    with warnings.catch_warnings(action="ignore", category=NeuronWarning), contextlib.suppress(InputError):
        experiment = Experiment(**each.point.settings(base))
        plan = plan_of(experiment)
        run = choose_settings(RunOptions(method=experiment.method), plan.description, 1, plan.request)
        return numba_can_run(experiment.to_sbml(), run.method, run.duration)
    return False  # the run itself will say what is wrong


def _axis_words(experiment: Experiment) -> dict[str, str]:
    plan = plan_of(experiment)

    def with_unit(words: str, unit: str | None) -> str:
        return f"{words} ({unit})" if unit and unit != "1" else words

    unit = plan.description.unit
    return {
        **{f"{name}_learned": name for name in plan.species},
        **{
            name: with_unit(f"{each.meaning}, {name}" if 0 < len(each.meaning) < 40 else name, each.unit)
            for name, each in plan.parameters.items()
        },
        WEIGHT: with_unit(WEIGHT, unit),
    }


def _warn_of_idle_axes(prepared: list[_Prepared]) -> None:
    first: dict[str, _Prepared] = {}
    for each in prepared:
        if not each.error and (twin := first.setdefault(each.digest, each)) is not each:
            ours, theirs = each.point.labels, twin.point.labels
            said = [f"{name} = {theirs[name]} and {ours[name]}" for name in ours if ours[name] != theirs[name]]
            warn(f"The points with {', '.join(said)} are the same experiment, so their results will be too.")
            return


def _take_up_version_1(
    journal: Journal,
    wanted: Mapping[str, tuple[_Prepared, int]],
    base: Experiment,
    start: float | None,
    measure: Measure | None,
) -> None:
    taken, digests = 0, dict[str, str | None]()
    for key, (each, seed) in wanted.items():
        if key in journal.records:
            continue
        if each.digest not in digests:
            with warnings.catch_warnings(action="ignore", category=NeuronWarning):
                experiment = Experiment(**{**each.point.settings(base), "seed": 0})
                digests[each.digest] = version_1_digest(experiment, start, measure)
        engines = [base.engine] if base.engine else [each.engine, "roadrunner", "numba"]
        if stored := [old for name in engines if (old := f"{digests[each.digest]}-{name}-{seed}") in journal.records]:
            journal.records[key], taken = journal.records[stored[0]], taken + 1
    if taken:
        warn(
            f"{taken} runs were saved by a release whose 'solved' and 'settled' were more lenient. Their weights "
            "are right. To judge them anew, run the sweep in a new folder."
        )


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
