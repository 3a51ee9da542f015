"""The times at which a watched signal rises through a level, in every engine."""

import math

import numpy as np
import pytest
from helpers import DNA_BOLI, foreign, job_of, model_of

from sbmlneuron import Experiment, InputError, SimulationError
from sbmlneuron.engines.dispatch import run_job
from sbmlneuron.engines.replicates import engine_class
from sbmlneuron.engines.watch import Watch

ENGINES = ("roadrunner", "copasi", "numba")
in_every_engine = pytest.mark.parametrize("engine", ENGINES)
by_both_methods = pytest.mark.parametrize("method", ["ode", "ssa"])


def counted(text):
    return foreign(f"unit substance = item; unit extent = item; substanceOnly species {text}")


def runs(sbml, engine, method, duration, points, watches, seeds=(1,)):
    simulator = engine_class(engine)(job_of(sbml, duration, points, method, engine, watches=watches))
    return [simulator.run(seed, lambda time: None) for seed in seeds]


def run(*arguments):
    return runs(*arguments)[0]


def read_off(signal, watch):
    """The rows at which a finely sampled signal has just crossed."""
    rows, is_armed = [], signal[0] < watch.level
    for row, value in enumerate(signal):
        if is_armed and value >= watch.level:
            rows.append(row)
        is_armed = value < (watch.level if is_armed else watch.rearm)
    return np.array(rows, int)


@in_every_engine
def test_an_oscillator_crosses_when_the_sine_does(engine):
    """X = 2 + sin t, and X + Y = 4 + √2 sin(t + π/4)."""
    sbml = counted("X = 2, Y = 3; => X; Y; X => ; 2; => Y; 2; Y => ; X")
    watches = [
        Watch({"X": 1}, 2.5, 2.5),
        Watch({"X": 0.5, "Y": 0.5}, 2, 1.9),  # starts above its level
        Watch({"X": -1}, -1.01, -2),  # a short visit
        Watch({"X": 1}, 2.5, 0.5),  # never armed again
        Watch({"X": 1}, 3.1, 2),
    ]
    laps = 2 * math.pi * np.arange(3)
    expected = [laps + math.pi / 6, laps + 7 * math.pi / 4, laps + math.pi + math.asin(0.99), [math.pi / 6], []]
    for found, times in zip(run(sbml, engine, "ode", 18.5, 2, watches).crossings, expected, strict=True):
        assert list(found) == pytest.approx(list(times), abs=1e-4)


@in_every_engine
@by_both_methods
def test_events_cross_and_arm_too(engine, method):
    """A jump to the level itself is a crossing, but a fall to `rearm` itself does not arm."""
    jumps = {1: 5, 2: 2, 3: 9, 4: 1, 5: 4, 6: 7, 7: 0, 8: 6}
    events = "; ".join(f"at time >= {time}: X = {value}" for time, value in jumps.items())
    sbml = counted(f"X = 0, Y = 0; => Y; 100; X => ; 0 * X; {events}")
    (found,) = run(sbml, engine, method, 8.5, 2, [Watch({"X": 1}, 5, 2)]).crossings
    assert list(found) == pytest.approx([1, 6, 8])


@in_every_engine
def test_the_signal_is_an_amount(engine):
    sbml = foreign("compartment c = 4; species X in c; X = 0; => X; 2")
    assert list(run(sbml, engine, "ode", 9, 2, [Watch({"X": 1}, 6, 1)]).crossings[0]) == pytest.approx([3])


@in_every_engine
@pytest.mark.parametrize("rearm", [3, 6])
def test_stochastic_crossings_are_those_of_the_trajectory(engine, rearm):
    """Rises of Y count the reactions, so the test knows that no two fell between the same rows."""
    sbml = counted("X = 4, Y = 0; => X + Y; 2; X => Y; X / 2; at time >= 7: X = X + 6")
    watch, times = Watch({"X": 1}, 6, rearm), np.linspace(0, 30, 30_001)
    resolved = [
        each
        for each in runs(sbml, engine, "ssa", 30, len(times), [watch], range(1, 9))
        if np.diff(each.rows[:, 1]).max() == 1
    ]
    assert sum(len(each.crossings[0]) for each in resolved) > 5
    for rows, (found,) in resolved:
        assert list(np.searchsorted(times, found - 1e-8)) == list(read_off(rows[:, 0], watch))


@in_every_engine
def test_two_rows_lose_no_stochastic_crossing(engine):
    """N counts how often the switch has come on."""
    sbml = counted("N = 0, On = 0, Off = 1; Off => On + N; 50 * Off; On => Off; 1e4 * On")
    for rows, (found,) in runs(sbml, engine, "ssa", 10, 2, [Watch({"On": 1}, 1, 1)], (1, 2)):
        assert len(found) == rows[-1, 0] > 400


