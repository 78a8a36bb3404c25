//! From the crate's generic entry points to [`Routine`]s.

use std::marker::PhantomData;

use tiered_trig::internals::{Primitive, Scalars, integer};
use tiered_trig::{Acos, Asin, Atan, Atan2, Cos, Sin, SinCos, Tan};
use tiered_trig::{Degrees, Domain, InstructionSet, Precision, Radians, Real, Turns, Within};
use tiered_trig::{Operand, map};

use crate::routine::{Call, Name, Pair, Path, Routine, SliceCall};
use crate::terms::{Function, Unit, Width};

pub trait Float: Real + Primitive + integer::Binary {
    const WIDTH: Width;
    const CALL: fn(SliceCall<Self>) -> Call;

    fn narrow(x: f64) -> Self;
    fn widen(self) -> f64;
    fn narrow_all(xs: &[f64]) -> Vec<Self>;
    fn widen_all(xs: Vec<Self>) -> Vec<f64>;
}

const SUBNORMAL_STEP: f64 = f32::from_bits(1) as f64;

impl Float for f32 {
    const WIDTH: Width = Width::F32;
    const CALL: fn(SliceCall<Self>) -> Call = Call::Singles;

    fn narrow(x: f64) -> Self {
        if x.abs() >= f64::from(f32::MIN_POSITIVE) || x.is_nan() {
            return x as f32;
        }
        // By way of the bits, which no flush-to-zero touches.
        let steps = (x.abs() / SUBNORMAL_STEP).round_ties_even() as u32;
        f32::from_bits(steps | u32::from(x.is_sign_negative()) << 31)
    }

    fn widen(self) -> f64 {
        match self.to_bits() & !(1 << 31) {
            steps @ ..0x80_0000 if self.is_sign_negative() => -(f64::from(steps) * SUBNORMAL_STEP),
            steps @ ..0x80_0000 => f64::from(steps) * SUBNORMAL_STEP,
            _ => self as f64,
        }
    }

    fn narrow_all(xs: &[f64]) -> Vec<Self> {
        xs.iter().map(|&x| Self::narrow(x)).collect()
    }

    fn widen_all(xs: Vec<Self>) -> Vec<f64> {
        xs.iter().map(|&x| x.widen()).collect()
    }
}

impl Float for f64 {
    const WIDTH: Width = Width::F64;
    const CALL: fn(SliceCall<Self>) -> Call = Call::Doubles;

    fn narrow(x: f64) -> Self {
        x
    }

    fn widen(self) -> f64 {
        self
    }

    fn narrow_all(xs: &[f64]) -> Vec<Self> {
        xs.to_vec()
    }

    fn widen_all(xs: Vec<Self>) -> Vec<f64> {
        xs
    }
}

pub trait KnownDomain: Domain {
    const IN: Unit = Unit::Radians;
    const WITHIN: Option<u32> = None;
}

impl KnownDomain for Radians {}

impl KnownDomain for Turns {
    const IN: Unit = Unit::Turns;
}

impl KnownDomain for Degrees {
    const IN: Unit = Unit::Degrees;
}

impl<const N: u32> KnownDomain for Within<N> {
    const WITHIN: Option<u32> = Some(N);
}

/// The eight functions, with one signature for each way to call them.
pub trait Entry {
    const FUNCTION: Function;
    type P: Precision;
    type D: KnownDomain;

    fn stated_bound<T: Float>() -> f64;
    fn scalar<T: Float>(a: f64, b: f64) -> Pair;
    fn computed_in<T: Float, E: Float, const FUSED: bool, const ESTIMATES: bool>(
        a: f64,
        b: f64,
    ) -> Pair;
    fn in_integers<T: Float>(a: f64, b: f64) -> Pair;
    fn slice<T: Float>(arguments: [&[T]; 2], results: [&mut [T]; 2]);
    fn mapped<T: Float>(arguments: [&[T]; 2], results: [&mut [T]; 2]);
    /// The first and the last result.
    fn of_operands<V: Operand>(a: V, b: V) -> [V; 2];
    fn in_place<T: Float>(arguments: [&[T]; 2], results: [&mut [T]; 2]);
}

trait Results {
    /// Rounded to `T`.
    fn pair<T: Float>(self) -> Pair;
}

impl<E: Float> Results for E {
    fn pair<T: Float>(self) -> Pair {
        (self, self).pair::<T>()
    }
}

impl<E: Float> Results for (E, E) {
    fn pair<T: Float>(self) -> Pair {
        [
            T::narrow(self.0.widen()).widen(),
            T::narrow(self.1.widen()).widen(),
        ]
    }
}

