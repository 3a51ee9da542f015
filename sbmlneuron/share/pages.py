"""Fill the HTML templates. Everything is escaped, and images are embedded, so a page stands alone."""

import base64
from collections.abc import Mapping

import jinja2

from .._version import __version__
from ..citation import CITATION


def render(template: str, values: Mapping[str, object]) -> str:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("sbmlneuron.share"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
    )
    environment.filters["data_url"] = lambda png: f"data:image/png;base64,{base64.b64encode(png).decode()}"
    return environment.get_template(template).render(values, version=__version__, citation=CITATION)
