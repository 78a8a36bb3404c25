//! The second argument of `Pow`.

use crate::run::Accepts;

/// What raises a `T` to a power: another `T`, or in a formula a plain number.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an exponent of `{T}`",
    label = "use the type of the base or, in a formula, a number of the slices' own type"
)]
pub trait Exponent<T> {
    fn like(base: T, exponent: Self) -> T;
}

#[diagnostic::do_not_recommend]
impl<T: Accepts<Y>, Y> Exponent<T> for Y {
    #[inline(always)]
    fn like(base: T, exponent: Y) -> T {
        T::accept(base, exponent)
    }
}
