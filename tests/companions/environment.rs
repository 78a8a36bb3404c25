//! What the functions do to the floating-point flags, and under flush-to-zero.

use rstest::rstest;

use crate::cases::{self, Function, Unit, Width};
use crate::subjects::{self, Number, Subject};
use crate::unit::{flushing, raised_by};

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
        let (flags, ()) = raised_by(|| subject.apply(&mut plain));
        assert_eq!(flags, 0, "{subject} raises flags");
        flushing(|| subject.apply(&mut flushed));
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
