"""Means over replicates, with 95% intervals."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy import special


class Estimate(NamedTuple):
    mean: float
    sd: float
    ci_low: float
    ci_high: float
    n: int


def estimate(samples: ArrayLike) -> Estimate:
    """Student's interval. Missing values are left out."""
    values = np.asarray(samples, dtype=float)
    values = values[np.isfinite(values)]
    n = len(values)
    if n < 2:
        return Estimate(float(values[0]) if n else math.nan, math.nan, math.nan, math.nan, n)
    mean, sd = float(values.mean()), float(values.std(ddof=1))
    reach = float(special.stdtrit(n - 1, 0.975)) * sd / math.sqrt(n)
    return Estimate(mean, sd, mean - reach, mean + reach, n)


def estimate_share(flags: ArrayLike) -> Estimate:
    """Wilson's interval, which does not shrink to nothing when every run agrees."""
    from scipy.stats import binomtest  # slow to import

    plain = estimate(flags)
    if not plain.n:
        return plain
    low, high = binomtest(round(plain.mean * plain.n), plain.n).proportion_ci(method="wilson")
    return plain._replace(ci_low=float(low), ci_high=float(high))


def plus_minus(mean: float, spread: float) -> str:
    """The spread to two digits and the mean to the same place, as in 499 ± 221 or 0.250 ± 0.019."""
    size = max(spread, abs(mean) / 1e4)  # a spread of next to nothing must not give endless digits
    if not (spread > 0 and 1e-7 < size < 1e9):
        return f"{mean:.4g} ± {spread:.2g}"
    places = max(0, 1 - math.floor(math.log10(size)))
    return f"{mean:.{places}f} ± {spread:.{places}f}"
