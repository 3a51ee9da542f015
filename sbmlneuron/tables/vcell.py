"""VCell's export with its rows and columns switched: a line of times, and then a line for each variable."""

import re

from ..errors import InputError
from .table import Table, chunks_of

_START = re.compile(r"^([,;\t])Variable\1*\r?\n(?=Time\1\1)", re.MULTILINE)


def is_switched(data: bytes) -> bool:
    return bool(_START.search(data[:100_000].decode("latin-1")))


def read_switched(text: str, source: str) -> Table:
    start = _START.search(text)
    assert start
    delimiter = start[1]
    lines = [line.split(delimiter) for line in text[start.end() :].split("\n") if line.strip(" \t,;")]
    names = ["".join(cells[:2]) for cells in lines]
    for name, cells in zip(names, lines, strict=True):
        if len(cells) != len(lines[0]):
            raise InputError(f"{source}: {name} has {len(cells) - 2} values, but there are {len(lines[0]) - 2} times.")
    rows = enumerate(map(list, zip(*(cells[2:] for cells in lines), strict=True)), 3)
    return Table(source, names, chunks_of(rows, len(names)), delimiter, row_word="column")
