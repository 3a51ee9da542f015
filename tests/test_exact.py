"""The networks against numbers that were worked out independently, with SciPy, from the paper."""

import numpy as np
import pytest
from helpers import CHEMICAL_BOLI, DNA_BOLI, final_weights, plain_roadrunner, weights
from scipy.integrate import solve_ivp

from sbmlneuron import Experiment, parameters, simulate
from sbmlneuron.experiment import plan_of

CASES = [
    ("cn", {}, 1, [71.807, 67.203, 36.499]),
    ("cn", {}, 5, [5.1951, 5.7336, 1.8627]),
    ("ccn", {}, 1, [215.64, 192.11, 144.31]),
    ("ccn", {}, 5, [91.871, 91.205, 72.757]),
    ("dcn", {"decay": "first-order"}, 1, [6.9313, 5.9346, 4.1177]),
    ("dcn", {"decay": "first-order"}, 3, [2.1102, 1.9842, 1.3032]),
    ("dcn", {"decay": "collectors"}, 1, [6.6310, 5.4538, 3.7090]),
    ("dcn", {"decay": "collectors"}, 3, [1.8119, 1.5368, 0.9829]),
]


@pytest.mark.parametrize(("model", "variant", "m", "expected"), CASES)
def test_reference_weights_here_and_in_plain_roadrunner(model, variant, m, expected):
    boli, duration = (DNA_BOLI, 9900) if model == "dcn" else (CHEMICAL_BOLI, 1)
    named, compact = (
        Experiment(model, spikes=boli, m=m, duration=duration, encoding=each, **variant)
        for each in ("named", "compact")
    )
    assert final_weights(simulate(named, method="ode", points=11)) == pytest.approx(expected, rel=5e-5)
    assert plain_roadrunner(compact.to_sbml(), duration, weights(3))[-1] == pytest.approx(expected, rel=2e-4)


def test_hill_variant_matches_equations_written_out_by_hand():
    k = {each.name: each.value for each in parameters("ccn")}
    half, size = 35.0, k["Omega"]

    def change(_, state):
        i, a, star, ah, ea, h0, h, weight, e, b = state
        active = e * b**3 / (half**3 + b**3)
        enter = k["k_IA"] * i - k["k_AI"] * a
        load = k["k_AH"] * a * weight / size - k["k_HA"] * ah
        export = k["k_HB"] * ah - k["k_BH"] * b * weight / size
        bind = k["k_AE"] * active * a / size - k["k_EA"] * ea
        release = k["k_AstarE"] * ea - k["k_EAstar"] * active * star / size
        relax = k["k_AstarA"] * star - k["k_AAstar"] * a
        induce = k["k_Astarh"] * h0 * star / size - k["k_hAstar"] * h
        express = k["k_leak"] * h0 + k["k_h"] * h - k["k_H0"] * weight
        inputs = [-enter, enter - load - bind + relax, release - relax - induce, load - export, bind - release]
        return [*inputs, -induce, induce, express - load + export, release - bind, export - k["k_B0"] * b]

    expected = solve_ivp(change, (0, 0.1), [50, 0, 0, 0, 0, 1, 0, 80, 5, 0], "LSODA", rtol=1e-9, atol=1e-11).y[7, -1]
    experiment = Experiment(
        "ccn", spikes={1: [0, 0.1]}, m=3, activation="hill", duration=0.1, parameters={"H": 80, "K_hill": half}
    )
    assert expected > 90
    assert final_weights(simulate(experiment, method="ode", points=3), 1) == pytest.approx([expected], rel=1e-5)


@pytest.mark.parametrize("m", [1, 3, 5, 10])
def test_hill_constant_is_where_half_the_chain_is_full(m):
    network = plan_of(Experiment("ccn", m=m, activation="hill")).network
    [half] = (each.value for each in network.parameters if each.name == "K_hill")
    occupancy = np.cumprod([1.0] + [half * 100 / 5000] * (m - 1) + [half * 100 / 500])
    assert occupancy[-1] / occupancy.sum() == pytest.approx(0.5)


def test_as_printed_has_the_papers_numbers():
    printed = {each.name: each.value for each in parameters("cn", "as-printed")}
    assert [printed[name] for name in ("k_IA", "k_minus", "k_H0", "k_BH", "Omega")] == [10, 5, 0.0003, 0.000001, 1]
