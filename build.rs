//! Names what the target can do. Stable `cfg`s cannot tell one Arm or RISC-V core from another.

use std::env;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let variable = |name| env::var(name).unwrap_or_default();
    let target = variable("TARGET");
    let features = variable("CARGO_CFG_TARGET_FEATURE");
    let has = |feature| features.split(',').any(|enabled| enabled == feature);

    let simd = match variable("CARGO_CFG_TARGET_ARCH").as_str() {
        "x86" | "x86_64" => has("sse2") && has("fxsr"),
        "aarch64" => has("neon"),
        "wasm32" => has("simd128"),
        _ => false,
    };
    // The test hooks keep the code as it ships, whatever the profile.
    let has_hooks = !variable("CARGO_FEATURE__INTERNALS").is_empty();
    let unoptimised = variable("OPT_LEVEL") == "0" && !has_hooks;
    let cortex_m = ["thumbv6m", "thumbv7m", "thumbv7em", "thumbv8m"]
        .iter()
        .any(|prefix| target.starts_with(prefix));
    // The Cortex-M0 and M23 have no long multiply and no count of leading zeros.
    let baseline_isa = target.starts_with("thumbv6m") || target.starts_with("thumbv8m.base");
    // In `riscv32imac`, the letters name the extensions: `f` and `g` bring an FPU.
    let integer_riscv = target
        .strip_prefix("riscv32")
        .and_then(|rest| rest.split('-').next())
        .is_some_and(|letters| letters.starts_with(['i', 'e']) && !letters.contains('f'));

    for (name, enabled) in [
        ("simd", simd),
        ("unoptimised", unoptimised),
        // Without the optimiser, vector code is slower than scalar code and needs a huge stack.
        ("vectors", simd && !unoptimised),
        // A debug profile may optimise this crate and not its user, who compiles the generic code.
        ("saves_stack", variable("PROFILE") == "debug" && !has_hooks),
        ("baseline_isa", baseline_isa),
        ("cortex_m_fpu", cortex_m && target.ends_with("hf")),
        (
            "soft_float",
            cortex_m && !target.ends_with("hf") || integer_riscv,
        ),
    ] {
        println!("cargo::rustc-check-cfg=cfg({name})");
        if enabled {
            println!("cargo::rustc-cfg={name}");
        }
    }
    println!("cargo::rustc-check-cfg=cfg(disable_dispatch_avx512, disable_dispatch_avx2)");
}
