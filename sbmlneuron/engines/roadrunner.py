"""The reference engine: libroadrunner, stopped at each timed event."""

import contextlib
from collections import deque
from collections.abc import Iterator
from typing import Any

import numpy as np
import roadrunner

from ..errors import InputError, SimulationError
from ..sbml.mathml import evaluate, symbols
from ..sbml.model import Model
from ..sbml.timeline import Step
from .job import SAME_TIME, Job, Replicate, Report
from .overdrafts import overdraft_error, possible_overdrafts
from .roadrunner_watch import Lookout
from .solver_file import NUDGE, RUNNING, TRIPPED, uses_clock
from .tolerances import Tolerances

_SHORTEST_STEP = 1e-100  # `time > 0` fires at the smallest number there is, to which CVODE cannot step


@contextlib.contextmanager
def quiet() -> Iterator[None]:
    """roadrunner logs what it is about to raise, and much that is harmless."""
    level = roadrunner.Logger.getLevel()
    roadrunner.Logger.setLevel(roadrunner.Logger.LOG_FATAL)
    try:
        yield
    finally:
        roadrunner.Logger.setLevel(level)


@contextlib.contextmanager
def _lean_loading(resettable: bool) -> Iterator[None]:
    """Leave out features whose time and memory grow with species × reactions.

    Without mutable initial conditions, resetAll silently does nothing.
    """
    config = roadrunner.Config
    lean = {
        config.ROADRUNNER_DISABLE_PYTHON_DYNAMIC_PROPERTIES: True,
        config.LOADSBMLOPTIONS_MUTABLE_INITIAL_CONDITIONS: resettable,
    }
    before = {key: config.getValue(key) for key in lean}
    try:
        for key, value in lean.items():
            config.setValue(key, value)
        yield
    finally:
        for key, value in before.items():
            config.setValue(key, value)


def load(text: str, name: str) -> Any:
    try:
        return roadrunner.RoadRunner(text)
    except Exception as error:  # its bindings raise several unrelated types
        from ..sbml.validate import validate

        invalid = next((problem.message for problem in validate(text, thorough=False) if problem.is_error), None)
        raise InputError(f"roadrunner cannot load {name}: {invalid or reason(error)}") from None


def reason(error: Exception) -> str:
    return " ".join(str(error).split(", at ")[0].split("; In virtual")[0].split())[:400].rstrip(".") + "."


def selector(model: Model, symbol: str) -> str:
    """roadrunner's name for what `symbol` means in a formula."""
    return f"[{symbol}]" if symbol in model.species and not model.species[symbol].is_amount else symbol


