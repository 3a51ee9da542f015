import io
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from PIL import Image

from sbmlneuron import Experiment, InputError, NeuronWarning, Task, analyse, save, simulate

TIME = np.linspace(0, 100, 201)


def table(*weights, start=0.0):
    """Weights that start at `start`, and then hold the given values."""
    return pd.DataFrame(
        {"time": TIME, **{f"H{n}": np.where(TIME > 0, weight, start) for n, weight in enumerate(weights, 1)}}
    )


def test_numbers_by_hand():
    metrics = analyse(table(2, 4, 6))
    assert metrics.weights == pytest.approx([2, 4, 6])
    assert metrics.normalised_weights == pytest.approx([1 / 6, 2 / 6, 3 / 6])
    assert metrics.index_of_dispersion == pytest.approx((8 / 3) ** 0.5 / 4)
    assert metrics.variance_to_mean == pytest.approx(8 / 3 / 4)
    assert metrics.weight_ratios == pytest.approx({"H1/H2": 0.5, "H2/H3": 2 / 3})
    assert (metrics.solved, metrics.settled, metrics.weights_sd) == (None, True, None)


def test_zero_weights_have_no_dispersion():
    metrics = analyse(table(0, 0, 0), task="FB1")
    assert (metrics.index_of_dispersion, metrics.normalised_weights, metrics.solved) == (None, None, False)
    assert metrics.variance_to_mean is None
    assert "NaN" not in metrics.to_json()


def test_spread_over_replicates():
    metrics = analyse(pd.concat([table(1, 3).assign(replicate=1), table(3, 1).assign(replicate=2)]))
    assert [*metrics.weights, *metrics.weights_sd] == pytest.approx([2, 2, 2**0.5, 2**0.5])


def test_an_uneven_grid_is_weighted_by_time():
    uneven = pd.DataFrame({"time": [0, 50, 50.1, 50.2, 50.3, 100], "H1": [0, 90, 90, 90, 10, 10]})
    assert analyse(uneven).weights == pytest.approx([10.5], abs=0.05)


def test_growing_weights_have_not_settled():
    assert analyse(table(TIME, 5)).settled is False


@pytest.mark.parametrize(
    ("task", "weights", "solved", "separation", "order"),
    [
        ("FB2", (30, 29, 15, 16), True, True, None),
        ("FB2", (30, 14, 15, 16), False, False, None),
        ("FB2", (16.5, 16.4, 16, 16), False, False, None),
        ("TC2", (20, 30, 9, 8), True, True, True),
        ("TC2", (30, 20, 9, 8), False, True, False),
        ("TC2", (5, 30, 9, 8), False, False, True),
        ("TC3", (10, 20, 30), True, None, True),
        (Task("TC2", correlated=[3, 1]), (30, 5, 20), True, True, True),
        (Task(frequencies=[1, 4, 2]), (10, 40, 20), True, True, None),
        (Task(frequencies=[1, 4, 2]), (10, 20, 40), False, False, None),
    ],
)
def test_the_papers_criteria(task, weights, solved, separation, order):
    metrics = analyse(table(*weights), task=task)
    assert (metrics.solved, metrics.separation, metrics.temporal_order) == (solved, separation, order)


@pytest.mark.parametrize(("second", "solved"), [(49, None), (30, False)])
def test_a_longer_run_is_suggested_when_noise_hides_the_order(second, solved):
    metrics = analyse(table(50, second + 8 * np.sin(2 * np.pi * TIME / 25), 5), task="TC2")
    assert (metrics.solved, "longer run" in metrics.verdict) == (solved, solved is None)


def test_the_dcn_needs_no_order():
    metrics = analyse(table(13, 12.9, 3).assign(L=0.0), task="TC2")
    assert (metrics.solved, metrics.temporal_order, metrics.window) == (True, False, [80, 100])


def test_weights_that_were_there_from_the_start_are_not_learned():
    assert analyse(pd.DataFrame({"time": TIME, "H1": 100 * np.exp(-TIME / 200), "H2": 0.0}), task="FB1").solved is False


