"""The task that a file's input reactions now amount to, so that a run is judged by an edited frequency."""

import math
from collections import Counter, defaultdict
from dataclasses import replace
from typing import TYPE_CHECKING

from .description import Description
from .mathml import evaluate, symbols

if TYPE_CHECKING:
    from .model import Model


def with_current_task(description: Description, model: "Model") -> Description:
    if description.members:
        return replace(description, members=tuple(with_current_task(each, model) for each in description.members))
    if not (description.input_reactions and description.phases):
        return description
    by_id = {each.id: each for each in model.reactions}
    reactions = [by_id[name] for name in description.input_reactions if name in by_id]
    waits = {each.id: next((name for name, by in each.changes.items() if by < 0), "") for each in reactions}
    values = model.values | dict.fromkeys(waits.values(), 1.0)
    constants = (model.values.keys() - model.species.keys() - model.rate_rules.keys()) | set(waits.values())
    if not reactions or any(symbols(each.law) - constants for each in reactions):
        return description  # no longer trains at steady rates
    rates = {each.id: evaluate(each.law, values) for each in reactions}
    if not all(0 <= rate < math.inf for rate in rates.values()):
        return description
    leaving: dict[str, float] = defaultdict(float)
    for name, wait in waits.items():
        leaving[wait] += rates[name]

    # Sources come first and chains in order, so one pass carries each flow to its end.
    flows: dict[str, float] = defaultdict(float)
    waited: dict[str, float] = defaultdict(float)
    links: Counter[tuple[float, float]] = Counter()
    for reaction in reactions:
        wait, made = waits[reaction.id], [name for name, by in reaction.changes.items() if by]
        if wait and not leaving[wait]:
            continue
        share = rates[reaction.id] / leaving[wait] if wait else 0.0
        elapsed = waited[wait] + 1 / leaving[wait] if wait else 0.0
        is_bolus = any(name in description.input_counters for name in made)
        flow = flows[wait] * share if wait else rates[reaction.id]
        for name in (each for each in made if each != wait):
            flows[name] += flow
            waited[name] = 0.0 if is_bolus else elapsed
        if wait and is_bolus:
            links[elapsed, share] += 1

    phase = description.phases[0]
    delay, pairing = max(
        links, key=links.__getitem__, default=(phase.delay, 0.0 if phase.is_correlated else phase.pairing)
    )
    frequencies = tuple(map(_as_before, (flows[name] for name in description.roles.inputs), phase.frequencies))
    delay, pairing = _as_before(delay, phase.delay), _as_before(pairing, phase.pairing)
    current = replace(phase, frequencies=frequencies, delay=delay, pairing=pairing)
    return replace(description, phases=(current,))


def _as_before(found: float, before: float) -> float:
    """Rounding must not make equal frequencies look like a bias."""
    return before if math.isclose(found, before, rel_tol=1e-9) else float(f"{found:.14g}")
