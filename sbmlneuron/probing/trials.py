"""Which boli a probe gives."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

Pair = tuple[int, int]
DELAY_FACTORS = (0, 0.25, 0.5, 1, 2, 4, 8, 16, 32)
_MOST_CURVES = 4  # pairs of each kind that get every delay


class Trial(NamedTuple):
    """Channels count from 1. A single bolus has no second channel."""

    first: int
    second: int = 0
    delay: float = 0.0


@dataclass(frozen=True)
class Trials:
    learned: list[Pair]
    controls: list[Pair]
    all: list[Trial]
    notes: list[str]


def choose_trials(
    channels: int, pattern: Sequence[int], delay: float, delays: Sequence[float], most_pairs: int, seed: int
) -> Trials:
    random, notes = np.random.RandomState(seed % 2**32), []
    everyone, learned = range(1, channels + 1), list(pairwise(pattern))
    outside = [n for n in everyone if n not in pattern]
    is_sampled = channels * (channels - 1) > most_pairs
    controls = _pairs_of(outside, max(1, most_pairs // 2) if is_sampled else most_pairs, random)
    if len(outside) == 1:
        controls = [pair for n in pattern for pair in ((n, outside[0]), (outside[0], n))]
        notes.append("Only one channel lies outside the pattern, so the recall is against the pairs that include it.")
    pairs = [*learned, *((b, a) for a, b in learned), *controls]
    room = max(most_pairs, len(pairs))
    pairs = list(dict.fromkeys([*pairs, *_pairs_of(everyone, most_pairs, random)]))[:room]
    if len(pairs) < channels * (channels - 1):
        notes.append(
            f"{len(pairs):,} of the {channels * (channels - 1):,} ordered pairs were sampled. --pairs sets how many."
        )
    curves = [*learned[:_MOST_CURVES], *((b, a) for a, b in learned[:_MOST_CURVES]), *controls[:_MOST_CURVES]]
    trials = [
        *map(Trial, everyone),
        *(Trial(*pair, delay) for pair in sorted(pairs)),
        *(Trial(*pair, each) for pair in curves for each in delays),
    ]
    return Trials(learned, controls, list(dict.fromkeys(trials)), notes)


def _pairs_of(channels: Sequence[int], most: int, random: np.random.RandomState) -> list[Pair]:
    """All ordered pairs, or a sample, in random order."""
    count = len(channels)
    drawn = random.permutation(count * (count - 1))[:most].tolist()
    return [(channels[i], channels[j + (j >= i)]) for i, j in (divmod(each, count - 1) for each in drawn)]
