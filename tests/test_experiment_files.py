import tomllib

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sbmlneuron import Experiment, InputError, NeuronWarning, Task, load_experiment, save

TEXT = """format_version = 1
title = "Relearning"

[model]
name = "cn"
channels = 3

[parameters]
k_H0 = 0.5

[[stimulus.phases]]
task = "TC2"

[[stimulus.phases]]
task = "FB1"
start = 1

[run]
duration = 2
seed = 9
"""

experiments = st.builds(
    Experiment,
    st.sampled_from(["cn", "ccn"]),
    task=st.sampled_from(
        [
            None,
            "FB2",
            "associative",
            "mixed",
            Task(frequencies=[1, 2.5]),
            ["TC3", Task("TC2", correlated=[3, 1], pairing=0.5, start=1)],
        ]
    ),
    duration=st.floats(1.5, 4),
    seed=st.integers(0, 2**62),
    preset=st.sampled_from([None, "as-printed"]),
    bolus_fraction=st.sampled_from([None, 0.6]),
    parameters=st.dictionaries(st.sampled_from(["k_AH", "k_B0", "H1", "H"]), st.integers(0, 500)),
    title=st.text("ab\"'\\\n<李", max_size=8),
)


@given(
    experiments
    | st.builds(
        Experiment,
        st.just("dcn"),
        preset=st.sampled_from([None, "low-copy"]),
        decay=st.sampled_from([None, "first-order"]),
        duration=st.just(500),
    )
)
def test_an_experiment_survives_its_file(tmp_path_factory, experiment):
    path = tmp_path_factory.mktemp("experiment") / "e.toml"
    save(experiment, path)
    assert load_experiment(path).to_sbml() == experiment.to_sbml()


def test_a_file_says_what_python_says(tmp_path):
    (tmp_path / "e.toml").write_text(TEXT, encoding="utf-16", newline="\r\n")
    same = Experiment(
        "cn",
        channels=3,
        task=["TC2", Task("FB1", start=1)],
        parameters={"k_H0": 0.5},
        duration=2,
        seed=9,
        title="Relearning",
    )
    assert load_experiment(tmp_path / "e.toml").to_sbml() == same.to_sbml()


def test_a_windows_code_page_is_read_with_a_warning(tmp_path):
    (tmp_path / "e.toml").write_text(TEXT.replace("Relearning", "Café"), encoding="cp1252")
    with pytest.warns(NeuronWarning, match="line 2 is not UTF-8"):
        assert load_experiment(tmp_path / "e.toml").title == "Café"


def test_flags_override_the_file(cli, tmp_path):
    (tmp_path / "e.toml").write_text(TEXT)
    assert cli("generate e.toml --seed 4 --set k_B0=7 --delay 0.01 -o full.toml")[0] == 0
    stored = tomllib.loads((tmp_path / "full.toml").read_text())
    assert (stored["run"]["seed"], stored["parameters"]["k_B0"], stored["parameters"]["k_H0"]) == (4, 7, 0.5)
    assert stored["stimulus"]["phases"][0]["delay"] == 0.01
    assert cli("generate full.toml --preset as-printed --task FB2 --bolus-fraction 2 -o other.toml")[0] == 0
    other = load_experiment(tmp_path / "other.toml")
    assert (other.parameters["k_IA"], other.parameters["k_B0"], other.bolus, len(other.task)) == (10, 7, 10, 1)


def test_paths_are_relative_to_the_file(cli, tmp_path):
    (tmp_path / "lab/data").mkdir(parents=True)
    (tmp_path / "lab/data/s.csv").write_text("t,neuron\n100,0\n700,1\n")
    (tmp_path / "lab/e.toml").write_text(
        'format_version = 1\n[model]\nname = "cn"\n'
        '[stimulus]\nspikes = "data/s.csv"\nfirst_channel = 0\ntime_unit = "ms"\n'
    )
    status, _, said = cli("generate lab/e.toml -o copy.toml")
    assert (status, "2 boli from 0.1 s to 0.7 s (A1: 1, A2: 1)" in said) == (0, True)
    assert load_experiment(tmp_path / "copy.toml").to_sbml() == load_experiment(tmp_path / "lab/e.toml").to_sbml()


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("duration", "duraton", "unknown key 'duraton' in \\[run\\]. Did you mean 'duration'"),
        ("[model]", "[modle]", "Did you mean 'model'"),
        ("start", "strat", "Did you mean 'start'"),
        ("k_H0", "kH0", "Did you mean 'k_H0'"),
        ("channels = 3", "seed = 3", "belongs under \\[run\\]"),
        ("format_version = 1", "format_version = 3\nnovelty = 1", "version 3, from a newer"),
        ("format_version = 1", "", "Put 'format_version = 2'"),
        ("channels = 3", 'channels = "3"', "whole number"),
        ("k_H0 = 0.5", "k_H0 = true", "must be a number"),
        ("k_H0 = 0.5", "k_H0 = 0,5", "not valid TOML.*line 9"),
        ('name = "cn"', "", "does not name its model"),
    ],
)
def test_mistakes_are_named(tmp_path, old, new, message):
    (tmp_path / "e.toml").write_text(TEXT.replace(old, new))
    with pytest.raises(InputError, match=f"e.toml.*{message}"):
        load_experiment(tmp_path / "e.toml")
