"""The crate under proof: its traced kernels, its plans, and its own arithmetic on request."""

import json
import subprocess
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from threading import Lock


@dataclass(frozen=True)
class Kernel:
    index: int
    kind: str
    unit: str
    fused: bool
    widened: bool
    p: tuple[float, ...]
    """The polynomial, the numerator, or the parts of a split."""
    q: tuple[float, ...]
    error: float
    """What the table claims."""
    reach: float
    trace: tuple[str, ...]

    @property
    def claim(self) -> Fraction:
        return Fraction(self.error)

    @property
    def is_clamped(self) -> bool:
        return self.kind == "Sine" and not self.widened

    def __str__(self) -> str:
        size = f"{len(self.p)} parts to {self.reach:g}" if self.reach else f"{len(self.p)} terms"
        size += f" over {len(self.q)}" if self.q else ""
        size += ", widened" if self.widened else ""
        return f"{self.kind}, {size}, {self.unit}, {'fused' if self.fused else 'unfused'}"


@dataclass(frozen=True)
class Plan:
    """What one function uses at one precision, for results of `bits` bits."""

    function: str
    bits: int
    tenths: int
    odd: tuple[float, ...]
    even: tuple[float, ...] = ()
    parts: tuple[float, ...] = ()
    reach: float | None = None
    long_parts: tuple[float, ...] = ()
    """The split that `Radians` takes beyond its own, if it has one."""
    long_reach: float | None = None
    domain: str = ""
    fused: bool = False


@dataclass(frozen=True)
class Estimated:
    """A plan that takes an estimate, in arithmetic of `bits` bits."""

    function: str
    bits: int
    tenths: int
    p: tuple[float, ...]
    error: float
    """Its bound with the divider."""
    trace: tuple[str, ...]
    """The estimate's refinement."""


class Crate:
    def __init__(self) -> None:
        manifest = Path(__file__).resolve().parent / "kernels" / "Cargo.toml"
        self._process = subprocess.Popen(
            ["cargo", "run", "--quiet", "--manifest-path", manifest],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        )
        self._lock = Lock()
        self.kernels: list[Kernel] = []
        self.plans: list[Plan] = []
        self.estimated: list[Estimated] = []
        while (line := self._read()) != "\n":
            fields = json.loads(line)
            fields |= {name: tuple(v) for name, v in fields.items() if isinstance(v, list)}
            if "kind" in fields:
                self.kernels.append(Kernel(index=len(self.kernels), **fields))
            elif "trace" in fields:
                self.estimated.append(Estimated(**fields))
            else:
                self.plans.append(Plan(**fields))

    def evaluate(self, kernel: Kernel, x: float, y: float = 0.0) -> float:
        return self._ask(f"{kernel.index} {x!r} {y!r}")

    def huge_rest(self, x: float) -> float:
        """x modulo π/2, by the exact reduction."""
        return self._ask(f"huge {x!r} 0")

    def _ask(self, request: str) -> float:
        with self._lock:
            print(request, file=self._process.stdin, flush=True)
            return float(self._read())

    def _read(self) -> str:
        assert self._process.stdout
        if line := self._process.stdout.readline():
            return line
        raise SystemExit("error: tools/proofs/kernels did not build, or stopped early")
