"""Evaluate a formula for all rows of output at once."""

from collections.abc import Callable
from functools import reduce
from itertools import pairwise
from typing import Any

import numpy as np

from ...sbml.mathml import Formula, evaluate
from ..job import Values


def _chained(compare: np.ufunc) -> Callable[..., Any]:
    return lambda *values: reduce(np.logical_and, [compare(*pair) for pair in pairwise(values)], True)


def _piecewise(*parts: Values) -> Any:
    otherwise = parts[-1] if len(parts) % 2 else np.nan
    return np.select([each != 0 for each in parts[1::2]], parts[:-1:2], otherwise) if len(parts) > 1 else otherwise


_OPERATORS: dict[str, Callable[..., Any]] = {
    "plus": lambda *terms: reduce(np.add, terms, 0.0),
    "minus": lambda first, second=None: -first if second is None else first - second,
    "times": lambda *factors: reduce(np.multiply, factors, 1.0),
    "divide": np.divide,
    "power": np.power,
    "ln": np.log,
    "exp": np.exp,
    "abs": np.abs,
    "floor": np.floor,
    "ceiling": np.ceil,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "lt": _chained(np.less),
    "leq": _chained(np.less_equal),
    "gt": _chained(np.greater),
    "geq": _chained(np.greater_equal),
    "eq": _chained(np.equal),
    "neq": _chained(np.not_equal),
    "and": lambda *values: reduce(np.logical_and, values, True),
    "or": lambda *values: reduce(np.logical_or, values, False),
    "not": np.logical_not,
    "piecewise": _piecewise,
}


def evaluate_rows(formula: Formula, value_of: Callable[[str], Values | float], rows: int) -> Values:
    """`evaluate` for each row. Rare operators, and results that are not finite, are left to `evaluate` itself."""
    if not isinstance(formula, tuple):
        return np.full(rows, value_of(formula) if isinstance(formula, str) else formula, float)
    operator, operands = formula[0], [evaluate_rows(each, value_of, rows) for each in formula[1:]]
    with np.errstate(all="ignore"):
        result = np.full(rows, _OPERATORS[operator](*operands) if operator in _OPERATORS else np.nan, float)
    for row in np.flatnonzero(~np.isfinite(result)):
        result[row] = evaluate((operator, *(float(each[row]) for each in operands)), {})
    return result
