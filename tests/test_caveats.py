"""The numbers in the physical caveats, worked out again from the files."""

import math
import re

import pytest

from sbmlneuron import Experiment
from sbmlneuron.experiment import plan_of


def equilibrium(values, *steps):
    return math.prod(values[forward].value / values[back].value for forward, back in map(str.split, steps))


@pytest.mark.parametrize("preset", ["default", "as-printed"])
@pytest.mark.parametrize(
    ("model", "direct", "catalysed"),
    [
        ("cn", ["k_AB k_BA"], ["k_AH k_HA", "k_HB k_BH"]),
        ("ccn", ["k_AAstar k_AstarA"], ["k_AE k_EA", "k_AstarE k_EAstar"]),
    ],
)
def test_the_notes_give_the_gap_in_detailed_balance(model, direct, catalysed, preset):
    experiment = Experiment(model, preset=preset, duration=1)
    values = plan_of(experiment).parameters
    pattern = r"<li>[^<]*detailed balance[^<]* is (\S+) uncatalysed, and (\S+) through[^<]* (\d+) kT"
    first, second, energy = map(float, re.search(pattern, experiment.to_sbml()).groups())
    assert (first, second) == pytest.approx((equilibrium(values, *direct), equilibrium(values, *catalysed)))
    assert energy == round(math.log(second / first))


def test_the_printed_design_and_the_notes_give_what_the_tube_holds(cli):
    # For each of three channels: five parts for each of three gates, and the integration fuel.
    molar = 3 * (5 * (80_000 + 25_000 + 10_000) + 80_000) / 1e6
    assert re.search(rf"Total concentration +{molar:.2f} M, about 41 kg", cli("generate dcn -o tube.pil")[1])
    assert f"{molar:.2f} M of strands and gates, about 41 kg" in Experiment("dcn", duration=10).to_sbml()
    thin = cli("generate dcn --set fuel_SI=1 --set fuel_SM=1 --set fuel_WA=1 -o thin.pil")[1]
    assert re.search(r"Total concentration +1\d\d\.\d+ µM, about [\d.]+ g of DNA per litre$", thin, re.MULTILINE)


def test_retraining_keeps_one_copy_of_the_caveats(cli):
    cli("generate cn --duration 1 -o first.xml")
    notes = Experiment("first.xml", task="FB1", duration=1).to_sbml()
    assert (notes.count("<li>The paper's table is not"), notes.count("Physical caveats")) == (1, 1)
