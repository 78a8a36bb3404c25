//! Turns the catalogue into types, values and macros.
//!
//! Each macro takes a *group*: `of_angles`, `inverses`, `trigonometry` (those two), `companions`,
//! `reals` or `all`. It compiles nothing for the functions of other groups.
//!
//! | Macro | Gives |
//! |---|---|
//! | `each!(group, F => value)` | An array of the value for each [`Entry`] `F`. One function's name is a group too. |
//! | `pick!(function, group, F => value)` | The value for one [`Function`] of the group. |
//! | `tests!(group, check)` | A `#[test]` for each function, which calls `check(function)`. |
//! | `functions!(group, callback!(extra))` | `callback! { (extra) Pow pow (x, y) (power) {x.powf(y)} [plans] … }` |

#[cfg(feature = "hooks")]
use tiered_trig::internals::{Binary, Hardware, InIntegers, InScalars, Reducible};
use tiered_trig::num_traits::Float;
use tiered_trig::{Domain, Operand, Precision, Real};

use crate::Function;

/// Two slices of arguments and two of results, of which a function uses the first ones.
/// In place, the first result slice holds the first argument.
pub type SliceCall<T> = fn([&[T]; 2], [&mut [T]; 2]);

/// A function's entry points, with the same signatures as every other's.
///
/// A function of one argument ignores the second, and one with no angle ignores `D`. One with one
/// result gives it twice.
pub trait Entry: 'static {
    const FUNCTION: Function;

    fn bound<P: Precision, D: Domain, T: Real>() -> f64;
    fn by_std<T: Float>(first: T, second: T) -> [T; 2];
    fn eval<P: Precision, D: Domain, V: Operand>(first: V, second: V) -> [V; 2];
    fn slice<P: Precision, D: Domain, T: Real>(arguments: [&[T]; 2], results: [&mut [T]; 2]);
    fn in_place<P: Precision, D: Domain, T: Real>(arguments: [&[T]; 2], results: [&mut [T]; 2]);
    fn mapped<P: Precision, D: Domain, T: Real>(arguments: [&[T]; 2], results: [&mut [T]; 2]);

    /// As a chip with no floating-point unit computes it.
    #[cfg(feature = "hooks")]
    fn in_integers<P: Precision, D: Domain, T: Real + Binary>(a: T, b: T) -> [T; 2] {
        let [one, other] = Self::eval::<P, D, _>(InIntegers(a), InIntegers(b));
        [one.0, other.0]
    }

    /// The scalar code of any target, for results of type `T` in the arithmetic of `E`.
    #[cfg(feature = "hooks")]
    fn computed<P, D, T, E, const FUSED: bool, const ESTIMATES: bool>(a: E, b: E) -> [E; 2]
    where
        P: Precision,
        D: Domain,
        T: Real,
        E: Hardware + Reducible,
    {
        let a = InScalars::<T, E, FUSED, ESTIMATES>(a, core::marker::PhantomData);
        let [one, other] = Self::eval::<P, D, _>(a, InScalars(b, a.1));
        [one.0, other.0]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    OfAngles,
    Inverses,
    /// `Wrap` and `Sinc`.
    Companions,
    /// Those with no angle, and so no domain.
    Reals,
}

impl Function {
    pub const fn is_trigonometry(self) -> bool {
        matches!(self.group(), Group::OfAngles | Group::Inverses)
    }

    /// Whether its argument is an angle, so that `Within` promises something.
    pub const fn takes_angle(self) -> bool {
        matches!(self.group(), Group::OfAngles | Group::Companions)
    }

    /// The function behind each of its results.
    pub const fn results(&self) -> &[Self] {
        match self {
            Self::SinCos => &[Self::Sin, Self::Cos],
            _ => core::slice::from_ref(self),
        }
    }
}

/// `value` in the type of `_number`.
pub fn like<T: Float>(_number: T, value: f64) -> T {
    T::from(value).unwrap_or_else(T::nan)
}

/// Both results of `$call`, or its only one twice.
macro_rules! both {
    (($only:ident) = $call:expr) => {{
        let $only = $call;
        [$only, $only]
    }};
    (($one:ident, $other:ident) = $call:expr) => {{
        let ($one, $other) = $call;
        [$one, $other]
    }};
}

