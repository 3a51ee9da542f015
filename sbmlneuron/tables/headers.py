"""What a column's name says: its meaning, and any unit."""

import itertools
import re
import unicodedata
from collections.abc import Collection, Sequence

import numpy as np
from numpy.typing import NDArray

from ..errors import InputError

TIME_NAMES = ("time", "times", "t", "spiketime", "spiketimes", "timestamp", "timestamps", "onset", "bolustime")

# Seconds as a multiplier and a divisor, so that 4.7 ms becomes the same number as 0.0047 s.
_SECONDS = {
    **dict.fromkeys(["s", "sec", "secs", "second", "seconds"], (1, 1)),
    **dict.fromkeys(["ms", "msec", "msecs", "millisecond", "milliseconds"], (1, 10**3)),
    **dict.fromkeys(["us", "μs", "usec", "μsec", "microsecond", "microseconds"], (1, 10**6)),
    **dict.fromkeys(["ns", "nanoseconds"], (1, 10**9)),
    **dict.fromkeys(["min", "mins", "minute", "minutes"], (60, 1)),
    **dict.fromkeys(["h", "hr", "hrs", "hour", "hours"], (3600, 1)),
}


def squashed(text: str) -> str:
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKC", text).lower())


def name_and_unit(header: str) -> tuple[str, str]:
    """('spiketime', 'ms') for 'Spike time [ms]', 'spike_time_ms' or 'Spike time in ms'."""
    if match := re.fullmatch(r"([^\[(/]+)[\[(/]([^\])]*)[\])]?", header.strip()):
        return squashed(match[1]), unicodedata.normalize("NFKC", match[2]).strip().lower().removeprefix("in ")
    *words, last = re.split(r"[\s_.,-]+|(?<=[a-z])(?=M[sS]$|Sec)", header.strip(" ."))
    if words and is_time_unit(last):
        return squashed("".join(words[:-1] if words[-1].lower() == "in" else words)), squashed(last)
    return squashed(header), ""


def matching(header: Sequence[str], names: Collection[str]) -> list[int]:
    return [index for index, cell in enumerate(header) if name_and_unit(cell)[0] in names]


def the_column(header: Sequence[str], names: Sequence[str], source: str) -> int | None:
    """The one column with any of `names`. The first name outranks the others."""
    found = matching(header, names[:1]) or matching(header, names)
    if len(found) > 1:
        rivals = " and ".join(repr(header[index]) for index in found)
        raise InputError(f"{source}: the columns {rivals} could each be the {names[0]}. Rename or remove one.")
    return found[0] if found else None


def stacked(above: Sequence[str], below: Sequence[str]) -> list[str]:
    """One header from VCell's two rows: the upper names only the time, and the lower leaves a gap for it."""
    filled = [index for index, cell in enumerate(above) if cell.strip()]
    pairs = list(itertools.zip_longest(above, below, fillvalue=""))
    fits = len(filled) == 1 and matching(above, TIME_NAMES) and not pairs[filled[0]][1].strip()
    return [upper.strip() or lower for upper, lower in pairs] if fits else list(below)


def is_time_unit(text: str) -> bool:
    return squashed(text) in _SECONDS


def in_seconds(values: NDArray[np.float64], stated: str, asked: str | None, source: str) -> NDArray[np.float64]:
    """`stated` is the unit in the header, and `asked` the one that the user gave."""
    for unit in filter(None, (stated, asked)):
        if not is_time_unit(unit):
            raise InputError(f"{source}: {unit!r} is not a known unit of time. Use s, ms, us, ns, min or h.")
    scales = {_SECONDS[squashed(unit)] for unit in (stated, asked) if unit}
    if len(scales) > 1:
        raise InputError(f"{source} says that its times are in {stated}, but --time-unit says {asked}.")
    multiplier, divisor = scales.pop() if scales else (1, 1)
    return values * multiplier / divisor
