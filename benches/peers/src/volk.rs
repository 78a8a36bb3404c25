//! VOLK's rotator, loaded at run time so that a machine without it still races.
#![allow(unsafe_code)]

use std::f64::consts::TAU;
use std::ffi::{CStr, c_char, c_int, c_uint};
use std::sync::LazyLock;

use libloading::Library;
use num_complex::{Complex32, Complex64};

// SAFETY: loading VOLK runs no code with preconditions.
static VOLK: LazyLock<Option<Library>> =
    LazyLock::new(|| unsafe { Library::new("libvolk.so") }.ok());

/// (out, in, increment, phase, length, the implementation's name).
type Manual = unsafe extern "C" fn(
    *mut Complex32,
    *const Complex32,
    Complex32,
    *mut Complex32,
    c_uint,
    *const c_char,
);

/// `volk_func_desc_t`.
#[repr(C)]
struct Implementations {
    names: *const *const c_char,
    dependencies: *const c_int,
    needs_alignment: *const bool,
    count: usize,
}

/// One implementation of `volk_32fc_s32fc_x2_rotator_32fc`, with its phase.
#[derive(Clone)]
pub struct Rotator {
    pub name: &'static CStr,
    call: Manual,
    increment: Complex32,
    phase: Complex32,
}

impl Rotator {
    /// Each one that this machine runs, as `volk_profile` would try them. None without VOLK.
    pub fn all(turns_per_sample: f64) -> Option<Vec<Self>> {
        let library = VOLK.as_ref()?;
        let step = Complex64::cis(TAU * turns_per_sample);
        // SAFETY: these are the types in volk.h. The names are static, and the library stays loaded.
        unsafe {
            let call: Manual = *library
                .get(b"volk_32fc_s32fc_x2_rotator_32fc_manual")
                .ok()?;
            let describe: unsafe extern "C" fn() -> Implementations = *library
                .get(b"volk_32fc_s32fc_x2_rotator_32fc_get_func_desc")
                .ok()?;
            let found = describe();
            let rotator = |&name| Self {
                name: CStr::from_ptr(name),
                call,
                increment: Complex32::new(step.re as f32, step.im as f32),
                phase: Complex32::ONE,
            };
            let names = std::slice::from_raw_parts(found.names, found.count);
            Some(names.iter().map(rotator).collect())
        }
    }

    /// In place. The signal must start on a cache line.
    pub fn mix(&mut self, signal: &mut [Complex32]) {
        let (at, len) = (signal.as_mut_ptr(), signal.len().try_into().unwrap());
        assert!(at.addr().is_multiple_of(64));
        let name = self.name.as_ptr();
        // SAFETY: it reads and writes `len` aligned samples, each read before it is written.
        unsafe { (self.call)(at, at, self.increment, &raw mut self.phase, len, name) }
    }
}
