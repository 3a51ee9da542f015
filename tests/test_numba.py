"""The fast engine, against analytic distributions and against roadrunner."""

import importlib.util
import shutil
import sys

import numba
import numpy as np
import pytest
from helpers import CHEMICAL_BOLI, ROOT, foreign, in_child
from scipy import stats

from sbmlneuron import Experiment, InputError, SimulationError, simulate
from sbmlneuron.engines.choice import numba_can_run
from sbmlneuron.engines.numba.compiling import Kernel
from sbmlneuron.workers import no_further_workers

CHANCE = 1e-4  # below this, a difference is not put down to noise


def run(text, duration, points, **settings):
    with no_further_workers():
        return simulate(
            foreign(text), engine="numba", duration=duration, points=points, progress=False, **settings
        ).trajectory


def fit(samples, probabilities):
    """The p-value of a chi-squared test, with rare counts pooled."""
    expected = len(samples) * probabilities / probabilities.sum()
    seen, common = np.bincount(samples, minlength=len(expected)), expected > 10
    assert len(seen) == len(expected)
    return stats.chisquare([*seen[common], seen[~common].sum()], [*expected[common], expected[~common].sum()]).pvalue


def birth_and_death(birth, death, size=80):
    """The stationary law of a chain with these rates."""
    return np.cumprod([1.0] + [birth(n) / death(n + 1) for n in range(size)])


# Each law has a constant k, by which it can be put off.
STATIONARY = {
    "poisson": ("X = 0; => X; 20; X => ; k * X", birth_and_death(lambda n: 20, lambda n: n)),
    "binding": (
        "X = 0, A = 30, B = 40; A + B => X; k * A * B / 20; X => A + B; X",
        birth_and_death(lambda n: (30 - n) * (40 - n) / 20, lambda n: n, 30),
    ),
    "dimers": (
        "X = 0, A = 60; 2 A => X; k * A * (A - 1) / 50; X => 2 A; X",
        birth_and_death(lambda n: (60 - 2 * n) * (59 - 2 * n) / 50, lambda n: n, 30),
    ),
    "hill": (
        "X = 0, E = 3, S = 5; E + S => E + S + X; k * E * S * (1 + X^2 / (100 + X^2)); X => ; X",
        birth_and_death(lambda n: 15 * (1 + n**2 / (100 + n**2)), lambda n: n),
    ),
}


@pytest.mark.parametrize(("text", "law"), STATIONARY.values(), ids=STATIONARY)
def test_stationary_laws_fit_and_a_propensity_five_percent_off_does_not(text, law):
    exact, off = (
        fit(run(f"substanceOnly species {text}; k = {k}", 1e5, 10_001)["X"].to_numpy()[1:], law) for k in (1, 1.05)
    )
    assert exact > CHANCE > off


def test_the_clock_runs_at_the_right_speed():
    counts = np.diff(run("substanceOnly species X = 0; => X; 6", 5000, 5001)["X"])
    assert fit(counts, stats.poisson(6).pmf(range(60))) > CHANCE > fit(counts, stats.poisson(6.3).pmf(range(60)))


def chance_of_agreement(first, second, columns):
    ends = [run[run["time"] == run["time"].max()][columns] for run in (first, second)]
    return np.min(stats.ttest_ind(*ends, equal_var=False).pvalue) * len(columns)


@pytest.mark.parametrize(
    ("experiment", "replicates"),
    [
        (Experiment("cn", spikes=CHEMICAL_BOLI, m=3), 150),
        (Experiment("ccn", spikes=CHEMICAL_BOLI, m=3, parameters={"H": 50}), 100),
        (Experiment("ccn", spikes=CHEMICAL_BOLI, m=3, parameters={"H": 50}, activation="hill"), 150),
        (Experiment("dcn", spikes={1: [0], 2: [0.3]}, m=1, preset="low-copy", duration=0.35, parameters={"H": 9}), 200),
    ],
    ids=["cn", "ccn", "hill", "dcn"],
)
def test_our_neurons_agree_with_roadrunner(experiment, replicates):
    fast, reference = (
        simulate(experiment, engine=engine, points=2, replicates=replicates, workers=1).trajectory
        for engine in ("numba", "roadrunner")
    )
    assert (
        chance_of_agreement(fast, reference, ["H1", "H2", *["Join_SI1_spent", "B"] * (experiment.model == "dcn")])
        > CHANCE
    )


