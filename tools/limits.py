"""How close each cell's slice code comes to the limit that its instruction mix sets.

A debugger steps through a slice of 256 elements and one of 512. What the longer one runs beyond
the shorter is the hot loop, whatever its shape. llvm-mca says which vector pipes each instruction
can use, and for how long. The limit is the time of the best possible sharing of those pipes, of the
divider, or of dispatch, whichever is longest. It ignores latency, loads and stores.

Needs gdb and llvm-mca-19. It knows the pipes of AMD's Zen 3 and Zen 4, and must run on one.
"""

import argparse
import json
import math
import os
import re
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from itertools import combinations
from pathlib import Path

BENCHES = Path(__file__).resolve().parent.parent / "benches"
FLAGS = {"widest": "", "avx2": "--cfg disable_dispatch_avx512"}
EXTRA_ELEMENTS = 256
CORES = ("znver3", "znver4")
PIPES = "0123"
DIVIDER = "divider"
DISPATCH_WIDTH = 6

STEPPER = """
set language c
set suppress-cli-notifications on
break *traced
run
while $_isvoid($_exitcode)
  echo TRACE\\n
  set $entry = $sp
  while $sp <= $entry
    x/i $pc
    stepi
  end
  continue
end
"""

# How often each instruction ran, by its address and text.
Mix = Counter[tuple[int, str]]


def output(*command: str | Path, stdin: str | None = None) -> str:
    return subprocess.run(
        command, input=stdin, stdout=subprocess.PIPE, text=True, check=True
    ).stdout


def build(cap: str) -> Path:
    """Each cap has its own directory, so that one build does not evict the other."""
    target = BENCHES.parent / "target" / ("" if cap == "widest" else cap)
    subprocess.run(
        ["cargo", "build", "--release", "--no-default-features", "--bin", "cycles"],
        cwd=BENCHES,
        env=os.environ | {"RUSTFLAGS": FLAGS[cap], "CARGO_TARGET_DIR": str(target)},
        check=True,
    )
    return target / "release" / "cycles"


def hot_loops(binary: Path, functions: list[str]) -> list[Mix]:
    """For each cell, the instructions that EXTRA_ELEMENTS more elements cost."""
    with tempfile.NamedTemporaryFile("w", suffix=".gdb") as script:
        script.write(STEPPER)
        script.flush()
        log = output(
            "gdb", "-nx", "-batch", "-x", script.name, "--args", binary, "trace", *functions
        )
    step = re.compile(r"^=> 0x([0-9a-f]+)[^\t]*\t([^#<\n]*)", re.MULTILINE)
    traces = [
        Counter((int(address, 16), text.strip()) for address, text in step.findall(trace))
        for trace in log.split("TRACE\n")[1:]
    ]
    return [long - short for short, long in zip(traces[::2], traces[1::2], strict=True)]


def pipe_cycles(mix: Mix) -> dict[frozenset[str], float]:
    """The cycles of work, by the set of pipes that can do it."""
    vector = [(text, count) for (_, text), count in mix.items() if text.startswith(("v", "k"))]
    source = "\n".join(text for text, _ in vector)
    report = json.loads(
        output("llvm-mca-19", "-mcpu=native", "-instruction-tables", "-json", stdin=source)
    )
    names = report["TargetInfo"]["Resources"]
    uses: dict[int, dict[str, float]] = defaultdict(dict)
    for use in report["CodeRegions"][0]["ResourcePressureView"]["ResourcePressureInfo"]:
        if pipe := re.fullmatch(rf"Zn\dFP([{PIPES}])", names[use["ResourceIndex"]]):
            uses[use["InstructionIndex"]][pipe[1]] = use["ResourceUsage"]
    work: dict[frozenset[str], float] = defaultdict(float)
    for index, (text, count) in enumerate(vector):
        cycles = count * sum(uses[index].values())
        if text.startswith(("vdiv", "vsqrt")):
            # The model holds a pipe throughout, but the pipe is free while the divider works.
            work[frozenset([DIVIDER])] += cycles
        elif cycles and not re.match(r"vp?broadcast.*\(", text):  # The load unit does those.
            work[frozenset(uses[index])] += cycles
    return work


def limit(mix: Mix) -> tuple[float, str]:
    """Cycles per element, and what sets them.

    A set of pipes must do all the work that can go nowhere else. By Hall's theorem, the set that
    this loads most heavily gives the time of the best schedule.
    """
    work = pipe_cycles(mix)
    bounds = [(mix.total() / DISPATCH_WIDTH, "dispatch"), (work[frozenset([DIVIDER])], DIVIDER)]
    for size in range(1, len(PIPES) + 1):
        for pipes in combinations(PIPES, size):
            confined = sum(cycles for able, cycles in work.items() if able <= set(pipes))
            bounds.append((confined / size, "FP" + "".join(pipes)))
    cycles, cause = max(bounds)
    return cycles / EXTRA_ELEMENTS, cause


def listing(cell: str, mix: Mix) -> str:
    passes = math.gcd(*mix.values())
    lines = [f"{count // passes:3} × {text}" for (_, text), count in sorted(mix.items())]
    return "\n".join([f"{cell}, {EXTRA_ELEMENTS // passes} elements a pass:", "```", *lines, "```"])


def report(binary: Path, functions: list[str], show_loops: bool) -> None:
    instruction_set, *lines = output(binary, *functions).splitlines()
    rows = [line.split("\t") for line in lines]
    loops = hot_loops(binary, functions)
    clock = sum(float(gigahertz) for _, _, gigahertz in rows) / len(rows)
    print(f"## {instruction_set} at {clock:.2f} GHz, per element\n")
    print("| Cell | Instructions | Set by | Limit, cycles | Measured | Share of the limit |")
    print("|---|---|---|---|---|---|")
    for (cell, measured, _), mix in zip(rows, loops, strict=True):
        cycles, cause = limit(mix)
        print(
            f"| {cell:19} | {mix.total() / EXTRA_ELEMENTS:5.2f} | {cause:8} | {cycles:.2f} "
            f"| {float(measured):.2f} | {cycles / float(measured):4.0%} |"
        )
    print()
    if show_loops:
        for (cell, _, _), mix in zip(rows, loops, strict=True):
            print(listing(cell, mix), end="\n\n")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("functions", nargs="*", help="such as sin or atan2; all by default")
    parser.add_argument("--only", choices=FLAGS, help="one instruction set instead of both")
    parser.add_argument("--loops", action="store_true", help="also print the hot loops")
    arguments = parser.parse_args()
    try:
        host = output("llvm-mca-19", "--version")
        if not any(f"Host CPU: {core}" in host for core in CORES):
            sys.exit(f"error: this processor is none of {', '.join(CORES)}")
        for binary in [build(cap) for cap in FLAGS if arguments.only in (None, cap)]:
            report(binary, arguments.functions, arguments.loops)
    except (FileNotFoundError, subprocess.CalledProcessError) as error:
        sys.exit(f"error: {error}")


if __name__ == "__main__":
    main()
