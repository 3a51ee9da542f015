"""Plan an experiment whose chemistry comes from a file. Only what was asked for changes."""

from dataclasses import replace
from functools import partial
from pathlib import PurePath
from typing import Any

from .._version import __version__
from ..engines.tolerances import Tolerances
from ..errors import InputError, check_number, warn
from ..experiment import GENERATOR_OPTIONS, Experiment
from ..network import BOLUS
from ..neurons.assembly import check_value
from ..roles import Roles
from ..sbml import sbo
from ..sbml.boli import input_events, read_schedule, remove_input_events
from ..sbml.description import ENDLESS, Description, with_first_member
from ..sbml.document import Document
from ..sbml.listing import list_parameters
from ..sbml.mathml import local_name
from ..sbml.model import Model, read_model
from ..sbml.sed_settings import RunRequest
from ..sbml.setting import set_values, settable, shift_initial_amounts, unit_of
from ..sbml.trains import remove_trains, restore_bolus
from ..sbml.write import add_clock
from ..stimuli.schedule import Schedule
from ..stimuli.tasks import as_tasks, resolve_tasks
from . import common
from .models import ModelFile
from .plan import Plan
from .role_checks import Ids, checked_roles


def needs_generator(option: str, name: str) -> InputError:
    flag = f"-{option}" if len(option) == 1 else f"--{option}"
    return InputError(
        f"{flag} needs a built-in neuron, which generates its chemistry. That of {name} is already written: "
        "--set changes its values."
    )


def plan_file(asked: Experiment, file: ModelFile) -> Plan:
    for option in GENERATOR_OPTIONS:
        if getattr(asked, option) is not None:
            raise needs_generator(option, file.name)
    document = Document.parse(file.text, file.name)
    model = read_model(document.root, file.name)
    earlier, request = model.description, _usable(file, asked)
    model.values |= restore_bolus(document, earlier) if earlier else {}
    description = _describe(asked, document, model)
    if request and request.seed is not None:
        description = replace(description, seed=request.seed)

    if asked.freeze and file.path and file.path.name == "model.xml" and file.path.with_name("trained.xml").exists():
        warn(
            f"{file.name} has the weights from before its run. "
            "To freeze what it learned, name the trained.xml beside it."
        )
    tasks, has_new_input = as_tasks(asked.task), bool(as_tasks(asked.task)) or asked.spikes is not None
    fed = description.neurons[0]
    shift_initial_amounts(document, {name: -amount for name, amount in fed.at_start.items()}, fed.unit)
    if has_new_input:
        old = earlier and earlier.neurons[0]
        remove_input_events(document, model, {*fed.roles.inputs, *(old.roles.inputs if old else ())})
        remove_trains(document, fed)
    description, bolus = _make_settings(asked, document, model, description, has_new_input)
    if has_new_input:
        description, schedule = _with_new_input(asked, document, model, description, bolus)
    else:
        description, schedule = _with_own_input(asked, document, model, description, bolus, request)
    return Plan(
        description=description,
        schedule=schedule,
        tasks=tasks,
        chemistry=partial(Document.parse, document.text()),
        has_new_input=has_new_input,
        parameters={
            name: replace(each, value=description.settings.get(name, each.value))
            for name, each in list_parameters(document, model).items()
        },
        species=list(model.species),
        earlier=earlier,
        request=request,
    )


def _usable(file: ModelFile, asked: Experiment) -> RunRequest | None:
    """What an archive asks of a run, so far as an experiment file can repeat it."""
    if (request := file.request) is None:
        return None
    for problem, is_cured in ((request.why_no_method, asked.method), (request.why_no_duration, asked.duration)):
        if problem and not is_cured:
            raise InputError(problem)
    usual = Tolerances()
    others = {
        "initial time": request.initial_time,
        "output start": request.output_start,
        "relative tolerance": request.relative_tolerance not in (None, usual.relative),
        "absolute tolerance": request.absolute_tolerance not in (None, usual.absolute),
    }
    if left_out := [name for name, differs in others.items() if differs]:
        warn(f"An experiment does not follow the {' or '.join(left_out)} that {file.name} asks for; 'simulate' does.")
    kept = {
        name: getattr(request, name) for name in ("method", "duration", "points", "seed", "replicates", "departures")
    }
    return RunRequest(**kept)


