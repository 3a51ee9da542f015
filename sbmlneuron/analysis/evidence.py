"""How much of a gap between weights is left from before the task, and how much could be the luck of the input.

From one stretch of time to the next, a weight keeps a share of itself and gains a random amount: a first-order
autoregression. That covers a neuron that forgets within seconds and one that never forgets, whose weights wander.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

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

    @property
    def is_beyond_luck(self) -> bool:
        return self.gained > STANDARD_ERRORS * self.luck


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
        contrast = np.zeros(len(self.mean))
        contrast[np.array(upper) - 1], contrast[np.array(lower) - 1] = 1 / len(upper), -1 / len(lower)
        size, at_start = float(contrast @ self.mean), max(float(contrast @ self.course[0]), 0.0)
        likely, most = self._retention
        return Gap(
            size,
            inherited=at_start * self._echoes(likely)[0],
            gained=size - at_start * self._echoes(most)[0],
            luck=max(self._wandering * float(np.linalg.norm(contrast)), self._counting_error(contrast)),
        )

    @cached_property
    def _retention(self) -> tuple[float, float]:
        """The share of a difference between weights that outlasts a stretch: as fitted, and at most."""
        before, after = _centred_pairs(self.course - self.course.mean(axis=1, keepdims=True))
        spread = np.square(before).sum(axis=0)
        if spread.sum() <= (SOLVER_NOISE * max(np.abs(self.course).max(), 1.0)) ** 2:
            return 1.0, 1.0
        fitted, steps = float(np.clip((before * after).sum() / spread.sum(), 0, 1)), len(before)
        # A fit to a short course comes out too low, by about this much (Kendall 1954, Biometrika 41, 403).
        bias = (1 + 3 * fitted) / steps
        error = math.sqrt((1 - fitted**2) / (steps * (len(self.mean) - 1)))
        return fitted, min(fitted + bias + STANDARD_ERRORS * error, 1.0)

    @cached_property
    def _wandering(self) -> float:
        """The standard error of one mean weight, from how channels that the task treats alike drift apart.

        Unbiased input moves each of them as independently as any other channel, so this measures its luck.
        """
        kinds: dict[tuple[float, bool], list[int]] = {}
        chain = set(self.phase.correlated if self.phase.is_correlated else ())
        for index, frequency in enumerate(self.phase.frequencies):
            kinds.setdefault((frequency, index + 1 in chain), []).append(index)
        groups = [group for group in kinds.values() if len(group) > 1] or [list(range(len(self.mean)))]
        apart = np.hstack([self.course[:, group] - self.course[:, group].mean(axis=1)[:, None] for group in groups])
        before, after = _centred_pairs(apart)
        likely, most = self._retention
        freedom = (len(before) - 2) * sum(len(group) - 1 for group in groups)
        step = math.sqrt(np.square(after - likely * before).sum() / freedom)
        return step * float(np.linalg.norm(self._echoes(most)[1:]))

    def _echoes(self, retention: float) -> Values:
        """How much of what each row of the course gained is found in the mean over the window."""
        rows = np.arange(len(self.course))
        lags = rows[-max(round(self.averaged * rows[-1]), 1) :, None] - rows
        return np.asarray(np.where(lags >= 0, retention ** lags.clip(0), 0.0).mean(axis=0))

    def _counting_error(self, contrast: Values) -> float:
        """A count of n boli is uncertain by its root, however smooth the weights look. A chain shares its luck."""
        if self.boli is None:
            return 0.0
        errors = contrast * self.mean / np.sqrt(np.where(self.boli > 0, self.boli, np.inf))
        in_chain = np.isin(np.arange(1, len(errors) + 1), self.phase.correlated) & self.phase.is_correlated
        return math.hypot(errors[in_chain].sum(), *errors[~in_chain])


def _centred_pairs(course: Values) -> tuple[Values, Values]:
    """Each row but the last, and the row after it, both less their mean over time."""
    return course[:-1] - course[:-1].mean(axis=0), course[1:] - course[1:].mean(axis=0)
