//! One question a section.

pub mod classic;
mod complex;
mod latency;
mod loops;
mod rivals;
mod sizes;

use crate::options::Options;

pub struct Section {
    pub name: &'static str,
    pub title: &'static str,
    pub run: fn(&Options),
}

const fn section(name: &'static str, title: &'static str, run: fn(&Options)) -> Section {
    Section { name, title, run }
}

#[rustfmt::skip]
pub const SECTIONS: &[Section] = &[
    section("cells",   "Slices against their rivals",               rivals::cells),
    section("scalar",  "`eval` in a plain loop against `std`",      loops::scalar),
    section("lengths", "Short slices",                              sizes::lengths),
    section("sincos",  "`SinCos` against `Sin`",                    sizes::sin_cos),
    section("finest",  "f32 at `Digits73` and f64 at `Digits147`",  rivals::finest),
    section("far",     "Arguments in ±10,000",                      rivals::far),
    section("huge",    "One argument in a hundred near 10³⁰",       rivals::huge),
    section("latency", "Dependent scalar calls",                    latency::run),
    section("memory",  "Ten million elements",                      sizes::memory),
    section("domains", "Plain loops with `Turns` and `Within<7>`",  loops::domains),
    section("complex", "Complex slices",                            complex::run),
    section("classic", "Hart's routines and their replacements",    classic::run),
];
