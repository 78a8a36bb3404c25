"""Holds build.rs to the compiler, on every target that `rustc` lists.

The compiler's answer is in its assembly: a product of two floats is an instruction where the chip
has that format, and else a call. No target needs to be installed, since the probe has no `core`.
That is unstable, so the probe alone is built with `RUSTC_BOOTSTRAP`.
"""

import os
import re
import subprocess
import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PROBE = """
#![feature(no_core, lang_items)]
#![no_core]
#![allow(warnings)]
#[lang = "pointee_sized"] trait PointeeSized {}
#[lang = "meta_sized"] trait MetaSized: PointeeSized {}
#[lang = "sized"] trait Sized: MetaSized {}
#[lang = "copy"] trait Copy {}
#[lang = "mul"] trait Mul<Right = Self> { type Output; fn mul(self, right: Right) -> Self::Output; }
impl Copy for f32 {}
impl Copy for f64 {}
impl Mul for f32 { type Output = f32; fn mul(self, right: f32) -> f32 { self * right } }
impl Mul for f64 { type Output = f64; fn mul(self, right: f64) -> f64 { self * right } }
#[no_mangle] fn single(x: &mut f32) { *x = *x * *x }
#[no_mangle] fn double(x: &mut f64) { *x = *x * *x }
"""
SOFTWARE_F32 = re.compile(r"__mulsf3|__aeabi_fmul|__mspabi_mpyf")
SOFTWARE_F64 = re.compile(r"__muldf3|__aeabi_dmul|__mspabi_mpyd|__hexagon_(fast_)?muldf3")
X87 = re.compile(r"\tfmul[slp]?\t%st")
UNSTABLE = {"RUSTC_BOOTSTRAP": "1"}
NEED_A_CPU = {"avr-none": "atmega328p", "amdgcn-amd-amdhsa": "gfx900"}
CORES = [
    ("thumbv7em-none-eabi", "cortex-m4"),
    ("thumbv7em-none-eabihf", "cortex-m7"),
    ("thumbv8m.main-none-eabi", "cortex-m33"),
    ("thumbv8m.main-none-eabihf", "cortex-m55"),
    ("armv8r-none-eabihf", "cortex-r52"),
]
# Where the probe does not compile. BPF refuses floats, and Xtensa needs Espressif's own compiler.
KNOWN = {
    "bpfeb-unknown": "none",
    "bpfel-unknown": "none",
    "xtensa-esp32": "single",
    "xtensa-esp32s2": "none",
    "xtensa-esp32s3": "single",
}


def output(*command: str | Path, given: str = "", env: dict[str, str] | None = None) -> str:
    everything = {**os.environ, **(env or {})}
    run = subprocess.run(
        command, input=given, env=everything, capture_output=True, text=True, check=False
    )
    if run.returncode:
        sys.exit(f"{command} failed:\n{run.stderr}")
    return run.stdout


# The compiler itself starts much sooner than rustup's proxy for it.
RUSTC = f"{output('rustc', '--print=sysroot').strip()}/bin/rustc"


def fpu_of_the_compiler(target: str, flags: list[str]) -> str:
    command = [RUSTC, "-", "--target", target, *flags, "--crate-type=lib", "-O", "--emit=asm=-"]
    assembly = output(*command, given=PROBE, env=UNSTABLE)
    # The x87 rounds to a wider format, so it counts as none.
    if SOFTWARE_F32.search(assembly) or X87.search(assembly):
        return "none"
    return "single" if SOFTWARE_F64.search(assembly) else "double"


def fpu_of_the_script(script: Path, target: str, flags: list[str], channel: dict[str, str]) -> str:
    """Runs it with the variables that Cargo would set."""
    values = defaultdict(list)
    for line in output(RUSTC, "--print=cfg", "--target", target, *flags, env=channel).split():
        name, _, value = line.partition("=")
        values[f"CARGO_CFG_{name.upper()}"].append(value.strip('"'))
    env = {name: ",".join(each) for name, each in values.items()}
    env |= {"TARGET": target, "CARGO_ENCODED_RUSTFLAGS": "\x1f".join(flags)}
    said = output(script, env=env).split()
    if "cargo::rustc-cfg=soft_f32" in said:
        return "none"
    return "single" if "cargo::rustc-cfg=soft_f64" in said else "double"


def cases() -> Iterator[tuple[str, list[str]]]:
    for target in output(RUSTC, "--print=target-list").split():
        if target not in NEED_A_CPU:
            yield target, []
    for target, cpu in [*NEED_A_CPU.items(), *CORES]:
        yield target, [f"-Ctarget-cpu={cpu}"]


def main() -> int:
    checked, wrong = 0, 0
    with tempfile.TemporaryDirectory() as folder:
        script = Path(folder) / "build"
        output(RUSTC, "--edition=2024", ROOT / "build.rs", "-o", script)
        for target, flags in cases():
            expected = KNOWN.get(target.split("-none")[0].removesuffix("-espidf"))
            expected = expected or fpu_of_the_compiler(target, flags)
            # A nightly compiler reports features that a stable one hides.
            found = {fpu_of_the_script(script, target, flags, each) for each in ({}, UNSTABLE)}
            checked += 1
            if found != {expected}:
                wrong += 1
                print(f"FAILED {target}", *flags, f"has {expected}, and build.rs says", *found)
    print(f"{checked - wrong} of {checked} targets and cores get their own FPU")
    return int(wrong > 0 or checked < len(CORES) + 100)


if __name__ == "__main__":
    sys.exit(main())
