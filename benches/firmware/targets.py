"""The figures that the crate must reach, and the baseline that it must not fall behind."""

import csv
from collections.abc import Iterator
from dataclasses import dataclass

from measure import Figures
from probe import Probe
from toolchain import HERE

Results = dict[str, dict[Probe, Figures]]
"""By the core's name."""

BASELINE = HERE / "baseline.csv"
TRACKED = ["mean", "most", "worst"]
MOST_GROWTH = 1.05


@dataclass(frozen=True)
class Target:
    core: str
    probe: str
    figure: str
    ceiling: float
    peer: str = ""
    share: float = 1
    """The figure must also be at most this share of the peer's, in the same run."""


TARGETS = [
    Target("M4F", "cos.f32.32.within7", "worst", 24, "micromath.cos.f32", 0.99),
    Target("M4F", "cos.f32.32.radians", "mean", 30, "micromath.cos.f32", 1.2),
    Target("M4F", "tan.f32.32.radians", "mean", 47, "micromath.tan.f32"),
    Target("M4F", "atan2.f32.32.radians", "mean", 50, "libm.atan2.f32", 0.65),
    Target("M4F", "sin_cos.q31.52.phase", "mean", 45, "idsp.sin_cos.q31", 1.3),
    Target("M4F", "sin_cos.q31.52.phase", "table_bytes", 128, "idsp.sin_cos.q31", 1 / 4),
    Target("M4F", "cos.f32.32.within7", "flash_bytes", 128),
    Target("M4F", "cos.f32.32.radians", "flash_bytes", 512),
    Target("M4F", "cos.f32.32.within7", "stack_bytes", 32),
    Target("M4F", "cos.f32.32.radians", "stack_bytes", 32),
    Target("M0", "cos.f32.32.within7", "mean", 188, "micromath.cos.f32", 1 / 8),
    Target("M0", "cos.f32.32.radians", "mean", 188, "micromath.cos.f32", 1 / 8),
    Target("M0", "tan.f32.32.radians", "mean", 413, "micromath.tan.f32", 1 / 8),
    Target("M0", "atan2.f32.32.radians", "mean", 362, "micromath.atan2.f32", 1 / 4),
    Target("M0", "cos.f32.52.radians", "mean", 356, "libm.cos.f32", 1 / 10),
    Target("M4F", "sin.f32.32.turns", "mean", 30),
    Target("M0", "cos.f32.32.radians", "mean", 100),
    Target("M0", "sin_cos.f32.32.radians", "mean", 150),
    Target("M0", "sin_cos.q31.32.phase", "mean", 54),
    Target("M0", "sin_cos.q15.32.phase", "mean", 54),
    Target("M0", "log2.q31.32.levels", "worst", 80),
    Target("M0", "hypot.q31.32.levels", "worst", 160),
    *(
        Target(core, f"{probe}.radians", "mean", ceiling)
        for probe, *ceilings in [
            ("cos.f32.73", 126, 356),
            ("tan.f32.73", 175, 511),
            ("atan2.f32.73", 156, 456),
            ("cos.f64.73", 171, 448),
            ("cos.f64.121", 322, 960),
            ("atan2.f64.121", 543, 1520),
        ]
        for core, ceiling in zip(("M4F", "M0"), ceilings, strict=True)
    ),
    # The fused band. Its limits in cycles are what integers take.
    Target("M4F", "cos.f32.65.radians", "mean", 40),
    Target("M4F", "cos.f32.65.radians", "cycles", 72),
    Target("M4F", "atan2.f32.65.radians", "mean", 62, "libm.atan2.f32"),
    Target("M4F", "atan2.f32.65.radians", "cycles", 178),
    *(
        Target(core, f"{probe}.reals", "mean", ceiling)
        for probe, *ceilings in [
            ("exp.f32.32", 30, 110),
            ("ln.f32.32", 30, 110),
            ("exp.f32.73", 60, 220),
            ("ln.f32.73", 60, 220),
            ("tanh.f32.32", 40, 200),
            ("pow.f32.32", 90, 340),
            ("hypot.f32.32", 30, 180),
        ]
        for core, ceiling in zip(("M4F", "M0"), ceilings, strict=True)
    ),
    Target("M0", "inv_sqrt.f32.32.reals", "mean", 95),
    Target("M0", "inv_sqrt.f32.52.reals", "mean", 165),
    # The cycles that Qfplib publishes, against each type's finest tier.
    Target("M0", "cos.f32.73.radians", "cycles", 595),
    Target("M0", "tan.f32.73.radians", "cycles", 671),
    Target("M0", "atan2.f32.73.radians", "cycles", 673),
    Target("M0", "cos.f64.147.radians", "cycles", 1623),
    Target("M0", "tan.f64.147.radians", "cycles", 1906),
    Target("M0", "atan2.f64.147.radians", "cycles", 2187),
]


