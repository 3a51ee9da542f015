"""Put several models side by side in one flat model, each with its ids prefixed."""

from collections import Counter
from collections.abc import Mapping
from typing import Any

from lxml import etree

from ..errors import InputError
from .document import UNIT_NAMES, Document
from .mathml import MATHML, local_name
from .miriam import RDF

_LISTS = (
    *("FunctionDefinitions", "UnitDefinitions", "Compartments", "Species", "Parameters"),
    *("InitialAssignments", "Rules", "Constraints", "Reactions", "Events"),
)
_NAMES_AN_ID = ("id", "compartment", "species", "variable", "symbol", "metaid")
_NAMES_A_UNIT = ("units", "substanceUnits")


def side_by_side(parts: Mapping[str, Document]) -> Document:
    """`parts` are used up. The first gives the model's units."""
    namespace = max(etree.QName(each.root).namespace for each in parts.values())
    whole = Document.empty("circuit", namespace)
    for name, part in parts.items():
        if part.model.xpath(".//@conversionFactor"):
            raise InputError(f"Neuron {name} has conversion factors, which a circuit cannot keep apart.")
        _add_prefix(part, f"{name}_")
    first = next(iter(parts.values())).model
    whole.model.attrib.update({name: value for name, value in first.attrib.items() if name.endswith("Units")})
    # Joined as text: lxml takes very long to move the tables of the boli between documents.
    lists = "".join(_joined(plural, parts, namespace) for plural in _LISTS)
    whole.model.text = "@"
    whole = Document.parse(etree.tostring(whole.root, encoding="unicode").replace("@", lists))
    ids = Counter(each.get("id") for plural in _LISTS if plural != "UnitDefinitions" for each in whole.all(plural))
    if twice := [name for name, count in ids.items() if name and count > 1]:
        raise InputError(f"Two neurons of the circuit would share the id '{twice[0]}'. Rename one of the neurons.")
    return whole


def _joined(plural: str, parts: Mapping[str, Document], namespace: str) -> str:
    texts = {}
    for part in parts.values():
        own = etree.QName(part.root).namespace
        for each in part.all(plural):
            if own != namespace:
                each.attrib.pop("fast", None)  # gone from Version 2
            text = etree.tostring(each, encoding="unicode", with_tail=False).replace(own, namespace)
            texts[each.get("id") if plural == "UnitDefinitions" else object()] = text
    return f"<listOf{plural}>{''.join(texts.values())}</listOf{plural}>" if texts else ""


def _add_prefix(document: Document, prefix: str) -> None:
    own_units = {each.get("id") for each in document.all("UnitDefinitions")} - UNIT_NAMES.keys()
    core = etree.QName(document.root).namespace
    for element in document.model.iter(f"{{{core}}}*"):
        _prefix_attributes(element, prefix, own_units)
    for name in document.model.iter(f"{{{MATHML}}}ci"):
        name.text = f" {prefix}{name.text.strip()} "
    for number in document.model.iter(f"{{{MATHML}}}cn") if own_units else ():
        if (unit := number.get(f"{{{core}}}units")) in own_units:
            number.set(f"{{{core}}}units", prefix + unit)
    for subject in document.model.iter(f"{{{RDF}}}Description"):
        if (about := subject.get(f"{{{RDF}}}about", "")).startswith("#"):
            subject.set(f"{{{RDF}}}about", f"#{prefix}{about[1:]}")


def _prefix_attributes(element: Any, prefix: str, own_units: set[str]) -> None:
    is_unit = local_name(element) == "unitDefinition"
    for key, value in element.attrib.items():
        if key in _NAMES_A_UNIT or key.endswith("Units") or (is_unit and key == "id"):
            element.set(key, prefix + value if value in own_units else value)
        elif key in _NAMES_AN_ID or (key == "name" and not is_unit):  # COPASI tells things apart by name
            element.set(key, prefix + value)
