"""What both kernels keep: the amounts of species, and the parameters that timed events change."""

import math
from collections.abc import Collection, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...sbml.mathml import TIME
from ..job import Job, Values
from .records import record
from .rules import evaluate_rows

_STEP = record("time scale offset", "target whole")


class State:
    def __init__(self, job: Job) -> None:
        self.job, model = job, job.model
        changed = [change.target for step in job.steps for change in step.changes]
        self.names = list(dict.fromkeys([*job.columns, *model.species, *changed]))
        self.size = {name: model.size_of(name) if name in model.species else 1.0 for name in self.names}
        self.start = {name: model.values.get(name, 0.0) * size for name, size in self.size.items()}
        self.times = np.append(job.times, math.inf)

    def steps(self, slot: Mapping[Any, int], counted: Collection[str] = ()) -> NDArray[Any]:
        """One entry for each change, and a last one that never comes."""
        steps = [
            (step.time, each.scale, each.offset * self.size[each.target], slot[each.target], each.target in counted)
            for step in self.job.steps
            for each in step.changes
        ]
        return np.array([*steps, (math.inf, 0, 0, 0, 0)], _STEP)

    def empty_rows(self) -> Values:
        return np.empty((len(self.job.times), len(self.names)))

    def table(self, rows: Values) -> Values:
        """The job's columns, with those that assignment rules define filled in."""
        model, column = self.job.model, {name: index for index, name in enumerate(self.names)}

        def value_of(name: str) -> Values | float:
            if name in column:
                return rows[:, column[name]] / self.size[name]
            return self.job.times if name == TIME else model.values[name]

        for name, formula in model.assignment_rules.items():
            if name in column:
                rows[:, column[name]] = evaluate_rows(formula, value_of, len(rows)) * self.size[name]
        return rows[:, : len(self.job.columns)]
