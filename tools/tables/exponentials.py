"""The tables of the functions that have no angle, and the constants of each base."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from itertools import count
from math import comb

from formats import COARSEST_TENTHS, F32, F64, Format, binade, max_error, rounded_up
from kernels import over_root
from mpmath import mp, mpf
from remez import Fit, Problem, minimax, worst_error

HALF = mpf(1) / 2
BASES = (mpf(2), +mp.e, mpf(10))
LOGARITHM_END = 3 - 2 * mp.sqrt(2)
"""(m - 1)/(m + 1) at m = √2."""
HEADROOM = {F32: 102, F64: 970}
ROOT_HEADROOM = {F32: 51, F64: 485}
WIDENED_HEADROOM = 872
"""The powers of two are this many octaves too large: see src/kernel/exponential.rs."""
WIDENED_TENTHS = 73
CUBE_RESTS = (mpf(-273) / 1024, mpf(1) / 1024)
"""Around the -17/64 ≤ d ≤ 0 of src/algorithm/cbrt.rs, with room for the rounding of its guess."""
UNDIVIDED_TERMS = {F32: (3, 4, 5), F64: ()}
UNDIVIDED_ROUNDOFFS = 32
PRECISE_TERMS = {F32: 4, F64: 9}
PRECISE_ROUNDOFFS = (mpf("0.13"), mpf("0.009"))
"""For a logarithm in two words, with its cubic term rounded and exact, in units of u."""


def overshoot(form: Format) -> mpf:
    """How far a reduced argument may pass its range, since its whole part comes from a rounding."""
    return mpf(2) ** (-14 if form is F32 else -30)


@dataclass(frozen=True)
class Kernel:
    name: str
    formula: str
    fit: Callable[[Format, int], tuple[list[mpf], mpf]]
    """For so many terms: the rounded coefficients, and their error with no rounding."""
    roundoffs: int
    """The allowance for rounding in the kernel, in units of u. The proofs check each sum."""
    reserve: int
    """What the finest table leaves to the steps around it, in units of u."""
    fewest_terms: int = 2
    is_widened: bool = False
    """Whether it serves only an f32 that is computed in f64."""


def shifted(p: list[mpf], by: mpf) -> list[mpf]:
    """The coefficients of x ↦ p(x + by)."""
    return [sum(p[j] * comb(j, i) * by ** (j - i) for j in range(i, len(p))) for i in range(len(p))]


@cache
def octave(form: Format, terms: int) -> tuple[list[mpf], mpf]:
    """Fits q in 2^r ≈ 1 + r·q(r), as a polynomial in v = r + ½. It is pinned at both seams."""

    def target(v: mpf) -> mpf:
        return (2 ** (v - HALF) - 1) / (v - HALF) if v != HALF else mp.ln2

    def weight(v: mpf) -> mpf:
        return (abs(v - HALF) + mpf("1e-6")) / 2 ** (v - HALF)

    pins = [(v, target(v)) for v in (mpf(0), mpf(1))]
    q = shifted(minimax(Problem(target, weight, mpf(1), pins), terms - 1).p, HALF)
    p = Fit([mpf(1), *map(form.round, q)], [mpf(1)])
    end = HALF + overshoot(form)
    grid = mp.linspace(-end, end, 2001)
    return p.p, mpf("1.003") * max(abs(p(r) / 2**r - 1) for r in grid)


def power_of_two(form: Format, terms: int) -> tuple[list[mpf], mpf]:
    p, error = octave(form, terms)
    return [mp.ldexp(c, HEADROOM[form]) for c in p], error


def root_of_power(form: Format, terms: int) -> tuple[list[mpf], mpf]:
    p, error = octave(form, terms)
    return [mp.ldexp(c, ROOT_HEADROOM[form] - power) for power, c in enumerate(p)], error


def widened_power(form: Format, terms: int) -> tuple[list[mpf], mpf]:
    p, error = octave(form, terms)
    return [mp.ldexp(c, WIDENED_HEADROOM) for c in p], error


def logarithm_problem() -> Problem:
    """log₂((1 + s)/(1 - s)) over s, in z = s². It is pinned at the seam."""
    slope = over_root(mp.atanh)

    def target(z: mpf) -> mpf:
        return 2 / mp.ln2 * slope(z)

    end = LOGARITHM_END**2
    return Problem(target, lambda z: 1 / target(z), end, [(end, target(end))])


def rounded_fit(
    problem: Problem, terms: int, rounded: Callable[[int, mpf], mpf], beyond: mpf
) -> tuple[list[mpf], mpf]:
    p = [rounded(power, c) for power, c in enumerate(minimax(problem, terms).p)]
    return p, worst_error(problem, Fit(p, [mpf(1)]), (mp.sqrt(problem.end) + beyond) ** 2)


def logarithm(form: Format, terms: int) -> tuple[list[mpf], mpf]:
    return rounded_fit(logarithm_problem(), terms, lambda _, c: form.round(c), 4 * form.roundoff)


def undivided_source(base: mpf, form: Format) -> str:
    """log m over m - 1, as a polynomial in m. It is fitted in m - √½, and pinned at both seams."""
    start = mp.sqrt(HALF)

    def target(v: mpf) -> mpf:
        return mp.log(start + v, base) / (start + v - 1)

    pins = [(v, target(v)) for v in (mpf(0), start)]
    problem = Problem(target, lambda v: 1 / target(v), start, pins)
    rows = ""
    for terms in UNDIVIDED_TERMS[form]:
        p = Fit([form.round(c) for c in shifted(minimax(problem, terms).p, -start)], [mpf(1)])
        error = mpf("1.003") * max(
            abs(p(start + v) / target(v) - 1) for v in mp.linspace(0, start, 2001)
        )
        rows += row_source(p.p, error + UNDIVIDED_ROUNDOFFS * form.roundoff, form)
    return f"&[\n{rows}]"


def hyperbolic_tangent(form: Format, terms: int) -> tuple[list[mpf], mpf]:
    target, end = over_root(mp.tanh), (mp.ln2 / 4) ** 2
    problem = Problem(target, lambda z: 1 / target(z), end, [(mpf(0), mpf(1)), (end, target(end))])
    return rounded_fit(problem, terms, lambda _, c: form.round(c), overshoot(form))


def exp_m1(form: Format, terms: int) -> tuple[list[mpf], mpf]:
    """Fits q in (e^r - 1)/r ≈ 1 + r·q(r), in v = r + ln 2/2. It is pinned at both seams."""
    end = mp.ln2 / 2

    def slope(r: mpf) -> mpf:
        return mp.expm1(r) / r if r else mpf(1)

    def target(v: mpf) -> mpf:
        return (slope(v - end) - 1) / (v - end) if abs(v - end) > 1e-30 else HALF

    def weight(v: mpf) -> mpf:
        return (abs(v - end) + mpf("1e-6")) / slope(v - end)

    pins = [(v, target(v)) for v in (mpf(0), 2 * end)]
    q = shifted(minimax(Problem(target, weight, 2 * end, pins), terms - 1).p, end)
    p = Fit([mpf(1), *map(form.round, q)], [mpf(1)])
    grid = mp.linspace(-end - overshoot(form), end + overshoot(form), 2001)
    error = mpf("1.003") * max(abs(p(r) / slope(r) - 1) for r in grid)
    # Just beyond the first seam, taking 1 off magnifies it by √2.
    return [2 * c for c in p.p], mpf("1.43") * error


def logarithm_of_sum(form: Format, terms: int) -> tuple[list[mpf], mpf]:
    slope, end = over_root(mp.atanh), (2 * LOGARITHM_END) ** 2

    def target(z: mpf) -> mpf:
        return slope(z / 4)

    problem = Problem(target, lambda z: 1 / target(z), end, [(mpf(0), mpf(1)), (end, target(end))])
    return rounded_fit(problem, terms, lambda _, c: form.round(c), 8 * form.roundoff)


def cube_root(form: Format, terms: int) -> tuple[list[mpf], mpf]:
    """Fitted in v = -d, and pinned where the guess is exact."""

    def target(v: mpf) -> mpf:
        return (1 + v) ** (mpf(-2) / 3)

    problem = Problem(target, lambda v: 1 / target(v), -CUBE_RESTS[0], [(mpf(0), mpf(1))])
    fit = minimax(problem, terms).p
    p = Fit([form.round(c * (-1) ** power) for power, c in enumerate(fit)], [mpf(1)])
    grid = mp.linspace(*CUBE_RESTS, 999)
    return p.p, mpf("1.003") * max(abs(p(d) / target(-d) - 1) for d in grid)


KERNELS = [
    Kernel("POWER_OF_TWO", "2^(r + headroom) ≈ p(r) for |r| ≤ ½.", power_of_two, 4, 8, 3),
    Kernel("ROOT_OF_POWER", "2^(r/2 + headroom) ≈ p(r) for |r| ≤ 1.", root_of_power, 4, 11, 3),
    Kernel("WIDENED_POWER", "2^(r + headroom) ≈ p(r), for `f32`.", widened_power, 4, 0, 3, True),
    Kernel("LOGARITHM", "log₂((1 + s)/(1 − s)) ≈ s·p(s²) for |s| ≤ 3 − √8.", logarithm, 6, 8),
    Kernel("HYPERBOLIC_TANGENT", "tanh r ≈ r·p(r²) for |r| ≤ ln 2/4.", hyperbolic_tangent, 12, 0),
    Kernel("EXP_M1", "2·(eʳ − 1) ≈ r·p(r) for |r| ≤ ln 2/2.", exp_m1, 12, 0, 3),
    Kernel(
        "LOGARITHM_OF_SUM",
        "ln((2 + w)/(2 − w)) ≈ w·p(w²) for |w| ≤ 6 − √32.",
        logarithm_of_sum,
        10,
        0,
    ),
    Kernel("CUBE_ROOT", "(1 − d)^(−⅔) ≈ p(d) for −17/64 ≤ d ≤ 0.", cube_root, 8, 0),
]


def literals(values: list[mpf], form: Format) -> str:
    return f"[{', '.join(map(form.literal, values))}]"


def row_source(p: list[mpf], error: mpf, form: Format) -> str:
    return (
        f"// {float(-mp.log10(error)):.2f} digits\n"
        f"Table {{ error: {rounded_up(error)}, p: &{literals(p, form)}, q: &[] }},\n"
    )


def ladder_source(kernel: Kernel, form: Format) -> str:
    rows, finest = "", WIDENED_TENTHS if kernel.is_widened else form.finest_tenths
    for terms in () if kernel.is_widened and form is F32 else count(kernel.fewest_terms):
        p, error = kernel.fit(form, terms)
        error += kernel.roundoffs * form.roundoff
        if error <= max_error(COARSEST_TENTHS):
            rows += row_source(p, error, form)
        if error + kernel.reserve * form.roundoff <= max_error(finest):
            break
    return (
        f"/// {kernel.formula} The error is relative.\n"
        f"/// It includes {kernel.roundoffs} u for rounding.\n"
        f"const {kernel.name}: &[Table<{form.rust_type}>] = &[\n{rows}];\n"
    )


def precise_source(form: Format) -> str:
    def rounded(power: int, c: mpf) -> mpf:
        high = form.round(c)
        return high + form.round(c - high) if power < 2 else high

    p, error = rounded_fit(logarithm_problem(), PRECISE_TERMS[form], rounded, 4 * form.roundoff)
    linear, cubic = (literals([form.round(c), c - form.round(c)], form) for c in p[:2])
    errors = ", ".join(rounded_up(error + share * form.roundoff) for share in PRECISE_ROUNDOFFS)
    return (
        f"PreciseLogarithm {{ errors: [{errors}],"
        f" linear: {linear}, cubic: {cubic}, higher: &{literals(p[2:], form)} }}"
    )


def base_source(form: Format, base: mpf) -> str:
    octaves, per_octave = mp.log(base, 2), mp.log(2, base)
    # Any count of octaves times the high part is exact. Both parts are positive, so that
    # their products with -∞ add up.
    step = binade(per_octave) * mp.ldexp(form.roundoff, 9 if form is F32 else 12)
    high = mp.floor(per_octave / step) * step

    def factor(exact: mpf) -> str:
        value = form.round(exact)
        error = rounded_up(abs(value / exact - 1))
        return f"Factor {{ value: {form.literal(value)}, error: {error} }}"

    return (
        f"Scale {{ to_octaves: {factor(octaves)}, from_octaves: {factor(per_octave)}, "
        f"octave: {literals([high, form.round(per_octave - high)], form)} }}"
    )


def root_half(form: Format) -> mpf:
    """Rounded up, so that every significand's logarithm is strictly within ±½."""
    return mp.ceil(mp.sqrt(HALF) / form.roundoff) * form.roundoff


def exponential_sources(notice: str) -> dict[str, str]:
    return {
        f"exponential/{form.module}": "\n".join(
            [
                f"//! For `{form.rust_type}`, where u = 2^-{form.bits}.\n{notice}",
                "#![allow(clippy::approx_constant, clippy::excessive_precision)]\n",
                "use super::{Exponentials, Factor, PreciseLogarithm, Scale, Table};\n",
                f"pub const TABLES: Exponentials<{form.rust_type}> = Exponentials {{ "
                + "".join(f"{kernel.name.lower()}: {kernel.name}, " for kernel in KERNELS)
                + f"precise_logarithm: {precise_source(form)}, "
                f"undivided_logarithms: [{', '.join(undivided_source(b, form) for b in BASES)}], "
                f"root_half: {form.literal(root_half(form))}, "
                f"natural: {base_source(form, mp.e)}, decimal: {base_source(form, mpf(10))} }};\n",
                *(ladder_source(kernel, form) for kernel in KERNELS),
            ]
        )
        for form in (F32, F64)
    }
