//! Each function in each form, as a user would write it.

use tiered_trig::{Acos, Asin, Atan, Atan2, Cos, Sin, SinCos, Tan};
use tiered_trig::{Digits52, Digits73, Digits121, Precision, map};
use tiered_trig::{Exp, Exp2, Hypot, Ln, Log10, Pow, Tanh};

/// From two slices of arguments to two of results. A function uses the first ones.
pub type Call<T> = fn(&[T], &[T], &mut [T], &mut [T]);

pub const FORMS: [&str; 4] = ["eval", "eval_slice", "map!", "arrays"];

pub struct Function<T> {
    pub name: &'static str,
    pub max_error: f64,
    pub std: Call<T>,
    /// In the order of [`FORMS`].
    pub forms: [Call<T>; 4],
}

/// `$b` names a second argument. The types must be plain, as they are in a user's code.
macro_rules! function {
    ($precision:ty, $function:ident, $std:ident $(, $b:ident)?) => {
        Function {
            name: concat!(stringify!($function), "<", stringify!($precision), ">"),
            max_error: <$precision>::MAX_ERROR,
            std: |a, _b, out, _| {
                $(let $b = _b;)?
                for at in 0..a.len() {
                    out[at] = a[at].$std($($b[at])?);
                }
            },
            forms: [
                |a, _b, out, _| {
                    $(let $b = _b;)?
                    for at in 0..a.len() {
                        out[at] = $function::<$precision>::eval(a[at] $(, $b[at])?);
                    }
                },
                |a, _b, out, _| {
                    $(let $b = _b;)?
                    $function::<$precision>::eval_slice(a, $($b,)? out);
                },
                |a, _b, out, _| {
                    $(let $b = _b;)?
                    map!((a $(, $b)?) => out, |a $(, $b)?| $function::<$precision>::eval(a $(, $b)?));
                },
                |a, _b, out, _| {
                    $(let $b = _b.as_chunks::<8>().0;)?
                    let (a, out) = (a.as_chunks::<8>().0, out.as_chunks_mut().0);
                    for at in 0..a.len() {
                        out[at] = $function::<$precision>::eval(a[at] $(, $b[at])?);
                    }
                },
            ],
        }
    };
}

macro_rules! eight {
    ($precision:ty) => {
        [
            function!($precision, Sin, sin),
            function!($precision, Cos, cos),
            function!($precision, Tan, tan),
            function!($precision, Asin, asin),
            function!($precision, Acos, acos),
            function!($precision, Atan, atan),
            function!($precision, Atan2, atan2, b),
            Function {
                name: concat!("SinCos<", stringify!($precision), ">"),
                max_error: <$precision>::MAX_ERROR,
                std: |a, _, sines, cosines| {
                    for at in 0..a.len() {
                        (sines[at], cosines[at]) = a[at].sin_cos();
                    }
                },
                forms: [
                    |a, _, sines, cosines| {
                        for at in 0..a.len() {
                            (sines[at], cosines[at]) = SinCos::<$precision>::eval(a[at]);
                        }
                    },
                    |a, _, sines, cosines| SinCos::<$precision>::eval_slice(a, sines, cosines),
                    |a, _, sines, cosines| map!(a => (sines, cosines), |a| SinCos::<$precision>::eval(a)),
                    |a, _, sines, cosines| {
                        let (sines, cosines) = (sines.as_chunks_mut().0, cosines.as_chunks_mut().0);
                        for (at, &a) in a.as_chunks::<8>().0.iter().enumerate() {
                            (sines[at], cosines[at]) = SinCos::<$precision>::eval(a);
                        }
                    },
                ],
            },
        ]
    };
}

pub const SINGLE: [Function<f32>; 8] = eight!(Digits52);
pub const WIDENED: [Function<f32>; 8] = eight!(Digits73);
pub const DOUBLE: [Function<f64>; 8] = eight!(Digits121);

pub const SINGLE_POWERS: [Function<f32>; 5] = [
    function!(Digits52, Exp, exp),
    function!(Digits52, Ln, ln),
    function!(Digits52, Tanh, tanh),
    function!(Digits52, Pow, powf, b),
    function!(Digits52, Hypot, hypot, b),
];
pub const DOUBLE_POWERS: [Function<f64>; 3] = [
    function!(Digits121, Exp2, exp2),
    function!(Digits121, Log10, log10),
    function!(Digits121, Pow, powf, b),
];
