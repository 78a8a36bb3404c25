//! Checksums of the exponentials, logarithms, tanh, pow and hypot.
//!
//! This module needs only `core`, so firmware includes it too.

use tiered_trig::{Digits32, Digits52, Digits73, Digits121, Digits147, Precision, Real};
use tiered_trig::{Exp, Exp2, Exp10, Hypot, Ln, Log2, Log10, Pow, Tanh};

/// Those of release 0.3.0: a row for each tier and type, and a column for each function.
#[rustfmt::skip]
pub const RECORDED: [[u32; 9]; 6] = [
    [0x7cc25dae, 0xb9ccba60, 0xddc0d65d, 0x86323a6b, 0x2d97420f, 0xd2ccc5a0, 0xb62d093e, 0xc8be90ef, 0xb8742ed3],
    [0xb55ed6be, 0x38a8034e, 0xadc8f624, 0x89abe67e, 0x1084727d, 0xb263e3fc, 0x3afe1eda, 0x6b068552, 0xb8742ed3],
    [0xa5ac8444, 0x7a179e39, 0xfc4f1a97, 0x7ace85b0, 0x31bc34c1, 0x59bb0527, 0xcb38f30f, 0x393ec0d8, 0x9cccbf09],
    [0x2739ed6e, 0x456d84ca, 0xad64b0c8, 0xd98910af, 0x5b143e46, 0x14c7f0e3, 0x14b03991, 0xad338a09, 0xb5e5da42],
    [0xb11599b0, 0xe9823453, 0x02739d0a, 0xb3c46ff6, 0xf4e416b4, 0x594c3b51, 0x8b99a5a3, 0x433518d1, 0xb5e5da42],
    [0x3b0d3fea, 0xee8868ce, 0x57c6914d, 0x4f8629ff, 0x255c69a9, 0x8202a4f7, 0xd458986c, 0x2e0f4bd4, 0xb5e5da42],
];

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
