"""One run of a sweep. It carries all that it needs and returns a few numbers, so any machine can do it."""

import math
import warnings
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from .._version import __version__
from ..analysis.metrics import Metrics
from ..errors import InputError, NeuronWarning, SimulationError
from ..experiment import Experiment
from ..result import Result
from ..simulation import seldom_plotted, simulate
from ..workers import no_further_workers

Measure = Callable[[Result], Mapping[str, float]]
Record = dict[str, Any]
"""`values`, `engine` and `warnings`; or `error`."""

FLAGS = ("solved", "separation", "temporal_order", "settled")
OUTPUT = ("output_rate", "patterns_answered", "false_alarms")


@dataclass(frozen=True)
class SweepRun:
    key: str
    settings: dict[str, Any]
    start: float | None
    measure: Measure | None
    force: bool
    version: str = __version__


def carry_out(run: SweepRun) -> Record:
    if run.version != __version__:
        return {"error": f"A worker has sbmlneuron {__version__}, but the sweep was started with {run.version}."}
    try:
        with no_further_workers(), warnings.catch_warnings(action="ignore", category=NeuronWarning):
            with seldom_plotted():
                result = simulate(Experiment(**run.settings), workers=1, force=run.force, progress=False)
            values = {**_flat(result.metrics(start=run.start)), **(run.measure(result) if run.measure else {})}
        numbers = {
            name: None if value is None or not math.isfinite(value) else float(value) for name, value in values.items()
        }
        return {"values": numbers, "engine": result.engine, "warnings": list(result.warnings)}
    except (InputError, SimulationError) as error:
        return {"error": str(error)}
    except Exception as error:  # such as a fault in the user's own measure; it must not end the sweep
        return {"error": f"{type(error).__name__}: {error}"}


def _flat(metrics: Metrics) -> dict[str, float | None]:
    if metrics.neurons:
        return {"solved": metrics.solved} | {
            name if f"{neuron}_" in name else f"{neuron}_{name}": value  # ids already say whose they are
            for neuron, each in metrics.neurons.items()
            for name, value in _flat(each).items()
        }
    names = metrics.names or []
    shares: Sequence[float | None] = metrics.normalised_weights or [None] * len(metrics.weights)
    return {
        **dict(zip(names, metrics.weights, strict=True)),
        **{f"share_{name}": share for name, share in zip(names, shares, strict=True)},
        "index_of_dispersion": metrics.index_of_dispersion,
        "variance_to_mean": metrics.variance_to_mean,
        **metrics.weight_ratios,
        **{flag: getattr(metrics, flag) for flag in FLAGS},
        "solved": bool(metrics.solved) if metrics.task else None,  # to leave undecided runs out would flatter the share
        **{name: getattr(metrics, name) for name in OUTPUT if metrics.output_level is not None},
        **(metrics.responses or {}),
        **({"fuel_left": min(metrics.fuel_left.values())} if metrics.fuel_left else {}),
    }
