"""The f32 tables above Digits<60>, where the exhaustive check sets how far each may serve.

No rounding allowance would let them pass: the real errors are half of any bound that holds for
every table. So `finest` is a claim, and `tools/exhaustive` holds each table to it on every input.
"""

from dataclasses import dataclass, replace

import kernels
from formats import F32
from kernels import Kernel, Table, odd_problem, table
from mpmath import mp
from splits import Split, splits


@dataclass(frozen=True)
class Rung:
    kernel: Kernel
    terms: int

    def table(self) -> Table:
        return table(replace(self.kernel, roundoffs=0), F32, self.terms)


def sine() -> Kernel:
    """Aims just 1u above 1 at π/2. The check shows that the result there is still exact."""
    return replace(kernels.sine(F32), problem=odd_problem(mp.sin, mp.pi / 2, 1 + F32.roundoff))


RUNGS = (
    Rung(sine(), 5),
    Rung(kernels.cosine(F32), 5),
    Rung(kernels.tangent(F32), 4),
    Rung(kernels.arctangent(F32), 9),
    Rung(kernels.arcsine(F32), 9),
    Rung(kernels.arccosine(F32), 8),
)

FINEST = {
    "sin": (67, 67, 67),
    "cos": (65, 67, 67),
    "tan": (65, 66, 67),
    "asin": (66, 65, 66),
    "acos": (65, 65, 66),
    "atan": (68, 66, 69),
    "atan2": (66, 65, 67),
}
"""The highest N that each function meets in radians, turns and degrees."""


def band_splits(for_tangent: bool) -> list[Split]:
    """None at all, and the most accurate one of the longest reach."""
    every = splits(F32, for_tangent, fused=True)
    return [every[0], every[-1]]
