"""The people that a description names."""

import re
from dataclasses import dataclass, replace

from .description import Description


@dataclass(frozen=True, kw_only=True)
class Person:
    family: str  # or the whole name, if it cannot be split
    given: str = ""
    email: str = ""
    organisation: str = ""
    orcid: str = ""

    @property
    def name(self) -> str:
        return f"{self.given} {self.family}".strip()


def authors_of(description: Description) -> list[Person]:
    """The e-mail address, organisation and ORCID are those of the first."""
    people = [_person(name) for part in description.author.split(";") for name in _names(" ".join(part.split()))]
    details = {name: getattr(description, name) for name in ("email", "organisation", "orcid")}
    return [replace(people[0], **details), *people[1:]] if people else []


def _names(text: str) -> list[str]:
    """'Research and Development' is not two people."""
    parts = text.split(" and ")
    return parts if all(" " in each for each in parts) else [text] if text else []


def _person(name: str) -> Person:
    """From 'Given Family' or 'Family, Given'. Anything else stays whole, as a wrong split would invent somebody."""
    if not re.fullmatch(r"[^\d_<>&()@/:\"]+", name) or re.search(r"\b(and|et al|for|of|the)\b", name, re.IGNORECASE):
        return Person(family=name)
    if "," in name:
        family, given = (each.strip() for each in name.split(",", 1))
        is_list = "," in given or (" " in given and " " in family and family[0].isupper())
        return Person(family=family, given=given) if family and given and not is_list else Person(family=name)
    words = name.split()
    start = next((index for index, word in enumerate(words) if index and word[0].islower()), len(words) - 1)  # van, de
    return Person(family=" ".join(words[start:]), given=" ".join(words[:start]))
