"""The built-in neurons: each a set of parameters, and a function that returns a network with its roles."""

from importlib import import_module

from .neuron import Neuron

# Each is a module here that defines NEURON.
_BUILT_IN = (
    "cn",
    "ccn",
    "dcn",
    "fd",
)
NEURONS: dict[str, Neuron] = {key: import_module(f".{key}", __name__).NEURON for key in _BUILT_IN}