def share_of_libm(core: str, probe: Probe) -> float:
    """No function may take more instructions than this many times `libm`'s. On the M4F, some of
    its functions stay in `f32`, which cannot hold `Digits73`."""
    if (core, probe.number, probe.tenths) != ("M4F", "f32", 73):
        return 1
    if probe.function in ("exp", "ln", "log2", "log10", "tanh", "exp_m1"):
        return 1.2
    if probe.function == "ln_1p":
        return 1.8
    return 3 if probe.function.startswith("a") else 1


def verdicts(results: Results) -> Iterator[tuple[bool, str]]:
    """Whether each target is met, with a line that says so."""

    def figure(core: str, name: str, field: str) -> float:
        return float(getattr(results[core][Probe.parse(f"probe.{name}")], field))

    for target in TARGETS:
        ours = figure(target.core, f"ours.{target.probe}", target.figure)
        limit, reason = target.ceiling, ""
        if target.peer:
            theirs = figure(target.core, target.peer, target.figure)
            limit = min(limit, target.share * theirs)
            reason = f" ({target.peer}: {theirs:g})"
        text = f"{target.core}: {target.probe} {target.figure} {ours:g}, limit {limit:.4g}{reason}"
        yield ours <= limit, text

    for core, by_probe in results.items():
        shares = {
            probe.name: figures.mean
            / figure(core, f"libm.{probe.function}.{probe.number}", "mean")
            / share_of_libm(core, probe)
            for probe, figures in by_probe.items()
            if probe.library == "ours" and probe.number in ("f32", "f64")
        }
        name, share = max(shares.items(), key=lambda entry: entry[1])
        yield (
            share <= 1,
            f"{core}: {name} comes closest to its share of libm's count, at {share:.0%}",
        )

    for core, job, share in [
        ("M4F", "euler", 0.2),
        ("M0", "euler", 0.2),
        ("M4F", "madgwick", 0.4),
        ("M0", "peaking", 0.3),
    ]:
        ours, plain = (figure(core, f"{kind}.{job}.f32", "mean") for kind in ("tiered", "plain"))
        digits = figure(core, f"tiered.{job}.f32", "digits")
        text = f"{core}: {job} on Tiered takes {ours:g}, limit {share} of f32's {plain:g}"
        yield ours <= share * plain and digits > 4.7, f"{text}, with {digits:.1f} digits"

    least, worst = (figure("M4F", "ours.cos.f32.32.within7", end) for end in ("least", "worst"))
    yield least == worst, f"M4F: cos.f32.32.within7 is constant, from {least:g} to {worst:g}"


def tracked(results: Results) -> dict[tuple[str, str], list[float]]:
    return {
        (core, probe.name): [getattr(figures, field) for field in TRACKED]
        for core, by_probe in results.items()
        for probe, figures in by_probe.items()
        if probe.library == "ours" and probe.number != "i16f16"
    }


def record(results: Results) -> None:
    with BASELINE.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(["core", "probe", *TRACKED])
        writer.writerows([*key, *counts] for key, counts in tracked(results).items())


def regressions(results: Results) -> Iterator[str]:
    _, *rows = csv.reader(BASELINE.read_text(encoding="utf-8").splitlines())
    before = {(core, name): [float(count) for count in counts] for core, name, *counts in rows}
    after = tracked(results)
    for core, name in sorted(before.keys() ^ after.keys()):
        yield f"{core}: {name} is in only one of the baseline and the firmware"
    for core, name in sorted(before.keys() & after.keys()):
        for field, old, new in zip(TRACKED, before[core, name], after[core, name], strict=True):
            if new > MOST_GROWTH * old:
                yield f"{core}: {name} {field} grew from {old:g} to {new:g} instructions"
