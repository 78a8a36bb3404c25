"""Holds the M4F's fused code to the bits of the plans that the exhaustive check covers."""

import subprocess
from collections.abc import Iterator, Sequence

from emulator import Arguments, Reply
from probe import Probe
from toolchain import HERE, M4F, Core
from vectors import from_bits, to_bits

TENTHS = 65
"""Every circular function's band reaches this."""


def is_fused(core: Core, probe: Probe) -> bool:
    return (core, probe.number, probe.tenths) == (M4F, "f32", TENTHS) and probe.domain != "reals"


def faults(probe: Probe, calls: Sequence[tuple[Arguments, Reply]]) -> Iterator[str]:
    requests = "".join(
        f"{probe.function} {probe.domain} {to_bits(a, 'f32')} {to_bits(b, 'f32')}\n"
        for (a, b), _ in calls
    )
    command = ["cargo", "run", "--quiet", "--release", "--example", "fused"]
    # With this a desktop too reduces every huge angle exactly, as a chip with no vectors does.
    command += ["--features", "tiered-trig/reproducible"]
    folder = HERE.parents[1] / "tools" / "exhaustive"
    answers = subprocess.check_output(command, cwd=folder, input=requests, text=True)
    for (arguments, reply), answer in zip(calls, answers.splitlines(), strict=True):
        expected = tuple(from_bits(int(word), "f32") for word in answer.split())
        if repr(found := reply.results[: len(expected)]) != repr(expected):
            yield f"gives {found} for {arguments}, where the checked plan gives {expected}"
