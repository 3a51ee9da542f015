"""Write boli and injections as SBML events. docs/simulators.md gives the reasons for each choice."""

from collections.abc import Mapping

from ..network import CLOCK_RATE, Injection
from ..stimuli.schedule import Schedule
from . import sbo
from .description import Description
from .document import Document, Lookup, Quantity
from .mathml import TIME, Formula, local_name
from .setting import means_amount, shift_initial_amounts

NEVER = 1e15


def add_boli(document: Document, schedule: Schedule, description: Description) -> None:
    # Solvers disagree on events at t = 0, so those boli start in the initial amounts.
    shift_initial_amounts(document, description.at_start, description.unit)
    writer = _BoliWriter(document, description)
    for channel, boli in enumerate(schedule.where(schedule.time > 0).by_channel(description.channels), 1):
        if len(boli):
            writer.add_channel(channel, boli)


class _BoliWriter:
    def __init__(self, document: Document, description: Description) -> None:
        self.document, self.description = document, description
        bolus = document.by_id.get(description.bolus)
        self.usual = None if bolus is None else float(bolus.get("value", "nan"))
        self.unit = None if bolus is None else bolus.get("units")
        self.seconds = "second" if document.model.get("timeUnits") == "second" else None
        clock = document.by_id.get(CLOCK_RATE)
        self.clock = 0.0 if clock is None or description.unit == "µM" else float(clock.get("value", 0))
        assigned = document.model.iterfind("{*}listOfEvents/*/*/{*}eventAssignment")
        self.changing = {each.get("variable") for each in (*assigned, *document.all("Rules"))}

    def add_channel(self, channel: int, boli: Schedule) -> None:
        target, times = self.description.roles.inputs[channel - 1], boli.time.tolist()
        meaning = f"Boli delivered to channel {channel} after t = 0"
        counter = self._variable(f"delivered_{channel}", 0.0, "dimensionless", meaning)
        count = {counter: ("plus", counter, 1.0)}
        amounts: list[Quantity | str] = [
            self.description.bolus if each == self.usual else Quantity(each, self.unit) for each in boli.amount.tolist()
        ]
        if self.description.encoding == "named":
            for index, (time, amount) in enumerate(zip(times, amounts, strict=True), 1):
                names = f"bolus_A{channel}_{index}", f"Bolus {index} on channel {channel}"
                _add_event(self.document, names, Quantity(time, self.seconds), self._adding(target, amount) | count)
            return
        due = self._variable(f"next_{channel}", times[0], self.seconds, f"Time of the next bolus on channel {channel}")
        following = Lookup(counter, [Quantity(time, self.seconds) for time in (*times[1:], NEVER)])
        changes = {**self._adding(target, Lookup(counter, amounts)), **count, due: following}
        _add_event(self.document, (f"bolus_A{channel}", f"Boli on channel {channel}"), due, changes)
        if self.clock:
            # A Gillespie solver that never sees the trigger false would leave the channel dead. This re-arms it.
            overdue = ("plus", due, Quantity(50 / self.clock, self.seconds))
            retry = {due: ("plus", TIME, Quantity(20 / self.clock, self.seconds))}
            _add_event(self.document, (f"watchdog_A{channel}", f"Watchdog for channel {channel}"), overdue, retry)

    def _adding(self, target: str, amount: Formula) -> dict[str, Formula]:
        species = self.document.by_id[target]
        if self.description.unit != "µM" and not means_amount(species):
            amount = ("divide", amount, species.get("compartment"))
        return {target: ("plus", target, amount)}

    def _variable(self, name: str, value: float, unit: str | None, meaning: str) -> str:
        """One that an earlier input left behind, because something else in the model reads it, is taken up again."""
        left = self.document.by_id.get(name)
        is_variable = left is not None and local_name(left) == "parameter" and left.get("constant") == "false"
        if left is not None and is_variable and name not in self.changing:
            left.set("value", f"{value:.15g}")
            return name
        name = self.document.fresh(name)
        self.document.add_parameter(name, value, unit, meaning, sbo.QUANTITY, constant=False)
        return name


def add_injection(document: Document, injection: Injection) -> None:
    counter, meaning = document.fresh("injections"), "Doses of collectors injected after t = 0"
    document.add_parameter(counter, 0.0, "dimensionless", meaning, sbo.QUANTITY, constant=False)
    following = ("plus", counter, 1.0)
    changes = {species: ("plus", species, dose) for species, dose in injection.doses.items()}
    names = "inject_collectors", "Inject garbage collectors"
    _add_event(document, names, ("times", following, injection.period), {**changes, counter: following})


def _add_event(document: Document, names: tuple[str, str], when: Formula, changes: Mapping[str, Formula]) -> None:
    attributes = {"id": document.fresh(names[0]), "name": names[1], "useValuesFromTriggerTime": False}
    event = document.add("Events", "event", attributes)
    document.add_math(document.child(event, "trigger", {"initialValue": True, "persistent": True}), ("geq", TIME, when))
    assignments = document.child(event, "listOfEventAssignments")
    for variable, formula in changes.items():
        document.add_math(document.child(assignments, "eventAssignment", {"variable": variable}), formula)
