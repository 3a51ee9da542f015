"""Time courses as VCell and COPASI export them."""

from pathlib import Path

import numpy as np
import pytest

from sbmlneuron import InputError, NeuronWarning, analyse

FAULTS = Path(__file__).parent / "faults/recordings"
VCELL_SWITCHED = "Variable values over the time range 0.0 to 4.0\n\n,Variable\nTime,,0.0,1.0,2.0,3.0,4.0\n"
RUNS = ["0\t0\t0\n1\t10\t4\n2\t10\t4\n", "0\t0\t0\n1\t30\t2\n2\t30\t2\n"]
HEADER = "Time\t[H1]\t[H2]\n"


@pytest.fixture
def analysed(tmp_path):
    def analysed(text):
        (tmp_path / "export.txt").write_text(text)
        return analyse(tmp_path / "export.txt")

    return analysed


@pytest.mark.parametrize(("name", "replicates"), [("vcell_export.csv", 1), ("copasi_two_runs.txt", 2)])
def test_an_export_from_a_bug_report(name, replicates):
    metrics = analyse(FAULTS / name)
    assert (metrics.replicates, list(metrics.weights)) == (replicates, pytest.approx([21, 26 / 3]))


@pytest.mark.parametrize("gap", ["", "\n"])
def test_a_spreadsheet_s_row_of_totals_is_noticed(analysed, gap):
    with pytest.warns(NeuronWarning, match="begins with 'Total'"):
        analysed((FAULTS / "vcell_export.csv").read_text() + gap + "Total,10,73,31\n")


def test_vcell_with_rows_and_columns_switched(analysed):
    text = VCELL_SWITCHED + ",H1,0.0,10.0,20.0,22.0,21.0\n,H2,0.0,5.0,8.0,9.0,9.0\n"
    assert list(analysed(text).weights) == pytest.approx([21, 26 / 3])
    with pytest.raises(InputError, match="H2 has 4 values, but there are 5 times"):
        analysed(text.removesuffix(",9.0\n"))


@pytest.mark.parametrize("between", ["\n", "nan\tnan\tnan\n", "-nan(ind)\t-nan\tNaN\n", HEADER, "# " + HEADER])
def test_repeated_runs_are_replicates(analysed, between):
    metrics = analysed(HEADER + RUNS[0] + between + RUNS[1] + between)
    assert (metrics.replicates, list(metrics.weights)) == (2, pytest.approx([20, 3]))


def test_a_parameter_scan_is_not_silently_taken_for_repeats(analysed):
    text = "Time\t[H1]\t(decay).k1\tValues[count]\n0\t0\t1\t0\n1\t5\t1\t1\n\n0\t0\t{0}\t0\n1\t7\t{0}\t2\n"
    assert analysed(text.format(1)).replicates == 2
    with pytest.warns(NeuronWarning, match=r"\(decay\)\.k1 differs between the 2 runs"):
        analysed(text.format(2))


def test_a_report_that_copasi_appended_to():
    """Written by COPASI: a scan with three repeats, run three times."""
    path = FAULTS / "copasi_appended_report.txt"
    rows = np.loadtxt(path, comments="Time")
    metrics = analyse(path)
    assert metrics.replicates == 9
    assert list(metrics.weights) == pytest.approx(rows[rows[:, 0] >= 1, 1:].mean(axis=0))


@pytest.mark.parametrize(
    ("rest", "message"),
    [
        ("\n0\t0\t0\n1\t30\t2\n", "line 7: this replicate is cut short"),
        ("\n0\t0\t0\n1\tnan\tnan\n2\t1\t1\n", "line 7: H1 is nan"),
        ("\n1\t30\t2\n2\t30\t2\n", "line 6: time starts again"),
    ],
)
def test_a_broken_run_is_not_averaged_in(analysed, rest, message):
    with pytest.raises(InputError, match=message):
        analysed(HEADER + RUNS[0] + rest)
