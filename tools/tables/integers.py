"""The tables of the float functions in integers, in src/table/integer."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import count

from fixed_point import fixed_source
from integer_bounds import FAMILIES, Family, Polynomial, bound, noise
from mpmath import mp, mpf
from remez import Problem, horner, minimax

NAMED_TENTHS = [32, 52, 60, 73, 121, 147]
"""The named tiers, and the last at which an `f32` has no allowance for its rounding."""
COARSEST_TENTHS = 20
HALF_WORDS_REACH, NARROW_REACH, WIDE_REACH = 32, 73, 147
TAIL_MAY_COST = 3
"""Terms move to half words while that multiplies the error by no more, and loses no named tier.
The finest table may use up all that its tier allows."""


def allowed(family: Family, tenths: int) -> mpf:
    """What `choice.rs` leaves after the final rounding, to the coarser type that has the tier."""
    if tenths > NARROW_REACH:
        rounding = mpf(2) ** -53
    elif tenths > 60:
        rounding = mpf(2) ** -25 * (family.name == "SINE")
    else:
        rounding = mpf(2) ** -24
    return mpf(10) ** (mpf(-tenths) / 10) - rounding


def rounded_up(error: mpf) -> mpf:
    """To three digits."""
    step = mpf(10) ** (mp.floor(mp.log10(error)) - 2)
    return mp.ceil(error / step) * step


def claim(family: Family, p: Polynomial) -> mpf:
    return rounded_up(bound(family, p))


def fit(family: Family, terms: int) -> list[mpf]:
    """The coefficients' magnitudes. It is exact at t = 0, and the pieces of a function meet."""

    def gain(z: mpf) -> mpf:
        return family.gain(1 - z if family.rises else z)

    def through(last: mpf) -> list[mpf]:
        pins = [(mpf(0), gain(mpf(0))), (mpf(1), last)]
        if terms == len(pins):
            return [pins[0][1], last - pins[0][1]]
        return minimax(Problem(gain, lambda z: 1 / gain(z), mpf(1), pins), terms).p

    exact = gain(mpf(1))
    coefficients = through(exact)
    if family.name == "ARCTANGENT":
        # Its pieces meet where t = 1 and t = 2/3 do: atan 1/2 + atan 1/3 = π/4. The gap is linear
        # in the coefficients, so it vanishes between two fits that end differently.
        def gap(fitted: list[mpf]) -> mpf:
            return horner(fitted, mpf(1)) + horner(fitted, mpf(4) / 9) * 2 / 3 - mp.pi / 2

        other = through(exact - gap(coefficients))
        share = gap(coefficients) / (gap(coefficients) - gap(other))
        coefficients = [a + share * (b - a) for a, b in zip(coefficients, other, strict=True)]
    return [abs(c) for c in coefficients]


