"""Change a file's parameters and initial amounts."""

from collections.abc import Mapping
from typing import Any

from ..errors import InputError, check_number, suggestion
from .document import Document, attribute
from .mathml import local_name

_ATTRIBUTES = {"parameter": "value", "localParameter": "value", "compartment": "size"}


def settable(document: Document) -> dict[str, Any]:
    """By the name that --set takes. A reaction's own parameter is REACTION.NAME."""
    found = {each.get("id"): each for kind in ("Parameters", "Species", "Compartments") for each in document.all(kind)}
    for reaction in document.all("Reactions"):
        for each in reaction.iterfind("{*}kineticLaw/*/{*}localParameter"):
            found[f"{reaction.get('id')}.{each.get('id')}"] = each
    return found


def unit_of(document: Document) -> str:
    """What a model without roles measures its amounts in, if it says."""
    units = {each.get("substanceUnits") or document.model.get("substanceUnits") for each in document.all("Species")}
    unit = (units.pop() or "") if len(units) == 1 else ""
    factors = [
        each
        for definition in document.all("UnitDefinitions")
        if definition.get("id") == unit
        for each in definition.iter("{*}unit")
    ]
    if len(factors) == 1:
        size = float(factors[0].get("multiplier", 1)) * 10 ** float(factors[0].get("scale", 0))
        unit = factors[0].get("kind") if size == 1 else f"{size:g} {factors[0].get('kind')}"
    return {"item": "molecules", "dimensionless": ""}.get(unit, unit)


def means_amount(species: Any) -> bool:
    return species.get("hasOnlySubstanceUnits", "").strip() in ("true", "1")


def set_values(document: Document, values: Mapping[str, float], unit: str, source: str) -> None:
    """Species take amounts, as a trajectory gives them; in a model in µM, concentrations."""
    if not values:
        return
    elements = settable(document)
    ruled = {each.get("variable") for each in document.all("Rules") if local_name(each) == "assignmentRule"}
    computed = {each.get("symbol"): each for each in document.all("InitialAssignments")}
    for name, value in values.items():
        if name not in elements:
            hint = suggestion(name, elements)
            if local := [each for each in elements if each.endswith(f".{name}")]:
                hint = f" A reaction's own parameter is set as {local[0]}."
            raise InputError(
                f"{source} has no parameter or species '{name}'.{hint} 'sbmlneuron parameters' lists a file's own."
            )
        if name in ruled:
            raise InputError(f"{name} follows a rule in {source}, so it cannot be set. Set what the rule reads.")
        if name in computed:
            document.remove(computed[name])
        element = elements[name]
        if local_name(element) == "species":
            if check_number(name, value) % 1 and unit == "molecules":
                raise InputError(f"{name} counts molecules, so it must be a whole number, not {value:g}.")
            _set_initial(element, value, unit)
        else:
            is_signed = isinstance(value, int | float) and _may_be_negative(element)
            check_number(name, abs(value) if is_signed else value, positive="size" in element.attrib)
            element.set(_ATTRIBUTES[local_name(element)], attribute(float(value)))


def _may_be_negative(element: Any) -> bool:
    """Unless its SBO term says that it is a rate constant or a quantity of ours."""
    return local_name(element) != "compartment" and element.get("sboTerm") is None


def _set_initial(species: Any, value: float, unit: str) -> None:
    wanted, other = ("initialConcentration", "initialAmount")[:: 1 if unit == "µM" else -1]
    species.attrib.pop(other, None)
    species.set(wanted, attribute(float(value)))


def initial_amount(document: Document, name: str, unit: str) -> float:
    """As `set_values` takes it, leaving aside any initial assignment."""
    species = document.by_id[name]
    size = float(document.by_id[species.get("compartment")].get("size", 1))
    if species.get("initialConcentration") is not None:
        return float(species.get("initialConcentration")) * (1 if unit == "µM" else size)
    return float(species.get("initialAmount", 0)) / (size if unit == "µM" else 1)


def shift_initial_amounts(document: Document, amounts: Mapping[str, float], unit: str) -> None:
    """Put in, or with negative amounts take out, the boli that come at t = 0."""
    computed = {each.get("symbol") for each in document.all("InitialAssignments")}
    for name, amount in amounts.items():
        if name in computed and amount > 0:
            raise InputError(f"{name} has an initial assignment, so it cannot get a bolus at t = 0. Start later.")
        if name in document.by_id:
            _set_initial(document.by_id[name], max(0.0, initial_amount(document, name, unit) + amount), unit)
