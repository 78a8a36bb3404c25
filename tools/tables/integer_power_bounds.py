"""The error bound of the exponentials, logarithms, tanh, pow and hypot in integers.
Run: python3 tools/tables/integer_power_bounds.py

It reads the shipped tables in src/table/integer, and fails unless each keeps the error that it
claims. It follows src/integer step by step, from the premises that `integer_bounds.py` lists, and
leaves out only the final rounding to a float, which `choice.rs` adds. Every bound is relative.

A power is 2^t, where t = y·log₂ x is an exact product. A relative error d in the logarithm moves
the power by d·|t|·ln 2 of itself, and |t|·ln 2 is within `RANGE` unless the power rounds to 0 or ∞.
So `choice.rs` gives the exponential a third of the error, and the logarithm the rest over `RANGE`.

Beyond ±1, a logarithm's bound is absolute. The errors of a cell and of the polynomial do not grow
with the result, so they are within their bound for results up to 1. Those of k·log 2 and of the cut
to a word do grow. They add up to under one rounding, which the contract allows.

Next to 1 a power is a chord, up to an exponent that `choice.rs` sets by the polynomial's noise.
The chord must keep the polynomial's claim. Chord and polynomial must each give the distance
from 1 to 2%, before the final rounding, in every table that `Digits<26>` or finer can select.
"""

import re
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import pairwise

from integer_bounds import BEYOND_DEGREE, DEGREE, FOLDER, NODES, SECOND_ORDER, Polynomial, shipped
from mpmath import mp, mpf
from remez import Curve, horner

RANGE = {32: 150 * mp.ln2, 64: 1075 * mp.ln2}
"""By the width of the float."""
CELLS = 32
RECIPROCALS = [int(mp.nint(mpf(2**14 * CELLS) / (CELLS + i))) for i in range(CELLS + 1)]
"""In Q14."""
LOG2_BASES = {"LOG2_E": 1 / mp.ln2, "LOG2_10": mp.ln10 / mp.ln2}
NEXT_TO_ONE = mpf("0.034")
"""In octaves. It covers |x| ≤ 0.01 in every base."""
DISTANCE_ERROR = mpf("0.02")
DISTANCE_TENTHS = 26


@dataclass(frozen=True)
class Family:
    name: str
    formula: str
    sum: Curve
    """What Horner's sum stands for, as its argument v goes from 0 to 1."""
    weight: Curve
    """An error in the sum at v moves the result by at most this times as much of itself."""
    noise: Callable[["Family", Polynomial], mpf]
    base: mpf | None = None
    """Of a logarithm."""

    def reach(self, bits: int) -> mpf:
        """z over v."""
        return mpf(1) / (8 if self.base and bits == 64 else 1)


@cache
def samples(family: Family) -> list[tuple[mpf, mpf, mpf]]:
    nodes = ((1 - mp.cospi(mpf(2 * i + 1) / (2 * NODES))) / 2 for i in range(NODES))
    return [(v, family.sum(v), family.weight(v)) for v in nodes]


def approximation(family: Family, p: Polynomial) -> mpf:
    """As in `integer_bounds.py`. Each weighted error is analytic for |v| < 9, and under 2^8 on
    |v| = 3."""
    sizes, reach = p.magnitudes, family.reach(p.bits)
    worst = max(
        abs(weight * (horner(sizes, -reach * v) - exact)) for v, exact, weight in samples(family)
    )
    return worst * mp.sec(DEGREE * mp.pi / (2 * NODES)) + 2 * BEYOND_DEGREE


def rounding(p: Polynomial, reach: mpf) -> mpf:
    """The absolute error of Horner's sum for z up to `reach`, which shrinks each step's error once
    in every later step. z is cut to a word, and for the tail to half of one."""
    sizes, head = p.magnitudes, len(p.head)
    tail_step = 2 * p.u * 2**p.tail_shift * (1 if p.bits == 32 else 3)
    steps = (
        2 * p.product + p.u * following if k < head else tail_step + mp.sqrt(p.u) * following
        for k, following in enumerate(sizes[1:])
    )
    return mp.fsum(step * reach**k for k, step in enumerate(steps))


