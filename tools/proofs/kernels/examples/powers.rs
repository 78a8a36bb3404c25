//! Prints each plan of the exponentials, the logarithms, tanh and pow as a line of JSON.

use serde_json::json;
use tiered_trig::internals::powers::recipes;

fn main() {
    for recipe in recipes() {
        let line = json!({
            "function": recipe.function, "tenths": recipe.tenths, "fused": recipe.fused,
            "bits": recipe.bits, "result_bits": recipe.result_bits, "odd": recipe.odd,
            "rising": recipe.rising, "exact_terms": recipe.exact_terms, "trace": recipe.trace,
            "samples": recipe.samples, "widened": recipe.widened,
        });
        println!("{line}");
    }
}
