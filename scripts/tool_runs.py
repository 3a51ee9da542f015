"""Run one file in one outside tool, as its own users would. check_tools.py calls this in that tool's environment.

Each function gives the columns `names` on the grid `times`: by rate equations if `seed` is None, else stochastically.
"""

import json
import sys
import tempfile
from importlib.metadata import version
from typing import Any

import numpy as np

Times = np.ndarray


class NoSuchSolverError(Exception):
    pass


def _in_roadrunner(runner: Any, times: Times, names: list[str], seed: int | None) -> Any:
    if seed is None:
        runner.integrator.relative_tolerance, runner.integrator.absolute_tolerance = 1e-8, 1e-10
    else:
        runner.setIntegrator("gillespie")
        runner.integrator.variable_step_size, runner.integrator.seed = False, seed
    return runner.simulate(0, times[-1], len(times), names)


def roadrunner(path: str, times: Times, names: list[str], seed: int | None) -> Any:
    from roadrunner import RoadRunner

    return _in_roadrunner(RoadRunner(path), times, names, seed)


def tellurium(path: str, times: Times, names: list[str], seed: int | None) -> Any:
    from tellurium import loadSBMLModel

    return _in_roadrunner(loadSBMLModel(path), times, names, seed)


def copasi(path: str, times: Times, names: list[str], seed: int | None) -> Any:
    import basico

    basico.load_model(path)
    how = {"r_tol": 1e-8} if seed is None else {"method": "directMethod", "use_seed": True, "seed": seed}
    frame = basico.run_time_course(duration=times[-1], intervals=len(times) - 1, max_steps=10**8, **how)
    return frame[names]


def amici(path: str, times: Times, names: list[str], seed: int | None) -> Any:
    if seed is not None:
        raise NoSuchSolverError
    from amici import import_model_module
    from amici.importers.sbml import SbmlImporter

    with tempfile.TemporaryDirectory() as folder:
        SbmlImporter(path).sbml2amici(
            "neuron", folder, generate_sensitivity_code=False, compute_conservation_laws=False
        )
        model = import_model_module("neuron", folder).get_model()
        model.set_timepoints(times)
        solver = model.create_solver()
        solver.set_max_steps(10**7)
        states = model.simulate(solver=solver).x
        return states[:, [model.get_state_ids().index(name) for name in names]]


def bngsim(path: str, times: Times, names: list[str], seed: int | None) -> Any:
    from bngsim import Model, Simulator

    simulator = Simulator(Model.from_sbml(path), method="ode" if seed is None else "ssa")
    how = {"rtol": 1e-8, "atol": 1e-10} if seed is None else {"seed": seed}
    result = simulator.run(t_span=(0, times[-1]), n_points=len(times), **how)
    return np.asarray(result.species)[:, [list(result.species_names).index(name) for name in names]]


def gillespy2(path: str, times: Times, names: list[str], seed: int | None) -> Any:
    from gillespy2 import TimeSpan, import_SBML

    model, _ = import_SBML(path)
    model.timespan(TimeSpan(times))
    result = model.run(algorithm="ODE") if seed is None else model.run(algorithm="SSA", seed=seed)
    return np.transpose([result[name] for name in names])


def myokit(path: str, times: Times, names: list[str], seed: int | None) -> Any:
    if seed is not None:
        raise NoSuchSolverError
    from myokit import Simulation, formats

    model = formats.importer("sbml").model(path)
    variables = [f"cell.{name}_amount" for name in names]
    log = Simulation(model).run(times[-1] * 1.001, log=variables, log_times=times)
    return np.transpose([log[name] for name in variables])


def bioscrape(path: str, times: Times, names: list[str], seed: int | None) -> Any:
    from bioscrape.random import py_seed_random
    from bioscrape.simulator import py_simulate_model
    from bioscrape.types import Model

    with open(path, encoding="utf-8") as file, tempfile.NamedTemporaryFile("w", suffix=".xml") as renamed:
        renamed.write(file.read().replace('"E1"', '"E_1"').replace("> E1 <", "> E_1 <"))  # SymPy has its own E1
        renamed.flush()
        model = Model(sbml_filename=renamed.name)
    py_seed_random(seed or 1)
    return py_simulate_model(times, Model=model, stochastic=seed is not None)[names]


if __name__ == "__main__":
    asked, answer_path = json.loads(sys.argv[1]), sys.argv[2]
    answer = {"version": version(asked["package"])}
    grid = np.linspace(0, asked["duration"], asked["points"])
    try:
        tables = [globals()[asked["tool"]](asked["path"], grid, asked["names"], seed) for seed in asked["seeds"]]
        answer["runs"] = [np.asarray(each, dtype=float).tolist() for each in tables]
    except NoSuchSolverError:
        answer["runs"] = []
    except Exception as error:  # each tool raises its own types
        answer["error"] = f"{type(error).__name__}: {error}"
    with open(answer_path, "w", encoding="utf-8") as output:
        json.dump(answer, output)