def last_product(p: Polynomial) -> mpf:
    """The absolute error of a fraction times the sum, which is under 1.39. With no head, the
    fraction is cut to half a word."""
    return 2 * p.product if p.head else 1.39 * mp.sqrt(p.u)


def cut(value: mpf, bits: int) -> mpf:
    """The relative error of a constant's mantissa, rounded to 64 bits and then cut to `bits`."""
    mantissa = mp.ldexp(mp.frexp(value)[0], 64)
    return abs((int(mp.nint(mantissa)) >> 64 - bits << 64 - bits) / mantissa - 1)


def drop_over(f: mpf) -> mpf:
    """(2 − 2^(1 − f))/f, which falls from 2·ln 2 to 1."""
    return -2 * mp.expm1(-f * mp.ln2) / f if f else 2 * mp.ln2


def exponential_noise(_: Family, p: Polynomial) -> mpf:
    """x times log₂ of the base is exact but for that constant, which is as wide as the wider of the
    word and the float. The product is cut to a word after the point. The result is 1 − drop/2, from
    1/2 up, so the drop's absolute error bounds its relative one. Rounding it cuts to the float's
    width first, which changes nothing."""
    constant = max(
        cut(value, max(p.bits, width)) * reach
        for value in LOG2_BASES.values()
        for width, reach in RANGE.items()
    )
    return constant + p.u * mp.ln2 + rounding(p, mpf(1)) + last_product(p)


def chord_errors(p: Polynomial, seam: mpf) -> tuple[mpf, mpf]:
    """Relative: of the power, and of its distance from 1. The chord ends at the polynomial's own
    value. Its slope, from 1/2 up, and a mantissa from 1/4 up are cut to 16 bits."""
    reach, cuts = seam * mp.ln2, 2**-15 + 2**-14
    at_seam = rounding(p, mpf(1)) + last_product(p)
    at_seam += max(abs(f * (horner(p.magnitudes, -f) - drop_over(f))) for f in (seam, 1 - seam))
    # At the share s of the way, the error is at most s·at_end + s·(1 − s)·bend.
    at_end, bend = at_seam + cuts * mp.expm1(reach), reach**2 * mp.exp(reach) / 2
    worst = at_end if at_end >= bend else (at_end + bend) ** 2 / (4 * bend)
    return worst * mp.exp(reach), (at_end + bend) / -mp.expm1(-reach)


def distance_error(p: Polynomial, start: mpf, rounding_error: mpf) -> mpf:
    """Of the distance from 1, relative, for exponents from `start` to `NEXT_TO_ONE` on either side.
    Each piece of that span takes the error at its middle, and a bound on how far that can move."""
    worst = mpf(0)
    pieces = int(8 * mp.log(NEXT_TO_ONE / start)) + 1
    ends = [start * (NEXT_TO_ONE / start) ** (mpf(k) / pieces) for k in range(pieces + 1)]
    for origin, side, scale in [(0, 1, mpf(1) / 2), (1, -1, mpf(1))]:
        # The Taylor terms of the drop's error around that end. Those beyond add up to under 2^-120.
        signed = [0, *(c * (-1) ** k for k, c in enumerate(p.magnitudes))]
        terms = [
            mp.fsum(c * mp.binomial(n, k) * origin ** (n - k) for n, c in enumerate(signed[k:], k))
            - 2 * (k == 0)
            + 2 ** (1 - origin) * (-mp.ln2) ** k / mp.factorial(k)
            for k in range(20)
        ]
        slopes = [k * abs(c) for k, c in enumerate(terms)][1:]
        for low, high in pairwise(ends):
            middle = abs(horner(terms, side * (low + high) / 2))
            error = scale * (middle + horner(slopes, high) * (high - low) / 2) + rounding_error
            worst = max(worst, error / abs(mp.expm1(-side * low * mp.ln2)))
    return SECOND_ORDER * worst


