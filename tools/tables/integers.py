"""The tables of the integer kernels: the generated files of src/table/integer.

Each is an odd polynomial p(t) = t·g(t² - 1/2) that maps [0, 1] onto [0, 1], with g in Q31.
"""

from collections.abc import Callable
from dataclasses import dataclass

from mpmath import mp, mpf
from remez import Curve, Fit, Problem, chebyshev_grid, minimax

STEP = mpf(2) ** -31
COARSEST_TENTHS = 20
FINEST_FIXED_TENTHS = 90
FINEST_SOFT_TENTHS = 60
MOST_TERMS = 14
GRID_INTERVALS = 512
BETWEEN_GRID_POINTS = mpf("1.003")

SOFT_ROUNDING = mpf(2) ** -24 + mpf(2) ** -23
"""Relative: one rounding to f32, and twice as much for all the integer steps. The largest of those
is the square root's 2^-25, which the arcsine doubles; the others are a few times 2^-29 each."""


@dataclass(frozen=True)
class Family:
    """Polynomials of growing length for one function."""

    name: str
    formula: str
    exact: Curve
    error: Callable[[mpf, mpf, mpf], mpf]
    """What the contract counts, given t, the exact value and the kernel's distance from it."""


def sine(t: mpf) -> mpf:
    return mp.sinpi(t / 2)


def tangent(t: mpf) -> mpf:
    return mp.tan(mp.pi * t / 4)


def arctangent(t: mpf) -> mpf:
    return mp.atan(t) * 4 / mp.pi


def arcsine(t: mpf) -> mpf:
    return mp.asin(t / 2) * 6 / mp.pi


def fixed_sine_error(_t: mpf, _exact: mpf, miss: mpf) -> mpf:
    """Beyond the one step that a result is allowed."""
    return miss - STEP


def fixed_arctangent_error(t: mpf, _exact: mpf, miss: mpf) -> mpf:
    """In radians. Rounding the result uses half of the step that it is allowed."""
    quotient = (2 + mpf("0.51") * t) * STEP / (1 + t * t)
    return miss * mp.pi / 4 + quotient - mp.pi * STEP / 2


def soft_error(_t: mpf, exact: mpf, miss: mpf) -> mpf:
    return miss / exact + SOFT_ROUNDING


def soft_arcsine_error(t: mpf, exact: mpf, miss: mpf) -> mpf:
    """Above 1/2 the result is π/2 - 2a, for a = p(t)·π/6. Its error counts against at most 1."""
    doubled = miss * mp.pi / 3 / min(1, mp.pi / 2 - exact * mp.pi / 3) + SOFT_ROUNDING
    return max(doubled, soft_error(t, exact, miss))


FIXED = [
    Family("SINE", "sin(πt/2)", sine, fixed_sine_error),
    Family("ARCTANGENT", "atan(t)·4/π", arctangent, fixed_arctangent_error),
]
SOFT = [
    Family("SINE", "sin(πt/2)", sine, soft_error),
    Family("TANGENT", "tan(πt/4)", tangent, soft_error),
    Family("ARCTANGENT", "atan(t)·4/π", arctangent, soft_error),
    Family("ARCSINE", "asin(t/2)·6/π", arcsine, soft_arcsine_error),
]


def fit_in_q31(family: Family, terms: int, relative: bool) -> list[int]:
    """g(1) = 1, so that the pieces meet. A relative fit also has the exact slope at 0."""

    def gain(v: mpf) -> mpf:
        t = mp.sqrt(v) if v else mpf(2) ** -100
        return family.exact(t) / t

    zero, one = mpf(0), mpf(1)
    if not relative:
        problem = Problem(gain, lambda v: mp.sqrt(v) + mpf(2) ** -100, one, [(one, one)])
    else:
        problem = Problem(gain, lambda v: 1 / gain(v), one, [(zero, gain(zero)), (one, one)])
    fit = minimax(problem, terms).p if terms > len(problem.pins) else [gain(zero), 1 - gain(zero)]
    # From powers of t² to powers of w = t² - 1/2.
    centred = [
        sum(c * mp.binomial(n, k) / 2 ** (n - k) for n, c in enumerate(fit) if n >= k)
        for k in range(terms)
    ]
    higher = [int(mp.nint(c / STEP)) for c in centred[1:]]
    # The constant makes g exactly 1 in the kernel's own arithmetic, at its last t.
    total, last_w = 0, 2**31 - 2
    for coefficient in reversed(higher):
        total = (coefficient + total) * last_w >> 32
    return [2**31 - total, *higher]


