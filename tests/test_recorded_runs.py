"""From a recording to a run, by flags and by experiment files."""

import json
import re
import shutil
from pathlib import Path

import pandas as pd
import pytest
from lxml import html

from sbmlneuron import Circuit, Experiment, InputError, analyse, load_experiment, read_spikes, save

FAULTS = Path(__file__).parent / "faults/recordings"
RUN = "--method ode --points 101"


@pytest.mark.parametrize(
    ("name", "flags", "keys", "boli", "last"),
    [
        ("sparse_ids.csv", "--units 1045,17", "units = [1045, 17]", [9, 17], 4.6941),
        ("late_start.csv", "--window 3600 3610", "window = [3600, 3610]", [19, 17, 19], 9.65),
        ("samples.csv", "--sampling-rate 3e4 --units all", 'sampling_rate = 3e4\nunits = "all"', [4, 5, 5], 2.845),
        ("raster.csv", "--bin-width 0.1", "bin_width = 0.1", [3, 1], 0.7),
        ("train_per_line.txt", "--train-per-line", "train_per_line = true", [4, 3, 2], 1.9),
        ("electrode_and_unit.txt", "--where Unit=3,Channel=1", "where = {Unit = 3, Channel = 1}", [4], None),
    ],
)
def test_a_flag_and_its_key_give_the_same_boli(cli, name, flags, keys, boli, last):
    shutil.copy(FAULTS / name, name)
    Path("mine.toml").write_text(f'format_version = 2\nmodel.name = "cn"\n[stimulus]\nspikes = "{name}"\n{keys}')
    assert cli(f"generate cn --spikes {name} {flags} -o boli.csv")[0] == 0
    table = pd.read_csv("boli.csv")
    assert table.groupby("channel").size().tolist() == boli
    assert last is None or table["time"].max() == pytest.approx(last, abs=0.005)
    pd.testing.assert_frame_equal(load_experiment("mine.toml").boli(), table, check_dtype=False)


def test_a_run_names_its_units_and_repeats_without_the_recording(cli):
    rows = [f"{3600 + n / 4},{unit}" for n, unit in enumerate(["311", "<b>&é", "9", "311"] * 4)]
    Path("session.csv").write_text("\n".join(["time,unit", *rows, "3700,quiet"]), "utf-8")
    status, printed, _ = cli(f"run cn --spikes session.csv --units 311,<b>&é,quiet --window 3600 3660 {RUN} -o out")
    assert status == 0
    assert re.search(r"H1 .* 311\n *H2 .* <b>&é\n *H3 .* quiet\n", printed)
    for name in ("model.xml", "report.html"):
        text = html.fromstring(Path("out", name).read_bytes(), parser=html.HTMLParser(encoding="utf-8")).text_content()
        assert "A1 is unit 311, A2 is unit <b>&é, A3 is unit quiet" in text
    units = ["311", "<b>&é", "quiet"]
    assert analyse("out/trajectory.csv").recorded_units == units

    Path("session.csv").unlink()
    assert cli("run out/experiment.toml -o again")[0] == 0
    for name in ("model.xml", "boli.csv", "trajectory.csv"):
        assert Path("again", name).read_bytes() == Path("out", name).read_bytes()
    assert cli(f"run out/model.xml {RUN} -o from_file")[0] == 0
    assert json.loads(Path("from_file/metrics.json").read_text())["recorded_units"] == units

    assert "4 boli from 0.25 s" in cli("generate out/experiment.toml --units <b>&é -o one.xml")[2]
    assert "is unit" not in Experiment("out/model.xml", task="FB1", duration=2).to_sbml()


def test_a_neuron_of_a_circuit_keeps_its_units(tmp_path):
    fed = Experiment("cn", spikes=read_spikes({203: [0.5, 1.0], 17: [0.25, 0.9]}, units=[203, 17]))
    save(Experiment(Circuit({"first": fed, "second": Experiment("cn", duration=1.1)}, [])), tmp_path / "both.xml")
    assert "A1 is unit 203, A2 is unit 17" in Experiment(tmp_path / "both.xml")._repr_html_()


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"labels": ["a"]}, "has 2 channels, but there are 1 labels"),
        ({"labels": ["a"], "units": "all"}, "none is for 2"),
        ({"labels": ["a", "a"]}, "a label of its own"),
        ({"where": "trial"}, "such as trial=3"),
    ],
)
def test_options_that_do_not_fit_are_refused(options, message):
    with pytest.raises(InputError, match=message):
        read_spikes(pd.DataFrame({"time": [0.1, 0.2], "channel": [1, 2]}), **options)


def test_an_unknown_unit_gets_the_list(cli):
    status, _, said = cli("generate cn --units 18 -o boli.csv --spikes", FAULTS / "sparse_ids.csv")
    assert status != 0
    assert "has no unit 18. Its units are 17, 203, 1045." in said
    assert not Path("boli.csv").exists()
