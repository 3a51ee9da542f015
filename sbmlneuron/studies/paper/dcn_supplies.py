"""The d-CN's figures on its supplies: garbage collectors and fuel."""

from collections.abc import Callable, Mapping
from typing import Any

import pandas as pd

from ...experiment import Experiment
from ..claims import Margins, within
from ..lab import Lab, at
from ..sweep_result import Sweep
from .common import IOD, SHARE, UNBIASED, shares


def _pair_lead(runs: pd.DataFrame) -> pd.Series:
    found = shares(runs, 3)
    return (found["share_H1"] + found["share_H2"]) / 2 - found["share_H3"]


# The paper uses both. A dozen boli make the weights uneven by chance, which inflates the first but not the second.
_MEASURES: dict[str, Callable[[pd.DataFrame], pd.Series]] = {
    "standard deviation over mean": lambda runs: runs[IOD].fillna(0),
    "the pair's lead over H3": _pair_lead,
}
Point = Mapping[str, Any]


def _claim_better(
    lab: Lab, swept: Sweep, statement: str, criterion: str, pairs: Mapping[str, tuple[Point, Point]]
) -> None:
    """By each measure, the first point of each pair tells the channels apart better than the second."""

    def margins(case: tuple[str, str]) -> Margins:
        task, measure = case[0], _MEASURES[case[1]]
        return {
            name: measure(at(swept, task=task, **better)) - measure(at(swept, task=task, **worse))
            for name, (better, worse) in pairs.items()
        }

    for name in _MEASURES:
        lab.claim(statement, criterion, margins, ("TC2", name), {UNBIASED: ("unbiased", name)}, name)


def _draw(lab: Lab, swept: Sweep, x: str, by: str) -> None:
    for task in ("TC2", "unbiased"):
        lab.lines(swept, f"{task}: H3", x, ["share_H3"], SHARE, by=[by], task=task)
        lab.lines(swept, f"{task}: dispersion", x, [IOD], by=[by], task=task)


def collection(lab: Lab) -> None:
    """d-CN: the period of garbage collection"""
    # The same total dose every time. At the longest period it all comes at the start.
    doses = {
        period: {"collector_period": period % 120_000, "dose_B": 0.012 * period, "dose_H": 0.00005 * period}
        for period in (1000, 10_000, 40_000, 120_000)
    }
    experiment, tasks = Experiment("dcn", m=3, duration=120_000, points=241), ["TC2", "unbiased"]
    grid = {"period": doses, "bolus": lab.pick([10, 20], [5, 10, 20]), "task": tasks}
    _draw(lab, lab.sweep(experiment, grid, lab.pick(10, 30)), "period", "bolus")
    # With a dozen boli on each channel, the two ends need more replicates than the figure does.
    ends = lab.sweep(
        experiment, {"period": {each: doses[each] for each in (1000, 120_000)}, "task": tasks}, lab.pick(15, 100)
    )
    _claim_better(
        lab,
        ends,
        "Small, frequent doses are better for learning.",
        "At 10 µM, the measure is larger with a dose every 1000 s than with one dose.",
        {"difference": ({"period": 1000}, {"period": 120_000})},
    )
    lab.claim(
        "With a single dose at the start, the neuron fails to learn.",
        "At 10 µM, the pair's lead over H3 is within 0.05 of zero.",
        lambda period: within("lead", _pair_lead(at(ends, task="TC2", period=period)), -0.05, 0.05),
        120_000,
        {"A dose every 1000 s": 1000},
    )


def fuel(lab: Lab) -> None:
    """d-CN: bolus size against fuel"""
    fuels = {
        scale: {"fuel_SI": 80_000 * scale, "fuel_SM": 25_000 * scale, "fuel_WA": 10_000 * scale}
        for scale in lab.pick((0.25, 4), (0.25, 1, 4))
    }
    grid = {"bolus": lab.pick([10, 80], [5, 10, 20, 80]), "fuel": fuels, "task": ["TC2", "unbiased"]}
    swept = lab.sweep(Experiment("dcn", m=3, duration=lab.pick(120_000, 240_000), points=241), grid, 12)
    _draw(lab, swept, "bolus", "fuel")
    _claim_better(
        lab,
        swept,
        "Larger boli bring the uncorrelated weight closer to the others.",
        "The measure is smaller at 80 µM than at 10 µM, with a quarter and with four times the fuel.",
        {f"fuel × {scale:g}": ({"bolus": 10, "fuel": scale}, {"bolus": 80, "fuel": scale}) for scale in (0.25, 4)},
    )
    _claim_better(
        lab,
        swept,
        "More fuel helps to tell correlated inputs apart.",
        "The measure is larger with four times the fuel than with a quarter, at 10 and at 80 µM.",
        {f"bolus {bolus}": ({"bolus": bolus, "fuel": 4}, {"bolus": bolus, "fuel": 0.25}) for bolus in (10, 80)},
    )


STUDIES = (collection, fuel)
