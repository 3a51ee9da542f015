"""The c-CN: one cell for each channel, around a shared extracellular space."""

import math
from dataclasses import replace

from ..citation import CITATION
from ..errors import InputError
from ..network import Network, Parameter, Reaction, Species, reactions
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

ACTIVE_SHARE = "(B / K_hill)^n_hill / (1 + (B / K_hill)^n_hill)"

# The paper's A* is Astar here.
TABLE = (
    per_millisecond("k_IA", 10, "Precursor I becomes input A"),
    per_millisecond("k_AI", 0.000001, "Reverse of k_IA"),
    per_millisecond("k_AH", 0.03, "A binds the transporter H"),
    per_millisecond("k_HA", 0.000001, "Reverse of k_AH"),
    per_millisecond("k_HB", 100, "H releases A outside the cell, as B"),
    per_millisecond("k_BH", 0.000001, "Reverse of k_HB"),
    per_millisecond("k_plus", 1, "B binds a receptor"),
    per_millisecond("k_minus", 5, "B leaves a receptor that is not full"),
    per_millisecond("k_minus_last", 0.5, "B leaves a full receptor"),
    per_millisecond("k_AE", 0.2, "A binds the learning signal"),
    per_millisecond("k_EA", 0.000001, "Reverse of k_AE"),
    per_millisecond("k_AstarE", 0.2, "The learning signal releases A as A*"),
    per_millisecond("k_EAstar", 0.000001, "Reverse of k_AstarE"),
    per_millisecond("k_AstarA", 0.05, "A* relaxes to A"),
    per_millisecond("k_AAstar", 0.000001, "Reverse of k_AstarA"),
    per_millisecond("k_Astarh", 1, "A* binds the gene"),
    per_millisecond("k_hAstar", 0.1, "A* leaves the gene"),
    per_millisecond("k_leak", 0.0001, "The inactive gene expresses H"),
    per_millisecond("k_h", 1, "The active gene expresses H"),
    per_millisecond("k_H0", 0.0003, "Leak of the weights"),
    per_millisecond("k_B0", 0.1, "Leak of the state B"),
)

# From scripts/search_selective.py: the centre of generation 32.
SELECTIVE = {
    "k_AH": 3.8, "k_AE": 220, "k_AstarE": 590, "k_AstarA": 110, "k_Astarh": 690, "k_hAstar": 220, "k_h": 4800,
    "k_leak": 4.6, "k_H0": 0.35, "k_B0": 230, "k_minus": 4900, "k_minus_last": 2000,
    "H": 23, "receptors": 7, "bolus": 97,
}  # fmt: skip


def _cell_reactions(n: int, signal: str) -> list[Reaction]:
    return reactions([
        (f"I{n} <-> A{n}",                    "k_IA k_AI",         "conversion"),
        (f"A{n} + H{n} <-> AH{n}",            "k_AH k_HA",         "binding"),
        (f"AH{n} <-> B + H{n}",               "k_HB k_BH",         "transport"),
        (f"{signal} + A{n} <-> EA{n}",        "k_AE k_EA",         "binding"),
        (f"EA{n} <-> {signal} + Astar{n}",    "k_AstarE k_EAstar", "dissociation"),
        (f"Astar{n} <-> A{n}",                "k_AstarA k_AAstar", "conversion"),
        (f"h0_{n} + Astar{n} <-> h_{n}",      "k_Astarh k_hAstar", "binding"),
        (f"h0_{n} -> H{n} + h0_{n}",          "k_leak",            "expression"),
        (f"h_{n} -> H{n} + h_{n}",            "k_h",               "expression"),
        (f"H{n} ->",                          "k_H0",              "degradation"),
    ])  # fmt: skip


def _cell_species(n: int, genes: float) -> list[Species]:
    cell = f"cell{n}"
    return [
        Species(f"A{n}", f"Input {n}", cell),
        Species(f"I{n}", f"Precursor of input {n}, which receives its boli", cell),
        Species(f"Astar{n}", "Activated input, A*", cell),
        Species(f"AH{n}", "Input bound to the transporter", cell, "complex"),
        Species(f"EA{n}", "Input bound to the learning signal", cell, "complex"),
        Species(f"h0_{n}", "Inactive gene for H", cell, "gene", genes),
        Species(f"h_{n}", "Gene for H, activated by A*", cell, "gene"),
    ]


