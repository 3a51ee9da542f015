"""The d-CN: the paper's Visual DSD listing. Only the molecules are written here; the reactions are derived."""

from dataclasses import replace
from typing import TYPE_CHECKING

from ..citation import CITATION
from ..dsd.circuit import Ingredient, compile_circuit
from ..dsd.molecules import bare, gate, strand
from ..network import Injection, Network, Parameter, reactions
from ..roles import Reserve, Roles, Timing
from .neuron import Design, Neuron, Preset

if TYPE_CHECKING:
    from matplotlib.figure import Figure

GATE_FAMILIES = {"SI": "signal integration", "SM": "signal modulation", "WA": "weight accumulation"}

_TOEHOLDS = {  # bind rate, and the strands that carry it
    "ta": (1, "inputs"),
    "th": (0.001, "weights"),
    "tb": (1, "state B"),
    "te": (5, "activation strands (te0, te1, …)"),
    "tfsi": (1, "integration fuel"),
    "tisi": (1, "integration translators"),
    "tism": (1, "modulation translators"),
    "tiwa": (1, "accumulation translators (tiwa1, tiwa2, …)"),
}


def rate_family(toehold: str) -> str:
    return bare(toehold).rstrip("0123456789")


def _catalysis(
    family: str, n: int, fuel: float, consumed: str, catalyst: str, made: str, link: str
) -> list[Ingredient]:
    """A Join and a Fork for: consumed + catalyst -> catalyst + made. `link` is the translator's toehold."""
    (t_in, d_in), (*overhang, t_cat, d_cat), (t_out, d_out) = strand(consumed), strand(catalyst), strand(made)
    tail = "".join(f"<{domain}>" for domain in overhang)
    join = gate(f"{{{t_in}*}}[{d_in} {t_cat}]:[{d_cat} {link}]:[i]")
    fork = gate(f"[i]:[{made}]:{tail}[{t_cat} {d_cat}]{{{link}*}}")
    return [
        Ingredient(join, fuel, f"Join gate for {GATE_FAMILIES[family]}", f"Join_{family}{n}"),
        Ingredient(fork, fuel, f"Fork gate for {GATE_FAMILIES[family]}", f"Fork_{family}{n}"),
        Ingredient((d_out, t_cat), fuel, "Fork helper"),
        Ingredient(("i", t_out), fuel, "Fork seal"),
        Ingredient((link, "i"), fuel, "Join seal"),
    ]  # fmt: skip


def _activation(design: Design, signal: str) -> list[Ingredient]:
    m = design.m
    segments = ":[b tb^]:".join(f"[b te{k}^]" for k in range(m))
    return [
        Ingredient(strand(signal), 0, "Learning signal", "L"),
        *(Ingredient(strand(f"te{k}^ b"), design["E"], f"Activation strand {k}", f"E{k}") for k in range(m)),
        *(Ingredient(strand(f"b te{k}^"), design["back"], f"Back strand of E{k}", f"nE{k}") for k in range(m)),
        Ingredient(strand("b tb^"), design["back"], "Back strand of B", "nB"),
        Ingredient(gate(f"{{tb^*}}{segments}:[b te{m}^]<b>"), design["polymer"], "Activation polymer", "Polymer"),
    ]


