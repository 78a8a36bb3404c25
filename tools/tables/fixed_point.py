"""The tables of the module `fixed`: src/table/integer/fixed.rs.

Each is a polynomial p(t) = t·g(w) that maps [0, 1] onto [0, 1], with g in Q31. For the circular
functions w = t² - 1/2, and for the others t - 1/2.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import count

from mpmath import mp, mpf
from remez import Curve, Fit, Problem, chebyshev_grid, minimax

STEP = mpf(2) ** -31
COARSEST_TENTHS = 20
FINEST_FIXED_TENTHS = 90
FINEST_ROUGH_TENTHS = 35
MOST_TERMS = 14
GRID_INTERVALS = 512
BETWEEN_GRID_POINTS = mpf("1.003")


@dataclass(frozen=True)
class Family:
    """Polynomials of growing length for one function."""

    name: str
    formula: str
    exact: Curve
    error: Callable[[mpf, mpf, mpf], mpf]
    """What the contract counts, given t, the exact value and the kernel's distance from it."""
    power: int = 2
    """Of t in w."""
    is_rough: bool = False
    """Whether it multiplies only the high halves of words."""


def sine(t: mpf) -> mpf:
    return mp.sinpi(t / 2)


def arctangent(t: mpf) -> mpf:
    return mp.atan(t) * 4 / mp.pi


def fixed_sine_error(_t: mpf, _exact: mpf, miss: mpf) -> mpf:
    """Beyond the one step that a result is allowed."""
    return miss - STEP


def fixed_arctangent_error(t: mpf, _exact: mpf, miss: mpf) -> mpf:
    """In radians. Rounding the result uses half of the step that it is allowed."""
    quotient = (2 + mpf("0.51") * t) * STEP / (1 + t * t)
    return miss * mp.pi / 4 + quotient - mp.pi * STEP / 2


def logarithm_error(_t: mpf, _exact: mpf, miss: mpf) -> mpf:
    """Rounding to Q26 uses half of the step that a result is allowed."""
    return miss - 16 * STEP


def exponential_error(_t: mpf, exact: mpf, miss: mpf) -> mpf:
    """Relative. The result is 1 + p(t), halved at least once and rounded, which uses half of the
    step that it is allowed."""
    return (miss - STEP) / (1 + exact)


LEVELS = [
    Family("LOGARITHM", "log₂(1 + t)", lambda t: mp.log1p(t) / mp.ln2, logarithm_error, 1),
    Family("EXPONENTIAL", "2ᵗ − 1", lambda t: mp.expm1(t * mp.ln2), exponential_error, 1),
]
ROUGH_LEVELS = [
    replace(f, name=f"ROUGH_{f.name}", formula=f"{f.formula}, in half words", is_rough=True)
    for f in LEVELS
]
FIXED = [
    Family("SINE", "sin(πt/2)", sine, fixed_sine_error),
    Family("ARCTANGENT", "atan(t)·4/π", arctangent, fixed_arctangent_error),
]


def fit_in_q31(family: Family, terms: int) -> list[int]:
    """g(1) = 1, so that the pieces meet."""

    def gain(v: mpf) -> mpf:
        t = mp.root(v, family.power) if v else mpf(2) ** -100
        return family.exact(t) / t

    one = mpf(1)
    problem = Problem(gain, lambda v: mp.root(v, family.power) + mpf(2) ** -100, one, [(one, one)])
    fit = minimax(problem, terms).p
    # From powers of v to powers of w = v - 1/2.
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


def worst_error(family: Family, coefficients: list[int]) -> mpf:
    gain = Fit([c * STEP for c in coefficients], [mpf(1)])

    def error(t: mpf) -> mpf:
        exact = family.exact(t)
        w = t**family.power - 0.5
        miss = BETWEEN_GRID_POINTS * (t * gain(w) - exact)
        if family.is_rough:
            # Cutting t to 16 bits moves p by under 1.5·2^-16. Each sum loses under 2^-15, times
            # 1, w, w², ...
            return family.error(t, exact, abs(miss) + (0.75 + t / (1 - abs(w))) * 2**-15)
        # Horner's steps each drop under 1, times 1, w, w², ...; the last product drops under 1;
        # and the square's truncation adds under 1/3.
        up = t * max(0, -w) / (1 - w * w) + t / 3
        down = t * (1 + max(0, w)) / (1 - w * w) + 1
        return family.error(t, exact, max(miss + up * STEP, down * STEP - miss))

    return max(error(t) for t in chebyshev_grid(mpf(1), GRID_INTERVALS)[1:])


def family_source(family: Family, finest: int) -> str:
    rows = []
    for terms in range(2, MOST_TERMS + 1):
        coefficients = fit_in_q31(family, terms)
        # A table can be so fine that the step which a result is allowed covers all its error.
        digits = -mp.log10(max(worst_error(family, coefficients), STEP / 16))
        tenths = min(int(10 * digits), finest)
        if tenths >= COARSEST_TENTHS:
            constant, *higher = (f"{c:_}" for c in coefficients)
            rows.append(
                f"// {float(digits):.2f} digits\n"
                f"Centred {{ tenths: {tenths}, constant: {constant}, "
                f"higher: &[{', '.join(higher)}] }},\n"
            )
        if tenths == finest:
            break
    else:
        raise ArithmeticError(f"{family.name} does not reach {finest} tenths: {rows}")
    return (
        f"/// {family.formula}\n"
        f"pub const {family.name}: [Centred; {len(rows)}] = [\n{''.join(rows)}];\n"
    )


def short_sine(coefficients: Sequence[int], t: int) -> int:
    """In Q31, as src/fixed/kernel.rs computes it for a t in Q15."""
    first, second, third = coefficients
    z = t * t >> 15
    return t * (first - (z * (second - (z * third >> 15)) >> 15))


def short_sine_source() -> str:
    """Moves the fit's slope down until no t takes it past 1, and tries every t for its error."""
    _, linear, third = (Fraction(c, 2**15) for c in fit_in_q31(FIXED[0], 3))
    for second in count(round(third - linear), -1):
        coefficients = [2**16 + second - round(third), second, round(third)]
        values = [short_sine(coefficients, t) for t in range(2**15 + 1)]
        if max(values) == 2**31:
            break
    # Each t stands for the phases up to the next one.
    exact = [math.sin(math.pi * t / 2**16) for t in range(2**15 + 2)]
    error = max(abs(v / 2**31 - e) for t, v in enumerate(values) for e in exact[t : t + 2])
    digits = -math.log10(error)
    return (
        f"/// {digits:.2f} digits\n"
        f"pub const SHORT_SINE: ShortSine = ShortSine {{ tenths: {int(10 * digits)}, "
        f"coefficients: [{', '.join(f'{c:_}' for c in coefficients)}] }};\n"
    )


def fixed_source(notice: str) -> str:
    return "\n".join(
        [
            f"//! Tables for `fixed`, fitted for absolute error.\n{notice}",
            "use super::{Centred, ShortSine};\n",
            short_sine_source(),
            *(family_source(family, FINEST_FIXED_TENTHS) for family in FIXED + LEVELS),
            *(family_source(family, FINEST_ROUGH_TENTHS) for family in ROUGH_LEVELS),
        ]
    )
