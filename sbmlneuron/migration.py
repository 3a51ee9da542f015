"""Roles for what does not declare them: files of format version 1, and bare tables."""

import re
from collections.abc import Collection, Mapping
from dataclasses import asdict, replace
from typing import Any

from . import limits
from .errors import check_choice, check_whole
from .neurons import NEURONS, ccn, cn, dcn
from .neurons.assembly import defaults
from .neurons.neuron import Design
from .roles import Roles

_ROLES = {"cn": cn.roles, "ccn": ccn.roles, "dcn": dcn.roles}
_SIGNALS = re.compile(r"[HA]\d+|[BL]|tick|E\d*(_\d+)?", re.IGNORECASE)
_GATES = re.compile(r"(join|fork)_(si|sm|wa)(\d+.*)", re.IGNORECASE)
_SETTINGS = re.compile(
    r"Model: (?P<name>CN|c-CN|d-CN)(?P<variant>(?:, \w+ [\w-]+)*)\W+Channels, N: (?P<channels>\d+)\W+"
    r"Non-linearity, m: (?P<m>\d+).*Duration: (?P<duration>\S+) s\W+Parameters: preset (?P<preset>[\w-]+)"
    r".*Made by: sbmlneuron 0\.1\.0"
)


def upgraded_record(old: Mapping[str, Any], model: Any) -> dict[str, Any]:
    """Version 1 named its neuron instead of declaring roles. `model` is the XML, which COPASI may have rewritten."""
    neuron = NEURONS[check_choice("model", old["model"], _ROLES)]
    preset = neuron.presets[check_choice("preset", old["preset"], neuron.presets)]
    channels = range(1, check_whole("channels", old["channels"], 1, limits.CHANNELS) + 1)
    m = check_whole("m", old["m"], 1, limits.NONLINEARITY)
    values = {name: each.value for name, each in defaults(neuron, old["preset"]).items()} | old["settings"]
    roles = _ROLES[neuron.key](Design(channels=channels, m=m, variant=old["variant"], preset=preset, _values=values))
    if m == 1 and roles.threshold:  # no reaction then uses k_minus, so the file lacks it
        roles = replace(roles, threshold=roles.threshold.replace("k_minus", repr(float(values["k_minus"]))))
    initial = {
        each.get("id"): float(each.get("initialAmount") or each.get("initialConcentration") or 0)
        for each in model.iterfind("{*}listOfSpecies/{*}species")
    }
    return {
        **old,
        "name": neuron.name,
        "summary": neuron.summary,
        "citation": neuron.citation,
        "departures": neuron.departures,
        "caveats": neuron.caveats,
        "m": m,
        "roles": asdict(roles),
        "unit": "molecules" if preset.counted else "µM",
        "advice": preset.advice,
        "input": old.get("input") or ("spikes" if old["own_spikes"] else "task"),
        "input_end": old["duration"],
        "input_seed": old["seed"],
        "at_start": {
            name: bolus for name in roles.inputs if (bolus := initial.get(name, 0) - old["settings"].get(name, 0)) > 0
        },
    }


def record_from_notes(notes: str) -> dict[str, Any] | None:
    """A version 1 file that has been through Antimony has only its notes left, and they do not give the whole task."""
    found = _SETTINGS.search(" ".join(notes.split()))
    if not found:
        return None
    return {
        "format_version": 1,
        "model": next(key for key in _ROLES if NEURONS[key].name == found["name"]),
        "preset": found["preset"],
        "channels": int(found["channels"]),
        "m": int(found["m"]),
        "variant": dict(re.findall(r", (\w+) ([\w-]+)", found["variant"])),
        "settings": {},
        "input": "events",
        "duration": float(found["duration"]),
        "seed": 1,
    }


def bare_column(name: str) -> str | None:
    """Our spelling of a column that `bare_roles` can use."""
    if gate := _GATES.fullmatch(name):
        return f"{gate[1].title()}_{gate[2].upper()}{gate[3].lower()}"
    return name.upper().replace("TICK", "tick") if _SIGNALS.fullmatch(name) else None


def bare_roles(columns: Collection[str]) -> tuple[Roles, str]:
    """Roles and unit for a table with no model. The weights are H1 … HN; the rest is recognised where it can be."""
    numbers = [int(name[1:]) for name in columns if re.fullmatch(r"[HA][1-9]\d{0,3}", name)]
    channels = range(1, min(max(numbers, default=1), limits.CHANNELS) + 1)
    if "L" in columns or "Join_SI1" in columns:
        values = {each.name: each.value for each in dcn.PARAMETERS}
        design = Design(channels=channels, m=1, variant={"decay": "collectors"}, preset=dcn.LISTING, _values=values)
        return replace(dcn.roles(design), needs=(), plasticity=()), "molecules" if "tick" in columns else "µM"
    bound = {name: int(found[1]) for name in columns if (found := re.fullmatch(r"E(\d+)(?:_\d+)?", name))}
    full = [name for name, count in bound.items() if count == max(bound.values()) and count]
    receptors = [name for name in columns if re.fullmatch(r"E\d*(_\d+)?", name)]
    roles = Roles(
        [f"A{n}" for n in channels],
        [f"H{n}" for n in channels],
        state="B",
        signal=" + ".join(full) or None,
        needs=[" + ".join(receptors)] if any(name.startswith(("E0", "E_")) for name in receptors) else [],
    )
    return roles, "molecules"


# The keys of version 1 sweeps leave the network out. These are `run_keys.sample_chemistry` as it was then.
VERSION_1_CHEMISTRY: dict[tuple[str, ...], str] = {
    ("cn",): "a218379c0023182c6e8b",
    ("ccn", "chain"): "2071fea6f62fff3ed738",
    ("ccn", "hill"): "4dd50ca0ba31a062815b",
    ("dcn", "collectors", "infinite"): "1cd34b432520637841e0",
    ("dcn", "collectors", "detailed"): "aa9242c343171b1857e4",
    ("dcn", "first-order", "infinite"): "08d4e60c4160106c66dd",
    ("dcn", "first-order", "detailed"): "343358cf9e2eacd2dfda",
}
