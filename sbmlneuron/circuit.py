"""Several neurons, with the output of one as input to another."""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field

from . import arithmetic
from .errors import InputError, check_choice, check_number, check_whole
from .experiment import Experiment, plan_of
from .stimuli.tasks import Task


@dataclass(frozen=True)
class Coupling:
    """One neuron's learning signal makes another's input, and is not used up: signal -> signal + input.

    Args:
        source: The name of the neuron whose signal it is.
        target: The name of the neuron that receives it.
        channel: Of the target, counted from 1. That channel also keeps the boli of the target's own task.
        rate: Input made in a second, for each unit of signal.

    >>> Coupling("first", "second", channel=1, rate=700).rate
    700
    """

    source: str
    target: str
    _: KW_ONLY
    channel: int
    rate: float


@dataclass(frozen=True)
class Circuit:
    """Neurons and couplings, which become one flat model. Give it to `Experiment` in place of a model's name.

    Args:
        neurons: By name, each with its own input. In the model, each id gets its neuron's name in front: first_H1.
        couplings: From signals to inputs.
        expect: By name, the task whose outcome a neuron should show. A neuron that a coupling feeds is judged only
            against this, because its own task no longer describes its input.

    >>> layers = {"first": Experiment("cn", task="TC2"), "second": Experiment("cn", task="unbiased", channels=3)}
    >>> circuit = Circuit(layers, [Coupling("first", "second", channel=1, rate=700)])
    >>> list(simulate(Experiment(circuit, duration=2), progress=False).metrics().neurons)
    ['first', 'second']
    """

    neurons: Mapping[str, Experiment]
    couplings: Sequence[Coupling] = ()
    _: KW_ONLY
    expect: Mapping[str, str | Task] = field(default_factory=dict)

    def __post_init__(self) -> None:
        if not isinstance(self.neurons, Mapping) or not self.neurons:
            raise InputError("A circuit needs neurons: a dictionary with an Experiment for each name.")
        for name, kind in (("neurons", dict), ("couplings", tuple), ("expect", dict)):
            object.__setattr__(self, name, kind(getattr(self, name)))
        for name, neuron in self.neurons.items():
            _check_neuron(name, neuron)
        for name in self.expect:
            check_choice("neuron", name, self.neurons)
        for coupling in self.couplings:
            self._check(coupling)
        ends = [(each.source, each.target, each.channel) for each in self.couplings]
        if twice := [each for each in ends if ends.count(each) > 1]:
            raise InputError("The coupling from {} to {}, channel {}, is given twice.".format(*twice[0]))
        units = {name: plan_of(each).description.unit for name, each in self.neurons.items()}
        if len(set(units.values())) > 1:
            listed = ", ".join(f"{name} in {unit or 'no stated unit'}" for name, unit in units.items())
            raise InputError(f"The neurons of a circuit must share one unit, but these are {listed}.")

    def _check(self, coupling: Coupling) -> None:
        if not isinstance(coupling, Coupling):
            raise InputError(f"A circuit's couplings must be made with Coupling, but one is {coupling!r}.")
        source, target = (
            plan_of(self.neurons[check_choice("neuron", name, self.neurons)]).description
            for name in (coupling.source, coupling.target)
        )
        if source.roles.signal is None:
            raise InputError(f"Neuron {coupling.source} has no learning signal to couple from. Give it a signal.")
        check_whole(f"The channel of {coupling.target}", coupling.channel, 1, target.channels)
        check_number("The rate of a coupling", coupling.rate)


def _check_neuron(name: object, neuron: object) -> None:
    if not isinstance(name, str) or not arithmetic.ID.fullmatch(name):
        raise InputError(f"{name!r} cannot name a neuron: use letters, digits and _, and begin with a letter.")
    if not isinstance(neuron, Experiment):
        raise InputError(f"Neuron {name} must be an Experiment, not {neuron!r}.")
    if plan_of(neuron).description.members:
        raise InputError(f"Neuron {name} is itself a circuit. List its neurons instead.")
    for option in ("method", "engine", "points", "replicates"):
        if getattr(neuron, option) is not None:
            raise InputError(f"Neuron {name} sets {option}, which belongs to the run of the whole circuit.")