def _ingredients(design: Design) -> list[Ingredient]:
    state, signal = "tb^ b", f"b te{design.m}^ b"
    tube = [Ingredient(strand(f"th^ h{n}"), design["H"], f"Weight of channel {n}", f"H{n}") for n in design.channels]
    tube.append(Ingredient(strand(state), 0, "Internal state", "B"))
    tube += [
        Ingredient(strand(f"ta^ a{n}"), 0, f"Input {n}, which receives its boli", f"A{n}") for n in design.channels
    ]
    tube += _activation(design, signal)
    for n in design.channels:
        a, h, fsi = f"ta^ a{n}", f"th^ h{n}", f"tfsi^ fsi{n}"
        tube.append(
            Ingredient(strand(fsi), design["fuel_SI"], f"Fuel for signal integration of channel {n}", f"Fsi{n}")
        )
        tube += _catalysis("SI", n, design["fuel_SI"], consumed=fsi, catalyst=a, made=state, link="tisi^")
        tube += _catalysis("SM", n, design["fuel_SM"], consumed=a, catalyst=h, made=state, link="tism^")
        tube += _catalysis("WA", n, design["fuel_WA"], consumed=a, catalyst=signal, made=h, link=f"tiwa{n}^")
    if design.variant["decay"] == "collectors":
        tube.append(Ingredient(gate("{tb^*}[b]"), design["dose_B"], "Garbage collector for B", "Collector_B"))
        tube += [
            Ingredient(gate(f"{{th^*}}[h{n}]"), design["dose_H"], f"Garbage collector for H{n}", f"Collector_H{n}")
            for n in design.channels
        ]
    return tube


def build(design: Design) -> Network:
    species, steps = compile_circuit(_ingredients(design), design.variant["semantics"] == "detailed", rate_family)
    steps += reactions([("B ->", "k_B0", "degradation")])
    injection = None
    if design.variant["decay"] == "first-order":
        steps += reactions((f"H{n} ->", "k_H0", "degradation") for n in design.channels)
    elif design["collector_period"]:
        doses = {"Collector_B": "dose_B", **{f"Collector_H{n}": "dose_H" for n in design.channels}}
        injection = Injection("collector_period", doses)
    return Network(
        steps,
        roles(design),
        species=species,
        counted=design.preset.counted,
        compartments={"tube": "The test tube"},
        injection=injection,
    )


def roles(design: Design) -> Roles:
    forgetting = ["k_H0"]
    if design.variant["decay"] == "collectors":
        forgetting = [f"Collector_H{n}" for n in design.channels] + ["dose_H"] * bool(design["collector_period"])
    return Roles(
        inputs=[f"A{n}" for n in design.channels],
        weights=[f"H{n}" for n in design.channels],
        state="B",
        signal="L",
        level=max(float(f"{0.03 * design['bolus'] / design.m:.2g}"), design.preset.counted * 1.0) or None,
        plasticity=["bind_tiwa", *forgetting],
        needs=["bind_te", "bind_tiwa"],
        reserves=[
            Reserve(name, f"{half}_{code}{n}", f"{half}_{code}{n}_spent", f"fuel_{code}")
            for code, name in GATE_FAMILIES.items()
            for n in design.channels
            for half in ("Join", "Fork")
        ],
        shows_order=False,
        timing=design.preset.timing,
    )


def picture(network: Network, m: int) -> "Figure":
    from .gate_picture import gate_picture

    return gate_picture(network)


PARAMETERS = (
    *(Parameter(f"bind_{t}", bind, "1/(µM s)", f"Toehold binding: {of}") for t, (bind, of) in _TOEHOLDS.items()),
    *(Parameter(f"unbind_{t}", 10, "1/s", f"Unbinding of {t} (detailed semantics)") for t in _TOEHOLDS),
    Parameter("k_migrate", 20, "1/s", "Branch migration over one long domain (detailed semantics)"),
    Parameter("fuel_SI", 80_000, "µM", "Each gate and fuel strand of signal integration, per channel"),
    Parameter("fuel_SM", 25_000, "µM", "Each gate and fuel strand of signal modulation, per channel"),
    Parameter("fuel_WA", 10_000, "µM", "Each gate and fuel strand of weight accumulation, per channel"),
    Parameter("polymer", 10, "µM", "Activation polymer"),
    Parameter("E", 5, "µM", "Each activation strand, E0 … E(m-1)"),
    Parameter("back", 10, "µM", "Each back strand of the polymer, nB and nE0 … nE(m-1)"),
    Parameter("bolus", 10, "µM", "Size of one bolus (β)"),
    Parameter("H", 0, "µM", "Initial weight of every channel; H1, H2, … set one each"),
    Parameter("k_B0", 2, "1/s", "Leak of the state B"),
    Parameter("k_H0", 0.000005, "1/s", "Leak of the weights (first-order decay)"),
    Parameter("collector_period", 1000, "s", "Time between doses of collectors; 0 gives one dose, at the start"),
    Parameter("dose_B", 12, "µM", "Collector for B in each dose"),
    Parameter("dose_H", 0.05, "µM", "Collector for each H in each dose"),
    Parameter("Omega", 1, "molecules/µM", "System size (low-copy preset): divides every binding rate"),
    Parameter("k_clock", 100, "1/s", "Clock reaction for other tools' Gillespie solvers (low-copy preset)"),
)  # fmt: skip

