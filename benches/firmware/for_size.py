"""The probes at `opt-level` "s" and "z". With less inlining and folding, a dead branch might keep a
routine or a panic alive, and a kernel might be much slower."""

from collections.abc import Iterator
from pathlib import Path

import emulator
from measure import (
    PROBES_PER_IMAGE,
    SAMPLE,
    Figures,
    image_of,
    inputs_of,
    linking_faults,
    probes_in,
)
from probe import Probe
from toolchain import Core, build_probes, link

PROFILES = [("s", "small"), ("z", "smallest")]
MOST_SLOWDOWN = 1.4
"""Of the instructions at "z" with no LTO, over those at 3."""


def groups_in(archive: Path, library: str) -> list[list[Probe]]:
    probes = [probe for probe in probes_in(archive) if probe.library == library]
    return [probes[n : n + PROBES_PER_IMAGE] for n in range(0, len(probes), PROBES_PER_IMAGE)]


def link_faults(core: Core, archive: Path) -> Iterator[str]:
    for group in (*groups_in(archive, "ours"), *groups_in(archive, "linked")):
        if any(linking_faults(image_of(core, [archive], group))):
            for probe in group:
                alone = link(core, [archive], [probe.symbol], "alone")
                yield from (f"{probe.name} {fault}" for fault in linking_faults(alone))


def measure(core: Core, at_three: dict[Probe, Figures], faults: list[str]) -> dict[Probe, float]:
    """The slowdown of each probe at "z", where it must also give the results that it does at 3."""
    archives = {level: build_probes(core, profile, ["linked"]) for level, profile in PROFILES}
    for level, archive in archives.items():
        faults += (f'{core.name}: at "{level}", {fault}' for fault in link_faults(core, archive))
    slowdowns = {}
    for group in groups_in(archives["z"], "ours"):
        calls = [(probe, arguments) for probe in group for arguments in inputs_of(probe)[SAMPLE]]
        replies = iter(emulator.run(core, image_of(core, [archives["z"]], group), calls))
        for probe in group:
            pairs = list(zip(at_three[probe].sample, replies, strict=False))
            quick, slow = (sum(r.instructions for r in side) for side in zip(*pairs, strict=True))
            slowdowns[probe] = slow / quick
            if any(first.results != second.results for first, second in pairs):
                faults.append(f'{core.name}: at "z", {probe.name} gives other results')
    return slowdowns


def verdicts(core: str, slowdowns: dict[Probe, float]) -> Iterator[tuple[bool, str]]:
    """For the slowest probe, and any other that is too slow."""
    for probe, slowdown in slowdowns.items():
        if slowdown > MOST_SLOWDOWN or slowdown == max(slowdowns.values()):
            text = f'{core}: at "z", {probe.name} takes {slowdown:.2f} times its count at 3'
            yield slowdown <= MOST_SLOWDOWN, f"{text}, limit {MOST_SLOWDOWN}"
