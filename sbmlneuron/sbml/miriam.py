"""The model's RDF annotation, as BioModels reads it: its paper, its creators, its dates and its licence."""

import os
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any

from lxml import etree
from lxml.builder import ElementMaker

from ..errors import InputError
from .description import Description
from .document import Document
from .mathml import local_name
from .people import Person, authors_of

RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
QUALIFIERS = "http://biomodels.net/model-qualifiers/"
TERMS = "http://purl.org/dc/terms/"
ORCID = "https://orcid.org/"
_VCARD_3, _VCARD_4 = "http://www.w3.org/2001/vcard-rdf/3.0#", "http://www.w3.org/2006/vcard/ns#"
_SPACES = {"rdf": RDF, "bqmodel": QUALIFIERS, "dcterms": TERMS, "vCard": _VCARD_3, "vCard4": _VCARD_4}
_HISTORY = ("creator", "created", "modified")  # in the order that SBML asks for, before all else
_NESTED = {f"{{{RDF}}}parseType": "Resource"}
_RESOURCE, _ABOUT = f"{{{RDF}}}resource", f"{{{RDF}}}about"

rdf, qualifier, terms, card_3, card_4 = (
    ElementMaker(namespace=space, nsmap={"rdf": RDF, prefix: space}) for prefix, space in _SPACES.items()
)


@dataclass(frozen=True)
class History:
    creators: list[Person]
    created: str | None
    modified: list[str]


def now() -> str:
    """Or the moment that SOURCE_DATE_EPOCH gives, for the same bytes each time."""
    fixed = os.environ.get("SOURCE_DATE_EPOCH", "").strip()
    if fixed and not (fixed.isascii() and fixed.isdigit() and len(fixed) <= 11):
        raise InputError(f"SOURCE_DATE_EPOCH must be a whole number of seconds since 1970, not '{fixed[:40]}'.")
    moment = datetime.fromtimestamp(int(fixed), UTC) if fixed else datetime.now(UTC)
    return moment.strftime("%Y-%m-%dT%H:%M:%SZ")


def licence_address(licence: str) -> str:
    return licence if "://" in licence else f"https://spdx.org/licenses/{licence}"


def add_paper(document: Document, doi: str) -> None:
    """Unless the model has statements of its own."""
    if document.model.find(f"{{*}}annotation/{{{RDF}}}RDF") is None:
        paper = rdf.Bag(rdf.li({_RESOURCE: f"https://identifiers.org/doi/{doi}"}))
        _subject(document).append(qualifier.isDescribedBy(paper))


def set_licence(document: Document, licence: str) -> None:
    subject = _subject(document)
    subject[:] = [each for each in subject if local_name(each) != "license"]
    subject.append(terms.license({_RESOURCE: licence_address(licence)}))


def add_history(document: Document, description: Description, date: str, is_changed: bool = True) -> None:
    """Earlier creators and dates stay. A file that is only passed on keeps its bytes."""
    if not (authors := authors_of(description)):
        return
    subject, before = _subject(document), read_history(document.model)
    are_named = {each.name for each in authors} <= {each.name for each in before.creators}
    if not is_changed and are_named and before.created and before.modified:
        return
    if (bag := subject.find("{*}creator/{*}Bag")) is None:
        subject.append(terms.creator(bag := rdf.Bag()))
    for person in authors:
        same = next((each for each in bag if _read_person(each).name == person.name), None)
        if same is None:
            bag.append(_card(person))
        else:
            known = {name: value for name, value in vars(_read_person(same)).items() if not getattr(person, name)}
            bag.replace(same, _card(Person(**vars(person) | known)))
    if not before.created:
        subject.append(terms.created(_NESTED, terms.W3CDTF(date)))
    if date not in before.modified:
        subject.append(terms.modified(_NESTED, terms.W3CDTF(date)))
    place = {name: index for index, name in enumerate(_HISTORY)}
    subject[:] = sorted(subject, key=lambda each: place.get(local_name(each), len(place)))


def read_history(model: Any) -> History:
    if (subject := _found_subject(model)) is None:
        return History([], None, [])
    people = map(_read_person, subject.iterfind("{*}creator/{*}Bag/{*}li"))
    created, modified = (
        [each.text.strip() for each in subject.iterfind(f"{{*}}{name}//{{*}}W3CDTF") if each.text]
        for name in _HISTORY[1:]
    )
    return History([each for each in people if each.name], next(iter(created), None), modified)


def _found_subject(model: Any) -> Any:
    subjects = model.iterfind(f"{{*}}annotation/{{{RDF}}}RDF/{{{RDF}}}Description")
    return next((each for each in subjects if each.get(_ABOUT) == f"#{model.get('metaid')}"), None)


def _subject(document: Document) -> Any:
    """The element that holds the statements about the model, made if it is missing."""
    model, annotation = document.model, document.part("annotation")
    if (found := _found_subject(model)) is not None:
        return found
    if not model.get("metaid"):
        metaid, taken = "meta_model", set(document.root.xpath("//@metaid"))
        while metaid in taken:
            metaid += "_"
        model.set("metaid", metaid)
    if (graph := annotation.find(f"{{{RDF}}}RDF")) is None:
        annotation.insert(0, graph := etree.Element(f"{{{RDF}}}RDF", nsmap={"rdf": RDF, "bqmodel": QUALIFIERS}))
    graph.insert(0, subject := rdf.Description({_ABOUT: f"#{model.get('metaid')}"}))
    return subject


def _card(person: Person) -> Any:
    """vCard 3, which COPASI reads. It needs both parts of a name, so any other name is written as vCard 4."""
    address = {_RESOURCE: ORCID + person.orcid}
    if person.given:
        name = card_3.N(_NESTED, card_3.Family(person.family), card_3.Given(person.given))
        details = card_3.EMAIL(person.email), card_3.ORG(_NESTED, card_3.Orgname(person.organisation))
        link = card_3.URL(address)
    else:
        name = card_4.fn(_NESTED, card_4.text(person.family))
        details = card_4.hasEmail(person.email), card_4("organization-name", person.organisation)
        link = card_4.hasURL(address)
    given = zip((*details, link), (person.email, person.organisation, person.orcid), strict=True)
    return rdf.li(_NESTED, name, *(element for element, value in given if value))


def _read_person(card: Any) -> Person:
    def text(*tags: str) -> str:
        found = next(card.iter(*(f"{{*}}{tag}" for tag in tags)), None)
        return "" if found is None else " ".join("".join(found.itertext()).split())

    links = (each.get(_RESOURCE, "") for each in card.iter("{*}*"))
    return Person(
        family=text("Family", "family-name") or text("fn"),
        given=text("Given", "given-name"),
        email=text("EMAIL", "hasEmail"),
        organisation=text("Orgname", "organization-name"),
        orcid=next((each.removeprefix(ORCID) for each in links if each.startswith(ORCID)), ""),
    )
