"""Which events can be worked out ahead of a run. The others are left to the solver.

A value is *known* if it is a constant, or a counter that only timed events set, from known values. An event is
*timed* if

1. its trigger, delay and priority use only known values, and the clock only by comparing it with them;
2. whatever else it reads is the same when it is executed as when it takes its values; and
3. it never ties in priority with an event whose order against it could matter.

Unrolling finds the breaches of 2 within one instant, and those of 3.
"""

from collections import defaultdict
from collections.abc import Collection
from functools import cached_property

from .mathml import RELATIONS, TIME, Formula, linear, symbols
from .model import Model


def moments(trigger: Formula) -> list[Formula] | None:
    """What the trigger compares the clock with, or None if it uses the clock in any other way."""
    if not isinstance(trigger, tuple):
        return None if trigger == TIME else []
    operands = [each for each in trigger[1:] if not (each == TIME and trigger[0] in RELATIONS)]
    if len(operands) < len(trigger) - 1:
        return None if any(TIME in symbols(each) for each in operands) else operands
    found = [moments(each) for each in operands]
    return None if None in found else [moment for each in found for moment in each or []]


class EventUses:
    """What each event reads and writes, by its position in the model."""

    def __init__(self, model: Model) -> None:
        self.model, events = model, model.events
        self.needs = [{target: symbols(formula) for target, formula in each.assignments.items()} for each in events]
        self.reads: list[set[str]] = [set().union(*needs.values()) for needs in self.needs]
        self.timing = [symbols(("plus", each.trigger, each.delay or 0.0, each.priority or 0.0)) for each in events]
        self.moments = [moments(each.trigger) for each in events]
        # A new size changes every concentration in the compartment.
        diluted = defaultdict(set)
        for each in model.species.values():
            if not each.is_amount:
                for name in symbols(model.assignment_rules.get(each.compartment, each.compartment)):
                    diluted[name].add(each.id)
        self.dilutes: list[set[str]] = [set().union(*(diluted[name] for name in each.assignments)) for each in events]
        self.writes = [each.assignments.keys() | names for each, names in zip(events, self.dilutes, strict=True)]

    def classify(self, excluded: Collection[int]) -> tuple[set[int], set[str]]:
        """The timed events and the known values, as far as the formulas alone decide."""
        model = self.model
        known = model.values.keys() - model.species.keys() - model.rate_rules.keys() - model.assignment_rules.keys()
        known -= set(model.algebraic_variables)
        timed = {
            index
            for index, reads in enumerate(self.reads)
            if self.moments[index] is not None
            and index not in excluded
            and not model.has_algebraic_rules  # only the solver can restore them after a jump
            and not any(name.startswith("#") for name in reads - {TIME})  # an operator that we cannot evaluate
        }
        while True:
            before = len(timed), len(known)
            for index, event in enumerate(model.events):
                unknown = {target for target, used in self.needs[index].items() if not used <= known}
                remembers_state = unknown and event.uses_trigger_time_values and event.delay is not None
                if remembers_state or not self.timing[index] <= known:
                    timed.discard(index)
                known -= unknown if index in timed else event.assignments.keys()
            if before == (len(timed), len(known)):
                return timed, known

    def order_matters(self, first: int, second: int) -> bool:
        """Whether two events that are both due could give another result in the other order."""
        for one, other in ((first, second), (second, first)):
            seen = self.writes[other] | (
                set() if self.model.events[other].uses_trigger_time_values else self.reads[other]
            )
            if (self.writes[one] & seen) - (self._increments(one) & self._increments(other)):
                return True
            if any(self._timers[name] - {one} for name in self.writes[one]):
                return True
        return False

    def _increments(self, index: int) -> set[str]:
        """The targets to which the event only adds a constant. Such additions commute."""
        event = self.model.events[index]
        return {
            target
            for target, formula in event.assignments.items()
            if not event.uses_trigger_time_values
            and target not in self.dilutes[index]
            and sum(target in used for used in self.needs[index].values()) == 1
            and (linear(formula, target, self._constants) or (0, 0))[0] == 1
        }

    @cached_property
    def _constants(self) -> dict[str, float]:
        model = self.model
        varying = {TIME, *model.species, *model.rate_rules}.union(*self.writes)
        return {name: value for name, value in model.values.items() if name not in varying}

    @cached_property
    def _timers(self) -> defaultdict[str, set[int]]:
        """The events whose trigger, delay or priority reads each symbol."""
        timers = defaultdict(set)
        for index, names in enumerate(self.timing):
            for name in names:
                timers[name].add(index)
        return timers