def _describe(asked: Experiment, document: Document, model: Model) -> Description:
    changed = {
        *model.assignment_rules,
        *model.rate_rules,
        *(name for each in model.events for name in each.assignments),
    }
    recorded = changed | model.species.keys()
    names = {each.name: each.id for each in model.species.values() if each.name != each.id}
    receptive = {each.get("id") for each in document.all("Species") if each.get("constant") not in ("true", "1")}
    ruled = model.assignment_rules.keys()
    ids = Ids(
        model.name,
        receptive - ruled,
        recorded,
        recorded | model.values.keys(),
        settable(document).keys() - ruled,
        names,
    )
    earlier, given = model.description, common.asked_roles(asked)
    if earlier and earlier.members:
        if given.keys() - {"level"}:
            raise InputError(f"{model.name} is a circuit, whose neurons each have their own roles. Set them there.")
        members = [
            replace(each, roles=checked_roles(common.with_asked_roles(each.roles, asked), ids, each.roles))
            for each in earlier.members
        ]
        return replace(earlier, version=__version__, preset="", members=tuple(members))
    if earlier:
        roles = checked_roles(common.with_asked_roles(earlier.roles, asked), ids, earlier.roles)
        # A task is one of the channels that it was drawn for.
        forgotten: dict[str, Any] = {"phases": (), "input": "events", "recorded_units": ()}
        task = forgotten if roles.inputs != earlier.roles.inputs else {}
        return replace(earlier, version=__version__, preset="", roles=roles, **task)
    if asked.inputs is None or asked.weights is None:
        raise InputError(
            f"{model.name} does not say which of its species are inputs and weights. Name them, as in "
            "--inputs a,b,c --weights x,y,z. To run it just as it is, use 'simulate'."
        )
    own_id = document.model.get("id", "").strip("_")
    stem = PurePath(model.name).stem if "." in model.name else "Model"
    return Description(
        model=own_id or "model",
        name=document.model.get("name") or (stem if own_id in ("", "main") else own_id),
        roles=checked_roles(common.with_asked_roles(Roles(asked.inputs, asked.weights), asked), ids),
        unit=unit_of(document),
        bolus=document.fresh(BOLUS),
        input="events",
    )


def _make_settings(
    asked: Experiment, document: Document, model: Model, description: Description, has_new_input: bool
) -> tuple[Description, float | None]:
    """Also returns the size of a bolus, if the model has one."""
    fed = description.neurons[0]
    settings = {str(name): _signed(str(name), value) for name, value in asked.parameters.items()}
    values = {name: each.value for name, each in list_parameters(document, model).items()} | model.values | settings
    bolus, element = common.asked_bolus(asked, fed, values), document.by_id.get(fed.bolus)
    if bolus is not None:
        settings[fed.bolus] = bolus = check_value("bolus", bolus, fed.counted)
    if element is None and bolus is not None:
        if not has_new_input:
            raise InputError(
                f"The size of a bolus is for a new input, which {model.name} gets from --task or --spikes."
            )
        unit = document.unit("µM") if fed.unit == "µM" else document.model.get("substanceUnits")
        document.add_parameter(fed.bolus, bolus, unit, "Size of one bolus", sbo.QUANTITY)
    if asked.freeze:
        description, zeros = common.frozen(description, values)
        settings |= zeros
    set_values(document, settings, description.unit, model.name)
    is_parameter = element is not None and local_name(element) == "parameter"
    return replace(description, settings=dict(sorted(settings.items()))), common.given(
        bolus, model.values.get(fed.bolus) if is_parameter else None
    )


