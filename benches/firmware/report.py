"""The figures as tables: all of them for the terminal, and a choice for the manual."""

import re

import band
from cycles import MODELS
from measure import Figures
from probe import FUNCTIONS, NUMBERS, OF_LIBRARIES, POWERS, Probe
from targets import Results
from toolchain import HERE

MANUAL = HERE.parents[1] / "docs" / "embedded.md"
COLUMNS = ["least", "mean", "most", "worst", "flash", "stack", "digits", "cycles"]
SUMMARY_TIERS = {"f32": [32, 52, 65, 73], "f64": [73, 121, 147]}
DOMAINS = {"radians": "", "within7": ", Within<7>", "turns": ", Turns", "degrees": ", Degrees"}


def order(probe: Probe) -> tuple[int, int, str, int, int]:
    library = "" if probe.library == "ours" else probe.library
    domain = [*DOMAINS, "phase", "reals"].index(probe.domain)
    place = NUMBERS.index(probe.number), FUNCTIONS.index(probe.function)
    return *place, library, domain, probe.tenths


def print_table(core: str, figures: dict[Probe, Figures]) -> None:
    print(f"\n{core}: instructions per call, bytes of flash and stack, and modelled cycles")
    print(f"{'':<32}" + "".join(f"{column:>9}" for column in COLUMNS))
    for probe in sorted(figures, key=order):
        row = figures[probe]
        worst = row.worst if probe.library == "ours" else "-"
        cells = [row.least, row.mean, row.most, worst, row.flash_bytes, row.stack_bytes]
        cells += [f"{row.digits:.1f}", f"{row.cycles:.0f}" if row.cycles else "-"]
        print(f"{probe.name:<32}" + "".join(f"{cell:>9}" for cell in cells))


def is_in_manual(probe: Probe) -> bool:
    if probe.function in ("exp2", "exp10", "log2", "log10", *OF_LIBRARIES):
        return False
    if probe.library != "ours":
        return probe.library != "cmsis"
    if probe.function in POWERS:
        return probe.tenths != band.TENTHS
    if probe.number == "f32":
        if probe.function == "cos" and probe.tenths == 32:
            return True
        return probe.domain == "radians" and probe.tenths != 60
    if probe.number == "f64":
        return probe.domain == "radians" and probe.tenths >= 73
    if probe.number == "i16f16":
        return True
    return probe.function in ("sin_cos", "atan2") and (probe.number == "q31" or probe.tenths == 32)


def tier(tenths: int) -> str:
    return f"Digits<{tenths}>" if tenths in (60, 65, 90) else f"Digits{tenths}"


def title(probe: Probe) -> str:
    if probe.library != "ours":
        return f"{probe.library} {probe.function}"
    digits = tier(probe.tenths)
    if probe.domain == "phase":
        return f"`fixed::{probe.function}{'_q15' * (probe.number == 'q15')}::<{digits}>`"
    name = probe.function.title().replace("_", "")
    return f"`{name}::<{digits}{DOMAINS.get(probe.domain, '')}>`"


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
    return markdown([" / ".join(functions), *results], rows)


def rotations(results: Results) -> str:
    columns = [(core, job) for job in OF_LIBRARIES for core in ("M4F", "M0")]
    rows = [
        [
            name,
            *(f"{results[c][Probe.parse(f'probe.{kind}.{j}.f32')].mean:.0f}" for c, j in columns),
        ]
        for kind, name in [("plain", "`f32`"), ("tiered", "`Tiered<f32, Digits52>`")]
    ]
    return markdown(["Number", *(f"{job.capitalize()}, {core}" for core, job in columns)], rows)


def counts(results: Results, numbers: tuple[str, ...]) -> str:
    """Each core that has these numbers. One with no model of its cycles gets only its mean."""
    probes = [p for p in results["M4F"] if p.number in numbers and is_in_manual(p)]
    heads = ["Call", "Digits"]
    rows = {
        p: [title(p), f"{results['M4F' if p.tenths == band.TENTHS else 'M0'][p].digits:.1f}"]
        for p in sorted(probes, key=order)
    }
    for core, figures in results.items():
        if probes[0] not in figures:
            continue
        heads += [f"{core} mean", *(["worst", "cycles", "flash"] if core in MODELS else [])]
        for probe, row in rows.items():
            found = figures[probe]
            row.append(f"{found.mean:.0f}")
            if core in MODELS:
                worst = str(found.worst) if probe.library == "ours" else ""
                cycles = f"{found.cycles:.0f}" if found.cycles else ""
                row += [worst, cycles, str(found.flash_bytes)]
    return markdown(heads, list(rows.values()))


def update_manual(results: Results) -> None:
    """Rewrites each table that stands between two of the manual's markers."""
    tables = {
        "summary": summary(results, ["cos", "tan", "atan2"], "radians"),
        "powers": summary(results, ["exp", "ln", "tanh", "pow", "hypot"], "reals"),
        "rotations": rotations(results),
        "f32": counts(results, ("f32",)),
        "f64": counts(results, ("f64",)),
        "fixed": counts(results, ("q31", "q15")),
        "i16f16": counts(results, ("i16f16",)),
    }
    text = MANUAL.read_text(encoding="utf-8")
    for name, table in tables.items():
        text = re.sub(
            rf"(?s)(?<=<!-- {name} -->\n).*?(?=<!-- end -->)", f"\n{table}\n", text, count=1
        )
    MANUAL.write_text(text, encoding="utf-8")
