"""Count how often each neuron solves each task at its defaults, and how often unbiased input passes for that task.

Needs the numba extra, and about 45 minutes. Exits 1 if over 5% of unbiased runs pass, or under 90% of real ones.
"""

import argparse
import io
import sys
import warnings
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

import numpy as np
import pandas as pd
from measuring import print_table

from sbmlneuron import Experiment, Metrics, NeuronWarning, simulate
from sbmlneuron.analysis.context import Context
from sbmlneuron.analysis.measuring import measure
from sbmlneuron.arithmetic import ids_in
from sbmlneuron.experiment import plan_of
from sbmlneuron.files import write_files

LEAST_SOLVED, MOST_PASSED = 0.9, 0.05
# A default run is barely long enough for these, so it may stay undecided. With --longer it may not.
TOO_SHORT = {("ccn", "TC5"), ("ccn", "mixed"), ("dcn", "TC3")}
# Here "not solved" is the right verdict, so only the unbiased runs have a limit. See docs/models.md.
NOT_LEARNED = {("dcn", "mixed"), ("dcn", "associative")}
# The frequency detector cannot see timing, so to it these are controls too.
BLIND = {("fd", f"TC{k}") for k in range(2, 6)}
HEADER = ["Model", "Task", "Mean weights", "Solved", "Undecided", "Unsettled", "Unbiased runs that pass"]


@dataclass(frozen=True)
class Run:
    """One simulation, which can be judged as any task. With a folder, its weights are kept there."""

    experiment: Experiment
    name: str = ""
    folder: Path | None = None

    @cached_property
    def table(self) -> pd.DataFrame:
        if self.folder is None:
            return self._simulate()
        asked = self.experiment
        path = self.folder / f"{asked.model}-{asked.preset or 'usual'}-{self.name}-{asked.seed}.npz"
        if not path.exists():
            packed = io.BytesIO()
            np.savez_compressed(packed, **self._simulate().filter(self._judged_columns()))
            write_files({path: packed.getvalue()})
        with np.load(path) as columns:
            return pd.DataFrame(dict(columns))

    def judged_as(self, task: Experiment, *, bare: bool = False) -> Metrics:
        """As `analyse(table, task=…, model=…)`, or without the model, but with no file written and parsed."""
        plan, asked = plan_of(self.experiment), plan_of(task).description
        context = Context(phases=asked.phases) if bare else Context(plan.description, asked.phases, plan.schedule)
        return measure(self.table[self.table["time"] <= asked.duration], context)

    def passes_for(self, task: Experiment) -> bool:
        """Either with its model, or as a bare table."""
        ways = (False, True) if "H1" in self.table else (False,)
        return any(self.judged_as(task, bare=bare).solved for bare in ways)

    def _judged_columns(self) -> list[str]:
        described = plan_of(self.experiment).description
        signal = described.roles.signal or ""
        # A bare table is known for the d-CN's by its column L.
        needed = ids_in(signal) if signal == "L" or (signal and "associative" in self.name) else []
        return ["time", "replicate", *described.roles.weights, *needed]

    def _simulate(self) -> pd.DataFrame:
        method = plan_of(self.experiment).description.usual_method
        return simulate(self.experiment, engine="numba", method=method, force=True, progress=False).trajectory


def control_for(task: Experiment) -> Experiment:
    """The task's own neuron and settings, given unbiased boli as a spike table."""
    usual = task.resolved()
    boli = replace(task, task="unbiased", channels=usual.channels, duration=usual.duration).boli()
    return replace(task, channels=usual.channels, duration=usual.duration, spikes=boli)


@dataclass
class Tally:
    model: str
    task: str
    longer: int = 1
    real: list[Metrics] = field(default_factory=list)
    passed: int = 0  # unbiased runs

    def count(self, outcome: bool | None) -> int:
        return sum(each.solved is outcome for each in self.real)

    @property
    def holds(self) -> bool:
        key, seeds = (self.model, self.task), len(self.real)
        right = self.count(True) + (self.count(None) if key in TOO_SHORT and self.longer == 1 else 0)
        if key in BLIND:
            return max(self.passed, right) <= MOST_PASSED * seeds
        return self.passed <= MOST_PASSED * seeds and (key in NOT_LEARNED or right >= LEAST_SOLVED * seeds)

    def row(self) -> list[object]:
        weights = " ".join(f"{weight:.3g}" for weight in np.mean([each.weights for each in self.real], axis=0))
        unsettled = sum(each.settled is False for each in self.real)
        return [self.model, self.task, weights, self.count(True), self.count(None), unsettled, self.passed]


def tasks_of(model: str) -> list[str]:
    """All those with a bias that fit the model's usual number of channels."""
    described = plan_of(Experiment(model)).description
    channels = described.channels
    biased = [*(f"FB{k}" for k in range(1, channels)), *(f"TC{k}" for k in range(2, channels + 1))]
    return [*biased, "mixed", *["associative"] * bool(described.roles.signal)]


def tally(
    model: str, tasks: Sequence[str], seeds: range, preset: str | None, folder: Path | None, longer: int
) -> list[Tally]:
    tallies = [Tally(model, task, longer) for task in tasks]
    for seed in seeds:
        controls: dict[str, Run] = {}
        for each in tallies:
            task = Experiment(model, task=each.task, preset=preset, seed=seed)
            described = plan_of(task).description
            if longer > 1:
                task = replace(task, duration=longer * described.duration)
            name = f"unbiased-N{described.channels}-m{described.m}"  # serves all the tasks with this N and m
            if each.task == "associative":
                name = "unbiased-associative"
            if name not in controls:
                controls[name] = Run(control_for(task), name, folder)
            each.real.append(Run(task, each.task, folder).judged_as(task))
            each.passed += controls[name].passes_for(task)
    return tallies


def main() -> bool:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("models", nargs="*", default=["cn", "ccn", "dcn", "fd"])
    parser.add_argument("--preset")
    parser.add_argument("--tasks", nargs="+", help="only these")
    parser.add_argument("--seeds", type=int, default=100, help="how many")
    parser.add_argument("--first-seed", type=int, default=1, help="the criteria were tuned on seeds above 1000")
    parser.add_argument("--longer", type=int, default=1, metavar="TIMES", help="than the default duration")
    parser.add_argument("--keep", type=Path, help="a folder to keep runs in and resume from; empty it if models change")
    asked = parser.parse_args()
    if min(asked.seeds, asked.longer) < 1:
        parser.error("--seeds and --longer must be at least 1")
    if asked.keep:
        asked.keep /= f"longer-{asked.longer}"
        asked.keep.mkdir(parents=True, exist_ok=True)
    warnings.simplefilter("ignore", NeuronWarning)
    seeds = range(asked.first_seed, asked.first_seed + asked.seeds)
    tallies = []
    for model in asked.models:
        tallies += tally(model, asked.tasks or tasks_of(model), seeds, asked.preset, asked.keep, asked.longer)
    print_table([HEADER, *(each.row() for each in tallies)])
    if missed := [f"{each.model} {each.task}" for each in tallies if not each.holds]:
        print(f"Outside the limits: {', '.join(missed)}.")
    return not missed


if __name__ == "__main__":
    sys.exit(not main())
