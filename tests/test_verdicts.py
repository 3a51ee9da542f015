"""What must not pass for learning or for rest. Most cases have a twin that does pass."""

import numpy as np
import pandas as pd
import pytest
from scipy.signal import lfilter

from sbmlneuron import Experiment, NeuronWarning, Task, analyse, save, simulate

TIME = np.linspace(0, 100, 401)
SEEDS = range(40)


def tally_of_boli(rates, lifetime, seed):
    """Weights that gain 50 from each of their own random events, and leak. No neuron is involved."""
    events = np.random.RandomState(seed).poisson(np.multiply(rates, TIME[1]), (len(TIME), len(rates)))
    events[0] = 0
    weights = lfilter([50.0], [1, -np.exp(-TIME[1] / lifetime)], events, axis=0)
    return pd.DataFrame({"time": TIME, **{f"H{n}": column for n, column in enumerate(weights.T, 1)}})


def solved_share(task, rates, lifetime):
    return np.mean([analyse(tally_of_boli(rates, lifetime, seed), task=task).solved is True for seed in SEEDS])


@pytest.mark.parametrize("lifetime", [3, 20, np.inf])
def test_luck_is_told_from_a_bias_however_long_weights_last(lifetime):
    # Only a quarter of the boli count, as where weights come from coincidences.
    assert solved_share("FB2", [0.5] * 4, lifetime) <= 0.05
    assert solved_share("FB2", [2, 2, 0.5, 0.5], lifetime) >= 0.9


def test_a_gap_that_swells_and_shrinks_slowly_is_not_luck():
    """So it is in a neuron whose weights help to earn more weight."""

    def solved(seed):
        weights = tally_of_boli([4, 4, 1, 1], 3, seed)
        weights[["H1", "H2"]] = weights[["H1", "H2"]].add(150 * (1 - np.cos(TIME / 5)), axis=0)
        return analyse(weights, task="FB2").solved

    assert all(solved(seed) for seed in range(20))


def test_a_task_that_has_barely_begun_is_not_solved():
    experiment = Experiment("dcn", task=["FB2", Task("TC2", start=199_000)], duration=200_000, m=1)
    switched = simulate(experiment, engine="numba", points=401).metrics()
    assert switched.weights[1] > 1.5 * switched.weights[2]
    assert (switched.solved, switched.settled) == (None, None)
    assert "about 0.1 boli" in switched.verdict


def test_a_second_task_is_solved_once_it_has_had_time():
    experiment = Experiment("cn", task=["FB2", Task("TC2", start=10)], duration=110, channels=4)
    assert simulate(experiment, engine="numba", points=401).metrics().solved is True


@pytest.mark.parametrize(("rates", "solved"), [([1, 1, 1, 1], False), ([4, 4, 1, 1], True)])
def test_a_lead_from_before_a_long_task_counts_only_if_it_grows(rates, solved):
    def passes(seed):
        weights = tally_of_boli(rates, np.inf, seed)
        weights[["H1", "H2"]] += 10_000
        return analyse(weights, task="FB2").solved is True

    assert np.mean([passes(seed) is solved for seed in range(20)]) >= 0.95


def test_a_lead_that_fades_slowly_under_fast_noise_is_not_learned():
    weights = tally_of_boli([1] * 4, 1, seed=1)
    weights[["H1", "H2"]] = weights[["H1", "H2"]].add(500 * np.exp(-TIME / 100), axis=0)
    metrics = analyse(weights, task="FB2")
    assert (metrics.solved, "not learned" in metrics.verdict) == (False, True)


def test_weights_that_fade_after_the_input_have_not_settled(tmp_path):
    save(Experiment("cn", task="FB2", duration=10), tmp_path / "short.xml")
    with pytest.warns(NeuronWarning, match="input ends at 10 s"):
        metrics = simulate(tmp_path / "short.xml", duration=40, engine="numba", points=401).metrics()
    assert (metrics.settled, metrics.solved) == (False, None)
    assert simulate(Experiment("cn", task="FB2", duration=40), engine="numba", points=401).metrics().settled is True


@pytest.mark.parametrize("course", [400 * np.exp(-TIME / 8), 400 * np.exp(-TIME / 100), TIME, TIME // 12])
def test_a_weight_that_keeps_moving_has_not_settled(course):
    assert analyse(pd.DataFrame({"time": TIME, "H1": course, "H2": course / 2})).settled is False


def test_noise_is_rest_and_a_drift_within_it_is_not():
    def settled_share(drift):
        tables = [tally_of_boli([4, 2, 0.2, 0.2, 0.2], 3, seed) for seed in SEEDS]
        return np.mean([analyse(each.assign(H1=each["H1"] + drift * TIME)).settled for each in tables])

    assert settled_share(0) >= 0.95
    assert settled_share(30) <= 0.05
