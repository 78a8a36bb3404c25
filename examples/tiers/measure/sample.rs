//! The number types under measurement.

use num_traits::Float;

pub trait Sample: Float + Default + 'static {
    const NAME: &str;

    fn nearest(value: f64) -> Self;

    /// The value as the unevaluated sum of a high and a low part.
    fn parts(self) -> [f64; 2];

    /// What the contract lets this result add to its error, at a tier of `_tenths`.
    fn allowance(self, _tenths: u32) -> f64 {
        0.0
    }
}

impl Sample for f32 {
    const NAME: &str = "f32";

    fn nearest(value: f64) -> Self {
        value as f32
    }

    fn parts(self) -> [f64; 2] {
        [self.into(), 0.0]
    }

    /// Above `Digits<60>`, one final rounding: half a unit in the last place.
    fn allowance(self, tenths: u32) -> f64 {
        let (_, last_place, _) = self.integer_decode();
        match tenths {
            ..=60 => 0.0,
            _ => 0.5 * 2_f64.powi(last_place.into()),
        }
    }
}

impl Sample for f64 {
    const NAME: &str = "f64";

    fn nearest(value: f64) -> Self {
        value
    }

    fn parts(self) -> [f64; 2] {
        [self, 0.0]
    }
}

#[cfg(feature = "twofloat")]
impl Sample for twofloat::TwoFloat {
    const NAME: &str = "TwoFloat";

    fn nearest(value: f64) -> Self {
        value.into()
    }

    fn parts(self) -> [f64; 2] {
        self.into()
    }
}
