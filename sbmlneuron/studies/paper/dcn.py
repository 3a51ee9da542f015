"""The d-CN's figures. The paper's prose forgets through collectors, and its listing by first-order decay."""

from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np
import pandas as pd

from ...experiment import Experiment
from ...result import Result
from ..claims import Margins, within
from ..lab import Lab, at, weights
from ..sweep_result import Sweep
from .common import (
    FB_TASKS,
    SHARE,
    TC_TASKS,
    UNBIASED,
    claim_separation,
    lead,
    separation,
    sweep_switches,
    switch_nulls,
)

DECAYS = ["collectors", "first-order"]
_FASTER, _CORRELATED = (f"d-CN: {kind} channels get higher weights." for kind in ("faster", "correlated"))
# Unbiased input would get m = 1, like FB, so TC needs a control with its own m.
_CONTROLS: dict[str, dict[str, Any]] = {
    "unbiased": {"task": "unbiased"},
    "unbiased, high m": {"task": "unbiased", "m": 3},
}
_BOTH = ["FB1", "TC2"]
_BOTH_AND_CONTROLS = {**{task: {"task": task} for task in _BOTH}, **_CONTROLS}


def _claim_both_tasks(lab: Lab, swept: Sweep, statement: str, setting: str = "", **where: str) -> None:
    for task, control, bias in zip(_BOTH, _CONTROLS, ("a frequency bias", "a temporal correlation"), strict=True):
        claim_separation(lab, statement.format(bias), swept, [task], control, 3, setting, **where)


def _late_growth(result: Result) -> dict[str, float]:
    run = result.trajectory
    total = run[weights(3, "")].sum(axis=1)
    return {"growth": total[run["time"] >= 1e6].mean() / total[run["time"].between(8e5, 1e6)].mean() - 1}


def episodes(lab: Lab) -> None:
    """d-CN: learning episodes and their statistics"""
    for task in _BOTH:
        lab.traces(lab.example(Experiment("dcn", task=task)), f"One episode of {task}", weights(3, ""), "µM")
    swept = lab.sweep(Experiment("dcn", points=501), {"task": _BOTH_AND_CONTROLS}, lab.pick(4, 10))
    lab.bars(swept, "Over replicates", "task", weights(3), task=[*_BOTH, "unbiased"])
    for statement, task, control in zip((_FASTER, _CORRELATED), _BOTH, _CONTROLS, strict=True):
        claim_separation(lab, statement, swept, [task], control, 3, "N = 3")
    lab.claim(
        "The order of firing shows, but only slightly.",
        "H2's share exceeds H1's, by less than 0.05.",
        lambda task: within("H2 − H1", lead(at(swept, task=task), 2, 1), 0, 0.05),
        "TC2",
        {UNBIASED: "unbiased, high m"},
    )
    decays = {"collectors": {}, "first-order": {"decay": "first-order"}, "none": {"dose_H": 0}}
    longer = lab.sweep(
        Experiment("dcn", duration=1.2e6, points=601), {"task": _BOTH, "decay": decays}, lab.pick(3, 12), _late_growth
    )
    lab.lines(longer, "Growth after 800,000 s", "decay", ["growth"], "growth in 200,000 s", by=["task"])
    for task in _BOTH:
        for decay in DECAYS:
            lab.claim(
                "The weights are at a steady state after 800,000 s.",
                "Their sum over the next 200,000 s, and over the 200,000 s after those, differ by less than 10%.",
                lambda runs: within("growth", runs["growth"], -0.1, 0.1),
                at(longer, task=task, decay=decay),
                {"No forgetting": at(longer, task=task, decay="none")},
                f"{task}, {decay}",
            )


def tasks(lab: Lab) -> None:
    """d-CN: frequency bias and temporal correlation"""
    grid = {"task": {**{task: {"task": task} for task in (*FB_TASKS, *TC_TASKS)}, **_CONTROLS}}
    swept = lab.sweep(Experiment("dcn", channels=5, duration=lab.pick(3e5, 1e6), points=501), grid, lab.pick(4, 10))
    lab.bars(swept, "Frequency bias", "task", weights(5), task=[*FB_TASKS, "unbiased"])
    lab.bars(swept, "Temporal correlation", "task", weights(5), task=[*TC_TASKS, "unbiased, high m"])
    for statement, family, control in zip((_FASTER, _CORRELATED), (FB_TASKS, TC_TASKS), _CONTROLS, strict=True):
        claim_separation(lab, statement, swept, family, control, 5, "N = 5")