def worst_error(family: Family, coefficients: list[int], relative: bool) -> mpf:
    gain = Fit([c * STEP for c in coefficients], [mpf(1)])

    def error(t: mpf) -> mpf:
        exact = family.exact(t)
        miss = BETWEEN_GRID_POINTS * (t * gain(t * t - 0.5) - exact)
        if relative:
            return family.error(t, exact, abs(miss))
        # Horner's steps each drop under 1, times 1, w, w², ...; the last product drops under 1;
        # and the square's truncation adds under 1/3.
        w = t * t - 0.5
        up = t * max(0, -w) / (1 - w * w) + t / 3
        down = t * (1 + max(0, w)) / (1 - w * w) + 1
        return family.error(t, exact, max(miss + up * STEP, down * STEP - miss))

    return max(error(t) for t in chebyshev_grid(mpf(1), GRID_INTERVALS)[1:])


def family_source(family: Family, finest: int, relative: bool) -> str:
    rows = []
    for terms in range(2, MOST_TERMS + 1):
        coefficients = fit_in_q31(family, terms, relative)
        digits = -mp.log10(worst_error(family, coefficients, relative))
        tenths = min(int(10 * digits), finest)
        if tenths >= COARSEST_TENTHS:
            constant, *higher = (f"{c:_}" for c in coefficients)
            rows.append(
                f"// {float(digits):.2f} digits\n"
                f"Polynomial {{ tenths: {tenths}, constant: {constant}, "
                f"higher: &[{', '.join(higher)}] }},\n"
            )
        if tenths == finest:
            break
    else:
        raise ArithmeticError(f"{family.name} does not reach {finest} tenths: {rows}")
    return (
        f"/// {family.formula}\n"
        f"pub const {family.name}: [Polynomial; {len(rows)}] = [\n{''.join(rows)}];\n"
    )


def scaled(value: mpf) -> str:
    fraction, exponent = mp.frexp(value)
    return (
        f"Scaled {{ mantissa: {int(mp.nint(mp.ldexp(fraction, 32))):#_x}, exponent: {exponent} }}"
    )


def unit_source(name: str, turn: mpf) -> str:
    words = ", ".join(f"{int(mp.ldexp(1 / turn, 8 * j - 118)) % 2**32:#011_x}" for j in range(40))
    return (
        f"/// A turn is {mp.nstr(turn, 6)}.\n"
        f"pub const {name}: Conversion = Conversion {{\n"
        f"small: {mp.nstr(turn / 16, 3)}_f32.to_bits(),\n"
        f"turns: {scaled(1 / turn)},\n"
        f"eighth_turn: {scaled(turn / 8)},\n"
        f"twelfth_turn: {scaled(turn / 12)},\n"
        f"windows: {'None' if turn == 1 else f'Some(&[{words}])'},\n}};\n"
    )


def integer_sources(notice: str) -> dict[str, str]:
    """The text of each module, by name."""
    fixed = [
        f"//! Tables for `fixed`, fitted for absolute error.\n{notice}",
        "use super::Polynomial;\n",
        *(family_source(family, FINEST_FIXED_TENTHS, relative=False) for family in FIXED),
    ]
    soft = [
        f"//! Tables for `f32` in integers, fitted for relative error.\n{notice}",
        "use super::{Conversion, Polynomial, Scaled};\n",
        *(family_source(family, FINEST_SOFT_TENTHS, relative=True) for family in SOFT),
        unit_source("RADIANS", 2 * mp.pi),
        unit_source("DEGREES", mpf(360)),
        unit_source("TURNS", mpf(1)),
    ]
    return {"integer/fixed": "\n".join(fixed), "integer/single": "\n".join(soft)}
