"""A Level 3 model as XML that can be added to and taken from, leaving all else in it as it is."""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass
from functools import cached_property, lru_cache
from html import escape
from typing import Any, NamedTuple

import numpy as np
from lxml import etree

from .mathml import MATHML, TIME, Formula, local_name
from .xml_text import parse_xml, to_text

LEVEL_3 = "http://www.sbml.org/sbml/level3/version1/core"
XHTML = "http://www.w3.org/1999/xhtml"

_PARTS = [
    "notes",
    "annotation",
    *map(
        "listOf{}".format,
        (
            *("FunctionDefinitions", "UnitDefinitions", "Compartments", "Species", "Parameters"),
            *("InitialAssignments", "Rules", "Constraints", "Reactions", "Events"),
        ),
    ),
]
# The id of each of our units, and its factors as (kind, exponent, scale).
_PER_SECOND = ("second", -1, 0)
_UNITS: dict[str, tuple[str, list[tuple[str, int, int]]]] = {
    "1": ("dimensionless", []),
    "s": ("second", []),
    "molecules": ("item", []),
    "1/s": ("per_second", [_PER_SECOND]),
    "molecules/s": ("item_per_second", [("item", 1, 0), _PER_SECOND]),
    "µM": ("micromolar", [("mole", 1, -6), ("litre", -1, 0)]),
    "µmol": ("micromole", [("mole", 1, -6)]),
    "m²": ("square_metre", [("metre", 2, 0)]),
    "1/(µM s)": ("per_micromolar_per_second", [("mole", -1, -6), ("litre", 1, 0), _PER_SECOND]),
    "molecules/µM": ("item_per_micromolar", [("item", 1, 0), ("mole", -1, -6), ("litre", 1, 0)]),
}
UNIT_NAMES = {unit_id: name for name, (unit_id, _) in _UNITS.items()}


class Quantity(NamedTuple):
    """A number in a formula, with the id of its unit if that is known."""

    value: float
    unit: str | None


@dataclass(frozen=True)
class Lookup:
    """values[counter], as part of a formula."""

    counter: str
    values: Sequence[Quantity | str]


