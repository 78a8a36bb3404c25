//! Comparison and arithmetic on precisions.

use typenum::U0;

use crate::precision::Precision;
use crate::precision::count::Count;

/// How many tenths of a digit `P` lacks of `Q`, or zero.
type Shortfall<P, Q> = <<P as Precision>::Tenths as Count>::TakenFrom<<Q as Precision>::Tenths>;

/// A precision with at least the digits of `Q`.
///
/// ```
/// use tiered_trig::{AtLeast, Digits52, Digits73, Sin};
///
/// fn sixteen_bit_tone<P: AtLeast<Digits52>>(phase: f64) -> f64 {
///     Sin::<P>::eval(phase)
/// }
/// sixteen_bit_tone::<Digits73>(1.0);
/// ```
///
/// A coarser one is an error that names both:
///
/// ```compile_fail,E0277
/// # use tiered_trig::{AtLeast, Digits32, Digits52};
/// # fn sixteen_bit_tone<P: AtLeast<Digits52>>(phase: f64) {}
/// sixteen_bit_tone::<Digits32>(1.0);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not at least as precise as `{Q}`",
    label = "needs `{Q}` or finer"
)]
pub trait AtLeast<Q: Precision>: Precision {}

#[diagnostic::do_not_recommend]
impl<P: Precision, Q: Precision> AtLeast<Q> for P where Shortfall<P, Q>: Nothing {}

pub trait Nothing {}

impl Nothing for U0 {}

/// The finer of two precisions. Generic code needs no `where` clause for it.
///
/// ```
/// use tiered_trig::{Digits32, Digits52, Stricter};
///
/// typenum::assert_type_eq!(Stricter<Digits32, Digits52>, Digits52);
/// ```
pub type Stricter<P, Q> = Plus<P, Shortfall<P, Q>>;

/// `P`, finer by `Tenths`, a [`typenum`] number. Generic code needs no `where` clause for it.
///
/// ```
/// use tiered_trig::typenum::U10;
/// use tiered_trig::{Cos, Digits, Digits52, Plus, Precision};
///
/// // A gain of ten costs one digit.
/// fn amplified<P: Precision>(phase: f64) -> f64 {
///     10.0 * Cos::<Plus<P, U10>>::eval(phase)
/// }
/// assert!((amplified::<Digits52>(1.0) - 10.0 * 1.0_f64.cos()).abs() <= Digits52::MAX_ERROR);
/// typenum::assert_type_eq!(Plus<Digits52, U10>, Digits<62>);
/// ```
pub type Plus<P, Tenths> = <Tenths as Count>::AddedTo<P>;
