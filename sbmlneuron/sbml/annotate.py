"""The model's name, notes and annotation. What others have put there stays."""

import re
from typing import Any

from lxml import etree
from lxml.builder import ElementMaker

from .description import Description
from .document import XHTML, Document
from .mathml import local_name
from .miriam import add_paper, set_licence
from .record import COPY_BEGINS, NAMESPACE, packed_copy, to_json

_HEADINGS = ("Settings", "How to run it", "Departures from the paper", "Physical caveats")
# How our own paragraphs and list items begin, in every format version.
_OUR_PARAGRAPHS = (
    "The design is from",
    "Run a time course from 0",
    "Amounts are molecules.",
    "Keep the reaction tick",
    "Concentrations are in µM.",
    "Each channel has one event",
    "The input is made by reactions",
    "Use an exact stochastic solver",
    "Use a tool that runs events",
    "Roles: the inputs are",
    COPY_BEGINS,
)
_OUR_ITEMS = re.compile(
    r"(Model|Channels, N|Non-linearity, m|Input|Task from \S+ s|Neuron \w+"
    r"|Recorded units|Duration|Parameters|History|Author|Made by): "
    r"|The paper gives the bolus only as a fraction"  # version 1 went on in other words
)
html = ElementMaker(namespace=XHTML, nsmap={None: XHTML})


def doi_of(description: Description) -> str | None:
    found = re.search(r"doi:(\S+)", description.citation)
    return found[1] if found else None


def introduction(description: Description) -> list[str]:
    source = description.citation and f"The design is from {description.citation}."
    return [text for text in (description.summary, source) if text]


def some_of(names: Any) -> str:
    return ", ".join(names) if len(names) <= 8 else f"{names[0]}, {names[1]}, … {names[-1]}"


def how_to_run(description: Description) -> list[str]:
    roles = description.roles
    named = {"state is": roles.state, "learning signal is": roles.signal}
    only_events = not description.draws_input
    has_events = any(each.input != "none" and not each.draws_input for each in description.neurons)
    lines = [
        f"Run a time course from 0 to {description.duration:g} s, and plot the weights {some_of(roles.weights)}. "
        f"What the neuron has learned is their mean over the last {roles.timing.averaged:.0%} of the run. "
        + ("It has no input yet." if description.input == "none" else "All input is in the events." * only_events),
        f"Roles: the inputs are {some_of(roles.inputs)}"
        + "".join(f"; the {role} {name}" for role, name in named.items() if name and len(name) < 100)
        + ".",
    ]
    if description.draws_input:
        lines += [
            "The input is made by reactions, at rates that you can edit: frequency_1, frequency_2, … The size of a "
            "bolus is their stoichiometry, and delivered_1, delivered_2, … count the boli. Each run draws its own, so "
            "this is a different experiment from one with fixed boli, and two runs differ by more than chemical noise.",
            "Use an exact stochastic solver, such as Gillespie's direct method, with amounts as molecules. "
            "Rate equations see no boli, only a steady inflow. In GillesPy2, ask for algorithm='SSA'.",
        ]
    elif description.counted:
        lines.append(
            "Amounts are molecules. Use a deterministic solver, or Gillespie's direct method with a fixed output grid."
        )
    elif description.unit == "µM":
        lines.append("Concentrations are in µM. Use a stiff deterministic solver: a stochastic run would not finish.")
    if has_events:
        lines.append(
            "Use a tool that runs events, such as COPASI, roadrunner, tellurium, AMICI or bngsim. Myokit and bioscrape "
            "ignore them, and give wrong weights without an error."
            + " sbmlneuron's --encoding reactions writes a task without events."
            * description.counted
        )
    if description.counted and has_events:
        lines.append(
            "Keep the reaction tick -> tick. It changes nothing, but Gillespie solvers notice an event only when a "
            "reaction fires, so without it an idle neuron gets no input."
        )
    if description.encoding == "compact":
        lines.append("Each channel has one event: it adds a bolus, counts it, and looks up the time of the next.")
    return [line.strip() for line in lines]


def annotate(document: Document, description: Description, earlier: Description | None = None) -> None:
    """`earlier` is what the file said before, so that our old words can be told from anybody else's."""
    model = document.model
    if model.get("name") in (None, earlier and earlier.heading) or description.title != (
        earlier.title if earlier else ""
    ):
        model.set("name", description.heading)
    body = _body(document)
    if earlier:
        _remove_our_notes(body, earlier)
    ours = html.div(*_notes(description))
    etree.indent(ours, level=3)
    ours[-1].tail += body.text.strip() if body.text else ""
    body.text, body[:0] = ours.text, list(ours)

    annotation = document.part("annotation")
    annotation[:] = [each for each in annotation if etree.QName(each).namespace != NAMESPACE]
    if doi := doi_of(description):
        add_paper(document, doi)
    if description.licence:
        set_licence(document, description.licence)
    record = etree.SubElement(annotation, f"{{{NAMESPACE}}}experiment", nsmap={"sbmlneuron": NAMESPACE})
    record.text = to_json(description)


def _notes(description: Description) -> list[Any]:
    departures, caveats = description.departures, description.caveats
    return [
        html.h1(description.heading),
        *map(html.p, introduction(description)),
        html.h2(_HEADINGS[0]),
        html.ul(*(html.li(f"{label}: {value}") for label, value in description.facts())),
        html.h2(_HEADINGS[1]),
        *map(html.p, how_to_run(description)),
        *([html.h2(_HEADINGS[2]), html.ul(*map(html.li, departures))] if departures else []),
        *([html.h2(_HEADINGS[3]), html.ul(*map(html.li, caveats))] if caveats else []),
        html.p(packed_copy(description), style="font-size:xx-small;color:grey"),
    ]


def _body(document: Document) -> Any:
    """Notes may be a whole page, a body, or loose paragraphs and text."""
    notes = document.part("notes")
    body = notes.find(".//{*}body")
    if body is None:
        body = html.body(notes.text or "", *notes)
        notes.text = None
        notes.append(body)
    return body


def _letters(text: str) -> str:
    """Markdown, and so Antimony, changes the punctuation."""
    return re.sub(r"[\W_]+", "", text)


def _remove_our_notes(body: Any, earlier: Description) -> None:
    licence = earlier.licence and f"Licence: {earlier.licence}"
    ours = (earlier.heading, earlier.summary, licence, *_HEADINGS, *earlier.departures, *earlier.caveats)
    known = set(map(_letters, ours)) - {""}
    for element in list(body.iter("{*}h1", "{*}h2", "{*}p", "{*}li")):
        text = " ".join("".join(element.itertext()).split())
        is_item = local_name(element) == "li"
        if _letters(text) in known or (_OUR_ITEMS.match(text) if is_item else text.startswith(_OUR_PARAGRAPHS)):
            parent = element.getparent()
            _drop(element)
            if is_item and not len(parent) and parent is not body:
                _drop(parent)


def _drop(element: Any) -> None:
    """lxml would take the text that follows along with it."""
    parent, before = element.getparent(), element.getprevious()
    if (element.tail or "").strip() and before is None:
        parent.text = (parent.text or "") + element.tail
    elif (element.tail or "").strip():
        before.tail = (before.tail or "") + element.tail
    parent.remove(element)
