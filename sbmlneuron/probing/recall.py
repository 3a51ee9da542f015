"""From a probe's answers to its recall and its table."""

import math
from collections.abc import Mapping

import numpy as np
import pandas as pd

from ..engines.job import Values
from .trials import Trial, Trials

_NOTHING = 1e-12  # an answer below this is the solver's noise


def recall_of(
    answers: Mapping[Trial, Values], trials: Trials, delay: float, seed: int
) -> tuple[float | None, tuple[float, float] | None, list[str]]:
    """With its interval, and why there is none."""
    if not trials.controls:
        return None, None, ["Every channel is in the pattern, so there is no other pair to compare with."]
    learned, others = (
        np.mean([answers[Trial(*pair, delay)] for pair in pairs], axis=0) for pairs in (trials.learned, trials.controls)
    )
    if learned.mean() <= _NOTHING and others.mean() <= _NOTHING:
        return None, None, ["The neuron answers neither the pattern's pair nor those outside it."]
    recall = float(learned.mean() / others.mean()) if others.mean() > 0 else math.inf
    if len(learned) == 1:
        return recall, None, []
    random = np.random.default_rng(seed)
    top, bottom = (np.array([random.choice(each, len(each)).mean() for _ in range(2000)]) for each in (learned, others))
    ratios = np.divide(top, bottom, out=np.where(top > 0, np.inf, 0.0), where=bottom > 0)
    low, high = np.quantile(ratios, [0.025, 0.975], method="nearest")
    return recall, (float(low), float(high)), []


def table_of(answers: Mapping[Trial, Values], trials: Trials) -> pd.DataFrame:
    kinds = dict.fromkeys(trials.controls, "outside") | {(b, a): "reversed" for a, b in trials.learned}
    kinds |= dict.fromkeys(trials.learned, "learned")
    rows = []
    for trial, each in answers.items():
        mean, margin = float(each.mean()), _margin(each)
        kind = kinds.get((trial.first, trial.second), "other") if trial.second else "single"
        pair = (trial.second, trial.delay) if trial.second else (None, math.nan)
        rows.append((kind, trial.first, *pair, mean, mean - margin, mean + margin))
    table = pd.DataFrame(rows, columns=["kind", "first", "second", "delay", "answer", "low", "high"])
    return table.astype({"second": "Int64"})


def _margin(values: Values) -> float:
    if len(values) < 2:
        return math.nan
    from scipy.stats import sem, t

    return float(t.ppf(0.975, len(values) - 1) * sem(values))
