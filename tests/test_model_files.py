"""A model file can be changed, retrained and shared as a built-in neuron can."""

import json
import re
import shutil
from pathlib import Path

import pytest
from helpers import ROOT, in_child, model_of, plain_roadrunner, schedule_in

from sbmlneuron import Experiment, parameters, save, simulate
from sbmlneuron.sbml.validate import validate

SHORT = {"channels": 3, "duration": 2}
THROUGH_COPASI = """
    import sys, basico
    basico.load_model(sys.argv[1])
    basico.set_parameters(name="k_B0", exact=True, initial_value=40)
    basico.add_reaction("extra", "H3 -> ") if sys.argv[2] == "more" else None
    basico.save_model("edited.cps")
    basico.save_model("edited.xml", type="sbml", sbml_level=int(sys.argv[3]), sbml_version=int(sys.argv[4]))
"""


def ode(experiment):
    return simulate(experiment, method="ode", points=201)


def learned(folder):
    return json.loads(Path(folder, "metrics.json").read_text())["weights"]


@pytest.mark.parametrize("suffix", [".xml", ".omex", ".ant"])
@pytest.mark.parametrize(
    ("model", "options"),
    [("cn", SHORT), ("ccn", {**SHORT, "activation": "hill"}), ("dcn", {"duration": 2e4}), ("fd", SHORT)],
)
def test_a_file_keeps_its_roles_and_input_and_takes_a_new_task(tmp_path, model, options, suffix):
    first, path = Experiment(model, task="FB2", seed=3, **options), tmp_path / f"model{suffix}"
    save(first, path)
    assert model_of(path).description.roles == model_of(first.to_sbml()).description.roles
    assert Experiment(path).boli().to_numpy() == pytest.approx(first.boli().to_numpy())
    retrained, built_in = Experiment(path, task="FB1", seed=5), Experiment(model, task="FB1", seed=5, **options)
    assert ode(retrained).metrics().weights == pytest.approx(ode(built_in).metrics().weights, rel=1e-5)
    assert not [each for each in validate(retrained.to_sbml()) if each.is_error]


@pytest.mark.parametrize(("edited", "level"), [("edited.xml", (3, 1)), ("edited.xml", (2, 4)), ("edited.cps", (3, 1))])
def test_an_edit_in_copasi_is_retrained(cli, edited, level):
    cli("generate cn --task TC3 --duration 3 -o model.xml")
    in_child(THROUGH_COPASI, "model.xml", "", *level, cwd=".")
    settings = "--task FB1 --seed 5 --duration 3 --method ode --points 301 --set k_H0=0.1"
    assert cli(f"run {edited} {settings} -o out")[0] == 0
    cli(f"run cn -m 5 --set k_B0=40 {settings} -o same")
    assert learned("out") == pytest.approx(learned("same"), rel=1e-5)


def test_a_version_1_file_has_roles_after_copasi_rewrote_it(tmp_path):
    shutil.copy(ROOT / "tests/stored/v1/run/model.xml", tmp_path)
    in_child(THROUGH_COPASI, "model.xml", "more", 3, 1, cwd=tmp_path)
    old, rewritten = (model_of(tmp_path / name).description for name in ("model.xml", "edited.xml"))
    assert rewritten.roles == old.roles == model_of(Experiment("cn", channels=3).to_sbml()).description.roles
    retrained = model_of(Experiment(tmp_path / "edited.xml", task="FB1").to_sbml())
    assert len(retrained.reactions) == len(model_of(tmp_path / "model.xml").reactions) + 1


def test_a_new_input_replaces_the_old_and_nothing_else():
    theirs = "<p>Checked by Ada &amp; co.</p></body>"
    text = Experiment("cn", task="TC2", **SHORT).to_sbml().replace("</body>", theirs, 1)
    retrained = Experiment(text, spikes=[[0, 0.5], [0.2], [0.7]]).to_sbml()
    assert retrained.count("Checked by Ada &amp; co.") == 1
    assert "TC2" not in retrained
    assert schedule_in(retrained).time.tolist() == [0, 0.2, 0.5, 0.7]
    again = Experiment(retrained, task="FB1", duration=2).to_sbml()
    assert model_of(again).values["I1"] == 0  # the bolus at t = 0 has gone too


def test_a_run_folder_repeats_after_it_has_moved(cli):
    cli("generate cn --channels 3 --duration 2 -o model.xml")
    assert cli("run model.xml --task FB1 --seed 4 --set k_H0=0.1 --points 101 -o out")[0] == 0
    Path("model.xml").unlink()
    shutil.move("out", "moved")
    for number, model in enumerate(["moved/experiment.toml", "moved"]):
        assert cli(f"run {model} -o again{number}")[0] == 0
        assert Path(f"again{number}/trajectory.csv").read_text() == Path("moved/trajectory.csv").read_text()
    assert cli("pack moved -o moved.omex")[0] == 0
    assert "replace your input" in cli("run moved -o moved")[2]


