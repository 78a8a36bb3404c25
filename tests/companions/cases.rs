//! The hard arguments, their true results in arbitrary precision, and the contract.

use astro_float::{BigFloat, RoundingMode::ToEven};
use twofloat::TwoFloat;

use crate::oracle::{self, ALL_BITS, BITS, big, half_pi, to_f64};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Function {
    Wrap,
    Sinc,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Width {
    F32,
    F64,
    TwoFloat,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unit {
    Radians,
    Turns,
    Degrees,
}

impl Unit {
    fn quarter(self) -> BigFloat {
        match self {
            Self::Radians => half_pi(),
            Self::Turns => big(0.25),
            Self::Degrees => big(90.0),
        }
    }
}

fn two_words(x: &BigFloat) -> TwoFloat {
    let high = to_f64(x);
    TwoFloat::new_add(high, to_f64(&x.sub(&big(high), ALL_BITS, ToEven)))
}

impl Width {
    fn round(self, x: TwoFloat) -> TwoFloat {
        match self {
            Self::F32 => f64::from(x.hi() as f32).into(),
            Self::F64 => x.hi().into(),
            Self::TwoFloat => x,
        }
    }

    /// x, rounded, and the numbers on either side.
    fn around(self, x: TwoFloat) -> [TwoFloat; 3] {
        let (single, double) = (x.hi() as f32, x.hi());
        match self {
            Self::F32 => {
                [single.next_down(), single, single.next_up()].map(|x| f64::from(x).into())
            }
            Self::F64 => [double.next_down(), double, double.next_up()].map(TwoFloat::from),
            Self::TwoFloat => [-1e-31, 0.0, 1e-31].map(|step| x + double * step),
        }
    }
}

/// None is negative, and the last two are not finite.
pub fn arguments(width: Width, unit: Unit) -> Vec<TwoFloat> {
    let mut random = fastrand::Rng::with_seed(13);
    let quarter = unit.quarter();
    let mut xs = Vec::new();
    // The zeros, the peaks, and the ends of the range, where a reducer picks between two periods.
    let far = (4..160).map(|bits| (random.u64(..) >> (64 - bits / 4)) as f64 * 4.0 + 2.0);
    for quarters in (1..=8).map(f64::from).chain(far) {
        xs.extend(width.around(two_words(&quarter.mul(&big(quarters), ALL_BITS, ToEven))));
    }
    // Where one path hands over to another.
    for exponent in [
        -60, 0, 3, 4, 8, 9, 14, 15, 16, 17, 20, 22, 23, 24, 32, 33, 36, 52, 53, 100,
    ] {
        xs.extend(width.around(2_f64.powi(exponent).into()));
    }
    let exponents = (-70..60).chain((-1074..1024).step_by(23));
    let sizes = exponents.map(|exponent| 2_f64.powf(exponent.into()));
    for size in sizes.chain([2.0 * to_f64(&quarter); 100]) {
        let high = size * 2.0 * random.f64();
        xs.push(TwoFloat::new_add(high, high * 1e-16 * random.f64()));
    }
    // The `f32` and the `f64` that are closest to a multiple of π/2, and their multiples up to 2π.
    let closest = [
        16_367_173.0 * 2_f64.powi(72),
        6_381_956_970_095_103.0 * 2_f64.powi(797),
    ];
    xs.extend(
        closest
            .iter()
            .flat_map(|x| [2.0 * x, 4.0 * x])
            .map(TwoFloat::from),
    );
    let (least, greatest) = (f32::MIN_POSITIVE.into(), f32::MAX.into());
    xs.extend(
        [
            0.0,
            5e-324,
            1e-45,
            least,
            f64::MIN_POSITIVE,
            greatest,
            f64::MAX,
        ]
        .map(TwoFloat::from),
    );
    let mut xs: Vec<_> = xs.into_iter().map(|x| width.round(x)).collect();
    xs.retain(|x| x.hi().is_finite());
    xs.extend([f64::INFINITY, f64::NAN].map(TwoFloat::from));
    xs
}

pub struct Case {
    pub x: TwoFloat,
    function: Function,
    width: Width,
    unit: Unit,
    half_turn: TwoFloat,
    /// None unless x is finite.
    truth: Option<BigFloat>,
}

pub fn all(function: Function, width: Width, unit: Unit) -> Vec<Case> {
    let quarter = unit.quarter();
    let turn = quarter.mul(&big(4.0), ALL_BITS, ToEven);
    let truth = |x: BigFloat| match function {
        Function::Wrap => {
            let turns = x.div(&turn, ALL_BITS, ToEven);
            let nearest = turns.add(&big(0.5), ALL_BITS, ToEven).floor();
            x.sub(&nearest.mul(&turn, ALL_BITS, ToEven), ALL_BITS, ToEven)
        }
        Function::Sinc if x.is_zero() => big(1.0),
        Function::Sinc => {
            let radians = x.div(&quarter, BITS, ToEven).mul(&half_pi(), BITS, ToEven);
            oracle::sin_cos(&x, &quarter).0.div(&radians, BITS, ToEven)
        }
    };
    let half_turn = match unit {
        Unit::Radians => twofloat::consts::PI,
        _ => (2.0 * to_f64(&quarter)).into(),
    };
    let case = |x: TwoFloat| Case {
        x,
        function,
        width,
        unit,
        half_turn,
        truth: x.hi().is_finite().then(|| truth(big(x))),
    };
    arguments(width, unit).into_iter().map(case).collect()
}

fn bits(x: TwoFloat) -> (u64, f64) {
    (x.hi().to_bits(), x.lo())
}

fn require(holds: bool, fault: &'static str) -> Result<(), &'static str> {
    if holds { Ok(()) } else { Err(fault) }
}

impl Case {
    /// Holds the results at x and at −x to the contract of `Digits<tenths>`.
    pub fn judge(
        &self,
        tenths: u32,
        y: TwoFloat,
        of_negated: TwoFloat,
    ) -> Result<(), &'static str> {
        let Some(truth) = &self.truth else {
            let is_zero = self.function == Function::Sinc && self.x.hi().is_infinite();
            let is_right = |y: TwoFloat| {
                if is_zero {
                    y.hi() == 0.0
                } else {
                    y.hi().is_nan()
                }
            };
            return require(is_right(y) && is_right(of_negated), "a wrong special value");
        };
        require(y.hi().is_finite(), "not finite")?;
        let e = 10_f64.powf(-f64::from(tenths) / 10.0);
        let mut error = big(y).sub(truth, ALL_BITS, ToEven).abs();
        if self.function == Function::Sinc {
            require(bits(of_negated) == bits(y), "not even")?;
            require(y <= 1.0, "above 1")?;
            require(self.x != 0.0 || y == 1.0, "not 1 at 0")?;
            require(!truth.is_zero() || y == 0.0, "not 0 at a zero")?;
            return require(to_f64(&error) <= e, "too far off");
        }
        let end = self.width.round(self.half_turn);
        require(bits(of_negated) == bits(-y), "not odd")?;
        require(y.abs() <= end, "out of range")?;
        require(self.x > end || bits(y) == bits(self.x), "changed in range")?;
        if to_f64(&error) > self.half_turn.hi() {
            let turn = self.unit.quarter().mul(&big(4.0), ALL_BITS, ToEven);
            error = error.sub(&turn, ALL_BITS, ToEven).abs();
        }
        if self.unit != Unit::Radians {
            return require(error.is_zero(), "not exact");
        }
        let is_widened = self.width == Width::F32 && tenths > 60;
        let rounding = if is_widened {
            y.hi().abs() / 16_777_216.0
        } else {
            0.0
        };
        require(to_f64(&error) <= e + rounding, "too far off")
    }
}
