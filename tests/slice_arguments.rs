//! What `map!`, `apart` and `in_place` take, as of 0.2.0. Programs rely on each of these coercions
//! and inferences, so the chief test is that this file compiles.

use std::borrow::Cow;
use std::cell::RefCell;
use std::ops::{Deref, DerefMut};
use std::rc::Rc;
use std::sync::{Arc, Mutex};

use tiered_trig::map::{Batch, Pass, Results, Value, Widest, apart, in_place};
use tiered_trig::{Real, map};

/// A user's own buffer, which has no trait but these two.
struct Buffer(Vec<f32>);

impl Deref for Buffer {
    type Target = [f32];

    fn deref(&self) -> &[f32] {
        &self.0
    }
}

impl DerefMut for Buffer {
    fn deref_mut(&mut self) -> &mut [f32] {
        &mut self.0
    }
}

const XS: [f32; 2] = [1.0, 2.0];

#[test]
#[allow(clippy::unnecessary_to_owned, reason = "temporaries are under test")]
fn an_input_is_whatever_dereferences_to_a_slice() {
    let (boxed, shared, cow) = (
        Box::<[f32]>::from(XS),
        Arc::<[f32]>::from(XS),
        Cow::from(&XS[..]),
    );
    let (own, nested, cell) = (
        Buffer(XS.into()),
        Rc::new(XS.to_vec()),
        RefCell::new(XS.to_vec()),
    );
    let mut out = [0.0; 2];
    map!((&boxed, &shared, &cow, &own, &nested, &cell.borrow()) => &mut out, |a, b, c, d, e, f| {
        a + b + c + d + e + f
    });
    assert_eq!(out, [6.0, 12.0]);

    let slice = &XS[..];
    map!((slice, &slice, &[1.0, 2.0], &XS.to_vec(), &mut XS.to_vec()) => &mut out, |a, b, c, d, e| {
        a + b + c + d + e
    });
    assert_eq!(out, [5.0, 10.0]);
}

#[test]
fn an_output_is_whatever_dereferences_to_a_mutable_slice() {
    let (mut boxed, mut own) = (Box::<[f32]>::from([0.0; 2]), Buffer(vec![0.0; 2]));
    let lock = Mutex::new(vec![0.0; 2]);
    map!(&[0.0; 2] => (&mut boxed, &mut own, &mut lock.lock().unwrap()), |x| {
        (x + 1.0, x + 2.0, x + 3.0)
    });
    map!(&mut own, |x| -x);
    assert_eq!(
        [boxed[1], own[1], lock.lock().unwrap()[1]],
        [1.0, -2.0, 3.0]
    );
}

#[test]
fn a_mutable_reference_is_borrowed_again_and_not_moved() {
    fn there_and_back<T: Real>(slice: &mut [T], vector: &mut Vec<T>, array: &mut [T; 2]) {
        map!(slice => (vector, array), |x| (x + x, x * x));
        map!((vector, array) => slice, |a, b| a + b);
        map!(slice, |x| -x);
        vector.extend([slice[1], array[1]]);
    }
    let mut vector = vec![0.0_f32; 2];
    there_and_back(&mut [1.0, 3.0], &mut vector, &mut [0.0; 2]);
    assert_eq!(vector, [2.0, 6.0, -15.0, 9.0]);
}

#[test]
fn generic_code_needs_only_deref() {
    fn negate(xs: &impl Deref<Target = [f32]>, out: &mut impl DerefMut<Target = [f32]>) {
        map!(xs => out, |x| -x);
    }
    let mut out = vec![0.0; 2];
    negate(&Buffer(XS.into()), &mut out);
    assert_eq!(out, [-1.0, -2.0]);
}

#[test]
fn the_type_of_each_argument_follows_from_the_others() {
    let (vector, bits) = (XS.to_vec(), XS.map(f32::to_bits));
    let mut out = vec![Default::default(); 2];
    map!((vector.as_ref(), bytemuck::cast_slice(&bits), &XS) => out.as_mut(), |a, b, c| a + b + c);
    assert_eq!(out, [3.0, 6.0]);

    // Only the output names the type here, and nothing does after it.
    let mut narrow = [0.0_f32];
    map!(&[0.1] => &mut narrow, |x| 2.0 * x);
    let mut wide = [0.1];
    map!(&mut wide, |x| x + x);
    assert_eq!((narrow, size_of_val(&wide)), ([0.2], 8));
}

#[test]
#[allow(unused_parens, reason = "the forms under test")]
fn commas_parentheses_patterns_and_move_are_accepted() {
    let (gain, mut out, mut order) = (2.0, [0.0; 2], Vec::new());
    let () = map!(({ order.push(1); &XS }, { order.push(2); &XS },) => ({ order.push(3); &mut out },),
        move |mut x, _,| { x *= gain; x },);
    map!((&mut out[1..]), |x| x + 1.0);
    assert_eq!((out, order), ([2.0, 5.0], vec![1, 2, 3]));
}

/// Runs any pass whose formula adds up its inputs.
fn add_up<const I: usize, A, B, C>(passes: Widest<A, B, C>)
where
    A: Pass<I, 1, Value: Value<Element = f32>>,
    B: Pass<I, 1, Value: Value<Element = f32>>,
    C: Pass<I, 1, Value: Value<Element = f32>>,
{
    fn total<V: Value, const I: usize>(values: [V; I]) -> impl Results<V, 1> {
        values.into_iter().reduce(|a, b| a + b).unwrap()
    }
    match passes {
        Widest::First(pass) => pass.run(total),
        Widest::Second(pass) => Pass::run(pass, total),
        Widest::Third(pass) => <C as Pass<I, 1>>::run(pass, total),
    }
}

#[test]
fn passes_take_the_same_arguments_and_serve_generic_code() {
    let (shared, mut own) = (Arc::<[f32]>::from(XS), Buffer(vec![0.0; 2]));
    add_up(apart([&shared, &Buffer(XS.into())], [&mut own]));
    add_up(in_place::<f32>(&mut own));
    assert_eq!(*own, [2.0, 4.0]);

    // More inputs than the macro's manual promises, in an array that is made at run time.
    let (rows, out): ([&[f32]; 7], &mut [f32]) = ([&XS; 7], &mut own);
    add_up(apart::<f32, 7, 1>(rows, [out]));
    assert_eq!(out, [7.0, 14.0]);
}

#[test]
fn a_value_is_a_batch_that_prints_its_elements() {
    fn printed<G>(batch: Batch<f32, G>) -> String
    where
        Batch<f32, G>: std::fmt::Debug,
    {
        format!("{batch:?}")
    }
    let text = RefCell::new(String::new());
    map!(&mut [1.5_f32], |x| {
        text.replace(printed(x));
        let [same] = Results::<_, 1>::into_array(x);
        same
    });
    assert!(text.borrow().starts_with("[1.5"), "{text:?}");
}
