"""The contract, with mpmath as the source of exact values."""

import math
from dataclasses import dataclass

import levels
from emulator import Arguments
from mpmath import mp, mpf
from probe import I16F16_STEP, Probe
from vectors import BITS, TURN, rounded

mp.prec = 120

SUBNORMAL_STEP = {"f32": 2.0**-149, "f64": 2.0**-1074}
SMALLEST_NORMAL = {"f32": 2.0**-126, "f64": 2.0**-1022}
FINEST_WITHOUT_ROUNDING_ALLOWANCE = 60


@dataclass(frozen=True)
class Truth:
    """The exact result is high + low."""

    high: float
    low: float = 0.0
    scale: float | None = None
    """An error of e may move the result by e times this. With none, only `high` will do."""
    limit: float = math.inf
    """The end of the function's range."""


def approximately(value: mpf, scale: mpf, limit: float = math.inf) -> Truth:
    return Truth(float(value), float(value - float(value)), float(scale), limit)


def turn_of(domain: str) -> mpf:
    return 2 * mp.pi if TURN[domain] == math.tau else mpf(TURN[domain])


def forward(function: str, domain: str, x: float) -> Truth:
    if not math.isfinite(x):
        return Truth(math.nan)
    if TURN[domain] == math.tau and x != 0:
        sin, cos = mp.sin(x), mp.cos(x)
    else:
        half_turns = 2 * mpf(math.fmod(x, TURN[domain])) / TURN[domain]
        sin, cos = mp.sinpi(half_turns), mp.cospi(half_turns)
        if sin == 0 or cos == 0:
            # IEEE 754: a zero of sinPi has the argument's sign, and one of cosPi is positive.
            sine = float(sin) or math.copysign(0, x)
            tangent = sine / float(cos) if cos else sine * math.inf
            return Truth({"sin": sine, "cos": float(cos), "tan": tangent}[function])
        if function == "tan" and mp.isint(4 * half_turns):
            return Truth(float(sin / cos))
    if function == "tan":
        return approximately(sin / cos, abs(sin / cos))
    if function == "cos":
        return approximately(cos, 1, 1)
    return approximately(sin, abs(sin) if abs(x) <= TURN[domain] / 4 else 1, 1)


def inverse(function: str, number: str, domain: str, a: float, b: float) -> Truth:
    if function in ("asin", "acos"):
        if not abs(a) <= 1:
            return Truth(math.nan)
        other = mp.sqrt(1 - mpf(a) ** 2)
        y, x = (a, other) if function == "asin" else (other, a)
    else:
        y, x = a, b if function == "atan2" else 1.0
    if math.isnan(y) or math.isnan(x):
        return Truth(math.nan)
    turn = turn_of(domain)
    if abs(y) == abs(x) or {abs(y), abs(x)} & {0, math.inf}:
        angle = math.atan2(y, x)
        eighths = round(8 * angle / math.tau)
        return Truth(math.copysign(rounded(float(eighths * turn / 8), number), angle))
    radians, per_radian = mp.atan2(y, x), turn / (2 * mp.pi)
    limit = rounded(float(turn / (2 if function in ("acos", "atan2") else 4)), number)
    return approximately(radians * per_radian, min(1, abs(radians)) * per_radian, limit)


def fixed_point(function: str, bits: int, a: float, b: float) -> Truth:
    one = 2 ** (bits - 1)
    if function == "atan2":
        value, scale = mp.atan2(a, b) / mp.pi * one, one / mp.pi
        is_exact = a == 0 or b == 0 or abs(a) == abs(b)
    else:
        value, scale = (mp.sinpi if function == "sin" else mp.cospi)(mpf(a) / one) * one, one
        is_exact = a % (one // 2) == 0
    if is_exact:
        return Truth(float(max(1 - one, min(one - 1, int(mp.nint(value))))))
    return approximately(value, scale, one - 1)


def saturated(function: str, a: float, b: float) -> Truth:
    """In `I16F16` radians."""
    end = 2**15 - I16F16_STEP
    if function in ("asin", "acos"):
        a = max(-1, min(1, a))
    is_inverse = function.startswith("a")
    exact = (
        inverse(function, "f64", "radians", a, b) if is_inverse else forward(function, "radians", a)
    )
    return Truth(max(-end, min(end, exact.high)), 0, min(exact.scale or 0, end), end)


def real_part(roll: float, pitch: float) -> float:
    """Of the quaternion of these Euler angles, with a yaw that is the opposite of the roll."""
    half, tilt = roll / 2, pitch / 2
    return math.cos(half) ** 2 * math.cos(tilt) - math.sin(half) ** 2 * math.sin(tilt)


def peaking_b0(decibels: float, eighths: float) -> float:
    """Of a peaking filter with a Q of 2, at so many eighths of half the sample rate."""
    gain: float = 10 ** (decibels / 40)
    alpha = math.sin(math.pi * abs(eighths) / 8) / 4
    return (1 + alpha * gain) / (1 + alpha / gain)


TRUTHS: dict[tuple[str, str, str, str], Truth] = {}


def truth(function: str, probe: Probe, arguments: Arguments) -> Truth:
    # Keyed by text, since 0.0 == -0.0.
    key = function, probe.number, probe.domain, repr(arguments)
    if key not in TRUTHS:
        if probe.domain == "levels":
            value, scale = levels.exact(function, probe.number, *arguments)
            TRUTHS[key] = Truth(float(value)) if scale is None else approximately(value, scale)
        elif probe.number in BITS:
            TRUTHS[key] = fixed_point(function, BITS[probe.number], *arguments)
        elif probe.number == "i16f16":
            TRUTHS[key] = saturated(function, *arguments)
        elif function.startswith("a"):
            TRUTHS[key] = inverse(function, probe.number, probe.domain, *arguments)
        else:
            TRUTHS[key] = forward(function, probe.domain, arguments[0])
    return TRUTHS[key]


def distance(exact: Truth, result: float) -> float:
    return abs(result - exact.high - exact.low)


def keeps_contract(function: str, probe: Probe, exact: Truth, result: float) -> bool:
    if exact.scale is None:
        return repr(result) == repr(exact.high)
    allowed = 10 ** (-probe.tenths / 10) * exact.scale
    if probe.number in BITS:
        allowed += 1
    elif probe.number == "i16f16":
        allowed += I16F16_STEP
    elif abs(exact.high) < SMALLEST_NORMAL[probe.number]:
        allowed += SUBNORMAL_STEP[probe.number]
    elif probe.number == "f32" and probe.tenths > FINEST_WITHOUT_ROUNDING_ALLOWANCE:
        is_absolute = function in ("sin", "cos") and exact.scale == 1
        allowed += 0 if is_absolute else 2.0**-24 * abs(exact.high)
    return distance(exact, result) <= allowed and abs(result) <= exact.limit