def build(design: Design) -> Network:
    hill = design.variant["activation"] == "hill"
    species = [
        Species(f"H{n}", f"Weight of channel {n}: its transporter", f"cell{n}", "protein", design["H"])
        for n in design.channels
    ]
    species.append(Species("B", "Internal state: A outside the cells", "extracellular"))
    steps = []
    for n in design.channels:
        species += _cell_species(n, design["genes"])
        if hill:
            meaning = "Unoccupied receptors; the Hill function of B gives the share that is active"
            species.append(Species(f"E_{n}", meaning, f"cell{n}", "protein", design["receptors"]))
            steps += [
                replace(step, factor=ACTIVE_SHARE) if f"E_{n}" in step.reactants else step
                for step in _cell_reactions(n, f"E_{n}")
            ]
        else:
            species += receptor_states(design.m, design["receptors"], f"cell{n}", f"_{n}")
            steps += _cell_reactions(n, f"E{design.m}_{n}") + receptor_chain(design.m, f"_{n}")
    steps += reactions([("B ->", "k_B0", "degradation")])
    cells = {f"cell{n}": f"The cell of channel {n}" for n in design.channels}
    return Network(
        steps,
        roles(design),
        _hill_parameters(design) if hill else (),
        species=species,
        compartments={"extracellular": "The space around the cells", **cells},
    )


def roles(design: Design) -> Roles:
    def in_all_cells(*states: object) -> str:
        return " + ".join(f"E{state}_{n}" for n in design.channels for state in states)

    hill = design.variant["activation"] == "hill"
    return Roles(
        inputs=[f"I{n}" for n in design.channels],
        weights=[f"H{n}" for n in design.channels],
        labels=[f"A{n}" for n in design.channels],
        state="B",
        signal=f"({in_all_cells('')}) * ({ACTIVE_SHARE})" if hill else in_all_cells(design.m),
        level=output_level(0.8 * design["receptors"] * len(design.channels), design.m),
        plasticity=["k_leak", "k_h", "k_H0"],
        needs=[
            "k_plus",
            "k_AE",
            "k_AstarE",
            in_all_cells("") if hill else f"({in_all_cells(0)}) + ({in_all_cells(design.m)})",
        ],
        threshold=THRESHOLD,
        timing=design.preset.timing,
    )


def _hill_parameters(design: Design) -> list[Parameter]:
    half = design["K_hill"] or _half_activation(design)
    return [
        Parameter("K_hill", half, "molecules", "B at which half the receptors are active"),
        Parameter("n_hill", design.m, "1", "Hill exponent: the non-linearity m"),
    ]


def _half_activation(design: Design) -> float:
    """The free B at which half of the explicit chain's receptors are full, at equilibrium."""
    from scipy.optimize import brentq
    from scipy.special import logsumexp

    if not design["k_plus"] * design["k_minus"] * design["k_minus_last"]:
        raise InputError("K_hill cannot be derived when k_plus, k_minus or k_minus_last is zero. Set K_hill itself.")
    cooperativity = math.log(design["k_minus"] / design["k_minus_last"])

    def log_odds_of_full(log_b: float) -> float:  # B in units of the threshold
        return float(design.m * log_b + cooperativity - logsumexp([i * log_b for i in range(design.m)]))

    threshold = design["Omega"] * design["k_minus"] / design["k_plus"]
    return float(f"{threshold * math.exp(brentq(log_odds_of_full, -700, 700)):.9g}")


NEURON = Neuron(
    key="ccn",
    name="c-CN",
    summary="A chemical neuron made of cells. Each cell exports its input A through the transporter H; outside, A is "
    "the state B. Enough B fills a cell's receptors, which activate the A still inside, and A* switches on the gene "
    "for H.",
    citation=CITATION,
    departures=(
        *DEPARTURES,
        "The paper gives no number of receptors for a cell. The default is 5.",
        "The paper does not write out its Hill function. Here it has exponent m and the chain's half activation, "
        "and scales the two reactions that need an active receptor.",
    ),
    caveats=(
        "The paper's table is not in detailed balance. The equilibrium constant of A <-> A* is 2e-5 uncatalysed, and "
        "4e10 through the receptor. So activation stands for a step that uses energy from outside the model, 35 kT "
        "each time.",
    ),
    parameters=(
        *TABLE,
        Parameter("receptors", 5, "molecules", "Initial free receptors in each cell"),
        Parameter("genes", 1, "molecules", "Copies of the gene in each cell"),
        Parameter("K_hill", 0, "molecules", "Half activation of the Hill variant; 0 derives it from the chain"),
        *SHARED_PARAMETERS,
    ),
    presets={
        "default": Preset("The paper's table read per millisecond"),
        "as-printed": as_printed(TABLE),
        "associative": Preset("The same as the default, which already learns the association"),
        "selective": Preset("Not the paper's: constants with which the weights change the answer", SELECTIVE),
    },
    variants={"activation": ("chain", "hill")},
    build=build,
    m=USUAL_M,
    picture=picture,
    _drawing=layout,
)
