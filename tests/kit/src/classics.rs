//! The classic routines, each with the digits that its documentation states.

use std::f64::consts::FRAC_PI_2;

use tiered_trig::classic::*;
use twofloat::TwoFloat;

use crate::Function::{self, *};
use crate::Width;
use crate::subject::Measure::{self, *};
use crate::subject::{Subject, type_name};

const ANY: f64 = f64::INFINITY;
const TAN_FRAC_PI_12: f64 = 0.267_949_192_431_122_7;

fn classic<T: From<TwoFloat> + Into<TwoFloat> + 'static>(
    name: &str,
    routine: fn(T) -> T,
    function: Function,
    measure: Measure,
    digits: f64,
    reach: f64,
) -> Subject {
    Subject {
        name: name.into(),
        title: format!("classic::{name}"),
        tier: None,
        function,
        takes_octants: function == Tan && name.ends_with('s'),
        type_name: type_name::<T>(),
        width: Width::of::<T>(),
        measure,
        digits,
        reach,
        eval: Box::new(move |[x, _]| routine(x.into()).into()),
    }
}

#[rustfmt::skip]
pub fn all() -> Vec<Subject> {
    vec![
        classic("cos_32s", cos_32s, Cos, Absolute, 3.22, FRAC_PI_2),
        classic("cos_32", cos_32, Cos, Absolute, 3.22, ANY),
        classic("sin_32", sin_32, Sin, Absolute, 3.22, ANY),
        classic("cos_52s", cos_52s, Cos, Absolute, 5.16, FRAC_PI_2),
        classic("cos_52", cos_52, Cos, Absolute, 5.16, ANY),
        classic("sin_52", sin_52, Sin, Absolute, 5.15, ANY),
        classic("cos_73s", cos_73s, Cos, Absolute, 7.33, FRAC_PI_2),
        classic("cos_73", cos_73, Cos, Absolute, 7.33, ANY),
        classic("sin_73", sin_73, Sin, Absolute, 7.33, ANY),
        classic("cos_121s", cos_121s, Cos, Absolute, 12.12, FRAC_PI_2),
        classic("cos_121", cos_121, Cos, Absolute, 12.12, ANY),
        classic("sin_121", sin_121, Sin, Absolute, 12.12, ANY),
        classic("cos_147s", cos_147s, Cos, Absolute, 14.6, FRAC_PI_2),
        classic("cos_147", cos_147, Cos, Absolute, 14.6, ANY),
        classic("sin_147", sin_147, Sin, Absolute, 14.5, ANY),
        classic("cos_202s", cos_202s, Cos, Absolute, 20.19, FRAC_PI_2),
        classic("cos_202", cos_202, Cos, Absolute, 20.19, ANY),
        classic("sin_202", sin_202, Sin, Absolute, 20.19, ANY),
        classic("cos_231s", cos_231s, Cos, Absolute, 23.06, FRAC_PI_2),
        classic("cos_231", cos_231, Cos, Absolute, 23.06, ANY),
        classic("sin_231", sin_231, Sin, Absolute, 23.06, ANY),
        classic("tan_32s", tan_32s, Tan, Absolute, 3.23, 1.0),
        classic("tan_32", tan_32, Tan, Relative, 2.47, ANY),
        classic("tan_56s", tan_56s, Tan, Absolute, 5.56, 1.0),
        classic("tan_56", tan_56, Tan, Relative, 4.67, ANY),
        classic("tan_82s", tan_82s, Tan, Absolute, 8.2, 1.0),
        classic("tan_82", tan_82, Tan, Relative, 7.17, ANY),
        classic("tan_141s", tan_141s, Tan, Absolute, 13.95, 1.0),
        classic("tan_141", tan_141, Tan, Relative, 12.77, ANY),
        classic("tan_203s", tan_203s, Tan, Absolute, 20.29, 1.0),
        classic("tan_203", tan_203, Tan, Relative, 18.97, ANY),
        classic("tan_236s", tan_236s, Tan, Absolute, 23.61, 1.0),
        classic("tan_236", tan_236, Tan, Relative, 22.24, ANY),
        classic("atan_66s", atan_66s, Atan, Relative, 6.62, TAN_FRAC_PI_12),
        classic("atan_66", atan_66, Atan, Relative, 6.62, ANY),
        classic("asin_66", asin_66, Asin, Relative, 6.62, 1.0),
        classic("acos_66", acos_66, Acos, Absolute, 7.2, 1.0),
        classic("atan_137s", atan_137s, Atan, Relative, 13.67, TAN_FRAC_PI_12),
        classic("atan_137", atan_137, Atan, Relative, 13.67, ANY),
        classic("asin_137", asin_137, Asin, Relative, 13.67, 1.0),
        classic("acos_137", acos_137, Acos, Absolute, 14.2, 1.0),
    ]
}
