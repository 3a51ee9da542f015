"""The steps of planning that are the same wherever the chemistry comes from."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import TypeVar

import numpy as np

from .. import arithmetic, limits
from ..errors import InputError, check_number, check_whole, warn
from ..experiment import OPTIONS, Experiment, UnsetSeed
from ..roles import Roles, Timing
from ..sbml.description import ENDLESS, Description
from ..stimuli.generate import Association, generate
from ..stimuli.schedule import Schedule
from ..stimuli.spikes import Spikes
from ..stimuli.tasks import Phase
from .credit import with_credit
from .encoding import event_encoding, takes_reactions

Value = TypeVar("Value")

FROZEN = "Frozen: "


def given(value: Value | None, default: Value) -> Value:
    return default if value is None else value


def own_spikes(asked: Experiment) -> Spikes | None:
    return asked.spikes if isinstance(asked.spikes, Spikes) else None


def asked_roles(asked: Experiment) -> dict[str, object]:
    names = (name for name, option in OPTIONS.items() if option.section == "roles")
    return {name: getattr(asked, name) for name in names if getattr(asked, name) is not None}


def with_asked_roles(roles: Roles, asked: Experiment) -> Roles:
    changes: dict = asked_roles(asked)  # type: ignore[type-arg]
    if "inputs" in changes and tuple(changes["inputs"]) != roles.inputs:
        changes["labels"] = ()
    if changes.get("signal", roles.signal) != roles.signal:  # what was said of the old one no longer holds
        changes = {"level": None, "needs": (), **changes}
    roles = replace(roles, **changes)
    if asked.level is not None and roles.signal is None:
        raise InputError("--level is a level of the learning signal, and this model declares none. Give --signal.")
    return roles


def with_run(description: Description, asked: Experiment, duration: float) -> Description:
    seed = description.seed if isinstance(asked.seed, UnsetSeed) else asked.seed
    return replace(
        with_credit(description, asked),
        duration=check_number("The duration", given(asked.duration, duration), positive=True, most=1e12),
        seed=check_whole("The seed", seed, 0, limits.SEED),
    )


def asked_bolus(asked: Experiment, description: Description, values: Mapping[str, float]) -> float | None:
    """`values` are the parameters, with the other settings made."""
    in_parameters = asked.parameters.get(description.bolus)
    if sum(each is not None for each in (asked.bolus, asked.bolus_fraction, in_parameters)) > 1:
        raise InputError("The bolus is given more than once: as an amount, as a fraction, or among the parameters.")
    if asked.bolus_fraction is None:
        amount = given(asked.bolus, in_parameters)
        return None if amount is None else check_number("bolus", amount)
    formula = description.roles.threshold
    is_known = formula and values.keys() >= set(arithmetic.ids_in(formula))
    threshold = arithmetic.calculate(arithmetic.parse(formula), values) if formula and is_known else math.nan
    if not math.isfinite(threshold):
        raise InputError(f"This {description.name} has no threshold for the bolus to be a fraction of. Give an amount.")
    fraction = check_number("The bolus fraction", asked.bolus_fraction, positive=True)
    amount = min(fraction * threshold, 1e100)
    if description.counted and not round(amount):
        raise InputError(f"{fraction:g} of the threshold of {threshold:g} is less than one molecule.")
    return float(round(amount)) if description.counted else amount


def frozen(description: Description, values: Mapping[str, float]) -> tuple[Description, dict[str, float]]:
    """The settings that freeze it, and a description that says so. `values` are those before."""
    for each in description.neurons:
        if not each.roles.plasticity:
            raise InputError(
                f"{f'Neuron {each.model}' if description.members else each.name} declares no way to freeze it. Name "
                "the parameters that, at zero, stop its weights from changing: --plasticity k_learn,k_forget "
                "(in Python, plasticity= in Experiment or Roles)."
            )
    zeros = dict.fromkeys(description.roles.plasticity, 0.0)
    before = [f"{name} = {values[name]:g}" for name in zeros if values.get(name)]
    note = FROZEN + f"zero replaces {', '.join(before[:12])}{', …' * (len(before) > 12)}."
    return replace(description, history=(*description.history, *[note] * bool(before))), zeros


def usual_duration(spikes: Spikes | None, phases: tuple[Phase, ...], timing: Timing) -> float:
    if spikes:
        # Past the last bolus the weights only decay, so the run ends soon after it, at a round time.
        end = float(spikes.time.max()) + timing.response
        step = 10.0 ** (math.floor(math.log10(end)) - 1)
        return float(f"{math.ceil(end / step - 1e-9) * step:.12g}")
    return Association(timing.beat).duration if phases[0].name == "associative" else timing.duration


def with_new_input(
    description: Description,
    asked: Experiment,
    phases: tuple[Phase, ...],
    bolus: float,
    is_bolus_set: bool,
    needs_events: str = "",
) -> tuple[Description, Schedule]:
    """`description` already has the duration and the seed. `needs_events` is what in the model does, if anything."""
    spikes, duration = own_spikes(asked), description.duration
    description = replace(description, input_reactions=(), input_counters={}, recorded_units=())
    obstacle = "a spike table, whose boli come at set times" if spikes else needs_events
    if takes_reactions(asked.encoding, description, phases, bolus, obstacle):
        drawn = replace(description, input="task", phases=phases, encoding="reactions", input_end=ENDLESS, at_start={})
        return drawn, Schedule.of([], [], [])
    if spikes:
        schedule = spikes.schedule(description.channels, bolus, description.counted)
        _warn_of_unsuitable_times(schedule, description)
        if spikes.amount is not None and is_bolus_set and bolus not in spikes.amount:
            warn("The spike table gives its own amounts, so the size of a bolus has no effect.")
    else:
        schedule = generate(phases, duration, bolus, description.seed)
    if late := int(np.sum(schedule.time > duration)):
        warn(
            f"{late:,} of {len(schedule):,} boli come after the end of the run at {duration:g} s. "
            "Raise --duration to use them."
        )
    first, inputs = schedule.where(schedule.time == 0), description.roles.inputs
    description = replace(
        description,
        input="spikes" if spikes else "task",
        recorded_units=spikes.labels if spikes else (),
        phases=phases,
        encoding=event_encoding(asked.encoding, schedule),
        input_end=duration,
        input_seed=description.seed,
        at_start={inputs[n - 1]: amount for n, amount in zip(first.channel, first.amount.tolist(), strict=True)},
    )
    return description, schedule


def _warn_of_unsuitable_times(schedule: Schedule, description: Description) -> None:
    timing, duration = description.timing, description.duration
    gaps = np.concatenate([np.diff(boli.time) for boli in schedule.by_channel(description.channels)])
    typical, usual = float(np.median(gaps)) if len(gaps) else math.nan, 1 / timing.frequency
    if typical < timing.response / 5 or typical > 100 * usual:
        outcome = "will blur into one another" if typical < usual else "may be forgotten before the next arrives"
        warn(
            f"Boli on a channel are typically {typical:.3g} s apart, "
            f"but the {description.name} is built for about {usual:g} s, "
            f"so they {outcome}. Times are read as seconds unless the header or --time-unit says otherwise."
        )
    if schedule.time[-1] + 2 * timing.response < duration * (1 - timing.averaged):
        warn(
            f"The last bolus comes at {schedule.time[-1]:g} s, before the part of the {duration:g} s run over "
            "which weights are averaged."
        )
