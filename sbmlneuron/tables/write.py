"""Write CSV that a spreadsheet will not take for formulas."""

from itertools import groupby

import numpy as np
import orjson
import pandas as pd

_VALUES_AT_ONCE = 250_000


def _as_text(value: object) -> object:
    is_formula = isinstance(value, str) and value.lstrip().startswith(("=", "+", "-", "@"))
    return f"'{value}" if is_formula or (isinstance(value, str) and value.startswith(("\t", "\r"))) else value


def _number_lines(frame: pd.DataFrame) -> str:
    """Each number in the fewest digits that give it back. As JSON, that takes a twentieth of the time."""
    blocks, start = [], 0
    for _, alike in groupby(frame.dtypes):
        end = start + len(list(alike))
        numbers = np.ascontiguousarray(frame.iloc[:, start:end].to_numpy())
        blocks.append(orjson.dumps(numbers, option=orjson.OPT_SERIALIZE_NUMPY).decode()[2:-2].split("],["))
        start = end
    return "".join(",".join(parts) + "\n" for parts in zip(*blocks, strict=True))


def _is_plain_numbers(frame: pd.DataFrame) -> bool:
    return (
        not frame.empty
        and all(each in (np.float64, np.int64) for each in set(frame.dtypes))
        and bool(np.isfinite(frame).all(axis=None))
    )


def csv_text(frame: pd.DataFrame) -> str:
    safe = frame.rename(columns=lambda name: str(_as_text(name)))
    if _is_plain_numbers(safe):
        rows = 1 + _VALUES_AT_ONCE // safe.shape[1]
        lines = (_number_lines(safe.iloc[first : first + rows]) for first in range(0, len(safe), rows))
        return "".join([safe.iloc[:0].to_csv(index=False, lineterminator="\n"), *lines])
    for name in safe.select_dtypes(exclude=["number", "bool"]):
        safe[name] = safe[name].map(_as_text)
    return safe.to_csv(index=False, lineterminator="\n")
