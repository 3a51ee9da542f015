"""Numbers survive the CSV that we write."""

import csv

import numpy as np
import pandas as pd
import pytest

from sbmlneuron.tables import write


def test_every_number_is_read_back_exactly(monkeypatch):
    monkeypatch.setattr(write, "_VALUES_AT_ONCE", 70)
    random = np.random.default_rng(1)
    floats = random.normal(size=(3, 101)) * 10.0 ** random.integers(-320, 300, (3, 101))
    whole = random.integers(-(2**62), 2**62, (2, 101))
    columns = {"time": floats[0], "=n": whole[0], "m": whole[1], "a, b": floats[1], "c": floats[2].round()}
    header, *rows = csv.reader(write.csv_text(pd.DataFrame(columns)).splitlines())
    assert header == ["time", "'=n", "m", "a, b", "c"]
    for values, written in zip(columns.values(), zip(*rows, strict=True), strict=True):
        assert [(int if values.dtype == np.int64 else float)(each) for each in written] == values.tolist()


@pytest.mark.parametrize(
    ("values", "lines"),
    [([1.0, np.nan], ["0,1.0", "1,"]), ([-np.inf], ["0,-inf"]), ([True], ["0,True"]), ([], []), ([2.0], ["0,2.0"])],
)
def test_what_is_not_a_finite_number_stays_what_it_is(values, lines):
    frame = pd.DataFrame({"row": range(len(values)), "x": values})
    assert write.csv_text(frame).split("\n") == ["row,x", *lines, ""]
