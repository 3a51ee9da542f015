"""A quick part of scripts/check_learning.py, and the controls."""

from dataclasses import replace

import pytest

from sbmlneuron import Experiment, Task, simulate


@pytest.mark.parametrize(
    ("model", "task", "engine", "reference"),
    [
        ("cn", "TC3", "roadrunner", [26, 38, 54, 11, 9]),
        ("cn", "FB2", "numba", [296, 289, 157, 154, 156]),
        ("ccn", "FB3", "numba", [381, 389, 380, 266, 262]),
        ("ccn", "TC4", "numba", [104, 139, 181, 222, 60]),
    ],
)
def test_default_settings_solve_the_task(model, task, engine, reference):
    metrics = simulate(Experiment(model, task=task), engine=engine, progress=False).metrics()
    assert metrics.solved
    assert metrics.weights == pytest.approx(reference, abs=0.2 * max(reference))  # 50 s hold 100 boli: 10% noise


@pytest.mark.parametrize(
    ("model", "preset", "learns"), [("cn", None, True), ("ccn", None, True), ("cn", "default", False)]
)
def test_association(model, preset, learns):
    assert simulate(Experiment(model, task="associative", preset=preset), engine="numba").metrics().solved is learns


def test_the_printed_rates_do_not_learn():
    assert simulate(Experiment("cn", task="TC3", preset="as-printed"), engine="numba").metrics().solved is False


@pytest.mark.parametrize("task", ["FB2", "TC2"])
def test_unbiased_input_does_not_pass_for_a_task(task):
    def solved(seed):
        boli = Experiment("cn", task="unbiased", seed=seed).boli()
        return (
            simulate(Experiment("cn", spikes=boli, task=task, duration=100, seed=seed), engine="numba", points=1001)
            .metrics()
            .solved
        )

    assert [solved(seed) for seed in range(1, 11)].count(True) <= 1


@pytest.mark.parametrize("task", ["unbiased", "FB5", Task("TC2", pairing=0)])
def test_a_task_without_bias_is_never_solved(task):
    assert simulate(Experiment("cn", task=task, duration=5), engine="numba").metrics().solved is False


@pytest.mark.parametrize("model", ["cn", "ccn"])
@pytest.mark.parametrize("off", [{"k_AE": 0}, {"receptors": 0}, {"k_plus": 0, "k_H0": 0, "H1": 300, "H2": 300}])
def test_a_switched_off_signal_is_not_learning(model, off):
    on = Experiment(model, task="FB2", method="ode", duration=40, points=401)
    assert simulate(replace(on, parameters=off)).metrics().solved is False


def test_the_dcn_separates_and_reports_its_fuel():
    metrics = simulate(Experiment("dcn", task="FB2", channels=5), points=201, progress=False).metrics()
    assert (metrics.solved, metrics.separation, metrics.unit, metrics.window) == (True, True, "µM", [8e5, 1e6])
    assert 0.2 < metrics.fuel_left["signal integration"] < metrics.fuel_left["weight accumulation"] < 1


def test_the_low_copy_dcn_learns_stochastically():
    result = simulate(Experiment("dcn", task="FB1", preset="low-copy"), engine="numba")
    assert (result.method, result.metrics().solved, result.metrics().unit) == ("ssa", True, "molecules")
