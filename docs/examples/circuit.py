"""Two neurons in one model, as in two_layers.toml."""

from sbmlneuron import Circuit, Coupling, Experiment, save, simulate

layers = {
    "first": Experiment("cn", task="TC2"),
    "second": Experiment("cn", task="unbiased", channels=3, m=1),
}
circuit = Circuit(layers, [Coupling("first", "second", channel=1, rate=3000)], expect={"second": "FB1"})
experiment = Experiment(circuit)
save(experiment, "two_layers.xml")

result = simulate(experiment, method="ode", duration=30)
print(result.metrics().neurons["second"])
result.plot("signals.png", species=["first_E5", "second_E1"])
