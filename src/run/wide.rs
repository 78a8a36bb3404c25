//! The vectors of the crate `wide` as operands. They are arrays, on the vectors of the build.

use super::operand::{Apply, Operand};
use crate::algorithm::Algorithm;
use crate::lanes::each;

/// `wide` has no trait that its vectors share.
macro_rules! as_arrays {
    ($($vector:ident of $element:ident),*) => {$(
        impl Operand for wide::$vector {
            type Element = $element;
        }

        impl Apply<$element> for wide::$vector {
            #[inline(always)]
            fn apply_to<F: Algorithm<I, O>, const I: usize, const O: usize>(
                arguments: [Self; I],
            ) -> [Self; O] {
                let arrays = each(arguments, Self::to_array);
                each(Apply::apply_to::<F, I, O>(arrays), Self::from)
            }

            #[inline(always)]
            fn visit_elements(operand: Self, visit: impl Fn($element)) {
                Apply::visit_elements(operand.to_array(), visit);
            }
        }
    )*};
}

as_arrays!(f32x4 of f32, f32x8 of f32, f32x16 of f32, f64x2 of f64, f64x4 of f64, f64x8 of f64);