def next_to_one_faults(source: str) -> Iterator[str]:
    for claim, claimed_noise, p in shipped("EXPONENTIAL", source):
        name = f"EXPONENTIAL, {len(p.magnitudes)} terms in {p.bits} bits"
        tail_step = 2 * p.u * 2**p.tail_shift
        reach = mpf(2) ** -int(-mp.log(100 * (claimed_noise + tail_step), 2))
        of_power, of_distance = chord_errors(p, reach)
        if SECOND_ORDER * of_power > claim:
            yield f"{name}: the chord is above its claim"
        # In a power, the logarithm moves the exponent by under 10⁻⁴ of itself.
        error = max(of_distance, distance_error(p, reach, claimed_noise)) + mpf("1e-4")
        if claim <= allowed(DISTANCE_TENTHS, 64) and error > DISTANCE_ERROR:
            yield f"{name}: the distance from 1 can be {mp.nstr(100 * error, 3)}% off"


def tanh_noise(_: Family, p: Polynomial) -> mpf:
    """t = 2x·log₂ e has a mantissa from 0.36 up, and tanh does not magnify its error. Below t = 1,
    d = 1 − 2^−t is a mantissa or a fraction from 0.36 up, times a sum from 1 up. It is under 1/2,
    and d/(2 − d) magnifies its error by 4/3 at most. Each whole unit of t then shrinks the drop's
    effect on the result, and adds two steps. The divisor is cut to a word, and the quotient is
    from 0.18 up."""
    argument = p.u / 0.5 + p.u / 0.72 + p.product / 0.36
    d = rounding(p, mpf(1)) + last_product(p) / 0.36 + 4 * p.u
    return argument + d * 4 / 3 + 4 * p.u + p.quotient(0.18) / 0.18


def centred_drop_over(v: mpf) -> mpf:
    return drop_over(v - mpf(1) / 2)


def exp_m1_noise(_: Family, p: Polynomial) -> mpf:
    """eˣ − 1, from x·log₂ e = ±(k + r). It magnifies a relative error in x by under |x| + 1, an
    absolute one in r by 3.42·ln 2, and a relative one in the sum, which is from 1.17 up, by √2.
    Where k is 0, a mantissa from 0.36 up is cut to a word and multiplied by the sum. Elsewhere
    2^±r loses a product and three steps of a number, which taking 1 off magnifies by 4.83."""
    constant = max(
        cut(LOG2_BASES["LOG2_E"], max(p.bits, width)) * reach for width, reach in RANGE.items()
    )
    shared = constant + 2 * p.u * 3.42 * mp.ln2 + mp.sqrt(2) * rounding(p, mpf(1)) / 1.17
    return shared + max(2 * p.u / 0.36 + p.product / 0.21, 4.83 * (p.product + 6 * p.u))


def exponent_of(base: mpf) -> int:
    """The tables hold the logarithm over 2 to this power, which brings its slope at 1 under 1."""
    return 0 if base == 10 else 1


def unit_of(base: mpf) -> mpf:
    """The natural logarithm that the tables hold as 1."""
    return mp.ldexp(mp.log(base), exponent_of(base))


def cell_log(base: mpf, cell: int, words: int) -> int:
    """log(1/r), in so many words after the point."""
    log = mp.log(mpf(2**14) / RECIPROCALS[cell])
    return int(mp.nint(mp.ldexp(log / unit_of(base), 32 * words)))


def cells_of(base: mpf, words: int) -> Iterator[list[int]]:
    """Each reciprocal, and then the words of its logarithm."""
    for cell, reciprocal in enumerate(RECIPROCALS):
        log = cell_log(base, cell, words)
        yield [reciprocal, *(log >> 32 * k & 2**32 - 1 for k in reversed(range(words)))]


def cell_ends(cell: int) -> list[mpf]:
    return [min(max(1 + mpf(2 * cell + side) / (2 * CELLS), 1), mpf(2)) for side in (-1, 1)]


