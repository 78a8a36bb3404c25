"""Hands results to the test kit's judge. tests/kit/src/bin/judge.rs is the other end."""

import subprocess
from collections.abc import Mapping, Sequence

from emulator import Arguments, Reply
from probe import Probe
from toolchain import HERE, M4F, Core
from vectors import ORDINARY_COUNT

Calls = Sequence[tuple[Arguments, Reply]]

BAND_TENTHS = 65
"""On the M4F, every circular function fuses up to this."""
COMMAND = ["cargo", "run", "--quiet", "--locked", "--profile=test", "--package=kit", "--bin=judge"]
COMMAND += ["--features=hooks,tiered-trig/reproducible", f"--target-dir={HERE}/target/judge"]


def request(core: Core, probe: Probe, calls: Calls) -> str:
    is_in_band = (core, probe.number, probe.tenths) == (M4F, "f32", BAND_TENTHS)
    way = "fused" if is_in_band and probe.domain != "reals" else "any"
    head = probe.function, probe.number, probe.tenths, probe.domain, way, ORDINARY_COUNT
    numbers = (n for arguments, reply in calls for n in (*arguments, *reply.results))
    return " ".join(map(str, (*head, *numbers)))


def verdicts(core: Core, calls: Mapping[Probe, Calls]) -> dict[Probe, tuple[float, list[str]]]:
    """The digits of each probe on the ordinary inputs, and its first faults on any."""
    requests = "".join(f"{request(core, *entry)}\n" for entry in calls.items())
    answers = subprocess.check_output(COMMAND, cwd=HERE.parents[1], input=requests, text=True)
    rows = (answer.split("\t") for answer in answers.splitlines())
    return {p: (float(digits), faults) for p, (digits, *faults) in zip(calls, rows, strict=True)}
