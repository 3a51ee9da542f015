import json
import shlex
import sys
from html import unescape
from pathlib import Path

import pandas as pd
import pytest
from helpers import in_child, snapshot

from sbmlneuron import errors


def test_run_writes_a_folder_that_repeats_itself(cli):
    status, printed, _ = cli(
        "run cn --task TC3 --duration 3 --points 31 --replicates 2 --set k_B0=90 --jitter 0.001 -o out"
    )
    stored = json.loads(Path("out/metrics.json").read_text())
    assert status == 0
    assert f"{stored['weights'][2]:.2f} ±" in printed
    trajectory = pd.read_csv("out/trajectory.csv")
    assert (len(trajectory), list(trajectory.columns[:3])) == (62, ["time", "replicate", "H1"])

    analysed = json.loads(cli("analyse out/trajectory.csv --json")[1])
    assert analysed == {name: value for name, value in stored.items() if name != "run"}
    assert cli("simulate out/model.xml --points 31 --replicates 2 -o same.csv")[0] == 0
    assert Path("same.csv").read_bytes() == Path("out/trajectory.csv").read_bytes()
    assert json.loads(cli("analyse same.csv --json")[1])["solved"] is None

    assert cli("run out/experiment.toml -o rerun")[0] == 0
    command = unescape(Path("out/report.html").read_text().split('id="command">')[1].split("</pre>")[0])
    assert cli("", *shlex.split(command)[1:])[0] == 0
    assert snapshot("out") == snapshot("rerun") == snapshot("again")


def test_a_run_on_a_spike_table_no_longer_needs_the_table(cli):
    Path("spikes.csv").write_text("time,channel,who\n0.1,1,x\n0.5,2,y\n")
    status, _, said = cli("run cn --spikes spikes.csv --points 11 -o out")
    assert (status, "2 boli from 0.1 s to 0.5 s (A1: 1, A2: 1); columns not used: who" in said) == (0, True)
    assert json.loads(Path("out/metrics.json").read_text())["solved"] is None
    Path("spikes.csv").unlink()
    assert cli("run out/experiment.toml -o again")[0] == 0
    assert snapshot("out") == snapshot("again")


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("run cn --set kAB=1", "Did you mean 'k_AB'"),
        ("run cn --set k_AB=-1", "k_AB must be zero or more"),
        ("run cn --set k_AB=nan", "k_AB must be a finite number"),
        ("run cn --set k_AB=fast", "k_AB must be a number"),
        ("run cn --set k_AB", "NAME=VALUE"),
        ("run cn --set H1=2.5", "H1 counts molecules"),
        ("run cn --set Omega=0", "Omega must be positive"),
        ("run cn -m 0", "m must be at least 1"),
        ("run cn --task TC6", "TC6 needs at least 6 channels"),
        ("run cn --decay collectors", "belongs to dcn"),
        ("run cn --preset low-copy", "Unknown CN preset"),
        ("run cn --spikes absent.csv", "absent.csv: there is no such file"),
        ("run cn --duration 0", "duration must be positive"),
        ("run cn --points 1", "points must be at least 2"),
        ("run cn --seed -1", "seed must be at least 0"),
        ("run cn --chanels 3", "Did you mean '--channels'"),
        ("run cnn", "Unknown model 'cnn'"),
        ("run absent.toml", "no such file"),
        ("run dcn --method ssa", "--force"),
        ("run cn --channels 1000000000", "beyond the limit of 2,000"),
        ("run cn -m 100000", "beyond the limit of 100"),
        ("run ccn --channels 2000 -m 100", "200,000 species"),
        ("run cn --duration 1e9", "boli, beyond the limit"),
        ("run cn --points 5000000 --replicates 100", "rows"),
        ("run dcn --set collector_period=1e-6", "doses pass the limit"),
        ("run cn --title \x07", "U+0007"),
        ("generate cn -o out/model.json", "the extension picks the format"),
        ("simulate absent.xml -o out/trajectory.csv", "no such file"),
        ("simulate out/model.xml -o out/trajectory.csv", "not SBML"),
        ("analyse out/model.xml", "no usable header"),
        ("verify out/model.xml", "not SBML"),
        ("pack out -o x.omex", "no such file"),
        ("sweep cn --vary kB0=1,2", "Did you mean 'k_B0'"),
        ("reproduce cn-dleay", "Did you mean 'cn-delay'"),
    ],
)
def test_a_mistake_exits_2_and_leaves_earlier_results(cli, command, message):
    Path("out").mkdir()
    Path("out/model.xml").write_text("earlier")
    writes = command.split()[0] in ("run", "sweep", "reproduce")
    status, printed, said = cli(command + " -o out" * writes)
    assert (status, printed) == (2, "")
    assert message in said
    assert said.count("\n") == 1
    assert snapshot("out") == {"model.xml": b"earlier"}


@pytest.mark.parametrize(
    ("flags", "install"), [("--engine copasi", "pip install copasi-basico"), ("--engine numba", "pip install numba")]
)
def test_a_missing_extra_gives_the_install_command(cli, monkeypatch, flags, install):
    monkeypatch.setattr(errors, "is_installed", lambda module: False)
    status, _, said = cli(f"run cn {flags} -o out")
    assert (status, install in said) == (2, True)


def test_parameters_are_listed_with_default_unit_and_meaning(cli):
    lines = [" ".join(line.split()) for line in cli("parameters cn")[1].splitlines()]
    assert "k_H0 0.3 1/s Leak of the weights" in lines


def test_a_parameter_that_has_no_effect_is_warned_of(cli):
    assert "warning: k_H0 has no effect" in cli("generate dcn --set k_H0=1 --duration 10 -o x.xml")[2]


def test_help_imports_nothing_heavy():
    printed = in_child("""
        import contextlib, sys
        from sbmlneuron.cli import main
        with contextlib.suppress(SystemExit):
            main(["run", "--help"])
        print(sorted({"numpy", "pandas", "libsbml", "roadrunner", "matplotlib"} & sys.modules.keys()))
    """)
    assert printed.endswith("[]\n")


def test_a_long_run_shows_progress(capsys, monkeypatch):
    from sbmlneuron import progress

    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    with progress.progress_bar("Simulating", 10, show=True) as bar:
        assert capsys.readouterr().err == ""
        bar.start_t -= 60
        bar.last_print_t -= 60
        bar.update(5)
    assert "Simulating  50%" in capsys.readouterr().err
