"""Splits of π and π/2 for Cody and Waite's reduction, r = x - k·c₁ - k·c₂ - …, and their errors.

Every part but the last is cut short enough for k·cᵢ to be exact, unless the multiply-add is fused.
The first subtraction is then exact. Each later one is exact or rounds a value that is already
close to r. What remains is the rounding of the last product, and k times what the parts leave out.
"""

from dataclasses import dataclass

from formats import COARSEST_TENTHS, Format, binade, max_error
from mpmath import mp, mpf

MOST_PARTS = 7
MOST_TRIALS = 2**16
TANGENT_CONDITION = mpf("1.59")
"""r/(sin r·cos r) at π/4 and a little beyond: how tan magnifies a relative error in r."""


@dataclass(frozen=True)
class Split:
    parts: list[mpf]
    reach: mpf
    error: mpf


def greatest_multiple(period: mpf, reach: mpf) -> int:
    return int(reach / period + mpf("0.51"))


def cut(period: mpf, count: int, reach: int, form: Format, fused: bool) -> list[mpf]:
    """Positive parts: k·(-cᵢ) is then -0 for k = 0, and a zero argument keeps its sign."""
    bits = form.bits - (0 if fused else greatest_multiple(period, reach).bit_length())
    parts, rest = [], period
    for _ in range(count - 1):
        step = binade(rest) / 2 ** (bits - 1)
        parts.append(mp.floor(rest / step) * step)
        rest -= parts[-1]
    return [*parts, form.round(rest)]


def drift(period: mpf, parts: list[mpf], k: int, form: Format, fused: bool) -> mpf:
    """The part of r's absolute error that grows with k."""
    product_rounding = 0 if fused else form.roundoff * binade(k * parts[-1])
    return k * abs(period - mp.fsum(parts)) + product_rounding


def sine_error(parts: list[mpf], reach: int, form: Format, fused: bool) -> mpf:
    """The absolute error of r. As |r| < 2, a subtraction rounds by at most u."""
    k = greatest_multiple(mp.pi, reach)
    return drift(mp.pi, parts, k, form, fused) + (len(parts) - 1) * form.roundoff


def closest_approach(step: mpf, k_limit: int) -> mpf:
    """The least |m·step - k·π/2| for 0 < k ≤ k_limit: a continued fraction's last remainder."""
    larger, smaller, k_before, k = step, (mp.pi / 2) % step, 0, 1
    while (k_next := int(larger / smaller) * k + k_before) <= k_limit:
        larger, smaller, k_before, k = smaller, larger % smaller, k, k_next
    return smaller


def tangent_error(parts: list[mpf], reach: int, form: Format, fused: bool) -> mpf:
    """The relative error of tan r, from that of r in the worst binade of x."""
    period, worst = mp.pi / 2, mpf(0)
    for top in (2**exponent for exponent in range(1, reach.bit_length())):
        k = greatest_multiple(period, top)
        least_rest = closest_approach(top * form.roundoff, k)
        worst = max(worst, drift(period, parts, k, form, fused) / least_rest)
    roundings = (len(parts) - 1) * form.roundoff * mpf("1.01")
    return TANGENT_CONDITION * (worst + roundings)


def can_cancel(parts: list[mpf], reach: int, form: Format, fused: bool) -> bool:
    """Whether r might come out as zero for some x that is not. It would lose the sign of x."""
    for top in (2**exponent for exponent in range(2, reach.bit_length())):
        k = greatest_multiple(mp.pi, top)
        # The multiples of π are among those of π/2.
        if drift(mp.pi, parts, k, form, fused) >= closest_approach(top * form.roundoff, 2 * k):
            multiples = range(1, greatest_multiple(mp.pi, reach) + 1)
            return len(multiples) > MOST_TRIALS or any(
                form.round(x := cancelling_argument(parts, k, form, fused)) == x for k in multiples
            )
    return False


def cancelling_argument(parts: list[mpf], k: int, form: Format, fused: bool) -> mpf:
    """Next to a multiple of π, the only rounding is that of an unfused last product."""
    last = k * parts[-1]
    return k * mp.fsum(parts[:-1]) + (last if fused else form.round(last))


def splits(form: Format, for_tangent: bool, fused: bool) -> list[Split]:
    """For each reach, every number of parts up to the one that leaves only rounding."""
    period = mp.pi / 2 if for_tangent else mp.pi
    error_of = tangent_error if for_tangent else sine_error
    found = [Split([], form.round(period / 2), mpf(0))]
    for reach in form.reaches:
        ceiling = max_error(COARSEST_TENTHS)
        for count in range(1, MOST_PARTS + 1):
            parts = cut(period, count, reach, form, fused)
            error = error_of(parts, reach, form, fused)
            if count > 1 and not for_tangent and can_cancel(parts, reach, form, fused):
                continue
            if error < ceiling:
                found.append(Split(parts, mpf(reach), error))
                ceiling = error
            if error <= 4 * form.roundoff:
                break
    return found
