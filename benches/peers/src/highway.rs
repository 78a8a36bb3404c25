//! Google's Highway: the loops of `highway.cc`, if the build script found the headers.
#![allow(unsafe_code)]

use std::sync::LazyLock;

use libloading::Library;
use measure::kernel::Kernel;
use measure::sample::Sample;

use crate::c_libraries::open;
use crate::{Cap, Peer, Symbol, has_avx2};

pub static AVX2: LazyLock<Option<Library>> =
    LazyLock::new(|| open(option_env!("HIGHWAY_AVX2").filter(|_| has_avx2())?));
static AVX512: LazyLock<Option<Library>> = LazyLock::new(|| {
    open(option_env!("HIGHWAY_AVX512").filter(|_| is_x86_feature_detected!("avx512dq"))?)
});

/// The prefix of each header's symbols, and the header's name.
const FORMS: [(&str, &str); 2] = [("math", "math"), ("fast", "fast_math")];

type Loop<T> = unsafe extern "C" fn(*const T, *const T, *mut T, usize);

pub fn peers<T: Sample>(function: &Symbol, cap: Cap) -> Vec<Peer<T>> {
    let peer = |set, library: &'static Option<Library>, (prefix, header)| {
        let symbol = format!("{prefix}_{}_{}", function.in_c(), T::NAME);
        // SAFETY: the symbol's name spells out its type, and the library stays loaded.
        let call: Loop<T> = *unsafe { library.as_ref()?.get(symbol.as_bytes()) }.ok()?;
        // SAFETY: the instruction set was detected, and a kernel's slices have one length.
        let kernel = Kernel::slice2(move |first, second, out| unsafe {
            call(first.as_ptr(), second.as_ptr(), out.as_mut_ptr(), out.len());
        });
        Some(Peer::new("Highway", &format!("{header} {set}"), kernel))
    };
    let mut peers = Vec::from(FORMS.map(|form| peer("AVX2", &AVX2, form)));
    if cap == Cap::Avx512 {
        peers.extend(FORMS.map(|form| peer("AVX-512", &AVX512, form)));
    }
    peers.into_iter().flatten().collect()
}
