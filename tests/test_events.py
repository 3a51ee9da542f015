"""Other people's events and units: the corners of SBML, each with the value that the standard gives."""

import warnings
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from check_events import agree, ours, plain
from event_outcomes import allowed_outcomes
from helpers import foreign
from random_events import random_model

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


def last_row(text, method="ode"):
    with no_further_workers():
        model = foreign(f"substanceOnly species X = 9; X => ; 0.3 * X; var p = 0; var q = 0; {text}")
        return simulate(model, duration=3, points=2, method=method, progress=False).trajectory.iloc[-1]


@pytest.mark.parametrize("method", ["ode", "ssa"])
@pytest.mark.parametrize("trigger", ["time > 0", "time > 0 && X >= 0"], ids=["timed", "left"])
def test_a_strict_trigger_fires_just_after_the_start(trigger, method):
    assert last_row(f"at {trigger}, t0=true: p = p + 1", method)["p"] == 1


@pytest.mark.parametrize("start", [0, 0.5])
@pytest.mark.parametrize("condition", ["", "&& X >= 0"], ids=["timed", "left"])
def test_a_delay_from_a_strict_trigger_ends_just_after_its_time(start, condition):
    late = f"at 1 after time > {start} {condition}, fromTrigger=false, priority=2: p = 2 * p"
    assert last_row(f"{late}; at time >= {start + 1}, priority=1: p = 3")["p"] == 6


def test_a_strict_trigger_of_the_solvers_that_meets_a_timed_one_is_warned_of():
    with pytest.warns(NeuronWarning, match="Event Left cannot be treated exactly.*same instant"):
        last_row("Left: at time > 1, priority=X: p = 2 * p; at time > 1, priority=1: p = p + 1", "ssa")


def test_a_strict_trigger_that_may_meet_another_at_a_time_not_known_ahead_is_warned_of():
    events = "a = 1; b = 1; Late: at {}, priority=X: p = 0, a = a + 2; at time >= b, priority=X / 9: p = 3, b = b + 2"
    for strict in ("time > a", "a < time"):
        with pytest.warns(NeuronWarning, match="Event Late cannot be treated exactly.*just after"):
            last_row(events.format(strict))
    with warnings.catch_warnings(action="error"):
        assert last_row(events.format("time >= a"))["p"] == 3


@pytest.mark.parametrize("from_trigger", ["true", "false"])
@pytest.mark.parametrize(
    ("other", "right"),
    [
        ("at time < 1.4: p = p + 1", 0),
        ("early := 1.4 - time; at early > 0: p = p + 1", 0),
        ("at 1.5 after time > 1, persistent=false: p = p + 1", 1),
    ],
)
def test_a_delayed_event_neither_fires_nor_cancels_another(other, right, from_trigger):
    """Plain roadrunner gets each of these wrong."""
    row = last_row(f"at 1 after time > 1.1 && X > 0, fromTrigger={from_trigger}: q = time; {other}")
    assert (row["p"], row["q"]) == (right, pytest.approx(1.1 if from_trigger == "true" else 2.1))


@pytest.mark.parametrize("seeds", [range(first, first + 30) for first in (0, 30, 60)], ids=str)
def test_random_events_give_what_sbml_allows_and_what_plain_roadrunner_gives(seeds):
    """scripts/check_events.py does this at length."""
    compared = warned = 0
    for model in map(random_model, seeds):
        for variant in (replace(model, is_inert=True), model):
            allowed, (row, notes) = allowed_outcomes(variant), ours(variant)
            warned += bool(notes)
            assert notes or any(agree(row, each) for each in allowed), str(variant)
        # Plain roadrunner can hang on a delay.
        if len(allowed) == 1 and not (notes or any(event.delay for event in model.events)):
            compared += 1
            assert agree(row, plain(model).row), str(model)
    assert compared >= 5
    assert warned < len(seeds) / 2
