"""A diagram of a network as plain geometry, which goes into the file as a Layout and into the report as a picture."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from .arithmetic import ids_in
from .network import Reaction

Point = tuple[float, float]  # in points, with y downwards
SPECIES_SIZE = (58.0, 26.0)
_GAP = 3  # between a line and its species


class Box(NamedTuple):
    x: float
    y: float
    width: float
    height: float

    @classmethod
    def around(cls, centre: Point, size: tuple[float, float]) -> "Box":
        return cls(centre[0] - size[0] / 2, centre[1] - size[1] / 2, *size)


class Node(NamedTuple):
    """A species may be drawn in several places."""

    species: str
    centre: Point


class Link(NamedTuple):
    """Its line runs from the reaction to `end`."""

    node: Node
    role: Literal["substrate", "product", "modifier"]
    end: Point


class Step(NamedTuple):
    reaction: Reaction
    centre: Point
    links: Sequence[Link]

    @property
    def label_centre(self) -> Point:
        """Above the step, unless a line leaves that way."""
        x, y = self.centre
        taken = [math.atan2(end[1] - y, end[0] - x) for *_, end in self.links]

        def is_free(offset: Point) -> bool:
            return all(math.cos(angle - math.atan2(offset[1], offset[0])) < 0.65 for angle in taken)

        aside = 10 + 4 * len(self.reaction.rate)
        across, down = next(filter(is_free, [(0, -18), (0, 19), (aside, 0), (-aside, 0)]), (0, -18))
        return x + across, y + down


@dataclass(frozen=True)
class Drawing:
    title: str
    size: tuple[float, float]
    compartments: Mapping[str, Box]  # outer ones first
    steps: Sequence[Step]

    @property
    def nodes(self) -> list[Node]:
        return list(dict.fromkeys(link.node for step in self.steps for link in step.links))


def joined(reaction: Reaction, centre: Point, places: Mapping[str, Point]) -> Step:
    def links() -> Iterator[Link]:
        for name in dict.fromkeys((*reaction.reactants, *reaction.products, *ids_in(reaction.factor))):
            if name in places:
                is_used, is_made = name in reaction.reactants, name in reaction.products
                role: Literal["substrate", "product", "modifier"]
                role = "modifier" if is_used == is_made else "substrate" if is_used else "product"
                yield Link(Node(name, places[name]), role, _edge(places[name], centre))

    return Step(reaction, centre, list(links()))


def _edge(centre: Point, towards: Point) -> Point:
    across, down = towards[0] - centre[0], towards[1] - centre[1]
    reaches = zip(SPECIES_SIZE, (across, down), strict=True)
    share = min((size / 2 + _GAP) / abs(distance) if distance else math.inf for size, distance in reaches)
    return round(centre[0] + share * across, 1), round(centre[1] + share * down, 1)
