"""Run the CN's files in other simulators, each in an environment of its own: the table in docs/simulators.md.

Needs the numba extra and a C++ compiler, and for Myokit the SUNDIALS headers. The first run takes about half an hour.
"""

import argparse
import json
import sys
import tempfile
import warnings
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from environments import USUAL_FOLDER, Environment
from measuring import print_table, weight_error
from scipy.stats import ttest_ind

from sbmlneuron import Experiment, NeuronWarning, save, simulate

WEIGHTS, POINTS = ["H1", "H2", "H3", "H4", "H5"], 101
RUNS, OUR_RUNS = 10, 100
MOST_DIFFERENCE, LEVEL = 1e-3, 1e-3
FILES = {
    "named": Experiment("cn", task="TC3", duration=3, encoding="named"),
    "compact": Experiment("cn", task="TC3", duration=3, encoding="compact"),
    "reactions": Experiment("cn", task="TC3", duration=40, encoding="reactions"),
}


class Tool(NamedTuple):
    packages: list[str]  # the first gives the version
    settings: str


_FIXED_STEPS = "Under Gillespie, `variable_step_size = False`."
TOOLS = {
    "roadrunner": Tool(["libroadrunner"], _FIXED_STEPS),
    "tellurium": Tool(["tellurium", "six"], _FIXED_STEPS),
    "COPASI": Tool(["python-copasi", "copasi-basico"], "LSODA, or the direct method. Raise the step limit."),
    "AMICI": Tool(["amici"], "`set_max_steps(10**7)`."),
    "bngsim": Tool(["bngsim"], "The defaults."),
    "GillesPy2": Tool(["gillespy2", "python-libsbml"], '`algorithm="SSA"`.'),
    "Myokit": Tool(["myokit"], "None helps."),
    "bioscrape": Tool(["bioscrape"], "Rename the species `E1`."),
}


class Trial:
    """One file, and what we get from it."""

    def __init__(self, encoding: str, folder: Path) -> None:
        self.experiment, self.path = FILES[encoding], folder / f"{encoding}.xml"
        self.is_stochastic = encoding == "reactions"
        save(self.experiment, self.path)

    @cached_property
    def ours(self) -> np.ndarray:
        how: dict[str, Any] = {"engine": "numba", "replicates": OUR_RUNS} if self.is_stochastic else {"method": "ode"}
        table = simulate(self.path, points=POINTS, progress=False, **how).trajectory
        return table[WEIGHTS].to_numpy().reshape(-1, POINTS, len(WEIGHTS))

    def run_in(self, name: str, environment: Environment) -> dict[str, Any]:
        asked = {
            "tool": name.lower(),
            "package": TOOLS[name].packages[0],
            "path": str(self.path),
            "duration": self.experiment.duration,
            "points": POINTS,
            "names": WEIGHTS,
            "seeds": list(range(1, RUNS + 1)) if self.is_stochastic else [None],
        }
        answer, script = self.path.with_suffix(f".{name}.json"), Path(__file__).with_name("tool_runs.py").absolute()
        done = environment.run("python", script, json.dumps(asked), answer, cwd=self.path.parent)
        return json.loads(answer.read_text()) if answer.exists() else {"error": f"It crashed. {done.stderr[-500:]}"}

    def in_words(self, answer: dict[str, Any]) -> str:
        if "error" in answer:
            return "an error"
        if not answer["runs"]:
            return "no stochastic solver"
        theirs = np.array(answer["runs"])
        if theirs.shape[1:] != self.ours.shape[1:]:
            return "**a short table, silently**"
        if not self.is_stochastic:
            difference = weight_error(theirs, self.ours)
            return f"{difference:.0e}" if difference < MOST_DIFFERENCE else f"**wrong, silently** ({difference:.0%})"
        theirs, ours = (runs[:, POINTS // 2 :].mean(axis=1) for runs in (theirs, self.ours))
        difference = f"{weight_error(theirs.mean(axis=0), ours.mean(axis=0)):.0%}"
        agrees = ttest_ind(theirs, ours, equal_var=False).pvalue.min() > LEVEL / len(WEIGHTS)
        return f"{difference}, within noise" if agrees else f"**wrong, silently** ({difference})"


def row(name: str, trials: list[Trial], environments: Path) -> list[object]:
    environment = Environment(environments / name.lower(), TOOLS[name].packages)
    answers = [trial.run_in(name, environment) for trial in trials]
    cells = [trial.in_words(answer) for trial, answer in zip(trials, answers, strict=True)]
    print(name, cells, *(each["error"][:300] for each in answers if "error" in each), sep="\n  ", file=sys.stderr)
    return [name, next((each["version"] for each in answers if "version" in each), "?"), *cells, TOOLS[name].settings]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=TOOLS, default=list(TOOLS))
    parser.add_argument("--environments", type=Path, default=USUAL_FOLDER, help="where the tools are installed")
    options = parser.parse_args()
    warnings.simplefilter("ignore", NeuronWarning)
    with tempfile.TemporaryDirectory() as folder:
        trials = [Trial(encoding, Path(folder)) for encoding in FILES]
        rows = [row(name, trials, options.environments) for name in options.only]
    print_table([["Tool", "Version", "Events, `named`", "Events, `compact`", "`reactions`", "Settings"], *rows])


if __name__ == "__main__":
    main()
