"""One function for each command. Results go to standard output, and everything else to standard error."""

import sys
from argparse import Namespace
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import sbmlneuron

from ..display import aligned
from ..errors import InputError
from ..files import check_outputs, write_files

if TYPE_CHECKING:
    from ..experiment import Experiment


def _wrote(what: object) -> None:
    print(f"Wrote {what}", file=sys.stderr)


def _experiment_and_inputs(options: Namespace) -> tuple["Experiment", list[Path]]:
    from ..share.save import inputs_of
    from .options import experiment_from, experiment_path

    experiment = experiment_from(options)
    return experiment, experiment_path(options) + inputs_of(experiment)


def run(options: Namespace) -> None:
    experiment, inputs = _experiment_and_inputs(options)
    from ..result import heading_of, how_it_ran
    from ..share.run_folder import RUN_FILES, write_run_folder

    folder = Path(options.output)
    check_outputs([folder / name for name in RUN_FILES], inputs)
    result = sbmlneuron.simulate(experiment, workers=options.workers, force=options.force, progress=not options.quiet)
    write_run_folder(result, folder, inputs)
    print(f"{heading_of(result)}\n{how_it_ran(result)}\n\n{result.metrics()}")
    _wrote(f"{folder}: open {folder / 'report.html'} or {folder / 'learning.png'}")


def generate(options: Namespace) -> None:
    from ..dsd.design import design_facts
    from ..experiment import plan_of
    from ..share.save import experiment_files

    experiment, inputs = _experiment_and_inputs(options)
    check_outputs([options.output], inputs)
    files = experiment_files(experiment, Path(options.output))
    check_outputs(files, inputs)
    write_files(files)
    plan = plan_of(experiment)
    print(f"{plan.description.heading}: {plan.boli_in_words()}")
    if design := design_facts(plan.network):
        print(aligned(design))
    _wrote(" and ".join(map(str, files)))


def simulate(options: Namespace) -> None:
    from ..result import heading_of, how_it_ran
    from ..share.save import inputs_of
    from .options import settings_from

    experiment = sbmlneuron.load_experiment(options.file) if options.file.lower().endswith(".toml") else None
    check_outputs([options.output], [options.file, *inputs_of(experiment)])
    if not options.output.lower().endswith(".csv"):
        raise InputError(f"{options.output}: a trajectory is written as CSV, so its name must end in .csv.")
    settings = {
        name: getattr(options, name)
        for name in ("method", "engine", "duration", "points", "seed", "replicates", "workers", "force")
    }
    settings["parameters"] = settings_from(options)
    result = sbmlneuron.simulate(experiment or Path(options.file), progress=not options.quiet, **settings)
    sbmlneuron.save(result, options.output)
    print(f"{heading_of(result)}: {how_it_ran(result)}")
    _wrote(options.output)


def analyse(options: Namespace) -> None:
    check_outputs(filter(None, [options.plot]), filter(None, [options.file, options.model]))
    settings = {name: getattr(options, name) for name in ("task", "start", "plot", "sheet", "decimal")}
    metrics = sbmlneuron.analyse(options.file, model=options.model and Path(options.model), **settings)
    print(metrics.to_json() if options.json else f"{metrics}\n", end="")


def plot(options: Namespace) -> None:
    sbmlneuron.plot(options.file, options.species, options.output, window=options.window, log=options.log)
    _wrote(options.output)


def probe(options: Namespace) -> None:
    from ..neurons import NEURONS
    from ..options import PROBE_OPTIONS
    from ..probing.probing import trained_file
    from .options import experiment_from
    from .parser import PROBED_MODEL_OPTIONS

    def given(names: Iterable[str]) -> dict[str, Any]:
        return {name: value for name in names if (value := getattr(options, name)) is not None}

    model = options.model if options.model in NEURONS else str(trained_file(options.model))
    # A file without roles gets its bolus only along with an input, which the probe then takes out again.
    task = "unbiased" if options.inputs else None
    experiment = experiment_from(
        Namespace(model=model, set=options.set, then=[], task=task, **given(PROBED_MODEL_OPTIONS))
    )
    settings = given([*PROBE_OPTIONS, "workers", "force"])
    print(sbmlneuron.probe(experiment, folder=options.output, progress=not options.quiet, **settings))
    _wrote(f"{options.output}: probe.csv has every answer, and probe.png the figure")


def verify(options: Namespace) -> int:
    settings = {name: getattr(options, name) for name in ("duration", "replicates", "workers")}
    verification = sbmlneuron.verify(Path(options.file), progress=not options.quiet, **settings)
    print(verification)
    return 0 if verification.ok else 1


def pack(options: Namespace) -> None:
    from ..share.run_folder import pack

    pack(options.folder, options.output)
    _wrote(options.output)


def parameters(options: Namespace) -> None:
    from ..neurons import NEURONS

    model = options.model
    if model.lower().endswith(".toml"):
        model = sbmlneuron.load_experiment(model).to_sbml()
    listed = sbmlneuron.parameters(model, options.preset)
    neuron = NEURONS.get(model)
    rows = [[each.name, f"{each.value:g}", each.unit, each.meaning] for each in listed]
    print(aligned([["Name", "Default" if neuron else "Value", "Unit", "Meaning"], *rows]))
    if neuron is None:
        print("\nA species' id sets its initial amount.")
        return
    print("\nA species' id sets its initial amount, as in --set H1=100. Species not covered above start at 0.\n")
    print(aligned([["Preset", "Meaning"], *([name, each.meaning] for name, each in neuron.presets.items())]))


def sweep(options: Namespace) -> int:
    from ..studies.sweeping import SWEEP_FILES
    from .options import grid_from

    replicates, options.replicates = options.replicates, None  # the sweep's own, not those within each run
    experiment, inputs = _experiment_and_inputs(options)
    check_outputs([Path(options.output, name) for name in SWEEP_FILES], inputs)
    settings = {name: getattr(options, name) for name in ("workers", "scheduler", "force")}
    settings |= {} if replicates is None else {"replicates": replicates}
    swept = sbmlneuron.sweep(
        experiment, grid_from(options), folder=options.output, progress=not options.quiet, **settings
    )
    print(swept)
    _wrote(f"{options.output}: table.csv has every metric, runs.csv every run, and sweep.png the plot")
    return 1 if swept.failed else 0


def reproduce(options: Namespace) -> None:
    from ..studies.paper import STUDIES
    from ..studies.reproduction import tally_of

    if options.list:
        print(aligned([[name, study.__doc__ or ""] for name, study in STUDIES.items()]))
        return
    settings = {name: getattr(options, name) for name in ("full", "workers", "scheduler")}
    claims = sbmlneuron.reproduce(options.studies, folder=options.output, progress=not options.quiet, **settings)
    rows = claims.to_dict("records")
    lines = [
        [row["study"], row["verdict"], f"{row['statement']} ({row['setting']})".removesuffix(" ()")] for row in rows
    ]
    print(aligned(lines), tally_of(rows), sep="\n\n")
    _wrote(Path(options.output, "scorecard.html"))
