//! Estimates of 1/x and 1/√x, as AVX-512's `vrcp14` and `vrsqrt14` give them.
//!
//! Algorithms assume only this: a relative error under 2⁻¹⁴, exactly 1 at 1, an odd reciprocal, and NaN
//! from NaN and from the root of a negative number.
//!
//! AVX2's `vrcpps` and `vrsqrtps` give rough ones, of `f32`. Those are within 1.5·2⁻¹², NaN as the
//! others are, and the root's is at most 1 at 1. They raise no exception, and 0 replaces a subnormal.

use super::{Format, Lanes};

/// What to estimate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Estimate {
    /// 1/x.
    Reciprocal,
    /// 1/√x.
    ReciprocalRoot,
}

#[cfg(feature = "_internals")]
std::thread_local! {
    /// Tests put the worst estimates in place of the processor's: 1 for high ones, and −1 for low.
    pub static BIAS: core::cell::Cell<Option<f64>> = const { core::cell::Cell::new(None) };
}

#[inline(always)]
fn bias() -> Option<f64> {
    #[cfg(feature = "_internals")]
    return BIAS.get();
    #[cfg(not(feature = "_internals"))]
    None
}

impl Estimate {
    /// The greatest relative error.
    pub const ERROR: f64 = 1.0 / (1 << 14) as f64;
    /// That of a rough estimate.
    pub const ROUGH_ERROR: f64 = 6.0 * Self::ERROR;

    /// For lanes that have no rough one. A reciprocal is of a magnitude.
    #[inline(always)]
    pub(super) fn roughly_by_division<V: Lanes>(self, x: V) -> V {
        // The instruction raises no exception at either end.
        let (least, most) = (x.constant(1e-37), x.constant(1e37));
        let divisor = match self {
            Self::Reciprocal => x.at_least(least).at_most(most),
            Self::ReciprocalRoot => x,
        };
        self.by_division(divisor, Self::ROUGH_ERROR)
    }

    /// For lanes that have no such instruction.
    #[inline(always)]
    pub(super) fn by_division<V: Lanes>(self, x: V, within: f64) -> V {
        let one = x.constant(1.0);
        let exact = match self {
            Self::Reciprocal => one / x,
            Self::ReciprocalRoot => one / x.sqrt(),
        };
        // Room for the four roundings.
        let error = within - 2.0 / V::Element::INTEGRAL;
        match bias() {
            Some(bias) => V::select(
                x.abs().equals(one),
                exact,
                exact * x.constant(1.0 + bias * error),
            ),
            None => exact,
        }
    }
}

#[cfg(all(vectors, x86))]
mod avx2 {
    #[cfg(target_arch = "x86")]
    use core::arch::x86 as arch;
    #[cfg(target_arch = "x86_64")]
    use core::arch::x86_64 as arch;

    use bytemuck::{cast_slice, cast_slice_mut};
    use fearless_simd::prelude::*;
    use fearless_simd::{Avx2, f32x8, kernel};

    use super::{Estimate, bias};
    use crate::lanes::Hardware;

    kernel!(
        #[inline(always)]
        fn singles(isa: Avx2, of: Estimate, x: f32x8<Avx2>) -> f32x8<Avx2> {
            match of {
                Estimate::Reciprocal => arch::_mm256_rcp_ps(x.into()),
                Estimate::ReciprocalRoot => arch::_mm256_rsqrt_ps(x.into()),
            }
            .simd_into(isa)
        }
    );

    impl Estimate {
        /// By the instruction, if `x` is a whole register of `f32`.
        #[inline(always)]
        pub fn roughly_of_register<S: Simd, T: Hardware, V: SimdFloat<S, Element = T>>(
            self,
            mut x: V,
        ) -> Option<V> {
            let isa = x.token().level().as_avx2()?;
            if const { size_of::<T>() != 4 || V::LEN != 8 } || bias().is_some() {
                return None;
            }
            singles(isa, self, f32x8::from_slice(isa, cast_slice(x.as_slice())))
                .store_slice(cast_slice_mut(x.as_mut_slice()));
            Some(x)
        }
    }
}

#[cfg(estimates)]
mod avx512 {
    #[cfg(target_arch = "x86")]
    use core::arch::x86 as arch;
    #[cfg(target_arch = "x86_64")]
    use core::arch::x86_64 as arch;

    use bytemuck::{cast_slice, cast_slice_mut};
    use fearless_simd::prelude::*;
    use fearless_simd::{Avx512, f32x16, f64x8, kernel};

    use super::{Estimate, bias};
    use crate::lanes::Hardware;

    kernel!(
        #[inline(always)]
        fn singles(isa: Avx512, of: Estimate, x: f32x16<Avx512>) -> f32x16<Avx512> {
            match of {
                Estimate::Reciprocal => arch::_mm512_rcp14_ps(x.into()),
                Estimate::ReciprocalRoot => arch::_mm512_rsqrt14_ps(x.into()),
            }
            .simd_into(isa)
        }
    );

