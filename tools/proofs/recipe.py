"""The plans of the exponentials, logarithms, tanh and pow, as expressions that can be evaluated."""

import json
import math
import operator
import struct
import subprocess
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from pathlib import Path
from typing import Any

from formula import OPERATIONS, Node, Script, apply, constant, in_order, variable
from provers import Unproved


@dataclass(frozen=True)
class Format:
    digits: int
    bias: int
    codes: str
    """Those of the float and of its bits, for `struct`."""

    @property
    def u(self) -> Fraction:
        return Fraction(1, 2**self.digits)

    @property
    def octaves(self) -> int:
        """The greatest |log₂| of a result that is neither infinite nor rounded to zero."""
        return self.bias + self.digits

    def to_bits(self, x: float) -> int:
        return int(struct.unpack(self.codes[1], struct.pack(self.codes[0], x))[0])

    def from_bits(self, bits: int) -> float:
        size = 8 * struct.calcsize(self.codes[1])
        return float(struct.unpack(self.codes[0], struct.pack(self.codes[1], bits % 2**size))[0])

    def script(self, root: Node, ideals: Mapping[Node, str] | None = None) -> Script:
        script = Script(root, ideals)
        script.text = script.text.replace("float<53,", f"float<{self.digits},")
        return script

    def evaluate(self, root: Node, variables: Mapping[str, float]) -> dict[Node, float]:
        """Every node's value. Masks are 0 or 1. A pattern of bits stays an integer."""

        def bits(value: float) -> int:
            return value if isinstance(value, int) else self.to_bits(value)

        def signed(pattern: int) -> int:
            size = 8 * struct.calcsize(self.codes[1])
            half = 1 << (size - 1)
            return (pattern + half) % (2 * half) - half

        on_bits: dict[str, Callable[..., float]] = {
            "bits_and": lambda a, b: bits(a) & bits(b),
            "bits_plus": lambda a, b: bits(a) + bits(b),
            "bits_minus": lambda a, b: bits(a) - bits(b),
            "bits_up": lambda a, places: bits(a) << int(places),
            "bits_down": lambda a, places: self.to_bits(number(a)) >> int(places),
            "bits_to_number": lambda a, places: signed(bits(a)) / 2**places,
        }

        def number(value: float) -> float:
            return self.from_bits(value) if isinstance(value, int) else value

        variables = {"inf": math.inf, "-inf": -math.inf, **variables}
        values: dict[Node, float] = {}
        for node in in_order(root):
            operands = [values[operand] for operand in node.operands]
            if not operands:
                values[node] = variables[node.operation] if node.value is None else node.value
            elif node.operation in on_bits:
                values[node] = on_bits[node.operation](*operands)
            else:
                value = ON_NUMBERS[node.operation](*map(number, operands))
                values[node] = self.from_bits(self.to_bits(float(value)))
        return {node: number(value) for node, value in values.items()}


SINGLE, DOUBLE = Format(24, 127, "fI"), Format(53, 1023, "dQ")

ON_NUMBERS: dict[str, Callable[..., Any]] = {
    "add": operator.add,
    "sub": operator.sub,
    "mul": operator.mul,
    "div": operator.truediv,
    "neg": operator.neg,
    "abs": abs,
    "fma": lambda a, b, c: Fraction(a) * Fraction(b) + Fraction(c),
    "at_most": min,
    "at_least": max,
    "less": operator.lt,
    "equals": operator.eq,
    "not": operator.not_,
    "select": lambda mask, a, b: a if mask else b,
}


@dataclass(frozen=True)
class Recipe:
    """One plan, at the finest precision that selects it."""

    function: str
    tenths: int
    fused: bool
    widened: bool
    bits: int
    result_bits: int
    odd: tuple[float, ...]
    rising: tuple[float, ...]
    exact_terms: int
    trace: tuple[str, ...]
    samples: tuple[list[float], ...]

    @property
    def form(self) -> Format:
        return SINGLE if self.bits == 32 else DOUBLE

    @property
    def results(self) -> Format:
        return SINGLE if self.result_bits == 32 else DOUBLE

    @cached_property
    def root(self) -> Node:
        """Gappa knows no step on bits or masks. A proof cuts each out, and says what it gives."""
        nodes: list[Node] = []
        for line in self.trace:
            match line.split():
                case ["constant", "inf" | "-inf" as mask]:
                    nodes.append(variable(mask))
                case ["constant", number]:
                    nodes.append(constant(float(number)))
                case [name]:
                    nodes.append(variable(name))
                case ["result", position]:
                    return nodes[int(position)]
                case [operation, *positions]:
                    operands = tuple(nodes[int(position)] for position in positions)
                    if operation in OPERATIONS or any(o.value is None for o in operands):
                        nodes.append(apply(operation, *operands))
                    else:
                        step = Node(operation, operands)
                        nodes.append(constant(self.form.evaluate(step, {})[step]))
        raise Unproved("the record has no result")

    def tie(self) -> None:
        """The expression gives the crate's bits."""
        for x, y, theirs in self.samples:
            if (ours := self.form.evaluate(self.root, {"x": x, "y": y})[self.root]) != theirs:
                raise Unproved(f"at {x!r}, {y!r} the formula gives {ours!r}, not {theirs!r}")

    def __str__(self) -> str:
        arithmetic = f"{'fused' if self.fused else 'unfused'} f{self.bits}"
        arithmetic += ", widened" if self.widened else ""
        return f"{self.function}<{self.tenths}> of f{self.result_bits} in {arithmetic}"


def only(root: Node, operation: str) -> Node:
    """Among the steps that depend on an argument."""
    found = [n for n in in_order(root) if n.operation == operation and n.value is None]
    if len(found) != 1:
        raise Unproved(f"the formula has {len(found)} steps `{operation}`, not one")
    return found[0]


def recipes() -> list[Recipe]:
    manifest = Path(__file__).resolve().parent / "kernels" / "Cargo.toml"
    command = ["cargo", "run", "--quiet", "--manifest-path", str(manifest), "--example", "powers"]
    lines = subprocess.check_output(command, text=True).splitlines()
    fields: list[dict[str, Any]] = [json.loads(line) for line in lines]
    for line in fields:
        line |= {name: tuple(value) for name, value in line.items() if isinstance(value, list)}
    return [Recipe(**line) for line in fields]
