//! What slice calls promise besides accuracy and [their neighbours](crate::neighbours).

use kit::Function::{self, SinCos};
use kit::Width;
use tiered_trig::{Digits32, Sin};

use crate::named;
use crate::routine::Path;

#[test]
fn a_lone_huge_argument_keeps_its_bound() {
    use tiered_trig::internals::{instruction_sets, with_instruction_set};
    use tiered_trig::{Digits, Precision};

    const X: f64 = 17_349.414_737_665_196;
    for set in instruction_sets() {
        let mut xs = [0.0; 64];
        xs[0] = X;
        with_instruction_set(set, || {
            tiered_trig::Cos::<Digits<116>>::eval_in_place(&mut xs)
        });
        approx::assert_abs_diff_eq!(xs[0], X.cos(), epsilon = Digits::<116>::MAX_ERROR);
    }
}

#[test]
#[cfg_attr(panic = "abort", ignore = "needs to catch a panic")]
fn unequal_lengths_panic_before_writing_and_name_both() {
    let mut calls = 0;
    let of = |(&function, &width)| named::of(function, width);
    let mut routines = Vec::from_iter(kit::pairs(Function::ALL, &Width::ALL).flat_map(of));
    routines.retain(|routine| {
        matches!(
            routine.name.path,
            Path::Slice | Path::InPlace | Path::Mapped
        )
    });
    for routine in routines {
        let is_used = [
            routine.name.path != Path::InPlace,
            routine.name.function.arity() == 2,
            true,
            routine.name.function == SinCos,
        ];
        let used: Vec<usize> = (0..4).filter(|&slice| is_used[slice]).collect();
        for &odd_one in used.iter().filter(|_| used.len() > 1) {
            for odd_len in [0, 135, 137] {
                let mut ranges: [_; 4] = std::array::from_fn(|_| 0..136);
                ranges[odd_one] = 0..odd_len;
                let mut results = [vec![0.75; 137], vec![0.75; 137]];
                let outcome =
                    routine.call_on([&[0.5; 137]; 2], &mut results, ranges, &mut |work| work());
                let message = outcome.expect_err("the lengths differ");
                let numbers: Vec<usize> = message.split(' ').flat_map(str::parse).collect();
                assert!(
                    numbers == [136, odd_len] || numbers == [odd_len, 136],
                    "{routine}: {message}"
                );
                assert_eq!(results, [[0.75; 137]; 2], "{routine}");
                calls += 1;
            }
        }
    }
    assert!(calls > 100);
}

#[test]
fn ten_million_elements_allocate_nothing() {
    let mut xs = vec![std::f32::consts::FRAC_PI_2; 10_000_000];
    xs[9_876_543] = 1e30;
    let mut out = vec![0.0; xs.len()];
    let allocations = allocation_counter::measure(|| Sin::<Digits32>::eval_slice(&xs, &mut out));
    assert_eq!(allocations.count_total, 0);
    approx::assert_abs_diff_eq!(out[9_876_543], 1e30_f32.sin(), epsilon = 6.3e-4);
    assert_eq!(out.iter().filter(|&&sine| sine == 1.0).count(), 9_999_999);

    let copying = allocation_counter::measure(|| drop(std::hint::black_box(xs.clone())));
    assert_eq!(copying.count_total, 1, "the counter is not counting");
}
