//! One question a section.

pub mod classic;
mod complex;
pub mod double_double;
mod duels;
mod elementary;
mod formulas;
mod loops;
mod operands;
mod ordinary;
mod rivals;
mod signal;
mod sin_cos;
mod single;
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
    section("single",  "Single calls against `std` and `libm`",     single::run),
    section("lengths", "Short slices",                              sizes::lengths),
    section("far",     "Arguments in ±10,000",                      rivals::far),
    section("huge",    "One argument in a hundred near 10³⁰",       rivals::huge),
    section("memory",  "Ten million elements",                      sizes::memory),
    section("domains", "Plain loops with `Turns` and `Within<7>`",  loops::domains),
    section("signal",  "The oscillator and the discriminator",      signal::run),
    section("elementary", "exp, log, tanh, pow, hypot and roots against their rivals", elementary::run),
    section("formulas", "Users' formulas through `map!`",           formulas::run),
    section("recipes", "Loops as people write them",                duels::run),
    section("iterators", "Structs, strides, gathers and a running phase", duels::iterators),
    section("ordinary", "Long phases, gaps, silence and short passes", ordinary::run),
    section("map",     "One function through `map!`",               operands::mapped),
    section("vectors", "`eval` on vectors against `wide`",          operands::vectors),
    section("turns",   "`Turns` against `Radians`",                 operands::turns),
    section("band",    "f32 at `Digits<65>` and f64 at `Digits147`", rivals::band),
    section("sincos",  "`SinCos` against `Sin`",                    sin_cos::run),
    section("finest",  "f32 at `Digits73`",                         rivals::finest),
    section("complex", "Complex slices",                            complex::run),
    section("classic", "Hart's routines and their replacements",    classic::run),
    section("twofloat", "`TwoFloat` against its own functions",     double_double::run),
];
