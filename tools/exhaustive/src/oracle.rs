//! Exact values, to about twelve digits, from `std`'s `f64` functions.

use std::f64::consts::TAU;

use tiered_trig::internals::Unit;

/// Zeros are positive, as in IEEE 754's sinPi and cosPi of a positive argument.
fn sin_cos(x: f64, unit: Unit) -> (f64, f64) {
    if unit == Unit::Radian {
        return x.sin_cos();
    }
    let turn = unit.per_turn();
    let wrapped = x % turn;
    let quarters = (wrapped / (turn / 4.0)).round();
    let (sin, cos) = ((wrapped - quarters * (turn / 4.0)) * (TAU / turn)).sin_cos();
    let (sin, cos) = [(sin, cos), (cos, -sin), (-sin, -cos), (-cos, sin)][quarters as usize % 4];
    (sin + 0.0, cos + 0.0)
}

/// Sines and cosines of evenly spaced arguments, by the addition theorems.
pub struct Rotation {
    unit: Unit,
    offsets: (Vec<f64>, Vec<f64>),
    pub sines: Vec<f64>,
    pub cosines: Vec<f64>,
}

impl Rotation {
    pub fn new(unit: Unit, step: f64, len: usize) -> Self {
        Self {
            unit,
            offsets: (0..len).map(|i| sin_cos(i as f64 * step, unit)).unzip(),
            sines: vec![0.0; len],
            cosines: vec![0.0; len],
        }
    }

    pub fn fill(&mut self, xs: &[f32]) {
        let len = xs.len();
        let (sines, cosines) = (&mut self.sines[..len], &mut self.cosines[..len]);
        let (rise, run) = (&self.offsets.0[..len], &self.offsets.1[..len]);
        let (sin, cos) = sin_cos(xs[0].into(), self.unit);
        let cancels = |sum: f64, term: f64| sum.abs() < 1e-3 * term.abs();
        let mut any_cancel = false;
        for i in 0..len {
            sines[i] = sin * run[i] + cos * rise[i] + 0.0;
            cosines[i] = cos * run[i] - sin * rise[i] + 0.0;
            any_cancel |= cancels(sines[i], sin * run[i]) | cancels(cosines[i], cos * run[i]);
        }
        for i in (0..len).take_while(|_| any_cancel) {
            if cancels(sines[i], sin * run[i]) | cancels(cosines[i], cos * run[i]) {
                (sines[i], cosines[i]) = sin_cos(xs[i].into(), self.unit);
            }
        }
        let direct = sin_cos(xs[len - 1].into(), self.unit);
        for (ours, direct) in [(sines[len - 1], direct.0), (cosines[len - 1], direct.1)] {
            let agrees = (ours - direct).abs() <= 1e-12 * direct.abs();
            assert!(
                agrees || ours.is_nan() && direct.is_nan(),
                "the oracle is off at {xs:?}"
            );
        }
    }
}

/// `function` of each x·scale, for asin or atan and rising xs.
pub fn arcs(function: fn(f64) -> f64, xs: &[f32], scale: f64, angles: &mut Vec<f64>) {
    let scaled = xs.iter().map(|&x| f64::from(x) * scale);
    let (first, last) = (
        f64::from(xs[0]) * scale,
        f64::from(xs[xs.len() - 1]) * scale,
    );
    angles.clear();
    if last < 1e-8 {
        angles.extend(scaled);
    } else if function(first).to_bits() == function(last).to_bits() {
        // Both functions are monotonic: this is a run of NaN, or of π/2.
        angles.resize(xs.len(), function(first));
    } else {
        angles.extend(scaled.map(function));
    }
}
