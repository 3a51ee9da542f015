"""The rate equations in numba, roadrunner and bngsim, against their targets. Times are processor times.

Takes about half an hour, and fails if a target is missed. benchmark_stochastic.py has the stochastic engines.
"""

import argparse
import math
import statistics
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd
from measuring import job_for, print_table, timed_command, weight_error

from sbmlneuron import Experiment, save
from sbmlneuron.engines.job import Engine, Values
from sbmlneuron.engines.replicates import engine_class
from sbmlneuron.engines.tolerances import ABSOLUTE_TOLERANCE, RELATIVE_TOLERANCE, Tolerances

REFERENCE = Tolerances(1e-7, 1e-12)  # in numba, whose error is then below 10⁻⁸


class Work(NamedTuple):
    experiment: Experiment
    is_whole_command: bool
    target: float


WORK = {
    "d-CN, TC2, N = 30, 200,000 s, whole command": Work(Experiment("dcn", channels=30, duration=2e5), True, 10),
    "d-CN, TC2, N = 3, 10⁶ s, solver alone": Work(Experiment("dcn", duration=1e6), False, 5),
    "CN, TC3, 1000 s, solver alone": Work(Experiment("cn", task="TC3", duration=1000), False, 5),
}


class Lap(NamedTuple):
    seconds: float
    error: float


class Race:
    """One piece of work, for each solver. A tolerance is both relative and absolute, which suits CVODE best here."""

    def __init__(self, work: Work, folder: Path, bngsim: str | None) -> None:
        self.is_whole_command, self.folder, self.bngsim = work.is_whole_command, folder, bngsim
        for suffix in ("xml", "omex"):
            save(work.experiment, folder / f"model.{suffix}")
        description = job_for(folder / "model.xml", "ode").model.description
        self.job = job_for(folder / "model.xml", "ode", points=description.timing.points)
        self.weights = list(description.roles.weights)
        self.engines = {name: engine_class(name)(self.job) for name in ("numba", "roadrunner")}
        self.engines["roadrunner"]._start(1)  # loads the model
        self.reference = self._weights(engine_class("numba")(replace(self.job, tolerances=REFERENCE)))

    def _weights(self, engine: Engine) -> Values:
        return engine.run(1, lambda time: None).rows[:, [self.job.columns.index(name) for name in self.weights]]

    def solver(self, engine: str, tolerance: float | None = None) -> Lap:
        if engine == "roadrunner":
            self.engines[engine].job = replace(self.job, tolerances=tolerance and Tolerances(tolerance, tolerance))
        start = time.process_time()
        weights = self._weights(self.engines[engine])
        return Lap(time.process_time() - start, weight_error(weights, self.reference))

    def command(self, engine: str, tolerance: float | None = None) -> Lap:
        model, table = self._archive(tolerance) if tolerance else self.folder / "model.xml", self.folder / "out.csv"
        cost = timed_command(["simulate", model, "--engine", engine, "--method", "ode", "-o", table])
        weights = pd.read_csv(table, usecols=self.weights)[self.weights].to_numpy()
        return Lap(cost.seconds, weight_error(weights, self.reference))

    def _archive(self, tolerance: float) -> Path:
        """The command takes tolerances only from an archive."""
        path = self.folder / "loosened.omex"
        with zipfile.ZipFile(self.folder / "model.omex") as usual, zipfile.ZipFile(path, "w") as loosened:
            for name in usual.namelist():
                text = usual.read(name).decode()
                for old in (RELATIVE_TOLERANCE, ABSOLUTE_TOLERANCE) if name.endswith(".sedml") else ():
                    text = text.replace(f'value="{old}"', f'value="{tolerance}"')
                loosened.writestr(name, text)
        return path

    def peer(self, tolerance: float) -> Lap:
        """Its whole command writes no table."""
        output, times = self.folder / "bngsim.npz", self.job.times
        arguments = [self.folder / "model.xml", output, times[-1], len(times), tolerance, *self.weights]
        cost = timed_command(arguments, program=[self.bngsim, str(Path(__file__).with_name("bngsim_peer.py"))])
        with np.load(output) as found:
            seconds = cost.seconds if self.is_whole_command else float(found["seconds"])
            return Lap(seconds, weight_error(found["weights"], self.reference))

    def runners(self) -> dict[str, Callable[[], Lap]]:
        ours, error = self.command if self.is_whole_command else self.solver, self.solver("numba").error
        runners = {
            "numba": partial(ours, "numba"),
            "roadrunner": partial(ours, "roadrunner", tolerance_for(error, partial(self.solver, "roadrunner"))),
            "roadrunner, as shipped": partial(ours, "roadrunner"),
        }
        return runners | ({"bngsim": partial(self.peer, tolerance_for(error, self.peer))} if self.bngsim else {})


