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
BEYOND_LUCK = 2.5  # standard errors; more than the usual two, since a gap has two chances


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

    @classmethod
    def of(cls, fitted: float, steps: int, series: int) -> "_Retention":
        """Weights that may never forget are taken not to."""
        likely = _unbiased(fitted, steps)
        most = likely + STANDARD_ERRORS * math.sqrt((1 - fitted**2) / (steps * series))
        return cls(fitted, likely, most) if most < 1 else cls(fitted, 1.0, 1.0)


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
        if self._retention_of_luck.most < 1:
            # Weights that forget have lost the first boli by then, so the whole task holds more evidence.
            gaps.append(self._gap(self._contrast(upper, lower), self.course[1:].mean(axis=0), 1.0))
        return window.gained > 0 and any(gap.gained > BEYOND_LUCK * gap.luck for gap in gaps)

    def _contrast(self, upper: Sequence[int], lower: Sequence[int]) -> Values:
        contrast = np.zeros(len(self.mean))
        contrast[np.array(upper) - 1], contrast[np.array(lower) - 1] = 1 / len(upper), -1 / len(lower)
        return contrast

    def _gap(self, contrast: Values, mean: Values, averaged: float) -> Gap:
        size, at_start = float(contrast @ mean), max(float(contrast @ self.course[0]), 0.0)
        likely, most = (self._echoes(each, averaged) for each in (self._retention.likely, self._retention.most))
        of_luck = self._echoes(self._retention_of_luck.likely, averaged)[1:]
        wandering = self._step * float(np.linalg.norm(of_luck) * np.linalg.norm(contrast))
        return Gap(
            size,
            inherited=at_start * likely[0],
            gained=size - at_start * most[0],
            luck=max(wandering, self._counting_error(contrast * mean)),
        )

    @cached_property
    def _retention(self) -> _Retention:
        # Differences alone are few and noisy, so they are taken to last at least as long as the weights themselves.
        differences = self.course - self.course.mean(axis=1, keepdims=True)
        fitted = max(self._fit(differences), self._fit(self.course))
        return _Retention.of(fitted, len(self.course) - 1, len(self.mean) - 1)

    @cached_property
    def _retention_of_luck(self) -> _Retention:
        """Where weights help to earn more weight, a real gap changes slowly, and would pass for luck that lasts.

        So the channels that the task treats alike decide, unless they are too few or the weights only pile up.
        """
        (apart, series), steps = self._alike, len(self.course) - 1
        if series < 2 or _unbiased(self._fit(self.course), steps) >= 1:
            return self._retention
        return _Retention.of(self._fit(apart), steps, series)

    @cached_property
    def _alike(self) -> tuple[Values, int]:
        """How channels that the task treats alike drift apart, and the number of independent series in that.

        Unbiased input moves each of them as independently as any other channel, so this measures its luck.
        """
        kinds: dict[tuple[float, bool], list[int]] = {}
        chain = set(self.phase.correlated if self.phase.is_correlated else ())
        for index, frequency in enumerate(self.phase.frequencies):
            kinds.setdefault((frequency, index + 1 in chain), []).append(index)
        groups = [group for group in kinds.values() if len(group) > 1] or [list(range(len(self.mean)))]
        apart = np.hstack([self.course[:, group] - self.course[:, group].mean(axis=1)[:, None] for group in groups])
        return apart, sum(len(group) - 1 for group in groups)

    @cached_property
    def _step(self) -> float:
        """The random amount that a weight gains in a stretch."""
        apart, series = self._alike
        before, after = _centred_pairs(apart)
        gains = after - self._retention_of_luck.fitted * before
        # Means over stretches show only 2/3 of the variance of a random walk's steps.
        shown = 2 / 3 if self._retention_of_luck.likely == 1 else 1
        return math.sqrt(np.square(gains).sum() / ((len(gains) - 2) * series * shown))

    def _fit(self, course: Values) -> float:
        """The retention that fits best."""
        before, after = _centred_pairs(course)
        spread, noise = np.square(before).sum(), SOLVER_NOISE * max(np.abs(self.course).max(), 1.0)
        return float(np.clip((before * after).sum() / spread, 0, 1)) if spread > noise**2 else 1.0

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


def _unbiased(retention: float, steps: int) -> float:
    """A fit to a short course comes out too low, by about this much (Kendall 1954, Biometrika 41, 403)."""
    return retention + (1 + 3 * retention) / steps


def _centred_pairs(course: Values) -> tuple[Values, Values]:
    """Each row but the last, and the row after it, both less their mean over time."""
    return course[:-1] - course[:-1].mean(axis=0), course[1:] - course[1:].mean(axis=0)
