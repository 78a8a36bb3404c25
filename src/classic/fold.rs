//! The guide's range reductions and Horner's rule, for `f32` and for `f64`.

// A `const fn` cannot call a trait's operators, so only a macro can write these once.
macro_rules! folds {
    ($float:ident, $tails:expr) => {
        use core::$float::consts::{FRAC_2_PI, FRAC_PI_2, TAU};

        const FRAC_4_PI: $float = 2.0 * FRAC_2_PI;

        /// What k·`FRAC_PI_2` lacks of kπ/2. It keeps the digits of a tangent next to a pole.
        const TAILS: [$float; 5] = $tails;

        /// |x| modulo the type's own 2π. An infinity gives NaN.
        #[inline]
        const fn first_turn(x: $float) -> $float {
            if x.abs() <= TAU {
                x.abs()
            } else {
                x.abs() % TAU
            }
        }

        /// x − kπ/2 for k ≤ 4.
        #[inline]
        const fn less_quarter_turns(x: $float, k: u8) -> $float {
            let k = if k < 4 { k } else { 4 };
            (x - k as $float * FRAC_PI_2) - TAILS[k as usize]
        }

        /// p(z), with the constant term first.
        #[inline]
        const fn horner<const N: usize>(p: &[$float; N], z: $float) -> $float {
            let mut power = N - 1;
            let mut sum = p[power];
            while power > 0 {
                power -= 1;
                sum = p[power] + z * sum;
            }
            sum
        }

        /// p(x²).
        #[inline]
        pub const fn even<const N: usize>(p: &[$float; N], x: $float) -> $float {
            horner(p, x * x)
        }

        /// x·p(x²)/q(x²).
        #[inline]
        pub const fn odd<const M: usize, const N: usize>(
            (p, q): &([$float; M], [$float; N]),
            x: $float,
        ) -> $float {
            x * even(p, x) / even(q, x)
        }

        /// cos x = ±p(r²), where r is the distance to the nearest multiple of π.
        #[inline]
        pub const fn cos<const N: usize>(p: &[$float; N], x: $float) -> $float {
            let x = first_turn(x);
            // A quadrant that rounds up to 4 folds about 2π, as quadrant 3 does. NaN casts to 0.
            let quadrant = (x * FRAC_2_PI) as u8;
            let half_turns = quadrant.div_ceil(2);
            let cos = even(p, less_quarter_turns(x, 2 * half_turns));
            if half_turns == 1 { -cos } else { cos }
        }

        /// tan x = tan r or −1/tan r, where r is the offset from the nearest multiple of π/2.
        #[inline]
        pub const fn tan<const M: usize, const N: usize>(
            ratio: &([$float; M], [$float; N]),
            x: $float,
        ) -> $float {
            let angle = first_turn(x);
            let octant = (angle * FRAC_4_PI) as u8;
            let quarter_turns = octant.div_ceil(2);
            let tan = odd(ratio, less_quarter_turns(angle, quarter_turns) * FRAC_4_PI);
            let tan = if quarter_turns % 2 == 1 {
                -1.0 / tan
            } else {
                tan
            };
            if x.is_sign_negative() { -tan } else { tan }
        }
    };
}

pub mod single {
    folds!(
        f32,
        [
            0.0,
            -4.371139e-8,
            -8.742278e-8,
            -1.1924881e-8,
            -1.7484555e-7
        ]
    );
}

pub mod double {
    const TAIL: f64 = 6.123233995736766e-17;
    folds!(f64, [0.0, TAIL, 2.0 * TAIL, 3.0 * TAIL, 4.0 * TAIL]);
}
