//! Floats and units as values.

use std::array::from_fn;
use std::f64::consts::TAU;
use std::sync::LazyLock;

use astro_float::BigFloat;
use tiered_trig::Domain;

use crate::oracle::{big, half_pi};

/// Two arguments, two results or two words.
pub type Pair = [f64; 2];

/// A float type. Values of both are held in `f64`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Width {
    F32,
    F64,
}

impl Width {
    pub const ALL: [Self; 2] = [Self::F32, Self::F64];

    /// That of a type's words.
    pub const fn of<T>() -> Self {
        if size_of::<T>() == 4 {
            Self::F32
        } else {
            Self::F64
        }
    }

    fn pick(self, single: f32, double: f64) -> f64 {
        match self {
            Self::F32 => single.into(),
            Self::F64 => double,
        }
    }

    pub fn round(self, x: f64) -> f64 {
        self.pick(x as f32, x)
    }

    pub fn round_all(self, xs: &mut [f64]) {
        xs.iter_mut().for_each(|x| *x = self.round(*x));
    }

    pub fn next_up(self, x: f64) -> f64 {
        self.pick((x as f32).next_up(), x.next_up())
    }

    pub fn next_down(self, x: f64) -> f64 {
        -self.next_up(-x)
    }

    /// The float that is so many `steps` further from 0.
    pub fn beside(self, x: f64, steps: i32) -> f64 {
        let single = f32::from_bits((x as f32).to_bits().wrapping_add_signed(steps));
        self.pick(
            single,
            f64::from_bits(x.to_bits().wrapping_add_signed(steps.into())),
        )
    }

    /// The binary exponents of the least subnormal, the least normal number and the overflow.
    pub fn exponents(self) -> [i32; 3] {
        match self {
            Self::F32 => [-149, -126, 128],
            Self::F64 => [-1074, -1022, 1024],
        }
    }

    pub fn epsilon(self) -> f64 {
        self.pick(f32::EPSILON, f64::EPSILON)
    }

    pub fn least_normal(self) -> f64 {
        self.pick(f32::MIN_POSITIVE, f64::MIN_POSITIVE)
    }

    pub fn subnormal_step(self) -> f64 {
        self.with_bits(1)
    }

    pub fn greatest(self) -> f64 {
        self.pick(f32::MAX, f64::MAX)
    }

    pub fn with_bits(self, bits: u64) -> f64 {
        self.pick(f32::from_bits(bits as u32), f64::from_bits(bits))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Unit {
    Radians,
    Turns,
    Degrees,
}

impl Unit {
    pub const ALL: [Self; 3] = [Self::Radians, Self::Turns, Self::Degrees];

    pub const fn of<D: Domain>() -> Self {
        Self::ALL[D::UNIT as usize]
    }

    /// Those that `function` is computed in. One with no angle has only the default.
    pub fn all_for(function: crate::Function) -> &'static [Self] {
        &Self::ALL[..if function.group() == crate::Group::Reals {
            1
        } else {
            3
        }]
    }

    pub fn right_angle(self) -> BigFloat {
        match self {
            Self::Radians => half_pi(),
            _ => big(self.turn() / 4.0),
        }
    }

    pub fn turn(self) -> f64 {
        match self {
            Self::Radians => TAU,
            Self::Turns => 1.0,
            Self::Degrees => 360.0,
        }
    }

    pub fn per_radian(self) -> f64 {
        self.turn() / TAU
    }
}

/// The same bits, or both NaN.
#[inline]
pub fn same(a: f64, b: f64) -> bool {
    a.to_bits() == b.to_bits() || a.is_nan() && b.is_nan()
}

/// *e*, worked out apart from the crate's own table of it.
#[inline]
pub fn max_error(tenths: u32) -> f64 {
    static ERRORS: LazyLock<[f64; 256]> =
        LazyLock::new(|| from_fn(|tenths| 10_f64.powf(-(tenths as f64) / 10.0)));
    ERRORS[tenths as usize]
}

/// The routines or the inputs of a check, which would pass whatever the code did if there were none.
#[track_caller]
pub fn nonempty<T>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let items = Vec::from_iter(items);
    assert!(!items.is_empty(), "there is nothing to check");
    items
}

/// Each of `a` with each of `b`.
pub fn pairs<'a, A, B>(a: &'a [A], b: &'a [B]) -> impl Iterator<Item = (&'a A, &'a B)> {
    a.iter().flat_map(move |a| b.iter().map(move |b| (a, b)))
}
