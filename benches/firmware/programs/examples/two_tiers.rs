//! Cosines at two precisions.
#![no_std]

#[unsafe(export_name = "probe.program.whole.f32")]
fn program(x: f32, _: f32) -> f32 {
    programs::functions! {
        coarse = Cos<Digits32> or cosf;
        fine = Cos<Digits52> or cosf;
    }
    fine(coarse(x))
}
