"""Read any SBML model into plain data."""

import graphlib
import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from ..errors import InputError
from . import mathml
from .description import Description
from .mathml import TIME, Formula, local_name
from .record import read_description
from .source import Source, parse_xml, to_text
from .substance import Substance, substance_reader
from .train_statistics import with_current_task
from .xml_text import to_number

_FLAGS = {
    "constant", "boundaryCondition", "hasOnlySubstanceUnits", "reversible", "fast",
    "initialValue", "persistent", "useValuesFromTriggerTime",
}  # fmt: skip
_SHOUTED_FLAGS = ("True", "TRUE", "False", "FALSE")


@dataclass(frozen=True)
class ModelSpecies:
    id: str
    name: str
    compartment: str
    is_amount: bool  # whether its symbol means an amount, rather than a concentration
    is_fixed: bool  # whether reactions leave it alone
    unit: Substance | None = None  # of its amount, where that is not a count


@dataclass(frozen=True)
class ModelReaction:
    id: str
    changes: dict[str, float]  # net change of each species; NaN where the stoichiometry is not a plain number
    law: Formula
    reversible: bool
    has_law: bool = True

    @property
    def is_idle(self) -> bool:
        return not any(self.changes.values())


@dataclass(frozen=True)
class ModelEvent:
    id: str
    trigger: Formula
    assignments: dict[str, Formula]
    delay: Formula | None
    priority: Formula | None
    initially_true: bool
    persistent: bool
    uses_trigger_time_values: bool


@dataclass
class Model:
    """In every formula, functions, assignment rules and the rates of reactions are already expanded."""

    name: str
    description: Description | None = None
    species: dict[str, ModelSpecies] = field(default_factory=dict)
    reactions: list[ModelReaction] = field(default_factory=list)
    events: list[ModelEvent] = field(default_factory=list)
    values: dict[str, float] = field(default_factory=dict)  # of each symbol at t = 0, where it can be worked out
    assignment_rules: dict[str, Formula] = field(default_factory=dict)
    rate_rules: dict[str, Formula] = field(default_factory=dict)
    has_algebraic_rules: bool = False
    algebraic_variables: list[str] = field(default_factory=list)  # what those rules may fix, species aside
    conversion_factors: set[str] = field(default_factory=set)
    stoichiometries: set[str] = field(default_factory=set)  # the ids of species references

    @property
    def has_conversion_factors(self) -> bool:
        return bool(self.conversion_factors)

    def size_of(self, species: str) -> float:
        """What the species' symbol is multiplied by to give its amount."""
        found = self.species[species]
        return 1.0 if found.is_amount else self.values.get(found.compartment, 1.0)


def parse_sbml(source: Source) -> Any:
    """The root element of a flat model of Level 2 or 3."""
    root = parse_xml(source.text, source.name)
    if local_name(root) != "sbml":
        raise InputError(f"{source.name} is not SBML: its top element is <{local_name(root)}>.")
    if root.find("{*}model") is None:
        raise InputError(f"{source.name} is SBML, but holds no model.")
    if root.find("{*}listOfExternalModelDefinitions/*") is not None:
        raise InputError(f"{source.name} refers to models in other files, which are not fetched. Flatten it first.")
    if any(word in source.text for word in _SHOUTED_FLAGS):
        _lower_flags(root)
    if root.get("level") == "1" or root.find("{*}model/{*}listOfSubmodels") is not None:
        from .validate import to_flat_level_3

        return parse_xml(to_flat_level_3(to_text(root), source.name), source.name)
    return root


def _lower_flags(root: Any) -> None:
    """A script may write True as its language does. libsbml would ignore that, and the solver use a default."""
    for element in root.iter("{*}*"):
        for name in _FLAGS.intersection(element.attrib):
            element.set(name, element.get(name).lower())


def listed(parent: Any, plural: str) -> list[Any]:
    return [
        each for each in parent.iterfind(f"{{*}}listOf{plural}/*") if local_name(each) not in ("notes", "annotation")
    ]


def read_model(root: Any, name: str) -> Model:
    model = Model(name, read_description(root, name))
    try:
        _Reader(root.find("{*}model"), model).read()
    except graphlib.CycleError as error:
        raise InputError(f"{name} is not valid SBML: {', '.join(error.args[1][1:])} depends on itself.") from None
    except InputError:
        raise
    except (ValueError, KeyError, IndexError, AttributeError, TypeError, ZeroDivisionError, RecursionError) as error:
        from .validate import validate

        raise InputError(f"{name} is not valid SBML: {next(iter(validate(to_text(root), False)), error)}") from None
    model.description = model.description and with_current_task(model.description, model)
    return model


def _flag(element: Any, name: str, default: bool = False) -> bool:
    if (written := element.get(name)) is None:
        return default
    if (word := written.strip(" \t\n")) not in ("true", "1", "false", "0"):
        raise ValueError(f"{name} must be true or false, not {written!a}.")
    return word in ("true", "1")


def _math(parent: Any) -> Formula | None:
    element = None if parent is None else parent.find(f"{{{mathml.MATHML}}}math")
    return mathml.parse(element) if element is not None and len(element) else None


def _law(reaction: Any) -> Formula | None:
    law = reaction.find("{*}kineticLaw")
    own = [] if law is None else listed(law, "Parameters") + listed(law, "LocalParameters")
    return mathml.substitute(_math(law), {each.get("id"): to_number(each.get("value", "nan")) for each in own})


