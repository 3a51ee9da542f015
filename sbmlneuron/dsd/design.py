"""What a laboratory would have to make."""

from dataclasses import dataclass

from ..network import Network, Species
from .molecules import Gate, Molecule, Strand, bare, is_toehold, parse, strands_of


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
        ]


def summarise(network: Network) -> DesignSummary:
    molecules = molecules_of(network)
    strands = list(dict.fromkeys(strand for molecule in molecules.values() for strand in strands_of(molecule)))
    domains = dict.fromkeys(domain.rstrip("*") for strand in strands for domain in strand)
    return DesignSummary(
        toeholds=sorted(bare(domain) for domain in domains if is_toehold(domain)),
        long_domains=sorted(domain for domain in domains if not is_toehold(domain)),
        strands=strands,
        complexes=[each.id for each, molecule in molecules.items() if isinstance(molecule, Gate) and each.supplied],
        species=len(molecules),
        reactions=len(network.reactions),
    )


def design_facts(network: Network | None) -> list[tuple[str, str]]:
    """None, unless the network is made of DNA."""
    return summarise(network).facts() if network and any(each.structure for each in network.species) else []
