"""The proofs of eˣ - 1 and of ln(1 + x)."""

from fractions import Fraction
from functools import cache
from math import ldexp

from approximation import horner
from formula import Node, apply, constant, in_order, substitute, variable
from lemmas import (
    GREATEST_S,
    LN_2,
    compound,
    located,
    odd_rounding,
    rounding,
    square_root_of,
)
from mpmath import mp
from octaves import ZERO, U, conversion_error, reduction, shifted_sum
from provers import Interval, Unproved, rational, supnorm
from recipe import DOUBLE, Recipe, only

FLAT_OCTAVES = 58
"""The k of the least argument that eˣ - 1 does not move."""
NEAR_OCTAVES = 6
"""Up to this |k|, each has a bound of its own."""


def roundings(root: Node) -> int:
    return sum(node.rounds and not node.operation.startswith("bits") for node in in_order(root))


@cache
def check_exp_m1_tail(tail: Node, shift: float) -> None:
    """For every k, the steps after r·p give 2ᵏ·(1 + r·p/2) - 1. Only their last sum rounds, and
    beyond |k| = 53 the difference before it."""
    for k in range(-FLAT_OCTAVES, DOUBLE.bias + 2):
        result = DOUBLE.evaluate(tail, {"r": -0.25, "p": 2.0, "shifted": shift + k})[tail]
        exact = Fraction(2) ** k * 3 / 4 - 1
        if abs(Fraction(result) / exact - 1) > (2 * U if abs(k) > 50 else 0):
            raise Unproved(f"at k = {k} the result is {result!r}")
    # That difference, r·p unless it is fused, the sum, and an exact product by a power of two.
    if roundings(tail) > 4:
        raise Unproved("the last steps round too often")


def exp_m1_error(recipe: Recipe) -> Fraction:
    """At k = 0, r is x and the result is r·p/2, with no further rounding."""
    p = located(recipe.root, recipe.rising)
    r, (shifted, shift) = p.argument, shifted_sum(recipe.root)
    names = {p.value: variable("p"), r: variable("r"), shifted: variable("shifted")}
    check_exp_m1_tail(substitute(recipe.root, names), shift.value or 0)
    most = recipe.results.bias + 1
    over = Interval(ZERO, reduction(recipe, r, 1, most)[0] * LN_2 + 2048 * U).widened(bits=20)
    approximation = max(
        supnorm(f"x * {horner(recipe.rising, 'x')}", "2 * expm1(x)", side, "relative")
        for side in (over, Interval(-over.high, ZERO))
    )
    both_sides = Interval(-over.high, over.high).widened(bits=16)
    worst = of_product = compound(
        approximation, rounding(DOUBLE, p.alone, p.coefficients, both_sides), U
    )
    ends = [rational(mp.exp(side * float(over.high))) for side in (-1, 1)]
    for k in (*range(-NEAR_OCTAVES, 0), *range(1, NEAR_OCTAVES + 1)):
        # Both magnifications are greatest at an end of r, and a further k lessens them.
        is_far, power = abs(k) == NEAR_OCTAVES, Fraction(2) ** k
        reach = most if is_far else abs(k)
        v, rest = reduction(recipe, r, 1, reach)
        drift = abs(rest.a - LN_2) * v + abs(rest.b) * reach + rest.error
        share = max(abs(power * (end - 1) / (power * end - 1)) for end in ends)
        slope = max(abs(power * end / (power * end - 1)) for end in ends)
        worst = max(worst, compound(share * of_product, slope * drift, U, 2 * U * is_far))
    return worst


@cache
def check_offset(n: Node, steps: Node) -> None:
    """For every k, n is (1 + x)/2ᵏ - 1, rounded once. Beyond k = 53 it may be u/2 further off."""
    for k in range(-DOUBLE.digits, DOUBLE.bias + 2):
        for m in (0.7072, 0.9, 1.1, 1.4142)[: 2 if k > DOUBLE.bias else 4]:
            x = ldexp(m, k) - 1
            values = DOUBLE.evaluate(n, {"x": x}) | DOUBLE.evaluate(steps, {"x": x})
            found = int(ldexp(-values[steps], 1 - DOUBLE.digits))
            exact = (1 + Fraction(x)) / Fraction(2) ** found - 1
            allowed = U * abs(exact) + U / 2 * (found > DOUBLE.digits)
            if abs(exact / (2 + exact)) > GREATEST_S or abs(Fraction(values[n]) - exact) > allowed:
                raise Unproved(f"{x!r} is not factored")


def logarithm_of_sum_error(recipe: Recipe) -> Fraction:
    root, p = recipe.root, located(recipe.root, recipe.odd)
    w, steps = only(root, "div"), only(root, "bits_to_number")
    n = w.operands[0].operands[0]
    quotient = apply("div", apply("add", n, n), apply("add", n, constant(2.0)))
    if square_root_of(p.argument) is not w or w is not quotient:
        raise Unproved("the polynomial is not one in the square of 2n/(2 + n)")
    check_offset(n, steps)
    over = Interval(ZERO, 2 * GREATEST_S)
    fraction = compound(
        supnorm(f"x * {horner(recipe.odd, 'x^2')}", "2 * atanh(x / 2)", over, "relative"),
        odd_rounding(DOUBLE, p, over.high),
        # w magnifies the rounding of n by 1 - w/2, and adds two. Then atanh magnifies all three.
        (3 + GREATEST_S) * U / (1 - GREATEST_S**2),
    )
    # The product w·p stands as one of f octaves and ln 2, which rounds as often.
    (product,) = [node for node in in_order(root) if node.operands == (w, p.value)]
    in_octaves = {
        product: apply("mul", variable("f"), constant(float(LN_2))),
        steps: apply("mul", variable("k"), constant(-ldexp(1, DOUBLE.digits - 1))),
    }
    tail = conversion_error(substitute(root, in_octaves), LN_2, recipe.results.bias + 1)
    # A large k leaves u/2 in n, and so under u in a result whose bound is absolute.
    return compound(fraction, tail, U)
