"""The HTML report of a run."""

import re
import shlex
from collections import defaultdict
from dataclasses import asdict

from ..analysis.metrics import Metrics
from ..analysis.style import image_bytes
from ..analysis.summary import findings, weight_table
from ..dsd.design import summarise
from ..experiment import Experiment, as_tasks, plan_of
from ..network import Network, Reaction
from ..neurons.dcn import GATE_FAMILIES
from ..result import Result, how_it_ran
from ..stimuli.tasks import STATISTICS
from .diagram import network_diagram
from .pages import render

_MOST_CHANNELS = 10


def report(result: Result, experiment: Experiment, metrics: Metrics, learning: bytes, experiment_file: str) -> str:
    plan = plan_of(experiment)
    network, told = plan.network, plan.description
    is_dna = told.model == "dcn"
    species = [
        [each.id, f"{each.initial:g}", each.meaning, each.structure or each.compartment]
        for each in network.species
        if _channel_of(each.id) <= _MOST_CHANNELS
    ]
    parameters = [
        [name, f"{each.value:g} {each.unit}".removesuffix(" 1"), each.meaning]
        for name, each in network.parameters.items()
    ]
    values = {
        "title": told.heading,
        "told": told,
        "metrics": metrics,
        "warnings": result.warnings,
        "asked": [*told.facts()[:-1], ("Boli", plan.schedule.summary(told.channels)), ("Run", how_it_ran(result))],
        "learning": learning,
        "weights": weight_table(metrics),
        "findings": findings(metrics),
        "diagram": image_bytes(network_diagram(network, told.m)),
        "design": summarise(network).facts() if is_dna else None,
        "channels_shown": _MOST_CHANNELS,
        "reactions": _reaction_tables(network),
        "species": [
            ["Species", f"Initial ({metrics.unit})", "Meaning", "Structure" if is_dna else "Compartment"],
            *species,
        ],
        "parameters": [["Parameter", "Value", "Meaning"], *parameters],
        "command": repeating_command(experiment),
        "experiment_file": experiment_file,
    }
    return render("report.html", values)


def _channel_of(species: str) -> int:
    """0 for what the channels share."""
    found = re.match(
        r"(?:E\d*_|h0?_|(?:Join|Fork)_[A-Z]{2}|Collector_H|waste_h|b_tiwa|tiwa|[AHIahF][A-Za-z]*|EA|fsi)(\d+)", species
    )
    return int(found[1]) if found else 0


def _group_of(step: Reaction) -> tuple[int, str]:
    channel = max(map(_channel_of, step.reactants + step.products))
    if gate := re.match(r"(?:Join|Fork)_([A-Z]{2})", step.reactants[0]):
        return channel, f"channel {channel}, {GATE_FAMILIES[gate[1]]}"
    if step.reactants[0].startswith(("Polymer", "Collector")):
        return channel, "activation polymer" if step.reactants[0].startswith("Polymer") else "garbage collection"
    return channel, f"channel {channel}" if channel else "shared by all channels"


def _reaction_tables(network: Network) -> dict[str, list[list[str]]]:
    """In groups small enough to read, with a reaction and its reverse on one row."""
    by_sides = {(step.reactants, step.products): step for step in network.reactions}
    tables: dict[str, list[list[str]]] = defaultdict(lambda: [["Reaction", "Forward", "Reverse"]])
    forward = [step for step in network.reactions if not step.reverse]
    shown = set()
    for step in sorted(forward, key=lambda step: _group_of(step)[0] or len(network.inputs) + 1):
        channel, group = _group_of(step)
        if channel <= _MOST_CHANNELS and step not in shown:
            back = by_sides.get((step.products, step.reactants)) if step.kind != "clock" else None
            shown.add(back)
            equation = step.equation.replace("->", "⇌" if back else "→").replace("nothing", "∅")
            tables[group].append(
                [equation, step.rate + " × Hill(B)" * step.hill, back.rate + " × Hill(B)" * back.hill if back else ""]
            )
    return dict(tables)


def repeating_command(experiment: Experiment) -> str:
    """In flags where those can say it all, so that the report alone is enough."""
    told, tasks = plan_of(experiment).description, as_tasks(experiment.task)
    if len(tasks) > 1 or told.own_spikes:
        return "sbmlneuron run experiment.toml -o again"
    usual = {**asdict(told.protocol.timing), "pairing": 1}
    given = {name: getattr(task, name) for task in tasks for name in STATISTICS}
    statistics = {name: value for name, value in given.items() if name not in usual or value != usual[name]}
    flags = {
        "task": told.task,
        **statistics,
        "channels": told.channels,
        "duration": told.duration,
        "seed": told.seed,
        "preset": None if told.preset == "default" and told.task != "associative" else told.preset,
        **told.variant,
        **{name: getattr(experiment, name) for name in ("encoding", "method", "engine", "points", "replicates")},
    }
    words = ["sbmlneuron", "run", told.model, "-m", str(told.m)]
    words += [word for name, value in flags.items() if value is not None for word in (f"--{name}", _flag_value(value))]
    words += [word for name, value in told.settings.items() for word in ("--set", f"{name}={_flag_value(value)}")]
    words += [f"--{name}={text}" for name, text in (("title", told.title), ("author", told.author)) if text]
    return shlex.join([*words, "-o", "again"])


def _flag_value(value: object) -> str:
    if not isinstance(value, str) and hasattr(value, "__iter__"):
        return ",".join(map(_flag_value, value))
    return str(value).removesuffix(".0")
