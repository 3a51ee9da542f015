"""Before a run: how long will it take?"""

import contextlib
import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from .. import limits
from ..display import duration_in_words
from ..errors import InputError, SimulationError, has_extra, warn
from ..network import Network
from ..sbml.model import Model
from ..workers import can_start_workers, worker_pool
from .choice import numba_takes
from .job import Job, Values
from .replicates import Simulator, outcome

_PILOT_STEPS = 20
_PILOT_REACTIONS = 20_000
_PILOT_BLOCKS = 7  # of the numba kernel's work
_WORTH_MENTIONING = 600  # seconds


def announce_slow_rate_equations(job: Job, engine: str) -> None:
    """Warn of a long run, and refuse one that would take too long. The estimate is good to a factor of ten."""
    size, restarts = len(job.model.species), len({step.time for step in job.steps})
    if cost := _rate_equations_cost(engine, size, restarts, lambda: not has_extra("numba") or numba_takes(job)):
        warn(f"The rate equations will take {cost}")


def refuse_slow_network(network: Network, boli_times: Values, engine: str) -> None:
    """The same refusal for a network that is not yet a file, as writing and reading a large one takes a while."""
    is_plain = all(len(each.reactants) <= 2 and not each.factor for each in network.reactions)
    if is_plain:  # for any other, only the job shows whether numba is a way out
        _rate_equations_cost(engine, len(network.species), len(np.unique(boli_times)), lambda: True)


def _rate_equations_cost(engine: str, size: int, restarts: int, suits_numba: Callable[[], bool]) -> str:
    """A sentence's end, if the time is worth mentioning. Raises if it is too long."""
    seconds, in_numba = (restarts * _seconds_per_restart(each, size) for each in (engine, "numba"))
    if seconds <= _WORTH_MENTIONING:
        return ""
    cost = f"roughly {duration_in_words(seconds)} in {engine}, for {size:,} species and {restarts:,} timed events."
    if engine != "numba" and suits_numba():
        ratio = float(f"{seconds / in_numba:.1g}")
        cost += f" --engine numba would be about {ratio:,.0f} times as fast: roughly {duration_in_words(in_numba)}."
    if seconds > limits.RUN_SECONDS:
        raise InputError(
            f"The rate equations would take {cost} "
            "A shorter --duration or a smaller model takes less; --force runs it anyway."
        )
    return cost


def _seconds_per_restart(engine: str, species: int) -> float:
    """Each timed event restarts the solver. Round figures from the three neurons, with up to 4,000 species."""
    if engine == "numba":  # its Jacobian is sparse, and the others' is dense
        return 8e-6 * species
    return (2e-3 + 1e-7 * species**2) * (10 if engine == "copasi" else 1)


def expected_stochastic_seconds(
    job: Job, engine: str, replicates: int, cores: int, isolated: bool, simulator: Simulator
) -> float:
    """Processor time for all replicates. A run that would take too long is refused."""
    job = replace(job, watches=())
    # Round figures from scripts/benchmark_stochastic.py. roadrunner recomputes every rate after each event.
    per_event = {"numba": 5e-8, "copasi": 1e-6}.get(engine, 1e-7 + 1e-8 * len(job.model.reactions))
    if engine == "numba":
        seconds = _numba_pace(simulator(), float(job.times[-1])) * float(job.times[-1]) * replicates * per_event
        if seconds < _WORTH_MENTIONING:
            return seconds  # without the cost of starting roadrunner
    events = replicates * _expected_events(job, isolated)
    if engine == "copasi":  # it converts moles to molecules
        events *= max((each.unit.molecules for each in job.model.species.values() if each.unit), default=1)
    _refuse_if_too_slow(job.model, engine, events, events * per_event / cores)
    return events * per_event


def _numba_pace(engine: Any, duration: float) -> float:
    """Events per unit of model time at the end of a few milliseconds' work, by when a fast cycle will have begun."""
    samples: list[tuple[float, int]] = []

    def sample(time: float) -> None:
        samples.append((time, engine.events))
        if len(samples) == _PILOT_BLOCKS:
            raise StopIteration

    with contextlib.suppress(StopIteration):
        engine.run(0, sample)
        return int(engine.events) / duration
    (start, before), (end, after) = samples[_PILOT_BLOCKS // 2], samples[-1]
    return (after - before) / (end - start) if end > start else math.inf


def _expected_events(job: Job, isolated: bool = False) -> float:
    """Reaction events in one replicate, extrapolated from the rate equations over the first few timed events."""
    if isolated and can_start_workers():
        with worker_pool(1) as pool:
            return float(outcome(pool.submit(_expected_events, job), "roadrunner", job))
    from .roadrunner import RoadRunnerEngine

    duration, jumps = float(job.times[-1]), [step.time for step in job.steps if step.changes]
    horizon = min(duration, jumps[_PILOT_STEPS] or duration) if len(jumps) > _PILOT_STEPS else duration
    pilot = RoadRunnerEngine(replace(job, method="ode", times=np.linspace(0, horizon, 400)))
    samples: list[tuple[float, float]] = [(0.0, 0.0)]
    with contextlib.suppress(SimulationError):
        pilot.run(0, lambda time: samples.append((time, pilot.total_propensity())))
        times, rates = np.array(samples).T
        if math.isfinite(events := float(np.sum(np.diff(times) * rates[1:]) / times[-1] * duration)):
            return events
    # The rate equations broke down, as they do at extreme rates, so the reactions themselves are timed.
    try:
        return RoadRunnerEngine(job).pace_after(_PILOT_REACTIONS) * duration
    except RuntimeError:
        return 0.0  # the run itself will say what is wrong


def _refuse_if_too_slow(model: Model, engine: str, events: float, seconds: float) -> None:
    cost = f"about {events:.0e} reaction events, or roughly {duration_in_words(seconds)}"
    faster = "" if engine == "numba" else " --engine numba is much faster."
    if seconds > limits.RUN_SECONDS:
        instead = "Use --method ode, a shorter --duration, lower rates or fewer molecules"
        if model.description is not None and model.description.advice:
            instead, faster = model.description.advice.rstrip("."), ""
        if seconds > 1000 * limits.RUN_SECONDS:
            faster = ""
        raise InputError(f"This stochastic run would take {cost}. {instead}; --force runs it anyway.{faster}")
    if seconds > _WORTH_MENTIONING:
        warn(f"This stochastic run will take {cost}.{faster}")
