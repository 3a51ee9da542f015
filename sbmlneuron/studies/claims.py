"""Score a claim. Each is put as margins that are positive if it is true, and is also tried where it must not pass."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import TypeAlias

import pandas as pd

from .statistics import Estimate, estimate, plus_minus

Margin: TypeAlias = pd.Series | float
"""One value for each replicate, or a single one from a run with nothing random in it."""
Margins: TypeAlias = Mapping[str, Margin]
Nulls: TypeAlias = Mapping[str, Margins] | str
"""The same margins under each condition that lacks the claimed effect; or why there is no such condition."""

VERDICTS = ("holds", "fails", "inconclusive")
MIXED = "depends on the setting"


@dataclass(frozen=True)
class Null:
    name: str
    measured: str
    passes: bool


@dataclass(frozen=True)
class Claim:
    statement: str  # the paper's, in our words
    criterion: str
    measured: str  # the margin that decides
    verdict: str
    margins: list[str]  # all of them
    setting: str = ""  # where one statement is tested under several
    nulls: list[Null] = field(default_factory=list)
    why_no_null: str = ""

    @property
    def heading(self) -> str:
        return f"{self.statement} ({self.setting})" if self.setting else self.statement

    @property
    def nulls_in_words(self) -> str:
        if self.why_no_null:
            return f"None. {self.why_no_null}"
        return " ".join(
            f"{null.name}: {'passes too' if null.passes else 'does not pass'} ({null.measured})." for null in self.nulls
        )


def score_claim(statement: str, criterion: str, margins: Margins, nulls: Nulls, setting: str = "") -> Claim:
    """It holds if every margin's 95% interval lies above zero and no null does as well; it fails if any lies below."""
    if not nulls:
        raise ValueError(f"The claim '{statement}' needs a null, or the reason that it has none.")
    verdict, measured = weakest_margin(margins)
    tried = []
    for name, others in {}.items() if isinstance(nulls, str) else nulls.items():
        if others.keys() != margins.keys():
            raise ValueError(f"The null '{name}' must have the same margins as the claim '{statement}'.")
        outcome, words = weakest_margin(others)
        tried.append(Null(name, words, outcome == "holds"))
    if verdict == "holds" and any(null.passes for null in tried):
        verdict = "inconclusive"
    every = [_in_words(name, margin) for name, margin in margins.items()]
    return Claim(
        statement, criterion, measured, verdict, every, setting, tried, nulls if isinstance(nulls, str) else ""
    )


def weakest_margin(margins: Margins) -> tuple[str, str]:
    """The verdict of the margin that decides, and that margin in words."""

    def strength(name: str) -> tuple[int, float]:
        found = _estimate(margins[name])
        steadiness = found.mean / found.sd if found.sd > 0 else found.mean
        rank = ("fails", "inconclusive", "holds").index(_verdict(found))
        return rank, -math.inf if math.isnan(steadiness) else steadiness

    name = min(margins, key=strength)
    return _verdict(_estimate(margins[name])), _in_words(name, margins[name])


def within(name: str, values: Margin, low: float, high: float) -> dict[str, Margin]:
    """Equivalence bounds: the interval must lie between them, so neither noise nor a trend either way passes."""
    return {
        f"{name} above {low:g}".replace("-", "−"): values - low,
        f"{name} below {high:g}".replace("-", "−"): high - values,
    }


def statement_verdicts(claims: Iterable[tuple[str, str]]) -> dict[str, str]:
    """From each claim's statement and verdict, one verdict for each statement."""
    found = defaultdict(set)
    for statement, verdict in claims:
        found[statement].add(verdict)

    def overall(verdicts: set[str]) -> str:
        if "holds" in verdicts:
            return "holds" if len(verdicts) == 1 else MIXED
        return "fails" if verdicts == {"fails"} else "inconclusive"

    return {statement: overall(verdicts) for statement, verdicts in found.items()}


def tally(claims: Iterable[tuple[str, str]]) -> str:
    """From each claim's statement and verdict."""
    claims = list(claims)
    whole, single = Counter(statement_verdicts(claims).values()), Counter(verdict for _, verdict in claims)
    return (
        f"Of {whole.total()} statements of the paper, {whole['holds']} hold in every setting tried, {whole[MIXED]} in "
        f"some, {whole['fails']} fail and {whole['inconclusive']} are inconclusive. Of {len(claims)} claims, one for "
        f"each setting, {single['holds']} hold, {single['fails']} fail and {single['inconclusive']} are inconclusive."
    )


def _estimate(margin: Margin) -> Estimate:
    return estimate(margin) if isinstance(margin, pd.Series) else Estimate(margin, 0.0, margin, margin, 1)


def _verdict(margin: Estimate) -> str:
    return "holds" if margin.ci_low > 0 else "fails" if margin.ci_high <= 0 else "inconclusive"


def _in_words(name: str, margin: Margin) -> str:
    found = _estimate(margin)
    if not isinstance(margin, pd.Series):
        return f"{name}: {found.mean:+.3g} (deterministic)"
    if found.n < 2:
        return f"{name}: too few runs had a value"
    return f"{name}: {'+' * (found.mean >= 0)}{plus_minus(found.mean, found.ci_high - found.mean)}, n = {found.n}"
