"""Random small models with several events, most of which fall on the same few instants."""

import random
from dataclasses import dataclass

COLUMNS = ["A", "B", "p", "q"]
DURATION = 3.125  # events that the clock triggers fall on multiples of 0.5


@dataclass(frozen=True)
class Event:
    trigger: str
    delay: float
    priority: str | None
    assignments: dict[str, str]
    initially_true: bool
    persistent: bool
    uses_trigger_time_values: bool

    def __str__(self) -> str:
        flags = {"t0": self.initially_true, "persistent": self.persistent, "fromTrigger": self.uses_trigger_time_values}
        options = ", ".join(f"{name}={str(flag).lower()}" for name, flag in flags.items())
        delay = f"{self.delay} after " if self.delay else ""
        priority = f", priority={self.priority}" if self.priority else ""
        changes = ", ".join(f"{target} = {formula}" for target, formula in self.assignments.items())
        return f"at {delay}({self.trigger}), {options}{priority}: {changes}"


@dataclass(frozen=True)
class RandomModel:
    """A decays into s molecules of B. If `is_inert` it does not, so a stochastic run has nothing left to chance."""

    events: tuple[Event, ...]
    counters: dict[str, float]
    stoichiometry: str  # "" for 1, "s" for a value that events may set, or "rule"
    is_inert: bool = False

    def __str__(self) -> str:
        """In Antimony."""
        fixed = "$" if self.is_inert else ""
        lines = [
            f"compartment V = 2; species {fixed}A in V = 1.3; substanceOnly species {fixed}B in V = 2.1",
            f"var p = 1; var q = 2; k = {0 if self.is_inert else 0.3}; zero = 0; r := 2 * p + 1",
            f"J: A => {'s ' if self.stoichiometry else ''}B; k * A * V",
            {"": "", "s": "s = 2", "rule": "s := 1 + q / (1 + q^2)"}[self.stoichiometry],
            "compartment W = 1; substanceOnly species N in W = 0; => N; 0.7" if self.is_inert else "",
            *(f"{name} = {value}" for name, value in self.counters.items()),
            *(f"E{index}: {event}" for index, event in enumerate(self.events)),
        ]
        return "\n".join(filter(None, lines))


def random_model(seed: int) -> RandomModel:
    rng = random.Random(seed)
    pick = rng.choice
    has_state_triggers, ranking = rng.random() < 0.3, pick(["distinct"] * 4 + ["tied", "none"])
    stoichiometry = pick(["", "", "s", "rule"])

    def moment() -> float:
        return pick([0, 0.5, 1, 1, 1, 1.5, 2, 2])

    def trigger() -> str:
        at, clock = moment(), pick([">=", ">=", ">"])
        timed = [
            *[f"time {clock} {at}"] * 4,
            f"{at} <= time",
            f"time == {at}",
            f"time < {at}",
            f"time {clock} {at} && time {pick(['<', '<='])} {at + pick([0.5, 1])}",
            f"time <= {at} || time {clock} {at + 1}",
            f"time >= {at} && time < {pick(['1 / zero', 'exp(1000)', '10^400', '-ln(zero)'])}",
            f"time {clock} {at} && p > 1.7",
            pick(["q > 2.7", "r > 4.1", "q < 1.3"]),
        ]
        state = [
            pick(["A < 0.913", "B > 3.317", "A > 2.713"]),
            f"time {clock} {at} && {pick(['A < 1.87', 'B > 2.57'])}",
        ]
        return pick(state if has_state_triggers and rng.random() < 0.4 else timed)

    def assignment(target: str) -> str:
        if target in ("V", "s"):
            return str(pick([1, 3, 4]))
        others = ["p", "q", "r", "time"] if rng.random() < 0.6 else ["A", "B", "J", "V"]
        forms = [f"{target} + {rng.randint(1, 4)}", f"2 * {target}", rng.randint(0, 5), f"{pick(others)} + 1"]
        return str(pick([*forms, f"{target} + {pick(others)}"]))

    events, counters = [], {}
    targets = [*COLUMNS * 3, "V", *["s"] * (stoichiometry == "s")]
    for index in range(rng.randint(2, 4)):
        changes = {each: assignment(each) for each in dict.fromkeys(rng.sample(targets, rng.randint(1, 2)))}
        when, delay = trigger(), pick([0] * 5 + [0.5, 1])
        if rng.random() < 0.15:
            counters[f"n{index}"] = moment() + 0.5
            when, delay = f"time {pick(['>=', '>=', '>', '=='])} n{index}", 0
            changes[f"n{index}"] = f"n{index} + {pick([0.5, 1])}"
        flags = [pick([True, False]) for _ in range(3)]
        priority = {"distinct": f"{pick([1, 2, 3, 'p', 'q'])} + {index + 1} / 97", "tied": "1", "none": None}[ranking]
        events.append(Event(when, delay, priority, changes, *flags))
    return RandomModel(tuple(events), counters, stoichiometry)
