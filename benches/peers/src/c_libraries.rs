//! glibc's libmvec and SLEEF, loaded at run time so that a machine without them still races.
//!
//! Their functions take and return vector registers, which only a foreign call can reach.
#![allow(unsafe_code)]

use std::arch::x86_64::{__m256, __m256d, __m512, __m512d};
use std::sync::LazyLock;

use libloading::Library;
use measure::kernel::Kernel;
use measure::sample::Sample;

use crate::{Cap, Peer, Symbol, has_avx2};

pub static LIBMVEC: LazyLock<Option<Library>> = LazyLock::new(|| open("libmvec.so.1"));
pub static SLEEF: LazyLock<Option<Library>> = LazyLock::new(|| open("libsleef.so"));

pub fn open(file: &str) -> Option<Library> {
    // SAFETY: loading these maths libraries runs no code with preconditions.
    unsafe { Library::new(file) }.ok()
}

pub fn single(function: &Symbol, cap: Cap) -> Vec<Peer<f32>> {
    at_both_widths::<f32, __m256, __m512>(function, cap)
}

pub fn double(function: &Symbol, cap: Cap) -> Vec<Peer<f64>> {
    at_both_widths::<f64, __m256d, __m512d>(function, cap)
}

fn at_both_widths<T: Sample, Ymm: 'static, Zmm: 'static>(
    function: &Symbol,
    cap: Cap,
) -> Vec<Peer<T>> {
    let mut peers = Vec::new();
    if has_avx2() {
        peers.extend(at_width(function, ["AVX2", "d", "avx2"], by_avx2::<T, Ymm>));
    }
    if cap == Cap::Avx512 && is_x86_feature_detected!("avx512dq") {
        peers.extend(at_width(
            function,
            ["AVX-512", "e", "avx512f"],
            by_avx512::<T, Zmm>,
        ));
    }
    peers
}

/// Every form of `function` on registers `V` of elements `T` that the libraries export.
fn at_width<T: Sample, V: 'static>(
    function: &Symbol,
    [set, mvec_set, sleef_set]: [&str; 3],
    by_vector: Loop<T, V>,
) -> Vec<Peer<T>> {
    let (name, lanes) = (function.in_c(), size_of::<V>() / size_of::<T>());
    let (mvec_type, sleef_type) = if size_of::<T>() == 4 {
        ("f", 'f')
    } else {
        ("", 'd')
    };
    let binary = function.binary;
    let arity = if binary { "vv" } else { "v" };
    let mvec = format!("_ZGV{mvec_set}N{lanes}{arity}_{name}{mvec_type}");
    let u10 = format!("Sleef_{name}{sleef_type}{lanes}_u10{sleef_set}");
    let u35 = format!("Sleef_{name}{sleef_type}{lanes}_u35{sleef_set}");
    let u3500 = format!("Sleef_fast{name}{sleef_type}{lanes}_u3500{sleef_set}");
    let peer = |name, library: &'static Option<Library>, form: &str, symbol: String| {
        // SAFETY: the symbol's name spells out its registers, and the library stays loaded.
        let call: Call<V> = *unsafe { library.as_ref()?.get(symbol.as_bytes()) }.ok()?;
        // SAFETY: the instruction set was detected by the caller.
        let kernel = Kernel::slice2(move |first, second, out| unsafe {
            by_vector(call, first, if binary { second } else { first }, out);
        });
        Some(Peer::new(name, &format!("{form}{set}"), kernel))
    };
    let peers = [
        peer("libmvec", &LIBMVEC, "", mvec),
        peer("SLEEF", &SLEEF, "u35 ", u35).or_else(|| peer("SLEEF", &SLEEF, "u10 ", u10)),
        peer("SLEEF", &SLEEF, "u3500 ", u3500),
    ];
    peers.into_iter().flatten().collect()
}

/// A function of one argument ignores the second register, which costs one load from a cache line
/// that was just read.
type Call<V> = unsafe extern "C" fn(V, V) -> V;
type Loop<T, V> = unsafe fn(Call<V>, &[T], &[T], &mut [T]);

// The call must stand in the function that has the target feature, or the vectors go by memory.
macro_rules! by_vector {
    ($name:ident, $features:literal) => {
        #[target_feature(enable = $features)]
        unsafe fn $name<T, V>(call: Call<V>, first: &[T], second: &[T], out: &mut [T]) {
            let lanes = size_of::<V>() / size_of::<T>();
            let arguments = first.chunks_exact(lanes).zip(second.chunks_exact(lanes));
            for (out, (first, second)) in out.chunks_exact_mut(lanes).zip(arguments) {
                // SAFETY: each chunk is one `V` long, and any bits are a valid float.
                unsafe {
                    let first = first.as_ptr().cast::<V>().read_unaligned();
                    let second = second.as_ptr().cast::<V>().read_unaligned();
                    out.as_mut_ptr()
                        .cast::<V>()
                        .write_unaligned(call(first, second));
                }
            }
        }
    };
}

by_vector!(by_avx2, "avx2,fma");
by_vector!(by_avx512, "avx512f");
