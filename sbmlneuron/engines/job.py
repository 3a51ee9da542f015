"""What an engine is given: a model with its timed events worked out, and the times to report."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any, Protocol

import numpy as np
from lxml import etree
from numpy.typing import NDArray

from ..sbml.mathml import MATHML, TIME, symbols
from ..sbml.model import Model, listed
from ..sbml.source import to_text
from ..sbml.timeline import Step, Timeline
from .tolerances import Tolerances

Values = NDArray[np.float64]
Report = Callable[[float], None]
"""Told the model time that a run has reached."""

NUDGE = "sbmlneuron_nudge"
MANY_REACTIONS = 2500


@dataclass(frozen=True)
class Job:
    """`model` and `text` hold only the events that are left to the simulator; `steps` stand for the others."""

    model: Model
    text: str
    steps: list[Step]
    times: Values
    method: str
    whole_text: str = ""  # the file with all its events, for an engine that handles them itself
    tolerances: Tolerances | None = None  # None leaves them to the engine

    @property
    def is_large(self) -> bool:
        """Whether roadrunner takes more than a few seconds to compile it."""
        return len(self.model.reactions) > MANY_REACTIONS

    @property
    def columns(self) -> list[str]:
        """Species, then whatever else a rule or an event changes in somebody else's model."""
        model = self.model
        changed = [
            *model.assignment_rules,
            *model.rate_rules,
            *(target for event in model.events for target in event.assignments),
            *(change.target for step in self.steps for change in step.changes),
        ]
        return list(dict.fromkeys([*model.species, *([] if model.description else changed)]))

    def stops(self) -> Iterator[tuple[float, Step | int]]:
        """Steps and row numbers in time order. A row at the time of a step shows the state after it."""
        steps, position = self.steps, 0
        for row, time in enumerate(self.times.tolist()):
            while position < len(steps) and steps[position].time <= time:
                yield steps[position].time, steps[position]
                position += 1
            yield time, row


class Engine(Protocol):
    def __init__(self, job: Job) -> None: ...

    def run(self, seed: int, report: Report) -> Values:
        """One row for each of the job's times, and one column for each of its columns."""
        ...


def depends_on_time(model: Model) -> bool:
    return any(TIME in symbols(each) for each in (*(step.law for step in model.reactions), *model.rate_rules.values()))


def make_job(root: Any, whole: Model, timeline: Timeline, times: Values, method: str, engine: str) -> Job:
    """`root` is the XML of `whole`, and is changed in place."""
    whole_text, steps = to_text(root) if engine == "copasi" else "", timeline.steps
    if method == "ode" and len(timeline.timed) < len(whole.events):
        # CVODE must see for itself what a timed event does to the other triggers, so it keeps them all.
        steps, timeline = [step._replace(changes=()) for step in steps], replace(timeline, timed=set())
    return Job(*_without_timed_events(root, whole, timeline, method == "ssa"), steps, times, method, whole_text)


def _without_timed_events(root: Any, model: Model, timeline: Timeline, stochastic: bool) -> tuple[Model, str]:
    """Take out what the runner does itself."""
    element = root.find("{*}model")
    for index, event in enumerate(listed(element, "Events")):
        if index in timeline.timed:
            event.clear()  # lxml would otherwise walk a detached table to move its namespaces, slowly
            event.getparent().remove(event)
    events = [event for index, event in enumerate(model.events) if index not in timeline.timed]

    # A reaction that changes nothing, such as our clock, only costs time, unless it helps events that remain.
    read = {name.text.strip() for name in element.iter(f"{{{MATHML}}}ci")}
    idle = {each.id for each in model.reactions if each.is_idle and each.id not in read and not events}
    for reaction in listed(element, "Reactions"):
        if reaction.get("id") in idle:
            reaction.getparent().remove(reaction)
    for plural in ("Events", "Reactions"):
        if not listed(element, plural):
            element[:] = [child for child in element if not child.tag.endswith(f"}}listOf{plural}")]
    if stochastic and events and model.reactions:
        _add_nudge(element, root.get("level") == "3")
    return replace(model, events=events, reactions=[each for each in model.reactions if each.id not in idle]), to_text(
        root
    )


def _add_nudge(element: Any, level_3: bool) -> None:
    """Add a molecule that decays in no time, and let every event make one.

    roadrunner's Gillespie solver looks at triggers only after a reaction. This gives it a reaction at once
    after every jump in the state, so that state-triggered events fire when they should.
    """
    namespace = etree.QName(element).namespace

    def add(parent: Any, tag: str, required_in_level_3: dict[str, str], **attributes: str) -> Any:
        return etree.SubElement(
            parent, f"{{{namespace}}}{tag}", {**attributes, **(required_in_level_3 if level_3 else {})}
        )

    def add_math(parent: Any, content: str) -> None:
        parent.append(etree.fromstring(f'<math xmlns="{MATHML}">{content}</math>'))

    room = listed(element, "Compartments")[0].get("id")
    fixed = {"boundaryCondition": "false", "constant": "false"}
    add(
        element.find("{*}listOfSpecies"),
        "species",
        fixed,
        id=NUDGE,
        compartment=room,
        initialAmount="0",
        hasOnlySubstanceUnits="true",
    )
    fast = {"fast": "false"} if element.getparent().get("version") == "1" else {}
    reaction = add(element.find("{*}listOfReactions"), "reaction", fast, id=f"{NUDGE}_decay", reversible="false")
    add(
        add(reaction, "listOfReactants", {}), "speciesReference", {"constant": "true"}, species=NUDGE, stoichiometry="1"
    )
    add_math(add(reaction, "kineticLaw", {}), f"<apply><times/><cn>1e30</cn><ci>{NUDGE}</ci></apply>")
    for event in listed(element, "Events"):
        if (assignments := event.find("{*}listOfEventAssignments")) is not None:
            add_math(add(assignments, "eventAssignment", {}, variable=NUDGE), "<cn>1</cn>")
