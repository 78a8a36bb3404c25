//! The tables of the integer kernels, and the records that they fill.

pub mod exponentials;
pub mod fixed;
pub mod logarithms;
pub mod polynomials;
pub mod units;

/// p(t) = t·(c₀ − z·(c₁ − z·(c₂ − …))) on [0, 1], for words of type `W`. No sum is negative.
/// For the circular functions z is t², and for the exponentials it is t.
///
/// The last coefficients are small, or the precision is low, so half a word holds them. A product
/// of half words takes a quarter of the multiplications.
#[derive(Clone, Copy)]
pub struct Polynomial<W: 'static> {
    /// Bounds the error of each function that uses it, but for the final rounding to a float.
    pub error: f64,
    /// The part of that which is rounding. The rest is smooth, across seams too.
    pub noise: f64,
    /// Whether z is 1 − t², and not t². That makes the signs alternate where p(t)/t rises.
    pub mirrored: bool,
    /// c₀, c₁, … with one bit before the point.
    pub head: &'static [W],
    /// The rest, in half words.
    pub tail: &'static [u32],
    /// A step of the tail is 2^`tail_shift` steps of the head.
    pub tail_shift: u32,
}

/// One function's polynomials, from cheap to accurate.
#[derive(Clone, Copy)]
pub struct Ladder {
    pub narrow: &'static [Polynomial<u32>],
    pub wide: &'static [Polynomial<u64>],
}

/// The logarithm to one base. A significand m is in cell i if it is nearest to 1 + i/32.
/// With r that cell's reciprocal, log m = log(1/r) + log(1 + u), where u = m·r − 1 is within ±1/64.
#[derive(Clone, Copy)]
pub struct Logarithm {
    /// For an `f32` in 32-bit words. The last r is 1/2.
    pub short: &'static [Cell<1>; 33],
    pub long: &'static [Cell<3>; 33],
    /// Sums for log(1 + u)/u, where z is 32u + 1/2 in 32 bits, and an eighth of that in 64.
    pub ladder: Ladder,
    /// All of these hold the logarithm over 2^`exponent`.
    pub exponent: i32,
}

#[derive(Clone, Copy)]
pub struct Cell<const WORDS: usize> {
    /// r in Q14, so that its product with a significand is exact in the float's own width.
    pub reciprocal: u32,
    /// log(1/r) as a fraction, from the highest word.
    pub log: [u32; WORDS],
}

const fn cell<const WORDS: usize>(reciprocal: u32, log: [u32; WORDS]) -> Cell<WORDS> {
    Cell { reciprocal, log }
}

/// p(t) = t·(c₀ + c₁w + c₂w² + …), where p(1) = 1. For the circular functions w = t² − 1/2, and for
/// the others t − 1/2.
///
/// With |w| ≤ 1/2, Horner's rule stays in Q31 with no shifts, and each step halves the rounding
/// errors of those before it. That keeps nine digits in 32 bits.
#[derive(Clone, Copy)]
pub struct Centred {
    /// The finest precision it serves, all rounding included.
    pub tenths: u32,
    /// c₀ in Q31. It alone may exceed 1.
    pub constant: u32,
    /// c₁, c₂, … in Q31.
    pub higher: &'static [i32],
}

/// sin(πt/2) ≈ t·(c₀ − z·(c₁ − z·c₂)), where z = t². It reaches 1 at t = 1, and never passes it.
#[derive(Clone, Copy)]
pub struct ShortSine {
    /// The finest precision it serves, all rounding included.
    pub tenths: u32,
    /// In Q16.
    pub coefficients: [u32; 3],
}

/// `mantissa`·2^`exponent`, where all bits of the mantissa come after the point.
#[derive(Clone, Copy)]
pub struct Scaled<W> {
    pub mantissa: W,
    pub exponent: i32,
}

/// The constants of a unit of angle that is c turns.
#[derive(Clone, Copy)]
pub struct Conversion {
    /// Angles below 2^`small` are under an eighth of a turn, and need no reduction.
    pub small: i32,
    /// 1/(8c).
    pub eighth_turn: Scaled<u64>,
    /// 1/(2πc), unless that is 1.
    pub radian: Option<Scaled<u64>>,
    /// c, unless that is 1.
    pub turns: Option<Turns>,
}

/// A number c, to as many bits as the largest float needs.
#[derive(Clone, Copy)]
pub struct Turns {
    pub leading: Scaled<u64>,
    /// For `f32`. Word j is ⌊c·2^(8j − 118)⌋ mod 2³²: the bits of c, a byte further on each time.
    pub single_windows: &'static [u32; 40],
    /// For `f64`. Word j is ⌊c·2^(8j − 99)⌋ mod 2³².
    pub double_windows: &'static [u32; 158],
}
