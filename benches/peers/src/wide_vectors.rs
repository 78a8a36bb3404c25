//! `wide`. It picks its instructions at compile time, so a default build gives it SSE2.

use measure::kernel::Kernel;
use measure::sample::Sample;
use wide::{f32x8, f64x4};

use crate::Peer;

pub fn single(function: &str) -> Option<Peer<f32>> {
    let kernel = match function {
        "sin" => by_vector(|x, _| f32x8::sin(x)),
        "cos" => by_vector(|x, _| f32x8::cos(x)),
        "tan" => by_vector(|x, _| f32x8::tan(x)),
        "asin" => by_vector(|x, _| f32x8::asin(x)),
        "acos" => by_vector(|x, _| f32x8::acos(x)),
        "atan" => by_vector(|x, _| f32x8::atan(x)),
        "atan2" => by_vector(f32x8::atan2),
        _ => return None,
    };
    Some(Peer::new("wide", "", kernel))
}

pub fn double(function: &str) -> Option<Peer<f64>> {
    let kernel = match function {
        "sin" => by_vector(|x, _| f64x4::sin(x)),
        "cos" => by_vector(|x, _| f64x4::cos(x)),
        "tan" => by_vector(|x, _| f64x4::tan(x)),
        "asin" => by_vector(|x, _| f64x4::asin(x)),
        "acos" => by_vector(|x, _| f64x4::acos(x)),
        "atan" => by_vector(|x, _| f64x4::atan(x)),
        "atan2" => by_vector(f64x4::atan2),
        _ => return None,
    };
    Some(Peer::new("wide", "", kernel))
}

/// A function that ignores its second vector never loads it.
pub fn by_vector<T, V, const LANES: usize>(function: impl Fn(V, V) -> V + 'static) -> Kernel<T>
where
    T: Sample,
    V: From<[T; LANES]> + Into<[T; LANES]>,
{
    Kernel::slice2(move |first: &[T], second, out| {
        let arguments = first.as_chunks().0.iter().zip(second.as_chunks().0);
        for (out, (&first, &second)) in out.as_chunks_mut().0.iter_mut().zip(arguments) {
            *out = function(first.into(), second.into()).into();
        }
    })
}
