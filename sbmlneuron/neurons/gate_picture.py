"""Draw the d-CN's strands and gates for one channel, from the structures in its network."""

from typing import Any

from matplotlib.figure import Figure

from ..dsd.design import molecules_of
from ..dsd.molecules import Bound, Gate, Molecule, bare, is_toehold
from ..network import Network
from ..style import INK, new_figure
from .dcn import GATE_FAMILIES, rate_family

_COLOURS = {
    "ta": "#009E73",
    "th": "#E69F00",
    "tb": "#56B4E9",
    "te": "#CC79A7",
    "tfsi": INK,
    "tisi": "#D55E00",
    "tism": "#0072B2",
    "tiwa": "#B8A800",
}
_OVERALL = {"SI": "Fsi + A → A + B", "SM": "A + H → H + B", "WA": "A + L → L + H"}
_WIDTH = 34.0


def _length(domain: str) -> float:
    return 1.25 if is_toehold(domain) else 1.9


def _segment(axes: Any, domain: str, x: float, y: float, label_at: float, run: float = 0, rise: float = 0) -> None:
    """One domain from (x, y), to the right unless `run` is given. `label_at` is the side and distance of its name."""
    colour, run = _COLOURS[rate_family(domain)] if is_toehold(domain) else "#9A9A9A", run or _length(domain)
    axes.plot([x, x + run], [y, y + rise], color=colour, lw=3.2, solid_capstyle="butt")
    if label_at:
        name, place = bare(domain) + "*" * (label_at < 0), (x + run, y + rise) if rise else (x + run / 2, y)
        axes.text(place[0], place[1] + label_at, name, ha="center", va="center", fontsize=8, color=INK)


def _draw(axes: Any, name: str, molecule: Molecule, x: float, y: float) -> float:
    """Returns the width used."""
    is_gate = isinstance(molecule, Gate)
    gate = molecule if isinstance(molecule, Gate) else Gate(molecule, (Bound(0, len(molecule), 0, molecule),))
    edges = [x]
    for site, domain in enumerate(gate.sites):
        if is_gate:
            _segment(axes, domain, edges[-1], y - 0.3, 0 if gate.holder(site) else -0.42)
        edges.append(edges[-1] + _length(domain))
    for each in gate.bound:
        for site, domain in enumerate(each.strand, each.offset):
            if site < each.start:  # an overhang leans away from the duplex
                _segment(axes, domain, edges[each.start], y, 0.25, run=-0.35, rise=1.2)
            elif site >= each.stop:
                _segment(axes, domain, edges[each.stop], y, 0.25, run=0.35, rise=1.2)
            else:
                _segment(axes, domain, edges[site], y, 0.4)
        if each.start and each.start == each.offset:
            axes.plot(
                [edges[each.start]] * 2, [y - 0.13, y + 0.13], color="white", lw=4, solid_capstyle="butt"
            )  # the nick
    axes.text(x, y - 1.3 + 0.6 * (not is_gate), name, fontsize=9, fontweight="bold", va="center")
    return max(edges[-1] - x, 0.33 * len(name))


def gate_picture(network: Network) -> Figure:
    molecules = {species.id: molecule for species, molecule in molecules_of(network).items()}
    supplied = {species.id for species in network.species if species.supplied}

    def helpers(gate: str) -> list[str]:
        steps = (
            step for step in network.reactions if step.reactants[0].startswith(f"{gate}_") and len(step.reactants) == 2
        )
        return [step.reactants[1] for step in steps if step.reactants[1] in supplied and "_" in step.reactants[1]]

    rows = [("Signals", ["A1", "H1", "B", "L", "Fsi1"])]
    for code, family in GATE_FAMILIES.items():
        gates = [f"Join_{code}1", f"Fork_{code}1"]
        rows.append(
            (
                f"{family.capitalize()}: {_OVERALL[code]}",
                [*gates, *dict.fromkeys(helpers(gates[0]) + helpers(gates[1]))],
            )
        )
    rows.append(("Activation: m B open the polymer, which releases L", ["Polymer"]))
    rows.append(("The first steps of the polymer use", ["E0", "nE0", "nB"]))
    if "Collector_B" in molecules:
        rows.append(("Garbage collectors", ["Collector_B", "Collector_H1"]))

    figure = new_figure(10.5, 1.3 * len(rows))
    axes = figure.subplots()
    widest = _WIDTH
    for row, (title, names) in enumerate(rows):
        x, y = 0.0, -4.2 * row
        axes.text(0, y + 1.6, title, fontsize=11, fontweight="bold", color="#0072B2")
        for name in names:
            x += _draw(axes, name, molecules[name], x, y) + 1.4
        widest = max(widest, x)
    figure.set_figwidth(10.5 * min(widest / _WIDTH, 4))
    axes.set(xlim=(-0.2, widest + 1), ylim=(-4.2 * len(rows) + 2.4, 2.4))
    axes.axis("off")
    return figure
