"""COPASI, through basico. It gets the whole file, and handles the events itself."""

import logging
import warnings
from typing import Any

import numpy as np
import pandas as pd

from ..errors import InputError, SimulationError
from .copasi_watch import noting_grid_rows, read_crossings, watched_text
from .job import Job, Replicate, Report, Values
from .tolerances import Tolerances


class _Complaints(logging.Handler):
    """basico logs a failure and returns a short table. This keeps what it logged, and off the user's screen."""

    def __init__(self) -> None:
        super().__init__(logging.ERROR)
        self.messages: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        self.messages.append(" ".join(record.getMessage().split())[-400:])


def time_course(
    text: str, name: str, method: str, times: Values, seed: int, tolerances: Tolerances | None = None
) -> pd.DataFrame:
    """Concentrations and varying parameters by SBML id. Meant for a worker process: basico keeps global state."""
    return _time_course(text, name, method, times, seed, tolerances, at_events=False)[0]


def _time_course(
    text: str, name: str, method: str, times: Values, seed: int, tolerances: Tolerances | None, at_events: bool
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The rows at `times`, and all rows."""
    with warnings.catch_warnings(action="ignore"):
        import basico

    complaints, log = _Complaints(), logging.getLogger("basico")
    log.addHandler(complaints)
    try:
        model = basico.load_model_from_string(text)
    except Exception as error:  # COPASI raises its own type
        raise InputError(f"COPASI cannot import {name}: {error}") from None
    if model is None:
        raise InputError(f"COPASI cannot import {name}.")
    options: dict[str, Any] = {"method": "directMethod", "seed": seed, "use_seed": True}
    if method == "ode":
        tolerances = tolerances or Tolerances()
        options = {"method": "deterministic", "r_tol": tolerances.relative, "a_tol": tolerances.absolute}
    is_even = np.allclose(times, np.linspace(0, times[-1], len(times)), rtol=1e-12, atol=0)
    options |= {"duration": times[-1], "intervals": len(times) - 1} if is_even else {"values": times.tolist()}
    try:
        with noting_grid_rows(model) as grid:
            frame = all_rows = basico.run_time_course(
                model=model, max_steps=2**31 - 1, use_sbml_id=True, output_event=at_events, **options
            )
    finally:
        basico.remove_datamodel(model)
        log.removeHandler(complaints)
    if at_events and len(frame):
        frame = frame.iloc[[0, *(grid or [-1])]]  # a single interval has no reports of progress
    if len(frame) != len(times) or frame.index[-1] < times[-1] * (1 - 1e-9):
        reached = f"after t = {all_rows.index[-1]:g} s" if len(frame) else "at the start"
        raise SimulationError(f"COPASI stopped early, {reached}. {' '.join(complaints.messages)}".strip())
    return frame, all_rows


class CopasiEngine:
    def __init__(self, job: Job) -> None:
        self.job, self.text = job, watched_text(job)

    def run(self, seed: int, report: Report) -> Replicate:
        job, model = self.job, self.job.model
        frame, all_rows = _time_course(
            self.text, model.name, job.method, job.times, seed, job.tolerances, bool(job.watches)
        )
        report(float(job.times[-1]))

        def course(name: str) -> Values:
            """COPASI leaves out what is constant."""
            return frame[name].to_numpy(float) if name in frame else np.full(len(frame), model.values.get(name, np.nan))

        def amounts(name: str) -> Values:
            species = model.species.get(name)
            if species is None:
                return course(name)
            return course(name) * (course(species.compartment) if name in frame else model.size_of(name))

        rows = np.column_stack([amounts(name) for name in job.columns])
        is_counted = job.method == "ssa" and not any(each.unit for each in model.species.values())
        is_nearly_whole = is_counted and np.allclose(rows, np.round(rows), rtol=0, atol=1e-6)
        return Replicate(np.round(rows) if is_nearly_whole else rows, read_crossings(all_rows, len(job.watches)))
