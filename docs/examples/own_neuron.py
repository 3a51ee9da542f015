"""A neuron of your own, for any number of channels."""

from sbmlneuron import Experiment, Network, Neuron, Parameter, Roles, reactions, simulate


def build(design):
    inputs, weights = ([f"{stem}{n}" for n in design.channels] for stem in ("in", "w"))
    rows = [("S ->", "k_leak")]
    for a, w in zip(inputs, weights, strict=True):
        rows += [(f"{a} -> S", "k_in"), (f"{a} + S -> {w} + S", "k_learn"), (f"{w} ->", "k_forget")]
    roles = Roles(inputs, weights, state="S", signal="S", plasticity=["k_learn", "k_forget"])
    return Network(reactions(rows), roles)


values = {"k_in": 100, "k_leak": 100, "k_learn": 2, "k_forget": 0.3, "bolus": 20}
hebbian = Neuron("hebbian", build, [Parameter(name, value) for name, value in values.items()])

result = simulate(Experiment(hebbian, task="FB2", channels=6))
print(result.metrics())
result.plot("hebbian.png")
