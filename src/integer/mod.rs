//! The functions of `f32` and `f64` in integers, for chips that lack the float format a tier needs.
//!
//! There each float operation is a library call that unpacks, works and rounds. These functions
//! unpack once, reduce and evaluate in the narrowest words that hold the precision, and round once.
//! They keep the same contract, though not the same bits, as the float kernels. The reduction is
//! exact at every size, so `Within` is served as `Radians` is.
//!
//! A debug build calls the kernels and their longer steps, and so holds one copy of each.
//!
//! `tools/tables/integer_bounds.py` and `integer_power_bounds.py` follow their
//! errors step by step.

pub mod arithmetic;
mod binary;
mod choice;
pub mod exponential;
pub mod forward;
pub mod hypotenuse;
pub mod inverse;
pub mod logarithm;
pub mod near_zero;
mod polynomial;
pub mod power;
mod reduction;
pub mod roots;
mod scaled;
#[cfg(feature = "fixed")]
mod steps;
mod word;

pub use self::binary::Binary;
pub use self::choice::{Family, conversion, is_hypot_narrow};
#[cfg(feature = "fixed")]
pub use self::steps::Steps;

/// Calls a kernel on a family's polynomial, in the width of word that the caller's precision `P` and
/// float `B` need. A closure cannot be generic over that.
macro_rules! in_words {
    ($kernel:path, $family:expr, $($argument:expr),+) => {
        if const { $family.is_narrow::<B>(P::TENTHS) } {
            $kernel(const { $family.narrow::<B>(P::TENTHS) }, $($argument),+)
        } else {
            $kernel(const { $family.wide::<B>(P::TENTHS) }, $($argument),+)
        }
    };
}

pub(crate) use in_words;
