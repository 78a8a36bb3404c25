//! Intel's VML, from the Python package `mkl`, loaded at run time if the loader finds it.
#![allow(unsafe_code)]

use std::sync::LazyLock;

use libloading::Library;
use measure::kernel::Kernel;
use measure::sample::Sample;

use crate::{Peer, Symbol};

/// Low accuracy and enhanced performance, both with errors ignored.
const MODES: [(&str, i64); 2] = [("LA", 0x101), ("EP", 0x103)];
/// `MKL_THREADING_SEQUENTIAL`: every other contestant has one thread too.
const SEQUENTIAL: i32 = 1;

pub static VML: LazyLock<Option<Library>> = LazyLock::new(|| {
    // SAFETY: loading MKL runs no code with preconditions, and this is its first call.
    unsafe {
        let files = ["libmkl_rt.so.3", "libmkl_rt.so.2"];
        let library = files.into_iter().find_map(|file| Library::new(file).ok())?;
        library
            .get::<unsafe extern "C" fn(i32) -> i32>(b"MKL_Set_Threading_Layer")
            .ok()?(SEQUENTIAL);
        Some(library)
    }
});

type Unary<T> = unsafe extern "C" fn(i32, *const T, *mut T, i64);
type Binary<T> = unsafe extern "C" fn(i32, *const T, *const T, *mut T, i64);

pub fn peers<T: Sample>(function: &Symbol) -> Vec<Peer<T>> {
    let peer = |(form, mode)| Some(Peer::new("VML", form, kernel(function, mode)?));
    MODES.into_iter().filter_map(peer).collect()
}

fn kernel<T: Sample>(function: &Symbol, mode: i64) -> Option<Kernel<T>> {
    let letter = if size_of::<T>() == 4 { 's' } else { 'd' };
    let (library, symbol) = (VML.as_ref()?, format!("vm{letter}{}", function.in_vml()));
    // SAFETY: the symbol's name spells out its type, the library stays loaded, and a kernel's
    // slices have one length.
    Some(unsafe {
        if function.binary {
            let call: Binary<T> = *library.get(symbol.as_bytes()).ok()?;
            Kernel::slice2(move |ys, xs, out| {
                call(
                    out.len() as i32,
                    ys.as_ptr(),
                    xs.as_ptr(),
                    out.as_mut_ptr(),
                    mode,
                );
            })
        } else {
            let call: Unary<T> = *library.get(symbol.as_bytes()).ok()?;
            Kernel::slice(move |xs, out| {
                call(out.len() as i32, xs.as_ptr(), out.as_mut_ptr(), mode)
            })
        }
    })
}
