"""The proof of the cube root."""

from fractions import Fraction
from functools import cache
from math import ldexp

from approximation import horner
from formula import Node, apply, constant, variable
from lemmas import compound, located, rounding
from provers import Interval, Unproved, supnorm
from recipe import DOUBLE, Recipe, only

RESTS = Interval(Fraction(-273, 1024), Fraction(1, 1024))
TURNING_POINTS = (1.0, 1.25, 1.5, 1.75, 2 - 2**-52)
"""Within a binade the guess is linear, so |x|·y³ is least and greatest at some of these."""


@cache
def check_guess(y: Node) -> None:
    """In every binade, with room for the guess's own steps of 2⁻⁴⁰. It is exact at 1."""
    inner = RESTS.widened(-Fraction(1, 2**20))
    for k in range(1 - DOUBLE.bias, DOUBLE.bias + 1):
        for x in (ldexp(m, k) for m in TURNING_POINTS):
            rest = 1 - Fraction(x) * Fraction(DOUBLE.evaluate(y, {"x": x})[y]) ** 3
            if not inner.low <= rest <= inner.high or (x == 1 and rest):
                raise Unproved(f"the guess at {x!r} leaves {float(rest)}")


def cube_root_error(recipe: Recipe) -> Fraction:
    """The result is x·y²·(|x|·y·y²)^(-⅔). The rounding of y² counts for ⅓, those of the two other
    products in the cube for ⅔ each, and those of the two outside it in full. Taking the cube from 1
    is exact, or fused with its last product."""
    p, y = located(recipe.root, recipe.rising), only(recipe.root, "bits_up")
    square, one = apply("mul", y, y), constant(1.0)
    factor = apply("neg", apply("mul", only(recipe.root, "abs"), y))
    rests = apply("fma", factor, square, one), apply("add", apply("mul", factor, square), one)
    result = apply("mul", apply("mul", variable("x"), square), p.value)
    if p.argument not in rests or recipe.root is not result:
        raise Unproved("the steps are not those analysed")
    check_guess(y)
    return compound(
        supnorm(horner(recipe.rising, "x"), "(1 - x)^(-2/3)", RESTS, "relative"),
        rounding(DOUBLE, p.alone, p.coefficients, RESTS),
        Fraction(11, 3) * DOUBLE.u,
    )
