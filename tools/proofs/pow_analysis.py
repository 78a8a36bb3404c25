"""The error analysis of pow, in f32 and in f64.

xʸ = 2ᵗ for t = y·log₂ x. A relative error δ in t moves the result by a factor of 2^(δ·t), and the
range of the results bounds |t|. So y enters only through t, and may be as large as it likes.

The polynomials are proved as those of the other functions are. The steps in two words are bounded
by hand below, and the traced code is held to that bound on samples.
"""

import random
from fractions import Fraction
from functools import cache

from approximation import horner
from formula import Node, in_order, variable
from lemmas import (
    GREATEST_S,
    LN_2,
    compound,
    fraction_error,
    logarithm_approximation,
    power_error,
)
from mpmath import mp, mpf
from provers import Unproved, literal, rational
from recipe import Format, Recipe

SAMPLES = 200


def unfused_residual(form: Format) -> Fraction:
    """The error of `residual`, as a fraction of its product.

    The lower half of a factor is under 2^(1 - bits) of it, for a half of so many bits. Three steps
    round: a product of that size, and two sums of at most twice that size.
    """
    return 5 * form.u * Fraction(2) ** (1 - form.digits // 2)


def two_words_rounding(recipe: Recipe) -> Fraction:
    """Relative to log₂ m, which is at least c₁·s and at most |log₂ x|. For unfused code too."""
    u, s = recipe.form.u, GREATEST_S
    # s is within 2u of its true value. The remainder makes up for that, but for s⁴ of it, where the
    # series for 1/(1 + s) ends, and for the roundings of the correction itself.
    error = 2 * u * (s**4 / (1 - s) + 8 * u)
    # The residuals: that of c₁·s, and the remainder, whose product is (m - 1)·s and counts half.
    error += unfused_residual(recipe.form) * Fraction(5, 4)
    # Sums of words that are a few u in size.
    error += 32 * u * u
    if recipe.exact_terms == 1:
        # The terms from s³ up are at most this part. They take the roundings of the square, the
        # cube, c₃, its sum with the small higher terms, the product, and the last sum.
        return error + s**2 / (3 * (1 - s**2)) * Fraction(13, 2) * u
    # The residuals of the square, the cube and c₃ times it.
    error += 3 * unfused_residual(recipe.form) * s**2 / 3
    # The terms from s⁵ up take the roundings of the square (twice), the cube, the polynomial
    # (three), two products and two sums. Then one of the low word's partial sums is of their size.
    return error + s**4 / (5 * (1 - s**2)) * 11 * u


@cache
def worst_on_samples(form: Format, high: Node, low: Node) -> Fraction:
    """Most are next to √2 and √½, where s is greatest and k is 0 or ±1."""
    choose, worst = random.Random(0), Fraction(0)
    for _ in range(SAMPLES):
        near = choose.choice([0.70711, 1.41421, 1.0]) * (1 + choose.uniform(-1, 1) ** 3 / 8)
        x = form.from_bits(form.to_bits(near))
        if x != 1:
            values = form.evaluate(low, {"x": x})
            with mp.workprec(200):
                error = (mpf(values[high]) + values[low]) / mp.log(x, 2) - 1
            worst = max(worst, abs(rational(error)))
    return worst


def two_words_error(recipe: Recipe) -> Fraction:
    *table, linear_low, cubic_low = recipe.odd
    lows = f"{literal(linear_low)} + {literal(cubic_low)} * x^2"
    approximation = logarithm_approximation(f"({horner(tuple(table), 'x^2')} + {lows})")
    bound = compound(approximation, two_words_rounding(recipe))
    # y multiplies the high word first, and the low one last.
    y = variable("y")
    users = [
        n for n in in_order(recipe.root) if n.operation in ("mul", "fma") and n.operands[0] is y
    ]
    words = [user.operands[1] for user in users]
    high = next(
        word
        for word in words
        if word.operation == "add" and all(word in in_order(w) for w in words)
    )
    low = next(word for word in words if word is not high)
    if worst_on_samples(recipe.form, high, low) > bound:
        raise Unproved("the logarithm in two words misses its bound on a sample")
    return bound


def pow_error(recipe: Recipe) -> Fraction:
    form, u, octaves = recipe.form, recipe.form.u, recipe.results.octaves
    if recipe.exact_terms:
        # y times the high word is exact but for its residual, and the rest is a few u of t.
        of_t = two_words_error(recipe) + (0 if recipe.fused else unfused_residual(form)) + 8 * u * u
        # The low part joins r, which rounds by u/2 at most, and may then pass ½ by its size.
        drift, reach = u / 2, Fraction(1, 2) + 4 * u * (octaves + 2)
    else:
        # The product s·p if unfused, its sum with k, and the product with y.
        roundings = (2 if recipe.fused else 3) * u
        of_t = compound(fraction_error(form, recipe.root, recipe.odd), roundings)
        drift, reach = Fraction(0), Fraction(1, 2)
    power = power_error(form, recipe.root, recipe.rising, 1, reach)
    return compound(power, LN_2 * (octaves * of_t + drift))
