"""What the probes of probes/src/madgwick.rs must give, from the filter's equations."""

import math
from collections.abc import Sequence

Vector = Sequence[float]
START, PERIOD, GAIN = (0.8, 0.2, -0.4, 0.4), 0.01, 0.1


def unit(vector: Vector) -> Vector:
    return [part / math.hypot(*vector) for part in vector]


def dot(one: Vector, other: Vector) -> float:
    return sum(a * b for a, b in zip(one, other, strict=True))


def matrix(quaternion: Vector) -> list[Vector]:
    """Its rows are the earth's axes, as the body sees them."""
    w, x, y, z = quaternion
    return [
        [1 - 2 * (y * y + z * z), 2 * (x * y - w * z), 2 * (x * z + w * y)],
        [2 * (x * y + w * z), 1 - 2 * (x * x + z * z), 2 * (y * z - w * x)],
        [2 * (x * z - w * y), 2 * (y * z + w * x), 1 - 2 * (x * x + y * y)],
    ]


def sum_of_angles(a: float, b: float) -> float:
    gravity, field = unit([a, b, 9.75]), unit([20, b, -44])
    *level, dip = (dot(row, field) for row in matrix(START))

    def misfit(part: int, shift: float) -> float:
        north, _, up = matrix([q + shift * (at == part) for at, q in enumerate(START)])
        expected = [math.hypot(*level) * n + dip * u for n, u in zip(north, up, strict=True)]
        return math.dist([*up, *expected], [*gravity, *field]) ** 2

    slope = unit([misfit(part, 1e-6) - misfit(part, -1e-6) for part in range(4)])
    w, x, y, z = START
    spin = [dot(row, [a, b, -a]) / 2 for row in [[-x, -y, -z], [w, -z, y], [z, w, -x], [-y, x, w]]]
    moved = [q + PERIOD * (s - GAIN * g) for q, s, g in zip(START, spin, slope, strict=True)]
    north, west, up = matrix(unit(moved))
    return math.atan2(up[1], up[2]) - math.asin(up[0]) + math.atan2(west[0], north[0])
