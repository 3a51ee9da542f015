"""What is not mass action in a rate law, and its derivatives, as a list of operations for the kernel."""

import math
from collections.abc import Collection
from functools import reduce
from typing import NamedTuple

from ...sbml.mathml import Formula, evaluate, symbols
from .rodas import ADD, DIVIDE, EXP, LOG, MULTIPLY, NOT_BELOW_ZERO, POWER, SLOPE_POWER


class Operation(NamedTuple):
    code: int
    left: "Value"
    right: "Value"


Value = float | str | int
"""A constant, a variable, or the number of the operation that gives it. Constants are always floats."""


class Unsupported(Exception):
    """Names an operator that has no derivative here."""


class Program:
    def __init__(self, moving: Collection[str]) -> None:
        self.moving = moving
        self.operations: list[Operation] = []
        self._numbers: dict[str, int] = {}
        self._slopes: dict[int, dict[str, Value]] = {}

    def apply(self, code: int, left: Value, right: Value = 0.0) -> Value:
        if code == MULTIPLY and (_is_one(left) or _is_one(right)):
            return right if _is_one(left) else left
        operation = Operation(code, left, right)
        number = self._numbers.setdefault(repr(operation), len(self.operations))  # repr tells 1 from 1.0
        if number == len(self.operations):
            self.operations.append(operation)
        return number

    def product(self, *factors: Value) -> Value:
        return reduce(lambda left, right: self.apply(MULTIPLY, left, right), factors or (1.0,))

    def value(self, formula: Formula, under_root: bool = False) -> Value:
        """Under a root, an amount that is below zero only by the solver's error counts as zero."""
        if isinstance(formula, str):
            return self.apply(NOT_BELOW_ZERO, formula) if under_root and formula in self.moving else formula
        if not symbols(formula):
            return evaluate(formula, {})
        match formula:
            case ("plus", *terms):
                parts = [self.value(each, under_root) for each in terms]
                return reduce(lambda left, right: self.apply(ADD, left, right), parts)
            case ("times", *factors):
                return self.product(*(self.value(each, under_root) for each in factors))
            case ("minus", *first, last):
                return self.value(("plus", *first, ("times", -1.0, last)), under_root)
            case ("divide", above, below):
                return self.apply(DIVIDE, self.value(above, under_root), self.value(below, under_root))
            case ("power", base, exponent):
                power = self.value(exponent)
                is_whole = isinstance(power, float) and power.is_integer()
                if is_whole and power in (0, 1, 2, 3, 4):
                    return self.product(*[self.value(base, under_root)] * int(power))
                return self.apply(POWER, self.value(base, under_root or not is_whole), power)
            case ("root", *degree, base):
                return self.value(("power", base, ("divide", 1.0, degree[0] if degree else 2.0)))
            case ("exp" | "ln", argument):
                return self.apply(EXP if formula[0] == "exp" else LOG, self.value(argument))
            case ("log", *base, argument):
                return self.value(("divide", ("ln", argument), ("ln", base[0]) if base else math.log(10)))
        raise Unsupported(formula[0])

    def slopes(self, value: Value) -> dict[str, Value]:
        """The derivative by each moving species that it depends on."""
        if not isinstance(value, int):
            return {value: 1.0} if isinstance(value, str) and value in self.moving else {}
        if value not in self._slopes:
            found: dict[str, Value] = {}
            for side, operand in enumerate(self.operations[value][1:]):
                for name, inner in self.slopes(operand).items():
                    term = self.product(self._outer_slope(value, side), inner)
                    found[name] = self.apply(ADD, found[name], term) if name in found else term
            self._slopes[value] = found
        return self._slopes[value]

    def _outer_slope(self, result: int, side: int) -> Value:
        code, left, right = self.operations[result]
        if code == MULTIPLY:
            return left if side else right
        if code == DIVIDE:
            return self.apply(DIVIDE, self.product(-1.0, result) if side else 1.0, right)
        if code == POWER and side:
            return self.product(result, self.apply(LOG, left))
        if code == POWER:
            return self.apply(SLOPE_POWER, left, right)
        if code == LOG:
            return self.apply(DIVIDE, 1.0, left)
        return result if code == EXP else 1.0


def _is_one(value: Value) -> bool:
    return isinstance(value, float) and value == 1
