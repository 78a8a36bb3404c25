"""Builds the firmware, and links probes to see what each one brings into flash."""

import re
import subprocess
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

HERE = Path(__file__).resolve().parent
TARGET = HERE / "target"

F64_ROUTINE = re.compile(r"__aeabi_(c?d[a-z2]+|[a-z]+2d)$|__[a-z]+df[a-z]*\d?$")
F32_ROUTINE = re.compile(r"__aeabi_(c?f[a-z2]+|[a-z]+2f)$|__[a-z]+sf[a-z]*\d?$")
CMSIS_SOURCES = [
    "FastMathFunctions/arm_sin_f32.c",
    "FastMathFunctions/arm_cos_f32.c",
    "FastMathFunctions/arm_atan2_f32.c",
    "ControllerFunctions/arm_sin_cos_q31.c",
    "CommonTables/arm_common_tables.c",
]


@dataclass(frozen=True)
class Core:
    name: str
    target: str
    emulator: tuple[str, ...]
    clock_hertz: int
    clang_flags: tuple[str, ...] = ()
    flash_start: int = 0x4000
    """Where the probes go, after the runner."""
    ram_start: int = 0x2000_0400


M4F = Core(
    "M4F",
    "thumbv7em-none-eabihf",
    ("qemu-system-arm", "-machine", "mps2-an386"),
    25_000_000,
    ("-mcpu=cortex-m4", "-mfpu=fpv4-sp-d16"),
)
M0 = Core(
    "M0",
    "thumbv6m-none-eabi",
    ("qemu-system-arm", "-machine", "microbit"),
    16_000_000,
    ("-mcpu=cortex-m0",),
)
RV32 = Core(
    "RV32",
    "riscv32imc-unknown-none-elf",
    ("qemu-system-riscv32", "-machine", "virt", "-bios", "none", "-cpu", "rv32,a=off,f=off,d=off"),
    1_000_000_000,
    flash_start=0x8000_4000,
    ram_start=0x8010_0000,
)


@dataclass(frozen=True)
class Image:
    """Linked probes."""

    path: Path
    symbols: dict[str, int]

    @property
    def flash_bytes(self) -> int:
        return self.symbols["code_bytes"] + self.symbols["table_bytes"]

    def links(self, routine: re.Pattern[str]) -> bool:
        return any(routine.match(symbol) for symbol in self.symbols)

    @property
    def can_panic(self) -> bool:
        return "probe_panicked" in self.symbols

    @property
    def formats_floats(self) -> bool:
        return any("flt2dec" in symbol for symbol in self.symbols)


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, cwd=HERE, check=True, stdout=subprocess.PIPE, text=True).stdout


def cargo_build(core: Core, profile: str, *arguments: str) -> Path:
    """Returns the folder of the products."""
    where = ["--target", core.target, "--target-dir", str(TARGET), "--profile", profile]
    output_of(
        "cargo",
        "rustc" if "--" in arguments else "build",
        "--quiet",
        "--locked",
        *where,
        *arguments,
    )
    return TARGET / core.target / ("debug" if profile == "dev" else profile)


def build_probes(core: Core, profile: str, features: Sequence[str]) -> Path:
    # At "z", LLVM moves instructions that functions have in common into calls. Among hundreds of
    # like probes that is nearly all of them, so a count would not be that of the function alone.
    flags = ["--", "-Cllvm-args=-enable-machine-outliner=never"] * (profile == "smallest")
    folder = cargo_build(core, profile, "-p", "probes", "--features", ",".join(features), *flags)
    return folder / "libprobes.a"


def build_cmsis(core: Core, package: Path) -> list[Path]:
    """Compiles from CMSIS-DSP's source with the optimisation flags that Arm advises."""
    objects = [
        TARGET / core.target / Path(source).with_suffix(".o").name for source in CMSIS_SOURCES
    ]
    for source, product in zip(CMSIS_SOURCES, objects, strict=True):
        output_of(
            *("clang-19", f"--target={core.target}", *core.clang_flags, "-O3", "-ffast-math"),
            *("-ffunction-sections", "-fdata-sections", "-fno-omit-frame-pointer"),
            # The macro selects CMSIS-DSP's own stand-ins for the CMSIS-Core headers.
            *("-D__GNUC_PYTHON__", "-isystem", "/usr/include/newlib"),
            *("-I", package / "Include", "-I", package / "PrivateInclude"),
            *("-c", package / "Source" / source, "-o", product),
        )
    return objects


def symbols_of(path: Path) -> dict[str, int]:
    listing = output_of("llvm-nm-19", "--defined-only", "--no-llvm-bc", "--quiet", path)
    rows = (line.split() for line in listing.splitlines())
    return {row[2]: int(row[0], 16) for row in rows if len(row) == 3}


@cache
def linker() -> Path:
    return Path(output_of("rustc", "--print", "target-libdir").strip()).parent / "bin" / "rust-lld"


def link(core: Core, inputs: Sequence[Path], symbols: Sequence[str], name: str) -> Image:
    """Links `symbols` and only what they need."""
    path = inputs[0].with_name(f"{name}.elf")
    output_of(
        *(linker(), "-flavor", "gnu", "--gc-sections", "--nmagic", "--strip-debug", "--threads=1"),
        *(f"--defsym=flash_start={core.flash_start}", f"--defsym=ram_start={core.ram_start}"),
        *("-T", HERE / "probes" / "probes.ld", "-e", symbols[0], "-o", path),
        *(f"--undefined={symbol}" for symbol in symbols),
        *inputs,
    )
    return Image(path, symbols_of(path))
