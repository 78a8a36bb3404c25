"""Checks the release assembly of the probes in src/lib.rs against the contract, on x86-64.

Every check also runs on faulty probes, and must find their faults.
"""

import re
import struct
import subprocess
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

from listing import Block, Function, Instruction, Listing, path_of

HERE = Path(__file__).resolve().parent
TABLES = HERE.parent.parent / "src" / "table"
DIGITS73 = 10**-7.3
# The exact reduction of huge arguments: the one function that `Radians` may call.
COLD_REDUCER = re.compile(r"tiered_trig.*::evaluate_cold$")
# What a vector loop calls now and then: for rare lanes, a far ramp, a sum's next run.
COLD_LANES = re.compile(r"tiered_trig.*::(in_each_register|(far_)?elements|settle)$")

Check = Callable[[Listing, Function], Iterator[str]]


@dataclass
class Table:
    file: str
    family: str
    error: float
    magnitudes: set[float]

    def __str__(self) -> str:
        return f"{self.family} of {self.file} with error {self.error}"


def read_tables(file: str, code: str) -> Iterator[Table]:
    """`code` is the `struct` code of the file's float type."""
    source = (TABLES / file).read_text()
    for family, body in re.findall(
        r"const (\w+): &\[Table<\w+>\] = (.*?)^\];", source, re.M | re.S
    ):
        for error, rest in re.findall(r"error: ([^,]+),(.*?)\}", body, re.S):
            values = map(float, re.findall(r"\d+\.\d+(?:e[-+]?\d+)?", rest))
            rounded = {struct.unpack(code, struct.pack(code, value))[0] for value in values}
            # A short number such as 1 or 0.5 identifies no table.
            yield Table(file, family, float(error), {x for x in rounded if x * 1024 % 1})


def one_tier(listing: Listing, function: Function) -> Iterator[str]:
    """`Cos::<Digits73>::eval` is its own polynomial, and a direct call for huge arguments."""
    for call in (each for each in function.instructions if each.is_call):
        if call.callee is None:
            yield f"an indirect call: {call}"
        elif not COLD_REDUCER.search(path_of(call.callee)):
            yield f"a call to {path_of(call.callee)}"
    tables = [*read_tables("double.rs", "d"), *read_tables("single.rs", "f")]
    cosines = (table for table in tables if (table.file, table.family) == ("double.rs", "COSINE"))
    own = next(table for table in cosines if table.error <= DIGITS73)
    loaded = listing.magnitudes(function)
    # A widened polynomial has its next to last coefficient divided by the last.
    last, before, *others = sorted(own.magnitudes)
    if not {last, *others} <= loaded or not {before, before / last} & loaded:
        yield f"lacks its own coefficients: {own}"
    for table in tables:
        if (table.magnitudes - own.magnitudes) & loaded:
            yield f"another tier's coefficients: {table}"


def calls(function: Function) -> Iterator[str]:
    for call in (each for each in function.instructions if each.is_call):
        yield f"a call to {path_of(call.callee or call.operands)}"


def is_packed(block: Block) -> bool:
    text = "\n".join(map(str, block.instructions))
    stores_a_vector = re.search(r"mov(?:[au]ps|dq[au]) %xmm\d+, \S*\(", text) is not None
    return stores_a_vector and "mulps" in text and "mulss" not in text


def vectorised(_: Listing, function: Function) -> Iterator[str]:
    """Every loop is a single block, and one of them multiplies and stores whole vectors."""
    yield from calls(function)
    graph = function.successors()
    try:
        TopologicalSorter({label: after - {label} for label, after in graph.items()}).prepare()
    except CycleError:
        yield "a branch inside a loop"
    loops = [block for block in function.blocks if block.label in graph[block.label]]
    if not any(map(is_packed, loops)):
        yield "no vector loop"


def straight(_: Listing, function: Function) -> Iterator[str]:
    """No branch and no call."""
    yield from calls(function)
    if branches := sum(instruction.is_branch for instruction in function.instructions):
        yield f"a branch ({branches} in all)"


def reached(listing: Listing, function: Function) -> list[Function]:
    """All that it calls, directly or not, on the way to a formula's loops."""
    found = [function]
    for caller in found:
        for call in (each for each in caller.instructions if each.is_call and each.callee):
            callee = listing.functions.get(call.callee or "")
            is_cold = COLD_LANES.search(path_of(call.callee or ""))
            if callee and not is_cold and all(callee is not known for known in found):
                found.append(callee)
    return found


def in_loops(function: Function) -> Iterator[Instruction]:
    graph = function.successors()
    for block in function.blocks:
        ahead = list(graph[block.label])
        for label in ahead:
            ahead.extend(graph[label] - set(ahead))
        if block.label in ahead:
            yield from block.instructions


def callees(listing: Listing, function: Function, call: Instruction) -> list[str]:
    """What it names, or else each function whose address the caller loads into its register."""
    load = re.compile(rf"(\S+)@GOTPCREL\(%rip\), {re.escape(call.operands.lstrip('*'))}")
    found = (load.fullmatch(each.operands) for each in function.instructions)
    loaded = [match[1] for match in found if match and match[1] in listing.functions]
    return [path_of(name) for name in loaded or [call.callee or call.operands]]


