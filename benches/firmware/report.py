"""The figures as tables: all of them for the terminal, and a choice for the manual."""

import re

from measure import Figures
from probe import FUNCTIONS, NUMBERS, Probe
from targets import Results
from toolchain import HERE

MANUAL = HERE.parents[1] / "docs" / "embedded.md"
COLUMNS = ["least", "mean", "most", "worst", "flash", "stack", "digits"]
DOMAINS = {"radians": "", "within7": ", Within<7>", "turns": ", Turns", "degrees": ", Degrees"}


def order(probe: Probe) -> tuple[int, int, str, int, int]:
    library = "" if probe.library == "ours" else probe.library
    domain = [*DOMAINS, "phase"].index(probe.domain)
    place = NUMBERS.index(probe.number), FUNCTIONS.index(probe.function)
    return *place, library, domain, probe.tenths


def print_table(core: str, figures: dict[Probe, Figures]) -> None:
    print(f"\nCortex-{core}: instructions per call, then bytes of flash and stack")
    print(f"{'':<30}" + "".join(f"{column:>9}" for column in COLUMNS))
    for probe in sorted(figures, key=order):
        row = figures[probe]
        worst = row.worst if probe.library == "ours" else "-"
        cells = [row.least, row.mean, row.most, worst, row.flash_bytes, row.stack_bytes]
        print(f"{probe.name:<30}" + "".join(f"{cell:>9}" for cell in cells) + f"{row.digits:9.1f}")


def is_in_manual(probe: Probe) -> bool:
    if probe.library != "ours":
        return probe.library != "cmsis"
    if probe.number == "f32":
        if probe.function == "cos":
            return probe.tenths == 32 or (probe.domain == "radians" and probe.tenths != 60)
        return probe.domain == "radians" and probe.tenths in (32, 52)
    if probe.number == "f64":
        return probe.function == "cos" and probe.tenths == 121
    return probe.function in ("sin_cos", "atan2") and (probe.number == "q31" or probe.tenths == 32)


def title(probe: Probe) -> str:
    if probe.library != "ours":
        return f"{probe.library} {probe.function}"
    digits = "Digits" + (f"<{probe.tenths}>" if probe.tenths in (60, 90) else f"{probe.tenths}")
    if probe.domain == "phase":
        return f"`fixed::{probe.function}{'_q15' * (probe.number == 'q15')}::<{digits}>`"
    name = probe.function.title().replace("_", "")
    return f"`{name}::<{digits}{DOMAINS[probe.domain]}>`{' on `f64`' * (probe.number == 'f64')}"


def update_manual(results: Results) -> None:
    """Rewrites the table that stands between the manual's two markers."""
    heads = [
        head for core in results for head in (f"{core} mean", "worst", "flash bytes", "digits")
    ]
    rows = [["Call", *heads], ["---", *("--:" for _ in heads)]]
    for probe in sorted(filter(is_in_manual, results["M4F"]), key=order):
        rows.append([title(probe)])
        for row in (by_probe[probe] for by_probe in results.values()):
            worst = str(row.worst) if probe.library == "ours" else ""
            rows[-1] += [f"{row.mean:.0f}", worst, str(row.flash_bytes), f"{row.digits:.1f}"]
    table = "".join(f"| {' | '.join(row)} |\n" for row in rows)
    between = r"(?s)(?<=<!-- counts -->\n).*(?=<!-- end of counts -->)"
    text = re.sub(between, f"\n{table}\n", MANUAL.read_text(encoding="utf-8"))
    MANUAL.write_text(text, encoding="utf-8")
