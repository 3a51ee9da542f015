"""Read the units table of a Neurodata Without Borders file."""

import warnings
from typing import Any

import numpy as np

from ..errors import InputError
from ..stimuli.spikes import Spikes
from .ids import listed, spelled, units_where
from .options import Options
from .picker import UNWANTED, Picker


def read_nwb(file: Any, source: str, options: Options) -> Spikes:
    """`file` is open in h5py. Only the chosen units' times are read from it."""
    table = _units_table(file, source)
    ids, ends = [spelled(each) for each in table.id.data[:]], table["spike_times"].data[:].tolist()
    times = table["spike_times"].target.data
    if len(ends) != len(ids) or np.any(np.diff([0, *ends, len(times)]) < 0):
        raise InputError(f"{source} is damaged: the index of its spike times does not fit its units.")
    plain = [name for name in table.colnames if options.where and not hasattr(table[name], "target")]
    columns = {name: table[name].data for name in plain if len(table[name].data.shape) == 1}
    values = {name: dict(zip(ids, map(spelled, data[:]), strict=True)) for name, data in columns.items()}
    among = units_where(values, options.where, source)

    picker, taken = Picker(source, f"{source}, spike", options, "ids"), set()
    for unit, start, end in zip(ids, [0, *ends], ends, strict=False):
        if (among is None or unit in among) and (code := picker.meet((unit,))) != UNWANTED:
            if unit in taken:
                raise InputError(f"{source}: several units have the id {unit}. Choose others with --units.")
            taken.add(unit)
            time = options.seconds(np.asarray(times[start:end], dtype=float), "s", source)
            picker.add(code, time, np.arange(start, end) + 1)
    return picker.spikes()


def _units_table(file: Any, source: str) -> Any:
    import pynwb

    try:
        with warnings.catch_warnings(action="ignore"):  # about versions of the schema, and parts that we do not read
            content = pynwb.NWBHDF5IO(file=file, mode="r").read()
    except Exception as error:  # pynwb raises many kinds
        raise InputError(f"{source} cannot be read as NWB 2: {str(error)[-300:]}") from None
    tables = [each for each in content.objects.values() if isinstance(each, pynwb.misc.Units)]
    tables = [each for each in tables if "spike_times" in each.colnames]
    tables = [each for each in tables if each is content.units] or tables
    if not tables:
        raise InputError(f"{source} has no units table with spike times. Its recording must be spike-sorted first.")
    if len(tables) > 1:
        names = listed([f"{each.parent.name}/{each.name}" for each in tables])
        raise InputError(
            f"{source} has no main units table, but several others: {names}. Pass one's trains from Python."
        )
    return tables[0]
