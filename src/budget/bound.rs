//! Worst-case errors as constants, to add and scale through a pipeline.

/// An absolute error that is never exceeded. Its arithmetic rounds upward.
///
/// ```
/// use tiered_trig::budget::Bound;
/// use tiered_trig::{Cos, Digits52};
///
/// const QUANTISER: Bound = Bound::new(1.0 / 65536.0);
/// const OUTPUT: Bound = Cos::<Digits52>::bound::<f32>().times(0.5).plus(QUANTISER);
/// const _: () = OUTPUT.assert_within(2e-5);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Bound(f64);

impl Bound {
    /// An error from elsewhere, such as a converter's or a rounding.
    ///
    /// # Panics
    ///
    /// If `error` is negative or NaN.
    ///
    /// ```
    /// assert_eq!(tiered_trig::budget::Bound::new(1e-5).get(), 1e-5);
    /// ```
    #[must_use]
    pub const fn new(error: f64) -> Self {
        assert!(error >= 0.0, "an error bound is a number from zero up");
        Self(error)
    }

    /// The error as a number.
    ///
    /// ```
    /// # use tiered_trig::{Digits, Sin};
    /// assert_eq!(Sin::<Digits<40>>::bound::<f32>().get(), 1e-4);
    /// ```
    #[must_use]
    pub const fn get(self) -> f64 {
        self.0
    }

    /// The error of a sum or a difference.
    ///
    /// ```
    /// # use tiered_trig::budget::Bound;
    /// assert_eq!(Bound::new(0.5).plus(Bound::new(0.25)).get(), 0.75);
    /// ```
    #[must_use]
    pub const fn plus(self, other: Self) -> Self {
        // Taking the larger term from the sum is exact, so it shows which way the sum rounded.
        let sum = self.0 + other.0;
        let rounded_down = sum - self.0.max(other.0) < self.0.min(other.0);
        Self(if rounded_down { sum.next_up() } else { sum })
    }

    /// The error after a gain, of either sign.
    ///
    /// # Panics
    ///
    /// If the product is NaN.
    ///
    /// ```
    /// # use tiered_trig::budget::Bound;
    /// assert_eq!(Bound::new(1e-6).times(-4.0).get(), 4e-6);
    /// ```
    #[must_use]
    pub const fn times(self, gain: f64) -> Self {
        let product = Self::new(self.0 * gain.abs()).0;
        let exact = product.is_normal() && significant_bits(self.0) + significant_bits(gain) <= 53;
        Self(if exact || self.0 == 0.0 || gain == 0.0 {
            product
        } else {
            product.next_up()
        })
    }

    /// Checks the total against what may be spent.
    ///
    /// # Panics
    ///
    /// If the error is above `budget`. In a constant, that fails the build:
    ///
    /// ```compile_fail,E0080
    /// # use tiered_trig::{Digits32, Sin};
    /// const _: () = Sin::<Digits32>::bound::<f32>().assert_within(1e-4);
    /// ```
    ///
    /// ```
    /// # use tiered_trig::{Digits52, Sin};
    /// const _: () = Sin::<Digits52>::bound::<f32>().assert_within(1e-4);
    /// ```
    #[track_caller]
    pub const fn assert_within(self, budget: f64) {
        assert!(
            self.0 <= budget,
            "the error budget is overspent: use a finer precision, or allow more error"
        );
    }
}

/// ⌈log₂⌉ of the significand as an odd integer: what a factor adds to a product's length.
const fn significant_bits(x: f64) -> u32 {
    match (x.to_bits() | 1 << 52).trailing_zeros() {
        52 => 0,
        zeros => 53 - zeros,
    }
}

/// An error as a fraction of the exact result: the tangent's kind.
///
/// ```
/// use tiered_trig::{Digits52, Tan};
///
/// // Slopes of up to 10.
/// const _: () = Tan::<Digits52>::bound::<f32>().up_to(10.0).assert_within(1e-4);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct RelativeBound(pub(crate) Bound);

impl RelativeBound {
    /// The fraction as a number.
    ///
    /// ```
    /// # use tiered_trig::{Digits, Tan};
    /// assert_eq!(Tan::<Digits<40>>::bound::<f32>().get(), 1e-4);
    /// ```
    #[must_use]
    pub const fn get(self) -> f64 {
        self.0.get()
    }

    /// The absolute error of results up to this magnitude.
    ///
    /// ```
    /// # use tiered_trig::{Digits, Tan};
    /// assert_eq!(Tan::<Digits<40>>::bound::<f32>().up_to(2.0).get(), 2e-4);
    /// ```
    #[must_use]
    pub const fn up_to(self, magnitude: f64) -> Bound {
        self.0.times(magnitude)
    }
}
