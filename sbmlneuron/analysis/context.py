"""What is known about a trajectory, beyond its numbers."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from .. import arithmetic
from ..errors import InputError
from ..migration import bare_roles
from ..roles import Roles, Timing
from ..sbml.boli import read_schedule
from ..sbml.description import Description
from ..sbml.model import Model
from ..sbml.timeline import Timeline
from ..stimuli.schedule import Schedule
from ..stimuli.tasks import Phase
from .output import Output


@dataclass(frozen=True)
class Context:
    """All of it is optional: a bare table has none."""

    description: Description | None = None
    phases: tuple[Phase, ...] = ()
    schedule: Schedule | None = None
    values: Mapping[str, float] = field(default_factory=dict)  # of the file's symbols at t = 0
    names: Mapping[str, str] = field(default_factory=dict)  # ids, by the name that COPASI exports
    changing: frozenset[str] = frozenset()  # the symbols whose value at t = 0 does not last
    columns: tuple[str, ...] = ()  # of a table with no description, which stand in for it
    outputs: tuple[Output | None, ...] = ()  # for each neuron

    @cached_property
    def roles(self) -> Roles:
        return self.description.roles if self.description else bare_roles(self.columns)[0]

    @property
    def unit(self) -> str:
        return (self.description.unit or "amount") if self.description else bare_roles(self.columns)[1]

    @property
    def timing(self) -> Timing:
        return self.roles.timing

    @property
    def bolus(self) -> float | None:
        return self.values.get(self.description.bolus) if self.description else None

    @property
    def output(self) -> Output | None:
        return self.outputs[0] if len(self.outputs) == 1 else None

    def of_table(self, columns: Iterable[object]) -> "Context":
        return self if self.description else replace(self, columns=tuple(map(str, columns)))

    def neurons(self) -> "list[Context]":
        """One for each member of a circuit, or else this alone."""
        if not (self.description and self.description.members):
            return [self]
        found, first, boli = [], 1, self.schedule
        for index, member in enumerate(self.description.members):
            own = boli and boli.where((boli.channel >= first) & (boli.channel < first + member.channels))
            own = Schedule.of(own.time, own.channel - first + 1, own.amount) if own else own
            member = replace(member, duration=self.description.duration)
            output = self.outputs[index : index + 1]
            found.append(replace(self, description=member, phases=member.judged_phases, schedule=own, outputs=output))
            first += member.channels
        return found

    def phase_at(self, end: float) -> Phase | None:
        """The task in force when a run ends at `end`."""
        return next((phase for phase in reversed(self.phases) if phase.start < end), None)

    def window(self, first: float, last: float) -> tuple[float, float]:
        """The end of the run, or of its last task, over which weights are averaged."""
        phase = self.phase_at(last)
        if phase and phase.name == "associative":
            return max(first, last - 2 * phase.beat), last  # after the pairings
        start = max(first, phase.start) if phase else first
        return float(f"{last - self.timing.averaged * (last - start):.12g}"), last


def context_of(model: Model, until: float, timeline: Timeline | None = None) -> Context:
    if (description := model.description) is None:
        return Context()
    names = {each.name: each.id for each in model.species.values() if each.name not in model.species}
    phases = () if description.members else description.judged_phases
    changing = frozenset([*model.species, *model.assignment_rules, *model.rate_rules])
    schedule = read_schedule(model, description, until, timeline)
    return Context(description, phases, schedule, model.values, names, changing)


def weight_columns(columns: Iterable[str], context: Context, source: str = "The trajectory") -> list[str]:
    """In a bare table, an input or a later weight without its own weight column means that one was lost."""
    names = set(columns)
    weights = list(context.of_table(names).roles.weights)
    if missing := [name for name in weights if name not in names]:
        if context.description:
            raise InputError(f"{source} has no column {missing[0]}, which the model names as a weight.")
        raise InputError(
            f"{source} has no column {missing[0]}. The weights must be columns H1 to "
            f"{weights[-1] if weights[1:] else 'HN'}, unless a model with roles names others."
        )
    return weights


def calculated(formula: str | None, frame: pd.DataFrame, context: Context) -> NDArray[np.float64] | None:
    """A formula of the roles at each row, or None if the table lacks a species that it reads."""
    if formula is None:
        return None
    used = arithmetic.ids_in(formula)
    values = {name: frame[name].to_numpy(float) for name in used if name in frame}
    constants = {name: context.values[name] for name in used if name in context.values and name not in context.changing}
    if values.keys() | constants.keys() != set(used):
        return None
    with np.errstate(all="ignore"):
        found = arithmetic.calculate(arithmetic.parse(formula), constants | values)
    return np.asarray(np.nan_to_num(np.broadcast_to(found, len(frame))), float)


def learning_signal(frame: pd.DataFrame, context: Context) -> NDArray[np.float64] | None:
    return calculated(context.of_table(frame.columns).roles.signal, frame, context)


def boli_of(run: pd.DataFrame, context: Context) -> Schedule | None:
    """Those of the file; or those that one run drew for itself, each at the first row that counts it."""
    if not (context.description and context.description.draws_input):
        return context.schedule
    counters = [context.description.input_counters.get(name, "") for name in context.roles.inputs]
    if not set(counters) <= set(run.columns) or (run[counters] % 1).to_numpy().any():
        return None  # rate equations have no boli
    rows, columns = np.nonzero(np.diff(run[counters].to_numpy(), axis=0))
    return Schedule.of(run["time"].to_numpy()[rows + 1], columns + 1, 1.0)


def replicates_of(frame: pd.DataFrame) -> list[pd.DataFrame]:
    return [run for _, run in frame.groupby("replicate", sort=False)] if "replicate" in frame else [frame]
