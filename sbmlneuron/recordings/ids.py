"""The ids of recorded units: how they are spelled, ordered and matched, and when they are channel numbers."""

import re
import unicodedata
from collections.abc import Collection, Mapping, Sequence
from decimal import Decimal

from ..errors import InputError
from ..tables.headers import squashed

UnitId = tuple[str, ...]
"""From coarse to fine, such as an electrode and a unit on it."""

CHANNEL_WORDS = ("channel", "chan", "ch", "neuron", "input", "unit", "cell", "sender", "synapse")
CHANNEL_LABEL = re.compile(rf"(?:a|i|{'|'.join(CHANNEL_WORDS)})[ _]?(\d{{1,9}})", re.IGNORECASE)
_NUMBER = re.compile(r"[-+]?\d{1,40}(\.\d{0,40}([eE][-+]\d\d)?|,00?)?", re.ASCII)
_MOST_LISTED = 40


def spelled(value: object) -> str:
    """One spelling for 17, '17.0' and '1.7e+01'. Other text stays as it is, so 1.10 is not 1.1."""
    text = value.decode(errors="replace") if isinstance(value, bytes) else str(value)
    text = "".join(filter(str.isprintable, " ".join(unicodedata.normalize("NFC", text).split()))).strip()
    if _NUMBER.fullmatch(text) and (number := Decimal(text.replace(",", "."))) == int(number):
        return str(int(number))
    return text


def parts(unit: Sequence[object]) -> UnitId:
    """What is compared when an id is asked for. A colon joins an electrode and its unit."""
    return tuple(spelled(part) for each in unit for part in str(each).split(":"))


def natural_order(label: str) -> list[list[tuple[Decimal, str]]]:
    """A key that puts 2 before 10, and A2 before A10."""

    def key(part: str) -> list[tuple[Decimal, str]]:
        if re.fullmatch(r"-?\d+(\.\d+)?", part, re.ASCII):
            return [(Decimal(0), ""), (Decimal(part), part)]
        pieces = enumerate(re.split(r"([0-9]+)", part))
        return [(Decimal(piece), "") if n % 2 else (Decimal(0), piece.casefold()) for n, piece in pieces]

    return [key(part) for part in label.split(":")]


def labels_of(units: Collection[UnitId]) -> dict[UnitId, str]:
    """In natural order. The electrode is named only if it is needed to tell the units apart."""
    is_enough = len({unit[-1] for unit in units}) == len(units)
    labels = {unit: unit[-1] if is_enough else ":".join(unit) for unit in units}
    return dict(sorted(labels.items(), key=lambda each: (natural_order(each[1]), each[1])))


def listed(labels: Collection[str]) -> str:
    names = list(labels)
    if len(names) <= _MOST_LISTED:
        return ", ".join(names)
    return f"{', '.join(names[: _MOST_LISTED - 1])}, … {names[-1]} ({len(names):,} in all)"


def find_units(asked: Sequence[UnitId], labels: dict[UnitId, str], source: str) -> list[UnitId]:
    """The unit that each id means. Its electrode may be left out, where that leaves no doubt."""
    endings: dict[UnitId, list[UnitId]] = {}
    for unit in labels:
        whole = parts(unit)
        for start in range(len(whole)):
            endings.setdefault(whole[start:], []).append(unit)
    chosen: list[UnitId] = []
    for each in asked:
        name, found = ":".join(each), endings.get(each, [])
        found = [unit for unit in found if parts(unit) == each] or found
        if not found:
            raise InputError(f"{source} has no unit {name}. Its units are {listed(labels.values())}.")
        if len(found) > 1:
            raise InputError(
                f"{source}: the unit {name} could be {listed([labels[unit] for unit in found])}. Say which."
            )
        if found[0] in chosen:
            raise InputError(f"--units names the unit {labels[found[0]]} twice.")
        chosen += found
    return chosen


def units_where(columns: Mapping[str, Mapping[str, str]], where: Mapping[str, str], source: str) -> set[str] | None:
    """The units that have the values in `where`; None if it asks for none. `columns` give each unit's value."""
    known = {squashed(name): values for name, values in columns.items()}
    chosen: set[str] | None = None
    for name, wanted in where.items():
        if (values := known.get(squashed(name))) is None:
            raise InputError(f"{source} has no column {name!r} for --where. It has {listed(columns) or 'none'}.")
        if wanted not in values.values():
            raise InputError(f"{source}: no {name} is {wanted}. There are {listed(sorted(set(values.values())))}.")
        chosen = {unit for unit, value in values.items() if value == wanted and (chosen is None or unit in chosen)}
    return chosen
