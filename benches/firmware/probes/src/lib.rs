//! Each function to measure, behind a symbol of its own so that it can be linked alone.
//!
//! A symbol reads `probe.LIBRARY.FUNCTION.NUMBER`, and for this crate goes on `.TENTHS.DOMAIN`.
//! A probe takes two numbers and returns one, or two if it is a `sin_cos`.
#![no_std]

macro_rules! probe {
    ($($name:tt).+, |$a:tt, $b:tt: $number:ty| -> $result:ty $body:block) => {
        const _: () = {
            #[unsafe(export_name = concat!("probe", $(".", stringify!($name)),+))]
            fn probe($a: $number, $b: $number) -> $result $body
        };
    };
}

#[cfg(feature = "cmsis")]
mod cmsis;
#[cfg(feature = "fixed")]
mod fixed_types;
#[cfg(feature = "forms")]
mod forms;
#[cfg(feature = "linked")]
mod linked;
#[cfg(feature = "rotations")]
mod madgwick;
#[cfg(not(feature = "reproducible"))]
mod ours;
#[cfg(feature = "rotations")]
mod peaking;
#[cfg(feature = "peers")]
mod peers;
#[cfg(feature = "rotations")]
mod rotations;

#[cfg(feature = "reproducible")]
probe!(checksums.mismatches, |_, _: i32| -> i32 {
    use kit::checksums::{RECORDED, Scalars, compute};
    let sums = compute::<Scalars>();
    let pairs = sums.as_flattened().iter().zip(RECORDED.as_flattened());
    pairs.filter(|(sum, recorded)| sum != recorded).count() as i32
});
// Apart from the others, since together they do not fit in flash.
#[cfg(feature = "reproducible")]
probe!(checksums.powers, |_, _: i32| -> i32 {
    kit::checksums::reals::mismatches().count() as i32
});
#[cfg(feature = "reproducible")]
probe!(checksums.mul_add, |_, _: i32| -> i32 {
    kit::checksums::mul_add::mismatches() as i32
});

// The cost of the call itself, which is taken off every figure.
probe!(empty.sin.f32, |a, _: f32| -> f32 { a });
probe!(empty.sin.f64, |a, _: f64| -> f64 { a });
probe!(empty.sin.q31, |a, _: i32| -> i32 { a });
probe!(empty.sin_cos.f32, |a, b: f32| -> (f32, f32) { (a, b) });
probe!(empty.sin_cos.f64, |a, b: f64| -> (f64, f64) { (a, b) });
probe!(empty.sin_cos.q31, |a, b: i32| -> (i32, i32) { (a, b) });

// Controls: each has a known amount of something that the measurements must find.
probe!(control.nops, |a, _: i32| -> i32 {
    // SAFETY: `nop` does nothing.
    unsafe { core::arch::asm!(".rept 100", "nop", ".endr", options(nomem, nostack)) };
    a
});
probe!(control.panic, |a, b: i32| -> i32 { a / b });
probe!(control.single, |a, b: f32| -> f32 { a * b });
probe!(control.double, |a, b: f64| -> f64 { a * b });
probe!(control.stack, |a, _: i32| -> i32 {
    core::hint::black_box([a; 32])[0]
});
probe!(control.ram, |a, _: i32| -> i32 {
    use core::sync::atomic::{AtomicI32, Ordering::Relaxed};
    static LAST: AtomicI32 = AtomicI32::new(0);
    let last = LAST.load(Relaxed);
    LAST.store(a, Relaxed);
    last
});

#[panic_handler]
fn handler(_: &core::panic::PanicInfo) -> ! {
    probe_panicked()
}

/// Its symbol shows a panic path in a linked probe. Its fault stops the runner.
#[unsafe(no_mangle)]
#[inline(never)]
fn probe_panicked() -> ! {
    // SAFETY: this word is undefined on both Arm and RISC-V. It raises a fault, and touches nothing.
    unsafe { core::arch::asm!(".4byte 0xde7fde7f", options(noreturn)) }
}
