//! Inputs of the kinds that other trigonometry libraries got wrong, each with the rest of its kind.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use rstest::rstest;

use crate::inputs::{Points, alone};
use crate::routine::Pair;
use crate::terms::Function::{self, Acos, Asin, Atan, Atan2, Cos, Sin, SinCos, Tan};
use crate::terms::Width::{self, F32, F64};
use crate::terms::{Unit, same};
use crate::{catalogue, reference, sweep};

/// Holds every named routine of a function to the contract at these arguments, and the oracle to
/// their correctly rounded results.
fn check_vectors(function: Function, width: Width, vectors: &[(Pair, f64)]) {
    for &(arguments, expected) in vectors {
        let oracle = match reference::exact(function, width, Unit::Radians, arguments) {
            Some(exact) => exact,
            None => {
                let scale = reference::MAGNIFIER;
                let [high, low] =
                    reference::in_two_words(function, Unit::Radians, arguments, scale);
                width.round((high + low) / scale)
            }
        };
        assert!(
            same(oracle, expected),
            "{function:?} of {arguments:?}: {oracle:e}"
        );
    }
    let arguments: Vec<Pair> = vectors.iter().map(|vector| vector.0).collect();
    check_kind(&[function], &[width], &[Unit::Radians], |_| {
        arguments.clone()
    });
}

fn check_kind(
    functions: &[Function],
    widths: &[Width],
    units: &[Unit],
    arguments: impl Fn(Width) -> Vec<Pair>,
) {
    let routines = catalogue::named();
    for &width in widths {
        let arguments = arguments(width);
        for &function in functions {
            for &unit in units {
                sweep::check(&routines, function, width, unit, &arguments);
            }
        }
    }
}

#[rstest]
#[case::an_exact_point_in_f64(Cos, F64, [0.0, 0.0], 1.0)]
#[case::an_exact_point_in_f32(Cos, F32, [0.0, 0.0], 1.0)]
#[case::never_above_1(Sin, F32, [1.5707963705062866, 0.0], 1.0)]
#[case::no_jump_at_a_seam(Atan, F32, [1.0, 0.0], 0.7853981852531433)]
#[case::the_diagonal(Atan2, F32, [0.5, 0.5], 0.7853981852531433)]
#[case::the_fourth_quadrant(Sin, F32, [4.964917182922363, 0.0], -0.9682838320732117)]
#[case::next_to_a_quadrant_boundary(Cos, F32, [-1.5707964897155762, 0.0], -1.6292068494294654e-07)]
#[case::a_huge_argument(Cos, F64, [1.329227995784916e36, 0.0], -0.9258790228548379)]
#[case::the_sign_of_zero(Sin, F32, [-0.0, 0.0], -0.0)]
#[case::the_origin(Atan2, F32, [0.0, 0.0], 0.0)]
#[case::a_negative_argument(Acos, F32, [-0.09557510912418365, 0.0], 1.6665174961090088)]
#[case::no_panic(Acos, F32, [0.0, 0.0], 1.5707963705062866)]
#[case::just_outside_the_domain(Acos, F64, [-1.0000000200576589, 0.0], f64::NAN)]
fn pitfall(
    #[case] function: Function,
    #[case] width: Width,
    #[case] arguments: Pair,
    #[case] expected: f64,
) {
    check_vectors(function, width, &[(arguments, expected)]);
}

const OF_ANGLES: &[Function] = &[Sin, Cos, SinCos, Tan];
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

#[rstest]
#[case::exact_points_signed_zeros_and_no_panic(&Function::ALL[..7], &Unit::ALL, |w| alone(special_values(w)))]
#[case::the_origin_and_the_axes(&[Atan2], &Unit::ALL, special_pairs)]
#[case::never_above_1(&[Sin, Cos, SinCos], RADIANS, peaks)]
#[case::no_jump_at_a_seam(&[Atan], &Unit::ALL, |w| around(w, crate::inputs::SEAMS, 20))]
#[case::diagonals(&[Atan2], &Unit::ALL, diagonals)]
#[case::later_quadrants(OF_ANGLES, RADIANS, quadrants)]
#[case::quadrant_boundaries(OF_ANGLES, RADIANS, |w| around(w, (1..9).map(|k| f64::from(k) * FRAC_PI_2), 10))]
#[case::huge_arguments(OF_ANGLES, &Unit::ALL, huge_arguments)]
#[case::negative_arguments(&[Asin, Acos, Atan], &Unit::ALL, negative_arguments)]
#[case::outside_the_domain(&[Asin, Acos], &Unit::ALL, beyond_one)]
fn whole_kind(
    #[case] functions: &[Function],
    #[case] units: &[Unit],
    #[case] arguments: fn(Width) -> Vec<Pair>,
) {
    check_kind(functions, &[F32, F64], units, arguments);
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
