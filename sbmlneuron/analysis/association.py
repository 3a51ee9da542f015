"""The learning signal during the associative protocol, and whether it shows an association."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..stimuli.generate import Association
from .context import Context, learning_signal
from .verdict import Verdict

FEWEST_ROWS = 20  # in the answer to a probe


@dataclass(frozen=True)
class Answers:
    """Integrals of the learning signal, averaged over replicates."""

    probes: dict[str, float]
    pairing: float  # the median
    pause: float  # just before the last probe, when nothing arrives


def answers_of(runs: list[pd.DataFrame], context: Context, protocol: Association) -> Answers | None:
    """None unless the table has the signal, finely sampled, over the whole protocol."""
    length = protocol.response_time
    probes = [(start, start + length) for start, _ in protocol.probes.values()]
    pairings = [(start, start + protocol.beat) for start in protocol.pairings]
    last_probe = probes[-1][0]
    spans = [*probes, *pairings, (last_probe - length, last_probe)]
    totals = np.zeros(len(spans))
    for run in runs:
        time, signal = run["time"].to_numpy(float), learning_signal(run, context)
        during = [(time >= start) & (time <= end) for start, end in spans]
        if signal is None or time[-1] < last_probe + length or min(map(np.sum, during[: len(probes)])) < FEWEST_ROWS:
            return None
        totals += [np.trapezoid(signal[rows], time[rows]) / len(runs) for rows in during]
    return Answers(
        probes=dict(zip(protocol.probes, totals[: len(probes)].tolist(), strict=True)),
        pairing=float(np.median(totals[len(probes) : -1])),
        pause=float(totals[-1]),
    )


def judge_association(answers: Answers | None, weight_grew: bool) -> Verdict:
    if answers is None:
        return Verdict(
            None, "Association cannot be judged: it needs the learning signal, finely sampled, over the whole protocol."
        )
    before, trained, after = (answers.probes[name] for name in ("A2_before", "A1", "A2_after"))
    learned = weight_grew and after > 2 * before and after > trained / 2 and trained > before
    # Random boli land on the probes often enough, but they do not also fill the pairings and spare the pause.
    if learned and not (answers.pairing > trained / 2 and answers.pause < after / 2):
        return Verdict(
            False, "The learning signal does not follow the pairings and pauses, so it shows no association."
        )
    outcome = "has come" if learned else "has not come"
    return Verdict(learned, f"After the pairings, A2 alone {outcome} to trigger the learning signal as A1 does.")
