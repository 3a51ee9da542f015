"""MathML as nested tuples, with just enough evaluation to work out when timed events fire."""

import math
import operator
import sys
from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache
from itertools import pairwise
from typing import Any

import numpy as np

from .xml_text import to_number

MATHML = "http://www.w3.org/1998/Math/MathML"

Formula = Any
"""A float, a symbol's id, or (operator, *operands). A piecewise lists value, condition, …, otherwise."""

TIME = "#time"
"""The symbol for model time. No SBML id can collide with it."""

_CONSTANTS = {
    "true": 1.0,
    "false": 0.0,
    "pi": math.pi,
    "exponentiale": math.e,
    "infinity": math.inf,
    "notanumber": math.nan,
}
_SYMBOLS: dict[str, Formula] = {"time": TIME, "avogadro": 6.02214179e23}


def _chained(compare: Callable[[float, float], bool]) -> Callable[..., float]:
    return lambda *values: float(all(compare(left, right) for left, right in pairwise(values)))


_COMPARE = {
    "lt": operator.lt,
    "leq": operator.le,
    "gt": operator.gt,
    "geq": operator.ge,
    "eq": operator.eq,
    "neq": operator.ne,
}
RELATIONS = frozenset(_COMPARE)
_OPERATORS: dict[str, Callable[..., float]] = {
    **{name: _chained(compare) for name, compare in _COMPARE.items()},
    "plus": lambda *terms: float(sum(terms)),
    "minus": lambda first, second=None: -first if second is None else first - second,
    "times": lambda *factors: float(math.prod(factors)),
    "divide": operator.truediv,
    "power": math.pow,
    "root": lambda *both: math.pow(both[-1], 1 / both[0] if len(both) == 2 else 0.5),
    "log": lambda *both: math.log(both[-1], both[0] if len(both) == 2 else 10),
    "ln": math.log,
    "exp": math.exp,
    "abs": abs,
    "sin": math.sin,
    "cos": math.cos,
    "floor": lambda value: float(math.floor(value)),
    "ceiling": lambda value: float(math.ceil(value)),
    "min": lambda *values: min(values),
    "max": lambda *values: max(values),
    "and": lambda *values: float(all(values)),
    "or": lambda *values: float(any(values)),
    "xor": lambda *values: float(sum(map(bool, values)) % 2),
    "not": lambda value: float(not value),
}

# Where Python raises, a simulator goes on with an infinity or a NaN.
_WITHOUT_EXCEPTIONS: dict[str, Callable[..., Any]] = {
    "divide": np.divide,
    "power": np.power,
    "root": lambda *both: np.power(both[-1], np.divide(1, both[0]) if len(both) == 2 else 0.5),
    "log": lambda *both: np.log(both[-1]) / np.log(both[0] if len(both) == 2 else 10),
    "ln": np.log,
    "exp": np.exp,
    "floor": np.floor,
    "ceiling": np.ceil,
}


def local_name(element: Any) -> str:
    return _local_name(element.tag)


@lru_cache(1024)
def _local_name(tag: object) -> str:
    return str(tag).rpartition("}")[2]


def parse(element: Any) -> Formula:
    name = _local_name(element.tag)
    if name == "cn":
        if not len(element):
            return to_number(element.text)
        first, second = element.text.strip(), element[0].tail.strip()
        is_fraction = element.get("type") == "rational"
        return to_number(first) / to_number(second) if is_fraction else to_number(f"{first}e{second}")
    if name == "ci":
        return sys.intern(element.text.strip())
    if name == "apply":
        head, *operands = element[:]
        called = _local_name(head.tag)
        if called in ("ci", "csymbol"):
            called = sys.intern(f"call {(head.text or '').strip()}" if called == "ci" else _symbol_name(head) or called)
        return (called, *map(parse, operands))
    if name == "piecewise":
        return ("piecewise", *[parse(part) for piece in element[:] for part in piece[:]])  # slices beat iterators
    if name == "lambda":
        return ("lambda", *map(parse, element))
    if name == "csymbol":
        return _SYMBOLS[_symbol_name(element)]
    return _CONSTANTS[name] if name in _CONSTANTS else parse(element[0])  # math, semantics, bvar, degree, logbase


def _symbol_name(element: Any) -> str:
    return str(element.get("definitionURL", "")).rpartition("/")[2]


def symbols(formula: Formula) -> set[str]:
    """Every symbol used. An operator that `evaluate` does not know counts as a symbol, which nothing defines."""
    found, waiting = set(), [formula]
    while waiting:
        part = waiting.pop()
        if isinstance(part, str):
            found.add(part)
        elif isinstance(part, tuple):
            if part[0] not in _OPERATORS and part[0] != "piecewise":
                found.add(f"#{part[0]}")
            waiting += part[1:]
    return found


def parts(formula: Formula) -> Iterator[tuple[Any, ...]]:
    """Every operation in the formula, itself included."""
    if isinstance(formula, tuple):
        yield formula
        for each in formula[1:]:
            yield from parts(each)


def substitute(formula: Formula, definitions: Mapping[str, Formula]) -> Formula:
    """Replace symbols, and calls of the functions that `definitions` holds under 'call NAME'. One level only."""
    if isinstance(formula, str):
        return definitions.get(formula, formula)
    if not isinstance(formula, tuple):
        return formula
    operands = [substitute(each, definitions) for each in formula[1:]]
    if formula[0].startswith("call ") and formula[0] in definitions:
        _, *names, body = definitions[formula[0]]
        return substitute(body, dict(zip(names, operands, strict=True)))
    return (formula[0], *operands)


def evaluate(formula: Formula, values: Mapping[str, float]) -> float:
    while type(formula) is tuple:
        name = formula[0]
        if name == "piecewise":
            for index in range(2, len(formula), 2):
                if evaluate(formula[index], values):
                    formula = formula[index - 1]
                    break
            else:
                formula = math.nan if len(formula) % 2 else formula[-1]
        elif name in _COMPARE and len(formula) == 3:  # the step that lookup tables spend their time in
            return float(_COMPARE[name](evaluate(formula[1], values), evaluate(formula[2], values)))
        else:
            operands = [evaluate(each, values) for each in formula[1:]]
            try:
                return _OPERATORS[name](*operands)
            except (ArithmeticError, ValueError):
                with np.errstate(all="ignore"):
                    return float(_WITHOUT_EXCEPTIONS[name](*operands)) if name in _WITHOUT_EXCEPTIONS else math.nan
    return values[formula] if type(formula) is str else float(formula)


def linear(formula: Formula, symbol: str, values: Mapping[str, float]) -> tuple[float, float] | None:
    """(a, b) if `formula` is a·symbol + b, where every other symbol is in `values`."""
    if formula == symbol:
        return 1.0, 0.0
    if type(formula) is tuple and formula[0] in ("plus", "minus", "times", "divide") and len(formula) > 2:
        forms = [linear(each, symbol, values) for each in formula[1:]]
        if None in forms:
            return None
        (a, b), *rest = filter(None, forms)
        if not (a or any(c for c, _ in rest)):
            return 0.0, evaluate((formula[0], b, *(d for _, d in rest)), {})
        for c, d in rest:
            if formula[0] in ("plus", "minus"):
                a, b = (a + c, b + d) if formula[0] == "plus" else (a - c, b - d)
            elif formula[0] == "times" and not (a and c):
                a, b = a * d + b * c, b * d
            elif formula[0] == "divide" and d and not c:
                a, b = a / d, b / d
            else:
                return None
        return (a, b) if math.isfinite(a) and math.isfinite(b) else None
    try:
        return 0.0, evaluate(formula, values)
    except KeyError:
        return None
