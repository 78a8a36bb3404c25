//! With the feature `reproducible`, scalars and slices give the recorded bits.

mod checksums;

use checksums::{Scalars, compute, mismatches};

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

/// These take minutes to compile, which a new record need not wait for.
#[cfg(feature = "_full-tests")]
mod slices {
    use tiered_trig::internals::{instruction_sets, with_instruction_set};
    use tiered_trig::{Acos, Asin, Atan, Atan2, Cos, Domain, Precision, Real, Sin, SinCos, Tan};

    use crate::checksums::{Batch, Caller, mismatches};

    struct Slices;

    impl Caller for Slices {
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
    fn slices_give_the_recorded_bits_on_every_instruction_set() {
        for set in instruction_sets() {
            let wrong: Vec<_> = with_instruction_set(set, || mismatches::<Slices>().collect());
            assert_eq!(wrong, [], "with {set}");
        }
    }
}
