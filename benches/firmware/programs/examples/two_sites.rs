//! One cosine, called from two places.
#![no_std]

#[unsafe(export_name = "probe.program.whole.f32")]
fn program(x: f32, _: f32) -> f32 {
    programs::functions! { cos = Cos<Digits32> or cosf; }
    cos(cos(x))
}
