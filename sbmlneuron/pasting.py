"""Name what a word processor, a web page or a chat has left in text that a parser rejects."""

import re
import unicodedata

_FENCE = re.compile(r"\s*```")


def fence_hint(text: str) -> str:
    return " It starts with a code fence: remove the lines of ```." if _FENCE.match(text) else ""


def stray_character_hint(text: str, free_text: str) -> str:
    """' Line 3 has …' for the first character that is not plain ASCII, outside what the pattern `free_text` covers."""
    for found in re.finditer(rf"(?:{free_text})|(?P<stray>[^\t\n -~])", text):
        if character := found["stray"]:
            line, name = text.count("\n", 0, found.start()) + 1, unicodedata.name(character, "control character")
            return f" Line {line} has U+{ord(character):04X} ({name.lower()}): type it again in plain ASCII."
    return ""
