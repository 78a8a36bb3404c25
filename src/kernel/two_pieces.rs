//! The arcsine in two pieces, with one polynomial: asin r = r·p(2r²) for r ≤ ½.
//!
//! Above ½, acos a = 2·asin r for 2r² = 1 − a. The polynomial needs no root, so it runs beside it.

use super::polynomial::polynomial;
use crate::lanes::{Lanes, normal};

/// Below the seam, asin x = x·`factor`. Above it, acos |x| = `chord`·`factor`.
pub struct Pieces<V: Lanes> {
    pub is_above_seam: V::Mask,
    /// 2r = √(2 − 2|x|).
    pub chord: V,
    pub factor: V,
}

impl<V: Lanes> Pieces<V> {
    /// For a = |x|.
    #[inline(always)]
    pub fn of(a: V, p: &[V::Element]) -> Self {
        let rest = a.constant(1.0) - a;
        // Keeps the square normal, and is lost wherever that shows.
        let tiny = a.constant(const { normal::least_normal::<V::Element>() });
        Self {
            chord: (rest + rest).sqrt(),
            factor: polynomial(rest.at_most(a.mul_add(a + a, tiny)), p),
            is_above_seam: a.constant(0.5).precedes(a),
        }
    }
}
