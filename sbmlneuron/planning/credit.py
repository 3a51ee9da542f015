"""Check what a file is to say of its title, its author and its licence."""

import re
from dataclasses import replace

from ..errors import InputError
from ..experiment import Experiment
from ..sbml.description import Description
from ..sbml.people import authors_of

_OF_THE_AUTHOR = ("email", "organisation", "orcid")


def checked_text(what: str, text: object) -> str:
    if not isinstance(text, str):
        raise InputError(f"The {what} must be text, not {text!r}.")
    if found := re.search("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]", text):
        raise InputError(f"The {what} holds the character U+{ord(found[0]):04X}, which XML cannot store.")
    return text


def with_credit(description: Description, asked: Experiment) -> Description:
    """What is not asked for stays as the file has it, but a new author does not inherit the last one's details."""
    title, author = checked_text("title", asked.title), checked_text("author", asked.author)
    if author and author != description.author:
        description = replace(description, author=author, email="", organisation="", orcid="")
    texts = {name: checked_text(name, getattr(asked, name)).strip() for name in (*_OF_THE_AUTHOR, "licence")}
    if not authors_of(description) and (stray := [name for name in _OF_THE_AUTHOR if texts[name]]):
        raise InputError(f"--{stray[0]} is that of the author, and none is given. Add --author.")
    return replace(
        description,
        title=title or description.title,
        email=_email(texts["email"]) if texts["email"] else description.email,
        organisation=texts["organisation"] or description.organisation,
        orcid=_orcid(texts["orcid"]) if texts["orcid"] else description.orcid,
        licence=_licence(texts["licence"]) if texts["licence"] else description.licence,
    )


def _email(text: str) -> str:
    if not re.fullmatch(r"[^\s@<>,;\"]+@[^\s@<>,;\"]+\.[^\s@<>,;\"]+", text):
        raise InputError(f"'{text}' is not an e-mail address, such as name@example.org.")
    return text


def _orcid(text: str) -> str:
    """Its last character checks the others (ISO 7064, MOD 11-2)."""
    digits = re.sub(r"^(HTTPS?://)?(WWW\.)?ORCID\.ORG/|[- ]|/$", "", text.upper())
    if not re.fullmatch(r"[0-9]{15}[0-9X]", digits):
        raise InputError(f"'{text}' is not an ORCID iD, which has four groups of four digits: 0000-0002-1825-0097.")
    total = sum(int(digit) * 2 ** (15 - place) for place, digit in enumerate(digits[:15]))
    if digits[15] != "0123456789X"[(12 - total) % 11]:
        raise InputError(f"The ORCID iD {text} has a typing mistake: its last digit does not fit the others.")
    return "-".join(digits[start : start + 4] for start in range(0, 16, 4))


def _licence(text: str) -> str:
    from packaging.licenses import InvalidLicenseExpression, canonicalize_license_expression

    if re.fullmatch(r"https?://[\w\-.~:/?#@!$&'()*+,;=%]+", text, re.ASCII):
        return text
    try:
        name = str(canonicalize_license_expression("CC0-1.0" if text.upper() == "CC0" else "-".join(text.split())))
    except InvalidLicenseExpression:
        name = ""
    if not re.fullmatch(r"(?!LicenseRef)[\w.+-]+", name):
        raise InputError(
            f"'{text}' is not a licence that SPDX lists. Give an id such as CC0-1.0, CC-BY-4.0 or MIT, "
            "or the web address of its text."
        )
    return name
