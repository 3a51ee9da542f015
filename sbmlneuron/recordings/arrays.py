"""Read trains that are already in Python: arrays of times, or Neo's spike trains with their units."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..errors import InputError
from ..stimuli.spikes import Spikes
from .ids import parts, spelled
from .options import TABLE_OPTIONS, Options
from .picker import UNWANTED, Picker

_SOURCE = "The spike train"
_CURE = "Give a DataFrame with time and channel, or a dictionary such as {1: times, 2: times}."


def read_arrays(source: Any, options: Options) -> Spikes:
    options.refuse([*TABLE_OPTIONS, "where"], "arrays of times", "a train for each channel")
    source = getattr(source, "spiketrains", source)  # a Neo Segment
    if type(source).__module__.startswith("neo.") and hasattr(source, "__len__"):
        source = [source] if hasattr(source, "rescale") else list(source)
    names = []
    if isinstance(source, Mapping):
        trains = list(source.items())
    elif isinstance(source, list | tuple) or (isinstance(source, np.ndarray) and source.dtype == object):
        names = _names(source)
        trains = list(zip(names or range(options.first_channel, len(source) + 1), source, strict=False))
    else:
        raise InputError(f"The spikes are a {type(source).__name__}, whose layout could mean several things. {_CURE}")
    times = [_times(train, name) for name, train in trains]
    if not isinstance(source, Mapping) and _could_be_rows(times):
        raise InputError(f"The spikes could be rows of (time, channel), or the times of each channel. {_CURE}")

    picker = Picker(_SOURCE, "The spikes of channel", options, "order" if names else "numbers")
    ids = [parts(name) if isinstance(name, tuple) else (spelled(name),) for name, _ in trains]
    if len(set(ids)) < len(ids):
        raise InputError("Two spike trains have the same id.")
    for position, (unit, (values, time_unit)) in enumerate(zip(ids, times, strict=True), 1):
        if (code := picker.meet(unit)) != UNWANTED:
            place = int(unit[0]) if unit[0].isdecimal() and len(unit[0]) < 10 else position
            picker.add(code, options.seconds(values.ravel().astype(float, copy=False), time_unit, _SOURCE), place)
    return picker.spikes()


def _names(trains: Any) -> list[str]:
    """The ids of Neo's trains, if each has its own."""
    for key in ("unit_id", "id", "source_id", "name"):
        found = [getattr(each, "annotations", {}).get(key, getattr(each, key, None)) for each in trains]
        is_neo = all(hasattr(each, "annotations") for each in trains)
        names = [spelled(name) for name in found if name is not None]
        if is_neo and all(names) and len(set(names)) == len(trains):
            return names
    return []


def _times(train: Any, name: object) -> tuple[NDArray[Any], str]:
    """The numbers, and their unit if they have one."""
    if hasattr(train, "rescale") and train.ndim:
        return _seconds(train, name), "s"
    if isinstance(train, list | tuple) and train and all(hasattr(each, "rescale") for each in train):
        return np.array([_seconds(each, name) for each in train]), "s"
    try:
        values = np.asarray(train)
    except ValueError:
        raise InputError(f"The spikes are not one array of times for each channel. {_CURE}") from None
    if values.dtype.kind not in "iuf" or values.ndim == 0 or values.size not in (0, *values.shape):
        raise InputError(f"The spikes of channel {name} are not a list of numbers, in seconds. {_CURE}")
    return values, ""


def _seconds(quantity: Any, name: object) -> NDArray[np.float64]:
    try:
        scale = float(quantity.units.rescale("s").magnitude)
    except ValueError:
        raise InputError(f"The spikes of channel {name} are in {quantity.dimensionality}, which is no time.") from None
    return np.asarray(np.asarray(quantity, dtype=float) * scale)


def _could_be_rows(trains: list[tuple[NDArray[Any], str]]) -> bool:
    rows = [values.ravel() for values, unit in trains if not unit]
    is_narrow = len(rows) > 1 and {len(row) for row in rows} in ({2}, {3})
    return is_narrow and all(row[1] % 1 == 0 and row[1] <= len(rows) + 5 for row in rows)
