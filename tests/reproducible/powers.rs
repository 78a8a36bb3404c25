//! Checksums of the exponentials, logarithms, tanh, pow and hypot.
//!
//! This module needs only `core`, so firmware includes it too.

use tiered_trig::{Digits32, Digits52, Digits73, Digits121, Digits147, Precision, Real};
use tiered_trig::{Exp, Exp2, Exp10, Hypot, Ln, Log2, Log10, Pow, Tanh};

/// Those of release 0.3.0: a row for each tier and type, and a column for each function.
#[rustfmt::skip]
pub const RECORDED: [[u32; 9]; 6] = [[0; 9]; 6];

/// Special values, then numbers of either sign: near 1, of moderate size, and from any binade.
pub fn arguments<T: Real>() -> impl Iterator<Item = (T, T)> {
    let is_single = size_of::<T>() == 4;
    let number = move |n: u64| {
        let special = [0.0, -0.0, 1.0, -1.0, 3.0, f64::INFINITY, f64::NAN];
        let bits = (n * n + n).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let exponent = match n % 8 {
            0 if n < 200 => return special[n as usize / 8 % special.len()],
            1 if is_single => 1023 - 149 + (bits >> 20) % 277,
            1 => (bits >> 20) % 2047,
            2 | 3 => 1022 + (bits >> 20) % 2,
            _ => 1015 + (bits >> 20) % 18,
        };
        f64::from_bits(bits & !(0x7ff << 52) | exponent << 52)
    };
    let cast = |x| T::from_f64(x).unwrap_or_else(T::nan);
    (0..400).map(move |n| (cast(number(n)), cast(number(n * 7 / 3))))
}

/// FNV-1a, on the bytes of each as an `f64`. Targets differ in the bits of a NaN.
pub fn checksum<T: Real>(values: impl Iterator<Item = T>) -> u32 {
    let bits = |x: T| x.to_f64().filter(|x| !x.is_nan()).map_or(1, f64::to_bits);
    let bytes = values.flat_map(|x| bits(x).to_le_bytes());
    bytes.fold(0x811c_9dc5, |sum, byte| {
        (sum ^ u32::from(byte)).wrapping_mul(0x0100_0193)
    })
}

fn row<P: Precision, T: Real>() -> [u32; 9] {
    let functions: [fn(T, T) -> T; 9] = [
        |x, _| Exp::<P>::eval(x),
        |x, _| Exp2::<P>::eval(x),
        |x, _| Exp10::<P>::eval(x),
        |x, _| Ln::<P>::eval(x),
        |x, _| Log2::<P>::eval(x),
        |x, _| Log10::<P>::eval(x),
        |x, _| Tanh::<P>::eval(x),
        Pow::<P>::eval,
        Hypot::<P>::eval,
    ];
    functions.map(|function| checksum(arguments().map(|(x, y)| function(x, y))))
}

pub fn checksums() -> [[u32; 9]; 6] {
    [
        row::<Digits32, f32>(),
        row::<Digits52, f32>(),
        row::<Digits73, f32>(),
        row::<Digits73, f64>(),
        row::<Digits121, f64>(),
        row::<Digits147, f64>(),
    ]
}
