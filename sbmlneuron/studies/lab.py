"""What a study is given to work with: it runs sweeps, adds panels to its figure, and states claims."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

import pandas as pd

from ..analysis.context import learning_signal
from ..errors import SimulationError, has_extra
from ..experiment import Experiment, plan_of
from ..result import Result
from ..simulation import simulate
from . import panels
from .claims import Claim, Margins, Nulls, score_claim
from .sweep_result import Sweep
from .sweep_run import Measure
from .sweeping import sweep

Value = TypeVar("Value")

# Studies are developed in quick mode, so full mode has seeds of its own, and is an independent test.
FIRST_SEEDS = (1, 5001)


def _matching(frame: pd.DataFrame, where: Mapping[str, Any]) -> pd.DataFrame:
    """A list stands for any of its values."""
    for name, wanted in where.items():
        frame = frame[frame[name].isin(wanted if isinstance(wanted, list) else [wanted])]
    return frame


def at(swept: Sweep, **where: Any) -> pd.DataFrame:
    """The runs of one point, by seed. Points share their seeds, so differences between them are paired."""
    return _matching(swept.runs, where).set_index("seed")


def weights(count: int, prefix: str = "share_") -> list[str]:
    return [f"{prefix}H{n}" for n in range(1, count + 1)]


@dataclass
class Lab:
    folder: Path
    full: bool
    workers: int | None = None
    scheduler: str | None = None
    progress: bool = False
    drawn: list[panels.Panel] = field(default_factory=list)
    claims: list[Claim] = field(default_factory=list)
    methods: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    examples: list[pd.DataFrame] = field(default_factory=list)
    sweeps: int = 0
    words: Mapping[str, str] = field(default_factory=dict)  # what figures call the columns

    def pick(self, quick: Value, full: Value) -> Value:
        return full if self.full else quick

    def sweep(
        self, experiment: Experiment, grid: Mapping[str, Any], replicates: int, measure: Measure | None = None
    ) -> Sweep:
        description = plan_of(experiment).description
        self.sweeps += 1
        swept = sweep(
            replace(experiment, seed=self.pick(*FIRST_SEEDS)),
            grid,
            replicates=replicates,
            folder=self.folder / f"sweep-{self.sweeps}",
            start=700 if description.duration == 1000 else None,  # the paper's window
            measure=measure,
            workers=self.workers,
            scheduler=self.scheduler,
            progress=self.progress,
        )
        runs = swept.runs
        if swept.failed:
            raise SimulationError(
                f"{swept.failed} of {len(runs)} runs failed. The first: {runs['error'][runs['error'] != ''].iloc[0]}"
            )
        averaged = f", each the mean of {experiment.replicates} runs" if experiment.replicates else ""
        length = "" if description.own_spikes else f" of {description.duration:,.10g} s"
        points = "1 point" if len(runs) == replicates else f"{len(runs) // replicates} points"
        size = f"{points} × {replicates} replicates" if replicates > 1 else f"{points} with one run each"
        self.methods.append(f"{size}{length}{averaged}, in {runs['engine'].iloc[0]}")
        if starved := int(runs["warnings"].str.contains("Fuel ran low").sum()):
            self.warnings.append(f"Fuel ran low in {starved} of {len(runs)} runs.")
        return swept

    def example(self, experiment: Experiment) -> pd.DataFrame:
        """One run's trajectory, with its learning signal as the column `signal`. It is saved with the study."""
        is_fast = has_extra("numba")
        result: Result = simulate(experiment, engine="numba" if is_fast else None, replicates=1, progress=False)
        run = result.trajectory.filter(regex=r"^(time|B|[AH]\d+)$")
        self.examples.append(run.assign(signal=learning_signal(result.trajectory, result._context)))
        return self.examples[-1]

    def lines(
        self,
        swept: Sweep,
        title: str,
        x: str,
        metrics: Sequence[str],
        y: str = "",
        by: Sequence[str] = (),
        **where: Any,
    ) -> None:
        table, words = _matching(swept.table, where), {**swept._words, **self.words}
        self.drawn.append(
            partial(panels.lines, table=table, x=x, metrics=metrics, title=title, by=by, y=y, words=words)
        )

    def bars(
        self, swept: Sweep, title: str, x: str, metrics: Sequence[str], y: str = "share of total weight", **where: Any
    ) -> None:
        table, words = _matching(swept.table, where), {**swept._words, **self.words}
        self.drawn.append(partial(panels.bars, table=table, x=x, metrics=metrics, title=title, y=y, words=words))

    def traces(
        self, run: pd.DataFrame, title: str, columns: Sequence[str], y: str = "molecules", switch: float | None = None
    ) -> None:
        self.drawn.append(
            partial(panels.traces, run=run, columns=columns, title=title, y=y, switch=switch, words=self.words)
        )

    def claim(
        self,
        statement: str,
        criterion: str,
        margins: Callable[[Value], Margins],
        case: Value,
        nulls: Mapping[str, Value] | str,
        setting: str = "",
    ) -> None:
        """Score the `margins` of `case`, and of each of the named `nulls`. Text in their place says why none exists."""
        tried: Nulls = nulls if isinstance(nulls, str) else {name: margins(each) for name, each in nulls.items()}
        self.claims.append(score_claim(statement, criterion, margins(case), tried, setting))


Study = Callable[[Lab], None]
"""A function whose docstring is its title."""
