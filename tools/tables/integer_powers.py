"""The tables of the exponentials and logarithms in integers, in src/table/integer."""

from collections.abc import Iterator
from functools import cache
from itertools import count

from integer_bounds import Polynomial
from integer_power_bounds import (
    CELLS,
    EXP_M1,
    EXPONENTIAL,
    HYPERBOLIC_TANGENT,
    LOG2_BASES,
    LOGARITHMS,
    Family,
    allowed,
    bound,
    cells_of,
    exponent_of,
    hypot_bound,
    in_power,
    noise,
)
from integers import ladder_record, quantised, rounded_up, scaled, words
from mpmath import mpf
from remez import Problem, minimax

NAMED_TENTHS = {32: [32, 52, 73], 64: [73, 121, 147]}
"""By the width of the float."""
OTHER_TENTHS = range(20, 147, 10)


@cache
def fit(family: Family, terms: int) -> list[mpf]:
    """The coefficients in v. A drop ends at 1, so that binades meet, and tanh starts at slope 1."""
    ends = {EXPONENTIAL: [1], HYPERBOLIC_TANGENT: [0, 1], EXP_M1: [0, 1]}.get(family, [])
    pins = [(mpf(v), family.sum(mpf(v))) for v in ends]
    return minimax(Problem(family.sum, family.weight, mpf(1), pins), terms).p


@cache
def candidate(family: Family, bits: int, terms: int, head_terms: int) -> tuple[mpf, Polynomial]:
    sizes = [abs(c) / family.reach(bits) ** k for k, c in enumerate(fit(family, terms))]
    p = quantised(sizes, bits, head_terms, mirrored=False)
    return rounded_up(bound(family, p)), p


def cheapest(family: Family, goal: mpf, fewest_terms: int) -> tuple[mpf, Polynomial]:
    """In the narrowest words, with the fewest terms, and the most of them in half words."""
    for bits in (32, 64):
        for terms in count(fewest_terms):
            error, p = candidate(family, bits, terms, terms)
            if error <= goal:
                heads = range(bits == 64, terms + 1)
                options = (candidate(family, bits, terms, head_terms) for head_terms in heads)
                return next(o for o in options if o[0] <= goal and o[1].fits_its_words())
            if noise(family, p) > goal:
                break
    raise ArithmeticError(f"{family.name} cannot reach {float(goal):.2e}")


def ladder(family: Family) -> Iterator[tuple[mpf, Polynomial]]:
    """The cheapest polynomial for each named tier, alone and in a power. Between those, one for
    each whole digit, if that saves a term."""
    tiers = [(allowed(n, width), width) for width, all_n in NAMED_TENTHS.items() for n in all_n]
    named = {goal for e, width in tiers for goal in (e, in_power(family, e, width))}
    rungs: list[tuple[mpf, Polynomial]] = []
    needed = []
    terms = 3 if family in (HYPERBOLIC_TANGENT, EXP_M1) else 2
    for goal in sorted({*named, *(allowed(n, 64) for n in OTHER_TENTHS)}, reverse=True):
        if not rungs or rungs[-1][0] > goal:
            rungs.append(cheapest(family, goal, terms))
            terms = len(rungs[-1][1].magnitudes)
        if goal in named:
            needed.append(rungs[-1])
    sizes = [(p.bits, len(p.magnitudes)) for _, p in rungs]
    for i, rung in enumerate(rungs):
        if rung in needed or sizes[i] not in sizes[i + 1 :]:
            yield rung


def ladder_source(family: Family) -> str:
    return ladder_record((error, noise(family, p), p) for error, p in ladder(family))


def logarithm_source(family: Family) -> str:
    def cells(length: int) -> str:
        rows = (f"cell({r}, {words(log)[1:]})" for r, *log in cells_of(family.base, length))
        return f"&[Cell<{length}>; {CELLS + 1}] = &[{', '.join(rows)}];\n"

    name = family.name
    return (
        f"/// {family.formula}\npub const {name}: Logarithm = Logarithm {{ short: {name}_SHORT, "
        f"long: {name}_LONG, ladder: {name}_SUMS, exponent: {exponent_of(family.base)} }};\n\n"
        f"const {name}_SHORT: {cells(1)}\nconst {name}_LONG: {cells(3)}\n"
        f"const {name}_SUMS: Ladder = {ladder_source(family)};\n"
    )


def power_sources(notice: str) -> dict[str, str]:
    """The text of each module, by name."""
    exponentials = [
        f"//! The exponentials, tanh and hypot, for floats in integers.\n{notice}",
        "use super::{Ladder, Polynomial, Scaled};\n",
        *(f"pub const {name}: Scaled<u64> = {scaled(c)};\n" for name, c in LOG2_BASES.items()),
        "/// The relative error of a hypotenuse in 32-bit words.\n"
        f"pub const NARROW_HYPOT_ERROR: f64 = {float(rounded_up(hypot_bound(32))):.2e};\n",
        *(
            f"/// {family.formula}\npub const {family.name}: Ladder = {ladder_source(family)};\n"
            for family in (EXPONENTIAL, HYPERBOLIC_TANGENT, EXP_M1)
        ),
    ]
    logarithms = [
        f"//! The logarithms, for floats in integers.\n{notice}",
        "use super::{Cell, Ladder, Logarithm, Polynomial, cell};\n",
        *(logarithm_source(family) for family in LOGARITHMS),
    ]
    return {
        "integer/exponentials": "\n".join(exponentials),
        "integer/logarithms": "\n".join(logarithms),
    }
