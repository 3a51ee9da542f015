"""A task as reactions can state it: Poisson trains, and delays that are chains of first-order steps."""

import math
from collections.abc import Sequence

from .tasks import Phase

MOST_STEPS = 10


def steps_of(phase: Phase) -> int:
    """A chain of n steps spreads by its mean over the root of n. This is the n that comes nearest to the jitter."""
    if phase.delay >= phase.jitter * math.sqrt(MOST_STEPS):
        return MOST_STEPS
    return max(1, round((phase.delay / phase.jitter) ** 2))


def spread_of(phase: Phase) -> float:
    """The standard deviation of the delay."""
    return phase.delay / math.sqrt(steps_of(phase))


def why_not_trains(phases: Sequence[Phase]) -> str:
    if len(phases) > 1:
        return "a switch of task, which comes at a set time"
    if phases[0].name == "associative":
        return "the associative task, whose boli come at set times"
    if phases[0].is_correlated and not phases[0].delay:
        return "a delay of zero, as each step of a chain takes time"
    return ""
