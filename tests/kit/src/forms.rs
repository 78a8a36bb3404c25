//! Forms of `map!` and `vectorize!` against plain loops, for the builds that have no vectors: the
//! firmware, and one with no optimiser. `tests/map` has the fuller tests.
//!
//! Each check takes the first `len` of `N` elements, and tells whether the two agree.

use core::array::from_fn;
use core::hint::black_box;

use tiered_trig::map::{Sum, as_f32, as_f32_mut, as_f64, as_f64_mut, each, each_mut, linspace};
use tiered_trig::{Digits52, Element, Exp2, Tanh, map, vectorize};

pub const fn checks<const N: usize>() -> [fn(usize) -> bool; 7] {
    [
        rounding,
        conversions::<N>,
        ends::<N>,
        replacing::<N>,
        elements::<N>,
        voices::<N>,
        iterators::<N>,
    ]
}

fn counting<const N: usize>() -> [f32; N] {
    black_box(from_fn(|n| n as f32))
}

/// It is `inline` so that only those who run it compile it.
#[inline]
fn rounding(_: usize) -> bool {
    let (infinity, nan) = (f32::INFINITY, f32::NAN);
    let xs = [
        0.5,
        1.5,
        -2.5,
        0.500_000_06,
        -0.7,
        254.5,
        32766.5,
        32767.5,
        -32768.6,
        infinity,
        -infinity,
        nan,
    ];
    let (xs, mut pcm, mut bytes, mut words) = (black_box(xs), [1_i16; 12], [1_u8; 12], [1_i32; 12]);
    map!(&xs => (as_f32_mut(&mut pcm), as_f32_mut(&mut bytes)), |x| (x, x));
    map!(as_f64(&xs) => as_f64_mut(&mut words), |x| x);
    pcm == [0, 2, -2, 1, -1, 254, 32766, 32767, -32768, 32767, -32768, 0]
        && bytes == [0, 2, 0, 1, 0, 254, 255, 255, 0, 255, 0, 0]
        && words
            == [
                0,
                2,
                -2,
                1,
                -1,
                254,
                32766,
                32768,
                -32769,
                i32::MAX,
                i32::MIN,
                0,
            ]
}

fn conversions<const N: usize>(len: usize) -> bool {
    let (pairs, mut pcm) = (
        black_box(from_fn::<_, N, _>(|n| [n as u8, 200])),
        [0_i16; N],
    );
    map!(as_f32(&pairs[..len]) => as_f32_mut(&mut pcm[..len]), |[i, q]| i - q);
    map!(as_f32_mut(&mut pcm[..len]), |x| 3.0 * x);
    (0..len).all(|n| pcm[n] == 3 * (n as i16 - 200))
}

fn ends<const N: usize>(len: usize) -> bool {
    let (mut whole, mut odd) = ([0.0_f32; N], [0.0_f32; N]);
    let inputs = (linspace(1.0, black_box(len as f32)), linspace(0.3, -0.3));
    map!((inputs.0, inputs.1) => (&mut whole[..len], &mut odd[..len]), |n, x| (n, x));
    let is_odd = |n: usize| len == 1 || odd[n] == -odd[len - 1 - n];
    (0..len).all(|n| whole[n] == (n + 1) as f32 && is_odd(n) && odd[0] == 0.3)
}

fn replacing<const N: usize>(len: usize) -> bool {
    let (mut left, mut right, mut total) = (counting::<N>(), [0.5; N], Sum::new());
    map!((&mut left[..len], &mut right[..len]) => (_, _, &mut total), |l, r| {
        ((l + r).ceil(), (r - l).signum(), (l + r).trunc())
    });
    let sign = |n| if n == 0 { 1.0 } else { -1.0 };
    (0..len).all(|n| left[n] == (n + 1) as f32 && right[n] == sign(n))
        && total.get() == (0..len).sum::<usize>() as f32
}

fn elements<const N: usize>(len: usize) -> bool {
    fn powers<T: Element>(xs: &mut [T], scale: T) -> T {
        map!(xs, |x| x * scale);
        Exp2::<Digits52>::eval_in_place(xs);
        Exp2::<Digits52>::eval(scale)
    }
    let mut xs = counting::<N>();
    powers(&mut xs[..len], 0.25_f32) == Exp2::<Digits52>::eval(0.25)
        && (0..len).all(|n| (xs[n] / Exp2::<Digits52>::eval(n as f32 / 4.0) - 1.0).abs() < 1.3e-5)
}

fn voices<const N: usize>(len: usize) -> bool {
    let (input, mut plain) = (counting::<N>(), counting::<16>());
    let (states, total) = vectorize!(|simd| {
        let mut state = simd.load(plain);
        for &x in &input[..len] {
            state = 0.5 * Tanh::<Digits52>::eval(0.01 * x - state);
        }
        (state.to_array(), simd.load(counting::<4>()).sum())
    });
    for &x in &input[..len] {
        plain = plain.map(|state| 0.5 * Tanh::<Digits52>::eval(0.01 * x - state));
    }
    total == 6.0 && (0..16).all(|voice| (states[voice] - plain[voice]).abs() < 1.3e-5)
}

/// Fields in and out, every other number in place, and a running total.
pub fn iterators<const N: usize>(len: usize) -> bool {
    let (cells, mut dots) = (
        counting::<N>().map(|n| (n, 0_u8, 0.5 - n)),
        [(-1.0, 7, -1.0); N],
    );
    let fields = dots[..len].iter_mut().map(|dot| [&mut dot.0, &mut dot.2]);
    map!(each(cells[..len].iter().map(|c| [c.0, c.2])) => each_mut(fields), |[a, b]| [a + b, a - b]);

    let (mut frames, mut total) = (counting::<N>().map(|n| [9.0, n]), 0.0);
    let channel = frames[..len]
        .as_flattened_mut()
        .iter_mut()
        .skip(1)
        .step_by(2);
    let totals = (0..len).map(|n| {
        total += n as f32;
        total
    });
    map!((each_mut(channel), each(totals)), |x, total| total - x);
    (0..N)
        .map(|n| (n < len, n as f32, dots[n], frames[n]))
        .all(|(is_taken, n, dot, frame)| match is_taken {
            true => (dot, frame) == ((0.5, 7, 2.0 * n - 0.5), [9.0, n * (n - 1.0) / 2.0]),
            false => (dot, frame) == ((-1.0, 7, -1.0), [9.0, n]),
        })
}
