"""The commands and their options."""

import argparse
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NoReturn

from .._version import __version__
from ..errors import suggestion
from ..experiment import GENERATOR_OPTIONS, OPTIONS
from ..options import PROBE_OPTIONS, SPIKE_OPTIONS, STATISTICS, TABLE_OPTIONS, Option, number, words

_MODEL_FILES = ".xml, .omex, .ant, .cps or a run folder"
_MODELS = f"cn, ccn, dcn or fd; a model ({_MODEL_FILES}); or an experiment file (.toml)"
_SPAN = ("duration", "seed")
PROBED_MODEL_OPTIONS = (*GENERATOR_OPTIONS, "bolus", "inputs", "weights", "signal", "plasticity")


class _Parser(argparse.ArgumentParser):
    def __init__(self, **settings: Any) -> None:
        # Without abbreviations, a new option cannot break an old command.
        super().__init__(allow_abbrev=False, **settings)

    def error(self, message: str) -> NoReturn:
        self.exit(
            2, f"error: {message.rstrip('.?')}{'?' if message.endswith('?') else '.'} See '{self.prog} --help'.\n"
        )

    def parse_known_args(self, args: Any = None, namespace: Any = None) -> Any:  # type: ignore[override]
        options, extra = super().parse_known_args(args, namespace)
        if extra:
            flags = [flag for action in self._actions for flag in action.option_strings]
            self.error(f"unknown argument '{extra[0]}'.{suggestion(extra[0], flags)}")
        return options, extra


class _HelpAll(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: Any) -> None:  # type: ignore[override]
        for action in parser._actions:
            action.help = getattr(action, "expert_help", action.help)
        parser.print_help()
        parser.exit()


def _for_experts(action: argparse.Action) -> None:
    vars(action).update(expert_help=action.help, help=argparse.SUPPRESS)


def assignment(text: str) -> tuple[str, str]:
    name, _, value = text.partition("=")
    if not (name.strip() and value.strip()):
        raise argparse.ArgumentTypeError(f"expected NAME=VALUE, not '{text}'")
    return name.strip(), value.strip()


def _add(group: Any, options: Mapping[str, Option], show_all: bool = False) -> None:
    for name, option in options.items():
        flag = f"-{name}" if len(name) == 1 else f"--{name.replace('_', '-')}"
        how: dict[str, Any] = {"action": "store_true", "default": None}
        if option.convert is not bool:
            how = {"type": option.convert, "choices": option.choices, "metavar": option.metavar, "nargs": option.count}
        action = group.add_argument(flag, *option.also, help=option.help, **how)
        if not (option.basic or show_all):
            _for_experts(action)


def _section(name: str) -> dict[str, Option]:
    return {key: option for key, option in OPTIONS.items() if option.section == name}


def _add_settings(group: Any) -> None:
    purpose = "a parameter or an initial amount"
    group.add_argument("--set", type=assignment, action="append", default=[], metavar="NAME=VALUE", help=purpose)


def _add_model_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("model", metavar="MODEL", help=_MODELS)
    parser.add_argument("--help-all", action=_HelpAll, nargs=0, help="show every option")
    neuron, stimulus = parser.add_argument_group("neuron"), parser.add_argument_group("input")
    _add(neuron, _section("model"))
    _add_settings(neuron)
    _add(stimulus, _section("stimulus") | STATISTICS)
    purpose = "switch to another task part-way"
    _for_experts(
        stimulus.add_argument("--then", nargs=2, action="append", default=[], metavar=("TIME", "TASK"), help=purpose)
    )
    _add(parser.add_argument_group("your own spikes"), SPIKE_OPTIONS)
    _add(parser.add_argument_group("your own neuron"), _section("roles"))
    _add(parser.add_argument_group("the file"), _section(""))


def _add_machine_options(group: Any, show_all: bool = True) -> None:
    workers = group.add_argument("--workers", type=number, metavar="W", help="processes to use (default: all cores)")
    group.add_argument("--quiet", action="store_true", help="no progress bar")
    if not show_all:
        _for_experts(workers)


def _add_run_options(parser: argparse.ArgumentParser, show_all: bool = False) -> None:
    group = parser.add_argument_group("run")
    _add(group, _section("run"), show_all)
    force = group.add_argument("--force", action="store_true", help="start a run however long it would take")
    _add_machine_options(group, show_all)
    if not show_all:
        _for_experts(force)


