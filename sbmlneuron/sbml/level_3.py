"""The one form in which we change a model: flat SBML Level 3."""

from .document import Document
from .model import parse_sbml
from .source import Source
from .xml_text import to_text


def as_level_3(source: Source) -> str:
    root = parse_sbml(source)
    if root.get("level") == "3":
        return to_text(root)
    from .validate import to_flat_level_3

    return to_flat_level_3(to_text(root), source.name)


def open_document(source: Source) -> Document:
    return Document.parse(as_level_3(source), source.name)