def quantised(sizes: list[mpf], bits: int, head_terms: int, *, mirrored: bool) -> Polynomial:
    def steps(values: list[mpf], shift: int) -> list[int]:
        return [int(mp.nint(mp.ldexp(c, bits - 1 - shift))) for c in values]

    head, tail = sizes[:head_terms], sizes[head_terms:]
    shift = max(max(steps(tail, 0), default=0).bit_length() - bits // 2, 0) if head else bits // 2
    return Polynomial(bits, mirrored, steps(head, 0), steps(tail, shift), shift)


def in_words(family: Family, sizes: list[mpf], bits: int, head_terms: int) -> Polynomial:
    p = quantised(sizes, bits, head_terms, mirrored=family.rises)
    # The sine is clamped to 1, and must get there.
    while family.name == "SINE" and (lack := 2 ** (bits - 1) - p.value_at_last_step()) > 0:
        if p.head:
            p = replace(p, head=[p.head[0] + lack, *p.head[1:]])
        else:
            p = replace(p, tail=[p.tail[0] + 1, *p.tail[1:]])
    return p


def with_longest_tail(family: Family, terms: int, bits: int) -> Polynomial:
    sizes = fit(family, terms)
    best = in_words(family, sizes, bits, terms)
    error = claim(family, best)
    named = (allowed(family, tenths) for tenths in NAMED_TENTHS)
    limit = min([TAIL_MAY_COST * error, *(e for e in named if e >= error)])
    if error <= allowed(family, WIDE_REACH):
        limit = allowed(family, WIDE_REACH)
    for head_terms in range(terms - 1, 0, -1):
        p = in_words(family, sizes, bits, head_terms)
        if claim(family, p) > limit:
            break
        best = p
    return best


def ladder(family: Family) -> Iterator[tuple[mpf, Polynomial]]:
    """Half words, then 32 bits, then 64, each until it serves its reach."""
    best, first = allowed(family, COARSEST_TENTHS), 2
    for bits, reach in [(16, HALF_WORDS_REACH), (32, NARROW_REACH), (64, WIDE_REACH)]:
        for terms in count(first):
            if bits == 16:
                p = in_words(family, fit(family, terms), 32, 0)
            else:
                p = with_longest_tail(family, terms, bits)
            # A table must be worth its checks.
            if (error := claim(family, p)) < best / 2 or error <= allowed(family, reach):
                best = error
                yield error, p
            if error <= allowed(family, reach):
                first = terms
                break


def words(values: Iterable[int]) -> str:
    return f"&[{', '.join(f'{value:#_x}' for value in values)}]"


def ladder_record(rungs: Iterable[tuple[mpf, mpf, Polynomial]]) -> str:
    """Of polynomials, each after its error and its noise."""
    rows = {32: "", 64: ""}
    for error, its_noise, p in rungs:
        rows[p.bits] += (
            f"// {float(-mp.log10(error)):.2f} digits\n"
            f"Polynomial {{ error: {float(error):.2e}, "
            f"noise: {float(rounded_up(its_noise)):.2e}, "
            f"mirrored: {str(p.mirrored).lower()}, "
            f"head: {words(p.head)}, tail: {words(p.tail)}, tail_shift: {p.tail_shift} }},\n"
        )
    return f"Ladder {{\nnarrow: &[\n{rows[32]}],\nwide: &[\n{rows[64]}],\n}}"


def ladder_source(family: Family) -> str:
    record = ladder_record((error, noise(family, p), p) for error, p in ladder(family))
    return f"/// {family.formula}\npub const {family.name}: Ladder = {record};\n"


def scaled(value: mpf) -> str:
    fraction, exponent = mp.frexp(value)
    mantissa = int(mp.nint(mp.ldexp(fraction, 64)))
    return f"Scaled {{ mantissa: {mantissa:#_x}, exponent: {exponent} }}"


def unit_source(name: str, turn: mpf) -> str:
    def windows(offset: int, length: int) -> str:
        return words(int(mp.ldexp(1 / turn, 8 * j - offset)) % 2**32 for j in range(length))

    radian = "None" if name == "RADIANS" else f"Some({scaled(turn / (2 * mp.pi))})"
    turns = (
        f"Some(Turns {{ leading: {scaled(1 / turn)}, single_windows: {windows(118, 40)}, "
        f"double_windows: {windows(99, 158)} }})"
    )
    return (
        f"/// A turn is {mp.nstr(turn, 6)}.\npub const {name}: Conversion = Conversion {{\n"
        f"small: {mp.frexp(turn / 8)[1] - 1}, eighth_turn: {scaled(turn / 8)}, radian: {radian},\n"
        f"turns: {'None' if turn == 1 else turns},\n}};\n"
    )


def integer_sources(notice: str) -> dict[str, str]:
    """The text of each module, by name."""
    polynomials = [
        f"//! Polynomials for floats in integers, fitted for relative error.\n{notice}",
        "use super::{Ladder, Polynomial};\n",
        *(ladder_source(family) for family in FAMILIES),
    ]
    with mp.workprec(1400):
        units = [
            f"//! The units of angle, for floats in integers.\n{notice}",
            "use super::{Conversion, Scaled, Turns};\n",
            unit_source("RADIANS", 2 * mp.pi),
            unit_source("DEGREES", mpf(360)),
            unit_source("TURNS", mpf(1)),
        ]
    return {
        "integer/fixed": fixed_source(notice),
        "integer/polynomials": "\n".join(polynomials),
        "integer/units": "\n".join(units),
    }
