"""The reference engine: libroadrunner, stopped at each timed event."""

import contextlib
from collections.abc import Iterator
from typing import Any

import numpy as np
import roadrunner

from ..errors import InputError, SimulationError
from ..sbml.mathml import evaluate, symbols
from ..sbml.model import Model
from ..sbml.timeline import Step
from .job import NUDGE, Job, Report, Values, depends_on_time
from .tolerances import Tolerances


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
        self.job = job
        self.runner: Any = None
        model = job.model
        self.is_stochastic = job.method == "ssa" and bool(model.reactions)
        self.nudges = self.is_stochastic and bool(model.events)
        # CVODE cannot take a microsecond step at t = 10^6. Where the clock does not matter, it restarts from 0.
        self.rewinds = not (self.is_stochastic or model.events or model.assignment_rules or depends_on_time(model))

    def run(self, seed: int, report: Report) -> Values:
        rows = np.empty((len(self.job.times), len(self.job.columns)))
        with quiet():
            self._start(seed)
            runner, now, origin, jumped = self.runner, 0.0, 0.0, True
            try:
                for time, stop in self.job.stops():
                    if time - now > 1e-14 * time:
                        origin = now if jumped and self.rewinds else origin
                        reached = runner.oneStep(now - origin, time - now, jumped)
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
            except RuntimeError as error:
                raise SimulationError(f"The run stopped early, after t = {now:g} s: {reason(error)}") from None
        return rows

    def total_propensity(self) -> float:
        return float(np.abs(self.runner.model.getReactionRates()).sum())

    def _start(self, seed: int) -> None:
        model = self.job.model
        if self.runner is None or model.events or self.job.is_large:  # the state of events survives any reset
            with _lean_loading(resettable=not self.job.is_large):
                self.runner = load(self.job.text, model.name)
            self.runner.timeCourseSelections = self.job.columns
        else:
            self.runner.resetAll()
        runner = self.runner
        if not self.is_stochastic:
            tolerances = self.job.tolerances or Tolerances()
            runner.integrator.relative_tolerance = tolerances.relative
            runner.integrator.absolute_tolerance = tolerances.absolute
            runner.integrator.maximum_num_steps = tolerances.most_steps
            runner.integrator.restart(0.0)  # fires events that are due at t = 0
            return
        runner.setIntegrator("gillespie")
        runner.integrator.variable_step_size = False
        runner.model.setFloatingSpeciesAmounts(np.round(runner.model.getFloatingSpeciesAmounts()))
        if self.nudges:
            runner[NUDGE] = 1
        runner.integrator.seed = seed
        runner.simulate(0, 1e-20, 2)  # oneStep fails on an integrator that has never simulated

    def _apply(self, step: Step) -> None:
        runner, model = self.runner, self.job.model
        new = {}
        for change in step.changes:
            if change.formula is None:
                old = runner[selector(model, change.target)] if change.scale else 0.0
                new[change.target] = change.scale * old + change.offset
            else:
                state = {name: runner[selector(model, name)] for name in symbols(change.formula)}
                new[change.target] = evaluate(change.formula, state)
        for target, value in new.items():
            runner[selector(model, target)] = value
            if self.is_stochastic and target in model.species and not model.species[target].is_fixed:
                runner[target] = round(runner[target])
        if self.nudges:
            runner[NUDGE] = 1
            runner.oneStep(step.time, max(1e-20, 1e-14 * step.time), False)
