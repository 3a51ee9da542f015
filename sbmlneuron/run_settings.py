"""Decide how a model runs. An option comes first, then an archive's SED-ML, then what the model says of itself."""

from dataclasses import dataclass, replace
from typing import Any, TypeVar

from . import limits
from .engines.tolerances import Tolerances
from .errors import InputError, check_number, check_whole
from .sbml.description import Description
from .sbml.source import RunRequest
from .settings import DEFAULT_SEED

Value = TypeVar("Value")

ASSOCIATION_REPLICATES = 30  # one run's answer to one probe is too noisy to judge
CLOSE_UP_POINTS = 1200
NO_BOLI = (
    "Rate equations see no boli in the reactions encoding, only a steady inflow, and so no correlations either. "
    "Use --method ssa."
)


@dataclass(frozen=True)
class RunOptions:
    """What the caller asked for."""

    engine: str = "roadrunner"
    method: str | None = None
    duration: float | None = None
    points: int | None = None
    seed: int | None = None
    replicates: int | None = None


@dataclass(frozen=True)
class RunSettings:
    method: str
    initial_time: float  # what the table's clock reads when the run starts
    output_start: float  # counted from the start of the run, as is `duration`
    duration: float
    points: int
    seed: int
    replicates: int
    tolerances: Tolerances | None
    warnings: tuple[str, ...]  # for the caller to give


def first_given(*choices: Value | None) -> Value | None:
    return next((choice for choice in choices if choice is not None), None)


def choose_settings(
    options: RunOptions, description: Description | None, columns: int, request: RunRequest | None = None
) -> RunSettings:
    request = request or RunRequest()
    if request.why_no_method and options.method is None:
        raise InputError(request.why_no_method)
    if request.why_no_duration and options.duration is None:
        raise InputError(request.why_no_duration)
    method = options.method or request.method or _usual_method(description, options.engine)
    notes = list(request.departures if request.method in (method, None) else ())
    duration = _duration(first_given(options.duration, request.duration), description, notes)

    output_start = request.output_start
    if options.duration is not None and output_start >= duration:
        notes.append("The run ends before the archive's output begins, so all of it is reported.")
        output_start = 0.0
    is_associative = description is not None and description.task == "associative"
    usual_points = 1441 if is_associative else description.timing.points if description else 1001
    points = 1 if output_start == duration else int(options.points or request.points or usual_points)

    if method == "ode" and description and description.draws_input:
        notes.append(NO_BOLI)
    if method == "ode" and (options.replicates or 1) > 1:
        notes.append("Rate equations give the same result every time, so they are run once.")
    usual_replicates = ASSOCIATION_REPLICATES if is_associative else 1
    replicates = 1 if method == "ode" else int(options.replicates or request.replicates or usual_replicates)
    rows = points * replicates
    if rows > limits.OUTPUT_ROWS or (rows + CLOSE_UP_POINTS * replicates) * columns > limits.OUTPUT_VALUES:
        raise InputError(
            f"{rows:,} rows of {columns:,} species are beyond the limit of {limits.OUTPUT_ROWS:,} rows or "
            f"{limits.OUTPUT_VALUES:,} values. Lower --points or --replicates."
        )
    seed = first_given(options.seed, request.seed, description.seed if description else DEFAULT_SEED)
    return RunSettings(
        method=method,
        initial_time=request.initial_time,
        output_start=output_start,
        duration=duration,
        points=points,
        seed=check_whole("The seed", seed, 0, limits.SEED),
        replicates=replicates,
        tolerances=_tolerances(request) if request.method != "ssa" else None,
        warnings=tuple(notes),
    )


def _usual_method(description: Description | None, engine: str) -> str:
    if engine == "numba":
        return "ode" if description and description.usual_method == "ode" else "ssa"
    return description.usual_method if description else "ode"


def _duration(asked: float | None, description: Description | None, notes: list[str]) -> float:
    if asked is None and not description:
        notes.append("This model does not say how long to run, so it runs for 100 time units. Set --duration.")
    usual = description.duration if description else 100
    duration = check_number("The duration", first_given(asked, usual), positive=True, most=1e12)
    if description and duration > description.input_end and not description.own_spikes:
        notes.append(
            f"The model's input ends at {description.input_end:g} s. "
            f"For the rest of the {duration:g} s the weights only decay."
        )
    return duration


def _tolerances(request: RunRequest) -> Tolerances | None:
    asked = {
        "relative": request.relative_tolerance,
        "absolute": request.absolute_tolerance,
        "most_steps": request.most_steps and min(request.most_steps, 2**31 - 1),  # the solvers count in 32 bits
    }
    given: dict[str, Any] = {name: value for name, value in asked.items() if value is not None}
    return replace(Tolerances(), **given) if given else None
