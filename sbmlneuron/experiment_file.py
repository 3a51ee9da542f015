"""Experiments as TOML files. docs/formats.md describes the format."""

import tomllib
import warnings
from collections.abc import Collection
from dataclasses import asdict, fields
from pathlib import Path
from typing import Any

import tomli_w

from .circuit import Circuit, Coupling
from .errors import InputError, NeuronWarning, check_whole, suggestion
from .experiment import OPTIONS, Experiment, plan_of
from .files import PathLike, decode, read_bytes
from .neurons import NEURONS
from .options import SPIKE_OPTIONS
from .pasting import fence_hint, stray_character_hint
from .recordings.read import read_spikes
from .stimuli.tasks import Task, as_tasks

FORMAT_VERSION = 2
_TOML_WORDS = r"""(?s:"{3}.*?"{3}|'{3}.*?'{3})|"(?:\\.|[^"\\\n])*"|'[^'\n]*'|#.*"""  # strings and comments


def _keys_of(section: str) -> list[str]:
    return [name for name, option in OPTIONS.items() if option.section == section]


_TOP = _keys_of("")
_SECTIONS = {
    "model": ["name", *_keys_of("model")],
    "roles": _keys_of("roles"),
    "stimulus": ["phases", *_keys_of("stimulus"), *SPIKE_OPTIONS],
    "run": _keys_of("run"),
}
_PHASE = ("task", *(field.name for field in fields(Task) if field.name != "name"))
_NEURON = (*_SECTIONS["model"], *_SECTIONS["roles"], *_SECTIONS["stimulus"], "duration", "seed", "parameters", "expect")
_COUPLING = tuple(field.name for field in fields(Coupling))


def load_experiment(path: PathLike) -> Experiment:
    """Read an experiment file, such as the experiment.toml of a run folder.

    Args:
        path: Of the file. Paths inside it count from its folder.

    >>> save(Experiment("cn", task="FB2", duration=5), "fb2.toml")
    >>> load_experiment("fb2.toml").duration
    5.0
    """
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
    text = decode(read_bytes(path), str(path), keeps_words=True)
    try:
        stored = tomllib.loads(text)
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        hint = fence_hint(text) or stray_character_hint(text, _TOML_WORDS)
        raise InputError(f"{path} is not valid TOML: {error}.{hint}") from None
    version = stored.get("format_version")
    if isinstance(version, int) and version > FORMAT_VERSION:
        raise InputError(
            f"{path} has format version {version}, from a newer sbmlneuron; "
            f"this one reads up to {FORMAT_VERSION}. Upgrade to use it."
        )
    _check_keys(stored, ("format_version", *_TOP, *_SECTIONS, "parameters", "neurons", "couplings"), "at the top", path)
    if version is None:
        raise InputError(f"{path} does not give its format. Put 'format_version = {FORMAT_VERSION}' on the first line.")
    check_whole(f"{path}: format_version", version, 1, FORMAT_VERSION)

    given = {name: stored[name] for name in (*_TOP, "parameters") if name in stored}
    for section, keys in _SECTIONS.items():
        given |= _check_keys(stored.get(section, {}), keys, f"in [{section}]", path)
    if stored.keys() & {"neurons", "couplings"}:
        if "name" in given:
            raise InputError(f"{path}: give either one name under [model], or a circuit's [neurons.NAME] tables.")
        given["name"] = _circuit(stored.get("neurons"), stored.get("couplings", []), path)
    return _as_fields(given, "under [model]", path)


def _as_fields(given: dict[str, Any], where: str, path: PathLike) -> dict[str, Any]:
    def beside(name: str) -> Path:
        return Path(path).parent / Path(name.replace("\\", "/")).expanduser()

    if "name" not in given:
        raise InputError(f'{path} does not name its model. Add name = "cn", or the path of a model file, {where}.')
    model = given.pop("name")
    is_path = isinstance(model, str) and model not in NEURONS and (set(model) & set("./\\") or beside(model).exists())
    given["model"] = beside(model) if is_path else model
    if not isinstance(given.get("parameters", {}), dict):
        raise InputError(f"{path}: parameters must be a [parameters] table.")
    if "phases" in given:
        if "task" in given or not isinstance(given["phases"], list):
            raise InputError(f"{path}: give either one task, or a [[stimulus.phases]] table for each phase.")
        phases = [_check_keys(phase, _PHASE, "in [[stimulus.phases]]", path) for phase in given.pop("phases")]
        given["task"] = [Task(phase.pop("task", "custom"), **phase) for phase in phases]
    if "spikes" in given:
        if not isinstance(given["spikes"], str):
            raise InputError(f"{path}: spikes must be the path of a spike table or a recording, in quotes.")
        given["spikes"] = beside(given["spikes"])
    return given


