"""Each kernel's arguments, cut into intervals on which it takes one path."""

import math
import struct
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from approximation import SINE_RANGE, TANGENT_RANGE
from crate import Kernel
from formula import Node, apply, constant, follow, variable
from mpmath import mp, mpf
from provers import Unproved

X, ONE = variable("x"), variable("one")
LEAST = sys.float_info.min


@dataclass(frozen=True)
class Family:
    """Arguments that depend on one number x in (0, end], with a monotonic exact result."""

    exact: Callable[[mpf], mpf]
    end: float
    from_angle: Callable[[float], float]
    """Spaces the cuts of a closer look."""
    x: Node = X
    y: Node = ONE


def families(kind: str) -> list[Family]:
    """Other signs follow by symmetry. In atan2, x is any real quotient, which `/ one` rounds."""
    minus_x, minus_one = apply("neg", X), apply("neg", ONE)
    return {
        "Sine": [Family(mp.sin, float(SINE_RANGE.high), float)],
        "Cosine": [Family(mp.cos, float(SINE_RANGE.high), float)],
        "Tangent": [Family(mp.tan, float(TANGENT_RANGE.high), float)],
        "Cotangent": [Family(mp.cot, float(TANGENT_RANGE.high), float)],
        "Arcsine": [Family(mp.asin, 1.0, math.sin)],
        "Arccosine": [
            Family(mp.acos, 1.0, math.cos),
            Family(lambda x: mp.acos(-x), 1.0, math.cos, minus_x),
        ],
        "Arctangent": [Family(mp.atan, sys.float_info.max, math.tan)],
        "Arctangent2": [
            Family(lambda x: mp.atan2(x, 1), 1.0, math.tan, ONE, X),
            Family(lambda x: mp.atan2(1, x), 1.0, math.tan, X, ONE),
            Family(lambda x: mp.atan2(1, -x), 1.0, math.tan, minus_x, ONE),
            Family(lambda x: mp.atan2(x, -1), 1.0, math.tan, minus_one, X),
        ],
    }[kind.removeprefix("Short")]


@dataclass(frozen=True)
class Case:
    family: Family
    low: float
    high: float
    formula: Node

    def halves(self) -> list["Case"]:
        """Cut at the middle of a grid of angles, if any of them is inside."""
        grid = sorted(self.family.from_angle(step / 32) for step in range(1, 50))
        cuts = [cut for cut in grid if self.low < cut < self.high]
        if not cuts:
            return []
        middle = cuts[len(cuts) // 2]
        return [replace(self, high=middle), replace(self, low=middle)]


def without_clamp(trace: tuple[str, ...]) -> tuple[str, ...]:
    """What goes into a final clamp to [-1, 1]. Clamping brings it no further from a sine."""
    position = trace[-1].split()[1]
    for expected, bound in (("at_least", -1.0), ("at_most", 1.0)):
        operation, position, *rest = trace[int(position)].split()
        if operation != expected or follow((*trace, f"result {rest[0]}"), {}, {}) != constant(
            bound
        ):
            raise Unproved("no clamp keeps the result in [-1, 1]")
    return (*trace, f"result {position}")


def midway(low: float, high: float) -> float:
    """Halves the count of floats between two positive ones."""
    a, b = struct.unpack("2q", struct.pack("2d", low, high))
    return float(struct.unpack("d", struct.pack("q", (a + b) // 2))[0])


def cases(kernel: Kernel) -> Iterator[Case]:
    """Finds where the path changes by bisection: each choice compares x with a threshold."""
    trace = without_clamp(kernel.trace) if kernel.is_clamped else kernel.trace
    for family in families(kernel.kind):

        def path(x: float, family: Family = family) -> Node:
            return follow(trace, {"x": family.x, "y": family.y}, {"x": x, "one": 1.0})

        # At 1 the arguments of atan2 are equal and that of a square root is zero: a case apart.
        end = math.nextafter(1, 0) if family.end == 1 else family.end
        low = LEAST
        while low <= end:
            formula = path(low)
            high, beyond = (end, end) if path(end) is formula else (low, end)
            while (middle := midway(high, beyond)) != high:
                high, beyond = (middle, beyond) if path(middle) is formula else (high, middle)
            yield Case(family, low, high, formula)
            low = math.nextafter(high, math.inf)
        if family.end == 1:
            yield Case(family, 1.0, 1.0, path(1.0))
