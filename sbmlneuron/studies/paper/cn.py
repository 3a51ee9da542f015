"""The CN's figures on what it learns. Those on how it detects coincidences are in `cn_coincidence`."""

from dataclasses import replace
from itertools import pairwise

import numpy as np
import pandas as pd

from ...experiment import Experiment
from ...result import Result
from ...stimuli.tasks import Task
from ..claims import Margins, within
from ..lab import Lab, at, weights
from .association import PAIRINGS, RESPONSES, TRAININGS, claim_association, draw_association, sweep_trainings, training
from .common import (
    IOD,
    TASKS_AND_CONTROLS,
    UNBIASED,
    claim_separation,
    claim_tasks,
    lead,
    slope,
    sweep_switches,
    switch_nulls,
)

_WEIGHTS = (0, 50, 250)
_NO_CATALYSIS = "Weights that catalyse nothing"


def _bolus_response(result: Result) -> dict[str, float]:
    mean = result.trajectory.groupby("time").mean()
    free_and_bound = mean["H1"] + mean["AH1"]
    return {
        "peak_B": mean["B"].max(),
        "lifetime_A_ms": 1000 * float(np.trapezoid(mean["A1"], mean.index)) / 50,
        "gained": free_and_bound.iloc[-1] - free_and_bound.iloc[0],
    }


def single_bolus(lab: Lab) -> None:
    """CN: single boli"""
    one = Experiment("cn", spikes={1: [0.015]}, duration=0.15, points=301)
    spikes = {1: [0.015], 2: [0.215], 3: [0.415]}
    three = lab.example(Experiment("cn", spikes=spikes, duration=0.6, parameters={"H1": 250, "H2": 50}, points=1201))
    lab.traces(three, "Inputs, weights 250, 50, 0", ["A1", "A2", "A3"])
    lab.traces(three, "Their state B", ["B"])
    lab.traces(lab.example(one), "One bolus", ["B", "signal", "H1"])
    cases = {"usual": {}, "no catalysis": {"k_AH": 0}, "no signal": {"k_plus": 0}}
    grid = {"H": _WEIGHTS, "case": cases}
    noisy = lab.sweep(replace(one, replicates=lab.pick(30, 100)), grid, 10, _bolus_response)
    # A weight of 50 moves the peak by far less than its noise over a thousand runs.
    smooth = lab.sweep(replace(one, method="ode", points=3001), grid, 1, _bolus_response)
    lab.lines(
        smooth, "Peak, by rate equations", "H", ["peak_B"], "B (molecules)", by=["case"], case=["usual", "no catalysis"]
    )

    def higher(case: str) -> Margins:
        peak = {weight: float(at(smooth, H=weight, case=case)["peak_B"].iloc[0]) for weight in _WEIGHTS}
        return {f"rise in % − 0.1, H = {a} to {b}": 100 * (peak[b] / peak[a] - 1) - 0.1 for a, b in pairwise(_WEIGHTS)}

    def sooner(case: str) -> Margins:
        lifetime = {weight: at(noisy, H=weight, case=case)["lifetime_A_ms"] for weight in _WEIGHTS}
        return {f"H = {a} to {b}": lifetime[a] - lifetime[b] for a, b in pairwise(_WEIGHTS)}

    lab.claim(
        "A higher weight gives a higher peak of B.",
        "By rate equations, the peak rises by over 0.1% at each step of weight.",
        higher,
        "usual",
        {_NO_CATALYSIS: "no catalysis"},
    )
    lab.claim(
        "A higher weight clears its input sooner.",
        "The lifetime of A, in ms, falls at each step of weight.",
        sooner,
        "usual",
        {_NO_CATALYSIS: "no catalysis"},
    )
    lab.claim(
        "A bolus that triggers the learning signal raises its weight.",
        "From zero, the weight gains more than one molecule.",
        lambda case: {"gain − 1": at(noisy, H=0, case=case)["gained"] - 1},
        "usual",
        {"No learning signal": "no signal"},
    )


def association(lab: Lab) -> None:
    """CN: associative learning"""
    # The paper sets the parameters for this figure so that A1 triggers the signal and A2 does not. Its table does
    # not do that, so the table's constants are shown, but not scored.
    draw_association(lab, lab.example(Experiment("cn", task="associative")))
    swept = sweep_trainings(lab, "cn", {"training": TRAININGS}, "associative")
    table = sweep_trainings(lab, "cn", {"training": {"paired": TRAININGS["paired"]}}, "default")
    fewer = {count: training(count) for count in (0, 1, 2, 4)}
    by_count = sweep_trainings(lab, "cn", {"pairings": {**fewer, PAIRINGS: TRAININGS["paired"]}}, "associative")
    eager = sweep_trainings(
        lab, "cn", {"pairings": {1: fewer[1], PAIRINGS: TRAININGS["paired"]}, "H2": [100]}, "associative"
    )
    unit = "signal (molecule·ms)"
    lab.bars(swept, "Answers to the probes", "training", RESPONSES, unit)
    lab.lines(by_count, "Answers against pairings", "pairings", ["A1", "A2_after"], unit)
    lab.bars(table, "With the table's constants", "training", RESPONSES, unit)
    claim_association(lab, swept, "CN", "the constants of the authors' code")

    def gradual(neuron: str) -> Margins:
        once, often = (at(by_count if neuron == "naive" else eager, pairings=count) for count in (1, PAIRINGS))
        return {
            "A1 / 2 − A2 after one": once["A1"] / 2 - once["A2_after"],
            "A2 after eight − A1 / 2": often["A2_after"] - often["A1"] / 2,
        }

    lab.claim(
        "The CN needs several coincidences to learn an association.",
        "A2's answer is below half of A1's after one pairing, and above it after eight.",
        gradual,
        "naive",
        {"A neuron that starts with H2 as high as H1": "trained"},
    )


