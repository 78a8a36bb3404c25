//! Several slices in place at once, and slices in place beside other outputs.

use tiered_trig::map;
use tiered_trig::map::{Max, Sum, as_f32_mut, ramp};

use super::forms::{at_each_length, numbers, records};

#[test]
fn each_underscore_replaces_its_input() {
    at_each_length(|len| {
        let (xs, pairs) = (numbers::<f32>(len), records::<f32, 2>(len));
        let (mut left, mut frames, mut pcm) = (xs.clone(), pairs.clone(), vec![3_i16; len]);
        map!((&mut left, &mut frames, as_f32_mut(&mut pcm), ramp(0.0, 2.0)) => (_, _, _),
            |x, [a, b], level, n| (a + level, [b, x], level - n));
        for at in 0..len {
            let [a, b] = pairs[at];
            assert_eq!(
                (left[at], frames[at], pcm[at]),
                (a + 3.0, [b, xs[at]], 3 - 2 * at as i16)
            );
        }
    });
}

#[test]
fn other_outputs_stand_beside_them() {
    at_each_length(|len| {
        let xs = numbers::<f64>(len);
        let (mut re, mut im, mut old) = (xs.clone(), vec![0.5; len], vec![0.0; len]);
        let (mut total, mut most) = (Sum::new(), Max::new());
        map!(&mut re => (_, &mut total), |x| (2.0 * x, x));
        map!((&mut re, &mut im, &xs) => (_, _, &mut old, &mut most), |re, im, x| (-im, re + x, re, x));
        map!(&mut old => _, |x| x + 1.0);
        map!((&mut old, &xs) => (_), |old, x| old + x);
        for at in 0..len {
            assert_eq!(
                [re[at], im[at], old[at]],
                [-0.5, 3.0 * xs[at], 3.0 * xs[at] + 1.0]
            );
        }
        assert_eq!(total.get(), xs.iter().sum::<f64>());
        assert_eq!(most.get(), *xs.last().unwrap_or(&f64::NEG_INFINITY));
    });
}

#[test]
fn with_no_arrow_a_second_mutable_slice_is_only_read() {
    let (mut xs, mut ys) = ([1.0_f32; 9], [2.0; 9]);
    map!((&mut xs, &mut ys), |x, y| x + y);
    assert_eq!((xs, ys), ([3.0; 9], [2.0; 9]));
}

#[test]
#[cfg_attr(panic = "abort", ignore = "needs to catch a panic")]
fn unequal_lengths_panic_before_anything_is_written() {
    let refuses = |call: &mut dyn FnMut()| {
        let panic = std::panic::catch_unwind(std::panic::AssertUnwindSafe(call)).unwrap_err();
        assert!(
            panic
                .downcast_ref::<String>()
                .unwrap()
                .ends_with("70 and 69")
        );
    };
    let (mut long, mut short, mut pcm) = ([1.0_f32; 70], [1.0; 69], [1_i16; 69]);
    refuses(&mut || map!((&mut long, &mut short) => (_, _), |x, y| (-x, -y)));
    refuses(&mut || map!(&mut long => (_, &mut short), |x| (-x, -x)));
    refuses(&mut || map!(&long => as_f32_mut(&mut pcm), |x| -x));
    assert_eq!((long, short, pcm), ([1.0; 70], [1.0; 69], [1; 69]));
}
