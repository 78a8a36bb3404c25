//! One question a section.

#[cfg(feature = "full")]
pub mod classic;
#[cfg(feature = "full")]
mod complex;
#[cfg(feature = "full")]
pub mod double_double;
#[cfg(feature = "full")]
mod elementary;
#[cfg(feature = "full")]
mod formulas;
#[cfg(feature = "full")]
mod latency;
mod loops;
#[cfg(feature = "full")]
mod operands;
#[cfg(feature = "full")]
mod ordinary;
mod rivals;
mod signal;
#[cfg(feature = "full")]
mod sin_cos;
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
    section("far",     "Arguments in ±10,000",                      rivals::far),
    section("huge",    "One argument in a hundred near 10³⁰",       rivals::huge),
    section("memory",  "Ten million elements",                      sizes::memory),
    section("domains", "Plain loops with `Turns` and `Within<7>`",  loops::domains),
    section("signal",  "The oscillator and the discriminator",      signal::run),
    #[cfg(feature = "full")]
    section("elementary", "exp, log, tanh, pow, hypot and roots against their rivals", elementary::run),
    #[cfg(feature = "full")]
    section("formulas", "Users' formulas through `map!`",           formulas::run),
    #[cfg(feature = "full")]
    section("recipes", "Loops as people write them",                formulas::duel::run),
    #[cfg(feature = "full")]
    section("ordinary", "Long phases, gaps, silence and short passes", ordinary::run),
    #[cfg(feature = "full")]
    section("map",     "One function through `map!`",               operands::mapped),
    #[cfg(feature = "full")]
    section("vectors", "`eval` on vectors against `wide`",          operands::vectors),
    #[cfg(feature = "full")]
    section("turns",   "`Turns` against `Radians`",                 operands::turns),
    #[cfg(feature = "full")]
    section("band",    "f32 at `Digits<65>` and f64 at `Digits147`", rivals::band),
    #[cfg(feature = "full")]
    section("sincos",  "`SinCos` against `Sin`",                    sin_cos::run),
    #[cfg(feature = "full")]
    section("finest",  "f32 at `Digits73`",                         rivals::finest),
    #[cfg(feature = "full")]
    section("latency", "Dependent scalar calls",                    latency::run),
    #[cfg(feature = "full")]
    section("complex", "Complex slices",                            complex::run),
    #[cfg(feature = "full")]
    section("classic", "Hart's routines and their replacements",    classic::run),
    #[cfg(feature = "full")]
    section("twofloat", "`TwoFloat` against its own functions",     double_double::run),
];
