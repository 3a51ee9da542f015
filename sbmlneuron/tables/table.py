"""A table as text cells that remember where they came from."""

import itertools
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from ..errors import InputError, warn

if TYPE_CHECKING:
    import pandas

Row = tuple[int, list[str]]
"""A line number and its cells."""
Batch = tuple[Sequence[int], list[list[str]]]
"""The line numbers of some rows, and the cells of each column that was asked for."""
RowFilter = Callable[[Iterable[Row]], Iterable[Row]]

_CELLS_AT_ONCE = 200_000

_SPREADSHEET_ERROR = r"#(?:N/A|NV|[A-Z/0]+[!?]|#+\s*[,;\t]\s*\d)"
COMMENT = re.compile(rf"\s*(?:(?!{_SPREADSHEET_ERROR})#|%|//)")
_TOTAL = re.compile(r"\s*(grand )?(totals?|sum|mean|average)\s*:?\s*", re.IGNORECASE)
_NUMBER = re.compile(r"[-+]?[.,]?\d[\d.,]*(?:[eE][-+]?\d+)?|nan", re.IGNORECASE)


@dataclass(frozen=True)
class Layout:
    """What a reader is looking for."""

    is_header: Callable[[list[str]], bool]
    wanted: str  # completes "Add a header line with …"
    names: Sequence[str] | None = None  # given by the user, for a table without a usable header


@dataclass(frozen=True)
class Chunk:
    """A stretch of a table. Where every row is whole, its `column`s come many times faster than its `rows`."""

    rows: Iterable[Row]
    lines: Sequence[int] = ()
    column: Callable[[int], list[str]] | None = None


class NoHeaderError(InputError):
    """The file is not laid out as the reader expected, so another reader may try."""


@dataclass
class Table:
    source: str
    header: list[str]
    chunks: Iterator[Chunk]
    delimiter: str = ""
    row_word: str = "line"
    preamble: str = ""
    commented_out: list[int] = field(default_factory=list)  # lines that would otherwise be data

    def where(self, line: int) -> str:
        return f"{self.source}, {self.row_word} {line}"

    def take(self, columns: Sequence[int], whole_rows: bool = False) -> tuple[list[int], list[list[str]]]:
        """Read the rows, once: their line numbers, and the cells of each of `columns`."""
        return joined(self.batches(columns, whole_rows), len(columns))

    def batches(self, columns: Sequence[int], whole_rows: bool = False, only: RowFilter = iter) -> Iterator[Batch]:
        """As `take`, a stretch at a time. `only` sees at least the stretches with a gap in the first of `columns`."""
        for chunk in self.chunks:
            taken = [chunk.column(index) for index in columns] if chunk.column else []
            if chunk.column and taken and all(map(str.strip, taken[0])):
                self._doubt_total(chunk.lines[-1], chunk.column(0)[-1], columns)
                yield chunk.lines, taken
            else:
                yield self._row_by_row(only(chunk.rows), columns, whole_rows)

    def _row_by_row(self, rows: Iterable[Row], columns: Sequence[int], whole_rows: bool) -> Batch:
        lines: list[int] = []
        taken: list[list[str]] = [[] for _ in columns]
        width = len(self.header)
        for line, cells in rows:
            if len(cells) != width:
                # With spaces for a delimiter, a short row does not show which cell is missing.
                if any(map(str.strip, cells[width:])) or (len(cells) < width and (whole_rows or self.delimiter == " ")):
                    commas = " With decimal commas, separate the columns by semicolons." * (
                        self.delimiter == "," and len(cells) > width
                    )
                    raise InputError(
                        f"{self.where(line)} has {len(cells)} cells, but the header has {width}. "
                        f"Mend or remove the row.{commas}"
                    )
                cells = cells + [""] * (width - len(cells))
            lines.append(line)
            for kept, column in zip(taken, columns, strict=True):
                kept.append(cells[column])
        if lines:
            self._doubt_total(lines[-1], cells[0], columns)
        return lines, taken

    def _doubt_total(self, line: int, first_cell: str, columns: Sequence[int]) -> None:
        """Where the time comes first, a word in its place is an error anyway."""
        if columns and columns[0] and _TOTAL.fullmatch(first_cell):
            warn(f"{self.where(line)} begins with {first_cell.strip()!r}, but is read as data. Remove it if it is not.")


def joined(batches: Iterable[Batch], width: int, most: float = float("inf")) -> tuple[list[int], list[list[str]]]:
    """One batch of them all. Reading stops soon after `most` rows."""
    lines: list[int] = []
    columns: list[list[str]] = [[] for _ in range(width)]
    for more_lines, more in batches:
        lines += more_lines
        for cells, more_cells in zip(columns, more, strict=True):
            cells += more_cells
        if len(lines) > most:
            break
    return lines, columns


def chunks_of(rows: Iterator[Row], width: int) -> Iterator[Chunk]:
    while stretch := list(itertools.islice(rows, _CELLS_AT_ONCE // width + 1)):
        yield Chunk(stretch)


def is_number(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(cell.strip()))


def is_data(cells: Sequence[str]) -> bool:
    """Whether a row above the header would be lost as data, rather than skipped as a title."""
    filled = [cell for cell in cells if cell.strip()]
    return (
        len(filled) > 1
        and is_number(filled[0])
        and all(re.fullmatch(r"[A-Za-z]{0,2}[-+\d.,eE]+", cell.strip()) for cell in filled)
    )


def fits_as_data(cells: Sequence[str], width: int) -> bool:
    """Whether a row above the header has the shape of those below it, as after sorting a file, header and all."""
    return len(cells) == width and sum(map(is_number, cells)) >= 2


def starts_data(cells: Sequence[str], width: int) -> bool:
    """Without a header to go by, a doubtful row counts as data: an error is better than a dropped row."""
    return bool(cells) and (is_number(cells[0]) or (len(cells) == width and any(map(is_number, cells))))


def cell_text(value: object) -> str:
    """A typed value as a cell. The extra 0 keeps 1.234 from looking like a thousand."""
    text = "" if value is None else str(value)
    return text + "0" if isinstance(value, float) and text[-4:-3] == "." and "e" not in text else text


def from_frame(frame: "pandas.DataFrame") -> Table:
    if any(name is not None and name not in frame.columns for name in frame.index.names):
        frame = frame.reset_index()
    step = _CELLS_AT_ONCE // max(frame.shape[1], 1) + 1
    chunks = (_frame_chunk(frame.iloc[start : start + step], start + 1) for start in range(0, len(frame), step))
    return Table("the DataFrame", [str(name) for name in frame.columns], chunks, row_word="row")


def _frame_chunk(frame: "pandas.DataFrame", first: int) -> Chunk:
    def column(index: int) -> list[str]:
        values = frame.iloc[:, index].to_numpy()
        return list(map(str, values.tolist() if values.dtype in (float, int) else values))

    def rows() -> Iterator[Row]:
        yield from enumerate(map(list, zip(*map(column, range(frame.shape[1])), strict=True)), first)

    return Chunk(rows(), range(first, first + len(frame)), column)


def no_header(source: str, layout: Layout, where: str = "") -> NoHeaderError:
    problem = (
        f"{source}, {where} holds data, but no usable header comes before it"
        if where
        else f"{source} has no usable header"
    )
    return NoHeaderError(f"{problem}. Add a header line with {layout.wanted}.")
