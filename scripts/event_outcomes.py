"""Every result that SBML allows for a random model. It shares no code with the package, and needs no solver."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from types import CodeType

from random_events import DURATION, RandomModel

JUST = 1e-9  # `time > T` turns true this long after T, and so does a threshold after it is reached


@cache
def _compiled(formula: str) -> CodeType:
    formula = re.sub(r"1 / zero|exp\(1000\)|10\^400|-ln\(zero\)", "1e999", formula)
    return compile(formula.replace("&&", "and").replace("||", "or"), "formula", "eval")


@dataclass(frozen=True)
class _Run:
    model: RandomModel
    state: dict[str, float]  # A is an amount here, and a concentration in formulas
    triggers: tuple[bool, ...]
    pending: tuple[tuple[float, int, dict[str, float] | None], ...] = ()  # when, which event, its values if taken

    def value(self, formula: str) -> float:
        state = self.state
        derived = {"A": state["A"] / state["V"], "J": state["k"] * state["A"], "r": 2 * state["p"] + 1}
        return eval(_compiled(formula), state | derived)

    def assignments(self, index: int) -> dict[str, float]:
        return {target: self.value(formula) for target, formula in self.model.events[index].assignments.items()}

    def looked(self) -> "_Run":
        triggers, pending = tuple(bool(self.value(each.trigger)) for each in self.model.events), list(self.pending)
        for index, event in enumerate(self.model.events):
            if triggers[index] and not self.triggers[index]:
                early = self.assignments(index) if event.uses_trigger_time_values else None
                pending.append((round(self.state["time"] + event.delay, 12), index, early))
            elif not (triggers[index] or event.persistent):
                pending = [each for each in pending if each[1] != index]
        return replace(self, triggers=triggers, pending=tuple(pending))

    def successors(self) -> Iterator["_Run"]:
        """After each firing that may come next. A model's events all have priorities, or none has."""
        due = [position for position, each in enumerate(self.pending) if each[0] <= self.state["time"]]
        ranks = [self.value(self.model.events[self.pending[each][1]].priority or "0") for each in due]
        for position, rank in zip(due, ranks, strict=True):
            if rank == max(ranks):
                _, index, early = self.pending[position]
                values = dict(early or self.assignments(index))
                if "A" in values:
                    values["A"] *= self.state["V"]
                yield replace(
                    self, state=self.state | values, pending=self.pending[:position] + self.pending[position + 1 :]
                )
        if not due:
            yield self._advanced()

    def _advanced(self) -> "_Run":
        """At the next time when a trigger can change or an event is due."""
        now, a, b, k, q = (self.state[name] for name in ("time", "A", "B", "k", "q"))
        s = {"": 1, "s": self.state["s"], "rule": 1 + q / (1 + q * q)}[self.model.stoichiometry]
        times = [DURATION, *(each[0] for each in self.pending), *(n / 2 + d for n in range(7) for d in (0, JUST))]
        for name, level in re.findall(r"([AB]) [<>] ([\d.]+)", " ".join(each.trigger for each in self.model.events)):
            remaining = float(level) * self.state["V"] if name == "A" else a - (float(level) - b) / s
            if k and 0 < remaining < a:
                times.append(now + math.log(a / remaining) / k + JUST)
        time = round(min(each for each in times if round(each, 12) > now), 12)
        decayed = -a * math.expm1(-k * (time - now))
        return replace(self, state=self.state | {"time": time, "A": a - decayed, "B": b + s * decayed})


def allowed_outcomes(model: RandomModel) -> set[tuple[float, ...]] | None:
    """The last row for each order of tied events. None if there are infinitely many events before the end."""
    start = {"time": 0, "A": 2.6, "B": 2.1, "V": 2, "p": 1, "q": 2, "s": 2, "k": 0 if model.is_inert else 0.3}
    waiting = [_Run(model, start | model.counters, tuple(each.initially_true for each in model.events))]
    outcomes, seen = set(), set()
    while waiting:
        run = waiting.pop().looked()
        if (key := repr((run.state, run.triggers, sorted(run.pending, key=repr)))) in seen:
            continue
        seen.add(key)
        if len(seen) > 20_000 or run.state["k"] * run.state["A"] * JUST > 1e-3:  # they come ever faster
            return None
        if run.state["time"] == DURATION:
            outcomes.add(tuple(run.state[name] for name in "ABpq"))
        else:
            waiting += run.successors()
    return outcomes or None
