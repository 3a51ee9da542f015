"""The diagram inside a file, as SBML's Layout package has it."""

from collections.abc import Mapping
from typing import Any

from lxml import etree

from ..drawing import SPECIES_SIZE, Box, Drawing, Node, Point, Step
from ..network import Reaction
from .document import Document, attribute
from .mathml import local_name

LAYOUT = "http://www.sbml.org/sbml/level3/version1/layout/version1"
_XSI = "http://www.w3.org/2001/XMLSchema-instance"
_STEP_SIZE, _LABEL_SIZE = (8.0, 8.0), (60.0, 14.0)
_NAMES_ITS_KIND = ("compartment", "species", "reaction", "speciesGlyph")
_NAMES_ANYTHING = ("originOfText", "reference", "graphicalObject", "glyph")


def add_layout(document: Document, drawing: Drawing, reaction_ids: Mapping[Reaction, str]) -> None:
    """The document must have been made with this package."""
    layouts = etree.SubElement(document.model, f"{{{LAYOUT}}}listOfLayouts", nsmap={"xsi": _XSI})
    layout = _child(layouts, "layout", id="layout_1", name=drawing.title)
    _child(layout, "dimensions", width=drawing.size[0], height=drawing.size[1])
    rooms, species, reactions, texts = (
        _child(layout, f"listOf{kind}Glyphs") for kind in ("Compartment", "Species", "Reaction", "Text")
    )

    def label(glyph: str, box: Box, **text: str) -> None:
        _glyph(texts, "textGlyph", f"{glyph}_label", box, graphicalObject=glyph, **text)

    for order, (name, box) in enumerate(drawing.compartments.items()):
        _glyph(rooms, "compartmentGlyph", glyph := f"glyph_{name}", box, compartment=name, order=order)
        label(glyph, Box(box.x + 10, box.y + 6, 9.0 * len(name), 18.0), originOfText=name)
    glyphs = {node: f"glyph_{node.species}_at_{number}" for number, node in enumerate(drawing.nodes, 1)}
    for node, glyph in glyphs.items():
        _glyph(species, "speciesGlyph", glyph, box := Box.around(node.centre, SPECIES_SIZE), species=node.species)
        label(glyph, box, originOfText=node.species)
    for step in drawing.steps:
        name = reaction_ids[step.reaction]
        _add_step(reactions, f"glyph_{name}", name, step, glyphs)
        label(f"glyph_{name}", Box.around(step.label_centre, _LABEL_SIZE), originOfText=step.reaction.rate)


def _add_step(parent: Any, glyph: str, reaction: str, step: Step, glyphs: Mapping[Node, str]) -> None:
    element = _glyph(parent, "reactionGlyph", glyph, Box.around(step.centre, _STEP_SIZE), reaction=reaction)
    links = _child(element, "listOfSpeciesReferenceGlyphs")
    for number, (node, role, end) in enumerate(step.links, 1):
        link = _child(links, "speciesReferenceGlyph", id=f"{glyph}_{number}", speciesGlyph=glyphs[node], role=role)
        segment = _child(_child(_child(link, "curve"), "listOfCurveSegments"), "curveSegment")
        segment.set(f"{{{_XSI}}}type", "LineSegment")
        # Tools put a line's head at its end: on the product, and on the reaction for a modifier.
        first, last = (end, step.centre) if role == "modifier" else (step.centre, end)
        _point(segment, "start", first)
        _point(segment, "end", last)


def _glyph(parent: Any, tag: str, name: str, box: Box, **attributes: object) -> Any:
    element = _child(parent, tag, id=name, **attributes)
    bounds = _child(element, "boundingBox")
    _point(bounds, "position", (box.x, box.y))
    _child(bounds, "dimensions", width=box.width, height=box.height)
    return element


def _point(parent: Any, tag: str, point: Point) -> None:
    _child(parent, tag, x=point[0], y=point[1])


def _child(parent: Any, tag: str, **attributes: object) -> Any:
    named = {f"{{{LAYOUT}}}{name}": attribute(value) for name, value in attributes.items()}
    return etree.SubElement(parent, f"{{{LAYOUT}}}{tag}", named)


def remove_layouts(root: Any) -> None:
    """For those who would only spend time on them."""
    if (layouts := root.find(f"{{*}}model/{{{LAYOUT}}}listOfLayouts")) is not None:
        layouts.clear()
        layouts.getparent().remove(layouts)


def remove_stray_glyphs(document: Document) -> None:
    """Anyone's diagram may show what we have taken out, such as the old input. The file would then be invalid."""
    glyphs = document.model.xpath("layout:listOfLayouts/*//*[@layout:id]", namespaces={"layout": LAYOUT})
    if not glyphs:
        return
    kinds = {name: local_name(each) for name, each in document.by_id.items()}
    kinds |= {each.get(f"{{{LAYOUT}}}id"): local_name(each) for each in glyphs}

    def is_stray(glyph: Any) -> bool:
        named = {key: name for key in (*_NAMES_ITS_KIND, *_NAMES_ANYTHING) if (name := glyph.get(f"{{{LAYOUT}}}{key}"))}
        return any(
            name not in kinds if key in _NAMES_ANYTHING else kinds.get(name) != key for key, name in named.items()
        )

    while strays := list(filter(is_stray, glyphs)):  # the links and labels of each go next
        for glyph in strays:
            for each in glyph.iter("{*}*"):
                kinds.pop(each.get(f"{{{LAYOUT}}}id"), None)
                each.attrib.clear()
            (parent := glyph.getparent()).remove(glyph)
            if not len(parent) and local_name(parent).startswith("listOf"):
                parent.getparent().remove(parent)
