"""Chemical neurons that learn without a teacher, as SBML.

>>> import sbmlneuron
>>> result = sbmlneuron.simulate(sbmlneuron.Experiment("cn", task="TC3"))
>>> result.metrics().solved
True

The names in `__all__` are the public API. The submodules are not.
"""

import importlib
from typing import TYPE_CHECKING

from ._version import __version__
from .errors import InputError, NeuronWarning, SimulationError

if TYPE_CHECKING:
    from .analysis.analyse import analyse
    from .analysis.metrics import Metrics
    from .analysis.plotting import plot
    from .circuit import Circuit, Coupling
    from .experiment import Experiment
    from .experiment_file import load_experiment
    from .network import Injection, Network, Parameter, Reaction, Species, reactions
    from .neurons.neuron import Design, Neuron, Preset
    from .planning.models import parameters
    from .probing.probing import probe
    from .probing.result import Probe
    from .recordings.read import read_spikes
    from .result import Result
    from .roles import Reserve, Roles, Timing
    from .share.save import save
    from .share.verification import verify
    from .simulation import simulate
    from .stimuli.tasks import Task
    from .studies.reproduction import reproduce
    from .studies.sweep_result import Sweep
    from .studies.sweeping import sweep

# Imported on first use, so that the command line starts quickly.
_HOMES = {
    "Circuit": "circuit",
    "Coupling": "circuit",
    "Design": "neurons.neuron",
    "Experiment": "experiment",
    "Injection": "network",
    "Metrics": "analysis.metrics",
    "Network": "network",
    "Neuron": "neurons.neuron",
    "Parameter": "network",
    "Preset": "neurons.neuron",
    "Probe": "probing.result",
    "Reaction": "network",
    "Reserve": "roles",
    "Result": "result",
    "Roles": "roles",
    "Species": "network",
    "Sweep": "studies.sweep_result",
    "Task": "stimuli.tasks",
    "Timing": "roles",
    "analyse": "analysis.analyse",
    "load_experiment": "experiment_file",
    "parameters": "planning.models",
    "plot": "analysis.plotting",
    "probe": "probing.probing",
    "reactions": "network",
    "read_spikes": "recordings.read",
    "reproduce": "studies.reproduction",
    "save": "share.save",
    "simulate": "simulation",
    "sweep": "studies.sweeping",
    "verify": "share.verification",
}

__all__ = [
    "Circuit",
    "Coupling",
    "Design",
    "Experiment",
    "Injection",
    "InputError",
    "Metrics",
    "Network",
    "Neuron",
    "NeuronWarning",
    "Parameter",
    "Preset",
    "Probe",
    "Reaction",
    "Reserve",
    "Result",
    "Roles",
    "SimulationError",
    "Species",
    "Sweep",
    "Task",
    "Timing",
    "__version__",
    "analyse",
    "load_experiment",
    "parameters",
    "plot",
    "probe",
    "reactions",
    "read_spikes",
    "reproduce",
    "save",
    "simulate",
    "sweep",
    "verify",
]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(importlib.import_module(f".{_HOMES[name]}", __name__), name)


def __dir__() -> list[str]:
    return __all__
