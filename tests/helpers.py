import os
import subprocess
import sys
import textwrap
from dataclasses import replace
from pathlib import Path

import antimony
import numpy as np
import roadrunner

from sbmlneuron.engines.job import make_job
from sbmlneuron.sbml.boli import read_schedule
from sbmlneuron.sbml.model import parse_sbml, read_model
from sbmlneuron.sbml.source import read_source
from sbmlneuron.sbml.timeline import unroll

ROOT = Path(__file__).parent.parent
SBMLNEURON = [sys.executable, "-m", "sbmlneuron"]

# The boli of the reference integrations: see test_exact.py.
CHEMICAL_BOLI = {1: [0, 0.4, 0.6, 0.8], 2: [0.005, 0.405, 0.805], 3: [0.2, 0.6]}
DNA_BOLI = {1: [0, 4300, 6200, 8100], 2: [1, 4301, 8101], 3: [2500, 6200]}


def foreign(text):
    """SBML that we did not write, from Antimony text."""
    antimony.clearPreviousLoads()
    assert antimony.loadAntimonyString(text) >= 0, antimony.getLastError()
    return antimony.getSBMLString(antimony.getMainModuleName())


def in_child(code, *arguments, cwd=None):
    """Run Python in a process of its own, as tellurium and libsedml need. Returns what it printed."""
    command = [sys.executable, "-c", textwrap.dedent(code), *map(str, arguments)]
    environment = {**os.environ, "MPLBACKEND": "Agg"}
    done = subprocess.run(command, capture_output=True, text=True, timeout=240, cwd=cwd, env=environment)
    assert done.returncode == 0, done.stderr[-3000:]
    return done.stdout


def plain_roadrunner(sbml, duration, columns, seed=None, points=201):
    """What a colleague gets, with no code of ours. A seed means Gillespie."""
    roadrunner.Logger.setLevel(roadrunner.Logger.LOG_FATAL)
    runner = roadrunner.RoadRunner(sbml)
    if seed is not None:
        runner.setIntegrator("gillespie")
        runner.integrator.variable_step_size = False
        runner.integrator.seed = seed
    return np.array(runner.simulate(0, duration, points, columns))


def model_of(sbml):
    return read_model(parse_sbml(read_source(sbml)), "the model")


def job_of(sbml, duration, points, method, engine, **changes):
    root = parse_sbml(read_source(sbml))
    model = read_model(root, "the model")
    job = make_job(root, model, unroll(model, duration), np.linspace(0, duration, points), method, engine)
    return replace(job, **changes)


def schedule_in(sbml, until=1e13):
    model = model_of(sbml)
    return read_schedule(model, model.description, until)


def weights(count):
    return [f"H{n}" for n in range(1, count + 1)]


def final_weights(result, count=3):
    return result.trajectory[weights(count)].iloc[-1].to_numpy()


def snapshot(folder):
    return {path.name: path.read_bytes() for path in Path(folder).iterdir() if path.is_file()}
