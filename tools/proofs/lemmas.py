"""What the proofs of the exponentials, logarithms, tanh and pow share."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from math import frexp

from approximation import horner
from formula import Node, in_order, substitute, variable
from mpmath import mp
from polynomials import Polynomial, find, hull
from provers import Interval, Unproved, enclose, literal, rational, round_up, supnorm
from recipe import Format, only

LN_2 = rational(mp.ln2)
ROOT_TWO = rational(mp.sqrt(2))
SIGNIFICANDS = Interval(ROOT_TWO / 2, ROOT_TWO).widened(bits=40)
GREATEST_S = round_up(3 - 2 * ROOT_TWO + Fraction(1, 2**22), 30)
"""(m - 1)/(m + 1) at √2, and some roundings more."""


def compound(*errors: Fraction) -> Fraction:
    """Relative errors, or errors of an exponent, in a row: eᵃ - 1 ≤ a·(1 + a)."""
    total = sum(errors, Fraction(0))
    return total * (1 + total)


def pieces(over: Interval, count: int) -> list[Interval]:
    cuts = [over.low + (over.high - over.low) * i / count for i in range(count + 1)]
    return list(map(Interval, cuts, cuts[1:]))


def located(root: Node, table: tuple[float, ...]) -> Polynomial:
    if found := find(root, table):
        return found
    raise Unproved("the formula does not evaluate its table")


@dataclass(frozen=True)
class Linear:
    """a·v + b·k, for a real v and a whole k, computed to within `error`."""

    a: Fraction
    b: Fraction
    error: Fraction = Fraction(0)

    def magnitude(self, vs: Interval, ks: Interval) -> Fraction:
        return max(abs(self.a * v + self.b * k) for v in vs for k in ks)


def linear(
    form: Format, root: Node, inputs: Mapping[Node, Linear], vs: Interval, ks: Interval
) -> Linear:
    """Follows sums, and products by constants. Terms cancel exactly, and each rounding is bounded
    by u times the greatest value that it can meet."""

    @cache
    def of(node: Node) -> Linear:
        if node in inputs:
            return inputs[node]
        match node.operation, node.operands:
            case "add" | "sub", (first, second):
                terms = [
                    (Fraction(1), first),
                    (Fraction(1 if node.operation == "add" else -1), second),
                ]
            case "mul" | "fma", (first, second, *addend) if first.value or second.value:
                factor, other = (first, second) if first.value else (second, first)
                terms = [(Fraction(factor.value or 0), other), *((Fraction(1), a) for a in addend)]
            case _:
                raise Unproved(f"the step `{node.operation}` is not linear")
        exact = Linear(
            sum((c * of(term).a for c, term in terms), Fraction(0)),
            sum((c * of(term).b for c, term in terms), Fraction(0)),
            sum((abs(c) * of(term).error for c, term in terms), Fraction(0)),
        )
        # A multiple of k alone is exact if the two factors' bits fit.
        numerator = abs(exact.b.numerator)
        odd_part = numerator // (numerator & -numerator) if numerator else 0
        fits = not exact.a and not exact.error and odd_part * ks.magnitude <= 2**form.digits
        rounding = form.u * (exact.magnitude(vs, ks) + exact.error)
        return Linear(exact.a, exact.b, exact.error + (0 if fits or not node.rounds else rounding))

    return of(root)


@cache
def rounding(form: Format, alone: Node, p: tuple[Fraction, ...], over: Interval) -> Fraction:
    """Gappa's bound on a positive polynomial's relative rounding error."""
    script = form.script(alone)
    error = f"{script.computed[alone]} - {script.ideal[alone]}"
    return max(
        enclose(script.text, [f"z in {piece}"], [error])[0].magnitude / hull(p, piece).low
        for piece in pieces(over, 4 if over.low < 0 else 1)
    )


def headroom(table: tuple[float, ...]) -> int:
    return frexp(table[0])[1] - 1


def power_error(
    form: Format, root: Node, table: tuple[float, ...], period: int, reach: Fraction
) -> Fraction:
    """Of p(r) against 2^(r/period + headroom), relative, for a float |r| ≤ reach."""
    p = located(root, table)
    over = Interval(-reach, reach).widened(bits=16)
    unscaled = f"{horner(table, 'x')} / {literal(table[0])}"
    approximation = supnorm(unscaled, f"2^(x / {period})", over, "relative")
    if frexp(table[0])[0] != 0.5:
        raise Unproved("the power is not exact at 0")
    return compound(approximation, rounding(form, p.alone, p.coefficients, over))


def odd_rounding(form: Format, p: Polynomial, reach: Fraction) -> Fraction:
    """The relative rounding error of p(v²) for a float |v| ≤ reach, that of the square included."""
    over = Interval(Fraction(0), reach**2 * (1 + 2 * form.u)).widened(bits=16)
    slope = hull(tuple(i * c for i, c in enumerate(p.coefficients))[1:], over).magnitude
    # Fused, the square has the least normal number added, which 2u covers as well.
    by_square = slope * over.high * 2 * form.u / hull(p.coefficients, over).low
    return rounding(form, p.alone, p.coefficients, over) + by_square


def square_root_of(argument: Node) -> Node:
    first, second, *rest = argument.operands
    is_square = argument.operation in ("mul", "fma") and first is second
    if not is_square or any(abs(addend.value or 1) > 2**-126 for addend in rest):
        raise Unproved("the polynomial's argument is not a square")
    return first


@cache
def quotient_error(form: Format, quotient: Node) -> Fraction:
    """Gappa's bound for s against (m - 1)/(m + 1). The formula's m is the variable."""
    script = form.script(quotient)
    text = script.text.replace(";\n", ";\nm = rnd(real);\n", 1)
    wanted = [f"{script.computed[quotient]} -/ {script.ideal[quotient]}"]
    sides = Interval(SIGNIFICANDS.low, 1 - form.u), Interval(1 + form.u, SIGNIFICANDS.high)
    for m in (0.75, 1.25):
        if form.evaluate(quotient, {"m": m})[quotient] != form.from_bits(
            form.to_bits((m - 1) / (m + 1))
        ):
            raise Unproved("the quotient is not (m - 1)/(m + 1)")
    return max(enclose(text, [f"m in {side}"], wanted)[0].magnitude for side in sides)


def logarithm_approximation(polynomial: str) -> Fraction:
    over = Interval(Fraction(0), GREATEST_S)
    return supnorm(f"x * {polynomial}", "2 * atanh(x) / log(2)", over, "relative")


def significand(root: Node) -> Node:
    """m in x = 2ᵏ·m: the last difference of bits before the division."""
    return [n for n in in_order(only(root, "div")) if n.operation == "bits_minus"][-1]


def fraction_error(form: Format, root: Node, table: tuple[float, ...]) -> Fraction:
    """Of the unrounded product s·p(s²) against log₂ m, relative."""
    p, s = located(root, table), only(root, "div")
    if square_root_of(p.argument) is not s:
        raise Unproved("the polynomial is not one in s²")
    by_quotient = quotient_error(form, substitute(s, {significand(root): variable("m")}))
    return compound(
        logarithm_approximation(horner(table, "x^2")),
        odd_rounding(form, p, GREATEST_S),
        # atanh magnifies a relative error in s by at most 1/(1 - s²).
        by_quotient / (1 - GREATEST_S**2),
    )
