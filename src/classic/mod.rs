//! Hart's routines as Jack Ganssle's *A Guide to Approximations* publishes them.
//!
//! The coefficients are those of Hart et al., *Computer Approximations* (1968), and the names and
//! methods are the guide's. The `f32` and `f64` routines are `const fn`, so they can fill a table
//! at compile time:
//!
//! ```
//! use tiered_trig::classic::cos_73;
//!
//! const HANN: [f32; 64] = {
//!     let mut window = [0.0; 64];
//!     let mut n = 0;
//!     while n < 64 {
//!         window[n] = (0.5 - 0.5 * cos_73(std::f64::consts::TAU * n as f64 / 64.0)) as f32;
//!         n += 1;
//!     }
//!     window
//! };
//! assert!((HANN[16] - 0.5).abs() < 1e-7);
//! ```
//!
//! They stand outside the crate's contract: `cos_32(0.0)` is 0.9994, `sin_32(0.0)` is not 0, and
//! the number in a name is not always reached. Each routine states the digits it does reach,
//! rounding included; *d* digits are an error of at most 10<sup>−*d*</sup>. At run time, prefer
//! [`Cos`](crate::Cos) and its siblings.
//!
//! A name that ends in `s` is the bare approximation, good only on its own short range.
//!
//! # Every argument has a result
//!
//! Negative arguments work and nothing panics. NaN gives NaN, as do the sine, cosine and tangent
//! of an infinity. No float is a pole, so the tangent of `FRAC_PI_2` is large and finite.
//! A result in the subnormal range, or with its low word there, holds fewer digits.
//!
//! # Large arguments
//!
//! The `f32` and `f64` routines reduce modulo their type's own 2π, which is a little off. Beyond
//! one turn they are as good as stated for an angle that is wrong by up to:
//!
//! | | cos, tan | sin |
//! |---|---|---|
//! | `f32` | 2.8·10⁻⁸·\|x\| | 1.0·10⁻⁷·\|x\| |
//! | `f64` | 3.9·10⁻¹⁷·\|x\| | 1.7·10⁻¹⁶·\|x\| |
//!
//! Once that passes the routine's own error, each factor of ten in x costs a digit. The
//! routines of 20 digits and more (feature `twofloat`) reduce exactly and do not decay.
//!
//! # Two misprints
//!
//! | Routine | Term | In the guide | Here | Digits as printed |
//! |---|---|---|---|---|
//! | `cos_147` | last | −0.000000000011080716368 | −0.0000000000110080716368 | 10.4 |
//! | `cos_231` | third | 0.04166666666666666665319411988 | 0.04166666666666666665310411988 | 21.3 |

mod atan;
mod cos;
mod fold;
mod hart;
mod tan;
#[cfg(feature = "twofloat")]
mod wide;

pub use atan::*;
pub use cos::*;
pub use tan::*;
#[cfg(feature = "twofloat")]
pub use wide::*;
