"""Measures and tests the crate on emulated cores. See docs/methods/firmware.md."""

import argparse
import subprocess
import sys
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from functools import partial
from itertools import chain
from pathlib import Path

import emulator
import for_size
import programs
import report
import targets
from measure import Figures, measure
from probe import Probe
from toolchain import HERE, M0, M4F, RV32, Core, build_probes, cargo_build, link

CORES = [M4F, M0, RV32]


def example_faults(core: Core) -> Iterator[str]:
    folder = cargo_build(core, "release", "-p", "runner", "--example", "minimal")
    if not emulator.boot(core, folder / "examples" / "minimal", folder):
        yield f"{core.name}: the minimal example fails"
    source = (HERE / "runner" / "examples" / "minimal.rs").read_text(encoding="utf-8")
    if source not in report.MANUAL.read_text(encoding="utf-8"):
        yield "docs/embedded.md does not show the minimal example as it is"


def checksum_faults(core: Core) -> Iterator[str]:
    archive = build_probes(core, "release", ["reproducible"])
    for name in ("mismatches", "powers", "mul_add"):
        probe = Probe.parse(f"probe.checksums.{name}")
        image = link(core, [archive], [probe.symbol, probe.empty.symbol], "checksums")
        (reply,) = emulator.run(core, image, [(probe, (0, 0))])
        if count := reply.results[0]:
            yield f"{core.name}: {probe.name} finds {count:g} results that differ from the record"


@dataclass
class Findings:
    """Of one core."""

    figures: dict[Probe, Figures]
    faults: list[str]
    whole_programs: programs.Outcomes
    verdicts: list[tuple[bool, str]]


def examine(core: Core, cmsis: Path | None, fixed: bool, only: str) -> Findings:
    faults: list[str] = []
    figures = measure(core, cmsis, fixed, only, faults)
    if not only:
        faults += checksum_faults(core)
    if only or core == RV32:
        return Findings(figures, faults, {}, [])
    faults += example_faults(core)
    slowdowns, whole = for_size.measure(core, figures, faults), programs.measure(core, faults)
    verdicts = [*for_size.verdicts(core.name, slowdowns), *programs.verdicts(core.name, whole)]
    return Findings(figures, faults, whole, verdicts)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--record", action="store_true", help="update the baseline and the manual")
    parser.add_argument(
        "--cmsis", type=Path, metavar="DIR", help="also measure this CMSIS-DSP source"
    )
    parser.add_argument("--fixed", action="store_true", help="also measure I16F16, and cordic")
    parser.add_argument(
        "--only", default="", metavar="REGEX", help="measure and test just the probes that match"
    )
    options = parser.parse_args()
    if options.only and options.record:
        parser.error("--record needs every probe, so it cannot go with --only")
    cmsis = options.cmsis and options.cmsis.resolve()
    if cmsis and not (cmsis / "Include" / "arm_math.h").is_file():
        parser.error(f"{cmsis} has no Include/arm_math.h")

    faults: list[str] = []
    results: targets.Results = {}
    with ProcessPoolExecutor() as pool:
        each = partial(examine, cmsis=cmsis, fixed=options.fixed, only=options.only)
        outcomes = pool.map(each, CORES)
        findings = dict(zip((core.name for core in CORES), outcomes, strict=True))
    for core, found in findings.items():
        report.print_table(core, found.figures)
        results[core] = found.figures
        faults += found.faults

    if options.only:
        if not any(results.values()):
            faults.append(f"no probe matches {options.only}")
        print("".join(f"\nFAILED {fault}" for fault in faults))
        return 1 if faults else 0

    print("\nTargets")
    for met, text in chain(targets.verdicts(results), *(f.verdicts for f in findings.values())):
        print("met   " if met else "MISSED", text)
        if not met:
            faults.append(text)
    if options.record:
        targets.record(results)
        report.update_manual(
            results, {core: found.whole_programs for core, found in findings.items()}
        )
    faults += (*targets.regressions(results), *report.unlisted_losses(results))

    print()
    for fault in dict.fromkeys(faults):
        print("FAILED", fault)
    if not faults:
        print("Every vector, checksum, link check and target passed; no count grew by over 5%.")
    return 1 if faults else 0


if __name__ == "__main__":
    try:
        sys.exit(main())
    except (FileNotFoundError, subprocess.SubprocessError) as error:
        sys.exit(f"error: {error}\ndocs/methods/firmware.md lists the tools that this needs.")
