//! Inputs of the kinds that other trigonometry libraries got wrong, each with the rest of its kind.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use kit::Function::{self, Acos, Asin, Atan, Atan2, Cos, Sin, Tan};
use kit::Width::{self, F32, F64};
use kit::inputs::alone;
use kit::inputs::angles::{Points, SEAMS};
use kit::truth::Truth;
use kit::{Entry, Pair, Unit, same};
use rstest::rstest;

use crate::{named, sweep};

/// Holds every named routine of a function to the contract at these arguments, and the oracle to
/// their correctly rounded results.
fn check_vectors(function: Function, width: Width, vectors: &[(Pair, f64)]) {
    for &(arguments, expected) in vectors {
        let mut truth = Truth::new(function, width, Unit::Radians, arguments);
        truth.refine();
        let oracle = truth.rounded();
        assert!(
            same(oracle, expected),
            "{function:?} of {arguments:?}: {oracle:e}"
        );
    }
    let arguments: Vec<Pair> = vectors.iter().map(|vector| vector.0).collect();
    sweep(&named::of(function, width), Unit::Radians, &arguments);
}

fn check_kind(functions: &[Function], units: &[Unit], arguments: fn(Width) -> Vec<Pair>) {
    for (&function, &width) in kit::pairs(functions, &Width::ALL) {
        for &unit in units {
            sweep(&named::of(function, width), unit, &arguments(width));
        }
    }
}

#[rstest]
#[case::an_exact_point_in_f64(Cos, F64, [0.0, 0.0], 1.0)]
#[case::an_exact_point_in_f32(Cos, F32, [0.0, 0.0], 1.0)]
#[case::never_above_one(Sin, F32, [1.5707963705062866, 0.0], 1.0)]
#[case::no_jump_at_a_seam(Atan, F32, [1.0, 0.0], 0.7853981852531433)]
#[case::the_diagonal(Atan2, F32, [0.5, 0.5], 0.7853981852531433)]
#[case::the_fourth_quadrant(Sin, F32, [4.964917182922363, 0.0], -0.9682838320732117)]
#[case::next_to_a_right_angle(Cos, F32, [-1.5707964897155762, 0.0], -1.6292068494294654e-07)]
#[case::a_huge_argument(Cos, F64, [1.329227995784916e36, 0.0], -0.9258790228548379)]
#[case::the_sign_of_zero(Sin, F32, [-0.0, 0.0], -0.0)]
#[case::the_origin(Atan2, F32, [0.0, 0.0], 0.0)]
#[case::a_negative_argument(Acos, F32, [-0.09557510912418365, 0.0], 1.6665174961090088)]
#[case::no_panic(Acos, F32, [0.0, 0.0], 1.5707963705062866)]
#[case::just_outside_the_domain(Acos, F64, [-1.0000000200576589, 0.0], f64::NAN)]
fn single_inputs(
    #[case] function: Function,
    #[case] width: Width,
    #[case] arguments: Pair,
    #[case] expected: f64,
) {
    check_vectors(function, width, &[(arguments, expected)]);
}

const OF_ANGLES: &[Function] = &kit::each!(of_angles, F => F::FUNCTION);
const RADIANS: &[Unit] = &[Unit::Radians];

fn special_values(width: Width) -> Vec<f64> {
    let (least, greatest) = (width.subnormal_step(), width.greatest());
    let sizes = [0.0, least, 1.0, greatest, f64::INFINITY, f64::NAN];
    sizes.into_iter().flat_map(|x| [x, -x]).collect()
}

fn special_pairs(width: Width) -> Vec<Pair> {
    let values = special_values(width);
    let row = |&y| values.iter().map(move |&x| [y, x]);
    values.iter().flat_map(row).collect()
}

fn around(width: Width, centres: impl IntoIterator<Item = f64>, count: usize) -> Vec<Pair> {
    let mut points = Points::new(width);
    for centre in centres {
        points.around(centre, count);
    }
    alone(points.sorted())
}

