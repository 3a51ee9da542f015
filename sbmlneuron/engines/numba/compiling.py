"""Compile a kernel, and keep it on disk where that is possible."""

import pickle
from collections.abc import Callable
from typing import Any

from numba import njit


class Kernel:
    """A function that is compiled at its first call. Where numba's cache fails, each process compiles for itself.

    A cache is code that gets run, so it must not fall back on a temporary folder that other users can write to.
    """

    def __init__(self, function: Callable[..., Any]) -> None:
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


def helper(function: Callable[..., Any]) -> Any:
    """A function that only kernels call. It is cached as part of them, and so must stand in the same file.

    It cannot make arrays, which spares it from counting references to those that it is given.
    """
    return njit(error_model="numpy", fastmath={"contract"}, _nrt=False, no_cpython_wrapper=True, no_cfunc_wrapper=True)(
        function
    )
