"""Read long trains of boli straight from their tables, which is many times as fast as following each event.

This knows one shape of event: `time >= due` adds to species, counts up, and looks the next `due` up by the count.
It takes a model only if all its events are such, or watch such. `timeline` gives the same answer for any model.
"""

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from .. import limits
from .mathml import TIME, Formula, linear
from .timed_events import EventUses


class Timetable(NamedTuple):
    times: list[float]
    target: str
    forms: list[tuple[float, float]]  # the scale and the offset at each time


class _OtherShape(Exception):
    pass


def timetables(uses: EventUses, hidden: set[str], until: float) -> dict[int, Timetable] | None:
    """By the position of the event. All must be timed, and `hidden` holds the known values that no rate reads."""
    model, found, watched, counters = uses.model, {}, [], list[str]()
    written = set[str]().union(*uses.writes)
    constants = {name: model.values[name] for name in model.values.keys() - written - {TIME}}
    try:
        for index, event in enumerate(model.events):
            if event.delay is not None or event.priority is not None or event.uses_trigger_time_values:
                raise _OtherShape
            match event.trigger, list(event.assignments), event.initially_true:
                case ("geq", clock, ("plus", str(due), float(margin))), _, True if clock == TIME:
                    watched.append((due, margin))
                case ("geq", clock, str(due)), [target, counter, last], True if (clock, last) == (TIME, due):
                    if not {counter, due} <= hidden or target not in model.species:
                        raise _OtherShape
                    counters += [counter, due]
                    found[index] = _timetable(uses, index, constants, until)
                case _:
                    raise _OtherShape
    except (_OtherShape, KeyError):
        return None
    # A watchdog sleeps as long as its margin is not lost to rounding.
    sleeps = all(due in counters[1::2] and margin >= 2 * math.ulp(until) for due, margin in watched)
    is_small = sum(len(each.times) for each in found.values()) <= limits.TIMED_EVENTS
    return found if sleeps and is_small and len(set(counters)) == len(counters) else None


def _timetable(uses: EventUses, index: int, constants: Mapping[str, float], until: float) -> Timetable:
    model = uses.model
    (target, dose), (counter, step), (due, table) = model.events[index].assignments.items()
    read = (uses.needs[index][target] - {target}) | uses.needs[index][due]
    if step != ("plus", counter, 1.0) or model.values[counter] != 0:
        raise _OtherShape
    if read & model.species.keys() or not read - {counter} <= constants.keys() - model.rate_rules.keys():
        raise _OtherShape
    times, last, coming, following = [], 0.0, model.values[due], _entries(table, counter)
    while not coming > until:
        if not coming > last:
            raise _OtherShape
        times.append(last := coming)
        coming = next(following)
    values = {name: constants[name] for name in read - {counter}}
    if counter in uses.needs[index][target]:
        forms = [linear(dose, target, {**values, counter: float(count)}) for count in range(len(times))]
    else:
        forms = [linear(dose, target, values)] * len(times)
    if None in forms:
        raise _OtherShape
    return Timetable(times, target, list(filter(None, forms)))


def _entries(table: Formula, counter: str) -> Iterator[float]:
    """The numbers in a tree of `counter < n`, for the counts 0, 1, 2, …"""
    count, waiting = 0, [(table, math.inf)]
    while True:
        part, end = waiting.pop()
        while type(part) is tuple:
            match part:
                case ("piecewise", below, ("lt", name, float(bound)), beyond) if name == counter and bound >= 0:
                    waiting.append((beyond, end))
                    part, end = below, min(bound, end)
                case _:
                    raise _OtherShape
        if type(part) is not float:
            raise _OtherShape
        while count < end:
            yield part
            count += 1
