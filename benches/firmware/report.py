"""The figures as tables: all of them for the terminal, and a choice for the manual."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby, product
from operator import attrgetter

import programs
from judge import BAND_TENTHS
from libraries import ORACLES
from measure import Figures
from probe import CIRCULAR, NUMBERS, Probe
from targets import PEERS, Results, losses
from toolchain import HERE

MANUAL = HERE.parents[1] / "docs" / "embedded.md"
METHODS = HERE.parents[1] / "docs" / "methods" / "firmware.md"
COLUMNS = ["least", "mean", "most", "worst", "flash", "stack", "digits", "cycles"]
FIELDS = {
    "Digits": ("digits", 1),
    "Mean instructions": ("mean", 0),
    "Most seen": ("worst", 0),
    "Modelled cycles": ("cycles", 0),
    "Bytes of flash": ("flash_bytes", 0),
}
"""The columns of the full tables, with their decimal places."""
CORES = {"M4F": "Cortex-M4F", "M0": "Cortex-M0", "RV32": "RISC-V"}
SUMMARY_TIERS = {"f32": [32, 52, 65, 73], "f64": [73, 121, 147]}
DOMAINS = {
    "radians": "",
    "within7": " in `Within<7>`",
    "turns": " in `Turns`",
    "degrees": " in `Degrees`",
}


def order(probe: Probe) -> tuple[int, int, str, str, int, int]:
    library = "" if probe.library == "ours" else probe.library
    domain = [*DOMAINS, "phase", "reals", "levels"].index(probe.domain)
    place = [*CIRCULAR, probe.function].index(probe.function)
    return NUMBERS.index(probe.number), place, probe.function, library, domain, probe.tenths


def print_table(core: str, figures: dict[Probe, Figures]) -> None:
    print(f"\n{core}: instructions per call, bytes of flash and stack, and modelled cycles")
    print(f"{'':<32}" + "".join(f"{column:>9}" for column in COLUMNS))
    for probe in sorted(figures, key=order):
        row = figures[probe]
        worst = row.worst if probe.library == "ours" else "-"
        cells = [row.least, row.mean, row.most, worst, row.flash_bytes, row.stack_bytes]
        cells += [f"{row.digits:.1f}", f"{row.cycles:.0f}" if row.cycles else "-"]
        print(f"{probe.name:<32}" + "".join(f"{cell:>9}" for cell in cells))


def tier(tenths: int) -> str:
    return f"Digits<{tenths}>" if tenths in (60, 65, 90) else f"Digits{tenths}"


def title(probe: Probe) -> str:
    if probe.number in ("q31", "q15"):
        return f"`{probe.function}{'_q15' * (probe.number == 'q15')}`"
    name = "".join(map(str.capitalize, probe.function.split("_")))
    return f"`{name}`{DOMAINS.get(probe.domain, '')}"


def markdown(heads: list[str], rows: list[list[str]]) -> str:
    rule = ["---", *("--:" for _ in heads[1:])]
    return "".join(f"| {' | '.join(row)} |\n" for row in (heads, rule, *rows))


def summary(results: Results, functions: list[str], domain: str) -> str:
    stems: dict[str, str] = {}
    for number, tiers in SUMMARY_TIERS.items():
        stems |= {f"`{number}`, `{tier(n)}`": f"ours.{{}}.{number}.{n}.{domain}" for n in tiers}
        stems[f"`{number}`, `libm`"] = f"libm.{{}}.{number}"
    rows = []
    for name, stem in stems.items():
        probes = [Probe.parse(f"probe.{stem.format(function)}") for function in functions]
        if probes[0] in results["M4F"]:
            means = ((f"{figures[p].mean:.0f}" for p in probes) for figures in results.values())
            rows.append([name, *(" / ".join(cell) for cell in means)])
    return markdown(
        [f"Instructions of {' / '.join(functions)}", *map(CORES.__getitem__, results)], rows
    )


def rotations(results: Results) -> str:
    columns = [(core, kind) for core in ("M4F", "M0") for kind in ("plain", "tiered")]

    def mean(core: str, kind: str, job: str) -> str:
        return f"{results[core][Probe.parse(f'probe.{kind}.{job}.f32')].mean:.0f}"

    rows = [[job.capitalize(), *(mean(*column, job) for column in columns)] for job in ORACLES]
    return markdown(
        ["Instructions of", *(f"{CORES[core]}, {kind}" for core, kind in columns)], rows
    )


def is_in_manual(probe: Probe) -> bool:
    if probe.domain == "levels":
        return True
    if probe.library != "ours" or probe.function in ("exp2", "exp10", "log2", "log10"):
        return False
    if probe.number == "f64" and probe.function in ("sin", "acos", "atan"):
        return False
    if probe.domain == "phase":
        return probe.function not in ("sin", "cos")
    if probe.number == "f32" and probe.tenths == BAND_TENTHS:
        return probe.domain == "radians"
    if probe.domain in ("radians", "reals"):
        return probe.tenths in SUMMARY_TIERS[probe.number]
    return (probe.function, probe.number, probe.tenths) == ("cos", "f32", 32)


def counts(results: Results, numbers: tuple[str, ...], peers: list[str]) -> str:
    """A row for each call on each core that has a model of its cycles, with figures by tier."""
    rows = []
    for core in ("M4F", "M0"):
        figures = results[core]
        probes = sorted((p for p in figures if p.number in numbers and is_in_manual(p)), key=order)
        for name, group in groupby(probes, title):
            first, *_ = tiers = list(group)
            row = [f"{core} {name}"]
            for field, places in FIELDS.values():
                values = (getattr(figures[probe], field) for probe in tiers)
                row.append("/".join(f"{value:.{places}f}" for value in values if value is not None))
            for peer in peers:
                theirs = Probe.parse(f"probe.{peer}.{first.function}.{first.number}")
                found = figures.get(theirs) if theirs.domain == first.domain else None
                row.append(
                    f"{found.digits:.1f}, {found.mean:.0f}, {found.flash_bytes}" if found else ""
                )
            rows.append(row)
    return markdown(["Call", *FIELDS, *(f"`{peer}`" for peer in peers)], rows)


def whole_programs(outcomes: programs.Outcomes, core: str) -> str:
    def cell(program: programs.Program, profile: str) -> str:
        ours, theirs = outcomes[program, profile]
        return f"{ours.flash_bytes:,} ({theirs.flash_bytes:,})"

    rows = [[p.title, *(cell(p, name) for name in programs.PROFILES)] for p in programs.PROGRAMS]
    return markdown(
        [f"Bytes of flash on a {CORES[core]} (with `libm`)", *programs.PROFILES.values()], rows
    )


def list_of_losses(results: Results) -> str:
    """Each function's greatest share of the peer's figure, and the coarsest tier that loses."""
    rows, kind = [], attrgetter("number", "function")
    for core, (peer, fields) in product(CORES, PEERS.items()):
        for field in fields:
            shares, cells = losses(results[core], peer, field), []
            for (number, _), group in groupby(sorted(shares, key=order), kind):
                first, *_ = probes = sorted(group, key=attrgetter("tenths"))
                name = title(replace(first, domain="")) + " of `f64`" * (number == "f64")
                cells.append(f"{name} {max(map(shares.__getitem__, probes)):.2f}")
                cells[-1] += f" ({first.tenths})" * (peer == "libm")
            what = "instructions" if field == "mean" else "flash"
            rows += [f"- {CORES[core]}, `{peer}`'s {what}: {', '.join(cells)}.\n"] * bool(cells)
    return "".join(rows)


def unlisted_losses(results: Results) -> Iterator[str]:
    text = METHODS.read_text(encoding="utf-8")
    for line in list_of_losses(results).splitlines():
        head = line.split(": ")[0]
        listed = "".join(row for row in text.splitlines() if row.startswith(head))
        names = re.findall(r"[:,] (`[^ ]+`(?: of `f64`)?) \d", line)
        yield from (f"the manual lacks a loss {head}: {n}" for n in names if n not in listed)


def update_manual(results: Results, outcomes: dict[str, programs.Outcomes]) -> None:
    """Rewrites each table that stands between two markers."""
    tables = {
        "summary": summary(results, ["cos", "tan", "atan2"], "radians"),
        "powers": summary(results, ["exp", "ln", "tanh", "pow", "hypot"], "reals"),
        "rotations": rotations(results),
        "programs": "\n".join(whole_programs(outcomes[core], core) for core in ("M0", "M4F")),
        "losses": list_of_losses(results),
        "f32": counts(results, ("f32",), ["libm", "micromath"]),
        "f64": counts(results, ("f64",), ["libm"]),
        "fixed": counts(results, ("q31", "q15"), ["idsp"]),
    }
    for page in (MANUAL, METHODS):
        text = page.read_text(encoding="utf-8")
        for name, table in tables.items():
            between = rf"(?s)(?<=<!-- {name} -->\n).*?(?=<!-- end -->)"
            text = re.sub(between, f"\n{table}\n", text, count=1)
        page.write_text(text, encoding="utf-8")
