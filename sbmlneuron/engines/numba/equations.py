"""Lay the rate equations and their Jacobian out as the tables of `rosenbrock`."""

import math
from collections import defaultdict
from typing import Any, NamedTuple

import numpy as np

from ...sbml.mathml import Formula, evaluate, symbols
from ...sbml.model import Model, ModelReaction
from . import elimination
from .laws import factors_of, rate_formulas, refuse
from .program import Program, Unsupported, Value
from .records import record
from .rosenbrock import Network
from .state import State

_OPERATION = record("", "code left right target")
_FLUX = record("forward backward", "u v p q")
_PARTIAL = record("rate", "u v place")


class _Term(NamedTuple):
    """rate × u × v"""

    rate: float
    u: Value = 1.0
    v: Value = 1.0


_Changes = tuple[tuple[str, float], ...]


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
    return _Term(rate, program.product(*factors[:-1]), program.product(*factors[-1:]))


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


class Equations:
    """The kernel's vector holds the moving species in the order of elimination, then all else that a rate reads."""

    def __init__(self, state: State) -> None:
        model = state.job.model
        reactions = [(each, formula) for each, formula in rate_formulas(state.job) if not each.is_idle]
        names = list(dict.fromkeys(name for each, _ in reactions for name, delta in each.changes.items() if delta))
        number = {name: index for index, name in enumerate(names)}
        program = Program(number)
        terms = [
            (tuple(sorted(item for item in each.changes.items() if item[1])), _term(model, each, formula, program))
            for each, formula in reactions
        ]
        rate_operations = len(program.operations)
        partials = [
            ((number[target], number[name]), -delta * rate, slope, other)
            for changes, (rate, u, v) in terms
            if rate
            for factor, other in ((u, v), (v, u))
            for name, slope in program.slopes(factor).items()
            for target, delta in changes
        ]
        paired = _paired(terms)
        moves = [(number[name], flux, delta) for flux, (changes, _) in enumerate(paired) for name, delta in changes]
        try:
            plan = elimination.plan(len(names), (each[0] for each in partials), moves)
        except elimination.TooDense:
            refuse(model, "its species are too densely connected for a sparse solver")

        self.moving = [names[index] for index in plan.order]
        self.slot = {name: index for index, name in enumerate(dict.fromkeys([*self.moving, *state.names]))}
        self._start = [state.start[name] for name in self.slot] + [0.0] * len(program.operations)
        self._constants: dict[float, int] = {}
        at = self._slot_of
        operations = np.array(
            [(code, at(left), at(right), at(index)) for index, (code, left, right) in enumerate(program.operations)],
            _OPERATION,
        )
        fluxes: list[tuple[Any, ...]] = []
        for _, pair in paired:
            forward, backward, *_ = *pair, _Term(0.0)
            fluxes.append((forward.rate, backward.rate, *map(at, (*forward[1:], *backward[1:]))))
        self.network = Network(
            operations,
            rate_operations,
            np.array(fluxes, _FLUX),
            np.array([(rate, at(u), at(v), plan.place[cell]) for cell, rate, u, v in partials], _PARTIAL),
            plan.factors,
        )
        self.start = np.array(self._start, float)

    def _slot_of(self, value: Value) -> int:
        if isinstance(value, str):
            return self.slot[value]
        if isinstance(value, int):
            return len(self.slot) + value
        if value not in self._constants:
            self._constants[value] = len(self._start)
            self._start.append(value)
        return self._constants[value]
