"""Between bytes, text and XML elements, without expanding or fetching anything."""

import re
from typing import Any

from lxml import etree

from ..errors import InputError
from ..files import decode
from ..pasting import fence_hint


def decode_xml(data: bytes, name: str) -> str:
    declared = re.match(rb"<\?xml[^>]*encoding=[\"']([\w.-]+)", data[:200])
    if declared and not declared[1].lower().startswith(b"utf"):
        try:
            data = data.decode(declared[1].decode()).encode()
        except (LookupError, ValueError):
            raise InputError(f"{name} cannot be read as the {declared[1].decode()} that it declares.") from None
    return decode(data, name, keeps_words=True)


def parse_xml(text: str, name: str, kind: str = "SBML") -> Any:
    declaration = re.match(r"\s*<\?xml[^>]*\?>", text)
    body = text[declaration.end() :] if declaration else text
    if re.match(r"(?:\s|<\?.*?\?>|<!--.*?-->)*+<!DOCTYPE", body, flags=re.DOTALL):
        raise InputError(f"{name} has a DOCTYPE, which can declare entities. {kind} needs none: remove it.")
    parser = etree.XMLParser(resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True)
    try:
        return etree.fromstring(body.encode(errors="replace"), parser)
    except etree.XMLSyntaxError as error:
        raise InputError(
            f"{name} is not {kind}: its XML is broken or cut short ({error.msg}).{fence_hint(text)}"
        ) from None


def to_text(root: Any) -> str:
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{etree.tostring(root, encoding="unicode")}\n'


def to_number(text: str) -> float:
    """Python reads more spellings than libsbml, which would take 0 for the others and go on."""
    if text.isascii() and "_" not in text:
        try:
            return float(text)
        except ValueError:
            pass
    raise ValueError(f"{text!a} is not a number as XML writes them, such as 1500.25 or 2.5e-3.")
