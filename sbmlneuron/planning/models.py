"""What can stand as a MODEL, and which planner takes it."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias

from ..circuit import Circuit
from ..errors import InputError, suggestion
from ..experiment import Experiment
from ..files import PathLike
from ..network import Network, Parameter
from ..neurons import NEURONS
from ..neurons.assembly import defaults
from ..neurons.neuron import Neuron, neuron_of
from ..stimuli.tasks import Task, as_task
from .from_neuron import plan_neuron
from .plan import Plan

if TYPE_CHECKING:
    from ..sbml.sed_settings import RunRequest
    from ..sbml.source import Source


@dataclass(frozen=True, repr=False)
class ModelFile:
    """A file that has been read, so that the experiment no longer depends on it."""

    name: str
    text: str  # flat SBML Level 3
    request: "RunRequest | None" = None
    path: Path | None = None

    def __repr__(self) -> str:
        return f"<Model from {self.name}>"


ModelSource: TypeAlias = PathLike | Network | Neuron | Circuit | ModelFile


def as_model(given: object, method: str | None = None) -> str | Network | Neuron | Circuit | ModelFile:
    """`method` chooses among the tasks of an archive."""
    if isinstance(given, Network | Neuron | Circuit | ModelFile) or (isinstance(given, str) and given in NEURONS):
        return given
    if not isinstance(given, str | os.PathLike) or (isinstance(given, str) and _is_a_mere_word(given)):
        raise InputError(
            f"Unknown model {given!r}: choose from {', '.join(NEURONS)}, or name a model file or a run folder."
            + suggestion(str(given), NEURONS)
        )
    from ..sbml.level_3 import as_level_3
    from ..sbml.source import read_source

    source = read_source(given, method)
    return ModelFile(source.name, as_level_3(source), source.request, source.path)


def _is_a_mere_word(text: str) -> bool:
    return not set(text) & set("</\\.") and not os.path.exists(text)


def generator_of(model: object) -> Neuron | None:
    if isinstance(model, Network):
        return neuron_of(model)
    return NEURONS.get(model) if isinstance(model, str) else model if isinstance(model, Neuron) else None


def make_plan(asked: Experiment) -> Plan:
    if neuron := generator_of(asked.model):
        return plan_neuron(asked, neuron)
    from .from_circuit import composed
    from .from_file import plan_file

    file = composed(asked, asked.model) if isinstance(asked.model, Circuit) else asked.model
    assert isinstance(file, ModelFile)
    return plan_file(asked, file)


def usual_tasks(model: object) -> list[Task]:
    """What statistics such as --delay change, when no task is named."""
    if neuron := generator_of(model):
        return [Task(neuron.task)]
    if isinstance(model, ModelFile):
        from ..sbml.model import read_model
        from ..sbml.xml_text import parse_xml

        description = read_model(parse_xml(model.text, model.name), model.name).description
        if description and description.input == "task" and not description.members:
            return [as_task(phase, description.timing) for phase in description.phases]
    raise InputError("This model's own input was not drawn for a task, so it has no statistics to change. Give --task.")


def parameters(model: ModelSource, preset: str = "default") -> list[Parameter]:
    """Every parameter of a model, with its value, unit and meaning.

    Args:
        model: Anything that `Experiment` takes.
        preset: For a built-in neuron, whose defaults to list.

    >>> parameters("cn", "as-printed")[0]
    Parameter(name='k_IA', value=10.0, unit='1/s', meaning='Precursor I becomes input A')
    """
    found = as_model(model)
    if neuron := generator_of(found):
        return list(defaults(neuron, preset).values())
    from ..sbml.document import Document
    from ..sbml.listing import list_parameters
    from ..sbml.model import read_model
    from .from_file import needs_generator

    file = found if isinstance(found, ModelFile) else ModelFile("the circuit", Experiment(found).to_sbml())
    if preset != "default":
        raise needs_generator("preset", file.name)
    document = Document.parse(file.text, file.name)
    return list(list_parameters(document, read_model(document.root, file.name)).values())


def with_values(source: "Source", values: Mapping[str, float]) -> "Source":
    """Any model, with or without roles, with parameters and initial amounts set."""
    from ..sbml.level_3 import open_document
    from ..sbml.record import read_description
    from ..sbml.setting import set_values, unit_of

    document = open_document(source)
    if read_description(document.root, source.name):  # its notes must then say what was changed
        return replace(source, text=Experiment(ModelFile(source.name, document.text()), parameters=values).to_sbml())
    set_values(document, values, unit_of(document), source.name)
    return replace(source, text=document.text())
