"""Input without events: Poisson trains and delay chains, as reactions."""

import zipfile
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from helpers import ROOT, foreign, model_of, plain_roadrunner, schedule_in, weights
from scipy import stats

from sbmlneuron import Circuit, Coupling, Experiment, InputError, Task, analyse, probe, save, simulate, verify
from sbmlneuron.errors import NeuronWarning
from sbmlneuron.sbml.validate import validate
from sbmlneuron.share import verification
from sbmlneuron.workers import no_further_workers

MINE = {"model": ROOT / "docs/examples/mine.ant", "inputs": list("abc"), "weights": list("xyz"), "bolus": 10}


@pytest.fixture(autouse=True)
def _without_workers():
    with no_further_workers():
        yield


def drawn(model="cn", task="TC3", **options):
    return Experiment(model, task=task, encoding="reactions", **options)


def parts(sbml):
    """All that decides a run, in any order."""
    model = model_of(sbml)
    reactions = {each.id: each.changes for each in model.reactions}
    return (
        {name: float(f"{value:.12g}") for name, value in model.values.items()},
        reactions,
        {each.id for each in model.events},
    )


def through_copasi(sbml, level, **values):
    import basico

    model = basico.load_model_from_string(sbml)
    for name, value in values.items():
        basico.set_parameters(name, exact=True, initial_value=value, model=model)
    return basico.save_model_to_string(type="sbml", sbml_level=level[0], sbml_version=level[1], model=model)


@pytest.mark.parametrize("model", ["cn", "ccn"])
@pytest.mark.parametrize("task", ["FB2", "TC3", "mixed", "unbiased", Task("TC2", pairing=0.5)])
def test_the_file_is_valid_and_has_no_event_clock_or_number(model, task):
    sbml = drawn(model, task).to_sbml()
    assert validate(sbml) == []
    assert [word for word in ("<event", "<cn", 'id="tick', 'id="k_clock', 'id="bolus"') if word in sbml] == []
    assert "different experiment" in sbml


@pytest.mark.parametrize("engine", ["plain roadrunner", "copasi", "numba"])
def test_it_learns_tc3(engine):
    if engine == "plain roadrunner":
        learned = plain_roadrunner(drawn().to_sbml(), 100, weights(5), seed=1)[100:].mean(axis=0)
    else:
        metrics = simulate(drawn(), engine=engine, points=401).metrics()
        assert metrics.solved
        learned = metrics.weights
    assert learned[2] > learned[1] > learned[0] > 1.5 * max(learned[3:])


def test_unbiased_trains_do_not_pass_for_tc3(tmp_path):
    save(simulate(drawn(task="unbiased", m=5), engine="numba", points=401), tmp_path / "run.csv")
    assert analyse(tmp_path / "run.csv", task="TC3").solved is False


def test_boli_are_poisson_and_follow_after_an_erlang_delay():
    task = Task(frequencies=[0.2, 0.3, 0.5], correlated=[2, 1], pairing=0.5, delay=0.1)
    sbml = drawn("fd", task, bolus=7, parameters={"d": 0}).to_sbml()
    rows = plain_roadrunner(sbml, 4000, ["time", "delivered_1", "delivered_2", "delivered_3", "A1"], 1, 1_000_001)
    first, second, third = (rows[1:, 0][np.diff(rows[:, n]) > 0] for n in (1, 2, 3))
    assert rows[-1, 4] == 7 * rows[-1, 1]
    for times, frequency in ((first, 0.2), (second, 0.3), (third, 0.5)):
        assert stats.kstest(np.diff(times), stats.expon(scale=1 / frequency).cdf).pvalue > 1e-3
    lags = first[first > second[0]] - second[np.searchsorted(second, first[first > second[0]]) - 1]
    lags = lags[lags < 0.25]
    assert len(lags) / len(second) == pytest.approx(0.5, abs=0.05)
    assert (lags.mean(), lags.std()) == (pytest.approx(0.1, rel=0.05), pytest.approx(0.1 / 10**0.5, rel=0.15))


