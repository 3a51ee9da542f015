"""Find the header and the delimiter of a text table, and split its rows."""

import csv
import itertools
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from ..errors import InputError
from .headers import TIME_NAMES, matching, stacked
from .table import COMMENT, Chunk, Layout, Row, Table, fits_as_data, is_data, no_header, starts_data

_DELIMITERS = ("\t", ";", ",", "|", " ")
_MOST_LINES_ABOVE_DATA = 2000
_LINE_END = "\x01"  # stands in a cell of its own, when many lines are split at once
# A word, or quoted text, with any unit in brackets that follows it.
_WORD = re.compile(r'"([^"]*)"|(\S+(?:\s+[\[(][^\])]*[\])](?!\S))?)')


@dataclass(frozen=True)
class _Header:
    cells: list[str]
    delimiter: str
    is_comment: bool


def read_delimited(blocks: Iterator[str], source: str, layout: Layout) -> Table:
    lines = next(blocks, "").split("\n")
    headers, start = _find_start(lines, source, layout)
    header, delimiter = _fitting(headers, lines[start])
    for number, line in enumerate(lines[:start], 1):
        cells = _split(line, delimiter)
        if not COMMENT.match(line) and cells != header and fits_as_data(cells, len(header)):
            raise no_header(source, layout, f"line {number}")
    table = Table(source, [cell.strip() for cell in header], iter(()), delimiter, preamble="\n".join(lines[:start]))
    table.chunks = _chunks(itertools.chain(["\n".join(lines[start:])], blocks), start + 1, table)
    return table


def _find_start(lines: list[str], source: str, layout: Layout) -> tuple[list[_Header], int]:
    """Every line that could be the header, and the index of the first line of data."""
    headers: list[_Header] = []
    above: dict[str, list[str]] = {}
    for index, line in enumerate(lines[:_MOST_LINES_ABOVE_DATA]):
        is_comment = bool(COMMENT.match(line))
        splits = {each: _split(line.lstrip("#%/ ") if is_comment else line, each) for each in _DELIMITERS}
        splits = {delimiter: cells for delimiter, cells in splits.items() if len(cells) > 1 or delimiter == " "}
        if layout.names:
            if not is_comment and any(starts_data(cells, len(layout.names)) for cells in splits.values()):
                return [_Header(list(layout.names), next(iter(splits)), True)], index
            continue
        candidates = [
            *splits.items(),
            *((each, stacked(above[each], splits[each])) for each in splits if each in above),
        ]
        found = [_Header(cells, each, is_comment) for each, cells in candidates if layout.is_header(cells)][:1]
        above = splits if line.strip() else above
        if is_comment:
            headers += found
        elif not headers and not found:
            if any(map(is_data, splits.values())):
                raise no_header(source, layout, f"line {index + 1}")
        elif found and not (headers and _could_be_row(found[0], headers[-1])):
            headers += found
        elif line.strip(' \t,;|"-=:') and (re.search(r"\d", line) or not headers[-1].is_comment):
            return headers, index
    if not headers:
        raise no_header(source, layout)
    raise InputError(f"{source} has a header, but no rows of data.")


def _could_be_row(line: _Header, header: _Header) -> bool:
    """A row that lacks its time, such as ',1,2' or ',A1', reads like the header of a column per channel."""
    if line.cells == header.cells:
        return False
    if not header.is_comment and header.delimiter != " ":
        return True
    # That header may be a mere title.
    is_alike = len(line.cells) == len(header.cells) and (header.is_comment or line.delimiter == header.delimiter)
    return is_alike and not all(line.cells) and not matching(line.cells, TIME_NAMES)


def _split(line: str, delimiter: str) -> list[str]:
    if delimiter == " ":
        return [quoted or word for quoted, word in _WORD.findall(line)]
    try:
        return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
    except csv.Error:
        return []