def mapped(listing: Listing, function: Function) -> Iterator[str]:
    """`map!` has a loop on each width of register, with no call in it but the cold ones."""
    widths: set[str] = set()
    for callee in reached(listing, function):
        loops = list(in_loops(callee))
        text = "\n".join(map(str, loops))
        widths.update(re.findall(r"(?:mul|sqrt)p[sd] .*%([xyz]mm)", text))
        if not re.search(r"%[xyz]mm", text):
            continue
        for call in (each for each in loops if each.is_call):
            for name in callees(listing, callee, call):
                if not COLD_LANES.search(name):
                    yield f"a call to {name} in a loop"
    if missing := {"xmm", "ymm", "zmm"} - widths:
        yield f"no loop on {', '.join(sorted(missing))}"


def plain_loops(listing: Listing, function: Function) -> Iterator[str]:
    """The compiler gives a plain loop in `vectorize!` the loops of a `map!`."""
    return mapped(listing, function)


def aligned(listing: Listing, function: Function) -> Iterator[str]:
    """A loop that keeps wide registers on the stack aligns its frame, so none straddles a page."""
    for callee in reached(listing, function):
        loops = "\n".join(map(str, in_loops(callee)))
        spills = re.search(r"%[yz]mm\d+, -?\d*\(%r[sb]p\)", loops)
        if spills and not any(
            re.search(r"and.* \$-(32|64), %rsp", str(each)) for each in callee.instructions
        ):
            yield "wide spills to an unaligned frame"


def estimating(listing: Listing, function: Function) -> Iterator[str]:
    """One loop on AVX-512 has estimates, and the divider is there for other processors."""
    loops = (each for callee in reached(listing, function) for each in in_loops(callee))
    text = "\n".join(map(str, loops))
    if not re.search(r"v(rcp|rsqrt)14p[sd] .*%zmm", text):
        yield "no estimate"
    if not re.search(r"v(div|sqrt)p[sd] .*%zmm", text):
        yield "no divider"


def as_direct(listing: Listing, function: Function) -> Iterator[str]:
    """The instructions and constants of a direct call, but for the numbers in their labels."""

    def code(of: Function) -> tuple[list[str], set[str]]:
        text = [re.sub(r"(\.L[A-Z]+)\d+", r"\1", str(each)) for each in of.instructions]
        return text, set(map(repr, listing.magnitudes(of)))

    functions = listing.functions.items()
    direct = (each for name, each in functions if path_of(name).startswith("probes::direct::"))
    if code(function) not in map(code, direct):
        yield "not the code of a direct call"


CHECKS: list[Check] = [one_tier, vectorised, mapped, plain_loops, aligned, estimating]
CHECKS += [straight, as_direct]

# A faulty probe, a check, and the fault that the check must find there.
FAULTS: list[tuple[str, Check, str]] = [
    ("through_a_pointer", one_tier, "an indirect call"),
    ("two_tiers", one_tier, "another tier's coefficients"),
    ("wrong_tier", one_tier, "lacks its own coefficients"),
    ("std_cos", one_tier, "a call to cos"),
    ("std_loop", vectorised, "a call"),
    ("branching_loop", vectorised, "a branch inside a loop"),
    ("dependent_loop", vectorised, "no vector loop"),
    ("helper_in_a_formula", mapped, "a call to probes::faulty::not_inlined"),
    ("helper_in_a_formula", mapped, "no loop on"),
    ("plain_loop_with_a_branch", plain_loops, "no loop on"),
    ("unaligned_spills", aligned, "an unaligned frame"),
    ("std_loop", estimating, "no estimate"),
    ("std_loop", estimating, "no divider"),
    ("std_cos", straight, "a call to cos"),
    ("radians", straight, "a branch"),
    ("radians", as_direct, "not the code of a direct call"),
]


def compile_to_assembly(name: str, *selection: str) -> Listing:
    """This package's library, or the target that cargo's flags in `selection` name."""
    assembly = HERE / "target" / f"{name}.s"
    assembly.parent.mkdir(exist_ok=True)
    target = ["--target", "x86_64-unknown-linux-gnu", *selection]
    emit = [f"--emit=asm={assembly}", "-Ccodegen-units=1"]
    subprocess.run(["cargo", "rustc", "--release", *target, "--", *emit], cwd=HERE, check=True)
    return Listing(assembly.read_text())


def failures(listing: Listing) -> Iterator[str]:
    probes = {path_of(symbol): function for symbol, function in listing.functions.items()}
    for check in CHECKS:
        paths = [path for path in probes if path.startswith(f"probes::{check.__name__}::")]
        print(f"{check.__name__}: {len(paths)} probes")
        if not paths:
            yield f"no probe for {check.__name__}"
        for path in paths:
            yield from (f"{path}: {fault}" for fault in check(listing, probes[path]))
    print(f"faulty: {len(FAULTS)} faults to find")
    for name, check, fault in FAULTS:
        if not any(fault in found for found in check(listing, probes[f"probes::faulty::{name}"])):
            yield f"{check.__name__} misses the fault of {name}: {fault}"


def main() -> None:
    if found := list(failures(compile_to_assembly("probes"))):
        sys.exit("\n".join(f"FAILED {failure}" for failure in found))
    print("The assembly is as promised.")


if __name__ == "__main__":
    main()