NEURONS = {
    "cn": (Experiment("cn", task="TC3", duration=3), Watch({"E5": 1}, 4, 1)),
    "dcn": (Experiment("dcn", spikes=DNA_BOLI, duration=10_000), Watch({"L": 1}, 0.3, 0.1)),
}


@in_every_engine
@by_both_methods
def test_watching_leaves_the_run_alone_and_the_rows_leave_the_crossings_alone(engine, method):
    experiment, watch = NEURONS["cn"]
    seeds = (1, 2) if method == "ssa" else (1,)
    plain, fine, coarse = (
        runs(experiment.to_sbml(), engine, method, 3, points, watches, seeds)
        for points, watches in ((31, []), (31, [watch]), (2, [watch]))
    )
    for unwatched, many, few in zip(plain, fine, coarse, strict=True):
        assert np.array_equal(unwatched.rows, many.rows)
        assert unwatched.crossings == ()
        assert len(many.crossings[0]) >= 2
        if (engine, method) != ("roadrunner", "ssa"):  # which draws anew at each row, and so takes another path
            assert list(few.crossings[0]) == pytest.approx(list(many.crossings[0]), abs=1e-6)


@pytest.mark.parametrize("name", NEURONS)
def test_the_engines_agree_with_a_fine_grid_on_our_neurons(name):
    experiment, watch = NEURONS[name]
    sbml, duration, times = experiment.to_sbml(), experiment.duration, np.linspace(0, experiment.duration, 10_001)
    column = list(model_of(sbml).species).index(*watch.terms)
    expected = times[read_off(run(sbml, "roadrunner", "ode", duration, len(times), []).rows[:, column], watch)]
    assert len(expected) >= 2
    for engine in ENGINES:
        (found,) = run(sbml, engine, "ode", duration, 2, [watch]).crossings
        assert list(found) == pytest.approx(list(expected - times[1] / 2), abs=0.51 * times[1])


@pytest.mark.parametrize("engine", ["roadrunner", "copasi"])
@by_both_methods
def test_a_model_keeps_its_own_events(engine, method):
    """X fills and is emptied, again and again. One row falls on a timed event."""
    sbml = counted("X = 0, Y = 0; => X; 10; at X > 9.5: X = 0, Y = Y + 1; at time > 5: Y = Y + 100")
    plain, watched = (run(sbml, engine, method, 10, 11, watches) for watches in ([], [Watch({"X": 1}, 6, 3)]))
    assert watched.rows == pytest.approx(plain.rows, abs=1e-5)
    assert len(watched.crossings[0]) == plain.rows[-1, 1] - 100 + (plain.rows[-1, 0] >= 6) > 5


@by_both_methods
def test_numba_keeps_more_crossings_than_one_call_has_room_for(method):
    sbml = counted("X = 0; X => ; 1e3 * X; n = 1; at time >= n, fromTrigger=false: X = X + 2, n = n + 1")
    (found,) = run(sbml, "numba", method, 3000.5, 2, [Watch({"X": 1}, 2, 1)]).crossings
    assert list(found) == list(range(1, 3001))


def test_workers_return_each_replicates_own_crossings():
    experiment, watch = NEURONS["cn"]
    job = job_of(experiment.to_sbml(), 2, 2, "ssa", "roadrunner", watches=[watch])
    here, shared = (
        [list(each.crossings[0]) for each in run_job(job, job.model, "roadrunner", [1, 2, 3], workers, False, False)]
        for workers in (1, 2)
    )
    assert here == shared
    assert here[0] != here[1]


@in_every_engine
def test_a_watched_run_that_fails_is_an_error(engine):
    with pytest.raises(SimulationError, match="stopped early"):
        run(counted("X = 1; => X; X^2"), engine, "ode", 2, 5, [Watch({"X": 1}, 2, 1)])


@pytest.mark.parametrize(
    ("terms", "level", "rearm", "message"),
    [
        ({}, 1, 1, "at least one"),
        ({"X": 1}, math.nan, 1, "finite"),
        ({"X": 1}, 1, 2, "above its level"),
        ({"x": 1}, 1, 1, "'x', which is not a species"),
    ],
)
def test_a_watch_that_makes_no_sense_is_refused(terms, level, rearm, message):
    with pytest.raises(InputError, match=message):
        job_of(counted("X = 1; X => ; X"), 1, 2, "ode", "roadrunner", watches=[Watch(terms, level, rearm)])
