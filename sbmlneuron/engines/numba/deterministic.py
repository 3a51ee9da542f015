"""Feed the Rosenbrock kernel with tables and tolerances, and collect its rows."""

from typing import NamedTuple

import numpy as np

from ...errors import SimulationError
from ...neurons import NEURONS
from ..job import Job, Replicate, Report
from ..tolerances import MOST_STEPS
from . import rodas, rosenbrock
from .equations import Equations
from .lanes import QUAD
from .records import aligned
from .state import State
from .watching import Watching


class Accuracy(NamedTuple):
    relative: float  # of each step, in the worst species
    negligible: float  # the share of its own peak below which a species is no longer followed that closely
    negligible_at_first: float  # the same before it has had a peak, as a share of the least amount in the model


# The built-in neurons come to rest after each bolus, so their errors fade: scripts/check_rate_equations.py shows it.
# Another network may oscillate, or amplify a trace.
DAMPED, CAREFUL = Accuracy(2e-4, 1e-1, 1e-6), Accuracy(1e-6, 1e-4, 1e-8)
_WORK_PER_CALL = 5_000_000  # table entries, which take some tens of milliseconds: Ctrl-C is heard between calls
_CROSSINGS_PER_CALL = 1024


class RateEquations:
    def __init__(self, job: Job) -> None:
        self.job, self.state = job, State(job)
        self.equations = Equations(self.state)
        self.steps = self.equations.steps(self.state)
        self.attempts = 0  # steps in the last run, rejected ones included

    def _least_amount(self) -> float:
        """The model's scale: the least that a species starts with, or gets from an event or from a constant source."""
        network, y = self.equations.network, self.equations.start
        slots = [self.equations.slot[name] for name in self.job.model.species]
        doses, factors = self.steps[:-1], network.fluxes.view(np.uint32).reshape(-1, 2, 1) + np.arange(QUAD)
        sources = network.flux_rates * y[factors].prod(axis=1).ravel()
        amounts = np.abs(np.concatenate([y[slots], doses["offset"][np.isin(doses["target"], slots)], sources]))
        return float(min(amounts[amounts > 0], default=1e-30))

    def _control(self) -> rodas.Control:
        moving, given = self.equations.moving, self.job.tolerances
        if given:
            absolute = np.array([given.absolute * self.state.size[name] for name in moving], float)
            return rodas.Control(float(given.relative), 0.0, absolute, int(given.most_steps))
        description = self.job.model.description
        is_damped = description and all(each.model in NEURONS for each in description.neurons)
        relative, negligible, negligible_at_first = DAMPED if is_damped else CAREFUL
        absolute = np.full(len(moving), relative * negligible_at_first * self._least_amount())
        return rodas.Control(relative, relative * negligible, absolute, MOST_STEPS)

    def run(self, seed: int, report: Report) -> Replicate:
        equations, network, control = self.equations, self.equations.network, self._control()
        size, entries = len(equations.moving), len(network.factors.columns)
        shapes = (
            size,
            size,
            (rodas.STAGES, size),
            size + QUAD * len(network.fluxes),
            QUAD * entries,
            (len(self.job.watches), 4),
        )
        scratch = rodas.Scratch(*(aligned(np.zeros(shape)) for shape in shapes))
        y, rows, progress = aligned(equations.start), self.state.empty_rows(), np.zeros(1, rosenbrock.PROGRESS)
        progress["length"] = progress["first_length"] = 1e-6 * self.job.times[-1]
        shown = np.array([equations.slot[name] for name in self.state.names], np.uint32)
        work = len(network.factors.updates) + rodas.STAGES * (entries + len(y) + 10)
        budget, status, at = 1 + _WORK_PER_CALL // work, rosenbrock.PAUSED, progress[0]
        watching = Watching(self.job.watches, equations.slot, y, _CROSSINGS_PER_CALL)
        plan = self.steps, self.state.times, shown
        while status == rosenbrock.PAUSED:
            status = rosenbrock.advance(y, progress, network, control, scratch, watching.lookout, *plan, rows, budget)
            watching.collect()
            self.attempts, now = int(at["attempts"]), float(at["origin"] + at["elapsed"])
            report(now)
        if status != rosenbrock.FINISHED:
            culprit = equations.moving[at["culprit"]] if size else "the model"
            why = f"{culprit} grows without bound, or its rate is not a number"
            if status == rosenbrock.TOO_MANY:
                why = f"{control.most_steps:,} steps did not reach the next row, because {culprit} changes too fast"
            raise SimulationError(f"The run stopped early, after t = {now:g} s: {why}.")
        return Replicate(self.state.table(rows), watching.crossings())
