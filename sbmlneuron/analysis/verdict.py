"""The paper's criteria for each task, held to a standard that luck and inherited weights do not meet."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from itertools import pairwise

from .evidence import STANDARD_ERRORS, Evidence

MARGIN = 1.2


@dataclass(frozen=True)
class Verdict:
    solved: bool | None
    words: str
    separation: bool | None = None
    temporal_order: bool | None = None


class Finding(IntEnum):
    """Whether the weights meet a criterion. Of several that must all be met, the lowest decides."""

    ABSENT = 0
    INHERITED = 1
    UNDECIDED = 2
    LEARNED = 3

    @property
    def flag(self) -> bool | None:
        return None if self is Finding.UNDECIDED else self is Finding.LEARNED


_CANNOT_DECIDE = "This run cannot decide, so try a longer run."
_CAVEATS = {
    Finding.INHERITED: " But that is left from the weights with which the task began, so it was not learned.",
    Finding.UNDECIDED: f" But luck, or the weights with which the task began, could explain that. {_CANNOT_DECIDE}",
}


def judge_task(evidence: Evidence, m: int | None, needs_order: bool) -> Verdict:
    phase = evidence.phase
    if not phase.is_correlated:
        found = _follow_frequencies(evidence)
        words = f"The faster channels {_have(found)} higher weights.{_CAVEATS.get(found, '')}"
        return Verdict(found.flag, words, found.flag)

    chain = phase.correlated
    rest = sorted(set(range(1, len(evidence.mean) + 1)) - set(chain))
    in_order = all(first < second for first, second in pairwise(evidence.of(chain)))
    if not rest:
        return _judge_order_alone(evidence, in_order)
    separation = _stand_above(evidence, chain, rest, MARGIN)
    order = _rise_along(evidence, chain) if needs_order else Finding.LEARNED
    if phase.name == "mixed" and phase.has_frequency_bias:
        others = [*chain[:-1], *rest] if needs_order else rest
        found, words = _judge_mixed(evidence, min(_stand_above(evidence, chain[-1:], others, 1.0), order), m)
        return Verdict(found.flag, words, separation.flag, in_order)

    found = min(separation, order)
    words = (
        f"The correlated channels {_have(separation)} higher weights, "
        f"{'and' if (separation is not Finding.ABSENT) == in_order else 'but'} the weights "
        f"{'rise' if in_order else 'do not rise'} in the order of firing."
    )
    return Verdict(found.flag, words + _caveat(found, order, in_order), separation.flag, in_order)


def _judge_order_alone(evidence: Evidence, in_order: bool) -> Verdict:
    chain = evidence.phase.correlated
    order = _rise_along(evidence, chain)
    found = min(_stand_above(evidence, chain[-1:], chain[:1], 1.0), order)
    words = f"All channels are correlated, and the weights {'show' if in_order else 'do not show'} their order."
    if in_order and found is Finding.ABSENT:
        words = "All channels are correlated, but the weights are too small to show their order."
    return Verdict(found.flag, words + _caveat(found, order, in_order), None, in_order)


def _judge_mixed(evidence: Evidence, coincidence: Finding, m: int | None) -> tuple[Finding, str]:
    """The paper expects the frequency to win at m = 1, and the coincidence to win above that."""
    findings = {"the faster channel": _follow_frequencies(evidence), "the coincidence": coincidence}
    winner = max(findings, key=findings.__getitem__)
    expected = winner if m is None else "the faster channel" if m == 1 else "the coincidence"
    words = f"The highest weight picks out {'neither bias' if findings[winner] is Finding.ABSENT else winner}."
    words += _CAVEATS.get(findings[expected], "")
    return findings[expected], words if m is None else f"{words} At m = {m} the paper expects {expected}."


def _have(found: Finding) -> str:
    return {Finding.ABSENT: "do not have clearly", Finding.LEARNED: "have clearly"}.get(found, "have")


def _caveat(found: Finding, order: Finding, in_order: bool) -> str:
    if found is order is Finding.UNDECIDED and not in_order:
        return f" The weights that are out of order lie within noise of each other. {_CANNOT_DECIDE}"
    return _CAVEATS.get(found, "")


def _stand_above(evidence: Evidence, upper: Sequence[int], lower: Sequence[int], margin: float) -> Finding:
    """Every upper weight beats every lower one, by a gap that is large, new, and beyond luck."""
    high, low = evidence.of(upper), evidence.of(lower)
    if high.min() <= low.max() or high.mean() < max(margin * low.mean(), evidence.least):
        return Finding.ABSENT
    if evidence.is_beyond_luck(upper, lower):
        return Finding.LEARNED
    gap = evidence.gap(upper, lower)
    return Finding.INHERITED if gap.size <= MARGIN * gap.inherited else Finding.UNDECIDED


def _rise_along(evidence: Evidence, chain: Sequence[int]) -> Finding:
    def rises(first: int, second: int) -> Finding:
        gap = evidence.gap([second], [first])
        if gap.size <= 0:
            return Finding.UNDECIDED if -gap.size < STANDARD_ERRORS * gap.luck and gap.size else Finding.ABSENT
        if gap.gained > 0:
            return Finding.LEARNED
        return Finding.INHERITED if gap.size <= gap.inherited else Finding.UNDECIDED

    return min(rises(first, second) for first, second in pairwise(chain))


def _follow_frequencies(evidence: Evidence) -> Finding:
    frequencies = evidence.phase.frequencies

    def at(frequency: float) -> list[int]:
        return [n for n, each in enumerate(frequencies, 1) if each == frequency]

    # A small difference in frequency can only make a small difference in weight.
    return min(
        _stand_above(evidence, at(fast), at(slow), min(MARGIN, (fast / slow) ** 0.25) if slow else MARGIN)
        for slow, fast in pairwise(sorted(set(frequencies)))
    )
