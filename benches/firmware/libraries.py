"""What the probes of other crates' code must give, from their equations."""

import math
from collections.abc import Callable, Sequence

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


def real_part(roll: float, pitch: float) -> float:
    """Of the quaternion of these Euler angles, with a yaw that is the opposite of the roll."""
    half, tilt = roll / 2, pitch / 2
    return math.cos(half) ** 2 * math.cos(tilt) - math.sin(half) ** 2 * math.sin(tilt)


def peaking_b0(decibels: float, eighths: float) -> float:
    """Of a peaking filter with a Q of 2, at so many eighths of half the sample rate."""
    gain: float = 10 ** (decibels / 40)
    alpha = math.sin(math.pi * abs(eighths) / 8) / 4
    return (1 + alpha * gain) / (1 + alpha / gain)


ORACLES: dict[str, Callable[[float, float], float]] = {
    "euler": real_part,
    "madgwick": sum_of_angles,
    "peaking": peaking_b0,
}
