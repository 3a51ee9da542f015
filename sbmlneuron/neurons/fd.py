"""The paper's minimal frequency detector: each input decays, so its mean amount records its own frequency."""

from ..citation import CITATION
from ..network import Network, Parameter, Species, reactions
from ..roles import Roles
from .neuron import Design, Neuron


def build(design: Design) -> Network:
    pools = [f"A{n}" for n in design.channels]
    return Network(
        reactions((f"{pool} ->", "d", "degradation") for pool in pools),
        Roles(inputs=pools, weights=pools, timing=design.preset.timing),
        species=[Species(pool, "An input, which is also its own weight") for pool in pools],
    )


NEURON = Neuron(
    key="fd",
    name="Frequency detector",
    summary="The least that detects a frequency bias. Each input A decays at the rate d, so it settles at "
    "bolus × frequency / d. It has no state and no learning signal, and cannot detect a temporal correlation.",
    citation=CITATION,
    departures=("The paper gives no value for d. The default is the leak of the CN's weights.",),
    parameters=(
        Parameter("d", 0.3, "1/s", "Decay of the inputs"),
        Parameter("bolus", 50, "molecules", "Size of one bolus (β)"),
    ),
    build=build,
    task="FB2",
)
