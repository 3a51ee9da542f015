"""The record of what a neuron learned."""

import json
from dataclasses import asdict, dataclass
from typing import Any

from ..display import aligned, summary_html
from .summary import findings, weight_table

FORMAT_VERSION = 1


@dataclass(frozen=True, kw_only=True)
class Metrics:
    """What a neuron learned. None means unknown or not applicable. docs/analysis.md defines each field.

    >>> metrics = simulate(Experiment("cn", task="FB1", duration=2), progress=False).metrics()
    >>> metrics.task, metrics.names
    ('FB1', ['H1', 'H2', 'H3', 'H4', 'H5'])
    """

    task: str | None
    solved: bool | None
    separation: bool | None
    temporal_order: bool | None
    settled: bool | None
    verdict: str
    weights: list[float]
    weights_sd: list[float] | None
    normalised_weights: list[float] | None
    normalised_weights_sd: list[float] | None
    index_of_dispersion: float | None
    variance_to_mean: float | None = None
    weight_ratios: dict[str, float | None]
    responses: dict[str, float] | None
    fuel_left: dict[str, float] | None
    window: list[float]
    replicates: int
    unit: str
    output_level: float | None = None
    output_rate: float | None = None
    patterns_answered: float | None = None
    false_alarms: float | None = None
    names: list[str] | None = None
    recorded_units: list[str] | None = None
    neurons: "dict[str, Metrics] | None" = None

    def to_dict(self) -> dict[str, Any]:
        return {"format_version": FORMAT_VERSION, **asdict(self)}

    def to_json(self) -> str:
        return json.dumps(self.to_dict(), indent=2, allow_nan=False) + "\n"

    def __str__(self) -> str:
        if self.neurons:
            return "\n\n".join(f"Neuron {name}\n\n{each}" for name, each in self.neurons.items())
        return f"{aligned(weight_table(self))}\n\n{aligned(findings(self))}\n\n{self.verdict}"

    def _repr_html_(self) -> str:
        weights = ", ".join(f"{weight:.4g}" for weight in self.weights)
        return summary_html(self.verdict, [(f"Weights ({self.unit})", weights), *findings(self)])
