"""Write the catalogue in models/, with its index. Needs the numba extra."""

import hashlib
import warnings
from pathlib import Path

from sbmlneuron import Experiment, NeuronWarning, simulate
from sbmlneuron.files import write_files

FOLDER = Path(__file__).parent.parent / "models"
REPLICATES = 20
CATALOGUE = {
    "cn_FB2.xml": Experiment("cn", task="FB2"),
    "cn_TC3.xml": Experiment("cn", task="TC3"),
    "cn_TC3_reactions.xml": Experiment("cn", task="TC3", encoding="reactions"),
    "cn_associative.xml": Experiment("cn", task="associative"),
    "ccn_FB2.xml": Experiment("ccn", task="FB2"),
    "ccn_TC3.xml": Experiment("ccn", task="TC3"),
    "ccn_TC3_hill.xml": Experiment("ccn", task="TC3", activation="hill"),
    "ccn_associative.xml": Experiment("ccn", task="associative"),
    "dcn_FB1.xml": Experiment("dcn", task="FB1"),
    "dcn_TC2.xml": Experiment("dcn", task="TC2"),
    "dcn_TC2_first_order.xml": Experiment("dcn", task="TC2", decay="first-order"),
    "dcn_TC2_low_copy.xml": Experiment("dcn", task="TC2", preset="low-copy"),
}
INTRODUCTION = f"""# Ready-made models

Each file is a whole experiment, input included. Open it in COPASI or tellurium, run a time course, and average the
weights `H1`, `H2`, … over the time given. Nothing needs installing;
[Other simulators](../docs/simulators.md) has the settings that matter.

Rate equations give the weights below, to within 1% of the largest. A stochastic run gives other numbers each
time: the table has the mean ± standard deviation of {REPLICATES} runs.
`cn_TC3_reactions.xml` has no events, for tools such as GillesPy2. Each run draws its own input, so runs differ more,
and only a stochastic solver sees boli.
`python scripts/make_models.py` writes this folder.

| File | Run to (s) | Average from (s) | Unit | Rate equations | Stochastic | SHA-256 begins |
| --- | --- | --- | --- | --- | --- | --- |
"""


def fingerprint(sbml: str) -> str:
    return hashlib.sha256(sbml.encode()).hexdigest()[:8]


def index_row(name: str, sbml: str) -> str:
    has_boli = CATALOGUE[name].encoding != "reactions"
    smooth, noisy = simulate(sbml, method="ode").metrics(), "too many molecules"
    if smooth.unit == "molecules":
        runs = simulate(sbml, engine="numba", replicates=REPLICATES).metrics()
        noisy = ", ".join(f"{mean:.0f} ± {sd:.0f}" for mean, sd in zip(runs.weights, runs.weights_sd, strict=True))
    start, end = (f"{time:.10g}" for time in smooth.window)
    weights = ", ".join(f"{weight:.4g}" for weight in smooth.weights) if has_boli else "see no boli"
    return f"| [{name}]({name}) | {end} | {start} | {smooth.unit} | {weights} | {noisy} | `{fingerprint(sbml)}` |\n"


if __name__ == "__main__":
    warnings.simplefilter("ignore", NeuronWarning)
    models = {name: experiment.to_sbml() for name, experiment in CATALOGUE.items()}
    index = INTRODUCTION + "".join(index_row(name, sbml) for name, sbml in models.items())
    write_files({FOLDER / name: text for name, text in {**models, "README.md": index}.items()})
