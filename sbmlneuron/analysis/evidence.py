"""How much of a gap between weights is left from before the task, and how much could be the luck of the input.

From one stretch of time to the next, a weight keeps a share of itself and gains a random amount: a first-order
autoregression. That covers a neuron that forgets within seconds and one that never forgets, whose weights wander.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..stimuli.tasks import Phase
from .averages import SOLVER_NOISE, Values

STRETCHES = 40
STANDARD_ERRORS = 2.0


@dataclass(frozen=True)
class Gap:
    """The mean weight of some channels, less that of others."""

    size: float
    inherited: float  # what is probably left of the gap at the start of the task
    gained: float  # the least that arose during the task
    luck: float  # the standard error


class _Retention(NamedTuple):
    """The share of a difference between weights that outlasts a stretch."""

    fitted: float
    likely: float
    most: float


@dataclass(frozen=True)
class Evidence:
    """The weights during one task. Channels count from 1."""

    phase: Phase
    mean: Values  # over the window
    course: Values  # the weights at the start, then their means over equal stretches, one row each
    averaged: float  # the final share of the course that is the window
    boli: Values | None  # how many the task brings to each channel on average, if that is known
    least: float  # below this, a weight is nothing

    def of(self, channels: Sequence[int]) -> Values:
        return self.mean[[channel - 1 for channel in channels]]

    def gap(self, upper: Sequence[int], lower: Sequence[int]) -> Gap:
        """Over the window."""
        return self._gap(self._contrast(upper, lower), self.mean, self.averaged)

    def is_beyond_luck(self, upper: Sequence[int], lower: Sequence[int]) -> bool:
        window = self.gap(upper, lower)
        gaps = [window]
        if self._retention.most < 1:
            # Weights that forget have lost the first boli by then, so the whole task holds more evidence.
            gaps.append(self._gap(self._contrast(upper, lower), self.course[1:].mean(axis=0), 1.0))
        return window.gained > 0 and any(gap.gained > STANDARD_ERRORS * gap.luck for gap in gaps)

    def _contrast(self, upper: Sequence[int], lower: Sequence[int]) -> Values:
        contrast = np.zeros(len(self.mean))
        contrast[np.array(upper) - 1], contrast[np.array(lower) - 1] = 1 / len(upper), -1 / len(lower)
        return contrast

    def _gap(self, contrast: Values, mean: Values, averaged: float) -> Gap:
        size, at_start = float(contrast @ mean), max(float(contrast @ self.course[0]), 0.0)
        likely, most = (self._echoes(each, averaged) for each in (self._retention.likely, self._retention.most))
        wandering = self._step * float(np.linalg.norm(likely[1:]) * np.linalg.norm(contrast))
        return Gap(
            size,
            inherited=at_start * likely[0],
            gained=size - at_start * most[0],
            luck=max(wandering, self._counting_error(contrast * mean)),
        )

    @cached_property
    def _retention(self) -> _Retention:
        # Differences alone are few and noisy, so they are taken to last at least as long as the weights themselves.
        differences, steps = self.course - self.course.mean(axis=1, keepdims=True), len(self.course) - 1
        noise = SOLVER_NOISE * max(np.abs(self.course).max(), 1.0)
        fitted = max(_fit_retention(differences, noise), _fit_retention(self.course, noise))
        # A fit to a short course comes out too low, by about this much (Kendall 1954, Biometrika 41, 403).
        likely = fitted + (1 + 3 * fitted) / steps
        error = math.sqrt((1 - fitted**2) / (steps * (len(self.mean) - 1)))
        most = likely + STANDARD_ERRORS * error
        return _Retention(fitted, likely, most) if most < 1 else _Retention(fitted, 1.0, 1.0)

    @cached_property
    def _step(self) -> float:
        """The random amount that a weight gains in a stretch, from how channels that the task treats alike drift apart.

        Unbiased input moves each of them as independently as any other channel, so this measures its luck.
        """
        kinds: dict[tuple[float, bool], list[int]] = {}
        chain = set(self.phase.correlated if self.phase.is_correlated else ())
        for index, frequency in enumerate(self.phase.frequencies):
            kinds.setdefault((frequency, index + 1 in chain), []).append(index)
        groups = [group for group in kinds.values() if len(group) > 1] or [list(range(len(self.mean)))]
        apart = np.hstack([self.course[:, group] - self.course[:, group].mean(axis=1)[:, None] for group in groups])
        before, after = _centred_pairs(apart)
        freedom = (len(before) - 2) * sum(len(group) - 1 for group in groups)
        return math.sqrt(np.square(after - self._retention.fitted * before).sum() / freedom)

    def _echoes(self, retention: float, averaged: float) -> Values:
        """How much of what each row of the course gained is found in the mean over its final share `averaged`."""
        rows = np.arange(len(self.course))
        lags = rows[-max(round(averaged * rows[-1]), 1) :, None] - rows
        return np.asarray(np.where(lags >= 0, retention ** lags.clip(0), 0.0).mean(axis=0))

    def _counting_error(self, terms: Values) -> float:
        """A count of n boli is uncertain by its root, however smooth the weights look. A chain shares its luck."""
        if self.boli is None:
            return 0.0
        errors = terms / np.sqrt(np.where(self.boli > 0, self.boli, np.inf))
        in_chain = np.isin(np.arange(1, len(errors) + 1), self.phase.correlated) & self.phase.is_correlated
        return math.hypot(errors[in_chain].sum(), *errors[~in_chain])


def _fit_retention(course: Values, noise: float) -> float:
    before, after = _centred_pairs(course)
    spread = np.square(before).sum()
    return float(np.clip((before * after).sum() / spread, 0, 1)) if spread > noise**2 else 1.0


def _centred_pairs(course: Values) -> tuple[Values, Values]:
    """Each row but the last, and the row after it, both less their mean over time."""
    return course[:-1] - course[:-1].mean(axis=0), course[1:] - course[1:].mean(axis=0)
