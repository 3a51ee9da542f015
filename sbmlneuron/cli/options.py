"""From flags, and an experiment file that they override, to an experiment."""

import sys
from argparse import Namespace
from dataclasses import fields, replace
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..experiment import Experiment
from ..experiment_file import build_experiment, read_fields
from ..options import SPIKE_OPTIONS, STATISTICS, number, words
from ..planning.models import as_model, usual_tasks
from ..planning.overriding import making_way
from ..stimuli.tasks import Task, as_tasks


def to_number(what: str, text: str) -> float:
    try:
        return number(text)
    except ValueError:
        raise InputError(f"{what} must be a number, not '{text}'.") from None


def settings_from(options: Namespace) -> dict[str, float]:
    return {name: to_number(name, value) for name, value in options.set}


def experiment_path(options: Namespace) -> list[Path]:
    """The experiment file, if one stands in place of a model."""
    return [Path(options.model)] if options.model.lower().endswith(".toml") else []


def experiment_from(options: Namespace) -> Experiment:
    file = next(iter(experiment_path(options)), None)
    given = read_fields(file) if file else {"model": options.model}
    names = [field.name for field in fields(Experiment) if field.name not in ("model", "parameters")]
    flags = {name: value for name in (*names, *SPIKE_OPTIONS) if (value := getattr(options, name, None)) is not None}
    settings = settings_from(options)
    statistics = {name: value for name in STATISTICS if (value := getattr(options, name, None)) is not None}
    if flags.keys() & {"task", "spikes"}:
        given = {name: value for name, value in given.items() if name not in ("task", "spikes", *SPIKE_OPTIONS)}
    changed = [name for name, value in (flags | settings).items() if name != "preset" or value != given.get(name)]
    given = making_way(given, changed) | flags
    given["parameters"] = {**given.get("parameters", {}), **settings}
    if statistics or options.then:
        given["task"] = _tasks(given, statistics, options.then)

    experiment = build_experiment(given, file)
    if experiment.spikes is not None:
        print(f"Read {given['spikes']}: {experiment.spikes!r}", file=sys.stderr)
    return experiment


def _tasks(given: dict[str, Any], statistics: dict[str, Any], switches: list[list[str]]) -> list[Task]:
    tasks = as_tasks(given.get("task"))
    if not tasks and given.get("spikes") is not None:
        raise InputError(f"--{next(iter(statistics), 'then')} shapes generated input, and cannot change a spike table.")
    if not tasks:
        is_custom = statistics.keys() & {"frequencies", "correlated"}
        tasks = [Task("custom")] if is_custom else usual_tasks(as_model(given["model"]))
    tasks += [Task(name, start=to_number("The time after --then", time)) for time, name in switches]
    return [replace(task, **statistics) for task in tasks]


def grid_from(options: Namespace) -> dict[str, list[Any]]:
    def value(text: str) -> Any:
        try:
            return [number(each) for each in text.split(":")] if ":" in text else number(text)
        except ValueError:
            return text

    grid = {name.replace("-", "_"): [value(each) for each in words(values)] for name, values in options.vary}
    if len(grid) < len(options.vary):
        raise InputError("--vary names the same setting twice. Give all its values at once, as NAME=A,B,…")
    return grid
