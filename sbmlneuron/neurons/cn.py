"""The CN: the paper's minimal mass-action neuron (its tables "chemical reactions" and "rate constants")."""

from ..citation import CITATION
from ..network import Network, Parameter, Species, reactions
from ..roles import Roles
from .chemical import (
    DEPARTURES,
    SHARED_PARAMETERS,
    THRESHOLD,
    USUAL_M,
    as_printed,
    layout,
    output_level,
    per_millisecond,
    picture,
    receptor_chain,
    receptor_states,
)
from .neuron import Design, Neuron, Preset

TABLE = (
    per_millisecond("k_IA", 10, "Precursor I becomes input A"),
    per_millisecond("k_AI", 0.000001, "Reverse of k_IA"),
    per_millisecond("k_AB", 0.1, "Input A becomes state B, uncatalysed"),
    per_millisecond("k_BA", 0.000001, "Reverse of k_AB"),
    per_millisecond("k_plus", 1, "B binds a receptor"),
    per_millisecond("k_minus", 5, "B leaves a receptor that is not full"),
    per_millisecond("k_minus_last", 0.5, "B leaves a full receptor"),
    per_millisecond("k_AE", 0.05, "A binds the learning signal"),
    per_millisecond("k_EA", 0.000001, "Reverse of k_AE"),
    per_millisecond("k_EH", 100, "The learning signal releases A as weight H"),
    per_millisecond("k_HE", 0.000001, "Reverse of k_EH"),
    per_millisecond("k_AH", 0.001, "A binds its weight H"),
    per_millisecond("k_HA", 0.000001, "Reverse of k_AH"),
    per_millisecond("k_HB", 100, "H releases A as state B"),
    per_millisecond("k_BH", 0.000001, "Reverse of k_HB"),
    per_millisecond("k_H0", 0.0003, "Leak of the weights"),
    per_millisecond("k_B0", 0.1, "Leak of the state B"),
)

# From scripts/search_selective.py: generation 39, the best of five centres on seeds 2001 to 2020.
# The uncatalysed A -> B is slow, so a bolus reaches the threshold only through H.
SELECTIVE = {
    "k_AB": 10, "k_AH": 7.9, "k_AE": 730, "k_B0": 190, "k_H0": 0.59, "k_minus": 16000, "k_minus_last": 990,
    "H": 74, "receptors": 11, "bolus": 150,
}  # fmt: skip


def build(design: Design) -> Network:
    signal = f"E{design.m}"
    steps = []
    for n in design.channels:
        steps += reactions([
            (f"I{n} <-> A{n}",                "k_IA k_AI", "conversion"),
            (f"A{n} <-> B",                   "k_AB k_BA", "conversion"),
            (f"A{n} + {signal} <-> AE{n}",    "k_AE k_EA", "binding"),
            (f"AE{n} <-> H{n} + {signal}",    "k_EH k_HE", "dissociation"),
            (f"A{n} + H{n} <-> AH{n}",        "k_AH k_HA", "binding"),
            (f"AH{n} <-> B + H{n}",           "k_HB k_BH", "dissociation"),
            (f"H{n} ->",                      "k_H0",      "degradation"),
        ])  # fmt: skip
    steps += receptor_chain(design.m)
    steps += reactions([("B ->", "k_B0", "degradation")])

    species = [
        *(Species(f"H{n}", f"Weight of channel {n}", "cell", initial=design["H"]) for n in design.channels),
        Species("B", "Internal state", "cell"),
        *receptor_states(design.m, design["receptors"], "cell"),
        *(Species(f"A{n}", f"Input {n}", "cell") for n in design.channels),
        *(Species(f"I{n}", f"Precursor of input {n}, which receives its boli", "cell") for n in design.channels),
        *(Species(f"AE{n}", f"Input {n} bound to the learning signal", "cell", "complex") for n in design.channels),
        *(Species(f"AH{n}", f"Input {n} bound to its weight", "cell", "complex") for n in design.channels),
    ]
    return Network(steps, roles(design), species=species, compartments={"cell": "The well-mixed volume"})


def roles(design: Design) -> Roles:
    return Roles(
        inputs=[f"I{n}" for n in design.channels],
        weights=[f"H{n}" for n in design.channels],
        labels=[f"A{n}" for n in design.channels],
        state="B",
        signal=f"E{design.m}",
        level=output_level(0.75 * design["receptors"], design.m),
        plasticity=["k_AE", "k_HE", "k_H0"],
        needs=["k_plus", "k_AE", "k_EH", " + ".join(f"E{i}" for i in range(design.m + 1))],
        threshold=THRESHOLD,
        timing=design.preset.timing,
    )


NEURON = Neuron(
    key="cn",
    name="CN",
    summary="A chemical neuron. Boli arrive as I and become inputs A, which turn into the state B, faster where their "
    "weight H is high. Enough B fills a receptor, and the full receptor turns the inputs still present into weight.",
    citation=CITATION,
    departures=DEPARTURES,
    caveats=(
        "The paper's table is not in detailed balance. The equilibrium constant of A <-> B is 1e5 uncatalysed, and "
        "1e11 through H. A catalyst cannot move an equilibrium, so H stands for a step that uses energy from outside "
        "the model, 14 kT each time.",
    ),
    parameters=(*TABLE, Parameter("receptors", 40, "molecules", "Initial free receptors, E0"), *SHARED_PARAMETERS),
    presets={
        "default": Preset("The paper's table read per millisecond"),
        "as-printed": as_printed(TABLE),
        "associative": Preset(
            "The constants of the authors' association run (github.com/jf330/CRN-neuron), with 5 receptors",
            {"receptors": 5, "k_AE": 800, "k_AH": 150, "k_AB": 70, "k_B0": 70, "k_minus_last": 400, "k_H0": 0.02},
        ),
        "selective": Preset("Not the paper's: constants with which the weights decide the answer", SELECTIVE),
    },
    build=build,
    m=USUAL_M,
    picture=picture,
    _drawing=layout,
)
