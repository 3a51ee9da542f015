"""Tell what kind of recording the user has given, and hand it to that kind's reader."""

import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

from numpy.typing import ArrayLike

from ..errors import InputError, require_extra
from ..files import PathLike
from ..stimuli.spikes import Spikes
from . import phy
from .arrays import read_arrays
from .nwb import read_nwb
from .options import TABLE_OPTIONS, Options
from .sonata import read_sonata
from .tabular import read_file, read_frame

if TYPE_CHECKING:
    import pandas

Recording: TypeAlias = "PathLike | pandas.DataFrame | Sequence[ArrayLike] | Mapping[Any, ArrayLike]"
SpikeSource: TypeAlias = "Recording | Spikes"


def read_spikes(
    source: Recording,
    *,
    units: str | Iterable[object] | None = None,
    window: Sequence[float] | None = None,
    where: str | Mapping[str, object] | None = None,
    sampling_rate: float | None = None,
    bin_width: float | None = None,
    train_per_line: bool = False,
    labels: Sequence[str] | None = None,
    first_channel: int = 1,
    time_unit: str | None = None,
    columns: Sequence[str] | None = None,
    sheet: str | None = None,
    decimal: str | None = None,
) -> Spikes:
    """Read spikes that need choosing, or a word of explanation. `Experiment(spikes=source)` reads the others.

    >>> read_spikes({203: [3600.5, 3601.0], 17: [3600.25, 3700.0]}, units="all", window=(3600, 3610))
    3 boli from 0.25 s to 1 s (A1: 1, A2: 2); A1 is unit 17, A2 is unit 203

    Args:
        source: A text, .xlsx, NWB or SONATA file; a Phy or Kilosort folder; a DataFrame; or a list or dictionary of
            trains, which are arrays or Neo spike trains.
        units: The ids of the units that become channels 1, 2, …; or "all", for all in ascending order. "3:1" or
            (3, 1) is unit 1 of electrode 3.
        window: The start and the end, in seconds, of the stretch to keep. It is shifted to start at 0.
        where: Keep only the spikes with these values in other columns, such as {"trial": 3}.
        sampling_rate: In Hz, if the times are sample indices.
        bin_width: In seconds, if the table is a raster of counts.
        train_per_line: Whether each line of the text is one unit, where the file does not show it.
        labels: Ids for the units that the table numbers 1, 2, …, as a run folder's boli.csv does.
        first_channel: 0 or 1: what the table counts its channels from, when `units` is not given.
        time_unit: s, ms, us, ns, min or h, if the recording does not say.
        columns: The name of every column in order, for a table without a usable header.
        sheet: The sheet of a workbook.
        decimal: "." or ",", where a number could be read either way.
    """
    given = dict(locals())
    del given["source"]
    options = Options.checked(given)
    if isinstance(source, str | os.PathLike):
        return replace(_read_path(source, options), path=Path(source))
    if hasattr(source, "columns"):
        return read_frame(source, options)  # type: ignore[arg-type]
    return read_arrays(source, options)


def as_spikes(source: SpikeSource) -> Spikes:
    return source if isinstance(source, Spikes) else read_spikes(source)


def _read_path(source: PathLike, options: Options) -> Spikes:
    path = Path(source)
    if os.path.isdir(source):
        return phy.read_phy(path, options)
    if path.name in phy.FILES and os.path.isfile(path.with_name("spike_times.npy")):
        return phy.read_phy(path.parent, options)
    return _read_hdf5(str(source), options) if _is_hdf5(path) else read_file(source, options)


def _is_hdf5(path: Path) -> bool:
    if not os.path.isfile(path) or not os.access(path, os.R_OK):  # a look into a pipe would use up its start
        return False
    with open(path, "rb") as file:
        start = file.read(520)
    return b"\x89HDF\r\n\x1a\n" in (start[:8], start[512:]) and not start.startswith(b"MATLAB")


def _read_hdf5(source: str, options: Options) -> Spikes:
    require_extra("recordings")
    import h5py

    options.refuse(TABLE_OPTIONS, source, "HDF5")
    try:
        with h5py.File(source, "r") as file:
            if "nwb_version" in file.attrs or "nwb_version" in file:
                return read_nwb(file, source, options)
            if isinstance(file.get("spikes"), h5py.Group):
                return read_sonata(file, source, options)
    except InputError:
        raise
    except (OSError, KeyError, ValueError, TypeError, AttributeError) as error:
        raise InputError(f"{source} is damaged, cut short, or not laid out as NWB or SONATA are: {error}") from None
    raise InputError(f"{source} is an HDF5 file, but neither NWB nor SONATA spikes. Save its spikes as CSV.")
