"""A description as a file stores it: JSON in an annotation, and a packed copy in the notes.

Antimony drops annotations and rewrites notes as Markdown, so the copy has only letters and digits.
"""

import base64
import json
import re
import textwrap
import zlib
from collections.abc import Mapping
from dataclasses import asdict, fields
from typing import Any

from .. import migration
from ..errors import InputError, check_choice, check_number, check_whole
from ..limits import NONLINEARITY, SEED
from ..roles import Roles, Timing
from ..stimuli.tasks import Phase
from .description import CREDIT, INPUT_KINDS, Description

NAMESPACE = "urn:sbmlneuron:experiment"
FORMAT_VERSION = 2
COPY_BEGINS = "A copy of the roles, for tools that drop annotations. Keep it. sbmlneuron record:"
_COPY = re.compile(r"sbmlneuron\s+record:([\sA-Z2-7]*)(end)?")
_MOST_BYTES = 50_000_000
# Stored only where there are any.
_RARE = ("caveats", "recorded_units", "input_reactions", "input_counters", *CREDIT[2:])
_TEXTS = ("version", "model", "name", "summary", "citation", "preset", "unit", "advice", "bolus", *CREDIT)


def to_json(description: Description) -> str:
    def stored(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        return {name: value for name, value in pairs if value or name not in _RARE}

    return json.dumps({"format_version": FORMAT_VERSION, **asdict(description, dict_factory=stored)})


def packed_copy(description: Description) -> str:
    letters = base64.b32encode(zlib.compress(to_json(description).encode(), 9)).decode().rstrip("=")
    return f"{COPY_BEGINS} {' '.join(textwrap.wrap(letters, 64))} end"


def read_description(root: Any, name: str) -> Description | None:
    model = root.find("{*}model")
    annotation, notes = model.find(f"{{*}}annotation/{{{NAMESPACE}}}experiment"), model.find("{*}notes")
    words = "" if notes is None else " ".join(notes.itertext())
    try:
        if annotation is not None:
            stored = json.loads(annotation.text or "")
        elif copy := _COPY.search(words):
            stored = json.loads(_unpacked(copy[1]))
        elif (stored := migration.record_from_notes(words)) is None:
            return None
        version = stored["format_version"]
        if version <= FORMAT_VERSION:
            return _checked(migration.upgraded_record(stored, model) if version == 1 else stored)
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError, zlib.error) as error:
        place = "annotation" if annotation is not None else "record, in the notes,"
        raise InputError(f"{name}: its sbmlneuron {place} is damaged ({error}). Mend or remove it.") from None
    raise InputError(f"{name} has format version {version}, from a newer sbmlneuron. Upgrade to read it.")


def _unpacked(text: str) -> bytes:
    letters = "".join(text.split())
    return zlib.decompressobj().decompress(base64.b32decode(letters + "=" * (-len(letters) % 8)), _MOST_BYTES)


def _checked(stored: Mapping[str, Any]) -> Description:
    given = {each.name: stored[each.name] for each in fields(Description) if each.name in stored}
    roles = given["roles"] = Roles(**{**given["roles"], "timing": Timing(**given["roles"].get("timing", {}))})
    for name in ("phases", "expected", "trained_on"):
        if given.get(name) is not None:
            given[name] = tuple(_phase(each, len(roles.inputs)) for each in given[name])
    given |= {
        name: tuple(given.get(name, ()))
        for name in ("departures", "caveats", "history", "recorded_units", "input_reactions")
    }
    given |= {name: check_whole(name, given[name], 0, SEED) for name in ("seed", "input_seed") if name in given}
    given["members"] = tuple(map(_checked, given.get("members", ())))
    description = Description(**given)
    texts = (*(getattr(description, name) for name in _TEXTS), *description.departures, *description.history)
    texts += (*description.recorded_units, *description.input_reactions, *description.input_counters.values())
    texts += description.caveats
    if wrong := [each for each in texts if not isinstance(each, str)]:
        raise ValueError(f"{wrong[0]!r} should be text")
    check_choice("input", description.input, INPUT_KINDS)
    check_number("duration", description.duration, positive=True)
    for amount in (description.input_end, *description.at_start.values()):
        check_number("An amount or time of the input", amount)
    if description.m is not None:
        check_whole("m", description.m, 1, NONLINEARITY)
    description.facts()  # fails on values of the wrong type
    return description


def _phase(stored: Mapping[str, Any], channels: int) -> Phase:
    frequencies = tuple(check_number("A frequency", each) for each in stored["frequencies"])
    correlated = tuple(check_whole("A correlated channel", each, 1, channels) for each in stored["correlated"])
    if len(frequencies) != channels:
        raise ValueError(f"a task has {len(frequencies)} frequencies for {channels} channels")
    return Phase(**{**stored, "frequencies": frequencies, "correlated": correlated})