def _fitting(headers: list[_Header], first_row: str) -> tuple[list[str], str]:
    """A title or a comment can read like a header. The real one is as wide as the data."""
    ranked = sorted(headers, key=lambda header: not header.is_comment)[::-1]  # plain lines, then the latest
    for header in ranked:
        # numpy.savetxt writes its header as a comment, and does not make it match the delimiter.
        for delimiter in (header.delimiter, *_DELIMITERS * header.is_comment):
            if len(_split(first_row, delimiter)) == len(header.cells):
                return header.cells, delimiter
    return ranked[0].cells, ranked[0].delimiter


def _chunks(blocks: Iterator[str], line: int, table: Table) -> Iterator[Chunk]:
    row_names, stride = _RowNames(table), len(table.header) + 1
    for block in blocks:
        lines = range(line, line + block.count("\n") + 1)
        rows = row_names.without(_rows(block, line, table))
        if row_names.next is None and (cells := _all_cells(block, len(lines), table)):
            row_names.is_decided = True
            yield Chunk(rows, lines, partial(_every, cells, stride))
        else:
            yield Chunk(rows)
        line = lines.stop


def _every(cells: list[str], stride: int, first: int) -> list[str]:
    return cells[first::stride]


def _all_cells(block: str, count: int, table: Table) -> list[str] | None:
    """The cells of `count` lines, each line's followed by _LINE_END; if all are whole rows with no comment."""
    delimiter, width = table.delimiter, len(table.header)
    if any(mark in block for mark in ("#", "%", "//", _LINE_END, *'"[(' * (delimiter == " "))):
        return None
    line = block.replace("\n", f"{delimiter}{_LINE_END}{delimiter}")
    cells = line.split() if delimiter == " " else _split(line, delimiter) if '"' in line else line.split(delimiter)
    is_whole = len(cells) == count * (width + 1) - 1 and cells[width :: width + 1].count(_LINE_END) == count - 1
    return cells if is_whole else None


def _rows(block: str, first: int, table: Table) -> Iterator[Row]:
    lines = block.split("\n")

    def uncommented() -> Iterator[str]:
        for number, line in enumerate(lines, first):
            if COMMENT.match(line) or (line[:1] == '"' and COMMENT.match(line[1:])):
                if is_data(_split(line.lstrip("#%/ "), table.delimiter)):
                    table.commented_out.append(number)
                line = ""
            elif "#" in line and '"' not in line:
                line = re.sub(r"(?<=[\d.]) *#(?!\d).*", "", line)
            yield line + "\n"

    if table.delimiter == " ":
        yield from ((n, cells) for n, line in enumerate(uncommented(), first) if (cells := _split(line, " ")))
        return
    reader = csv.reader(uncommented(), delimiter=table.delimiter, skipinitialspace=True)
    done = 0
    try:
        for cells in reader:
            further = lines[done + 1 : reader.line_num]
            if further and any(is_data(inner.split(table.delimiter)[:2]) for inner in further):
                raise csv.Error("a quotation mark is not closed")
            if "".join(cells).strip():
                yield first + done, cells
            done = reader.line_num
    except csv.Error as error:
        raise InputError(f"{table.where(first + done)} cannot be read: {error}. Mend or remove the row.") from None


@dataclass
class _RowNames:
    """R and pandas can number the rows in a column that has no header cell. The first row shows whether they did."""

    table: Table
    is_decided: bool = False
    next: int | None = None

    def without(self, rows: Iterator[Row]) -> Iterator[Row]:
        table = self.table
        for line, cells in rows:
            is_wider = len(cells) == len(table.header) + 1
            if not self.is_decided and is_wider and table.delimiter != "," and cells[0] in ("0", "1") and cells[-1]:
                self.next = int(cells[0])
            self.is_decided = True
            if self.next is not None:
                if cells[0] != str(self.next) or not is_wider:
                    raise InputError(
                        f"{table.source}: its rows have one cell more than its header (see line {line}). "
                        "Name every column."
                    )
                cells, self.next = cells[1:], self.next + 1
            yield line, cells
