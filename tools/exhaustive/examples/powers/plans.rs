//! The entry points that between them run every plan of `f32`.

use tiered_trig::Digits;
use tiered_trig::fearless_simd::{Level, f32x4, f32x8, prelude::*};
use tiered_trig::internals::powers::recipes;

use crate::contract::Function;

type Call = fn(&[f32], &[f32], &mut [f32]);

pub struct Plan {
    pub tenths: u32,
    pub fused: bool,
    call: Call,
}

impl Plan {
    /// For a multiple of eight arguments.
    pub fn run(&self, xs: &[f32], ys: &[f32]) -> Vec<f32> {
        let mut out = vec![f32::NAN; xs.len()];
        (self.call)(xs, ys, &mut out);
        out
    }
}

#[inline(always)]
fn in_vectors<S: Simd, V: SimdFloat<S, Element = f32>>(
    isa: Option<S>,
    [xs, ys]: [&[f32]; 2],
    out: &mut [f32],
    eval: impl Fn(V, V) -> V,
) {
    let isa = isa.expect("a processor with AVX2");
    let arguments = xs.chunks_exact(V::LEN).zip(ys.chunks_exact(V::LEN));
    for ((x, y), out) in arguments.zip(out.chunks_exact_mut(V::LEN)) {
        eval(V::from_slice(isa, x), V::from_slice(isa, y)).store_slice(out);
    }
}

/// Each precision unfused and fused. Slices run the same steps, and take ten times as long to compile.
macro_rules! tiers {
    ($name:ident $arguments:tt: $($tenths:literal)*) => {
        (Function::$name, vec![$(($tenths, [
            tiers!($name<$tenths> $arguments, f32x4, as_sse2),
            tiers!($name<$tenths> $arguments, f32x8, as_avx2),
        ])),*])
    };
    ($name:ident<$tenths:literal>($x:ident $(, $y:ident)?), $vector:ident, $isa:ident) => {
        (|xs, ys, out| {
            in_vectors(Level::new().$isa(), [xs, ys], out, |$x: $vector<_>, _y| {
                $(let $y = _y;)?
                tiered_trig::$name::<Digits<$tenths>>::eval($x $(, $y)?)
            })
        }) as Call
    };
}

/// # Panics
///
/// If the crate has a plan whose finest precision is not listed here.
pub fn all() -> [(Function, Vec<Plan>); 9] {
    let mut needed: Vec<_> = recipes()
        .into_iter()
        .filter(|recipe| recipe.result_bits == 32)
        .map(|recipe| (recipe.function, recipe.tenths, recipe.fused))
        .collect();
    // Hypot has no table, and only its arithmetic changes.
    needed.extend([
        ("Hypot", 60, false),
        ("Hypot", 73, false),
        ("Hypot", 72, true),
        ("Hypot", 73, true),
    ]);
    let listed = [
        tiers!(Exp(x): 21 35 48 50 56 60 66 73),
        tiers!(Exp2(x): 25 38 54 60 69 73),
        tiers!(Exp10(x): 21 35 47 49 50 55 60 66 73),
        tiers!(Ln(x): 23 33 41 44 59 60 68 73),
        tiers!(Log2(x): 23 33 41 45 60 68 73),
        tiers!(Log10(x): 23 33 41 44 55 60 68 73),
        tiers!(Tanh(x): 45 60 71 73),
        tiers!(Pow(x, y): 21 24 36 41 42 53 58 60 66 70 73),
        tiers!(Hypot(x, y): 60 72 73),
    ];
    listed.map(|(function, tiers)| {
        let own = needed
            .iter()
            .filter(|(name, ..)| *name == format!("{function:?}"));
        let plan = |&(name, tenths, fused): &(&str, u32, bool)| {
            let Some(&(_, calls)) = tiers.iter().find(|tier| tier.0 == tenths) else {
                panic!("{name} has a plan that ends at Digits<{tenths}>: list it");
            };
            Plan {
                tenths,
                fused,
                call: calls[usize::from(fused)],
            }
        };
        (function, own.map(plan).collect())
    })
}
