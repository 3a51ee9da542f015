"""The CN's figures on how bolus size, delay and non-linearity shape its detection of coincidences."""

from dataclasses import replace

import numpy as np
import pandas as pd

from ...experiment import Experiment
from ...result import Result
from ..claims import Margins, within
from ..lab import Lab, at, weights
from .common import IOD, SHARE, UNBIASED, VARIANCE_TO_MEAN, lead, separation, shares

_SAME_SHARE = 0.01  # two shares of about a third that differ by less count as equal


def bolus_size(lab: Lab) -> None:
    """CN: weights against bolus size, on the mixed task"""
    sizes, replicates = [0.25, 0.5, 1, 2, 4, 8], lab.pick(5, 8)
    mixed = Experiment("cn", task="mixed", duration=lab.pick(200, 1000))
    swept = lab.sweep(mixed, {"bolus_fraction": sizes, "m": [1, 4]}, replicates)
    unbiased = replace(mixed, task="unbiased", channels=3)
    linear = lab.sweep(unbiased, {"bolus_fraction": sizes, "m": [1]}, replicates)
    steep = lab.sweep(unbiased, {"bolus_fraction": [1, 8], "m": [4]}, replicates)
    # A hundred times below the slowest of the other forward constants, k_H0; k_BA keeps its ratio to k_AB.
    slow = lab.sweep(replace(mixed, parameters={"k_AB": 0.003, "k_BA": 3e-8}), {"m": [1, 4]}, replicates)
    for m in (1, 4):
        lab.lines(swept, f"m = {m}", "bolus_fraction", weights(3), SHARE, m=m)
    lab.lines(linear, "Unbiased input, m = 1", "bolus_fraction", weights(3), SHARE)
    lab.bars(slow, "Very slow k_AB", "m", weights(3))

    def point(m: int, size: float) -> pd.DataFrame:
        return at(swept, m=m, bolus_fraction=size)

    def no_order(runs: pd.DataFrame) -> Margins:
        return within("H2 − H1", lead(runs, 2, 1), -_SAME_SHARE, _SAME_SHARE)

    lab.claim(
        "At m = 1 the fast channel wins at every bolus size.",
        "H3's share exceeds H2's at each size.",
        lambda source: {f"bolus {size:g}": lead(at(source, m=1, bolus_fraction=size), 3, 2) for size in sizes},
        swept,
        {UNBIASED: linear},
    )
    lab.claim(
        "At m = 1, small boli still show the order of the correlated channels.",
        "At 0.5 thresholds, H2's share exceeds H1's.",
        lambda source: {"H2 − H1": lead(at(source, m=1, bolus_fraction=0.5), 2, 1)},
        swept,
        {UNBIASED: linear},
    )
    lab.claim(
        "At m = 1, large boli erase the difference between the correlated channels.",
        f"At 8 thresholds, the shares of H1 and H2 are within {_SAME_SHARE}.",
        no_order,
        point(1, 8),
        {"Boli of 0.5 thresholds": point(1, 0.5)},
    )
    lab.claim(
        "At m = 4 and moderate boli, the coincidence wins.",
        "At one threshold, H2's share exceeds H1's and H3's.",
        lambda runs: {"H2 − H1": lead(runs, 2, 1), "H2 − H3": lead(runs, 2, 3)},
        point(4, 1),
        {UNBIASED: at(steep, bolus_fraction=1)},
    )
    lab.claim(
        "At m = 4, large boli make the fast channel win.",
        "At 8 thresholds, H3's share exceeds H2's.",
        lambda runs: {"H3 − H2": lead(runs, 3, 2)},
        point(4, 8),
        {UNBIASED: at(steep, bolus_fraction=8)},
    )
    for m, control in ((1, at(linear, bolus_fraction=8)), (4, at(steep, bolus_fraction=8))):
        ways: tuple[tuple[str, str, pd.DataFrame, dict[str, pd.DataFrame]], ...] = (
            ("A very slow k_AB makes", "With k_AB = 0.003/s", at(slow, m=m), {}),
            ("Boli that saturate the threshold make", "At 8 thresholds", point(m, 8), {UNBIASED: control}),
        )
        for cause, condition, runs, more_nulls in ways:
            lab.claim(
                f"{cause} the CN a pure frequency detector.",
                f"{condition}, H3's share exceeds H2's, and those of H1 and H2 are within {_SAME_SHARE}.",
                lambda runs: {"H3 − H2": lead(runs, 3, 2), **no_order(runs)},
                runs,
                {"The usual constants and bolus": point(m, 1), **more_nulls},
                f"m = {m}",
            )


