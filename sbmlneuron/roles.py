"""What the parts of a network are for. The SBML stores this, and all that comes after the file reads only this."""

from collections.abc import Callable, Sequence
from dataclasses import KW_ONLY, dataclass, fields, replace
from typing import Any, NamedTuple

from . import arithmetic, limits
from .errors import InputError, check_number, check_whole


@dataclass(frozen=True, kw_only=True)
class Timing:
    """The time scale on which a neuron learns, which sets the defaults of its experiments. Times are in seconds.

    Args:
        frequency: Boli per second on an ordinary channel.
        delay: From one correlated channel to the next.
        jitter: The standard deviation of that delay.
        beat: Between the pairings of associative learning.
        response: How long the state and the learning signal answer a bolus.
        close_up: The stretch that the figure shows finely.
        duration: Of a run.
        points: Rows of output.
        averaged: The final share of a run over which weights are averaged.

    >>> Timing(frequency=0.1, duration=2000).delay
    0.0047
    """

    frequency: float = 2.0
    delay: float = 0.0047
    jitter: float = 0.0001
    beat: float = 0.08
    response: float = 0.1
    close_up: float = 0.6
    duration: float = 100.0
    points: int = 10_001
    averaged: float = 0.5

    def __post_init__(self) -> None:
        for name in (each.name for each in fields(self) if each.name != "points"):
            most, may_be_zero = 1 if name == "averaged" else 1e12, name in ("delay", "jitter")
            object.__setattr__(self, name, check_number(name, getattr(self, name), positive=not may_be_zero, most=most))
        check_whole("points", self.points, 2, limits.OUTPUT_ROWS)


class Reserve(NamedTuple):
    """A supply that can run out. Of several with one name, the lowest is reported.

    Args:
        name: What the warning calls it.
        stock: The species that holds it at the start.
        spent: The species that it ends up as. Without one, what is left is what `stock` still holds.
        setting: The parameter of the generator that supplies more.
    """

    name: str
    stock: str
    spent: str = ""
    setting: str = ""


@dataclass(frozen=True)
class Roles:
    """Which species and parameters make a network a neuron. A role left out only leaves out what needs it.

    Args:
        inputs: The species that receive boli, in channel order.
        weights: The species that hold the weights, in the same order.
        state: The species that sums the inputs, for the figure.
        signal: The learning signal, which is also the output: a species, the variable of a rule, or a formula of
            amounts such as "E1 + E2".
        level: The signal counts as an output spike when it rises through this.
        plasticity: The parameters (or initial amounts) that, at zero, stop the weights from changing.
        needs: Parameters, or sums of initial amounts, each of which switches the learning signal off if it is zero.
        threshold: A formula of parameters, for giving the bolus as a fraction.
        reserves: Supplies that can run out.
        shows_order: Whether solving a temporal correlation includes showing the order of firing.
        labels: What figures call the channels, if not by their inputs.
        timing: The defaults of its experiments.

    >>> Roles(["a", "b"], ["x", "y"], signal="S").weights
    ('x', 'y')
    """

    inputs: Sequence[str]
    weights: Sequence[str]
    _: KW_ONLY
    state: str | None = None
    signal: str | None = None
    level: float | None = None
    plasticity: Sequence[str] = ()
    needs: Sequence[str] = ()
    threshold: str | None = None
    reserves: Sequence[Reserve] = ()
    shows_order: bool = True
    labels: Sequence[str] = ()
    timing: Timing = Timing()

    def __post_init__(self) -> None:
        for role in ("inputs", "weights", "plasticity", "needs", "labels"):
            object.__setattr__(self, role, id_list(role, getattr(self, role)))
        object.__setattr__(self, "reserves", tuple(Reserve(*each) for each in self.reserves))
        for role in ("state", "signal", "threshold"):
            if not isinstance(getattr(self, role), str | None):
                raise InputError(f"The {role} must be an id, not {getattr(self, role)!r}.")
        for formula in filter(None, (self.signal, self.threshold, *self.needs)):
            arithmetic.parse(formula)
        if self.level is not None:
            object.__setattr__(self, "level", check_number("The output level", self.level, positive=True))
        if len(self.inputs) != len(self.weights) or len(self.labels) not in (0, len(self.inputs)):
            raise InputError(
                f"There are {len(self.inputs)} inputs and {len(self.weights)} weights. Each channel needs one of each."
            )
        check_whole("The number of channels", len(self.inputs), 1, limits.CHANNELS)


def id_list(role: str, given: object) -> tuple[str, ...]:
    if not isinstance(given, list | tuple) or not all(isinstance(each, str) and each for each in given):
        raise InputError(f"The {role} must be a list of ids, not {given!r}.")
    if len(set(given)) < len(given):
        raise InputError(f"The {role} name '{next(each for each in given if given.count(each) > 1)}' twice.")
    return tuple(given)


def channel_labels(roles: Roles) -> Sequence[str]:
    return roles.labels or roles.inputs


def with_new_ids(roles: Roles, new_id: Callable[[str], str]) -> Roles:
    def renamed(text: Any) -> Any:
        return text and arithmetic.renamed(text, new_id)

    changes: dict[str, Any] = {role: renamed(getattr(roles, role)) for role in ("state", "signal", "threshold")}
    for role in ("inputs", "weights", "plasticity", "needs"):
        changes[role] = [renamed(each) for each in getattr(roles, role)]
    changes["reserves"] = [
        each._replace(stock=renamed(each.stock), spent=renamed(each.spent)) for each in roles.reserves
    ]
    return replace(roles, **changes)
