"""Input without events: write Poisson trains as reactions, and take them out again.

A bolus is a stoichiometry there, so such a file has no parameter for its size, which an edit would change in vain.
The parameter comes back while we work on the file.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

from ..errors import InputError, warn
from ..network import Species
from ..stimuli.trains import steps_of
from . import sbo
from .description import Description
from .document import Document, attribute
from .write import add_species


def add_trains(document: Document, description: Description) -> Description:
    """Returns the description with the ids that were given out."""
    writer = _TrainWriter(document, description)
    writer.write()
    document.remove_unused([description.bolus])
    return replace(description, input_reactions=tuple(writer.reactions), input_counters=writer.counters)


class _TrainWriter:
    def __init__(self, document: Document, description: Description) -> None:
        self.document, self.inputs, self.phase = document, description.roles.inputs, description.phases[0]
        self.bolus = float(document.by_id[description.bolus].get("value"))
        self.has_units = description.counted and document.model.get("timeUnits") == "second"
        self.reactions: list[str] = []
        self.counters = {
            name: self._species(f"delivered_{channel}", channel, f"Counts the boli on channel {channel}")
            for channel, name in enumerate(self.inputs, 1)
        }

    def write(self) -> None:
        phase = self.phase
        links = list(pairwise(phase.correlated)) if phase.is_correlated else []
        self.chains = {leader: self._chain(leader, follower) for leader, follower in links}
        leader_of = {follower: leader for leader, follower in links}
        for channel, frequency in enumerate(phase.frequencies, 1):
            name, meaning = f"frequency_{channel}", f"Boli per second on channel {channel}"
            if leader := leader_of.get(channel):
                # Not the total less those that follow, which an edit to the leader could make negative.
                name, meaning = f"extra_{name}", f"{meaning}, besides those that follow channel {leader}"
                frequency = max(0.0, frequency - phase.pairing * phase.frequencies[leader - 1])
            rate = self._parameter(name, frequency, "molecules/s", meaning)
            self._react(f"bolus_on_{channel}", None, rate, self._bolus_on(channel))
        if links:
            self._write_delays(links)

    def _write_delays(self, links: Sequence[tuple[int, int]]) -> None:
        steps, pairing = steps_of(self.phase), self.phase.pairing
        rate = steps / self.phase.delay
        meaning = f"Each step of a delay, whose mean is {steps} over this"
        onward = paired = self._parameter("k_delay", rate, "1/s", meaning) if steps > 1 or pairing == 1 else ""
        unpaired = ""
        if pairing < 1:
            paired = self._parameter("k_paired", rate * pairing, "1/s", "A delay ends in a bolus")
            unpaired = self._parameter("k_unpaired", rate * (1 - pairing), "1/s", "A delay ends without a bolus")
        for leader, follower in links:
            chain = self.chains[leader]
            for earlier, later in pairwise(chain):
                self._react(f"{earlier}_ends", earlier, onward, {later: 1})
            self._react(f"bolus_on_{follower}_after_{leader}", chain[-1], paired, self._bolus_on(follower))
            if unpaired:
                self._react(f"no_bolus_on_{follower}_after_{leader}", chain[-1], unpaired, {})

    def _chain(self, leader: int, follower: int) -> list[str]:
        meaning = f"A bolus on channel {leader}, at step {{}} of its delay to channel {follower}".format
        steps = range(1, steps_of(self.phase) + 1)
        return [self._species(f"wait_{follower}_{step}", follower, meaning(step)) for step in steps]

    def _bolus_on(self, channel: int) -> dict[str, float]:
        name = self.inputs[channel - 1]
        return {name: self.bolus, self.counters[name]: 1, **dict.fromkeys(self.chains.get(channel, [])[:1], 1)}

    def _species(self, name: str, channel: int, meaning: str) -> str:
        name, room = self.document.fresh(name), self.document.by_id[self.inputs[channel - 1]].get("compartment")
        add_species(self.document, Species(name, meaning, room), True)
        return name

    def _parameter(self, name: str, value: float, unit: str, meaning: str) -> str:
        name, unit_id = self.document.fresh(name), self.document.unit(unit) if self.has_units else None
        self.document.add_parameter(name, float(value), unit_id, meaning, sbo.FORWARD_CONSTANT)
        return name

    def _react(self, name: str, reactant: str | None, rate: str, products: dict[str, float]) -> None:
        name, law = self.document.fresh(name), ("times", rate, reactant) if reactant else rate
        terms = sbo.REACTIONS["conversion" if reactant else "source"], sbo.MASS_ACTION
        self.document.add_reaction(name, ([reactant] if reactant else [], products, []), law, terms)
        self.reactions.append(name)


def _reactions(document: Document, description: Description) -> list[Any]:
    return [document.by_id[name] for name in description.input_reactions if name in document.by_id]


def _boli(reactions: Iterable[Any], description: Description) -> list[Any]:
    products = (each for reaction in reactions for each in reaction.iterfind("{*}listOfProducts/*"))
    return [each for each in products if each.get("species") in description.input_counters]


def _size(bolus: Any) -> float:
    return float(bolus.get("stoichiometry", 1))


def _usual_size(boli: Iterable[Any]) -> float | None:
    """Some may have been edited."""
    return next((size for size, _ in Counter(map(_size, boli)).most_common(1)), None)


def restore_bolus(document: Document, description: Description) -> dict[str, float]:
    """Give each neuron that has trains its parameter for the size of a bolus. Returns those that were added."""
    added = {}
    for neuron in description.neurons:
        size = _usual_size(_boli(_reactions(document, neuron), neuron))
        if size is not None and neuron.bolus not in document.by_id:
            unit = document.model.get("substanceUnits")
            document.add_parameter(neuron.bolus, size, unit, "Size of one bolus", sbo.QUANTITY)
            added[neuron.bolus] = size
    return added


def absorb_bolus(document: Document, description: Description) -> None:
    """The reverse of `restore_bolus`. A size among the settings goes into the reactions."""
    for neuron in (each for each in description.neurons if each.input_reactions):
        if (wanted := description.settings.get(neuron.bolus)) is not None:
            if wanted % 1 or wanted < 1:
                raise InputError(f"A bolus that a reaction makes is one or more whole molecules, not {wanted:g}.")
            boli = _boli(_reactions(document, neuron), neuron)
            usual = _usual_size(boli)
            for bolus in (each for each in boli if _size(each) == usual):
                bolus.set("stoichiometry", attribute(wanted))
        document.remove_unused([neuron.bolus])


def remove_trains(document: Document, description: Description) -> None:
    """With their counters, chains and constants, unless something else has come to use them."""
    reactions, roles = _reactions(document, description), description.roles
    is_complete = len(reactions) == len(description.input_reactions)
    _remove_reactions(document, reactions, {*roles.inputs, *roles.weights, *description.input_counters})
    if not is_complete and (left := [each for each in document.all("Reactions") if _boli([each], description)]):
        warn(
            f"Some reactions of the old input are no longer in the file under their ids, and {left[0].get('id')} still "
            "makes an input species. If it is one of them, renamed, remove it."
        )


def remove_clocks(document: Document) -> None:
    """A clock turns a species that no other reaction has into itself. Without events it only costs time."""
    named = {each: each.xpath("*/*/@species") for each in document.all("Reactions")}
    counts = Counter(name for names in named.values() for name in names)
    clocks = [
        each
        for each, names in named.items()
        if len(names) == 2 == counts[names[0]] and names[0] == names[1] and _is_one_for_one(each)
    ]
    used = document.ids_in_use() if clocks else set()
    _remove_reactions(document, [each for each in clocks if each.get("id") not in used], set())


def _is_one_for_one(reaction: Any) -> bool:
    sides = (reaction.findall(f"{{*}}listOf{side}/{{*}}speciesReference") for side in ("Reactants", "Products"))
    return all(len(side) == 1 and _size(side[0]) == 1 for side in sides)


def _remove_reactions(document: Document, reactions: Sequence[Any], kept: set[str]) -> None:
    parts = {name for reaction in reactions for name in document.ids_in_use(reaction)}
    for reaction in reactions:
        document.remove(reaction)
    document.remove_unused(parts - kept)
