//! The signed 16-bit and 32-bit types of the `fixed` crate as operands.

use ::fixed::types::extra::{LeEqU16, LeEqU32};
use ::fixed::{FixedI16, FixedI32};

use super::call::{Inline, call};
use super::operand::{Apply, Operand};
use crate::algorithm::{Algorithm, Facts};
use crate::integer::{Binary, Steps};
use crate::lanes::each;
use crate::plan::Stored;

/// Runs `F` in integers, on floats of type `B` that hold the arguments exactly.
#[inline(always)]
fn through<F: Algorithm<I, O>, B: Binary, const I: usize, const O: usize>(
    format: Steps,
    arguments: [i32; I],
) -> [i32; O] {
    let floats = each(arguments, |steps| {
        let steps = if F::FACTS.starts_at_zero {
            steps.max(0)
        } else {
            steps
        };
        let (sign, magnitude) = format.to_float::<B>(steps).split();
        let limit = if F::FACTS.ends_at_one {
            B::ONE
        } else {
            magnitude
        };
        B::join(sign, magnitude.min(limit))
    });
    each(F::evaluate_in_integers(floats), |y| format.nearest(y))
}

/// The two types share no trait that leaves them apart from the floats, for coherence.
macro_rules! operand {
    ($(#[$doc:meta])* $type:ident, $limit:ident, $bits:ident) => {
        $(#[$doc])*
        impl<Frac: $limit> Operand for $type<Frac> {
            type Element = f64;
        }

        impl<Frac: $limit> Apply<f64> for $type<Frac> {
            const IS_FIXED_POINT: bool = true;

            #[inline(always)]
            fn apply_to<F: Algorithm<I, O>, const I: usize, const O: usize>(
                arguments: [Self; I],
            ) -> [Self; O] {
                call::<F, Self, I, O>(arguments)
            }

            fn visit_elements(operand: Self, visit: impl Fn(f64)) {
                visit(operand.to_num());
            }
        }

        impl<Frac: $limit> Inline for $type<Frac> {
            #[inline(always)]
            fn apply_inline<F: Algorithm<I, O>, const I: usize, const O: usize>(
                arguments: [Self; I],
            ) -> [Self; O] {
                let format = const { format(F::FACTS, Frac::U32, $bits::MAX as u32) };
                let arguments = each(arguments, |x| x.to_bits().into());
                let results = if const { $bits::BITS == 16 && F::FACTS.tenths <= f32::FINEST_TENTHS } {
                    through::<F, f32, I, O>(format, arguments)
                } else {
                    through::<F, f64, I, O>(format, arguments)
                };
                each(results, |steps| Self::from_bits(steps as $bits))
            }
        }
    };
}

operand!(
    /// As the 32-bit types.
    FixedI16, LeEqU16, i16
);
operand!(
    /// The error is the tier's plus one step, and results saturate at ±`MAX`. Beyond ±1, `Asin` and
    /// `Acos` give their values at ±1, and `Log2` gives `-MAX` from 0 down. A range
    /// ends at the type's own `PI` or `FRAC_PI_2`.
    ///
    /// ```
    /// use fixed::types::{I2F30, I16F16};
    /// use tiered_trig::{Asin, Digits52, SinCos};
    ///
    /// let (sin, cos) = SinCos::<Digits52>::eval(I16F16::FRAC_PI_6);
    /// assert!(sin.dist(I16F16::lit("0.5")) <= I16F16::DELTA && cos > sin);
    /// assert!(Asin::<Digits52>::eval(I2F30::MAX).dist(I2F30::FRAC_PI_2) <= I2F30::DELTA);
    /// ```
    ///
    /// A format that cannot hold the function's range fails the build:
    ///
    /// ```compile_fail,E0080
    /// # use tiered_trig::{Acos, Digits52};
    /// let _ = Acos::<Digits52>::eval(fixed::types::I2F30::MAX);
    /// ```
    ///
    /// So do the functions that have no angle, other than `Log2`, `Exp2` and `Hypot`:
    ///
    /// ```compile_fail,E0080
    /// # use tiered_trig::{Digits52, Tanh};
    /// let _ = Tanh::<Digits52>::eval(fixed::types::I16F16::ONE);
    /// ```
    FixedI32, LeEqU32, i32
);

/// Where results saturate, in a format of at most `max` steps. That is the end of the function's
/// range, rounded down as the crate's own constants are.
///
/// Refuses a format whose saturation would cost a result more than one step.
const fn format(facts: Facts, point: u32, max: u32) -> Steps {
    let (one, min) = ((1_u64 << point) as f64, max as f64 + 1.0);
    let greatest = match (facts.greatest, facts.wraps_at) {
        // Only `MIN` itself gives `MIN`.
        (_, Some(end)) => (end * one).min(min),
        (Some(end), None) => {
            assert!(
                end * one <= min,
                "this fixed-point format cannot hold the function's range: \
                 use more integer bits, or a larger unit of angle"
            );
            (end * one).min(max as f64)
        }
        (None, None) => max as f64,
    };
    Steps {
        point,
        greatest: greatest as u32,
    }
}
