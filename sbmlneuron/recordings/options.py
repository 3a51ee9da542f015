"""What the user says about a recording, checked once for all readers."""

import math
import numbers
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..errors import InputError, check_number, check_whole
from ..tables.headers import in_seconds, is_time_unit, squashed
from .ids import UnitId, parts, spelled

SAMPLES = "samples"
_SAMPLE_WORDS = (SAMPLES, "sample", "frames", "frame", "ticks", "steps", "step")


@dataclass(frozen=True)
class Options:
    """The options of `read_spikes`."""

    by_id: bool  # whether `units` was given
    units: tuple[UnitId, ...]  # none means all
    window: tuple[float, float] | None
    where: dict[str, str]
    sampling_rate: float | None
    bin_width: float | None
    train_per_line: bool
    labels: tuple[str, ...]
    first_channel: int
    time_unit: str | None
    columns: Sequence[str] | None
    sheet: str | None
    decimal: str | None

    @classmethod
    def checked(cls, given: Mapping[str, Any]) -> "Options":
        clocks = [name for name in ("time_unit", "sampling_rate", "bin_width") if given[name] is not None]
        if len(clocks) > 1:
            raise InputError(f"{_flag(clocks[0])} and {_flag(clocks[1])} both say what the times mean. Give one.")
        if not isinstance(given["time_unit"], str | None):
            raise InputError(f"The time unit must be text, such as 'ms', not {given['time_unit']!r}.")
        if not isinstance(given["train_per_line"], bool):
            raise InputError(f"train_per_line must be true or false, not {given['train_per_line']!r}.")
        if not isinstance(labels := () if given["labels"] is None else given["labels"], list | tuple):
            raise InputError(f"The labels must be a list with a name for each channel, not {labels!r}.")
        labels = tuple(map(spelled, labels))
        if not all(labels) or len(set(labels)) < len(labels):
            raise InputError("Each channel needs a label of its own.")
        rate, width = given["sampling_rate"], given["bin_width"]
        tidied = {
            "by_id": given["units"] is not None,
            "units": _units(given["units"]),
            "window": _window(given["window"]),
            "where": _where(given["where"]),
            "sampling_rate": None if rate is None else check_number("The sampling rate", rate, positive=True),
            "bin_width": None if width is None else check_number("The bin width", width, positive=True),
            "labels": labels,
            "first_channel": check_whole("The first channel", given["first_channel"], 0, 1),
        }
        return cls(**{**given, **tidied})

    @property
    def narrows(self) -> bool:
        return bool(self.units or self.window or self.where)

    def seconds(self, values: NDArray[np.float64], stated: str, source: str) -> NDArray[np.float64]:
        """`stated` is the unit that the recording gives, if it gives one."""
        is_samples = squashed(stated) in _SAMPLE_WORDS
        if self.sampling_rate is None:
            if is_samples:
                raise InputError(
                    f"{source} counts its times in {stated}, which is not a known unit of time. Give --sampling-rate."
                )
            return in_seconds(values, stated, self.time_unit, source)
        if is_time_unit(stated):
            raise InputError(f"{source} says that its times are in {stated}, but --sampling-rate is for samples.")
        return values / self.sampling_rate

    def refuse(self, names: Iterable[str], source: str, kind: str) -> None:
        """An option that cannot apply is a sign that the file is not what the user takes it for."""
        for name in names:
            if getattr(self, name):
                raise InputError(f"{_flag(name)} does not apply to {source}, which is read as {kind}.")


TABLE_OPTIONS = ("columns", "sheet", "decimal", "bin_width", "train_per_line")


def _flag(name: str) -> str:
    return f"--{name.replace('_', '-')}"


def _units(asked: object) -> tuple[UnitId, ...]:
    if asked is None:
        return ()
    ids = asked.split(",") if isinstance(asked, str) else list(asked) if isinstance(asked, Iterable) else [asked]
    units = tuple(parts(each if isinstance(each, list | tuple) else [each]) for each in ids)
    if not units or not all(map(any, units)) or isinstance(asked, bool | set | frozenset):
        raise InputError(
            f"The units must be 'all', or ids in the order of their channels, such as 311,12; not {asked!r}."
        )
    return () if units == (("all",),) else units


def _where(asked: object) -> dict[str, str]:
    pairs = asked
    if isinstance(asked, str):  # a comma that no other column follows belongs to the value
        pairs = {
            name.strip(): value for name, _, value in (each.partition("=") for each in re.split(r",(?=[^,]*=)", asked))
        }
    if asked is None:
        return {}
    if not isinstance(pairs, Mapping) or (isinstance(asked, str) and not all([*pairs, *pairs.values()])):
        raise InputError(f"--where must give a value for each column, such as trial=3, not {asked!r}.")
    return {str(name): spelled(value) for name, value in pairs.items()}


def _window(asked: Any) -> tuple[float, float] | None:
    if asked is None:
        return None
    ends = list(asked) if isinstance(asked, list | tuple | np.ndarray) and np.iterable(asked) else []
    if len(ends) != 2 or not all(isinstance(end, numbers.Real) and not isinstance(end, bool) for end in ends):
        raise InputError(f"The window must be two numbers, its start and its end in seconds, not {asked!r}.")
    start, end = map(float, ends)
    if not (math.isfinite(start) and start < end):
        raise InputError(f"The window must have a finite start and a later end, not {start:.12g} and {end:.12g}.")
    return start, end
