"""The associative protocol with fewer pairings, and the claims that the CN and the c-CN share."""

from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from ...analysis.context import learning_signal
from ...arithmetic import ids_in
from ...experiment import Experiment, plan_of
from ...result import Result
from ...stimuli.generate import Association
from ..claims import Margins
from ..lab import Lab, at
from ..sweep_result import Sweep

RESPONSES = ["A2_before", "A1", "A2_after"]
PAIRINGS = 8
_PHASE = plan_of(Experiment("cn", task="associative")).description.phases[0]
_PROTOCOL = Association(_PHASE.beat)


def _responses(result: Result) -> dict[str, float]:
    """The learning signal after each probe, in molecule·ms."""
    read = ["time", *(name for name in ids_in(result._context.roles.signal or "") if name in result.trajectory)]
    mean = result.trajectory[list(dict.fromkeys(read))].groupby("time", as_index=False).mean()
    time, signal = mean["time"].to_numpy(), np.asarray(learning_signal(mean, result._context))
    spans = {
        name: (time >= start) & (time <= start + _PROTOCOL.response_time)
        for name, (start, _) in _PROTOCOL.probes.items()
    }
    return {name: 1000 * float(np.trapezoid(signal[span], time[span])) for name, span in spans.items()}


def training(pairings: int, with_a1: bool = True, a1_earlier: float = 0) -> dict[str, Any]:
    """The usual probes, and the last few of the pairings between them."""
    times = _PROTOCOL.pairings[PAIRINGS - pairings :]
    spikes = {1: list(times - a1_earlier) * with_a1, 2: list(times + _PHASE.delay)}
    for time, channel in _PROTOCOL.probes.values():
        spikes[channel].append(time)
    return {"spikes": {channel: sorted(each) for channel, each in spikes.items()}}


TRAININGS = {
    "paired": training(PAIRINGS),
    "unpaired": training(PAIRINGS, a1_earlier=_PHASE.beat / 2),
    "A2 alone": training(PAIRINGS, with_a1=False),
}


def sweep_trainings(lab: Lab, model: str, grid: dict[str, Any], preset: str | None = None) -> Sweep:
    usual = Experiment(model, task="associative", preset=preset).resolved()
    experiment = replace(
        usual,
        task=None,
        activation=None,
        encoding=None,
        engine=None,
        replicates=lab.pick(20, 100),
        **training(PAIRINGS),
    )
    return lab.sweep(experiment, grid, 10, _responses)


def claim_association(lab: Lab, swept: Sweep, neuron: str, setting: str = "", **where: Any) -> None:
    def margins(training: str) -> Margins:
        runs, alone = (at(swept, training=each, **where) for each in (training, "A2 alone"))
        return {
            "A1 − 2 × A2 before": runs["A1"] - 2 * runs["A2_before"],
            "A2 after − 2 × A2 before": runs["A2_after"] - 2 * runs["A2_before"],
            "A2 after − A1 / 2": runs["A2_after"] - runs["A1"] / 2,
            # A2 also strengthens itself, which is no association.
            "gain over A2 alone − A1 / 10": runs["A2_after"] - alone["A2_after"] - runs["A1"] / 10,
        }

    lab.claim(
        f"{neuron}: after a few pairings with A1, A2 triggers the learning signal by itself.",
        "Integrated signal, in molecule·ms: A1 gives over twice what A2 gave before; "
        "A2 afterwards gives over twice that too, and over half of A1's. It exceeds the answer after the same boli "
        "of A2 alone by a tenth of A1's.",
        margins,
        "paired",
        {"The same boli, with A1 halfway between those of A2": "unpaired"},
        setting,
    )


def draw_association(lab: Lab, run: pd.DataFrame, name: str = "") -> None:
    for title, columns in (("Inputs", ["A1", "A2"]), ("State and signal", ["B", "signal"]), ("Weights", ["H1", "H2"])):
        lab.traces(run, f"{title}, {name}" if name else title, columns)
