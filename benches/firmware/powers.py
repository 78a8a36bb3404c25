"""The inputs of the functions that have no angle."""

import math
import random
from functools import cache

from emulator import Arguments
from vectors import ORDINARY_COUNT, ORDINARY_RADIANS, RANDOM_COUNT, from_bits, rounded, to_bits

BASES = {"exp": math.e, "exp2": 2, "exp10": 10}
ENDS = {"f32": (-149, -126, 128), "f64": (-1074, -1022, 1024)}
"""The binary exponents of the least subnormal, the least normal number and the overflow."""


def beside(x: float, number: str, steps: int) -> float:
    return from_bits(to_bits(x, number) + steps, number)


@cache
def ordinary(function: str, number: str) -> list[Arguments]:
    """Evenly spaced over ±6.25, and shuffled as a second argument. A logarithm, a square root and
    the base of a power have their magnitudes."""
    firsts = [(2 * i + 1) / ORDINARY_COUNT - 1 for i in range(ORDINARY_COUNT)]
    firsts = [rounded(x * ORDINARY_RADIANS, number) for x in firsts]
    pairs = zip(firsts, random.Random(1).sample(firsts, len(firsts)), strict=True)
    is_positive = function in ("ln", "log2", "log10", "ln_1p", "sqrt", "inv_sqrt", "pow")
    return [(abs(x) if is_positive else x, y) for x, y in pairs]


@cache
def hard(function: str, number: str) -> list[Arguments]:
    """Special values, the ends of the range, the neighbours of 1, and random bit patterns."""
    chance, ends = random.Random(4), ENDS[number]
    largest = beside(math.inf, number, -1)
    special = [0.0, from_bits(1, number), 0.5, 1.0, 2.0, 3.0, 1000.0, largest, math.inf]
    special = [math.nan, *special, *(-x for x in special)]
    limit = to_bits(math.inf, number)
    anything = [from_bits(chance.randrange(1, limit), number) for _ in range(RANDOM_COUNT)]
    near_one = [beside(1, number, side * 3**k) for side in (-1, 1) for k in range(14)]
    near_one += [rounded(chance.uniform(0.97, 1.05), number) for _ in range(RANDOM_COUNT // 3)]
    slow = [1 / 48_000, 1 / 240_000, *(0.01 / 1.7**k for k in range(64))]
    slow = [rounded(side * x, number) for x in slow for side in (-1, 1)]
    if function == "pow":
        aimed = [
            (x, rounded((chance.choice(ends) + chance.uniform(-1, 1)) / math.log2(x), number))
            for x in (*near_one, *anything)
        ]
        return [*((x, y) for x in special for y in special), *aimed, *((0.375, y) for y in slow)]
    if function == "hypot":
        near = [(x, rounded(x / chance.uniform(-9, -1), number)) for x in anything]
        scattered = list(zip(anything, reversed(anything), strict=True))
        return [*((x, y) for x in special for y in special), *near, *scattered]
    if function in BASES:
        per_octave = 1 / math.log2(BASES[function])
        seams = [n * per_octave for n in (*ends, -1, 1)]
        anything += slow
        anything += (chance.uniform(ends[0], ends[2]) * per_octave for _ in range(RANDOM_COUNT))
    elif function in ("exp_m1", "ln_1p"):
        seams = [side * x for x in (1 / 64, math.log(2) / 2, 1.0) for side in (-1, 1)]
        seams += [ends[2] * math.log(2), 2.0 ** ends[1]]
        anything += [*slow, *(x - 1 for x in near_one), *(-x for x in near_one)]
    else:
        seams = [math.log(2) / 2, 0.75, math.sqrt(2), 9.0, 20.0, 2.0 ** ends[1]]
    around = [beside(x, number, steps) for x in seams for steps in range(-2, 3)]
    return [(rounded(x, number), 0.0) for x in (*special, *anything, *near_one, *around)]
