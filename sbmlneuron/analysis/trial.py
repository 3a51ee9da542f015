"""Which part of a run can be judged, and whether it is enough to decide on."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from ..stimuli.generate import Association
from ..stimuli.tasks import Phase
from .association import Answers, answers_of, judge_association
from .averages import Course, Values, mean_at, means_by_replicate, rows_between, stretch_means
from .context import Context, calculated, replicates_of
from .evidence import STRETCHES, Evidence
from .settling import FEWEST_ROWS, has_faded, has_settled
from .verdict import Verdict, judge_task

FEWEST_BOLI = 10


@dataclass(frozen=True)
class Trial:
    """The last task of a run, for as long as its input lasts."""

    frame: pd.DataFrame
    context: Context
    runs: list[Course]  # of the weights, in each replicate
    first: float  # the time of the first row
    window: tuple[float, float]  # ends at the last row

    @property
    def phase(self) -> Phase | None:
        return self.context.phase_at(self.window[1])

    @property
    def start(self) -> float:
        return max(self.first, self.phase.start) if self.phase else self.first

    @property
    def end(self) -> float:
        """Of the input, or of the run if that comes first."""
        description, boli = self.context.description, self.context.schedule
        if description is None:
            return self.window[1]
        if description.own_spikes and boli is not None:
            if description.expected is not None:  # another neuron feeds it, for as long as the run lasts
                return self.window[1]
            return min(float(boli.time.max(initial=0.0)) + self.context.timing.response, self.window[1])
        return min(description.input_end, self.window[1])

    @property
    def outlasts_input(self) -> bool:
        """By more than an ordinary pause between boli would explain."""
        return self.window[1] - self.end > (self.window[1] - self.start) / 20

    @cached_property
    def answers(self) -> Answers | None:
        if self.phase is None or self.phase.name != "associative":
            return None
        return answers_of(replicates_of(self.frame), self.context, Association(self.phase.beat))

    def settled(self) -> bool | None:
        if self.phase and self.phase.name == "associative":
            return None
        if self.outlasts_input and has_faded(self.runs, self.end, self.window[1]):
            return False
        settled = has_settled(self.runs, self.start, self.window[1])
        # Weights also hold still when next to nothing has arrived yet.
        return None if settled and self.phase and self._lack_of_boli(self.phase) else settled

    def verdict(self) -> Verdict:
        if self.phase is None:
            return Verdict(None, "The task is not known, so the weights are not judged.")
        if self.phase.name == "associative":
            verdict = judge_association(self.answers, self.answers is not None and self._second_weight_grew(self.phase))
        else:
            verdict = self._judge_weights(self.phase)
        plasticity = self.context.roles.plasticity
        if plasticity and all(self._is_zero(each) for each in plasticity):
            return replace(verdict, solved=None, words="The neuron is frozen, so its weights are those it began with.")
        # A gene that leaks on input alone can rank channels by frequency without any learning signal.
        if any(self._is_zero(each) for each in self.context.roles.needs):
            words = "The learning signal is switched off, so the weights are not learned."
            return replace(verdict, solved=False, words=words)
        return verdict

    def _is_zero(self, formula: str) -> bool:
        values = calculated(formula, self.frame, self.context)
        return values is not None and not values.any()

    def _second_weight_grew(self, phase: Phase) -> bool:
        end = min(Association(phase.beat).duration, self.window[1])
        after = stretch_means(self.runs, end - 2 * phase.beat, end, 1)[0]
        return bool(after[1] > mean_at(self.runs, self.first)[1] * (1 + 1e-9))

    def _judge_weights(self, phase: Phase) -> Verdict:
        if not phase.biased:
            return Verdict(False, "The input has no bias, so there is nothing to learn.")
        if obstacle := self._lack_of_input() or self._lack_of_boli(phase) or self._lack_of_rows():
            return Verdict(None, f"This run cannot decide: {obstacle}")
        description, roles = self.context.description, self.context.roles
        verdict = judge_task(self._evidence(phase), description.m if description else None, roles.shows_order)
        if self.outlasts_input:
            return replace(verdict, words=f"{verdict.words} The input ends at {self.end:g} s, and is judged to there.")
        return verdict

    def _lack_of_input(self) -> str | None:
        start, last = self.window
        if self.end >= (start + last) / 2:
            return None
        return (
            f"the input ends at {self.end:g} s, but the weights are averaged from {start:g} to {last:g} s. "
            "End the run with its input."
        )

    def _lack_of_boli(self, phase: Phase) -> str | None:
        boli = self._expected_boli(phase)
        if boli is None:
            return None
        fewest = boli[np.array(phase.biased) - 1].min() if phase.biased else boli.max()
        if fewest >= FEWEST_BOLI:
            return None
        return (
            f"from {self.start:g} to {self.end:g} s, task {phase.name} brings a channel about {fewest:.2g} boli, "
            f"and a verdict needs {FEWEST_BOLI}. Try a longer run."
        )

    def _lack_of_rows(self) -> str | None:
        rows = rows_between(self.runs, self.start, self.end)
        if rows >= FEWEST_ROWS and self.end > self.start and rows_between(self.runs, self.window[0], self.end):
            return None
        return (
            f"telling learning from luck needs {FEWEST_ROWS} rows of weights during the task, "
            "some of them in the part that is averaged. Raise --points."
        )

    def _expected_boli(self, phase: Phase) -> Values | None:
        frequencies: Values = np.array(phase.frequencies)
        if self.context.description is None:
            # A bare table's time scale is a guess, and a wrong one if it would leave the whole table without boli.
            usual = self.context.timing.frequency
            if usual == frequencies.min() and usual * (self.end - self.first) < 1:
                return None
        return frequencies * max(self.end - self.start, 0.0)

    def _evidence(self, phase: Phase) -> Evidence:
        start, end, averaged_from = self.start, self.end, max(self.window[0], self.start)
        count = min(STRETCHES, rows_between(self.runs, start, end) - 1)
        course = [mean_at(self.runs, start), stretch_means(self.runs, start, end, count)]
        counted = self.context.unit == "molecules"
        return Evidence(
            phase,
            mean=means_by_replicate(self.runs, averaged_from, end).mean(axis=0),
            course=np.vstack(course),
            averaged=(end - averaged_from) / (end - start),
            boli=self._expected_boli(phase),
            least=1.0 if counted else (self.context.bolus or 10.0) / 100,
        )
