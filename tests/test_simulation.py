"""Our runner, on our files and on other people's."""

import antimony
import libsbml
import numpy as np
import pandas as pd
import pytest
import roadrunner
from helpers import foreign, in_child, plain_roadrunner
from scipy import stats

from sbmlneuron import Experiment, InputError, NeuronWarning, SimulationError, limits, simulate
from sbmlneuron.engines import cost
from sbmlneuron.workers import no_further_workers

STOCHASTIC_ENGINES = ["roadrunner", "numba"]


def run(text, duration, **settings):
    """Without the worker process that a foreign file usually gets, which would only cost time here."""
    with no_further_workers():
        return simulate(foreign(text), duration=duration, progress=False, **settings).trajectory


@pytest.mark.parametrize("engine", STOCHASTIC_ENGINES)
def test_a_bolus_into_an_idle_decay_is_binomial(engine):
    decay = "substanceOnly species X = 0; X => ; 2 * X; at time >= 1.03: X = X + 20"
    runs = run(decay, 1.5, method="ssa", engine=engine, points=4, replicates=1500)
    assert not runs.query("time < 1.03")["X"].any()
    survivors, law = runs.query("time == 1.5")["X"], stats.binom(20, np.exp(-2 * 0.47))
    assert survivors.mean() == pytest.approx(law.mean(), abs=4 * law.std() / 1500**0.5)
    assert survivors.var() == pytest.approx(law.var(), rel=0.15)


@pytest.mark.parametrize("engine", STOCHASTIC_ENGINES)
@pytest.mark.filterwarnings("ignore:Boli on a channel")
def test_every_bolus_arrives_at_its_exact_time_in_an_idle_neuron(engine):
    times = [0.25, 0.5 - 1e-9, 0.5 + 1e-9, 0.5 + 2e-6, 1.0]
    experiment = Experiment("cn", spikes=[times], duration=1, parameters={"k_IA": 0})
    assert list(simulate(experiment, engine=engine, points=5).trajectory["I1"]) == [0, 50, 100, 200, 250]


@pytest.mark.parametrize("engine", STOCHASTIC_ENGINES)
def test_a_seed_gives_one_result_for_any_number_of_workers(engine):
    sbml = Experiment("cn", duration=1).to_sbml()
    alone, shared, other = (
        simulate(sbml, engine=engine, replicates=3, points=21, workers=workers, seed=seed).trajectory
        for workers, seed in ((1, 7), (2, 7), (1, 8))
    )
    pd.testing.assert_frame_equal(alone, shared)
    assert not alone.equals(other)
    assert len({run.drop(columns="replicate").to_csv(index=False) for _, run in alone.groupby("replicate")}) == 3


def test_an_edit_to_the_file_takes_effect():
    sbml = Experiment("cn", duration=2).to_sbml()
    edited = sbml.replace('name="k_AE" value="50"', 'name="k_AE" value="0"')
    assert simulate(edited).metrics().weights == [0] * 5 != simulate(sbml).metrics().weights


TIMED = {
    "strict and reversed": "at time > 1: X = X + 1; at 2 <= time: X = 2 * X; at time == 2.5: X = X + 100",
    "window": "at time >= 1 && time < 1.1: X = 5",
    "delay": "at 1.5 after time >= 1: X = 7",
    "periodic": "n = 0.35; at time >= n, fromTrigger=false: X = X + 1, n = n + 0.35",
    "from the start": "at time >= 0, t0=false: X = 3; at time >= 0, t0=true: Y = 3",
    "priority": "at time >= 1, priority=1, fromTrigger=false: X = 2 * X; "
    "at time >= 1, priority=2, fromTrigger=false: X = X + 1",
    "values from trigger time": "Y = 4; at time >= 1: X = Y; at time >= 1: Y = X + 1",
    "function and rule": "function f(a) a + 1 end; T := f(0.2); at time >= T: X = f(Y) * time",
    "time set by an event": "T = 100; at time >= 0.5: T = 2; at time >= T: X = X + 1",
    "state": "at time >= 1: X = X + 10; at X > 5: Y = Y + 1, X = 0; at time >= 2: X = X + 10",
}


