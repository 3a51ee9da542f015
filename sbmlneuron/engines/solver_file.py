"""Edit a model's XML into the file that roadrunner is given."""

from collections.abc import Collection, Sequence
from copy import deepcopy
from dataclasses import replace
from typing import Any

from lxml import etree

from ..sbml.layout import remove_layouts
from ..sbml.mathml import MATHML, TIME, symbols
from ..sbml.model import Model, listed

NUDGE = "sbmlneuron_nudge"
TRIPPED = "sbmlneuron_tripped"
RUNNING = "sbmlneuron_running"
_REACHED = "sbmlneuron_reached"
_AT_ONCE = "<cn>1e30</cn>"
_CLOCK_URL = "http://www.sbml.org/sbml/symbols/time"
_CLOCK = f'<csymbol encoding="text" definitionURL="{_CLOCK_URL}">time</csymbol>'


def uses_clock(text: str) -> bool:
    return "symbols/time" in text or "symbols/delay" in text


def reduce(root: Any, model: Model, taken_over: Collection[int]) -> Model:
    """Take out the events that the runner applies itself, and the reactions that are then of no use."""
    element = root.find("{*}model")
    remove_layouts(root)
    for index, event in enumerate(listed(element, "Events")):
        if index in taken_over:
            event.clear()  # lxml would otherwise walk a detached table to move its namespaces, slowly
            event.getparent().remove(event)
    events = [event for index, event in enumerate(model.events) if index not in taken_over]

    # A reaction that changes nothing, such as our clock, only costs time, unless it helps events that remain.
    read = {name.text.strip() for name in element.iter(f"{{{MATHML}}}ci")}
    reactions = []
    for reaction, written in zip(model.reactions, listed(element, "Reactions"), strict=True):
        if not reaction.is_idle or events or reaction.id in read or written.find("*/*[@species][@id]") is not None:
            reactions.append(reaction)
        else:
            written.getparent().remove(written)
    for plural in ("Events", "Reactions"):
        if not listed(element, plural) and (empty := element.find(f"{{*}}listOf{plural}")) is not None:
            element.remove(empty)
    return replace(model, events=events, reactions=reactions)


def keep_clock_from_falling(root: Any, model: Model, instant: float) -> None:
    """Let each delayed event note when it is executed, and the clock never read less than that.

    After a delayed event, roadrunner's CVODE looks at the triggers once with the clock at 0. That would fire again
    what was true at the start, and cancel what was not.

    The clock also stands for the first `instant`. `time > 0` would otherwise turn true so early that adding a delay
    rounds the difference away, and a delay from `time > T` must end just after T + delay, whatever T is.
    """
    element = root.find("{*}model")
    delayed = [
        (event, written)
        for event, written in zip(model.events, listed(element, "Events"), strict=True)
        # An operator that we do not know may draw a random number, and would not give the same delay twice.
        if event.delay is not None and not any(name.startswith("#") for name in symbols(event.delay) - {TIME})
    ]
    if not delayed:
        return
    piece = f"<piece><ci>{_REACHED}</ci><apply><leq/>{_CLOCK}<cn>{instant!r}</cn></apply></piece>"
    reading = f"<piecewise>{piece}<otherwise>{_CLOCK}</otherwise></piecewise>"
    _add_parameter(element, _REACHED)
    for event, written in delayed:
        if (assignments := written.find("{*}listOfEventAssignments")) is None:
            assignments = add_element(written, "listOfEventAssignments", {})
        note = add_element(assignments, "eventAssignment", {}, variable=_REACHED)
        add_math(note, f"<apply><plus/>{_CLOCK}<cn>0</cn></apply>")
        if event.uses_trigger_time_values:
            note[0][0][2] = deepcopy(written.find("{*}delay/{*}math/*"))
    _replace_clock(element, reading)


