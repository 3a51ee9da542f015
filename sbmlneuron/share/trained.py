"""The neuron as a run left it: the same chemistry at rest, with the learned weights and no input."""

from dataclasses import replace

from ..errors import InputError
from ..planning.common import FROZEN
from ..result import Result, how_it_ran
from ..sbml.annotate import annotate
from ..sbml.boli import remove_input
from ..sbml.description import Description
from ..sbml.layout import remove_stray_glyphs
from ..sbml.level_3 import open_document
from ..sbml.miriam import add_history, now
from ..sbml.model import read_model
from ..sbml.setting import set_values
from ..sbml.source import Source


class NotTrainableError(InputError):
    """A run folder can do without its trained.xml."""


def trained_sbml(result: Result) -> str:
    document = open_document(Source("the model", result.sbml))
    model = read_model(document.root, "the model")
    if (earlier := model.description) is None:
        raise InputError("This model has no roles, so it has no weights to keep. Give them to Experiment or 'run'.")
    if ruled := [name for name in earlier.roles.weights if name in model.assignment_rules]:
        raise NotTrainableError(f"The weight {ruled[0]} follows a rule, so no trained model can start from it.")
    remove_input(document, model, earlier)
    remove_stray_glyphs(document)

    metrics, weights = result.metrics(), {}
    for name, mean in zip(earlier.roles.weights, metrics.weights, strict=True):
        is_species = name in model.species
        amount = max(mean, 0.0) if is_species else mean  # a solver may leave a trace below zero
        size = model.values.get(model.species[name].compartment, 1.0) if is_species and earlier.unit == "µM" else 1.0
        weights[name] = (
            float(round(amount)) if is_species and (earlier.counted or result.method == "ssa") else amount / size
        )
    set_values(document, weights, earlier.unit, "the model")

    start, end = metrics.window
    how = f"{how_it_ran(result)}. The initial weights are their means from {start:g} to {end:g} s."
    levels = [each.output_level for each in (metrics.neurons or {"": metrics}).values()]
    neurons = [_at_rest(each, how, level) for each, level in zip(earlier.neurons, levels, strict=True)]
    whole = replace(_at_rest(earlier, how, None), members=tuple(neurons)) if earlier.members else neurons[0]
    annotate(document, whole, earlier)
    if whole.author:
        add_history(document, whole, now())
    return document.text()


def _at_rest(description: Description, how: str, level: float | None) -> Description:
    inputs = [each.input_in_words for each in description.neurons]
    is_frozen = any(each.startswith(FROZEN) for each in description.history)
    last_task = description.trained_on if is_frozen else description.judged_phases[-1:]
    return replace(
        description,
        roles=replace(description.roles, level=level or description.roles.level),
        trained_on=last_task,
        input="none",
        phases=(),
        encoding="named",
        at_start={},
        input_reactions=(),
        input_counters={},
        settings={name: value for name, value in description.settings.items() if name not in description.roles.weights},
        history=(*description.history, f"Trained on {'; '.join(inputs)}: {how}"),
    )
