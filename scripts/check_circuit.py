"""In how many seeds the second layer of docs/examples/two_layers.toml learns, with its coupling on and off."""

from dataclasses import replace
from pathlib import Path

from sbmlneuron import load_experiment, sweep

SEEDS = 40

if __name__ == "__main__":
    coupled = load_experiment(Path(__file__).parent.parent / "docs/examples/two_layers.toml")
    on = coupled.model.couplings[0].rate
    grid = {"k_first_to_second_1": [on, 0]}
    runs = sweep(replace(coupled, engine="numba", points=1001), grid, replicates=SEEDS).runs
    for rate, each in runs.groupby("k_first_to_second_1"):
        solved, ratio = (each["second_solved"] == 1).sum(), each["second_biased/rest"].median()
        print(
            f"Rate {rate:g}/s: solved in {solved} of {SEEDS} seeds; channel 1 has {ratio:.2f} times the others' weight"
        )
