"""Minimax fits of polynomials and ratios, by the Remez exchange.

Sollya's own `remez` fits neither ratios nor pinned values, and the kernels need both.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from mpmath import lu_solve, matrix, mp, mpf

mp.prec = 256

Curve = Callable[[mpf], mpf]

POINTS_PER_TERM = 32
LEVEL_ENOUGH = mpf("1.001")
MOST_EXCHANGES = 30


@dataclass(frozen=True)
class Problem:
    """Minimise max |weight(v)·(p(v)/q(v) - target(v))| on [0, end], with q(0) = 1."""

    target: Curve
    weight: Curve
    end: mpf
    pins: Sequence[tuple[mpf, mpf]] = field(default_factory=tuple)
    """Pairs (v, value) that the fit passes through. Each v is 0 or `end`."""


@dataclass(frozen=True)
class Fit:
    """The ratio p/q, each from its constant term up. A polynomial has q = [1]."""

    p: list[mpf]
    q: list[mpf]

    def __call__(self, v: mpf) -> mpf:
        return horner(self.p, v) / horner(self.q, v)


def horner(coefficients: Sequence[mpf], v: mpf) -> mpf:
    total = mpf(0)
    for coefficient in reversed(coefficients):
        total = total * v + coefficient
    return total


def chebyshev_grid(end: mpf, intervals: int) -> list[mpf]:
    """Points of [0, end] that crowd at both ends, as a minimax error's extrema do."""
    return [end * (1 - mp.cospi(mpf(i) / intervals)) / 2 for i in range(intervals + 1)]


def minimax(problem: Problem, p_terms: int, q_terms: int = 1) -> Fit:
    pinned = [v for v, _ in problem.pins]
    grid = [
        v
        for v in chebyshev_grid(problem.end, POINTS_PER_TERM * (p_terms + q_terms))
        if v not in pinned
    ]
    samples = [(v, problem.target(v), problem.weight(v)) for v in grid]
    count = p_terms + q_terms - len(pinned)
    nodes = [samples[(2 * i + 1) * len(samples) // (2 * count)] for i in range(count)]
    fit = Fit([mpf(0)], [mpf(1)])
    for _ in range(MOST_EXCHANGES):
        fit = level(problem, nodes, p_terms, q_terms, fit.q)
        errors = [weight * (fit(v) - target) for v, target, weight in samples]
        peaks = alternating_peaks(errors, count)
        heights = [abs(errors[i]) for i in peaks]
        if max(heights) <= LEVEL_ENOUGH * min(heights):
            return fit
        nodes = [samples[i] for i in peaks]
    raise ArithmeticError(f"no convergence with {p_terms} over {q_terms} terms")


def level(
    problem: Problem,
    nodes: Sequence[tuple[mpf, mpf, mpf]],
    p_terms: int,
    q_terms: int,
    last_q: Sequence[mpf],
) -> Fit:
    """Solves p - target·q = ±E·q/weight at the nodes, with the last q on the right."""
    equations = [(v, value, mpf(0)) for v, value in problem.pins] + [
        (v, target, (-1) ** i * horner(last_q, v) / weight)
        for i, (v, target, weight) in enumerate(nodes)
    ]
    rows = [
        [v**k for k in range(p_terms)] + [-value * v**k for k in range(1, q_terms)] + [ripple]
        for v, value, ripple in equations
    ]
    solution = list(lu_solve(matrix(rows), matrix([value for _, value, _ in equations])))
    return Fit(solution[:p_terms], [mpf(1), *solution[p_terms:-1]])


def alternating_peaks(errors: Sequence[mpf], count: int) -> list[int]:
    """The index of the largest error in each of `count` runs of one sign."""
    peaks: list[int] = []
    for i, error in enumerate(errors):
        if not peaks or (error > 0) != (errors[peaks[-1]] > 0):
            peaks.append(i)
        elif abs(error) > abs(errors[peaks[-1]]):
            peaks[-1] = i
    while len(peaks) > count:
        peaks.pop(0 if abs(errors[peaks[0]]) < abs(errors[peaks[-1]]) else -1)
    if len(peaks) < count:
        raise ArithmeticError("the error does not alternate")
    return peaks


def worst_error(problem: Problem, fit: Fit, end: mpf) -> mpf:
    """The largest weighted error on [0, end], with 0.3% for what lies between grid points."""
    grid = chebyshev_grid(end, POINTS_PER_TERM * (len(fit.p) + len(fit.q)))
    return mpf("1.003") * max(abs(problem.weight(v) * (fit(v) - problem.target(v))) for v in grid)
