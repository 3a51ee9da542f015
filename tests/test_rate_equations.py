"""The numba engine's rate equations, against closed forms, SciPy and roadrunner."""

import signal
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest
from helpers import CHEMICAL_BOLI, DNA_BOLI, ROOT, foreign, in_child, job_of, model_of
from scipy.integrate import solve_ivp
from scipy.linalg import null_space

from sbmlneuron import Experiment, InputError, SimulationError, simulate
from sbmlneuron.engines.numba import elimination
from sbmlneuron.engines.replicates import engine_class
from sbmlneuron.engines.tolerances import Tolerances
from sbmlneuron.workers import no_further_workers

TIGHT = Tolerances(1e-10, 1e-14)


def solve(job, engine="numba", report=lambda time: None):
    return engine_class(engine)(job).run(1, report).rows


def lanes_of(job):
    """Four for each species, unless twins share theirs."""
    return len(engine_class("numba")(job).solver.equations.moving)


def job(text, duration, points=2, **changes):
    return job_of(foreign(text), duration, points, "ode", "numba", **changes)


def assert_conserved_and_not_negative(model, rows):
    amounts = rows[:, : len(model.species)]
    changes = np.array([[each.changes.get(name, 0) for name in model.species] for each in model.reactions])
    assert np.ptp(amounts @ null_space(changes), axis=0).max(initial=0) <= 1e-9 * amounts.max()
    assert (amounts.min(axis=0) >= -1e-6 * amounts.max(axis=0) - 1e-12 * amounts.max()).all()


@pytest.mark.parametrize(
    ("law", "exact"),
    [
        ("X^2", 1 / 2),
        ("X^1.5", 4 / 9),
        ("sqrt(X)", 1 / 4),
        ("exp(-X)", np.log(np.e - 1)),
        ("1 / (4 * X)", np.sqrt(1 / 2)),
        ("X * ln(2 * X)", 2 ** np.exp(-1) / 2),
        ("X * log10(2 * X)", 2 ** np.exp(-1 / np.log(10)) / 2),
        ("2^X / 4", -np.log2(1 / 2 + np.log(2) / 4)),
        ("X * Y", 1 / (2 * np.e - 1)),
    ],
)
def test_the_error_falls_with_the_fourth_power_of_the_step(law, exact):
    """A wrong coefficient, or a wrong slope of any operator, lowers the order.

    Every step is accepted, and events set its length. The reaction begins at t = 2, once the steps have grown to it.
    """
    errors = []
    for length in (1 / 16, 1 / 32):
        text = f"species X = 1, Y = 2, Z = 0; X + Y => ; on * ({law}); on = 0; at time >= 2: on = 1; n = {length}; "
        text += f"at time >= n, fromTrigger=false: Z = Z + 1, n = n + {length}"
        errors.append(solve(job(text, 3, tolerances=Tolerances(1e9, 1e9)))[-1, 0] - exact)
    assert np.log2(errors[0] / errors[1]) == pytest.approx(4, abs=0.35)


def weight_error(sbml, duration):
    """Against roadrunner at tight tolerances, as a share of the largest weight."""
    fast = job_of(sbml, duration, 101, "ode", "numba")
    rows, reference = solve(fast), solve(replace(fast, tolerances=TIGHT), "roadrunner")
    assert rows.min() >= -1e-9 * rows.max()
    weights = [fast.columns.index(name) for name in fast.model.description.roles.weights]
    assert np.ptp(reference[:, weights], axis=0).max() > 0
    return np.abs(rows - reference)[:, weights].max() / reference[:, weights].max()


@pytest.mark.parametrize("path", sorted((ROOT / "models").glob("*.xml")), ids=lambda path: path.stem)
def test_the_start_of_every_model_in_the_catalogue_agrees_with_roadrunner(path):
    """scripts/check_rate_equations.py compares the whole of each."""
    description = model_of(path).description
    assert weight_error(path, description.duration / (1 if description.task == "associative" else 20)) < 1e-4


