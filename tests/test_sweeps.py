import json
import os
import signal
import subprocess
import sys
import threading
import time
from dataclasses import replace
from itertools import combinations
from pathlib import Path

import pandas as pd
import pytest
from helpers import SBMLNEURON, foreign, snapshot
from scipy import stats

from sbmlneuron import Experiment, InputError, NeuronWarning, Sweep, Task, load_experiment, save, simulate, sweep
from sbmlneuron.neurons import NEURONS, cn
from sbmlneuron.studies import executors, sweeping
from sbmlneuron.workers import no_further_workers

BASE = Experiment("cn", channels=3, duration=2, points=41, engine="numba")


def sweep_here(*arguments, **settings):
    with no_further_workers():
        return sweep(*arguments, progress=False, **settings)


def lines_in(path):
    return path.read_bytes().count(b"\n") if path.exists() else 0


def wait_for(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def test_the_table_is_what_single_runs_give():
    swept = sweep_here(BASE, {"task": ["FB1", "TC2"], "k_B0": [50, 100], "delay": [0.01]}, replicates=3)
    single = replace(BASE, task=Task("TC2", delay=0.01), parameters={"k_B0": 50})
    expected = [simulate(single, seed=seed).metrics().weights[1] for seed in (1, 2, 3)]
    row = swept.table.query("task == 'TC2' and k_B0 == 50 and metric == 'H2'").iloc[0]
    interval = stats.ttest_1samp(expected, 0).confidence_interval()
    assert [row["mean"], row["ci_low"], row["ci_high"], row["n"]] == pytest.approx([sum(expected) / 3, *interval, 3])
    solved = swept.table.query("metric == 'solved'").iloc[0]
    wilson = stats.binomtest(round(3 * solved["mean"]), 3).proportion_ci(method="wilson")
    assert [solved["ci_low"], solved["ci_high"]] == pytest.approx(wilson, abs=1e-6)


def test_numba_is_taken_where_it_pays_off_and_the_engine_is_recorded(monkeypatch):
    def engine(duration, runs=1):
        return sweep_here(replace(BASE, engine=None, duration=duration), {}, replicates=runs).table["engine"][0]

    monkeypatch.setattr(sweeping, "BOLI_WORTH_COMPILING_FOR", 60)
    assert (engine(1), engine(8)) == ("roadrunner", "numba")
    assert engine(1, runs=2) == "numba"  # few boli, but roadrunner would load each run
    monkeypatch.setattr(sweeping, "has_extra", lambda extra: False)
    assert engine(8) == "roadrunner"


@pytest.mark.parametrize(
    ("more", "method", "engine"),
    [
        ("", "ssa", "numba"),
        ("H -> ; H - I", "ode", "numba"),
        ("H => ; H * I / (H + I + 1)", "ssa", "roadrunner"),
        ("at H > 20: I = 0", "ode", "roadrunner"),
    ],
)
def test_a_model_file_goes_to_numba_only_if_it_can_run_there(monkeypatch, tmp_path, more, method, engine):
    monkeypatch.setattr(sweeping, "BOLI_WORTH_COMPILING_FOR", 1)
    (tmp_path / "m.xml").write_text(foreign(f"substanceOnly species I = 0, H = 0; I => H; k * I; k = 9; {more}"))
    experiment = Experiment(
        tmp_path / "m.xml", inputs=["I"], weights=["H"], spikes={1: [0.1, 0.9]}, bolus=30, duration=1
    )
    runs = sweep_here(replace(experiment, method=method), {"k": [5, 9]}, replicates=1).runs
    assert (list(runs["engine"]), list(runs["error"])) == ([engine] * 2, [""] * 2)


def test_a_failed_point_is_recorded_and_spoils_no_other(cli):
    status, printed, said = cli("sweep cn --duration 1 --points 11 --vary task=FB1,=TC9 --replicates 2 -o out")
    table = pd.read_csv("out/table.csv")
    assert (status, "2 of 4 runs failed" in said, "FB1" in printed) == (1, True, True)
    assert table.groupby("task")["failed"].max().to_dict() == {"'=TC9": 2, "FB1": 0}
    assert "Unknown task" in table["error"].iloc[-1]
    assert Path("out/sweep.png").read_bytes().startswith(b"\x89PNG")


def test_a_crashing_run_takes_no_other_with_it():
    def crash(result):
        if result.seed == 2:
            os._exit(1)
        return {"mine": result.seed}

    with pytest.warns(NeuronWarning, match="1 of 3 runs failed.*crashed"):
        runs = sweep(
            replace(BASE, engine="roadrunner"), {}, replicates=3, measure=crash, workers=1, progress=False
        ).runs
    assert runs["mine"].fillna(0).to_list() == [1, 0, 3]


def test_saved_runs_are_reused_only_for_the_same_experiment(tmp_path):
    first = sweep_here(BASE, {"m": [1]}, replicates=2, folder=tmp_path)
    sweep_here(BASE, {"m": [1, 2]}, replicates=2, folder=tmp_path)
    assert lines_in(tmp_path / "runs.jsonl") == 1 + 4
    other = sweep_here(replace(BASE, bolus=30), {"m": [1]}, replicates=2, folder=tmp_path)
    assert other.runs["H1"].sum() < first.runs["H1"].sum()
    (tmp_path / "runs.jsonl").write_text('{"format_version": 2}\n')
    with pytest.raises(InputError, match="from a newer"):
        sweep_here(BASE, {"m": [1]}, folder=tmp_path)


class Scaled:
    def __init__(self, factor):
        self.factor = factor

    def measure(self, result):
        return {"mine": self.factor}


def with_keyword_default(factor):
    def measure(result, *, scale=factor):
        return {"mine": scale}

    return measure


def with_global(factor):
    namespace = {"FACTOR": factor}
    exec("def helper(): return FACTOR\ndef measure(result): return {'mine': helper()}", namespace)
    return namespace["measure"]


@pytest.mark.parametrize("make", [lambda factor: Scaled(factor).measure, with_keyword_default, with_global])
def test_a_measure_that_has_changed_is_run_again_and_the_same_one_is_not(make, tmp_path):
    for factor, saved in ((2, 1), (3, 2), (2, 2)):
        swept = sweep_here(BASE, {}, replicates=1, measure=make(factor), folder=tmp_path)
        assert (swept.runs["mine"][0], lines_in(tmp_path / "runs.jsonl") - 1) == (factor, saved)


def test_a_network_that_has_changed_is_run_again(tmp_path, monkeypatch):
    def without_learning(design):
        network = cn.build(design)
        return replace(network, reactions=[each for each in network.reactions if each.rate != "k_EH"])

    learned = sweep_here(BASE, {"m": [1]}, replicates=1, folder=tmp_path).runs["H1"][0]
    monkeypatch.setitem(NEURONS, "cn", replace(cn.NEURON, build=without_learning))
    assert learned > 5 * sweep_here(BASE, {"m": [1]}, replicates=1, folder=tmp_path).runs["H1"][0]


def test_a_file_that_has_changed_is_run_again(tmp_path):
    found = []
    for bolus in (50, 10):
        save(replace(BASE, m=1, bolus=bolus), tmp_path / "mine.xml")
        swept = sweep_here(
            Experiment(tmp_path / "mine.xml", points=41, method="ode"), {}, replicates=1, folder=tmp_path
        )
        found.append(swept.runs["H1"][0])
    assert found[0] > 2 * found[1]


def test_a_preset_varies_on_a_saved_experiment_as_it_does_on_the_neuron(tmp_path):
    save(BASE, tmp_path / "saved.toml")
    saved, direct = (
        sweep_here(each, {"preset": ["default", "associative"]}, replicates=1).runs["H1"].tolist()
        for each in (load_experiment(tmp_path / "saved.toml"), BASE)
    )
    assert saved == direct
    assert saved[0] != saved[1]


def test_checked_parameters_cannot_be_changed_afterwards():
    given = {"k_B0": 50}
    experiment = replace(BASE, parameters=given)
    given["k_B0"] = -1
    with pytest.raises(TypeError):
        experiment.parameters["k_B0"] = -1
    assert experiment.parameters == {"k_B0": 50}


@pytest.mark.slow
def test_after_a_kill_the_same_command_ends_with_the_same_table(cli, tmp_path):
    command = "sweep cn --duration 20 --points 101 --engine numba --vary m=1,2,3 --replicates 6 --workers 1 -o"
    journal = tmp_path / "killed/runs.jsonl"
    with subprocess.Popen(
        [*SBMLNEURON, *command.split(), "killed"], stderr=subprocess.DEVNULL, start_new_session=True
    ) as process:
        wait_for(lambda: lines_in(journal) > 3)
        os.killpg(process.pid, signal.SIGKILL)
    done = journal.read_bytes()
    assert list(snapshot("killed")) == ["runs.jsonl"]
    journal.write_bytes(done + b'{"key": "torn')
    with no_further_workers():
        assert cli(command, "killed")[0] == cli(command, "whole")[0] == 0
    assert journal.read_bytes().startswith(done)
    assert lines_in(journal) == 1 + 18 + 1
    assert all(snapshot("killed")[name] == snapshot("whole")[name] for name in ("table.csv", "runs.csv"))


@pytest.mark.filterwarnings("ignore:The Dask scheduler")
@pytest.mark.slow
def test_dask_gives_the_same_results_though_a_worker_dies(tmp_path):
    """The workers run in folders of their own, and the spike file is gone before they start."""
    (tmp_path / "s.csv").write_text(Experiment("cn", duration=10).boli().to_csv())
    experiment = Experiment("cn", spikes=tmp_path / "s.csv", points=41, engine="numba")
    (tmp_path / "s.csv").unlink()
    grid, journal, processes = {"m": [1, 2, 3, 4]}, tmp_path / "out/runs.jsonl", []

    def start(name, *arguments):
        (folder := tmp_path / f"{name}{len(processes)}").mkdir()
        command = [
            sys.executable,
            "-m",
            f"distributed.cli.dask_{name}",
            *map(str, arguments),
            "--host",
            "127.0.0.1",
            "--no-dashboard",
            "--dashboard-address",
            "127.0.0.1:0",
        ]
        processes.append(subprocess.Popen(command, cwd=folder, stderr=subprocess.DEVNULL))

    try:
        contact = tmp_path / "scheduler.json"
        start("scheduler", "--port", 0, "--scheduler-file", contact)
        wait_for(lambda: contact.exists() and contact.read_text().endswith("}"))
        address = json.loads(contact.read_text())["address"]
        start("worker", address, "--nthreads", 1, "--no-nanny")
        at_death = []

        def replace_the_only_worker():
            wait_for(lambda: lines_in(journal) > 3)
            processes[1].kill()
            at_death.append(lines_in(journal))
            start("worker", address, "--nthreads", 2, "--no-nanny")

        killer = threading.Thread(target=replace_the_only_worker)
        killer.start()
        remote = sweep(experiment, grid, folder=tmp_path / "out", scheduler=address, progress=False)
        killer.join()
    finally:
        for process in processes:
            process.kill()
            process.wait()
    assert at_death[0] < 20
    pd.testing.assert_frame_equal(remote.table, sweep_here(experiment, grid).table)


@pytest.mark.parametrize(
    "values", [[1, 2, 1000, 1001], list(range(1, 40)), [f"a rather long label, {n}" for n in range(7)]], ids=len
)
def test_no_labels_of_a_sweep_figure_overlap(values):
    channels = {f"{kind}H{n}": n for kind in ("", "share_") for n in range(1, 31)}
    notes = {"engine": "none", "error": "", "warnings": "", "variance_to_mean": 2}
    runs = pd.DataFrame([{"x": value, "seed": seed, **notes, **channels} for value in values for seed in (1, 2)])
    figure = Sweep(("x",), runs).plot()
    figure.draw_without_rendering()
    assert [axes.get_ylabel() for axes in figure.axes] == ["variance / mean", "mean weight"]
    for axes in figure.axes:
        upright = [label for label in axes.get_xticklabels() if not label.get_rotation()]
        parts = [*upright, axes.xaxis.label, axes.patch, *filter(None, [axes.get_legend()]), axes._left_title]
        boxes = [part.get_window_extent() for part in parts]
        assert not [pair for pair in combinations(boxes, 2) if pair[0].overlaps(pair[1])]


def drawn(result):
    lines = [line for axes in result.plot().axes for line in axes.lines]
    return {"points": sum(len(line.get_xdata()) for line in lines), "sum": sum(sum(line.get_ydata()) for line in lines)}


def test_a_measure_may_plot_its_result():
    """A sweep leaves the close-up out until it is asked for."""
    row = sweep_here(BASE, {"task": ["TC2"]}, replicates=1, measure=drawn).runs.iloc[0]
    assert dict(row[["points", "sum"]]) == drawn(simulate(replace(BASE, task="TC2"), seed=int(row["seed"])))


def test_neither_a_chore_nor_the_next_run_is_lost_with_a_worker():
    here, done = os.getpid(), []
    with executors.keeping_workers():
        executors.as_a_chore(os.getpid, done.append)
        with executors._pool(1):
            pass
        executors.as_a_chore(os.getpid, done.append)
        executors.finish_chores()
        executors.as_a_chore(lambda: here if os.getpid() == here else os._exit(1), done.append)
        executors.finish_chores()
        swept = sweep(replace(BASE, engine="roadrunner", duration=0.1), {"m": [1]}, replicates=1, progress=False)
    assert [each == here for each in done] == [True, False, True]
    assert list(swept.runs["error"]) == [""]