def _second_share(result: Result) -> dict[str, float]:
    final = result.trajectory[result.trajectory["time"] == result.trajectory["time"].max()]
    total = (final["H1"] + final["H2"]).sum()
    return {"share_of_gain": final["H2"].sum() / total if total else np.nan}


def delay(lab: Lab) -> None:
    """CN: differential weight against the delay between two boli"""
    pairs = {
        ms: {"spikes": {1: [0.0], 2: [ms / 1000]}, "duration": 0.2 + ms / 1000}
        for ms in (0, 10, 20, 35, 50, 75, 100, 150)
    }
    # Without a leak of the weights, what is left at the end is what was gained.
    pair = Experiment(
        "cn", spikes={1: [0.0], 2: [0.0]}, m=5, parameters={"k_H0": 0}, points=2, replicates=lab.pick(50, 100)
    )
    by_m = lab.sweep(pair, {"delay_ms": pairs, "m": [1, 2, 3, 5]}, 10, _second_share)
    by_leak = lab.sweep(pair, {"delay_ms": pairs, "k_B0": [25, 50, 100, 200]}, 10, _second_share)
    # A lone bolus seldom gains a molecule at m = 5, so bounding the share there takes far more runs.
    far = lab.sweep(
        replace(pair, replicates=lab.pick(200, 1000)),
        {"delay_ms": {150: pairs[150]}, "m": [2, 3, 5]},
        10,
        _second_share,
    )
    lab.lines(by_m, "Several m", "delay_ms", ["share_of_gain"], "H2's share of the gain", by=["m"])
    lab.lines(
        by_leak, "Several leaks of B, m = 5", "delay_ms", ["share_of_gain"], "H2's share of the gain", by=["k_B0"]
    )

    def share(ms: int, m: int) -> pd.Series:
        return at(by_m, delay_ms=ms, m=m)["share_of_gain"]

    def undetected(ms: int) -> Margins:
        found = {m: at(far if ms == 150 else by_m, delay_ms=ms, m=m)["share_of_gain"] for m in (2, 3, 5)}
        return {name: margin for m in found for name, margin in within(f"m = {m}", found[m], 0.45, 0.55).items()}

    def narrower(ms: int) -> Margins:
        slow, fast = (at(by_leak, delay_ms=ms, k_B0=leak)["share_of_gain"] for leak in (25, 200))
        return {"difference": slow - fast}

    together = {"Simultaneous boli": 0}
    lab.claim(
        "A higher m answers short delays more strongly.",
        "At 20 ms, H2's share is larger at m = 5 than at m = 1.",
        lambda ms: {"difference": share(ms, 5) - share(ms, 1)},
        20,
        together,
    )
    lab.claim(
        "At m = 1 some differential update remains beyond 0.1 s.",
        "At 150 ms, H2's share exceeds 0.5.",
        lambda ms: {"share − 0.5": share(ms, 1) - 0.5},
        150,
        together,
    )
    lab.claim(
        "At m > 1 no coincidence is detected beyond 0.1 s.",
        "At 150 ms, H2's share lies between 0.45 and 0.55 for m = 2, 3 and 5.",
        undetected,
        150,
        {"A delay of 20 ms": 20},
    )
    lab.claim(
        "A faster leak of B narrows the window.",
        "At 75 ms, H2's share is smaller with a leak of 200/s than of 25/s.",
        narrower,
        75,
        together,
    )


def peak_over_ends(by_m: pd.DataFrame, prefix: str = "") -> Margins:
    """Each replicate is measured at the m that the others find best, so that picking the peak does not create one."""
    inner = by_m.iloc[:, 1:-1]
    at_peak = pd.Series(
        {seed: inner.loc[seed].loc[inner.drop(index=seed).mean().fillna(-np.inf).idxmax()] for seed in inner.index}
    )
    return {f"{prefix}peak − m = {m}": at_peak - by_m[m] for m in by_m.columns[[0, -1]]}


