"""Measures every probe on one core, and checks what holds for each probe by itself."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import fmean

import cycles
import emulator
import judge
import levels
import powers
import vectors
from emulator import Arguments, Reply
from libraries import ORACLES
from probe import Probe
from toolchain import (
    F32_ROUTINE,
    F64_ROUTINE,
    M4F,
    RV32,
    Core,
    Image,
    build_cmsis,
    build_probes,
    link,
    symbols_of,
)

MOST_STACK_BYTES = {"f32": 80, "q31": 80, "q15": 80, "i16f16": 112, "f64": 144}
"""Exact reduction included."""
UNMEASURED = ("empty", "control", "forms")
MODELLED = ("radians", "phase", "reals", "levels")
"""The domains whose cycles are modelled."""
FORMS = ["ramps", "in_place", "records", "complex", "totals", "modulation", "methods"]
FORMS += ["oscillators", "altimeter", "low_corners"]
FORMS += ["rounding", "conversions", "ends", "replacing", "elements", "voices", "iterators"]
"""The checks of probes/src/forms.rs, and then those of the kit's forms.rs."""
PROBES_PER_IMAGE = 48
"""As many as fit in flash."""
SAMPLE = slice(12, vectors.ORDINARY_COUNT, 25)
"""The ordinary inputs on which cycles are modelled, and a build for size is counted."""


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
    cycles: float | None
    """The modelled mean, on a core that has a model."""
    sample: Sequence[Reply]
    """To the `SAMPLE` of the ordinary inputs."""


def probes_in(archive: Path) -> list[Probe]:
    symbols = sorted(symbols_of(archive))
    return [Probe.parse(symbol) for symbol in symbols if symbol.startswith("probe.")]


def linking_faults(image: Image) -> Iterator[str]:
    if image.can_panic:
        yield "links a panic path"
    if image.symbols["ram_bytes"]:
        yield "takes static RAM"
    if image.links(F64_ROUTINE) or image.links(F32_ROUTINE):
        yield "links a software float routine"


def has_no_branch(core: Core, probe: Probe) -> bool:
    """Whether it promises the same count for every input."""
    if core != M4F or probe.domain == "reals":
        return False
    if probe.number == "f32" and probe.tenths <= judge.BAND_TENTHS:
        return probe.function.startswith("a") or probe.domain in ("within7", "turns")
    return probe.domain == "phase" and probe.function != "atan2"


def image_of(core: Core, objects: Sequence[Path], probes: Sequence[Probe]) -> Image:
    symbols = {each.symbol for probe in probes for each in (probe, probe.empty)}
    return link(core, objects, sorted(symbols), "probes")


def modelled_cycles(core: Core, image: Image, probes: Sequence[Probe]) -> list[float]:
    """The mean of each probe."""
    calls = [(probe, arguments) for probe in probes for arguments in inputs_of(probe)[SAMPLE]]
    code, each = cycles.disassemble(image), len(calls) // len(probes)
    counts = [
        cycles.of_call(core.name, code, trace) for trace in emulator.trace(core, image, calls)
    ]
    return [fmean(counts[i * each : (i + 1) * each]) for i in range(len(probes))]


def control_faults(core: Core, archive: Path) -> Iterator[str]:
    """Shows that each instrument finds what it is there to find."""

    def alone(name: str) -> Image:
        return link(core, [archive], [f"probe.control.{name}"], "alone")

    calls = [(Probe.parse(f"probe.control.{name}"), (0, 0)) for name in ("nops", "stack")]
    image = image_of(core, [archive], [probe for probe, _ in calls])
    nops, stack = emulator.run(core, image, calls)
    found = {
        "100 instructions": nops.instructions == 100,
        "128 bytes of stack": stack.stack_bytes >= 128,
        "a panic": alone("panic").can_panic,
        "an f64 product": alone("double").links(F64_ROUTINE),
        "an f32 product": alone("single").links(F32_ROUTINE) == (core != M4F),
        "a static": alone("ram").symbols["ram_bytes"] > 0,
    }
    if core.name in cycles.MODELS:
        empty, full = modelled_cycles(core, image, [calls[0][0].empty, calls[0][0]])
        found["100 cycles"] = full - empty == 100
    yield from (f"the control with {what} was misread" for what, ok in found.items() if not ok)


