//! √(x² + y²), on arguments that are scaled by a power of two so that no square leaves the range.
//!
//! Scaling is exact. Each square is within u, and adding them rounds once more, so the sum is within
//! 2u. The root halves that and adds u. So the error is at most 2u at every precision, and a
//! subnormal result adds the half step of its own rounding.

use core::marker::PhantomData;

use super::{Facts, Formula, Numbers};
use crate::integer::{self, Binary};
use crate::lanes::bits::{bias, two_to};
use crate::lanes::normal::least_normal;
use crate::lanes::{COMPARES_SLOWLY, Single};
use crate::precision::Precision;

/// Up to here, 2u of `f32` is within *e* and the allowance of one rounding.
const BAND_END: u32 = 72;
/// A side that is this many octaves shorter is lost in the sum of squares.
const LOST_OCTAVES: i32 = 32;

pub struct Hypotenuse<P>(PhantomData<P>);

impl<P: Precision> Formula<2, 1> for Hypotenuse<P> {
    const FACTS: Facts = Facts {
        band_end: BAND_END,
        has_slow_path: true,
        crowds_registers: true,
        ..Facts::plain(P::TENTHS)
    };

    #[inline(always)]
    fn evaluate<V: Numbers>([x, y]: [V; 2]) -> [V; 1] {
        [match COMPARES_SLOWLY {
            true => (x * x + y * y).sqrt(),
            false => scaled(x, y),
        }]
    }

    #[inline(always)]
    fn evaluate_in_integers<B: Binary>([x, y]: [B; 2]) -> [B; 1] {
        [integer::hypot::<P, B>(x, y)]
    }

    /// Infinity and NaN. Where comparisons are slow, also whatever needs scaling.
    #[inline(always)]
    fn is_rare<V: Numbers>([x, y]: [V; 2]) -> bool {
        if COMPARES_SLOWLY {
            // From this sum up, a square that underflows is lost anyway.
            let least = x.constant(const { two_to(64 - bias::<V::Element>()) });
            let infinity = x.constant(f64::INFINITY).bits_minus(least);
            return (x * x + y * y).bits_minus(least).any_bits_from(infinity);
        }
        sorted(x, y).1.any_bits_from(x.constant(f64::INFINITY))
    }

    #[inline(always)]
    fn evaluate_rare<S: Single + Numbers>([x, y]: [S; 2]) -> [S; 1] {
        [evaluate_cold(x, y)]
    }
}

#[cold]
#[inline(never)]
fn evaluate_cold<S: Single + Numbers>(x: S, y: S) -> S {
    let infinity = x.constant(f64::INFINITY);
    if x.abs().equals(infinity) || y.abs().equals(infinity) {
        infinity
    } else {
        scaled(x, y)
    }
}

/// The shorter side and the longer. A NaN reaches one of them.
#[inline(always)]
fn sorted<V: Numbers>(x: V, y: V) -> (V, V) {
    let (a, b) = (x.abs(), y.abs());
    (a.at_most(b), b.at_least(a))
}

/// For arguments that are not infinite.
#[inline(always)]
fn scaled<V: Numbers>(x: V, y: V) -> V {
    let (short, long) = sorted(x, y);
    // The exponent's field, with 01 as its last bits: both this unit and its reciprocal are normal.
    let field = long.bits_and(x.constant(const { two_to(bias::<V::Element>() - 2) }));
    let unit = field.bits_plus(x.constant(const { least_normal::<V::Element>() }));
    let reciprocal = x
        .constant(const { two_to(bias::<V::Element>() - 1) })
        .bits_minus(field);
    let short = if const { V::FUSED } {
        // This addend is lost in the sum of squares. It is normal, but 0 at the origin.
        short.mul_add(reciprocal, field.bits_down(2))
    } else if const { V::STAYS_NORMAL } {
        // Below the least exponent this pattern is negative, and changes nothing.
        let octaves = x.constant(const { two_to(LOST_OCTAVES - bias::<V::Element>()) });
        short.at_least(unit.bits_minus(octaves)) * reciprocal
    } else {
        short * reciprocal
    };
    let long = long * reciprocal;
    short.mul_add(short, long * long).sqrt() * unit
}
