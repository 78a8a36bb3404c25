//! The inverse functions.

use super::binary::{Binary, spare_bits};
use super::word::Word;
use crate::table::integer::{Conversion, Polynomial, Scaled};

/// An angle of up to half a turn in fixed point. It is as wide as the float, so that whole eighths
/// of a turn round to the float's own constants.
#[derive(Clone, Copy)]
struct Angle<F: Binary> {
    steps: F::Bits,
    unit: Conversion,
}

impl<F: Binary> Angle<F> {
    #[inline(always)]
    fn new<W: Word>(angle: Scaled<W>, unit: Conversion) -> Self {
        let steps = angle.aligned_to(unit.eighth_turn.exponent + 2).resize();
        Self { steps, unit }
    }

    /// 2^`doublings` eighths of a turn, less the angle, if `condition` holds.
    #[cfg_attr(debug_profile, inline)]
    #[cfg_attr(not(debug_profile), inline(always))]
    fn reflected_if(self, condition: bool, doublings: u32) -> Self {
        let whole = self.unit.eighth_turn.mantissa.resize::<F::Bits>() >> (2 - doublings);
        let steps = if condition {
            whole - self.steps
        } else {
            self.steps
        };
        Self { steps, ..self }
    }

    #[inline(always)]
    fn value(self) -> Scaled<F::Bits> {
        Scaled::new(self.steps, self.unit.eighth_turn.exponent + 2)
    }
}

/// `arctangent` is 2·atan(t/2).
#[cfg_attr(not(debug_profile), inline(always))]
pub fn atan2<F: Binary, W: Word>(arctangent: Polynomial<W>, unit: Conversion, y: F, x: F) -> F {
    let ((sign, rise), (x_sign, run)) = (y.split(), x.split());
    let (steep, left) = (rise > run, x_sign != F::Bits::ZERO);
    let (mut short, mut long) = if steep { (run, rise) } else { (rise, run) };
    if long == F::Bits::ZERO || long >= F::INFINITY {
        if long > F::INFINITY {
            return F::NAN;
        }
        let is_diagonal = short == F::INFINITY;
        (short, long) = (if is_diagonal { F::ONE } else { F::Bits::ZERO }, F::ONE);
    }
    let (slope, folded) = gentle_slope(F::unpack::<W>(short), F::unpack(long));
    let arc = arctangent.at(slope.times_two_to(1));
    let arc = arc.times_two_to(-1).times(unit.radian);
    let angle = if folded || steep || left {
        let octant = Angle::<F>::new(arc, unit).reflected_if(folded, 0);
        octant.reflected_if(steep, 1).reflected_if(left, 2).value()
    } else {
        arc.resize()
    };
    F::join(sign, F::pack(angle))
}

/// A slope of at most 1/2: s/l if that is one, or else, with the flag set, (l − s)/(l + s).
/// Then atan(s/l) = π/4 − atan((l − s)/(l + s)).
#[inline(always)]
fn gentle_slope<W: Word>(short: Scaled<W>, long: Scaled<W>) -> (Scaled<W>, bool) {
    let gap = long.exponent - short.exponent;
    let folded = gap <= i32::from(short.mantissa > long.mantissa);
    let (dividend, divisor) = if folded {
        let (s, l) = (short.mantissa.shifted_right(gap as u32 % 2), long.mantissa);
        let (difference, mean) = (l - s, s + ((l - s) >> 1));
        let (difference, mean) = if mean < W::TOP {
            (difference << 1, mean << 1)
        } else {
            (difference, mean)
        };
        (Scaled::new(difference, 0), Scaled::new(mean, 1))
    } else {
        (short, long)
    };
    (dividend.over(divisor), folded)
}

/// For a magnitude of at most 1: asin x up to 1/2, and beyond it, with the flag set,
/// acos x = 2·asin √((1 − x)/2).
#[inline(always)]
fn smaller_arc<F: Binary, W: Word>(
    arcsine: Polynomial<W>,
    unit: Conversion,
    magnitude: F::Bits,
) -> (Scaled<W>, bool) {
    let half = F::ONE - (F::Bits::from(1) << F::FRACTION_BITS);
    let is_acos = magnitude > half;
    // p(t) is t times a function of t², so half of the chord gives half of its arc.
    let (factor, square) = if is_acos {
        // These floats are evenly spaced, so this is the fraction 2(1 − x), exactly.
        let square = (F::ONE - magnitude) << (spare_bits::<F>() + 1);
        (Scaled::root_of(square), square.resize())
    } else {
        let sine = F::unpack(magnitude);
        (sine, arcsine.square(sine.times_two_to(1)))
    };
    let arc = arcsine.given_square(factor, square);
    (arc.times(unit.radian), is_acos)
}

/// `arcsine` is 2·asin(t/2), the arc over the chord t.
#[cfg_attr(not(debug_profile), inline(always))]
pub fn asin<F: Binary, W: Word>(arcsine: Polynomial<W>, unit: Conversion, x: F) -> F {
    let (sign, magnitude) = x.split();
    if magnitude > F::ONE {
        return F::NAN;
    }
    let angle = match smaller_arc::<F, W>(arcsine, unit, magnitude) {
        (asin, false) => asin.resize(),
        (acos, true) => Angle::<F>::new(acos, unit).reflected_if(true, 1).value(),
    };
    F::join(sign, F::pack(angle))
}

#[cfg_attr(not(debug_profile), inline(always))]
pub fn acos<F: Binary, W: Word>(arcsine: Polynomial<W>, unit: Conversion, x: F) -> F {
    let (sign, magnitude) = x.split();
    if magnitude > F::ONE {
        return F::NAN;
    }
    let negative = sign != F::Bits::ZERO;
    // acos x = π/2 − asin x, and acos(−x) = π − acos x.
    let angle = match smaller_arc::<F, W>(arcsine, unit, magnitude) {
        (acos, true) if !negative => acos.resize(),
        (arc, is_acos) => {
            let acos = Angle::<F>::new(arc, unit).reflected_if(!is_acos, 1);
            acos.reflected_if(negative, 2).value()
        }
    };
    F::join(F::Bits::ZERO, F::pack(angle))
}