def offsets(cell: int) -> list[mpf]:
    """u at each end."""
    return [m * RECIPROCALS[cell] / 2**14 - 1 for m in cell_ends(cell)]


def places() -> Iterator[tuple[int, int, mpf, mpf]]:
    """k and the cell, with the least |ln x| and the greatest share of it that log(1 + u) is, but
    for the two cells next to 1. Both are at an end. A further k adds more to the result than to
    its error."""
    for k in range(-2, 2):
        for cell in range(CELLS + 1):
            if (k, cell) not in [(0, 0), (-1, CELLS)]:
                logs = [abs(mp.log(mp.ldexp(m, k))) for m in cell_ends(cell)]
                parts = zip(offsets(cell), logs, strict=True)
                yield k, cell, min(logs), max(abs(mp.log1p(u)) / whole for u, whole in parts)


@cache
def greatest_share() -> mpf:
    """The polynomial's relative error counts for this much. Next to 1, it is the whole result."""
    return max(1, *(share for *_, share in places()))


@cache
def cells_error(base: mpf, words: int) -> mpf:
    """Of k·log 2 + log(1/r), which is exactly 0 next to 1."""

    def error(cell: int) -> mpf:
        stored = mp.ldexp(cell_log(base, cell, words), -32 * words)
        return stored * unit_of(base) - mp.log(mpf(2**14) / RECIPROCALS[cell])

    near = (abs(k * error(CELLS) + error(cell)) / least for k, cell, least, _ in places())
    return max(abs(error(CELLS)) / mp.ln2, *near)


def logarithm_noise(family: Family, p: Polynomial) -> mpf:
    """u is exact, and so is its product with the sum. The result is then cut to two words,
    of which an `f32` has 9 bits before the point and an `f64` 12, and at last to one word. If
    it is negative, its complement is within the same step. The float below 1 has the least
    logarithm."""
    assert family.base
    least_sum = family.sum(mpf(1))
    step = max(
        mpf(2) ** (whole_bits - 2 * max(p.bits, width) + significand_bits)
        for width, whole_bits, significand_bits in [(32, 9, 24), (64, 12, 53)]
    )
    polynomial = greatest_share() * rounding(p, family.reach(p.bits)) / least_sum
    cells = cells_error(family.base, 1 if p.bits == 32 else 3)
    return polynomial + cells + step / least_sum + 2 * p.u


def logarithm(name: str, base: mpf, symbol: str) -> Family:
    def slope(v: mpf) -> mpf:
        u = (v - mpf(1) / 2) / CELLS
        return (mp.log1p(u) / u if u else 1) / unit_of(base)

    def weight(v: mpf) -> mpf:
        return greatest_share() / slope(v)

    return Family(name, f"The logarithm to base {symbol}.", slope, weight, logarithm_noise, base)


EXPONENTIAL = Family(
    "EXPONENTIAL",
    "2 − 2^(1 − t), fitted for the relative error of 2^−t",
    drop_over,
    lambda f: f * 2 ** (f - 1),
    exponential_noise,
)
HYPERBOLIC_TANGENT = Family(
    "HYPERBOLIC_TANGENT",
    "2 − 2^(1 − t), fitted for the relative error of tanh(t·ln 2/2)",
    drop_over,
    lambda f: 2 / (1 + 2**-f) / drop_over(f),
    tanh_noise,
)
EXP_M1 = Family(
    "EXP_M1",
    "(2 − 2^(1 − r))/r, where z is r + 1/2, fitted for the relative error of eˣ − 1",
    centred_drop_over,
    lambda v: mp.sqrt(2) / centred_drop_over(v),
    exp_m1_noise,
)
BINARY = logarithm("BINARY", mpf(2), "2")
LOGARITHMS = [BINARY, logarithm("NATURAL", +mp.e, "e"), logarithm("DECIMAL", mpf(10), "10")]


