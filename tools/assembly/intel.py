"""Models each cell's slice loop on an Intel core with AVX-512, on any x86-64 machine.

A loop takes as long as its work on the two 512-bit pipes, or on the divider if that is longer.
llvm-mca says what work each instruction is. Its own simulation gives that core one multiplier and
no divider, so it is not used. Latency is ignored. Needs llvm-mca-19.
"""

import argparse
import json
import re
import subprocess
from pathlib import Path
from statistics import geometric_mean

from check import compile_to_assembly, in_loops, reached
from listing import Function, Instruction, Listing, path_of

FUNCTIONS = ("sin", "cos", "tan", "asin", "acos", "atan", "atan2")
GIGAHERTZ = 3.2
DIVIDER_CYCLES = {"vdivps": 10.5, "vsqrtps": 11.4, "vdivpd": 15.2, "vsqrtpd": 22.7}
RIVALS = {
    "f32_32": (0.153, 0.192, 0.194, 0.215, 0.228, 0.184, 0.287),
    "f32_52": (0.172, 0.192, 0.295, 0.230, 0.262, 0.234, 0.404),
    "f64_73": (0.373, 0.434, 0.485, 0.897, 0.900, 0.547, 0.810),
    "f64_121": (0.424, 0.430, 0.485, 0.898, 0.904, 0.637, 1.070),
    "f32_65": (0.175, 0.220, 0.294, 0.230, 0.262, 0.234, 0.401),
    "f64_147": (0.424, 0.432, 0.509, 0.964, 0.904, 0.637, 1.070),
}
"""Nanoseconds per element of the fastest peer that is accurate enough, VML included. These, the
clock and the divider were measured on one Xeon with two 512-bit pipes."""
NAMED_ROWS = 4
PIPES = ("SPRPort00", "SPRPort01", "SPRPort05")
"""With 512-bit work, the first two act as one."""


def count(pattern: str, loop: list[Instruction]) -> int:
    return sum(re.match(pattern, str(instruction)) is not None for instruction in loop)


def registers(loop: list[Instruction]) -> int:
    """Those that a pass stores to a slice."""
    return count(r"vmov\w+ %zmm\d+, \S*\(%(?!rsp)", loop)


def usual_path(function: Function) -> list[Instruction]:
    """Its loops, without the blocks that call the code for rare arguments."""
    calling = (block for block in function.blocks if any(i.is_call for i in block.instructions))
    rare = {id(instruction) for block in calling for instruction in block.instructions}
    return [instruction for instruction in in_loops(function) if id(instruction) not in rare]


def hot_loop(listing: Listing, cell: Function) -> list[Instruction]:
    """The main loop on four registers: that with estimates, if there is one."""
    bulk = [loop for loop in map(usual_path, reached(listing, cell)) if registers(loop) == 4]
    return max(bulk, key=lambda loop: count(r"vr\w+14", loop))


def pipe_work(loop: list[Instruction]) -> float:
    # A copy of a register takes no pipe.
    copy = re.compile(r"vmov\w+ %zmm\d+, %zmm\d+$")
    work = [text for text in map(str, loop) if text[0] in "vk" and not copy.match(text)]
    command = ["llvm-mca-19", "-mcpu=sapphirerapids", "-instruction-tables", "-json"]
    done = subprocess.run(
        command, input="\n".join(work), capture_output=True, text=True, check=True
    )
    report = json.loads(done.stdout)
    names = report["TargetInfo"]["Resources"]
    uses = report["CodeRegions"][0]["ResourcePressureView"]["ResourcePressureInfo"]
    totals = (use for use in uses if use["InstructionIndex"] == len(work))
    return sum(use["ResourceUsage"] for use in totals if names[use["ResourceIndex"]] in PIPES)


def rolled_up(loop: list[Instruction]) -> int:
    """The multiply-adds that the listing does not show. A long polynomial stays a loop, whose
    length goes through the stack, and which fetches a coefficient for each step that it shows."""
    lengths = re.findall(r"movq \$(\d+), \d*\(%rsp\)", "\n".join(map(str, loop)))
    if not lengths:
        return 0
    return registers(loop) * (int(lengths[0]) - count(r"vbroadcastsd \S*\(%\w+,", loop))


def cycles(loop: list[Instruction]) -> float:
    """For each register."""
    divider = sum(time * count(name, loop) for name, time in DIVIDER_CYCLES.items())
    return max((pipe_work(loop) + rolled_up(loop)) / 2, divider) / registers(loop)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("assembly", nargs="?", type=Path, help="of examples/cells.rs, if built")
    given = parser.parse_args().assembly
    listing = (
        Listing(given.read_text()) if given else compile_to_assembly("cells", "--example", "cells")
    )
    cells = {path_of(symbol): function for symbol, function in listing.functions.items()}
    print(f"| Speed-up (ns) | {' | '.join(FUNCTIONS)} |\n|---|{'--:|' * len(FUNCTIONS)}")
    ratios = []
    for row, rivals in RIVALS.items():
        lanes = 16 if row.startswith("f32") else 8
        texts = []
        for name, rival in zip(FUNCTIONS, rivals, strict=True):
            loop = hot_loop(listing, cells[f"cells::{row}::{name}"])
            time = cycles(loop) / lanes / GIGAHERTZ
            ratios.append(rival / time)
            mark = "†" if count(r"vr\w+14", loop) else ""
            texts.append(f"{rival / time:.2f}{mark} ({time:.3f})")
        print(f"| {row.replace('_', ' Digits')} | {' | '.join(texts)} |")
    named = NAMED_ROWS * len(FUNCTIONS)
    for label, part in (("named", ratios[:named]), ("finer", ratios[named:])):
        print(
            f"\n{len(part)} {label} cells: mean {geometric_mean(part):.2f}, least {min(part):.2f}"
        )
    print("\n† takes estimates.")


if __name__ == "__main__":
    main()
