"""Work out ahead of a run when the timed events fire, and what they do.

An event is timed if its trigger compares the clock with values that do not depend on the chemistry: constants,
and counters that only timed events change. That covers both of our encodings, whatever tool rewrote them.
"""

import heapq
import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from .. import limits
from ..errors import InputError
from .mathml import RELATIONS, TIME, Formula, evaluate, linear, substitute, symbols
from .model import Model, ModelEvent


class Change(NamedTuple):
    """target := scale · target + offset, or `formula` of the state where it is not that simple."""

    target: str
    scale: float
    offset: float
    formula: Formula | None = None


class Step(NamedTuple):
    """Changes that are all computed first, and then all made."""

    time: float
    changes: tuple[Change, ...]


@dataclass
class Timeline:
    steps: list[Step] = field(default_factory=list)
    timed: set[int] = field(default_factory=set)  # positions among the model's events
    firings: dict[str, list[float]] = field(default_factory=dict)  # times, by event id


def _moments(trigger: Formula) -> list[Formula] | None:
    """What the trigger compares the clock with, or None if it uses the clock in any other way."""
    if not isinstance(trigger, tuple):
        return None if trigger == TIME else []
    operands = [each for each in trigger[1:] if not (each == TIME and trigger[0] in RELATIONS)]
    if len(operands) < len(trigger) - 1:
        return None if any(TIME in symbols(each) for each in operands) else operands
    found = [_moments(each) for each in operands]
    return None if None in found else [moment for moments in found for moment in moments or []]


def _classify(model: Model, needs: list[dict[str, set[str]]]) -> tuple[set[int], set[str]]:
    """The timed events, and the symbols whose whole history can be worked out without simulating."""
    known = model.values.keys() - model.species.keys() - model.rate_rules.keys() - model.assignment_rules.keys()
    timed = {index for index, event in enumerate(model.events) if _moments(event.trigger) is not None}
    timing = [symbols(("plus", event.trigger, event.delay or 0.0, event.priority or 0.0)) for event in model.events]
    while not model.has_algebraic_rules:
        before = len(timed), len(known)
        for index, event in enumerate(model.events):
            unknown = {target for target, used in needs[index].items() if not used <= known}
            remembers_state = event.uses_trigger_time_values and unknown
            if not timing[index] <= known or (event.delay is not None and (remembers_state or not event.persistent)):
                timed.discard(index)
            if any(name.startswith("#") and name != TIME for used in needs[index].values() for name in used):
                timed.discard(index)
            known -= unknown if index in timed else event.assignments.keys()
        if before == (len(timed), len(known)):
            return timed, known
    return set(), set()


def unroll(model: Model, until: float) -> Timeline:
    needs = [{target: symbols(formula) for target, formula in event.assignments.items()} for event in model.events]
    timed, known = _classify(model, needs)
    # Counters that nothing else reads stay out of the simulator.
    formulas = [*(each.law for each in model.reactions), *model.rate_rules.values(), *model.assignment_rules.values()]
    read = symbols(("plus", *formulas)) | {each.compartment for each in model.species.values()}
    hidden = known - read if len(timed) == len(model.events) and model.description else set()
    return _Unroller(model, timed, known, hidden, needs).run(until)


class _Firing(NamedTuple):
    time: float
    rank: float
    serial: int
    event: int
    early: list[Change] | None  # the changes, if they take their values when triggered
    executed_before: int  # firings with the same count saw the same state