    kernel!(
        #[inline(always)]
        fn doubles(isa: Avx512, of: Estimate, x: f64x8<Avx512>) -> f64x8<Avx512> {
            match of {
                Estimate::Reciprocal => arch::_mm512_rcp14_pd(x.into()),
                Estimate::ReciprocalRoot => arch::_mm512_rsqrt14_pd(x.into()),
            }
            .simd_into(isa)
        }
    );

    impl Estimate {
        /// By the instruction, if `x` is a whole register of AVX-512.
        #[inline(always)]
        pub fn of_register<S: Simd, T: Hardware, V: SimdFloat<S, Element = T>>(
            self,
            mut x: V,
        ) -> Option<V> {
            let isa = x.token().level().as_avx512()?;
            if size_of::<V>() != 64 || bias().is_some() {
                return None;
            }
            if const { size_of::<T>() == 4 } {
                singles(isa, self, f32x16::from_slice(isa, cast_slice(x.as_slice())))
                    .store_slice(cast_slice_mut(x.as_mut_slice()));
            } else {
                doubles(isa, self, f64x8::from_slice(isa, cast_slice(x.as_slice())))
                    .store_slice(cast_slice_mut(x.as_mut_slice()));
            }
            Some(x)
        }

        /// By the same instruction, for tests that hold a vector to the bits of scalar code.
        #[cfg(feature = "_internals")]
        #[inline(always)]
        pub fn of_one<T: Hardware>(self, x: T) -> Option<T> {
            let level = fearless_simd::Level::new();
            let (isa, x) = (level.as_avx512()?, x.to_f64()?);
            if bias().is_some() {
                return None;
            }
            Some(T::from_constant(if const { size_of::<T>() == 4 } {
                singles(isa, self, f32x16::splat(isa, x as f32))[0].into()
            } else {
                doubles(isa, self, f64x8::splat(isa, x))[0]
            }))
        }
    }
}

#[cfg(all(test, estimates))]
mod tests {
    use super::Estimate::{self, Reciprocal, ReciprocalRoot};
    use super::*;
    use crate::lanes::{Hardware, Scalar};

    fn check<T: Hardware + core::fmt::Debug>(bias: Option<f64>) {
        BIAS.set(bias);
        let estimate = |of, x: T| Scalar::<T, true>(x).estimate(of).0;
        let (mut random, mut worst) = (fastrand::Rng::with_seed(14), 0.0_f64);
        let exponents = (0..20_000).map(|_| 240.0 * random.f64() - 120.0);
        for exponent in exponents.chain((-120..120).map(f64::from)) {
            let x = T::from_constant(exponent.exp2());
            let [wide, reciprocal, root] =
                [x, estimate(Reciprocal, x), estimate(ReciprocalRoot, x)]
                    .map(|x| x.to_f64().unwrap());
            worst = worst
                .max((reciprocal * wide - 1.0).abs())
                .max((root * wide.sqrt() - 1.0).abs());
            assert_eq!(estimate(Reciprocal, -x), -estimate(Reciprocal, x));
            assert!(estimate(ReciprocalRoot, -x).is_nan());
        }
        assert!(worst <= Estimate::ERROR && (bias.is_none() || worst > 0.99 * Estimate::ERROR));
        for of in [Reciprocal, ReciprocalRoot] {
            assert!(estimate(of, T::one()) == T::one() && estimate(of, T::nan()).is_nan());
        }
    }

    /// An even and an odd binade stand for all.
    #[test]
    fn rough_estimates_keep_what_formulas_assume() {
        use fearless_simd::prelude::*;

        let Some(isa) = fearless_simd::Level::new().as_avx2() else {
            return;
        };
        let rough = |of: Estimate, x: f32| {
            let estimates = of.roughly_of_register(fearless_simd::f32x8::splat(isa, x));
            f64::from(estimates.expect("it is a whole register")[7])
        };
        for x in (1_f32.to_bits()..4_f32.to_bits())
            .step_by(1021)
            .map(f32::from_bits)
        {
            let wide = f64::from(x);
            assert!((rough(Reciprocal, x) * wide - 1.0).abs() <= Estimate::ROUGH_ERROR);
            assert!((rough(ReciprocalRoot, x) * wide.sqrt() - 1.0).abs() <= Estimate::ROUGH_ERROR);
        }
        assert!(rough(ReciprocalRoot, 1.0) <= 1.0 && rough(ReciprocalRoot, -0.5).is_nan());
        assert!(rough(Reciprocal, f32::NAN).is_nan() && rough(Reciprocal, f32::MAX) == 0.0);
    }

    /// With no bias they are the processor's, if it has AVX-512.
    #[test]
    fn estimates_keep_what_formulas_assume() {
        for bias in [Some(1.0), Some(-1.0), None] {
            check::<f32>(bias);
            check::<f64>(bias);
        }
    }
}
