//! What the whole programs in `examples/` share. Each is compiled by itself, as a firmware is, and
//! leaves out only the vector table and the start-up code. `programs.py` links and runs them.
#![no_std]

/// Names each function: this crate's at a precision, or with the feature `on-libm`, `libm`'s.
#[macro_export]
macro_rules! functions {
    ($($name:ident = $Function:ident<$P:ident> or $theirs:ident;)+) => {$(
        #[cfg(not(feature = "on-libm"))]
        let $name = tiered_trig::$Function::<tiered_trig::$P>::eval;
        #[cfg(feature = "on-libm")]
        let $name = libm::$theirs;
    )+};
}

/// Sixteen call sites, each of which takes the result before it. No float arithmetic comes between.
#[macro_export]
macro_rules! sixteen_calls {
    ($x:ident, $y:ident: $sin:ident, $cos:ident, $atan2:ident, $exp:ident, $ln:ident) => {{
        let x = $ln($exp($atan2($sin($x), $cos($y))));
        let x = $ln($exp($atan2($sin(x), $cos($x))));
        $sin($ln($exp($atan2($sin($y), $cos(x)))))
    }};
}

#[panic_handler]
fn handler(info: &core::panic::PanicInfo) -> ! {
    probe_panicked(info)
}

/// As in the probes. It might log the message, so whatever formats that is linked.
#[unsafe(no_mangle)]
#[inline(never)]
fn probe_panicked(info: &core::panic::PanicInfo) -> ! {
    core::hint::black_box(info);
    // SAFETY: this word is undefined. It raises a fault, and touches nothing.
    unsafe { core::arch::asm!(".4byte 0xde7fde7f", options(noreturn)) }
}
