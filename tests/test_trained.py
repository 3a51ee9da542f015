"""Train, freeze and probe."""

import json
import math
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from helpers import ROOT, model_of, plain_roadrunner, schedule_in

from sbmlneuron import (
    Experiment,
    Network,
    NeuronWarning,
    Roles,
    analyse,
    probe,
    reactions,
    read_spikes,
    save,
    simulate,
)
from sbmlneuron.sbml.validate import validate

SHORT = {"cn": 3, "ccn": 5, "dcn": 5e4, "fd": 3}


@pytest.mark.parametrize("model", SHORT)
def test_the_trained_file_is_the_same_chemistry_at_rest_with_the_learned_weights(model, tmp_path):
    experiment = Experiment(model, task="FB1", channels=3, duration=SHORT[model])
    result = simulate(experiment, method="ode", engine="numba", points=201)
    save(result, tmp_path / "trained.xml")
    text = (tmp_path / "trained.xml").read_text("utf-8")
    trained, original, metrics = model_of(text), model_of(result.sbml), result.metrics()
    assert not [each for each in validate(text) if each.is_error]
    assert trained.reactions == original.reactions
    assert trained.values["bolus"] == original.values["bolus"]
    assert [trained.values[name] for name in metrics.names] == pytest.approx(
        metrics.weights, abs=0.5 * (model != "dcn") + 1e-9
    )
    assert not len(schedule_in(text, SHORT[model]))
    assert "Trained on FB1" in text
    assert len(Experiment(text, task="FB2").boli()) > 0


@pytest.mark.parametrize(
    ("model", "variant", "holders"),
    [
        ("cn", {}, r"^A?H\d$"),
        ("ccn", {}, r"^A?H\d$"),
        ("dcn", {}, r"^H\d$"),
        ("dcn", {"decay": "first-order"}, r"^H\d$"),
    ],
)
def test_a_frozen_file_keeps_its_weight_without_us_and_its_signal_works(model, variant, holders):
    settings = {"task": "FB1", "channels": 3, "duration": SHORT[model], "parameters": {"H1": 40, "H2": 10}, **variant}
    frozen, plastic = (Experiment(model, freeze=freeze, **settings) for freeze in (True, False))
    result = simulate(frozen, method="ode", engine="numba", points=2001)
    columns = list(result.trajectory.filter(regex=holders))
    totals = [plain_roadrunner(each.to_sbml(), SHORT[model], columns).sum(axis=1) for each in (frozen, plastic)]
    # The d-CN's gates hold a share of each weight strand at any moment.
    held = np.median(totals[0]) if model == "dcn" else 50
    assert np.median(totals[0][-50:]) == pytest.approx(held, rel=1e-3)
    assert abs(totals[1][-1] / held - 1) > 0.1
    assert len(result.output) > 0
    assert result.metrics().solved is None


def pulses(**roles):
    """S = bolus · k t exp(-k t) after a bolus on a, with k = 100/s: its integral is bolus / k."""
    steps = reactions([("a -> S", "k"), ("b -> S", "k"), ("S ->", "k"), ("x ->", "d"), ("y ->", "d")])
    given = Roles(["a", "b"], ["x", "y"], **{"signal": "S", "plasticity": ["d"], **roles})
    return Network(steps, given, {"k": 100, "d": 1, "bolus": 100})


@pytest.mark.parametrize("engine", ["roadrunner", "numba"])
@pytest.mark.parametrize(("signal", "level"), [("S", 100 * 0.2 * math.exp(-0.2)), ("S^2", (20 * math.exp(-0.2)) ** 2)])
def test_output_spikes_come_when_the_solution_says_however_few_the_rows(engine, signal, level):
    experiment = Experiment(pulses(signal=signal, level=level), spikes=[[0.3, 0.9], [1.5]], duration=2)
    output = simulate(experiment, method="ode", engine=engine, points=2).output
    assert list(output["time"]) == pytest.approx([0.302, 0.902, 1.502], abs=2e-5)


def test_without_a_level_it_is_half_the_peak_after_two_boli():
    time = np.linspace(0, 0.1, 10001)
    peak = sum(1e4 * np.maximum(time - start, 0) * np.exp(-100 * (time - start)) for start in (0, 0.0047)).max()
    metrics = simulate(Experiment(pulses(), task="TC2", duration=2), method="ode").metrics()
    assert metrics.output_level == pytest.approx(peak / 2, rel=0.01)


def test_a_signal_that_cannot_be_watched_says_so():
    with pytest.warns(NeuronWarning, match="only in the rows"):
        result = simulate(
            Experiment(pulses(signal="S * a", level=100), spikes=[[0.3], [0.6]], duration=1), method="ode"
        )
    assert list(result.output["time"]) == pytest.approx([0.3], abs=1e-3)


