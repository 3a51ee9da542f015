"""Real recordings: units chosen by id, a stretch chosen by time, and text as acquisition systems write it."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sbmlneuron import Experiment, InputError, NeuronWarning, read_spikes, simulate
from sbmlneuron.tables import read as table_reading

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


@pytest.fixture
def read(tmp_path):
    def read(text, **options):
        (tmp_path / "spikes.txt").write_text(text, "utf-8")
        return read_spikes(tmp_path / "spikes.txt", **options)

    return read


def trains(spikes):
    """Each channel's label or number, and its times."""
    names = spikes.labels or range(1, spikes.channels + 1)
    return [(name, sorted(spikes.time[spikes.channel == n].tolist())) for n, name in enumerate(names, 1)]


NEST = "# NEST version: 3.4\n# RecordingBackendASCII version: 2\nsender\ttime_ms\n"
TETRODES = "tetrode,cluster,time\n1,1,0.1\n1,2,0.5\n2,1,0.6\n10,2,0.7\n"
TRIALS = "trial,unit,time\n1,1,0.1\n2,1,0.2\n1,2,0.5\n2,2,0.6\n"
LAYOUTS = {
    "NEST": (NEST + "12\t100.000\n7\t200.000\n12\t300.000\n", {}),
    "NEST's threads, joined": (f"{NEST}{NEST}12\t100.000\n12\t300.000\n{NEST}7\t200.000\n", {}),
    "NEST 2": ("12\t100.0\t\n7\t200.0\t\n12\t300.0\t\n", {"columns": ["sender", "time_ms"]}),
    "SONATA": ("timestamps population node_ids\n100 v1 12\n200 v1 7\n300 v1 12\n", {}),
    "a title like a header": ("Time of electrode\n,time,unit\n0,0.1,12\n1,0.2,7\n2,0.3,12\n", {}),
    "Brian 2": ("t,i\n0.1,12\n0.2,7\n0.3,12\n", {}),
    "samples": ("sample_index,unit_index\n3000,12\n6000,7.0\n9000,12\n", {"sampling_rate": 30_000}),
    "a label beside the id": ("time,cluster_id,cluster_label\n0.1,12,good\n0.2,7,good\n0.3,12,good\n", {}),
    "notes on the left": (
        "By,Jo,Time (s),Electrode\nPlate,4,0.1,12\n,,0.2,7\nRate,12.5,0.3,12\nGain,8\n\nWell,A1,A2,A3,A4\nDose,1,2,3,4",
        {},
    ),
    "notes on the right": ("time,electrode,,notes\n0.1,12,,By Jo\n0.2,7,,\n0.3,12\n,,,At 37 °C\n", {}),
    "notes below": ("Time (s),Electrode\n0.1,12\n0.2,7\n0.3,12\n\nWell Information\nWell,A1,A2\n", {}),
    "a column for each": ("unit 12,unit 7\n0.1,0.2\n0.3,\n", {}),
    "a raster": ("time,unit 12,unit 7\n0.1,1,0\n0.2,0,1\n0.3,1,0\n", {"bin_width": 0.1}),
}


@pytest.mark.parametrize(("text", "options"), LAYOUTS.values(), ids=LAYOUTS)
def test_each_layout_gives_the_same_units(read, text, options):
    early, late = [0.2], pytest.approx([0.1, 0.3])
    assert trains(read(text, units="all", **options)) == [("7", early), ("12", late)]
    assert trains(read(text, units="12,7", **options)) == [("12", late), ("7", early)]
    assert trains(read(text, units=[12], window=(0.25, 1), **options)) == [("12", [0.05])]
    with pytest.raises(InputError, match=r"has no unit 8\. Its units are 7, 12\."):
        read(text, units="7,8", **options)


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("# PySpike\n0.1 0.3 0.4\n0.2\n", {}),
        ("Recorded on 3 May\n0.1,0.3,0.4\n0.2,,\n", {}),
        ("0.1\t0.3\t0.4\n0.2\tNaN\tNaN\n", {}),
        ("0,1;0,3;0,4\n0,2\n", {}),
        ("[100.0, 300.0, 400.0]\n[200.0]\n", {"train_per_line": True, "time_unit": "ms"}),
        ("0 1 0 1 1\n0 0 1 0 0\n", {"train_per_line": True, "bin_width": 0.1}),
        ("0 0\n1 0\n0 1\n1 0\n1 0\n", {"bin_width": 0.1}),
    ],
)
def test_text_without_a_header(read, text, options):
    assert trains(read(text, **options)) == [(1, pytest.approx([0.1, 0.3, 0.4])), (2, [0.2])]


