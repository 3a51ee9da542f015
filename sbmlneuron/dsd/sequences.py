"""Nucleotide sequences, from the supplementary table of Fil, Dalchau and Chu (2022).

That table gives <te1^ b> … <te5^ b> the long domain of h2. The design needs b there, as its own rows for
<tb^ b> and <te0^ b> have it, and b is what they get here.
"""

from .molecules import Strand, bare, is_toehold

MOST_CHANNELS = 3
HIGHEST_M = 5
LONG_DOMAIN_LENGTH = 20
_USUAL_TOEHOLD_LENGTH = 6

SEQUENCES = {
    "ta": "GACA",
    "th": "CTCAG",
    "tb": "ACTACAC",
    "te0": "CATCG",
    "te1": "TACCAA",
    "te2": "GTCA",
    "te3": "GCTA",
    "te4": "TATTCC",
    "te5": "CACACA",
    "tfsi": "ACCT",
    "tisi": "TAGCCA",
    "tism": "CCCT",
    "tiwa1": "CTCAATC",
    "tiwa2": "CCTACG",
    "tiwa3": "TCTCCA",
    "a1": "CCCTAAACTTATCTAAACAT",
    "a2": "CCCATTTCAAATCAAAACTT",
    "a3": "CCCATTACTAATCAATTCAA",
    "h1": "CCCTTTTCTAAACTAAACAA",
    "h2": "CCCTTATCATATCAATACAA",
    "h3": "CCCTTAACTTAACAAATCTA",
    "b": "CCCAAAACAAAACAAAACAA",
    "fsi1": "CCCTATTCAATTCAAATCAA",
    "fsi2": "CCCTATACTATACAATACTA",
    "fsi3": "CCCTAATCTAATCATAACTA",
    "i": "CCCTTTACATTACATAACAA",
}
_PAIRING = str.maketrans("ACGT", "TGCA")


def length(domain: str) -> int:
    """In nucleotides; also of a domain that the table lacks."""
    name = domain.rstrip("*")
    return len(SEQUENCES.get(bare(name), "")) or (_USUAL_TOEHOLD_LENGTH if is_toehold(name) else LONG_DOMAIN_LENGTH)


def sequence(strand: Strand) -> str:
    """From 5' to 3'."""
    return "".join(
        SEQUENCES[bare(domain)].translate(_PAIRING)[::-1] if domain.endswith("*") else SEQUENCES[bare(domain)]
        for domain in strand
    )
