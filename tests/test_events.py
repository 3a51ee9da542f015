"""Other people's events and units: the corners of SBML, each with the value that the standard gives."""

from pathlib import Path

import numpy as np
import pytest

from sbmlneuron import InputError, NeuronWarning, SimulationError, simulate
from sbmlneuron.workers import no_further_workers

FAULTS = Path(__file__).parent / "faults" / "models"


def run_file(name, duration=2, points=5, **settings):
    with no_further_workers():
        return simulate(FAULTS / f"{name}.xml", duration=duration, points=points, progress=False, **settings).trajectory


@pytest.mark.parametrize("method", ["ode", "ssa"])
@pytest.mark.parametrize(
    ("name", "column", "right"),
    [
        ("after_and_at", "A", 11),
        ("trigger_time_values", "B", 1),
        ("priority_changes", "A", 2),
        ("volume_then_species", "S", 6),
        ("reads_idle_reaction", "p", 6),
        ("infinite_end", "A", 5),
        ("species_rule", "Total", 20),
    ],
)
def test_a_corner_of_sbml_gives_the_standards_value(name, column, right, method):
    assert run_file(name, method=method)[column].iloc[-1] == pytest.approx(right)


def test_a_timed_event_and_one_of_the_solvers_set_the_same_variable():
    assert run_file("day_night", 24)["A"].iloc[-1] == pytest.approx(12)
    rows = run_file("day_night", 24, 3, method="ssa", replicates=6).set_index("time")
    assert list(rows.loc[12, "A"]) == list(rows.loc[24, "A"])
    assert rows.loc[24, "A"].mean() == pytest.approx(12, abs=4 * (12 / 6) ** 0.5)


def test_a_tie_of_priority_falls_by_the_seed():
    def outcomes():
        return [run_file("equal_priority", seed=seed)["A"].iloc[-1] for seed in range(8)]

    first = outcomes()
    assert set(first) == {1, 2}
    assert outcomes() == first


def test_what_an_algebraic_rule_fixes_has_a_column():
    assert run_file("algebraic_variable")["p"].iloc[-1] == pytest.approx(6)


@pytest.mark.parametrize("method", ["ode", "ssa"])
@pytest.mark.parametrize("points", [5, 51])
def test_a_trigger_that_can_be_missed_is_warned_of_on_every_grid(method, points):
    with pytest.warns(NeuronWarning, match="Event E cannot be treated exactly"):
        run_file("modulo_dose", 50, points, method=method)


@pytest.mark.parametrize("engine", ["roadrunner", "numba"])
@pytest.mark.parametrize(
    ("name", "settings", "cause"),
    [
        ("constant_drain", {"method": "ssa", "duration": 100}, "drain c.* fire without the X"),
        ("nanomolar", {"method": "ssa"}, "measures A in nmol.*301.1 molecules"),
        ("no_rate_law", {"method": "ode"}, "Reaction J .* has no rate law"),
        ("no_rate_law", {"method": "ssa"}, "Reaction J .* has no rate law"),
    ],
)
def test_what_cannot_run_is_named(name, settings, cause, engine):
    with pytest.raises((InputError, SimulationError), match=cause):
        run_file(name, engine=engine, **settings)


def test_copasi_counts_the_molecules_of_a_molar_model():
    amounts = simulate(FAULTS / "nanomolar.xml", duration=2, points=2, method="ssa", engine="copasi", progress=False)
    start, end = amounts.trajectory["A"] * 1e-9 * 6.02214e23
    assert start == pytest.approx(301, abs=0.2)
    assert end == pytest.approx(301 / np.e, abs=4 * 8.4)  # binomial
