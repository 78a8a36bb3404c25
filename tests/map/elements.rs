//! `Element` beside a library's own float trait, whose names must stay unambiguous.

use std::ops::{Add, Mul};

use num_complex::Complex;
use tiered_trig::map::{Max, Sum, each, each_mut, linspace, ramp};
use tiered_trig::{Atan2, Digits52, Element, Exp2, Finest, Hypot, Pow, Sin, SinCos, Turns, map};

use super::forms::at_each_length;

type P = Digits52;

/// Each name is also one that `Real` brings.
trait Own: Copy + PartialEq + std::fmt::Debug + Add<Output = Self> + Mul<Output = Self> {
    type Element;
    const PI: Self;

    fn one() -> Self;
    fn from_usize(n: usize) -> Self;
    fn sqrt(self) -> Self;
}

macro_rules! own {
    ($($float:ident)*) => {$(
        impl Own for $float {
            type Element = ();
            const PI: Self = 3.0;

            fn one() -> Self { 1.0 }
            fn from_usize(n: usize) -> Self { n as Self }
            fn sqrt(self) -> Self { self / 4.0 }
        }
    )*};
}

own!(f32 f64);

fn check<T: Own + Element>(_: T::Element) {
    let (zero, quarter, number) = (T::from_usize(0), T::one().sqrt(), T::from_usize);
    assert_eq!(Sin::<P, Turns>::eval(quarter), T::one());
    assert_eq!(Pow::<P>::eval(number(4), number(2)), number(16));
    at_each_length(|len| {
        let mut firsts = vec![(zero, 0); len];
        let mut slots = each_mut(firsts.iter_mut().map(|pair| &mut pair.0));
        map!(each((0..len).map(number)) => slots, |n| n + quarter);
        assert!((0..len).all(|n| firsts[n].0 == number(n) + quarter));

        let (mut xs, mut sines, mut cosines) =
            (vec![quarter; len], vec![T::PI; len], vec![T::PI; len]);
        SinCos::<P, Turns>::eval_slice(&xs, &mut sines, &mut cosines);
        Atan2::<P, Turns>::eval_slice(&sines, &cosines, &mut xs);
        Hypot::<P>::eval_in_place(&mut sines, &cosines);
        Exp2::<P>::eval_in_place(&mut sines);
        assert_eq!(
            [xs, sines.clone()],
            [vec![quarter; len], vec![number(2); len]]
        );

        let (mut pairs, mut zs) = (vec![[zero; 2]; len], vec![Complex::new(zero, zero); len]);
        let (mut total, mut most) = (Sum::new(), Max::new());
        let counting = linspace(T::one(), number(len));
        map!((&sines, ramp(zero, T::PI), counting) => (&mut pairs, &mut zs, &mut total, &mut most), |x, n, m| {
            let power = Pow::<P>::eval(x, T::PI);
            ([power * quarter + T::one(), n.max(T::PI).abs()], Complex::new(m, x), x, m)
        });
        for at in 0..len {
            assert_eq!(pairs[at], [number(3), number(3 * at.max(1))]);
            assert_eq!(zs[at], Complex::new(number(at + 1), number(2)));
        }
        let (total, most): (T, T) = (total.get(), most.get());
        assert!(total == number(2 * len) && (len == 0 || most == number(len)));
    });
}

#[test]
fn it_gives_eval_slices_and_map_and_brings_no_name() {
    check::<f32>(());
    check::<f64>(());
}

#[test]
fn it_gives_each_type_its_finest_precision() {
    fn sines<T: Element>(mut xs: [T; 1]) -> (u32, T) {
        map!(&mut xs, |x| Sin::<Finest<T>>::eval(x));
        (<Finest<T> as tiered_trig::Precision>::TENTHS, xs[0])
    }
    let (single, double) = (sines([1.0_f32]), sines([1.0_f64]));
    assert_eq!((single.0, double.0), (73, 147));
    assert!((f64::from(single.1) - 1_f64.sin()).abs() < 5.1e-8);
    assert!((double.1 - 1_f64.sin()).abs() < 2e-15);
}
