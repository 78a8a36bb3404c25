//! Names what the chip can do. Stable `cfg`s hide the features of most chips'
//! floating-point units, so the target's name and the build's flags fill in. `tools/targets.py` holds
//! the answers to the compiler's own, on every target that it lists.

use std::env;

/// The widest format that the chip computes in, with each operation rounded to its own type.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fpu {
    None,
    Single,
    Double,
}

fn variable(name: &str) -> String {
    env::var(name).unwrap_or_default()
}

struct Target {
    name: String,
    arch: String,
    abi: String,
    /// Those that the compiler reports.
    features: String,
    /// The value of `-C target-cpu`.
    cpu: String,
    /// The entries of `-C target-feature` in order, each with its `+` or `-`.
    requests: Vec<String>,
}

impl Target {
    fn from_environment() -> Self {
        let flags = variable("CARGO_ENCODED_RUSTFLAGS")
            .replace("target_cpu", "target-cpu")
            .replace("target_feature=", "target-feature=");
        let values = |option| {
            let flags = flags.split('\x1f');
            flags.filter_map(move |flag| Some(flag.split_once(option)?.1))
        };
        let requests = values("target-feature=").flat_map(|list| list.split(','));
        Self {
            name: variable("TARGET"),
            arch: variable("CARGO_CFG_TARGET_ARCH"),
            abi: variable("CARGO_CFG_TARGET_ABI"),
            features: variable("CARGO_CFG_TARGET_FEATURE"),
            cpu: values("target-cpu=").next_back().unwrap_or("").to_owned(),
            requests: requests.map(str::to_owned).collect(),
        }
    }

    fn has(&self, feature: &str) -> bool {
        self.features.split(',').any(|enabled| enabled == feature)
    }

    fn is_named(&self, prefixes: &[&str]) -> bool {
        prefixes.iter().any(|prefix| self.name.starts_with(prefix))
    }

    fn is_cortex_m(&self) -> bool {
        self.has("mclass") || self.is_named(&["thumbv6m", "thumbv7m", "thumbv7em", "thumbv8m"])
    }

    /// Whether it has no long multiply and no count of leading zeros, as the Cortex-M0 and M23.
    fn has_baseline_isa(&self) -> bool {
        self.is_named(&["thumbv6m", "thumbv8m.base"])
            || self.has("mclass") && !self.has("thumb2")
            || matches!(self.arch.as_str(), "avr" | "msp430")
    }

    fn has_simd(&self) -> bool {
        match self.arch.as_str() {
            "x86" | "x86_64" => self.has("sse2") && self.has("fxsr"),
            "aarch64" => self.has("neon"),
            "wasm32" => self.has("simd128"),
            _ => false,
        }
    }

    fn fpu(&self) -> Fpu {
        let has_float_abi = !self.has("soft-float") && self.abi != "softfloat";
        let mut fpu = match self.arch.as_str() {
            _ if !has_float_abi => return Fpu::None,
            // The x87 rounds to a wider format, which breaks the float kernels.
            "x86" | "x86_64" if !self.has("sse2") => Fpu::None,
            "x86_64" if self.name == "x86_64-unknown-none" => Fpu::None,
            "aarch64" if !self.has("neon") => Fpu::None,
            "avr" | "msp430" | "bpf" | "m68k" => Fpu::None,
            "csky" if !self.abi.ends_with("hf") => Fpu::None,
            "hexagon" if !self.name.ends_with("-qurt") => Fpu::Single,
            "mips" | "mips64" => self.mips_fpu(),
            "xtensa" if self.has("fp") => Fpu::Single,
            "xtensa" if self.is_named(&["xtensa-esp32-", "xtensa-esp32s3-"]) => Fpu::Single,
            "xtensa" => Fpu::None,
            "arm" => self.arm_fpu(),
            "riscv32" | "riscv64" => self.riscv_fpu(),
            _ => Fpu::Double,
        };
        for request in &self.requests {
            fpu = match request.as_str() {
                "+soft-float" => return Fpu::None,
                "-fpregs" | "-vfp2sp" | "-f" | "-fp" => Fpu::None,
                "-fp64" | "-fpregs64" | "-vfp2" | "-d" => fpu.min(Fpu::Single),
                "+fp64" if fpu == Fpu::None => fpu,
                "+fp64" | "+d" => Fpu::Double,
                "+f" => fpu.max(Fpu::Single),
                unit if unit.starts_with("+vfp") || unit.starts_with("+fp-armv8") => {
                    match unit.ends_with("sp") {
                        true => fpu.max(Fpu::Single),
                        false => Fpu::Double,
                    }
                }
                _ => fpu,
            };
        }
        fpu
    }

    /// A core's name brings the best unit that it can have, as it does for the compiler.
    fn arm_fpu(&self) -> Fpu {
        let passes_floats = self.abi.ends_with("hf");
        if self.is_named(&["armv8r", "thumbv8r"]) && !self.cpu.starts_with("cortex-r52") {
            return Fpu::Single;
        }
        if !self.is_cortex_m() {
            // These systems require a unit, whatever their names say of the ABI.
            let systems = ["v7-linux-android", "neon-linux-android", "apple", "windows"];
            let has_unit = passes_floats || systems.iter().any(|it| self.name.contains(it));
            return if has_unit { Fpu::Double } else { Fpu::None };
        }
        match self.cpu.strip_prefix("cortex-") {
            Some("m7" | "m52" | "m55" | "m85") => Fpu::Double,
            Some("m4" | "m33" | "m35p") => Fpu::Single,
            _ if self.has("vfp2") => Fpu::Double,
            _ if passes_floats || self.has("fpregs") => Fpu::Single,
            _ => Fpu::None,
        }
    }

