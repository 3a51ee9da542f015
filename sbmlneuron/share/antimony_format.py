"""Antimony, written by its own library."""

import re

from ..planning.plan import Plan
from ..sbml.convert import to_antimony
from ..sbml.layout import remove_layouts


def antimony_text(plan: Plan) -> str:
    description, document = plan.description, plan.document()
    remove_layouts(document.root)
    # The library does not escape what ends a name or a note. The packed record keeps the user's exact words.
    for element in document.root.iter("{*}*"):
        if name := element.get("name"):
            element.set("name", " ".join(_harmless(name).split()))
    for notes in document.root.iter("{*}notes"):
        for element in notes.iter("{*}*"):
            element.text, element.tail = (text and _harmless(text) for text in (element.text, element.tail))
    lines = (description.title, description.author and f"Author: {description.author}")
    return "".join(f"// {' '.join(line.split())}\n" for line in lines if line) + to_antimony(document.text())


def _harmless(text: str) -> str:
    return re.sub(r'["`]', "'", text).replace("\\", "/")