class _Unroller:
    def __init__(
        self, model: Model, timed: set[int], known: set[str], hidden: set[str], needs: list[dict[str, set[str]]]
    ) -> None:
        self.model, self.hidden, self.needs = model, hidden, needs
        self.events = {index: model.events[index] for index in sorted(timed)}
        self.values = {name: model.values[name] for name in known}
        self.moments = {index: _moments(event.trigger) or [] for index, event in self.events.items()}
        self.was_true = {index: event.initially_true for index, event in self.events.items()}
        self.watchers = defaultdict(list)
        for index, event in self.events.items():
            for name in symbols(event.trigger):
                self.watchers[name].append(index)
        self.next_look = dict.fromkeys(self.events, 0.0)
        self.looks = [(0.0, index) for index in self.events]
        self.due: list[_Firing] = []
        self.timeline = Timeline(timed=timed, firings={event.id: [] for event in self.events.values()})
        self.triggered = self.executed = 0

    def run(self, until: float) -> Timeline:
        while self.looks or self.due:
            now = min(queue[0][0] for queue in (self.looks, self.due) if queue)
            if now > until:
                break
            while self.looks and self.looks[0][0] == now:
                _, index = heapq.heappop(self.looks)
                if self.next_look[index] == now:
                    self._look(index, now, arriving=True)
            self._execute(now)
        return self.timeline

    def _look(self, index: int, now: float, arriving: bool) -> None:
        """Queue the event if its trigger has turned true, and note when that can next change.

        The clock is either `arriving` at a moment that the trigger names, or a counter in it has just changed.
        """
        event, values = self.events[index], self.values
        values[TIME] = math.nextafter(now, math.inf)  # `time > T` turns true only just after T
        after = bool(evaluate(event.trigger, values))
        values[TIME] = now
        at = bool(evaluate(event.trigger, values)) if arriving else after
        if (at and not self.was_true[index]) or (after and not at):
            self._trigger(index, event, now)
        elif not (after or event.persistent):
            self.due = sorted(firing for firing in self.due if firing.event != index)
        self.was_true[index] = after
        coming = min((time for each in self.moments[index] if (time := evaluate(each, values)) > now), default=math.inf)
        if coming != self.next_look[index]:
            self.next_look[index] = coming
            heapq.heappush(self.looks, (coming, index))

    def _trigger(self, index: int, event: ModelEvent, now: float) -> None:
        self.triggered += 1
        delay = 0.0 if event.delay is None else evaluate(event.delay, self.values)
        if not delay >= 0:
            raise InputError(f"{self.model.name}: event {event.id} has the delay {delay:g}, which cannot be.")
        if self.triggered > limits.TIMED_EVENTS:
            raise InputError(
                f"{self.model.name} fires more than the limit of {limits.TIMED_EVENTS:,} events by t = {now:g}."
            )
        priority = -math.inf if event.priority is None else evaluate(event.priority, self.values)
        early = list(self._changes(index)) if event.uses_trigger_time_values else None
        heapq.heappush(self.due, _Firing(now + delay, -priority, self.triggered, index, early, self.executed))

    def _changes(self, index: int) -> Iterator[Change]:
        for target, formula in self.events[index].assignments.items():
            if target in self.values:
                yield Change(target, 0.0, evaluate(formula, self.values))
            elif self.needs[index][target] - self.values.keys() <= {target} and (
                form := linear(formula, target, self.values)
            ):
                yield Change(target, *form)
            else:
                yield Change(target, math.nan, math.nan, substitute(formula, self.values))

    def _execute(self, now: float) -> None:
        steps, state_of_last_step = self.timeline.steps, None
        while self.due and self.due[0][0] == now:
            *_, index, early, state_seen = heapq.heappop(self.due)
            self.executed += 1
            self.values[TIME] = now
            changes = list(self._changes(index)) if early is None else early
            self.timeline.firings[self.events[index].id].append(now)
            visible = {change.target: change for change in changes if change.target not in self.hidden}
            if visible and early is not None and state_seen == state_of_last_step:
                # Events that took their values at one instant all saw the same state; the later assignment wins.
                visible = {change.target: change for change in steps.pop().changes} | visible
            if visible:
                steps.append(Step(now, tuple(visible.values())))
                state_of_last_step = None if early is None else state_seen
            counters = {change.target: change.offset for change in changes if change.target in self.values}
            self.values.update(counters)
            for watcher in sorted({watcher for name in counters for watcher in self.watchers[name]}):
                self._look(watcher, now, arriving=False)
