//! What the functions do to x86's floating-point flags, and under flush-to-zero.
//!
//! Only assembly reaches the register that holds these.
#![allow(unsafe_code)]

use std::arch::asm;
use std::hint::black_box;

use rstest::rstest;

use crate::cases::{self, Function, Unit, Width};
use crate::subjects::{self, Number, Subject};

const DEFAULT: u32 = 0x1f80;
/// Flush-to-zero and denormals-are-zero.
const FLUSHING: u32 = DEFAULT | 0x8040;
/// Invalid, subnormal operand, divide-by-zero, overflow and underflow: all but inexact.
const FLAGS: u32 = 0x1f;

/// The flags that `work` raises in this mode.
fn flags_of(mode: u32, work: &mut dyn FnMut()) -> u32 {
    let mut after = 0_u32;
    // SAFETY: every exception stays masked, and the default mode is back before this returns. The
    // compiler cannot see into `work`, so it moves no arithmetic across the change.
    unsafe {
        asm!("ldmxcsr [{}]", in(reg) &mode);
        black_box(work)();
        asm!("stmxcsr [{}]", "ldmxcsr [{}]", in(reg) &mut after, in(reg) &DEFAULT);
    }
    after & FLAGS
}

fn check<T: Number>(subjects: Vec<Subject<T>>, function: Function, width: Width, unit: Unit) {
    let mut xs = cases::arguments(width, unit);
    // A subnormal argument is one itself, and the sinc of the greatest angles is one.
    let greatest_with_normal_sinc = T::narrow(1e25.into());
    xs.retain(|&x| match (T::narrow(x), function) {
        (x, Function::Sinc) if x > greatest_with_normal_sinc => {
            x.is_infinite() || unit == Unit::Turns
        }
        (x, _) => x.is_normal() || x.is_zero(),
    });
    for subject in subjects::select(subjects, function, unit) {
        let taken = xs.iter().filter(|&&x| subject.takes(x));
        let mut plain: Vec<T> = taken.map(|&x| T::narrow(x)).collect();
        let mut flushed = plain.clone();
        let flags = flags_of(DEFAULT, &mut || subject.apply(&mut plain));
        assert_eq!(flags, 0, "{subject} raises flags");
        flags_of(FLUSHING, &mut || subject.apply(&mut flushed));
        assert_eq!(flushed, plain, "{subject} changes under flush-to-zero");
    }
}

#[rstest]
fn no_step_is_subnormal_or_raises_a_flag(
    #[values(Function::Wrap, Function::Sinc)] function: Function,
    #[values(Unit::Radians, Unit::Turns, Unit::Degrees)] unit: Unit,
) {
    check(subjects::singles(), function, Width::F32, unit);
    check(subjects::doubles(), function, Width::F64, unit);
}

#[test]
fn the_flags_and_the_mode_are_seen() {
    let mut result = 1.0;
    let mut shrink = || result = black_box(f32::MIN_POSITIVE) * black_box(0.3);
    assert_ne!(flags_of(DEFAULT, &mut shrink), 0);
    flags_of(FLUSHING, &mut shrink);
    assert_eq!(result, 0.0);
}