@pytest.mark.parametrize("events", TIMED.values(), ids=TIMED)
def test_other_peoples_events_give_what_cvode_gives(events):
    text = f"compartment c = 4; species X in c, Y in c; X = 0; Y = 0; X -> ; 0.3 * X * c; {events}"
    # CVODE can step over an instant, or a window, so the reference gets triggers that stay true.
    lasting = text.replace("==", ">=").replace(" && time < 1.1", "")
    expected = plain_roadrunner(foreign(lasting), 2.9, ["X", "Y"], points=8)
    assert expected.any()
    assert run(text, 2.9, points=8)[["X", "Y"]].to_numpy() == pytest.approx(expected, rel=1e-4, abs=1e-8)


def test_a_state_event_fires_at_once_when_a_bolus_triggers_it_in_a_stochastic_run():
    text = "substanceOnly species X = 0, Y = 0; X => ; 1e-9 * X; at time >= 1: X = X + 9; "
    text += "at X > 5: Y = Y + 1, X = 0; at time >= 2: X = X + 9"
    rows = run(text, 3, method="ssa", points=4, replicates=2)
    assert (list(rows["Y"]), rows["X"].max()) == ([0, 1, 2, 2] * 2, 0)


def test_a_state_event_can_fire_after_every_reaction():
    rows = run(
        "substanceOnly species X = 0, Y = 0; => X; 100; at X >= 1: Y = Y + 1, X = 0", 10, method="ssa", points=11
    )
    assert rows["X"].max() == 0
    assert rows["Y"].iloc[-1] == pytest.approx(1000, abs=130)


def test_a_timed_change_of_a_rate_is_exact():
    for engine in STOCHASTIC_ENGINES:
        rows = run(
            "substanceOnly species X = 0; k = 0; => X; k; at time >= 1: k = 1000",
            2,
            method="ssa",
            engine=engine,
            points=3,
        )
        assert list(rows["X"]) == [0, 0, pytest.approx(1000, abs=130)]
        assert list(rows["k"]) == [0, 1000, 1000]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("at time > 1 + X: X = 20", "cannot be treated exactly"),
        ("at 1 after X < 5: X = 20", "cannot be treated exactly"),
        ("at time > 1: X = X + 0.5", "rounded"),
        ("X -> Y; X - Y; Y = 0", "net rate"),
    ],
)
def test_what_cannot_be_exact_is_said(text, message):
    with pytest.warns(NeuronWarning, match=message):
        run(f"substanceOnly species X = 10; X => ; X; {text}", 2, method="ssa", points=3)


def test_rules_and_older_levels_run():
    assert run("x = 1; x' = -x; y := 2 * x + time", 1, points=2).iloc[-1].to_dict() == pytest.approx(
        {"time": 1, "x": np.exp(-1), "y": 2 * np.exp(-1) + 1}
    )
    nested = "model inner() species X = 8; X => ; X; end; model outer() A: inner(); end"
    foreign(nested)
    with no_further_workers():
        composed = simulate(antimony.getCompSBMLString("outer"), duration=1)
    assert composed.trajectory["A__X"].iloc[-1] == pytest.approx(8 * np.exp(-1))
    for level, version in ((1, 2), (2, 4)):
        document = libsbml.readSBMLFromString(foreign("species X = 8; k = 1; X => ; k * X"))
        assert document.setLevelAndVersion(level, version, False)
        with no_further_workers():
            assert simulate(libsbml.writeSBMLToString(document), duration=1).trajectory["X"].iloc[-1] == pytest.approx(
                8 * np.exp(-1)
            )


def test_a_run_that_stops_early_is_an_error():
    with pytest.raises(SimulationError, match="stopped early|broke down"):
        simulate(foreign("species X = 1; => X; X^2"), duration=2)


