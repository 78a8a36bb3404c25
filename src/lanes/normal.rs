//! Keeps an algorithm's steps out of the subnormal range, where Intel's cores take a hundred times as
//! long. Each guard moves only a number that is too small to show in the result.

use super::bits::{bias, two_to};
use super::{Format, Lanes};

/// Whether the code may run on such a core. WebAssembly cannot know.
pub(super) const MATTERS: bool = super::X86 || cfg!(target_family = "wasm");

/// The root of 2^−(p+2) or 2^−(p+3), for p significant bits. Up to that square, a polynomial rounds
/// to its constant term; and its fourth power times any coefficient is normal.
const fn least_root<E: Format>() -> f64 {
    let bits = (E::INTEGRAL as u64).ilog2() + 1;
    1.0 / (1_u64 << ((bits + 3) / 2)) as f64
}

/// Fused steps form no power of their argument. Widened ones form at most its cube, and even the
/// sixth power of an `f32` is normal in `f64`.
const fn guards_powers<V: Lanes>() -> bool {
    V::STAYS_NORMAL && !V::FUSED && !V::IS_WIDENED
}

/// r², as the argument of a polynomial.
#[inline(always)]
pub fn square<V: Lanes>(r: V) -> V {
    if const { V::FUSED } {
        // The product is not rounded, so this is free. The addend is below its last bit wherever
        // the square shows.
        r.mul_add(r, r.constant(const { least_normal::<V::Element>() }))
    } else if const { guards_powers::<V>() } {
        let a = r
            .abs()
            .at_least(r.constant(const { least_root::<V::Element>() }));
        a * a
    } else {
        r * r
    }
}

pub const fn least_normal<E: Format>() -> f64 {
    if E::INTEGRAL < f64::INTEGRAL {
        f32::MIN_POSITIVE as f64
    } else {
        f64::MIN_POSITIVE
    }
}

/// a ≥ 0, as the argument of a polynomial.
#[inline(always)]
pub fn argument<V: Lanes>(a: V) -> V {
    if const { guards_powers::<V>() } {
        a.at_least(a.constant(const { least_root::<V::Element>() * least_root::<V::Element>() }))
    } else {
        a
    }
}

/// The same for an r of either sign, where the polynomial's slope is under 1.
#[inline(always)]
pub fn signed_argument<V: Lanes>(r: V) -> V {
    if const { guards_powers::<V>() } {
        let least = r.constant(const { least_root::<V::Element>() * least_root::<V::Element>() });
        r.only_where::<false>(r.abs().less(least))
    } else {
        r
    }
}

/// a, for a step whose result is dropped wherever a is under `least`.
#[inline(always)]
pub fn at_least<V: Lanes>(a: V, least: V) -> V {
    match const { V::STAYS_NORMAL } {
        true => a.at_least(least),
        false => a,
    }
}

/// a ≥ 0, for a quotient that does not show wherever a is under 2⁻⁹⁰ times `scale`.
#[inline(always)]
pub fn dividend<V: Lanes>(a: V, scale: V) -> V {
    if const { !V::STAYS_NORMAL } {
        return a;
    }
    // Below the least exponent this pattern is negative, and changes nothing.
    let step = a.constant(const { two_to(90 - bias::<V::Element>()) });
    a.at_least(scale.bits_and(a.constant(f64::INFINITY)).bits_minus(step))
}

/// x, to be scaled down to a count of periods. It is unchanged from 2⁻⁶ up, and never tiny.
#[inline(always)]
pub fn nudged<V: Lanes>(x: V) -> V {
    if const { V::STAYS_NORMAL } {
        x + x.constant(1.0 / (1_u64 << 60) as f64)
    } else {
        x
    }
}

/// Whether algorithms spend instructions to keep from dividing by zero and overflowing, in steps
/// whose results they drop. Hosts unmask those traps, and firmware cannot.
pub const fn stays_finite<V: Lanes>() -> bool {
    V::STAYS_NORMAL || cfg!(target_arch = "aarch64") && !V::Element::HAS_LOW_WORD
}
