"""Real recordings: units chosen by id, a stretch chosen by time, and text as acquisition systems write it."""

from pathlib import Path

import numpy as np
import pytest

from sbmlneuron import Experiment, InputError, NeuronWarning, analyse, read_spikes, simulate

FAULTS = Path(__file__).parent / "faults/recordings"


def counts(spikes):
    return np.bincount(spikes.channel, minlength=spikes.channels + 1)[1:].tolist()


@pytest.mark.parametrize(
    ("name", "options", "boli", "labels", "span"),
    [
        ("sparse_ids.csv", {}, [17, 7, 9], "17 203 1045", (0.0539, 4.9087)),
        ("electrode_and_unit.txt", {}, [8, 8, 4], "1 2 3", (0.17701, 2.93405)),
        ("electrode_array.csv", {}, [4, 3, 4], "A1_11 A1_12 A1_23", (0.52623, 1.70207)),
        ("samples.csv", {"sampling_rate": 30_000}, [4, 5, 5], "0 1 2", (0.1405, 85_354 / 30_000)),
        ("train_per_line.txt", {"units": None}, [4, 3, 2], "", (0.1, 1.9)),
        ("sonata.csv", {}, [4, 4], "0 1", (0.0069, 0.0909)),
        ("raster.csv", {"units": None, "bin_width": 0.01}, [3, 1], "", (0.01, 0.07)),
    ],
)
def test_a_recording_from_a_bug_report_is_read(name, options, boli, labels, span):
    spikes = read_spikes(FAULTS / name, **{"units": "all", **options})
    assert (counts(spikes), list(spikes.labels)) == (boli, labels.split())
    assert (spikes.time.min(), spikes.time.max()) == pytest.approx(span, rel=1e-12)


@pytest.mark.parametrize(
    ("name", "cure", "channels", "boli"),
    [
        ("sparse_ids.csv", "1,042 of the neuron's 1,045 channels get no input.*--units all", 1045, 33),
        ("late_start.csv", "silence.*--window 3600 3610", 3, 55),
        ("electrode_and_unit.txt", "'Unit' tells units apart.*--units all", 1, 20),
        ("raster.csv", "looks like a raster.*--bin-width", 2, 16),
    ],
)
def test_a_table_that_is_probably_misread_keeps_its_meaning_with_a_warning(name, cure, channels, boli):
    with pytest.warns(NeuronWarning, match=cure):
        spikes = read_spikes(FAULTS / name)
    assert (spikes.channels, len(spikes.time)) == (channels, boli)


@pytest.mark.parametrize("name", ["electrode_array.csv", "samples.csv", "sonata.csv"])
def test_ids_that_are_no_channels_are_refused_with_the_cure(name):
    with pytest.raises(InputError, match="--units all"):
        read_spikes(FAULTS / name)


def test_a_window_leaves_out_the_silence_that_would_be_averaged():
    def first_weight(spikes):
        return simulate(Experiment("cn", spikes=spikes), method="ode").metrics().weights[0]

    with pytest.warns(NeuronWarning, match="--window"):
        assert first_weight(read_spikes(FAULTS / "late_start.csv")) < 1
    assert first_weight(read_spikes(FAULTS / "late_start.csv", window=(3600, 3610))) > 100


def test_vcell_s_export_is_analysed():
    assert analyse(FAULTS / "vcell_export.csv").weights == pytest.approx([21, 26 / 3])
