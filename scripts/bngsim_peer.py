"""Solve a model's rate equations in bngsim, for benchmark_engines.py. It needs nothing of sbmlneuron."""

import sys
import time

import bngsim
import numpy as np

path, output, duration, points, tolerance, *weights = sys.argv[1:]
model = bngsim.Model.from_sbml(path)
simulator = bngsim.Simulator(model, "ode")
start = time.process_time()
result = simulator.run((0, float(duration)), int(points), rtol=float(tolerance), atol=float(tolerance), max_steps=10**7)
seconds = time.process_time() - start
columns = [list(model.species_names).index(name) for name in weights]
np.savez(output, weights=np.asarray(result.species)[:, columns], seconds=seconds)