TIMING = Timing(
    frequency=0.0001, delay=1, jitter=0, beat=2000, response=500, close_up=1000, duration=1e6, points=2001, averaged=0.2
)
LISTING = Preset(
    "The paper's listing, in µM",
    counted=False,
    timing=TIMING,
    advice="Gates and fuels keep exchanging strands at rest. Use --method ode, or dcn with --preset low-copy",
)

# A slow tfsi keeps the integration gates nearly still at rest, which is where the listing's steps go.
LOW_COPY = Preset(
    "Few enough molecules, and a short enough protocol, for stochastic simulation",
    {
        "fuel_SI": 5000, "fuel_SM": 6000, "fuel_WA": 2000, "bind_tfsi": 0.00003, "bind_th": 0.01,
        "polymer": 50, "E": 20, "back": 20, "bolus": 20,
        "k_B0": 1, "k_H0": 0.002, "collector_period": 80, "dose_B": 2, "dose_H": 1,
    },
    timing=replace(TIMING, frequency=0.0125, delay=0.3, beat=80, response=10, close_up=60, duration=8000),
)  # fmt: skip

# From scripts/search_selective.py --ode 24: the last centre, the best of four on seeds 2001 to 2008.
# A slow tfsi and a fast leak of B leave little signal unless H speeds the input up.
SELECTIVE = replace(
    LISTING,
    meaning="Not the paper's: constants with which the weights decide the answer",
    values={
        "bind_th": 0.075, "bind_tfsi": 0.0000086, "k_B0": 3.1, "dose_H": 0.071,
        "H": 1, "polymer": 6.8, "E": 5.4, "bolus": 20,
    },
)  # fmt: skip

NEURON = Neuron(
    key="dcn",
    name="d-CN",
    summary="A neuron made of DNA. Join and Fork gates turn inputs A into the state B (signal integration), faster "
    "where their weight H is high (signal modulation). B opens a polymer that releases the learning signal L, and L "
    "turns the inputs still present into weight (weight accumulation).",
    citation=CITATION,
    departures=(
        "Where the paper's prose and its Visual DSD listing differ, this follows the listing: 80,000 µM of "
        "integration fuel, not 50,000, and 0.05 µM of H collector in a dose, not 0.1, which erases the weights.",
        "B keeps the listing's first-order leak also when collectors are injected. Without it B piles up.",
    ),
    caveats=(
        "The listing's tube cannot be made: with three channels it holds 1.97 M of strands and gates, about 41 kg of "
        "DNA in a litre. Its fuel levels stand for a supply that is kept topped up.",
        "No gate leaks: nothing reacts without a toehold. Real gates do, at a rate that grows with the product of "
        "their concentration and their fuel's.",
    ),
    parameters=PARAMETERS,
    presets={"default": LISTING, "low-copy": LOW_COPY, "selective": SELECTIVE},
    variants={"decay": ("collectors", "first-order"), "semantics": ("infinite", "detailed")},
    build=build,
    channels=3,
    m=(3, 3),
    picture=picture,
)
