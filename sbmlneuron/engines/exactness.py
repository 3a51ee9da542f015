"""Before a run: refuse what the solver would get wrong, and warn of what it may."""

from ..display import first_few
from ..errors import InputError, warn
from ..sbml.mathml import RELATIONS, TIME, Formula, parts, symbols
from ..sbml.model import Model
from ..sbml.timed_events import EventUses
from .job import Job
from .overdrafts import has_net_rate

_STEADY = {"plus", "minus", "times", "divide", "power", "root", "exp", "ln", "log", "and", "or", "not", *RELATIONS}


def refuse_missing_laws(model: Model) -> None:
    if lawless := [each.id for each in model.reactions if not (each.has_law or each.is_idle)]:
        raise InputError(f"Reaction {first_few(lawless)} of {model.name} has no rate law, so it cannot be simulated.")


def refuse_what_is_not_stochastic(job: Job, engine: str) -> None:
    model = job.model
    ignored = f"rate rules ({first_few(list(model.rate_rules))})" if model.rate_rules else ""
    if engine == "roadrunner" and model.reactions:
        varying = {*job.columns, *(change.target for step in job.steps for change in step.changes)}
        if factors := sorted(n for n in model.conversion_factors if model.values.get(n) != 1 or n in varying):
            ignored = f"conversion factors ({first_few(factors)})"
        if model.has_algebraic_rules:
            ignored = "algebraic rules"
    if ignored:
        raise InputError(f"{model.name} has {ignored}, which Gillespie's method ignores. Use --method ode.")
    if engine != "copasi" and model.description is None:  # COPASI converts moles to molecules
        _refuse_moles(job)


def _refuse_moles(job: Job) -> None:
    """Whole numbers are taken for counts, whatever unit the file names: many files name none on purpose."""
    for name, amount in _fractional_amounts(job):
        unit = job.model.species[name].unit
        if unit and (unit.is_declared or abs(amount) < 0.5):
            raise InputError(
                f"A stochastic run counts molecules, but {job.model.name} measures {name} in {unit}: {amount:g} {unit} "
                f"are {amount * unit.molecules:.4g} molecules. Use --engine copasi, which converts the units, "
                "or --method ode."
            )


def _fractional_amounts(job: Job) -> list[tuple[str, float]]:
    """Initial amounts and doses that a stochastic run would round."""
    model = job.model
    if not model.reactions:
        return []
    counted = [name for name, each in model.species.items() if not (each.is_fixed or name in model.assignment_rules)]
    given = dict.fromkeys((name, model.values.get(name, 0.0)) for name in counted)
    given |= dict.fromkeys((each.target, each.offset) for step in job.steps for each in step.changes)
    is_counted = set(counted)
    amounts = [(name, value * model.size_of(name)) for name, value in given if name in is_counted]
    return [(name, amount) for name, amount in amounts if min(amount % 1, -amount % 1) > 1e-9 * min(abs(amount), 1)]


def warn_of_stochastic_inexactness(job: Job, original: Model, engine: str) -> None:
    model = job.model
    if engine == "copasi":
        _warn_of_missing_clock(original)
    elif model.reactions:
        _warn_of_gillespie_events(job)
        _warn_of_units(job)
    if varying := [each.id for each in model.reactions if TIME in symbols(each.law)]:
        warn(f"The rate of {first_few(varying)} changes with time, which a stochastic run follows only approximately.")
    if net := [each.id for each in model.reactions if has_net_rate(each)]:
        warn(
            f"Reaction {first_few(net)} has one net rate for both directions, "
            "so a stochastic run understates its noise."
        )


def _warn_of_units(job: Job) -> None:
    model = job.model
    if rounded := list(dict.fromkeys(name for name, _ in _fractional_amounts(job))):
        warn(f"A stochastic run counts whole molecules, so the amounts of {first_few(rounded)} are rounded.")
    if model.description is not None:
        if (name := model.description.unit) not in ("molecules", ""):
            warn(f"This model is in {name}. The stochastic run takes each {name} for one molecule.")
    elif unit := next((each.unit for each in model.species.values() if each.unit and each.unit.is_declared), None):
        warn(
            f"This model's amounts are in {unit}. The stochastic run takes each {unit} for one molecule; "
            "--engine copasi converts the units."
        )


def _warn_of_gillespie_events(job: Job) -> None:
    events = job.model.events
    setters: dict[str, set[str]] = {}
    for event in events:
        for target in event.assignments:
            setters.setdefault(target, set()).add(event.id)
    resized = {name for name, each in job.model.species.items() if each.compartment in setters and not each.is_amount}
    chained = [
        event.id
        for event in events
        if any(name in resized or setters.get(name, set()) - {event.id} for name in symbols(event.trigger))
    ]
    late = [event.id for event in events if event.delay is not None or event.id in job.unforeseen]
    for names, why in (
        (late, "Its time is not known ahead, and it is noticed only when a reaction fires: it may come late or never."),
        (chained, "When another event triggers it, roadrunner's Gillespie solver may fire it twice."),
        (job.entangled, "It can fall due at the same instant as a timed event, and may then come out of order."),
    ):
        if names:
            warn(f"Event {first_few(names)} cannot be treated exactly in a stochastic run. {why}")


def _warn_of_missing_clock(model: Model) -> None:
    has_clock = any(each.is_idle for each in model.reactions)
    if not has_clock and any(TIME in symbols(event.trigger) for event in model.events):
        warn(
            "COPASI drops timed events while no reaction can fire, "
            "and this model has no clock reaction to prevent that."
        )


def warn_of_fleeting_triggers(job: Job) -> None:
    """The solver sees a trigger only at the ends of its steps, and we cannot make it stop at times we do not know."""
    if names := [each.id for each in job.model.events if each.id in job.unforeseen and _is_fleeting(each.trigger)]:
        warn(
            f"Event {first_few(names)} cannot be treated exactly: its trigger can turn true and false again within "
            "one step of the solver, so it may be missed. Write 'time >= next', and let the event advance 'next'."
        )


def warn_of_strict_meetings(job: Job) -> None:
    """CVODE finds 'time > a' and 'time >= b' at one root if a = b, unless we stop it there."""
    events = job.model.events
    unknown = {n: _clock_relations(each.trigger) for n, each in enumerate(events) if each.id in job.unforeseen}
    later, sooner = ([n for n in unknown if unknown[n] & kinds] for kinds in ({"gt"}, {"geq", "eq"}))
    uses = EventUses(job.model) if later and sooner else None
    if uses and (met := [n for n in later if any(n != other and uses.order_matters(n, other) for other in sooner)]):
        warn(
            f"Event {first_few([events[n].id for n in met])} cannot be treated exactly: it should come just after an "
            "event with 'time >=' that falls on the same time, but the solver may take them together. "
            "Write both with >=, and order them by priority."
        )


def _clock_relations(trigger: Formula) -> set[str]:
    """As if the clock stood on the left."""
    mirrored = {"lt": "gt", "leq": "geq", "gt": "lt", "geq": "leq"}
    compared = (part for part in parts(trigger) if part[0] in RELATIONS and TIME in symbols(part))
    return {part[0] if TIME in symbols(part[1]) else mirrored.get(part[0], part[0]) for part in compared}


def _is_fleeting(trigger: Formula) -> bool:
    """Whether it can hold for an instant, for a window of time, or periodically."""
    on_clock = [part for part in parts(trigger) if TIME in symbols(part)]
    comparisons = sum(len(part) - 2 for part in on_clock if part[0] in RELATIONS)
    return comparisons > 1 or any(part[0] in ("eq", "neq") or part[0] not in _STEADY for part in on_clock)