@pytest.mark.slow
def test_the_comparison_with_roadrunner_notices_five_percent():
    def runs(engine, k_ae, replicates=3600):
        experiment = Experiment(
            "cn", spikes={1: [0, 0.1]}, duration=0.2, bolus=200, parameters={"k_AE": k_ae, "receptors": 10}
        )
        return simulate(experiment, engine=engine, points=2, replicates=replicates, workers=1).trajectory

    reference = runs("roadrunner", 50, 450)
    assert (
        chance_of_agreement(runs("numba", 50), reference, ["H1"])
        > CHANCE
        > chance_of_agreement(runs("numba", 52.5), reference, ["H1"])
    )


def test_running_sums_do_not_drift_after_huge_propensities():
    """10^17 swallows a propensity of 1 whole. Unless the sums are rebuilt, the slow reaction is lost or distorted."""
    text = "substanceOnly species F = 0, X = 0; F => ; 1.2345e17 * F; => X; 1; n = 1; "
    text += "at time >= n, fromTrigger=false: F = F + 7, n = n + 1"
    rows = run(text, 2000.5, 2)
    assert rows["F"].iloc[-1] == 0
    assert rows["X"].iloc[-1] == pytest.approx(2000, abs=4 * 2000**0.5)


def test_molecules_are_conserved_over_millions_of_events():
    rows = simulate(Experiment("cn", task="TC3", channels=50, duration=10), engine="numba", points=101).trajectory
    assert set(rows.filter(regex=r"^A?E\d+$").sum(axis=1)) == {40}
    assert rows.min().min() == 0


def test_a_curve_grows_with_the_species_and_rules_are_reported():
    rows = run("compartment c = 2; species X in c; X = 0; => X; 5000; X => ; X^2 / 200; Y := 3 * X", 50, 51)
    assert rows["X"][10:].mean() == pytest.approx(2000, rel=0.02)
    assert list(rows["Y"]) == list(1.5 * rows["X"])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("X => ; X; at X < 5: X = 9", "depends on the state"),
        ("X => ; X * time", "depends on time"),
        ("X => ; 1", "without the X"),
        ("2 X => ; X * X", "without the X"),
        ("X -> Y; X - Y", "not a product"),
        ("X => 0.5 Y; X", "stoichiometry"),
        ("X => ; X; at time > 1: X = X * Y", "does more than"),
        ("=> X; 5 - X", "negative"),
    ],
)
def test_what_it_cannot_treat_exactly_is_refused(text, message):
    with pytest.raises(InputError, match=f"cannot treat.*exactly.*{message}"):
        run(f"substanceOnly species X = 10, Y = 1; {text}", 2, 3)


def test_an_event_that_takes_too_much_is_an_error():
    with pytest.raises(SimulationError, match="X negative"):
        run("substanceOnly species X = 1; X => ; X; at time > 1: X = X - 5", 2, 3)


def test_another_process_with_another_model_does_not_compile():
    in_child('import sbmlneuron as sn; sn.simulate(sn.Experiment("cn", duration=0.5), engine="numba")')
    printed = in_child("""
        import sbmlneuron as sn
        from sbmlneuron.engines.numba.kernel import advance
        for model in ("cn", "ccn"):
            sn.simulate(sn.Experiment(model, duration=1, seed=5, parameters={"k_B0": 80}), engine="numba")
        print(len(advance.dispatcher.stats.cache_hits), len(advance.dispatcher.stats.cache_misses))
    """)
    assert printed.split() == ["1", "0"]


