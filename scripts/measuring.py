"""What the benchmarks share."""

import json
import os
import subprocess
import sys
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from sbmlneuron.engines.job import Job, Values
    from sbmlneuron.files import PathLike

SBMLNEURON = [sys.executable, "-m", "sbmlneuron"]
# A process's peak memory starts from its parent's, so a small parent goes between.
_MEASURE = """
import resource, subprocess, sys
status = subprocess.call(sys.argv[1:], stdout=subprocess.DEVNULL)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print([used.ru_utime + used.ru_stime, used.ru_maxrss / 1024])
sys.exit(status)
"""


class Cost(NamedTuple):
    seconds: float  # of processor time
    megabytes: float  # at the peak of the largest process


def timed_command(
    arguments: Sequence[object], environment: Mapping[str, str] | None = None, program: Sequence[str] = SBMLNEURON
) -> Cost:
    """Linux only."""
    command = [*program, *map(str, arguments)]
    done = subprocess.run(
        [sys.executable, "-c", _MEASURE, *command],
        env={**os.environ, **(environment or {})},
        capture_output=True,
        text=True,
    )
    if done.returncode:
        raise SystemExit(f"{' '.join(command)} failed: {done.stderr}")
    return Cost(*json.loads(done.stdout))


def job_for(sbml: "PathLike", method: str, engine: str = "roadrunner", points: int = 101) -> "Job":
    """One of our models, over its whole duration."""
    import numpy as np

    from sbmlneuron.engines.job import make_job
    from sbmlneuron.sbml.model import parse_sbml, read_model
    from sbmlneuron.sbml.source import read_source
    from sbmlneuron.sbml.timeline import unroll

    root = parse_sbml(read_source(sbml))
    model = read_model(root, "the model")
    duration = model.description.duration
    return make_job(root, model, unroll(model, duration), np.linspace(0, duration, points), method, engine)


def weight_error(weights: "Values", reference: "Values") -> float:
    """The worst in any row, as a share of the largest weight."""
    return float(abs(weights - reference).max() / reference.max())


def print_table(rows: Sequence[Sequence[object]]) -> None:
    """As Markdown, ready for the docs."""
    for cells in (rows[0], ["---"] * len(rows[0]), *rows[1:]):
        print(f"| {' | '.join(map(str, cells))} |")
    print(flush=True)
