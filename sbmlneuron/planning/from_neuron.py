"""Plan an experiment whose chemistry comes from a generator."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from .. import limits
from ..errors import InputError, check_choice, check_number, check_whole
from ..experiment import VARIANTS, Experiment
from ..network import BOLUS, Network, parameters_of
from ..neurons import NEURONS
from ..neurons.assembly import assemble, defaults
from ..neurons.neuron import Neuron
from ..sbml.description import Description
from ..stimuli.tasks import Phase, Task, as_tasks, implied_channels, parse_name, resolve_tasks
from . import common
from .common import given
from .credit import checked_text
from .plan import Plan
from .role_checks import Ids, checked_roles

if TYPE_CHECKING:
    from ..sbml.document import Document

TRAINED_WEIGHT = 100.0  # the first weight at the start of associative learning
_MOST_REACTIONS_KEPT = 500
_last_written: "dict[object, Document]" = {}


def plan_neuron(asked: Experiment, neuron: Neuron) -> Plan:
    spikes = common.own_spikes(asked)
    tasks = as_tasks(asked.task) or ([] if spikes else [Task(neuron.task)])
    associative = bool(tasks) and parse_name(tasks[0].name)[0] == "associative"
    usual_preset = "associative" if associative and "associative" in neuron.presets else "default"
    preset = check_choice(f"{neuron.name} preset", given(asked.preset, usual_preset), neuron.presets)
    timing, usual = neuron.presets[preset].timing, {name: each.value for name, each in defaults(neuron, preset).items()}

    implied = spikes.channels if spikes else max(filter(None, map(implied_channels, tasks)), default=neuron.channels)
    usual_channels = neuron.channels if isinstance(asked.model, Network) else implied
    channels = check_whole("The number of channels", given(asked.channels, usual_channels), 1, limits.CHANNELS)
    m, variant = _m(asked, neuron, resolve_tasks(tasks, channels, timing)), _variant(asked, neuron)
    settings = {str(name): check_number(str(name), value) for name, value in asked.parameters.items()}
    network, parameters = assemble(neuron, preset, channels, m or 1, variant, settings)
    if len(network.roles.inputs) != channels:
        raise InputError(f"The {neuron.name} was asked for {channels} channels, but has {len(network.roles.inputs)}.")
    description = _describe(asked, neuron, preset, network)

    values = {each.id: each.initial for each in network.species}
    values |= {name: each.value for name, each in (parameters | parameters_of(network)).items()}
    further = {description.roles.weights[0]: TRAINED_WEIGHT} if associative else {}
    further = {name: value for name, value in further.items() if name not in settings}
    if (bolus := common.asked_bolus(asked, description, values)) is not None and BOLUS not in settings:
        further[BOLUS] = bolus
    if asked.freeze:
        description, zeros = common.frozen(description, values)
        further |= zeros
    if further:  # these follow from the roles, which only the network gives
        settings |= further
        network, parameters = assemble(neuron, preset, channels, m or 1, variant, settings, quiet=True)
    if BOLUS not in parameters:
        raise InputError(f"The {neuron.name} does not say how large a bolus is. Give it a parameter named {BOLUS}.")

    phases = resolve_tasks(tasks, description.channels, description.timing)
    changed = {name: float(value) for name, value in sorted(settings.items()) if value != usual.get(name)}
    description = replace(description, m=m, variant=variant, settings=changed)
    description = common.with_run(description, asked, common.usual_duration(spikes, phases, description.timing))
    doses = "timed doses, such as those of garbage collectors" if network.injection else ""
    description, schedule = common.with_new_input(
        description, asked, phases, parameters[BOLUS].value, BOLUS in changed, doses
    )
    if (
        network.injection
        and description.duration > limits.BOLI * parameters_of(network)[network.injection.period].value
    ):
        raise InputError(f"{network.injection.period} is so short that the doses pass the limit of {limits.BOLI:,}.")
    return Plan(
        description=description,
        schedule=schedule,
        tasks=tasks,
        chemistry=partial(_written, network, neuron, m or 1),
        parameters=parameters,
        species=[each.id for each in network.species],
        neuron=neuron,
        network=network,
    )


def _written(network: Network, neuron: Neuron, m: int) -> "Document":
    """The replicates of a sweep have the same chemistry, so the last small one is kept."""
    from ..sbml.write import add_clock, write_network

    key = len(network.reactions) <= _MOST_REACTIONS_KEPT and (repr(network), neuron.key, neuron._drawing, m)
    if kept := _last_written.get(key):
        return kept.copy()
    document = write_network(network, neuron.key, neuron._drawing(network, m) if neuron._drawing else None)
    if network.counted:
        add_clock(document, network.roles.timing)
    if key:
        _last_written.clear()
        _last_written[key] = document.copy()
    return document


def _describe(asked: Experiment, neuron: Neuron, preset: str, network: Network) -> Description:
    species, constants = {each.id for each in network.species}, parameters_of(network).keys()
    ids = Ids(neuron.name, species, species, species | constants, species | constants)
    return Description(
        model=neuron.key,
        name=checked_text("name", neuron.name),
        summary=checked_text("summary", neuron.summary),
        citation=neuron.citation,
        departures=tuple(neuron.departures),
        caveats=tuple(neuron.caveats),
        preset=preset,
        roles=checked_roles(common.with_asked_roles(network.roles, asked), ids),
        unit="molecules" if network.counted else "µM",
        advice=neuron.presets[preset].advice,
    )


def _m(asked: Experiment, neuron: Neuron, phases: Sequence[Phase]) -> int | None:
    """As in the paper: 1 to detect frequencies, and more to detect coincidences."""
    if neuron.m is None:
        if asked.m is not None:
            raise InputError(f"The {neuron.name} has no non-linearity m to choose.")
        return None
    correlated = [phase for phase in phases if len(phase.correlated) > 1]
    usual = neuron.m[correlated[0].name == "mixed"] if correlated else 1
    return check_whole("m", given(asked.m, usual), 1, limits.NONLINEARITY)


def _variant(asked: Experiment, neuron: Neuron) -> dict[str, str]:
    for name in VARIANTS:
        if getattr(asked, name) is not None and name not in neuron.variants:
            owner = next(each.key for each in NEURONS.values() if name in each.variants)
            raise InputError(f"The {neuron.name} has no choice of {name}: that belongs to {owner}.")
    return {
        name: check_choice(name, given(getattr(asked, name, None), choices[0]), choices)
        for name, choices in neuron.variants.items()
    }
