"""What a probe's symbol says about it."""

import struct
from dataclasses import dataclass

from libraries import ORACLES

CIRCULAR = ["sin", "cos", "sin_cos", "tan", "asin", "acos", "atan", "atan2"]
"""The domain of any other function is named "reals"."""
NUMBERS = ["f32", "f64", "q31", "q15", "i16f16"]
FORMATS = {"f32": "<f4x", "f64": "<d", "q31": "<q", "q15": "<q", "i16f16": "<q"}
I16F16_STEP = 2.0**-16


@dataclass(frozen=True)
class Probe:
    symbol: str
    library: str
    function: str
    number: str
    tenths: int
    """0 for a library that promises none."""
    domain: str

    @staticmethod
    def parse(symbol: str) -> "Probe":
        _, library, function, *rest = symbol.split(".")
        number = rest[0] if rest else "q31"
        is_circular = function in (*CIRCULAR, *ORACLES)
        usual = "phase" if number.startswith("q") else "radians" if is_circular else "reals"
        tenths, domain = rest[1:] or ["0", usual]
        return Probe(symbol, library, function, number, int(tenths), domain)

    @property
    def name(self) -> str:
        return self.symbol.removeprefix("probe.")

    @property
    def signature(self) -> int:
        """As the runner numbers them."""
        return 2 * min(NUMBERS.index(self.number), 2) + (self.function == "sin_cos")

    @property
    def empty(self) -> "Probe":
        """The probe of the same signature that does nothing."""
        function = "sin_cos" if self.function == "sin_cos" else "sin"
        return Probe.parse(f"probe.empty.{function}.{NUMBERS[self.signature // 2]}")

    def encode(self, value: float) -> bytes:
        steps = round(value / I16F16_STEP) if self.number == "i16f16" else value
        return struct.pack(FORMATS[self.number], steps)

    def decode(self, word: bytes) -> float:
        step = I16F16_STEP if self.number == "i16f16" else 1
        return step * float(struct.unpack(FORMATS[self.number], word)[0])
