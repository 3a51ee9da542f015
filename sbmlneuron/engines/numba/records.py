"""How the kernels' tables lie in memory."""

from typing import Any

import numpy as np
from numpy.typing import NDArray


def record(reals: str, indices: str) -> np.dtype[Any]:
    fields = [*((name, np.float64) for name in reals.split()), *((name, np.uint32) for name in indices.split())]
    return np.dtype(fields, align=True)


def aligned(values: NDArray[Any]) -> NDArray[Any]:
    """A copy that begins on a line of the processor's cache, so that no vector straddles two."""
    room = np.empty(values.nbytes + 64, np.uint8)
    copy = room[-room.ctypes.data % 64 :][: values.nbytes].view(values.dtype).reshape(values.shape)
    copy[...] = values
    return copy