    /// No `cfg` tells MIPS's software floats apart. Only the systems named here assume a unit.
    fn mips_fpu(&self) -> Fpu {
        if self.name.contains("-linux-gnu") || self.name.ends_with("-muslabi64") {
            Fpu::Double
        } else if self.name.ends_with("-psp") {
            Fpu::Single
        } else {
            Fpu::None
        }
    }

    /// In `riscv32imafc`, the letters name the extensions. The application processors' names have
    /// none.
    fn riscv_fpu(&self) -> Fpu {
        let first_word = self.name.split(['-', '_']).next().unwrap_or("");
        let letters = first_word.strip_prefix(&self.arch).unwrap_or("");
        let are_extensions = letters.starts_with(['i', 'e', 'g']);
        let has = |letter: &str| self.has(letter) || are_extensions && letters.contains(letter);
        let with_d = ["riscv64a23", "riscv64-linux", "riscv32-wrs", "riscv64-wrs"];
        if has("d") || has("g") || self.is_named(&with_d) {
            Fpu::Double
        } else if has("f") {
            Fpu::Single
        } else {
            Fpu::None
        }
    }
}

/// What the user names with `--cfg tiered_trig_fpu="…"`.
fn named_fpu() -> Option<Fpu> {
    match env::var("CARGO_CFG_TIERED_TRIG_FPU").ok()?.as_str() {
        "none" => Some(Fpu::None),
        "single" => Some(Fpu::Single),
        "double" => Some(Fpu::Double),
        other => {
            println!(
                "cargo::error=`tiered_trig_fpu` is {other:?}: use \"none\", \"single\" or \"double\""
            );
            None
        }
    }
}

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let target = Target::from_environment();
    let found = target.fpu();
    let fpu = named_fpu().unwrap_or(found);
    let simd = target.has_simd() && fpu == Fpu::Double;
    // The test hooks keep the code as it ships, whatever the profile.
    let has_hooks = !variable("CARGO_FEATURE__INTERNALS").is_empty();
    let unoptimised = variable("OPT_LEVEL") == "0" && !has_hooks;
    // A debug profile may optimise this crate and not its user, who compiles the generic code.
    let debug_profile = variable("PROFILE") == "debug";
    let saves_stack = debug_profile && !has_hooks;
    let reproducible = env::var("CARGO_FEATURE_REPRODUCIBLE").is_ok();
    let x86 = target.arch.starts_with("x86");
    // The flags by which `fearless_simd` leaves a level out apply here too.
    let has_level = |flag| x86 && simd && env::var(flag).is_err();
    let avx512 = has_level("CARGO_CFG_DISABLE_DISPATCH_AVX512");
    // An enclave cannot ask the processor for its maker.
    let has_avx512_loops = avx512 && !unoptimised && variable("CARGO_CFG_TARGET_ENV") != "sgx";
    let has_simd_crate = x86 || matches!(target.arch.as_str(), "aarch64" | "wasm32");
    let is_bare = variable("CARGO_CFG_TARGET_OS") == "none" || target.is_cortex_m();
    let microcontroller = fpu < Fpu::Double || !simd && is_bare;
    let is_small = matches!(variable("OPT_LEVEL").as_str(), "s" | "z");
    let for_size = microcontroller && is_small && !debug_profile;
    let (cortex_m, riscv) = (target.is_cortex_m(), target.arch.starts_with("riscv"));

    if target.arch == "x86" && found == Fpu::None && reproducible {
        println!("cargo::warning=`reproducible` runs the float kernels, which need SSE2 on x86");
    }
    for (name, enabled) in [
        ("x86", x86),
        ("simd_crate", has_simd_crate),
        ("simd", simd),
        ("avx2", has_level("CARGO_CFG_DISABLE_DISPATCH_AVX2")),
        ("avx512", avx512),
        ("unoptimised", unoptimised),
        // Without the optimiser, vector code is slower than scalar code and needs a huge stack.
        ("vectors", simd && !unoptimised),
        ("debug_profile", debug_profile),
        ("saves_stack", saves_stack),
        (
            "estimates",
            has_avx512_loops && !saves_stack && !reproducible,
        ),
        ("baseline_isa", target.has_baseline_isa()),
        ("microcontroller", microcontroller),
        ("for_size", for_size),
        ("soft_f32", fpu < Fpu::Single),
        ("soft_f64", fpu < Fpu::Double),
        // Inline assembly needs the compiler to know of the unit too, so no override adds these.
        ("cortex_m_fpu", cortex_m && found >= Fpu::Single),
        ("cortex_m_f64", cortex_m && found == Fpu::Double),
        ("riscv_f32", riscv && found >= Fpu::Single),
        ("riscv_f64", riscv && found == Fpu::Double),
    ] {
        println!("cargo::rustc-check-cfg=cfg({name})");
        if enabled {
            println!("cargo::rustc-cfg={name}");
        }
    }
}
