"""Write a network's chemistry and upkeep as SBML Level 3."""

from functools import cache

from .. import arithmetic
from ..drawing import Drawing
from ..network import CLOCK_RATE, SYSTEM_SIZE, Network, Reaction, Species, parameters_of
from ..roles import Timing
from . import sbo
from .document import Document, sbo_term
from .layout import LAYOUT, add_layout
from .mathml import Formula


def write_network(network: Network, model_id: str, drawing: Drawing | None = None) -> Document:
    taken = {*network.compartments, *parameters_of(network), *(each.id for each in network.species)}
    packages = {"layout": LAYOUT} if drawing else {}
    document = Document.empty(f"{model_id}_model" if model_id in taken else model_id, **packages)
    substance = document.unit("molecules" if network.counted else "µmol")
    units = {"substance": substance, "time": "second", "volume": "litre", "area": document.unit("m²")}
    for kind, unit in {**units, "length": "metre", "extent": substance}.items():
        document.model.set(f"{kind}Units", unit)
    for name, meaning in network.compartments.items():
        # Size 1 makes amounts and concentrations the same number, whichever a tool reports.
        room = {"id": name, "name": name, "spatialDimensions": 3, "size": 1, "units": "litre", "constant": True}
        document.add("Compartments", "compartment", {"sboTerm": sbo_term(sbo.COMPARTMENT), **room}, meaning)
    for species in network.species:
        add_species(document, species, network.counted)
    _add_parameters(document, network)
    _add_reactions(document, network)
    if drawing:
        ids = (each.get("id") for each in document.all("Reactions"))
        add_layout(document, drawing, dict(zip(network.reactions, ids, strict=True)))
    return document


def add_species(document: Document, species: Species, counted: bool) -> None:
    attributes = {
        "sboTerm": sbo_term(sbo.SPECIES[species.kind]),
        "id": species.id,
        "name": species.id,  # COPASI shows and exports names, not ids
        "compartment": species.compartment,
        "initialAmount" if counted else "initialConcentration": float(species.initial),
        "substanceUnits": document.model.get("substanceUnits"),
        "hasOnlySubstanceUnits": counted,
        "boundaryCondition": False,
        "constant": False,
    }
    note = species.meaning + (f". Visual DSD: {species.structure}" if species.structure else "")
    document.add("Species", "species", attributes, note)


def _add_parameters(document: Document, network: Network) -> None:
    terms = {
        **{step.rate: sbo.REVERSE_CONSTANT for step in network.reactions if step.reverse},
        **{step.rate: sbo.FORWARD_CONSTANT for step in network.reactions if not step.reverse},
    }
    for name, each in parameters_of(network).items():
        term = terms.get(name, sbo.FORWARD_CONSTANT if name == CLOCK_RATE else sbo.QUANTITY)
        document.add_parameter(name, float(each.value), document.unit(each.unit), each.meaning, term)


def _add_reactions(document: Document, network: Network) -> None:
    species, parse = {each.id for each in network.species}, cache(arithmetic.parse)
    has_size, room = SYSTEM_SIZE in parameters_of(network), next(iter(network.compartments), "")

    def law(step: Reaction) -> Formula:
        factors = [*([] if network.counted else [room]), step.rate, *step.reactants]
        rate: Formula = ("times", *factors) if len(factors) > 1 else step.rate
        for _ in step.reactants[1:] if has_size and network.counted else ():
            rate = ("divide", rate, SYSTEM_SIZE)
        return ("times", rate, parse(step.factor)) if step.factor else rate

    for step in network.reactions:
        name = "_to_".join("_".join(side) or "nothing" for side in (step.reactants, step.products))
        read = [each for each in arithmetic.ids_in(step.factor) if each in species and each not in step.reactants]
        terms = sbo.REACTIONS[step.kind], sbo.RATE_LAW if step.factor else sbo.MASS_ACTION
        document.add_reaction(name, (step.reactants, step.products, read), law(step), terms)


def usual_clock_rate(timing: Timing) -> float:
    return float(f"{1000 / timing.response:.12g}")


def add_clock(document: Document, timing: Timing) -> None:
    """Gillespie solvers notice an event only when a reaction fires, so this one fires often, and changes nothing."""
    tick, room = document.fresh("tick"), document.all("Compartments")[0].get("id")
    meaning = "Drives the clock reaction, and takes no part in the neuron"
    add_species(document, Species(tick, meaning, room, initial=1), True)
    if CLOCK_RATE not in document.by_id:
        meaning = "Clock reaction that makes Gillespie solvers notice events"
        unit = document.unit("1/s") if document.model.get("timeUnits") == "second" else None
        document.add_parameter(CLOCK_RATE, usual_clock_rate(timing), unit, meaning, sbo.FORWARD_CONSTANT)
    law, terms = ("times", CLOCK_RATE, tick), (sbo.REACTIONS["clock"], sbo.MASS_ACTION)
    document.add_reaction(f"{tick}_to_{tick}", ([tick], [tick], []), law, terms)
