//! The number types under measurement.

use num_traits::Float;

pub trait Sample: Float + Default + 'static {
    const NAME: &str;

    fn nearest(value: f64) -> Self;

    /// The value as the unevaluated sum of a high and a low part.
    fn parts(self) -> [f64; 2];
}

impl Sample for f32 {
    const NAME: &str = "f32";

    fn nearest(value: f64) -> Self {
        value as f32
    }

    fn parts(self) -> [f64; 2] {
        [self.into(), 0.0]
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

impl Sample for twofloat::TwoFloat {
    const NAME: &str = "TwoFloat";

    fn nearest(value: f64) -> Self {
        value.into()
    }

    fn parts(self) -> [f64; 2] {
        self.into()
    }
}
