"""Train a neuron, keep it, and test whether its weights change its answer."""

from sbmlneuron import Experiment, probe, save, simulate

result = simulate(Experiment("cn", preset="selective", task="TC2", channels=4), method="ode")
print(result.metrics())
save(result, "trained.xml")

# The same neuron, with its weights fixed, on boli that it has not seen.
tested = simulate(Experiment("trained.xml", freeze=True, task="TC2", seed=2, duration=10), method="ode")
print(tested.output.head())

print(probe("trained.xml", delays=[]))
