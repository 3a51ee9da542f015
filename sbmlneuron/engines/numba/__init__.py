"""The fast engine. The network is data to its two kernels, so each compiles once for all models.

`laws` reads the model, and `state` holds what both methods record. `stochastic` runs `kernel` on `tables`.
`deterministic` runs `rosenbrock` on `equations`, with the help of `program` and `elimination`.
"""
