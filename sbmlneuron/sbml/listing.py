"""A file's species, parameters and reactions, as people read them."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from ..network import Parameter
from .boli import input_events
from .document import UNIT_NAMES, Document
from .mathml import Formula, local_name
from .model import Model
from .setting import settable


class ListedReaction(NamedTuple):
    reactants: tuple[str, ...]
    products: tuple[str, ...]
    law: Formula
    reversible: bool


def meaning_of(element: Any) -> str:
    notes = element.find("{*}notes")
    text = " ".join("".join(notes.itertext()).split()) if notes is not None else ""
    return text or (element.get("name", "") if element.get("name") != element.get("id") else "")


def list_parameters(document: Document, model: Model) -> dict[str, Parameter]:
    """Those that can be set, leaving out the counters of the input."""
    counters = input_events(model, model.description.roles.inputs)[1] if model.description else set()
    return {
        name: Parameter(
            name,
            model.values.get(name, float(each.get("value", "nan"))),
            UNIT_NAMES.get(each.get("units"), each.get("units", "")),
            meaning_of(each),
        )
        for name, each in settable(document).items()
        if local_name(each) in ("parameter", "localParameter") and name not in counters | model.assignment_rules.keys()
    }


def list_reactions(document: Document, model: Model) -> Iterator[ListedReaction]:
    def side(reaction: Any, plural: str) -> tuple[str, ...]:
        references = reaction.iterfind(f"{{*}}listOf{plural}/{{*}}speciesReference")
        return tuple(
            f"{float(each.get('stoichiometry', 1)):g} {each.get('species')}".removeprefix("1 ") for each in references
        )

    for element, read in zip(document.all("Reactions"), model.reactions, strict=True):
        yield ListedReaction(side(element, "Reactants"), side(element, "Products"), read.law, read.reversible)
