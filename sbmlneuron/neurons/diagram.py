"""A drawing of a network as a picture."""

from collections.abc import Collection
from typing import Any

from matplotlib.figure import Figure
from matplotlib.patches import FancyArrowPatch, FancyBboxPatch

from ..arithmetic import ids_in
from ..drawing import SPECIES_SIZE, Box, Drawing, Step
from ..roles import Roles
from ..style import INK, new_figure

_GREY = "#55616C"
_POINTS_PER_INCH = 105


def network_diagram(drawing: Drawing, roles: Roles) -> Figure:
    width, height = drawing.size
    figure = new_figure(width / _POINTS_PER_INCH, height / _POINTS_PER_INCH + 0.3)
    axes = figure.subplots()
    for depth, (name, box) in enumerate(drawing.compartments.items()):
        _draw_box(axes, box, "white" if depth else "#F4F6F8", "#7A8793", 14)
        axes.text(box.x + 12, box.y + 20, name, color=_GREY, fontsize=11, style="italic")
    colours: dict[str, Collection[str]] = {
        "#FBE3B3": roles.weights,
        "#CFE6F5": [roles.state or ""],
        "#E9D3EE": set(ids_in(roles.signal or "")),
    }
    for name, centre in drawing.nodes:
        colour = next((colour for colour, names in colours.items() if name in names), "#EDEDED")
        _draw_box(axes, Box.around(centre, SPECIES_SIZE), colour, INK, 6)
        axes.text(*centre, name, ha="center", va="center", fontsize=11)
    for step in drawing.steps:
        _draw_step(axes, step)
    axes.set_title(drawing.title, loc="left", fontsize=11, color=_GREY)
    axes.set(xlim=(-2, width + 2), ylim=(height + 2, -2), aspect="equal")
    axes.axis("off")
    return figure


def _draw_box(axes: Any, box: Box, fill: str, edge: str, rounding: float) -> None:
    style = f"round,pad=0,rounding_size={rounding}"
    axes.add_patch(FancyBboxPatch(box[:2], box.width, box.height, style, fc=fill, ec=edge, lw=0.8))


def _draw_step(axes: Any, step: Step) -> None:
    style: dict[str, Any] = {"color": _GREY, "lw": 1.1, "mutation_scale": 11, "shrinkA": 0, "shrinkB": 0}
    for link in step.links:
        head, line = "-|>" if link.role == "product" else "-", ":" if link.role == "modifier" else "-"
        axes.add_patch(FancyArrowPatch(step.centre, link.end, arrowstyle=head, ls=line, **style))
    marker, size = ("o", 5) if step.reaction.products else ("$\\varnothing$", 10)
    axes.plot(*step.centre, marker=marker, ms=size, color=INK)
    axes.text(*step.label_centre, step.reaction.rate, ha="center", va="center", fontsize=9, color=INK)
