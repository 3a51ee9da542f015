"""The entry to the numba engine."""

from ..job import Job, Replicate, Report
from .deterministic import RateEquations
from .stochastic import Gillespie


class NumbaEngine:
    def __init__(self, job: Job) -> None:
        self.solver = Gillespie(job) if job.method == "ssa" else RateEquations(job)

    @property
    def events(self) -> int:
        """Reaction events in the last run. Rate equations have none."""
        return int(self.solver.fired.sum()) if isinstance(self.solver, Gillespie) else 0

    def run(self, seed: int, report: Report) -> Replicate:
        return self.solver.run(seed, report)
