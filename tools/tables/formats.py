"""The floating-point formats that get tables."""

from dataclasses import dataclass

from mpmath import mp, mpf

mp.prec = 256

COARSEST_TENTHS = 20


def max_error(tenths: int) -> mpf:
    return mpf(10) ** (mpf(-tenths) / 10)


def rounded_up(error: mpf) -> str:
    """Three significant digits, never below `error`."""
    if not error:
        return "0.0"
    step = mpf(10) ** (mp.floor(mp.log10(error)) - 2)
    return f"{float(mp.ceil(error / step) * step):.2e}"


def binade(value: mpf) -> mpf:
    """The greatest power of two that is at most |value|."""
    return mp.ldexp(1, mp.frexp(value)[1] - 1)


def to_bits(value: mpf, bits: int) -> mpf:
    """Rounds to the nearest number of `bits` significant bits."""
    with mp.workprec(bits):
        return +value


@dataclass(frozen=True)
class Format:
    module: str
    rust_type: str
    bits: int
    finest_tenths: int
    roundoff: mpf
    """u: the relative error of one operation."""
    overshoot: mpf
    """How far, in radians, a reducer's rest may pass its nominal range: k is itself rounded."""
    reaches: tuple[int, ...]
    """The ranges of |x| that get splits of π."""

    @property
    def is_double_double(self) -> bool:
        return self.bits > 53

    def round(self, value: mpf) -> mpf:
        if self.is_double_double:
            high = to_bits(value, 53)
            return high + to_bits(value - high, 53)
        return to_bits(value, self.bits)

    def literal(self, value: mpf) -> str:
        """The shortest Rust expression that gives exactly `value`."""
        if self.is_double_double:
            high = to_bits(value, 53)
            return f"Double::new({float(high)!r}, {float(value - high)!r})"
        candidates = (f"{float(value):.{digits}e}" for digits in range(17))
        return repr(float(next(text for text in candidates if self.round(mpf(text)) == value)))


F32 = Format("single", "f32", 24, 60, mpf(2) ** -24, mpf(2) ** -7, (8, 2**8, 2**14, 2**16))
F64 = Format("double", "f64", 53, 147, mpf(2) ** -53, mpf(2) ** -19, (8, 2**14, 2**22, 2**32))
DOUBLE_DOUBLE = Format("double_double", "Double", 106, 236, mpf(2) ** -100, mpf(2) ** -19, ())
