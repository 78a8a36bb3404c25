//! Programs of 0.2.0 that the later forms and methods must leave alone.

use tiered_trig::map;
use tiered_trig::map::{Results, Value};
use tiered_trig::num_traits::Float;

struct Stereo<V>(V, V);

impl<V: Value> Results<V, 2> for Stereo<V> {
    fn into_array(self) -> [V; 2] {
        [self.0, self.1]
    }
}

/// Names that values have since gained, with other meanings.
trait Own: Value<Element = f32> {
    fn fract(self) -> Self {
        self - self.floor()
    }

    fn signum(self) -> Self {
        self.greater(0.0).select(1.0, 0.0)
    }

    fn sin(self) -> Self {
        self
    }
}

impl<G> Own for map::Batch<f32, G> where Self: Value<Element = f32> {}

#[test]
fn a_users_own_results_and_methods_still_serve() {
    let (mut left, mut right) = ([0.0], [0.0]);
    map!(&[-0.25] => (&mut left, &mut right), |x| Stereo(x.fract(), x.sin()));
    assert_eq!((left, right), ([0.75], [-0.25]));
    map!(&mut right, |x| x.signum());
    assert_eq!(right, [0.0]);
}

#[test]
fn a_float_that_is_also_a_value_keeps_its_methods() {
    fn both<T: Value + Float>(x: T) -> [T; 4] {
        let reference = &x;
        assert!(x.trunc() < x.ceil() && x.signum() == T::one());
        [x.round(), x.sin(), reference.round(), reference.sin()]
    }
    assert_eq!(both(1.5_f64), [2.0, 1.5_f64.sin(), 2.0, 1.5_f64.sin()]);
}