VARIANTS = {
    "collectors": Experiment("dcn", spikes=DNA_BOLI, duration=10_000),
    "detailed": Experiment("dcn", spikes=DNA_BOLI, duration=10_000, semantics="detailed"),
    "out of fuel": Experiment("dcn", spikes=DNA_BOLI, duration=10_000, parameters={"fuel_SI": 30, "fuel_WA": 3}),
    "steep": Experiment("cn", spikes=CHEMICAL_BOLI, m=10, duration=1),
    "faint": Experiment("cn", spikes=CHEMICAL_BOLI, bolus=1, duration=1),
}


@pytest.mark.parametrize("experiment", VARIANTS.values(), ids=VARIANTS)
def test_variants_agree_with_roadrunner(experiment):
    assert weight_error(experiment.to_sbml(), experiment.duration) < 1e-4


@pytest.mark.parametrize("model", ["cn", "ccn", "dcn"])
def test_totals_that_boli_do_not_touch_hold(model):
    whole = job_of(
        Experiment(model, duration=(duration := 5e4 if model == "dcn" else 5)).to_sbml(), duration, 51, "ode", "numba"
    )
    dosed = {change.target for step in whole.steps for change in step.changes}
    sources = [replace(whole.model.reactions[0], changes={name: 1.0}) for name in dosed]
    assert_conserved_and_not_negative(replace(whole.model, reactions=whole.model.reactions + sources), solve(whole))


def random_network(random):
    """Rates span nine decades. Each species has a mass that reactions keep, so nothing grows without bound."""
    size = random.integers(4, 10)
    mass, start = random.integers(1, 4, size), 10 ** random.uniform(-2, 2, size) * (random.random(size) < 0.7)
    start[0], sides, reactions = (
        1.0,
        [[i] for i in range(size)] + [[i, j] for i in range(size) for j in range(i + 1)],
        [],
    )
    while len(reactions) < 2 * size:
        left, right = (sides[each] for each in random.choice(len(sides), 2, replace=False))
        if mass[left].sum() == mass[right].sum():
            reactions.append((left, right, 10 ** random.uniform(-3, 6)))
            reactions += [(right, left, 10 ** random.uniform(-3, 6))] * (random.random() < 0.4)
    return start, reactions


def with_copies(random, start, reactions, copies):
    """All but two species come again, with other amounts and rates, as a neuron's channels do."""
    own = len(start) - 2

    def moved(side, copy):
        return [each + own * copy * (each >= 2) for each in side]

    return np.append(start, np.tile(start[2:], copies - 1) * random.uniform(0, 2, own * (copies - 1))), [
        (moved(left, copy), moved(right, copy), rate * random.uniform(0.3, 3))
        for copy in range(copies)
        for left, right, rate in reactions
    ]


@pytest.mark.parametrize(("seed", "copies"), [*((seed, 1) for seed in range(20)), *((20 + n, n) for n in range(2, 7))])
def test_random_stiff_networks_agree_with_scipy(seed, copies):
    start, reactions = random_network(random := np.random.default_rng(seed))
    if copies > 1:
        start, reactions = with_copies(random, start, reactions, copies)
    taken, made = (np.array([np.bincount(each[side], minlength=len(start)) for each in reactions]) for side in (0, 1))
    changes = (made - taken).T * [rate for _, _, rate in reactions]

    def slope(time, y):
        return changes @ (y**taken).prod(axis=1)

    def joined(side, sign):
        return sign.join(f"S{each}" for each in side)

    text = "species " + ", ".join(f"S{index} = {amount:.17g}" for index, amount in enumerate(start))
    for left, right, rate in reactions:
        text += f"; {joined(left, ' + ')} => {joined(right, ' + ')}; {rate:.17g} * {joined(left, ' * ')}"
    network = job(text, 10, 11)
    reference = solve_ivp(slope, (0, 10), start, "LSODA", network.times, rtol=1e-9, atol=1e-14)
    assert reference.success
    rows = solve(network)
    assert copies == 1 or lanes_of(network) < 4 * len(start)
    assert (np.abs(rows - reference.y.T) <= 1e-4 * reference.y.max(axis=1) + 1e-9).all()
    assert_conserved_and_not_negative(network.model, rows)


