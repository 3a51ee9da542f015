"""Random small models with several events, and what each simulator makes of them."""

import itertools
import random
import warnings
from dataclasses import dataclass

import numpy as np
from helpers import foreign, plain_roadrunner

from sbmlneuron import simulate
from sbmlneuron.workers import no_further_workers

COLUMNS = ["A", "B", "p", "q"]
DURATION = 3.125
# Events fall on multiples of 0.5. Plain roadrunner is made to stop on and between them, or it would miss instants and
# windows. Our runner gets a grid that meets none of them, and the two are compared on it.
POINTS, DENSE_POINTS, EVERY = 2, 26, 25


@dataclass(frozen=True)
class RandomModel:
    body: str
    events: tuple[tuple[str, str | None, str], ...]  # trigger and options, priority, assignments

    def text(self, order=None, inert=False):
        """In Antimony. `order` settles ties of priority. If `inert`, chance cannot reach what is compared."""
        lines = [
            self.body.replace("species A", "species $A").replace("species B", "species $B") if inert else self.body
        ]
        lines += ["substanceOnly species N in W = 0; compartment W = 1; => N; 0.7; k = 0"] if inert else []
        for index, (head, priority, assignments) in enumerate(self.events):
            if order is not None:
                priority = f"{priority or 0} + {order[index] / 1024}"
            lines.append(f"E{index}: at {head}{f', priority={priority}' if priority else ''}: {assignments}")
        return "\n".join(lines)

    def orders(self):
        return itertools.permutations(range(len(self.events)))


def random_model(seed):
    rng = random.Random(seed)
    pick = rng.choice
    has_state_triggers, ranking = rng.random() < 0.3, pick(["distinct"] * 4 + ["tied", "none"])
    stoichiometry = pick(["", "", "s", "rule"])
    body = [
        "compartment V = 2; species A in V = 1.3; substanceOnly species B in V = 2.1",
        "var p = 1; var q = 2; k = 0.3; zero = 0; r := 2 * p + 1",
        f"J: A => {'s' if stoichiometry else ''} B; k * A * V",
        {"": "", "s": "s = 2", "rule": "s := 1 + q / (1 + q^2)"}[stoichiometry],
    ]

    def moment():
        return pick([0, 0.5, 1, 1, 1, 1.5, 2, 2])

    def trigger():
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

    def assignment(target):
        if target in ("V", "s"):
            return f"{target} = {pick([1, 3, 4])}"
        others = ["p", "q", "r", "time"] if rng.random() < 0.6 else ["A", "B", "J", "V"]
        forms = [f"{target} + {rng.randint(1, 4)}", f"2 * {target}", rng.randint(0, 5), f"{pick(others)} + 1"]
        return f"{target} = {pick([*forms, f'{target} + {pick(others)}'])}"

    events = []
    targets = [*COLUMNS * 3, "V", *["s"] * (stoichiometry == "s")]
    for index in range(rng.randint(2, 4)):
        changes = [assignment(each) for each in dict.fromkeys(rng.sample(targets, rng.randint(1, 2)))]
        when, delay = trigger(), pick([""] * 5 + ["0.5 after ", "1 after "])
        if rng.random() < 0.15:
            body.append(f"n{index} = {moment() + 0.5}")
            when, delay = f"time {pick(['>=', '>=', '>', '=='])} n{index}", ""
            changes.append(f"n{index} = n{index} + {pick([0.5, 1])}")
        flags = [f"{name}={pick(['true', 'false'])}" for name in ("t0", "persistent", "fromTrigger")]
        priority = {"distinct": f"{pick([1, 2, 3, 'p', 'q'])} + {index + 1} / 97", "tied": "1", "none": None}[ranking]
        events.append((", ".join([f"{delay}({when})", *flags]), priority, ", ".join(changes)))
    return RandomModel("\n".join(body), tuple(events))


def ours(text, method="ode", engine="roadrunner"):
    """The last row, and the warnings."""
    with no_further_workers(), warnings.catch_warnings(action="ignore"):
        result = simulate(
            foreign(text), duration=DURATION, points=POINTS, method=method, engine=engine, force=True, progress=False
        )
    return result.trajectory.iloc[-1].reindex(COLUMNS).fillna({"p": 1, "q": 2}).to_numpy(float), result.warnings


def plain(text):
    return plain_roadrunner(foreign(text), DURATION, COLUMNS, points=DENSE_POINTS)[-1]


def agree(first, second):
    return np.allclose(first, second, rtol=1e-3, atol=1e-6)
