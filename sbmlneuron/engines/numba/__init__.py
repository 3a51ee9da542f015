"""The fast engine. The network is data to its two kernels, so each compiles once for all models.

`laws` reads the model, and `state` holds what both methods record. Both kernels work on the vectors of `lanes`.
`stochastic` runs `kernel` on `tables`; `seating`, `propensities`, `gliding` and `noise` are its parts.
`deterministic` runs `rosenbrock` and `rodas` on `equations`, which `fluxes`, `twins` and `elimination` lay out.
"""
