"""Watches in roadrunner, without a step in Python for each of the solver's.

Each watch has one event that waits for its rise and one for its fall. Their listener halts the solver before it
handles the event, so CVODE is not restarted and Gillespie's method loses no random number: the run goes on as it
would have. A halt would lose other events of that moment, so in a model that has some the listener only takes note.
CVODE then restarts, which moves the trajectory within its tolerance.
"""

from typing import Any

import numpy as np

from .job import Job
from .watch import Crossings, Follower
from .watch_file import WatchFile, apply, signal_math

_GO_ON, _HALT = 0, 1  # a listener's answers
_ARMED, _FIRED = 1.0, 2.0  # at 0, before a run starts, neither event can trigger


class Lookout:
    """It keeps no reference to the runner, which keeps one to it that Python cannot see."""

    def __init__(self, job: Job) -> None:
        self.watches, self.halts = job.watches, not job.model.events
        self.signals = [f"sbmlneuron_signal_{index}" for index in range(len(job.watches))]
        self.states = [f"{signal}_state" for signal in self.signals]
        self.events: list[str] = []
        self.text = self._watched_text(job) if job.watches else job.text
        self.followers: list[Follower] = []
        self.origin, self.halted = 0.0, False

    def _watched_text(self, job: Job) -> str:
        file = WatchFile(job.text)
        for watch, signal, state in zip(job.watches, self.signals, self.states, strict=True):
            file.add_rule(signal, signal_math(watch, job.model))
            file.add_parameter(state)
            for compare, level, awaited in (("geq", watch.level, _ARMED), ("lt", watch.rearm, _FIRED)):
                self.events.append(f"{signal}_{compare}")
                trigger = apply("and", apply("eq", state, awaited), apply(compare, signal, level))
                file.add_event(self.events[-1], trigger, {})
        return file.text()

    def start(self, runner: Any) -> None:
        model = runner.model
        self.followers = [Follower(watch, model[name]) for watch, name in zip(self.watches, self.signals, strict=True)]
        for follower, state in zip(self.followers, self.states, strict=True):
            model[state] = _ARMED if follower.is_armed else _FIRED
        for name in self.events:
            model.getEvent(name).setOnTrigger(self._on_trigger)

    def one_step(self, runner: Any, origin: float, now: float, until: float, restart: bool) -> float:
        """`runner.oneStep`, on a clock that reads 0 at `origin`."""
        if not self.watches:
            return float(runner.oneStep(now - origin, until - now, restart))
        self.origin, start, length = origin, now - origin, until - now
        self._look(runner.model, now)
        while True:
            self.halted = False
            try:
                reached = float(runner.oneStep(start, length, restart))
            except RuntimeError as error:
                if "KeyboardInterrupt" in str(error):  # Python heard it in the listener
                    raise KeyboardInterrupt from None
                raise
            if not self.halted:
                return reached
            restart = False
            if runner.integrator.getName() == "gillespie":  # CVODE knows where it is, and needs the same goal
                start, length = reached, until - reached

    def crossings(self, runner: Any, now: float) -> Crossings:
        self._look(runner.model, now)
        return tuple(np.array(follower.times, float) for follower in self.followers)

    def _on_trigger(self, model: Any, index: int, name: str) -> int:
        self._look(model, self.origin + model.getTime())
        self.halted = self.halts
        return _HALT if self.halts else _GO_ON

    def _look(self, model: Any, time: float) -> None:
        for follower, signal, state in zip(self.followers, self.signals, self.states, strict=True):
            if follower.see(time, model[signal]):
                model[state] = _ARMED if follower.is_armed else _FIRED
