"""Read text without a header: a train on each line, as PySpike and Neo write, or a bare raster."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ..errors import InputError, warn
from ..stimuli.spikes import Spikes
from ..tables.numbers import MISSING, NumberReader
from ..tables.table import COMMENT, NoHeaderError, Table, is_data, is_number
from . import doubts
from .ids import spelled
from .options import Options
from .picker import UNWANTED, Picker
from .raster import spiking_bins

_WIDEST_TABLE = 3  # time, channel and amount
_BRACKETS_AND_QUOTES = str.maketrans("", "", '[]"')


@dataclass(frozen=True)
class _Train:
    line: int
    name: str  # if the line begins with one
    values: NDArray[np.float64]


def read_lines(blocks: Iterator[str], source: str, options: Options) -> Spikes:
    """Raises NoHeaderError where the lines could as well be a table's rows, unless the user says what they are."""
    table = Table(source, [], iter(()))
    try:
        trains = _trains(blocks, table, options)
    except InputError as error:
        if options.train_per_line or options.bin_width:
            raise
        raise NoHeaderError(str(error)) from None
    if options.bin_width and not options.train_per_line:
        trains = _transposed(trains, table)
    elif not options.train_per_line and not _can_only_be_trains([each.values for each in trains if len(each.values)]):
        raise NoHeaderError(f"{source} does not show that it has a train on each line.")
    options.refuse(["where", "columns"], source, "a train on each line")

    is_named = any(each.name for each in trains)
    trains = [each for each in trains if each.name or len(each.values) or not is_named]
    if is_named and len({each.name for each in trains} - {""}) < len(trains):
        named = next(each for each in trains if each.name)
        raise InputError(
            f"{table.where(named.line)} begins with {named.name[:40]!r}, which is no time. If it is a name, each line "
            "needs one of its own."
        )
    picker, unstated = (
        Picker(source, f"{source}, line", options, "order" if is_named else "numbers"),
        doubts.UnstatedTimes(),
    )
    for number, train in enumerate(trains, options.first_channel):
        if (code := picker.meet((train.name or str(number),), table.where(train.line))) == UNWANTED:
            continue
        if options.bin_width:
            bins = spiking_bins(train.values, [train.line] * len(train.values), table)
            picker.add(code, bins.astype(float) * options.bin_width, train.line)
        else:
            unstated.see(train.values)
            picker.add(code, options.seconds(train.values, "", source), train.line)
    spikes = picker.spikes()
    if empty := [each.line for each in trains if not each.name and not len(each.values)]:
        warn(
            f"{table.where(empty[0])}: {len(empty)} empty line(s) are taken as trains with no spike, and get a channel."
        )
    falling = [each.line for each in trains if len(each.values) > 1 and each.values[0] > each.values[1]]
    if falling and not options.bin_width and all(np.all(each.values[:1] % 1 == 0) for each in trains):
        warn(
            f"{table.where(falling[0])}: each line begins with a whole number, which is read as a time. If it is the "
            "unit's id, put a letter before it."
        )
    unstated.doubt(options, source)
    doubts.of_the_text_around(table, bool(options.time_unit or options.sampling_rate or options.bin_width))
    return spikes


def _cells(line: str) -> list[str]:
    """A comma parts the times only if nothing else does; otherwise it is a decimal mark."""
    line = line.partition("#")[0].translate(_BRACKETS_AND_QUOTES).replace(";", " ").replace("|", " ")
    cells = line.replace(", ", " ").replace(": ", " ").strip(" \t,").split()
    return [cell for cell in cells[0].split(",") if cell] if len(cells) == 1 else cells


def _is_title(cells: list[str]) -> bool:
    """A doubtful line counts as data: an error is better than a dropped train."""
    return 2 * sum(map(is_number, cells[:9])) < max(len(cells[:9]), 1)


def _trains(blocks: Iterator[str], table: Table, options: Options) -> list[_Train]:
    trains: list[_Train] = []
    numbers, has_decimal_commas = NumberReader(table, decimal=options.decimal), options.decimal == ","
    for number, line in enumerate((line for block in blocks for line in block.split("\n")), 1):
        cells = _cells(line.lstrip("#%/ "))
        if has_decimal_commas and re.fullmatch(r"[\s;]*\d+,\d+[\s;]*", line):
            cells = [line.strip(" \t;")]
        elif len(cells) == 2 and re.fullmatch(r"[\s;]*\d+,\d+[\s;]*", line) and not options.bin_width:
            raise InputError(f"{table.where(number)}: {line.strip()} could be one time or two. Give --decimal ,")
        if COMMENT.match(line) or (not trains and _is_title(cells)):
            table.preamble += "" if trains else line[:1000] + "\n"
            if is_data(cells[:9]):
                table.commented_out.append(number)
            continue
        name = spelled(cells.pop(0)) if cells and not is_number(cells[0].replace("−", "-")) else ""
        while cells and cells[-1].lower() in MISSING:  # the rows of a matrix are padded to one length
            cells.pop()
        numbers.learn([cells])
        has_decimal_commas |= "," in numbers.marks
        trains.append(_Train(number, name, numbers.column("a time", cells, [number] * len(cells))))
    while trains and not trains[-1].name and not len(trains[-1].values):
        trains.pop()
    return trains


def _can_only_be_trains(rows: list[NDArray[np.float64]]) -> bool:
    """Times rise along a line. They do so in some tables too, but those are narrow, or have a column of ids."""
    if not rows or doubts.is_raster(rows) or any(np.any(np.diff(row) < 0) for row in rows):
        return False
    widths = {len(row) for row in rows}
    columns = [np.array([row[n] for row in rows if len(row) > n]) for n in range(min(max(widths), _WIDEST_TABLE))]
    are_whole = [bool(np.all(column % 1 == 0)) for column in columns if len(column) > len(rows) / 2]
    if any(are_whole) and (max(widths) <= _WIDEST_TABLE or not all(are_whole)):
        return False
    if len(widths) > 1:
        return True
    is_column_per_channel = len(rows) > 1 and all(np.all(np.diff(column) >= 0) for column in columns)
    return max(widths) > _WIDEST_TABLE and not is_column_per_channel


def _transposed(rows: list[_Train], table: Table) -> list[_Train]:
    rows = [row for row in rows if len(row.values)]
    for row in rows:
        if len(row.values) != len(rows[0].values) or row.name:
            raise InputError(
                f"{table.where(row.line)} is not a bin with a count for each unit. If each line is a unit, "
                "give --train-per-line."
            )
        spiking_bins(row.values, [row.line] * len(row.values), table)
    if rows and len(rows[0].values) > len(rows):
        warn(f"{table.source} is read as {len(rows)} bins. If each line is a unit instead, give --train-per-line.")
    return [_Train(rows[0].line, "", column) for column in np.array([row.values for row in rows]).T]
