"""Write watches into SBML as events that leave the chemistry alone, so that a simulator looks for their moments."""

from typing import Any

from ..sbml.model import Model
from ..sbml.source import parse_xml, to_text
from .solver_file import add_element, add_math
from .watch import Watch

_LAST_LISTS = ("Parameters", "InitialAssignments", "Rules", "Constraints", "Reactions", "Events")  # in SBML's order


def apply(operator: str, *operands: str | float) -> str:
    """MathML from MathML, ids and numbers."""
    return f"<apply><{operator}/>{''.join(map(_written, operands))}</apply>"


def _written(operand: str | float) -> str:
    if isinstance(operand, str):
        return operand if operand.startswith("<") else f"<ci>{operand}</ci>"
    return f"<cn>{operand!r}</cn>"


def signal_math(watch: Watch, model: Model) -> str:
    terms = []
    for name, factor in watch.terms.items():
        species = model.species[name]
        factors: list[str | float] = [name] if species.is_amount else [name, species.compartment]
        factors += [factor] * (factor != 1)
        terms.append(apply("times", *factors) if len(factors) > 1 else _written(name))
    return apply("plus", *terms) if len(terms) > 1 else terms[0]


class WatchFile:
    """A copy of a model's file, with additions after what it has."""

    def __init__(self, text: str) -> None:
        self._root = parse_xml(text, "the model")

    def add_parameter(self, name: str, value: float = 0.0) -> None:
        add_element(self._list_of("Parameters"), "parameter", {}, id=name, value=repr(value), constant="false")

    def add_rule(self, name: str, math: str) -> None:
        self.add_parameter(name)
        add_math(add_element(self._list_of("Rules"), "assignmentRule", {}, variable=name), math)

    def add_event(self, name: str, trigger: str, assignments: dict[str, str | float]) -> None:
        event = add_element(self._list_of("Events"), "event", {"useValuesFromTriggerTime": "true"}, id=name)
        add_math(add_element(event, "trigger", {"initialValue": "true", "persistent": "true"}), trigger)
        if assignments:
            parent = add_element(event, "listOfEventAssignments", {})
            for target, value in assignments.items():
                add_math(add_element(parent, "eventAssignment", {}, variable=target), _written(value))

    def text(self) -> str:
        return to_text(self._root)

    def _list_of(self, plural: str) -> Any:
        model = self._root.find("{*}model")
        if (found := model.find(f"{{*}}listOf{plural}")) is None:
            found = add_element(model, f"listOf{plural}", {})
            later = (model.find(f"{{*}}listOf{each}") for each in _LAST_LISTS[_LAST_LISTS.index(plural) + 1 :])
            if (successor := next((each for each in later if each is not None), None)) is not None:
                successor.addprevious(found)
        return found
