//! The inverse functions.

use super::scaled::{INFINITY, ONE, join, split};
use crate::table::integer::{Conversion, Polynomial, Scaled};

/// The bits after the point of an angle of up to six twelfths of a turn.
const POINT: i32 = 29;

/// whole ± part. With no whole, a small part keeps its digits.
#[inline(always)]
fn offset(whole: u32, subtract: bool, part: Scaled) -> Scaled {
    if whole == 0 {
        return part;
    }
    let (whole, part) = (whole << POINT, part.to_fixed(POINT));
    Scaled::from_fixed(if subtract { whole - part } else { whole + part }, POINT)
}

#[inline(always)]
pub(super) fn atan2(arctangent: Polynomial, unit: Conversion, y: f32, x: f32) -> f32 {
    let ((sign, rise), (x_sign, run)) = (split(y), split(x));
    let steep = rise > run;
    let (short, long) = if steep { (run, rise) } else { (rise, run) };
    let slope = match long {
        1..INFINITY => Scaled::unpack(short).over(Scaled::unpack(long)),
        INFINITY if short == INFINITY => Scaled::unpack(ONE),
        0 | INFINITY => Scaled::new(0, 0),
        _ => return f32::NAN,
    };
    // In eighths of a turn the four octants are a, 2 − a, 2 + a and 4 − a.
    let left = x_sign != 0;
    let whole = if steep { 2 } else { 4 * u32::from(left) };
    let eighths = offset(whole, steep != left, slope.through(arctangent));
    join(sign, eighths.times(unit.eighth_turn).pack())
}

/// In twelfths of a turn, for a magnitude of at most 1: asin x up to 1/2, and beyond it
/// acos x = 2·asin √((1 − x)/2). The flag tells which; the two add up to 3.
#[inline(always)]
fn smaller_arc(arcsine: Polynomial, magnitude: u32) -> (Scaled, bool) {
    let is_acos = magnitude > 0.5_f32.to_bits();
    // The polynomial takes twice the sine.
    let chord = if is_acos {
        // These floats are 2⁻²⁴ apart, so this is 2(1 − x) in Q32, exactly.
        Scaled::root_of((ONE - magnitude) << 9)
    } else {
        Scaled::unpack(magnitude).doubled()
    };
    let arc = chord.through(arcsine);
    (if is_acos { arc.doubled() } else { arc }, is_acos)
}

#[inline(always)]
pub(super) fn asin(arcsine: Polynomial, unit: Conversion, x: f32) -> f32 {
    let (sign, magnitude) = split(x);
    if magnitude > ONE {
        return f32::NAN;
    }
    let (arc, is_acos) = smaller_arc(arcsine, magnitude);
    let twelfths = offset(if is_acos { 3 } else { 0 }, true, arc);
    join(sign, twelfths.times(unit.twelfth_turn).pack())
}

#[inline(always)]
pub(super) fn acos(arcsine: Polynomial, unit: Conversion, x: f32) -> f32 {
    let (sign, magnitude) = split(x);
    if magnitude > ONE {
        return f32::NAN;
    }
    let (arc, is_acos) = smaller_arc(arcsine, magnitude);
    let negative = sign != 0;
    // acos x = 3 − asin x, and acos(−x) = 6 − acos x.
    let whole = if is_acos { 6 * u32::from(negative) } else { 3 };
    let twelfths = offset(whole, is_acos == negative, arc);
    join(0, twelfths.times(unit.twelfth_turn).pack())
}
