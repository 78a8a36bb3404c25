"""The polynomials inside a formula: where they are, and how far off their values can be."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from itertools import zip_longest
from math import comb

from formula import Node, Script, constant, in_order, substitute, variable
from provers import Interval, enclose, gappa, literal

Coefficients = tuple[Fraction, ...]


def add(a: Coefficients, b: Coefficients) -> Coefficients:
    return tuple(x + y for x, y in zip_longest(a, b, fillvalue=Fraction(0)))


def multiply(a: Coefficients, b: Coefficients) -> Coefficients:
    product = [Fraction(0)] * (len(a) + len(b) - 1)
    for j, y in enumerate(b):
        for i, x in enumerate(a if y else ()):
            product[i + j] += x * y
    return tuple(product)


@cache
def hull(p: Coefficients, over: Interval) -> Interval:
    """Encloses p's values, between the least and the greatest of its Bernstein coefficients."""
    shifted = p[-1:]
    for coefficient in reversed(p[:-1]):
        shifted = add(multiply(shifted, (over.low, over.high - over.low)), (coefficient,))
    n = len(p) - 1
    scaled = [c / comb(n, i) for i, c in enumerate(shifted)]
    bernstein = [sum(comb(k, i) * scaled[i] for i in range(k + 1)) for k in range(n + 1)]
    return Interval(Fraction(min(bernstein)), Fraction(max(bernstein)))


@dataclass(frozen=True)
class Polynomial:
    coefficients: Coefficients
    argument: Node
    value: Node

    @property
    def alone(self) -> Node:
        return substitute(self.value, {self.argument: variable("z")})

    def bounds(self, given: list[str]) -> tuple[Interval, Fraction]:
        """The ideal value's range, and the computed value's distance from it.

        That distance is the rounding at the computed argument, plus the argument's error times the
        slope. Left to itself, Gappa would miss the cancellation in the slope.
        """
        script = Script(self.argument)
        computed, ideal = script.computed[self.argument], script.ideal[self.argument]
        *ranges, drift = enclose(
            script.text, given, [computed, ideal, f"{computed} - {ideal}"], "$ x in 8;"
        )
        over = Interval(min(r.low for r in ranges), max(r.high for r in ranges))
        over = Interval(Fraction(int(over.low * 256), 256), over.widened(bits=10).high)
        derivative = tuple(i * c for i, c in enumerate(self.coefficients))[1:]
        slope = hull(derivative, over).magnitude
        error = rounding(self.alone, over) + slope * drift.magnitude
        return hull(self.coefficients, over), error

    def prove_peak_at_zero(self, up_to: Fraction) -> None:
        """Rounding never lifts the value above the constant term."""
        script = Script(self.alone)
        value, peak = script.computed[self.alone], literal(self.coefficients[0])
        over = Interval(Fraction(0), up_to).widened(bits=10)
        gappa(f"{script.text}{{ z in {over} -> {value} <= {peak} }}\n{value} $ z;\n")


@cache
def rounding(polynomial: Node, over: Interval) -> Fraction:
    script = Script(polynomial)
    error = f"{script.computed[polynomial]} - {script.ideal[polynomial]}"
    return enclose(script.text, [f"z in {over}"], [error])[0].magnitude


@cache
def find(root: Node, table: tuple[float, ...]) -> Polynomial | None:
    """The part of `root` that expands to exactly the polynomial `table` in some other part."""
    if len(table) < 2:
        return None
    wanted = tuple(map(Fraction, table))
    # The argument multiplies the linear term, or the sum that the linear term is added to.
    users = [node for node in in_order(root) if constant(table[1]) in node.operands]
    for argument in (o for user in users for o in reversed(user.operands) if o.value is None):
        known: dict[Node, Coefficients] = {argument: (Fraction(0), Fraction(1))}
        for node in in_order(root):
            if node.value is not None and node.operation == "div":
                dividend, divisor = (Fraction(operand.value or 0) for operand in node.operands)
                known[node] = (dividend / divisor,)
            elif node.value is not None:
                known[node] = (Fraction(node.value),)
            elif node not in known and all(operand in known for operand in node.operands):
                match node.operation, [known[operand] for operand in node.operands]:
                    case "add", [a, b]:
                        known[node] = add(a, b)
                    case "mul", [a, b]:
                        known[node] = multiply(a, b)
                    case "fma", [a, b, c]:
                        known[node] = add(multiply(a, b), c)
                if known.get(node) == wanted:
                    return Polynomial(wanted, argument, node)
    return None
