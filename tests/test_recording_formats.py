"""NWB, Phy, SONATA and Neo. NWB and Neo's trains are written by their own libraries."""

import datetime

import h5py
import neo
import numpy as np
import pynwb
import pytest
import quantities as pq

from sbmlneuron import InputError, NeuronWarning, errors, read_spikes

RATE = 30_000
UNITS = {311: [3600.5, 3601.25, 3700.0], 12: [0.5, 3600.75], 45: [3602.0]}
SPIKES = sorted((time, unit) for unit, times in UNITS.items() for time in times)


def nwb(folder, units=UNITS):
    content = pynwb.NWBFile("test", "test", datetime.datetime(2020, 1, 1, tzinfo=datetime.UTC))
    if units:
        content.add_unit_column("quality", "of the sorting")
    for unit, times in units.items():
        content.add_unit(id=unit, spike_times=times, quality="noise" if unit == 45 else "good")
    with pynwb.NWBHDF5IO(folder / "session.nwb", "w") as file:
        file.write(content)
    return folder / "session.nwb"


def phy(folder, params="dat_path = r'C:\\raw.bin'\nsample_rate = 30000.  # Hz\n"):
    np.save(folder / "spike_times.npy", np.array([[time * RATE] for time, _ in SPIKES], dtype=np.uint64))
    np.save(folder / "spike_clusters.npy", np.array([unit for _, unit in SPIKES], dtype=np.int32))
    (folder / "params.py").write_text(params)
    return folder


def sonata(folder):
    with h5py.File(folder / "spikes.h5", "w") as file:
        file["spikes/v1/timestamps"] = [time * 1000 for time, _ in SPIKES]
        file["spikes/v1/node_ids"] = [unit for _, unit in SPIKES]
    return folder / "spikes.h5"


def neo_trains(_):
    return [neo.SpikeTrain(np.array(times) * 1000, 4e6, units="ms", id=unit) for unit, times in UNITS.items()]


def neo_segment(_):
    segment = neo.Segment()
    segment.spiketrains.extend(neo_trains(_))
    return segment


def boli(spikes):
    return sorted(zip(spikes.time.tolist(), spikes.channel.tolist(), strict=True))


@pytest.mark.parametrize("make", [nwb, phy, sonata, neo_trains, neo_segment, lambda _: UNITS])
def test_each_format_gives_the_same_units(tmp_path, make):
    source = make(tmp_path)
    chosen = read_spikes(source, units="311,12", window=(3600, 3660))
    assert (chosen.labels, boli(chosen)) == (("311", "12"), [(0.5, 1), (0.75, 2), (1.25, 1)])
    whole = read_spikes(source, units="all")
    assert whole.labels == ("12", "45", "311")
    assert boli(whole) == [(time, sorted(UNITS).index(unit) + 1) for time, unit in SPIKES]
    with pytest.raises(InputError, match=r"no unit 1\. Its units are 12, 45, 311\."):
        read_spikes(source, units=[1])


def test_nwb_s_units_are_chosen_by_their_columns(tmp_path):
    assert read_spikes(nwb(tmp_path), where={"quality": "good"}).labels == ("12", "311")


def test_a_unit_without_spikes_keeps_its_channel(tmp_path):
    with pytest.warns(NeuronWarning, match="no spike is taken from unit 9"):
        spikes = read_spikes(nwb(tmp_path, {5: [0.5], 9: []}), units=[5, 9])
    assert (spikes.channels, boli(spikes)) == (2, [(0.5, 1)])


def test_an_hdf5_file_that_cannot_be_used_says_why(tmp_path, monkeypatch):
    with pytest.raises(InputError, match="no units table"):
        read_spikes(nwb(tmp_path, {}))
    path = nwb(tmp_path)
    with pytest.raises(InputError, match="are in s, but --sampling-rate"):
        read_spikes(path, sampling_rate=RATE)
    path.write_bytes(path.read_bytes()[:20_000])
    with pytest.raises(InputError, match="cut short"):
        read_spikes(path)
    h5py.File(tmp_path / "other.h5", "w").close()
    with pytest.raises(InputError, match="neither NWB nor SONATA"):
        read_spikes(tmp_path / "other.h5")
    monkeypatch.setattr(errors, "is_installed", lambda module: False)
    with pytest.raises(InputError, match="'recordings' extra is not installed"):
        read_spikes(path)


def test_params_py_is_never_executed(tmp_path):
    mark = tmp_path / "executed"
    folder = phy(tmp_path, f"open({str(mark)!r}, 'w')\nsample_rate = 60_000\n")
    assert read_spikes(folder / "params.py").time.min() == 0.25
    phy(tmp_path, f"sample_rate = open({str(mark)!r}, 'w') and 30000\n")
    with pytest.raises(InputError, match=r"plain number\. Give --sampling-rate"):
        read_spikes(folder)
    assert read_spikes(folder, sampling_rate=RATE).time.min() == 0.5
    assert not mark.exists()


def test_clusters_that_the_curator_called_noise(tmp_path):
    (phy(tmp_path) / "cluster_group.tsv").write_text("cluster_id\tgroup\n12\tgood\n45\tnoise\n311\tgood\n")
    with pytest.warns(NeuronWarning, match="cluster 45 is marked as noise.*--where group=good"):
        read_spikes(tmp_path, units="all")
    assert read_spikes(tmp_path, where={"group": "good"}).labels == ("12", "311")


@pytest.mark.parametrize(
    ("name", "values", "message"),
    [
        ("spike_clusters.npy", np.arange(5), "has 6 spikes, but spike_clusters.npy has 5"),
        ("spike_clusters.npy", np.array([{}] * 6), "not an array of numbers"),
        ("spike_times.npy", np.linspace(0.1, 2, 6), "whole numbers"),
        ("spike_times.npy", np.ones((6, 2), int), "one number for each spike"),
        ("spike_clusters.npy", None, "no such file"),
        ("spike_times.npy", None, "a folder with no spike_times.npy"),
    ],
)
def test_a_wrong_phy_folder_is_refused(tmp_path, name, values, message):
    (phy(tmp_path) / name).unlink()
    if values is not None:
        np.save(tmp_path / name, values)
    with pytest.raises(InputError, match=message):
        read_spikes(tmp_path)


def test_each_neo_train_has_its_own_unit_of_time():
    trains = [neo.SpikeTrain([250, 500] * pq.ms, t_stop=1000), neo.SpikeTrain([0.0125] * pq.min, t_stop=1)]
    assert boli(read_spikes(trains)) == [(0.25, 1), (0.5, 1), (0.75, 2)]
    assert boli(read_spikes(trains[0])) == [(0.25, 1), (0.5, 1)]
    with pytest.raises(InputError, match="in mV, which is no time"):
        read_spikes([[1, 2] * pq.mV])
