"""Time picking 5 units and a minute from a recording of 10^7 spikes, in each format. Linux only.

Each reading is a process of its own, imports included. The yardstick is pandas, reading the CSV and filtering it.
Usage: python scripts/benchmark_recordings.py [SPIKES]
"""

import datetime
import multiprocessing
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from measuring import print_table

UNITS, RATE, SECONDS = 500, 30_000, 3600
CHOSEN, WINDOW = [311, 12, 45, 499, 200], (1800, 1860)
OURS = f"from sbmlneuron import read_spikes; print(len(read_spikes(path, units={CHOSEN}, window={WINDOW}).time))"
PANDAS = f"""import pandas; t = pandas.read_csv(path)
print((t.unit.isin({CHOSEN}) & t.time.between(*{WINDOW}, inclusive="left")).sum())"""
CASES = {
    "pandas, on the CSV": ("rows.csv", PANDAS),
    "CSV": ("rows.csv", OURS),
    "NEST": ("nest.dat", OURS),
    "Electrode array, with notes": ("array.csv", OURS),
    "A train on each line": ("lines.txt", OURS),
    "Phy": (".", OURS),
    "NWB": ("units.nwb", OURS),
    "SONATA, as HDF5": ("sonata.h5", OURS),
}


def write_recordings(folder: Path, count: int) -> None:
    import h5py
    import pandas as pd
    import pynwb

    random = np.random.default_rng(1)
    samples, units = np.sort(random.integers(0, SECONDS * RATE, count)), random.integers(1, UNITS + 1, count)
    time = np.round(samples / RATE, 6)
    np.save(folder / "spike_times.npy", samples.astype(np.uint64))
    np.save(folder / "spike_clusters.npy", units.astype(np.int32))
    (folder / "params.py").write_text(f"sample_rate = {RATE}\n")
    pd.DataFrame({"time": time, "unit": units}).to_csv(folder / "rows.csv", index=False)
    with open(folder / "nest.dat", "w") as file:
        file.write("# NEST version: 3.4\n")
        pd.DataFrame({"sender": units, "time_ms": np.round(time * 1000, 3)}).to_csv(file, sep="\t", index=False)
    with open(folder / "array.csv", "w") as file:
        columns = {"Investigator": "", "": "", "Time (s)": time, "Electrode": units, "Amplitude(mV)": 0.021}
        pd.DataFrame(columns).to_csv(file, index=False)
        file.write(",,,,\nWell Information,,,,\n")
    with h5py.File(folder / "sonata.h5", "w") as file:
        file["spikes/v1/timestamps"], file["spikes/v1/node_ids"] = time * 1000, units

    order, ends = np.argsort(units, kind="stable"), np.cumsum(np.bincount(units)[1:])
    with open(folder / "lines.txt", "w") as file:
        file.writelines(" ".join(map(str, train.tolist())) + "\n" for train in np.split(time[order], ends[:-1]))
    times = pynwb.core.VectorData(name="spike_times", description="in s", data=time[order])
    index = pynwb.core.VectorIndex(name="spike_times_index", data=ends, target=times)
    content = pynwb.NWBFile("benchmark", "benchmark", datetime.datetime.now(datetime.UTC))
    content.units = pynwb.misc.Units(name="units", id=list(range(1, UNITS + 1)), columns=[times, index])
    with pynwb.NWBHDF5IO(folder / "units.nwb", "w") as file:
        file.write(content)


def measured(path: Path, code: str) -> tuple[int, float, float]:
    """The spikes found, the processor's seconds, and the peak memory in MB."""
    process = subprocess.Popen([sys.executable, "-c", f"path = {str(path)!r}\n{code}"], stdout=subprocess.PIPE)
    printed = process.stdout.read()
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"Reading {path} failed.")
    return int(printed), usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def main(count: int) -> None:
    with tempfile.TemporaryDirectory() as folder:
        # Apart from this process, whose peak memory its children would inherit.
        with multiprocessing.Pool(1) as pool:
            pool.apply(write_recordings, (Path(folder), count))
        results = {name: measured(Path(folder, file), code) for name, (file, code) in CASES.items()}
    expected, yardstick, _ = next(iter(results.values()))
    if wrong := [name for name, (found, _, _) in results.items() if found != expected]:
        raise SystemExit(f"Other spikes than pandas's {expected} came from: {', '.join(wrong)}.")
    rows = [[name, f"{s:.1f}", f"{s / yardstick:.1f}", f"{mb:.0f}"] for name, (_, s, mb) in results.items()]
    print_table([["Format", "CPU seconds", "Times pandas's", "Peak MB"], *rows])


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 10**7)