class Document:
    def __init__(self, root: Any) -> None:
        self.root, self.model = root, root.find("{*}model")
        self._namespace = etree.QName(root).namespace

    @classmethod
    def empty(cls, model_id: str, namespace: str = LEVEL_3, **optional_packages: str) -> "Document":
        attributes = {"level": "3", "version": namespace.removesuffix("/core")[-1]}
        attributes |= {f"{{{package}}}required": "false" for package in optional_packages.values()}
        prefixes: dict[Any, str] = {None: namespace} | optional_packages
        root = etree.Element(f"{{{namespace}}}sbml", attributes, nsmap=prefixes)
        etree.SubElement(root, f"{{{namespace}}}model", metaid=f"meta_{model_id}", id=model_id)
        return cls(root)

    @classmethod
    def parse(cls, text: str, name: str = "the model") -> "Document":
        """`text` must be flat Level 3."""
        return cls(parse_xml(text, name))

    def copy(self) -> "Document":
        return Document(deepcopy(self.root))

    def text(self) -> str:
        _indent(self.root, 0)
        return to_text(self.root)

    def all(self, plural: str) -> list[Any]:
        found = self.model.iterfind(f"{{*}}listOf{plural}/*")
        return [each for each in found if local_name(each) not in ("notes", "annotation")]

    @cached_property
    def by_id(self) -> dict[str, Any]:
        """Everything whose id belongs to the whole model."""
        kinds = ("FunctionDefinitions", "Compartments", "Species", "Parameters", "Reactions", "Events")
        references = self.model.iterfind("{*}listOfReactions/*/*/{*}speciesReference[@id]")
        parts = [self.model, *(each for plural in kinds for each in self.all(plural)), *references]
        return {each.get("id"): each for each in parts if each.get("id")}

    def fresh(self, wanted: str) -> str:
        while wanted in self.by_id:
            wanted += "_"
        return wanted

    def part(self, tag: str) -> Any:
        """The model's notes, annotation or one of its lists, made in its proper place if it is missing."""
        if (found := self.model.find(f"{{{self._namespace}}}{tag}")) is None:
            found = etree.Element(f"{{{self._namespace}}}{tag}", nsmap={None: self._namespace})
            self.model.insert(sum(local_name(each) in _PARTS[: _PARTS.index(tag)] for each in self.model), found)
        return found

    def add(self, plural: str, tag: str, attributes: Mapping[str, object], note: str = "") -> Any:
        element = self.child(self.part(f"listOf{plural}"), tag, attributes)
        if note:
            etree.SubElement(self.child(element, "notes"), f"{{{XHTML}}}p", nsmap={None: XHTML}).text = note
        if plural != "UnitDefinitions" and "id" in attributes:
            self.by_id[str(attributes["id"])] = element
        return element

    def child(self, parent: Any, tag: str, attributes: Mapping[str, object] | None = None) -> Any:
        given = {name: attribute(value) for name, value in (attributes or {}).items() if value is not None}
        return etree.SubElement(parent, f"{{{self._namespace}}}{tag}", given)

    def remove(self, element: Any) -> None:
        """And its list, if that is then empty."""
        parent = element.getparent()
        if self.by_id.get(name := element.get("id")) is element:
            del self.by_id[name]
        element.clear()  # lxml would otherwise walk a detached table to move its namespaces, slowly
        parent.remove(element)
        if local_name(parent).startswith("listOf") and all(local_name(each) in _PARTS[:2] for each in parent):
            parent.getparent().remove(parent)

    def ids_in_use(self, within: Any = None) -> set[str]:
        """Those that a formula, a reaction, a rule or an assignment refers to."""
        used = set() if within is not None else {self.model.get("conversionFactor", "")}
        for part in [within] if within is not None else self.model.iterchildren("{*}*"):
            names = {each.text.strip() for each in part.iter(f"{{{MATHML}}}ci")}
            if local_name(part) == "listOfFunctionDefinitions":  # whose arguments COPASI names like our parameters
                names &= {each.get("id") for each in part}
            used |= {*names, *part.xpath(".//@variable | .//@symbol | .//@species | .//@conversionFactor")}
        return used

    def remove_unused(self, names: Collection[str]) -> None:
        """Of species, parameters and functions."""
        for name in set(names) - self.ids_in_use() if names else ():
            if name in self.by_id and local_name(self.by_id[name]) in ("species", "parameter", "functionDefinition"):
                self.remove(self.by_id[name])

    def unit(self, name: str) -> str | None:
        """The id of one of our units, which is defined if need be."""
        unit_id, factors = _UNITS.get(name, (None, []))
        if factors and unit_id not in (each.get("id") for each in self.all("UnitDefinitions")):
            units = self.child(self.add("UnitDefinitions", "unitDefinition", {"id": unit_id}), "listOfUnits")
            for kind, exponent, scale in factors:
                self.child(units, "unit", {"kind": kind, "exponent": exponent, "scale": scale, "multiplier": 1})
        return unit_id

    def add_parameter(
        self, name: str, value: float, unit: str | None, note: str, term: int, constant: bool = True
    ) -> None:
        attributes = {"id": name, "name": name, "value": value, "units": unit, "constant": constant}
        self.add("Parameters", "parameter", {"sboTerm": sbo_term(term), **attributes}, note)

    def add_reaction(
        self,
        name: str,
        species: tuple[Sequence[str], Sequence[str] | Mapping[str, float], Sequence[str]],
        law: Formula,
        terms: tuple[int, int | None],
    ) -> None:
        """`species` are its reactants, products and modifiers, and `terms` the SBO terms of it and of its law."""
        name, fast = self.fresh(name), False if self.root.get("version") == "1" else None
        attributes = {"sboTerm": sbo_term(terms[0]), "id": name, "name": name, "reversible": False, "fast": fast}
        reaction = self.add("Reactions", "reaction", attributes)
        for plural, names in zip(("Reactants", "Products", "Modifiers"), species, strict=True):
            listed = self.child(reaction, f"listOf{plural}") if names else None
            for each, count in Counter(names).items():
                if plural == "Modifiers":
                    self.child(listed, "modifierSpeciesReference", {"species": each})
                else:
                    self.child(listed, "speciesReference", {"species": each, "stoichiometry": count, "constant": True})
        self.add_math(self.child(reaction, "kineticLaw", {"sboTerm": terms[1] and sbo_term(terms[1])}), law)

    def add_math(self, parent: Any, formula: Formula) -> None:
        spaces: dict[Any, str] = {None: MATHML}
        declared = f' xmlns="{MATHML}"'
        if _has_numbers(formula):
            spaces["sbml"], declared = self._namespace, f'{declared} xmlns:sbml="{self._namespace}"'
        # For a table of boli, parsing text is several times as fast as making each element. But lxml moves the result
        # in quadratic time, unless its own first tag declares the namespaces.
        parsed = etree.fromstring(_math_text(formula).replace(">", f"{declared}>", 1))
        etree.SubElement(parent, f"{{{MATHML}}}math", nsmap=spaces).append(parsed)


