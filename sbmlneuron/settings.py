"""The choices that a run offers. This module imports nothing heavy, so that --help stays quick."""

from . import limits
from .errors import check_choice, check_whole

METHODS = ("ssa", "ode")
ENGINES = ("roadrunner", "copasi", "numba")
ENCODINGS = ("named", "compact", "reactions")
DEFAULT_SEED = 1


def check_run_settings(method: object, engine: object, points: object, replicates: object) -> None:
    """Check those that are not None."""
    if method is not None:
        check_choice("method", method, METHODS)
    if engine is not None:
        check_choice("engine", engine, ENGINES)
    if points is not None:
        check_whole("The number of points", points, 2, limits.OUTPUT_ROWS)
    if replicates is not None:
        check_whole("The number of replicates", replicates, 1, limits.REPLICATES)
