"""A generator of networks: one neuron at any size, with its parameters and presets."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import partial
from typing import TYPE_CHECKING

from .. import arithmetic
from ..drawing import Drawing
from ..errors import InputError
from ..network import Network, Parameter, parameters_of
from ..roles import Timing

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True)
class Preset:
    """A named set of constants.

    Args:
        meaning: What `sbmlneuron parameters` says of it.
        values: Those that differ from the neuron's own.
        counted: Whether amounts are molecules, rather than µM.
        timing: The time scale that suits these constants.
        advice: Added to the refusal of a stochastic run that would take too long.

    >>> Preset("Forgets slowly", {"d": 0.03}).counted
    True
    """

    meaning: str
    values: Mapping[str, float] = field(default_factory=dict)
    _: KW_ONLY
    counted: bool = True
    timing: Timing = Timing()
    advice: str = ""


@dataclass(frozen=True, kw_only=True)
class Design:
    """What a neuron's `build` is asked for. `design["name"]` gives the value of a parameter.

    Args:
        channels: The numbers 1 to N.
        m: The non-linearity.
        variant: The choice for each of the neuron's variants.
        preset: The chosen one, which has the timing.
    """

    channels: range
    m: int
    variant: Mapping[str, str]
    preset: Preset
    _values: Mapping[str, float] = field(default_factory=dict)
    _read: set[str] = field(default_factory=set)  # to tell which settings had no effect

    def __getitem__(self, name: str) -> float:
        self._read.add(name)
        return self._values[name]


@dataclass(frozen=True)
class Neuron:
    """A neuron for any number of channels, as the built-in ones are. Give it to `Experiment` in place of a name.

    Args:
        key: A short id for it.
        build: Returns the `Network` for a `Design`. The parameters that its reactions name are added to it.
        parameters: All that can be set, `bolus` included, with their defaults.
        name: What headings call it, if not `key`.
        summary: A paragraph on how it works, for the file's notes and the report.
        citation: Where the design is from. If it has 'doi:…', the file cites that.
        departures: Where it differs from its source, a sentence each.
        caveats: Where it is not physical, likewise.
        presets: By name. The one called default is used unless another is asked for.
        variants: For activation, decay or semantics, the choices. The first is the default.
        channels: The usual number of channels.
        task: The usual task.
        m: The usual non-linearity for a temporal correlation and for the mixed task, if it has one. Otherwise it is 1.
        picture: Draws a network of this neuron, for the report.

    >>> def build(design):
    ...     pools = [f"A{n}" for n in design.channels]
    ...     return Network(reactions((f"{pool} ->", "d") for pool in pools), Roles(pools, pools))
    >>> leaky = Neuron("leaky", build, [Parameter("d", 0.3, "1/s"), Parameter("bolus", 10, "molecules")])
    >>> Experiment(leaky, task="FB1", channels=8, duration=1)
    <Experiment: leaky on task FB1 (N = 8), ... boli>
    """

    key: str
    build: Callable[[Design], Network]
    parameters: Sequence[Parameter]
    _: KW_ONLY
    name: str = ""
    summary: str = ""
    citation: str = ""
    departures: Sequence[str] = ()
    caveats: Sequence[str] = ()
    presets: Mapping[str, Preset] = field(default_factory=dict)
    variants: Mapping[str, Sequence[str]] = field(default_factory=dict)
    channels: int = 5
    task: str = "TC2"
    m: tuple[int, int] | None = None
    picture: "Callable[[Network, int], Figure] | None" = None
    _drawing: Callable[[Network, int], Drawing | None] | None = None  # for the diagram inside the file

    def __post_init__(self) -> None:
        if not isinstance(self.key, str) or not arithmetic.ID.fullmatch(self.key):
            raise InputError(f"{self.key!r} cannot be the key of a neuron: use letters, digits and _.")
        object.__setattr__(self, "name", self.name or self.key)
        object.__setattr__(self, "presets", {"default": Preset("The neuron's own values"), **self.presets})


def neuron_of(network: Network) -> Neuron:
    """A generator that always gives this one network."""
    preset = Preset("The network's own values", counted=network.counted, timing=network.roles.timing)
    listed, channels = list(parameters_of(network).values()), len(network.roles.inputs)
    build = partial(_always, network)
    return Neuron("network", build, listed, name="Network", presets={"default": preset}, channels=channels)


def _always(network: Network, design: Design) -> Network:
    return network
