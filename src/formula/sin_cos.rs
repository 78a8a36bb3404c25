//! The sine and the cosine, from one reduction.

use super::Numbers;
use super::angle::Restore;
use super::cos::Cosine;
use super::sin::Sine;
use crate::domain::Domain;
use crate::integer::{self, Binary};
use crate::kernel::sine::sines;
use crate::plan::{Circular, Plan};
use crate::precision::Precision;
use crate::reduce::{Folded, Rest};

pub struct SineAndCosine;

impl Restore<2> for SineAndCosine {
    const FUNCTION: Circular = Circular::SinCos;

    #[inline(always)]
    fn from_rest<V: Numbers>(x: Rest<V>, plan: &Plan<V::Element>) -> [V; 2] {
        [Sine::from_rest(x, plan)[0], Cosine::from_rest(x, plan)[0]]
    }

    #[inline(always)]
    fn from_folded<V: Numbers>(x: Folded<V>, plan: &Plan<V::Element>) -> [V; 2] {
        let (a, b) = (
            x.unit.to_radians(x.for_sine),
            x.unit.to_radians(x.for_cosine),
        );
        let [sin, cos] = sines(a, b, plan.odd);
        [sin.times_sign_of(x.sign), cos]
    }

    #[inline(always)]
    fn in_integers<P: Precision, D: Domain, B: Binary>(x: B) -> [B; 2] {
        integer::sin_cos::<P, D, B>(x).into()
    }
}
