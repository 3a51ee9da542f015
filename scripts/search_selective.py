"""Search for constants with which a neuron's weights change its answer. Needs the numba extra, and 'pip install cma'.

CMA-ES runs on the logarithms of the constants: over the rate equations first, and then stochastically where the neuron
allows. Each generation gets new seeds, all above 1000; check_recall.py reports on seeds below that.
"""

import argparse
import json
import math
import warnings
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import count
from pathlib import Path

import cma
import numpy as np

from sbmlneuron import Experiment, InputError, Metrics, NeuronWarning, SimulationError, probe, simulate

STARTS = {
    "cn": {
        "k_AB": 5, "k_AH": 3.8, "k_AE": 1600, "k_B0": 280, "k_H0": 0.2, "k_minus": 6000, "k_minus_last": 920,
        "H": 37, "receptors": 12, "bolus": 100,
    },
    "ccn": {
        "k_AH": 6, "k_AE": 1000, "k_AstarE": 1000, "k_AstarA": 200, "k_Astarh": 300, "k_hAstar": 100, "k_h": 2000,
        "k_leak": 2, "k_H0": 0.15, "k_B0": 260, "k_minus": 4500, "k_minus_last": 1100, "H": 30, "receptors": 4,
        "bolus": 90,
    },
    "dcn": {
        "bind_th": 0.04, "bind_tfsi": 0.00002, "k_B0": 0.7, "dose_H": 0.05, "H": 3, "polymer": 10, "E": 5, "bolus": 10,
    },
}  # fmt: skip
WHOLE = {"H", "receptors", "bolus"}
REACH = math.log(30)  # each constant stays within this factor of its start
RECALL, CONTRAST, RISE, CHANCE, ANSWERED = 20, 1.6, 1.15, 1.3, 0.7  # better than these earns nothing more
OTHER_TASKS = ["TC2", "FB1", "TC3", "FB4"]  # in turn, beside TC4, whose order is the hardest to learn
FAILED = 100.0


def constants(model: str, position: np.ndarray) -> dict[str, float]:
    start = STARTS[model]
    values = {name: float(f"{start[name] * math.exp(step):.2g}") for name, step in zip(start, position, strict=True)}
    return {name: max(1, round(each)) if name in WHOLE and model != "dcn" else each for name, each in values.items()}


def shortfall(value: float | None, aim: float) -> float:
    return float(np.clip(math.log(aim / max(value or 0, 1e-9)), 0, 4))


def unsolved(metrics: Metrics, task: str) -> float:
    """The verdict, and a slope towards it."""
    weights = np.maximum(metrics.weights, 1e-9)
    biased, rest = weights[: int(task[2:])], weights[int(task[2:]) :]
    disorder = 3 * shortfall(min(biased[1:] / biased[:-1]), RISE) if task.startswith("TC") else 0
    return (metrics.solved is not True) / 2 + shortfall(biased.min() / rest.max(), CONTRAST) + min(disorder, 1)


def loss(base: Experiment, seeds: list[int], generation: int) -> float:
    def trained(task: str, seed: int, **options: object) -> tuple[Metrics, float | None]:
        result = simulate(replace(base, task=task, seed=seed, **options), progress=False)
        is_probed = options.get("channels") == 4
        return result.metrics(), probe(result, delays=[], pairs=4, progress=False).recall if is_probed else None

    is_dna, learned, chance = base.model == "dcn", [], []
    for seed in seeds:
        metrics, recall = trained("TC2", seed, channels=4)
        # Without this, a neuron that answers nothing at all could have any recall.
        silence = shortfall(metrics.patterns_answered, ANSWERED) / 4
        learned.append(unsolved(metrics, "TC2") + shortfall(recall, RECALL) + silence)
    for seed in seeds[:2]:
        _, recall = trained("unbiased", seed, channels=4, m=3 if is_dna else 5)
        chance.append(max(0, abs(math.log(np.clip(recall or 0, 0.05, 20))) - math.log(CHANCE)))
    tasks = ["FB1"] if is_dna else ["TC4", OTHER_TASKS[generation % len(OTHER_TASKS)]]
    others = sum(unsolved(trained(task, seeds[-1])[0], task) for task in tasks)
    return float(np.mean(learned) + np.mean(chance) + others)


def safe_loss(base: Experiment, values: Mapping[str, float], seeds: list[int], generation: int) -> float:
    try:
        return loss(replace(base, parameters=values), seeds, generation)
    except (InputError, SimulationError):
        return FAILED


def search(model: str, methods: list[str], log: Path) -> Iterator[tuple[str, float, dict[str, float]]]:
    """One generation for each of `methods`. The losses are logged, so that a search that was stopped goes on."""
    known = dict(map(json.loads, log.read_text().splitlines())) if log.exists() else {}
    options = {"seed": 1, "popsize": 12, "bounds": [-REACH, REACH], "verbose": -9}
    strategy, fresh = cma.CMAEvolutionStrategy(np.zeros(len(STARTS[model])), 0.4, options), count(1001)
    for generation, method in enumerate(methods):
        seeds = [next(fresh) for _ in range(3 if method == "ssa" else 1)]
        base, positions, losses = Experiment(model, method=method, engine="numba"), strategy.ask(), []
        for values in (constants(model, each) for each in positions):
            if (key := json.dumps([values, method, seeds])) not in known:
                known[key] = safe_loss(base, values, seeds, generation)
                with log.open("a") as file:
                    print(json.dumps([key, known[key]]), file=file)
            losses.append(known[key])
        strategy.tell(positions, losses)
        yield method, float(np.median(losses)), constants(model, strategy.result.xfavorite)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("model", choices=STARTS)
    parser.add_argument("log", type=Path, help="a file for the losses")
    parser.add_argument("--ode", type=int, default=3, help="generations over the rate equations")
    parser.add_argument("--ssa", type=int, default=52, help="stochastic generations")
    asked = parser.parse_args()
    warnings.simplefilter("ignore", NeuronWarning)
    methods = ["ode"] * asked.ode + ["ssa"] * asked.ssa * (asked.model != "dcn")
    for number, (method, median, centre) in enumerate(search(asked.model, methods, asked.log), 1):
        print(f"{number} {method}: median loss {median:.2f}, centre {centre}", flush=True)
