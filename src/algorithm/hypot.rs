//! √(x² + y²). Where a square would leave the range, the arguments are scaled by a power of two.
//!
//! Scaling is exact. Each square is within u, and adding them rounds once more, so the sum is within
//! 2u. The root halves that and adds u. So the error is at most 2u at every precision, and a
//! subnormal result adds the half step of its own rounding. No step is fused, which would make the
//! order of the arguments matter.

use core::marker::PhantomData;

use super::{Algorithm, Facts, Numbers, SlowPath};
use crate::integer::{Binary, hypotenuse::hypot, is_hypot_narrow};
use crate::lanes::bits::{any_extreme, bias, two_to};
use crate::lanes::normal::{self, least_normal};
use crate::lanes::{COMPARES_SLOWLY, Widen};
use crate::precision::Precision;

/// Up to here, 2u of `f32` is within *e* and the allowance of one rounding.
const BAND_END: u32 = 72;
/// A side that is this many octaves shorter is lost in the sum of squares.
const LOST_OCTAVES: i32 = 32;

pub struct Hypotenuse<P>(PhantomData<P>);

impl<P: Precision> Algorithm<2, 1> for Hypotenuse<P> {
    const FACTS: Facts = Facts {
        band_end: BAND_END,
        slow_path: SlowPath::Far,
        ..Facts::plain(P::TENTHS)
    };

    #[inline(always)]
    fn evaluate<V: Numbers>([x, y]: [V; 2]) -> [V; 1] {
        [(x * x + y * y).sqrt()]
    }

    #[inline(always)]
    fn evaluate_in_integers<B: Binary>([x, y]: [B; 2]) -> [B; 1] {
        if const { is_hypot_narrow::<B>(P::TENTHS) } {
            [hypot::<B, u32>(x, y)]
        } else {
            [hypot::<B, u64>(x, y)]
        }
    }

    /// Infinity, NaN, and whatever needs scaling.
    #[inline(always)]
    fn is_rare<V: Numbers>([x, y]: [V; 2]) -> bool {
        if COMPARES_SLOWLY {
            // From this sum up, a square that underflows is lost anyway.
            let least = x.constant(const { two_to(64 - bias::<V::Element>()) });
            let infinity = x.constant(f64::INFINITY).bits_minus(least);
            return (x * x + y * y).bits_minus(least).any_bits_from(infinity);
        }
        any_extreme([x, y], const { 4 - bias::<V::Element>() / 2 })
    }

    #[inline(always)]
    fn evaluate_anywhere<V: Numbers + Widen>([x, y]: [V; 2]) -> [V; 1] {
        let (a, b, infinity) = (x.abs(), y.abs(), x.constant(f64::INFINITY));
        // A NaN reaches one of the two sides.
        let finite = scaled(a.at_most(b), b.at_least(a));
        [V::select(
            a.equals(infinity) | b.equals(infinity),
            infinity,
            finite,
        )]
    }
}

#[inline(always)]
fn scaled<V: Numbers>(short: V, long: V) -> V {
    // The exponent's field, with 01 as its last bits: both this unit and its reciprocal are normal.
    let field = long.bits_and(long.constant(const { two_to(bias::<V::Element>() - 2) }));
    let unit = field.bits_plus(long.constant(const { least_normal::<V::Element>() }));
    let reciprocal = long
        .constant(const { two_to(bias::<V::Element>() - 1) })
        .bits_minus(field);
    // Below the least exponent this pattern is negative, and changes nothing.
    let octaves = long.constant(const { two_to(LOST_OCTAVES - bias::<V::Element>()) });
    let short = normal::at_least(short, unit.bits_minus(octaves)) * reciprocal;
    let long = long * reciprocal;
    (short * short + long * long).sqrt() * unit
}
