"""Do the numba engine's weights agree with roadrunner's at tight tolerances, over whole runs? Takes a few minutes."""

import argparse
import warnings
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np
from measuring import job_for, print_table, weight_error

from sbmlneuron import Experiment, NeuronWarning, parameters
from sbmlneuron.engines.job import Job
from sbmlneuron.engines.replicates import engine_class
from sbmlneuron.engines.tolerances import Tolerances

TARGET = 1e-4
RATES = ("k_", "bind_", "unbind_")
TIGHT = Tolerances(1e-10, 1e-14)
VARIANTS = {
    "d-CN, detailed semantics": Experiment("dcn", semantics="detailed", duration=2e5),
    "d-CN, out of fuel": Experiment("dcn", parameters={"fuel_SI": 3000, "fuel_WA": 300}, duration=3e5),
    "CN, m = 10": Experiment("cn", task="TC3", m=10, duration=30),
}


def jobs(seed: int, draws: int) -> Iterator[tuple[str, Job]]:
    for path in sorted(Path(__file__).parent.parent.glob("models/*.xml")):
        yield path.stem, job_for(path, "ode")
    for name, experiment in VARIANTS.items():
        yield name, job_for(replace(experiment, seed=seed).to_sbml(), "ode")
    random = np.random.default_rng(seed)
    for model in ("cn", "ccn", "dcn"):
        duration = Experiment(model).resolved().duration / 10
        rates = {each.name: each.value for each in parameters(model) if each.name.startswith(RATES)}
        for draw in range(draws):
            drawn = {name: value * 10 ** random.uniform(-1, 1) for name, value in rates.items()}
            experiment = Experiment(model, parameters=drawn, duration=duration, seed=seed + draw)
            yield f"{model}, random rates {draw + 1}", job_for(experiment.to_sbml(), "ode")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=100)
    parser.add_argument("--draws", type=int, default=3, help="of each neuron's rates, within a factor of ten")
    options = parser.parse_args()
    warnings.simplefilter("ignore", NeuronWarning)
    table: list[list[object]] = [["Model", "Error in the weights, over the largest", "Lowest amount, over the largest"]]
    failed = []
    for name, job in jobs(options.seed, options.draws):
        rows = engine_class("numba")(job).run(1, lambda time: None).rows
        reference = engine_class("roadrunner")(replace(job, tolerances=TIGHT)).run(1, lambda time: None).rows
        weights = [job.columns.index(each) for each in job.model.description.roles.weights]
        error, lowest = weight_error(rows[:, weights], reference[:, weights]), rows.min() / reference[:, weights].max()
        table.append([name, f"{error:.0e}", f"{lowest:.0e}"])
        failed += [name] * (not (error < TARGET and lowest > -TARGET))
    print_table(table)
    if failed:
        raise SystemExit(f"Beyond {TARGET:g}: {'; '.join(failed)}")


if __name__ == "__main__":
    main()
