"""The HTML report of a run."""

import io
import shlex
from dataclasses import asdict
from typing import Any

from PIL import Image

from ..analysis.metrics import Metrics
from ..analysis.summary import findings, weight_table
from ..dsd.design import design_facts
from ..experiment import OPTIONS, Experiment, plan_of
from ..experiment_file import is_built_in
from ..options import STATISTICS
from ..result import Result, how_it_ran
from ..sbml.description import CREDIT
from ..stimuli.tasks import as_tasks
from ..style import image_bytes
from .network_tables import MOST_CHANNELS, network_tables
from .pages import render


def report(result: Result, experiment: Experiment, metrics: Metrics, learning: bytes, experiment_file: str) -> str:
    plan = plan_of(experiment)
    network, description = plan.network, plan.description
    structures = {each.id: each.structure for each in network.species if each.structure} if network else {}
    picture = plan.neuron and plan.neuron.picture
    boli = plan.boli_in_words()
    values = {
        "title": description.heading,
        "description": description,
        "metrics": metrics,
        "warnings": result.warnings,
        "asked": [*description.facts()[:-1], ("Boli", boli), ("Run", how_it_ran(result))],
        "learning": _halves(learning),
        "measured": [
            (name, each, weight_table(each), findings(each))
            for name, each in (metrics.neurons or {"": metrics}).items()
        ],
        "diagram": image_bytes(picture(network, description.m or 1)) if picture and network else None,
        "design": design_facts(network),
        "channels_shown": MOST_CHANNELS,
        **network_tables(result.sbml, description.roles, metrics.unit, structures),
        "command": repeating_command(experiment),
        "experiment_file": experiment_file,
    }
    return render("report.html", values)


def _halves(png: bytes) -> list[bytes]:
    """Side by side they are the figure, and on a phone they stack."""
    image, halves = Image.open(io.BytesIO(png)), []
    for left in (0, image.width // 2):
        buffer = io.BytesIO()
        image.crop((left, 0, left + image.width // 2, image.height)).save(buffer, "png", compress_level=3)
        halves.append(buffer.getvalue())
    return halves


def repeating_command(experiment: Experiment) -> str:
    """In flags where those can say it all, so that the report alone is enough."""
    description, tasks = plan_of(experiment).description, as_tasks(experiment.task)
    if len(tasks) > 1 or description.own_spikes or not is_built_in(experiment):
        return "sbmlneuron run experiment.toml -o again"
    usual = {**asdict(description.timing), "pairing": 1}
    given = {name: getattr(task, name) for task in tasks for name in STATISTICS}
    is_usual_preset = description.preset == "default" and description.task != "associative"
    flags: dict[str, Any] = {
        "task": description.task,
        **{name: value for name, value in given.items() if name not in usual or value != usual[name]},
        "channels": description.channels,
        "duration": description.duration,
        "seed": description.seed,
        "preset": None if is_usual_preset else description.preset,
        **description.variant,
        **{name: getattr(experiment, name) for name, option in OPTIONS.items() if option.section == "roles"},
        **{name: getattr(experiment, name) for name in ("encoding", "method", "engine", "points", "replicates")},
    }
    frozen = description.roles.plasticity if experiment.freeze else ()
    words = ["sbmlneuron", "run", description.model, *(["-m", str(description.m)] if description.m else [])]
    words += [word for name, value in flags.items() if value is not None for word in (f"--{name}", _flag_value(value))]
    for name, value in description.settings.items():
        words += [] if name in frozen else ["--set", f"{name}={_flag_value(value)}"]
    words += ["--freeze"] * experiment.freeze
    words += [f"--{name}={text}" for name in CREDIT if (text := getattr(description, name))]
    return shlex.join([*words, "-o", "again"])


def _flag_value(value: object) -> str:
    if not isinstance(value, str) and hasattr(value, "__iter__"):
        return ",".join(map(_flag_value, value))
    return str(value).removesuffix(".0")
