"""A reaction network as frozen data. Nothing here knows about SBML."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Literal, NamedTuple, get_args

from . import arithmetic
from .errors import InputError, check_choice, check_number, suggestion
from .roles import Roles

SpeciesKind = Literal["chemical", "protein", "complex", "gene", "dna"]
ReactionKind = Literal[
    "conversion", "binding", "dissociation", "transport", "expression", "degradation", "displacement"
]
SYSTEM_SIZE = "Omega"
BOLUS = "bolus"
CLOCK_RATE = "k_clock"


@dataclass(frozen=True)
class Species:
    """A kind of molecule.

    Args:
        id: Its name in reactions, roles and results.
        meaning: A few words for the file's notes and the report.
        compartment: Where it is. Every compartment has size 1.
        kind: chemical, protein, complex, gene or dna, which picks its SBO term.
        initial: Its amount at the start.
        structure: For DNA, its domains in Visual DSD notation.
        supplied: For DNA, whether the laboratory makes it, rather than a reaction.

    >>> Species("R", "Free receptor", initial=40).compartment
    'cell'
    """

    id: str
    meaning: str = ""
    compartment: str = "cell"
    kind: SpeciesKind = "chemical"
    initial: float = 0.0
    structure: str = ""
    supplied: bool = False


@dataclass(frozen=True)
class Parameter:
    """A named quantity.

    Args:
        name: Its id, which `--set` takes.
        value: In `unit`.
        unit: One of 1/s, s, molecules, µM, 1/(µM s), molecules/µM and 1; or nothing.
        meaning: A few words for the file's notes and the report.

    >>> Parameter("k_leak", 0.3, "1/s", "Leak of the weights").value
    0.3
    """

    name: str
    value: float
    unit: str = ""
    meaning: str = ""


@dataclass(frozen=True)
class Reaction:
    """One irreversible mass-action step. `reactions` makes these from equations.

    Args:
        reactants: Species ids. In a network with the parameter Omega, each beyond the first divides the rate by it.
        products: Species ids.
        rate: The name of its rate constant.
        kind: conversion, binding, dissociation, transport, expression, degradation or displacement, for its SBO term.
        reverse: Whether it is the backward half of a reversible pair.
        factor: A formula that scales the rate, such as a Hill function.

    >>> Reaction(("A", "H"), ("B", "H"), "k").equation
    'A + H -> B + H'
    """

    reactants: tuple[str, ...]
    products: tuple[str, ...]
    rate: str
    kind: ReactionKind = "conversion"
    reverse: bool = False
    factor: str = ""

    @property
    def equation(self) -> str:
        return f"{' + '.join(self.reactants) or 'nothing'} -> {' + '.join(self.products) or 'nothing'}"


class Injection(NamedTuple):
    """Doses added once in every period. The species' initial amounts hold the dose at t = 0.

    Args:
        period: The name of the parameter that holds the period.
        doses: For each species, the name of the parameter that holds its dose.
    """

    period: str
    doses: Mapping[str, str]


@dataclass(frozen=True)
class Network:
    """Chemistry and roles: a neuron of one size. Give it to `Experiment` in place of a model's name.

    Args:
        reactions: Its steps.
        roles: What its species and parameters are for.
        parameters: Each as a `Parameter`, or a dictionary of names and values. `bolus` is the size of a bolus.
        species: Those that need an initial amount or a meaning. Others that the reactions name start at zero.
        counted: Whether amounts are whole molecules, and runs are stochastic by default. If not, they are in µM.
        compartments: The meaning of each, by id.
        injection: Periodic doses that are upkeep, not input.

    >>> leaks = reactions([("a ->", "d"), ("b ->", "d")])
    >>> network = Network(leaks, Roles(["a", "b"], ["a", "b"]), {"d": 0.3, "bolus": 10})
    >>> simulate(Experiment(network, task="FB1"), method="ode", progress=False).metrics().solved
    True
    """

    reactions: Sequence[Reaction]
    roles: Roles
    parameters: Sequence[Parameter] | Mapping[str, float] = ()
    _: KW_ONLY
    species: Sequence[Species] = ()
    counted: bool = True
    compartments: Mapping[str, str] = field(default_factory=dict)
    injection: Injection | None = None

    def __post_init__(self) -> None:
        given = self.parameters
        listed = [Parameter(*each) for each in given.items()] if isinstance(given, Mapping) else given
        for role, parts, kind in (
            ("reactions", self.reactions, Reaction),
            ("species", self.species, Species),
            ("parameters", listed, Parameter),
            ("roles", [self.roles], Roles),
        ):
            if wrong := [each for each in parts if not isinstance(each, kind)]:
                raise InputError(f"A network's {role} must be made with {kind.__name__}, but one is {wrong[0]!r}.")
        known = {each.id for each in self.species}
        named = dict.fromkeys(name for step in self.reactions for name in (*step.reactants, *step.products))
        home = next(iter(self.compartments), "cell")
        species = (*self.species, *(Species(name, compartment=home) for name in named if name not in known))
        compartments = {**self.compartments} | {
            each.compartment: "" for each in species if each.compartment not in self.compartments
        }
        own = {"reactions": tuple(self.reactions), "parameters": tuple(listed), "species": species}
        for name, value in {**own, "compartments": compartments}.items():
            object.__setattr__(self, name, value)


def parameters_of(network: Network) -> dict[str, Parameter]:
    return {each.name: each for each in network.parameters if isinstance(each, Parameter)}


def names_read(network: Network) -> set[str]:
    """What the rate laws and the injections refer to, besides reactants."""
    used = {step.rate for step in network.reactions}
    used.update(*map(arithmetic.ids_in, {step.factor for step in network.reactions}))
    return used | ({network.injection.period, *network.injection.doses.values()} if network.injection else set())


def check_network(network: Network) -> None:
    """Refuse what would make invalid SBML, or a wrong stochastic run."""
    parameters = [each for each in network.parameters if isinstance(each, Parameter)]
    ids = Counter([*network.compartments, *(each.id for each in network.species), *(each.name for each in parameters)])
    for name, count in ids.items():
        if not arithmetic.ID.fullmatch(str(name)) or str(name).lower() in ("time", "replicate"):
            raise InputError(f"{name!r} cannot be an id: use letters, digits and _, and neither time nor replicate.")
        if count > 1:
            raise InputError(f"The network uses the id '{name}' for more than one thing.")
    for name in sorted({*names_read(network), *(network.injection.doses if network.injection else ())} - ids.keys()):
        raise InputError(f"The network uses '{name}', but gives it no value.{suggestion(name, ids)}")
    for parameter in parameters:
        check_number(parameter.name, parameter.value)
    for each in network.species:
        check_choice("kind of species", each.kind, get_args(SpeciesKind))
        if check_number(f"The initial amount of {each.id}", each.initial) % 1 and network.counted:
            raise InputError(f"{each.id} counts molecules, so it must start at a whole number, not {each.initial:g}.")
    for step in network.reactions:
        check_choice("kind of reaction", step.kind, get_args(ReactionKind))
        if network.counted and len(set(step.reactants)) < len(step.reactants):
            raise InputError(
                f"Simulators disagree on the stochastic rate of {step.equation}, which takes one species twice. "
                "Write it in two steps, or make the network with counted=False."
            )


_OPPOSITE: dict[str, ReactionKind] = {"binding": "dissociation", "dissociation": "binding"}
_TERM = re.compile(r"\s*(?:([1-9]\d?)\s*)?([A-Za-z_]\w*)\s*")


def reactions(rows: Iterable[tuple[str, str] | tuple[str, str, ReactionKind]]) -> list[Reaction]:
    """Reactions from a table like the paper's.

    Args:
        rows: Each has an equation, its rate constants, and optionally its kind. An equation with <-> needs two
            constants, and gives two reactions.

    >>> [step.equation for step in reactions([("A + H <-> AH", "k_on k_off", "binding"), ("H ->", "k_leak")])]
    ['A + H -> AH', 'AH -> A + H', 'H -> nothing']
    """
    found = []
    for row in rows:
        if isinstance(row, str) or len(row) not in (2, 3):
            raise InputError(f"A row must be like ('A + B -> C', 'k'), not {row!r}.")
        equation, constants, kind = row[0], row[1].split(), row[2] if len(row) > 2 else "conversion"
        sides = [_side(side, equation) for side in re.split("<?->", equation)]
        if len(sides) != 2 or len(constants) != 1 + ("<->" in equation):
            raise InputError(f"'{equation}' needs one arrow, and one rate constant for -> or two for <->.")
        found.append(Reaction(sides[0], sides[1], constants[0], kind))
        if constants[1:]:
            found.append(Reaction(sides[1], sides[0], constants[1], _OPPOSITE.get(kind, kind), reverse=True))
    return found


def _side(text: str, equation: str) -> tuple[str, ...]:
    terms = [_TERM.fullmatch(term) for term in text.split("+")] if text.strip() else []
    if not all(terms):
        raise InputError(f"'{equation}' is not an equation such as 'A + B -> C' or 'A <-> 2 B'.")
    return tuple(term[2] for term in terms if term for _ in range(int(term[1] or 1)))
