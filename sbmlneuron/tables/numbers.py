"""Turn cells into numbers, without guessing between a decimal mark and a thousands separator."""

import re
import unicodedata
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from ..errors import InputError
from .table import Table

_AMBIGUOUS = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}")
_GROUPED = {
    ".": re.compile(r"[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?"),
    ",": re.compile(r"[-+]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?"),
}
_SPACED = re.compile(r"[-+]?[1-9]\d{0,2}([ '’]\d{3})+([.,]\d*)?")
MISSING = frozenset({"", "nan", "na", "n/a", "<na>", "none", "null", "#n/a"})


class NumberReader:
    """Reads the cells of one table. It must first `learn` from them, or have them among its `samples`."""

    def __init__(self, table: Table, samples: Sequence[Sequence[str]] = (), decimal: str | None = None) -> None:
        if decimal not in (None, ".", ","):
            raise InputError(f"The decimal mark must be '.' or ',', not {decimal!r}.")
        self.table, self.decimal = table, decimal
        self.is_plain = decimal != "," and table.delimiter != ";"
        self.marks = {decimal} if decimal else set()
        self.groups_thousands = decimal is not None
        self._decided: dict[str, tuple[bool, str, str, int]] = {}  # for each mark, the first cell that it left open
        self.learn(samples)

    def learn(self, samples: Sequence[Sequence[str]]) -> None:
        self.is_plain = self.is_plain and not any("," in "".join(cells) for cells in samples)
        if not self.decimal and not self.is_plain:
            for cell in {cell.strip() for cells in samples for cell in cells}:
                self._learn_from(cell)
        for mark, (was_decimal, name, text, line) in self._decided.items():
            if self._is_decimal(mark, name, text, line) != was_decimal:
                raise self._doubt(mark, name, text, line)

    def _learn_from(self, cell: str) -> None:
        if not _AMBIGUOUS.fullmatch(cell):
            grouped = [mark for mark, pattern in _GROUPED.items() if pattern.fullmatch(cell)]
            self.groups_thousands |= bool(grouped)
            self.marks.update(grouped or [mark for mark in ".," if mark in cell])

    def column(self, name: str, cells: Sequence[str], lines: Sequence[int]) -> NDArray[np.float64]:
        """Finite numbers, or an error that names the first cell that is not one."""
        if self.is_plain:
            try:
                values = np.fromiter(map(float, cells), float, len(cells))
                if np.isfinite(values).all():
                    return values
            except ValueError:
                pass
        return np.array([self.cell(name, cell, line) for cell, line in zip(cells, lines, strict=True)], dtype=float)

    def cell(self, name: str, cell: str, line: int) -> float:
        text = unicodedata.normalize("NFKC", cell).strip().strip("\u200b\ufeff").replace("−", "-")
        if text.lower() in MISSING:
            found = f"is {text}" if text else "is empty"
            raise InputError(f"{self.table.where(line)}: {name} {found}. Give a number, or remove the row.")
        if _SPACED.fullmatch(text):
            text = re.sub(r"[^-+\d.,]", "", text)
        elif ambiguous := _AMBIGUOUS.fullmatch(text):
            is_decimal = self._is_decimal(ambiguous[1], name, text, line)
            self._decided.setdefault(ambiguous[1], (is_decimal, name, text, line))
            text = text if is_decimal else text.replace(ambiguous[1], "")
        elif mark := next((mark for mark, pattern in _GROUPED.items() if pattern.fullmatch(text)), None):
            text = text.replace("," if mark == "." else ".", "")
        try:
            value = float(text.replace(",", "."))
        except ValueError:
            value = np.nan
        if not np.isfinite(value):
            raise InputError(
                f"{self.table.where(line)}: {name} is {cell.strip()[:40]!r}, not a finite number. "
                "Mend or remove the row."
            )
        return value

    def _is_decimal(self, mark: str, name: str, text: str, line: int) -> bool:
        customary = "," if self.table.delimiter == ";" else "."
        if self.marks == {mark} or (not self.marks and mark == customary):
            return True
        if len(self.marks) == 1 and self.groups_thousands:
            return False
        raise self._doubt(mark, name, text, line)

    def _doubt(self, mark: str, name: str, text: str, line: int) -> InputError:
        return InputError(
            f"{self.table.where(line)}: {name} is '{text}', which could be {text.replace(',', '.')} or "
            f"{text.replace(mark, '')}. Name the decimal mark, with --decimal . or --decimal ,"
        )
