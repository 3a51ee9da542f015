"""The c-CN's figures. The paper drew them with a Hill function; here the explicit chain runs beside it."""

from ...experiment import Experiment
from ..lab import Lab
from .association import RESPONSES, TRAININGS, claim_association, draw_association, sweep_trainings
from .common import TASKS_AND_CONTROLS, claim_tasks

_NAMES = {"chain": "explicit chain", "hill": "Hill function"}


def association(lab: Lab) -> None:
    """c-CN: associative learning"""
    swept = sweep_trainings(lab, "ccn", {"activation": list(_NAMES), "training": TRAININGS})
    for activation, name in _NAMES.items():
        draw_association(lab, lab.example(Experiment("ccn", task="associative", activation=activation)), name)
        lab.bars(swept, f"Answers, {name}", "training", RESPONSES, "signal (molecule·ms)", activation=activation)
        claim_association(lab, swept, "c-CN", name, activation=activation)


def tasks(lab: Lab) -> None:
    """c-CN: frequency bias and temporal correlation"""
    grid = {"task": TASKS_AND_CONTROLS, "activation": list(_NAMES)}
    swept = lab.sweep(Experiment("ccn", duration=lab.pick(200, 1000)), grid, lab.pick(5, 10))
    for activation, name in _NAMES.items():
        claim_tasks(lab, swept, "c-CN", name, activation=activation)


STUDIES = (association, tasks)
