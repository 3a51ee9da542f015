"""Apply the user's settings to a neuron, and get its network."""

from collections.abc import Mapping
from dataclasses import replace

from .. import arithmetic, limits
from ..errors import InputError, check_choice, check_number, suggestion, warn
from ..memory import usable_memory
from ..network import BOLUS, CLOCK_RATE, SYSTEM_SIZE, Network, Parameter, check_network, names_read, parameters_of
from .neuron import Design, Neuron

_ALWAYS_SMALL = 20  # channels
_BYTES_PER_REACTION = 18_000  # at the peak, with its share of species and boli
_WORTH_MENTIONING = 1e9  # bytes


def defaults(neuron: Neuron, preset: str) -> dict[str, Parameter]:
    chosen = neuron.presets[check_choice(f"{neuron.name} preset", preset, neuron.presets)]
    return {
        each.name: replace(
            each,
            value=float(chosen.values.get(each.name, each.value)),
            unit="molecules" if each.unit == "µM" and chosen.counted else each.unit,
        )
        for each in neuron.parameters
    }


def check_value(name: str, value: object, is_count: bool) -> float:
    number = check_number(name, value, positive=name == SYSTEM_SIZE)
    if is_count and not (number.is_integer() and number < 2**53):
        raise InputError(f"{name} counts molecules, so it must be a whole number below 2^53, not {number:g}.")
    return float(f"{number:.15g}")


def assemble(
    neuron: Neuron,
    preset: str,
    channels: int,
    m: int,
    variant: Mapping[str, str],
    settings: Mapping[str, float],
    quiet: bool = False,
) -> tuple[Network, dict[str, Parameter]]:
    """The network, and every parameter with the value in effect. A setting may also name a species' initial amount."""
    usual, chosen = defaults(neuron, preset), neuron.presets[preset]
    values = {name: check_value(name, settings.get(name, each.value), False) for name, each in usual.items()}
    design = Design(channels=range(1, channels + 1), m=m, variant=variant, preset=chosen, _values=values)
    _check_size(neuron, design, quiet)
    network = neuron.build(design)
    if not isinstance(network, Network):
        raise InputError(f"The build function of {neuron.name} must return a Network, not {network!r}.")

    used = names_read(network) | {BOLUS} | ({SYSTEM_SIZE, CLOCK_RATE} if network.counted else set())
    doses = network.injection.doses.values() if network.injection else ()
    for name, each in usual.items():
        is_amount = name == BOLUS or name in doses or name in design._read - used  # not a constant of a rate law
        check_value(name, values[name], each.unit == "molecules" and is_amount)
        if values[name] != each.value and name not in used | design._read and not quiet:
            warn(f"{name} has no effect on this variant of the {neuron.name}.")
    if not quiet and chosen.values and all(values.get(name) != value for name, value in chosen.values.items()):
        warn(f"The preset {preset} has no effect, because every value that it sets is also given as a parameter.")

    parameters = {name: replace(each, value=values[name]) for name, each in usual.items()}
    own = parameters_of(network)
    used |= {name for name, each in own.items() if each == usual.get(name)}
    in_file = {name: each for name, each in parameters.items() if name in used}
    in_file |= {name: each for name, each in own.items() if name not in settings or each != usual.get(name)}
    species = {each.id: each for each in network.species}
    for name, value in settings.items():
        if name in species:
            species[name] = replace(species[name], initial=check_value(name, value, network.counted))
        elif name in own and name not in parameters:
            in_file[name] = replace(own[name], value=check_value(name, value, False))
        elif name not in parameters:
            raise InputError(
                f"The {neuron.name} has no parameter or species '{name}'.{suggestion(name, [*parameters, *species])} "
                f"'sbmlneuron parameters {neuron.key}' lists them."
            )
    # The threshold may name a constant that no reaction of this size uses, and that the file therefore lacks.
    threshold = network.roles.threshold and arithmetic.renamed(
        network.roles.threshold, lambda name: name if name in in_file else repr(values.get(name, 0.0))
    )
    network = replace(
        network,
        species=tuple(species.values()),
        parameters=tuple(in_file.values()),
        roles=replace(network.roles, threshold=threshold),
    )
    check_network(network)
    return network, parameters


def _check_size(neuron: Neuron, design: Design, quiet: bool) -> None:
    """Judged from two small networks, since building the large one is what would exhaust the memory."""
    channels = len(design.channels)
    if channels <= _ALWAYS_SMALL:
        return
    one, two = (neuron.build(replace(design, channels=range(1, n + 1))) for n in (1, 2))
    asked, counts = f"N = {channels} with m = {design.m} gives", {}
    for what, limit in (("species", limits.SPECIES), ("reactions", limits.REACTIONS)):
        first, second = len(getattr(one, what)), len(getattr(two, what))
        counts[what] = first + (second - first) * (channels - 1)
        if counts[what] > limit:
            raise InputError(f"{asked} {counts[what]:,} {what}, beyond the limit of {limit:,} {what}.")
    memory = counts["reactions"] * _BYTES_PER_REACTION
    cost = (
        f"{asked} {counts['species']:,} species and {counts['reactions']:,} reactions. "
        f"Writing them takes roughly {memory / 1e9:.1f} GB of memory"
    )
    if memory > (usable := usable_memory()):
        raise InputError(f"{cost}, and there are {usable / 1e9:.1f} GB. Use fewer channels.")
    if memory > _WORTH_MENTIONING and not quiet:
        warn(f"{cost}.")
