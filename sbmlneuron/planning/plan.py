"""What an experiment comes to."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

from ..errors import InputError
from ..network import BOLUS, Network, Parameter
from ..neurons.neuron import Neuron
from ..sbml.description import CREDIT, Description, with_first_member
from ..stimuli.schedule import Schedule
from ..stimuli.tasks import Task, as_task

if TYPE_CHECKING:
    from ..sbml.document import Document
    from ..sbml.sed_settings import RunRequest


@dataclass(frozen=True, kw_only=True)
class Plan:
    description: Description
    schedule: Schedule
    tasks: list[Task]  # as they were asked for
    chemistry: "Callable[[], Document]"  # with its settings made, and without any input that is replaced
    has_new_input: bool = True
    parameters: dict[str, Parameter]  # with the values in effect
    species: Collection[str]
    earlier: Description | None = None  # what the file said, if it came from one
    request: "RunRequest | None" = None
    neuron: Neuron | None = None  # this and the network are there only if it came from a generator
    network: Network | None = None
    warnings: tuple[str, ...] = field(default=())

    def document(self) -> "Document":
        from ..sbml.annotate import annotate
        from ..sbml.events import add_boli, add_injection
        from ..sbml.layout import remove_stray_glyphs
        from ..sbml.miriam import add_history
        from ..sbml.trains import absorb_bolus, add_trains, remove_clocks

        document, description = self.chemistry(), self.description
        fed = description.neurons[0]
        absorb_bolus(document, description)
        if self.has_new_input and fed.draws_input:
            if not document.all("Events"):
                remove_clocks(document)
            description = with_first_member(description, add_trains(document, fed))
        elif self.has_new_input:
            add_boli(document, self.schedule, fed)
        if self.network and self.network.injection:
            add_injection(document, self.network.injection)
        remove_stray_glyphs(document)
        annotate(document, description, self.earlier)
        if description.author:
            add_history(document, description, self._date, self._changes_the_file())
        return document

    @cached_property
    def _date(self) -> str:
        """One for all the files that an experiment is written to."""
        from ..sbml.miriam import now

        return now()

    def _changes_the_file(self) -> bool:
        if self.earlier is None or self.has_new_input or self.description.settings:
            return True
        return any(getattr(self.description, name) != getattr(self.earlier, name) for name in (*CREDIT, "roles"))

    @property
    def expected_boli(self) -> int:
        drawn = (each.phases[0] for each in self.description.neurons if each.draws_input and each.phases)
        return len(self.schedule) + round(sum(sum(each.frequencies) for each in drawn) * self.description.duration)

    def fixed_boli(self) -> Schedule:
        if self.description.draws_input:
            raise InputError(
                "With the reactions encoding each run draws its own boli, so there is no list of them. "
                "A trajectory counts them, in the species delivered_1, delivered_2, …"
            )
        return self.schedule

    def boli_in_words(self) -> str:
        fixed = self.schedule.summary(self.description.channels)
        if not self.description.draws_input:
            return fixed
        return "each run draws its own boli" + f", besides {fixed}" * bool(self.schedule)

    def spelled_out(self) -> dict[str, Any]:
        """Fields for `Experiment`."""
        description = self.description
        fed = description.neurons[0]
        tasks = [as_task(phase, fed.timing, task) for task, phase in zip(self.tasks, fed.phases, strict=False)]
        spelled = {"task": tasks or None, "duration": description.duration, "seed": description.seed}
        if self.neuron is None:
            return spelled
        values = {name: each.value for name, each in self.parameters.items()} | dict(description.settings)
        design = {"channels": description.channels, "m": description.m, "preset": description.preset}
        bolus = {"bolus": values.pop(BOLUS, None), "bolus_fraction": None}
        return {**spelled, **design, **description.variant, **bolus, "parameters": values}
