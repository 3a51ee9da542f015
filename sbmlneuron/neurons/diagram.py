"""Draw one channel of the CN or the c-CN. Places are fixed here; what connects to what comes from the network."""

import re
from dataclasses import dataclass
from typing import Any

from matplotlib.figure import Figure
from matplotlib.patches import FancyArrowPatch, FancyBboxPatch

from ..network import Network, Reaction
from ..style import INK, new_figure

Point = tuple[float, float]


@dataclass(frozen=True)
class _Layout:
    species: dict[str, Point]
    steps: dict[str, Point]  # by forward rate constant
    box: tuple[float, float, float, float]  # around what each channel has for itself


_CN = _Layout(
    {"I1": (0.3, 5), "A1": (2.8, 5), "B": (10.6, 5), "AH1": (6.4, 3.9), "H1": (6.4, 2.1), "AE1": (3.8, 1.2),
     "first": (13, 3), "last": (10.6, 0)},
    {"k_IA": (1.5, 5), "k_AB": (6.4, 5), "k_AH": (4.8, 3.4), "k_HB": (8, 3.4), "k_AE": (2.2, 0), "k_EH": (6, 1),
     "k_H0": (7.9, 2.1), "k_plus": (10.6, 3), "k_B0": (12.2, 5)},
    (-0.5, -0.6, 9.6, 6.4),
)  # fmt: skip
_CCN = _Layout(
    {"I1": (0.3, 5), "A1": (2.8, 5), "B": (11.8, 5), "AH1": (7, 5), "H1": (7, 3.3), "Astar1": (0.6, 0.9),
     "EA1": (3.4, -0.2), "h0_1": (4.4, 2.5), "h_1": (4.4, 1.1), "first": (9.7, 1.8), "last": (9.7, -0.9)},
    {"k_IA": (1.5, 5), "k_AH": (5, 4.5), "k_HB": (9.7, 4.5), "k_AE": (3.3, 0.65), "k_AstarE": (1.6, -0.9),
     "k_AstarA": (1.5, 3), "k_Astarh": (2.4, 1.8), "k_leak": (5.6, 3.2), "k_h": (6.4, 1.7), "k_H0": (8.4, 2.9),
     "k_plus": (11.8, 0.5), "k_B0": (13, 5)},
    (-0.5, -1.6, 10.2, 7.4),
)  # fmt: skip


def network_diagram(network: Network, m: int) -> Figure:
    has_cells = len(network.compartments) > 1
    layout, hill = _CCN if has_cells else _CN, any(step.factor for step in network.reactions)
    first, last = ("", "E_1") if hill else (f"E{state}{'_1' * has_cells}" for state in (0, m))
    places = {{"first": first, "last": last}.get(name, name): point for name, point in layout.species.items()}
    places.pop("", None)

    figure = new_figure(10, 5.6 if has_cells else 5)
    axes = figure.subplots()
    _draw_spaces(axes, layout, len(network.roles.inputs), has_cells)
    boxes = {name: _draw_species(axes, name, point, name == last) for name, point in places.items()}
    steps = [
        step for step in network.reactions if not step.reverse and step.rate in layout.steps and step.rate != "k_plus"
    ]
    chain = [] if hill else [Reaction(("B", first), (last,), "k_plus", "binding")]
    for step in [*steps, *chain]:
        if {*step.reactants, *step.products} <= places.keys():
            label = f"k_plus, {m} times" if step in chain and m > 1 else step.rate
            _draw_step(axes, step, label, layout.steps[step.rate], places, boxes)
    if hill:
        axes.add_patch(
            FancyArrowPatch(
                places["B"],
                places[last],
                shrinkA=18,
                shrinkB=22,
                ls=":",
                color="#8E3B9C",
                mutation_scale=12,
                arrowstyle="->",
            )
        )
        axes.text(11.2, 1.8, "Hill function", color="#8E3B9C", fontsize=9)
    axes.set(xlim=(-1, 14), ylim=(layout.box[1] - 0.6, 6.7))
    axes.axis("off")
    return figure


def _draw_spaces(axes: Any, layout: _Layout, channels: int, has_cells: bool) -> None:
    x, y, width, height = layout.box
    axes.add_patch(FancyBboxPatch((-0.8, y - 0.4), 14.6, height + 1.1, "round,pad=0.1", fc="#F4F6F8", ec="#C5CCD3"))
    for depth in reversed(range(min(channels, 3))):
        corner = (x + 0.1 * depth, y - 0.1 * depth)
        axes.add_patch(
            FancyBboxPatch(
                corner,
                width,
                height,
                "round,pad=0.05,rounding_size=0.3",
                fc="white",
                ec="#7A8793",
                ls="-" if has_cells else "--",
            )
        )
    inner, outer = (
        (f"cell1, one of {channels} cells", "extracellular") if has_cells else (f"channel 1, one of {channels}", "cell")
    )
    axes.text(x + 0.2, y + height - 0.25, inner, color="#55616C", fontsize=10, style="italic")
    axes.text(13.7, y + height + 0.35, outer, color="#55616C", fontsize=10, style="italic", ha="right")


def _draw_species(axes: Any, name: str, point: Point, is_signal: bool) -> Any:
    colour = (
        "#E9D3EE" if is_signal else "#FBE3B3" if re.fullmatch(r"H\d", name) else "#CFE6F5" if name == "B" else "#EDEDED"
    )
    box = {"boxstyle": "round,pad=0.35", "fc": colour, "ec": INK, "lw": 0.8}
    return axes.text(*point, name, ha="center", va="center", fontsize=11, bbox=box, zorder=3).get_bbox_patch()


def _draw_step(
    axes: Any, step: Reaction, label: str, point: Point, places: dict[str, Point], boxes: dict[str, Any]
) -> None:
    style: dict[str, Any] = {"color": "#55616C", "lw": 1.1, "mutation_scale": 12, "zorder": 4}
    for name in step.reactants:
        line = ":" if name in step.products else "-"  # a catalyst
        axes.add_patch(
            FancyArrowPatch(places[name], point, arrowstyle="-", ls=line, patchA=boxes[name], shrinkB=0, **style)
        )
    for name in set(step.products) - set(step.reactants):
        axes.add_patch(FancyArrowPatch(point, places[name], arrowstyle="-|>", patchB=boxes[name], shrinkA=0, **style))
    axes.plot(
        *point, marker="o" if step.products else "$\\varnothing$", ms=5 if step.products else 10, color=INK, zorder=5
    )
    backing = {"fc": "white", "ec": "none", "pad": 0.5, "alpha": 0.8}
    axes.annotate(
        label, point, (0, 8), textcoords="offset points", ha="center", fontsize=8, color=INK, bbox=backing, zorder=6
    )
