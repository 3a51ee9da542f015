"""COPASI and tellurium: the same answer, and the way back."""

import json
import zipfile

import numpy as np
import pytest
from helpers import CHEMICAL_BOLI, final_weights, foreign, in_child, schedule_in, weights
from lxml import etree

from sbmlneuron import Experiment, analyse, save, simulate, verify
from sbmlneuron.engines.copasi import time_course
from sbmlneuron.experiment import plan_of
from sbmlneuron.share import verification
from sbmlneuron.workers import no_further_workers


@pytest.fixture(autouse=True)
def _without_workers():
    """COPASI usually gets a process of its own, which would only cost time here."""
    with no_further_workers():
        yield


@pytest.mark.parametrize(
    "experiment",
    [
        Experiment("cn", spikes=CHEMICAL_BOLI, m=5),
        Experiment("cn", task="FB2", channels=2, duration=55),  # more boli on a channel than a flat piecewise survives
        Experiment("ccn", duration=2, encoding="compact"),
        Experiment("ccn", duration=2, activation="hill"),
        Experiment("dcn", duration=3e4),
        Experiment("dcn", duration=3e4, decay="first-order", encoding="compact"),
    ],
    ids=repr,
)
def test_copasi_agrees_on_the_rate_equations(experiment):
    ours, theirs = (
        simulate(experiment, method="ode", engine=engine, points=41).trajectory.filter(regex=r"^H\d$")
        for engine in ("roadrunner", "copasi")
    )
    assert (ours - theirs).abs().max().max() < 1e-4 * ours.max().max()


@pytest.mark.parametrize("model", ["cn", "ccn"])
def test_copasi_learns_by_its_direct_method(model):
    metrics = simulate(Experiment(model, task="TC3", duration=50), engine="copasi", points=401).metrics()
    assert metrics.separation
    assert metrics.weights[2] > metrics.weights[0]


@pytest.mark.filterwarnings("ignore:Boli on a channel")
@pytest.mark.parametrize("method", ["ode", "ssa"])
def test_copasi_gets_every_bolus_of_a_burst(method):
    burst = np.concatenate([start + 2e-6 * np.arange(10) for start in (0.1, 0.5, 0.9)])
    sbml = Experiment("cn", spikes=[burst], bolus=1, duration=1).to_sbml()
    assert time_course(sbml, "burst", method, np.linspace(0, 1, 3), 1)["delivered_1"].iloc[-1] == 30


@pytest.mark.parametrize(("encoding", "level"), [("named", 2), ("compact", 3)])
def test_the_way_back_from_copasi(encoding, level):
    import basico

    model = basico.load_model_from_string(Experiment("cn", spikes=CHEMICAL_BOLI, encoding=encoding).to_sbml())
    basico.set_parameters("k_H0", exact=True, initial_value=2, model=model)
    if encoding == "named":
        basico.set_event("Bolus 1 on channel 3", exact=True, trigger="Time >= 0.3", model=model)
    else:
        basico.set_parameters("next_3", exact=True, initial_value=0.3, model=model)
    exported = basico.save_model_to_string(
        type="sbml", sbml_level=level, sbml_version=4 if level == 2 else 1, model=model
    )
    edited = Experiment("cn", spikes={**CHEMICAL_BOLI, 3: [0.3, 0.6]}, parameters={"k_H0": 2})

    assert schedule_in(exported) == plan_of(edited).schedule
    assert final_weights(simulate(exported, method="ode", points=3)) == pytest.approx(
        final_weights(simulate(edited, method="ode", points=3))
    )
    for engine in ("roadrunner", "numba"):  # exactly, so with no warning
        assert simulate(exported, engine=engine, points=11, duration=0.6).trajectory["I3"].to_list()[5] == 50


@pytest.mark.slow
def test_an_archive_runs_in_tellurium_and_its_export_is_analysed(tmp_path):
    experiment = Experiment("cn", task="TC3", duration=3, title='A "title" <i>')
    save(experiment, tmp_path / "a.omex")
    printed = in_child(
        """
        import json, zipfile, libsedml, tellurium
        archive = zipfile.ZipFile("a.omex")
        assert libsedml.readSedMLFromString(archive.read("simulation.sedml").decode()).getErrorLog().getNumErrors() == 0
        runner = tellurium.loadSBMLModel(archive.read("model.xml").decode())
        runner.simulate(0, 3, 10001, output_file="export.csv")
        (found,) = tellurium.executeCombineArchive("a.omex", saveOutputs=True, outputDir=".").values()
        print(json.dumps({name: values[-1, 0] for name, values in found["dataGenerators"].items()}))
        """,
        cwd=tmp_path,
    )
    theirs, ours = json.loads(printed.splitlines()[-1]), simulate(tmp_path / "a.omex", method="ode")
    assert [theirs[f"deterministic_{name}"] for name in weights(5)] == pytest.approx(final_weights(ours, 5), rel=1e-4)
    assert theirs["stochastic_H3"] % 1 == 0 < theirs["stochastic_H3"]
    assert analyse(tmp_path / "export.csv").weights == pytest.approx(ours.metrics().weights, rel=1e-3)
    assert any("weights" in path.name for path in tmp_path.iterdir())