def tolerance_for(error: float, solve: Callable[[float], Lap]) -> float:
    """At which a solver makes that error, from the powers of ten on either side."""
    found: dict[int, float] = {}
    power = -6
    while power not in found and -13 < power < -1:
        found[power] = solve(10.0**power).error
        power += -1 if found[power] > error else 1
    if power not in found:
        raise SystemExit(f"No tolerance gives an error of {error:.0e}. By power of ten: {found}")
    last = list(found)[-1]
    return 10 ** (last + (power - last) * math.log(error / found[last]) / math.log(found[power] / found[last]))


def equal_error(work: Work, name: str, folder: Path, options: argparse.Namespace) -> Iterator[str]:
    """The solvers take turns, so that each ratio is of runs that met the same load."""
    runners = Race(work, folder, options.bngsim).runners()
    rounds = [{solver: run() for solver, run in runners.items()} for _ in range(options.rounds)]
    rows: list[list[object]] = [[name, "Seconds", "Error", "Times numba's"]]
    for solver in runners:
        seconds = statistics.median(laps[solver].seconds for laps in rounds)
        ratio = statistics.median(laps[solver].seconds / laps["numba"].seconds for laps in rounds)
        rows.append([solver, f"{seconds:.2f}", f"{rounds[0][solver].error:.0e}", f"{ratio:.1f}"])
        if solver == "roadrunner" and ratio < work.target:
            yield f"{name}: {ratio:.1f} times as fast as roadrunner, not {work.target}"
    print_table(rows)


def scaling(folder: Path, options: argparse.Namespace) -> Iterator[str]:
    """The boli grow with N too, so it is the time per bolus that should be linear."""
    rows: list[list[object]] = [["N", "Boli", "Solver (ms per bolus)", "Whole command (s)", "Peak memory (MB)"]]
    costs = []
    for channels in (30, 100, 300):
        experiment = Experiment("dcn", channels=channels, duration=4e4)
        save(experiment, model := folder / "model.xml")
        engine, laps, boli = engine_class("numba")(job_for(model, "ode", points=2)), [], len(experiment.boli())
        for _ in range(max(2, options.rounds)):  # the first may load the kernel
            start = time.process_time()
            engine.run(1, lambda time: None)
            laps.append((time.process_time() - start) / boli)
        whole = timed_command(["simulate", model, "--engine", "numba", "-o", folder / "out.csv"])
        costs.append({"time per bolus": min(laps), "memory": whole.megabytes})
        rows.append([channels, boli, f"{1000 * min(laps):.1f}", f"{whole.seconds:.1f}", f"{whole.megabytes:.0f}"])
    print_table(rows)
    for name, first in costs[0].items():
        if (growth := costs[-1][name] / first) > 10**1.2:
            yield f"{name} grows {growth:.0f}-fold for ten times the channels"


def compilation(folder: Path, options: argparse.Namespace) -> Iterator[str]:
    save(Experiment("cn", duration=1), model := folder / "model.xml")
    command = ["simulate", model, "--engine", "numba", "--method", "ode", "-o", folder / "out.csv"]
    caches = [{"NUMBA_CACHE_DIR": str(folder / f"cache-{each}")} for each in range(options.rounds)]
    laps = [timed_command(command, cache).seconds - timed_command(command, cache).seconds for cache in caches]
    print(f"The first compilation takes {(seconds := statistics.median(laps)):.1f} s.\n", flush=True)
    if seconds >= 10:
        yield f"the first compilation takes {seconds:.1f} s, not under 10"


def main() -> None:
    races = (partial(equal_error, work, name) for name, work in WORK.items())
    parts = dict(zip(("command", "dcn", "cn"), races, strict=True)) | {"scaling": scaling, "compilation": compilation}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=parts, default=list(parts))
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--bngsim", metavar="PYTHON", help="an interpreter that has bngsim (default: this one, if so)")
    options = parser.parse_args()
    python = options.bngsim or sys.executable
    if subprocess.run([python, "-c", "import bngsim"], capture_output=True).returncode == 0:
        options.bngsim = python
    elif options.bngsim:
        parser.error(f"{python} cannot import bngsim")
    else:
        print("bngsim is not installed, so it is left out.\n")
    with tempfile.TemporaryDirectory() as folder:
        missed = [miss for part in options.only for miss in parts[part](Path(folder), options)]
    if missed:
        raise SystemExit("Missed: " + "; ".join(missed))


if __name__ == "__main__":
    main()
