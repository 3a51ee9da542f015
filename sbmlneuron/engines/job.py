"""What an engine is given: a model with its timed events worked out, and the times to report."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

from ..sbml.model import Model
from ..sbml.source import to_text
from ..sbml.timeline import Step, Timeline
from . import solver_file
from .overdrafts import possible_overdrafts
from .tolerances import Tolerances
from .watch import Crossings, Watch, check_watches

Values = NDArray[np.float64]
Report = Callable[[float], None]
"""Told the model time that a run has reached."""

MANY_REACTIONS = 2500
SAME_TIME = 1e-14  # CVODE cannot take a step shorter than this share of the time


@dataclass(frozen=True)
class Job:
    """`model` and `text` hold only the events that are left to the solver; `steps` stand for the others.

    A step without changes is a time at which the solver must look at its own events.
    """

    model: Model
    text: str
    steps: list[Step]
    times: Values
    method: str
    original_text: str = ""  # the file with all its events, for an engine that handles them itself
    tolerances: Tolerances | None = None  # None leaves them to the engine
    unforeseen: tuple[str, ...] = ()  # events that the clock can trigger between steps
    entangled: tuple[str, ...] = ()  # events that may have to come between two steps of one instant
    watches: Sequence[Watch] = ()

    def __post_init__(self) -> None:
        check_watches(self.watches, self.model.species)

    @property
    def is_large(self) -> bool:
        """Whether roadrunner takes more than a few seconds to compile it."""
        return len(self.model.reactions) > MANY_REACTIONS

    @property
    def columns(self) -> list[str]:
        """Species, what rules define, and in somebody else's model what events change."""
        model = self.model
        columns = [*model.species, *model.assignment_rules, *model.rate_rules, *model.algebraic_variables]
        if model.description is None:
            columns += [target for event in model.events for target in event.assignments]
            columns += [change.target for step in self.steps for change in step.changes]
        return list(dict.fromkeys(columns))

    def stops(self) -> Iterator[tuple[float, Step | int]]:
        """Steps and row numbers in time order. A row at the time of a step shows the state after it."""
        steps, position = self.steps, 0
        # A row at 0.3 must not keep CVODE from stopping at 3 × 0.1 for an event of its own.
        slack = 1 + SAME_TIME if self.model.events and self.method == "ode" else 1
        for row, time in enumerate(self.times.tolist()):
            while position < len(steps) and steps[position].time <= time * slack:
                yield steps[position].time, steps[position]
                position += 1
            yield time, row


class Replicate(NamedTuple):
    rows: Values  # one for each of the job's times, with one column for each of its columns
    crossings: Crossings


class Engine(Protocol):
    def __init__(self, job: Job) -> None: ...

    def run(self, seed: int, report: Report) -> Replicate: ...


def make_job(root: Any, model: Model, timeline: Timeline, times: Values, method: str, engine: str) -> Job:
    """`root` is the XML of `model`, and is changed in place."""
    original_text = to_text(root) if engine == "copasi" else ""
    steps, taken_over, end = timeline.steps, timeline.timed, float(times[-1])
    has_gillespie = method == "ssa" and not all(each.is_idle for each in model.reactions)
    if len(taken_over) < len(model.events):
        if has_gillespie:
            steps = _with_looks(timeline, end)
        else:  # CVODE must see for itself what a timed event does to the other triggers, so it keeps them all
            steps, taken_over, method = _cvode_stops(timeline, end), set(), "ode"
    reduced = solver_file.reduce(root, model, taken_over)
    if engine == "roadrunner":
        solver_file.keep_clock_from_falling(root, reduced, 0.0 if has_gillespie else SAME_TIME * end)
    if has_gillespie and engine == "roadrunner":
        if reduced.events:
            solver_file.add_nudge(root)
        solver_file.add_tripwires(root, list(possible_overdrafts(reduced)))
    unforeseen, entangled = (
        tuple(model.events[index].id for index in sorted(each)) for each in (timeline.unforeseen, timeline.entangled)
    )
    return Job(reduced, to_text(root), steps, times, method, original_text, None, unforeseen, entangled)


def _with_looks(timeline: Timeline, end: float) -> list[Step]:
    """The steps, and a look at and just after each moment of the other events."""
    times = timeline.moments | {math.nextafter(time, math.inf) for time in timeline.moments}
    looks = [Step(time, ()) for time in times if 0 < time <= end]
    return sorted([*looks, *timeline.steps], key=lambda step: step.time)


def _cvode_stops(timeline: Timeline, end: float) -> list[Step]:
    """A stop at each moment and one between any two, so that CVODE steps over no instant and no window."""
    moments = sorted({0.0, end, *(time for time in timeline.moments if time < end)})
    return [Step(time, ()) for early, late in pairwise(moments) for time in ((early + late) / 2, late)]
