"""Feed the stochastic kernel with tables and random numbers, and collect its rows."""

import numpy as np

from ...errors import SimulationError
from ...sbml.mathml import evaluate
from ..job import Job, Replicate, Report, Values
from . import kernel
from .laws import Curve, read_laws, refuse
from .state import State
from .tables import Tables, Variable, lay_out
from .watching import Watching

_LARGEST_BLOCK = 1 << 15  # random numbers per call: they stay in cache, and Ctrl-C is heard between calls
_LONGEST_CURVE = 1 << 22
_REORDER_AFTER = (1 << 15, 1 << 20)  # events


class Gillespie:
    def __init__(self, job: Job) -> None:
        self.job, self.state = job, State(job)
        self.laws = read_laws(job)
        self.curves = list(dict.fromkeys(each for law in self.laws for each in law.factors if isinstance(each, Curve)))
        variables: list[Variable] = [*self.state.names, *self.curves, None]
        self.slot = {variable: index for index, variable in enumerate(variables)}
        counted = {name for name, species in job.model.species.items() if not species.is_fixed}
        start = [round(value) if name in counted else value for name, value in self.state.start.items()]
        self.start = np.array(start + [1.0] * (len(self.curves) + 1), dtype=float)
        self.steps, self.times = self.state.steps(self.slot, counted), self.state.times
        self.curve_values = self._tabulate(256)
        self.first_tables = self._lay_out(np.array([law.rate for law in self.laws]))
        self.events = 0  # in the last run

    def _lay_out(self, activity: Values) -> Tables:
        return lay_out(self.laws, self.slot, self.curves, self.job.watches, activity)

    def _tabulate(self, length: int) -> Values:
        if length > _LONGEST_CURVE:
            refuse(
                self.job.model, f"a rate law that is not mass action meets more than {_LONGEST_CURVE // 2:,} molecules"
            )
        values = [
            [evaluate(curve.formula, {curve.species: float(count)}) for count in range(length)] for curve in self.curves
        ]
        table = np.array(values, dtype=float).reshape(len(self.curves), length)
        if not np.all(np.isfinite(table) & (table >= 0)):
            refuse(self.job.model, "a rate law turns negative, or is not a number, for some amounts")
        return table

    def run(self, seed: int, report: Report) -> Replicate:
        random = np.random.Generator(np.random.SFC64(seed))
        y, clock, cursor = self.start.copy(), np.zeros(1), np.zeros(3, np.int64)
        rows, watching = self.state.empty_rows(), Watching(self.job.watches, self.slot, y, _LARGEST_BLOCK)
        tables, fired, reorder_after = self.first_tables, np.zeros(len(self.laws), np.int64), list(_REORDER_AFTER)
        self.events = 0
        status, block, waits, picks = kernel.NEEDS_RANDOM, 1024, np.empty(0), np.empty(0)
        while status != kernel.FINISHED:
            if status == kernel.NEGATIVE:
                raise SimulationError(
                    f"An event made {self.state.names[cursor[kernel.CULPRIT]]} negative at t = {clock[0]:g} s."
                )
            if status == kernel.NEEDS_CURVE:
                self.curve_values = self._tabulate(2 * self.curve_values.shape[1])
            else:
                block = min(2 * block, _LARGEST_BLOCK)
                waits, picks = random.standard_exponential(block), random.random(block)
            if reorder_after and self.events >= reorder_after[0]:
                del reorder_after[0]
                by_law = fired[np.argsort(tables.order)]
                tables = self._lay_out(by_law.astype(float))
                fired = by_law[tables.order]
            network = *tables.arrays, self.curve_values, watching.lookout
            status, used = kernel.advance(y, clock, cursor, waits, picks, *network, self.steps, self.times, rows, fired)
            watching.collect()
            waits, picks = waits[used:], picks[used:]
            self.events = int(fired.sum())
            report(float(clock[0]))
        return Replicate(self.state.table(rows), watching.crossings())
