"""Change the settings of a saved experiment, which spells out the defaults that it was made with."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

from ..experiment import VARIANTS
from ..network import BOLUS
from ..neurons import NEURONS
from ..neurons.assembly import defaults
from ..stimuli.tasks import as_tasks


def making_way(given: Mapping[str, Any], changed: Collection[str]) -> dict[str, Any]:
    """The fields of an `Experiment`, without those that would hide or contradict the `changed` ones."""
    fields = {**given, "parameters": dict(given.get("parameters", {}))}
    if {"preset", "model"} & set(changed):
        _leave_defaults_open(fields, "model" in changed)
    if {"bolus", "bolus_fraction"} & set(changed):
        fields |= {"bolus": None, "bolus_fraction": None}
        fields["parameters"].pop(BOLUS, None)
    return fields


def _leave_defaults_open(fields: dict[str, Any], of_the_model: bool) -> None:
    model, preset, stored = fields["model"], fields.get("preset") or "default", fields["parameters"]
    if not isinstance(model, str) or model not in NEURONS:
        return
    neuron = NEURONS[model]
    usual, timing = {name: each.value for name, each in defaults(neuron, preset).items()}, neuron.presets[preset].timing
    if len(usual.keys() & stored.keys()) < len(usual) // 2:
        return  # a few values were chosen on purpose, even if they equal the defaults
    fields["parameters"] = {name: value for name, value in stored.items() if value != usual.get(name)}
    method = "ssa" if neuron.presets[preset].counted else "ode"
    spelled = {"bolus": usual[BOLUS], "duration": timing.duration, "points": timing.points, "method": method}
    if of_the_model:
        spelled |= {
            "preset": "default",
            **{name: neuron.variants[name][0] for name in VARIANTS if name in neuron.variants},
        }
        if neuron.m and fields.get("m") in (1, *neuron.m):
            fields["m"] = None
    fields |= {name: None for name, value in spelled.items() if fields.get(name) == value}
    statistics = ("frequency", "delay", "jitter")
    fields["task"] = [
        replace(task, **{name: None for name in statistics if getattr(task, name) == getattr(timing, name)})  # type: ignore[arg-type]
        for task in as_tasks(fields.get("task"))
    ] or None
