"""Apply the changes that SED-ML makes to a model's XML."""

import math
import re
from collections.abc import Callable
from typing import Any

from lxml import etree

from ..errors import InputError
from . import mathml
from .mathml import MATHML, local_name
from .sed_settings import is_number

_VALUE_ATTRIBUTES = {
    "parameter": ("value",),
    "localParameter": ("value",),
    "compartment": ("size",),
    "speciesReference": ("stoichiometry",),
    "species": ("initialConcentration", "initialAmount"),
}
# A string, a function or axis, an operator, or (captured) the name of an element or attribute.
_XPATH_WORD = re.compile(
    r"""'[^']*'|"[^"]*"|[\w.-]++\s*(?:\(|::)|(?<=[\s\])'"])(?:and|or|div|mod)\b|\d[\w.]*"""
    r"""|(?:[^\W\d][\w.-]*:)?([^\W\d][\w.-]*|\*)"""
)


def apply_change(root: Any, change: Any, model_named: Callable[[str | None], Any], where: str) -> list[str]:
    """Change `root` in place, and return warnings. `model_named` gives the XML that a modelReference means."""
    kind, target = local_name(change), change.get("target", "")
    where = f"{where}: the {kind} of {target}"
    if kind in ("changeAttribute", "computeChange"):
        value = _computed(change, model_named, where) if kind == "computeChange" else change.get("newValue")
        if value is None:
            raise InputError(f"{where} has no newValue.")
        elements, attribute = _select(root, target, where)
        return [note for element in elements for note in _set(element, attribute, value, where)]
    if kind not in ("addXML", "changeXML", "removeXML"):
        raise InputError(f"{where} is a kind of change that cannot be followed.")
    new = change.findall("{*}newXML/*")
    if kind != "removeXML" and not new:
        raise InputError(f"{where} has no newXML.")
    elements, attribute = _select(root, target, where)
    for element in elements:
        parent = element.getparent()
        if kind == "removeXML" and attribute:
            del element.attrib[_existing(element, attribute, where)]
        elif attribute or (parent is None and kind != "addXML"):
            raise InputError(f"{where} cannot be followed: its target must be an element within the model.")
        elif kind == "addXML":
            for each in new:
                _graft(element, each)
        else:
            for each in new:
                element.addprevious(_graft(parent, each))
            parent.remove(element)
    return []


def drop_empty_lists(root: Any) -> None:
    """Before Level 3 Version 2, a list that a change has emptied is invalid."""
    for each in list(root.iter(f"{{{etree.QName(root).namespace or ''}}}*")):
        if local_name(each).startswith("listOf") and not len(each):
            each.getparent().remove(each)


def shift_clock(root: Any, start: float, where: str) -> None:
    """Make the model read `start` when a simulator's clock reads 0."""
    if root.xpath("//@*[local-name()='timeConversionFactor']"):
        raise InputError(f"{where}: an initialTime of {start:g} cannot be followed where submodels rescale time.")
    for symbol in list(root.iter(f"{{{MATHML}}}csymbol")):
        if symbol.get("definitionURL", "").strip().endswith("/time"):
            total = etree.SubElement(symbol.getparent(), f"{{{MATHML}}}apply")
            symbol.addprevious(total)
            etree.SubElement(total, f"{{{MATHML}}}plus")
            total.append(symbol)
            etree.SubElement(total, f"{{{MATHML}}}cn").text = repr(start)


def _select(root: Any, target: str, where: str) -> tuple[list[Any], str | None]:
    """The elements that an XPath means, and the attribute that it ends in.

    Tools bind prefixes to the wrong level of SBML, or not at all, so names are matched without their namespaces.
    """

    def without_namespace(word: re.Match[str]) -> str:
        return word[0] if not word[1] else "*" if word[1] == "*" else f"*[local-name()='{word[1]}']"

    ending = re.search(r"/\s*(?:@|attribute::)(?:[\w.-]+:)?([\w.-]+)\s*$", target)
    path = target[: ending.start()] if ending else target
    try:
        found = root.getroottree().xpath(_XPATH_WORD.sub(without_namespace, path))
    except etree.XPathError:
        raise InputError(f"{where} cannot be followed: that is not a valid XPath.") from None
    if not isinstance(found, list) or not found or not all(map(etree.iselement, found)):
        raise InputError(f"{where} matches no element of the model.")
    return found, ending[1] if ending else None


def _existing(element: Any, attribute: str, where: str) -> str:
    for key in (attribute, *element.attrib):
        if key in element.attrib and key.rpartition("}")[2] == attribute:
            return str(key)
    raise InputError(f"{where} matches nothing: that <{local_name(element)}> has no attribute '{attribute}'.")