def make_parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="sbmlneuron",
        description="Chemical neurons that learn without a teacher, as SBML.",
        epilog="Start with: sbmlneuron run cn --task TC3 -o out",
    )
    parser.add_argument("--version", action="version", version=f"sbmlneuron {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(
        name: str, purpose: str, output: tuple[str, str] | None = None, aliases: tuple[str, ...] = ()
    ) -> argparse.ArgumentParser:
        added = commands.add_parser(
            name, help=purpose, description=purpose[0].upper() + purpose[1:] + ".", aliases=aliases
        )
        if output:
            added.add_argument("-o", "--output", required=True, metavar=output[0], help=output[1])
        return added

    run = command("run", "write a model, simulate it, and report what it learned", ("DIR", "the run folder"))
    _add_model_options(run)
    _add_run_options(run)

    generate = command(
        "generate",
        "write a model",
        ("FILE", ".xml, .omex, .ant, .toml, .csv (the boli); for dcn also .dsd, .pil, .fasta"),
    )
    _add_model_options(generate)
    _add(generate.add_argument_group("run"), {name: OPTIONS[name] for name in _SPAN})

    simulate = command("simulate", "simulate any model, just as its file has it", ("FILE.csv", "the trajectory"))
    simulate.add_argument("file", metavar="FILE", help=f"{_MODEL_FILES}; or an experiment file (.toml)")
    _add_settings(simulate)
    _add_run_options(simulate, show_all=True)

    analyse = command("analyse", "measure the weights in a trajectory", aliases=("analyze",))
    analyse.add_argument("file", metavar="FILE.csv", help="ours, a run folder, or another simulator's export")
    analyse.add_argument("--json", action="store_true", help="print the metrics as JSON")
    analyse.add_argument("--task", help="what to judge the weights against")
    analyse.add_argument("--model", metavar="FILE", help="the SBML that was simulated, which holds the task")
    analyse.add_argument("--start", type=number, metavar="T", help="average the weights from this time on")
    analyse.add_argument("--plot", metavar="IMAGE", help="draw the learning, as .png, .svg or .pdf")
    _add(analyse, TABLE_OPTIONS, show_all=True)

    plot = command("plot", "draw species against time", ("IMAGE", ".png, .svg or .pdf"))
    plot.add_argument("file", metavar="FILE.csv", help="a trajectory from any simulator, or a run folder")
    plot.add_argument("--species", type=words, metavar="ID,…", help="* and ? match several (default: all that change)")
    plot.add_argument("--window", type=number, nargs=2, metavar=("START", "END"), help="show only this stretch")
    plot.add_argument("--log", action="store_true", help="amounts on a logarithmic axis")

    probe = command("probe", "freeze a neuron, and measure its answer to single boli and to pairs")
    probe.add_argument("model", metavar="MODEL", help="a run folder or its trained.xml; or any other model")
    probe.add_argument(
        "-o", "--output", default="probe", metavar="DIR", help="for probe.csv and probe.png (default: probe)"
    )
    probe.add_argument("--help-all", action=_HelpAll, nargs=0, help="show every option")
    _add_settings(probe)
    _add(probe, PROBE_OPTIONS)
    _add(probe, {name: replace(OPTIONS[name], basic=False) for name in PROBED_MODEL_OPTIONS})
    _for_experts(probe.add_argument("--force", action="store_true", help="start however long it would take"))
    _add_machine_options(probe, show_all=False)

    verify = command("verify", "check that roadrunner, tellurium and COPASI get our answer from a file")
    verify.add_argument("file", metavar="FILE", help=_MODEL_FILES)
    verify.add_argument("--duration", type=number, metavar="T", help="check only the first T seconds")
    verify.add_argument(
        "--replicates",
        type=number,
        default=8,
        metavar="R",
        help="stochastic runs in each tool (default: 8; 0 for none)",
    )
    _add_machine_options(verify)

    pack = command("pack", "put a run folder, with its results, into an archive", ("FILE.omex", "the archive"))
    pack.add_argument("folder", metavar="DIR")

    parameters = command("parameters", "list what --set can change")
    parameters.add_argument("model", metavar="MODEL", help=_MODELS)
    parameters.add_argument("--preset", default="default", metavar="NAME")

    sweep = command("sweep", "run a grid of experiments; the same command resumes it", ("DIR", "the sweep folder"))
    sweep.add_argument(
        "--vary",
        type=assignment,
        action="append",
        required=True,
        metavar="NAME=A,B,…",
        help="an option or a parameter, and its values",
    )
    _add_model_options(sweep)
    _add_run_options(sweep)

    reproduce = command("reproduce", "test the paper's claims, and write a scorecard")
    reproduce.add_argument(
        "studies", nargs="*", metavar="STUDY", help="names, or beginnings such as 'dcn' (default: all)"
    )
    reproduce.add_argument("-o", "--output", default="reproduction", metavar="DIR", help="default: reproduction")
    mode = reproduce.add_mutually_exclusive_group()
    mode.add_argument(
        "--quick",
        dest="full",
        action="store_false",
        default=False,
        help="about four minutes on two cores (the default)",
    )
    mode.add_argument("--full", action="store_true", help="the paper's durations and repetitions")
    reproduce.add_argument("--list", action="store_true", help="list the studies, and stop")
    _add_machine_options(reproduce)
    for each in (sweep, reproduce):
        each.add_argument("--scheduler", metavar="ADDRESS", help="of a Dask cluster to run on")
    return parser
