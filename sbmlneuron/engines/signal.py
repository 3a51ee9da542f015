"""Turn a neuron's learning signal into something that the engines can watch."""

import graphlib

import numpy as np

from .. import arithmetic
from ..roles import Roles
from ..sbml.mathml import Formula, evaluate, linear, substitute, symbols
from ..sbml.model import Model
from .job import Job
from .watch import Watch

# The share of the level below which the signal must fall between spikes, so that noise makes one spike, not many.
REARM = {"ssa": 0.2, "ode": 0.99}


def watch_for(job: Job, roles: Roles, level: float) -> Watch | None:
    """None if the signal is neither a sum of species, nor rises with one species or with the state."""
    model, rearm = job.model, REARM[job.method] * level
    signal = _in_amounts(model, roles.signal or "")
    changed = {change.target for step in job.steps for change in step.changes} | model.rate_rules.keys()
    changed |= {name for event in model.events for name in event.assignments}
    used = symbols(signal)
    species = sorted(used & model.species.keys())
    if not species or (used - model.species.keys()) & changed or not used <= model.values.keys():
        return None
    at_rest = {name: model.values[name] * (model.size_of(name) if name in species else 1) for name in used}
    if (terms := _as_sum(signal, species, at_rest)) is not None:
        offset = evaluate(signal, at_rest | dict.fromkeys(species, 0.0))
        return Watch(terms, level - offset, rearm - offset)
    driver = species[0] if len(species) == 1 else roles.state
    if driver not in species:
        return None
    found = [_amount_at(signal, driver, at_rest, each) for each in (level, rearm)]
    return None if found[0] is None or found[1] is None else Watch({driver: 1.0}, found[0], found[1])


def _in_amounts(model: Model, text: str) -> Formula:
    """With the rules written out, in which a species may stand for its concentration."""
    rules = model.assignment_rules
    known = {name: ("divide", name, size) for name in model.species if (size := model.size_of(name)) != 1}
    order = graphlib.TopologicalSorter({name: symbols(rule) & rules.keys() for name, rule in rules.items()})
    for name in order.static_order():
        known[name] = substitute(rules[name], known)
    ruled = {name: ("times", known[name], model.size_of(name) if name in model.species else 1.0) for name in rules}
    return substitute(arithmetic.parse(text), ruled)


def _as_sum(signal: Formula, species: list[str], values: dict[str, float]) -> dict[str, float] | None:
    if isinstance(signal, tuple) and signal[0] == "plus" and sorted(map(str, signal[1:])) == species:
        return dict.fromkeys(species, 1.0)  # the usual case, which may have thousands of terms
    terms = {}
    for name in species:
        rest = {each: value for each, value in values.items() if each != name}
        forms = [linear(signal, name, rest | dict.fromkeys(rest.keys() & species, others)) for others in (0.0, 1.7)]
        if forms[0] is None or forms[1] is None or forms[0][0] != forms[1][0]:
            return None
        terms[name] = forms[0][0]
    return terms


def _amount_at(signal: Formula, driver: str, values: dict[str, float], level: float) -> float | None:
    """Of the driver, at which the signal reaches the level, with all else at rest."""
    amounts = np.geomspace(1e-12, 1e12, 97)
    for _ in range(8):
        above = [evaluate(signal, values | {driver: amount}) >= level for amount in amounts.tolist()]
        if above[0] or above != sorted(above):
            return None
        if not above[-1]:
            return float(amounts[-1])
        amounts = np.linspace(amounts[above.index(True) - 1], amounts[above.index(True)], 17)
    return float(amounts[-1])
