"""Get the XML of a model from text, a file or a COMBINE archive, without expanding or fetching anything."""

from dataclasses import dataclass, field

from ..files import PathLike, read_bytes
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


def read_source(model: PathLike, method: str | None = None) -> Source:
    """`model` is SBML text, or the path of an SBML file or archive. `method` chooses among an archive's tasks."""
    if isinstance(model, str) and model.lstrip("\ufeff \t\r\n").startswith("<"):
        return Source("the model", model.lstrip("\ufeff"))
    data = read_bytes(model)
    if data.startswith(b"PK"):
        return Source(*read_task(Archive(data, str(model)), method))
    return Source(str(model), decode_xml(data, str(model)))
