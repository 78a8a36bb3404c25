"""Proves the bounds of the exponentials, logarithms, tanh and cbrt in f64, and analyses pow.

Each plan is held to the finest precision that selects it. Needs cargo, sollya, gappa and mpmath.
"""

import argparse
import sys
from concurrent.futures import ProcessPoolExecutor
from fractions import Fraction
from functools import cache
from math import ldexp

from approximation import horner
from cube_root import cube_root_error
from formula import Node, constant, in_order, substitute, variable
from lemmas import (
    LN_2,
    compound,
    fraction_error,
    headroom,
    located,
    odd_rounding,
    power_error,
    significand,
    square_root_of,
)
from mpmath import mp
from near_zero import exp_m1_error, logarithm_of_sum_error
from octaves import OCTAVES_PER_UNIT, ZERO, U, conversion_error, reduction, shifted_sum
from pow_analysis import pow_error
from provers import Interval, Unproved, around_zero, enclose, rational, supnorm
from recipe import DOUBLE, SINGLE, Format, Recipe, only, recipes


@cache
def check_scaling(tail: Node, shift: float, period: int, octaves: int, results: Format) -> None:
    """For every k, the steps after the polynomial give 2ᵏ from a value of 1, correctly rounded."""
    for k in range(-results.octaves, results.bias + 4, period):
        result = DOUBLE.evaluate(tail, {"p": ldexp(1, octaves), "shifted": shift + k})[tail]
        # At the least k, any value under 2 rounds to zero among the results.
        power = ldexp(k > -results.octaves, k) if k <= DOUBLE.bias else float("inf")
        if result != power:
            raise Unproved(f"2^{k} comes out as {result!r}")


def exponential_error(recipe: Recipe) -> Fraction:
    period = 1 if recipe.function == "Exp2" or recipe.widened else 2
    p = located(recipe.root, recipe.rising)
    shifted, shift = shifted_sum(recipe.root)
    tail = substitute(recipe.root, {p.value: variable("p"), shifted: variable("shifted")})
    scaled = recipe.results if recipe.widened else DOUBLE
    check_scaling(tail, shift.value or 0, period, headroom(recipe.rising), scaled)
    # Beyond these k, a result is infinite or zero with any error under a half.
    most = recipe.results.octaves + period
    reach, r = reduction(recipe, p.argument, period, most)
    drift = abs(r.a - 1) * reach + abs(r.b) * most + r.error
    power = power_error(DOUBLE, recipe.root, recipe.rising, period, reach + drift)
    # The square rounds once. Products by powers of two round only a subnormal result.
    return compound(period * power, LN_2 * drift, (period - 1) * U)


def logarithm_error(recipe: Recipe) -> Fraction:
    root, octaves = recipe.root, only(recipe.root, "bits_to_number")
    for x, _, _ in recipe.samples:
        values = DOUBLE.evaluate(root, {"x": x})
        if ldexp(values[significand(root)], int(values[octaves])) != x:
            raise Unproved(f"{x!r} is not factored exactly")
    fraction = fraction_error(DOUBLE, root, recipe.odd)
    s, p = only(root, "div"), located(root, recipe.odd).value
    # With 1 for p the product s·p drops out, and so its rounding is counted here.
    rounds = any(node.operation == "mul" and node.operands == (s, p) for node in in_order(root))
    tail = substitute(root, {s: variable("f"), p: constant(1.0), octaves: variable("k")})
    factor = 1 / OCTAVES_PER_UNIT[recipe.function]
    # |log m| ≤ min(1, |log x|), so the fraction's relative error carries over.
    return compound(fraction, rounds * U, conversion_error(tail, factor, recipe.results.octaves))


TANH_REACH = Fraction(178, 1024)
"""Above ln 2/4, and so above both |r| and |t|."""
TANH_OCTAVES = 58