def noise(family: Family, p: Polynomial) -> mpf:
    return SECOND_ORDER * family.noise(family, p)


def bound(family: Family, p: Polynomial) -> mpf:
    return SECOND_ORDER * approximation(family, p) + noise(family, p)


def hypot_bound(bits: int) -> mpf:
    """Both sides are cut to words, against a longer one from 1/2 up. The sum of their squares is
    from 1/4 up, and loses two products, or with a carry under four steps more of at least 1. Its
    root halves that, and is from 1/2 up."""
    word = Polynomial(bits, False, [], [], 0)
    sides = mp.sqrt(2) * word.u / 0.5
    return SECOND_ORDER * (sides + 2 * word.product / 0.25 / 2 + word.root / 0.5)


def allowed(tenths: int, width: int) -> mpf:
    """What `choice.rs` leaves after the final rounding to a float of this width."""
    last_rounding = mpf(2) ** -53 if width == 64 else mpf(2) ** -24 * (tenths <= 60)
    return mpf(10) ** (mpf(-tenths) / 10) - last_rounding


def in_power(family: Family, error: mpf, width: int) -> mpf:
    """This family's share of a power's error."""
    if family == BINARY:
        return error * 2 / 3 / RANGE[width]
    return error / 3 if family == EXPONENTIAL else error


def numbers(name: str, source: str) -> list[int]:
    """The integers of a constant."""
    text = re.split(rf"const {name}: .*? =", source)[1].split(";")[0]
    return [int(word, 0) for word in re.findall(r"\b\d\w*", text)]


def ladder_faults(family: Family, source: str) -> Iterator[str]:
    tables = list(shipped(f"{family.name}{'_SUMS' * bool(family.base)}", source))
    for claim, _, p in tables:
        name = f"{family.name}, {len(p.magnitudes)} terms in {p.bits} bits"
        if (error := bound(family, p)) > claim:
            yield f"{name}: the bound is {mp.nstr(error, 3)}, above its claim"
        if not p.fits_its_words():
            yield f"{name}: a sum can overflow"
    if tables[-1][0] > in_power(family, allowed(147, 64), 64):
        yield f"{family.name} does not reach Digits147"


def faults(source: str) -> Iterator[str]:
    for family in (EXPONENTIAL, HYPERBOLIC_TANGENT, EXP_M1, *LOGARITHMS):
        yield from ladder_faults(family, source)
    yield from next_to_one_faults(source)
    # A significand stops short of its cell's upper end.
    if any(abs(u) > mpf(1) / (2 * CELLS) for cell in range(CELLS + 1) for u in offsets(cell)):
        yield "a cell's u can overflow"
    for family in LOGARITHMS:
        for name, words in [("SHORT", 1), ("LONG", 3)]:
            expected = [word for cell in cells_of(family.base, words) for word in cell]
            if numbers(f"{family.name}_{name}", source) != expected:
                yield f"{family.name}_{name} is not the table analysed"
    if hypot_bound(32) > mpf(source.split("NARROW_HYPOT_ERROR: f64 =")[1].split(";")[0]):
        yield "hypot in 32 bits is above its claim"
    if hypot_bound(64) > allowed(147, 64):
        yield "hypot does not reach Digits147"


def main() -> int:
    files = (FOLDER / f"{name}.rs" for name in ("exponentials", "logarithms"))
    source = "".join(file.read_text(encoding="utf-8") for file in files)
    found = list(faults(source))
    # The check must notice 2^-58 more in the first coefficient of a power's finest logarithm.
    claim, _, p = list(shipped("BINARY_SUMS", source))[-1]
    spoiled = Polynomial(64, False, [p.head[0] + 32, *p.head[1:]], p.tail, p.tail_shift)
    if bound(BINARY, spoiled) <= claim:
        found.append("a spoiled coefficient went unnoticed")
    for fault in found:
        print("FAILED", fault)
    if not found:
        print(f"All {source.count('Polynomial {')} polynomials, and hypot, keep their bounds.")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
