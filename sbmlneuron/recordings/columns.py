"""Read a table with a column of times for each channel."""

import re
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from .. import limits
from ..errors import InputError, warn
from ..stimuli.spikes import Spikes
from ..tables.headers import TIME_NAMES, is_time_unit, matching, name_and_unit
from ..tables.numbers import MISSING, NumberReader
from ..tables.table import Table, is_number, joined
from . import doubts
from .ids import CHANNEL_LABEL, spelled
from .options import Options
from .picker import UNWANTED, Picker


def numbered_columns(header: Sequence[str]) -> dict[int, int]:
    """Position -> the number in its name."""
    numbered = [[str(first + n) for n in range(len(header) - 1)] for first in (0, 1)]
    if len(header) > 1 and not header[0].strip() and list(header[1:]) in numbered:  # as pandas writes them
        return {index: int(name) for index, name in enumerate(header) if index}
    labels = {index: CHANNEL_LABEL.fullmatch(name_and_unit(name)[0]) for index, name in enumerate(header)}
    return {index: int(label[1]) for index, label in labels.items() if label}


def has_numbered_columns(cells: Sequence[str]) -> bool:
    labelled = numbered_columns(cells)
    others = [cell for index, cell in enumerate(cells) if index not in labelled and cell.strip()]
    # A row such as '0.5,A1' is data, and 'Notes on input 1' is a title.
    is_data = any(re.match(r"\s*[-+.]?\d", cell) for cell in others)
    return len(labelled) >= max(1, len(others)) and not is_data and not matching(cells, TIME_NAMES)


def has_named_columns(cells: Sequence[str]) -> bool:
    """Any names, such as sig001a and A1_12. Only the data below can show that they are units."""
    names = [cell for cell in cells if cell.strip()]
    return len(names) > 1 and not any(map(is_number, names)) and not matching(cells, TIME_NAMES)


def unit_columns(table: Table) -> dict[int, str]:
    """Position -> the id of the unit in it."""
    if has_numbered_columns(table.header):
        ids = {index: str(number) for index, number in numbered_columns(table.header).items()}
    else:
        plain = (re.sub(r"\s*[\[(][^\])]*[\])]$", "", name) if _time_unit(name) else name for name in table.header)
        ids = {index: spelled(name) for index, name in enumerate(plain) if name.strip()}
    if len(set(ids.values())) < len(ids):
        raise InputError(f"{table.source}: two columns name the same channel. Rename or merge them.")
    return ids


def _time_unit(name: str) -> str:
    return unit if is_time_unit(unit := name_and_unit(name)[1]) else ""


def read_columns(table: Table, options: Options) -> Spikes:
    options.refuse(["where"], table.source, "a column for each channel")
    source, ids, is_named = table.source, unit_columns(table), not has_numbered_columns(table.header)
    picker = Picker(source, f"{source}, {table.row_word}", options)
    codes = {index: picker.meet((name,), f"{source}, column {table.header[index]}") for index, name in ids.items()}
    wanted = [index for index, code in codes.items() if code != UNWANTED]
    units = {
        index: (_time_unit(name) if is_named else name_and_unit(name)[1]) for index, name in enumerate(table.header)
    }
    if len(stated := {units[index] for index in ids}) > 1 and "" in stated and not options.time_unit:
        raise InputError(f"{source}: only some columns state a unit. State it in all, or use --time-unit.")

    batches = table.batches(wanted)
    if not options.narrows:  # all rows are kept anyway, so all can help to tell the decimal mark
        batches = iter([joined(batches, len(wanted), limits.BOLI + 1)])
    numbers, unstated = NumberReader(table, decimal=options.decimal), doubts.UnstatedTimes()
    padding: dict[int, list[tuple[str, int]]] = {index: [] for index in wanted}
    beginnings: list[NDArray[np.float64]] = []
    for lines, columns in batches:
        numbers.learn(columns)
        for index, cells in zip(wanted, columns, strict=True):
            filled = padding[index][:1] + [each for each in zip(cells, lines, strict=True) if each[0].strip()]
            end = len(filled)
            while end and filled[end - 1][0].strip().lower() in MISSING:  # short columns must be padded somehow
                end -= 1
            padding[index][:1] = filled[end:]
            origins = [line for _, line in filled[:end]]
            values = numbers.column(
                f"the time under {table.header[index]}", [cell for cell, _ in filled[:end]], origins
            )
            if len(beginnings) < len(wanted):
                beginnings.append(values)
            unstated.see(values)
            picker.add(codes[index], options.seconds(values, units[index], source), origins)

    spikes = picker.spikes(ignored_columns=tuple(name for n, name in enumerate(table.header) if name and n not in ids))
    if doubts.is_raster(beginnings):
        warn(
            f"{source} looks like a raster, with a row for each bin, but its 0s and 1s are read as times. "
            "To read it as a raster, give the width of a bin: --bin-width SECONDS."
        )
    if (padded := sum(map(len, padding.values()))) and source != "the DataFrame":
        warn(f"{source}: {padded} missing value(s) at the ends of columns were taken as padding.")
    if not any(stated):
        unstated.doubt(options, source)
    doubts.of_the_text_around(table, bool(any(stated) or options.time_unit or options.sampling_rate))
    return spikes
