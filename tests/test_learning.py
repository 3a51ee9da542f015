"""A quick part of scripts/check_learning.py, and the controls."""

import pytest
from check_learning import Run, control_for

from sbmlneuron import Experiment, Task, analyse, probe, simulate


@pytest.mark.parametrize(
    ("model", "task", "engine", "reference"),
    [
        ("cn", "TC3", "roadrunner", [26, 38, 54, 11, 9]),
        ("cn", "FB2", "numba", [296, 289, 157, 154, 156]),
        ("ccn", "FB3", "numba", [381, 389, 380, 266, 262]),
    ],
)
def test_default_settings_solve_the_task(model, task, engine, reference):
    metrics = simulate(Experiment(model, task=task), engine=engine, progress=False).metrics()
    assert metrics.solved
    assert metrics.weights == pytest.approx(reference, abs=0.2 * max(reference))  # 50 s hold 100 boli: 10% noise


def test_the_default_run_of_the_ccn_on_tc4_is_solved_or_asks_for_the_longer_run_that_solves_it():
    experiment = Experiment("ccn", task="TC4")
    metrics = simulate(experiment, progress=False).metrics()
    assert metrics.weights == pytest.approx([104, 139, 181, 222, 60], abs=45)
    assert metrics.separation is True
    assert (metrics.solved, "longer run" in metrics.verdict) == (
        (True, False) if metrics.temporal_order else (None, True)
    )
    assert simulate(experiment, duration=300, engine="numba", points=401).metrics().solved is True


def recall_of(model):
    return probe(model, delays=[], pairs=4, engine="numba", workers=1, progress=False).recall


def trained(model, preset, task="TC2"):
    m = Experiment(model, task="TC2").resolved().m
    return simulate(Experiment(model, preset=preset, task=task, channels=4, m=m), engine="numba", points=401)


def test_the_weights_of_the_selective_cn_decide_its_answer_and_the_papers_do_not():
    learned = trained("cn", "selective")
    assert learned.metrics().solved is True
    assert recall_of(learned) > 3
    assert recall_of(Experiment("cn", preset="selective", task="TC2", channels=4)) == pytest.approx(1, abs=1e-3)
    assert recall_of(trained("cn", "selective", "unbiased")) < 3
    assert recall_of(trained("cn", "default")) == pytest.approx(1, abs=0.05)


@pytest.mark.parametrize("model", ["ccn", "dcn"])
def test_the_other_selective_neurons_recall_their_pair_only_after_training(model):
    assert recall_of(trained(model, "selective")) > 2
    assert recall_of(Experiment(model, preset="selective", task="TC2", channels=4)) == pytest.approx(1, abs=1e-3)


@pytest.mark.parametrize(
    ("model", "preset", "learns"), [("cn", None, True), ("ccn", None, True), ("cn", "default", False)]
)
def test_association(model, preset, learns):
    assert simulate(Experiment(model, task="associative", preset=preset), engine="numba").metrics().solved is learns


def test_the_printed_rates_do_not_learn():
    assert simulate(Experiment("cn", task="TC3", preset="as-printed"), engine="numba").metrics().solved is False


@pytest.mark.filterwarnings("ignore:Fuel ran low")
@pytest.mark.parametrize(("model", "task"), [("cn", "FB2"), ("cn", "TC2"), ("dcn", "TC2")])
def test_unbiased_input_does_not_pass_for_a_task(model, task):
    asked = [Experiment(model, task=task, seed=seed) for seed in range(1, 5)]
    assert not any(Run(control_for(each)).passes_for(each) for each in asked)
    assert Run(asked[0]).passes_for(asked[0])


def judged_by_its_weights_alone(result, task):
    return analyse(result.trajectory.filter(regex=r"^(time|H\d)$"), task=task)


@pytest.mark.parametrize(("task", "judged_as"), [("unbiased", "FB2"), ("FB5", "FB4"), (Task("TC2", pairing=0), "TC2")])
def test_a_task_without_bias_teaches_nothing(task, judged_as):
    result = simulate(Experiment("cn", task=task, channels=5, duration=50), engine="numba", points=401)
    assert (result.metrics().solved, "no bias" in result.metrics().verdict) == (False, True)
    assert judged_by_its_weights_alone(result, judged_as).solved is not True


@pytest.mark.parametrize("model", ["cn", "ccn"])
def test_without_its_signal_a_neuron_misses_a_correlation(model):
    def solved(**parameters):
        experiment = Experiment(model, task="TC2", channels=3, parameters=parameters)
        return judged_by_its_weights_alone(simulate(experiment, engine="numba", points=401), "TC2").solved

    assert solved() is True
    assert solved(k_AE=0) is not True
    assert solved(receptors=0) is not True


@pytest.mark.parametrize("model", ["cn", "ccn"])
@pytest.mark.parametrize("off", [{"k_AE": 0}, {"receptors": 0}, {"k_plus": 0, "k_H0": 0, "H1": 300, "H2": 300}])
def test_a_switched_off_signal_is_named(model, off):
    experiment = Experiment(model, task="FB2", duration=10, parameters=off)
    metrics = simulate(experiment, engine="numba", points=101).metrics()
    assert (metrics.solved, "switched off" in metrics.verdict) == (False, True)


def test_the_dcn_separates_and_reports_its_fuel():
    metrics = simulate(Experiment("dcn", task="FB2", channels=5), engine="numba", points=201).metrics()
    assert (metrics.solved, metrics.separation, metrics.unit, metrics.window) == (True, True, "µM", [8e5, 1e6])
    assert 0.2 < metrics.fuel_left["signal integration"] < metrics.fuel_left["weight accumulation"] < 1


def test_the_low_copy_dcn_learns_stochastically():
    result = simulate(Experiment("dcn", task="FB1", preset="low-copy"), engine="numba")
    assert (result.method, result.metrics().solved, result.metrics().unit) == ("ssa", True, "molecules")