def test_the_other_commands_take_a_file(cli):
    cli("generate cn --channels 3 --duration 1 --set k_B0=40 -o model.ant")
    assert re.search(r"k_B0 +40 ", cli("parameters model.ant")[1])
    assert {each.name for each in parameters("model.ant")} >= {"bolus", "k_H0"}
    assert cli("sweep model.ant --method ode --vary k_H0=0.1,5 --replicates 1 --workers 1 -o swept")[0] == 0
    slow, fast = (json.loads(line)["values"]["H1"] for line in Path("swept/runs.jsonl").read_text().splitlines()[1:])
    assert slow > fast > 0
    assert cli("simulate model.ant --set H1=500 --points 3 -o run.csv")[0] == 0
    assert Path("run.csv").read_text().splitlines()[1].split(",")[1] == "500"


@pytest.mark.parametrize("option", ["--channels 4", "-m 2", "--preset as-printed"])
def test_options_of_a_generator_are_refused_for_a_file(cli, option):
    cli("generate cn --duration 1 -o model.xml")
    status, _, error = cli(f"run model.xml {option} -o out")
    assert (status, f"{option.split()[0]} needs a built-in neuron" in error) == (2, True)


MINE = ROOT / "docs/examples/mine.ant"
ROLES = "--inputs a,b,c --weights x,y,z"


def test_a_neuron_with_other_ids_learns_and_runs_without_us(cli):
    status, printed, _ = cli(f"run {MINE} {ROLES} --state S --signal S --task FB1 --bolus 10 --points 2001 -o out")
    assert status == 0
    assert re.search(r"Solved FB1 +yes", printed)
    sbml = Path("out/model.xml").read_text("utf-8")
    ours = simulate("out", method="ode").trajectory[["x", "y", "z"]].to_numpy()
    assert plain_roadrunner(sbml, 100, ["x", "y", "z"], points=2001) == pytest.approx(ours, rel=1e-3, abs=1e-3)
    assert json.loads(cli("analyse out --json")[1])["names"] == ["x", "y", "z"]
    assert not re.search(r"Solved FB1 +yes", cli("run out --weights y,x,z -o swapped")[1])


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--task FB1", "--inputs"),
        ("--inputs a,b,c --weights x,y --task FB1", "3 inputs and 2 weights"),
        ("--inputs a,b,a --weights x,y,z --task FB1", "'a' twice"),
        (f"{ROLES} --state s --task FB1 --bolus 1", "Did you mean 'S'"),
        (f"{ROLES} --task FB1", "--bolus"),
        (f"{ROLES} --task FB1 --bolus 1 --set k_lern=1", "k_learn"),
        (f"{ROLES} --task FB1 --bolus 1 --freeze", "--plasticity"),
    ],
)
def test_bad_roles_get_a_sentence(cli, options, message):
    status, _, error = cli(f"run {MINE} {options} -o out")
    assert status == 2
    assert message in error
    assert not Path("out").exists()


def test_the_frequency_detector_settles_at_bolus_times_frequency_over_decay():
    experiment = Experiment("fd", task="FB1", channels=2, duration=2000, parameters={"d": 1})
    assert simulate(experiment, method="ode", points=20001).metrics().weights == pytest.approx([200, 100], rel=0.07)


def test_any_trajectory_is_plotted(cli):
    cli(f"simulate {MINE} --set a=10 --duration 1 --points 11 -o run.csv")
    assert cli("plot run.csv --species x,S -o run.png")[0] == 0
    assert Path("run.png").read_bytes().startswith(b"\x89PNG")
    assert "no species 'w'" in cli("plot run.csv --species w -o run.png")[2]
    result = simulate(MINE, parameters={"a": 10}, duration=1)
    (line,) = result.plot(species="x").axes[0].lines
    assert list(line.get_ydata()) == list(result.trajectory["x"])


def test_parameters_cannot_be_changed_after_they_were_checked():
    given = {"k_B0": 40}
    experiment = Experiment("cn", parameters=given, duration=1)
    given["k_B0"] = -1
    with pytest.raises(TypeError):
        experiment.parameters["k_B0"] = -1
    assert experiment.parameters == {"k_B0": 40}


def test_no_code_names_a_neuron_outside_its_own_places():
    allowed = ("neurons/", "dsd/", "share/dna_formats.py", "studies/paper/", "migration.py")
    for path in (ROOT / "sbmlneuron").rglob("*.py"):
        code = re.sub(r'"""[\s\S]*?"""', "", path.read_text("utf-8"))
        if not path.relative_to(ROOT / "sbmlneuron").as_posix().startswith(allowed):
            assert not re.search(r"""(==|!=|in \(|\[)\s*["'](ccn|dcn)["']|f["']H\{""", code), path