@pytest.mark.parametrize(
    ("text", "units", "labels"),
    [
        ("time,unit\n1,s10a\n2,s2b\n3,s2a\n4,-1\n5,1.5\n6,10\n7,9\n", "all", "-1 1.5 9 10 s2a s2b s10a"),
        ("time,unit\n1,9007199254740993\n2,9007199254740992\n", "all", "9007199254740992 9007199254740993"),
        (TETRODES, "all", "1:1 1:2 2:1 10:2"),
        (TETRODES, "10:2, 1:1", "10:2 1:1"),
        (TETRODES, [(2, 1)], "2:1"),
        ("channel,sort_code,time\n1,1,0.1\n1,2,0.5\n2,2,0.7\n", "all", "1:1 1:2 2:2"),
        ("Channel ID,Channel Label,Well ID,Well Label,time\n0,21,0,A1,1\n12,21,1,A2,3\n", "all", "A1:21 A2:21"),
        ("sig2\tsig1\n0.1\t0.2\n0.3\t0.4\n", "all", "sig1 sig2"),
        ("u7 0.1 0.5 0.7\nu3 0.2 0.6\n", "all", "u3 u7"),
    ],
)
def test_ids_are_any_number_or_text(read, text, units, labels):
    assert list(read(text, units=units).labels) == labels.split()


def test_a_window_holds_its_start_but_not_its_end(read):
    text = "time,unit\n-0.5,1\n3600.1,1\n3600.3,2\n3601.1,1\n"
    assert trains(read(text, window=(3600.1, 3601.1))) == [(1, [0]), (2, [0.2])]
    assert trains(read(text, window=(-1, 1))) == [(1, [0.5]), (2, [])]


@pytest.mark.parametrize(
    ("text", "warning", "cure", "boli"),
    [
        (TRIALS, "'trial' tells.*--where 'trial=1'", {"where": {"trial": 1}}, 2),
        ("odor,unit,time\na,1,0.1\na,1,0.5\nb,1,0.2\nb,1,0.6\n", "--where 'odor=a'", {"where": {"odor": "a"}}, 2),
        (TETRODES, "'tetrode' tells units apart.*--units all", {"units": "all"}, 4),
        ("time,cell,spike\n0,1,0\n0,2,1\n1,1,1\n1,2,0\n", "raster.*--where 'spike=1'", {"where": {"spike": 1}}, 2),
        ("time,unit\n9,1\n4215,1\n15553,2\n18143,1\n21778,1\n", "--sampling-rate", {"sampling_rate": 3e4}, 5),
        ("senders,times\n1,10.3\n2,11.2\n", "NEST.*--time-unit", {"time_unit": "ms"}, 2),
    ],
)
def test_a_warning_names_the_option_that_ends_it(read, text, warning, cure, boli):
    with pytest.warns(NeuronWarning, match=warning):
        read(text)
    assert len(read(text, **cure).time) == boli