def _circuit(neurons: object, couplings: object, path: PathLike) -> Circuit:
    if not isinstance(neurons, dict) or not isinstance(couplings, list):
        raise InputError(f"{path}: a circuit has a [neurons.NAME] table for each neuron, and [[couplings]] tables.")
    members, expect = {}, {}
    for name, table in neurons.items():
        given = _check_keys(table, _NEURON, f"in [neurons.{name}]", path)
        if "expect" in given:
            expect[name] = given.pop("expect")
        members[name] = build_experiment(_as_fields(given, f"under [neurons.{name}]", path), f"{path}, neuron {name}")
    for coupling in couplings:
        if missing := [
            key for key in _COUPLING if key not in _check_keys(coupling, _COUPLING, "in [[couplings]]", path)
        ]:
            raise InputError(f"{path}: a coupling lacks its {missing[0]}.")
    try:
        return Circuit(members, [Coupling(**each) for each in couplings], expect=expect)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def _check_keys(table: object, known: Collection[str], where: str, path: PathLike) -> dict[str, Any]:
    if not isinstance(table, dict):
        raise InputError(f"{path}: expected a table of keys {where}, but found {table!r}.")
    homes = {
        **dict.fromkeys(_PHASE, "in a table of phases, such as [[stimulus.phases]]"),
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


def is_built_in(experiment: Experiment) -> bool:
    """If not, an experiment file needs the model beside it."""
    return isinstance(experiment.model, str)


def experiment_toml(experiment: Experiment, spike_file: str, model_file: str = "model.xml") -> str:
    """With every default written out. It refers to `spike_file` or `model_file` where it needs one."""
    with warnings.catch_warnings(action="ignore", category=NeuronWarning):  # already given once
        full = experiment.resolved()
    phases = [_without_none({"task": task.name, **asdict(task), "name": None}) for task in as_tasks(full.task)]
    values: dict[str, Any] = {name: getattr(full, name) for name in OPTIONS}
    values |= {"name": full.model, "task": None, "phases": phases or None, "freeze": full.freeze or None}
    values |= {"spikes": None if full.spikes is None else spike_file, "parameters": dict(full.parameters)}
    values["labels"] = plan_of(experiment).description.recorded_units or None
    if full.freeze:  # so that the file can be thawed
        plan = plan_of(experiment)
        values["parameters"] = {n: v for n, v in full.parameters.items() if n not in plan.description.roles.plasticity}
    if not is_built_in(full):
        # The model holds all else. A task is named again so that another seed or duration draws it anew.
        drawn = ("phases", "encoding") if full.spikes is None else ()
        values = {name: values[name] for name in (*_TOP, *_SECTIONS["run"], *drawn)} | {"name": model_file}
    sections = {name: _without_none({key: values.get(key) for key in keys}) for name, keys in _SECTIONS.items()}
    # Version 1 is enough for most, and earlier releases can then read the file.
    is_plain = is_built_in(full) and not sections["roles"] and not full.freeze and not values["labels"]
    is_plain = is_plain and full.encoding != "reactions" and not any(values[name] for name in _TOP[2:])
    tables = {name: table for name, table in {**sections, "parameters": values.get("parameters")}.items() if table}
    top = {name: values[name] for name in _TOP if values[name]}
    return tomli_w.dumps({"format_version": 1 if is_plain else FORMAT_VERSION, **top, **tables})


def _without_none(table: dict[str, Any]) -> dict[str, Any]:
    return {key: value.item() if hasattr(value, "item") else value for key, value in table.items() if value is not None}
