"""Spread the runs of a sweep over local processes, or over a Dask cluster."""

import contextlib
import logging
import multiprocessing
import threading
from collections.abc import Callable, Generator, Iterator
from concurrent import futures
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import partial
from typing import Any, TypeVar

from ..errors import InputError, SimulationError, require_extra, warn
from ..workers import can_start_workers, new_pool, worker_pool
from .sweep_run import Record, SweepRun, carry_out

Value = TypeVar("Value")
Finished = Generator[tuple[SweepRun, Record], None, None]
Submit = Callable[[SweepRun], futures.Future[Record]]
_IDLE_SECONDS = 60
_dask_thread = threading.local()  # on a Dask worker, each thread keeps a process between runs
_CRASHED = {"error": "The worker process crashed, or ran out of memory."}


def _keep_busy(
    submit: Submit, runs: Iterator[SweepRun], running: dict[Any, SweepRun], room: Callable[[], int]
) -> Iterator[tuple[SweepRun, Any]]:
    """Yield each future as it finishes. Only a few runs are submitted ahead, so memory stays flat."""
    while True:
        while len(running) < room() and (run := next(runs, None)):
            placeholder: futures.Future[Record] = futures.Future()
            running[placeholder] = run  # so that the run is not lost if the pool breaks just now
            running[submit(run)] = run
            del running[placeholder]
        if not running:
            return
        for future in futures.wait(running, timeout=2, return_when=futures.FIRST_COMPLETED).done:
            yield running[future], future
            del running[future]


@dataclass
class _Kept:
    pool: Any = None
    workers: int = 0
    chores: list[Callable[[], None]] = field(default_factory=list)

    def close(self) -> None:
        if self.pool:
            self.pool.shutdown(wait=True, kill_workers=True)
        self.pool, self.workers = None, 0


_kept: ContextVar[_Kept | None] = ContextVar("kept", default=None)


@contextlib.contextmanager
def keeping_workers() -> Iterator[None]:
    """The sweeps within share their processes, which take seconds to start. Call `finish_chores` before leaving."""
    token = _kept.set(kept := _Kept())
    try:
        yield
    finally:
        _kept.reset(token)
        kept.close()


def as_a_chore(make: Callable[[], Value], use: Callable[[Value], None]) -> None:
    """`use(make())`. A kept worker does the making if there is one, so that the next sweep need not wait for it."""
    kept, future = _kept.get(), None
    if kept and kept.pool:
        with contextlib.suppress(futures.BrokenExecutor):
            future = kept.pool.submit(make)
    if kept and future:
        kept.chores.append(lambda: use(make() if future.cancelled() or future.exception() else future.result()))
    else:
        use(make())


def finish_chores() -> None:
    kept = _kept.get()
    while kept and kept.chores:
        kept.chores.pop(0)()


@contextlib.contextmanager
def _pool(workers: int) -> Iterator[Any]:
    kept, is_sound = _kept.get() or _Kept(), False
    if kept.workers < workers:
        kept.close()
        kept.pool, kept.workers = new_pool(workers), workers
    try:
        yield kept.pool
        is_sound = True
    finally:
        if not (is_sound and _kept.get() is kept):  # never keep one that broke, or was left in the middle of a run
            kept.close()


def run_locally(runs: Iterator[SweepRun], workers: int) -> Finished:
    if not can_start_workers():
        yield from ((run, carry_out(run)) for run in runs)
        return
    while True:
        running: dict[Any, SweepRun] = {}
        with contextlib.suppress(futures.BrokenExecutor), _pool(workers) as pool:
            yield from (
                (run, future.result())
                for run, future in _keep_busy(partial(pool.submit, carry_out), runs, running, lambda: 2 * workers)
            )
            return
        for suspect in running.values():  # one of these may have killed its worker; alone, it takes no other with it
            try:
                with worker_pool(1) as pool:
                    record = pool.submit(carry_out, suspect).result()
            except futures.BrokenExecutor:
                record = _CRASHED
            yield suspect, record


def run_on_dask(runs: Iterator[SweepRun], address: str) -> Finished:
    """Dask itself reruns the work of a worker that dies."""
    require_extra("dask")
    from distributed import Client

    try:
        client = Client(address, timeout=10, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"There is no Dask scheduler at {address}: {error}") from None
    lost = SimulationError(
        f"The Dask scheduler at {address} went away. The output folder keeps the finished runs: to resume, repeat "
        "the command with a running scheduler, or without --scheduler."
    )

    @contextlib.contextmanager
    def connected() -> Iterator[None]:
        """What a client raises without its scheduler depends on how far it has got in reconnecting."""
        if client.status != "running":
            raise lost
        try:
            yield
        except Exception as error:
            if client.status != "running" or isinstance(error, OSError | futures.CancelledError):
                raise lost from None
            raise

    def threads() -> int:
        with connected():
            return sum(client.nthreads().values())

    def submit(run: SweepRun) -> Any:
        with connected():
            return client.get_executor(pure=False).submit(_carry_out_in_a_child, run)

    with _without_dask_tracebacks(), client:
        if not threads():
            warn(f"The Dask scheduler at {address} has no workers yet. The sweep waits for one.")
        for run, future in _keep_busy(submit, runs, {}, lambda: max(4, 2 * threads())):
            if future.cancelled():  # a client that loses its scheduler cancels all it waits for
                raise lost
            if failure := future.exception():  # Dask gave up on it, or a worker could not import us
                threads()  # unless the scheduler's loss is the cause
                yield run, {"error": f"{type(failure).__name__}: {failure}"}
            else:
                yield run, future.result()


def _carry_out_in_a_child(run: SweepRun) -> Record:
    """COPASI holds the GIL for a whole run. In the Dask worker itself, that would stop the worker's heartbeat."""
    multiprocessing.current_process().daemon = False  # a daemon may start no process, but ours leave with their parent
    for _ in range(2):
        if getattr(_dask_thread, "pool", None) is None:
            _dask_thread.pool = new_pool(1, _IDLE_SECONDS)
        try:
            record: Record = _dask_thread.pool.submit(carry_out, run).result()
            return record
        except futures.BrokenExecutor:
            _dask_thread.pool = None
    return _CRASHED


@contextlib.contextmanager
def _without_dask_tracebacks() -> Iterator[None]:
    """A client that is closed while it reconnects logs a traceback, which would bury our message."""

    def has_no_traceback(record: logging.LogRecord) -> bool:
        return not record.exc_info

    log = logging.getLogger("distributed.client")
    log.addFilter(has_no_traceback)
    try:
        yield
    finally:
        log.removeFilter(has_no_traceback)
