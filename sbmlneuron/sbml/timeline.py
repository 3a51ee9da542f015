"""Work out ahead of a run when the timed events fire, and what they do. `timed_events` says which those are."""

import heapq
import math
from collections import defaultdict, deque
from collections.abc import Iterator
from dataclasses import dataclass, field
from operator import attrgetter
from typing import NamedTuple

from .. import limits
from ..errors import InputError
from .mathml import TIME, Formula, evaluate, linear, substitute, symbols
from .model import Model
from .timed_events import EventUses
from .timetables import timetables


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
    """Events are given by their positions in the model. Those that are not timed are *left* to the solver."""

    steps: list[Step] = field(default_factory=list)
    timed: set[int] = field(default_factory=set)
    firings: dict[str, list[float]] = field(default_factory=dict)  # times, by event id
    moments: set[float] = field(default_factory=set)  # when the clock can make any event due, if some are left
    unforeseen: set[int] = field(default_factory=set)  # left events whose moments are not known
    entangled: set[int] = field(default_factory=set)  # left events that may have to come between two steps


def unroll(model: Model, until: float) -> Timeline:
    uses, excluded = EventUses(model), set[int]()
    while True:
        unroller = _Unroller(uses, *uses.classify(excluded))
        timeline = unroller.run(until)
        if not unroller.unproven:
            return timeline
        excluded |= unroller.unproven


def _just_after(time: float) -> float:
    return math.nextafter(time, math.inf)


def _unread(model: Model, names: set[str]) -> set[str]:
    formulas = [*(each.law for each in model.reactions), *model.rate_rules.values(), *model.assignment_rules.values()]
    read = symbols(("plus", *formulas)) | {each.compartment for each in model.species.values()}
    return names - read - model.stoichiometries - model.conversion_factors


class _Firing(NamedTuple):
    time: float
    serial: int
    event: int
    early: list[Change] | None  # the changes, if they take their values when triggered
    state_seen: int  # how many firings had changed the state by then


