"""Write a neuron, change the file, and train what is in it on another task."""

from pathlib import Path

from sbmlneuron import Experiment, save, simulate

save(Experiment("cn", task="TC3", duration=20), "neuron.ant")

# An edit made elsewhere: here, one more reaction in the Antimony text.
text = Path("neuron.ant").read_text("utf-8")
Path("edited.ant").write_text(text.replace("// Reactions:", "// Reactions:\n  extra_leak: H5 => ; 5 * H5"), "utf-8")

result = simulate(Experiment("edited.ant", task="TC2", parameters={"k_H0": 0.1}))
print(result.metrics())
save(result, "retrained.omex")
