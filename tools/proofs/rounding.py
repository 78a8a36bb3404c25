"""Gappa's part for the kernels, and the sum that must stay within each table's claim."""

import math
import random
from fractions import Fraction
from itertools import pairwise

from approximation import SHORT_ARCTANGENT_RANGE, SINE_RANGE, approximation_error
from cases import Case, cases
from crate import Crate, Kernel
from formula import Script, evaluate, evaluate_ideal, substitute, variable
from mpmath import mp, mpf
from polynomials import Polynomial, find, hull
from provers import PI, Interval, U, Unproved, around_zero, enclose, literal, rational

HALF_TURN = {"Radian": PI, "Turn": Fraction(1, 2), "Degree": Fraction(180)}
RELATIVE = ("Sine", "Tangent", "Cotangent")
PEAKS_AT_ZERO = {"Cosine": SINE_RANGE.high**2, "Arcsine": 1 + 8 * U}
"""The kernels whose range needs p(z) ≤ p(0), and the greatest computed z."""
SHORT_ENDS = {
    "ShortArctangent": SHORT_ARCTANGENT_RANGE.high**2,
    "ShortArcsine": Fraction(1, 2),
    "ShortArccosine": Fraction(1, 2),
}
"""The greatest z at which each short polynomial's approximation is proved."""
SAMPLES = 24
BELOW_ONE = math.nextafter(1, 0)


class OutOfRange(Unproved):
    """Gappa's enclosure is too wide. That of a narrower interval may not be."""


def polynomials(kernel: Kernel, case: Case) -> list[Polynomial]:
    return [found for table in (kernel.p, kernel.q) if (found := find(case.formula, table))]


def allowed_range(kernel: Kernel) -> tuple[float, float]:
    """For the families' arguments, which give no negative angle."""
    half_turn = float(HALF_TURN[kernel.unit])
    match kernel.kind.removeprefix("Short"):
        case "Cosine":
            return -1, 1
        case "Arcsine" | "Arctangent":
            return 0, half_turn / 2
        case "Arccosine" | "Arctangent2":
            return 0, half_turn
    return 0, math.inf


def error_at(kernel: Kernel, case: Case, x: float, result: mpf) -> Fraction:
    """In the measure of the contract."""
    exact = case.family.exact(mpf(x))
    error = abs(result * mp.pi / (HALF_TURN[kernel.unit] * mpf(1)) - exact)
    if kernel.kind != "Cosine" and error:
        error /= exact if kernel.kind in RELATIVE else min(1, exact)
    return rational(error)


def tie(crate: Crate, kernel: Kernel, case: Case) -> None:
    """The formula gives the Rust kernel's bits, and without rounding it is the right function."""
    choose = random.Random(0).uniform
    near = min(case.high, 4 * max(case.low, 1))
    for x in [case.low, case.high, *(choose(case.low, near) for _ in range(SAMPLES))]:
        variables = {"x": x, "one": 1.0}
        ours = evaluate(case.formula, variables)
        ours = min(ours, 1.0) if kernel.is_clamped else ours
        arguments = (evaluate(node, variables) for node in (case.family.x, case.family.y))
        if ours.hex() != (theirs := crate.evaluate(kernel, *arguments)).hex():
            raise Unproved(f"at {x!r} the formula gives {ours!r}, and the crate {theirs!r}")
    for x in (case.low, (case.low + near) / 2, case.high):
        variables = {"x": x, "one": 1.0}
        if error_at(kernel, case, x, evaluate_ideal(case.formula, variables)) > kernel.claim:
            raise Unproved(f"at {x!r} the approximation misses the claim, even with no rounding")
        if kernel.kind in SHORT_ENDS:
            z = evaluate_ideal(polynomials(kernel, case)[0].argument, variables)
            if rational(z, bits=200) > SHORT_ENDS[kernel.kind]:
                raise Unproved(f"at {x!r} the polynomial's argument leaves its range")