def _math_text(formula: Formula) -> str:
    if isinstance(formula, Lookup):
        values = formula.values
        starts = [index for index, value in enumerate(values) if index == 0 or value != values[index - 1]]
        below = f'<apply><lt/>{_math_text(formula.counter)}<cn sbml:units="dimensionless">'
        return _tree_text([_math_text(values[index]) for index in starts], starts, below, 0, len(starts))
    if isinstance(formula, Quantity | float):
        value, unit = formula if isinstance(formula, Quantity) else (formula, "dimensionless")
        digits = repr(float(value))
        digits = np.format_float_positional(value, trim="-") if "e" in digits else digits.removesuffix(".0")
        return f"<cn{_units_text(unit)}>{digits}</cn>"
    if formula == TIME:
        return '<csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time"> time </csymbol>'
    if isinstance(formula, str):
        return f"<ci> {escape(formula)} </ci>"
    return f"<apply><{formula[0]}/>{''.join(map(_math_text, formula[1:]))}</apply>"


@lru_cache
def _units_text(unit: str | None) -> str:
    return f' sbml:units="{escape(unit)}"' if unit else ""


def _tree_text(leaves: list[str], starts: list[int], below: str, low: int, high: int) -> str:
    """A balanced tree, because COPASI misreads a long flat piecewise, silently."""
    if high - low == 1:
        return leaves[low]
    middle = (low + high) // 2
    first, second = _tree_text(leaves, starts, below, low, middle), _tree_text(leaves, starts, below, middle, high)
    condition = f"{below}{starts[middle]}</cn></apply>"
    return f"<piecewise>\n<piece>{first}{condition}</piece><otherwise>{second}</otherwise></piecewise>"


def attribute(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return f"{value:.15g}" if isinstance(value, float) else str(value)


def sbo_term(number: int) -> str:
    return f"SBO:{number:07}"


def _has_numbers(formula: Formula) -> bool:
    return any(map(_has_numbers, formula[1:])) if type(formula) is tuple else not isinstance(formula, str)


def _indent(element: Any, depth: int) -> None:
    """Not into notes or annotations, where space may matter, nor into math, whose tables it would multiply in size."""
    if len(element) and local_name(element) not in ("notes", "annotation", "math", "message", "boundingBox", "curve"):
        element.text = inner = "\n" + "  " * (depth + 1)
        for child in element:
            _indent(child, depth + 1)
            child.tail = inner
        child.tail = inner[:-2]
