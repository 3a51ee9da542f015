"""What a SED-ML simulation asks of a run: its times, its algorithm and the algorithm's parameters."""

import math
import re
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from .. import limits
from ..errors import InputError, check_number, check_whole
from .mathml import local_name

# Terms of the Kinetic Simulation Algorithm Ontology, KiSAO 2.34.
_ODE_SOLVERS = {
    19, 20, 30, 31, 32, 33, 64, 71, 86, 87, 88, 89, 90, 91, 93, 94, 232, 233, 234, 261, 276, 279, 280, 283, 288, 289,
    290, 296, 297, 299, 301, 302, 303, 304, 305, 318, 321, 355, 356, 364, 367, 377, 378, 379, 380, 381, 382, 383, 384,
    432, 433, 434, 435, 436, 496, 535, 536, 537, 544, 560, 587, 607, 609, 612, 617, 668, 672, 694, 699,
}  # fmt: skip
_EXACT_STOCHASTIC = {15, 27, 29, 38, 51, 241, 329, 331, 586, 606, 610}
_APPROXIMATE_STOCHASTIC = {28, 39, 40, 45, 46, 48, 74, 81, 82, 84, 319, 324, 330, 333, 336, 350, 351, 524, 621}
_TOLERANCES = {209: "relative_tolerance", 211: "absolute_tolerance", 571: "absolute_tolerance"}
_COUNTS = {415: ("most_steps", 1, 2**63), 488: ("seed", 0, limits.SEED), 498: ("replicates", 1, limits.REPLICATES)}
_LEAVE_THE_ANSWER_ALONE = {107, 216, 219, 220, 332, 485, 559, 656, 671}  # orders, first steps, a reduced model

TIME_COURSES = ("uniformTimeCourse", "oneStep")
LARGEST_SEED = 2**31 - 1  # that other tools take; the SED-ML that we write holds our seed modulo this


@dataclass(frozen=True)
class RunRequest:
    """What a file asks of a run. None leaves the choice to the model, and options override all of it."""

    method: str | None = None
    initial_time: float = 0.0  # the model's clock is already shifted by this, so that a run starts at 0
    output_start: float = 0.0  # counted from `initial_time`, as is `duration`
    duration: float | None = None
    points: int | None = None
    seed: int | None = None
    replicates: int | None = None
    relative_tolerance: float | None = None
    absolute_tolerance: float | None = None
    most_steps: int | None = None
    why_no_method: str = ""  # the error, unless an option gives the method
    why_no_duration: str = ""  # the error, unless an option gives the duration
    departures: tuple[str, ...] = ()  # warnings, if `method` is the one that runs


def method_of(simulation: Any) -> str | None:
    term = _term(simulation.find("{*}algorithm"))
    return "ode" if term in _ODE_SOLVERS else "ssa" if term in _EXACT_STOCHASTIC | _APPROXIMATE_STOCHASTIC else None


def read_request(simulation: Any, where: str) -> RunRequest:
    kind, algorithm = local_name(simulation), simulation.find("{*}algorithm")
    where = f"{where}: the {kind} '{simulation.get('id')}'"
    if kind not in TIME_COURSES:
        return RunRequest(
            why_no_duration=f"{where} cannot be run: only uniform time courses can. Give --duration to run one instead."
        )
    request = replace(_times(simulation, where), method=method_of(simulation))
    if algorithm is not None and not request.method:
        unknown = f"{where} asks for the algorithm {_label(algorithm)}, which we lack. Give --method ode or ssa."
        request = replace(request, why_no_method=unknown)
    departures = []
    if _term(algorithm) in _APPROXIMATE_STOCHASTIC:
        departures.append(f"{where} asks for the approximate algorithm {_label(algorithm)}. The exact one is used.")
    settings: dict[str, Any] = {}
    parameters = "{*}listOfAlgorithmParameters/{*}algorithmParameter"
    for_all_simulations = simulation.getroottree().getroot().findall(parameters)
    for parameter in [*for_all_simulations, *simulation.findall(f"{{*}}algorithm/{parameters}")]:
        term, what = _term(parameter), f"{where}: the value of {_label(parameter)}"
        if term in _TOLERANCES:
            settings[_TOLERANCES[term]] = check_number(what, float(_number(parameter, "value", what)), positive=True)
        elif term in _COUNTS and (value := _number(parameter, "value", what)) >= 0:  # a seed of -1 means any
            name, least, most = _COUNTS[term]
            settings[name] = _whole(what, value, least, most)
        elif term not in _LEAVE_THE_ANSWER_ALONE:
            departures.append(f"{where} sets {_label(parameter)} to {parameter.get('value')}, which is not followed.")
    return replace(request, departures=tuple(departures), **settings)


def _times(simulation: Any, where: str) -> RunRequest:
    def read(attribute: str) -> Decimal:
        return _number(simulation, attribute, f"{where}: its {attribute}")

    if local_name(simulation) == "oneStep":
        return RunRequest(duration=check_number(f"{where}: its step", float(read("step")), positive=True), points=2)
    start = read("initialTime") if "initialTime" in simulation.attrib else Decimal(0)
    first = read("outputStartTime") if "outputStartTime" in simulation.attrib else start
    end = read("outputEndTime")
    if not start <= first <= end or start == end:
        raise InputError(
            f"{where} has its times out of order: initialTime {start}, outputStartTime {first}, outputEndTime {end}."
        )
    # Despite its name, numberOfPoints counts intervals. Version 4 renamed it.
    counted = next((name for name in ("numberOfSteps", "numberOfPoints") if name in simulation.attrib), None)
    steps = counted and _whole(f"{where}: its {counted}", read(counted), int(first < end), 2**63)
    return RunRequest(
        initial_time=float(start),
        output_start=float(first - start),
        duration=float(end - start),
        points=steps + 1 if isinstance(steps, int) and steps else None,
    )


def is_number(text: str) -> bool:
    return bool(re.fullmatch(r"\s*[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,4})?\s*", text, re.ASCII))


def _number(element: Any, attribute: str, what: str) -> Decimal:
    """Decimal, so that 0.4 - 0.1 is 0.3, and a large seed keeps its digits."""
    text = element.get(attribute, "")
    if not is_number(text) or not math.isfinite(float(text)):
        raise InputError(f"{what} must be a finite number, not {text!r}.")
    return Decimal(text)


def _whole(what: str, value: Decimal, least: int, most: int) -> int:
    return check_whole(what, int(value) if value == int(value) else float(value), least, most)


def _term(element: Any) -> int | None:
    found = None if element is None else re.search(r"KISAO[:_](\d{1,9})\s*$", element.get("kisaoID", ""), re.IGNORECASE)
    return int(found[1]) if found else None


def _label(element: Any) -> str:
    return f"{element.get('kisaoID', 'without a kisaoID')}" + (f" ({name})" if (name := element.get("name")) else "")