def form_faults(core: Core, archive: Path) -> Iterator[str]:
    probe = Probe.parse("probe.forms.mismatches")
    (reply,) = emulator.run(core, image_of(core, [archive], [probe]), [(probe, (0, 0))])
    for bit, name in enumerate(FORMS):
        if int(reply.results[0]) >> bit & 1:
            yield f"{name} in forms.rs fails"


def verdicts(core: Core, calls: dict[Probe, judge.Calls]) -> dict[Probe, tuple[float, list[str]]]:
    """The digits and the faults of each probe. The judge knows only the catalogue's functions."""
    found = judge.verdicts(core, {p: calls[p] for p in calls if p.function not in ORACLES})
    for probe in calls.keys() - found.keys():
        errors = (abs(r.results[0] - ORACLES[probe.function](*a)) for a, r in calls[probe])
        found[probe] = -math.log10(max(errors)), []
    return found


def inputs_of(probe: Probe) -> list[Arguments]:
    if probe.domain == "levels":
        ordinary, hard = levels.ordinary(probe.function, probe.number), levels.hard(probe.number)
    elif probe.domain == "reals":
        ordinary = powers.ordinary(probe.function, probe.number)
        hard = powers.hard(probe.function, probe.number)
    else:
        key = probe.function, probe.number, probe.domain
        ordinary, hard = vectors.ordinary(*key), vectors.hard(*key)
    return ordinary + hard if probe.library == "ours" else ordinary


def measure(
    core: Core, cmsis: Path | None, fixed: bool, only: str, faults: list[str]
) -> dict[Probe, Figures]:
    cmsis = cmsis if core.clang_flags else None
    features = ["peers", "forms", *["fixed"] * (fixed and core != RV32), *["cmsis"] * bool(cmsis)]
    features += ["rotations"] * (core != RV32)
    archive = build_probes(core, "release", features)
    objects = [archive, *(build_cmsis(core, cmsis) if cmsis else [])]
    faults += (f"{core.name}: {fault}" for fault in control_faults(core, archive))
    faults += (f"{core.name}: {fault}" for fault in form_faults(core, archive))
    probes = [probe for probe in probes_in(archive) if probe.library not in UNMEASURED]
    probes = [probe for probe in probes if re.search(only, probe.name)]
    figures: dict[Probe, Figures] = {}
    for first in range(0, len(probes), PROBES_PER_IMAGE):
        figures |= measure_some(core, objects, probes[first : first + PROBES_PER_IMAGE], faults)
    return figures


def measure_some(
    core: Core, objects: Sequence[Path], probes: Sequence[Probe], faults: list[str]
) -> dict[Probe, Figures]:
    image = image_of(core, objects, probes)
    replies = iter(emulator.run(core, image, [(p, a) for p in probes for a in inputs_of(p)]))
    ours = [p for p in probes if p.library == "ours" and p.domain in MODELLED]
    modelled = {}
    if ours and core.name in cycles.MODELS:
        modelled = dict(zip(ours, modelled_cycles(core, image, ours), strict=True))
    empty_bytes = link(core, objects, ["probe.empty.sin.q31"], "alone").flash_bytes
    every: dict[Probe, judge.Calls] = {
        probe: list(zip(inputs_of(probe), replies, strict=False)) for probe in probes
    }
    figures = {}
    for probe, (digits, breaches) in verdicts(core, every).items():
        calls = every[probe]
        ordinary = calls[: vectors.ORDINARY_COUNT]
        counts = [reply.instructions for _, reply in ordinary]
        alone = link(core, objects, [probe.symbol], "alone")
        figures[probe] = Figures(
            least=min(counts),
            mean=round(fmean(counts), 1),
            most=max(counts),
            worst=max(reply.instructions for _, reply in calls),
            flash_bytes=alone.flash_bytes - empty_bytes,
            table_bytes=alone.symbols["table_bytes"],
            stack_bytes=max(reply.stack_bytes for _, reply in calls),
            digits=digits,
            cycles=modelled.get(probe),
            sample=[reply for _, reply in calls[SAMPLE]],
        )
        if probe.library == "ours":
            found = [*linking_faults(alone), *breaches]
            if figures[probe].stack_bytes > MOST_STACK_BYTES[probe.number]:
                found.append(f"takes {figures[probe].stack_bytes} bytes of stack")
            if has_no_branch(core, probe) and len({r.instructions for _, r in calls}) > 1:
                found.append("takes more instructions for some inputs than for others")
            faults += (f"{core.name}: {probe.name} {fault}" for fault in found)
    return figures
