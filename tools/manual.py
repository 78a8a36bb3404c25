"""Checks the manual: every link and anchor leads somewhere, and something runs each code block."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
RECIPES = ROOT / "docs" / "formulas.md"
FIRMWARE = ROOT / "benches" / "firmware" / "runner" / "examples" / "minimal.rs"
BLOCK = re.compile(r"^```(\S*)\n(.*?)^```", re.M | re.S)
LINK = re.compile(r"\]\(([^)\s]+)\)|^\[\w+\]: (\S+)$", re.M)


def read(path: Path) -> str:
    return path.read_text(encoding="utf-8")


def anchors(page: Path) -> set[str]:
    """As GitHub and rustdoc make them from headings."""
    headings = re.findall(r"^#+ (.*)", BLOCK.sub("", read(page)), re.M)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def link_faults(page: Path, text: str) -> Iterator[str]:
    prose = BLOCK.sub("", text)
    for inline, defined in LINK.findall(prose):
        path, _, anchor = (link := inline or defined).partition("#")
        target = page.parent / path if path else page
        if "://" in path:
            continue
        if not target.exists():
            yield f"{link} leads to no file"
        elif anchor and anchor not in anchors(target):
            yield f"{link} leads to no heading"
    for label in re.findall(r"\]\[(\w+)\]", prose):
        if f"\n[{label}]: " not in prose:
            yield f"[{label}] is not defined"


def block_faults(page: Path, text: str) -> Iterator[str]:
    """Rust is a doctest or the minimal firmware, and a command is one that CI runs."""
    is_tested = f'include_str!("../{page.relative_to(ROOT).as_posix()}")' in read(
        ROOT / "src/lib.rs"
    )
    for language, code in BLOCK.findall(text):
        if language == "sh":
            commands = (line.split("#")[0].strip() for line in code.splitlines())
            runs = all(f"    {command}" in read(ROOT / ".ci/run") for command in commands)
        else:
            runs = (language == "rust" and is_tested) or code == read(FIRMWARE)
        if not runs:
            yield f"nothing runs the block that begins `{code.splitlines()[0]}`"


def faults(page: Path, text: str) -> list[str]:
    return [*link_faults(page, text), *block_faults(page, text)]


def main() -> None:
    planted = "[a](none.md) [b](#none) [c][none]\n```sh\nnone\n```\n```rust,ignore\nnone\n```\n"
    found = [] if len(faults(RECIPES, planted)) == 5 else ["a planted fault went unseen"]
    pages = [*ROOT.glob("*.md"), *(ROOT / "docs").rglob("*.md")]
    for page in pages:
        found += (f"{page.relative_to(ROOT)}: {fault}" for fault in faults(page, read(page)))
    for source in (ROOT / "src").rglob("*.rs"):
        missing = set(re.findall(r"recipes#([\w-]+)", read(source))) - anchors(RECIPES)
        found += (f"{source.relative_to(ROOT)}: no recipe is called {name}" for name in missing)
    if found:
        sys.exit("\n".join(f"FAILED {fault}" for fault in found))
    print(f"The links and code blocks of {len(pages)} pages are sound.")


if __name__ == "__main__":
    main()
