"""Stochastic runs in roadrunner, COPASI and numba. Needs the copasi and numba extras; takes a few minutes."""

import tempfile
import time
from pathlib import Path

from measuring import job_for, print_table, timed_command

from sbmlneuron import Experiment, save
from sbmlneuron.engines.replicates import engine_class

ENGINES = ("roadrunner", "copasi", "numba")
CASES = {
    "CN, TC3": Experiment("cn", task="TC3", duration=100),
    "CN, TC3, N = 50": Experiment("cn", task="TC3", channels=50, duration=5),
    "c-CN, TC3": Experiment("ccn", task="TC3", duration=50),
    "c-CN, Hill, TC3": Experiment("ccn", task="TC3", activation="hill", duration=100),
    "d-CN, low copy": Experiment("dcn", preset="low-copy", duration=500),
}


def whole_commands(folder: Path) -> None:
    """Cold is with an empty numba cache; the other engines keep nothing between runs."""
    rows: list[list[object]] = [
        ["Protocol", "Engine", "Cold (s)", "Warm (s)", "Warm, against roadrunner", "Peak memory (MB)"]
    ]
    for duration in (100, 1000):
        save(Experiment("cn", task="TC3", duration=duration), model := folder / f"{duration}.xml")
        warm_seconds = {}
        for engine in ENGINES:
            command = ["simulate", model, "--engine", engine, "-o", folder / "out.csv"]
            cold, warm = (
                timed_command(command, {"NUMBA_CACHE_DIR": str(folder / f"cache-{duration}")}) for _ in range(2)
            )
            warm_seconds[engine] = warm[0]
            ratio = warm_seconds["roadrunner"] / warm[0]
            rows.append(
                [
                    f"{duration} s",
                    engine,
                    f"{cold[0]:.1f}",
                    f"{warm[0]:.1f}",
                    f"{ratio:.1f}×",
                    f"{max(cold[1], warm[1]):.0f}",
                ]
            )
    print_table(rows)


def event_rates() -> None:
    """Events are counted by the numba engine; on the same boli the others fire as many, within noise."""
    rows: list[list[object]] = [
        ["Model", "Events", *(f"{engine} (ns/event)" for engine in ENGINES), "numba against roadrunner"]
    ]
    for name, experiment in CASES.items():
        seconds = {}
        for engine in ENGINES:
            simulator, laps = engine_class(engine)(job_for(experiment.to_sbml(), "ssa", engine)), []
            for seed in (1, 2, 3):  # the first also loads and compiles
                start = time.process_time()
                simulator.run(seed, lambda time: None)
                laps.append(time.process_time() - start)
            seconds[engine] = min(laps[1:])
        costs = [f"{1e9 * seconds[engine] / simulator.events:.0f}" for engine in ENGINES]
        rows.append(
            [name, f"{simulator.events / 1e6:.1f} M", *costs, f"{seconds['roadrunner'] / seconds['numba']:.0f}×"]
        )
    print_table(rows)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        whole_commands(Path(scratch))
    event_rates()
