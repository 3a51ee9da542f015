"""A neuron, its input and its run settings."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from . import limits
from ._version import __version__
from .display import summary_html
from .errors import InputError, check_choice, check_number, check_whole, collected_warnings, warn
from .network import Network, Parameter
from .neurons import NEURONS
from .neurons.neuron import Neuron, Protocol, assemble
from .recordings.read import as_spikes
from .sbml.description import Description
from .settings import DEFAULT_SEED, ENCODINGS, check_run_settings
from .stimuli.generate import Association, generate
from .stimuli.schedule import Schedule
from .stimuli.spikes import Spikes
from .stimuli.tasks import Phase, Task, implied_channels, parse_name, resolve_tasks

if TYPE_CHECKING:
    import pandas

    from .recordings.read import SpikeSource

TRAINED_WEIGHT = 100.0  # H1 at the start of associative learning


@dataclass(frozen=True, repr=False, eq=False)
class Experiment:
    """Everything that goes into one SBML file, and how to run it.

    >>> Experiment("cn", task="TC3").to_sbml()
    >>> Experiment("ccn", spikes="spikes.csv", m=5, parameters={"k_H0": 0.1, "H1": 100})

    What is left as None follows from the model and the task; `resolved()` fills it in. Mistakes raise
    `InputError` at once. Use `dataclasses.replace` for a changed copy. docs/usage.md explains each field.
    """

    model: str
    _: KW_ONLY
    task: str | Task | Sequence[str | Task] | None = None
    spikes: "SpikeSource | None" = None
    channels: int | None = None
    m: int | None = None
    bolus: float | None = None
    bolus_fraction: float | None = None
    duration: float | None = None
    seed: int = DEFAULT_SEED
    preset: str | None = None
    parameters: Mapping[str, float] = field(default_factory=dict)
    activation: str | None = None
    decay: str | None = None
    semantics: str | None = None
    encoding: str | None = None
    title: str = ""
    author: str = ""
    method: str | None = None
    engine: str | None = None
    points: int | None = None
    replicates: int | None = None

    def __post_init__(self) -> None:
        if not isinstance(self.parameters, Mapping):
            raise InputError(f"parameters must map names to numbers, not {self.parameters!r}.")
        # Own copies: the caller's file, table or dictionary may change after this.
        object.__setattr__(self, "parameters", dict(self.parameters))
        object.__setattr__(self, "spikes", None if self.spikes is None else as_spikes(self.spikes))
        check_run_settings(self.method, self.engine, self.points, self.replicates)
        _ = self._plan

    @cached_property
    def _plan(self) -> "Plan":
        with collected_warnings() as notes:
            return replace(_make_plan(self), warnings=tuple(notes))

    def to_sbml(self) -> str:
        """The whole experiment, boli and injections included, as SBML Level 3."""
        from .sbml.write import write_sbml

        return write_sbml(self._plan.network, self._plan.schedule, self._plan.description)

    def boli(self) -> "pandas.DataFrame":
        """The input, as a spike table with the columns time, channel and amount."""
        import pandas

        schedule = self._plan.schedule
        return pandas.DataFrame({"time": schedule.time, "channel": schedule.channel, "amount": schedule.amount})

    def resolved(self) -> "Experiment":
        """The same experiment with every default of the model and the task written out."""
        plan, told = self._plan, self._plan.description
        values = {name: each.value for name, each in plan.parameters.items()} | told.settings
        tasks = [_spelled_out(task, phase, told.protocol) for task, phase in zip(plan.tasks, told.phases, strict=True)]
        return replace(
            self,
            task=tasks or None,
            channels=told.channels,
            m=told.m,
            bolus=values.pop("bolus"),
            bolus_fraction=None,
            duration=told.duration,
            preset=told.preset,
            parameters=values,
            activation=told.variant.get("activation"),
            decay=told.variant.get("decay"),
            semantics=told.variant.get("semantics"),
        )

    def __repr__(self) -> str:
        return f"<Experiment: {self._plan.description.heading}, {len(self._plan.schedule):,} boli>"

    def _repr_html_(self) -> str:
        told = self._plan.description
        return summary_html(told.heading, [*told.facts(), ("Boli", self._plan.schedule.summary(told.channels))])


@dataclass(frozen=True)
class Plan:
    network: Network
    schedule: Schedule
    description: Description
    parameters: dict[str, Parameter]
    tasks: list[Task]
    warnings: tuple[str, ...] = ()


def plan_of(experiment: Experiment) -> Plan:
    """For the rest of this package: what an experiment comes to."""
    return experiment._plan


def parameters(model: str, preset: str = "default") -> list[Parameter]:
    """Every parameter of `model`, with its default under `preset`, its unit and its meaning."""
    neuron = NEURONS[check_choice("model", model, NEURONS)]
    return list(neuron.defaults(check_choice(f"{neuron.name} preset", preset, neuron.presets)).values())


def as_tasks(task: object) -> list[Task]:
    given = [] if task is None else list(task) if isinstance(task, list | tuple) else [task]
    return [each if isinstance(each, Task) else Task(str(each)) for each in given]


def _make_plan(asked: Experiment) -> Plan:
    neuron = NEURONS[check_choice("model", asked.model, NEURONS)]
    spikes = asked.spikes if isinstance(asked.spikes, Spikes) else None
    tasks = as_tasks(asked.task) or ([] if spikes else [Task("TC2")])
    associative = bool(tasks) and parse_name(tasks[0].name)[0] == "associative"
    usual_preset = "associative" if associative and "associative" in neuron.presets else "default"
    preset = check_choice(f"{neuron.name} preset", _given(asked.preset, usual_preset), neuron.presets)
    protocol = neuron.presets[preset].protocol

    usual_channels = (
        spikes.channels if spikes else max(filter(None, map(implied_channels, tasks)), default=protocol.channels)
    )
    channels = check_whole("The number of channels", _given(asked.channels, usual_channels), 1, limits.CHANNELS)
    phases = resolve_tasks(tasks, channels, protocol.timing)
    m = check_whole("m", _given(asked.m, _usual_m(phases, protocol)), 1, limits.NONLINEARITY)
    if neuron.species_count(channels, m) > limits.SPECIES:
        raise InputError(f"N = {channels} with m = {m} is beyond the limit of {limits.SPECIES:,} species.")

    variant, settings = _variant(asked, neuron), _settings(asked, neuron, preset)
    if associative:
        settings.setdefault("H1", TRAINED_WEIGHT)
    network, in_effect = assemble(neuron, preset, channels, m, variant, settings)

    seed = check_whole("The seed", asked.seed, 0, limits.SEED)
    duration = check_number(
        "The duration", _given(asked.duration, _usual_duration(spikes, associative, protocol)), positive=True, most=1e12
    )
    if spikes:
        schedule = spikes.schedule(channels, in_effect["bolus"].value, network.counted)
        _warn_of_unsuitable_times(schedule, channels, duration, neuron, protocol)
    else:
        schedule = generate(phases, duration, in_effect["bolus"].value, seed)
    if late := int(np.sum(schedule.time > duration)):
        warn(
            f"{late:,} of {len(schedule):,} boli come after the end of the run at {duration:g} s. "
            "Raise --duration to use them."
        )
    bolus, usual_bolus = in_effect["bolus"].value, neuron.defaults(preset)["bolus"].value
    if spikes and spikes.amount is not None and bolus != usual_bolus and bolus not in spikes.amount:
        warn("The spike table gives its own amounts, so the size of a bolus has no effect.")
    if asked.encoding == "named" and len(schedule) > limits.NAMED_EVENTS:
        raise InputError(
            f"{len(schedule):,} boli are beyond the limit of {limits.NAMED_EVENTS:,} named events. "
            "Use the compact encoding."
        )
    if network.injection and duration / in_effect[network.injection.period].value > limits.BOLI:
        raise InputError(f"{network.injection.period} is so short that the doses pass the limit of {limits.BOLI:,}.")

    defaults = {name: each.value for name, each in neuron.defaults(preset).items()}
    description = Description(
        version=__version__,
        model=neuron.key,
        preset=preset,
        channels=channels,
        m=m,
        variant=variant,
        settings={name: float(value) for name, value in sorted(settings.items()) if value != defaults.get(name)},
        phases=phases,
        own_spikes=spikes is not None,
        encoding=schedule.suitable_encoding()
        if asked.encoding is None
        else check_choice("encoding", asked.encoding, ENCODINGS),
        duration=duration,
        seed=seed,
        title=_checked_text("title", asked.title),
        author=_checked_text("author", asked.author),
    )
    return Plan(network, schedule, description, in_effect, tasks)


def _given(value: object, default: object) -> object:
    return default if value is None else value


def _usual_m(phases: Sequence[Phase], protocol: Protocol) -> int:
    """As in the paper: 1 to detect frequencies, and more to detect coincidences."""
    correlated = [phase for phase in phases if len(phase.correlated) > 1]
    if not correlated:
        return 1
    return protocol.m_mixed if correlated[0].name == "mixed" else protocol.m_correlated


def _usual_duration(spikes: Spikes | None, associative: bool, protocol: Protocol) -> float:
    if spikes:
        # Past the last bolus the weights only decay, so the run ends soon after it, at a round time.
        end = float(spikes.time.max()) + protocol.response
        step = 10.0 ** (math.floor(math.log10(end)) - 1)
        return float(f"{math.ceil(end / step - 1e-9) * step:.12g}")
    return Association(protocol.timing.beat).duration if associative else protocol.duration


def _variant(asked: Experiment, neuron: Neuron) -> dict[str, str]:
    given = {"activation": asked.activation, "decay": asked.decay, "semantics": asked.semantics}
    for name, value in given.items():
        if value is not None and name not in neuron.variants:
            owner = next(each.key for each in NEURONS.values() if name in each.variants)
            raise InputError(f"The {neuron.name} has no choice of {name}: that belongs to {owner}.")
    return {
        name: check_choice(name, _given(given[name], choices[0]), choices) for name, choices in neuron.variants.items()
    }


def _settings(asked: Experiment, neuron: Neuron, preset: str) -> dict[str, float]:
    settings = {str(name): check_number(str(name), value) for name, value in asked.parameters.items()}
    if sum(each is not None for each in (asked.bolus, asked.bolus_fraction, settings.get("bolus"))) > 1:
        raise InputError("The bolus is given more than once: as an amount, as a fraction, or among the parameters.")
    if asked.bolus is not None:
        settings["bolus"] = check_number("bolus", asked.bolus)
    if asked.bolus_fraction is not None:
        values = {name: each.value for name, each in neuron.defaults(preset).items()} | settings
        if not values.get("k_plus"):
            raise InputError(f"This {neuron.name} has no threshold for the bolus to be a fraction of. Give an amount.")
        threshold = values["Omega"] * values["k_minus"] / values["k_plus"]
        fraction = check_number("The bolus fraction", asked.bolus_fraction, positive=True)
        settings["bolus"] = float(round(min(fraction * threshold, 1e100)))
        if not settings["bolus"]:
            raise InputError(f"{fraction:g} of the threshold of {threshold:g} is less than one molecule.")
    return settings


def _warn_of_unsuitable_times(
    schedule: Schedule, channels: int, duration: float, neuron: Neuron, protocol: Protocol
) -> None:
    gaps = np.concatenate([np.diff(boli.time) for boli in schedule.by_channel(channels)])
    typical, usual = float(np.median(gaps)) if len(gaps) else math.nan, 1 / protocol.timing.frequency
    if typical < protocol.response / 5 or typical > 100 * usual:
        outcome = "will blur into one another" if typical < usual else "may be forgotten before the next arrives"
        warn(
            f"Boli on a channel are typically {typical:.3g} s apart, "
            f"but the {neuron.name} is built for about {usual:g} s, "
            f"so they {outcome}. Times are read as seconds unless the header or --time-unit says otherwise."
        )
    if schedule.time[-1] + 2 * protocol.response < duration * (1 - protocol.averaged):
        warn(
            f"The last bolus comes at {schedule.time[-1]:g} s, before the part of the {duration:g} s run over "
            "which weights are averaged."
        )


def _checked_text(what: str, text: object) -> str:
    if not isinstance(text, str):
        raise InputError(f"The {what} must be text, not {text!r}.")
    if found := re.search("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]", text):
        raise InputError(f"The {what} holds the character U+{ord(found[0]):04X}, which XML cannot store.")
    return text


def _spelled_out(task: Task, phase: Phase, protocol: Protocol) -> Task:
    if phase.name == "associative":
        return Task(phase.name, delay=phase.delay)
    own_frequencies = task.frequencies is not None
    return Task(
        phase.name,
        frequency=None
        if own_frequencies
        else protocol.timing.frequency
        if task.frequency is None
        else float(task.frequency),
        frequencies=list(phase.frequencies) if own_frequencies else None,
        correlated=None if task.correlated is None else list(phase.correlated),
        delay=phase.delay,
        jitter=phase.jitter,
        pairing=phase.pairing,
        start=phase.start,
    )
