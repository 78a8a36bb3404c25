"""The peers' figures that the crate must meet, and the baseline that it must not fall behind."""

import csv
import math
from collections.abc import Iterator
from itertools import product

from libraries import ORACLES
from measure import Figures
from probe import Probe
from toolchain import HERE

Results = dict[str, dict[Probe, Figures]]
"""By the core's name."""

BASELINE = HERE / "baseline.csv"
TRACKED = ["mean", "most", "worst", "flash_bytes"]
MOST_GROWTH = 1.05

PEERS = {"libm": ("mean", "flash_bytes"), "micromath": ("mean",), "idsp": ("mean",)}
QFPLIB_CYCLES = {"f32.73": (595, 671, 673), "f64.147": (1623, 1906, 2187)}
"""As it publishes them for cos, tan and atan2 on an M0."""


def losses(figures: dict[Probe, Figures], peer: str, field: str) -> dict[Probe, float]:
    """Our share of the peer's figure, where it is over 1. Against a peer with few digits, only our
    coarsest named tier runs."""
    shares = {}
    for probe, ours in figures.items():
        theirs = Probe.parse(f"probe.{peer}.{probe.function}.{probe.number}")
        runs = probe.library == "ours" and (peer == "libm" or probe.tenths == 32)
        if runs and theirs in figures:
            shares[probe] = getattr(ours, field) / getattr(figures[theirs], field)
    return {probe: share for probe, share in shares.items() if share > 1}


def verdicts(results: Results) -> Iterator[tuple[bool, str]]:
    """Whether each target is met, with a line that says so."""

    def of(core: str, name: str) -> Figures:
        return results[core][Probe.parse(f"probe.{name}")]

    for tier, limits in QFPLIB_CYCLES.items():
        for function, limit in zip(("cos", "tan", "atan2"), limits, strict=True):
            cycles = of("M0", f"ours.{function}.{tier}.radians").cycles or math.inf
            yield cycles <= limit, f"M0: {function}.{tier} takes {cycles:g} cycles, Qfplib {limit}"

    for core, job in product(("M4F", "M0"), ORACLES):
        ours, plain = of(core, f"tiered.{job}.f32"), of(core, f"plain.{job}.f32")
        text = f"{core}: {job} on Tiered takes {ours.mean:g}, and on f32 {plain.mean:g}"
        # Each result adds up the errors of three calls at `Digits52`.
        is_right = 10**-ours.digits <= 3 * 10**-5.2
        yield ours.mean < plain.mean and is_right, f"{text}, with {ours.digits:.1f} digits"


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
                yield f"{core}: {name} {field} grew from {old:g} to {new:g}"