def tasks(lab: Lab) -> None:
    """CN: frequency bias and temporal correlation"""
    swept = lab.sweep(Experiment("cn", duration=lab.pick(200, 1000)), {"task": TASKS_AND_CONTROLS}, lab.pick(6, 10))
    claim_tasks(lab, swept, "CN", "table per ms")
    lab.claim(
        "Unbiased input gives an index of dispersion near zero.",
        "Standard deviation over mean is below 0.1, at m = 1.",
        lambda task: {"0.1 − index": 0.1 - at(swept, task=task)[IOD]},
        "unbiased",
        {"FB2": "FB2"},
    )
    chosen = {name: TASKS_AND_CONTROLS[name] for name in ("FB3", "TC3", "unbiased", "unbiased, high m")}
    printed = lab.sweep(Experiment("cn", preset="as-printed", duration=1000), {"task": chosen}, lab.pick(4, 10))
    lab.bars(printed, "CN, table per second", "task", weights(5), task=["FB3", "TC3", "unbiased"])
    for kind, task, control in (("faster", "FB3", "unbiased"), ("correlated", "TC3", "unbiased, high m")):
        statement = f"CN: {kind} channels get higher weights."
        claim_separation(lab, statement, printed, [task], control, 5, "table per second, as printed")


def relearning(lab: Lab) -> None:
    """CN: relearning after the input changes"""
    swept = sweep_switches(
        lab, Experiment("cn", channels=3, duration=lab.pick(100, 200)), 2, "molecules", lab.pick(6, 10)
    )

    def fast_moves(runs: pd.DataFrame) -> Margins:
        return {
            "H1 − H2 before": lead(runs, 1, 2, "before_"),
            **within("H1 − H2 after", lead(runs, 1, 2), -0.05, 0.05),
            "H3 − H1 after": lead(runs, 3, 1),
            "H3 − H2 after": lead(runs, 3, 2),
        }

    def pair_moves(runs: pd.DataFrame) -> Margins:
        return {
            "H2 − H3 before": lead(runs, 2, 3, "before_"),
            "H3 − H2 after": lead(runs, 3, 2),
            "H1 − H3 after": lead(runs, 1, 3),
        }

    statement = "The CN unlearns, and learns anew, when its input changes."
    lab.claim(
        statement,
        "H1's share exceeds H2's before the switch. At the end they are within 0.05, and H3's exceeds both.",
        fast_moves,
        at(swept, change="FB"),
        switch_nulls(swept, "FB"),
        "FB",
    )
    lab.claim(
        statement,
        "H2's share exceeds H3's before the switch. At the end the order is H1, H3, H2.",
        pair_moves,
        at(swept, change="TC"),
        {**switch_nulls(swept, "TC"), "A switch to A1→A3": at(swept, change="TC reversed")},
        "TC",
    )


def signal_strength(lab: Lab) -> None:
    """CN: weight ratio against frequency ratio and pairing probability"""
    replicates, ratios, chances = lab.pick(6, 20), [1, 1.1, 1.25, 1.5, 2, 4], [0, 0.1, 0.25, 0.5, 0.75, 1]
    slower = {ratio: {"frequencies": [1, 1 / ratio, 1]} for ratio in ratios}
    by_rate = lab.sweep(
        Experiment("cn", task=Task(frequencies=[1, 1, 1]), duration=1000), {"frequency_ratio": slower}, replicates
    )
    paired = Experiment("cn", task=Task("TC2", frequency=1), channels=2, duration=1000)
    by_pairing = lab.sweep(paired, {"pairing": chances}, replicates)
    far_apart = lab.sweep(paired, {"pairing": [0, 0.5, 1], "delay": [5]}, replicates)
    lab.lines(by_rate, "Frequency bias, m = 1", "frequency_ratio", ["H1/H2"], "H1 / H2")
    lab.lines(by_pairing, "Temporal correlation, m = 5", "pairing", ["H1/H2"], "H1 / H2")

    def log_ratio(ratio: float, other: str = "H2") -> pd.Series:
        runs = at(by_rate, frequency_ratio=ratio)
        return (runs["H1"] / runs[other]).map(np.log)

    lab.claim(
        "The weight ratio is proportional to the frequency ratio.",
        "The log-log slope of H1/H2 lies between 0.8 and 1.2.",
        lambda other: within("slope", slope({np.log(ratio): log_ratio(ratio, other) for ratio in ratios}), 0.8, 1.2),
        "H2",
        {"H1/H3, whose frequencies stay equal": "H3"},
    )
    lab.claim(
        "The CN detects very small frequency biases.",
        "With A1 10% faster than A2, H1 exceeds H2.",
        lambda ratio: {"log(H1/H2)": log_ratio(ratio)},
        1.1,
        {UNBIASED: 1.0},
    )
    lab.claim(
        "The weights differ more as pairing becomes likelier.",
        "H2's lead over H1, in shares, rises with the probability.",
        lambda swept: {
            "slope": slope({each: lead(at(swept, pairing=each), 2, 1) for each in swept.runs["pairing"].unique()})
        },
        by_pairing,
        {"Pairs that are 5 s apart": far_apart},
    )
    lab.claim(
        "Even a small pairing probability makes a reliable difference.",
        "At a probability of 0.1, H2's share exceeds H1's.",
        lambda chance: {"H2 − H1": lead(at(by_pairing, pairing=chance), 2, 1)},
        0.1,
        {UNBIASED: 0.0},
    )


STUDIES = (single_bolus, association, tasks, relearning, signal_strength)
