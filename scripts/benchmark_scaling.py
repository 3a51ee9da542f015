"""Do time and memory grow linearly with the boli, and with the channels? --million adds a protocol of 10⁶ boli."""

import sys
import tempfile
import time
from pathlib import Path

from measuring import print_table, timed_command


def with_boli(folder: Path, durations: list[int]) -> None:
    """Whole commands, start-up included, on CN TC3, which has ten boli a second."""
    model, table = folder / "model.xml", folder / "out.csv"
    rows: list[list[object]] = [
        ["Step", *(f"{10 * duration:,} boli" for duration in durations), "Growth for ten times the boli"]
    ]
    steps = {
        "generate": lambda duration: ["generate", "cn", "--task", "TC3", "--duration", duration, "-o", model],
        "simulate, numba": lambda _: ["simulate", model, "--engine", "numba", "-o", table],
        "simulate, roadrunner ode": lambda _: ["simulate", model, "--method", "ode", "-o", table],
        "simulate, roadrunner ssa": lambda _: ["simulate", model, "-o", table],
    }
    found: dict[str, list[tuple[float, float]]] = {name: [] for name in steps}
    sizes = []
    for duration in durations:
        for name, command in steps.items():
            if duration <= 10_000 or "roadrunner" not in name:
                found[name].append(timed_command(command(duration)))
        sizes.append(model.stat().st_size / 1e6)
    for name, costs in found.items():
        cells = [f"{seconds:.1f} s, {memory:.0f} MB" for seconds, memory in costs] + ["not run"] * (
            len(durations) - len(costs)
        )
        rows.append(
            [name, *cells, f"time {costs[-1][0] / costs[-2][0]:.1f}×, memory {costs[-1][1] / costs[-2][1]:.1f}×"]
        )
    print_table([*rows, ["file size", *(f"{size:.1f} MB" for size in sizes), f"{sizes[-1] / sizes[-2]:.1f}×"]])


def with_channels() -> None:
    from sbmlneuron import Experiment, simulate

    rows: list[list[object]] = [
        ["Model", "N", "Generation (ms per channel)", "File (kB per channel)", "10,000 s in roadrunner"]
    ]
    Experiment("dcn").to_sbml()  # imports
    for model, counts in (("dcn", (3, 5, 30, 300)), ("cn", (5, 100, 1000))):
        for channels in counts:
            start = time.perf_counter()
            sbml = Experiment(model, channels=channels).to_sbml()
            seconds, run = time.perf_counter() - start, "not run"
            if model == "dcn" and channels <= 30:
                simulate(sbml, duration=10_000, points=21, progress=False)
                run = f"{time.perf_counter() - start - seconds:.1f} s"
            rows.append(
                [model, channels, f"{1000 * seconds / channels:.1f}", f"{len(sbml) / 1000 / channels:.0f}", run]
            )
    print_table(rows)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        with_boli(Path(scratch), [1000, 10_000, *[100_000] * ("--million" in sys.argv)])
    with_channels()
