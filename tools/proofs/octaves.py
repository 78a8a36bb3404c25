"""The steps that take whole octaves off an argument, or add them to a logarithm."""

from fractions import Fraction
from functools import cache

from formula import Node, in_order, variable
from lemmas import LN_2, Linear, linear, pieces
from mpmath import mp
from provers import Interval, Unproved, rational
from recipe import DOUBLE, Recipe

U = DOUBLE.u
ZERO, ONE, HALF = Fraction(0), Fraction(1), Fraction(1, 2)
OCTAVES_PER_UNIT = {
    "Exp2": ONE,
    "Exp": 1 / LN_2,
    "ExpM1": 1 / LN_2,
    "Exp10": rational(mp.log(10, 2)),
    "Log2": ONE,
    "Ln": 1 / LN_2,
    "Log10": rational(mp.log(10, 2)),
    "Tanh": 2 / LN_2,
}


def shifted_sum(root: Node) -> tuple[Node, Node]:
    """The sum that rounds to k, and its large constant."""
    (shifted,) = {node.operands[0] for node in in_order(root) if node.operation == "bits_up"}
    return shifted, shifted.operands[-1]


def reduction(recipe: Recipe, r: Node, period: int, most: int) -> tuple[Fraction, Linear]:
    """With x = (k + v)/factor, for a whole |k| ≤ most: the greatest |v|, and r as computed.

    The sum with a constant whose ulp is `period` rounds to the nearest multiple of that, and taking
    the constant off again is exact.
    """
    factor = OCTAVES_PER_UNIT[recipe.function]
    shifted, shift = shifted_sum(recipe.root)
    if not 2**52 + most < (shift.value or 0) / period < 2**53 - most:
        raise Unproved("the shift does not round to whole periods")
    limits = ("at_least", "select")
    x = [node for node in in_order(shifted) if node.operation in limits][-1]
    inputs = {x: Linear(1 / factor, 1 / factor)}
    for node in in_order(r):
        if node.operation == "sub" and set(node.operands) == {shifted, shift}:
            inputs[node] = Linear(ZERO, ONE if node.operands[0] is shifted else -ONE)
    vs, ks = Interval(-ONE * period, ONE * period), Interval(-ONE * most, ONE * most)
    if shifted.operation == "fma" and shifted.operands[0] is x:
        scaled = Linear(*[Fraction(shifted.operands[1].value or 0) / factor] * 2)
    else:
        scaled = linear(DOUBLE, shifted.operands[0], inputs, vs, ks)
    reach = HALF * period + abs(scaled.b - 1) * (most + period) + scaled.error
    return reach, linear(DOUBLE, r, inputs, Interval(-reach, reach), ks)


@cache
def conversion_error(tail: Node, factor: Fraction, most: int) -> Fraction:
    """Of the steps from k and f = log₂ m, in the contract's measure and beyond its allowance."""
    inputs = {variable("f"): Linear(ONE, ZERO), variable("k"): Linear(ZERO, ONE)}
    fractions, worst = Interval(-HALF, HALF), ZERO
    # The steps are odd, so k ≥ 0 will do. At k = 0 they scale with f, so one binade of it will.
    cases = [(0, piece) for piece in pieces(Interval(HALF / 2, HALF), 16)]
    cases += [(k, piece) for k in range(1, 5) for piece in pieces(fractions, 16)]
    # From there on the bound less the allowance is convex in f, so its ends will do.
    cases += [(k, Interval(f, f)) for k in range(5, most + 1) for f in fractions]
    for k, fs in cases:
        ks = Interval(ONE * k, ONE * k)
        result = linear(DOUBLE, tail, inputs, fs, ks)
        error = Linear(result.a - factor, result.b - factor).magnitude(fs, ks) + result.error
        least = (k + fs.low) * factor
        worst = max(worst, error - 2 * U * least if least > 1 else error / least)
    return worst
