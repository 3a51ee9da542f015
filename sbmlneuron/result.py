"""The outcome of a simulation."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import pandas as pd

from .analysis.context import Context
from .analysis.measuring import measure
from .analysis.metrics import Metrics
from .analysis.output import output_table
from .analysis.summary import findings
from .display import summary_html
from .experiment import Experiment
from .files import PathLike

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Result:
    """What `simulate` returns. `save` writes it as a run folder.

    Attributes:
        trajectory: The columns time, replicate if there are several, and the amount of each species.
        sbml: The text of the model that ran.
        method: ssa or ode.
        engine: roadrunner, copasi or numba.
        seed: Of the chemical noise.
        replicates: The number of runs.
        warnings: All that were given on the way.

    >>> result = simulate(Experiment("cn", task="FB1", duration=2), progress=False)
    >>> len(result.metrics().weights), list(result.trajectory)[:3]
    (5, ['time', 'H1', 'H2'])
    """

    trajectory: pd.DataFrame
    sbml: str
    method: str
    engine: str
    seed: int
    replicates: int
    warnings: tuple[str, ...]
    _context: Context = field(default_factory=Context)
    _close_ups: tuple[pd.DataFrame | None, ...] | None = ()  # one for each neuron; None if they were put off
    _experiment: Experiment | None = None

    def metrics(self, *, start: float | None = None) -> Metrics:
        """What was learned.

        Args:
            start: The time from which weights are averaged; by default, the model's usual share of the run.
        """
        return measure(self.trajectory, self._context, start)

    @property
    def output(self) -> pd.DataFrame | None:
        """The output spikes as a spike table, with a channel for each neuron. None for a model without a signal."""
        return output_table(self._context.outputs, self.replicates) if any(self._context.outputs) else None

    def plot(self, path: PathLike | None = None, *, species: str | Sequence[str] | None = None) -> "Figure":
        """The learning figure; or chosen species against time, which is all that a model without roles has.

        Args:
            path: An image to write: .png, .svg or .pdf.
            species: Ids; * and ? match several.
        """
        from .analysis.figure import learning_figure
        from .analysis.plotting import plot
        from .style import write_figure

        if species is not None or self._context.of_table(self.trajectory).roles.weights[0] not in self.trajectory:
            return plot(self, species, path)
        close_ups = self._close_ups
        if close_ups is None and self._experiment:
            from .simulation import simulate

            close_ups = simulate(self._experiment, replicates=1, force=True, progress=False)._close_ups
        figure = learning_figure(self.trajectory, close_ups, self._context, self.metrics())
        write_figure(figure, path)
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
