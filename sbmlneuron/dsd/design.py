"""What a laboratory would have to make."""

from dataclasses import dataclass

from ..network import Network, Species, parameters_of
from .molecules import Gate, Molecule, Strand, bare, is_toehold, parse, strands_of
from .sequences import length

_GRAMS_PER_MOLE_OF_NUCLEOTIDES = 308  # the mean of the four, in a strand
_GRAMS_IN_A_LITRE_OF_WATER = 1000


def molecules_of(network: Network) -> dict[Species, Molecule]:
    return {each: parse(each.structure) for each in network.species if each.structure}


@dataclass(frozen=True)
class DesignSummary:
    toeholds: list[str]
    long_domains: list[str]
    strands: list[Strand]  # to synthesise
    complexes: list[str]  # to anneal
    species: int
    reactions: int
    molar: float  # all strands and gates at the start
    grams_per_litre: float

    @property
    def tube(self) -> str:
        total = f"{self.molar:.3g} M" if self.molar >= 0.1 else f"{1e6 * self.molar:,.5g} µM"
        if self.grams_per_litre < _GRAMS_IN_A_LITRE_OF_WATER:
            return f"{total}, about {float(f'{self.grams_per_litre:.2g}'):g} g of DNA per litre"
        mass = float(f"{self.grams_per_litre / 1000:.2g}")
        return f"{total}, about {mass:,g} kg of DNA per litre, which no bench can make"

    def facts(self) -> list[tuple[str, str]]:
        polymer = sum(name.startswith("te") for name in self.toeholds)
        return [
            (
                "Toeholds",
                f"{len(self.toeholds)}: {len(self.toeholds) - polymer} in the gates, and {polymer} in the polymer",
            ),
            ("Long domains", str(len(self.long_domains))),
            ("Strands to synthesise", str(len(self.strands))),
            ("Complexes to anneal", str(len(self.complexes))),
            ("Species that can form", str(self.species)),
            ("Reactions", str(self.reactions)),
            ("Total concentration", self.tube),
        ]


def summarise(network: Network) -> DesignSummary:
    molecules = molecules_of(network)
    strands = list(dict.fromkeys(strand for molecule in molecules.values() for strand in strands_of(molecule)))
    domains = dict.fromkeys(domain.rstrip("*") for strand in strands for domain in strand)
    size = parameters_of(network).get("Omega") if network.counted else None  # molecules to one µM
    molar = {each: 1e-6 * each.initial / (size.value if size else 1) for each in molecules}
    nucleotides = sum(
        molar[each] * length(domain)
        for each, molecule in molecules.items()
        for strand in strands_of(molecule)
        for domain in strand
    )
    return DesignSummary(
        toeholds=sorted(bare(domain) for domain in domains if is_toehold(domain)),
        long_domains=sorted(domain for domain in domains if not is_toehold(domain)),
        strands=strands,
        complexes=[each.id for each, molecule in molecules.items() if isinstance(molecule, Gate) and each.supplied],
        species=len(molecules),
        reactions=len(network.reactions),
        molar=sum(molar.values()),
        grams_per_litre=_GRAMS_PER_MOLE_OF_NUCLEOTIDES * nucleotides,
    )


def design_facts(network: Network | None) -> list[tuple[str, str]]:
    """None, unless the network is made of DNA."""
    return summarise(network).facts() if network and any(each.structure for each in network.species) else []
