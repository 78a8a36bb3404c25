#![no_std]
#![no_main]

use core::hint::black_box;

use cortex_m_semihosting::debug;
use tiered_trig::{Atan2, Digits32, SinCos, Turns, fixed};

#[cortex_m_rt::entry]
fn main() -> ! {
    // The same source uses the FPU on a Cortex-M4F and integers on a Cortex-M0.
    let (sin, cos) = SinCos::<Digits32, Turns>::eval(black_box(0.1_f32));
    let angle = Atan2::<Digits32, Turns>::eval(sin, cos);
    assert!((0.0995..0.1005).contains(&angle));

    // With no floats at all.
    assert!(fixed::sin_cos_q15::<Digits32>(black_box(1 << 14)) == (i16::MAX, 0));
    loop {
        debug::exit(debug::EXIT_SUCCESS);
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {
        debug::exit(debug::EXIT_FAILURE);
    }
}
