"""What identifies a run in a sweep's journal: all that decides its numbers, but for its seed and engine."""

import hashlib
import inspect
import json

from ..experiment import Experiment, plan_of
from ..experiment_file import experiment_toml, is_built_in
from ..migration import VERSION_1_CHEMISTRY
from ..network import Network, parameters_of
from ..neurons import NEURONS
from ..neurons.assembly import assemble
from .sweep_run import Measure

# Raise this only in a release that corrects trajectories, so that those are run again.
RESULTS_UNCHANGED_SINCE = "0.1.0"


def digest(experiment: Experiment, start: float | None, measure_identity: str) -> str:
    plan = plan_of(experiment)
    if plan.network is None:
        chemistry = [plan.chemistry().text(), repr(plan.description.neurons)]
    else:
        roles = plan.description.roles
        chemistry = [chemistry_of(plan.network), repr([roles.inputs, roles.weights, roles.signal, roles.level])]
    return _hashed([*_settings(experiment), [start, measure_identity], chemistry])


def version_1_digest(experiment: Experiment, start: float | None, measure: Measure | None) -> str | None:
    """The key that the first format gave, where what it leaves out cannot have changed."""
    description = plan_of(experiment).description
    known = VERSION_1_CHEMISTRY.get((description.model, *description.variant.values()))
    if not is_built_in(experiment) or known != sample_chemistry(description.model, dict(description.variant)):
        return None
    if measure is None:
        return _hashed([*_settings(experiment), [start, ""]])
    if not inspect.isfunction(measure) or measure.__kwdefaults__:
        return None
    try:
        held = [measure.__defaults__, *(cell.cell_contents for cell in measure.__closure__ or ())]
        return _hashed([*_settings(experiment), [start, inspect.getsource(measure) + repr(held)]])
    except (OSError, TypeError, ValueError):
        return None


def sample_chemistry(model: str, variant: dict[str, str]) -> str:
    return chemistry_of(assemble(NEURONS[model], "default", 3, 3, variant, {})[0])


def chemistry_of(network: Network) -> str:
    """Without the names and meanings that are only for people."""
    species = [(each.id, each.initial) for each in network.species]
    reactions = [(each.reactants, each.products, each.rate, each.factor) for each in network.reactions]
    parameters = sorted((each.name, each.value) for each in parameters_of(network).values())
    return _hashed(repr([species, reactions, parameters, network.injection]))


def _settings(experiment: Experiment) -> list[str]:
    plan = plan_of(experiment)
    boli = plan.schedule.to_csv() if plan.description.own_spikes else ""
    return [RESULTS_UNCHANGED_SINCE, experiment_toml(experiment, ""), boli]


def _hashed(content: object) -> str:
    return hashlib.sha256(json.dumps(content).encode()).hexdigest()[:20]
