//! Nothing. Its size is taken off the others'.
#![no_std]

use programs as _;

#[unsafe(export_name = "probe.program.whole.f32")]
fn program(x: f32, _: f32) -> f32 {
    x
}
