"""Checks in the assembly which arithmetic each chip gets. See docs/methods/firmware.md."""

import os
import re
import subprocess
import sys
from dataclasses import dataclass

from toolchain import F32_ROUTINE, F64_ROUTINE, HERE, TARGET

FUNCTIONS = ["coarse_f32", "fine_f32", "any_f64"]
ARITHMETIC = {
    "none": ["integers", "integers", "integers"],
    "single": ["the FPU", "integers", "integers"],
    "double": ["the FPU", "the FPU", "the FPU"],
}
FLOAT_PRODUCT = re.compile(r"\t(vmul\.f|fmul|v?muls[sd])")
OWN_CALL = re.compile(r"_ZN[\w$.]+(?:evaluate_cold|3run4call)\w+")
"""A formula that is called, or its slow path."""
SQUARE_ROOT = re.compile(r"\t(vsqrt|fsqrt|v?sqrts[sd])")


@dataclass(frozen=True)
class Chip:
    target: str
    fpu: str
    flags: str = ""


CHIPS = [
    Chip("thumbv7em-none-eabi", "none"),
    Chip("thumbv7em-none-eabi", "single", "-C target-cpu=cortex-m4"),
    Chip("thumbv7em-none-eabihf", "double", "-C target-cpu=cortex-m7"),
    Chip("thumbv7em-none-eabihf", "single", "-C target-cpu=cortex-m7 -C target-feature=-fpregs64"),
    Chip("thumbv7em-none-eabihf", "none", '--cfg tiered_trig_fpu="none"'),
    Chip("riscv32imafc-unknown-none-elf", "single"),
    Chip("riscv64imac-unknown-none-elf", "none"),
    Chip("riscv64gc-unknown-none-elf", "double"),
    Chip("x86_64-unknown-none", "none"),
    Chip("i586-unknown-linux-gnu", "none"),
    Chip("aarch64-unknown-none-softfloat", "none"),
]


def assembly(chip: Chip) -> str:
    # Cargo builds nothing if nothing changed, so each chip's listing has a file of its own.
    path = TARGET / "chips" / re.sub(r"\W+", "_", f"{chip.target} {chip.flags}")
    command = ["cargo", "rustc", "--quiet", "--locked", "-p", "chips", "--profile", "chips"]
    command += ["--target", chip.target, "--target-dir", str(TARGET), "--", f"--emit=asm={path}"]
    subprocess.run(command, cwd=HERE, env={**os.environ, "RUSTFLAGS": chip.flags}, check=True)
    return path.read_text(encoding="utf-8")


def code_of(function: str, listing: str) -> str:
    """With all that it calls of the formulas."""
    body = listing.split(f"\n{function}:")[1].split(".Lfunc_end")[0]
    callees = set(OWN_CALL.findall(body)) - {function}
    return body + "".join(code_of(callee, listing) for callee in callees)


def arithmetic_of(function: str, listing: str) -> str:
    body = code_of(function, listing)
    for word in re.findall(r"\w[\w$.]*", body):
        if F32_ROUTINE.match(word) or F64_ROUTINE.match(word):
            return "software floats"
        # The profile leaves `libm` unoptimised, and only for that is its `fabs` not inlined.
        is_expected = OWN_CALL.search(word) or "4fabs" in word
        if ("libm" in word or "tiered_trig" in word) and not is_expected:
            return f"a call of {word}"
    if not FLOAT_PRODUCT.search(body):
        return "integers"
    return "the FPU" if SQUARE_ROOT.search(body) else "a software square root"


def main() -> int:
    failed = False
    for chip in CHIPS:
        listing = assembly(chip)
        found = [arithmetic_of(function, listing) for function in FUNCTIONS]
        is_right = found == ARITHMETIC[chip.fpu]
        powers = [arithmetic_of(f"{function}_powers", listing) for function in FUNCTIONS]
        if powers != found:
            is_right = False
            found.append(f"but for the powers {', '.join(powers)}")
        print("ok    " if is_right else "FAILED", f"{chip.target} {chip.flags}:", ", ".join(found))
        failed |= not is_right
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
