"""Margins and claims that several studies share."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from ...experiment import Experiment
from ...result import Result
from ...stimuli.tasks import Task
from ..claims import Margins
from ..lab import Lab, at, weights
from ..sweep_result import Sweep

FB_TASKS, TC_TASKS = ["FB2", "FB3", "FB4"], ["TC2", "TC3", "TC4"]
# Unbiased input would get m = 1, like FB, so TC needs a control with its own m.
TASKS_AND_CONTROLS: dict[str, dict[str, Any]] = {
    **{task: {"task": task} for task in (*FB_TASKS, *TC_TASKS, "unbiased")},
    "unbiased, high m": {"task": "unbiased", "m": 5},
}
IOD, VARIANCE_TO_MEAN = "index_of_dispersion", "variance_to_mean"
SHARE = "share of total weight"
UNBIASED = "Unbiased input"


def shares(runs: pd.DataFrame, channels: int) -> pd.DataFrame:
    return runs[weights(channels)].fillna(1 / channels)  # no weights at all tell nothing apart


def lead(runs: pd.DataFrame, first: int, second: int, prefix: str = "share_") -> pd.Series:
    return (runs[f"{prefix}H{first}"] - runs[f"{prefix}H{second}"]).fillna(0)


def separation(runs: pd.DataFrame, biased: int, channels: int) -> pd.Series:
    """The lowest share of the first `biased` channels, less the highest of the rest. Noise pulls this below zero."""
    found = shares(runs, channels)
    return found.iloc[:, :biased].min(axis=1) - found.iloc[:, biased:].max(axis=1)


def slope(by_value: Mapping[float, pd.Series]) -> pd.Series:
    """For each replicate, the least-squares slope against the keys."""
    table = pd.DataFrame(dict(by_value))
    x = np.array(list(by_value), dtype=float)
    return table.dot(pd.Series((x - x.mean()) / np.sum((x - x.mean()) ** 2), table.columns))


def claim_separation(
    lab: Lab,
    statement: str,
    swept: Sweep,
    tasks: Sequence[str],
    control: str,
    channels: int,
    setting: str = "",
    **where: Any,
) -> None:
    def margins(instead: str | None) -> Margins:
        return {task: separation(at(swept, task=instead or task, **where), int(task[2]), channels) for task in tasks}

    kind = "fast" if tasks[0].startswith("FB") else "correlated"
    criterion = f"The lowest share among the {kind} channels exceeds the highest among the rest, on {', '.join(tasks)}."
    lab.claim(statement, criterion, margins, None, {UNBIASED: control}, setting)


def claim_tasks(lab: Lab, swept: Sweep, neuron: str, setting: str = "", **where: Any) -> None:
    """Of a sweep over `TASKS_AND_CONTROLS`."""

    def steps(instead: str | None) -> Margins:
        return {
            f"{task}, H{n + 1} − H{n}": lead(at(swept, task=instead or task, **where), n + 1, n)
            for task in TC_TASKS
            for n in range(1, int(task[2]))
        }

    control = "unbiased, high m"
    lab.bars(swept, ", ".join(filter(None, (neuron, setting))), "task", weights(5), task=FB_TASKS + TC_TASKS, **where)
    claim_separation(
        lab, f"{neuron}: faster channels get higher weights.", swept, FB_TASKS, "unbiased", 5, setting, **where
    )
    claim_separation(
        lab, f"{neuron}: correlated channels get higher weights.", swept, TC_TASKS, control, 5, setting, **where
    )
    lab.claim(
        f"{neuron}: the weights rise in the order of firing.",
        "Each correlated channel has a larger share than the one before it, on TC2, TC3, TC4.",
        steps,
        None,
        {UNBIASED: control},
        setting,
    )


def _shares_before_the_switch(result: Result) -> dict[str, float]:
    run = result.trajectory
    means = run[(run["time"] / run["time"].max()).between(0.4, 0.5)][weights(3, "")].mean()
    return {f"before_{name}": weight / means.sum() for name, weight in means.items()}


def sweep_switches(lab: Lab, experiment: Experiment, frequency: float, unit: str, replicates: int) -> Sweep:
    """Three channels whose bias changes halfway, and the nulls: it stays, it ends, or it takes the other order."""
    assert experiment.duration
    half = experiment.duration / 2
    tasks = {
        "FB": [Task("FB1"), Task(frequencies=[frequency, frequency, 2 * frequency], start=half)],
        "FB stays": [Task("FB1"), Task("FB1", start=half)],
        "FB ends": [Task("FB1"), Task("unbiased", start=half)],
        "TC": [Task("TC2"), Task("TC2", correlated=[3, 1], start=half)],
        "TC stays": [Task("TC2"), Task("TC2", start=half)],
        "TC ends": [Task("TC2"), Task("unbiased", start=half)],
        "TC reversed": [Task("TC2"), Task("TC2", correlated=[1, 3], start=half)],
    }
    changes = {name: {"task": each} for name, each in tasks.items()}
    swept = lab.sweep(experiment, {"change": changes}, replicates, _shares_before_the_switch)
    for name, title in (("FB", "A3 becomes the fast channel"), ("TC", "A1→A2 becomes A3→A1")):
        lab.traces(lab.example(replace(experiment, task=tasks[name])), title, weights(3, ""), unit, switch=half)
    lab.bars(swept, "Before the switch", "change", weights(3, "before_"), change=["FB", "TC"])
    lab.bars(swept, "At the end", "change", weights(3), change=["FB", "FB stays", "TC", "TC stays"])
    return swept


def switch_nulls(swept: Sweep, bias: str) -> dict[str, pd.DataFrame]:
    return {
        "No switch": at(swept, change=f"{bias} stays"),
        "A switch to unbiased input": at(swept, change=f"{bias} ends"),
    }