def test_only_the_last_task_is_judged():
    swapped = table(np.where(TIME <= 60, 30, 5), np.where(TIME <= 60, 5, 30))
    metrics = analyse(swapped, task=["FB1", Task(frequencies=[1, 2], start=60)])
    assert (metrics.solved, metrics.window) == (True, [80, 100])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("time,H1,H3\n0,1,1\n1,1,1\n", "no column H2"),
        ("time,H1,A1,A2\n0,1,1,1\n1,1,1,1\n", "no column H2"),
        ("time,H1,H2\n0,1,1\n1,1,\n", "line 3: H2 is empty"),
        ("time,H1,H2,X\n0,1,1,1\n1,1,1", "line 3 has 3 cells"),
        ("time,replicate,H1\n0,1,1\n1,1,1\n0,2,1\n", "line 4: this replicate is cut short"),
        ("time,H1\n0,1\n1,1\n0,2\n1,2\n", "line 4: time starts again"),
        ("time,H1,[H1]\n0,1,1\n1,1,1\n", "two columns for H1"),
    ],
)
def test_a_damaged_trajectory_is_an_error(tmp_path, text, message):
    (tmp_path / "t.csv").write_text(text)
    with pytest.raises(InputError, match=message):
        analyse(tmp_path / "t.csv")


@pytest.mark.parametrize(
    "text",
    [
        "# Time\t[H1]\t[H2]\tValues[k]\t\n0\t0\t0\t1\t\n2\t1.5\t4\t1\t\n",
        "Time\tH1.ParticleNumber\tH2{cell2}.ParticleNumber\n0\t0\t0\n2\t1.5\t4\n",
        "Run 7\n\n;Time [ms];h2;h1\r\n0;0;0;0\r\n1;2000;4;1,5\r\n",
    ],
)
def test_trajectories_as_other_tools_save_them(tmp_path, text):
    (tmp_path / "t.txt").write_text(text, encoding="utf-16", newline="")
    metrics = analyse(tmp_path / "t.txt")
    assert (metrics.weights, metrics.window) == ([1.5, 4], [1, 2])


def test_a_saved_trajectory_gives_the_same_metrics(tmp_path):
    result = simulate(Experiment("ccn", task="associative", activation="hill", replicates=3), engine="numba")
    save(result, tmp_path / "t.csv")
    in_a_table = replace(result.metrics(), output_level=None, output_rate=None, false_alarms=None)
    assert analyse(tmp_path / "t.csv", model=result.sbml, plot=tmp_path / "t.svg") == in_a_table
    assert analyse(tmp_path / "t.csv").solved is None
    assert "Learning signal" in (tmp_path / "t.svg").read_text()


@pytest.mark.parametrize(("settings", "most_left"), [({"fuel_SI": 200}, 0.5), ({"fuel_SI": 20_000, "dose_H": 5}, 0.2)])
def test_a_starved_circuit_is_reported(settings, most_left):
    with pytest.warns(NeuronWarning, match="Fuel ran low.*signal integration.*fuel_SI"):
        result = simulate(Experiment("dcn", duration=1e5, parameters=settings), points=11)
    assert result.metrics().fuel_left["signal integration"] < most_left
    assert "Fuel ran low" in result.warnings[0]


@pytest.mark.parametrize(("model", "duration", "peak"), [("cn", 10, 10), ("dcn", 1e5, 3)])
def test_the_figure_shows_spikes_of_b_that_the_grid_misses(model, duration, peak):
    result = simulate(Experiment(model, duration=duration, title="$\\broken{$"), method="ode", points=3)
    figure = result.plot()
    state = next(axes for axes in figure.axes if axes.get_title("left") == "Internal state B")
    assert max(state.lines[0].get_ydata()) > peak > result.trajectory["B"].max()
    assert Image.open(io.BytesIO(figure._repr_png_())).width > 1000
