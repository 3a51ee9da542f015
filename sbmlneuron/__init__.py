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
    from .experiment import Experiment, parameters
    from .experiment_file import load_experiment
    from .recordings.read import read_spikes
    from .result import Result
    from .share.save import save
    from .share.verification import verify
    from .simulation import simulate
    from .stimuli.tasks import Task
    from .studies.reproduction import reproduce
    from .studies.sweep_result import Sweep
    from .studies.sweeping import sweep

# Imported on first use, so that the command line starts quickly.
_HOMES = {
    "Experiment": "experiment",
    "Metrics": "analysis.metrics",
    "Result": "result",
    "Sweep": "studies.sweep_result",
    "Task": "stimuli.tasks",
    "analyse": "analysis.analyse",
    "load_experiment": "experiment_file",
    "parameters": "experiment",
    "read_spikes": "recordings.read",
    "reproduce": "studies.reproduction",
    "save": "share.save",
    "simulate": "simulation",
    "sweep": "studies.sweeping",
    "verify": "share.verification",
}

__all__ = [
    "Experiment",
    "InputError",
    "Metrics",
    "NeuronWarning",
    "Result",
    "SimulationError",
    "Sweep",
    "Task",
    "__version__",
    "analyse",
    "load_experiment",
    "parameters",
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
