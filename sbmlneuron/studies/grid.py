"""The points of a sweep: an experiment, with some of its settings replaced."""

import itertools
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, fields, replace
from typing import Any, TypeAlias

from ..errors import InputError, suggestion
from ..experiment import Experiment, plan_of
from ..options import STATISTICS
from ..planning.models import as_model, usual_tasks
from ..planning.overriding import making_way
from ..sbml.description import CREDIT
from ..stimuli.tasks import as_tasks

Axis: TypeAlias = Sequence[Any] | Mapping[Any, Mapping[str, Any]]
"""The values of one setting; or labels, each for several settings that change together."""

_FIELDS = {field.name for field in fields(Experiment)} - {"parameters", "seed", "replicates", "engine", *CREDIT}


@dataclass(frozen=True)
class Point:
    labels: dict[str, Any]
    changes: dict[str, Any]

    def settings(self, base: Experiment) -> dict[str, Any]:
        """Arguments for `Experiment`. What the base leaves open, such as m, still follows from this point's task."""
        given = {field.name: getattr(base, field.name) for field in fields(Experiment)}
        given = making_way(given, self.changes)
        tasks = as_tasks(given["task"])
        given |= {name: value for name, value in self.changes.items() if name in _FIELDS}
        given["parameters"] |= {
            name: value for name, value in self.changes.items() if name not in (*_FIELDS, *STATISTICS)
        }
        if isinstance(self.changes.get("task"), str) and len(tasks) == 1:
            given["task"] = replace(tasks[0], name=self.changes["task"])  # keeps the base's delay, jitter, …
        if statistics := {name: value for name, value in self.changes.items() if name in STATISTICS}:
            tasks = as_tasks(given["task"]) or usual_tasks(as_model(given["model"]))
            given["task"] = [replace(task, **statistics) for task in tasks]
        return given


def _label(value: Any) -> Any:
    value = value.item() if hasattr(value, "item") and not hasattr(value, "__len__") else value
    return value if isinstance(value, str | int | float) else str(value)


def _choices(name: str, axis: Axis) -> list[tuple[Any, dict[str, Any]]]:
    if isinstance(axis, Mapping) and all(isinstance(changes, Mapping) for changes in axis.values()):
        choices = [(_label(label), dict(changes)) for label, changes in axis.items()]
    elif isinstance(axis, str | Mapping) or not hasattr(axis, "__iter__"):
        raise InputError(f"The values of {name} must be a list, not {axis!r}.")
    else:
        choices = [(_label(value), {name: value}) for value in axis]
    if not choices or len({label for label, _ in choices}) < len(choices):
        raise InputError(f"The values of {name} must be at least one, and all different.")
    return choices


class Grid:
    def __init__(self, base: Experiment, axes: Mapping[str, Axis]) -> None:
        self.axes = {name: _choices(name, axis) for name, axis in axes.items()}
        plan = plan_of(base)
        known = [*_FIELDS, *STATISTICS, *plan.parameters, *plan.species]
        for name in (name for choices in self.axes.values() for _, changes in choices for name in changes):
            if name in ("seed", "replicates"):
                raise InputError(f"A sweep cannot vary {name}: each of its replicates already has a seed of its own.")
            if name not in known:
                raise InputError(
                    f"A sweep cannot vary '{name}': it is no setting or parameter.{suggestion(name, known)}"
                )
            if name in STATISTICS and base.spikes is not None:
                raise InputError(f"{name} shapes generated input, and cannot change a spike table.")

    def __len__(self) -> int:
        return math.prod(map(len, self.axes.values()))

    def __iter__(self) -> Iterator[Point]:
        for choices in itertools.product(*self.axes.values()):
            labels = {name: label for name, (label, _) in zip(self.axes, choices, strict=True)}
            yield Point(labels, {name: value for _, changes in choices for name, value in changes.items()})
