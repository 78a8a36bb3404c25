"""The inputs and the contract of the functions that have no angle."""

import math
import random
from functools import cache

from emulator import Arguments
from mpmath import mp, mpf
from probe import Probe
from vectors import ORDINARY_COUNT, ORDINARY_RADIANS, RANDOM_COUNT, from_bits, rounded, to_bits

BASES = {"exp": mp.e, "exp2": 2, "exp10": 10}
LOGARITHMS = {"ln": mp.e, "log2": 2, "log10": 10}
ROOTS = {"sqrt": 2, "inv_sqrt": -2, "cbrt": 3}
OTHERS = {"tanh": mp.tanh, "exp_m1": mp.expm1, "ln_1p": mp.log1p}
ABSOLUTE_BEYOND_ONE = (*LOGARITHMS, "ln_1p")
ENDS = {"f32": (-149, -126, 128), "f64": (-1074, -1022, 1024)}
"""The binary exponents of the least subnormal, the least normal number and the overflow."""
DISTANCE_TENTHS = 26
"""From this precision on, a power next to 1 keeps its distance from 1."""


def beside(x: float, number: str, steps: int) -> float:
    return from_bits(to_bits(x, number) + steps, number)


@cache
def ordinary(function: str, number: str) -> list[Arguments]:
    """Evenly spaced over ±6.25, and shuffled as a second argument. A logarithm, a square root and
    the base of a power have their magnitudes."""
    firsts = [(2 * i + 1) / ORDINARY_COUNT - 1 for i in range(ORDINARY_COUNT)]
    firsts = [rounded(x * ORDINARY_RADIANS, number) for x in firsts]
    pairs = zip(firsts, random.Random(1).sample(firsts, len(firsts)), strict=True)
    is_positive = function in (*LOGARITHMS, "ln_1p", "sqrt", "inv_sqrt", "pow")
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


def special_power(x: float, y: float) -> float | None:
    """As in C's Annex F."""
    if y == 0 or x == 1 or (x == -1 and math.isinf(y)):
        return 1.0
    if math.isnan(x) or math.isnan(y):
        return math.nan
    if -math.inf < x < 0 and math.isfinite(y) and not y.is_integer():
        return math.nan
    sign = math.copysign(1, x) if y % 2 == 1 else 1.0
    if x == -1:
        return sign
    if x == 0 or abs(y * math.log2(abs(x))) > 1100:
        return sign * (math.inf if (abs(x) > 1) == (y > 0) else 0.0)
    return None


def special_root(degree: int, x: float) -> float | None:
    if x < 0 and degree % 2 == 0:
        return math.nan
    if x == 0 or math.isinf(x):
        return x if degree > 0 else math.copysign(math.inf if x == 0 else 0.0, x)
    return x if abs(x) == 1 else None


def special_value(function: str, number: str, x: float, y: float) -> float | None:
    """The result, where the contract fixes it bit for bit."""
    if function == "pow":
        return special_power(x, y)
    if function == "hypot":
        return None if x and y and math.isfinite(x) and math.isfinite(y) else math.hypot(x, y)
    if math.isnan(x):
        return x
    if function == "tanh":
        return math.tanh(x) if x == 0 or abs(x) >= 20 else None
    if function in ROOTS:
        return special_root(ROOTS[function], x)
    if function == "exp_m1":
        return x if x == 0 else -1.0 if x < -1000 else math.inf if x > 1000 else None
    if function == "ln_1p":
        return x if x in (0, math.inf) else math.nan if x < -1 else -math.inf if x == -1 else None
    if function in BASES:
        least, _, end = ENDS[number]
        if x == 0 or (function == "exp2" and least <= x < end and x.is_integer()):
            return float(2.0**x)
        return special_power(float(BASES[function]), x)
    if x <= 0:
        return math.nan if x else -math.inf
    is_exact = x in (1, math.inf) or (function == "log2" and math.frexp(x)[0] == 0.5)
    return math.log2(x) if is_exact else None


@cache
def true_value(function: str, x: float, y: float) -> mpf:
    if function in BASES:
        return mp.power(BASES[function], x)
    if function in LOGARITHMS:
        return mp.log(x, LOGARITHMS[function])
    if function in ROOTS:
        return mp.sign(x) * mp.power(abs(x), mpf(1) / ROOTS[function])
    if function in OTHERS:
        return OTHERS[function](x)
    return (mp.power if function == "pow" else mp.hypot)(x, y)


def error(function: str, arguments: Arguments, result: float) -> float:
    """In the terms of the bound, for an ordinary result."""
    exact = true_value(function, *arguments)
    most = 1 if function in ABSOLUTE_BEYOND_ONE else mp.inf
    return float(abs(result - exact) / min(abs(exact), most))


def keeps_distance(probe: Probe, arguments: Arguments, exact: mpf, result: float) -> bool:
    """For a small exponent, the distance from 1 is right to 2% and two ulps, and has its sign."""
    if probe.function == "pow":
        is_promised = exact > 0 and abs(mp.log(exact)) <= 0.01
    else:
        is_promised = probe.function in BASES and abs(arguments[0]) <= 0.01
    if not is_promised or probe.tenths < DISTANCE_TENTHS:
        return True
    ulp = abs(beside(1, probe.number, 1 if exact > 1 else -1) - 1)
    is_near = abs(result - exact) <= 0.02 * abs(exact - 1) + 2 * ulp
    return bool(is_near and (result - 1) * (exact - 1) >= 0)


def keeps_contract(probe: Probe, arguments: Arguments, result: float) -> bool:
    function, number, tenths = probe.function, probe.number, probe.tenths
    if (special := special_value(function, number, *arguments)) is not None:
        return repr(result) == repr(special)
    exact = true_value(function, *arguments)
    if not keeps_distance(probe, arguments, exact, result):
        return False
    least, normal, end = ENDS[number]
    e, size, roundoff = 10 ** (-tenths / 10), abs(exact), 2.0 ** (least - normal - 1)
    if math.isinf(result):
        return bool(result * exact > 0 and size * (1 + e) >= mp.ldexp(1 - mpf(roundoff) / 2, end))
    if function in ABSOLUTE_BEYOND_ONE and size > 1:
        allowed = e + 2 * roundoff * size
    elif size < 2.0**normal:
        allowed = e * size + 2.0**least
    else:
        allowed = (e + roundoff * (number == "f32" and tenths > 60)) * size
    is_in_range = {"tanh": abs(result) <= 1, "exp_m1": result >= -1}.get(function, True)
    return bool(abs(result - exact) <= allowed) and is_in_range
