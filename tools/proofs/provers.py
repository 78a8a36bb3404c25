"""Runs Gappa and Sollya. Numbers go in and come out exactly."""

import re
import subprocess
from fractions import Fraction
from functools import cache
from math import ceil
from typing import NamedTuple

from mpmath import mp, mpf

mp.prec = 1400
"""Enough for the remainder of the largest f64 by π/2."""

U = Fraction(1, 2**53)
"""The relative error of one f64 operation."""
OVERSHOOT = Fraction(1, 2**19)
"""How far a rest may pass half its period. Kernels are proved that far, and reducers held to it."""


class Unproved(Exception):
    pass


class Interval(NamedTuple):
    low: Fraction
    high: Fraction

    @property
    def magnitude(self) -> Fraction:
        return max(-self.low, self.high)

    def widened(self, margin: Fraction = Fraction(0), bits: int = 24) -> "Interval":
        """Outwards to short numbers, which keeps scripts small and makes more of them alike."""
        return Interval(-round_up(margin - self.low, bits), round_up(self.high + margin, bits))

    def __str__(self) -> str:
        return f"[{literal(self.low)}, {literal(self.high)}]"


def around_zero(radius: Fraction) -> Interval:
    return Interval(-radius, radius).widened()


def round_up(value: Fraction, bits: int) -> Fraction:
    step = Fraction(2) ** (value.numerator.bit_length() - value.denominator.bit_length() - bits)
    return ceil(value / step) * step


def rational(value: mpf, bits: int = 320) -> Fraction:
    """A real constant, to far more digits than any bound here shows."""
    return Fraction(int(mp.ldexp(value, bits)), 2**bits)


PI = rational(mp.pi)


def literal(value: Fraction | float) -> str:
    """m·2^e as both provers write it."""
    numerator, denominator = value.as_integer_ratio()
    assert denominator.bit_count() == 1
    return f"{numerator}b{1 - denominator.bit_length()}"


def parse(number: str) -> Fraction:
    mantissa, _, exponent = number.partition("b")
    return Fraction(mantissa) * Fraction(2) ** int(exponent or 0)


def run(command: list[str], script: str) -> str:
    """Gappa only warns of a false hint, so warnings are failures, except of a needless split."""
    done = subprocess.run(command, input=script, text=True, capture_output=True, check=False)
    output = re.sub("Warning: case split on .*", "", done.stdout + done.stderr)
    if done.returncode or re.search("warning|error", output, re.IGNORECASE):
        raise Unproved(f"{command[0]} did not prove this\n{script}\n{output}")
    return output


@cache
def gappa(script: str) -> list[Interval]:
    """Proves the goals. Returns the enclosures of those named `goal0`, `goal1`, …"""
    output = run(
        ["gappa", "-Eprecision=128", "-Echange-threshold=0.001"],
        script,
    )
    number = r"([^\s,\]]+)(?: \{.*?\})?"
    found = {
        int(index): Interval(parse(low), parse(high))
        for index, low, high in re.findall(rf"goal(\d+).* in \[{number}, {number}\]", output)
    }
    if sorted(found) != list(range(script.count("in ?"))):
        raise Unproved(f"gappa left out an enclosure of\n{script}\n{output}")
    return [found[index] for index in sorted(found)]


def enclose(
    definitions: str, given: list[str], wanted: list[str], hints: str = ""
) -> list[Interval]:
    """Encloses each of `wanted`: an expression, or a relative error `a -/ b`."""
    goals = []
    for index, expression in enumerate(wanted):
        # Gappa reorders its results. Adding an exact zero gives each a name of its own.
        value, relative, reference = expression.partition(" -/ ")
        named = f"({value} - {reference}) / {reference}" if relative else expression
        definitions += f"goal{index} = ({named}) + {index} * 0;\n"
        goals.append(f"goal{index} in ?")
    conjoin = " /\\ ".join
    return gappa(f"{definitions}{{ {conjoin(given)} -> {conjoin(goals)} }}\n{hints}")


@cache
def supnorm(polynomial: str, function: str, over: Interval, mode: str) -> Fraction:
    """A certified bound on the error of `polynomial`, within 2^-20 of the least one."""
    pieces = 6  # Taylor models converge slowly on a wide interval.
    cuts = [over.low + (over.high - over.low) * i / pieces for i in range(1, pieces)]
    ends = [over.low, *(round_up(cut, 8) for cut in cuts), over.high]
    script = f"prec = 200!; display = dyadic!; p = horner({polynomial}); f = {function};\n"
    for piece in map(Interval, ends, ends[1:]):
        script += f"print(sup(supnorm(p, f, {piece}, {mode}, 1b-20)));\n"
    bounds = run(["sollya"], script + "quit;\n").split()
    assert len(bounds) == pieces
    return max(map(parse, bounds))