def test_it_runs_from_a_read_only_install_without_a_home_folder(tmp_path, monkeypatch):
    """Files stand where the folders would go, because permissions do not stop root."""
    shutil.copytree(ROOT / "sbmlneuron", tmp_path / "sbmlneuron", ignore=shutil.ignore_patterns("__pycache__"))
    (blocked := tmp_path / "sbmlneuron/engines/numba/__pycache__").touch()
    for name in ("HOME", "XDG_CACHE_HOME", "NUMBA_CACHE_DIR"):
        monkeypatch.setenv(name, str(blocked / "missing"))
    printed = in_child(
        """
        import sbmlneuron as sn
        from sbmlneuron.engines.numba.kernel import advance
        run = sn.simulate(sn.Experiment("cn", duration=0.5), engine="numba")
        print(advance.dispatcher.stats.cache_path, run.trajectory["H1"].sum())
        """,
        cwd=tmp_path,
    )
    here = simulate(Experiment("cn", duration=0.5), engine="numba")
    assert printed.split() == ["None", str(here.trajectory["H1"].sum())]


@pytest.fixture
def fresh_kernel(tmp_path, monkeypatch):
    """Gives a small kernel as a new process would find it, with its cache under `tmp_path`."""
    monkeypatch.setattr(numba.config, "CACHE_DIR", str(tmp_path / "cache"))
    (file := tmp_path / "small.py").write_text("def double(x):\n    return 2 * x\n")
    module = importlib.util.module_from_spec(spec := importlib.util.spec_from_file_location("small", file))
    monkeypatch.setitem(sys.modules, "small", module)
    spec.loader.exec_module(module)
    return lambda: Kernel(module.double)


@pytest.mark.parametrize("pattern", ["*.nbi", "*.nbc"])
@pytest.mark.parametrize("kept", [0, 40])
def test_a_cache_that_was_cut_short_is_passed_over(fresh_kernel, tmp_path, pattern, kept):
    fresh_kernel()(1)
    (file,) = tmp_path.rglob(pattern)
    file.write_bytes(file.read_bytes()[:kept])
    assert fresh_kernel()(21) == 42


def test_a_cache_that_cannot_be_saved_is_passed_over(fresh_kernel, tmp_path):
    kernel = fresh_kernel()
    shutil.rmtree(tmp_path / "cache")
    (tmp_path / "cache").touch()
    assert kernel(21) == 42


@pytest.mark.parametrize(
    ("text", "methods"),
    [
        ("X => Y; X; at time > 1: X = X + 3", ["ode", "ssa"]),
        ("X -> Y; X - Y", ["ode"]),
        ("X => ; X * floor(Y)", ["ssa"]),
        ("X => ; X; at X < 5: X = 9", []),
    ],
)
def test_it_says_beforehand_what_it_takes(text, methods):
    sbml = foreign(f"substanceOnly species X = 10, Y = 1; {text}")
    assert [method for method in ("ode", "ssa") if numba_can_run(sbml, method, 2)] == methods


def test_asking_compiles_nothing_and_needs_no_numba():
    printed = in_child("""
        import sys
        from sbmlneuron import Experiment, errors
        from sbmlneuron.engines.choice import numba_can_run
        sbml = Experiment("cn", duration=1).to_sbml()
        real, errors.is_installed = errors.is_installed, lambda name: False
        print(numba_can_run(sbml, "ode", 1), "numba" in sys.modules)
        errors.is_installed = real
        print(numba_can_run(sbml, "ode", 1), numba_can_run(sbml, "ssa", 1))
        from sbmlneuron.engines.numba import kernel, rosenbrock
        print(kernel.advance.dispatcher.signatures, rosenbrock.advance.dispatcher.signatures)
    """)
    assert printed.split() == ["False", "False", "True", "True", "[]", "[]"]
