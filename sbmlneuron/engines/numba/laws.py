"""Read the rate laws for both kernels, and as products of counts for the stochastic one, or refuse the file."""

import math
from dataclasses import dataclass
from typing import NoReturn

from ...errors import InputError
from ...sbml.mathml import TIME, Formula, evaluate, substitute, symbols
from ...sbml.model import Model, ModelReaction
from ..job import Job


@dataclass(frozen=True)
class Curve:
    """A function of one species' count, such as a Hill term. The kernel looks its values up."""

    species: str
    formula: Formula


@dataclass(frozen=True)
class Law:
    """rate × factors. A factor is a species' count, a parameter that events change, or a curve."""

    rate: float
    factors: tuple[str | Curve, ...]
    changes: dict[str, float]


def refuse(model: Model, why: str) -> NoReturn:
    raise InputError(f"The numba engine cannot treat {model.name} exactly: {why}. Use --engine roadrunner.")


def rate_formulas(job: Job) -> list[tuple[ModelReaction, Formula]]:
    """Each rate in terms of amounts, and of parameters that events change. All else is replaced by its value."""
    model = job.model
    changed = {change.target for step in job.steps for change in step.changes}
    if model.events:
        refuse(model, f"event {model.events[0].id} depends on the state")
    if model.rate_rules or model.has_algebraic_rules or model.has_conversion_factors:
        refuse(model, "it has rate rules, algebraic rules or conversion factors")
    if any(change.formula is not None for step in job.steps for change in step.changes):
        refuse(model, "a timed event does more than add to, scale or set a value")
    if any(each.compartment in changed | model.assignment_rules.keys() for each in model.species.values()):
        refuse(model, "a compartment changes size")
    for name in [*model.species, *changed]:
        if not math.isfinite(model.values.get(name, math.nan)):
            refuse(model, f"the initial value of {name} cannot be worked out")
    for name in model.species:
        if not 0 < model.size_of(name) < math.inf:
            refuse(model, f"the compartment of {name} has no size")
    for name, formula in model.assignment_rules.items():
        if not symbols(formula) <= model.values.keys():
            refuse(model, f"the rule for {name} uses a function that the engine lacks")
    for name in (name for watch in job.watches for name in watch.terms if name in model.assignment_rules):
        refuse(model, f"a rule defines {name}, whose crossings are wanted")
    varying = model.species.keys() | changed | {TIME}
    constants = {name: value for name, value in model.values.items() if name not in varying}
    counts = {name: ("divide", name, size) for name in model.species if (size := model.size_of(name)) != 1}
    definitions = constants | counts
    formulas = [(each, substitute(each.law, definitions)) for each in model.reactions]
    for reaction, formula in formulas:
        if TIME in (used := symbols(formula)) or not used <= varying:
            refuse(model, f"the rate of {reaction.id} depends on time, or uses a function that the engine lacks")
    return formulas


def read_laws(job: Job) -> list[Law]:
    model, formulas = job.model, rate_formulas(job)
    for name in [*model.species, *{change.target for step in job.steps for change in step.changes}]:
        if model.values[name] < 0:
            refuse(model, f"the initial value of {name} is negative")
    return [_read_law(model, reaction, formula) for reaction, formula in formulas]


def factors_of(formula: Formula) -> list[Formula]:
    if isinstance(formula, tuple) and formula[0] == "times":
        return [factor for each in formula[1:] for factor in factors_of(each)]
    if isinstance(formula, tuple) and formula[0] == "divide":
        return [*factors_of(formula[1]), ("divide", 1.0, formula[2])]
    return [formula]


def _read_law(model: Model, reaction: ModelReaction, formula: Formula) -> Law:
    if not all(change.is_integer() for change in reaction.changes.values()):
        refuse(model, f"the stoichiometry of {reaction.id} is not a fixed whole number")
    rate, by_symbol = 1.0, dict[str, list[Formula]]()
    for factor in factors_of(formula):
        names = symbols(factor)
        if len(names) > 1:
            refuse(model, f"the rate of {reaction.id} is not a product of terms in one species each")
        if names:
            by_symbol.setdefault(names.pop(), []).append(factor)
        else:
            rate *= evaluate(factor, {})
    if not 0 <= rate < math.inf or len(by_symbol) > 3:
        refuse(model, f"the rate of {reaction.id} is negative or not a number, or involves more than three species")

    factors: list[str | Curve] = []
    for name, parts in by_symbol.items():
        if parts != [name] and (name not in model.species or model.species[name].is_fixed):
            refuse(model, f"the rate of {reaction.id} is not proportional to {name}")
        factors.append(name if parts == [name] else Curve(name, ("times", *parts)))
    for name, change in reaction.changes.items():
        term = ("times", *by_symbol.get(name, [1.0]))
        if rate and any(evaluate(term, {name: float(count)}) for count in range(int(-change))):
            refuse(model, f"{reaction.id} could fire without the {name} that it consumes")
    return Law(rate, tuple(factors), {name: change for name, change in reaction.changes.items() if change})
