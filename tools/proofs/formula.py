"""One path through a traced kernel, as an expression that is both evaluated and given to Gappa."""

import math
import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cache

from mpmath import mp, mpf
from provers import Unproved, literal, rational

IDEALS = {float(c): c for c in (+mp.pi, 1 / mp.pi, 180 / mp.pi, mp.pi / 180)}
"""The real number that each rounded constant stands for."""

OPERATIONS: dict[str, tuple[str, Callable[..., float]]] = {
    "add": ("{} + {}", operator.add),
    "sub": ("{} - {}", operator.sub),
    "mul": ("{} * {}", operator.mul),
    "div": ("{} / {}", operator.truediv),
    "neg": ("-{}", operator.neg),
    "sqrt": ("sqrt({})", math.sqrt),
    "fma": ("{} * {} + {}", lambda a, b, c: float(Fraction(a) * Fraction(b) + Fraction(c))),
}


@dataclass(frozen=True, eq=False)
class Node:
    """Built only by `constant`, `variable` and `apply`, so equal expressions are one object."""

    operation: str
    operands: tuple["Node", ...] = ()
    value: float | None = None
    """Where it depends on no variable."""
    rounds: bool = False


@cache
def constant(value: float) -> Node:
    return Node("constant", value=value)


@cache
def variable(name: str) -> Node:
    return Node(name)


def is_power_of_two(node: Node) -> bool:
    return node.value is not None and abs(math.frexp(node.value)[0]) == 0.5


@cache
def apply(operation: str, *operands: Node) -> Node:
    """Leaves out steps that change nothing, and marks those that cannot round."""
    first, last = operands[0], operands[-1]
    if operation in ("mul", "div") and last.value == 1:
        return first
    if operation == "add" and first.value == 0:
        return last
    if operation in ("add", "sub") and last.value == 0:
        return first
    if operation == "fma" and last.value == 0:
        return apply("mul", *operands[:2])
    if operation == "sub" and first.value == 0:
        return apply("neg", last)
    scales = operation in ("mul", "div") and is_power_of_two(last)
    exact = operation == "neg" or scales or (operation == "mul" and is_power_of_two(first))
    values = [operand.value for operand in operands if operand.value is not None]
    if len(values) < len(operands):
        return Node(operation, operands, None, not exact)
    function = OPERATIONS[operation][1]
    if operation in ("add", "sub"):
        exact = function(*values) == function(*map(Fraction, values))
    return Node(operation, operands, function(*values), not exact)


@cache
def in_order(root: Node) -> tuple[Node, ...]:
    """Each node after its operands."""
    seen: dict[Node, None] = {}

    def visit(node: Node) -> None:
        if node not in seen:
            for operand in node.operands:
                visit(operand)
            seen[node] = None

    visit(root)
    return tuple(seen)


def substitute(root: Node, replacements: Mapping[Node, Node]) -> Node:
    new = dict(replacements)
    for node in in_order(root):
        if node not in new:
            operands = [new[operand] for operand in node.operands]
            new[node] = apply(node.operation, *operands) if operands else node
    return new[root]


def evaluate(root: Node, variables: Mapping[str, float]) -> float:
    """In f64, as Gappa is told that it is computed."""
    values: dict[Node, float] = {}
    for node in in_order(root):
        if node.value is not None:
            values[node] = node.value
        elif not node.operands:
            values[node] = variables[node.operation]
        else:
            values[node] = OPERATIONS[node.operation][1](*(values[o] for o in node.operands))
    return values[root]


def evaluate_ideal(root: Node, variables: Mapping[str, float]) -> mpf:
    """With no rounding, and the real constants."""
    functions = {name: function for name, (_, function) in OPERATIONS.items()}
    functions |= {"sqrt": mp.sqrt, "fma": lambda a, b, c: a * b + c}
    values: dict[Node, mpf] = {}
    for node in in_order(root):
        if node.operands:
            values[node] = functions[node.operation](*(values[o] for o in node.operands))
        elif node.value is None:
            values[node] = mpf(variables[node.operation])
        else:
            values[node] = IDEALS.get(node.value, mpf(node.value))
    return values[root]


def follow(
    trace: tuple[str, ...], inputs: Mapping[str, Node], variables: Mapping[str, float]
) -> Node:
    """The expression that `trace` computes near `variables`, with every choice made."""

    def value(node: Node) -> float:
        return evaluate(node, variables)

    def signed(node: Node, like: Node) -> Node:
        if math.copysign(1, value(like)) > 0:
            return node
        return node.operands[0] if node.operation == "neg" else apply("neg", node)

    def holds(position: str) -> bool:
        comparison, *operands = trace[int(position)].split()
        if comparison == "not":
            return not holds(operands[0])
        a, b = (value(at(operand)) for operand in operands)
        return {"less": a < b, "equals": a == b}[comparison]

    @cache
    def at(position: str) -> Node:
        match trace[int(position)].split():
            case ["constant", number]:
                return constant(float(number))
            case [name]:
                return inputs[name]
            case ["result", a]:
                return at(a)
            case ["select", mask, a, b]:
                return at(a if holds(mask) else b)
            case ["abs", a]:
                return signed(at(a), at(a))
            case ["times_sign_of", a, b]:
                return signed(at(a), at(b))
            case ["at_most", a, b]:
                return min(at(a), at(b), key=value)
            case ["at_least", a, b]:
                return max(at(a), at(b), key=value)
            case [operation, *operands] if operation in OPERATIONS:
                return apply(operation, *map(at, operands))
        raise Unproved(f"no rule for the operation `{trace[int(position)]}`")

    return at("-1")


class Script:
    """Gappa's definitions for an expression: as computed, and as it would be with no rounding."""

    def __init__(
        self, root: Node, ideal_variables: Mapping[Node, str] | None = None, with_ideal: bool = True
    ) -> None:
        # An unbounded exponent: underflow is argued apart, in docs/methods/accuracy.md.
        self.text = "@rnd = float<53, ne>;\n"
        self.computed: dict[Node, str] = {}
        self.unrounded: dict[Node, str] = {}
        """Each node's last operation, on its computed operands."""
        self.ideal: dict[Node, str] = {}
        self._names: dict[str, str] = {}
        for node in in_order(root):
            if node.operands:
                template = OPERATIONS[node.operation][0]
                step = self._name(template.format(*(self.computed[o] for o in node.operands)))
                self.unrounded[node] = step
                self.computed[node] = self._name(f"rnd({step})") if node.rounds else step
                ideal = template.format(*(self.ideal[o] for o in node.operands))
                self.ideal[node] = self._name(ideal) if with_ideal else ""
            elif node.value is None:
                self.computed[node] = node.operation
                self.ideal[node] = (ideal_variables or {}).get(node, node.operation)
            else:
                real = rational(IDEALS[node.value]) if node.value in IDEALS else node.value
                self.computed[node] = f"({literal(node.value)})"
                self.ideal[node] = f"({literal(real)})"

    def _name(self, expression: str) -> str:
        if expression not in self._names:
            self._names[expression] = f"v{len(self._names)}"
            self.text += f"{self._names[expression]} = {expression};\n"
        return self._names[expression]
