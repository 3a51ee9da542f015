"""What can go wrong, and helpers that say so in one sentence."""

import contextlib
import difflib
import importlib.util
import math
import numbers
import warnings
from collections.abc import Collection, Iterable, Iterator
from contextvars import ContextVar


class InputError(ValueError):
    """A mistake in what the caller asked for or supplied. The command line exits 2."""


class SimulationError(RuntimeError):
    """A simulation that failed or stopped early. The command line exits 1."""


class NeuronWarning(UserWarning):
    """The result stands, but may not mean what it seems to."""


_collectors: ContextVar[tuple[list[str], ...]] = ContextVar("collectors", default=())


@contextlib.contextmanager
def collected_warnings() -> Iterator[list[str]]:
    """Keep a copy of our warnings, so that a result can carry them into its report."""
    messages: list[str] = []
    token = _collectors.set((*_collectors.get(), messages))
    try:
        yield messages
    finally:
        _collectors.reset(token)


def warn(message: str) -> None:
    for messages in _collectors.get():
        messages.append(message)
    warnings.warn(message, NeuronWarning, stacklevel=3)


def suggestion(word: str, known: Iterable[str]) -> str:
    """' Did you mean …?' for the known name nearest to `word`, or nothing."""
    by_spelling = {name.lower().replace("_", ""): name for name in known}
    close = difflib.get_close_matches(word.lower().replace("_", ""), by_spelling, n=1, cutoff=0.6)
    return f" Did you mean '{by_spelling[close[0]]}'?" if close else ""


def check_choice(what: str, value: object, choices: Collection[str]) -> str:
    if not isinstance(value, str) or value not in choices:
        raise InputError(
            f"Unknown {what} {value!r}: choose from {', '.join(choices)}.{suggestion(str(value), choices)}"
        )
    return value


def check_number(what: str, value: object, *, positive: bool = False, most: float = 1e100) -> float:
    """`value` as a float, if it is finite and not negative."""
    if isinstance(value, bool) or not isinstance(value, numbers.Real):
        raise InputError(f"{what} must be a number, not {value!r}.")
    try:
        number = float(value)
    except OverflowError:
        number = math.inf
    if not math.isfinite(number):
        raise InputError(f"{what} must be a finite number, not {number}.")
    if number < 0 or (positive and number == 0):
        raise InputError(f"{what} must be {'positive' if positive else 'zero or more'}, not {number:g}.")
    if number > most:
        raise InputError(f"{what} must be at most {most:g}, not {number:g}.")
    return number


def check_whole(what: str, value: object, least: int, most: int) -> int:
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    if isinstance(value, bool) or not isinstance(value, numbers.Integral):
        raise InputError(f"{what} must be a whole number, not {value!r}.")
    whole = int(value)
    if whole < least:
        raise InputError(f"{what} must be at least {least}, not {whole}.")
    if whole > most:
        raise InputError(f"{what} is {whole:,}, beyond the limit of {most:,}.")
    return whole


def is_installed(module: str) -> bool:
    return importlib.util.find_spec(module) is not None


_EXTRAS = {
    "copasi": ("basico", "copasi-basico"),
    "numba": ("numba", "numba"),
    "dask": ("distributed", '"dask[distributed]"'),
    "recordings": ("pynwb", "pynwb"),
}


def has_extra(extra: str) -> bool:
    return is_installed(_EXTRAS[extra][0])


def require_extra(extra: str) -> None:
    if not has_extra(extra):
        raise InputError(
            f"The '{extra}' extra is not installed. Install it with: pip install {_EXTRAS[extra][1]} "
            f'(or, in a clone of sbmlneuron: pip install ".[{extra}]").'
        )
