"""Compile a kernel, and keep it on disk where that is possible."""

from collections.abc import Callable
from typing import Any

from numba import njit


def compiled(function: Callable[..., Any]) -> Any:
    """With no folder to write to, each process compiles for itself.

    A cache is code that gets run, so it must not fall back on a temporary folder that other users can write to.
    """
    try:
        return njit(cache=True, nogil=True, error_model="numpy")(function)
    except RuntimeError:  # numba found no folder
        return njit(nogil=True, error_model="numpy")(function)


def helper(function: Callable[..., Any]) -> Any:
    """A function that only kernels call. It is cached as part of them, and so must stand in the same file."""
    return njit(error_model="numpy", no_cpython_wrapper=True, no_cfunc_wrapper=True)(function)
