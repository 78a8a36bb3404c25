"""What any estimate within its documented error adds to a kernel's error, in exact fractions.

The kernel with the divider keeps its table's bound. With an estimate it runs on a quotient or root
that is a little different, and the two results are no further apart than these functions say.
"""

from dataclasses import dataclass
from fractions import Fraction

from crate import Crate, Estimated
from polynomials import Coefficients, add, hull, multiply
from provers import PI, Interval, Unproved

ESTIMATE = Interval(Fraction(-1, 2**14), Fraction(1, 2**14))
"""The relative error ε of `vrcp14` and `vrsqrt14`."""
ROOT = Fraction(3)
"""Each step rounds relatively and scales with the argument, so one argument stands for all."""
SECOND_ORDER = Fraction(1001, 1000)
"""Covers the products of rounding errors."""


@dataclass(frozen=True)
class Model:
    """A polynomial in ε, and how far the roundings can have moved the value from it."""

    exact: Coefficients
    drift: Fraction = Fraction(0)

    @property
    def size(self) -> Fraction:
        return hull(self.exact, ESTIMATE).magnitude

    def times(self, other: "Model") -> "Model":
        drift = self.size * other.drift + other.size * self.drift + self.drift * other.drift
        return Model(multiply(self.exact, other.exact), drift)

    def plus(self, other: "Model") -> "Model":
        return Model(add(self.exact, other.exact), self.drift + other.drift)

    def rounded(self, u: Fraction) -> "Model":
        return Model(self.exact, self.drift + u * (self.size + self.drift))


def number(value: Fraction | float) -> Model:
    return Model((Fraction(value),))


def refinement_error(trace: tuple[str, ...], exact: Fraction, u: Fraction) -> Fraction:
    """The relative error of the traced refinement, for every ε."""
    x = number(ROOT**2)
    values: list[Model] = []
    for line in trace:
        operation, *rest = line.split()
        if operation == "constant":
            values.append(number(float(rest[0])))
            continue
        match operation, [values[int(position)] for position in rest]:
            case "x" | "y", []:
                value = x
            case "Reciprocal", [a] if a == x:
                value = Model((1 / ROOT**2, 1 / ROOT**2))
            case "ReciprocalRoot", [a] if a == x:
                value = Model((1 / ROOT, 1 / ROOT))
            # The guard for a root of 0 is lost in any other argument, as those are at least 2^-60.
            case "add", [a, guard] if a == x and guard.size < u / 2**61:
                value = x
            case "times_sign_of", [a, sign] if sign == number(-1):
                value = a.times(sign)
            case "mul", [a, b]:
                value = a.times(b).rounded(u)
            case "fma", [a, b, c]:
                value = a.times(b).plus(c).rounded(u)
            case "result", [a]:
                value = a
            case _:
                raise Unproved(f"no rule for the operation `{line}`")
        values.append(value)
    error = values[-1].plus(number(-exact))
    return (error.size + error.drift) / exact


def horner_rounding(p: Coefficients, over: Interval, u: Fraction) -> Fraction:
    """Each fused step rounds its sum, and the later steps multiply that by z."""
    sums = (hull(p[k:], over).magnitude * over.high**k for k in range(len(p) - 1))
    return u * sum(sums, Fraction(0))


def leverage(p: Coefficients, over: Interval) -> Fraction:
    """The greatest |z·p'(z)|: what a relative change of z does to p."""
    return hull(tuple(k * c for k, c in enumerate(p)), over).magnitude


def loss(plan: Estimated) -> Fraction:
    """In the measure of the contract. Each kernel's own rounding counts twice: once for each of the
    two results. A change of unit and a last product round by u each, and a reflection by πu."""
    u = Fraction(1, 2**24 if plan.bits == 32 else 2**53)
    p, grown = tuple(map(Fraction, plan.p)), 1 + Fraction(plan.error)
    is_root = plan.function in ("Asin", "Acos")
    refined = refinement_error(plan.trace, ROOT if is_root else 1 / ROOT**2, u)
    match plan.function:
        case "Tan":
            # A product's rounding takes the place of the quotient's.
            return grown * (refined + 2 * u)
        case "Asin":
            # x·p(s), where x ≤ min(1, asin x). The two forms of s add 2.5u and u/2. An estimate
            # can take s a little past 1.
            over = Interval(Fraction(0), 1 + 2 * ESTIMATE.high)
            rounding = horner_rounding(p, over, u) + 2 * u * hull(p, over).magnitude
            return leverage(p, over) * (refined + 3 * u) / (1 - refined) + 2 * rounding
        case "Acos":
            # The root is a factor of an angle of at most π/2.
            return grown * PI / 2 * (refined + 3 * u) + 2 * PI * u
        case "Atan":
            # π/2 − t·p(t²), which is at least π/4. Both forms of t are at most 1.
            over = Interval(Fraction(0), Fraction(1))
            odd = tuple(c for coefficient in p for c in (Fraction(0), coefficient))
            rounding = u * leverage(p, over) + horner_rounding(p, over, u) + (2 + PI / 2) * u
            return (leverage(odd, over) * (refined + u) / (1 - refined) + 2 * rounding) / (PI / 4)
    raise Unproved(f"no rule for {plan.function}")


def share_of_tier(crate: Crate, function: str, bits: int) -> Fraction:
    """The greatest (error/e)^10 among a function's plans, which has no irrational number."""
    plans = [plan for plan in crate.estimated if (plan.function, plan.bits) == (function, bits)]
    if not plans:
        raise Unproved("no plan takes estimates")
    # Of the precisions that share all else, the finest decides.
    finest = {(plan.p, plan.error, plan.trace): plan for plan in plans}
    return max(
        (Fraction(plan.error) + SECOND_ORDER * loss(plan)) ** 10 * Fraction(10) ** plan.tenths
        for plan in finest.values()
    )
