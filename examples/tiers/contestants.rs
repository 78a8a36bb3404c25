//! This crate and `std`, as kernels.

use tiered_trig::{Acos, Asin, Atan, Atan2, Cos, Precision, Real, Sin, Tan};

use crate::measure::function::Function;
use crate::measure::kernel::Kernel;
use crate::measure::sample::Sample;

/// A precision, as a value.
pub struct Tier<T> {
    pub tenths: u32,
    pub slice: fn(Function) -> Kernel<T>,
    pub plain_loop: fn(Function) -> Kernel<T>,
}

impl<T: Sample + Real> Tier<T> {
    pub fn of<P: Precision>() -> Self {
        Self {
            tenths: P::TENTHS,
            slice: slice::<T, P>,
            plain_loop: plain_loop::<T, P>,
        }
    }
}

fn slice<T: Sample + Real, P: Precision>(function: Function) -> Kernel<T> {
    match function {
        Function::Sin => Kernel::slice(Sin::<P>::eval_slice),
        Function::Cos => Kernel::slice(Cos::<P>::eval_slice),
        Function::Tan => Kernel::slice(Tan::<P>::eval_slice),
        Function::Asin => Kernel::slice(Asin::<P>::eval_slice),
        Function::Acos => Kernel::slice(Acos::<P>::eval_slice),
        Function::Atan => Kernel::slice(Atan::<P>::eval_slice),
        Function::Atan2 => Kernel::slice2(Atan2::<P>::eval_slice),
    }
}

fn plain_loop<T: Sample + Real, P: Precision>(function: Function) -> Kernel<T> {
    match function {
        Function::Sin => Kernel::each(Sin::<P>::eval),
        Function::Cos => Kernel::each(Cos::<P>::eval),
        Function::Tan => Kernel::each(Tan::<P>::eval),
        Function::Asin => Kernel::each(Asin::<P>::eval),
        Function::Acos => Kernel::each(Acos::<P>::eval),
        Function::Atan => Kernel::each(Atan::<P>::eval),
        Function::Atan2 => Kernel::each2(Atan2::<P>::eval),
    }
}

/// `num-traits` forwards these to `std`'s methods, or to `twofloat`'s.
pub fn std_loop<T: Sample>(function: Function) -> Kernel<T> {
    match function {
        Function::Sin => Kernel::each(T::sin),
        Function::Cos => Kernel::each(T::cos),
        Function::Tan => Kernel::each(T::tan),
        Function::Asin => Kernel::each(T::asin),
        Function::Acos => Kernel::each(T::acos),
        Function::Atan => Kernel::each(T::atan),
        Function::Atan2 => Kernel::each2(T::atan2),
    }
}