/// `$b` and `$other` name a second argument and a second result, where there is one.
macro_rules! entry {
    ($function:ident, $method:ident $(, argument $b:ident)? $(, result $other:ident)?) => {
        impl<P: Precision, D: KnownDomain> Entry for $function<P, D> {
            const FUNCTION: Function = Function::$function;
            type P = P;
            type D = D;

            fn stated_bound<T: Float>() -> f64 {
                Self::bound::<T>().get()
            }

            fn scalar<T: Float>(a: f64, _b: f64) -> Pair {
                $(let $b = _b;)?
                Self::eval(T::narrow(a) $(, T::narrow($b))?).pair::<T>()
            }

            fn computed_in<T: Float, E: Float, const FUSED: bool, const ESTIMATES: bool>(a: f64, _b: f64) -> Pair {
                $(let $b = _b;)?
                Scalars::<P, D, T, E, FUSED, ESTIMATES>::$method(E::narrow(a) $(, E::narrow($b))?).pair::<T>()
            }

            fn in_integers<T: Float>(a: f64, _b: f64) -> Pair {
                $(let $b = _b;)?
                integer::$method::<P, D, T>(T::narrow(a) $(, T::narrow($b))?).pair::<T>()
            }

            fn slice<T: Float>([a, $($b,)? ..]: [&[T]; 2], [one, $($other,)? ..]: [&mut [T]; 2]) {
                Self::eval_slice(a, $($b,)? one $(, $other)?);
            }

            fn mapped<T: Float>([a, $($b,)? ..]: [&[T]; 2], [one, $($other,)? ..]: [&mut [T]; 2]) {
                map!((a $(, $b)?) => (one $(, $other)?), |a $(, $b)?| Self::eval(a $(, $b)?));
            }

            #[inline(always)]
            fn of_operands<V: Operand>(a: V, _b: V) -> [V; 2] {
                $(let $b = _b;)?
                #[allow(unused_parens)]
                let (one $(, $other)?) = Self::eval(a $(, $b)?);
                let all = [one $(, $other)?];
                [one, all[all.len() - 1]]
            }

            fn in_place<T: Float>([_, $($b,)? ..]: [&[T]; 2], [one, $($other,)? ..]: [&mut [T]; 2]) {
                Self::eval_in_place(one $(, $b)? $(, $other)?);
            }
        }
    };
}

entry!(Sin, sin);
entry!(Cos, cos);
entry!(SinCos, sin_cos, result cosines);
entry!(Tan, tan);
entry!(Asin, asin);
entry!(Acos, acos);
entry!(Atan, atan);
entry!(Atan2, atan2, argument x);

/// A [`Path`] as a type, so that only the paths that are named get compiled.
pub trait Way {
    const PATH: Path;

    fn call<F: Entry, T: Float>() -> Call;
}

pub struct Scalar;
pub struct Slice;
pub struct InPlace;
pub struct Integers;
/// Scalar code in the arithmetic of `E`.
pub struct Computed<E, const FUSED: bool, const ESTIMATES: bool = false>(PhantomData<E>);
pub type Unfused<E> = Computed<E, false>;
pub type Fused<E> = Computed<E, true>;
pub type Estimated<E> = Computed<E, true, true>;

impl Way for Scalar {
    const PATH: Path = Path::Scalar;

    fn call<F: Entry, T: Float>() -> Call {
        Call::Scalar(F::scalar::<T>)
    }
}

impl Way for Slice {
    const PATH: Path = Path::Slice;

    fn call<F: Entry, T: Float>() -> Call {
        T::CALL(F::slice::<T>)
    }
}

impl Way for InPlace {
    const PATH: Path = Path::InPlace;

    fn call<F: Entry, T: Float>() -> Call {
        T::CALL(F::in_place::<T>)
    }
}

impl Way for Integers {
    const PATH: Path = Path::Integers;

    fn call<F: Entry, T: Float>() -> Call {
        Call::Scalar(F::in_integers::<T>)
    }
}

impl<E: Float, const FUSED: bool, const ESTIMATES: bool> Way for Computed<E, FUSED, ESTIMATES> {
    const PATH: Path = match (FUSED, ESTIMATES) {
        (_, true) => Path::Estimated,
        (true, _) => Path::Fused,
        _ => Path::Unfused,
    };

    fn call<F: Entry, T: Float>() -> Call {
        Call::Scalar(F::computed_in::<T, E, FUSED, ESTIMATES>)
    }
}

pub fn routine<F: Entry, T: Float, W: Way>() -> Routine {
    Routine {
        name: Name {
            function: F::FUNCTION,
            width: T::WIDTH,
            unit: F::D::IN,
            within: F::D::WITHIN,
            path: W::PATH,
            tenths: F::P::TENTHS,
        },
        call: W::call::<F, T>(),
        bound: F::stated_bound::<T>(),
        set: InstructionSet::Scalar,
        estimates: None,
    }
}