@cache
def addition_error(tail: Node, k: int) -> Fraction:
    """Gappa's bound for the rounding in (A + tB)/(B + tA), where A = 2ᵏ - 1 and B = 2ᵏ + 1."""
    root = substitute(tail, {variable("power"): constant(ldexp(1, k))})
    a, b = 2**k - 1, 2**k + 1
    if abs(DOUBLE.evaluate(root, {"t": 0.125})[root] - (8 * a + b) / (8 * b + a)) > 8 * U:
        raise Unproved("the last steps are not the addition theorem")
    # Rounding is monotonic, so the quotient is at most 1 if its unrounded sums are in order.
    gap = Fraction(float(b)) - Fraction(float(a))
    if gap and gap * (1 - TANH_REACH) < 2 * U * TANH_REACH * b:
        raise Unproved(f"the result may pass 1 at k = {k}")
    script = DOUBLE.script(root)
    wanted = [f"{script.computed[root]} -/ {script.ideal[root]}"]
    return enclose(script.text, [f"t in {around_zero(TANH_REACH)}"], wanted, "$ t in 8;")[
        0
    ].magnitude


def tanh_error(recipe: Recipe) -> Fraction:
    """For x ≥ 0. At k = 0, r is x and the result is t, with no further rounding."""
    root, p = recipe.root, located(recipe.root, recipe.odd)
    r, power = square_root_of(p.argument), only(root, "bits_up")
    (t,) = [node for node in in_order(root) if node.operands == (r, p.value)]
    tail = substitute(root, {t: variable("t"), power: variable("power")})
    shifted, shift = shifted_sum(root)
    scale = substitute(power, {shifted: variable("shifted")})
    reach = reduction(recipe, r, 1, TANH_OCTAVES)[0] * LN_2 / 2 + 64 * U
    over = Interval(ZERO, reach).widened(bits=24)
    approximation = supnorm(f"x * {horner(recipe.odd, 'x^2')}", "tanh(x)", over, "relative")
    worst = of_t = compound(approximation, odd_rounding(DOUBLE, p, reach), U)
    greatest_t = rational(mp.tanh(float(over.high))) * (1 + of_t + 2 * U)
    for k in range(1, TANH_OCTAVES + 1):
        if DOUBLE.evaluate(scale, {"shifted": (shift.value or 0) + k})[scale] != 2**k:
            raise Unproved(f"2^{k} is wrong")
        v, rest = reduction(recipe, r, 1, k)
        drift = abs(rest.a - LN_2 / 2) * v + abs(rest.b) * k + rest.error
        # The logarithmic slope in t is steepest at the least t.
        a, b = 2**k - 1, 2**k + 1
        slope = (b * b - a * a) / ((a - greatest_t * b) * (b - greatest_t * a))
        worst = max(worst, compound(slope * (greatest_t * of_t + drift), addition_error(tail, k)))
    return worst


def verdict(recipe: Recipe) -> tuple[bool, str]:
    proofs = {
        **dict.fromkeys(("Exp", "Exp2", "Exp10"), exponential_error),
        **dict.fromkeys(("Ln", "Log2", "Log10"), logarithm_error),
        "Tanh": tanh_error,
        "Pow": pow_error,
        "ExpM1": exp_m1_error,
        "Ln1p": logarithm_of_sum_error,
        "Cbrt": cube_root_error,
    }
    try:
        recipe.tie()
        bound = proofs[recipe.function](recipe)
    except Unproved as reason:
        return False, f"FAULT {recipe}: {reason}"
    if recipe.widened and recipe.tenths <= 60:
        # The contract has no allowance for the rounding to f32.
        bound += (1 + bound) * SINGLE.u
    share = float(bound) * 10 ** (recipe.tenths / 10)
    # bound ≤ 10^(-tenths/10), with no irrational number.
    if bound**10 * 10**recipe.tenths > 1:
        return False, f"FAULT {recipe}: proved only {share:.3f} e"
    return True, f"ok    {recipe}: proved {share:.3f} e"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("only", nargs="*", default=[""], help="a name's start, such as 'Exp2<'")
    parser.add_argument("--verbose", action="store_true", help="print every bound")
    options = parser.parse_args()
    # The exhaustive check has the functions of one argument in f32 arithmetic.
    chosen = [r for r in recipes() if r.bits == 64 or r.function == "Pow"]
    chosen = [r for r in chosen if str(r).startswith(tuple(options.only))]
    if not chosen:
        parser.error(f"no name starts with {' or '.join(options.only)}")
    faults = 0
    with ProcessPoolExecutor() as pool:
        for proved, line in pool.map(verdict, chosen, chunksize=8):
            faults += not proved
            if options.verbose or not proved:
                print(line, flush=True)
    print(f"{len(chosen) - faults} of {len(chosen)} plans keep their precision")
    return int(faults > 0)


if __name__ == "__main__":
    sys.exit(main())