class _Unroller:
    def __init__(self, uses: EventUses, timed: set[int], known: set[str]) -> None:
        self.uses, self.model, self.events = uses, uses.model, uses.model.events
        self.values = {name: self.model.values[name] for name in known}
        self.left = set(range(len(self.events))) - timed
        # Our own counters of boli stay out of the simulator.
        self.hidden = _unread(self.model, known) if self.model.description is not None and not self.left else set()
        self.has_priorities = any(self.events[index].priority is not None for index in timed)
        self.timeline = Timeline(timed=timed, firings={self.events[index].id: [] for index in sorted(timed)})
        self.unproven: set[int] = set()

        self.moments: dict[int, list[Formula]] = {}
        self.watchers, self.left_watchers = defaultdict(list), defaultdict(list)
        for index, (event, moments) in enumerate(zip(self.events, uses.moments, strict=True)):
            self.moments[index] = [each for each in moments or [] if symbols(each) <= known]
            if moments is None or len(self.moments[index]) < len(moments):
                self.timeline.unforeseen.add(index)
            for name in symbols(event.trigger):
                self.watchers[name].append(index)
                if index in self.left:
                    self.left_watchers[name].append(index)
        self.was_true = [event.initially_true for event in self.events]
        self.next_look = [0.0] * len(self.events)
        self.looks = [(0.0, index) for index in range(len(self.events))]
        self.belated: set[float] = set()  # times that stand for "just after" the number before them
        self.delayed: list[_Firing] = []
        self.due: deque[_Firing] = deque()
        self.left_due: dict[int, float] = {}  # when the clock last passed a moment of each left event
        self.triggered = self.state = 0
        self.last_written: dict[str, int] = {}  # the state that each symbol's last change gave
        self.open_step: int | None = None  # the state that the last step starts from, if it can take more changes

    def run(self, until: float) -> Timeline:
        if self.hidden and (tables := timetables(self.uses, self.hidden, until)) is not None:
            self.timeline.firings |= {self.events[index].id: each.times for index, each in tables.items()}
            for times, target, forms in tables.values():
                changes = {form: (Change(target, *form),) for form in set(forms)}
                self.timeline.steps += map(Step, times, map(changes.__getitem__, forms))
            self.timeline.steps.sort(key=attrgetter("time"))
            return self.timeline
        while self.looks or self.delayed:
            now = min(queue[0][0] for queue in (self.looks, self.delayed) if queue)
            if now > until or self.unproven:
                break
            self.values[TIME], self.open_step = now, None
            while self.delayed and self.delayed[0].time == now:
                self.due.append(heapq.heappop(self.delayed))
            while self.looks and self.looks[0][0] == now:
                _, index = heapq.heappop(self.looks)
                if self.next_look[index] == now:
                    self._look(index, now, by_clock=True)
            fired = []
            while self.due:
                firing = self._take_next()
                self._execute(firing, now)
                fired.append(firing.event)
            if self.left:
                self._note_entanglement(fired, now)
        return self.timeline

    def _look(self, index: int, now: float, by_clock: bool = False) -> None:
        """Queue the event if its trigger has turned true, and note when the clock can next change that."""
        event, values = self.events[index], self.values
        times = [evaluate(each, values) for each in self.moments[index]]
        coming = min((time for time in times if time > now), default=math.inf)
        if self.left:
            self._note_moments(index, now)
        if index in self.left:
            if by_clock and (now in times or not event.initially_true):
                self.left_due[index] = now
        else:
            is_true = bool(evaluate(event.trigger, values))
            if is_true and not self.was_true[index]:
                self._trigger(index, now)
            elif not (is_true or event.persistent):
                self.due = deque(each for each in self.due if each.event != index)
                self.delayed = sorted(each for each in self.delayed if each.event != index)
            self.was_true[index] = is_true
            if now in times:
                values[TIME] = after = _just_after(now)
                if bool(evaluate(event.trigger, values)) != is_true:  # as `time > T` does
                    coming = after
                    self.belated.add(after)
                values[TIME] = now
        if coming != self.next_look[index]:
            self.next_look[index] = coming
            heapq.heappush(self.looks, (coming, index))

    def _note_moments(self, index: int, now: float) -> None:
        event = self.events[index]
        times = [] if now in self.belated else [now]
        if event.delay is not None and symbols(event.delay) <= self.values.keys():
            times += [time + evaluate(event.delay, self.values) for time in times]
        self.timeline.moments.update(time for time in times if time >= 0)

    def _trigger(self, index: int, now: float) -> None:
        event = self.events[index]
        self.triggered += 1
        delay = 0.0 if event.delay is None else evaluate(event.delay, self.values)
        if not delay >= 0:
            raise InputError(f"{self.model.name}: event {event.id} has the delay {delay:g}, which cannot be.")
        if self.triggered > limits.TIMED_EVENTS:
            raise InputError(
                f"{self.model.name} fires more than the limit of {limits.TIMED_EVENTS:,} events by t = {now:g}."
            )
        time = now + delay
        if delay and now in self.belated:
            time = _just_after(math.nextafter(now, 0) + delay)
            self.belated.add(time)
        early = list(self._changes(index)) if event.uses_trigger_time_values else None
        firing = _Firing(time, self.triggered, index, early, self.state)
        if time == now:
            self.due.append(firing)
        else:
            heapq.heappush(self.delayed, firing)

    def _take_next(self) -> _Firing:
        """The due firing whose priority is now the highest. SBML leaves the order of those without one to us."""
        if not self.has_priorities or len(self.due) == 1:
            return self.due.popleft()
        ranked = [
            (evaluate(priority, self.values), each)
            for each in self.due
            if (priority := self.events[each.event].priority) is not None
        ]
        highest, first = max(ranked, key=lambda pair: pair[0], default=(0.0, self.due[0]))
        for priority, other in ranked:
            if other is not first and not priority < highest and self.uses.order_matters(first.event, other.event):
                self.unproven |= {first.event, other.event}
        self.due.remove(first)
        return first

    def _changes(self, index: int) -> Iterator[Change]:
        for target, formula in self.events[index].assignments.items():
            if target in self.values:
                yield Change(target, 0.0, evaluate(formula, self.values))
            elif all(name == target or name in self.values for name in self.uses.needs[index][target]) and (
                form := linear(formula, target, self.values)
            ):
                yield Change(target, *form)
            else:
                yield Change(target, math.nan, math.nan, substitute(formula, self.values))

    def _execute(self, firing: _Firing, now: float) -> None:
        changes = list(self._changes(firing.event)) if firing.early is None else firing.early
        self.timeline.firings[self.events[firing.event].id].append(now)
        if visible := {change.target: change for change in changes if change.target not in self.hidden}:
            self._add_step(firing, visible, now)
        counters = {change.target: change.offset for change in changes if change.target in self.values}
        self.values.update(counters)
        for watcher in sorted({watcher for name in counters for watcher in self.watchers[name]}):
            self._look(watcher, now)

    def _add_step(self, firing: _Firing, changes: dict[str, Change], now: float) -> None:
        steps, uses, index = self.timeline.steps, self.uses, firing.event
        if firing.early is not None and firing.state_seen == self.open_step:
            # It took its values from the state that the last step starts from. The later assignment wins.
            changes = {change.target: change for change in steps.pop().changes} | changes
        else:
            state_read = () if firing.early is None else [name for name in uses.reads[index] if name not in self.values]
            if any(self.last_written.get(name, 0) > firing.state_seen for name in state_read):
                self.unproven.add(index)
            self.open_step = self.state
        steps.append(Step(now, tuple(changes.values())))
        self.state += 1
        self.last_written.update(dict.fromkeys(uses.writes[index], self.state))
        if uses.dilutes[index]:
            self.open_step = None

    def _note_entanglement(self, fired: list[int], now: float) -> None:
        """Find the left events that can be due together with a timed one, where their order could matter."""
        events, uses = self.events, self.uses
        is_ordered = any(events[each].priority is not None or events[each].uses_trigger_time_values for each in fired)
        if len(fired) > 1 and is_ordered:
            self.timeline.entangled.update(
                watcher for each in fired for name in uses.writes[each] for watcher in self.left_watchers[name]
            )
        # A strict trigger is due just after its moment.
        self.left_due = {index: time for index, time in self.left_due.items() if now <= _just_after(time)}
        self.timeline.entangled.update(
            index for index in self.left_due if any(uses.order_matters(index, each) for each in fired)
        )
