//! Trigonometry, exponentials and logarithms where the accuracy is a type.
//!
//! # Pick your digits
//!
//! Name the digits you need. The compiler picks the cheapest polynomial and range reducer that
//! deliver them for **every** input, with no run-time dispatch.
//!
//! ```
//! use tiered_trig::{Atan2, Cos, Digits52, Precision, SinCos, map};
//!
//! type Accuracy = Digits52; // 5.2 digits. Change this line, and nothing else.
//!
//! let (sin, cos) = SinCos::<Accuracy>::eval(1.0_f64);
//! assert!((sin - 1.0_f64.sin()).abs() <= Accuracy::MAX_ERROR);
//! assert!((Atan2::<Accuracy>::eval(sin, cos) - 1.0).abs() < 2e-5);
//!
//! // With the default features, your own formula runs on the widest vectors that the machine has.
//! let mut samples = [0.0_f32; 256];
//! map!(&mut samples, |x| 0.5 * Cos::<Accuracy>::eval(x));
//! assert_eq!(samples, [0.5; 256]);
//! ```
//!
//! `eval` takes any [`Operand`]: a number, an array or a vector. For slices there are
//! [`eval_slice`](Cos::eval_slice) and [`map!`], and for voices with feedback there is [`vectorize!`].
//! The [recipes] show each of them at work.
//!
//! With *e* = 10<sup>−N/10</sup> for [`Digits<N>`](Digits), rounding included:
//!
//! | Function | Error at most |
//! |---|---|
//! | [`Sin`], [`Cos`], [`SinCos`] | *e*; for a sine within ±π/2, *e*·\|sin x\| |
//! | [`Tan`] | *e*·\|tan x\| |
//! | [`Asin`], [`Acos`], [`Atan`], [`Atan2`] | *e*·min(1, \|result\|), in radians |
//! | [`Sinc`], [`Wrap`] | *e* |
//! | [`Exp`], [`Exp2`], [`Exp10`], [`ExpM1`], [`Tanh`], [`Pow`], [`Hypot`], [`Sqrt`], [`InvSqrt`], [`Cbrt`] | *e*·\|result\| |
//! | [`Ln`], [`Log2`], [`Log10`], [`Ln1p`] | *e*·min(1, \|result\|), and two roundings of a result beyond ±1 |
//!
//! A subnormal result may be one step further off. Above `Digits<60>`, an `f32` result may add its
//! one final rounding, except to the absolute error of sine and cosine.
//!
//! # Pick your domain
//!
//! A function of angles takes their unit as a second parameter: [`Radians`] by default, [`Turns`] or
//! [`Degrees`] for an exact reduction, or [`Within<N>`](Within) to promise a range and lose the last
//! branch.
//!
//! ```
//! use tiered_trig::{Digits32, Precision, Sin, Trig, Turns};
//!
//! fn tone<P: Precision, T: Trig<P>>(phase: T, gain: T) -> T {
//!     gain * Sin::<P, Turns>::eval(phase)
//! }
//! assert_eq!(tone::<Digits32, f32>(0.25, 0.5), 0.5);
//! ```
//!
//! # Further
//!
//! - [`Tiered`]: a float that carries its precision into code that exists already.
//! - [`signal`]: an oscillator that never drifts, and an FM discriminator.
//! - [`budget`]: from bits or decibels to a precision, and error budgets that fail the build.
//! - [`fixed`]: Q31 and Q15, for code with no floats at all.
//! - [`classic`]: the routines of Jack Ganssle's *A Guide to Approximations*, with the
//!   coefficients of John Hart's *Computer Approximations*, which this crate grew from.
//!
//! | Feature | Gives |
//! |---|---|
//! | `std` (default) | The choice of instruction set at run time. Without it the crate is `no_std`. |
//! | `reproducible` | The same bits on every path and target. |
//! | `num-complex` | The module `complex`, and complex signals. |
//! | `wide` | `eval` on the vectors of the crate `wide`. |
//! | `approx` | That crate's comparisons for [`Tiered`]. |
//! | `simba`, `simba-0_9` | [`Tiered`] in `nalgebra` 0.35, and in 0.34. |
//! | `ndarray`, `serde`, `defmt` | [`Tiered`] in arrays, in files and in a firmware's log. |
//! | `fixed` | `eval` on the signed 16-bit and 32-bit types of the `fixed` crate. |
//! | `twofloat` | Up to 23.6 digits, on `twofloat::TwoFloat`. |
#![no_std]

#[cfg(feature = "std")]
extern crate std;

mod algorithm;
pub mod budget;
pub mod classic;
#[cfg(feature = "num-complex")]
pub mod complex;
mod domain;
pub mod fixed;
mod function;
mod integer;
#[cfg(feature = "_internals")]
#[doc(hidden)]
pub mod internals;
mod kernel;
mod lanes;
pub mod map;
pub mod methods;
mod plan;
mod precision;
mod reduce;
mod run;
pub mod signal;
mod table;
mod tiered;
mod trig;

pub use budget::{AtLeast, Plus, Stricter};
pub use domain::{Degrees, Domain, Radians, Turns, Within};
pub use function::*;
pub use precision::{
    Digits, Digits32, Digits52, Digits73, Digits121, Digits147, Digits202, Digits231, Precision,
};
pub use run::{Element, InstructionSet, Operand, Real};
pub use tiered::{OptionalPrecision, Tiered};
pub use trig::{Finest, Trig};
#[cfg(simd_crate)]
pub use {fearless_simd, run::simd::AnyVector};
pub use {num_traits, typenum};

/// Recipes for [`map!`] and [`vectorize!`], from the manual.
///
// A link's first definition counts, so this leads to an item where the manual leads to a page.
/// [speed]: map!
///
#[doc = include_str!("../docs/formulas.md")]
#[cfg(any(doc, doctest))]
pub mod recipes {}

/// Runs the examples in the rest of the manual.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
#[doc = include_str!("../docs/budgets.md")]
#[doc = include_str!("../docs/choosing.md")]
#[doc = include_str!("../docs/classic.md")]
#[doc = include_str!("../docs/embedded.md")]
#[doc = include_str!("../docs/migrating.md")]
#[doc = include_str!("../docs/signal.md")]
struct Manual;
