//! The Park transform of field-oriented motor control, with its precision derived from an error
//! budget at compile time.
//!
//! ```text
//! cargo run --release --example park_transform
//! ```

use tiered_trig::budget::{self, Bound};
use tiered_trig::map::ramp;
use tiered_trig::{Digits, Precision, SinCos, Turns, map};

/// Half a step of a signed 12-bit current, whose full scale is 1.
const BUDGET: f64 = 1.0 / 4096.0;
/// Two products up to 1 and a sum up to 2, each rounded to f32.
const ROUNDING: Bound = Bound::new(f32::EPSILON as f64);

/// Each result has a sine and a cosine in it, so each gets half of what rounding leaves.
type Accuracy = Digits<{ budget::for_error((BUDGET - ROUNDING.get()) / 2.0) }>;

const SPENT: Bound = SinCos::<Accuracy, Turns>::bound::<f32>()
    .times(2.0)
    .plus(ROUNDING);
// Make `Accuracy` any coarser, and the build fails here.
const _: () = SPENT.assert_within(BUDGET);

/// Turns the stator currents (α, β), each within ±1, into the rotor's frame (d, q).
/// It serves one sample in a control loop, and a whole log in `map!`.
#[inline(always)]
fn park<P: Precision, V: map::Value>([alpha, beta]: [V; 2], rotor_turns: V) -> [V; 2] {
    let (sin, cos) = SinCos::<P, Turns>::eval(rotor_turns);
    [alpha * cos + beta * sin, beta * cos - alpha * sin]
}

/// The worst error against `std`'s f64, over every position of a 16-bit encoder. The error is
/// linear in the currents, so it peaks at their corners.
fn worst_error<P: Precision>() -> f64 {
    const POSITIONS: usize = 1 << 16;
    let (step, mut worst) = (1.0 / POSITIONS as f32, 0.0_f64);
    for corner in [[1.0, 1.0], [1.0, -1.0], [-1.0, 1.0], [-1.0, -1.0]] {
        // Each pair (α, β) of the log becomes (d, q), in place.
        let mut log = vec![corner; POSITIONS];
        map!((&mut log, ramp(0.0, step)), |currents, turns| park::<P, _>(
            currents, turns
        ));
        let [alpha, beta] = corner.map(f64::from);
        for (position, [d, q]) in log.into_iter().enumerate() {
            let (sin, cos) = (std::f64::consts::TAU * position as f64 / POSITIONS as f64).sin_cos();
            worst = worst.max((f64::from(d) - (alpha * cos + beta * sin)).abs());
            worst = worst.max((f64::from(q) - (beta * cos - alpha * sin)).abs());
        }
    }
    worst
}

fn main() {
    println!("budget     {BUDGET:.2e}");
    println!("precision  Digits<{}>", Accuracy::TENTHS);
    println!("promised   {:.2e}", SPENT.get());
    println!("measured   {:.2e}", worst_error::<Accuracy>());
}

#[test]
fn the_error_is_within_the_promise() {
    assert!(worst_error::<Accuracy>() <= SPENT.get());
}

#[test]
fn the_precision_is_the_coarsest_that_is_certain() {
    assert_eq!(Accuracy::TENTHS, 40);
    assert!(SinCos::<Digits<39>, Turns>::bound::<f32>().times(2.0).get() > BUDGET);
}

#[test]
fn a_coarse_precision_overspends() {
    assert!(worst_error::<Digits<20>>() > SPENT.get());
}
