"""Reactions that can fire without the molecules they consume, which a stochastic run must not let pass."""

import math
from collections import defaultdict

from ..display import first_few
from ..errors import SimulationError
from ..sbml.mathml import Formula, evaluate, parts, symbols
from ..sbml.model import Model, ModelReaction

_MOST_CHECKED = 10  # molecules that one reaction consumes


def possible_overdrafts(model: Model) -> dict[str, list[str]]:
    """For each species, the reactions whose law is not plainly zero while too little of it is left."""
    suspects = defaultdict(list)
    for reaction in model.reactions:
        runs_backwards = has_net_rate(reaction)
        for name, change in reaction.changes.items():
            needed = -change if change < 0 or not runs_backwards else change
            if not (needed <= 0 or _stops_without(model, reaction.law, name, needed)):
                suspects[name].append(reaction.id)
    return dict(suspects)


def overdraft_error(model: Model, species: str, time: float) -> SimulationError:
    opening = f"The count of {species} went negative by t = {time:g} s"
    if reactions := possible_overdrafts(model).get(species):
        return SimulationError(
            f"{opening}: reaction {first_few(reactions)} can fire without the {species} that it consumes. "
            f"Make its rate zero when too few {species} are left, or use --method ode."
        )
    return SimulationError(f"{opening}, through its initial value, an event or a negative rate.")


def has_net_rate(reaction: ModelReaction) -> bool:
    return reaction.reversible and any(part[0] == "minus" for part in parts(reaction.law))


def _stops_without(model: Model, law: Formula, species: str, needed: float) -> bool:
    size = model.size_of(species)
    return (
        needed <= _MOST_CHECKED
        and size > 0
        and all(_vanishes(law, species, count / size) for count in range(math.ceil(needed)))
    )


def _vanishes(formula: Formula, symbol: str, value: float) -> bool:
    if not isinstance(formula, tuple):
        return bool(value == 0 if formula == symbol else formula == 0)
    if formula[0] == "times":
        return any(_vanishes(each, symbol, value) for each in formula[1:])
    if formula[0] == "divide":
        return _vanishes(formula[1], symbol, value)
    return symbols(formula) <= {symbol} and evaluate(formula, {symbol: value}) == 0
