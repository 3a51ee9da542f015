"""Find the models and the SED-ML in a COMBINE archive. Manifests are often vague, so a file's content decides."""

import posixpath
import re
import zipfile
import zlib
from urllib.parse import unquote

from ..errors import InputError
from ..files import open_zip
from .xml_text import decode_xml, parse_xml

_MASTER, _LISTED, _UNLISTED = range(3)
_TOP_ELEMENT = re.compile(rb"[^<]{0,4}(?:\s|<\?.*?\?>|<!--.*?-->)*+<(?:[\w.-]+:)?(sbml|sedML)[\s>/]", re.DOTALL)
_FORMAT = re.compile(r"\b(sbml|sed-?ml)\b", re.IGNORECASE)
_HEAD_BYTES = 65_536


class Archive:
    def __init__(self, data: bytes, name: str) -> None:
        self.name, self._zip = name, open_zip(data, name)
        files = [each for each in self._zip.infolist() if not each.is_dir() and "__MACOSX/" not in each.filename]
        top = _folder_of_manifest([_tidy(each.filename) for each in files])
        self._members = {_tidy(each.filename).removeprefix(top): each for each in files}
        self.rank: dict[str, int] = {}  # of each file: masters come first, and files that the manifest omits last
        formats = {}
        for entry in parse_xml(self.text("manifest.xml"), f"manifest.xml in {name}", "a manifest"):
            written = entry.get("location", "")
            location = self.find(written) or _tidy(written)
            self.rank[location] = _MASTER if entry.get("master", "").strip().lower() in ("true", "1") else _LISTED
            formats[location] = entry.get("format", "")
        self.rank |= {location: _UNLISTED for location in self._members if location not in self.rank}
        kinds = {each: self._kind(each, formats.get(each, "")) for each in sorted(self.rank, key=self.rank.__getitem__)}
        self.models = [location for location, kind in kinds.items() if kind == "sbml"]
        self.sedml = [location for location, kind in kinds.items() if kind == "sedml"]

    def find(self, reference: str, beside: str = "") -> str | None:
        """The member that a path or URI means, seen from the member `beside`, or else from the top."""
        reference = re.sub(r"^file:/*", "", reference.strip())
        candidates = (
            _tidy(posixpath.join(folder, spelling))
            for folder in (posixpath.dirname(beside), "")
            for spelling in (reference, unquote(reference))
        )
        return next((each for each in candidates if each in self._members), None)

    def text(self, location: str) -> str:
        return decode_xml(self._read(location), f"{location} in {self.name}")

    def main_model(self) -> str:
        """The model to run when no SED-ML names one."""
        best = [each for each in self.models if self.rank[each] == self.rank[self.models[0]]]
        if not best:
            raise InputError(f"{self.name} holds no SBML model.")
        if len(best) > 1:
            raise InputError(
                f"{self.name} holds {len(best)} SBML models ({', '.join(best)}), and does not say which to run. "
                "Unpack it, and name the one to use."
            )
        return best[0]

    def _kind(self, location: str, declared: str) -> str:
        head = self._read(location, _HEAD_BYTES) if location in self._members else b""
        if top := _TOP_ELEMENT.match(head.replace(b"\0", b"")):  # without its zeros, UTF-16 reads as ASCII
            return top[1].decode().lower()
        named = _FORMAT.search(declared)
        return named[1].lower().replace("-", "") if named else "sedml" if location.endswith(".sedml") else ""

    def _read(self, location: str, most: int | None = None) -> bytes:
        if location not in self._members:
            raise InputError(f"{self.name} is not a complete COMBINE archive: it has no {location}.")
        try:
            with self._zip.open(self._members[location]) as member:
                return member.read(most or self._members[location].file_size + 1)
        except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError) as error:
            raise InputError(f"{location} in {self.name} cannot be unpacked: {error}.") from None


def _folder_of_manifest(paths: list[str]) -> str:
    """Someone who unpacks an archive to edit it often zips the folder, instead of the files in it."""
    folders = [path.removesuffix("manifest.xml") for path in paths if posixpath.basename(path) == "manifest.xml"]
    return folders[0] if len(folders) == 1 else ""


def _tidy(path: str) -> str:
    return posixpath.normpath(path.replace("\\", "/")).lstrip("/")
