"""Feed the stochastic kernel with tables, and collect its rows."""

import numpy as np

from ...errors import SimulationError
from ...sbml.mathml import evaluate
from ..job import Job, Replicate, Report, Values
from . import kernel, noise
from .laws import Curve, read_laws, refuse
from .seating import Variable
from .state import State
from .tables import SPARE_SLOTS, Tables, lay_out
from .watching import Watching

_LARGEST_BLOCK = 1 << 19  # draws per call, which take some milliseconds: Ctrl-C is heard between calls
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
        self.start = np.array(start + [1.0] * (len(self.curves) + 1 + SPARE_SLOTS), dtype=float)
        self.steps, self.times = self.state.steps(self.slot, counted), self.state.times
        self.curve_values = self._tabulate(256)
        self.first_tables = self._lay_out([law.rate for law in self.laws])
        self.fired = np.zeros(len(self.laws))  # by each reaction, in the last run

    def _lay_out(self, activity: list[float]) -> Tables:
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
        random = noise.seeded(seed)
        y, rows, progress = self.start.copy(), self.state.empty_rows(), np.zeros(1, kernel.PROGRESS)
        (network, positions), at, reorder_after = self.first_tables, progress[0], list(_REORDER_AFTER)
        watching = Watching(self.job.watches, self.slot, y, 4 * network.draws_per_rebuild)
        network.reactions["fired"], self.fired = 0, np.zeros(len(self.laws))
        status, until = kernel.PAUSED, 0
        while status != kernel.FINISHED:
            if status == kernel.NEGATIVE:
                raise SimulationError(
                    f"An event made {self.state.names[at['culprit']]} negative at t = {at['now']:g} s."
                )
            if status == kernel.NEEDS_CURVE:
                self.curve_values = self._tabulate(2 * self.curve_values.shape[1])
            if at["draws"] >= until:
                until = int(at["draws"]) + min(max(until, 4096), _LARGEST_BLOCK)
                if reorder_after and self.fired.sum() >= reorder_after[0]:
                    del reorder_after[0]
                    network, positions = self._lay_out(self.fired.tolist())
                    network.reactions["fired"][positions] = self.fired
            plan = self.steps, self.times, rows, until
            status = kernel.advance(y, progress, random, network, self.curve_values, watching.lookout, *plan)
            watching.collect()
            self.fired = network.reactions["fired"][positions]
            report(float(at["now"]))
        return Replicate(self.state.table(rows), watching.crossings())
