//! With the feature `reproducible`, scalars and slices give the recorded bits.

mod checksums;

use tiered_trig::internals::{instruction_sets, with_instruction_set};
use tiered_trig::{Acos, Asin, Atan, Atan2, Cos, Domain, Precision, Real, Sin, SinCos, Tan};

use checksums::{Batch, Caller, Scalars, compute, mismatches};

fn record() {
    let row =
        |sums: [u32; 8]| format!("    [{}],\n", sums.map(|s| format!("{s:#010x}")).join(", "));
    let path = concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/tests/reproducible/recorded.in"
    );
    let rows = compute::<Scalars>().map(row).concat();
    std::fs::write(path, format!("[\n{rows}]\n")).unwrap();
}

#[test]
fn scalars_give_the_recorded_bits() {
    if std::env::var_os("RECORD").is_some() {
        return record();
    }
    assert_eq!(mismatches::<Scalars>().collect::<Vec<_>>(), []);
}

struct Slices;

impl Caller for Slices {
    /// Slices in every domain take over three times as long to compile.
    #[cfg(not(feature = "_full-tests"))]
    type Elsewhere = Scalars;
    #[cfg(feature = "_full-tests")]
    type Elsewhere = Self;

    fn of_angles<P: Precision, D: Domain, T: Real>() -> [Batch<T>; 4] {
        [
            |[xs, _], [out, _]| Sin::<P, D>::eval_slice(xs, out),
            |[xs, _], [out, _]| Cos::<P, D>::eval_slice(xs, out),
            |[xs, _], [sines, cosines]| SinCos::<P, D>::eval_slice(xs, sines, cosines),
            |[xs, _], [out, _]| Tan::<P, D>::eval_slice(xs, out),
        ]
    }

    fn inverses<P: Precision, D: Domain, T: Real>() -> [Batch<T>; 4] {
        [
            |[xs, _], [out, _]| Asin::<P, D>::eval_slice(xs, out),
            |[xs, _], [out, _]| Acos::<P, D>::eval_slice(xs, out),
            |[xs, _], [out, _]| Atan::<P, D>::eval_slice(xs, out),
            |[ys, xs], [out, _]| Atan2::<P, D>::eval_slice(ys, xs, out),
        ]
    }
}

#[test]
fn slices_give_the_same_bits_on_every_instruction_set() {
    let expected = compute::<Scalars>();
    for set in instruction_sets() {
        assert_eq!(
            with_instruction_set(set, compute::<Slices>),
            expected,
            "with {set}"
        );
    }
}
