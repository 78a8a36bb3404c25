"""Reads the x86-64 assembly that rustc emits: functions, their blocks and their constants."""

import re
import struct
from dataclasses import dataclass, field

SYMBOL = r"[.A-Za-z_][\w.$]*"
WIDTHS = {".byte": 1, ".short": 2, ".long": 4, ".quad": 8}


@dataclass
class Instruction:
    mnemonic: str
    operands: str

    def __str__(self) -> str:
        return f"{self.mnemonic} {self.operands}"

    @property
    def is_branch(self) -> bool:
        """A jump inside the function."""
        return self.mnemonic.startswith("j") and self.operands.startswith(".LBB")

    @property
    def is_call(self) -> bool:
        """A call, or a jump that leaves the function or goes through a table."""
        return self.mnemonic.startswith(("j", "call")) and not self.is_branch

    @property
    def callee(self) -> str | None:
        """The symbol called, if the code names it. The linker fixes a GOT entry, so that counts."""
        named = re.fullmatch(rf"({SYMBOL})(?:@PLT)?|\*({SYMBOL})@GOTPCREL\(%rip\)", self.operands)
        return (named[1] or named[2]) if named else None


@dataclass
class Block:
    """Instructions that are entered only at the first and left only at the last."""

    label: str
    instructions: list[Instruction] = field(default_factory=list)


@dataclass
class Function:
    blocks: list[Block]

    @property
    def instructions(self) -> list[Instruction]:
        return [instruction for block in self.blocks for instruction in block.instructions]

    def successors(self) -> dict[str, set[str]]:
        graph: dict[str, set[str]] = {block.label: set() for block in self.blocks}
        for block, following in zip(self.blocks, [*self.blocks[1:], None], strict=True):
            last = block.instructions[-1] if block.instructions else Instruction("nop", "")
            if last.is_branch:
                graph[block.label].add(last.operands)
            if following and not last.mnemonic.startswith(("jmp", "ret", "ud2")):
                graph[block.label].add(following.label)
        return graph


class Listing:
    def __init__(self, text: str) -> None:
        self.functions: dict[str, Function] = {}
        self.data: dict[str, bytes] = {}
        for symbol, body in re.findall(
            rf"^\t\.type\t({SYMBOL}),@function\n(.*?)^\.Lfunc_end", text, re.M | re.S
        ):
            self.functions[symbol] = parse_function(body)
        # LLVM merges identical functions.
        for alias, symbol in re.findall(rf"^(?:\.set )?({SYMBOL})(?:,| =) ({SYMBOL})$", text, re.M):
            if symbol in self.functions:
                self.functions[alias] = self.functions[symbol]
        for label, body in re.findall(rf"^({SYMBOL}):\n((?:\t\..*\n)+)", text, re.M):
            self.data[label] = b"".join(map(parse_data, body.splitlines()))

    def magnitudes(self, function: Function) -> set[float]:
        """Every constant that the function loads, read both as f32 and as f64, without its sign."""
        pieces: list[bytes] = []
        for instruction in function.instructions:
            for label in re.findall(rf"({SYMBOL})(?:\+\d+)?\(%rip\)", instruction.operands):
                pieces.append(self.data.get(label, b""))
            for immediate in re.findall(r"^\$(-?\d+)", instruction.operands):
                pieces.append((int(immediate) % 2**64).to_bytes(8, "little"))
        return {
            abs(struct.unpack_from(code, piece, offset)[0])
            for piece in pieces
            for code, size in (("<f", 4), ("<d", 8))
            for offset in range(0, len(piece) - size + 1, size)
        }


def parse_function(body: str) -> Function:
    blocks = [Block("entry")]
    for line in body.splitlines():
        if line.startswith(".LBB"):
            blocks.append(Block(line.removesuffix(":")))
        elif parts := re.fullmatch(r"\t([a-z]\w*)\s*(.*)", line):
            blocks[-1].instructions.append(Instruction(parts[1], parts[2]))
            if parts[1].startswith("j"):
                blocks.append(Block(f"after {len(blocks)}"))
    return Function(blocks)


def parse_data(line: str) -> bytes:
    directive, _, value = line.strip().partition("\t")
    if directive in WIDTHS and re.fullmatch(r"-?\d+|0x[0-9a-f]+", value):
        width = WIDTHS[directive]
        return (int(value, 0) % (1 << 8 * width)).to_bytes(width, "little")
    if directive in (".ascii", ".asciz"):
        text = value[1:-1].encode().decode("unicode_escape").encode("latin-1")
        return text + b"\0" * (directive == ".asciz")
    if directive == ".zero":
        count, _, fill = value.partition(",")
        return bytes([int(fill or 0)]) * int(count)
    return b""


def path_of(symbol: str) -> str:
    """The identifiers in a mangled Rust symbol, joined by `::`, without the hash."""
    names: list[str] = []
    rest = symbol.removeprefix("_ZN")
    while length := re.match(r"\d+", rest):
        end = length.end() + int(length[0])
        names.append(rest[length.end() : end])
        rest = rest[end:]
    return "::".join(names[:-1]) or symbol