def nonlinearity(lab: Lab) -> None:
    """d-CN: weights against the length of the polymer"""
    # The listing's dose erases the small weights of a long polymer, so a tenth of it is scored too.
    decays = {"collectors": {}, "small doses": {"dose_H": 0.005}, "first-order": {"decay": "first-order"}}
    experiment, replicates = Experiment("dcn", duration=lab.pick(3e5, 1e6), points=501), lab.pick(4, 6)
    grid = {"m": lab.pick([1, 3, 5], [1, 2, 3, 4, 5]), "task": ["mixed", "TC2"], "decay": decays}
    swept = lab.sweep(experiment, grid, replicates)
    control = lab.sweep(replace(experiment, task="unbiased"), {"m": [1, 3, 5], "decay": decays}, replicates)
    for decay in decays:
        for task in ("mixed", "TC2"):
            lab.lines(swept, f"{task}, {decay}", "m", weights(3), SHARE, task=task, decay=decay)
        mixed, paired = ({m: at(swept, task=task, m=m, decay=decay) for m in (1, 3, 5)} for task in ("mixed", "TC2"))
        null = {UNBIASED: {m: at(control, m=m, decay=decay) for m in (1, 3, 5)}}
        lab.claim(
            "On the mixed task at m = 1, the fast channel wins.",
            "H3's share exceeds H2's.",
            lambda by_m: {"H3 − H2": lead(by_m[1], 3, 2)},
            mixed,
            null,
            decay,
        )
        lab.claim(
            "On the mixed task at high m, the correlated pair wins.",
            "At m = 5, the shares of H1 and H2 exceed H3's.",
            lambda by_m: {"pair − H3": separation(by_m[5], 2, 3)},
            mixed,
            null,
            decay,
        )
        lab.claim(
            "On TC, separation grows with m.",
            "The pair's lead over H3 is larger at m = 3 and at m = 5 than at m = 1.",
            lambda by_m: {f"m = {m}": separation(by_m[m], 2, 3) - separation(by_m[1], 2, 3) for m in (3, 5)},
            paired,
            null,
            decay,
        )


def _modulation(result: Result) -> dict[str, float]:
    run, found = result.trajectory.set_index("time"), dict[str, float]()
    for n, start in enumerate((100, 300, 500), 1):
        after = run.loc[start : start + 199]
        found |= {
            f"converted_A{n}": after[f"Fork_SM{n}_spent"].loc[start + 50],
            f"integrated_A{n}": after[f"Fork_SI{n}_spent"].iloc[-1],
            f"signal_A{n}": float(np.trapezoid(after["L"], after.index)),
        }
    return found


def modulation(lab: Lab) -> None:
    """d-CN: signal modulation"""
    experiment = Experiment(
        "dcn",
        spikes={1: [100], 2: [300], 3: [500]},
        m=1,
        bolus=5,
        duration=700,
        decay="first-order",
        parameters={"H1": 10, "H2": 30, "H3": 50, "k_H0": 0.00002},
        points=1401,
    )
    run = lab.example(experiment)
    lab.traces(run, "Learning signal", ["signal"], "µM")
    swept = lab.sweep(experiment, {"H_in_µM": {"10, 30, 50": {}, "all 30": {"H1": 30, "H3": 30}}}, 1, _modulation)
    for name, title, unit in (
        ("converted", "Input converted in 50 s", "µM"),
        ("signal", "Learning signal over 200 s", "µM·s"),
        ("integrated", "B made by integration", "µM"),
    ):
        lab.bars(swept, title, "H_in_µM", [f"{name}_A{n}" for n in (1, 2, 3)], unit)
    graded, equal = (row for _, row in swept.runs.iterrows())

    def rises(found: pd.Series, name: str) -> dict[str, float]:
        return {
            f"A{a} to A{b}": float(100 * (found[f"{name}_A{b}"] / found[f"{name}_A{a}"] - 1))
            for a, b in pairwise((1, 2, 3))
        }

    lab.claim(
        "A higher weight converts its input faster.",
        "At each step of weight, over 10% more of the bolus has passed the modulation gate after 50 s.",
        lambda found: {f"rise in % − 10, {step}": rise - 10 for step, rise in rises(found, "converted").items()},
        graded,
        {"Equal weights": equal},
    )
    lab.claim(
        "A higher weight gives its input more learning signal.",
        "The signal over 200 s rises by over 10% at each step of weight. The figure's caption says only that it "
        "differs; the direction is the one that the paper gives for the reaction that these gates implement.",
        lambda found: {f"rise in % − 10, {step}": rise - 10 for step, rise in rises(found, "signal").items()},
        graded,
        {"Equal weights": equal},
    )


