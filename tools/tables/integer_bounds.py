"""The error bound of the float functions in integers. Run: python3 tools/tables/integer_bounds.py

It reads the shipped tables in src/table/integer, and fails unless each keeps the error that it
claims. The bound follows src/integer step by step, and leaves out only the final rounding to a
float, which `choice.rs` adds. With u = 2^-bits, it takes these from `word.rs`:

| Operation | 32 bits | 64 bits |
|---|---|---|
| A product falls short by under | u | 7u |
| One of half words, in its own steps | 1 | 3 |
| A quotient q is within | 2u·(2 + 0.51q) | 2^-54·q + 30u |
| A square root is within | 2.2u | 2^-56 |

Errors are added to first order. `SECOND_ORDER` covers their products, since no sum reaches 1%.
"""

import re
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from mpmath import mp, mpf
from remez import Curve, horner

FOLDER = Path(__file__).resolve().parents[2] / "src" / "table" / "integer"
SECOND_ORDER = mpf("1.01")

NODES = 512
DEGREE = 64
BEYOND_DEGREE = mpf(2) ** -90
"""A relative error is analytic in z = t² for |z| < 4, and under 2^8 on |z| = 3. By Cauchy's
estimate, its Taylor terms beyond `DEGREE` add up to less than half of this on [0, 1]."""

CLOSEST_TURNS = {32: mpf(2) ** -32, 64: mpf(2) ** -64}
"""No float of so many bits comes closer to a multiple of π/2. tests/kit/src/inputs/closest.rs finds
those that come closest: 2^-31.9 and 2^-63.6 turn."""


