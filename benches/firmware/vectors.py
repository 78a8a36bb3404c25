"""The inputs: ordinary ones to count instructions on, and hard ones to test the contract on."""

import math
import random
import struct
from fractions import Fraction
from functools import cache

from emulator import Arguments
from mpmath import mp
from probe import I16F16_STEP

ORDINARY_COUNT = 1000
ORDINARY_RADIANS = 6.25
RANDOM_COUNT = 150
TURN = {"radians": math.tau, "within7": math.tau, "turns": 1.0, "degrees": 360.0}
BITS = {"q31": 32, "q15": 16}
LAYOUT = {"f32": ("<f", "<I", 32), "f64": ("<d", "<Q", 64)}
NEAREST_TO_A_POLE = {"f32": 16367173 * 2.0**72, "f64": 6381956970095103 * 2.0**797}
"""The floats that come closest to a multiple of π/2."""


def to_bits(x: float, number: str) -> int:
    as_float, as_bits, _ = LAYOUT[number]
    return int(struct.unpack(as_bits, struct.pack(as_float, x))[0])


def from_bits(bits: int, number: str) -> float:
    as_float, as_bits, _ = LAYOUT[number]
    return float(struct.unpack(as_float, struct.pack(as_bits, bits))[0])


def rounded(x: float, number: str) -> float:
    if number == "i16f16":
        return round(x / I16F16_STEP) * I16F16_STEP
    return from_bits(to_bits(x, number), number)


@cache
def ordinary(function: str, number: str, domain: str) -> list[Arguments]:
    """Evenly spaced over ±6.25 radians, ±1 or every phase. An atan2 has them shuffled as its x."""
    firsts = [(2 * i + 1) / ORDINARY_COUNT - 1 for i in range(ORDINARY_COUNT)]
    pairs = zip(firsts, random.Random(1).sample(firsts, len(firsts)), strict=True)
    if number in BITS:
        return [
            (int(a * 2 ** (BITS[number] - 1)), int(b * 2 ** (BITS[number] - 1))) for a, b in pairs
        ]
    scale = 1 if function in ("asin", "acos") else ORDINARY_RADIANS
    if not function.startswith("a"):
        scale *= TURN[domain] / math.tau
    return [(rounded(a * scale, number), rounded(b * scale, number)) for a, b in pairs]


@cache
def hard(function: str, number: str, domain: str) -> list[Arguments]:
    """Special values, the neighbours of seams, poles and zeros, and random bit patterns."""
    if number in BITS:
        return hard_integers(function, BITS[number])
    if number == "i16f16":
        return [(a * I16F16_STEP, b * I16F16_STEP) for a, b in hard_integers("atan2", 32)]
    chance = random.Random(2)
    width = LAYOUT[number][2]
    largest = from_bits(to_bits(math.inf, number) - 1, number)
    special = [0.0, from_bits(1, number), from_bits(77, number), 1.0, 3.0, largest, math.inf]
    special = [math.nan, *special, *(-x for x in special)]
    anything = [from_bits(chance.getrandbits(width), number) for _ in range(RANDOM_COUNT)]
    if function == "atan2":
        near = [(x, rounded(x / chance.uniform(1, 9), number)) for x in anything]
        scattered = list(zip(anything, reversed(anything), strict=True))
        return [*((y, x) for y in special for x in special), *near, *scattered]
    if function.startswith("a"):
        seams = [0.5, math.sqrt(0.5), 1.0, math.tan(math.pi / 8), 1 / math.tan(math.pi / 8)]
    else:
        seams = [k * TURN[domain] / 16 for k in (1, *range(2, 18, 2), 404, 40_004)]
        seams.append(NEAREST_TO_A_POLE[number])
    beside = [from_bits(to_bits(x, number) + step, number) for x in seams for step in range(-2, 3)]
    inputs = [*special, *anything, *beside, *(-x for x in beside)]
    if (number, domain) == ("f64", "radians") and not function.startswith("a"):
        inputs += nearest_to_poles()
    if domain == "within7" and not function.startswith("a"):
        inputs = [x for x in inputs if abs(x) <= 7]
    return [(x, 0.0) for x in inputs]


@cache
def nearest_to_poles() -> list[float]:
    """For each spacing of `f64`s, the float that its continued fraction puts nearest to a multiple
    of π/2."""
    with mp.workprec(1400):
        two_over_pi = Fraction(int(mp.ldexp(2 / mp.pi, 1300)), 2**1300)
    return [
        math.ldexp((two_over_pi * Fraction(2) ** e % 1).limit_denominator(2**53).denominator, e)
        for e in range(-52, 971)
    ]


def hard_integers(function: str, bits: int) -> list[Arguments]:
    chance = random.Random(3)
    half = 1 << (bits - 1)

    def anything() -> int:
        return chance.randrange(-half, half) >> chance.randrange(bits)

    if function == "atan2":
        edges = [-half, 1 - half, -2, -1, 0, 1, 2, half - 1]
        corners = [(y, x) for y in edges for x in edges]
        return [*corners, *((anything(), anything()) for _ in range(RANDOM_COUNT))]
    beside = [(k * half // 4 + step) % (2 * half) - half for k in range(8) for step in range(-2, 3)]
    return [(phase, 0) for phase in (*beside, *(anything() for _ in range(RANDOM_COUNT)))]
