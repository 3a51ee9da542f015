"""An archive's metadata.rdf, in the form that BioSimulators and BioSimulations read.

Links do not go through identifiers.org: the validator would look those up, and fail without a network.
"""

from collections.abc import Collection
from typing import Any
from urllib.parse import quote

from lxml import etree
from lxml.builder import ElementMaker

from ..sbml.annotate import doi_of
from ..sbml.description import Description
from ..sbml.miriam import ORCID, QUALIFIERS, RDF, licence_address, read_history
from ..sbml.people import Person, authors_of
from ..sbml.xml_text import to_text

_SPACES = {
    "rdf": RDF,
    "rdfs": "http://www.w3.org/2000/01/rdf-schema#",
    "dc": "http://purl.org/dc/elements/1.1/",
    "vCard": "http://www.w3.org/2006/vcard/ns#",
    "bqmodel": QUALIFIERS,
    "collex": "http://www.collex.org/schema#",
}
_THUMBNAIL = "results/learning.png"

rdf, schema, dc, card, qualifier, collex = (ElementMaker(namespace=each, nsmap=_SPACES) for each in _SPACES.values())


def metadata(model: Any, description: Description, members: Collection[str]) -> str:
    """The people and the dates are those of `model`, an SBML element, so that the two files agree."""
    history, doi, licence = read_history(model), doi_of(description), description.licence
    statements = [
        dc.title(description.heading.strip() or description.name),
        *([dc.description(description.summary)] if description.summary else []),
        *map(_creator, history.creators or authors_of(description)),
        *([dc.created(history.created)] if history.created else []),
        *map(dc.modified, history.modified),
        *([dc.license(_labelled(licence, licence_address(licence)))] if licence else []),
        *([qualifier.isDescribedBy(_labelled(description.citation, f"https://doi.org/{quote(doi)}"))] if doi else []),
        *([collex.thumbnail(_resource(_THUMBNAIL))] if _THUMBNAIL in members else []),
    ]
    root = rdf.RDF(rdf.Description({f"{{{RDF}}}about": "."}, *statements))
    etree.indent(root)
    return to_text(root)


def _resource(address: str) -> dict[str, str]:
    return {f"{{{RDF}}}resource": address}


def _labelled(label: str, address: str, *more: Any) -> Any:
    return rdf.Description(schema.label(label), *([dc.identifier(_resource(address))] if address else []), *more)


def _creator(person: Person) -> Any:
    parts = rdf.Description(card("family-name", person.family), card("given-name", person.given))
    details = [
        card.hasName(parts) if person.given else card.fn(person.name),
        *([card.hasEmail(_resource(f"mailto:{quote(person.email, '@+')}"))] if person.email else []),
        *([card("organization-name", person.organisation)] if person.organisation else []),
    ]
    return dc.creator(_labelled(person.name, person.orcid and ORCID + person.orcid, *details))
