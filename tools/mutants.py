"""Breaks a temporary copy of the crate, and expects each fault to be caught for its reason.

The mutations share one copy, so that each checker is built once. No two touch the same result.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from functools import cache
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]

PROVE = (sys.executable, "tools/proofs/prove.py")
PROVE_POWERS = (sys.executable, "tools/proofs/powers.py")
SWEEP = ("cargo", "run", "--quiet", "--manifest-path", "tools/exhaustive/Cargo.toml", "--")
FUNCTIONS = ("sin", "cos", "tan", "acos", "atan")
SWEEP_NAMED = (*SWEEP, *FUNCTIONS, "--named", "--only=floats", "--stride=99991")


@dataclass(frozen=True)
class Mutant:
    name: str
    file: str
    pattern: str
    replacement: str
    faults: dict[tuple[str, ...], str]
    """For each checker, the line that it must print."""


MUTANTS = (
    Mutant(
        "an f64 coefficient off by a part in a thousand",
        "src/table/double.rs",
        r"(const ARCCOSINE:.*?p: &\[[^,]*,\s*)",
        r"\g<1>1.001 * ",
        {(*PROVE, "Arccosine, 2 terms"): r"Arccosine, 2 terms.*(misses the claim|proved only)"},
    ),
    Mutant(
        "an f32 coefficient off by a part in a thousand",
        "src/table/single.rs",
        r"(const ARCCOSINE:.*?3\.23 digits.*?p: &\[[^,]*,\s*)",
        r"\g<1>1.001 * ",
        {SWEEP_NAMED: r"Acos \w+ Digits<32> .* error"},
    ),
    Mutant(
        "a coefficient of the logarithm off by a part in a thousand",
        "src/table/exponential/double.rs",
        r"(const LOGARITHM:.*?p: &\[)",
        r"\g<1>1.001 * ",
        {(*PROVE_POWERS, "Log2<45>"): r"Log2<45> of f64 .* proved only"},
    ),
    Mutant(
        "the reducer drops its last term",
        "src/reduce/split.rs",
        r"let mut rest = parts;",
        "let mut rest = &parts[..(parts.len() - 1).max(1)];",
        {
            (*PROVE, "SplitOfPi, 2 parts to 16384"): r"SplitOfPi, 2 parts.*gappa did not prove",
            SWEEP_NAMED: r"Tan Radian .* parts to .* error",
        },
    ),
    Mutant(
        "the sine has no clamp",
        "src/kernel/sine.rs",
        r"\.clamp\(\)",
        "",
        {
            (*PROVE, "Sine, 5 terms"): r"Sine, 5 terms.*no clamp",
            SWEEP_NAMED: r"Sin Turn .* (outside the range|misses an exact point)",
        },
    ),
    Mutant(
        "huge arguments take the fast path in f64 arithmetic",
        "src/algorithm/mod.rs",
        r"let is_rare = F::is_rare",
        "let is_rare = F::FACTS.tenths <= 60 && F::is_rare",
        {SWEEP_NAMED: r"Cos Radian Digits<73> .* huge "},
    ),
    Mutant(
        "a vector's test for huge lanes lets the least of them through",
        "src/lanes/mod.rs",
        r"self\.constant\(limit\)\.less",
        "self.constant(1.001 * limit).less",
        {SWEEP_NAMED: r"Cos Radian .* huge: .* gives other bits among"},
    ),
    Mutant(
        "the two-piece arcsine has its seam in the wrong place",
        "src/kernel/two_pieces.rs",
        r"constant\(0\.5\)",
        "constant(0.51)",
        {(*PROVE, "ShortArcsine, 6 terms, Rad"): r"ShortArcsine, 6 terms.*misses the claim"},
    ),
    Mutant(
        "a rough root is not exact at 1",
        "src/algorithm/acos.rs",
        r"\.at_least\(rest\)",
        "",
        {SWEEP_NAMED: r"Acos .* rough Processor estimates .*misses an exact point"},
    ),
    Mutant(
        "a reciprocal's estimate is not refined",
        "src/kernel/refinement.rs",
        r"y\.mul_add\(sum, y\)",
        "y",
        {
            (*PROVE, "Estimates, Atan"): r"Estimates, Atan, f64: proved only",
            SWEEP_NAMED: r"Atan Radian Digits<73> .* Low estimates .* error",
        },
    ),
)


@cache
def check(command: tuple[str, ...], copy: Path) -> subprocess.CompletedProcess[str]:
    environment = os.environ | {"CARGO_TARGET_DIR": str(ROOT / "target/mutants")}
    return subprocess.run(
        command, cwd=copy, env=environment, text=True, capture_output=True, check=False
    )


def make_copy(copy: Path) -> None:
    shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns("target", ".*"), dirs_exist_ok=True)
    for mutant in MUTANTS:
        path = copy / mutant.file
        text, count = re.subn(
            mutant.pattern, mutant.replacement, path.read_text("utf-8"), count=1, flags=re.DOTALL
        )
        if not count:
            sys.exit(f"error: {mutant.file} no longer matches `{mutant.pattern}`")
        path.write_text(text, "utf-8")


def main() -> int:
    missed = 0
    with tempfile.TemporaryDirectory() as folder:
        make_copy(Path(folder))
        for mutant in MUTANTS:
            for command, fault in mutant.faults.items():
                done = check(command, Path(folder))
                found = re.search(f"^FAULT {fault}.*", done.stdout, re.MULTILINE)
                if done.returncode == 1 and found:
                    print(f"caught: {mutant.name}\n    {' '.join(found[0].split())}", flush=True)
                else:
                    missed += 1
                    print(f"MISSED: {mutant.name}\n{done.stdout}{done.stderr}", flush=True)
    return int(missed > 0)


if __name__ == "__main__":
    sys.exit(main())