def _value_attribute(element: Any, where: str) -> str:
    """The attribute that holds what the element's id means in a formula."""
    if local_name(element) not in _VALUE_ATTRIBUTES:
        raise InputError(f"{where} cannot be followed: a <{local_name(element)}> has no value.")
    is_amount = element.get("hasOnlySubstanceUnits", "").strip() in ("true", "1")
    return "initialAmount" if is_amount else _VALUE_ATTRIBUTES[local_name(element)][0]


def _overruled_by(element: Any) -> str | None:
    if local_name(element.getparent().getparent()) == "kineticLaw":  # a local name hides the model's
        return None
    model = next(element.iterancestors("{*}model", "{*}modelDefinition"), element)
    for path, key in (("InitialAssignments/*", "symbol"), ("Rules/{*}assignmentRule", "variable")):
        for setter in model.iterfind(f"{{*}}listOf{path}"):
            if element.get("id") and setter.get(key) == element.get("id"):
                return local_name(setter)
    return None


def _set(element: Any, attribute: str | None, value: str, where: str) -> list[str]:
    attribute = attribute or _value_attribute(element, where)
    alternatives = _VALUE_ATTRIBUTES.get(local_name(element), ())
    if attribute not in alternatives:
        element.set(_existing(element, attribute, where), value)
        return []
    if not is_number(value) and value.strip() not in ("INF", "-INF"):
        raise InputError(f"{where} must give a number, not {value!r}.")
    for other in set(alternatives) - {attribute}:  # a species has an amount or a concentration, never both
        element.attrib.pop(other, None)
    element.set(attribute, value.strip())
    setter = _overruled_by(element)
    return [f"{where} has no effect, because an {setter} sets {element.get('id')}."] if setter else []


def _get(root: Any, target: str, where: str) -> float:
    (element, *others), attribute = _select(root, target, where)
    if others:
        raise InputError(f"{where} matches {len(others) + 1} elements, but must match one.")
    if attribute:
        return float(element.get(_existing(element, attribute, where)))
    wanted = _value_attribute(element, where)
    if setter := _overruled_by(element):
        raise InputError(f"{where} cannot be followed, because an {setter} sets {element.get('id')}.")
    if local_name(element) != "species" or wanted in element.attrib:
        return float(element.get(_existing(element, wanted, where)))
    size = _get(root, f"/sbml/model/listOfCompartments/compartment[@id='{element.get('compartment')}']", where)
    if wanted == "initialAmount":
        return float(element.get("initialConcentration")) * size
    return float(element.get("initialAmount")) / size


def _computed(change: Any, model_named: Callable[[str | None], Any], where: str) -> str:
    try:
        values = {each.get("id"): float(each.get("value")) for each in change.iterfind("{*}listOfParameters/*")}
        for variable in change.iterfind("{*}listOfVariables/*"):
            what = f"{where}: its variable '{variable.get('id')}'"
            if not variable.get("target") or any(map(variable.get, ("symbol", "term", "taskReference"))):
                raise InputError(f"{what} cannot be followed: only values that stand in a model can.")
            values[variable.get("id")] = _get(model_named(variable.get("modelReference")), variable.get("target"), what)
        formula = mathml.parse(change.find("{*}math"))
        if unknown := sorted(mathml.symbols(formula) - values.keys()):
            raise InputError(f"{where} cannot be followed: it uses '{unknown[0].lstrip('#')}'.")
        value = mathml.evaluate(formula, values)
    except InputError:
        raise
    except (ValueError, TypeError, KeyError, IndexError, AttributeError, ZeroDivisionError):
        raise InputError(f"{where} cannot be worked out: a number or its math is missing or malformed.") from None
    if not math.isfinite(value):
        raise InputError(f"{where} gives {value}.")
    return repr(value)


def _graft(parent: Any, new: Any) -> Any:
    """Append a copy of `new`. XML that is pasted into SED-ML takes SED-ML's namespace, but means its new parent's."""
    own, inherited = etree.QName(new).namespace, etree.QName(parent).namespace
    if not own or re.search(r"sed-ml\.org|sbml/level\d(/version\d(/core)?)?$", own):
        own = MATHML if local_name(new) == "math" else inherited
    copy = etree.SubElement(
        parent, etree.QName(own, local_name(new)), dict(new.attrib), None if own == inherited else {None: own}
    )
    copy.text, copy.tail = new.text, new.tail
    for child in new:
        _graft(copy, child)
    return copy
