"""The recall of each neuron and preset after training, beside its controls: the table in docs/training.md.

Needs the numba extra. Seeds 1 to 30 are apart from those on which search_selective.py tunes.
"""

import sys
import warnings
from dataclasses import replace

import numpy as np
from measuring import print_table

from sbmlneuron import Experiment, NeuronWarning, probe, simulate
from sbmlneuron.neurons import NEURONS

SEEDS = range(1, 31)
OTHER_TASKS = ("FB1", "FB2", "FB3", "FB4", "TC2", "TC3", "TC4")


def recall_of(model: object) -> float:
    return probe(model, delays=[], pairs=4, progress=False).recall or 0.0


def spread(values: list[float]) -> str:
    return f"{np.median(values):.3g} ({min(values):.3g} to {max(values):.3g})"


def row(base: Experiment) -> list[object]:
    trained, chance, separated, answered = [], [], [], []
    for seed in SEEDS:
        result = simulate(replace(base, seed=seed), progress=False)
        metrics = result.metrics()
        trained.append(recall_of(result))
        separated.append(metrics.separation is True)
        answered.append(metrics.patterns_answered)
        unbiased = replace(base, task="unbiased", m=base.resolved().m, seed=seed)
        chance.append(recall_of(simulate(unbiased, progress=False)))
    both = sum(apart and recall >= 3 for apart, recall in zip(separated, trained, strict=True))
    untrained = f"{recall_of(base):.3g}" if recall_of(base) else "no answer"
    share = f"{np.median(answered):.0%}"
    return [base.model, base.preset, spread(trained), sum(separated), both, share, spread(chance), untrained]


def solved(base: Experiment, task: str) -> int:
    runs = (simulate(replace(base, task=task, channels=None, seed=seed), progress=False) for seed in SEEDS)
    return sum(each.metrics().solved is True for each in runs)


if __name__ == "__main__":
    warnings.simplefilter("ignore", NeuronWarning)
    chosen = [
        Experiment(model, preset=preset, task="TC2", channels=4, engine="numba")
        for model in sys.argv[1:] or ("cn", "ccn", "dcn")
        for preset in ("default", "selective")
        if preset in NEURONS[model].presets
    ]
    heading = [
        "Model",
        "Preset",
        "Recall",
        "Separated",
        "Also recall ≥ 3",
        "Patterns answered",
        "Unbiased",
        "Untrained",
    ]
    print_table([heading, *map(row, chosen)])
    for base in (each for each in chosen if each.preset == "selective"):
        tasks = [task for task in OTHER_TASKS if int(task[2:]) < NEURONS[base.model].channels]
        print(f"{base.model}, selective, solves:", ", ".join(f"{task} {solved(base, task)}" for task in tasks))
