"""Solver tolerances for the rate equations: the same in every engine, and in the SED-ML that we write."""

from dataclasses import dataclass

RELATIVE_TOLERANCE = 1e-8
ABSOLUTE_TOLERANCE = 1e-12
MOST_STEPS = 1_000_000  # between two rows of output


@dataclass(frozen=True)
class Tolerances:
    relative: float = RELATIVE_TOLERANCE
    absolute: float = ABSOLUTE_TOLERANCE
    most_steps: int = MOST_STEPS
