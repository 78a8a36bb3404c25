//! The tables of the integer kernels, and the records that they fill.

pub mod fixed;
pub mod single;

/// p(t) = t·(c₀ + c₁w + c₂w² + …), where w = t² − 1/2 and p(1) = 1.
///
/// With |w| ≤ 1/2, Horner's rule stays in Q31 with no shifts, and each step halves the rounding
/// errors of those before it.
#[derive(Clone, Copy)]
pub struct Polynomial {
    /// The finest precision it serves, all rounding included.
    pub tenths: u32,
    /// c₀ in Q31. It alone may exceed 1.
    pub constant: u32,
    /// c₁, c₂, … in Q31.
    pub higher: &'static [i32],
}

/// mantissa·2^(exponent − 32). Products are left with the few leading zeros they gain: a mantissa
/// has eight bits to spare.
#[derive(Clone, Copy)]
pub struct Scaled {
    pub mantissa: u32,
    pub exponent: i32,
}

/// The constants of a unit of angle that is c turns.
#[derive(Clone, Copy)]
pub struct Conversion {
    /// The bits of an `f32` near a sixteenth of a turn. Smaller angles need no reduction.
    pub small: u32,
    /// c.
    pub turns: Scaled,
    /// 1/(8c).
    pub eighth_turn: Scaled,
    /// 1/(12c).
    pub twelfth_turn: Scaled,
    /// Word j is ⌊c·2^(8j − 118)⌋ mod 2³²: the bits of c, a byte further on each time. There are
    /// none for c = 1, where a shift does the work.
    pub windows: Option<&'static [u32; 40]>,
}
