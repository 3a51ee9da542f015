"""The files of a finished run."""

import contextlib
import json
import warnings
from dataclasses import replace
from pathlib import Path

from .._version import __version__
from ..analysis.analyse import checksum
from ..analysis.metrics import FORMAT_VERSION
from ..errors import InputError, NeuronWarning, warn
from ..experiment import Experiment, plan_of
from ..experiment_file import experiment_toml
from ..files import PathLike, check_outputs, read_bytes, write_files
from ..planning.models import ModelFile
from ..result import Result
from ..style import image_bytes
from ..tables.write import csv_text
from .archive import combine_archive
from .report import report
from .trained import NotTrainableError, trained_sbml

_ALWAYS = ("model.xml", "trajectory.csv", "metrics.json", "learning.png", "report.html", "experiment.toml")
_WHERE_POSSIBLE = ("boli.csv", "trained.xml", "output.csv", "output_replicates.csv")
RUN_FILES = (*_ALWAYS, *_WHERE_POSSIBLE)


def run_files(result: Result) -> dict[str, bytes]:
    experiment = _as_it_ran(result)
    metrics, learning = result.metrics(), image_bytes(result.plot())
    experiment_file = experiment_toml(experiment, "boli.csv")
    texts = {
        "model.xml": result.sbml,
        "trajectory.csv": csv_text(result.trajectory),
        "report.html": report(result, experiment, metrics, learning, experiment_file),
        "experiment.toml": experiment_file,
    }
    if not plan_of(experiment).description.draws_input:
        texts["boli.csv"] = plan_of(experiment).schedule.to_csv()
    if (output := result.output) is not None:
        if result.replicates > 1:
            texts["output_replicates.csv"] = csv_text(output)
            output = output[output["replicate"] == 1]
        texts["output.csv"] = csv_text(output[["time", "channel"]])
    try:
        texts["trained.xml"] = trained_sbml(result)
    except NotTrainableError as reason:
        warn(str(reason))
    files = {**{name: text.encode() for name, text in texts.items()}, "learning.png": learning}
    run = {
        "sbmlneuron": __version__,
        "model": plan_of(experiment).description.model,
        "method": result.method,
        "engine": result.engine,
        "seed": result.seed,
        "warnings": result.warnings,
        "sha256": {name: checksum(content) for name, content in files.items()},
    }
    files["metrics.json"] = (json.dumps({**metrics.to_dict(), "run": run}, indent=2, allow_nan=False) + "\n").encode()
    return {name: files[name] for name in RUN_FILES if name in files}


def _as_it_ran(result: Result) -> Experiment:
    if result._context.description is None:
        raise InputError(
            "This model has no roles, so its result can be saved only as .csv. "
            "For a run folder, make an Experiment of it with inputs and weights."
        )
    points = len(result.trajectory) // result.replicates
    with warnings.catch_warnings(action="ignore", category=NeuronWarning):  # already given once
        asked = result._experiment or Experiment(
            ModelFile("the model", result.sbml), seed=result.seed, duration=float(result.trajectory["time"].iloc[-1])
        )
        return replace(asked, method=result.method, engine=result.engine, points=points, replicates=result.replicates)


def write_run_folder(result: Result, folder: Path, inputs: list[Path]) -> None:
    files = run_files(result)
    check_outputs([folder / name for name in files], inputs)
    left_over = _recorded(folder) & set(_WHERE_POSSIBLE) - files.keys()
    write_files({folder / name: content for name, content in files.items()})
    for name in left_over:  # of an earlier run, but it would pass for this one's
        (folder / name).unlink()


def _recorded(folder: Path) -> set[str]:
    """The files that a run wrote here, and that nobody has changed since."""
    with contextlib.suppress(InputError, ValueError, KeyError, TypeError):
        sums = json.loads(read_bytes(folder / "metrics.json"))["run"]["sha256"]
        present = [name for name in _WHERE_POSSIBLE if name in sums and (folder / name).is_file()]
        return {name for name in present if checksum(read_bytes(folder / name)) == sums[name]}
    return set()


def run_archive(files: dict[str, bytes]) -> bytes:
    results = {name: content for name, content in files.items() if name != "model.xml"}
    return combine_archive(files["model.xml"].decode(), results)


def pack(folder: PathLike, archive: PathLike) -> None:
    """Put a run folder, results and all, into a COMBINE archive."""
    if Path(archive).suffix.lower() != ".omex":
        raise InputError(f"{archive}: the name of a COMBINE archive ends in .omex.")
    files = {name: read_bytes(Path(folder, name)) for name in _ALWAYS}
    try:
        record = json.loads(files["metrics.json"])
        if record["format_version"] > FORMAT_VERSION:
            raise InputError(
                f"{folder} has format version {record['format_version']}, from a newer sbmlneuron. Upgrade to use it."
            )
        sums = record["run"]["sha256"]
        files |= {name: read_bytes(Path(folder, name)) for name in _WHERE_POSSIBLE if name in sums}
        data = [name for name in ("model.xml", "trajectory.csv", "trained.xml") if name in files]
        changed = [name for name in data if checksum(files[name]) != sums[name]]
    except (json.JSONDecodeError, UnicodeDecodeError, KeyError, TypeError):
        raise InputError(f"{Path(folder, 'metrics.json')} is not the record of a run.") from None
    if changed:
        raise InputError(
            f"{Path(folder, changed[0])} has changed since the run, so model and results no longer belong together."
        )
    write_files({Path(archive): run_archive(files)})
