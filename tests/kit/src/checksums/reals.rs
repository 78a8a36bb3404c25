//! The checksums of the functions that have no angle.

use tiered_trig::{Digits32, Digits52, Digits73, Digits121, Digits147, Radians, Real};

use crate::{Entry, Function};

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
pub fn checksum<T: Real>(values: impl IntoIterator<Item = T>) -> u32 {
    let bits = |x: T| x.to_f64().filter(|x| !x.is_nan()).map_or(1, f64::to_bits);
    let bytes = values.into_iter().flat_map(|x| bits(x).to_le_bytes());
    bytes.fold(0x811c_9dc5, |sum, byte| {
        (sum ^ u32::from(byte)).wrapping_mul(0x0100_0193)
    })
}

#[inline(never)]
fn of<T: Real>(eval: fn(T, T) -> [T; 2]) -> u32 {
    checksum(arguments().map(|(x, y)| eval(x, y)[0]))
}

fn compute<F: Entry>() -> (Function, [u32; 6]) {
    let sums = [
        of(F::eval::<Digits32, Radians, f32>),
        of(F::eval::<Digits52, Radians, f32>),
        of(F::eval::<Digits73, Radians, f32>),
        of(F::eval::<Digits73, Radians, f64>),
        of(F::eval::<Digits121, Radians, f64>),
        of(F::eval::<Digits147, Radians, f64>),
    ];
    (F::FUNCTION, sums)
}

/// Each function whose checksums are not the `bits` of its entry, with those that it has.
#[inline]
pub fn mismatches() -> impl Iterator<Item = (Function, [u32; 6])> {
    let computed = each!(reals, F => compute::<F>()).into_iter();
    computed.filter(|&(function, sums)| function.bits() != Some(sums))
}