def test_robertsons_problem_has_its_known_end():
    text = "species A = 1, B = 0, C = 0; A => B; 0.04 * A; 2 B => B + C; 3e7 * B^2; B + C => A + C; 1e4 * B * C"
    assert solve(job(text, 40))[-1] == pytest.approx([0.7158271, 9.185535e-6, 0.2841637], rel=1e-5)


def test_a_trace_that_multiplies_is_not_damped_away():
    rows = solve(job("species X = 1e-12, F = 1; X + F => 2 X; X * F", 40, 41))
    assert rows[:, 0] == pytest.approx(1 / (1 + 1e12 * np.exp(-np.arange(41))), rel=1e-4)


def test_a_step_that_overflows_is_taken_again():
    """After the event, the first step is so long that the root is of a negative number."""
    rows = solve(job("species X = 1; X => ; k * X^1.5; k = 0; at time >= 1: k = 1e12", 2))
    assert rows[-1, 0] == pytest.approx(0, abs=1e-9)


def test_the_rows_do_not_change_the_run():
    sbml = Experiment("cn", spikes=CHEMICAL_BOLI, duration=1).to_sbml()
    coarse, fine = (solve(job_of(sbml, 1, points, "ode", "numba")) for points in (3, 20_001))
    assert np.array_equal(coarse, fine[::10_000])


def test_the_factors_grow_in_step_with_the_channels():
    def size(channels):
        sbml = Experiment("dcn", channels=channels, duration=1000).to_sbml()
        factors = engine_class("numba")(job_of(sbml, 1000, 2, "ode", "numba")).solver.equations.network.factors
        return len(factors.columns) + len(factors.updates)

    assert size(48) < 4.2 * size(12)


@pytest.mark.parametrize(
    ("text", "tolerances", "message"),
    [
        ("=> X; X^2", None, "after t = 1 s: X grows without bound"),
        ("X => ; ln(X) + 9; X => ; 1 / X", None, "X grows without bound, or its rate is not a number"),
        ("=> X; 1e3 * Y; => Y; -1e3 * X", Tolerances(most_steps=100), "100 steps did not reach the next row"),
    ],
)
def test_a_step_that_fails_is_an_error(text, tolerances, message):
    with pytest.raises(SimulationError, match=f"stopped early.*{message}"):
        solve(job(f"species X = 1, Y = 0; {text}", 2, 5, tolerances=tolerances))


def test_the_command_writes_no_table_after_a_failed_step(cli, tmp_path):
    (tmp_path / "bomb.xml").write_text(foreign("species X = 1; => X; X^2"))
    status, _, said = cli("simulate bomb.xml --engine numba --method ode --duration 2 -o out.csv")
    assert (status, "X grows without bound" in said, (tmp_path / "out.csv").exists()) == (1, True, False)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("J: X => ; sin(X)", "J uses sin"),
        ("J: X => ; piecewise(1, X > 2, 0)", "J uses piecewise"),
        ("J: X => ; X * time", "J depends on time"),
        ("X => ; X; reset: at X < 5: X = 9", "event reset depends on the state"),
        ("X' = -X", "rate rules"),
    ],
)
def test_what_it_cannot_run_is_refused_by_name(text, message):
    with no_further_workers(), pytest.raises(InputError, match=f"{message}.*--engine roadrunner"):
        simulate(foreign(f"species X = 10; {text}"), engine="numba", method="ode", duration=1)


