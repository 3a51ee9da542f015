"""Compile a kernel, and keep it on disk where that is possible."""

import hashlib
import pickle
from collections.abc import Callable
from pathlib import Path
from typing import Any

from numba import njit

# numba renews a cached kernel only when its own file changes, so the cache is named after all that it may call.
_SOURCES = hashlib.sha256(b"".join(map(Path.read_bytes, sorted(Path(__file__).parent.glob("*.py"))))).hexdigest()[:12]


class Kernel:
    """A function that is compiled at its first call. Where numba's cache fails, each process compiles for itself.

    A cache is code that gets run, so it must not fall back on a temporary folder that other users can write to.
    """

    def __init__(self, function: Callable[..., Any]) -> None:
        function.__qualname__ = f"{function.__name__}_{_SOURCES}"
        self._uncached = njit(nogil=True, error_model="numpy")(function)
        try:
            self.dispatcher = njit(cache=True, nogil=True, error_model="numpy")(function)
        except RuntimeError:  # numba found no folder to write to
            self.dispatcher = self._uncached

    def __call__(self, *arguments: Any) -> Any:
        try:
            return self.dispatcher(*arguments)
        except (OSError, EOFError, pickle.UnpicklingError):  # a full disk or a damaged cache: kernels raise nothing
            if not self.dispatcher.signatures:
                self.dispatcher = self._uncached
            return self.dispatcher(*arguments)


def _helper(**options: Any) -> Callable[[Callable[..., Any]], Any]:
    """For functions that only kernels call. They cannot make arrays, which spares them from counting references."""
    decorator: Callable[[Callable[..., Any]], Any] = njit(
        error_model="numpy", _nrt=False, no_cpython_wrapper=True, no_cfunc_wrapper=True, **options
    )
    return decorator


helper, inlined = _helper(), _helper(forceinline=True)
fused = _helper(fastmath={"contract"})  # may round a product and a sum once, and so differently on other processors
fused_inline = _helper(fastmath={"contract"}, forceinline=True)