def relearning(lab: Lab) -> None:
    """d-CN: relearning after the input changes"""
    swept = sweep_switches(lab, Experiment("dcn", duration=240_000, points=501), 1e-4, "µM", lab.pick(10, 30))

    def gains(runs: pd.DataFrame) -> Margins:
        # Any slow channel's share rises once A1 slows down, so H3 is held against H2, which stays slow.
        return {"H3 − H2": lead(runs, 3, 2), "its rise": lead(runs, 3, 2) - lead(runs, 3, 2, "before_")}

    lab.claim(
        "When A3 becomes the fast channel, its weight rises.",
        "At the end, H3's share exceeds H2's, and by more than before the switch.",
        gains,
        at(swept, change="FB"),
        switch_nulls(swept, "FB"),
    )
    lab.claim(
        "When the correlation moves to A3 and A1, both end above H2.",
        "At the end, the shares of H1 and H3 exceed H2's.",
        lambda runs: {f"H{n} − H2": lead(runs, n, 2) for n in (1, 3)},
        at(swept, change="TC"),
        switch_nulls(swept, "TC"),
    )
    lab.claim(
        "After that switch, H1 ends slightly above H3, which it follows.",
        "H1's share exceeds H3's, by less than H3's exceeds H2's.",
        lambda runs: {"H1 − H3": lead(runs, 1, 3), "(H3 − H2) − (H1 − H3)": lead(runs, 3, 2) - lead(runs, 1, 3)},
        at(swept, change="TC"),
        {**switch_nulls(swept, "TC"), "A switch to A1→A3": at(swept, change="TC reversed")},
    )


def detailed(lab: Lab) -> None:
    """d-CN: detailed semantics"""
    experiment = Experiment("dcn", semantics="detailed", duration=lab.pick(3e5, 1e6))
    swept = lab.sweep(replace(experiment, points=501), {"task": _BOTH_AND_CONTROLS, "decay": DECAYS}, lab.pick(4, 10))
    for task in _BOTH:
        run = lab.example(replace(experiment, task=task, decay="first-order"))
        lab.traces(run, f"{task}, first-order", weights(3, ""), "µM")
    for decay in DECAYS:
        lab.bars(swept, f"Replicates, {decay}", "task", weights(3, ""), "µM", decay=decay, task=[*_BOTH, "unbiased"])
        _claim_both_tasks(lab, swept, "Under detailed semantics, the d-CN can learn {}.", decay, decay=decay)


def low_copy(lab: Lab) -> None:
    """d-CN: stochastic, at low copy numbers"""
    experiment = Experiment("dcn", preset="low-copy")
    for task in _BOTH:
        lab.traces(lab.example(replace(experiment, task=task)), f"One episode of {task}", weights(3, ""))
    swept = lab.sweep(experiment, {"task": _BOTH_AND_CONTROLS}, lab.pick(8, 20))
    lab.bars(swept, "Replicates", "task", weights(3), task=_BOTH)
    lab.bars(swept, "Controls", "task", weights(3), task=list(_CONTROLS))
    _claim_both_tasks(lab, swept, "At low copy numbers, the d-CN can learn {}.", "our own parameters")


STUDIES = (episodes, tasks, nonlinearity, modulation, relearning, detailed, low_copy)
