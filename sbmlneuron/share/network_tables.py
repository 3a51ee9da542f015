"""A file's reactions, species and parameters as tables for the report, grouped by channel."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

from ..arithmetic import as_text
from ..roles import Roles
from ..sbml.document import Document
from ..sbml.listing import ListedReaction, list_parameters, list_reactions, meaning_of
from ..sbml.model import read_model

MOST_CHANNELS = 10
MOST_ROWS = 2000
Rows = list[list[str]]


def network_tables(sbml: str, roles: Roles, unit: str, structures: Mapping[str, str]) -> dict[str, Any]:
    """`structures` are those of DNA species, where the generator is at hand."""
    document = Document.parse(sbml)
    model = read_model(document.root, "the model")
    steps = list(list_reactions(document, model))
    channel_of = _channels(steps, roles)

    def initial(name: str) -> str:
        return f"{model.values[name] * model.size_of(name):g}" if name in model.values else "?"

    species = [
        [name, initial(name), meaning_of(document.by_id[name]), structures.get(name) or each.compartment]
        for name, each in model.species.items()
        if channel_of.get(name, 0) <= MOST_CHANNELS
    ]
    parameters = [
        [name, f"{each.value:g} {each.unit}".removesuffix(" 1"), each.meaning]
        for name, each in list_parameters(document, model).items()
    ]
    return {
        "reactions": {group: _cut(rows) for group, rows in _reaction_tables(steps, channel_of).items()},
        "rules": _cut(
            [
                ["Variable", "Rule"],
                *([name, f"= {as_text(rule)}"] for name, rule in model.assignment_rules.items()),
                *([name, f"changes at {as_text(rule)}"] for name, rule in model.rate_rules.items()),
            ]
        ),
        "species": _cut(
            [["Species", f"Initial ({unit})", "Meaning", "Structure" if structures else "Compartment"], *species]
        ),
        "parameters": _cut([["Parameter", "Value", "Meaning"], *parameters]),
    }


def _cut(rows: Rows) -> Rows:
    more = [f"… and {len(rows) - 1 - MOST_ROWS:,} more in the model file", *[""] * (len(rows[0]) - 1)]
    return rows if len(rows) <= MOST_ROWS + 1 else [*rows[: MOST_ROWS + 1], more]


def _species_in(step: ListedReaction) -> set[str]:
    return {term.split()[-1] for term in (*step.reactants, *step.products)}


def _channels(steps: Sequence[ListedReaction], roles: Roles) -> dict[str, int]:
    """A species belongs to the channel whose input or weight is fewest reactions away. 0 is a tie: it is shared."""
    neighbours: dict[str, set[str]] = defaultdict(set)
    for names in map(_species_in, steps):
        for name in names:
            neighbours[name] |= names
    found = {name: n for n, pair in enumerate(zip(roles.inputs, roles.weights, strict=True), 1) for name in pair}
    front = dict(found)
    while front:
        claims: dict[str, set[int]] = defaultdict(set)
        for name, channel in front.items():
            for other in neighbours[name] - found.keys():
                claims[other].add(channel)
        front = {name: min(channels) for name, channels in claims.items() if len(channels) == 1}
        found |= dict.fromkeys(claims, 0) | front
    return found


def _reaction_tables(steps: Sequence[ListedReaction], channel_of: Mapping[str, int]) -> dict[str, Rows]:
    """With a reaction and its reverse on one row."""
    rows: dict[int, Rows] = defaultdict(list)
    unanswered: dict[tuple[frozenset[str], frozenset[str]], list[str]] = {}
    for step in steps:
        channels = {channel_of.get(name, 0) for name in _species_in(step)} - {0}
        left, right = frozenset(step.reactants), frozenset(step.products)
        if max(channels, default=0) > MOST_CHANNELS:
            continue
        if row := unanswered.pop((right, left), None):
            row[0], row[2] = row[0].replace("→", "⇌"), as_text(step.law)
            continue
        sides = (" + ".join(side) or "∅" for side in (step.reactants, step.products))
        unanswered[left, right] = row = [(" ⇌ " if step.reversible else " → ").join(sides), as_text(step.law), ""]
        rows[channels.pop() if len(channels) == 1 else 0].append(row)
    return {
        f"channel {channel}" if channel else "shared by the channels": [["Reaction", "Rate", "Reverse"], *rows[channel]]
        for channel in sorted(rows, key=lambda channel: channel or MOST_CHANNELS + 1)
    }
