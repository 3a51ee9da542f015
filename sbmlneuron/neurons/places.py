"""Where the parts of the CN and the c-CN are drawn. What connects to what comes from the network.

Each channel is a panel with its own copy of what all share, so that no line crosses another channel.
"""

import math
from collections.abc import Mapping
from typing import NamedTuple

from ..drawing import Box, Drawing, Point, Step, joined
from ..network import Network

MOST_CHANNELS = 8  # of more, only the first is drawn
_MARGIN, _WIDTH, _ROW = 40, 860, 140
_STEPS_IN_A_ROW, _STRIDE = 5, 120


class _Panel(NamedTuple):
    species: Mapping[str, Point]
    steps: Mapping[str, Point]  # by forward rate constant


_CN = _Panel(
    {"I{n}": (60, 40), "A{n}": (200, 40), "B": (660, 40), "AH{n}": (460, 105), "H{n}": (460, 170), "AE{n}": (280, 170),
     "E{m}": (280, 235)},
    {"k_IA": (130, 40), "k_AB": (460, 40), "k_AH": (340, 105), "k_HB": (570, 105), "k_AE": (190, 170),
     "k_EH": (370, 170), "k_H0": (570, 170)},
)  # fmt: skip
_CCN = _Panel(
    {"I{n}": (130, 55), "A{n}": (280, 55), "B": (790, 55), "AH{n}": (600, 55), "H{n}": (600, 125), "EA{n}": (230, 180),
     "Astar{n}": (330, 250), "h0_{n}": (420, 170), "h_{n}": (500, 250), "E{m}_{n}": (130, 180), "E_{n}": (130, 180)},
    {"k_IA": (205, 55), "k_AH": (480, 55), "k_HB": (725, 55), "k_AE": (180, 120), "k_AstarE": (180, 250),
     "k_AstarA": (305, 135), "k_Astarh": (420, 250), "k_leak": (505, 135), "k_h": (600, 205), "k_H0": (680, 160)},
)  # fmt: skip
_HEIGHT = 280
_CELL_EDGES = (50, 725)  # k_HB, the transport, sits on the membrane


def drawing_of(network: Network, m: int, most_channels: int = MOST_CHANNELS) -> Drawing:
    channels, has_cells = len(network.roles.inputs), len(network.compartments) > 1
    shown = channels if channels <= most_channels else 1
    has_chain = any(step.rate == "k_plus" for step in network.reactions)
    chain_height = _ROW * math.ceil(m / _STEPS_IN_A_ROW) * has_chain
    height = _HEIGHT + (chain_height + 55) * has_cells
    columns = 1 if shown < 3 else 2
    left = 0 if has_chain else 40  # for B beside the cell
    corners = [(left + (_WIDTH + left) * (n % columns), _MARGIN + height * (n // columns)) for n in range(shown + 1)]

    steps, cells = [], {}
    for n, (x, y) in enumerate(corners[:shown], 1):
        steps += _channel(network, _CCN if has_cells else _CN, (x, y), n, m)
        if has_cells:
            steps += _chain(network, (x + 88, y + _HEIGHT + 40), m, f"_{n}")
            inside = _HEIGHT + max(0, chain_height - 58)
            cells[f"cell{n}"] = Box(x + _CELL_EDGES[0], y, _CELL_EDGES[1] - _CELL_EDGES[0], inside)
    if not has_cells:
        steps += _chain(network, (corners[shown][0] + 60, corners[shown][1] + 40), m, "")
    if state := next((link.node for step in steps for link in step.links if link.node.species == "B"), None):
        leak = (state.centre[0], state.centre[1] + 80) if has_cells else (state.centre[0] + 90, state.centre[1])
        steps += _placed(network, {"B": state.centre}, {"k_B0": leak})

    bottom = max((link.node.centre[1] for step in steps for link in step.links), default=0) + _MARGIN + 10
    size = ((_WIDTH + left) * columns - 60 * (not has_cells), bottom)
    which = f"channel 1 of {channels}" if shown < channels else "every channel"
    return Drawing(
        f"Forward reactions, {which}", size, {next(iter(network.compartments)): Box(0, 0, *size), **cells}, steps
    )


def _placed(network: Network, species: Mapping[str, Point], steps: Mapping[str, Point]) -> list[Step]:
    # B scales a Hill step from outside the cell, on the near side.
    return [
        joined(each, at, {**species, "B": (at[0] - 175, at[1])} if each.factor else species)
        for each in network.reactions
        if (at := steps.get(each.rate)) and not each.reverse and {*each.reactants, *each.products} <= species.keys()
    ]


def _channel(network: Network, panel: _Panel, corner: Point, n: int, m: int) -> list[Step]:
    def moved(places: Mapping[str, Point]) -> dict[str, Point]:
        return {name.format(n=n, m=m): (corner[0] + x, corner[1] + y) for name, (x, y) in places.items()}

    return _placed(network, moved(panel.species), moved(panel.steps))


def _chain(network: Network, start: Point, m: int, suffix: str) -> list[Step]:
    """The receptor's states, in rows, each with its own B."""
    steps = []
    for state in range(m):
        row, column = divmod(state, _STEPS_IN_A_ROW)
        x, y = start[0] + _STRIDE * column, start[1] + _ROW * row
        middle = start[0] + _STRIDE * min(_STEPS_IN_A_ROW, m - row * _STEPS_IN_A_ROW) / 2
        is_enclosed = suffix and row < (m - 1) // _STEPS_IN_A_ROW  # below it there is more of the cell
        state_at = (start[0] + 700, y + 80) if is_enclosed else (middle, y + 95)
        species = {f"E{state}{suffix}": (x, y), f"E{state + 1}{suffix}": (x + _STRIDE, y), "B": state_at}
        steps += _placed(network, species, {"k_plus": (x + _STRIDE / 2, y + 22)})
    return steps
