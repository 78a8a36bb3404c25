//! How each type of sample becomes a float, and a float a sample.

#[cfg(feature = "num-complex")]
use num_complex::Complex;

use crate::lanes::{Fields, each};
use crate::run::Element;
use crate::run::same::Same;
use crate::run::stream::Of;
use crate::tiered::Tiered;

/// A record of `N` samples that convert to and from the float `T`. Without `CASTS` they must be that
/// float already, so the record settles the type.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no conversion in `map!`",
    label = "use `u8`, `i8`, `u16`, `i16`, `i32`, `f32` or `f64`, or arrays of one to four, or `Complex`",
    note = "a slice of a generic `Element` needs none: pass it as it is"
)]
pub trait Convertible<T: Copy, const N: usize, const CASTS: bool = true>: Copy {
    type Shape: Fields<N>;

    fn to_floats(self) -> Of<Self::Shape, T>;
    fn from_floats(floats: Of<Self::Shape, T>) -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: Copy, E: Convertible<T, 1, C, Shape = ()>, const N: usize, const C: bool>
    Convertible<T, N, C> for [E; N]
{
    type Shape = [(); N];

    #[inline(always)]
    fn to_floats(self) -> [T; N] {
        const { assert!(N > 0 && N <= 4, "a record in `map!` has one to four fields") };
        each(self, E::to_floats)
    }

    #[inline(always)]
    fn from_floats(floats: [T; N]) -> Self {
        const { assert!(N > 0 && N <= 4, "a record in `map!` has one to four fields") };
        each(floats, E::from_floats)
    }
}

#[cfg(feature = "num-complex")]
#[diagnostic::do_not_recommend]
impl<T: Copy, E: Convertible<T, 1, C, Shape = ()>, const C: bool> Convertible<T, 2, C>
    for Complex<E>
{
    type Shape = Complex<()>;

    #[inline(always)]
    fn to_floats(self) -> Complex<T> {
        Complex::new(self.re.to_floats(), self.im.to_floats())
    }

    #[inline(always)]
    fn from_floats(z: Complex<T>) -> Self {
        Complex::new(E::from_floats(z.re), E::from_floats(z.im))
    }
}

#[diagnostic::do_not_recommend]
impl<E: Element<ComputedAs = T>, T: Same<E>> Convertible<T, 1, false> for E {
    type Shape = ();

    #[inline(always)]
    fn to_floats(self) -> T {
        T::same_as(self)
    }

    #[inline(always)]
    fn from_floats(x: T) -> E {
        T::as_element(x)
    }
}

impl<T: Element, P: Copy, Q: Copy> Convertible<T, 1, false> for Tiered<T, P, Q> {
    type Shape = ();

    #[inline(always)]
    fn to_floats(self) -> T {
        self.get()
    }

    #[inline(always)]
    fn from_floats(x: T) -> Self {
        Self::new(x)
    }
}

/// The nearest `$integer` to `$x`, by steps in `$wide`, which holds twice any such integer.
macro_rules! nearest {
    ($integer:ident to $x:ident: $float:ident in $wide:ident) => {
        if const { cfg!(vectors) } {
            // The compiler vectorises these steps, and not a cast that saturates.
            let x = if $x.is_nan() { 0.0 } else { $x as $wide };
            let x = if x > $integer::MIN as $wide {
                x
            } else {
                $integer::MIN as $wide
            };
            let x = if x < $integer::MAX as $wide {
                x
            } else {
                $integer::MAX as $wide
            };
            // This sum rounds to an integer, and leaves it in the last bits.
            (x + 1.5 / $wide::EPSILON).to_bits() as $integer
        } else {
            // Each step is exact, so an x87's wider sums change nothing.
            let whole = $x as $integer;
            let rest = $x - whole as $float;
            let is_further = rest.abs() > 0.5 || rest.abs() == 0.5 && whole % 2 != 0;
            match (is_further, rest > 0.0) {
                (false, _) => whole,
                (true, true) => whole.saturating_add(1),
                (true, false) => whole.saturating_sub(1),
            }
        }
    };
}

macro_rules! samples {
    ($($sample:ident $(in $wide:ident)?),* as $float:ident) => {$(
        impl Convertible<$float, 1> for $sample {
            type Shape = ();

            #[inline(always)]
            fn to_floats(self) -> $float {
                self as $float
            }

            #[inline(always)]
            fn from_floats(x: $float) -> Self {
                samples!(@store $sample, x, $float $(, $wide)?)
            }
        }
    )*};
    (@store $sample:ident, $x:ident, $float:ident) => { $x as $sample };
    (@store $sample:ident, $x:ident, $float:ident, $wide:ident) => {
        nearest!($sample to $x: $float in $wide)
    };
}

samples!(u8 in f32, i8 in f32, u16 in f32, i16 in f32, i32 in f64, f32, f64 as f32);
samples!(u8 in f64, i8 in f64, u16 in f64, i16 in f64, i32 in f64, f32, f64 as f64);
