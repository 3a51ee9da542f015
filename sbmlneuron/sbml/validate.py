"""libsbml's consistency check, and its conversions."""

from dataclasses import dataclass
from typing import Any

import libsbml

from ..errors import InputError


@dataclass(frozen=True)
class Problem:
    is_error: bool
    line: int
    message: str

    def __str__(self) -> str:
        return f"line {self.line}: {self.message}"


def validate(text: str, thorough: bool = True) -> list[Problem]:
    """Errors and warnings, errors first. Unless `thorough`, units and style are not checked."""
    document = libsbml.readSBMLFromString(text)
    for category in ("UNITS_CONSISTENCY", "MODELING_PRACTICE", "SBO_CONSISTENCY"):
        document.setConsistencyChecks(getattr(libsbml, f"LIBSBML_CAT_{category}"), thorough)
    if not any(problem.is_error for problem in _problems(document)):
        document.checkConsistency()
    return _problems(document)


def _problems(document: Any) -> list[Problem]:
    logged = (document.getError(index) for index in range(document.getNumErrors()))
    problems = [
        Problem(
            each.isError() or each.isFatal(),
            each.getLine(),
            " ".join(each.getMessage().strip().splitlines()[-1].split()),
        )
        for each in logged
        if not each.isInfo()
    ]
    return sorted(problems, key=lambda problem: not problem.is_error)


def to_flat_level_3(text: str, name: str) -> str:
    """For Levels 1 and 2, and models made of submodels."""
    document = libsbml.readSBMLFromString(text)
    if document.getLevel() < 3:
        converted = document.setLevelAndVersion(3, 1, False)
    else:
        request = libsbml.ConversionProperties()
        request.addOption("flatten comp", True)
        converted = document.convert(request) == libsbml.LIBSBML_OPERATION_SUCCESS
    if not converted:
        raise InputError(
            f"{name} cannot be converted to flat SBML: {next(iter(_problems(document)), 'no reason given')}"
        )
    return str(libsbml.writeSBMLToString(document))
