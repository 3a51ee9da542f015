"""Run jobs in worker processes.

loky starts clean interpreters without re-importing the caller's script, so users need no `__main__` guard, and
a library that crashes, or that breaks libsbml on import, cannot reach the caller's process.
"""

import contextlib
import gc
import multiprocessing
import os
import signal
import threading
import time
from collections.abc import Callable, Iterator
from contextvars import ContextVar
from typing import Any, TypeVar

from .errors import check_whole

Argument = TypeVar("Argument")
Value = TypeVar("Value")

_may_start_workers = ContextVar("may_start_workers", default=True)
_WORKER_ENVIRONMENT = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1", "MPLBACKEND": "Agg"}


def worker_count(asked: int | None) -> int:
    import loky

    return int(loky.cpu_count()) if asked is None else check_whole("The number of workers", asked, 1, 1024)


def can_start_workers() -> bool:
    return _may_start_workers.get() and not multiprocessing.current_process().daemon


@contextlib.contextmanager
def no_further_workers() -> Iterator[None]:
    """For work that is already in a worker."""
    token = _may_start_workers.set(False)
    try:
        yield
    finally:
        _may_start_workers.reset(token)


def new_pool(workers: int, idle_seconds: float | None = None) -> Any:
    """An executor. Its processes leave when they have been idle for that long, and come back on demand."""
    import loky

    return loky.ProcessPoolExecutor(
        workers, timeout=idle_seconds, initializer=_serve, initargs=(os.getpid(),), env=_WORKER_ENVIRONMENT
    )


@contextlib.contextmanager
def worker_pool(workers: int) -> Iterator[Any]:
    """An executor whose processes are killed on leaving, also in the middle of a job."""
    pool = new_pool(workers)
    try:
        yield pool
    finally:
        pool.shutdown(wait=True, kill_workers=True)


def isolated(function: Callable[[Argument], Value], argument: Argument) -> Value:
    """Call `function` in a process of its own, where one can be started."""
    if not can_start_workers():
        return function(argument)
    with worker_pool(1) as pool:
        value: Value = pool.submit(function, argument).result()
    return value


def _serve(parent: int) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    gc.set_threshold(50_000)  # reading a model makes many objects but few cycles

    def leave_with_parent() -> None:
        while os.getppid() == parent:
            time.sleep(1)
        os._exit(1)

    if os.getppid() == parent:
        threading.Thread(target=leave_with_parent, daemon=True).start()
