"""The input that a file holds: find it, read it, and take it out."""

from collections.abc import Collection
from dataclasses import replace
from statistics import median

from ..stimuli.schedule import Schedule
from .description import Description
from .document import Document
from .mathml import TIME, Formula, linear, symbols
from .model import Model, ModelEvent
from .setting import shift_initial_amounts
from .timeline import Change, Step, Timeline, unroll
from .trains import remove_trains, restore_bolus


def _is_timed(model: Model, event: ModelEvent) -> bool:
    used = symbols(event.trigger)
    return TIME in used and not used & (model.species.keys() | model.rate_rules.keys())


def _adds_to(target: str, formula: Formula, constants: dict[str, float]) -> bool:
    found = linear(formula, target, constants)
    return found is not None and abs(found[0] - 1) < 1e-12


def input_events(model: Model, inputs: Collection[str]) -> tuple[dict[int, set[str]], set[str]]:
    """Input is what timed events add to the input species, whichever tool wrote them.

    Returns, by position, the targets of each event that belong to the input, and the counters that keep its time.
    """
    constants = {name: value for name, value in model.values.items() if name not in model.species} | {TIME: 0.0}
    timed = {index: event for index, event in enumerate(model.events) if _is_timed(model, event)}
    inputs = set(inputs)
    fed = {
        index: {
            name for name in event.assignments.keys() & inputs if _adds_to(name, event.assignments[name], constants)
        }
        for index, event in timed.items()
    }
    formulas = [*(each.law for each in model.reactions), *model.rate_rules.values()]
    chemistry = symbols(("plus", *formulas)) | model.species.keys()
    chemistry |= {each.compartment for each in model.species.values()}
    counters = {name for index, event in timed.items() if fed[index] for name in event.assignments} - chemistry
    for index, event in timed.items():  # an event that also does something else must keep its own time
        if fed[index] and event.assignments.keys() - fed[index] - counters:
            counters -= event.assignments.keys()
    targets = {index: fed[index] | (event.assignments.keys() & counters) for index, event in timed.items()}
    return {index: names for index, names in targets.items() if names}, counters


def counters_of(model: Model) -> set[str]:
    """The parameters that only count timed events, so that a tool's run shows whether it missed any."""
    counting: dict[str, bool] = {}
    for event in model.events:
        for name, formula in event.assignments.items():
            is_count = _is_timed(model, event) and linear(formula, name, {}) == (1.0, 1.0)
            counting[name] = counting.get(name, True) and is_count
    return {name for name, counts in counting.items() if counts} - model.species.keys() - model.rate_rules.keys()


def read_schedule(model: Model, description: Description, until: float, timeline: Timeline | None = None) -> Schedule:
    """The boli as the file now has them. `timeline` saves working them out again."""
    channel_of = {name: n for n, name in enumerate(description.roles.inputs, 1) if name in model.species}
    if timeline is None or len(timeline.timed) < len(model.events):
        events = [model.events[index] for index in input_events(model, channel_of)[0]]
        timeline = unroll(replace(model, events=events, has_algebraic_rules=False), until)

    def size(name: str) -> float:
        return 1.0 if description.unit == "µM" else model.size_of(name)

    boli = [
        (0.0, channel_of[name], min(amount, model.values[name] * size(name)))
        for name, amount in description.at_start.items()
        if name in channel_of and model.values.get(name)
    ]
    boli += [
        (step.time, channel_of[change.target], change.offset * size(change.target))
        for step in timeline.steps
        for change in step.changes
        if change.target in channel_of and change.formula is None and abs(change.scale - 1) < 1e-12
    ]
    return Schedule.of(*([bolus[column] for bolus in boli] for column in range(3)))


def bolus_step(model: Model, time: float, species: str, amount: float) -> Step:
    is_concentration = model.description is not None and model.description.unit == "µM"
    return Step(time, (Change(species, 1.0, amount if is_concentration else amount / model.size_of(species)),))


def usual_bolus(model: Model, description: Description, schedule: Schedule | None) -> float | None:
    """The median size of the boli, whether events or reactions bring them."""
    sources = (each for each in model.reactions if each.id in description.input_reactions)
    sizes = [size for each in sources for name, size in each.changes.items() if name in description.roles.inputs]
    sizes += schedule.amount.tolist() if schedule else []
    return median(sizes) if sizes else None


def remove_input(document: Document, model: Model, description: Description) -> None:
    """All of it, the boli at t = 0 included."""
    shift_initial_amounts(document, {name: -amount for name, amount in description.at_start.items()}, description.unit)
    remove_input_events(document, model, description.roles.inputs)
    restore_bolus(document, description)
    for neuron in description.neurons:
        remove_trains(document, neuron)


def remove_input_events(document: Document, model: Model, inputs: Collection[str]) -> None:
    """`model` is `document`, as read."""
    targets, counters = input_events(model, inputs)
    for index, event in enumerate(document.all("Events")):
        if index in targets and targets[index] >= model.events[index].assignments.keys():
            document.remove(event)
        elif index in targets:
            for assignment in event.findall("{*}listOfEventAssignments/{*}eventAssignment"):
                if assignment.get("variable") in targets[index]:
                    document.remove(assignment)
    document.remove_unused(counters)
