"""A sweep on a cluster of this machine, when a simulator blocks and when the scheduler is lost."""

import ctypes
import json
import os
import signal
import subprocess
import sys
import time

import pytest
from helpers import SBMLNEURON

from sbmlneuron import Experiment, NeuronWarning, sweep

CLUSTER = """
import asyncio, distributed
async def serve():
    local = {"host": "127.0.0.1", "dashboard": False, "dashboard_address": "127.0.0.1:0"}
    scheduler = await distributed.Scheduler(port=0, **local)
    async with distributed.Nanny(scheduler.address, nthreads=1, **local):
        print(scheduler.address, flush=True)
        await scheduler.finished()
asyncio.run(serve())
"""


@pytest.fixture
def cluster(tmp_path):
    """A scheduler's process and address. Its one worker is a daemon, as `dask worker` makes it."""
    process = subprocess.Popen(
        [sys.executable, "-c", CLUSTER],
        cwd=tmp_path,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        text=True,
        start_new_session=True,
    )
    with process:
        try:
            yield process, process.stdout.readline().strip()
        finally:
            os.killpg(process.pid, signal.SIGKILL)


@pytest.mark.slow
def test_a_worker_answers_while_a_run_holds_the_gil_and_outlives_a_crash(cluster):
    address = cluster[1]
    ask = "import distributed, sys; client = distributed.Client(sys.argv[1]); client.run(lambda: None); client.close()"

    def measure(result):
        if result.seed == 1:
            os._exit(1)
        # Calls through PyDLL keep the GIL, as COPASI's do. This one waits for the worker to answer a client.
        command = f"timeout 60 {sys.executable} -c '{ask}' {address}"
        return {"status": ctypes.PyDLL(None).system(command.encode())}

    experiment = Experiment("cn", duration=1, points=11, method="ode")
    with pytest.warns(NeuronWarning, match="1 of 2 runs failed.*crashed"):
        runs = sweep(experiment, {"m": [1]}, replicates=2, measure=measure, scheduler=address, progress=False).runs
    assert runs["status"].iloc[1] == 0


@pytest.mark.slow
def test_losing_the_scheduler_says_how_to_resume(cluster, tmp_path):
    scheduler, address = cluster
    command = [
        *SBMLNEURON,
        *["sweep", "cn", "--duration", "1", "--method", "ode", "--vary", "m=1,2", "--replicates", "99", "-o", "out"],
    ]
    journal = tmp_path / "out/runs.jsonl"
    with subprocess.Popen([*command, "--scheduler", address], cwd=tmp_path, stderr=subprocess.PIPE, text=True) as run:
        while run.poll() is None and not (journal.exists() and journal.read_text().count("\n") > 2):
            time.sleep(0.01)
        scheduler.kill()
        errors = run.stderr.read()
    assert run.returncode == 1
    assert "Traceback" not in errors
    assert "went away" in errors.splitlines()[-1]
    assert "to resume, repeat the command" in errors.splitlines()[-1]
    saved = [json.loads(line) for line in journal.read_text().splitlines()[1:]]
    assert 2 <= len(saved) < 198
    assert all("values" in record for record in saved)
    assert not (tmp_path / "out/table.csv").exists()
