//! Five functions of `f32`, called from sixteen places.
#![no_std]

#[unsafe(export_name = "probe.program.whole.f32")]
fn program(x: f32, y: f32) -> f32 {
    programs::functions! {
        sin = Sin<Digits52> or sinf;
        cos = Cos<Digits52> or cosf;
        atan2 = Atan2<Digits52> or atan2f;
        exp = Exp<Digits52> or expf;
        ln = Ln<Digits52> or logf;
    }
    programs::sixteen_calls!(x, y: sin, cos, atan2, exp, ln)
}
