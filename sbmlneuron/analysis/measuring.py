"""Measure the weights of a trajectory."""

import math
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ..errors import InputError, check_number
from ..stimuli.generate import Association
from ..stimuli.tasks import Phase
from .context import Context, learning_signal, replicates_of, weight_columns
from .fuel import fuel_left
from .metrics import Metrics
from .verdict import Verdict, Weights, judge_association, judge_task

BATCHES = 10
SOLVER_NOISE = 1e-9


def measure(frame: pd.DataFrame, context: Context, start: float | None = None) -> Metrics:
    """`start` is the time from which weights are averaged, if not the usual one."""
    names, runs = weight_columns(frame.columns, context), replicates_of(frame)
    first, last = float(frame["time"].min()), float(frame["time"].max())
    window = (
        context.window(frame.columns, first, last)
        if start is None
        else (check_number("The start of averaging", start), last)
    )
    if window[0] > last:
        raise InputError(f"Averaging cannot start at {window[0]:g} s: the trajectory ends at {last:g} s.")
    inside = [run[run["time"] >= window[0]] for run in runs]
    per_run = np.array([_batch_means(run, names, 1)[0] for run in inside])
    batches = _pooled_batches(inside, names)
    per_run[np.abs(per_run) < SOLVER_NOISE] = 0.0
    mean, unit = per_run.mean(axis=0), context.unit(frame.columns)
    shares = np.array([each / each.sum() for each in per_run if each.sum() > 0])

    phase = context.phase_at(last)
    least = 1.0 if unit == "molecules" else context.values.get("bolus", 10.0) / 100
    weights = Weights(mean, batches, runs[0][names].iloc[0].to_numpy(float), least)
    responses = _responses(runs, context, phase) if phase and phase.name == "associative" else None
    verdict = _verdict(frame, context, phase, weights, responses)
    ratios = {f"H{n}/H{n + 1}": _ratio(a, b) for n, (a, b) in enumerate(pairwise(mean), 1)}
    if phase and 0 < len(phase.biased) < len(mean):
        biased = np.isin(np.arange(1, len(mean) + 1), phase.biased)
        ratios["biased/rest"] = _ratio(mean[biased].mean(), mean[~biased].mean())
    return Metrics(
        task=phase.name if phase else None,
        solved=verdict.solved,
        separation=verdict.separation,
        temporal_order=verdict.temporal_order,
        settled=None
        if phase and phase.name == "associative"
        else _has_settled(runs, names, max(first, phase.start if phase else 0), last),
        verdict=verdict.words,
        weights=mean.tolist(),
        weights_sd=per_run.std(axis=0, ddof=1).tolist() if len(runs) > 1 else None,
        normalised_weights=(mean / mean.sum()).tolist() if mean.sum() > 0 else None,
        normalised_weights_sd=shares.std(axis=0, ddof=1).tolist() if len(shares) > 1 else None,
        index_of_dispersion=_ratio(mean.std(), mean.mean()),
        variance_to_mean=_ratio(mean.var(), mean.mean()),
        weight_ratios=ratios,
        responses=responses,
        fuel_left=fuel_left(runs),
        window=list(window),
        replicates=len(runs),
        unit=unit,
    )


def _ratio(top: float, bottom: float) -> float | None:
    return float(top / bottom) if bottom > 0 else None


def _batch_means(run: pd.DataFrame, names: list[str], count: int) -> NDArray[np.float64]:
    """Each row counts for the time until the next, so uneven grids are averaged fairly."""
    steps = np.diff(run["time"].to_numpy(float))
    held = np.append(steps, np.median(steps) if len(steps) else 1.0) + 1e-300
    parts = zip(
        np.array_split(np.ascontiguousarray(run[names], float), count), np.array_split(held, count), strict=True
    )
    return np.array([np.average(values, axis=0, weights=lasting) for values, lasting in parts])


def _pooled_batches(runs: list[pd.DataFrame], names: list[str]) -> NDArray[np.float64]:
    return np.array([_batch_means(run, names, min(BATCHES, *map(len, runs))) for run in runs]).mean(axis=0)  # type: ignore[no-any-return]


def _has_settled(runs: list[pd.DataFrame], names: list[str], start: float, end: float) -> bool | None:
    """From the third quarter to the fourth, no weight moves both beyond its noise and by a tenth of the largest."""
    batches = _pooled_batches([run[run["time"] >= (start + end) / 2] for run in runs], names)
    if len(batches) < BATCHES:
        return None
    early, late = np.split(batches, 2)
    drift = np.abs(late.mean(axis=0) - early.mean(axis=0))
    error = np.sqrt((early.var(axis=0, ddof=1) + late.var(axis=0, ddof=1)) / len(early))
    largest = max(batches.mean(axis=0).max(), SOLVER_NOISE)
    return not np.any((drift > 3.5 * error) & (drift > largest / 10))


def _responses(runs: list[pd.DataFrame], context: Context, phase: Phase) -> dict[str, float] | None:
    """The learning signal, integrated after each probe and averaged over replicates."""
    protocol = Association(phase.beat)
    totals = dict.fromkeys(protocol.probes, 0.0)
    for run in runs:
        time, signal = run["time"].to_numpy(float), learning_signal(run, context)
        for name, (start, _) in protocol.probes.items():
            during = (time >= start) & (time <= start + protocol.response_time)
            if signal is None or during.sum() < 20 or time[-1] < start + protocol.response_time:
                return None
            totals[name] += float(np.trapezoid(signal[during], time[during])) / len(runs)
    return totals


def _verdict(
    frame: pd.DataFrame, context: Context, phase: Phase | None, weights: Weights, responses: dict[str, float] | None
) -> Verdict:
    if phase is None:
        return Verdict(None, "The task is not known, so the weights are not judged.")
    told = context.description
    if phase.name == "associative":
        verdict = judge_association(responses, bool(weights.mean[1] > weights.at_start[1]))
    else:
        verdict = judge_task(weights, phase, told.m if told else None, context.protocol(frame.columns).shows_order)
    if _is_switched_off(frame, context):
        return replace(
            verdict, solved=False, words="The learning signal is switched off, so the weights are not learned."
        )
    return verdict


def _is_switched_off(frame: pd.DataFrame, context: Context) -> bool:
    """The c-CN's gene also leaks on input alone, which can rank channels by frequency without any learning."""
    needs = context.description.neuron.learning_needs if context.description else ()
    receptors = frame.filter(regex=r"^E\d*(_\d+)?$")
    no_receptors = any(str(name).startswith(("E0", "E_")) for name in receptors) and not receptors.to_numpy().any()
    return no_receptors or any(context.values.get(name, math.nan) == 0 for name in needs)
