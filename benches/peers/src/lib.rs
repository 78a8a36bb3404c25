//! Other libraries' functions, each in its fastest form in a build with no `target-cpu` flag.
//!
//! This crate does not depend on `tiered-trig`, so tuning a kernel does not rebuild it.
//! It knows a function by name, and a library that lacks the name sits that race out.
//! The vector peers take slices whose length is a multiple of 16.

#[cfg(not(target_arch = "x86_64"))]
compile_error!("the peers are set up for x86-64; the `tiers` example runs anywhere");

mod c_libraries;
mod highway;
mod scalar;
pub mod thermite_formulas;
mod thermite_policies;
mod vml;
pub mod volk;
pub mod wide_vectors;

use measure::kernel::Kernel;
use measure::sample::Sample;

/// One library's way to compute one function.
pub struct Peer<T> {
    pub library: &'static str,
    /// Which of the library's forms this is. Empty if it has one.
    pub form: String,
    pub kernel: Kernel<T>,
}

impl<T> Peer<T> {
    pub fn new(library: &'static str, form: &str, kernel: Kernel<T>) -> Self {
        Self {
            library,
            form: form.to_owned(),
            kernel,
        }
    }

    pub fn name(&self) -> String {
        format!("{} {}", self.library, self.form).trim().to_owned()
    }
}

/// The widest instruction set that the peers may use. They also run in the narrower form, which
/// is sometimes faster.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Cap {
    Avx2,
    Avx512,
}

/// What the peers need to know of a function.
#[derive(Clone, Copy)]
pub struct Symbol {
    /// In the style of Rust's `std`.
    pub name: &'static str,
    /// Whether it has a second argument.
    pub binary: bool,
}

impl Symbol {
    /// As in `math.h`.
    fn in_c(self) -> String {
        self.name.replace("ln", "log").replace('_', "")
    }

    fn in_vml(self) -> String {
        let name = match self.name {
            "ln" => "ln".into(),
            "inv_sqrt" => "invSqrt".into(),
            _ => self.in_c(),
        };
        name[..1].to_uppercase() + &name[1..]
    }
}

/// A number type that has peers.
pub trait Contested: Sample {
    fn peers(function: Symbol, cap: Cap) -> Vec<Peer<Self>>;
}

impl Contested for f32 {
    fn peers(function: Symbol, cap: Cap) -> Vec<Peer<f32>> {
        let mut peers = scalar::single(function.name);
        peers.extend(wide_vectors::single(function.name));
        peers.extend(thermite_policies::single(function.name));
        peers.extend(c_libraries::single(&function, cap));
        peers.extend(over_slices(&function, cap));
        peers
    }
}

impl Contested for f64 {
    fn peers(function: Symbol, cap: Cap) -> Vec<Peer<f64>> {
        let mut peers = Vec::from_iter(scalar::double(function.name));
        peers.extend(wide_vectors::double(function.name));
        peers.extend(thermite_policies::double(function.name));
        peers.extend(c_libraries::double(&function, cap));
        peers.extend(over_slices(&function, cap));
        peers
    }
}

/// The peers that bring their own loop over a slice.
fn over_slices<T: Sample>(function: &Symbol, cap: Cap) -> impl Iterator<Item = Peer<T>> {
    let highway = highway::peers(function, cap).into_iter();
    highway.chain(vml::peers(function))
}

/// The libraries that this machine lacks.
pub fn missing_libraries() -> Vec<&'static str> {
    let libraries = [
        ("libmvec", &*c_libraries::LIBMVEC),
        ("SLEEF", &*c_libraries::SLEEF),
        ("Highway", &*highway::AVX2),
        ("VML", &*vml::VML),
    ];
    let missing = libraries.iter().filter(|(_, library)| library.is_none());
    missing.map(|&(name, _)| name).collect()
}

fn has_avx2() -> bool {
    is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma")
}
