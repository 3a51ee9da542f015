"""Several neurons in one flat model."""

import json
from dataclasses import replace
from pathlib import Path

import pytest
from helpers import ROOT

from sbmlneuron import Circuit, Coupling, Experiment, InputError, load_experiment, simulate
from sbmlneuron.sbml.validate import validate

TWO_LAYERS = ROOT / "docs/examples/two_layers.toml"


def with_rate(experiment, rate):
    circuit = experiment.model
    return replace(experiment, model=replace(circuit, couplings=[replace(circuit.couplings[0], rate=rate)]))


def test_the_second_layer_learns_only_through_the_coupling():
    experiment = load_experiment(TWO_LAYERS)
    on, off = (simulate(each, engine="numba").metrics() for each in (experiment, with_rate(experiment, 0)))
    assert (on.neurons["first"].solved, on.neurons["second"].solved, on.solved) == (True, True, True)
    assert (off.neurons["first"].solved, bool(off.neurons["second"].solved), bool(off.solved)) == (True, False, False)


def test_a_coupling_adds_its_rate_times_the_signal_and_leaves_the_source_alone():
    source = Experiment("cn", spikes=[[0.1], [0.105]], m=5)
    sink = Experiment("fd", spikes=[[0.2], [0.2]], parameters={"d": 0})
    circuit = Circuit({"one": source, "two": sink}, [Coupling("one", "two", channel=2, rate=700)])
    run = simulate(Experiment(circuit, duration=0.3), method="ode", points=30001).trajectory
    assert run["two_A1"].iloc[-1] == 50
    assert run["two_A2"].iloc[-1] - 50 == pytest.approx(700 * run["one_E5"].sum() * 1e-5, rel=1e-3)
    alone = simulate(source, duration=0.3, method="ode").trajectory
    assert run["one_H2"].iloc[-1] == pytest.approx(alone["H2"].iloc[-1], rel=1e-5)


@pytest.mark.slow
def test_a_circuit_is_one_valid_file_that_copasi_runs_and_that_repeats(cli):
    assert cli(f"run {TWO_LAYERS} --duration 2 --method ode --points 201 -o out")[0] == 0
    assert not [each for each in validate(Path("out/model.xml").read_text("utf-8")) if each.is_error]
    stored = json.loads(Path("out/metrics.json").read_text())
    in_copasi = simulate("out", engine="copasi").metrics()
    assert in_copasi.neurons["second"].weights == pytest.approx(stored["neurons"]["second"]["weights"], rel=1e-4)
    assert cli("run out/experiment.toml -o again")[0] == 0
    assert Path("again/trajectory.csv").read_text() == Path("out/trajectory.csv").read_text()
    assert "Neuron second" in Path("out/report.html").read_text("utf-8")


@pytest.mark.parametrize(
    ("coupling", "message"),
    [
        (Coupling("frist", "second", channel=1, rate=1), "first"),
        (Coupling("first", "second", channel=6, rate=1), "channel of second"),
        (Coupling("second", "first", channel=1, rate=1), "no learning signal"),
        (Coupling("first", "second", channel=1, rate=-1), "rate"),
    ],
)
def test_a_bad_coupling_is_named(coupling, message):
    with pytest.raises(InputError, match=message):
        Circuit({"first": Experiment("cn", duration=1), "second": Experiment("fd", duration=1)}, [coupling])
