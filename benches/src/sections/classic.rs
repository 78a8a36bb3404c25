//! Hart's routines, beside the tiers that replace them.

use kit::Function::{self, Acos, Asin, Atan, Cos, Sin, Tan};
use kit::race::Course;
use measure::kernel::Kernel;
use measure::sample::Sample;
use measure::stopwatch::race_of;
use tiered_trig::{Digits32, Digits52, Digits73, Digits121, Digits147, Digits202, Digits231};
use tiered_trig::{Precision, Real, classic};
use twofloat::TwoFloat;

use crate::options::Options;
use crate::table::Table;
use kit::race::Tier;

pub struct Routine<T> {
    pub name: String,
    pub function: Function,
    pub kernel: Kernel<T>,
    replacement: Tier<T>,
}

fn routine<T: Sample + Real, F: Fn(T) -> T + 'static, P: Precision>(
    function: Function,
    routine: F,
    _replacement: P,
) -> Routine<T> {
    let path = std::any::type_name::<F>();
    Routine {
        name: path.rsplit("::").take(1).collect(),
        function,
        kernel: Kernel::each(routine),
        replacement: Tier::of::<P>(),
    }
}

pub fn single() -> Vec<Routine<f32>> {
    vec![
        routine(Sin, classic::sin_32, Digits32::default()),
        routine(Sin, classic::sin_52, Digits52::default()),
        routine(Cos, classic::cos_32, Digits32::default()),
        routine(Cos, classic::cos_52, Digits52::default()),
        routine(Tan, classic::tan_32, Digits32::default()),
        routine(Tan, classic::tan_56, Digits52::default()),
    ]
}

pub fn double() -> Vec<Routine<f64>> {
    vec![
        routine(Sin, classic::sin_73, Digits73::default()),
        routine(Sin, classic::sin_121, Digits121::default()),
        routine(Sin, classic::sin_147, Digits147::default()),
        routine(Cos, classic::cos_73, Digits73::default()),
        routine(Cos, classic::cos_121, Digits121::default()),
        routine(Cos, classic::cos_147, Digits147::default()),
        routine(Tan, classic::tan_82, Digits73::default()),
        routine(Tan, classic::tan_141, Digits147::default()),
        routine(Asin, classic::asin_66, Digits73::default()),
        routine(Asin, classic::asin_137, Digits147::default()),
        routine(Acos, classic::acos_66, Digits73::default()),
        routine(Acos, classic::acos_137, Digits147::default()),
        routine(Atan, classic::atan_66, Digits73::default()),
        routine(Atan, classic::atan_137, Digits147::default()),
    ]
}

pub fn double_double() -> Vec<Routine<TwoFloat>> {
    vec![
        routine(Sin, classic::sin_202, Digits202::default()),
        routine(Sin, classic::sin_231, Digits231::default()),
        routine(Cos, classic::cos_202, Digits202::default()),
        routine(Cos, classic::cos_231, Digits231::default()),
        routine(Tan, classic::tan_203, Digits202::default()),
        routine(Tan, classic::tan_236, Digits231::default()),
    ]
}

pub fn run(options: &Options) {
    let mut table = Table::new(
        "Routine | Digits | ns | Tier | Its digits | Loop ns | Speed-up | Slice ns | Speed-up",
    );
    for function in options.among(&[Sin, Cos, Tan, Asin, Acos, Atan]) {
        rows(function, single(), &mut table);
        rows(function, double(), &mut table);
        rows(function, double_double(), &mut table);
    }
    table.print();
    println!("Digits are the contract's: relative for tan, and for sin within ±π/2.\n");
}

fn rows<T: Sample + Real>(function: Function, routines: Vec<Routine<T>>, table: &mut Table) {
    let course = Course::usual(function);
    for routine in routines
        .iter()
        .filter(|routine| routine.function == function)
    {
        let Routine {
            name,
            kernel,
            replacement: tier,
            ..
        } = routine;
        let kernels = [
            kernel,
            &(tier.plain_loop)(function),
            &(tier.slice)(function),
        ];
        let [old_digits, digits, _] =
            kernels.map(|kernel| course.digits(&kernel.results(&course.arguments)[0], tier.tenths));
        let [old, scalar, slice] = race_of(kernels.map(|kernel| kernel.runner(&course.arguments)));
        table.row(format!(
            "`{name}` | {old_digits:.2} | {old:.3} | Digits{} | {digits:.2} \
             | {scalar:.3} | {:.1} | {slice:.3} | {:.1}",
            tier.tenths,
            old / scalar,
            old / slice,
        ));
    }
}
