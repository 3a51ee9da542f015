"""Check that roles name things that the model has, and that can play them."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace

from .. import arithmetic
from ..errors import InputError, suggestion, warn
from ..roles import Roles


@dataclass(frozen=True)
class Ids:
    """What a model offers for each kind of role."""

    source: str
    receptive: Collection[str]  # species that an event may add to
    recorded: Collection[str]  # the columns of its trajectory
    readable: Collection[str]  # those, and its constants
    settable: Collection[str]
    by_name: Mapping[str, str] = field(default_factory=dict)  # ids, by the name that COPASI shows


def checked_roles(roles: Roles, ids: Ids, stored: Roles | None = None) -> Roles:
    """An optional role that the file stored, and that an edit has since broken, is dropped with a warning."""
    kinds = {
        "inputs": (roles.inputs, ids.receptive, "a species that boli can be added to"),
        "weights": (roles.weights, ids.recorded, "a species, nor changed by a rule"),
        "state": ([roles.state] if roles.state else [], ids.recorded, "a species, nor changed by a rule"),
        "signal": (arithmetic.ids_in(roles.signal or ""), ids.readable, "a species or a parameter"),
        "plasticity": (roles.plasticity, ids.settable, "something that can be set"),
    }
    for role, (names, known, kind) in kinds.items():
        wrong = next((name for name in names if name not in known), None)
        if wrong is None:
            continue
        fault = f"is not {kind}" if wrong in ids.readable else "is not in it"
        problem = f"{ids.source}: '{wrong}', named as {role}, {fault}."
        hint = f" That is the name of '{ids.by_name[wrong]}': give the id." if wrong in ids.by_name else ""
        hint = hint or (suggestion(wrong, known) if wrong not in ids.readable else "")
        if stored is None or getattr(stored, role) != getattr(roles, role):
            raise InputError(problem + (hint or f" It has {_some(known)}."))
        if role in ("inputs", "weights"):
            raise InputError(f"{problem}{hint} The file has changed since its roles were stored: give --{role} anew.")
        warn(f"{problem} That role is left out; --{role} gives it anew.")
        roles = replace(roles, **{role: () if role == "plasticity" else None})  # type: ignore[arg-type]
    if roles.signal and not any(name in ids.recorded for name in arithmetic.ids_in(roles.signal)):
        raise InputError(f"{ids.source}: the signal {roles.signal} is constant. Name a species, or a rule's variable.")
    return roles


def _some(names: Collection[str]) -> str:
    return ", ".join(sorted(names)[:12]) + ", …" * (len(names) > 12) or "none"
