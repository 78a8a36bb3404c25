//! Changes of unit.

use crate::domain::Unit;
use crate::lanes::{Format, Lanes};
use crate::table::Tabulated;

impl Unit {
    /// `fraction` of a turn, a power of two, in this unit and in lanes like `like`.
    #[inline(always)]
    pub fn turns<V: Lanes<Element: Tabulated>>(self, like: V, fraction: f64) -> V {
        match self {
            Self::Radian => {
                like.splat(const { V::Element::CONSTANTS.pi }) * like.constant(2.0 * fraction)
            }
            _ => like.constant(self.per_turn() * fraction),
        }
    }

    /// From radians to this unit. The format's π/4 gives exactly an eighth of a turn.
    #[inline(always)]
    pub fn convert_radians<V: Lanes<Element: Tabulated>>(self, angle: V) -> V {
        match self {
            Self::Radian => angle,
            // Two words of π times two of its reciprocal miss 1 by a bit. A quotient does not.
            _ if const { V::Element::HAS_LOW_WORD } => {
                angle / angle.splat(const { V::Element::CONSTANTS.pi }) * self.turns(angle, 0.5)
            }
            Self::Turn => {
                angle
                    * (angle.splat(const { V::Element::CONSTANTS.inverse_pi })
                        * angle.constant(0.5))
            }
            Self::Degree => angle * angle.splat(const { V::Element::CONSTANTS.degrees_per_radian }),
        }
    }

    /// From this unit to radians.
    #[inline(always)]
    pub fn to_radians<V: Lanes<Element: Tabulated>>(self, angle: V) -> V {
        match self {
            Self::Radian => angle,
            Self::Turn => angle * Self::Radian.turns(angle, 1.0),
            Self::Degree => angle * angle.splat(const { V::Element::CONSTANTS.radians_per_degree }),
        }
    }
}