def test_a_wide_jitter_shortens_the_chain_and_a_narrow_one_is_warned_of():
    species = model_of(drawn(task=Task("TC2", delay=0.01, jitter=0.005)).to_sbml()).species
    assert sum(name.startswith("wait") for name in species) == 4
    with pytest.warns(NeuronWarning, match="jitter of 0.0015 s, not the 0.0002 s"):
        drawn(task=Task("TC2", jitter=0.0002))


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ({"task": None, "spikes": [[0.1], [0.2]]}, "a spike table"),
        ({"task": [Task("FB1"), Task("FB2", start=5)]}, "a switch of task"),
        ({"task": "associative"}, "the associative task"),
        ({"task": Task("TC2", delay=0)}, "a delay of zero"),
        ({"model": "dcn", "preset": "low-copy"}, "garbage collectors"),
        ({"model": "dcn", "decay": "first-order"}, "boli in µM"),
        ({"model": Experiment("dcn", preset="low-copy").to_sbml()}, "the event inject_collectors"),
        ({**MINE, "bolus": 2.5}, "a bolus of 2.5"),
        ({"bolus": 0}, "a bolus of 0"),
        ({**MINE, "model": foreign("$a => x; a; b => y; b; c => z; c; a = 0; b = 0; c = 0")}, "a boundary species"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_it_cannot_express_is_refused(options, reason):
    with pytest.raises(InputError, match=f"cannot express .*{reason}"):
        drawn(**options)


def test_it_has_no_list_of_boli_and_rate_equations_are_warned_of(tmp_path):
    for asking in (drawn().boli, lambda: save(drawn(), tmp_path / "boli.csv")):
        with pytest.raises(InputError, match="each run draws its own"):
            asking()
    with pytest.warns(NeuronWarning, match="Rate equations see no boli"):
        result = simulate(drawn(duration=10), method="ode", points=11)
    assert result.trajectory["delivered_4"].iloc[-1] == pytest.approx(20)


@pytest.mark.parametrize("trip", ["none", "antimony", (3, 1), (2, 4)], ids=str)
def test_a_new_input_replaces_it_cleanly(tmp_path, trip):
    file = drawn(task=Task("TC3", pairing=0.5), bolus=30).to_sbml()
    if trip == "antimony":
        save(Experiment(file), file := tmp_path / "m.ant")
    elif trip != "none":
        file = through_copasi(file, trip)
    for options in ({"encoding": "reactions"}, {"encoding": "compact", "duration": 3}):
        retrained = Experiment(file, task="FB1", **options).to_sbml()
        assert parts(retrained) == parts(Experiment("cn", task="FB1", m=5, bolus=30, **options).to_sbml())
        assert not [each for each in validate(retrained) if each.is_error]
        assert ("different experiment" in retrained) == (options["encoding"] == "reactions")


def test_a_file_keeps_the_encoding_where_it_can_and_takes_it_in_place_of_events():
    assert parts(Experiment(drawn().to_sbml(), task="FB1").to_sbml()) == parts(drawn(task="FB1", m=5).to_sbml())
    assert schedule_in(Experiment(drawn().to_sbml(), spikes=[[0.2], [0.7]]).to_sbml()).amount.tolist() == [50, 50]
    assert parts(drawn(Experiment("cn", spikes=[[0], [1], [2]], m=5).to_sbml()).to_sbml()) == parts(
        drawn(channels=3).to_sbml()
    )


def test_the_size_of_a_bolus_can_be_set_in_the_file():
    assert parts(Experiment(drawn().to_sbml(), bolus=20).to_sbml()) == parts(drawn(bolus=20).to_sbml())
    assert parts(Experiment(drawn().to_sbml(), bolus_fraction=0.4).to_sbml()) == parts(drawn(bolus=20).to_sbml())


def test_a_run_is_judged_by_the_frequencies_as_they_were_edited():
    edited = through_copasi(drawn(task="FB1").to_sbml(), (3, 1), frequency_1=2, frequency_4=6)
    assert model_of(edited).description.phases[0].frequencies == (2, 2, 2, 6, 2)
    metrics = simulate(edited, engine="numba", points=401).metrics()
    assert (metrics.solved, np.argmax(metrics.weights)) == (True, 3)
    settings = {"frequency_1": 4, "extra_frequency_3": 0.5, "k_delay": 1000, "k_paired": 250, "k_unpaired": 750}
    (phase,) = model_of(
        Experiment(drawn(task=Task("TC3", pairing=0.5)).to_sbml(), parameters=settings).to_sbml()
    ).description.phases
    assert (phase.frequencies, phase.delay, phase.pairing) == ((4, 2, 1, 2, 2), 0.01, 0.25)


def test_a_run_folder_repeats_and_its_trained_model_has_no_input(cli):
    cli("generate cn --task TC3 --encoding reactions --duration 4 -o m.xml")
    assert cli("run m.xml --duration 6 --points 101 -o out")[::2] == (
        0,
        "Wrote out: open out/report.html or out/learning.png\n",
    )
    assert "different experiment" in Path("out/report.html").read_text("utf-8")
    assert not Path("out/boli.csv").exists()
    cli("simulate out/experiment.toml -o again.csv")
    assert Path("again.csv").read_text() == Path("out/trajectory.csv").read_text()
    at_rest, plain = model_of("out/trained.xml"), model_of(Experiment("cn", task="TC3").to_sbml())
    assert {*at_rest.species, "tick"} == set(plain.species)
    assert (len(at_rest.reactions), at_rest.values["bolus"]) == (len(plain.reactions) - 1, 50)
    assert cli("pack out -o out.omex")[0] == 0
    assert b"deterministic" not in zipfile.ZipFile("out.omex").read("simulation.sedml")


def test_a_probe_takes_it_out_and_gives_boli_of_its_size():
    settings = {"channels": 4, "bolus": 40, "parameters": {"H1": 30, "H2": 60}}
    files = [each.to_sbml() for each in (drawn(**settings), Experiment("cn", task="TC3", duration=1, **settings))]
    ours, usual = (probe(each, delays=[], progress=False) for each in files)
    pd.testing.assert_frame_equal(ours.table, usual.table, rtol=1e-3)
    assert ours.recall > 1


def test_output_spikes_are_found_but_not_matched_to_patterns():
    options = {**MINE, "signal": "S", "task": "TC2", "duration": 20}
    metrics = simulate(drawn(**options), engine="numba").metrics()
    assert metrics.output_level == simulate(Experiment(**options), engine="numba").metrics().output_level
    assert metrics.output_rate > 0
    assert (metrics.patterns_answered, metrics.false_alarms) == (None, None)


def test_a_users_own_neuron_learns_from_it_and_keeps_its_own_source():
    text = MINE["model"].read_text().replace("end", "  basal: => c; 0.01\nend")
    experiment = drawn(**{**MINE, "model": foreign(text)}, task="FB1")
    result = simulate(experiment, engine="numba", points=401)
    assert (result.method, result.metrics().solved) == ("ssa", True)
    again = model_of(Experiment(experiment.to_sbml(), task="FB2", encoding="named", duration=2).to_sbml())
    assert [each.id for each in again.reactions if min(each.changes.values()) > 0] == ["basal"]


def test_each_neuron_of_a_circuit_has_its_own_encoding():
    neurons = {"a": drawn(channels=3, duration=2), "b": Experiment("cn", task="FB1", channels=2, duration=2)}
    sbml = Experiment(Circuit(neurons, [Coupling("a", "b", channel=1, rate=5)])).to_sbml()
    retrained = model_of(Experiment(sbml, task="FB1").to_sbml())
    ids = {each.id for each in retrained.reactions}
    assert not any("wait" in name for name in retrained.species)
    assert {"b_tick_to_tick", "a_E5_makes_b_I1"} <= ids
    assert retrained.description.members[0].phases[0].frequencies == (4, 2, 2)


def test_verify_counts_the_boli(monkeypatch):
    monkeypatch.setattr(verification, "is_installed", lambda module: module == "roadrunner")
    sbml = drawn("fd", channels=3, duration=6).to_sbml()
    check = verify(sbml, replicates=4).checks[0]
    assert (check.ok, check.input_arrived, check.stochastic_agrees) == (True, True, True)

    honest = verification.plain_run

    def losing_followers(tool, text, *settings):
        return honest(tool, text.replace("<ci> k_delay </ci>", "<cn> 0 </cn>"), *settings)

    monkeypatch.setattr(verification, "plain_run", losing_followers)
    assert verify(sbml, replicates=4).checks[0].input_arrived is False