def test_an_archive_imports_into_copasi_and_its_export_is_analysed(tmp_path):
    import basico

    experiment = Experiment("ccn", duration=2)
    save(experiment, tmp_path / "a.omex")
    model = basico.load_model(str(tmp_path / "a.omex"))
    assert basico.run_time_course(model=model).index[-1] == 2
    model.getTask("Time-Course").getTimeSeries().save(str(tmp_path / "export.txt"), False, "\t")
    assert "Weights, deterministic" in basico.get_plots(model=model).index
    expected = simulate(experiment, method="ode").metrics()
    found = analyse(tmp_path / "export.txt", model=tmp_path / "a.omex")
    assert (found.weights, found.task) == (pytest.approx(expected.weights, rel=1e-3), "TC2")


def test_archives_are_byte_identical_across_processes(tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1700000000")
    in_child("import sbmlneuron as sn; sn.save(sn.Experiment('dcn', author='A. Person'), 'there.omex')", cwd=tmp_path)
    save(Experiment("dcn", author="A. Person"), tmp_path / "here.omex")
    assert (tmp_path / "here.omex").read_bytes() == (tmp_path / "there.omex").read_bytes()
    assert b"A. Person" in zipfile.ZipFile(tmp_path / "here.omex").read("metadata.rdf")


def test_a_run_is_packed_with_its_results_unless_they_changed(cli, tmp_path):
    cli("run cn --duration 1 --points 11 -o out")
    assert cli("pack out -o run.omex")[0] == 0
    archive = zipfile.ZipFile("run.omex")
    listed = {each.get("location") for each in etree.fromstring(archive.read("manifest.xml"))}
    assert listed == {".", *archive.namelist()} - {"manifest.xml"}
    assert cli("simulate run.omex --points 11 -o again.csv")[0] == 0
    assert archive.read("results/trajectory.csv") == (tmp_path / "again.csv").read_bytes()
    (tmp_path / "out/trajectory.csv").write_text("time,H1\n")
    assert "has changed since the run" in cli("pack out -o run.omex")[2]


@pytest.mark.parametrize(
    "experiment",
    [Experiment("ccn", duration=12, activation="hill", title='"; x = 1 ```'), Experiment("dcn", duration=3e4)],
    ids=["ccn", "dcn"],
)
@pytest.mark.filterwarnings("ignore:This model does not say")
def test_antimony_converts_back_to_the_same_dynamics(tmp_path, experiment):
    save(experiment, tmp_path / "x.ant")
    settings = {"method": "ode", "duration": experiment.duration, "points": 5}
    back = simulate(foreign((tmp_path / "x.ant").read_text(encoding="utf-8")), **settings)
    assert final_weights(back) == pytest.approx(final_weights(simulate(experiment, **settings)), rel=1e-5)


@pytest.mark.slow
def test_verify_passes_a_sound_file_in_all_three_tools(cli):
    cli("generate cn --duration 1.5 -o m.omex")
    status, printed, _ = cli("verify m.omex --replicates 4")
    rows = [line.split() for line in printed.splitlines()]
    assert status == 0
    assert [[row[0], *row[2:]] for row in rows[3:6]] == [
        [tool, "all", "agree"] for tool in ("roadrunner", "tellurium", "COPASI")
    ]


@pytest.fixture
def _only_roadrunner(monkeypatch):
    monkeypatch.setattr(verification, "is_installed", lambda module: module == "roadrunner")


def without(sbml, name):
    root = etree.fromstring(sbml.encode())
    element = root.find(f".//*[@id='{name}']")
    element.getparent().remove(element)
    return etree.tostring(root, encoding="unicode")


@pytest.mark.usefixtures("_only_roadrunner")
def test_verify_catches_a_missing_clock(cli, tmp_path):
    (tmp_path / "m.xml").write_text(without(Experiment("cn", duration=2).to_sbml(), "tick_to_tick"), encoding="utf-8")
    status, printed, _ = cli("verify m.xml")
    assert (status, "LOST OR LATE" in printed, "DISAGREE" in printed) == (1, True, True)
    assert "COPASI not checked not checked not checked" in " ".join(printed.split())


@pytest.mark.usefixtures("_only_roadrunner")
@pytest.mark.filterwarnings("ignore:Boli on a channel")
def test_verify_catches_a_missing_watchdog():
    sbml = Experiment("cn", spikes=[0.3 + 2e-6 * np.arange(8)], bolus=2, duration=0.5).to_sbml()
    assert verify(sbml, replicates=4).checks[0].input_arrived is True
    assert verify(without(sbml, "watchdog_A1"), replicates=4).checks[0].input_arrived is False


@pytest.mark.usefixtures("_only_roadrunner")
def test_verify_catches_a_trigger_that_solvers_miss_and_an_invalid_file():
    missed = verify(foreign("species X = 1; X => ; X; at time == 0.3371: X = 5"), duration=1, replicates=0)
    assert (missed.ok, missed.checks[0].difference > 0.1) == (False, True)
    invalid = verify(without(Experiment("cn", duration=1).to_sbml(), "k_AB"))
    assert (invalid.ok, "k_AB" in invalid.errors[0]) == (False, True)
