"""Read the folder that Kilosort writes and Phy edits. Phy's own library would execute its params.py."""

import csv
import re
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError, check_number, warn
from ..files import decode, read_bytes
from ..stimuli.spikes import Spikes
from .ids import listed, spelled, units_where
from .options import SAMPLES, TABLE_OPTIONS, Options
from .picker import Picker

FILES = ("spike_times.npy", "spike_clusters.npy", "params.py")


def read_phy(folder: Path, options: Options) -> Spikes:
    source = str(folder)
    if not (folder / "spike_times.npy").is_file():
        inner = next(folder.glob("*/spike_times.npy"), None)
        hint = f"Did you mean {inner.parent}?" if inner else "Name a file, or the folder that Kilosort wrote."
        raise InputError(f"{source} is a folder with no spike_times.npy. {hint}")
    options.refuse([*TABLE_OPTIONS, "time_unit"], source, "a Phy folder")
    is_uncurated = not (folder / "spike_clusters.npy").exists() and (folder / "spike_templates.npy").exists()
    clusters_file = "spike_templates.npy" if is_uncurated else "spike_clusters.npy"
    samples, clusters = _whole_numbers(folder / "spike_times.npy"), _whole_numbers(folder / clusters_file)
    if len(samples) != len(clusters):
        raise InputError(
            f"{source}: spike_times.npy has {len(samples):,} spikes, but {clusters_file} has {len(clusters):,}."
        )

    picker = Picker(source, f"{source}, spike", replace(options, sampling_rate=_rate(folder, options)), "ids")
    qualities = _qualities(folder)
    picker.add_arrays(clusters, samples, SAMPLES, among=units_where(qualities, options.where, source))
    spikes = picker.spikes()
    noise = [label for label in spikes.labels if qualities.get("group", {}).get(label) == "noise"]
    if noise and not options.units and not options.where:
        warn(f"{source}: cluster {listed(noise)} is marked as noise. Give --units, or --where group=good.")
    return spikes


def _whole_numbers(path: Path) -> Any:
    try:
        values = np.load(path, mmap_mode="r", allow_pickle=False)
    except FileNotFoundError:
        raise InputError(f"{path}: there is no such file.") from None
    except (OSError, ValueError, EOFError):
        raise InputError(f"{path} is damaged or cut short, or is not an array of numbers.") from None
    if not isinstance(values, np.ndarray) or values.ndim == 0 or values.size not in (0, *values.shape):
        raise InputError(f"{path} is not an array with one number for each spike.")
    values = values.reshape(-1)
    if values.dtype.kind not in "iuf" or (values.dtype.kind == "f" and np.any(values[:100_000] % 1)):
        raise InputError(f"{path} must hold whole numbers: a sorter writes sample indices and cluster ids.")
    return values


def _rate(folder: Path, options: Options) -> float:
    path = folder / "params.py"
    text = decode(read_bytes(path), str(path)) if path.is_file() and path.stat().st_size else ""
    written = re.findall(r"^sample_rate\s*=([^#\n]*)", text, re.MULTILINE)
    try:
        rate = float(re.sub(r"^(?:np\.|numpy\.)?float\d*\((.*)\)$", r"\1", written[-1].strip()))
    except (IndexError, ValueError):
        if options.sampling_rate is None:
            raise InputError(f"{path} does not give sample_rate as a plain number. Give --sampling-rate.") from None
        return options.sampling_rate
    if options.sampling_rate not in (None, rate):
        warn(f"{path} gives a rate of {rate:.10g} Hz, but the {options.sampling_rate:.10g} of --sampling-rate is used.")
    return options.sampling_rate or check_number(f"{path}: sample_rate", rate, positive=True)


def _qualities(folder: Path) -> dict[str, dict[str, str]]:
    """Column -> cluster -> value, from the sorter's and the curator's tables. The curator's comes last, and wins."""
    qualities: dict[str, dict[str, str]] = {}
    for path in sorted(folder.glob("cluster_*.tsv"), key=lambda path: (path.name == "cluster_group.tsv", path.name)):
        try:
            header, *rows = csv.reader(decode(read_bytes(path), str(path)).split("\n"), delimiter="\t")
        except (InputError, csv.Error):  # the spikes do not depend on it, and --where says which columns there are
            continue
        for index, name in enumerate(header[1:], 1):
            values = {spelled(row[0]): spelled(row[index]) for row in rows if len(row) > index}
            qualities.setdefault(name.strip(), {}).update(values)
    return qualities