/// The flat tops, where a polynomial that is off by e would pass 1.
fn peaks(width: Width) -> Vec<Pair> {
    let mut points = Points::new(width);
    for quarter in 0..=4 {
        for reach in [1e-7, 1e-3, 0.05] {
            let peak = f64::from(quarter) * FRAC_PI_2;
            points.spread([peak - reach, peak + reach], 20);
        }
    }
    alone(points.sorted())
}

fn diagonals(width: Width) -> Vec<Pair> {
    let sizes = Points::new(width).random_bits(100).sorted();
    sizes.into_iter().flat_map(|x| [[x, x], [x, -x]]).collect()
}

fn quadrants(width: Width) -> Vec<Pair> {
    alone(Points::new(width).spread([PI, 2.0 * TAU], 100).sorted())
}

fn huge_arguments(width: Width) -> Vec<Pair> {
    let powers = (15..1024).step_by(7).map(|exponent| 2_f64.powi(exponent));
    around(width, powers, 0)
}

fn negative_arguments(width: Width) -> Vec<Pair> {
    let sizes = Points::new(width).spread([0.0, 1.0], 100).sorted();
    alone(sizes.into_iter().map(|x| -x))
}

fn beyond_one(width: Width) -> Vec<Pair> {
    let sizes = around(width, [1.0, 1.0 + 2e-8, 1.001], 10);
    sizes
        .into_iter()
        .flat_map(|[x, _]| [[x, 0.0], [-x, 0.0]])
        .collect()
}

#[test]
fn exact_points_signed_zeros_and_the_axes() {
    for functions in [OF_ANGLES, &[Asin, Acos, Atan]] {
        check_kind(functions, &Unit::ALL, |width| alone(special_values(width)));
    }
    check_kind(&[Atan2], &Unit::ALL, special_pairs);
}

#[test]
fn peaks_quadrants_and_huge_angles() {
    check_kind(&OF_ANGLES[..3], RADIANS, peaks);
    check_kind(OF_ANGLES, RADIANS, quadrants);
    check_kind(OF_ANGLES, RADIANS, |width| {
        around(width, (1..9).map(|k| f64::from(k) * FRAC_PI_2), 10)
    });
    check_kind(OF_ANGLES, &Unit::ALL, huge_arguments);
}

#[test]
fn seams_diagonals_and_ends_of_the_inverses() {
    check_kind(&[Atan], &Unit::ALL, |width| around(width, SEAMS, 20));
    check_kind(&[Atan2], &Unit::ALL, diagonals);
    check_kind(&[Asin, Acos, Atan], &Unit::ALL, negative_arguments);
    check_kind(&[Asin, Acos], &Unit::ALL, beyond_one);
}

/// Each row has, between tabs: the function, the float, and as `f64` bits in hexadecimal the two
/// arguments and the correctly rounded result.
#[test]
#[ignore = "needs LIBC_TEST_TSV, the path of a table of musl's libc-test vectors"]
fn libc_test_vectors() {
    let path = std::env::var("LIBC_TEST_TSV").expect("LIBC_TEST_TSV names the table");
    let text = std::fs::read_to_string(path).unwrap();
    let rows: Vec<Vec<&str>> = text.lines().map(|row| row.split('\t').collect()).collect();
    let number = |hex| f64::from_bits(u64::from_str_radix(hex, 16).unwrap());
    let mut checked = 0;
    for function in [Sin, Cos, Tan, Asin, Acos, Atan, Atan2] {
        for width in [F32, F64] {
            let label = [format!("{function:?}"), format!("{width:?}")].map(|s| s.to_lowercase());
            let vectors: Vec<(Pair, f64)> = rows
                .iter()
                .filter(|row| row[..2] == label)
                .map(|row| ([number(row[2]), number(row[3])], number(row[4])))
                .collect();
            check_vectors(function, width, &vectors);
            checked += vectors.len();
        }
    }
    assert_eq!(checked, rows.len(), "some rows name no function or float");
}
