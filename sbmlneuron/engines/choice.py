"""Whether the fast engine can be chosen. Nothing is compiled or simulated to find that out."""

import numpy as np

from ..errors import InputError, has_extra
from ..files import PathLike
from ..sbml.model import parse_sbml, read_model
from ..sbml.source import read_source
from ..sbml.timeline import unroll
from .job import Job, make_job


def numba_can_run(model: PathLike, method: str, duration: float) -> bool:
    """Whether numba is installed and takes this SBML text or file. A file that no engine can read is an error."""
    if not has_extra("numba"):
        return False
    source = read_source(model)
    root = parse_sbml(source)
    parsed = read_model(root, source.name)
    return numba_takes(make_job(root, parsed, unroll(parsed, duration), np.array([0.0, duration]), method, "numba"))


def numba_takes(job: Job) -> bool:
    """The same for a job, whichever engine it was made for. It asks the engine itself, so the two cannot differ."""
    if not has_extra("numba"):
        return False
    from .numba.engine import NumbaEngine

    try:
        NumbaEngine(job)
    except InputError:
        return False
    return True
