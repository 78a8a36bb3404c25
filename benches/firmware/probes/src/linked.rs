//! The other calls that promise no panic and no software floats. These are linked, and not run.

use core::hint::black_box;

use tiered_trig::{Cos, Degrees, Digits, Exp, Radians, Sinc, Turns, Wrap};

macro_rules! linked {
    ($number:tt, $($tenths:tt)+) => {$(
        probe!(linked.companions.$number.$tenths.radians, |x, _: $number| -> $number {
            let x = Sinc::<Digits<$tenths>, Radians>::eval(Wrap::<Digits<$tenths>, Radians>::eval(x));
            let x = Sinc::<Digits<$tenths>, Turns>::eval(Wrap::<Digits<$tenths>, Turns>::eval(x));
            Sinc::<Digits<$tenths>, Degrees>::eval(Wrap::<Digits<$tenths>, Degrees>::eval(x))
        });
        probe!(linked.arrays.$number.$tenths.radians, |x, y: $number| -> $number {
            let mut xs = Exp::<Digits<$tenths>>::eval([x, y, x]);
            Cos::<Digits<$tenths>>::eval_in_place(black_box(&mut xs[..]));
            xs[2]
        });
    )+};
}

linked!(f32, 52 65 73);
linked!(f64, 121);