def nonlinearity(lab: Lab) -> None:
    """CN: dispersion and weights against m and bolus size"""
    sizes, ms = [0.5, 1, 2], lab.pick([1, 2, 3, 4, 6, 8, 10], list(range(1, 11)))
    grid = {"m": ms, "bolus_fraction": sizes, "task": ["TC2", "FB2", "unbiased"]}
    swept = lab.sweep(Experiment("cn", duration=lab.pick(100, 1000), points=2001), grid, lab.pick(4, 5))
    for task in ("TC2", "FB2", "unbiased"):
        for measure, source in ((VARIANCE_TO_MEAN, "authors' code"), (IOD, "paper's prose")):
            lab.lines(swept, f"{task}: {source}", "m", [measure], by=["bolus_fraction"], task=task)
    lab.lines(swept, "TC2, bolus 1: weights", "m", weights(5, ""), "molecules", task="TC2", bolus_fraction=1)
    lab.lines(swept, "TC2, bolus 1: shares", "m", weights(5), SHARE, task="TC2", bolus_fraction=1)

    def by_m(task: str, size: float = 1) -> dict[int, pd.DataFrame]:
        return {m: at(swept, task=task, bolus_fraction=size, m=m) for m in ms}

    def excess(task: str, size: float) -> pd.DataFrame:
        """Variance over mean, less that of unbiased input. Weights that are all zero have no spread."""
        biased, control = (
            pd.DataFrame({m: runs[VARIANCE_TO_MEAN].fillna(0) for m, runs in by_m(each, size).items()})
            for each in (task, "unbiased")
        )
        return biased - control

    def optimum(task: str) -> Margins:
        each = (peak_over_ends(excess(task, size), f"bolus {size:g}, ") for size in sizes)
        return {name: margin for margins in each for name, margin in margins.items()}

    measure, frequency = "variance over mean, less that of unbiased input", {"FB2, which has no coincidences": "FB2"}
    lab.claim(
        "On TC2, a higher m at first tells channels apart better.",
        f"At one threshold, {measure}, is larger at m = 4 than at m = 1.",
        lambda task: {"rise": excess(task, 1)[4] - excess(task, 1)[1]},
        "TC2",
        frequency,
    )
    lab.claim(
        "On TC2 there is an optimal m, past which the index of dispersion falls.",
        f"At each bolus size, {measure}, is larger at the best m from 2 to 9 than at m = 1 and at m = 10.",
        optimum,
        "TC2",
        frequency,
    )
    lab.claim(
        "Larger boli move the optimal m up.",
        f"The m with the highest {measure}, is larger at 2 thresholds than at 0.5.",
        lambda task: {"shift in m": excess(task, 2).idxmax(axis=1) - excess(task, 0.5).idxmax(axis=1)},
        "TC2",
        frequency,
    )
    lab.claim(
        "FB needs no non-linearity.",
        "At m = 1 and each bolus size, the lower share of the fast channels exceeds the highest of the rest.",
        lambda task: {f"bolus {size:g}": separation(by_m(task, size)[1], 2, 5) for size in sizes},
        "FB2",
        {UNBIASED: "unbiased"},
    )
    total = {m: runs[weights(5, "")].sum(axis=1) for m, runs in by_m("TC2").items()}
    lab.claim(
        "Weights are harder to build up as m grows.",
        "On TC2 their sum, in molecules, falls from m = 1 to 4, and again to 10.",
        lambda _: {"m = 1 to 4": total[1] - total[4], "m = 4 to 10": total[4] - total[10]},
        None,
        "It is said of any input, and m cannot be switched off.",
    )
    # The paper says this under a figure of shares, but may mean the weights themselves.
    for setting, values in (("molecules", lambda runs: runs[weights(5, "")]), ("shares", lambda runs: shares(runs, 5))):
        variance = {
            task: pd.DataFrame({m: values(runs).var(axis=1, ddof=0) for m, runs in by_m(task).items()})
            for task in ("TC2", "unbiased")
        }
        lab.claim(
            "Both low and high m give weights of low variance.",
            "On TC2 at one threshold, their variance is larger at the best m from 2 to 9 than at m = 1 and at m = 10.",
            peak_over_ends,
            variance["TC2"],
            {UNBIASED: variance["unbiased"]},
            f"weights as {setting}",
        )


STUDIES = (bolus_size, delay, nonlinearity)