def rounding_error(kernel: Kernel, case: Case) -> Fraction:
    """Bounds the distance from the unrounded formula, and checks the result's range."""
    # The quotient in atan2 is real, so it also falls between the floats that end two cases.
    low = math.nextafter(case.low, 0) if kernel.kind == "Arctangent2" else case.low
    high = 1.0 if kernel.kind == "Arctangent2" and case.high == BELOW_ONE else case.high
    given = [f"x in {Interval(Fraction(low), Fraction(high))}", "one in [1, 1]"]
    found = polynomials(kernel, case)
    facts = []
    for index, polynomial in enumerate(found):
        values, error = polynomial.bounds(given)
        computed, ideal = f"p{index}", f"P{index}"
        reached = values.widened(error)
        if kernel.kind in PEAKS_AT_ZERO:
            reached = Interval(reached.low, min(reached.high, polynomial.coefficients[0]))
        facts += [
            f"{ideal} in {values.widened()}",
            f"{computed} in {reached}",
            f"{computed} - {ideal} in {around_zero(error)}",
        ]
        if values.low > 0:
            facts.append(f"{computed} -/ {ideal} in {around_zero(error / values.low)}")
    root = substitute(case.formula, {p.value: variable(f"p{i}") for i, p in enumerate(found)})
    script = Script(root, {variable(f"p{i}"): f"P{i}" for i in range(len(found))})
    computed, ideal = script.computed[root], script.ideal[root]
    wanted = [computed, f"{computed} - {ideal}"]
    if kernel.kind != "Cosine":
        wanted.append(f"{computed} -/ {ideal}")
    results, absolute, *relative = enclose(script.text, given + facts, wanted)

    least, greatest = allowed_range(kernel)
    if results.low < least or results.high > greatest:
        raise OutOfRange(f"from {literal(case.low)} on, the result may leave [{least}, {greatest}]")
    if kernel.kind == "Cosine":
        return absolute.magnitude
    if kernel.kind in RELATIVE:
        return relative[0].magnitude
    smallest, largest = sorted(rational(case.family.exact(mpf(x))) for x in (low, high))
    bound = relative[0].magnitude * max(Fraction(1), largest)
    if smallest:
        in_radians = absolute.magnitude * PI / HALF_TURN[kernel.unit]
        bound = min(bound, in_radians / min(Fraction(1), smallest))
    return bound


def prove_kernel(crate: Crate, kernel: Kernel) -> Fraction:
    """A bound on the whole error: the first that is within the claim, or else the best found."""
    intervals = []
    at_points = Fraction(0)
    for case in cases(kernel):
        tie(crate, kernel, case)
        if case.low == case.high:
            result = mpf(evaluate(case.formula, {"x": case.low, "one": 1.0}))
            at_points = max(at_points, error_at(kernel, case, case.low, result))
        else:
            intervals.append(case)
    if kernel.kind in PEAKS_AT_ZERO:
        polynomials(kernel, intervals[0])[0].prove_peak_at_zero(PEAKS_AT_ZERO[kernel.kind])

    approximation = approximation_error(kernel.kind, kernel.p, kernel.q)
    room = (kernel.claim - approximation) / (1 + approximation)

    def refined(case: Case) -> Fraction:
        """One look proves most tables. Only the finest need narrower intervals."""
        try:
            bound = rounding_error(kernel, case)
        except OutOfRange:
            if not case.halves():
                raise
            return max(map(refined, case.halves()))
        return max(map(refined, case.halves()), default=bound) if bound > room > 0 else bound

    rounding = max(map(refined, intervals))
    if kernel.kind == "Sine" and kernel.widened:
        odd = tuple(Fraction(c) for term in kernel.p for c in (0, term))
        # The peak is next to the end, so the pieces shrink towards it.
        ends = [SINE_RANGE.high * (1 - Fraction(1, 2**n)) for n in range(20)] + [SINE_RANGE.high]
        peak = max(hull(odd, Interval(*piece)).high for piece in pairwise(ends))
        if peak * (1 + rounding) >= 1 + Fraction(1, 2**24):
            raise Unproved("with no clamp, the result may round to an f32 above 1")
    return max(at_points, approximation + rounding * (1 + approximation))
