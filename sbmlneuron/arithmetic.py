"""Formulas as people type them: ids and numbers, joined by + - * / ^ and brackets.

They are held as the nested tuples that `sbml.mathml` also uses: a float, an id, or (operator, *operands).
"""

import ast
import functools
import math
import operator
import re
from collections.abc import Callable, Mapping
from typing import Any

from .errors import InputError

ID = re.compile(r"(?<![\w.])[A-Za-z_]\w*", re.ASCII)
_NAMES = {ast.Add: "plus", ast.Sub: "minus", ast.Mult: "times", ast.Div: "divide", ast.Pow: "power"}
_OPERATIONS = {
    "plus": operator.add,
    "minus": operator.sub,
    "times": operator.mul,
    "divide": operator.truediv,
    "power": operator.pow,
}
_SIGNS = {"plus": (" + ", 1), "minus": (" - ", 1), "times": (" * ", 2), "divide": (" / ", 2), "power": ("^", 3)}


def parse(text: str) -> Any:
    try:
        # The prefix keeps an id such as `lambda` from being read as Python.
        return _convert(ast.parse(renamed(text, "_{}".format).replace("^", "**").strip(), mode="eval").body)
    except (SyntaxError, ValueError, KeyError, RecursionError):
        raise InputError(f"'{text}' is neither an id nor a formula of ids, numbers, brackets and + - * / ^.") from None


def _convert(node: ast.expr) -> Any:
    match node:
        case ast.Name(name):
            return name[1:]
        case ast.Constant(int() | float() as value):
            return float(value)
        case ast.UnaryOp(ast.USub(), operand):
            return ("minus", 0.0, _convert(operand))
        case ast.BinOp(left, sign, right):
            operands = [right]
            while isinstance(sign, ast.Add | ast.Mult) and isinstance(left, ast.BinOp) and type(left.op) is type(sign):
                operands.append(left.right)
                left = left.left
            return (_NAMES[type(sign)], *map(_convert, [left, *reversed(operands)]))
    raise ValueError


def ids_in(text: str) -> list[str]:
    return list(dict.fromkeys(ID.findall(text)))


def renamed(text: str, new_name: Callable[[str], str]) -> str:
    return ID.sub(lambda found: new_name(found[0]), text)


def calculate(formula: Any, values: Mapping[str, Any]) -> Any:
    """The values may be numbers or arrays."""
    if isinstance(formula, tuple):
        try:
            return functools.reduce(_OPERATIONS[formula[0]], (calculate(each, values) for each in formula[1:]))
        except ArithmeticError:
            return math.nan
    return values[formula] if isinstance(formula, str) else formula


def as_text(formula: Any, binding: int = 0) -> str:
    """Any formula, for people. Operators beyond arithmetic are shown as functions."""
    if not isinstance(formula, tuple):
        return formula.removeprefix("#") if isinstance(formula, str) else f"{formula:g}"
    name, *operands = formula
    if name not in _SIGNS or len(operands) < 2:
        return f"{'-' if name == 'minus' else name.removeprefix('call ')}({', '.join(map(as_text, operands))})"
    sign, own = _SIGNS[name]
    first, later = own + (name == "power"), own + (name not in ("plus", "times"))
    text = sign.join(as_text(each, later if index else first) for index, each in enumerate(operands))
    return f"({text})" if own < binding else text
