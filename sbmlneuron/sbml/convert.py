"""To and from the formats of Antimony and COPASI. Both libraries keep global state, so each call gets a process."""

import contextlib
import re
import warnings

from ..errors import InputError, SimulationError, require_extra
from ..pasting import fence_hint, stray_character_hint
from ..workers import isolated

_ANTIMONY_WORDS = r'(?s:```.*?```|/\*.*?\*/)|"[^"]*"|(?://|#).*'  # notes, strings and comments


def from_antimony(text: str, name: str) -> str:
    # The library would read other files on this machine, which a colleague's model has no business with.
    if re.search(r"(?:^|;)\s*import\s*\"", text, re.MULTILINE):
        raise InputError(f"{name} imports other files, which are not read. Put the whole model in one file.")
    return isolated(_read_antimony, (text, name))


def to_antimony(sbml: str) -> str:
    return isolated(_write_antimony, sbml)


def from_copasi(text: str, name: str) -> str:
    require_extra("copasi")
    return isolated(_read_copasi, (text, name))


def _read_antimony(given: tuple[str, str]) -> str:
    import antimony

    text, name = given
    antimony.clearPreviousLoads()
    if antimony.loadAntimonyString(text + "\n") < 0:
        reason = fence_hint(text) or stray_character_hint(text, _ANTIMONY_WORDS)
        with contextlib.suppress(UnicodeDecodeError):  # its message may hold the first byte of a character
            reason = reason or f" {' '.join(antimony.getLastError().split())[:400]}"
        raise InputError(f"{name} is not valid Antimony.{reason}")
    module = antimony.getMainModuleName()
    sbml = str(antimony.getSBMLString(module))
    if "<listOf" not in sbml:
        raise InputError(f"{name} defines no model.{fence_hint(text)}")
    if lost := _emptied_formula(sbml) or _dropped_priority(text):
        event, part = lost
        raise InputError(f"{name} is not valid Antimony. In event {event}, {part} is not a formula.")
    return sbml


def _emptied_formula(sbml: str) -> tuple[str, str] | None:
    """The library leaves out, without a word, a formula in an event that it cannot read. Gives the event and part."""
    if not (lost := re.search(r"<(?:eventAssignment|delay|priority)\b[^>]*/>", sbml)):
        return None
    event = re.findall(r'<event\b[^>]* id="([^"]*)"', sbml[: lost.start()])[-1]
    target = re.search(r' variable="([^"]*)"', lost[0])
    return event, f"what it assigns to {target[1]}" if target else f"its {lost[0][1:].split()[0].rstrip('/>')}"


def _dropped_priority(text: str) -> tuple[str, str] | None:
    """Newer versions of the library leave no trace of such a priority, so the text is compared with what was loaded."""
    import antimony

    code = re.sub(_ANTIMONY_WORDS, "", text)
    written = re.findall(r"(?:(\w+)\s*:\s*)?\bat\b[^:;\n]*,\s*priority\s*=", code)
    loaded = [
        event
        for module in antimony.getModuleNames()
        for index, event in enumerate(antimony.getEventNames(module))
        if antimony.getEventHasPriority(module, index)
    ]
    if len(loaded) >= len(written):
        return None
    return next((event for event in written if event and event not in loaded), "(unnamed)"), "its priority"


def _write_antimony(sbml: str) -> str:
    import antimony

    if antimony.loadSBMLString(sbml) < 0:
        raise SimulationError(f"Antimony could not convert the model: {antimony.getLastError()}")
    return str(antimony.getAntimonyString(antimony.getMainModuleName()))


def _read_copasi(given: tuple[str, str]) -> str:
    with warnings.catch_warnings(action="ignore"):
        import COPASI

    text, name = given
    model = COPASI.CRootContainer.addDatamodel()
    try:
        sbml = model.loadFromString(text) and model.exportSBMLToString(3, 1)
    except COPASI.CCopasiException:
        sbml = ""
    finally:
        COPASI.CRootContainer.removeDatamodel(model)
    if not sbml:
        reason = " ".join(COPASI.CCopasiMessage.getAllMessageText().split())[-300:]
        raise InputError(f"COPASI cannot read {name} or write it as SBML. {reason}".strip())
    return str(sbml)