def _signed(name: str, value: object) -> float:
    """Somebody else's parameter may be negative."""
    return -check_number(name, -value) if isinstance(value, int | float) and value < 0 else check_number(name, value)


def _with_new_input(
    asked: Experiment, document: Document, model: Model, description: Description, bolus: float | None
) -> tuple[Description, Schedule]:
    """In a circuit it goes to the first neuron."""
    fed, spikes = description.neurons[0], common.own_spikes(asked)
    if bolus is None and not (spikes and spikes.amount is not None):
        raise InputError(f"{model.name} does not say how large a bolus is. Give the amount, as in --bolus 10.")
    try:
        phases = resolve_tasks(as_tasks(asked.task), fed.channels, fed.timing)
        if spikes and spikes.channels > fed.channels:
            raise InputError(f"The spikes have {spikes.channels} channels, but {model.name} has {fed.channels}.")
    except InputError as error:
        raise InputError(str(error).removesuffix(" Raise --channels.")) from None
    is_ordinary = not spikes and "associative" not in (phases[0].name, fed.task)
    keeps_duration = is_ordinary and fed.input == "task"
    usual = description.duration if keeps_duration else common.usual_duration(spikes, phases, fed.timing)
    description = common.with_run(description, asked, usual)
    fed = replace(description.neurons[0], duration=description.duration, seed=description.seed)
    fed, schedule = common.with_new_input(
        fed, asked, phases, bolus or 0.0, fed.bolus in description.settings, _needs_events(document, model, fed)
    )

    first_weight = fed.roles.weights[0]
    if fed.task == "associative" and not description.settings.get(first_weight, model.values.get(first_weight)):
        warn(f"The associative task needs a first input that is already learned. Give --set {first_weight}=AMOUNT.")
    if fed.unit != "µM" and (sized := [name for name in fed.roles.inputs if model.size_of(name) != 1]):
        warn(f"A bolus is an amount, so it raises the concentration of {sized[0]} by that over its compartment's size.")
    lacks_clock = document.all("Reactions") and not any(each.is_idle for each in model.reactions)
    if fed.unit in ("molecules", "") and lacks_clock and not fed.draws_input:
        add_clock(document, fed.timing)
    return with_first_member(description, fed), schedule


def _needs_events(document: Document, model: Model, fed: Description) -> str:
    """What stands in the way of the reactions encoding, now that the old input is out."""
    if fixed := [name for name in fed.roles.inputs if model.species[name].is_fixed]:
        return f"boli of {fixed[0]}, a boundary species, which no reaction changes"
    if model.has_conversion_factors:
        return "a bolus of a set size in a model with conversion factors"
    if (events := document.all("Events")) and not fed.draws_input:
        return f"the event {events[0].get('id') or 'without an id'}, which is no part of the input that it replaces"
    return ""


def _with_own_input(
    asked: Experiment,
    document: Document,
    model: Model,
    description: Description,
    bolus: float | None,
    request: RunRequest | None,
) -> tuple[Description, Schedule]:
    if asked.encoding is not None:
        raise InputError(f"--encoding is for a new input, which {model.name} gets from --task or --spikes.")
    description = common.with_run(description, asked, (request and request.duration) or description.duration)
    fed = description.neurons[0]
    was = model.values.get(fed.bolus)
    fed = replace(
        fed,
        at_start={name: bolus if each == was and bolus is not None else each for name, each in fed.at_start.items()},
    )
    shift_initial_amounts(document, fed.at_start, fed.unit)
    description = with_first_member(description, fed)
    if description.settings:
        model = read_model(document.root, model.name)
    has_events = bool(input_events(model, description.roles.inputs)[0] or description.at_start or fed.draws_input)
    if description.input in ("events", "none"):
        end = ENDLESS if description.draws_input else description.duration
        description = replace(description, input="events" if has_events else "none", input_end=end)
    return description, read_schedule(model, description, description.duration)
