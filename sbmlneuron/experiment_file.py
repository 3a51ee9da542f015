"""Experiments as TOML files. docs/formats.md describes the format."""

import tomllib
import warnings
from collections.abc import Collection
from dataclasses import asdict, fields
from pathlib import Path
from typing import Any

import tomli_w

from .errors import InputError, NeuronWarning, check_whole, suggestion
from .experiment import Experiment, as_tasks
from .files import PathLike, decode, read_bytes
from .recordings.read import read_spikes
from .stimuli.tasks import Task

FORMAT_VERSION = 1

SPIKE_OPTIONS = ("first_channel", "time_unit", "columns", "sheet", "decimal")
_TOP = ("title", "author")
_SECTIONS = {
    "model": ("name", "preset", "channels", "m", "activation", "decay", "semantics", "encoding"),
    "stimulus": ("task", "phases", "bolus", "bolus_fraction", "spikes", *SPIKE_OPTIONS),
    "run": ("duration", "seed", "method", "engine", "points", "replicates"),
}
_PHASE = ("task", *(field.name for field in fields(Task) if field.name != "name"))


def load_experiment(path: PathLike) -> Experiment:
    """Read an experiment file, such as the experiment.toml of a run folder."""
    return build_experiment(read_fields(path), path)


def build_experiment(given: dict[str, Any], path: PathLike | None = None) -> Experiment:
    """From the fields of an `Experiment` and the options of `read_spikes`. Errors name the file at `path`."""
    given = dict(given)
    options = {name: given.pop(name) for name in SPIKE_OPTIONS if name in given}
    try:
        if given.get("spikes") is not None:
            given["spikes"] = read_spikes(given["spikes"], **options)
        elif options:
            raise InputError(f"{next(iter(options))} describes a spike table, but none is given.")
        return Experiment(**given)
    except InputError as error:
        if path is None:
            raise
        raise InputError(f"{path}: {error}") from None


def read_fields(path: PathLike) -> dict[str, Any]:
    try:
        stored = tomllib.loads(decode(read_bytes(path), str(path), keeps_words=True))
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise InputError(f"{path} is not valid TOML: {error}.") from None
    version = stored.get("format_version")
    if isinstance(version, int) and version > FORMAT_VERSION:
        raise InputError(
            f"{path} has format version {version}, from a newer sbmlneuron; "
            f"this one reads up to {FORMAT_VERSION}. Upgrade to use it."
        )
    _check_keys(stored, ("format_version", *_TOP, *_SECTIONS, "parameters"), "at the top", path)
    if version is None:
        raise InputError(f"{path} does not give its format. Put 'format_version = {FORMAT_VERSION}' on the first line.")
    check_whole(f"{path}: format_version", version, 1, FORMAT_VERSION)

    given = {name: stored[name] for name in (*_TOP, "parameters") if name in stored}
    for section, keys in _SECTIONS.items():
        given |= _check_keys(stored.get(section, {}), keys, f"in [{section}]", path)
    if "name" not in given:
        raise InputError(f'{path} does not name its model. Add name = "cn", "ccn" or "dcn" under [model].')
    given["model"] = given.pop("name")
    if "phases" in given:
        if "task" in given or not isinstance(given["phases"], list):
            raise InputError(f"{path}: give either one task, or a [[stimulus.phases]] table for each phase.")
        phases = [_check_keys(phase, _PHASE, "in [[stimulus.phases]]", path) for phase in given.pop("phases")]
        given["task"] = [Task(phase.pop("task", "custom"), **phase) for phase in phases]
    if "spikes" in given:
        if not isinstance(given["spikes"], str):
            raise InputError(f"{path}: spikes must be the path of a spike table, in quotes.")
        given["spikes"] = Path(path).parent / Path(given["spikes"].replace("\\", "/")).expanduser()
    return given


def _check_keys(table: object, known: Collection[str], where: str, path: PathLike) -> dict[str, Any]:
    if not isinstance(table, dict):
        raise InputError(f"{path}: expected a table of keys {where}, but found {table!r}.")
    homes = {
        **dict.fromkeys(_PHASE, "under [[stimulus.phases]]"),
        **{key: f"under [{section}]" for section, keys in _SECTIONS.items() for key in keys},
        **dict.fromkeys(("format_version", *_TOP), "at the top, before any [section]"),
    }
    for key in table:
        if key not in known:
            hint = (
                f" It belongs {homes[key]}." if key in homes else suggestion(key, known) or f" Use {', '.join(known)}."
            )
            raise InputError(f"{path}: unknown key '{key}' {where}.{hint}")
    return table


def experiment_toml(experiment: Experiment, spike_file: str) -> str:
    """With every default written out. An experiment with its own spikes refers to `spike_file`."""
    with warnings.catch_warnings(action="ignore", category=NeuronWarning):  # already given once
        full = experiment.resolved()
    phases = [{"task": task.name, **asdict(task), "name": None} for task in as_tasks(full.task)]
    special = {
        "name": full.model,
        "task": None,
        "phases": [_without_none(phase) for phase in phases] or None,
        "spikes": None if full.spikes is None else spike_file,
    }
    sections = {
        section: _without_none({key: special.get(key, getattr(full, key, None)) for key in keys})
        for section, keys in _SECTIONS.items()
    }
    top = {name: getattr(full, name) for name in _TOP if getattr(full, name)}
    return tomli_w.dumps({"format_version": FORMAT_VERSION, **top, **sections, "parameters": dict(full.parameters)})


def _without_none(table: dict[str, Any]) -> dict[str, Any]:
    return {key: value.item() if hasattr(value, "item") else value for key, value in table.items() if value is not None}
