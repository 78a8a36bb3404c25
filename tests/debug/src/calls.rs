//! Each function in each form, as a user would write it.

use tiered_trig::{Digits52, Digits73, Digits121, Precision, map};

/// From two slices of arguments to two of results. A function uses the first ones.
pub type Call<T> = fn(&[T], &[T], &mut [T], &mut [T]);

pub const FORMS: [&str; 4] = ["eval", "eval_slice", "map!", "arrays"];

pub struct Function<T> {
    pub name: &'static str,
    pub function: kit::Function,
    #[cfg_attr(not(test), expect(dead_code, reason = "only the judge reads it"))]
    pub tenths: u32,
    pub std: Call<T>,
    /// In the order of [`FORMS`].
    pub forms: [Call<T>; 4],
}

/// The types must be plain, as they are in a user's code.
macro_rules! function {
    ($precision:ty, $float:ty, $Name:ident ($a:ident $(, $b:ident)?) ($one:ident $(, $other:ident)?) $std:expr) => {{
        type F = tiered_trig::$Name<$precision>;
        Function::<$float> {
            name: concat!(stringify!($Name), "<", stringify!($precision), ">"),
            function: kit::Function::$Name,
            tenths: <$precision>::TENTHS,
            std: |firsts, _seconds, $one, _other| {
                $(let $other = _other;)?
                for at in 0..firsts.len() {
                    let $a = firsts[at];
                    $(let $b = _seconds[at];)?
                    ($one[at] $(, $other[at])?) = $std;
                }
            },
            forms: [
                |$a, _b, $one, _other| {
                    $(let $b = _b;)? $(let $other = _other;)?
                    for at in 0..$a.len() {
                        ($one[at] $(, $other[at])?) = F::eval($a[at] $(, $b[at])?);
                    }
                },
                |$a, _b, $one, _other| {
                    $(let $b = _b;)? $(let $other = _other;)?
                    F::eval_slice($a, $($b,)? $one $(, $other)?);
                },
                |$a, _b, $one, _other| {
                    $(let $b = _b;)? $(let $other = _other;)?
                    map!(($a $(, $b)?) => ($one $(, $other)?), |$a $(, $b)?| F::eval($a $(, $b)?));
                },
                |$a, _b, $one, _other| {
                    let ($a, $one) = ($a.as_chunks::<8>().0, $one.as_chunks_mut().0);
                    $(let $b = _b.as_chunks::<8>().0;)? $(let $other = _other.as_chunks_mut().0;)?
                    for at in 0..$a.len() {
                        ($one[at] $(, $other[at])?) = F::eval($a[at] $(, $b[at])?);
                    }
                },
            ],
        }
    }};
}

macro_rules! list {
    (($precision:ty, $float:ty) $($Name:ident $name:ident $arguments:tt $results:tt {$std:expr} $plans:tt)*) => {
        &[$(function!($precision, $float, $Name $arguments $results $std)),*]
    };
}

pub const SINGLES: [&[Function<f32>]; 2] = [
    kit::functions!(all, list!(Digits52, f32)),
    kit::functions!(all, list!(Digits73, f32)),
];

pub const DOUBLES: [&[Function<f64>]; 1] = [kit::functions!(all, list!(Digits121, f64))];