def add_nudge(root: Any) -> None:
    """Add a molecule that decays in no time, and let every event make one.

    roadrunner's Gillespie solver looks at triggers only after a reaction. This gives it a reaction at once
    after every jump in the state, so that its events fire when they should.
    """
    element = root.find("{*}model")
    _add_species(element, NUDGE)
    # Its first look comes a moment after 0, when `time > 0` holds already. The clock stands until RUNNING is 1.
    _add_parameter(element, RUNNING)
    _replace_clock(element, f"<apply><times/><ci>{RUNNING}</ci>{_CLOCK}</apply>")
    law = f"<apply><times/>{_AT_ONCE}<ci>{NUDGE}</ci></apply>"
    _add_reaction(element, f"{NUDGE}_decay", "listOfReactants", NUDGE, 1, law)
    # It looks at delayed events only while some trigger is true, so one always is.
    always = add_element(
        element.find("{*}listOfEvents"), "event", {"useValuesFromTriggerTime": "true"}, id=f"{NUDGE}_always"
    )
    add_math(add_element(always, "trigger", {"initialValue": "true", "persistent": "true"}), "<true/>")
    add_element(always, "listOfEventAssignments", {})
    for event in listed(element, "Events"):
        if (assignments := event.find("{*}listOfEventAssignments")) is not None:
            add_math(add_element(assignments, "eventAssignment", {}, variable=NUDGE), "<cn>1</cn>")


def add_tripwires(root: Any, species: Sequence[str]) -> None:
    """Let TRIPPED become n when the n-th species is the first to go negative, as that may pass between two rows."""
    element = root.find("{*}model")
    if species:
        _add_species(element, TRIPPED)
    for number, name in enumerate(species, 1):
        is_negative = f"<apply><lt/><ci>{name}</ci><cn>0</cn></apply>"
        is_first = f"<apply><eq/><ci>{TRIPPED}</ci><cn>0</cn></apply>"
        piece = f"<piece>{_AT_ONCE}<apply><and/>{is_negative}{is_first}</apply></piece>"
        law = f"<piecewise>{piece}<otherwise><cn>0</cn></otherwise></piecewise>"
        _add_reaction(element, f"{TRIPPED}_{number}", "listOfProducts", TRIPPED, number, law)


def add_element(parent: Any, tag: str, required_in_level_3: dict[str, str], **attributes: str) -> Any:
    is_level_3 = parent.getroottree().getroot().get("level") == "3"
    name = f"{{{etree.QName(parent).namespace}}}{tag}"
    return etree.SubElement(parent, name, attributes | (required_in_level_3 if is_level_3 else {}))


def add_math(parent: Any, content: str) -> None:
    parent.append(etree.fromstring(f'<math xmlns="{MATHML}">{content}</math>'))


def _replace_clock(model: Any, content: str) -> None:
    """In the events, and in the rules that they may read."""
    reading = etree.fromstring(f'<math xmlns="{MATHML}">{content}</math>')[0]
    for part in (*listed(model, "Events"), *model.iterfind("{*}listOfRules/{*}assignmentRule")):
        for symbol in list(part.iter(f"{{{MATHML}}}csymbol")):
            if symbol.get("definitionURL") == _CLOCK_URL:
                symbol.getparent().replace(symbol, deepcopy(reading))


def _add_parameter(model: Any, name: str) -> None:
    if (parameters := model.find("{*}listOfParameters")) is None:
        parameters = add_element(model, "listOfParameters", {})
        later = ("InitialAssignments", "Rules", "Constraints", "Reactions", "Events")  # Level 2 fixes their order
        next(each for each in model if str(each.tag).endswith(later)).addprevious(parameters)
    add_element(parameters, "parameter", {}, id=name, value="0", constant="false")


def _add_species(model: Any, name: str) -> None:
    room, free = listed(model, "Compartments")[0].get("id"), {"boundaryCondition": "false", "constant": "false"}
    species = model.find("{*}listOfSpecies")
    add_element(species, "species", free, id=name, compartment=room, initialAmount="0", hasOnlySubstanceUnits="true")


def _add_reaction(model: Any, name: str, side: str, species: str, count: int, law: str) -> None:
    fast = {"fast": "false"} if model.getparent().get("version") == "1" else {}
    reaction = add_element(model.find("{*}listOfReactions"), "reaction", fast, id=name, reversible="false")
    add_element(
        add_element(reaction, side, {}),
        "speciesReference",
        {"constant": "true"},
        species=species,
        stoichiometry=str(count),
    )
    add_math(add_element(reaction, "kineticLaw", {}), law)