def _in_dependency_order(formulas: Mapping[str, Formula]) -> Iterator[str]:
    def needs(formula: Formula) -> set[str]:
        used = {name.removeprefix("#") if name.startswith("#call") else name for name in mathml.symbols(formula)}
        is_function = isinstance(formula, tuple) and formula[0] == "lambda"
        return {name for name in used & formulas.keys() if not is_function or name.startswith("call ")}

    return iter(graphlib.TopologicalSorter({name: needs(each) for name, each in formulas.items()}).static_order())


class _Reader:
    def __init__(self, element: Any, model: Model) -> None:
        self.element, self.model = element, model
        self.definitions: dict[str, Formula] = {}

    def read(self) -> None:
        self._read_definitions()
        self._read_values()
        self.model.reactions = [self._reaction(each) for each in listed(self.element, "Reactions")]
        self.model.events = [self._event(each, index) for index, each in enumerate(listed(self.element, "Events"))]

    def _formula(self, parent: Any) -> Formula | None:
        formula = _math(parent)
        return mathml.substitute(formula, self.definitions) if self.definitions else formula

    def _read_definitions(self) -> None:
        rules = listed(self.element, "Rules")
        functions = {f"call {each.get('id')}": _math(each) for each in listed(self.element, "FunctionDefinitions")}
        assigned = {each.get("variable"): _math(each) for each in rules if local_name(each) == "assignmentRule"}
        # Functions first: their arguments may be named like a rule's variable.
        for group in (functions, assigned | self._rates_in_use()):
            formulas = {name: formula for name, formula in group.items() if formula is not None}
            for name in _in_dependency_order(formulas):
                self.definitions[name] = mathml.substitute(formulas[name], self.definitions)
        self.model.assignment_rules = {name: self.definitions[name] for name in assigned if name in self.definitions}
        self.model.rate_rules = {
            each.get("variable"): self._formula(each) for each in rules if local_name(each) == "rateRule"
        }
        algebraic = [self._formula(each) for each in rules if local_name(each) == "algebraicRule"]
        constrained = mathml.symbols(("plus", *algebraic))
        self.model.has_algebraic_rules = bool(algebraic)
        self.model.algebraic_variables = [
            each.get("id")
            for each in listed(self.element, "Compartments") + listed(self.element, "Parameters")
            if each.get("id") in constrained and not _flag(each, "constant", True)
        ]

    def _rates_in_use(self) -> dict[str, Formula]:
        """The laws of those reactions whose id stands for their rate in some formula."""
        used = {name.text.strip() for name in self.element.iter(f"{{{mathml.MATHML}}}ci")}
        return {each.get("id"): _law(each) for each in listed(self.element, "Reactions") if each.get("id") in used}

    def _read_values(self) -> None:
        model, species = self.model, listed(self.element, "Species")
        model.conversion_factors = {each.get("conversionFactor") for each in (self.element, *species)} - {None}
        unit_of = substance_reader(self.element)
        start: dict[str, Formula] = {TIME: 0.0}
        start |= {each.attrib["id"]: to_number(each.get("size", "1")) for each in listed(self.element, "Compartments")}
        start |= {each.attrib["id"]: to_number(each.get("value", "nan")) for each in listed(self.element, "Parameters")}
        for each in species:
            name, room, is_amount = each.attrib["id"], each.attrib["compartment"], _flag(each, "hasOnlySubstanceUnits")
            is_fixed = _flag(each, "boundaryCondition") or _flag(each, "constant")
            model.species[name] = ModelSpecies(name, each.get("name", name), room, is_amount, is_fixed, unit_of(each))
            if each.get("initialConcentration") is None:
                amount = to_number(each.get("initialAmount", "0"))
                start[name] = amount if is_amount else ("divide", amount, room)
            else:
                concentration = to_number(each.get("initialConcentration"))
                start[name] = ("times", concentration, room) if is_amount else concentration
        assigned = {each.get("symbol"): self._formula(each) for each in listed(self.element, "InitialAssignments")}
        start |= {name: formula for name, formula in assigned.items() if formula is not None} | model.assignment_rules
        for name in _in_dependency_order(start):
            if mathml.symbols(start[name]) <= model.values.keys():
                model.values[name] = mathml.evaluate(start[name], model.values)

    def _reaction(self, element: Any) -> ModelReaction:
        changes: dict[str, float] = defaultdict(float)
        for plural, sign in (("Reactants", -1), ("Products", 1)):
            for each in listed(element, plural):
                varies = each.find("{*}stoichiometryMath") is not None or each.get("id") is not None
                self.model.stoichiometries |= {each.get("id")} - {None}
                if not self.model.species[each.attrib["species"]].is_fixed:
                    changes[each.get("species")] += (
                        math.nan if varies else sign * to_number(each.get("stoichiometry", "1"))
                    )
        law, reversible = _law(element), _flag(element, "reversible", True)
        formula = 0.0 if law is None else mathml.substitute(law, self.definitions)
        return ModelReaction(element.attrib["id"], dict(changes), formula, reversible, has_law=law is not None)

    def _event(self, element: Any, index: int) -> ModelEvent:
        trigger = element.find("{*}trigger")
        assignments = {each.attrib["variable"]: self._formula(each) for each in listed(element, "EventAssignments")}
        return ModelEvent(
            id=element.get("id") or f"number {index + 1}",
            trigger=self._formula(trigger) or 0.0,
            assignments={name: formula for name, formula in assignments.items() if formula is not None},
            delay=self._formula(element.find("{*}delay")) or None,
            priority=self._formula(element.find("{*}priority")),
            initially_true=trigger is None or _flag(trigger, "initialValue", True),
            persistent=trigger is None or _flag(trigger, "persistent", True),
            uses_trigger_time_values=_flag(element, "useValuesFromTriggerTime", True),
        )