@pytest.mark.parametrize(
    "text",
    [
        "trial,unit,time\n1,1,0.1\n1,2,0.2\n2,1,0.5\n2,2,0.6\n",  # trials on one clock
        "area,unit,time\nV1,1,0.1\nV1,1,0.5\nV2,2,0.2\nV2,2,0.6\n",  # a property of the unit
        "peak,unit,time\n5,1,0.7\n8,1,0.1\n3,1,0.5\n9,1,0.2\n",  # a property of the spike
        "time,channel\n0.1,1\n0.2,4\n",
    ],
)
def test_a_sound_table_gets_no_warning(read, text):
    assert len(read(text).time) == text.count("\n") - 1


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        (TETRODES, {"units": "1"}, "could be 1:1, 2:1"),
        (TETRODES, {"units": "1:2,1:2"}, "twice"),
        (TETRODES, {"units": "1:2,,"}, "units must be"),
        (TETRODES, {"units": "all", "window": (5, 6)}, "no spike falls in the window.*from 0.1 s to 0.7 s"),
        (TETRODES, {"window": (6, 5)}, "later end"),
        (TETRODES, {"window": 5}, "two numbers"),
        (TETRODES, {"sampling_rate": 0}, "must be positive"),
        (TETRODES, {"sampling_rate": 1, "time_unit": "ms"}, "Give one"),
        (TRIALS, {"where": {"trial": 7}}, "no trial is 7. There are 1, 2"),
        (TRIALS, {"where": {"sweep": 1}}, "no column 'sweep'"),
        (NEST + "1\t2.0\n", {"sampling_rate": 1000}, "are in ms, but --sampling-rate"),
        ("sample,unit\n4215,1\n", {}, "--sampling-rate"),
        ("time,n1,n2\n0,0,1\n0.01,1,0\n0.02,0,0\n", {}, "looks like a raster.*--bin-width"),
        ("0 1 0 0 1\n1 0 0 0 1\n", {}, "looks like a raster.*--bin-width"),
        ("time,A1,A2\n0,0,1\n0.01,1,0\n", {"bin_width": 1}, "line 3: the time is 0.01 s"),
        ("A1,A2\n0.5,1\n", {"bin_width": 1}, "not a count"),
        ("0.1 0.5\n0.2 0.6\n", {}, "--train-per-line"),
        ("0.1 0.5 0.x\n0.2 0.6\n", {"train_per_line": True}, "line 1: a time is '0.x'"),
        ("0.1 0.5 0.7\ninf 0.6\n", {"train_per_line": True}, "line 2 begins with 'inf'"),
        ("0.1 1\n0.2 2\n0.3 1\n", {}, "--columns"),
        ("time,unit\n0.1,1\n\nNotes\n0.2,1\n", {}, "line 4.*spikes go on in line 5"),
        ("note,time,unit\n,0.1,1\nlost,,\n,0.2,1\n", {}, "line 3.*spikes go on in line 4"),
        ("time,unit\n0.1,1\n\nerror,2\n", {}, "line 4: the time is 'error'"),
    ],
)
def test_what_cannot_be_meant_is_refused(read, text, options, message):
    with pytest.raises(InputError, match=message):
        read(text, **options)


IDS = st.sampled_from(["0", "17", "203", "A1_12", "sig 1", "µ,2"])


@given(
    spikes=st.lists(st.tuples(st.integers(0, 4000).map(lambda n: n / 16), IDS), min_size=1, max_size=60),
    delimiter=st.sampled_from([",", "\t"]),
    block=st.sampled_from([40, 100, 10**6]),
    data=st.data(),
)
@pytest.mark.filterwarnings("ignore:.*no spike is taken", "ignore:.*of silence")
def test_picking_while_reading_agrees_with_pandas(tmp_path_factory, spikes, delimiter, block, data):
    frame, path = pd.DataFrame(spikes, columns=["time [s]", "unit"]), tmp_path_factory.mktemp("pick") / "spikes.csv"
    frame.to_csv(path, sep=delimiter, index=False)
    others = data.draw(st.lists(st.sampled_from(sorted(set(frame["unit"]))), unique=True))
    units, start = list(dict.fromkeys([*others, spikes[0][1]])), spikes[0][0] - data.draw(st.integers(0, 50))
    inside = frame[frame["time [s]"].between(start, start + 100, inclusive="left")]
    expected = [(unit, sorted(inside.loc[inside["unit"] == unit, "time [s]"] - start)) for unit in units]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(table_reading, "_BLOCK_BYTES", block)
        for source in (path, frame):
            assert trains(read_spikes(source, units=units, window=(start, start + 100))) == expected


def test_a_second_separator_that_hides_a_column_gets_a_warning(read):
    with pytest.warns(NeuronWarning, match="'node_ids,Remarks' is not used, but looks like several"):
        read("timestamps population node_ids,Remarks\n6.9 lgn 0,ok\n12.5 lgn 1,ok\n", units="all")
