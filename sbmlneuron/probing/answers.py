"""Run a probe's trials, each from rest, and integrate the learning signal."""

from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..analysis.context import Context, learning_signal
from ..engines.job import Job, Values
from ..engines.replicates import replicate_seeds, run_replicates
from ..errors import warn
from ..progress import progress_bar
from ..sbml.boli import bolus_step
from ..workers import can_start_workers, worker_pool
from .trials import Trial

LISTENING = 10  # how long after the last bolus the signal counts, in response times
_POINTS = 300  # after each bolus, on a logarithmic scale


@dataclass(frozen=True)
class Bench:
    """A frozen neuron without input. The first bolus comes after one response time, by when it has come to rest."""

    job: Job
    context: Context
    engine: str
    bolus: float
    seed: int
    replicates: int

    def answers(self, trials: Sequence[tuple[int, Trial]]) -> list[Values]:
        """For each numbered trial, a row for each replicate: the signal's integral, and that of its last tenth."""
        return [self._answer(*each) for each in trials]

    def _answer(self, number: int, trial: Trial) -> Values:
        job, timing, inputs = self.job, self.context.timing, self.context.roles.inputs
        onsets = [timing.response, timing.response + trial.delay]
        length = LISTENING * timing.response
        end = onsets[1] + length
        after = length * np.concatenate([np.geomspace(1e-7, 0.9, _POINTS), [0, 0.95, 1]])
        times = np.unique(np.round(np.concatenate([[0.0], *(onset + after for onset in onsets)]) / end, 11) * end)
        boli = [
            bolus_step(job.model, onset, inputs[channel - 1], self.bolus)
            for onset, channel in zip(onsets, trial[:2], strict=True)
            if channel
        ]
        steps = sorted([*(step for step in job.steps if step.time <= end), *boli], key=lambda step: step.time)
        seeds = replicate_seeds(self.seed + 1_000_003 * number, self.replicates)
        found = []
        for run in run_replicates(self.engine, replace(job, steps=steps, times=times), seeds, 0, False):
            signal = learning_signal(pd.DataFrame(run.rows, columns=job.columns, copy=False), self.context)
            assert signal is not None
            spans = (times >= start * (1 - 1e-9) for start in (onsets[0], end - length / 10))
            found.append([np.trapezoid(signal[span], times[span]) for span in spans])
        return np.array(found)


def answers_to(bench: Bench, trials: list[Trial], cores: int, progress: bool) -> dict[Trial, Values]:
    """For each replicate, less the signal that the neuron has without input."""
    silences = [Trial(0, 0, delay) for delay in sorted({each.delay for each in trials})]
    numbered = list(enumerate([*trials, *silences]))
    shares = [numbered[start : start + 4] for start in range(0, len(numbered), 4)]
    found: list[Values] = []
    with ExitStack() as stack:
        run = stack.enter_context(worker_pool(cores)).map if cores > 1 and can_start_workers() else map
        bar = stack.enter_context(progress_bar("Probing", len(numbered), progress, counts=True))
        for share in run(bench.answers, shares):
            found += share
            bar.update(len(share))
    at_rest = {trial.delay: each.mean(axis=0) for trial, each in zip(silences, found[len(trials) :], strict=True)}
    net = {trial: each - at_rest[trial.delay] for trial, each in zip(trials, found, strict=False)}
    whole, tail = np.sum([each.mean(axis=0) for each in net.values()], axis=0)
    if tail > 0.03 * whole > 0:
        seconds = LISTENING * bench.context.timing.response
        warn(f"The signal has not died away {seconds:g} s after a bolus, so the answers leave out its tail.")
    return {trial: each[:, 0] for trial, each in net.items()}
