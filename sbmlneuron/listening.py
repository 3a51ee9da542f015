"""Find the output spikes of each neuron of a run."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from .analysis.context import Context, learning_signal
from .analysis.output import Output, rises
from .engines.job import Job, Replicate
from .engines.replicates import run_replicates
from .engines.signal import REARM, watch_for
from .errors import InputError, SimulationError, warn
from .sbml.boli import bolus_step, usual_bolus
from .sbml.document import Document
from .workers import can_start_workers


class Listener:
    """Run its `job` in place of the one that it was given."""

    def __init__(self, job: Job, context: Context) -> None:
        self.neurons = context.neurons() if context.description else []
        self.levels = [each.roles.signal and (each.roles.level or _usual_level(job, each)) for each in self.neurons]
        self.watches = [
            watch_for(job, each.roles, level) if level else None
            for each, level in zip(self.neurons, self.levels, strict=True)
        ]
        self.job = replace(job, watches=list(filter(None, self.watches)))

    @property
    def reads_rows(self) -> bool:
        """Whether some spikes can be found only in the rows of output."""
        return any(level and not watch for level, watch in zip(self.levels, self.watches, strict=True))

    def outputs(self, runs: Sequence[Replicate]) -> tuple[Output | None, ...]:
        found: list[Output | None] = []
        crossings = iter(zip(*(run.crossings for run in runs), strict=True))
        for neuron, level, watch in zip(self.neurons, self.levels, self.watches, strict=True):
            if level and not watch:
                warn(
                    f"The signal {neuron.roles.signal} is neither a sum of species nor a rising function of one, so "
                    "output spikes are found only in the rows of output. Any between them are lost: raise --points."
                )
                signals = [_signal(self.job, run, neuron) for run in runs]
                found.append(
                    Output(
                        level, [rises(self.job.times, each, level, REARM[self.job.method] * level) for each in signals]
                    )
                )
            else:
                found.append(Output(level, next(crossings)) if level else None)
        return tuple(found)


def _signal(job: Job, run: Replicate, context: Context) -> np.ndarray:
    signal = learning_signal(pd.DataFrame(run.rows, columns=job.columns, copy=False), context)
    return np.zeros(len(job.times)) if signal is None else signal


def _without_drawn_input(job: Job) -> Job:
    description = job.model.description
    if not (drawn := {name for each in description.neurons for name in each.input_reactions} if description else None):
        return job
    document = Document.parse(job.text)
    for reaction in (each for each in document.all("Reactions") if each.get("id") in drawn):
        document.remove(reaction)
    kept = [each for each in job.model.reactions if each.id not in drawn]
    return replace(job, model=replace(job.model, reactions=kept), text=document.text())


def _usual_level(job: Job, context: Context) -> float | None:
    """Halfway from rest to the peak with which the rate equations answer a bolus on each of the first two channels."""
    timing, model = context.timing, job.model
    if not (size := context.description and usual_bolus(model, context.description, context.schedule)):
        return None
    steps = [
        bolus_step(model, timing.response + n * timing.delay, name, size)
        for n, name in enumerate(context.roles.inputs[:2])
    ]
    times = np.append([0, 0.99 * timing.response], timing.response * (1 + np.geomspace(1e-5, 10, 600)))
    pilot = replace(_without_drawn_input(job), steps=steps, times=times, method="ode")
    try:
        may_crash = bool(model.events or model.rate_rules or model.has_algebraic_rules)
        (run,) = run_replicates("roadrunner", pilot, [0], int(may_crash and can_start_workers()), False)
    except (InputError, SimulationError):
        return None  # the run itself will say what is wrong
    signal = _signal(pilot, run, context)
    rest, peak = signal[1], signal[2:].max()
    if peak <= max(rest * 1.01, 1e-9):
        warn(f"The signal {context.roles.signal} does not rise after two boli. For output spikes, give --level.")
        return None
    return float(f"{(rest + peak) / 2:.3g}")
