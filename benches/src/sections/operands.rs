//! One function alone on each kind of operand, and in each unit.

use std::f64::consts::TAU;

use kit::{Entry, Function};
use measure::kernel::{Kernel, LENGTH, uniform};
use measure::stopwatch::race_of;
use peers::wide_vectors::{self, by_vector};
use tiered_trig::{Cos, Radians, Sin};
use tiered_trig::{Digits32, Digits52, Digits73, Digits121, Digits147, Precision, Turns};
use wide::f32x8;

use crate::field::{Raced, cell_name};
use crate::options::Options;
use crate::table::{Comparison, Ratios, Table};
use kit::race::{Tier, over_slices};

pub fn mapped(options: &Options) {
    let mut table = Comparison::new("Cell | `eval_slice`, ns | `map!`, ns | Cost");
    for function in options.functions() {
        mapped_row::<f32, Digits52>(function, &mut table);
        mapped_row::<f64, Digits121>(function, &mut table);
    }
    table.print("Cost over `eval_slice`");
}

fn mapped_row<T: Raced, P: Precision>(function: Function, table: &mut Comparison) {
    let mapped =
        kit::pick!(function, trigonometry, F => over_slices::<F, T>(F::mapped::<P, Radians, T>));
    let slice = (Tier::<T>::of::<P>().slice)(function);
    let arguments = uniform(function.contract().reach, LENGTH);
    let times = race_of([slice, mapped].map(|kernel| kernel.runner(&arguments)));
    table.add(&cell_name::<T>(function.name(), P::TENTHS), times);
}

pub fn vectors(options: &Options) {
    let mut table = Table::new("Cell | `wide`'s own, ns | Speed-up on `f32x8` | On `[f32; 8]`");
    for function in options.among(&[Function::Sin, Function::Cos]) {
        let [vector, array] = match function {
            Function::Sin => [
                by_vector(|x: f32x8, _| Sin::<Digits52>::eval(x)),
                by_vector(|x: [f32; 8], _| Sin::<Digits52>::eval(x)),
            ],
            _ => [
                by_vector(|x: f32x8, _| Cos::<Digits52>::eval(x)),
                by_vector(|x: [f32; 8], _| Cos::<Digits52>::eval(x)),
            ],
        };
        let (own, arguments) = (
            wide_vectors::single(function.name())
                .expect("`wide` has it")
                .kernel,
            uniform(function.contract().reach, LENGTH),
        );
        let [own, vector, array] =
            race_of([own, vector, array].map(|kernel| kernel.runner(&arguments)));
        let cell = cell_name::<f32>(function.name(), 52);
        table.row(format!(
            "{cell} | {own:.3} | {:.2} | {:.2}",
            own / vector,
            own / array
        ));
    }
    table.print();
}

pub fn turns(options: &Options) {
    let mut table = Table::new("Cell | Cost of `Turns` over `Radians`, slice | Plain loop");
    let mut costs: [Ratios; 2] = Default::default();
    for function in options.among(&[Function::Sin, Function::Cos]) {
        table.row(turns_row::<f32, Digits32>(function, &mut costs));
        table.row(turns_row::<f32, Digits52>(function, &mut costs));
        table.row(turns_row::<f32, Digits73>(function, &mut costs));
        table.row(turns_row::<f64, Digits73>(function, &mut costs));
        table.row(turns_row::<f64, Digits121>(function, &mut costs));
        table.row(turns_row::<f64, Digits147>(function, &mut costs));
    }
    table.print();
    for (costs, form) in costs.into_iter().zip(["Slices", "Plain loops"]) {
        costs.print(form);
    }
}

fn turns_row<T: Raced, P: Precision>(
    function: Function,
    [slices, loops]: &mut [Ratios; 2],
) -> String {
    let [slice, plain]: [Kernel<T>; 2] = match function {
        Function::Sin => [
            Kernel::slice(Sin::<P, Turns>::eval_slice),
            Kernel::each(Sin::<P, Turns>::eval),
        ],
        _ => [
            Kernel::slice(Cos::<P, Turns>::eval_slice),
            Kernel::each(Cos::<P, Turns>::eval),
        ],
    };
    let (tier, [turns, radians]) = (
        Tier::<T>::of::<P>(),
        [1.0, TAU].map(|reach| uniform(reach, LENGTH)),
    );
    let [slice, plain, usual_slice, usual_plain] = race_of([
        slice.runner(&turns),
        plain.runner(&turns),
        (tier.slice)(function).runner(&radians),
        (tier.plain_loop)(function).runner(&radians),
    ]);
    let cell = cell_name::<T>(function.name(), P::TENTHS);
    format!(
        "{cell} | {} | {}",
        slices.add(&cell, slice / usual_slice),
        loops.add(&cell, plain / usual_plain)
    )
}
