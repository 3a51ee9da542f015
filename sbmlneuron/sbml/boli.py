"""The input that a file holds."""

from ..stimuli.schedule import Schedule
from .model import Model
from .timeline import Step


def read_schedule(model: Model, steps: list[Step]) -> Schedule:
    """The boli of one of our models, as the file now has them. What an input starts with is a bolus at t = 0."""
    told = model.description
    channel_of = {f"{told.neuron.input_prefix}{n}": n for n in range(1, told.channels + 1)} if told else {}
    boli = [(0.0, n, model.values[name]) for name, n in channel_of.items() if model.values.get(name)]
    boli += [
        (step.time, channel_of[change.target], change.offset)
        for step in steps
        for change in step.changes
        if change.target in channel_of and change.formula is None
    ]
    return Schedule.of(*([bolus[column] for bolus in boli] for column in range(3)))
