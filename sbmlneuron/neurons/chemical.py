"""What the CN and the c-CN share: the receptor chain, the time unit and the diagram."""

import math
from collections.abc import Iterable
from typing import TYPE_CHECKING

from ..drawing import Drawing
from ..network import Network, Parameter, Reaction, Species, reactions
from .neuron import Preset
from .places import drawing_of

if TYPE_CHECKING:
    from matplotlib.figure import Figure

USUAL_M = (5, 4)
THRESHOLD = "Omega * k_minus / k_plus"

DEPARTURES = (
    "The paper's rate tables are read per millisecond, so each constant here is 1000 times the printed one. "
    "As printed, the neuron does not learn temporal correlations; the preset as-printed keeps the printed values.",
    "The paper gives no system size. Bimolecular constants are divided by Omega, by default 10, "
    "which puts the threshold Omega * k_minus / k_plus at 50 molecules.",
    "The paper gives the bolus only as a fraction of the threshold. The default is 50 molecules: one threshold at "
    "Omega = 10, and ten thresholds under the preset as-printed.",
    "The jitter of correlated boli has a standard deviation of 0.0001 s. The paper prints this as the variance, "
    "which would make the jitter larger than the delay.",
)

SHARED_PARAMETERS = (
    Parameter("Omega", 10, "molecules", "System size: divides every bimolecular constant"),
    Parameter("bolus", 50, "molecules", "Size of one bolus (β)"),
    Parameter("H", 0, "molecules", "Initial weight of every channel; H1, H2, … set one each"),
    Parameter("k_clock", 10_000, "1/s", "Clock reaction that makes other tools' Gillespie solvers notice events"),
)


def per_millisecond(name: str, printed: float, meaning: str) -> Parameter:
    return Parameter(name, float(f"{1000 * printed:.12g}"), "1/s", meaning)


def as_printed(table: Iterable[Parameter]) -> Preset:
    values = {rate.name: float(f"{rate.value / 1000:.12g}") for rate in table}
    return Preset("The paper's table read per second, with Omega = 1", {**values, "Omega": 1})


def receptor_states(m: int, receptors: float, compartment: str, suffix: str = "") -> list[Species]:
    meanings = ["Free receptor", *(f"Receptor with {i} B bound" for i in range(1, m)), "Learning signal: full receptor"]
    return [
        Species(f"E{i}{suffix}", meaning, compartment, "complex" if i else "protein", 0 if i else receptors)
        for i, meaning in enumerate(meanings)
    ]


def output_level(most_full: float, m: int) -> float:
    """A longer chain fills fewer receptors. At the defaults, a pattern passes this and a lone bolus does not."""
    return max(1, math.ceil(round(most_full / (m + 1), 6)))


def receptor_chain(m: int, suffix: str = "") -> list[Reaction]:
    return reactions(
        (f"B + E{i}{suffix} <-> E{i + 1}{suffix}", "k_plus k_minus" if i < m - 1 else "k_plus k_minus_last", "binding")
        for i in range(m)
    )


def picture(network: Network, m: int) -> "Figure":
    from .diagram import network_diagram

    return network_diagram(drawing_of(network, m, most_channels=1), network.roles)


def layout(network: Network, m: int) -> Drawing | None:
    """Someone's variant of these neurons may have other parts, for which there is no place."""
    drawing = drawing_of(network, m)
    return drawing if drawing.steps and drawing.compartments.keys() <= network.compartments.keys() else None
