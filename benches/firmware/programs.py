"""The flash of whole programs, beside the same programs on `libm`, in each profile."""

from collections.abc import Iterator
from dataclasses import dataclass

import emulator
from for_size import MOST_SLOWDOWN
from probe import Probe
from toolchain import F32_ROUTINE, F64_ROUTINE, Core, Image, cargo_build, link

PROFILES = {"release": "`3`, LTO", "small": '`"s"`, LTO', "smallest": '`"z"`', "dev": "`dev`"}
SITE_BYTES = 32
"""The most that a second call of the same function may add, in a build for size."""
ARGUMENTS = (0.75, 2.5)


@dataclass(frozen=True)
class Program:
    """One of programs/examples."""

    name: str
    title: str
    tolerance: float
    """How far its result may be from that on `libm`."""
    number: str = "f32"

    @property
    def probe(self) -> Probe:
        return Probe.parse(f"probe.program.whole.{self.number}")


COSINE = Program("cosine", "One `Cos::<Digits32>`", 7e-4)
TWO_SITES = Program("two_sites", "The same, called from two places", 2e-3)
OSCILLATOR = Program("oscillator", "`Oscillator::<Digits32>` fills 32 samples", 7e-4)
PROGRAMS = [
    COSINE,
    TWO_SITES,
    Program("two_tiers", "`Cos` at `Digits32` and at `Digits52`", 7e-4),
    Program("singles", "16 calls of five functions, `f32` at `Digits52`", 2e-4),
    Program("doubles", "The same, `f64` at `Digits121`", 2e-11, "f64"),
    OSCILLATOR,
]


@dataclass(frozen=True)
class Outcome:
    """Costs are those beyond an empty program."""

    image: Image
    flash_bytes: int
    ticks: int
    """In proportion to the instructions."""
    result: float


Outcomes = dict[tuple[Program, str], tuple[Outcome, Outcome]]
"""By the profile: on this crate, and on `libm`."""


def built(core: Core, profile: str, features: str) -> dict[Program, Outcome]:
    folder = cargo_build(core, profile, "-p", "programs", "--examples", "--features", features)

    def outcome(name: str, probe: Probe, empty_bytes: int, empty_ticks: int) -> Outcome:
        image = link(core, [folder / "examples" / f"lib{name}.a"], [probe.symbol], name + features)
        calls = [(probe, ARGUMENTS)]
        ((result, _, ticks, _),) = emulator.serve(core, image, calls, *emulator.COUNTING)
        size = image.flash_bytes - empty_bytes
        return Outcome(image, size, ticks - empty_ticks, probe.decode(result))

    empty = outcome("empty", COSINE.probe, 0, 0)
    return {p: outcome(p.name, p.probe, empty.flash_bytes, empty.ticks) for p in PROGRAMS}


def linking_faults(program: Program, image: Image) -> Iterator[str]:
    """Only the oscillator is documented to panic."""
    if image.formats_floats:
        yield "links float formatting"
    if program != OSCILLATOR and image.can_panic:
        yield "links a panic path"
    if image.links(F64_ROUTINE) or image.links(F32_ROUTINE):
        yield "links a software float routine"


def measure(core: Core, faults: list[str]) -> Outcomes:
    outcomes: Outcomes = {}
    for profile in PROFILES:
        on_ours, on_libm = built(core, profile, ""), built(core, profile, "on-libm")
        for program in PROGRAMS:
            ours, theirs = outcomes[program, profile] = on_ours[program], on_libm[program]
            found = [] if profile == "dev" else list(linking_faults(program, ours.image))
            if not abs(ours.result - theirs.result) <= program.tolerance:
                found.append(f"gives {ours.result!r}, and on libm {theirs.result!r}")
            faults += (f"{core.name}: {program.name} in {profile} {fault}" for fault in found)
    return outcomes


def verdicts(core: str, outcomes: Outcomes) -> Iterator[tuple[bool, str]]:
    """Whether each limit is met, with a line that says so."""
    for (program, profile), (ours, theirs) in outcomes.items():
        name, size = f"{core}: {program.name} in {profile}", ours.flash_bytes
        yield size <= theirs.flash_bytes, f"{name} takes {size} bytes, libm {theirs.flash_bytes}"
        if program == TWO_SITES and profile in ("small", "smallest"):
            more = size - outcomes[COSINE, profile][0].flash_bytes
            yield more <= SITE_BYTES, f"{name} takes {more} bytes more, limit {SITE_BYTES}"
        if profile == "smallest" and program != OSCILLATOR:
            slowdown = ours.ticks / outcomes[program, "release"][0].ticks
            text = f"{name} takes {slowdown:.2f} times its count at 3, limit {MOST_SLOWDOWN}"
            yield slowdown <= MOST_SLOWDOWN, text
