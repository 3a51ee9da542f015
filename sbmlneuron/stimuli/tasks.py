"""The statistics of the input: the paper's tasks, and the user's variations on them."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import KW_ONLY, dataclass
from itertools import pairwise

from ..errors import InputError, check_number, check_whole, suggestion
from ..roles import Timing

_WORDS = ("mixed", "associative", "unbiased", "custom")


@dataclass(frozen=True)
class Task:
    """Input statistics, from `start` until the next task starts.

    What is left as None follows from the name and from the model's own time scale.

    Args:
        name: FBk, TCk, mixed, associative, unbiased or custom.
        frequency: Of an ordinary channel, in Hz. A fast one has twice this.
        frequencies: Of each channel, in Hz.
        correlated: Channels that fire in this order, counted from 1.
        delay: From one correlated channel to the next, in s.
        jitter: The standard deviation of that delay, in s.
        pairing: The probability that a bolus is followed on the next correlated channel.
        start: In s.

    >>> Experiment("cn", task=[Task("TC2"), Task("TC2", correlated=[3, 1], start=50)])
    <Experiment: CN on task TC2 then TC2 (N = 5, m = 5), ... boli>
    """

    name: str = "custom"
    _: KW_ONLY
    frequency: float | None = None
    frequencies: Sequence[float] | None = None
    correlated: Sequence[int] | None = None
    delay: float | None = None
    jitter: float | None = None
    pairing: float | None = None
    start: float = 0.0


@dataclass(frozen=True)
class Phase:
    """A task with nothing left open."""

    name: str
    start: float
    frequencies: tuple[float, ...]
    correlated: tuple[int, ...]
    delay: float
    jitter: float
    pairing: float
    beat: float

    @property
    def is_correlated(self) -> bool:
        return len(self.correlated) > 1 and self.pairing > 0

    @property
    def has_frequency_bias(self) -> bool:
        return len(set(self.frequencies)) > 1

    @property
    def biased(self) -> tuple[int, ...]:
        """The channels that differ from the rest: the correlated ones, or else those above the lowest frequency."""
        if self.is_correlated:
            return self.correlated
        lowest = min(self.frequencies)
        return tuple(n for n, frequency in enumerate(self.frequencies, 1) if frequency > lowest)


def as_tasks(task: object) -> list[Task]:
    given = [] if task is None else list(task) if isinstance(task, list | tuple) else [task]
    return [each if isinstance(each, Task) else Task(str(each)) for each in given]


def as_task(phase: Phase, timing: Timing, asked: Task | None = None) -> Task:
    """The task that gives `phase`, with its defaults written out. What its name implies is left to the name."""
    if phase.name == "associative":
        return Task(phase.name, delay=phase.delay)
    if asked is None:
        frequency = min(phase.frequencies)
        plain = _resolve(Task(phase.name, frequency=frequency), len(phase.frequencies), timing)
        own = {name: getattr(phase, name) for name in ("frequencies", "correlated")}
        asked = Task(frequency=frequency, **{name: each for name, each in own.items() if each != getattr(plain, name)})
    usual = timing.frequency if asked.frequency is None else float(asked.frequency)
    return Task(
        phase.name,
        frequency=usual if asked.frequencies is None else None,
        frequencies=None if asked.frequencies is None else list(phase.frequencies),
        correlated=None if asked.correlated is None else list(phase.correlated),
        delay=phase.delay,
        jitter=phase.jitter,
        pairing=phase.pairing,
        start=phase.start,
    )


def parse_name(name: object) -> tuple[str, int]:
    """('TC', 3) for 'TC3' or 'tc 3', and ('mixed', 0) for 'mixed'."""
    text = str(name).strip()
    if text.lower() in _WORDS:
        return text.lower(), 0
    if match := re.fullmatch(r"(FB|TC) ?([1-9][0-9]{0,8})", text.upper()):
        return match[1], int(match[2])
    raise InputError(
        f"Unknown task {name!r}: use FBk or TCk (such as FB2 or TC3), mixed, associative or unbiased."
        + suggestion(text, _WORDS)
    )


def implied_channels(task: Task) -> int | None:
    if task.frequencies is not None:
        return len(_listed("frequencies", task.frequencies))
    return {"mixed": 3, "associative": 2}.get(parse_name(task.name)[0])


def resolve_tasks(tasks: Sequence[Task], channels: int, timing: Timing) -> tuple[Phase, ...]:
    phases = tuple(_resolve(task, channels, timing) for task in tasks)
    if phases and phases[0].start != 0:
        raise InputError(f"The first task must start at 0 s, not at {phases[0].start:g} s.")
    for earlier, later in pairwise(phases):
        if later.start <= earlier.start:
            raise InputError(f"Task {later.name} must start after {earlier.name}, which starts at {earlier.start:g} s.")
    if len(phases) > 1 and any(phase.name == "associative" for phase in phases):
        raise InputError("The associative task is a fixed protocol, and cannot be combined with other tasks.")
    return phases


def _listed(what: str, values: object) -> list[object]:
    if isinstance(values, str) or not isinstance(values, Iterable):
        raise InputError(f"{what} must be a list of numbers, not {values!r}.")
    return list(values)


def _resolve(task: Task, channels: int, timing: Timing) -> Phase:
    family, k = parse_name(task.name)
    name = f"{family}{k or ''}"
    needed = {"mixed": 3, "associative": 2}.get(family, k)
    if needed > channels:
        raise InputError(f"Task {name} needs at least {needed} channels, but there are {channels}. Raise --channels.")
    if family == "associative" and any(
        value is not None for value in (task.frequency, task.frequencies, task.correlated, task.jitter, task.pairing)
    ):
        raise InputError("The associative task is a fixed protocol: of its statistics, only the delay can be set.")

    base = timing.frequency if task.frequency is None else check_number("frequency", task.frequency)
    fast = {"FB": range(1, k + 1), "mixed": range(3, 4)}.get(family, range(0))
    frequencies = tuple(2 * base if n in fast else base for n in range(1, channels + 1))
    if task.frequencies is not None:
        frequencies = tuple(check_number("A frequency", value) for value in _listed("frequencies", task.frequencies))
        if len(frequencies) != channels:
            raise InputError(f"There are {len(frequencies)} frequencies for {channels} channels; give one for each.")

    correlated = tuple(range(1, {"TC": k, "mixed": 2, "associative": 2}.get(family, 0) + 1))
    if task.correlated is not None:
        listed = _listed("correlated", task.correlated)
        correlated = tuple(check_whole("A correlated channel", n, 1, channels) for n in listed)
        if len(set(correlated)) < len(correlated):
            raise InputError(f"The correlated channels {list(correlated)} name a channel twice.")

    phase = Phase(
        name=name,
        start=check_number("The start of a task", task.start),
        frequencies=frequencies,
        correlated=correlated,
        delay=timing.delay if task.delay is None else check_number("delay", task.delay),
        jitter=timing.jitter if task.jitter is None else check_number("jitter", task.jitter),
        pairing=1.0 if task.pairing is None else check_number("The pairing probability", task.pairing, most=1),
        beat=timing.beat,
    )
    for leader, follower in pairwise(correlated):
        if phase.pairing * frequencies[leader - 1] > frequencies[follower - 1] * (1 + 1e-12):
            raise InputError(
                f"Channel {follower} follows channel {leader} more often than its own frequency allows. "
                "Raise its frequency, or lower the pairing probability."
            )
    return phase
