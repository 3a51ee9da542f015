"""The outcome of a simulation."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

import pandas as pd

from .analysis.context import Context
from .analysis.measuring import measure
from .analysis.metrics import Metrics
from .analysis.summary import findings
from .display import summary_html
from .experiment import Experiment
from .files import PathLike, write_files

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Result:
    """What `simulate` returns.

    >>> result.trajectory.plot(x="time", y="H1")
    >>> result.metrics().weights
    >>> result.plot("learning.png")
    """

    trajectory: pd.DataFrame  # time, replicate if there are several, and the amount of each species
    sbml: str
    method: str
    engine: str
    seed: int
    replicates: int
    warnings: tuple[str, ...]
    _context: Context = field(default_factory=Context)
    _close_up: pd.DataFrame | None = None
    _experiment: Experiment | None = None

    def metrics(self, *, start: float | None = None) -> Metrics:
        """What was learned. Weights are averaged from `start`, by default over the model's usual share of the run."""
        return measure(self.trajectory, self._context, start)

    def plot(self, path: PathLike | None = None) -> "Figure":
        """The learning figure, also written to `path` (.png, .svg or .pdf) if that is given."""
        from .analysis.figure import learning_figure
        from .analysis.style import image_bytes, image_format

        figure = learning_figure(self.trajectory, self._close_up, self._context, self.metrics())
        if path is not None:
            write_files({Path(path): image_bytes(figure, image_format(Path(path)))})
        return figure

    def __repr__(self) -> str:
        return f"<Result: {heading_of(self)}; {how_it_ran(self)}>"

    def _repr_html_(self) -> str:
        facts = [("Run", how_it_ran(self))]
        if self._context.description:
            metrics = self.metrics()
            weights = ", ".join(f"{weight:.4g}" for weight in metrics.weights)
            facts += [(f"Weights ({metrics.unit})", weights), *findings(metrics), ("Verdict", metrics.verdict)]
        return summary_html(heading_of(self), [*facts, *(("Warning", each) for each in self.warnings)])


def heading_of(result: Result) -> str:
    return result._context.description.heading if result._context.description else "An SBML model"


def how_it_ran(result: Result) -> str:
    how = f"exact stochastic simulation, seed {result.seed}" if result.method == "ssa" else "rate equations"
    times = f", {result.replicates} replicates" if result.replicates > 1 else ""
    return f"{result.trajectory['time'].iloc[-1]:g} s in {result.engine}, by {how}{times}"
