//! c₀ + c₁·z + c₂·z² + …, for coefficients that are known at compile time.
//!
//! The loops use no closures, which would not inherit the caller's instruction set.

use core::hint::black_box;

use crate::lanes::{Lanes, normal, unrolled};

/// The polynomial at z = r².
#[inline(always)]
pub fn even<V: Lanes>(r: V, coefficients: &[V::Element]) -> V {
    polynomial(normal::square(r), coefficients)
}

/// With fused multiply-adds, Horner's rule has the fewest instructions and a short enough chain.
/// Without them its chain is twice as long, and Estrin's scheme wins.
#[inline(always)]
pub fn polynomial<V: Lanes>(z: V, coefficients: &[V::Element]) -> V {
    if const { V::HAS_OWN_POLYNOMIAL } {
        z.own_polynomial(coefficients)
    } else if const { V::FUSED } {
        horner(z, coefficients)
    } else if const { V::IS_WIDENED } {
        horner_over_lines(z, coefficients)
    } else {
        estrin(z, coefficients)
    }
}

#[inline(always)]
fn horner<V: Lanes>(z: V, coefficients: &[V::Element]) -> V {
    // Short of registers, the compiler would run interleaved chains one after the other. Hiding
    // the length keeps this a loop, in which they stay in step.
    let coefficients =
        if const { V::REGISTERS >= 4 } && coefficients.len() > V::ABILITIES.spare_registers {
            black_box(coefficients)
        } else {
            coefficients
        };
    let [lower @ .., highest] = coefficients else {
        return z.constant(0.0);
    };
    let mut sum = z.splat(*highest);
    let mut rest = lower;
    while let [lower @ .., next] = rest {
        sum = sum.mul_add(z, z.splat(*next));
        rest = lower;
    }
    sum
}

/// Horner's rule in z², over lines c₀ + c₁·z. It is about as short a chain, and has no z⁴ to underflow.
///
/// The highest terms come divided by their last coefficient. As one more line, LLVM would pack them
/// into one register with the next, and the shuffles would be slower.
#[cfg_attr(debug_profile, inline)]
#[cfg_attr(not(debug_profile), inline(always))]
fn horner_over_lines<V: Lanes>(z: V, coefficients: &[V::Element]) -> V {
    let [lower @ .., next, last] = coefficients else {
        return estrin(z, coefficients);
    };
    let (z2, last) = (z * z, z.splat(*last));
    let top = z + z.splat(*next) / last;
    let (mut rest, mut sum) = match (lower.len() % 2, lower) {
        (0, [lower @ .., c0, c1]) => (lower, top * (z2 * last) + line(z, *c0, *c1)),
        (1, [lower @ .., c0, c1, c2]) => {
            let quadratic = z2 * z.splat(*c2) + line(z, *c0, *c1);
            (lower, top * (z2 * (z * last)) + quadratic)
        }
        _ => return estrin(z, coefficients),
    };
    while let [lower @ .., c0, c1] = rest {
        (rest, sum) = (lower, sum * z2 + line(z, *c0, *c1));
    }
    sum
}

/// Horner's rule in z⁴, over cubics (c₀ + c₁·z) + z²·(c₂ + c₃·z) that do not wait for each other.
#[inline(always)]
fn estrin<V: Lanes>(z: V, coefficients: &[V::Element]) -> V {
    let z2 = z * z;
    let (mut rest, mut sum) = match (coefficients.len() % 4, coefficients) {
        (1, [lower @ .., c0]) => (lower, z.splat(*c0)),
        (2, [lower @ .., c0, c1]) => (lower, line(z, *c0, *c1)),
        (3, [lower @ .., c0, c1, c2]) => (lower, z.splat(*c2).mul_add(z2, line(z, *c0, *c1))),
        (_, [lower @ .., c0, c1, c2, c3]) => {
            (lower, line(z, *c2, *c3).mul_add(z2, line(z, *c0, *c1)))
        }
        _ => return z.constant(0.0),
    };
    unrolled!(while let [lower @ .., c0, c1, c2, c3] = rest => {
        sum = sum.mul_add(z2 * z2, line(z, *c2, *c3).mul_add(z2, line(z, *c0, *c1)));
        rest = lower;
    });
    sum
}

#[inline(always)]
fn line<V: Lanes>(z: V, c0: V::Element, c1: V::Element) -> V {
    z.splat(c1).mul_add(z, z.splat(c0))
}