macro_rules! entry {
    ([$($generic:ident),+] $Name:ident $name:ident ($x:ident $(, $y:ident)?)
        ($one:ident $(, $other:ident)?) $std:expr) => {
        pub struct $Name;

        impl Entry for $Name {
            const FUNCTION: Function = Function::$Name;

            #[inline(always)]
            fn bound<P: Precision, D: Domain, T: Real>() -> f64 {
                const { tiered_trig::$Name::<$($generic),+>::bound::<T>().get() }
            }

            #[inline(always)]
            fn by_std<T: Float>($x: T, _second: T) -> [T; 2] {
                $(let $y = _second;)?
                both!(($one $(, $other)?) = $std)
            }

            #[inline(always)]
            fn eval<P: Precision, D: Domain, V: Operand>($x: V, _second: V) -> [V; 2] {
                $(let $y = _second;)?
                both!(($one $(, $other)?) = tiered_trig::$Name::<$($generic),+>::eval($x $(, $y)?))
            }

            #[inline(always)]
            fn slice<P: Precision, D: Domain, T: Real>(
                [$x, $($y,)? ..]: [&[T]; 2],
                [$one, $($other,)? ..]: [&mut [T]; 2],
            ) {
                tiered_trig::$Name::<$($generic),+>::eval_slice($x, $($y,)? $one $(, $other)?);
            }

            fn in_place<P: Precision, D: Domain, T: Real>(
                [_, $($y,)? ..]: [&[T]; 2],
                [$one, $($other,)? ..]: [&mut [T]; 2],
            ) {
                tiered_trig::$Name::<$($generic),+>::eval_in_place($one $(, $y)? $(, $other)?);
            }

            #[inline]
            fn mapped<P: Precision, D: Domain, T: Real>(
                [$x, $($y,)? ..]: [&[T]; 2],
                [$one, $($other,)? ..]: [&mut [T]; 2],
            ) {
                tiered_trig::map!(($x $(, $y)?) => ($one $(, $other)?), |$x $(, $y)?| {
                    tiered_trig::$Name::<$($generic),+>::eval($x $(, $y)?)
                });
            }
        }
    };
}

/// [`Function`] and the module `entries`.
macro_rules! items {
    ($($group:ident $generics:tt {$(
        $Name:ident $name:ident($($argument:ident),+) -> $results:tt = $std:expr,
        $(plans $plans:tt, bits $bits:tt,)? keeps $contract:expr;
    )*})*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub enum Function {
            $($($Name,)*)*
        }

        impl Function {
            pub const ALL: &[Self] = &[$($(Self::$Name,)*)*];

            pub const fn name(self) -> &'static str {
                match self { $($(Self::$Name => stringify!($name),)*)* }
            }

            pub const fn group(self) -> Group {
                match self { $($(Self::$Name => Group::$group,)*)* }
            }

            pub const fn arity(self) -> usize {
                match self { $($(Self::$Name => [$(stringify!($argument)),+].len(),)*)* }
            }

            /// Its recorded checksums, if it has no angle.
            pub(crate) const fn bits(self) -> Option<[u32; 6]> {
                match self {
                    $($($(Self::$Name => Some($bits),)?)*)*
                    _ => None,
                }
            }

            /// Its first result, by `std`.
            pub fn by_std(self, first: f64, second: f64) -> f64 {
                match self { $($(Self::$Name => entries::$Name::by_std(first, second)[0],)*)* }
            }

            #[cfg(feature = "std")]
            pub const fn contract(self) -> &'static Contract {
                match self { $($(Self::$Name => const { &$contract },)*)* }
            }
        }

        /// Each function as an [`Entry`].
        pub mod entries {
            use tiered_trig::{Domain, Operand, Precision, Real, num_traits::Float};

            use crate::{Entry, Function};

            $($(entry!($generics $Name $name ($($argument),+) $results $std);)*)*
        }
    };
}

/// The macros of the table above. `$d` is a dollar sign for their own parameters.
macro_rules! macros {
    ($d:tt $($group:ident {$(
        $Name:ident $name:ident $arguments:tt -> $results:tt = $std:expr,
        $(plans $plans:tt, bits $bits:tt,)? keeps $contract:expr;
    )*})*) => {
        #[macro_export]
        macro_rules! each {
            $(($group, $d F:ident => $d value:expr) => {
                [$({ type $d F = kit::entries::$Name; $d value }),*]
            };)*
            ($d only:ident, $d F:ident => $d value:expr) => {
                [{ type $d F = kit::entries::$d only; $d value }]
            };
        }

        #[macro_export]
        macro_rules! pick {$(
            ($d function:expr, $group, $d F:ident => $d value:expr) => {
                match $d function {
                    $(kit::Function::$Name => { type $d F = kit::entries::$Name; $d value })*
                    #[allow(unreachable_patterns, reason = "one group has them all")]
                    other => panic!("{other:?} is not among `{}`", stringify!($group)),
                }
            };
        )*}

        #[macro_export]
        macro_rules! tests {$(
            ($group, $d check:ident) => {
                mod $d check {$(
                    #[test]
                    fn $name() { super::$d check(kit::Function::$Name) }
                )*}
            };
        )*}

        #[macro_export]
        macro_rules! functions {$(
            ($group, $d callback:ident!$d extra:tt) => {
                $d callback! { $d extra $($Name $name $arguments $results {$std} [$($plans)?])* }
            };
        )*}
    };
}

macro_rules! catalogue {
    (of_angles {$($a:tt)*} inverses {$($i:tt)*} companions {$($c:tt)*} reals {$($r:tt)*}) => {
        items! {
            OfAngles [P, D] {$($a)*} Inverses [P, D] {$($i)*} Companions [P, D] {$($c)*}
            Reals [P] {$($r)*}
        }
        macros! { $
            of_angles {$($a)*} inverses {$($i)*} trigonometry {$($a)* $($i)*} companions {$($c)*}
            reals {$($r)*} all {$($a)* $($i)* $($c)* $($r)*}
        }
    };
}
