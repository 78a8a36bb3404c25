"""The inputs of log2, exp2 and hypot in fixed point."""

from functools import cache

import vectors
from emulator import Arguments
from probe import I16F16_STEP

STEPS = {"q31": (1.0, 2**31, 2**26), "i16f16": (I16F16_STEP, 1, 1)}
"""A step, the 1 of a magnitude and the 1 of a logarithm, as each number travels."""


@cache
def ordinary(function: str, number: str) -> list[Arguments]:
    """Any point within half of the range, or a magnitude of it, and exponents down to -6.25."""
    step, _, octave = STEPS[number]
    points = [(x // 2 * step, y // 2 * step) for x, y in vectors.ordinary("hypot", "q31", "phase")]
    if function == "exp2":
        scale = vectors.ORDINARY_RADIANS * octave / step**2 / 2**30
        points = [(-round(abs(x) * scale) * step, y) for x, y in points]
    elif function == "log2":
        points = [(abs(x), y) for x, y in points]
    return whole(points, number)


@cache
def hard(number: str) -> list[Arguments]:
    """The ends of the range, powers of two, and numbers of every size."""
    step, _, _ = STEPS[number]
    pairs = [*vectors.hard_integers("atan2", 32), *((1 << k, 1) for k in range(31))]
    return whole([(x * step, y * step) for x, y in pairs], number)


def whole(points: list[Arguments], number: str) -> list[Arguments]:
    return [(int(x), int(y)) for x, y in points] if number == "q31" else points
