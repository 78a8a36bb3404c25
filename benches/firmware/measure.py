"""Measures every probe on one core, and checks what holds for each probe by itself."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from statistics import fmean

import emulator
import oracle
import vectors
from emulator import Arguments, Reply
from probe import Probe
from toolchain import (
    F32_ROUTINE,
    F64_ROUTINE,
    M0,
    Core,
    Image,
    build_cmsis,
    build_probes,
    link,
    symbols_of,
)

FINEST_IN_F32_ARITHMETIC = 60
MOST_STACK_BYTES = 80
"""For f32 up to `Digits<60>` and fixed point, exact reduction included."""


@dataclass(frozen=True)
class Figures:
    """Instructions over the ordinary inputs, and `worst` and the stack over the hard ones too."""

    least: int
    mean: float
    most: int
    worst: int
    flash_bytes: int
    table_bytes: int
    stack_bytes: int
    digits: float


def probes_in(archive: Path) -> list[Probe]:
    symbols = sorted(symbols_of(archive))
    return [Probe.parse(symbol) for symbol in symbols if symbol.startswith("probe.")]


def is_light(probe: Probe) -> bool:
    """Whether it is ours, and promises to do without f64."""
    is_fine_f32 = probe.number == "f32" and probe.tenths > FINEST_IN_F32_ARITHMETIC
    return probe.library == "ours" and probe.number != "f64" and not is_fine_f32


def linking_faults(core: Core, probe: Probe, image: Image) -> Iterator[str]:
    if image.can_panic:
        yield "links a panic path"
    if image.symbols["ram_bytes"]:
        yield "takes static RAM"
    if is_light(probe) and image.links(F64_ROUTINE):
        yield "links an f64 routine"
    if is_light(probe) and image.links(F32_ROUTINE):
        yield f"links a software f32 routine on the {core.name}"


def has_no_branch(core: Core, probe: Probe) -> bool:
    """Whether it promises the same count for every input."""
    if core == M0 or not is_light(probe):
        return False
    if probe.function.startswith("a"):
        return probe.number == "f32"
    return probe.domain in ("within7", "turns", "phase")


def control_faults(core: Core, archive: Path, image: Image) -> Iterator[str]:
    """Shows that each instrument finds what it is there to find."""

    def alone(name: str) -> Image:
        return link([archive], [f"probe.control.{name}"], "alone")

    calls = [(Probe.parse(f"probe.control.{name}"), (0, 0)) for name in ("nops", "stack")]
    nops, stack = emulator.run(core, image, calls)
    found = {
        "100 instructions": nops.instructions == 100,
        "128 bytes of stack": stack.stack_bytes >= 128,
        "a panic": alone("panic").can_panic,
        "an f64 product": alone("double").links(F64_ROUTINE),
        "an f32 product": alone("single").links(F32_ROUTINE) == (core == M0),
        "a static": alone("ram").symbols["ram_bytes"] > 0,
    }
    yield from (f"the control with {what} was misread" for what, ok in found.items() if not ok)


def contract_faults(probe: Probe, calls: Sequence[tuple[Arguments, Reply]]) -> Iterator[str]:
    for arguments, reply in calls:
        for function, result in zip(probe.outputs, reply.results, strict=False):
            exact = oracle.truth(function, probe, arguments)
            if not oracle.keeps_contract(function, probe, exact, result):
                yield f"gives {result!r} for {arguments}, where the {function} is {exact.high!r}"


def digits(probe: Probe, calls: Sequence[tuple[Arguments, Reply]]) -> float:
    """Of the largest error: relative for tan, and otherwise absolute, in radians for an angle."""
    one = 2 ** (vectors.BITS[probe.number] - 1) if probe.number in vectors.BITS else 1
    turn = vectors.TURN.get(probe.domain, 2 * one)
    worst = 0.0
    for arguments, reply in calls:
        for function, result in zip(probe.outputs, reply.results, strict=False):
            exact = oracle.truth(function, probe, arguments)
            unit = {"sin": one, "cos": one, "tan": abs(exact.high)}.get(function, turn / math.tau)
            worst = max(worst, oracle.distance(exact, result) / unit)
    return -math.log10(worst)


def inputs_of(probe: Probe) -> list[Arguments]:
    key = probe.function, probe.number, probe.domain
    return vectors.ordinary(*key) + (vectors.hard(*key) if probe.library == "ours" else [])


def measure(core: Core, cmsis: Path | None, faults: list[str]) -> dict[Probe, Figures]:
    archive = build_probes(core, "release", ["peers", "cmsis"] if cmsis else ["peers"])
    objects = [archive, *(build_cmsis(core, cmsis) if cmsis else [])]
    everything = probes_in(archive)
    image = link(objects, [probe.symbol for probe in everything], "probes")
    faults += (f"{core.name}: {fault}" for fault in control_faults(core, archive, image))

    probes = [probe for probe in everything if probe.library not in ("empty", "control")]
    replies = iter(emulator.run(core, image, [(p, a) for p in probes for a in inputs_of(p)]))
    empty_bytes = link(objects, ["probe.empty.sin.q31"], "alone").flash_bytes
    figures = {}
    for probe in probes:
        calls = list(zip(inputs_of(probe), replies, strict=False))
        ordinary = calls[: vectors.ORDINARY_COUNT]
        counts = [reply.instructions for _, reply in ordinary]
        alone = link(objects, [probe.symbol], "alone")
        figures[probe] = Figures(
            least=min(counts),
            mean=round(fmean(counts), 1),
            most=max(counts),
            worst=max(reply.instructions for _, reply in calls),
            flash_bytes=alone.flash_bytes - empty_bytes,
            table_bytes=alone.symbols["table_bytes"],
            stack_bytes=max(reply.stack_bytes for _, reply in calls),
            digits=digits(probe, ordinary),
        )
        if probe.library == "ours":
            found = [*linking_faults(core, probe, alone), *islice(contract_faults(probe, calls), 3)]
            if is_light(probe) and figures[probe].stack_bytes > MOST_STACK_BYTES:
                found.append(f"takes {figures[probe].stack_bytes} bytes of stack")
            if has_no_branch(core, probe) and len({r.instructions for _, r in calls}) > 1:
                found.append("takes more instructions for some inputs than for others")
            faults += (f"{core.name}: {probe.name} {fault}" for fault in found)
    return figures


def faults_when_built_for_size(core: Core) -> Iterator[str]:
    """With less inlining and folding, a dead branch might keep a routine or a panic alive."""
    archive = build_probes(core, "small", [])
    ours = [probe for probe in probes_in(archive) if probe.library == "ours"]
    for group in ([p for p in ours if is_light(p)], [p for p in ours if not is_light(p)]):
        if any(linking_faults(core, group[0], link([archive], [p.symbol for p in group], "group"))):
            for probe in group:
                for fault in linking_faults(core, probe, link([archive], [probe.symbol], "alone")):
                    yield f'{core.name}: at opt-level "s", {probe.name} {fault}'
