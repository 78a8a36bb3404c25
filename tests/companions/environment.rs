//! What the functions do to the floating-point flags, and in each mode for subnormals.

use rstest::rstest;

use crate::cases::{self, Function, Unit, Width};
use crate::flushed::{assert_only_subnormals_change, small_numbers};
use crate::subjects::{self, Number, Subject};
use crate::unit::raised_by;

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
        let rows: Vec<_> = plain
            .iter()
            .copied()
            .chain(small_numbers())
            .map(|x| [x])
            .collect();
        let (flags, ()) = raised_by(|| subject.apply(&mut plain));
        assert_eq!(flags, 0, "{subject} raises flags");
        assert_only_subnormals_change(&subject.to_string(), &rows, |[xs]| {
            let mut xs = xs.to_vec();
            subject.apply(&mut xs);
            xs
        });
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
