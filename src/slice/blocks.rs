//! The vector loops. Every element goes through the same lanes, wherever it stands.

use core::marker::PhantomData;

use super::Buffers;
use crate::function::Formula;
use crate::lanes::{Block, Isa, Packed, Pair, Vector};
use crate::real::Arithmetic;

/// Four registers at a time: enough independent work to cover a polynomial's latency.
type Wide<S, T> = Pair<Pair<Vector<S, T>>>;

/// The most elements in a register, and in four.
const REGISTER: usize = 16;
const WIDE: usize = 4 * REGISTER;

/// The formula `F` over elements of type `T`.
pub struct Loops<F, T, const I: usize, const O: usize>(PhantomData<(F, T)>);

impl<F: Formula<I, O>, T: Packed + Arithmetic, const I: usize, const O: usize> Loops<F, T, I, O> {
    /// Does the bulk. It makes no call until it leaves, so its constants stay in registers.
    #[inline(always)]
    pub fn run<S: Isa, B: Buffers<T, I, O>>(isa: S, buffers: B) {
        let mut buffers = buffers.rechecked();
        let (len, register, wide) = (buffers.len(), Vector::<S, T>::LEN, Wide::<S, T>::LEN);
        // A ragged end needs a whole register of arguments that are not yet overwritten.
        let bulk = if len % register == 0 {
            len
        } else {
            len.saturating_sub(register)
        };
        let mut at = 0;
        while at + wide <= bulk {
            let mut arguments = [[T::default(); WIDE]; I];
            buffers.read(at, wide, &mut arguments);
            let lanes = Self::load::<Wide<S, T>, WIDE>(isa, &arguments);
            if Self::may_be_huge(lanes[0]) {
                break;
            }
            buffers.write(at, wide, &Self::store::<_, WIDE, O>(F::evaluate(lanes)));
            at += wide;
        }
        if at < len {
            Self::finish(isa, buffers, at);
        }
    }

    #[inline(never)]
    fn finish<S: Isa, B: Buffers<T, I, O>>(isa: S, buffers: B, at: usize) {
        isa.vectorize(
            #[inline(always)]
            move || Self::by_register(isa, buffers, at),
        );
    }

    /// Does all from `at` on, huge arguments and ragged end included.
    #[inline(always)]
    fn by_register<S: Isa, B: Buffers<T, I, O>>(isa: S, buffers: B, mut at: usize) {
        let mut buffers = buffers.rechecked();
        let (len, register) = (buffers.len(), Vector::<S, T>::LEN);
        // The last register overlaps the one before, or else is padded with zeros.
        let last_at = len.saturating_sub(register);
        let mut last = [[T::default(); REGISTER]; I];
        if len >= register {
            buffers.read(last_at, register, &mut last);
        } else {
            last = Self::read_short(&buffers);
        }
        while at < len {
            let mut arguments = last;
            if at < last_at {
                buffers.read(at, register, &mut arguments);
            }
            let lanes = Self::load::<Vector<S, T>, REGISTER>(isa, &arguments);
            let mut results = Self::store(F::evaluate(lanes));
            if Self::may_be_huge(lanes[0]) {
                results = Self::mend_huge::<Vector<S, T>>(Self::store(lanes), results);
            }
            if len >= register {
                buffers.write(at.min(last_at), register, &results);
            } else {
                return Self::write_short(buffers, results);
            }
            at += register;
        }
    }

    /// Out of line, since a copy of unknown length would keep the arrays out of registers.
    #[inline(never)]
    fn read_short<B: Buffers<T, I, O>>(buffers: &B) -> [[T; REGISTER]; I] {
        let mut arguments = [[T::default(); REGISTER]; I];
        buffers.read(0, buffers.len(), &mut arguments);
        arguments
    }

    #[inline(never)]
    fn write_short<B: Buffers<T, I, O>>(mut buffers: B, results: [[T; REGISTER]; O]) {
        buffers.write(0, buffers.len(), &results);
    }

    #[inline(always)]
    fn may_be_huge<V: Block>(x: V) -> bool {
        match F::huge_above::<V>() {
            Some(limit) => x.abs().may_exceed(limit),
            None => false,
        }
    }

    /// Redoes the huge lanes, and no others, in scalar code.
    #[cold]
    #[inline(never)]
    fn mend_huge<V: Block>(
        arguments: [[T; REGISTER]; I],
        mut results: [[T; REGISTER]; O],
    ) -> [[T; REGISTER]; O] {
        let limit = T::from_constant(F::huge_above::<V>().unwrap_or(f64::INFINITY));
        for lane in (0..V::LEN).filter(|&lane| arguments[0][lane].abs() > limit) {
            let exact = T::apply_formula::<F, I, O>(arguments.map(|argument| argument[lane]));
            for (result, exact) in results.iter_mut().zip(exact) {
                result[lane] = exact;
            }
        }
        results
    }

    #[inline(always)]
    fn load<V: Block<Element = T>, const N: usize>(isa: V::Isa, arguments: &[[T; N]; I]) -> [V; I] {
        let mut lanes = [V::load(isa, &arguments[0]); I];
        for (lanes, argument) in lanes.iter_mut().zip(arguments).skip(1) {
            *lanes = V::load(isa, argument);
        }
        lanes
    }

    #[inline(always)]
    fn store<V: Block<Element = T>, const N: usize, const M: usize>(lanes: [V; M]) -> [[T; N]; M] {
        let mut elements = [[T::default(); N]; M];
        for (lanes, elements) in lanes.iter().zip(&mut elements) {
            lanes.store(elements);
        }
        elements
    }
}