@dataclass(frozen=True)
class Polynomial:
    """As the record of that name in src/table/integer/mod.rs."""

    bits: int
    mirrored: bool
    head: list[int]
    tail: list[int]
    tail_shift: int

    @property
    def u(self) -> mpf:
        return mpf(2) ** -self.bits

    @property
    def product(self) -> mpf:
        return self.u * (1 if self.bits == 32 else 7)

    @property
    def root(self) -> mpf:
        return self.u * mpf("2.2") if self.bits == 32 else mpf(2) ** -56

    def quotient(self, q: float) -> mpf:
        return self.u * (4 + 1.02 * q) if self.bits == 32 else mpf(2) ** -54 * q + 30 * self.u

    @property
    def magnitudes(self) -> list[mpf]:
        return [2 * self.u * c for c in (*self.head, *(c << self.tail_shift for c in self.tail))]

    def fits_its_words(self) -> bool:
        """Whether no sum of Horner's rule can leave its word, at either end."""
        sizes = self.magnitudes
        tail_limit = 2 * self.u * 2 ** (self.bits // 2 + self.tail_shift)
        falls = sizes == sorted(sizes, reverse=True)
        return bool(falls and sizes[0] < 2 and max(sizes[len(self.head) :], default=0) < tail_limit)

    def value_at_last_step(self) -> int:
        """The least mantissa that `polynomial.rs` can give for the greatest fraction, if it is not
        mirrored."""
        if self.bits == 64:
            signed = (c * (-1) ** k for k, c in enumerate(self.magnitudes))
            return int((mp.fsum(signed) - self.rounding() - 2 * self.product) / (2 * self.u))
        return self.narrow_value(2**32 - 1)

    def narrow_value(self, t: int) -> int:
        """Products in 32 bits are the same on every target, and are followed exactly."""
        z = t * t >> 32 if self.head else (t >> 16) ** 2
        total = 0
        for c in reversed(self.tail):
            total = c - (total * (z >> 16) >> 16)
        if not self.head:
            return (t >> 16) * total
        total <<= self.tail_shift
        for c in reversed(self.head):
            total = c - (total * z >> 32)
        return t * total >> 32

    def rounding(self) -> mpf:
        """The absolute error of Horner's sum. As z ≤ 1, no step magnifies an earlier error."""
        half_step = mp.sqrt(self.u)

        def slope(first: int) -> mpf:
            return mp.fsum(k * c for k, c in enumerate(self.magnitudes[first:]))

        # t is cut to a word, or with no head to half of one, and squared. A mirror takes a step.
        square = self.u + (2 * self.u + self.product if self.head else 2 * half_step)
        head_steps = len(self.head) * 2 * self.product
        tail_step = 2 * self.u * 2**self.tail_shift * (1 if self.bits == 32 else 3)
        tail_steps = max(len(self.tail) - 1, 0) * tail_step
        return slope(0) * square + slope(len(self.head)) * half_step + head_steps + tail_steps


@dataclass(frozen=True)
class Family:
    name: str
    formula: str
    exact: Curve
    bound: Callable[["Family", Polynomial, mpf], mpf]
    """Given the relative error of Horner's sum."""

    def gain(self, z: mpf) -> mpf:
        """The function over t."""
        t = mp.sqrt(z) if z else mpf(2) ** -100
        return self.exact(t) / t

    @property
    def rises(self) -> bool:
        return bool(self.gain(mpf(1)) > self.gain(mpf(0)))

    @property
    def least_gain(self) -> mpf:
        """Each gain is monotonic."""
        return min(self.gain(mpf(0)), self.gain(mpf(1)))


@cache
def samples(family: Family) -> list[tuple[mpf, mpf]]:
    nodes = ((1 - mp.cospi(mpf(2 * i + 1) / (2 * NODES))) / 2 for i in range(NODES))
    return [(z, family.gain(z)) for z in nodes]


def approximation(family: Family, p: Polynomial) -> mpf:
    """Relative. A polynomial of degree n is at most sec(nπ/2N) times its greatest value on N of
    Chebyshev's nodes (Ehlich and Zeller)."""
    sizes = p.magnitudes
    worst = max(
        abs(horner(sizes, z - 1 if p.mirrored else -z) / gain - 1) for z, gain in samples(family)
    )
    return worst * mp.sec(DEGREE * mp.pi / (2 * NODES)) + 2 * BEYOND_DEGREE


def last_product(family: Family, p: Polynomial, mantissa: float) -> mpf:
    """The relative error of t times the sum, where t has at least this mantissa."""
    return (p.product / (family.least_gain / 2) if p.head else mp.sqrt(p.u)) / mantissa


def small_angle(p: Polynomial) -> mpf:
    """The relative error of an angle in turns: two mantissas from 1/2 and 0.63 up are cut to
    words, and their product is at least 0.31."""
    return p.u / 0.5 + p.u / 0.63 + p.product / 0.31


def to_unit(p: Polynomial, mantissa: float) -> mpf:
    """The relative error of a change from radians, by a constant whose mantissa is over 0.63."""
    return (p.u + p.product / mantissa) / 0.63


def sine_bound(family: Family, p: Polynomial, gain: mpf) -> mpf:
    """A phase is within 4 steps, so t is within 17u after its fold. Where the bound is relative, t
    is at least 0.31, and the sine does not magnify a relative error. Elsewhere its slope is π/2,
    and the absolute error is less than that relative one."""
    argument = max(small_angle(p), 17 * p.u / 0.31)
    return argument + gain + last_product(family, p, 0.31)


def tangent_bound(family: Family, p: Polynomial, gain: mpf) -> mpf:
    """The phase has a word more than the float's width. Its leading bits are cut to a word, and the
    tangent magnifies a relative error by at most π/2. Near a pole comes a quotient from 1/2 up."""
    phase = max(4 * p.u * mpf(2) ** -width / closest for width, closest in CLOSEST_TURNS.items())
    argument = max(small_angle(p), phase + 2 * p.u) * mp.pi / 2
    reciprocal = p.quotient(0.5) / 0.5
    return argument + gain + last_product(family, p, 0.31) + reciprocal


def reflection(p: Polynomial) -> mpf:
    """In radians: the angle is cut to fixed point, and taken from up to three constants that are
    cut too. A step is at most 2π·u. An `f32` has 32-bit words, and an `f64` finer constants."""
    return 4 * 2 * mp.pi * p.u


def arcsine_bound(family: Family, p: Polynomial, gain: mpf) -> mpf:
    """The chord is cut to a word, or is a root from 1/2 up, with a mantissa from 1/4 up. The arc
    magnifies that by at most 1.11. An arc of up to π/3 leaves π/6 of a quarter turn, which doubles
    its relative error."""
    chord = 2 * p.u + p.root / 0.5
    arc = 1.11 * chord + gain + last_product(family, p, 0.25) + to_unit(p, 0.125)
    return 2 * arc + reflection(p) / (mp.pi / 6)


def arctangent_bound(family: Family, p: Polynomial, gain: mpf) -> mpf:
    """Both sides are cut to words. Unfolded, their quotient is from 1/2 up, and atan does not
    magnify its error. Folded, errors are absolute: the arc is at most 0.33 and the result at least
    0.46, the sides' and their mean's errors move the slope by under 6u, and t is under 2/3."""
    direct = 4 * p.u + p.quotient(0.5) / 0.5 + gain + last_product(family, p, 0.25)
    direct += to_unit(p, 0.11)
    # A mantissa of 1 would stand for an arc of 1 before the last product, and of 2 after it.
    folded = 6 * p.u + p.quotient(0.67) / 2 + 0.33 * gain + last_product(family, p, 1)
    folded += 2 * to_unit(p, 1)
    return max(direct, folded / 0.46) + reflection(p) / 0.46


FAMILIES = [
    Family("SINE", "sin(πt/2)", lambda t: mp.sinpi(t / 2), sine_bound),
    Family("TANGENT", "tan(πt/4)", lambda t: mp.tan(mp.pi * t / 4), tangent_bound),
    Family("ARCSINE", "2·asin(t/2)", lambda t: 2 * mp.asin(t / 2), arcsine_bound),
    Family("ARCTANGENT", "2·atan(t/2)", lambda t: 2 * mp.atan(t / 2), arctangent_bound),
]


def bound(family: Family, p: Polynomial) -> mpf:
    gain = approximation(family, p) + p.rounding() / family.least_gain
    return SECOND_ORDER * family.bound(family, p, gain)


def noise(family: Family, p: Polynomial) -> mpf:
    """The part of the bound that is rounding, and so differs between neighbouring arguments."""
    return SECOND_ORDER * family.bound(family, p, p.rounding() / family.least_gain)


def parabola_faults(family: Family, p: Polynomial, claim: mpf) -> Iterator[str]:
    """Under a seam that `choice.rs` sets, a cosine is 1 − c·x², which meets the polynomial there.
    It must keep the claim, and both must give the distance from 1 to 2%. c and x are cut to 16 bits
    from 1/2 up, and x² from 1/4 up."""
    seam = mpf(2) ** -(int(mp.log(1 / (128 * claim), 2)) // 2)
    t, distance = 1 - 2 * seam / mp.pi, 1 - mp.cos(seam)
    if (slack := mpf(2) ** -53 - noise(family, p)) >= 0:
        # It has no parabola. Up to the seam, its distance from the cosine is a straight line.
        ends = (abs(s * horner(p.magnitudes, -s * s) - mp.sinpi(s / 2)) for s in (t, mpf(1)))
        if max(ends) > slack + mpf(2) ** -54 or claim > distance / 50:
            yield "the cosine loses its distance from 1"
        return
    if p.bits == 32:
        steps = range(int(t / p.u) - 2, int(t / p.u) + 3)
        at_seam = max(abs(2 * p.u * p.narrow_value(step) - mp.cos(seam)) for step in steps)
    else:
        at_seam = abs(t * horner(p.magnitudes, -t * t) - mp.cos(seam)) + noise(family, p)
    # Where x² has the share s of the way, the error is at most s·at_end + s·(1 − s)·bend.
    at_end, bend = at_seam + 5 * 2**-15 * distance, seam**4 / 24
    if SECOND_ORDER * (at_end if at_end >= bend else (at_end + bend) ** 2 / (4 * bend)) > claim:
        yield "the cosine's parabola is above its claim"
    if claim <= mpf(10) ** mpf("-3.2") and SECOND_ORDER * max(at_end + bend, claim) > distance / 50:
        yield "the cosine loses its distance from 1"


def shipped(name: str, source: str) -> Iterator[tuple[mpf, mpf, Polynomial]]:
    """Each polynomial with the error and the noise that it claims."""
    ladder = source.split(f"const {name}:")[1].split("};")[0]
    for bits, text in zip((32, 64), ladder.split("wide:"), strict=True):
        for record in text.split("Polynomial {")[1:]:
            field = dict(re.findall(r"(\w+): (&\[[^]]*]|[^,]+)", record))
            head, tail = (
                [int(word, 0) for word in re.findall(r"\w+", field[part])]
                for part in ("head", "tail")
            )
            mirrored, shift = field["mirrored"] == "true", int(field["tail_shift"])
            p = Polynomial(bits, mirrored, head, tail, shift)
            yield mpf(field["error"]), mpf(field["noise"]), p


def faults(source: str) -> Iterator[str]:
    for family in FAMILIES:
        tables = list(shipped(family.name, source))
        for claim, claimed_noise, p in tables:
            name = f"{family.name}, {len(p.magnitudes)} terms in {p.bits} bits"
            if (error := bound(family, p)) > claim:
                yield f"{name}: the bound is {mp.nstr(error, 3)}, above its claim"
            if not claimed_noise / 1.02 <= noise(family, p) <= claimed_noise:
                yield f"{name}: its noise is not what it claims"
            if not p.fits_its_words():
                yield f"{name}: a sum can overflow"
            if family.name == "SINE" and p.value_at_last_step() < 2 ** (p.bits - 1):
                yield f"{name}: it does not reach 1"
            if family.name == "SINE":
                yield from (f"{name}: {fault}" for fault in parabola_faults(family, p, claim))
        if tables[-1][0] + mpf(2) ** -53 > mpf(10) ** mpf("-14.7"):
            yield f"{family.name} does not reach Digits147"


def main() -> int:
    source = (FOLDER / "polynomials.rs").read_text(encoding="utf-8")
    found = list(faults(source))
    # The check must notice one bit, at 2^-47, in the first coefficient of the finest table.
    last = list(re.finditer(r"head: &\[\s*(\w+)", source))[-1]
    spoiled = f"{source[: last.start(1)]}{int(last[1], 0) ^ 1 << 16}{source[last.end(1) :]}"
    claim, _, p = list(shipped(FAMILIES[-1].name, spoiled))[-1]
    if bound(FAMILIES[-1], p) <= claim:
        found.append("a spoiled coefficient went unnoticed")
    for fault in found:
        print("FAILED", fault)
    if not found:
        print(f"All {source.count('Polynomial {')} integer polynomials keep their bounds.")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
