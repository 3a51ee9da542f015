"""Run random models with several events in our runner and in plain roadrunner, and explain each disagreement.

COPASI breaks ties. Each result is also held against all that SBML allows, which shows a fault that two tools share.
Needs the copasi extra, Antimony and Unix. Exits 1 if a result of ours is not allowed and came without a warning.
"""

import argparse
import multiprocessing
import signal
import sys
import warnings
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace
from multiprocessing.connection import Connection
from typing import NamedTuple

import antimony
import numpy as np
import roadrunner
from event_outcomes import allowed_outcomes
from measuring import print_table
from random_events import COLUMNS, DURATION, RandomModel, random_model

from sbmlneuron import simulate
from sbmlneuron.workers import no_further_workers

PATIENCE = 2  # seconds of processor time; a run takes about a hundredth of that

AGREE = "We agree with roadrunner"
ORDER = "SBML allows both results: events tie"
COPASI = "roadrunner is wrong or fails, and COPASI agrees with us"
ALONE = "roadrunner is wrong or fails, COPASI differs too, and SBML allows our result"
WARNED = "Our result is wrong, and came with a warning"
ENDLESS = "SBML gives no result: infinitely many events fire before the end"
UNEXPLAINED = "Unexplained"


class Outcome(NamedTuple):
    row: Sequence[float] | None  # the last one; None if the run failed
    notes: Sequence[str] = ()


def sbml_of(model: RandomModel) -> str:
    antimony.clearPreviousLoads()
    if antimony.loadAntimonyString(str(model)) < 0:
        raise ValueError(antimony.getLastError())
    return antimony.getSBMLString(antimony.getMainModuleName())


def _simulated(model: RandomModel, method: str, engine: str) -> Outcome:
    """On a grid that meets no event."""
    with no_further_workers(), warnings.catch_warnings(action="ignore"):
        result = simulate(
            sbml_of(model), duration=DURATION, points=2, method=method, engine=engine, force=True, progress=False
        )
    row = {"p": 1, "q": 2} | result.trajectory.iloc[-1].to_dict()  # what nothing changes has no column
    return Outcome([row[name] for name in COLUMNS], result.warnings)


def ours(model: RandomModel) -> Outcome:
    return _simulated(model, "ssa" if model.is_inert else "ode", "roadrunner")


def copasi(model: RandomModel) -> Outcome:
    """That engine hands COPASI the file as it is."""
    return _simulated(model, "ode", "copasi")


def plain(model: RandomModel) -> Outcome:
    """The rate equations, with rows on and between the events, or it would miss instants and windows."""
    roadrunner.Logger.setLevel(roadrunner.Logger.LOG_FATAL)
    return Outcome(roadrunner.RoadRunner(sbml_of(model)).simulate(0, DURATION, 26, COLUMNS)[-1].tolist())


def agree(first: Sequence[float] | None, second: Sequence[float] | None) -> bool:
    return first is not None and second is not None and np.allclose(first, second, rtol=1e-3, atol=1e-6)


class Guarded:
    """Calls simulators in a child process, as they can hang or crash."""

    def __init__(self) -> None:
        for simulator in (ours, copasi):  # so that no child spends its time on imports
            simulator(random_model(0))
        self._start()

    def __call__(self, simulator: Callable[[RandomModel], Outcome], model: RandomModel) -> Outcome:
        self.pipe.send((simulator, model))
        try:
            return self.pipe.recv()
        except EOFError:
            self._start()
            return Outcome(None, ["It hung or crashed."])

    def _start(self) -> None:
        self.pipe, far_end = multiprocessing.Pipe()
        multiprocessing.get_context("fork").Process(target=self._serve, args=(far_end,), daemon=True).start()
        far_end.close()

    def _serve(self, pipe: Connection) -> None:
        self.pipe.close()
        while True:
            simulator, model = pipe.recv()
            signal.setitimer(signal.ITIMER_PROF, PATIENCE)
            try:
                pipe.send(simulator(model))
            except Exception as error:  # each simulator raises its own types
                pipe.send(Outcome(None, [str(error)]))


def explain(model: RandomModel, run: Guarded) -> str:
    if (allowed := allowed_outcomes(model)) is None:
        return ENDLESS
    row, notes = run(ours, model)
    if not any(agree(row, each) for each in allowed):
        if row is not None and any("cannot be treated exactly" in note for note in notes):
            return WARNED
        print(f"{model}\nWe gave {row} {' '.join(notes)}\nSBML allows {sorted(allowed)[:4]}", file=sys.stderr)
        return UNEXPLAINED
    theirs = run(plain, model).row
    if agree(row, theirs):
        return AGREE
    if any(agree(theirs, each) for each in allowed):
        return ORDER
    return COPASI if agree(row, run(copasi, model).row) else ALONE


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--models", type=int, default=5000)
    parser.add_argument("--first-seed", type=int, default=20_000)
    options = parser.parse_args()

    run, counts = Guarded(), Counter[tuple[str, bool]]()
    for seed in range(options.first_seed, options.first_seed + options.models):
        for is_inert in (False, True):
            verdict = explain(replace(random_model(seed), is_inert=is_inert), run)
            counts[verdict, is_inert] += 1
            if verdict in (ALONE, UNEXPLAINED):
                print(f"Seed {seed}, {'ssa' if is_inert else 'ode'}: {verdict}", file=sys.stderr)
    verdicts = (AGREE, ORDER, COPASI, ALONE, WARNED, ENDLESS, UNEXPLAINED)
    print_table(
        [["Outcome", "Rate equations", "Stochastic"], *([v, counts[v, False], counts[v, True]] for v in verdicts)]
    )
    return int(counts[UNEXPLAINED, False] + counts[UNEXPLAINED, True] > 0)


if __name__ == "__main__":
    sys.exit(main())