def test_twins_with_other_laws_doses_and_constants_agree_with_roadrunner():
    laws = ["k * X1^2 / (3 + S)", "2 * X2^2 / (k + S)", "F * X3 * sqrt(S + 1)", "X4 * S * k", "X5 * exp(-S)"]
    text = "species S = 1, $F = 2; S => ; S; k = 0.5; at time > 1: k = 3, X2 = X2 + 4, S = S + 1; at time > 2: F = 5"
    for n, law in enumerate(laws, 1):
        text += f"; species X{n} = {n}, Y{n} = 0; X{n} => Y{n} + S; {law}; Y{n} + S => X{n}; Y{n} * S / {n}"
    network = job(text, 3, 13)
    assert lanes_of(network) == 4 * 5
    assert solve(network) == pytest.approx(solve(replace(network, tolerances=TIGHT), "roadrunner"), rel=1e-5)


def test_twins_that_would_fill_the_matrix_are_taken_one_by_one(monkeypatch):
    chain = "; ".join(f"C{n} = 1; C{n} => C{n + 1}; C{n} * X1; C{n} => C{n + 1}; C{n} * X2" for n in range(30))
    chain += "; " + "; ".join(f"C{n} => X{each}; C{n}" for n in range(30) for each in (1, 2))
    network = job(f"species X1 = 1, X2 = 2, C30 = 0; {chain}", 1)
    rows = solve(network)
    assert lanes_of(network) == 4 * 32
    monkeypatch.setattr(elimination, "MOST_OPERATIONS", 500)
    elimination.plan.cache_clear()
    assert lanes_of(network) == 4 * 33
    assert solve(network) == pytest.approx(rows, rel=1e-6)


def test_a_dense_network_is_refused(monkeypatch):
    monkeypatch.setattr(elimination, "MOST_OPERATIONS", 3)
    with pytest.raises(InputError, match="too densely connected"):
        solve(job("species A = 1, B = 1, C = 1; A + B + C => ; A * B * C", 1))


def test_progress_is_reported_often_and_up_to_the_end():
    reached = []
    solve(job_of(Experiment("cn", task="TC3").to_sbml(), 100, 2, "ode", "numba"), report=reached.append)
    assert reached[-1] == 100
    assert 0 < np.diff([0, *reached]).min() <= np.diff([0, *reached]).max() < 20


def test_ctrl_c_is_heard_between_two_rows_without_events():
    """Left alone, this oscillator would run for hours."""
    code = """if True:
        from helpers import foreign, job_of
        from sbmlneuron.engines.numba.engine import NumbaEngine
        from sbmlneuron.engines.tolerances import Tolerances
        import signal
        signal.signal(signal.SIGINT, signal.default_int_handler)
        sbml = foreign("species X = 1, Y = 0; => X; Y; => Y; -X")
        job = job_of(sbml, 1e10, 2, "ode", "numba", tolerances=Tolerances(most_steps=10**15))
        NumbaEngine(job).run(1, lambda time: print(time, flush=True))
    """
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen([sys.executable, "-c", code], cwd=ROOT / "tests", **pipes) as child:
        try:
            assert float(child.stdout.readline()) > 0
            child.send_signal(signal.SIGINT)
            assert "KeyboardInterrupt" in child.communicate(timeout=30)[1]
        finally:
            child.kill()


def test_another_process_with_other_models_does_not_compile():
    solve(job("species X = 1; X => ; X", 1))
    printed = in_child("""
        import sbmlneuron as sn
        from sbmlneuron.engines.numba.rosenbrock import advance
        for experiment in (sn.Experiment("ccn", activation="hill", duration=1), sn.Experiment("dcn", duration=2000)):
            sn.simulate(experiment, engine="numba", method="ode")
        print(len(advance.dispatcher.stats.cache_hits), len(advance.dispatcher.stats.cache_misses))
    """)
    assert printed.split() == ["1", "0"]
