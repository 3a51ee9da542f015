"""Search for constants with which a neuron's weights change its answer. Needs the numba extra, and 'pip install cma'.

CMA-ES runs on the logarithms of the constants: over the rate equations first, and then stochastically where the neuron
allows. Each generation gets new seeds, all above 1000; check_selective.py reports on seeds below that.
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
        "k_AB": 1.2, "k_AH": 4.2, "k_AE": 2900, "k_B0": 290, "k_H0": 0.27, "k_minus": 4100, "k_minus_last": 1100,
        "H": 24, "receptors": 15, "bolus": 76,
    },
    "ccn": {
        "k_AH": 5, "k_AE": 1000, "k_AstarE": 1000, "k_AstarA": 200, "k_Astarh": 300, "k_hAstar": 100, "k_h": 2000,
        "k_leak": 2, "k_H0": 0.2, "k_B0": 290, "k_minus": 4100, "k_minus_last": 1100, "H": 30, "receptors": 4,
        "bolus": 76,
    },
    "dcn": {
        "bind_th": 0.1, "bind_tfsi": 0.1, "bind_tiwa": 1, "bind_te": 5, "k_B0": 2, "dose_H": 0.05, "dose_B": 12,
        "H": 2, "bolus": 10,
    },
}  # fmt: skip
WHOLE = {"H", "receptors", "bolus"}
REACH = math.log(30)  # each constant stays within this factor of its start
RECALL, CONTRAST, CHANCE, ANSWERED = 25, 2.0, 1.3, 0.8  # better than these earns nothing more
OTHER_TASKS = [("TC2", "FB1"), ("TC3", "FB2"), ("TC4", "FB4")]
FAILED = 100.0


def constants(model: str, position: np.ndarray) -> dict[str, float]:
    start = STARTS[model]
    values = {name: float(f"{start[name] * math.exp(step):.2g}") for name, step in zip(start, position, strict=True)}
    return {name: max(1, round(each)) if name in WHOLE and model != "dcn" else each for name, each in values.items()}


def shortfall(value: float | None, aim: float) -> float:
    return float(np.clip(math.log(aim / max(value or 0, 1e-9)), 0, 4))


def unsolved(metrics: Metrics, biased: int) -> float:
    """The verdict, and a slope towards it."""
    lowest, highest = min(metrics.weights[:biased]), max(metrics.weights[biased:])
    return (metrics.solved is not True) + shortfall(lowest / max(highest, 1e-9), CONTRAST)


def loss(base: Experiment, seeds: list[int], generation: int) -> float:
    def trained(task: str, seed: int, **options: object) -> tuple[Metrics, float | None]:
        result = simulate(replace(base, task=task, seed=seed, **options), progress=False)
        is_probed = options.get("channels") == 4
        return result.metrics(), probe(result, delays=[], pairs=4, progress=False).recall if is_probed else None

    total = 0.0
    for seed in seeds:
        metrics, recall = trained("TC2", seed, channels=4)
        # Without the last term, a neuron that answers nothing at all could have any recall.
        total += unsolved(metrics, 2) + shortfall(recall, RECALL) + shortfall(metrics.patterns_answered, ANSWERED) / 2
    total /= len(seeds)
    _, chance = trained("unbiased", seeds[0], channels=4, m=5 if base.model != "dcn" else 3)
    total += max(0, abs(math.log(max(chance or 0, 0.02))) - math.log(CHANCE)) / 2
    tasks = OTHER_TASKS[generation % len(OTHER_TASKS)] if base.model != "dcn" else ("FB1",)
    return total + sum(unsolved(trained(task, seeds[-1])[0], int(task[2:])) for task in tasks) / len(tasks)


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
    parser.add_argument("--ode", type=int, default=6, help="generations over the rate equations")
    parser.add_argument("--ssa", type=int, default=30, help="stochastic generations")
    asked = parser.parse_args()
    warnings.simplefilter("ignore", NeuronWarning)
    methods = ["ode"] * asked.ode + ["ssa"] * asked.ssa * (asked.model != "dcn")
    for number, (method, median, centre) in enumerate(search(asked.model, methods, asked.log), 1):
        print(f"{number} {method}: median loss {median:.2f}, centre {centre}", flush=True)
