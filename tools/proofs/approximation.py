"""Sollya's part: how far each table is from its function, with no rounding."""

from fractions import Fraction
from functools import cache

from mpmath import mp
from provers import OVERSHOOT, PI, Interval, literal, rational, supnorm

SINE_RANGE = Interval(Fraction(0), PI / 2 + OVERSHOOT).widened(bits=40)
TANGENT_RANGE = Interval(Fraction(0), PI / 4 + OVERSHOOT).widened(bits=40)
SHORT_ARCTANGENT_RANGE = Interval(Fraction(0), rational(mp.tan(mp.pi / 8)) + OVERSHOOT).widened()

# The weight min(1, angle) changes at one radian. With w = √(1 - cos angle), the angle is
# 2·asin(w/√2), which is smooth at zero, where acos is not.
ANGLE = "2 * asin(x / sqrt(2))"
W_BELOW_ONE_RADIAN = Interval(Fraction(0), rational(mp.sqrt(1 - mp.cos(1)))).widened(bits=40)
COSINE_ABOVE_ONE_RADIAN = Interval(Fraction(0), rational(mp.cos(1))).widened(bits=40)


def horner(coefficients: tuple[float, ...], argument: str) -> str:
    first, *rest = coefficients
    higher = f" + ({argument}) * {horner(tuple(rest), argument)}" if rest else ""
    return f"({literal(first)}{higher})"


@cache
def approximation_error(kind: str, p: tuple[float, ...], q: tuple[float, ...]) -> Fraction:
    """In the measure of the contract. Reflections add exact constants to a smaller angle."""
    odd = f"x * {horner(p, 'x^2')}"
    match kind:
        case "Sine":
            return supnorm(odd, "sin(x)", SINE_RANGE, "relative")
        case "Cosine":
            return supnorm(horner(p, "x^2"), "cos(x)", SINE_RANGE, "absolute")
        case "Tangent" | "Cotangent":
            # Both sides times 1 + x²: Sollya finds no order for the zero of a bare x.
            ratio = f"{odd} * (1 + x^2)", f"tan(x) * {horner(q, 'x^2')} * (1 + x^2)"
            error = supnorm(*ratio, TANGENT_RANGE, "relative")
            return error if kind == "Tangent" else error / (1 - error)
        case "Arctangent" | "Arctangent2":
            return supnorm(odd, "atan(x)", Interval(Fraction(0), Fraction(1)), "relative")
        case "ShortArctangent":
            return supnorm(odd, "atan(x)", SHORT_ARCTANGENT_RANGE, "relative")
        case "ShortArcsine" | "ShortArccosine":
            # Above the seam, the angle is up to π/3 and what it leaves of π/2 at least π/6.
            short = f"x * {horner(p, '2 * x^2')}"
            return 2 * supnorm(short, "asin(x)", Interval(Fraction(0), Fraction(1, 2)), "relative")
        case "Arcsine":
            small, factor = f"{ANGLE} / sqrt(2 - x^2)", "sqrt(1 - x^2)"
        case "Arccosine":
            small, factor = ANGLE, "sqrt(1 - x)"
        case _:
            raise ValueError(kind)
    large = f"{factor} * {horner(p, 'x')} - acos(x)"
    return max(
        supnorm(f"x * {horner(p, '1 - x^2')}", small, W_BELOW_ONE_RADIAN, "relative"),
        supnorm("0", large, COSINE_ABOVE_ONE_RADIAN, "absolute"),
    )
