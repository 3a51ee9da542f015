from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from sbmlneuron import Experiment, SimulationError, reproduce
from sbmlneuron.studies import lab as lab_module
from sbmlneuron.studies import reproduction
from sbmlneuron.studies.claims import score_claim, statement_verdicts, tally, weakest_margin, within
from sbmlneuron.studies.grid import Grid
from sbmlneuron.studies.lab import Lab
from sbmlneuron.studies.paper import STUDIES
from sbmlneuron.studies.paper.cn_coincidence import peak_over_ends
from sbmlneuron.studies.statistics import plus_minus
from sbmlneuron.workers import no_further_workers


@pytest.mark.parametrize(
    ("margins", "verdict"),
    [
        ([[1, 1.1, 0.9], [2, 2.1, 2.2]], "holds"),
        ([[1, 1.1, 0.9], [-1, 1, 2]], "inconclusive"),
        ([[-1, 1, 2], [-1, -1.1, -0.9]], "fails"),
        ([[0, 0, 0]], "fails"),
        ([[5, np.nan, np.nan]], "inconclusive"),
    ],
)
def test_verdicts(margins, verdict):
    assert weakest_margin({str(n): pd.Series(each, dtype=float) for n, each in enumerate(margins)})[0] == verdict


def test_a_claim_does_not_hold_if_its_null_passes_too():
    clear, noise = {"lead": pd.Series([1, 1.1, 0.9])}, {"lead": pd.Series([-1, 1.0, 0.1])}
    assert score_claim("", "", clear, {"noise": noise}).verdict == "holds"
    spoiled = score_claim("", "", clear, {"noise": noise, "no signal": clear})
    assert (spoiled.verdict, "no signal: passes too" in spoiled.nulls_in_words) == ("inconclusive", True)
    with pytest.raises(ValueError, match="needs a null"):
        score_claim("", "", clear, {})
    with pytest.raises(ValueError, match="same margins"):
        score_claim("", "", clear, {"other": {"lag": -1.0}})


@pytest.mark.parametrize(
    ("values", "verdict"),
    [
        ([0.01, -0.01, 0], "holds"),
        ([0.3, 0.31, 0.29], "fails"),
        ([-0.3, -0.31, -0.29], "fails"),
        ([-1, 0, 1], "inconclusive"),
    ],
)
def test_equivalence_has_two_sides_and_noise_does_not_pass(values, verdict):
    assert weakest_margin(within("growth", pd.Series(values), -0.1, 0.1))[0] == verdict


def test_the_tally_counts_a_statement_once():
    claims = [("a", "holds"), ("a", "holds"), ("b", "holds"), ("b", "fails"), ("c", "fails"), ("c", "inconclusive")]
    assert statement_verdicts(claims) == {"a": "holds", "b": "depends on the setting", "c": "inconclusive"}
    assert "Of 3 statements of the paper, 1 hold in every setting tried, 1 in some, 0 fail" in tally(claims)
    assert "Of 6 claims, one for each setting, 3 hold, 2 fail and 1" in tally(claims)


@pytest.mark.parametrize(
    ("mean", "spread", "text"), [(499.2, 221.3, "499 ± 221"), (0.25, 0.0191, "0.250 ± 0.019"), (3, 0, "3 ± 0")]
)
def test_a_spread_is_written_plainly(mean, spread, text):
    assert plus_minus(mean, spread) == text


def test_picking_the_best_m_does_not_make_an_optimum_out_of_noise():
    random = np.random.default_rng(0)

    def found(shape):
        return np.mean(
            [
                weakest_margin(peak_over_ends(pd.DataFrame(shape + random.normal(size=(5, 10)))))[0] == "holds"
                for _ in range(100)
            ]
        )

    assert found(np.zeros(10)) < 0.1 < 0.9 < found(np.where(np.arange(10) == 4, 6, 0))


def test_a_study_writes_its_figure_data_and_scorecard(cli):
    with no_further_workers():
        status, printed, _ = cli("reproduce dcn-modulation -o out")
    claims = pd.read_csv("out/scorecard.csv")
    assert (status, "Of 2 claims" in printed, set(claims["mode"])) == (0, True, {"quick"})
    assert claims["verdict"][0] == "holds"  # more catalyst cannot be slower
    assert claims["nulls"].str.startswith("Equal weights: does not pass").all()
    assert {"figure.png", "example-1.csv", "table.csv"} <= {
        path.name for path in Path("out/quick/dcn-modulation").rglob("*")
    }
    page = Path("out/scorecard.html").read_text(encoding="utf-8")
    assert "Not run yet: cn-single-bolus" in page
    assert claims["statement"][1] in page


def test_a_failed_study_is_not_reported_as_whole(tmp_path, monkeypatch):
    def broken(lab):
        lab.sweep(Experiment("cn", duration=1), {"m": [0, 1]}, 1)

    monkeypatch.setattr(reproduction, "STUDIES", {"broken": broken})
    with no_further_workers(), pytest.raises(SimulationError, match="broken did not finish.*m must be at least 1"):
        reproduce(folder=tmp_path, progress=False)
    assert "broken did not finish" in (tmp_path / "scorecard.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", STUDIES)
@pytest.mark.parametrize("full", [False, True], ids=["quick", "full"])
@pytest.mark.filterwarnings("ignore::sbmlneuron.errors.NeuronWarning")
def test_every_study_asks_only_for_points_that_it_ran(tmp_path, monkeypatch, name, full):
    """With made-up numbers in place of hours of simulation, every margin must still find its runs."""
    metrics = "H1 H2 H3 H4 H5 share_H1 share_H2 share_H3 share_H4 share_H5 index_of_dispersion"
    metrics += " variance_to_mean H1/H2 A1 A2_before A2_after"
    own = "peak_B lifetime_A_ms gained share_of_gain growth before_H1 before_H2 before_H3"
    own += " converted_A1 converted_A2 converted_A3 signal_A1 signal_A2 signal_A3"
    names, random = f"{metrics} {own}".split(), np.random.default_rng(0)

    def made_up(experiment, grid, replicates, **_):
        notes = {"engine": "none", "error": "", "warnings": ""}
        rows = [
            {**point.labels, "seed": seed, **notes, **dict(zip(names, random.uniform(1, 2, len(names)), strict=True))}
            for point in Grid(experiment, grid)
            for seed in range(replicates)
        ]
        return lab_module.Sweep(tuple(grid), pd.DataFrame(rows))

    monkeypatch.setattr(lab_module, "sweep", made_up)
    for drawing in ("example", "traces", "lines", "bars"):
        monkeypatch.setattr(Lab, drawing, lambda *arguments, **settings: None)
    lab = Lab(tmp_path, full)
    STUDIES[name](lab)
    assert lab.claims
    assert not [null for claim in lab.claims for null in claim.nulls if "too few" in null.measured]
    assert not [margin for claim in lab.claims for margin in claim.margins if "too few" in margin or "nan" in margin]
