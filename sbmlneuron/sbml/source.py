"""Get the SBML of a model from text, a file, a COMBINE archive or a run folder, without fetching anything."""

import re
import tomllib
from dataclasses import dataclass, field, replace
from pathlib import Path

from ..errors import InputError
from ..files import PathLike, decode, read_bytes
from ..settings import check_run_settings
from . import convert
from .omex import Archive
from .sed_settings import RunRequest
from .sed_tasks import read_task
from .xml_text import decode_xml, parse_xml, to_text

__all__ = ["RunRequest", "Source", "parse_xml", "read_source", "to_text"]


@dataclass(frozen=True)
class Source:
    name: str
    text: str  # with the changes that an archive's SED-ML makes
    request: RunRequest = field(default_factory=RunRequest)
    path: Path | None = None


def read_source(model: PathLike, method: str | None = None) -> Source:
    """`model` is SBML text or a path. `method` chooses among an archive's tasks."""
    if isinstance(model, str) and model.lstrip("\ufeff \t\r\n").startswith("<"):
        return Source("the model", model.lstrip("\ufeff"))
    name, path = str(model), Path(model)
    if path.is_dir():
        return _read_run_folder(path)
    data = read_bytes(model)
    if data.startswith(b"PK"):
        return Source(*read_task(Archive(data, name), method), path)
    if path.suffix.lower() == ".ant":
        return Source(name, convert.from_antimony(decode(data, name, keeps_words=True), name), path=path)
    text = decode_xml(data, name)
    if re.search(r"<COPASI\s", text[:2000]):
        text = convert.from_copasi(to_text(parse_xml(text, name, "a COPASI file")), name)
    return Source(name, text, path=path)


def _read_run_folder(folder: Path) -> Source:
    if not (folder / "model.xml").is_file():
        raise InputError(f"{folder} is a folder, but not that of a run: it has no model.xml.")
    source, record = read_source(folder / "model.xml"), folder / "experiment.toml"
    if not record.exists():
        return source
    try:
        run = tomllib.loads(decode(read_bytes(record), str(record))).get("run", {})
        method, points, replicates = (run.get(name) for name in ("method", "points", "replicates"))
        check_run_settings(method, None, points, replicates)
    except (ValueError, AttributeError, RecursionError) as error:
        raise InputError(f"{record} does not say how the run was made ({error}). Name {source.name} instead.") from None
    return replace(source, request=RunRequest(method=method, points=points, replicates=replicates))
