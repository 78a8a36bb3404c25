//! The crate's side of the proofs.
//!
//! Prints each `f64` kernel and each plan as a line of JSON, then an empty line. After that it
//! answers each line `INDEX X Y` with that kernel's value, and `huge X Y` with the exact reduction.

use std::error::Error;
use std::io::stdin;

use serde_json::json;
use tiered_trig::Real;
use tiered_trig::internals::estimates::{self, Dividing, Estimate, Refinement};
use tiered_trig::internals::kernels::{Kernel, huge_rest};
use tiered_trig::internals::{
    Circular, Form, Inverse, InversePlan, Means, Reduction, Tabulated, is_covered, long_split, plan,
};

/// What results of type `T` use at this precision, if they are computed in `f64`.
fn print_plans<T: Real>(tenths: u32, reaches: &[f64]) {
    let bits = 8 * size_of::<T>();
    for function in [
        Circular::Sin,
        Circular::Cos,
        Circular::SinCos,
        Circular::Tan,
    ] {
        let within = reaches
            .iter()
            .filter(|&&reach| is_covered::<T, f64>(function, tenths, reach))
            .map(|&reach| ("Within", Reduction::SplitOnly(reach)));
        let others = [
            ("Radians", Reduction::SplitThenExact),
            ("Exact", Reduction::Exact),
        ];
        for (domain, reduction) in within.chain(others) {
            for fused in [false, true] {
                let plan = plan::<T, f64>(function, tenths, reduction, fused);
                let long = long_split::<f64>(function, fused);
                let line = json!({
                    "function": format!("{function:?}"), "bits": bits, "tenths": tenths,
                    "domain": domain, "fused": fused, "odd": plan.odd, "even": plan.even,
                    "parts": plan.parts, "reach": plan.reach,
                    "long_parts": long.map_or(&[][..], |split| split.parts),
                    "long_reach": long.map(|split| split.reach),
                });
                println!("{line}");
            }
        }
    }
    for (name, inverse) in [
        ("Arcsine", Inverse::Asin),
        ("Arccosine", Inverse::Acos),
        ("Arctangent", Inverse::Atan),
        ("Arctangent2", Inverse::Atan2),
    ] {
        // Of an `f32` up to `Digits<60>`, only the functions of an angle are widened.
        let means = [Means::SlowSelections, Means::Unfused, Means::Fused];
        for means in means.into_iter().filter(|_| bits == 64 || tenths > 60) {
            let InversePlan { p, form, .. } = inverse.plan::<f64>(tenths, means);
            let function = format!("{}{name}", if form == Form::Pieces { "Short" } else { "" });
            let line = json!({"function": function, "bits": bits, "tenths": tenths, "odd": p});
            println!("{line}");
        }
    }
}

/// The plans in the arithmetic of `T` that take estimates at this precision.
fn print_estimated<T: Real + Tabulated + Into<f64>>(tenths: u32) {
    let print = |function, of, refinement: Refinement, p: &[T], error: f64| {
        if let terms @ 1.. = refinement.terms::<T>() {
            let line = json!({
                "function": format!("{function:?}"), "bits": 8 * size_of::<T>(), "tenths": tenths,
                "p": Vec::from_iter(p.iter().map(|&c| c.into())), "error": error,
                "trace": estimates::trace(of, terms),
            });
            println!("{line}");
        }
    };
    let splits = T::TABLES.splits(Circular::Tan, true).iter();
    let within = splits.map(|split| Reduction::SplitOnly(split.reach.floor()));
    for reduction in within.chain([Reduction::SplitThenExact]) {
        let error = plan::<T, T>(Circular::Tan, tenths, reduction, true).error;
        let refinement = Refinement::of_angle::<T>(Circular::Tan, tenths, reduction);
        print(Dividing::Tan, Estimate::Reciprocal, refinement, &[], error);
    }
    for (function, of) in [
        (Dividing::Asin, Estimate::ReciprocalRoot),
        (Dividing::Acos, Estimate::ReciprocalRoot),
        (Dividing::Atan, Estimate::Reciprocal),
    ] {
        if let Some(table) = function.table::<T>(tenths) {
            print(
                function,
                of,
                Refinement::of_inverse(function, tenths),
                table.p,
                table.error,
            );
        }
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let kernels = [Kernel::all(false), Kernel::all(true)].concat();
    for kernel in &kernels {
        let line = json!({
            "kind": format!("{:?}", kernel.kind), "unit": format!("{:?}", kernel.unit),
            "fused": kernel.fused, "p": kernel.p, "q": kernel.q, "error": kernel.error,
            "reach": kernel.reach, "trace": kernel.trace(), "widened": kernel.widened,
        });
        println!("{line}");
    }
    // `Within<N>` changes its plan only where N passes the reach of a split.
    let mut reaches: Vec<f64> = kernels.iter().map(|kernel| kernel.reach.floor()).collect();
    reaches.sort_by(f64::total_cmp);
    reaches.dedup();
    (20..=147).for_each(|tenths| print_plans::<f64>(tenths, &reaches));
    (20..=73).for_each(|tenths| print_plans::<f32>(tenths, &reaches));
    (20..=73).for_each(print_estimated::<f32>);
    (20..=147).for_each(print_estimated::<f64>);
    println!();

    for request in stdin().lines() {
        let request = request?;
        let value = match request.split(' ').collect::<Vec<_>>()[..] {
            ["huge", x, _] => huge_rest(x.parse()?),
            [index, x, y] => kernels[index.parse::<usize>()?].evaluate(x.parse()?, y.parse()?),
            _ => return Err(format!("not a request: {request}").into()),
        };
        println!("{value:?}");
    }
    Ok(())
}
