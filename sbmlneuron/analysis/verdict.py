"""The paper's criteria for each task, with a margin so that noise does not pass for learning."""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from ..stimuli.tasks import Phase

MARGIN = 1.2
STANDARD_ERRORS = 2.0


@dataclass(frozen=True)
class Weights:
    mean: NDArray[np.float64]
    batches: NDArray[np.float64]  # means over consecutive stretches of the window, one row each
    at_start: NDArray[np.float64]
    least: float  # below this, a weight is nothing


@dataclass(frozen=True)
class Verdict:
    solved: bool | None
    words: str
    separation: bool | None = None
    temporal_order: bool | None = None


def _standard_error(batches: NDArray[np.float64]) -> float:
    return float(batches.std(ddof=1)) / math.sqrt(len(batches)) if len(batches) > 1 else 0.0


def _stand_above(weights: Weights, upper: list[int], lower: list[int], margin: float) -> bool:
    """Every upper weight beats every lower one, by a gap that is large, steady, and wider than at the start."""
    high, low = np.array(upper) - 1, np.array(lower) - 1
    mean = weights.mean
    gap = mean[high].mean() - mean[low].mean()
    gaps = weights.batches[:, high].mean(axis=1) - weights.batches[:, low].mean(axis=1)
    return bool(
        mean[high].min() > mean[low].max()
        and mean[high].mean() >= max(margin * mean[low].mean(), weights.least)
        and gap > STANDARD_ERRORS * _standard_error(gaps)
        and gap > weights.at_start[high].mean() - weights.at_start[low].mean()
    )


def _order_is_within_noise(weights: Weights, chain: list[int]) -> bool:
    steps = np.diff(weights.batches[:, np.array(chain) - 1], axis=1).T
    return all(step.mean() + STANDARD_ERRORS * _standard_error(step) > 0 for step in steps)


def _follow_frequencies(weights: Weights, phase: Phase) -> bool:
    def at(frequency: float) -> list[int]:
        return [n for n, each in enumerate(phase.frequencies, 1) if each == frequency]

    # A small difference in frequency can only make a small difference in weight.
    return all(
        _stand_above(weights, at(fast), at(slow), min(MARGIN, (fast / slow) ** 0.25) if slow else MARGIN)
        for slow, fast in pairwise(sorted(set(phase.frequencies)))
    )


def judge_task(weights: Weights, phase: Phase, m: int | None, needs_order: bool) -> Verdict:
    if not phase.biased:
        return Verdict(False, "The input has no bias, so there is nothing to learn.")
    if not phase.is_correlated:
        follows = _follow_frequencies(weights, phase)
        return Verdict(
            follows, f"The faster channels {'have' if follows else 'do not have'} clearly higher weights.", follows
        )

    chain = list(phase.correlated)
    rest = sorted(set(range(1, len(weights.mean) + 1)) - set(chain))
    order = all(weights.mean[first - 1] < weights.mean[second - 1] for first, second in pairwise(chain))
    if not rest:
        rises = order and _stand_above(weights, chain[-1:], chain[:1], 1.0)
        return Verdict(
            rises,
            f"All channels are correlated, and the weights {'show' if rises else 'do not show'} their order.",
            None,
            order,
        )
    separation = _stand_above(weights, chain, rest, MARGIN)
    if phase.name == "mixed" and phase.has_frequency_bias:
        # The paper expects the frequency to win at m = 1, and the coincidence to win above that.
        frequency = _follow_frequencies(weights, phase)
        coincidence = _stand_above(weights, chain[-1:], rest, 1.0) and (order or not needs_order)
        found = "the faster channel" if frequency else "the coincidence" if coincidence else "neither bias"
        expected = (
            ""
            if m is None
            else f" At m = {m} the paper expects {'the faster channel' if m == 1 else 'the coincidence'}."
        )
        solved = frequency or coincidence if m is None else frequency if m == 1 else coincidence
        return Verdict(solved, f"The highest weight picks out {found}.{expected}", separation, order)
    words = (
        f"The correlated channels {'have' if separation else 'do not have'} clearly higher weights, "
        f"{'and' if separation == order else 'but'} the weights {'rise' if order else 'do not rise'} in the order "
        "of firing."
    )
    if separation and needs_order and not order and _order_is_within_noise(weights, chain):
        words += " The weights that are out of order lie within noise of each other, so try a longer run."
    return Verdict(separation and (order or not needs_order), words, separation, order)


def judge_association(responses: dict[str, float] | None, weight_grew: bool) -> Verdict:
    if responses is None:
        return Verdict(
            None, "Association cannot be judged: it needs the learning signal, finely sampled, over the whole protocol."
        )
    before, trained, after = responses["A2_before"], responses["A1"], responses["A2_after"]
    learned = weight_grew and after > 2 * before and after > trained / 2 and trained > before
    outcome = "has come" if learned else "has not come"
    return Verdict(learned, f"After the pairings, A2 alone {outcome} to trigger the learning signal as A1 does.")
