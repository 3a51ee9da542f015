"""Random numbers for the stochastic kernel, many at a time.

numpy's generators give one number for each call, which would cost as much as the rest of an event. Here many
streams of Doty-Humphrey's SFC64, which numpy has too, each take one step, in loops that become vector instructions.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from .compiling import helper
from .records import aligned

BLOCK = 256  # draws, each of a waiting time and a pick
_BITS_OF_ONE, _BITS_OF_ROOT_HALF, _BITS_OF_2_TO_52 = np.array([1, math.sqrt(0.5), 2**52]).view(np.uint64)
_MANTISSA = np.uint64(2**52 - 1)


class Noise(NamedTuple):
    """The three words of each stream, the counter that they share, and a block of waits followed by one of picks."""

    a: Any
    b: Any
    c: Any
    counter: Any
    numbers: Any


def seeded(seed: int) -> Noise:
    a, b, c = aligned(np.random.PCG64(seed).random_raw((3, 2 * BLOCK)))
    return Noise(a, b, c, np.zeros(1, np.uint64), aligned(np.zeros(2 * BLOCK)))


@helper
def refill(noise: Any) -> None:
    """Waits are exponential with mean 1, and picks uniform. None is 0, and no pick is 1."""
    a, b, c, counter, numbers = noise
    count, shift = counter[0], np.uint64
    counter[0] = count + np.uint64(1)
    for index in range(len(numbers)):
        second, third = b[index], c[index]
        bits = a[index] + second + count
        a[index] = second ^ (second >> shift(11))
        b[index] = third + (third << shift(3))
        c[index] = ((third << shift(24)) | (third >> shift(40))) + bits
        numbers[index] = np.uint64((bits >> shift(12)) | _BITS_OF_ONE).view(np.float64) - (1 - 2.0**-53)
    for index in range(len(numbers) // 2):
        # x = 2ᵉ m with m near 1, and ln m = 2 artanh((m − 1) / (m + 1)). The C library's logarithm takes no vectors.
        bits = np.float64(numbers[index]).view(np.uint64) + (_BITS_OF_ONE - _BITS_OF_ROOT_HALF)
        exponent = np.uint64((bits >> shift(52)) | _BITS_OF_2_TO_52).view(np.float64) - (2.0**52 + 1023)
        mantissa = np.uint64((bits & _MANTISSA) + _BITS_OF_ROOT_HALF).view(np.float64)
        ratio = (mantissa - 1) / (mantissa + 1)
        square = ratio * ratio
        fourth = square * square
        low = (2 + 2 / 3 * square) + fourth * (2 / 5 + 2 / 7 * square)
        high = (2 / 9 + 2 / 11 * square) + fourth * ((2 / 13 + 2 / 15 * square) + fourth * (2 / 17))
        numbers[index] = -exponent * math.log(2) - ratio * (low + fourth * fourth * high)
