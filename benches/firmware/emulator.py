"""Runs probes in QEMU. runner/src/main.rs is the other end."""

import re
import struct
import subprocess
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

from probe import Probe
from toolchain import Core, Image, cargo_build

Arguments = tuple[float, float]

SHIFT = 9
"""An instruction advances QEMU's clock by 2^SHIFT ns. That is eight SysTick ticks or more, so the
count of a single call is exact."""
COUNTING = "-icount", f"shift={SHIFT}"
REPLY = struct.Struct("<8s8sII")
TIMEOUT_SECONDS = 600


@dataclass(frozen=True)
class Reply:
    results: tuple[float, float]
    instructions: int
    stack_bytes: int


def boot(core: Core, firmware: Path, folder: Path, *options: str) -> bool:
    """Whether the firmware exits with success."""
    command = [
        *(*core.emulator, "-display", "none", "-nic", "none"),
        *("-monitor", "none", "-serial", "none"),
        *("-semihosting-config", "enable=on,target=native", "-kernel", str(firmware), *options),
    ]
    run = subprocess.run(
        command, cwd=folder, timeout=TIMEOUT_SECONDS, capture_output=True, check=False
    )
    if run.returncode:
        print(run.stderr.decode(), end="")
    return run.returncode == 0


@cache
def runner_of(core: Core) -> Path:
    return cargo_build(core, "release", "-p", "runner") / "runner"


def serve(
    core: Core, image: Image, calls: Sequence[tuple[Probe, Arguments]], *options: str
) -> list[tuple[bytes, bytes, int, int]]:
    """The runner's reply to each call."""
    requests = b"".join(
        struct.pack("<II", image.symbols[probe.symbol], probe.signature)
        + probe.encode(a)
        + probe.encode(b)
        for probe, (a, b) in calls
    )
    runner = runner_of(core)
    with TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "requests").write_bytes(requests)
        finished = boot(core, runner, folder, "-device", f"loader,file={image.path}", *options)
        answered = folder / "replies"
        rows = list(REPLY.iter_unpack(answered.read_bytes() if answered.exists() else b""))
    if not finished:
        probe, arguments = calls[len(rows)]
        raise SystemExit(f"{core.name}: the firmware stopped in {probe.name}{arguments}")
    return rows


def trace(core: Core, image: Image, calls: Sequence[tuple[Probe, Arguments]]) -> list[list[int]]:
    """The address of each instruction that each call executes."""
    with TemporaryDirectory() as name:
        log, span = Path(name) / "log", f"{core.flash_start:#x}+{image.flash_bytes:#x}"
        options = "-singlestep", "-d", "exec,nochain", "-dfilter", span, "-D", str(log)
        serve(core, image, calls, *options)
        addresses = re.findall(r"(?m)^Trace .*?\[\w+/(\w+)/", log.read_text(encoding="utf-8"))
    entries = [image.symbols[probe.symbol] & ~1 for probe, _ in calls]
    traces: list[list[int]] = []
    for address in (int(text, 16) for text in addresses):
        if len(traces) < len(entries) and address == entries[len(traces)]:
            traces.append([])
        traces[-1].append(address)
    return traces


def run(core: Core, image: Image, calls: Sequence[tuple[Probe, Arguments]]) -> list[Reply]:
    """Makes each call. Its costs are given less those of an empty function called the same way."""
    empties = {probe.signature: probe.empty for probe in {probe for probe, _ in calls}}
    calls = [*((empty, (0, 0)) for empty in empties.values()), *calls]
    rows = serve(core, image, calls, *COUNTING)
    ticks_per_instruction = core.clock_hertz * 2**SHIFT / 1e9
    overheads = dict(zip(empties, rows, strict=False))
    replies = []
    for (probe, _), (first, second, ticks, stack) in zip(calls, rows, strict=True):
        _, _, empty_ticks, empty_stack = overheads[probe.signature]
        instructions = round((ticks - empty_ticks) / ticks_per_instruction)
        results = probe.decode(first), probe.decode(second)
        replies.append(Reply(results, instructions, stack - empty_stack))
    return replies[len(empties) :]
