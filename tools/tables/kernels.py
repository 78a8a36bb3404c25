"""What each kernel approximates, and its ladder of tables from coarse to fine."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import count

from formats import COARSEST_TENTHS, Format, max_error
from mpmath import mp, mpf
from remez import Curve, Fit, Problem, minimax, worst_error

REDUCER_ROUNDOFFS = 5
"""What the finest table of a forward function leaves to its reducer, in units of u."""


@dataclass(frozen=True)
class Table:
    fit: Fit
    error: mpf


@dataclass(frozen=True)
class Kernel:
    name: str
    formula: str
    problem: Problem
    checked_to: mpf
    """The error is bounded up to here, past the end of the fit where a reducer can overshoot."""
    roundoffs: int
    """The allowance for rounding in the kernel, in units of u. The proofs hold it to that."""
    is_ratio: bool = False
    has_reducer: bool = False
    exact_sum_step: mpf | None = None
    """Where set, every coefficient is a multiple of it, so p(1) is exact in any order."""


def over_root(function: Curve) -> Curve:
    """z ↦ f(√z)/√z, for an odd f with slope 1."""
    return lambda z: function(mp.sqrt(z)) / mp.sqrt(z) if z else mpf(1)


def odd_problem(function: Curve, end: mpf, value_at_end: mpf) -> Problem:
    """Relative error, with slope 1 at zero and no step at the seam."""
    target = over_root(function)
    pins = [(mpf(0), mpf(1)), (end**2, value_at_end / end)]
    return Problem(target, lambda z: 1 / target(z), end**2, pins)


def sine(form: Format) -> Kernel:
    # Aims 3u above 1 at π/2, so that after rounding the clamp gives exactly 1.
    problem = odd_problem(mp.sin, mp.pi / 2, 1 + 3 * form.roundoff)
    reach = (mp.pi / 2 + form.overshoot) ** 2
    formula = "sin r ≈ r·p(r²) for |r| ≤ π/2. The error is relative."
    return Kernel("SINE", formula, problem, reach, 6, has_reducer=True)


def cosine(form: Format) -> Kernel:
    end = (mp.pi / 2) ** 2
    pins = [(mpf(0), mpf(1)), (end, mpf(0))]
    problem = Problem(lambda z: mp.cos(mp.sqrt(z)), lambda _: mpf(1), end, pins)
    reach = (mp.pi / 2 + form.overshoot) ** 2
    formula = "cos r ≈ p(r²) for |r| ≤ π/2. The error is absolute."
    return Kernel("COSINE", formula, problem, reach, 5, has_reducer=True)


def tangent(form: Format) -> Kernel:
    problem = odd_problem(mp.tan, mp.pi / 4, mpf(1))
    reach = (mp.pi / 4 + form.overshoot) ** 2
    formula = "tan r ≈ r·p(r²)/q(r²) for |r| ≤ π/4. The error is relative, of the reciprocal too."
    return Kernel("TANGENT", formula, problem, reach, 9, is_ratio=True, has_reducer=True)


def arctangent(form: Format) -> Kernel:
    problem = odd_problem(mp.atan, mpf(1), form.round(mp.pi / 4))
    formula = "atan t ≈ t·p(t²) for |t| ≤ 1, with p(1) = π/4 exactly. The error is relative."
    return Kernel("ARCTANGENT", formula, problem, mpf(1), 12, exact_sum_step=form.roundoff)


def short_arctangent(form: Format) -> Kernel:
    end = mp.tan(mp.pi / 8)
    problem = odd_problem(mp.atan, end, mp.pi / 8)
    formula = "atan t ≈ t·p(t²) for |t| ≤ tan(π/8). The error is relative."
    return Kernel("SHORT_ARCTANGENT", formula, problem, (end + form.overshoot) ** 2, 12)


def arcsine(form: Format) -> Kernel:
    def target(s: mpf) -> mpf:
        return mp.acos(s) / mp.sqrt(1 - s * s) if s < 1 else mpf(1)

    pins = [(mpf(0), form.round(mp.pi / 2)), (mpf(1), mpf(1))]
    problem = Problem(target, lambda s: max(1, mp.acos(s)) / target(s), mpf(1), pins)
    formula = "asin x ≈ x·p(√(1 − x²)) for |x| ≤ 1. The error is relative to min(1, |asin x|)."
    step = None if form.is_double_double else 2 * form.roundoff
    return Kernel("ARCSINE", formula, problem, mpf(1), 12, exact_sum_step=step)


def short_arcsine(form: Format) -> Kernel:
    def target(z: mpf) -> mpf:
        return over_root(mp.asin)(z / 2)

    # Just above the seam, the arcsine is what twice this angle leaves of π/2: the error doubles.
    end = mpf(1) / 2
    problem = Problem(target, lambda z: 2 / target(z), end, [(mpf(0), mpf(1)), (end, mp.pi / 3)])
    formula = "asin r ≈ r·p(2r²) for |r| ≤ ½. The error is twice the relative one."
    return Kernel("SHORT_ARCSINE", formula, problem, end, 12)


def arccosine(form: Format) -> Kernel:
    def target(x: mpf) -> mpf:
        return mp.acos(x) / mp.sqrt(1 - x) if x < 1 else mp.sqrt(2)

    pins = [(mpf(0), form.round(mp.pi / 2))]
    problem = Problem(target, lambda x: max(1, mp.acos(x)) / target(x), mpf(1), pins)
    formula = "acos x ≈ √(1 − x)·p(x) for 0 ≤ x ≤ 1. The error is relative to min(1, acos x)."
    return Kernel("ARCCOSINE", formula, problem, mpf(1), 12)


def kernels_of(form: Format) -> list[Kernel]:
    builders: list[Callable[[Format], Kernel]] = [sine, cosine, tangent]
    # The long form needs exact sums to hit π/4. The short one pays only beyond ten terms.
    if not form.is_double_double:
        builders.append(arctangent)
    if form.bits > 24:
        builders.append(short_arctangent)
    builders.append(arcsine)
    # It needs fused multiply-adds, and more terms than `f32` has, to pay.
    if form.bits > 24 and not form.is_double_double:
        builders.append(short_arcsine)
    return [build(form) for build in [*builders, arccosine]]


def round_keeping_sum(coefficients: list[mpf], step: mpf) -> list[mpf]:
    """Rounds to multiples of `step`, handing each rounding error on to the next term."""
    rounded, carried = [], mpf(0)
    for coefficient in coefficients:
        rounded.append(mp.nint((coefficient + carried) / step) * step)
        carried += coefficient - rounded[-1]
    return rounded


def table(kernel: Kernel, form: Format, terms: int) -> Table:
    p_terms, q_terms = ((terms + 1) // 2, terms // 2 + 1) if kernel.is_ratio else (terms, 1)
    ideal = minimax(kernel.problem, p_terms, q_terms)
    p = round_keeping_sum(ideal.p, kernel.exact_sum_step) if kernel.exact_sum_step else ideal.p
    fit = Fit([form.round(c) for c in p], [form.round(c) for c in ideal.q])
    error = worst_error(kernel.problem, fit, kernel.checked_to)
    if kernel.is_ratio:
        error /= 1 - error
    return Table(fit, error + kernel.roundoffs * form.roundoff)


def ladder(kernel: Kernel, form: Format) -> list[Table]:
    """One table for each number of terms, from the coarsest precision to the format's finest."""
    reserve = REDUCER_ROUNDOFFS * form.roundoff if kernel.has_reducer else 0
    tables = []
    for terms in count(2):
        candidate = table(kernel, form, terms)
        if candidate.error <= max_error(COARSEST_TENTHS):
            tables.append(candidate)
        if candidate.error + reserve <= max_error(form.finest_tenths):
            break
    return tables
