"""Draw the Layout of an SBML file from its own coordinates, as libsbml reads them: draw_layout.py MODEL.xml OUT.png"""

import sys
from pathlib import Path
from typing import Any

import libsbml
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle


def corner_and_size(glyph: Any) -> tuple[tuple[float, float], float, float]:
    box = glyph.getBoundingBox()
    return (box.getX(), box.getY()), box.getWidth(), box.getHeight()


def _drawn(layout: Any) -> Figure:
    width, height = layout.getDimensions().getWidth(), layout.getDimensions().getHeight()
    figure = Figure(figsize=(width / 100, height / 100))
    axes = figure.add_axes((0, 0, 1, 1), xlim=(-5, width + 5), ylim=(height + 5, -5))
    axes.axis("off")
    for glyphs, colour in (
        (layout.getListOfCompartmentGlyphs(), "#0000000C"),
        (layout.getListOfSpeciesGlyphs(), "#CFE6F5"),
        (layout.getListOfReactionGlyphs(), "black"),
    ):
        for glyph in glyphs:
            axes.add_patch(Rectangle(*corner_and_size(glyph), fc=colour, ec="grey"))
    for link in (each for step in layout.getListOfReactionGlyphs() for each in step.getListOfSpeciesReferenceGlyphs()):
        style = {"arrowstyle": "->" if link.getRoleString() == "product" else "-", "shrinkA": 0, "shrinkB": 0}
        for segment in link.getCurve().getListOfCurveSegments():
            start, end = ((point.getXOffset(), point.getYOffset()) for point in (segment.getStart(), segment.getEnd()))
            axes.annotate("", end, start, arrowprops=style | {"ls": ":" if link.getRoleString() == "modifier" else "-"})
    for text in layout.getListOfTextGlyphs():
        (x, y), across, down = corner_and_size(text)
        axes.text(x + across / 2, y + down / 2, text.getText() or text.getOriginOfTextId(), ha="center", va="center")
    return figure


def draw_layout(sbml: str) -> Figure:
    document = libsbml.readSBMLFromString(sbml)
    layouts = document.getModel() and document.getModel().getPlugin("layout")
    if not layouts or not layouts.getNumLayouts():
        raise SystemExit("This is not SBML with a Layout.")
    return _drawn(layouts.getLayout(0))


if __name__ == "__main__":
    draw_layout(Path(sys.argv[1]).read_text(encoding="utf-8")).savefig(sys.argv[2], dpi=100)
