//! `each` and `each_mut` against plain loops, and on iterators that misbehave.

use std::cell::{Cell, RefCell};
use std::panic::{AssertUnwindSafe, catch_unwind};

use num_complex::Complex;
use rstest::rstest;
use tiered_trig::map::{Sum, each, each_mut};
use tiered_trig::{Digits52, Sin, Tiered, Turns, map};

use super::forms::{at_each_length, records};
use super::on_each_set;

#[test]
fn fields_strides_and_a_running_total_agree_with_plain_loops_and_allocate_nothing() {
    at_each_length(|len| {
        let check = || assert!(kit::forms::iterators::<200>(len), "{len}");
        assert_eq!(allocation_counter::measure(check).count_total, 0);
    });
}

#[test]
fn every_kind_of_item_is_read_written_and_replaced() {
    at_each_length(|len| {
        let (quads, mut total) = (records::<f64, 4>(len), Sum::new());
        let mut zs = vec![Complex::new(0.0, 0.0); len];
        let mut triples = vec![[Tiered::<f64, Digits52>::new(0.0); 3]; len];
        let reversed = each(quads.iter().rev().copied());
        map!(reversed => (each_mut(&mut zs), each_mut(&mut triples)), |[a, b, c, d]| {
            (Complex::new(a, d), [d, c, b])
        });
        let mut singles = Vec::from_iter(zs.iter().map(|z| [z.re]));
        let fields = triples.iter_mut().map(|[a, _, c]| [c, a]);
        map!((each_mut(fields), each_mut(&mut singles), each(zs.clone())) => (_, _, &mut total),
            |[c, a], [re], z| ([c + z.im, -a], [re + re], z.re));
        for (at, &[a, b, c, d]) in quads.iter().rev().enumerate() {
            assert_eq!((zs[at], singles[at]), (Complex::new(a, d), [2.0 * a]));
            assert_eq!(triples[at], [-d, c, b + d]);
        }
        assert_eq!(total.get(), quads.iter().map(|quad| quad[0]).sum::<f64>());
    });
}

/// The phase is a bare literal, whose type must come from the output.
#[test]
fn a_running_phase_has_the_bits_of_a_slice() {
    at_each_length(|len| {
        let (mut phase, mut phases, mut out) = (0.0, vec![], vec![0.0_f32; len]);
        let running = (0..len).map(|_| {
            phase += 0.013;
            phases.push(phase);
            phase
        });
        map!(each(running) => &mut out, |t| Sin::<Digits52, Turns>::eval(t));
        if cfg!(feature = "reproducible") {
            assert!((0..len).all(|n| out[n] == Sin::<Digits52, Turns>::eval(phases[n])));
        }
        map!(&mut phases, |t| Sin::<Digits52, Turns>::eval(t));
        assert_eq!(out, phases);
    });
}

#[test]
fn each_item_is_taken_once_in_order_and_at_most_a_block_ahead() {
    at_each_length(|len| {
        let (read, written, mut out) = (RefCell::new(vec![]), Cell::new(0), vec![0.0; len]);
        let inputs = (0..len).map(|n| {
            assert!(n < written.get() + 64);
            read.borrow_mut().push(n);
            n as f32
        });
        let outputs = out.iter_mut().enumerate().map(|(n, slot)| {
            assert!(written.replace(n + 1) == n && n < read.borrow().len());
            slot
        });
        map!(each(inputs) => each_mut(outputs), |n| n);
        assert!(read.take().into_iter().eq(0..len) && written.get() == len);
        assert!(out.into_iter().eq((0..len).map(|n| n as f32)));
    });
}

/// States a size of its own.
struct Claiming<I>(usize, I);

impl<I: Iterator> Iterator for Claiming<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        self.1.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.0, Some(self.0))
    }
}

impl<I: Iterator> ExactSizeIterator for Claiming<I> {}

#[test]
fn an_iterator_keeps_what_is_beyond_its_stated_size() {
    at_each_length(|len| {
        let (mut naturals, mut out) = ((1..).map(|n| n as f32), vec![0.0; len + 1]);
        map!(each(Claiming(len, &mut naturals)) => each_mut(Claiming(len, out.iter_mut())), |n| n);
        assert_eq!(
            (naturals.next(), out.pop()),
            (Some(len as f32 + 1.0), Some(0.0))
        );
        assert!(out.into_iter().eq((1..=len).map(|n| n as f32)));
    });
}

type Pass = fn(&mut [f32]);

/// Each adds 1 to some zeros, and writes at most so many before it panics.
#[rstest]
#[case::short_input(|xs: &mut [f32]| map!(each(Claiming(100, [0.0; 99].into_iter())) => xs, |x| x + 1.0), 99, "stated size")]
#[case::short_output(|xs: &mut [f32]| map!(&[0.0; 100] => each_mut(Claiming(100, xs[..70].iter_mut())), |x| x + 1.0), 70, "stated size")]
#[case::short_in_place(|xs: &mut [f32]| map!(each_mut(Claiming(100, xs[..5].iter_mut())), |x| x + 1.0), 5, "stated size")]
#[case::unequal(|xs: &mut [f32]| map!(each([0.0; 99]) => each_mut(xs), |x| x + 1.0), 0, "99 and 100")]
#[case::panicking(|xs: &mut [f32]| map!(each((0..100).map(|n| [0.0; 80][n])) => xs, |x| x + 1.0), 80, "the index is 80")]
#[case::used_twice(|xs: &mut [f32]| { let zeros = each([0.0; 3]); for _ in 0..2 { map!(zeros => &mut xs[..3], |x| x + 1.0) } }, 3, "only one `map!`")]
#[cfg_attr(panic = "abort", ignore = "needs to catch a panic")]
fn a_panic_leaves_right_results_and_then_the_old_numbers(
    #[case] pass: Pass,
    #[case] most: usize,
    #[case] message: &str,
) {
    on_each_set(|| {
        let mut xs = [0.0; 100];
        let panic = catch_unwind(AssertUnwindSafe(|| pass(&mut xs))).unwrap_err();
        assert!(panic.downcast_ref::<String>().unwrap().ends_with(message));
        let written = xs.iter().take_while(|&&x| x == 1.0).count();
        assert!((most.saturating_sub(64)..=most).contains(&written));
        assert!(xs[written..].iter().all(|&x| x == 0.0));
    });
}
