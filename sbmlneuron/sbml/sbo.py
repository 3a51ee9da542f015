"""Terms of the Systems Biology Ontology."""

from ..network import SpeciesKind

COMPARTMENT = 290
RATE_LAW = 1
MASS_ACTION = 41
FORWARD_CONSTANT = 153
REVERSE_CONSTANT = 156
QUANTITY = 2
SPECIES: dict[SpeciesKind, int] = {"chemical": 247, "protein": 252, "complex": 253, "gene": 243, "dna": 251}
REACTIONS: dict[str, int] = {
    "conversion": 182,
    "binding": 177,
    "dissociation": 180,
    "transport": 655,
    "expression": 393,
    "degradation": 179,
    "displacement": 176,
    "clock": 176,
    "source": 393,
}
