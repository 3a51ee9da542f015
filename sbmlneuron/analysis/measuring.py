"""Measure the weights of a trajectory."""

from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np
import pandas as pd

from ..errors import InputError, check_number
from .averages import courses_of, means_by_replicate
from .context import Context, weight_columns
from .fuel import fuel_left
from .metrics import Metrics
from .output import output_metrics
from .trial import Trial


def measure(frame: pd.DataFrame, context: Context, start: float | None = None) -> Metrics:
    """`start` is the time from which weights are averaged, if not the usual one."""
    context = context.of_table(frame.columns)
    names = weight_columns(frame.columns, context)
    runs = courses_of(frame, names)
    first, last = float(frame["time"].min()), float(frame["time"].max())
    window = context.window(first, last) if start is None else (check_number("The start of averaging", start), last)
    if window[0] > last:
        raise InputError(f"Averaging cannot start at {window[0]:g} s: the trajectory ends at {last:g} s.")
    per_run = means_by_replicate(runs, *window)
    mean, unit = per_run.mean(axis=0), context.unit
    shares = np.array([each / each.sum() for each in per_run if each.sum() > 0])

    phase = context.phase_at(last)
    trial = Trial(frame, context, runs, first, window)
    verdict = trial.verdict()
    ratios = {"/".join(pair): _ratio(*both) for pair, both in zip(pairwise(names), pairwise(mean), strict=True)}
    if phase and 0 < len(phase.biased) < len(mean):
        biased = np.isin(np.arange(1, len(mean) + 1), phase.biased)
        ratios["biased/rest"] = _ratio(mean[biased].mean(), mean[~biased].mean())
    metrics = Metrics(
        task=phase.name if phase else None,
        solved=verdict.solved,
        separation=verdict.separation,
        temporal_order=verdict.temporal_order,
        settled=trial.settled(),
        verdict=verdict.words,
        weights=mean.tolist(),
        weights_sd=per_run.std(axis=0, ddof=1).tolist() if len(runs) > 1 else None,
        normalised_weights=(mean / mean.sum()).tolist() if mean.sum() > 0 else None,
        normalised_weights_sd=shares.std(axis=0, ddof=1).tolist() if len(shares) > 1 else None,
        index_of_dispersion=_ratio(mean.std(), mean.mean()),
        variance_to_mean=_ratio(mean.var(), mean.mean()),
        weight_ratios=ratios,
        responses=trial.answers.probes if trial.answers else None,
        fuel_left=fuel_left(frame, context),
        window=list(window),
        replicates=len(runs),
        unit=unit,
        names=names,
        recorded_units=list(context.description.recorded_units) or None if context.description else None,
    )
    if output := context.output:
        # The rows do not time drawn boli well enough to tell which of them make a pattern.
        boli = None if context.description and context.description.draws_input else context.schedule
        found: dict[str, Any] = output_metrics(output, boli, phase, window, context.timing.response)
        metrics = replace(metrics, **found)
    if not (context.description and context.description.members):
        return metrics
    members = zip(context.description.members, context.neurons(), strict=True)
    return _of_circuit(metrics, {member.model: measure(frame, own, start) for member, own in members})


def _of_circuit(whole: Metrics, neurons: dict[str, Metrics]) -> Metrics:
    """Solved if every neuron that has something to learn has. Weights of different neurons are not compared."""
    judged = [each.solved for each in neurons.values() if each.task not in (None, "unbiased")]
    return replace(
        whole,
        solved=False if False in judged else True if judged and None not in judged else None,
        verdict=" ".join(f"Neuron {name}: {each.verdict}" for name, each in neurons.items()),
        weights=[weight for each in neurons.values() for weight in each.weights],
        normalised_weights=None,
        normalised_weights_sd=None,
        index_of_dispersion=None,
        variance_to_mean=None,
        weight_ratios={},
        neurons=neurons,
    )


def _ratio(top: float, bottom: float) -> float | None:
    return float(top / bottom) if bottom > 0 else None
