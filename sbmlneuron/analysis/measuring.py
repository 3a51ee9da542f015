"""Measure the weights of a trajectory."""

from itertools import pairwise

import numpy as np
import pandas as pd

from ..errors import InputError, check_number
from ..stimuli.generate import Association
from ..stimuli.tasks import Phase
from .averages import means_by_replicate
from .context import Context, learning_signal, replicates_of, weight_columns
from .fuel import fuel_left
from .metrics import Metrics
from .trial import Trial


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
    per_run = means_by_replicate(runs, names, *window)
    mean, unit = per_run.mean(axis=0), context.unit(frame.columns)
    shares = np.array([each / each.sum() for each in per_run if each.sum() > 0])

    phase = context.phase_at(last)
    trial = Trial(frame, context, runs, names, first, window)
    responses = _responses(runs, context, phase) if phase and phase.name == "associative" else None
    verdict = trial.verdict(responses)
    ratios = {f"H{n}/H{n + 1}": _ratio(a, b) for n, (a, b) in enumerate(pairwise(mean), 1)}
    if phase and 0 < len(phase.biased) < len(mean):
        biased = np.isin(np.arange(1, len(mean) + 1), phase.biased)
        ratios["biased/rest"] = _ratio(mean[biased].mean(), mean[~biased].mean())
    return Metrics(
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
        responses=responses,
        fuel_left=fuel_left(runs),
        window=list(window),
        replicates=len(runs),
        unit=unit,
    )


def _ratio(top: float, bottom: float) -> float | None:
    return float(top / bottom) if bottom > 0 else None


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