def test_a_run_that_would_take_days_is_refused_but_can_be_forced():
    for engine in STOCHASTIC_ENGINES:
        span = r" \d{3} days" if engine == "numba" else "years"
        with pytest.raises(InputError, match=f"{span}.*exchanging strands at rest.*low-copy.*--force"):
            simulate(Experiment("dcn", duration=1e5), method="ssa", engine=engine)
    with pytest.warns(NeuronWarning, match="each µM for one molecule"):
        brief = simulate(Experiment("dcn", duration=1e-6, decay="first-order"), method="ssa", force=True, points=2)
    assert brief.trajectory["Join_SI1_1"].iloc[-1] > 1000


def test_slow_rate_equations_are_announced_with_the_faster_engine(monkeypatch):
    def chain(law):
        steps = "; ".join(f"X{n} => X{n + 1}; X{n}" for n in range(1, 9))
        return f"X0 => X1; {law}; {steps}; n = 1; at time >= n: X0 = X0 + 1, n = n + 1"

    monkeypatch.setattr(cost, "_WORTH_MENTIONING", 0.05)
    monkeypatch.setattr(limits, "RUN_SECONDS", 10)
    with pytest.raises(InputError, match="20 seconds in copasi, for 10 species and 1,000 timed.*300 times.*--force"):
        run(chain("X0"), 1000, engine="copasi")
    # The suite turns warnings into errors, so these do not start.
    with pytest.raises(NeuronWarning, match="in roadrunner.*numba would be about 30 times as fast"):
        run(chain("X0"), 1000)
    with pytest.raises(NeuronWarning, match="in numba.*timed events.$"):
        run(chain("X0"), 1000, engine="numba", method="ode")
    with pytest.raises(NeuronWarning, match="in roadrunner.*timed events.$"):
        run(chain("X0 * sin(time)^2"), 1000)
    assert len(run(chain("X0"), 100, points=2, force=True)) == 2


@pytest.mark.parametrize(
    "order",
    [
        "import tellurium; import sbmlneuron as sn",
        "import sbmlneuron as sn; sn.Experiment('cn').to_sbml(); import tellurium",
    ],
)
def test_tellurium_runs_our_file_and_our_api_survives_it(order):
    printed = in_child(f"""
        {order}
        from sbmlneuron.sbml.validate import validate
        experiment = sn.Experiment("cn", task="TC3", duration=12)
        sbml = experiment.to_sbml()
        assert validate(sbml) == []
        sn.simulate(sbml, duration=1)
        print(sn.simulate(sbml, method="ode", points=3).trajectory["H3"].iloc[-1])
        print(tellurium.loadSBMLModel(sbml).simulate(0, 12, 101, ["H3"])[-1, 0])
    """)
    ours, theirs = map(float, printed.split())
    assert ours == pytest.approx(theirs, rel=1e-4)
    assert ours > 5


@pytest.mark.parametrize("many_reactions", [0, 100], ids=["large", "small"])
def test_each_replicate_starts_from_the_initial_assignments(monkeypatch, many_reactions):
    monkeypatch.setattr("sbmlneuron.engines.job.MANY_REACTIONS", many_reactions)
    text = "substanceOnly species X; k = 2; X = 20 * k; X => ; k * X; at time >= 1: k = 0"
    rows = run(text, 2, method="ssa", points=3, replicates=4, workers=1).set_index("time")
    assert rows.loc[0, ["X", "k"]].to_numpy().tolist() == [[40, 2]] * 4
    assert rows.loc[1, "X"].max() < 20


def test_roadrunners_global_settings_are_left_as_they_were():
    simulate(Experiment("cn", duration=1), method="ode", points=2)
    runner = roadrunner.RoadRunner(foreign("X = 1; X => ; X"))
    runner["init([X])"] = 3
    assert runner.X == 3
