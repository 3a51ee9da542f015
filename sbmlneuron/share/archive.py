"""COMBINE archives. The same contents give the same bytes: no dates of their own, and a fixed order."""

import io
import zipfile
from collections.abc import Mapping
from pathlib import PurePath

from lxml import etree
from lxml.builder import ElementMaker

from ..errors import InputError
from ..sbml.annotate import how_to_run
from ..sbml.description import Description
from ..sbml.model import read_model
from ..sbml.xml_text import parse_xml, to_text
from .metadata import metadata
from .sedml import algorithms_of, sedml

_STANDARDS = "http://identifiers.org/combine.specifications/"
_MEDIA = "http://purl.org/NET/mediatypes/"
_FORMATS = {
    ".xml": f"{_STANDARDS}sbml",
    ".sedml": f"{_STANDARDS}sed-ml",
    ".rdf": f"{_STANDARDS}omex-metadata",
    ".txt": f"{_MEDIA}text/plain",
    ".csv": f"{_MEDIA}text/csv",
    ".html": f"{_MEDIA}text/html",
    ".json": f"{_MEDIA}application/json",
    ".toml": f"{_MEDIA}application/toml",
    ".png": f"{_MEDIA}image/png",
}


def combine_archive(sbml: str, results: Mapping[str, str | bytes] | None = None) -> bytes:
    root = parse_xml(sbml, "model.xml")
    model = read_model(root, "model.xml")
    if (description := model.description) is None:
        raise InputError("model.xml has no roles, so it is not the model of a run.")
    finished = {f"results/{name}": content for name, content in (results or {}).items()}
    members = {
        "model.xml": sbml,
        "simulation.sedml": sedml(model, description, etree.QName(root).namespace or "", "model.xml"),
        "metadata.rdf": metadata(root.find("{*}model"), description, finished),
        "README.txt": _read_me(description, bool(results)),
        **finished,
    }
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in {"manifest.xml": _manifest(list(members)), **members}.items():
            entry = zipfile.ZipInfo(name)
            entry.create_system, entry.external_attr = 3, 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def _manifest(names: list[str]) -> str:
    namespace = f"{_STANDARDS}omex-manifest"
    omex = ElementMaker(namespace=namespace, nsmap={None: namespace})
    root = omex.omexManifest(
        omex.content(location=".", format=f"{_STANDARDS}omex"),
        *(
            omex.content(
                location=name, format=_FORMATS[PurePath(name).suffix], master=str(name.endswith(".sedml")).lower()
            )
            for name in names
        ),
    )
    etree.indent(root)
    return to_text(root)


def _read_me(description: Description, has_results: bool) -> str:
    kinds = list(algorithms_of(description))
    tasks = f"a {' and a '.join(kinds)} time course"
    paragraphs = [
        description.heading,
        description.summary + f" The design is from {description.citation}." * bool(description.citation),
        "\n".join(f"{label}: {value}" for label, value in description.facts()),
        f"model.xml is the whole experiment, and simulation.sedml asks for {tasks}."
        + " results/ holds a finished run: open results/report.html first." * has_results,
        "In tellurium: tellurium.executeCombineArchive('this file.omex')\n"
        "In COPASI: File > Import COMBINE Archive, then Tasks > Time Course > Run."
        + " COPASI imports only the deterministic task. For the other, choose Stochastic (Direct method)."
        * (len(kinds) > 1),
        *how_to_run(description),
    ]
    return "\n\n".join(filter(None, paragraphs)) + "\n"
