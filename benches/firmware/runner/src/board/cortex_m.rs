//! QEMU's `mps2-an386` and `microbit`.

use cortex_m::peripheral::{SYST, syst::SystClkSource};
use cortex_m_rt::{ExceptionFrame, entry, exception};
pub use cortex_m_semihosting::{debug, nr, syscall};

/// A function's address has its last bit set, for the Thumb instruction set.
pub const CODE_BIT: usize = 1;
/// SysTick counts down through 24 bits.
const TICK_MASK: u32 = 0xff_ffff;

#[inline(always)]
pub fn now() -> u32 {
    SYST::get_current()
}

#[inline(always)]
pub fn ticks_since(start: u32) -> u32 {
    start.wrapping_sub(now()) & TICK_MASK
}

#[inline(always)]
pub fn stack_pointer() -> *mut u32 {
    cortex_m::register::msp::read() as *mut u32
}

#[entry]
fn main() -> ! {
    let mut timer = cortex_m::Peripherals::take().unwrap().SYST;
    timer.set_clock_source(SystClkSource::Core);
    timer.set_reload(TICK_MASK);
    timer.clear_current();
    timer.enable_counter();
    crate::serve()
}

#[exception]
unsafe fn HardFault(_: &ExceptionFrame) -> ! {
    crate::exit(debug::EXIT_FAILURE)
}
