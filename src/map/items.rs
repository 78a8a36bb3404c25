//! What the iterators in `map!` may give.

use super::stored::Convertible;
use crate::lanes::each;

/// A record of `N` floats of type `T`.
#[diagnostic::on_unimplemented(
    message = "`map!` takes no iterator of `{Self}`",
    label = "use a float, an array of one to four floats, or a `Complex`",
    note = "for references, write `each(xs.iter().copied())`; for a tuple, `.map(|(a, b)| [a, b])`"
)]
pub trait Item<T: Copy, const N: usize>: Convertible<T, N, false> {}

#[diagnostic::do_not_recommend]
impl<R: Convertible<T, N, false>, T: Copy, const N: usize> Item<T, N> for R where [(); N]: OneToFour {}

/// A slice has no such bound, which would refuse a user's `fn f<const N: usize>(xs: &[[f32; N]])`.
trait OneToFour {}

impl OneToFour for [(); 1] {}
impl OneToFour for [(); 2] {}
impl OneToFour for [(); 3] {}
impl OneToFour for [(); 4] {}

/// The place of a record.
#[diagnostic::on_unimplemented(
    message = "`each_mut` cannot write to `{Self}`",
    label = "use `&mut` of a float or a record, or an array such as `[&mut p.x, &mut p.y]`"
)]
pub trait Slot {
    type Record;

    fn get(&self) -> Self::Record;
    fn set(&mut self, record: Self::Record);
}

impl<R: Copy> Slot for &mut R {
    type Record = R;

    #[inline(always)]
    fn get(&self) -> R {
        **self
    }

    #[inline(always)]
    fn set(&mut self, record: R) {
        **self = record;
    }
}

impl<E: Copy, const N: usize> Slot for [&mut E; N] {
    type Record = [E; N];

    #[inline(always)]
    fn get(&self) -> [E; N] {
        each(self.each_ref(), |field| **field)
    }

    #[inline(always)]
    fn set(&mut self, record: [E; N]) {
        (0..N).for_each(|at| *self[at] = record[at]);
    }
}
