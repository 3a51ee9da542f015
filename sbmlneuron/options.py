"""How an option is declared: once, for the command line and for experiment files alike."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

from .settings import METHODS


def number(text: str) -> int | float:
    try:
        return int(text)
    except ValueError:
        return float(text)


def numbers(text: str) -> list[int | float]:
    return [number(each) for each in text.split(",")]


def words(text: str) -> list[str]:
    return [each.strip() for each in text.split(",")]


@dataclass(frozen=True)
class Option:
    section: str  # of an experiment file; "" is its top
    help: str
    metavar: str | tuple[str, ...] | None = None
    convert: Callable[[str], Any] = str  # bool makes it a switch
    choices: Sequence[Any] | None = None
    count: int | None = None  # of values, if it takes several
    basic: bool = False  # whether --help shows it, or only --help-all
    also: Sequence[str] = ()  # other spellings of its flag


def declared(option: Option, default: Any = None) -> Any:
    """A field of `Experiment`."""
    return field(default=default, metadata={"option": option})


# The fields of `Task` that can be given for all phases at once.
STATISTICS = {
    "frequency": Option("stimulus", "of an ordinary channel; a fast one has twice this", "HZ", number),
    "frequencies": Option("stimulus", "of each channel", "HZ,…", numbers),
    "correlated": Option("stimulus", "channels that fire in this order", "N,…", numbers),
    "delay": Option("stimulus", "from one correlated channel to the next", "S", number),
    "jitter": Option("stimulus", "standard deviation of the delay", "S", number),
    "pairing": Option("stimulus", "probability that the next correlated channel follows", "P", number),
}
# The keywords of `read_spikes`.
TABLE_OPTIONS = {
    "sheet": Option("stimulus", "of a workbook that holds several tables", "NAME"),
    "decimal": Option("stimulus", "'.' or ',', where 1,234 could mean two things", "MARK", choices=(".", ",")),
}
SPIKE_OPTIONS = {
    "units": Option("stimulus", "recorded units that become channels 1, 2, …; or all", "ID,…", basic=True),
    "window": Option("stimulus", "the stretch to keep, in seconds", ("START", "END"), number, count=2, basic=True),
    "where": Option("stimulus", "keep only the spikes with these values, such as trial=3", "COLUMN=VALUE,…"),
    "sampling_rate": Option("stimulus", "if the times are sample indices", "HZ", number),
    "bin_width": Option("stimulus", "if the table is a raster of counts", "S", number),
    "train_per_line": Option("stimulus", "each line is one unit", convert=bool),
    "labels": Option("stimulus", "ids for the units that the table numbers 1, 2, …", "ID,…", words),
    "first_channel": Option("stimulus", "what a spike table counts its channels from (default: 1)", None, int, (0, 1)),
    "time_unit": Option("stimulus", "s, ms, us, ns, min or h, if the header does not say", "UNIT"),
    "columns": Option("stimulus", "names of all columns, if there is no usable header", "NAME,…", words),
    **TABLE_OPTIONS,
}
# The keywords of `probe`.
PROBE_OPTIONS = {
    "pattern": Option("", "the trained channels, in order (default: its task's, or 1,2)", "N,…", numbers, basic=True),
    "delay": Option("", "between the boli of a pair (default: its task's)", "S", number, basic=True),
    "delays": Option("", "at which some pairs are also tried", "S,…", numbers),
    "pairs": Option("", "the most ordered pairs to try; more are sampled (default: 60)", "P", number),
    "method": Option("", "stochastic, or rate equations (the default)", choices=METHODS, basic=True),
    "replicates": Option("", "stochastic runs of each trial (default: 30)", "R", number, basic=True),
    "engine": Option("", "default: numba where it can", choices=("roadrunner", "numba")),
    "seed": Option("", "of the noise, and of the sample of pairs", "S", number),
}
