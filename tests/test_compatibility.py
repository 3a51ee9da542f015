"""What users have written or stored keeps working. Never regenerate public_api.txt or stored/ to make this pass."""

import dataclasses
import inspect
import json
import shutil
from pathlib import Path

import pandas as pd
import pytest

import sbmlneuron
from sbmlneuron.cli.parser import make_parser
from sbmlneuron.neurons import NEURONS
from sbmlneuron.studies.paper import STUDIES
from sbmlneuron.workers import no_further_workers

HERE = Path(__file__).parent


def arguments_of(name, function):
    yield name
    for position, each in enumerate(inspect.signature(function).parameters.values()):
        assert each.kind not in (each.VAR_KEYWORD, each.VAR_POSITIONAL), name
        if each.name != "self" and not each.name.startswith("_"):
            place = "keyword" if each.kind == each.KEYWORD_ONLY else f"position {position}"
            yield f"{name}({each.name}): {place}, {'required' if each.default is each.empty else repr(each.default)}"


def public_api():
    for name in sbmlneuron.__all__:
        value = getattr(sbmlneuron, name)
        if inspect.isfunction(value) or dataclasses.is_dataclass(value):
            yield from arguments_of(name, value)
        else:
            yield name
        for member, method in vars(value).items() if inspect.isclass(value) else ():
            if not member.startswith("_") and hasattr(method, "__get__"):
                yield from arguments_of(f"{name}.{member}", method) if callable(method) else [f"{name}.{member}"]
    for command, parser in make_parser()._subparsers._group_actions[0].choices.items():
        yield " ".join(["sbmlneuron", command, *(each.dest for each in parser._actions if not each.option_strings)])
        yield from (f"sbmlneuron {command} {flag}" for each in parser._actions for flag in each.option_strings)
    yield from (f"--set {model} {each.name}" for model in NEURONS for each in sbmlneuron.parameters(model))
    yield from (f"study {name}" for name in STUDIES)


def test_the_public_api_is_the_one_on_record():
    recorded, current = set((HERE / "public_api.txt").read_text().splitlines()), set(public_api())
    assert not recorded - current, "This breaks users' programs."
    assert not current - recorded, "If this is meant to be public for good, add it to public_api.txt."


@pytest.fixture
def stored(cli, tmp_path):
    """The files of format version 1, in the current folder."""
    shutil.copytree(HERE / "stored/v1", tmp_path, dirs_exist_ok=True)
    return json.loads(Path("run/metrics.json").read_text())


def test_a_stored_run_is_analysed_and_packed(cli, stored):
    found = json.loads(cli("analyse run/trajectory.csv --json")[1])
    assert (found["task"], found["weights"]) == ("TC2", pytest.approx(stored["weights"]))
    assert cli("pack run -o run.omex")[0] == 0


@pytest.mark.parametrize("name", ["run/experiment.toml", "run/model.xml", "compact.omex", "spikes.toml"])
def test_a_stored_experiment_gives_its_weights(stored, name):
    model = sbmlneuron.load_experiment(name) if name.endswith(".toml") else name
    result = sbmlneuron.simulate(model, method="ode", points=21)
    expected = pd.read_csv("run/trajectory.csv")[["H1", "H2", "H3"]].to_numpy()
    assert result.trajectory[["H1", "H2", "H3"]].to_numpy() == pytest.approx(expected, rel=1e-4, abs=1e-6)


def test_a_stored_sweep_resumes_without_running_anything(cli, stored):
    before = {name: Path("sweep", name).read_bytes() for name in ("runs.jsonl", "runs.csv")}
    with no_further_workers():
        assert cli("sweep cn --duration 1 --points 11 --vary m=1,2 --replicates 2 -o sweep")[0] == 0
    assert {name: Path("sweep", name).read_bytes() for name in before} == before


def test_a_stored_study_stays_on_the_scorecard(cli, stored, monkeypatch):
    monkeypatch.setitem(STUDIES, "cn-new", lambda lab: lab.drawn.append(lambda axes: None))
    before = pd.read_csv("reproduction/scorecard.csv")
    assert cli("reproduce cn-new -o reproduction")[0] == 0
    assert pd.read_csv("reproduction/scorecard.csv").iloc[:, : before.shape[1]].equals(before)


@pytest.fixture
def stored_v2(cli, tmp_path):
    """The files of format version 2, in the current folder."""
    shutil.copytree(HERE / "stored/v2", tmp_path, dirs_exist_ok=True)


@pytest.mark.parametrize(
    ("name", "folder"),
    [
        *((f"{each}/experiment.toml", each) for each in ("run", "frozen", "own", "circuit")),
        *((f"{each}/model.xml", each) for each in ("run", "own", "circuit")),
        ("freeze.toml", "frozen"),
    ],
)
def test_a_stored_file_with_roles_gives_its_weights(stored_v2, name, folder):
    model = sbmlneuron.load_experiment(name) if name.endswith(".toml") else name
    found = sbmlneuron.simulate(model, method="ode", points=21).metrics().to_dict()
    expected = json.loads(Path(folder, "metrics.json").read_text())
    assert found["names"] == expected["names"]
    assert found["weights"] == pytest.approx(expected["weights"], rel=1e-4)


def test_stored_folders_with_roles_are_analysed_packed_and_probed(cli, stored_v2):
    for folder in ("run", "own", "circuit"):
        expected = json.loads(Path(folder, "metrics.json").read_text())
        found = json.loads(cli(f"analyse {folder}/trajectory.csv --json")[1])
        assert found["weights"] == pytest.approx(expected["weights"])
    assert cli("pack run -o run.omex")[0] == 0
    assert len(sbmlneuron.probe("run", delays=[]).table) > 3
    fed = sbmlneuron.Experiment("cn", spikes="own/output.csv").boli()
    assert list(fed["time"]) == pytest.approx(list(pd.read_csv("own/output.csv")["time"]))


def test_a_stored_circuit_file_builds_the_stored_circuit(stored_v2):
    experiment = dataclasses.replace(sbmlneuron.load_experiment("two_layers.toml"), duration=1)
    found = sbmlneuron.simulate(experiment, method="ode", points=21).metrics().weights
    assert found == pytest.approx(json.loads(Path("circuit/metrics.json").read_text())["weights"], rel=1e-4)


def test_a_stored_sweep_of_a_model_file_resumes_without_running_anything(cli, stored_v2):
    before = Path("sweep/runs.jsonl").read_bytes()
    with no_further_workers():
        assert cli("sweep run/model.xml --vary k_H0=0.3,1 --replicates 2 --points 11 -o sweep")[0] == 0
    assert Path("sweep/runs.jsonl").read_bytes() == before
