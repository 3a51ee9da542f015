"""Count how often each neuron solves each task at its defaults, and how often unbiased input passes for that task.

Needs the numba extra. Exits 1 if over 5% of the unbiased runs pass, or under 90% of the real ones.
"""

import argparse
import io
import sys
import tempfile
import warnings
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pandas as pd
from measuring import print_table

from sbmlneuron import Experiment, Metrics, NeuronWarning, analyse, simulate
from sbmlneuron.analysis.context import Context
from sbmlneuron.analysis.measuring import measure
from sbmlneuron.experiment import plan_of
from sbmlneuron.files import write_files

LEAST_SOLVED, MOST_PASSED = 0.9, 0.05
HEADER = ["Model", "Task", "m", "Mean weights", "Solved", "Undecided", "Unbiased: as spikes", "with model", "bare"]


@dataclass(frozen=True)
class Runs:
    """Simulates each run once, and keeps its weights in a folder."""

    folder: Path

    def weights(self, name: str, experiment: Experiment) -> pd.DataFrame:
        path = self.folder / f"{experiment.model}-{name}-{experiment.seed}.npz"
        if not path.exists():
            method = plan_of(experiment).description.usual_method
            result = simulate(experiment, engine="numba", method=method, force=True, progress=False)
            columns, packed = result.trajectory.filter(regex=r"^(time|H\d+|L)$"), io.BytesIO()
            np.savez_compressed(packed, **columns)
            write_files({path: packed.getvalue()})
        with np.load(path) as columns:
            return pd.DataFrame(dict(columns))

    def real(self, task: Experiment) -> Metrics:
        return judged(self.weights(str(task.task), task), task, task)

    def unbiased(self, task: Experiment) -> list[bool | None]:
        """The verdicts on unbiased input: as a spike table, and as a table of weights with and without a model."""
        unbiased, as_spikes, table = self.unbiased_run(task)
        # A spike table's run ends at a round time after its last bolus, so the two durations can differ.
        as_run, as_usual = (table[table["time"] <= each.resolved().duration] for each in (as_spikes, unbiased))
        verdicts = judged(as_run, as_spikes, task), judged(as_usual, unbiased, task), analyse(as_usual, task=task.task)
        return [each.solved for each in verdicts]

    def unbiased_run(self, task: Experiment) -> tuple[Experiment, Experiment, pd.DataFrame]:
        """One run serves all the tasks with the same N and m."""
        usual = task.resolved()
        unbiased = replace(task, task="unbiased", channels=usual.channels, m=usual.m)
        as_spikes = replace(unbiased, task=task.task, spikes=unbiased.boli())
        longest = replace(as_spikes, duration=max(usual.duration, as_spikes.resolved().duration))
        return unbiased, as_spikes, self.weights(f"unbiased-N{usual.channels}-m{usual.m}", longest)


def judged(table: pd.DataFrame, source: Experiment, task: Experiment) -> Metrics:
    """As `analyse(table, task=…, model=source.to_sbml())`, without writing and parsing the file each time."""
    plan = plan_of(source)
    return measure(table, Context(plan.description, plan_of(task).description.phases, plan.schedule))


def tasks_of(model: str) -> list[str]:
    """All those with a bias that fit the model's usual number of channels."""
    channels = Experiment(model).resolved().channels
    return [*(f"FB{k}" for k in range(1, channels)), *(f"TC{k}" for k in range(2, channels + 1)), "mixed"]


def rows_for(model: str, seeds: range, runs: Runs) -> Iterator[tuple[list[object], bool]]:
    """Each task's row, and whether it meets both limits."""
    for task in tasks_of(model):
        experiments = [Experiment(model, task=task, seed=seed) for seed in seeds]
        real = [runs.real(each) for each in experiments]
        solved, undecided = (sum(each.solved is outcome for each in real) for outcome in (True, None))
        passed = np.array([runs.unbiased(each) for each in experiments], dtype=bool).sum(axis=0)
        weights = " ".join(f"{weight:.1f}" for weight in np.mean([each.weights for each in real], axis=0))
        holds = solved >= LEAST_SOLVED * len(seeds) and passed.max() <= MOST_PASSED * len(seeds)
        yield [model, task, experiments[0].resolved().m, weights, solved, undecided, *passed], holds


def main() -> bool:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("models", nargs="*", default=["cn", "ccn", "dcn"])
    parser.add_argument("--seeds", type=int, default=100, help="use the seeds from 1 to this")
    parser.add_argument("--keep", type=Path, help="a folder to keep runs in and resume from; empty it if models change")
    asked = parser.parse_args()
    warnings.simplefilter("ignore", NeuronWarning)
    with tempfile.TemporaryDirectory() as scratch:
        runs = Runs(asked.keep or Path(scratch))
        runs.folder.mkdir(parents=True, exist_ok=True)
        rows = [row for model in asked.models for row in rows_for(model, range(1, asked.seeds + 1), runs)]
    print_table([HEADER, *(cells for cells, _ in rows)])
    if missed := [f"{cells[0]} {cells[1]}" for cells, holds in rows if not holds]:
        print(f"Outside the limits: {', '.join(missed)}.")
    return not missed


if __name__ == "__main__":
    sys.exit(not main())