def test_patterns_and_false_alarms_are_counted():
    # A pattern of whole boli, one too small to answer, a lone double bolus, and another whole pattern.
    rows = [
        (1.1, 1, 100),
        (1.1047, 2, 100),
        (1.3, 1, 9),
        (1.3047, 2, 9),
        (1.5, 2, 200),
        (1.8, 1, 100),
        (1.8047, 2, 100),
    ]
    boli = pd.DataFrame(rows, columns=["time", "channel", "amount"])
    metrics = simulate(Experiment(pulses(level=50), spikes=boli, task="TC2", duration=2), method="ode").metrics()
    assert (metrics.output_rate, metrics.patterns_answered, metrics.false_alarms) == pytest.approx((3, 2 / 3, 1 / 3))


def test_a_run_folder_has_its_output_and_trained_neuron(cli):
    assert cli("run cn --task TC3 --duration 20 --points 41 --replicates 2 --engine numba -o out")[0] == 0
    stored = json.loads(Path("out/metrics.json").read_text())
    patterns = (pd.read_csv("out/boli.csv")["channel"] == 1).sum()
    assert 0.8 * patterns < len(read_spikes("out/output.csv").time) < 1.6 * patterns
    assert stored["patterns_answered"] > 0.8 > 0.3 > stored["false_alarms"]
    assert analyse("out").output_rate == pytest.approx(stored["output_rate"])
    assert cli("generate fd --spikes out/output.csv -o next.xml")[0] == 0
    assert cli("run out/trained.xml --freeze --task unbiased --duration 1 --engine copasi -o frozen")[0] == 0
    with pytest.warns(NeuronWarning, match="before its run"):
        Experiment("out", freeze=True)
    status, printed, _ = cli("probe out --delays 0.01")
    assert (status, "A1 → A2 → A3" in printed, Path("probe/probe.png").exists()) == (0, True, True)
    assert len(pd.read_csv("probe/probe.csv").query("delay == 0.0047")) == 20
    assert cli("run fd --duration 1 -o out")[0] == 0
    assert not Path("out/output.csv").exists()


def weighted(weights):
    """Each input becomes S at 10/s times its weight, or is lost at 100/s. S leaves at 100/s."""
    inputs, names = ([f"{stem}{n}" for n in range(len(weights))] for stem in "aw")
    rows = [("S ->", "k")]
    for a, w in zip(inputs, names, strict=True):
        rows += [(f"{a} + {w} -> S + {w}", "c"), (f"{a} ->", "k"), (f"{w} ->", "d")]
    network = Network(
        reactions(rows), Roles(inputs, names, signal="S", plasticity=["d"]), {"k": 100, "c": 10, "d": 1, "bolus": 50}
    )
    return Experiment(network, task="TC2", duration=1, parameters=dict(zip(names, weights, strict=True)))


@pytest.mark.parametrize("engine", ["roadrunner", "numba"])
def test_a_probe_gives_the_exact_answers(engine):
    found = probe(weighted([30, 10, 1, 2]), engine=engine, delays=[0.1], workers=1)
    exact = np.array([0.5 * w / (w + 10) for w in (30, 10, 1, 2)])
    assert list(found.table.query("kind == 'single'")["answer"]) == pytest.approx(exact, rel=2e-3)
    assert found.recall == pytest.approx(exact[:2].sum() / exact[2:].sum(), rel=2e-3)
    assert probe(weighted([5, 5, 5, 5]), engine=engine, delays=[], workers=1).recall == pytest.approx(1)


def test_a_stochastic_probe_has_intervals_that_hold_the_exact_recall():
    found = probe(weighted([30, 10, 1, 2]), replicates=40, delays=[])
    low, high = found.recall_interval
    assert low < (3 / 4 + 1 / 2) / (1 / 11 + 1 / 6) < high < 1.5 * low
    assert (found.table["low"] < found.table["high"]).all()


def test_many_channels_are_sampled_and_it_says_so():
    found = probe(weighted([30, 30, *[1] * 18]), pairs=12, delays=[])
    assert found.table["second"].notna().sum() == 12
    assert "12 of the 380 ordered pairs were sampled" in str(found)
    assert found.recall == pytest.approx(0.75 * 11, rel=2e-3)


def test_a_file_without_roles_is_probed_once_they_are_given(cli):
    roles = "--inputs a,b,c --weights x,y,z --bolus 10 --delays 0"
    mine = ROOT / "docs/examples/mine.ant"
    assert "--signal" in cli(f"probe {mine} {roles}")[2]
    assert "--plasticity" in cli(f"probe {mine} {roles} --signal S")[2]
    assert "Recall 1\n" in cli(f"probe {mine} {roles} --signal S --plasticity k_learn,k_forget")[1]
