"""Draw the boli of a task from a seed."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from .. import limits
from ..errors import InputError
from .schedule import Schedule
from .tasks import Phase

Times = NDArray[np.float64]


@dataclass(frozen=True)
class Association:
    """The associative protocol: probe A2, probe A1, pair them eight times, and probe A2 again."""

    beat: float

    @property
    def probes(self) -> dict[str, tuple[float, int]]:
        beats = {"A2_before": (1, 2), "A1": (3.5, 1), "A2_after": (16, 2)}
        return {name: (round(at * self.beat, 9), channel) for name, (at, channel) in beats.items()}

    @property
    def pairings(self) -> Times:
        return self.beat * np.arange(6.0, 14.0)

    @property
    def response_time(self) -> float:
        return 1.25 * self.beat

    @property
    def duration(self) -> float:
        return round(18 * self.beat, 9)


def generate(phases: Sequence[Phase], duration: float, bolus: float, seed: int) -> Schedule:
    spans = [*zip(phases, [phase.start for phase in phases[1:]] + [duration], strict=True)]
    if phases[-1].start >= duration:
        raise InputError(
            f"Task {phases[-1].name} starts at {phases[-1].start:g} s, but the run ends at {duration:g} s."
        )
    if phases[0].name == "associative":
        trains = list(_associative_trains(phases[0]))
    else:
        expected = sum(sum(phase.frequencies) * (end - phase.start) for phase, end in spans)
        if expected > limits.BOLI:
            raise InputError(
                f"This task has about {expected:.3g} boli, beyond the limit of {limits.BOLI:,}. "
                "Shorten the duration, or lower the frequencies."
            )
        trains = [
            train for index, (phase, end) in enumerate(spans) for train in _random_trains(phase, end, [seed, index])
        ]
    time = np.round(np.concatenate([times for _, times in trains]), 9)
    return Schedule.of(time, np.concatenate([np.full(len(times), channel) for channel, times in trains]), bolus)


def _associative_trains(phase: Phase) -> Iterator[tuple[int, Times]]:
    protocol = Association(phase.beat)
    for time, channel in protocol.probes.values():
        yield channel, np.array([time])
    yield 1, protocol.pairings
    yield 2, protocol.pairings + phase.delay


def _random_trains(phase: Phase, end: float, key: list[int]) -> Iterator[tuple[int, Times]]:
    def stream(channel: int, purpose: int) -> np.random.RandomState:
        # NumPy freezes RandomState's algorithms, so a seed gives the same boli in every version.
        return np.random.RandomState(np.random.MT19937(np.random.SeedSequence([*key, channel, purpose])))

    others = sorted(set(range(1, len(phase.frequencies) + 1)) - set(phase.correlated))
    for chain in [phase.correlated, *[(channel,) for channel in others]]:
        times, led_frequency = np.empty(0), 0.0
        for channel in chain:
            followers = times + phase.delay
            if len(times):
                followers += phase.jitter * stream(channel, 1).standard_normal(len(times))
                followers = followers[stream(channel, 2).random_sample(len(times)) < phase.pairing]
            # Unpaired boli make up the rest, so that pairing leaves a channel's frequency alone.
            own = _poisson(stream(channel, 0), phase.frequencies[channel - 1] - led_frequency, phase.start, end)
            times = np.sort(np.concatenate([followers[(followers >= 0) & (followers < end)], own]))
            led_frequency = phase.pairing * phase.frequencies[channel - 1]
            yield channel, times


def _poisson(random: np.random.RandomState, frequency: float, start: float, end: float) -> Times:
    if frequency <= 0:
        return np.empty(0)
    blocks = [np.array([start])]
    while blocks[-1][-1] < end:
        blocks.append(blocks[-1][-1] + np.cumsum(random.exponential(1 / frequency, 256)))
    times = np.concatenate(blocks[1:])
    return times[times < end]