class RoadRunnerEngine:
    def __init__(self, job: Job) -> None:
        self.job, self.columns, model = job, job.columns, job.model
        self.runner: Any = None
        self.lookout = Lookout(job)
        self.is_stochastic = job.method == "ssa" and not all(each.is_idle for each in model.reactions)
        self.nudges = self.is_stochastic and bool(model.events)
        self.at_risk = list(possible_overdrafts(model)) if self.is_stochastic else []
        self.counted = {name for name, each in model.species.items() if self.is_stochastic and not each.is_fixed}
        self.counted -= model.assignment_rules.keys()
        # CVODE cannot take a microsecond step at t = 10^6. Where the clock does not matter, it restarts from 0.
        self.rewinds = not (self.is_stochastic or model.events or uses_clock(job.text))

    def run(self, seed: int, report: Report) -> Replicate:
        rows = np.empty((len(self.job.times), len(self.columns)))
        # A restart would fire again the events that the solver holds.
        may_restart = not self.job.model.events
        with quiet():
            now, origin, jumped = 0.0, 0.0, True
            try:
                self._start(seed)
                runner = self.runner
                self.lookout.start(runner)
                for time, stop in self.job.stops():
                    if time - now > max(SAME_TIME * time, _SHORTEST_STEP):
                        origin = now if jumped and self.rewinds else origin
                        reached = self.lookout.one_step(runner, origin, now, time, jumped and may_restart)
                        if reached < (time - origin) * (1 - 1e-9):
                            raise RuntimeError(f"the solver gave up at t = {reached + origin:g}")
                        now, jumped = time, False
                        report(now)
                    if isinstance(stop, int):
                        runner.model.setTime(now)  # Gillespie leaves the clock at its last reaction
                        rows[stop] = runner.getSelectedValues()
                    else:
                        self._apply(stop)
                        jumped = True
                    if self.at_risk and (tripped := round(runner[TRIPPED])):
                        raise overdraft_error(self.job.model, self.at_risk[tripped - 1], time)
            except SimulationError:
                raise
            except RuntimeError as error:
                raise SimulationError(f"The run stopped early, after t = {now:g} s: {reason(error)}") from None
        return Replicate(rows, self.lookout.crossings(runner, now))

    def total_propensity(self) -> float:
        rates = self.runner.model.getReactionRates()[: len(self.job.model.reactions)]  # without those that we added
        return float(np.abs(rates).sum())

    def pace_after(self, reactions: int) -> float:
        """Events per unit of model time once so many have fired, one by one. It is 0 if the run ends before."""
        with quiet():
            self._start(0)
            now, waits, fired = 0.0, deque[float](maxlen=reactions // 10), 0
            for step in [*self.job.steps, Step(float(self.job.times[-1]), ())]:
                self.runner.integrator.variable_step_size = True
                while now < step.time and (propensity := self.total_propensity()) > 0:
                    waits.append(1 / propensity)
                    now, fired = self.runner.oneStep(now, step.time - now, False), fired + 1
                    if fired == reactions:
                        return len(waits) / sum(waits) if any(waits) else np.inf
                now, self.runner.integrator.variable_step_size = step.time, False
                self._apply(step)
        return 0.0

    def _start(self, seed: int) -> None:
        model = self.job.model
        # The state of events, and a stoichiometry that was set, survive any reset.
        if self.runner is None or model.events or model.stoichiometries or self.job.is_large:
            with _lean_loading(resettable=not self.job.is_large):
                self.runner = load(self.lookout.text, model.name)
            self.runner.timeCourseSelections = self.columns
        else:
            self.runner.resetAll()
        if model.events:
            self.runner.model.setRandomSeed(seed)  # it breaks ties of priority
        if self.is_stochastic:
            self._start_gillespie(seed)
            return
        integrator, tolerances = self.runner.integrator, self.job.tolerances or Tolerances()
        integrator.relative_tolerance = tolerances.relative
        integrator.absolute_tolerance = tolerances.absolute
        integrator.maximum_num_steps = tolerances.most_steps
        integrator.restart(0.0)  # fires events that are due at t = 0
        if RUNNING in self.job.text:  # the rate equations of a stochastic job, which estimate its cost
            self.runner[RUNNING] = 1.0

    def _start_gillespie(self, seed: int) -> None:
        runner = self.runner
        runner.setIntegrator("gillespie")
        runner.integrator.variable_step_size = False
        for name, amount in zip(
            runner.model.getFloatingSpeciesIds(), runner.model.getFloatingSpeciesAmounts(), strict=True
        ):
            if amount % 1 > 0 and name in self.counted:
                runner[name] = round(amount)
        runner.integrator.seed = seed
        if not self.nudges:
            runner.simulate(0, 1e-20, 2)  # oneStep fails on an integrator that has never simulated
            return
        # The solver takes every trigger for false until its first look. Give it that look, and undo what it fires.
        runner.integrator.restart(0.0)
        targets = {target for event in self.job.model.events for target in event.assignments}
        start = {name: runner[name] for name in targets} | {NUDGE: 0.0}
        runner.simulate(0, 1e-20, 2)
        self._set(start | {NUDGE: 1.0})
        runner.integrator.variable_step_size = True
        runner.oneStep(0, 1e-20, False)
        runner.integrator.variable_step_size = False
        self._set(start | {RUNNING: 1.0})

    def _set(self, amounts: dict[str, float]) -> None:
        for name, amount in amounts.items():
            self.runner[name] = amount

    def _apply(self, step: Step) -> None:
        """All values come from the old state, and so does the size that turns a concentration into an amount."""
        runner, model = self.runner, self.job.model
        amounts = {}
        for target, scale, offset, formula in step.changes:
            if formula is None:
                value = scale * runner[selector(model, target)] + offset if scale else offset
            else:
                value = evaluate(formula, {name: runner[selector(model, name)] for name in symbols(formula)})
            if (species := model.species.get(target)) and not species.is_amount:
                value *= runner[species.compartment]
            amounts[target] = float(np.round(value)) if target in self.counted else value
        self._set(amounts)
        if self.nudges:
            runner[NUDGE] = 1
            runner.oneStep(step.time, max(1e-20, SAME_TIME * step.time), False)
