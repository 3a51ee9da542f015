"""What a file says about itself: its roles, its input, and the settings that made it."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from .._version import __version__
from ..network import BOLUS
from ..roles import Roles, Timing, channel_labels
from ..settings import DEFAULT_SEED
from ..stimuli.spikes import unit_list
from ..stimuli.tasks import Phase
from ..stimuli.trains import spread_of

# Boli drawn for a task, boli from a spike table, events that somebody else wrote, or nothing.
INPUT_KINDS = ("task", "spikes", "events", "none")
CREDIT = ("title", "author", "email", "organisation", "orcid", "licence")  # what changes no number
ENDLESS = 1e12  # the end of an input that reactions make: no run is longer
_DRAWN = "drawn by reactions, anew in each run. This is a different experiment from one with fixed boli"


@dataclass(frozen=True, kw_only=True)
class Description:
    version: str = __version__
    model: str  # an id
    name: str
    summary: str = ""
    citation: str = ""
    departures: tuple[str, ...] = ()
    caveats: tuple[str, ...] = ()
    preset: str = ""  # none once it has been through a file, where anything may have changed
    m: int | None = None
    variant: Mapping[str, str] = field(default_factory=dict)
    settings: Mapping[str, float] = field(default_factory=dict)  # those that differ from the preset or the file
    roles: Roles
    unit: str = ""  # molecules, µM, or the model's own
    advice: str = ""  # for a stochastic run that would take too long
    bolus: str = BOLUS  # the id of its size
    input: str = "none"
    recorded_units: tuple[str, ...] = ()  # that the first channels are, where the input is a recording
    phases: tuple[Phase, ...] = ()  # none for a spike table without a task
    expected: tuple[Phase, ...] | None = None  # what to judge by instead, where another neuron adds to the input
    encoding: str = "named"
    input_end: float = 0.0
    input_seed: int = DEFAULT_SEED
    at_start: Mapping[str, float] = field(default_factory=dict)  # boli at t = 0, which are in the initial amounts
    input_reactions: tuple[str, ...] = ()  # in the reactions encoding: the sources, then each chain in order
    input_counters: Mapping[str, str] = field(default_factory=dict)  # there, what counts the boli of each input
    duration: float = 100.0
    seed: int = DEFAULT_SEED
    title: str = ""
    author: str = ""
    email: str = ""  # this and the next two are the first author's
    organisation: str = ""
    orcid: str = ""
    licence: str = ""  # an SPDX id, or a web address
    history: tuple[str, ...] = ()  # how it was trained, and frozen
    trained_on: tuple[Phase, ...] = ()  # the task that its initial weights come from, if any
    members: "tuple[Description, ...]" = ()  # of a circuit, whose own roles are theirs end to end

    @property
    def channels(self) -> int:
        return len(self.roles.inputs)

    @property
    def neurons(self) -> "tuple[Description, ...]":
        """The members of a circuit, or else this alone. A new input goes to the first."""
        return self.members or (self,)

    @property
    def timing(self) -> Timing:
        return self.roles.timing

    @property
    def counted(self) -> bool:
        return self.unit == "molecules"

    @property
    def draws_input(self) -> bool:
        """Whether reactions make boli, so that their times are not known before a run."""
        return any(each.encoding == "reactions" for each in self.neurons)

    @property
    def usual_method(self) -> str:
        return "ssa" if self.counted or self.draws_input else "ode"

    @property
    def own_spikes(self) -> bool:
        """Whether only the boli themselves say when the input comes and ends."""
        return self.input != "task"

    @property
    def judged_phases(self) -> tuple[Phase, ...]:
        return self.phases if self.expected is None else self.expected

    @property
    def task(self) -> str | None:
        return " then ".join(phase.name for phase in self.phases) or None

    @property
    def input_in_words(self) -> str:
        if self.input == "task":
            how = "by reactions" if self.draws_input else f"with seed {self.input_seed}"
            return f"{', then '.join(map(self._in_words, self.phases))}, drawn {how}"
        return {"spikes": "a spike table", "events": "the file's own events"}.get(self.input, "no input")

    @property
    def heading(self) -> str:
        if self.members:
            return self.title or f"Circuit of {', '.join(each.model for each in self.members)}"
        stimulus = {"task": f"on task {self.task}", "spikes": "on a spike table", "events": "on its own input"}
        size = f"N = {self.channels}" + (f", m = {self.m}" if self.m else "")
        return self.title or f"{self.name} {stimulus.get(self.input, 'at rest')} ({size})"

    def facts(self) -> list[tuple[str, str]]:
        """The settings as labels and values, for people."""
        changed = ", ".join(f"{name} = {value:g}" for name, value in self.settings.items())
        base = f"preset {self.preset}" if self.preset else "as in the file"
        credit = self.author, self.organisation, self.email, self.orcid and f"ORCID {self.orcid}"
        facts = [
            *(self._neuron_facts() if not self.members else ()),
            *((f"Neuron {each.model}", each._in_brief()) for each in self.members),
            ("Duration", f"{self.duration:g} s"),
            ("Parameters", base + (f", with {changed}" if changed else "")),
            *(("History", each) for each in self.history),
            ("Author", ", ".join(filter(None, credit))),
            ("Licence", self.licence),
            ("Made by", f"sbmlneuron {self.version}"),
        ]
        return [(label, value) for label, value in facts if value]

    def _neuron_facts(self) -> list[tuple[str, str]]:
        inputs = {
            "task": f"drawn with seed {self.input_seed}",
            "spikes": "the user's spike table",
            "events": "the file's own events",
            "none": "none",
        }
        return [
            ("Model", ", ".join([self.name, *(f"{name} {value}" for name, value in self.variant.items())])),
            ("Channels, N", str(self.channels)),
            ("Non-linearity, m", str(self.m or "")),
            ("Input", _DRAWN if self.draws_input else inputs[self.input]),
            ("Recorded units", self._units_in_words()),
            *((f"Task from {phase.start:g} s", self._in_words(phase)) for phase in self.phases),
        ]

    def _in_brief(self) -> str:
        parts = [self.heading, self._units_in_words(), *map(self._in_words, self.phases)]
        return "; ".join(filter(None, [*parts, f"input {_DRAWN}" * self.draws_input]))

    def _in_words(self, phase: Phase) -> str:
        return _in_words(replace(phase, jitter=float(f"{spread_of(phase):.3g}")) if self.draws_input else phase)

    def _units_in_words(self) -> str:
        return unit_list(channel_labels(self.roles), self.recorded_units)


def with_first_member(circuit: Description, first: Description) -> Description:
    """The first neuron's input stands for the circuit's, wherever one has to. A lone neuron is its own first."""
    if not circuit.members:
        return first
    members = (first, *circuit.members[1:])
    return replace(
        circuit,
        members=members,
        input=first.input if first.input == "task" else "events",
        encoding=first.encoding,
        input_end=max(each.input_end for each in members),
        at_start={name: amount for each in members for name, amount in each.at_start.items()},
    )


def _in_words(phase: Phase) -> str:
    if phase.name == "associative":
        return f"associative: A2 alone, A1 alone, eight pairings {phase.beat:g} s apart, then A2 alone"
    shown = phase.frequencies[:12] if phase.has_frequency_bias else phase.frequencies[:1]
    more = ", …" if phase.has_frequency_bias and len(phase.frequencies) > 12 else ""
    words = f"{phase.name}: boli at {', '.join(f'{frequency:g}' for frequency in shown)}{more} Hz"
    if phase.is_correlated:
        words += f"; channels {', '.join(map(str, phase.correlated))} fire in that order, {phase.delay:g} s apart"
        words += f" (jitter {phase.jitter:g} s, pairing probability {phase.pairing:g})"
    return words
