"""What the columns mean, in a table with a row for each spike."""

import difflib
import re
from collections.abc import Sequence
from dataclasses import dataclass

from ..errors import InputError
from ..tables.headers import TIME_NAMES, matching, name_and_unit, squashed, the_column
from ..tables.table import Table
from .ids import CHANNEL_WORDS
from .options import SAMPLES, Options


def _names(*words: str) -> tuple[str, ...]:
    ends = ("", "s", "id", "ids", "no", "num", "number", "index", "idx", "name", "label")
    return tuple(word + end for word in words for end in ends)


_CHANNELS = tuple(word + end for word in CHANNEL_WORDS for end in ("", "s", "id", "no", "number", "index", "idx"))
_UNITS = _names("unit", "neuron", "cell", "cluster", "spikecluster", "node", "gid", "sender", "input", "synapse")
_UNITS += _names("sortcode", "unitcode", "sortedunit", "clu", "template", "spiketemplate")
_PLACES = [  # of a unit, from coarse to fine
    _names("population"),
    _names("well"),
    _names("probe"),
    _names("shank"),
    _names("tetrode"),
    _names("electrode"),
    _names("channel", "chan", "ch"),
]
_TRIALS = _names("trial", "sweep", "rep", "repeat", "repetition", "replicate", "run", "epoch", "segment", "block")
_OCCASIONS = _names("session", "recording", "subject", "animal", "condition", "stimulus", "stim")
_FLAGS = ("spike", "spikes", "spiked", "fired", "isspike", "count", "spikecount", "value", "active")
_SAMPLES = (*_names("sample", "spikesample", "frame"), "timestep")
_AMOUNTS = ("amount", "amounts", "bolus", "bolussize", "size", "dose", "quantity", "molecules")
_AMOUNT_UNITS = {"": "", "molecules": "molecules", "items": "molecules", "um": "µM", "μm": "µM"}


@dataclass(frozen=True)
class RowHeader:
    """Positions of columns."""

    time: int
    time_unit: str
    unit: list[int]  # together they are a unit's id
    amount: int | None
    amount_unit: str
    where: dict[int, str]  # the value that a row must have
    used: list[int]  # all the above
    unused: list[int]
    other_ids: list[int]  # not used, though they may tell units apart
    trials: list[int]  # not used, though they may tell trials apart
    flags: list[int]  # not used, though they may say whether the row is a spike
    joined: list[int]  # not used, though a second separator may hide a column of ours in them


def is_row_header(cells: Sequence[str]) -> bool:
    return bool(matching(cells, (*TIME_NAMES, *_SAMPLES)) and _id_columns(cells))


def read_header(table: Table, options: Options) -> RowHeader:
    header, source = table.header, table.source
    time = the_column(header, TIME_NAMES if matching(header, TIME_NAMES) else _SAMPLES, source)
    assert time is not None
    ids = _id_columns(header)
    channel = None if options.by_id else the_column(header, _CHANNELS, source)
    unit = _without_synonyms(header, ids) if channel is None else [channel]
    unit = unit if options.by_id else unit[-1:]
    amount = the_column(header, _AMOUNTS, source)
    where = {_named(table, name): value for name, value in options.where.items()}
    used = [time, *unit, *([] if amount is None else [amount]), *where]
    unused = [index for index, name in enumerate(header) if name and index not in used]
    return RowHeader(
        time=time,
        time_unit=_time_unit(header, time, options),
        unit=unit,
        amount=amount,
        amount_unit=_amount_unit(table, amount),
        where=where,
        used=used,
        unused=unused,
        other_ids=[index for index in ids if index in unused],
        trials=[index for index in matching(header, (*_TRIALS, *_OCCASIONS)) if index in unused],
        flags=[index for index in matching(header, _FLAGS) if index in unused],
        joined=[index for index in unused if _hides_a_column(header[index])],
    )


def _hides_a_column(name: str) -> bool:
    parts = re.split(r"[,;\t](?=\S)", name)
    return len(parts) > 1 and bool(_id_columns(parts) or matching(parts, (*_CHANNELS, *_AMOUNTS)))


def _id_columns(header: Sequence[str]) -> list[int]:
    found = [index for names in (*_PLACES, _UNITS) for index in matching(header, names)]
    return found or matching(header, ("i", "id"))  # Brian 2 calls its columns i and t


def _without_synonyms(header: Sequence[str], ids: list[int]) -> list[int]:
    """Given both, a place goes by its label, as well A1 does, but a unit by its id: its label may be 'good'."""
    dropped: set[int] = set()
    for names in (*_PLACES, _UNITS):
        found = set(matching(header, names))
        labels = {index for index in found if squashed(header[index]).endswith(("label", "name"))}
        if labels and labels != found:
            dropped |= labels if names is _UNITS else found - labels
    return [index for index in ids if index not in dropped]


def _time_unit(header: Sequence[str], time: int, options: Options) -> str:
    name, unit = name_and_unit(header[time])
    if unit or options.time_unit:
        return unit
    is_sonata = name == "timestamps" and matching(header, ("nodeids", "nodeid")) and not matching(header, _CHANNELS)
    return SAMPLES if name in _SAMPLES else "ms" if is_sonata and not options.sampling_rate else ""


def _amount_unit(table: Table, amount: int | None) -> str:
    if amount is None:
        for name in table.header:
            if difflib.get_close_matches(squashed(name), ["amount"], cutoff=0.8) or squashed(name).startswith("amount"):
                raise InputError(
                    f"{table.source}: is the column {name!r} the amount? Name it 'amount', or something unlike it."
                )
        return ""
    if (unit := name_and_unit(table.header[amount])[1]) not in _AMOUNT_UNITS:
        raise InputError(f"{table.source}: amounts in {unit!r} cannot be used. Convert them to molecules or µM.")
    return _AMOUNT_UNITS[unit]


def _named(table: Table, name: str) -> int:
    for index, cell in enumerate(table.header):
        if cell and squashed(cell) == squashed(name):
            return index
    raise InputError(
        f"{table.source} has no column {name!r} for --where. It has {', '.join(filter(None, table.header))}."
    )
