"""The rate equations as fluxes: each a reaction less its reverse, with its slope for each species."""

import math
from collections import defaultdict
from collections.abc import Mapping
from typing import NamedTuple

from ...sbml.mathml import Formula, evaluate, symbols
from ...sbml.model import Model, ModelReaction
from ..job import Job
from .laws import factors_of, rate_formulas, refuse
from .program import Program, Unsupported, Value

_Changes = tuple[tuple[str, float], ...]


class _Term(NamedTuple):
    """rate × u × v"""

    rate: float
    u: Value = 1.0
    v: Value = 1.0


class Slope(NamedTuple):
    """rate × u × v is a term of the derivative by `species`."""

    species: str
    rate: float
    u: Value
    v: Value


class Flux(NamedTuple):
    """rates[0] × factors[0] × factors[1] − rates[1] × factors[2] × factors[3]"""

    changes: _Changes
    rates: tuple[float, float]
    factors: tuple[Value, ...]
    slopes: list[Slope]

    @property
    def species(self) -> list[str]:
        return [*(name for name, _ in self.changes), *(each.species for each in self.slopes)]

    def in_order(self, rank: Mapping[str, int]) -> "Flux":
        return self._replace(changes=tuple(sorted(self.changes, key=lambda change: rank[change[0]])))


def read_fluxes(job: Job) -> tuple[list[str], list[Flux], Program, int]:
    """The species that move, the fluxes, the operations that they need, and how many of those the rates alone need."""
    reactions = [(each, formula) for each, formula in rate_formulas(job) if not each.is_idle]
    names = dict.fromkeys(name for each, _ in reactions for name, delta in each.changes.items() if delta)
    program = Program(names)
    terms = [
        (tuple(sorted(item for item in each.changes.items() if item[1])), _term(job.model, each, formula, program))
        for each, formula in reactions
    ]
    rate_operations, fluxes = len(program.operations), []
    for changes, pair in _paired(terms):
        forward, backward, *_ = *pair, _Term(0.0)
        slopes = [
            Slope(name, rate, slope, other)
            for sign, (constant, u, v) in ((1, forward), (-1, backward))
            if (rate := sign * constant)
            for factor, other in ((u, v), (v, u))
            for name, slope in program.slopes(factor).items()
        ]
        fluxes.append(Flux(changes, (forward.rate, backward.rate), (*forward[1:], *backward[1:]), slopes))
    return list(names), fluxes, program, rate_operations


def _term(model: Model, reaction: ModelReaction, formula: Formula, program: Program) -> _Term:
    rate, factors = 1.0, list[Value]()
    try:
        for factor in factors_of(formula):
            if symbols(factor):
                factors.append(program.value(factor))
            else:
                rate *= evaluate(factor, {})
    except Unsupported as operator:
        refuse(model, f"the rate of {reaction.id} uses {operator}, which the engine cannot differentiate")
    if not math.isfinite(rate):
        refuse(model, f"the rate of {reaction.id} is not a number")
    if not all(map(math.isfinite, reaction.changes.values())):
        refuse(model, f"the stoichiometry of {reaction.id} is not a fixed number")
    return _Term(rate, program.product(*factors[:-1]), program.product(*factors[-1:])) if rate else _Term(0.0)


def _paired(terms: list[tuple[_Changes, _Term]]) -> list[tuple[_Changes, list[_Term]]]:
    """A reaction and its reverse make one flux. Their rates then cancel before rounding can upset a conserved total."""
    fluxes: list[tuple[_Changes, list[_Term]]] = []
    single = defaultdict[_Changes, list[list[_Term]]](list)
    for changes, term in terms:
        if waiting := single[tuple((name, -delta) for name, delta in changes)]:
            waiting.pop().append(term)
        else:
            fluxes.append((changes, [term]))
            single[changes].append(fluxes[-1][1])
    return fluxes
