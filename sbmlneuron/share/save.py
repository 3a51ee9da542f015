"""One way to write anything: the extension picks the format."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from ..circuit import Circuit
from ..errors import InputError
from ..experiment import Experiment, plan_of
from ..experiment_file import experiment_toml, is_built_in
from ..files import PathLike, check_outputs, write_files
from ..planning.models import ModelFile
from ..stimuli.spikes import Spikes
from . import dna_formats

if TYPE_CHECKING:
    from ..result import Result


def _omex(experiment: Experiment) -> bytes:
    from .archive import combine_archive

    return combine_archive(experiment.to_sbml())


def _antimony(experiment: Experiment) -> str:
    from .antimony_format import antimony_text

    return antimony_text(plan_of(experiment))


_WRITERS: dict[str, Callable[[Experiment], str | bytes]] = {
    ".xml": Experiment.to_sbml,
    ".sbml": Experiment.to_sbml,
    ".omex": _omex,
    ".ant": _antimony,
    ".csv": lambda experiment: plan_of(experiment).fixed_boli().to_csv(),
    ".dsd": lambda experiment: dna_formats.visual_dsd(plan_of(experiment)),
    ".pil": lambda experiment: dna_formats.pil(plan_of(experiment)),
    ".fasta": lambda experiment: dna_formats.fasta(plan_of(experiment)),
}


def save(what: "Experiment | Result", path: PathLike) -> None:
    """Write an experiment or a result, all or nothing.

    Args:
        what: An `Experiment` or a `Result`.
        path: For an experiment: .xml, .omex, .ant, .toml or .csv (its boli); for DNA also .dsd, .pil or .fasta.
            For a result: a run folder, .xml (the trained neuron), .csv (the trajectory), .html or .omex.

    >>> experiment = Experiment("cn", task="FB1", duration=2)
    >>> save(experiment, "model.omex")
    >>> save(simulate(experiment, progress=False), "trained.xml")
    """
    target = Path(path)
    inputs = inputs_of(what if isinstance(what, Experiment) else what._experiment)
    if isinstance(what, Experiment):
        files = experiment_files(what, target)
    elif (content := _result_file(what, target)) is not None:
        files = {target: content}
    else:
        from .run_folder import write_run_folder

        return write_run_folder(what, target, inputs)
    check_outputs(files, inputs)
    write_files(files)


def inputs_of(experiment: Experiment | None) -> list[Path]:
    if experiment is None:
        return []
    model = experiment.model
    members = model.neurons.values() if isinstance(model, Circuit) else ()
    own = [each.path for each in (experiment.spikes, model) if isinstance(each, Spikes | ModelFile) and each.path]
    return own + [path for member in members for path in inputs_of(member)]


def experiment_files(experiment: Experiment, path: Path) -> dict[Path, str | bytes]:
    suffix = path.suffix.lower()
    if suffix == ".toml":
        boli, model = path.with_suffix(".boli.csv"), path.with_suffix(".model.xml")
        files: dict[Path, str | bytes] = {path: experiment_toml(experiment, boli.name, model.name)}
        if not is_built_in(experiment):
            return files | {model: experiment.to_sbml()}
        return files if experiment.spikes is None else files | {boli: plan_of(experiment).schedule.to_csv()}
    if suffix not in _WRITERS:
        raise InputError(
            f"{path}: the extension picks the format, and must be one of {', '.join([*_WRITERS, '.toml'])}."
        )
    return {path: _WRITERS[suffix](experiment)}


def _result_file(result: "Result", path: Path) -> str | bytes | None:
    """None if `path` names a run folder."""
    from ..tables.write import csv_text

    suffix = path.suffix.lower()
    if suffix == ".csv":
        return csv_text(result.trajectory)
    from .run_folder import run_archive, run_files
    from .trained import trained_sbml

    if suffix in (".html", ".omex"):
        return run_files(result)["report.html"] if suffix == ".html" else run_archive(run_files(result))
    if suffix in (".xml", ".sbml") and not path.is_dir():
        return trained_sbml(result)
    if suffix in (*_WRITERS, ".toml", ".png", ".json", ".xlsx") and not path.is_dir():
        raise InputError(f"{path}: a result is saved as a folder, or as .xml, .csv, .html or .omex.")
    return None
