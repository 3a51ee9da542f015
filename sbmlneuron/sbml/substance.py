"""The unit of a species' amount, where that is some multiple of the mole."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

AVOGADRO = 6.02214179e23  # as SBML defines it
_PREFIXES = {0: "", -3: "m", -6: "µ", -9: "n", -12: "p", -15: "f", -18: "a"}


class Substance(NamedTuple):
    moles: float
    is_declared: bool  # Level 2 says moles where the author said nothing

    @property
    def molecules(self) -> float:
        return self.moles * AVOGADRO

    def __str__(self) -> str:
        prefixes = [prefix for power, prefix in _PREFIXES.items() if math.isclose(self.moles, 10.0**power)]
        return f"{prefixes[0]}mol" if prefixes else f"{self.moles:g} mol"


def substance_reader(model: Any) -> Callable[[Any], Substance | None]:
    """A function from a species' element to its unit. That is None for counts, masses and unknown units."""
    molar: dict[str, Substance | None] = {"mole": Substance(1.0, True), "avogadro": Substance(1.0, True)}
    is_level_2 = model.getparent().get("level") == "2"
    if is_level_2:
        molar["substance"] = Substance(1.0, False)
    for definition in model.iterfind("{*}listOfUnitDefinitions/{*}unitDefinition"):
        molar[definition.get("id")] = _defined(definition.findall("{*}listOfUnits/{*}unit"))
    usual = "substance" if is_level_2 else model.get("substanceUnits")
    return lambda species: molar.get(species.get("substanceUnits", usual))


def _defined(units: list[Any]) -> Substance | None:
    units = [each for each in units if each.get("kind") != "dimensionless"]
    if len(units) != 1 or units[0].get("kind") not in ("mole", "avogadro") or float(units[0].get("exponent", 1)) != 1:
        return None
    unit = Substance(float(units[0].get("multiplier", 1)) * float(f"1e{int(units[0].get('scale', 0))}"), True)
    return None if math.isclose(unit.molecules, 1, rel_tol=1e-3) else unit
