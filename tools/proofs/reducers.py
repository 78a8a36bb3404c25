"""What each reducer adds to a function's error, and how far its rest can overshoot."""

import math
import random
from fractions import Fraction

from crate import Crate, Kernel
from formula import Node, Script, apply, constant, evaluate, follow, in_order, substitute, variable
from mpmath import mp, mpf
from provers import (
    OVERSHOOT,
    PI,
    Interval,
    U,
    Unproved,
    around_zero,
    enclose,
    gappa,
    literal,
    rational,
    round_up,
)

X, K = variable("x"), variable("k")
SHIFT = constant(1.5 * 2**52)

CONDITION = Fraction(1572, 1000)
"""Above 2r/sin 2r at π/4 and r at π/2, overshoot included: how much tan, and the absolute error
of sin and cos, magnify a relative error in r."""


def magnified(relative: Fraction) -> Fraction:
    """Above exp(CONDITION·|ln(1 - relative)|) - 1."""
    exponent = CONDITION * relative / (1 - relative)
    if not 0 <= exponent < 1:
        raise Unproved("the rest may have no correct digit")
    return exponent / (1 - exponent)


def closest_multiple(alpha: Fraction, limit: int) -> tuple[int, Fraction]:
    """The 0 < n ≤ limit that brings n·alpha nearest an integer, and that distance.

    By Lagrange's theorem it is the denominator of a convergent of alpha's continued fraction.
    """
    larger, smaller, before, n = alpha.denominator, alpha.numerator % alpha.denominator, 0, 1
    while (following := larger // smaller * n + before) <= limit:
        larger, smaller, before, n = smaller, larger % smaller, n, following
    return n, Fraction(smaller, alpha.denominator)


def traced(crate: Crate, kernel: Kernel, up_to: float) -> Node:
    """The formula for positive x, checked bit for bit against the crate."""
    formula = follow(kernel.trace, {"x": X}, {"x": 1.0})
    choose = random.Random(0).uniform
    for x in (2 ** choose(-2, math.log2(up_to)) for _ in range(200)):
        if evaluate(formula, {"x": x}).hex() != crate.evaluate(kernel, x).hex():
            raise Unproved(f"at {x!r} the formula and the crate differ")
    return formula


def miscount(k: Node, period: Fraction, reach: float) -> Fraction:
    """Proves that k is an integer, and bounds |k - x/period|."""
    script = Script(k)
    count = k.operands[0]
    name, shift = script.computed, script.computed[SHIFT]
    if count.operation == "fma":
        product = f"{name[count.operands[0]]} * {name[count.operands[1]]}"
    else:
        product = name[count.operands[0]]
    given = f"x in [0, {literal(reach)}]"
    gappa(f"{script.text}{{ {given} -> @FIX({name[k]}, 0) /\\ {name[k]} >= 0 }}\n")
    quotient = f"x * {literal(Interval(1 / period, 1 / period).widened(bits=300).high)}"
    hint = (
        f"{name[k]} - {quotient} -> ({name[k]} - ({name[count]} - {shift}))"
        f" + ({name[count]} - {script.unrounded[count]}) + ({product} - {quotient});\n"
    )
    wanted = [f"{name[k]} - {quotient}"]
    return enclose(script.text, [given], wanted, hint)[0].magnitude


def steps(rest: Node) -> list[Node]:
    """The operations from x to the rest, each product just before its sum."""
    if rest is X:
        return []
    product = [rest.operands[0]] if rest.operation == "add" else []
    return [*steps(rest.operands[-1]), *product, rest]


class Subtractions:
    """r = x - k·c₁ - k·c₂ - … for an integer k, beside the true rest R = x - k·period."""

    def __init__(self, rest: Node, period: Fraction) -> None:
        script = Script(rest, with_ideal=False)
        self.definitions = f"{script.text}R = x - k * {literal(period)};\n"
        self.r = script.computed[rest]
        self.absolute_hints = self.relative_hints = ""
        self.thresholds: list[Fraction] = []
        """Below each of these, one more subtraction is exact."""
        self.roundings: list[str] = []
        """The error of each subtraction."""
        errors: list[str] = []
        shares: list[str] = []
        left = period
        for node in steps(rest):
            computed, step = script.computed[node], script.unrounded[node]
            error = f"({computed} - {step})"
            if node.operation in ("mul", "fma"):
                part = Fraction(node.operands[1].value or 0)
                left += part
                self.thresholds.append(Fraction(2**52, part.denominator))
            if node.operation != "mul":
                self.roundings.append(f"{computed} - {step}")
                drift = " + ".join([f"k * ({literal(left)})", *errors])
                self.absolute_hints += f"{step} -> R + ({drift});\n"
                self.relative_hints += (
                    f"{error} / R -> {error} / {step} * (1 + ({drift}) / R)"
                    f" {{ R <> 0, {step} <> 0 }};\n"
                )
            errors.append(error)
            shares.append(f"{error} / R")
        drift = f"k * ({literal(left)})"
        self.absolute_hints += f"{self.r} - R -> {' + '.join([drift, *errors])};\n"
        self.relative_hints += (
            f"({self.r} - R) / R -> {' + '.join([f'{drift} / R', *shares])} {{ R <> 0 }};\n"
        )

    def prove_last_is_exact(self, given: list[str], rests: Interval) -> None:
        self._prove(given, rests, self.roundings[-1], Fraction(0), self.absolute_hints)

    def prove_absolute(self, given: list[str], rests: Interval, bound: Fraction) -> None:
        self._prove(given, rests, f"{self.r} - R", bound, self.absolute_hints)

    def prove_relative(self, given: list[str], rests: Interval, bound: Fraction) -> None:
        cuts = sorted(set(self.thresholds))
        inside = ", ".join(literal(cut) for cut in cuts if rests.low < cut < rests.high)
        hints = self.absolute_hints + self.relative_hints
        hints += f"$ R in ({inside});\n" if inside else ""
        self._prove(given, rests, f"({self.r} - R) / R", bound, hints)

    def _prove(
        self, given: list[str], rests: Interval, error: str, bound: Fraction, hints: str
    ) -> None:
        inward = -round_up(-bound, 40)
        hypotheses = " /\\ ".join([*given, f"R in {rests}"])
        goal = f"{error} in {Interval(-inward, inward)}"
        gappa(f"{self.definitions}{{ {hypotheses} -> {goal} }}\n{hints}")


def prove_split(crate: Crate, kernel: Kernel) -> Fraction:
    """For sin and cos, the rest's absolute error. For tan, the relative error that it causes."""
    for_tangent = kernel.kind == "SplitOfHalfPi"
    period = PI / 2 if for_tangent else PI
    formula = traced(crate, kernel, kernel.reach)
    if formula is X:
        if kernel.reach > period / 2 + OVERSHOOT:
            raise Unproved("the reach passes the polynomial's range")
        return Fraction(0)
    (k,) = (n for n in in_order(formula) if n.operation == "sub" and n.operands[1] is SHIFT)
    distance = miscount(k, period, kernel.reach)
    rests = around_zero(distance * period)
    room = period / 2 + OVERSHOOT - rests.high
    if room <= 0:
        raise Unproved("the rest may overshoot the polynomial's range")
    rest = substitute(formula, {k: K})
    subtractions = Subtractions(rest, period)
    first = Subtractions(next(node for node in steps(rest) if node.operation != "mul"), period)
    relative = kernel.claim / (CONDITION * (1 + kernel.claim) + kernel.claim)

    # Below the lowest binade k is 0, and r is x. The others go from the top down, and each proof
    # also covers the lower ones whose rests come no closer to zero.
    lowest = -1 if for_tangent else 0
    covered_down_to = period
    for exponent in reversed(range(lowest, math.ceil(math.log2(kernel.reach)))):
        binade = Interval(Fraction(2) ** exponent, Fraction(2) ** (exponent + 1))
        most = int(binade.high / period + distance)
        given = [f"k in [-{most}, {most}]", "@FIX(k, 0)"]
        first.prove_last_is_exact([*given, f"@FIX(x, {exponent - 52})"], rests)
        given += [f"@FIX(x, {lowest - 52})", f"{subtractions.roundings[0]} in [0, 0]"]
        if covered_down_to == period:
            bound = room if for_tangent else min(kernel.claim, room)
            subtractions.prove_absolute(given, rests, bound)
        ulp = 2 * U * binade.low
        least = max(closest_multiple(period / ulp, most)[1] * ulp, period - binade.high)
        least = min(least, binade.low)
        if for_tangent and least < covered_down_to:
            # A negative rest is the mirror image of a positive one with -k.
            subtractions.prove_relative(given, Interval(least, rests.high).widened(), relative)
        covered_down_to = min(covered_down_to, least)
    return magnified(relative) if for_tangent else kernel.claim


def product_error(formula: Node, input_error: Fraction) -> Fraction:
    """What a conversion to radians adds, for an x that is off by `input_error` already."""
    script = Script(formula, {X: "X"})
    given = ["X in [1b-1022, 1b64]", f"x -/ X in {around_zero(input_error)}"]
    wanted = [f"{script.computed[formula]} -/ {script.ideal[formula]}"]
    return enclose(script.text, given, wanted)[0].magnitude


def prove_conversion(crate: Crate, kernel: Kernel) -> Fraction:
    """Turns and degrees are folded exactly, but for one rounding of the cosine's angle."""
    return magnified(product_error(traced(crate, kernel, 90), U))


def prove_huge(crate: Crate) -> Fraction:
    """The exact reduction: a fraction of a period, cut to 63 bits, rounded, times the period.

    It is integer code, so this formula is not traced. Instead the crate is held to the proved
    bound at the argument closest to a multiple of π/2, for every exponent.
    """
    half_pi = rational(mp.pi / 2, 1350)
    closest = {e: closest_multiple(Fraction(2) ** e / half_pi, 2**53) for e in range(-40, 972)}
    # The fraction is at most 2 units of 2^-128 turns low.
    window = Fraction(8, 2**128) / min(distance for _, distance in closest.values())
    rounded = apply("div", X, variable("1"))
    formula = apply("mul", rounded, apply("mul", constant(math.pi), constant(0.5)))
    bound = product_error(formula, window + Fraction(1, 2**61))
    for exponent, (mantissa, _) in closest.items():
        for x in (math.ldexp(mantissa, exponent), math.ldexp(2**53 - 1, exponent)):
            exact = x - mp.nint(x / (mp.pi / 2)) * mp.pi / 2
            if rational(abs(mpf(crate.huge_rest(x)) / exact - 1)) > bound:
                raise Unproved(f"the exact reduction of {x!r} is off")
    return magnified(bound)
