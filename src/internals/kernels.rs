//! Every `f64` kernel with each of its tables, and every split of π, for the proofs.

use std::string::String;
use std::vec::Vec;

use super::traced::Traced;
use crate::algorithm::acos::arccosine;
use crate::algorithm::asin::arcsine;
use crate::algorithm::atan::arctangent;
use crate::algorithm::atan2::arctangent2;
use crate::algorithm::tan::tangent;
use crate::domain::Unit;
use crate::kernel::polynomial::even;
use crate::kernel::sine::sine;
use crate::lanes::{Lanes, Scalar};
use crate::plan::{EXACT_REDUCTION_ROUNDOFFS, Form, InversePlan};
use crate::reduce::{Period, Reducible, Rest};
use crate::table::Tabulated;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Sine,
    Cosine,
    Tangent,
    Cotangent,
    Arcsine,
    Arccosine,
    ShortArcsine,
    ShortArccosine,
    Arctangent,
    ShortArctangent,
    Arctangent2,
    SplitOfPi,
    SplitOfHalfPi,
    ToRadians,
}

/// A formula with its constants, and the error that its table claims.
#[derive(Clone, Copy, Debug)]
pub struct Kernel {
    pub kind: Kind,
    pub unit: Unit,
    pub fused: bool,
    /// Whether it takes the shorter steps of an `f32` in `f64`.
    pub widened: bool,
    /// The polynomial, the numerator, or the parts of a split.
    pub p: &'static [f64],
    pub q: &'static [f64],
    pub error: f64,
    /// Of a split.
    pub reach: f64,
}

impl Kernel {
    /// All that the tables hold, fused or not.
    pub fn all(fused: bool) -> Vec<Self> {
        let tables = f64::TABLES;
        let bare = |kind, unit| Self {
            kind,
            unit,
            fused,
            widened: false,
            p: &[],
            q: &[],
            error: 0.0,
            reach: 0.0,
        };
        let units = [Unit::Radian, Unit::Turn, Unit::Degree];
        let (radians, others) = units.split_at(1);
        let short_arcsine = if fused { tables.short_arcsine } else { &[] };
        let mut all = Vec::new();
        for (kind, ladder, units) in [
            (Kind::Sine, tables.sine, radians),
            (Kind::Cosine, tables.cosine, radians),
            (Kind::Tangent, tables.tangent, radians),
            (Kind::Cotangent, tables.tangent, radians),
            (Kind::Arcsine, tables.arcsine, &units),
            (Kind::Arccosine, tables.arccosine, &units),
            (Kind::ShortArcsine, short_arcsine, &units),
            (Kind::ShortArccosine, short_arcsine, &units),
            (Kind::Arctangent, tables.arctangent, &units),
            (Kind::ShortArctangent, tables.short_arctangent, &units),
            (Kind::Arctangent2, tables.arctangent, &units),
        ] {
            for table in ladder {
                all.extend(units.iter().map(|&unit| Self {
                    p: table.p,
                    q: table.q,
                    error: table.error,
                    ..bare(kind, unit)
                }));
            }
        }
        // Fused, only the sine differs. No `f32` takes a table as fine as 10⁻¹¹.
        let differs =
            |kernel: &&Self| kernel.error > 1e-11 && (!fused || kernel.kind == Kind::Sine);
        let widened = Vec::from_iter(all.iter().filter(differs).map(|&kernel| Self {
            widened: true,
            ..kernel
        }));
        all.extend(widened);
        let (pi, half_pi) = match fused {
            true => (tables.pi_fused, tables.half_pi_fused),
            false => (tables.pi_unfused, tables.half_pi_unfused),
        };
        for (kind, splits) in [(Kind::SplitOfPi, pi), (Kind::SplitOfHalfPi, half_pi)] {
            all.extend(splits.iter().map(|split| Self {
                p: split.parts,
                error: split.error,
                reach: split.reach,
                ..bare(kind, Unit::Radian)
            }));
        }
        all.extend(others.iter().map(|&unit| Self {
            error: EXACT_REDUCTION_ROUNDOFFS * tables.roundoff,
            ..bare(Kind::ToRadians, unit)
        }));
        all
    }

    /// The operations that it runs, one a line.
    pub fn trace(&self) -> Vec<String> {
        match (self.fused, self.widened) {
            (true, true) => Traced::<true, f64, true>::record(|x, y| self.formula(x, y)),
            (true, false) => Traced::<true>::record(|x, y| self.formula(x, y)),
            (false, true) => Traced::<false, f64, true>::record(|x, y| self.formula(x, y)),
            (false, false) => Traced::<false>::record(|x, y| self.formula(x, y)),
        }
    }

    /// Its value in the crate's scalar arithmetic. Only atan2 reads `y`.
    pub fn evaluate(&self, x: f64, y: f64) -> f64 {
        match (self.fused, self.widened) {
            (true, true) => self.formula(Scalar::<_, true, true>(x), Scalar(y)).0,
            (true, false) => self.formula(Scalar::<_, true>(x), Scalar(y)).0,
            (false, true) => self.formula(Scalar::<_, false, true>(x), Scalar(y)).0,
            (false, false) => self.formula(Scalar::<_, false>(x), Scalar(y)).0,
        }
    }

    fn formula<V: Lanes<Element = f64>>(&self, x: V, y: V) -> V {
        let Self { p, q, unit, .. } = *self;
        let (zero, one) = (x.constant(0.0), x.constant(1.0));
        let form = match self.kind {
            Kind::ShortArcsine | Kind::ShortArccosine | Kind::ShortArctangent => Form::Pieces,
            _ => Form::Whole,
        };
        let plan = &InversePlan {
            p,
            form,
            fuses_reflection: self.fused,
        };
        match self.kind {
            Kind::Sine => sine(x, zero, p),
            Kind::Cosine => even(x, p),
            Kind::Tangent => tangent(x, one.less(zero), p, q),
            Kind::Cotangent => tangent(x, zero.less(one), p, q),
            Kind::Arcsine | Kind::ShortArcsine => arcsine(x, plan, unit),
            Kind::Arccosine | Kind::ShortArccosine => arccosine(x, plan, unit),
            Kind::Arctangent | Kind::ShortArctangent => arctangent(x, plan, unit),
            Kind::Arctangent2 => arctangent2(y, x, plan, unit),
            Kind::SplitOfPi => Rest::of(zero, x, Period::Pi, p).r,
            Kind::SplitOfHalfPi => Rest::of(zero, x, Period::HalfPi, p).r,
            Kind::ToRadians => unit.to_radians(x),
        }
    }
}

/// The exact reduction's rest, modulo π/2.
pub fn huge_rest(x: f64) -> f64 {
    x.reduce_exactly(Period::HalfPi).0
}
