"""Models cycles, from the instructions that QEMU executes and the timings in Arm's manuals.

Memory has no wait states. No real board was measured.
"""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from toolchain import Image, output_of

REFILL = 2
"""The Cortex-M4 takes 1 to 3 cycles to refill its pipeline."""


@dataclass(frozen=True)
class Instruction:
    size: int
    mnemonic: str
    operands: str

    @property
    def words_listed(self) -> int:
        registers = self.operands.partition("{")[2].split(",")
        return sum(2 if register.strip().startswith("d") else 1 for register in registers)

    def is_one_of(self, *prefixes: str) -> bool:
        return self.mnemonic.startswith(prefixes)


def cortex_m0_plus(instruction: Instruction, jumps: bool) -> int:
    """With the one-cycle multiplier, as in the RP2040."""
    if instruction.is_one_of("push", "pop", "ldm", "stm"):
        return 1 + instruction.words_listed + 2 * jumps
    if instruction.mnemonic == "bl":
        return 3
    return 2 if jumps or instruction.is_one_of("ldr", "str") else 1


def cortex_m4(instruction: Instruction, jumps: bool) -> int:
    """Loads are not pipelined, a division takes its longest, and an instruction whose condition
    fails is counted in full."""
    moves_pair = instruction.is_one_of("vmov") and instruction.operands.count(",") > 1
    if instruction.is_one_of("push", "pop", "ldm", "stm", "vpush", "vpop", "vldm", "vstm"):
        cycles = 1 + instruction.words_listed
    elif instruction.is_one_of("vdiv", "vsqrt"):
        cycles = 14
    elif instruction.is_one_of("udiv", "sdiv"):
        cycles = 12
    elif instruction.is_one_of("vmla", "vmls", "vnml", "vfm", "vfnm", "ldrd", "strd"):
        cycles = 3
    elif moves_pair or instruction.is_one_of("ldr", "str", "vldr", "vstr", "mla", "mls", "tb"):
        cycles = 2
    else:
        cycles = 1
    return cycles + REFILL * jumps


MODELS: dict[str, Callable[[Instruction, bool], int]] = {"M0": cortex_m0_plus, "M4F": cortex_m4}


def disassemble(image: Image) -> dict[int, Instruction]:
    listing = output_of("llvm-objdump-19", "--disassemble", image.path)
    rows = re.findall(r"(?m)^ *([0-9a-f]+): ([0-9a-f ]+)\t(\S+)\t?(.*)$", listing)
    return {
        int(address, 16): Instruction(len(code.replace(" ", "")) // 2, mnemonic, operands)
        for address, code, mnemonic, operands in rows
    }


def of_call(core: str, code: dict[int, Instruction], addresses: Sequence[int]) -> int:
    """From a function's first instruction to its return, both included."""
    total = 0
    for address, following in zip(addresses, [*addresses[1:], None], strict=True):
        total += MODELS[core](code[address], following != address + code[address].size)
    return total
