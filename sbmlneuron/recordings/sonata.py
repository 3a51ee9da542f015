"""Read SONATA's spike file in its HDF5 form, as BMTK writes it."""

from typing import Any

from ..errors import InputError
from ..stimuli.spikes import Spikes
from .ids import spelled
from .options import Options
from .picker import Picker


def read_sonata(file: Any, source: str, options: Options) -> Spikes:
    """`file` is open in h5py. Early versions have no populations, and call the nodes gids."""
    options.refuse(["where"], source, "SONATA")
    picker, top = Picker(source, f"{source}, spike", options, "ids"), file["spikes"]
    populations = {(): top} if "timestamps" in top else {(spelled(name),): group for name, group in top.items()}
    for name, group in populations.items():
        times, ids = group["timestamps"], group["node_ids" if "node_ids" in group else "gids"]
        if times.ndim != 1 or times.shape != ids.shape:
            raise InputError(f"{source} is damaged: {group.name} does not have a node for each time.")
        usual = "" if options.time_unit or options.sampling_rate else "ms"
        picker.add_arrays(ids, times, spelled(times.attrs.get("units", usual)), name)
    return picker.spikes()
