//! Each refusal, and its message.
//!
//! Most are errors of constant evaluation, which only a full build reports. Their notes quote the
//! standard library and change with the compiler, so this matches the messages and no more.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

const F32_IS_FULL: &str =
    "`f32` holds at most `Digits73`: use fewer digits, or `f64`, which holds `Digits147`";
const F64_IS_FULL: &str = "`f64` holds at most `Digits147`: use fewer digits, or `TwoFloat` \
                           (feature `twofloat`), which holds `Digits<236>`";
const TOO_WIDE: &str = "no branch-free reducer meets this precision over this `Within<N>`: \
                        use a smaller N, fewer digits, a wider type, or `Radians`";
const ONLY_FLOATS: &str = "this function does not take this type: \
                           convert a `TwoFloat` or a fixed-point number to `f32` or `f64` first";
const TOO_SMALL: &str = "no precision has so small an error: the finest is `Digits<236>`";

/// A statement with a hole, a filling that builds, one that does not, and what the error says.
#[rustfmt::skip]
const REFUSALS: &[(&str, &str, &str, &str)] = &[
    ("Sin::<Digits<@>>::eval(1.0_f32)", "73", "74", F32_IS_FULL),
    ("SinCos::<Digits<@>>::eval(1.0_f32)", "73", "121", F32_IS_FULL),
    ("Atan2::<Digits<@>>::eval_slice(&[1.0_f32], &[1.0], &mut [0.0])", "73", "74", F32_IS_FULL),
    ("Acos::<Digits<@>>::eval_in_place(&mut [1.0_f32])", "73", "74", F32_IS_FULL),
    ("Trig::<Digits<@>>::tan(1.0_f32)", "73", "74", F32_IS_FULL),
    ("Cos::<Digits<@>>::bound::<f32>()", "73", "74", F32_IS_FULL),
    ("complex::Cis::<Digits<@>>::eval_slice(&[0.0_f32; 0], &mut [])", "73", "74", F32_IS_FULL),
    ("Tiered::<f32, Digits<@>>::new(1.0).sin()", "73", "74", F32_IS_FULL),
    ("Tiered::<f32, Digits52, Digits<@>>::new(1.0).exp()", "73", "74", F32_IS_FULL),
    ("Tiered::<@, Digits52, Digits52>::new(1.0.into()).ln()", "f64", "twofloat::TwoFloat", ONLY_FLOATS),
    ("signal::Oscillator::<Digits<@>>::new(0.1).next_sin::<f32>()", "73", "74", F32_IS_FULL),
    ("Ln::<Digits<@>>::eval(1.0_f32)", "73", "74", F32_IS_FULL),
    ("Pow::<Digits52>::eval(@::from(1.0), @::from(2.0))", "f64", "twofloat::TwoFloat", ONLY_FLOATS),
    ("Pow::<Digits52>::eval(1.0_f32, 2_@)", "f32", "i32", "`i32` is not an exponent of `f32`"),
    ("Wrap::<Digits52, Within<@>>::eval(1.0_f32)", "65536", "65537", TOO_WIDE),
    ("Atan::<Digits<@>>::eval(1.0_f64)", "147", "148", F64_IS_FULL),
    ("Sin::<Digits<@>>::eval(1.0_f64)", "20", "19", "`Digits<19>` is not a precision"),
    ("<Digits<@> as Precision>::TENTHS", "236", "237", "`Digits<237>` is not a precision"),
    ("Sin::<Digits52>::eval(1_@)", "f32", "i32", "`i32` is not a number type of `tiered_trig`"),
    ("Sin::<Digits52>::eval([1_@; 4])", "f32", "u8", "`[u8; 4]` is not a number type of `tiered_trig`"),
    ("map!(&mut [1.0_f32], |x| Sin::<Digits<@>>::eval(x))", "73", "74", F32_IS_FULL),
    ("map!(&[1.0_f32] => (&mut [0.0], &mut [0.0]), |x| @)", "(x, x)", "x",
        "the formula does not return what its outputs take"),
    ("map!(&[1.0_f32] => &mut [0.0], |@| x)", "x", "x, _y", "mismatched types"),
    ("map!(&mut [1.0_f32], |x| x.@())", "abs", "sin",
        "a formula's value has no method that leaves out the precision"),
    ("map!(&mut [1.0_f32], |x| @)", "x.less(0.5).select(x, -x)", "if x < 0.5 { x } else { -x }",
        "a formula's value holds several elements, so a comparison has no single answer"),
    ("map!(&mut [1.0_f32], |x| if @ { x } else { -x })", "true", "x < -x", "a comparison has no single answer"),
    ("map!(&mut [1.0_f32], |x| Atan2::<Digits52>::eval(x, @))", "x.splat(1.0)", "1.0", "mismatched types"),
    ("map!(@ => &mut [1.0_f32], |x| x)", "map::ramp(0.0, 1.0)", "0..1", "is not an input of `map!`"),
    ("map!(&mut [1.0_f32], |x| { let mut total = @; total += x; x })", "x", "0.0",
        "a formula cannot add its values to a plain number"),
    ("map!(@ => &mut map::Sum::new(), |x| x)", "&[1.0_f32]", "map::ramp(0.0_f32, 1.0)",
        "`map!` needs a slice among its inputs or outputs, to give the pass a length"),
    ("map!(&mut [[1.0_f32; @]], |record| record)", "4", "5", "a record in `map!` has one to four fields"),
    ("map!(map::each([[1.0_f32; @]]) => &mut [0.0], |r| r[0])", "4", "5", "`map!` takes no iterator of `[f32; 5]`"),
    ("map!(map::each([1.0_f32].iter()@) => &mut [0.0], |x| x)", ".copied()", "", "`map!` takes no iterator of `&f32`"),
    ("map!(map::each_mut([1.0_f32].@()), |x| x)", "iter_mut", "iter", "`each_mut` cannot write to `&f32`"),
    ("{ fn f<T: Element>(xs: &mut [T]) { map!(@, |x| x) } f::<f32> }", "xs", "map::as_f64_mut(xs)",
        "`T` has no conversion in `map!`"),
    ("{ fn f<T: Element>(xs: &mut [T], _half: T) { map!(xs, |x| x * @) } f::<f32> }", "_half", "0.5",
        "by `{float}`"),
    ("map!(map::as_f32(&[1_@]) => &mut [0.0], |x| x)", "i32", "i64", "`i64` has no conversion in `map!`"),
    ("map!(&mut [1.0_f32] => (@), |x| x)", "_", "_, _",
        "each `_` among the outputs of `map!` needs an input and a parameter"),
    ("map!(&mut [1.0_f32], |x| if @ { x } else { -x })", "true", "x == -x", "write `x.equals(y).select(a, b)`"),
    ("map!(&mut [1.0_f32], |x| x @ x)", "/", "%", "write `x - y * (x / y).trunc()`"),
    ("map!(&mut [1.0_f32], |x| x + x.@())", "abs", "sum", "but its trait bounds were not satisfied"),
    ("vectorize!(|simd| { let _ = simd.load([1.0_f32; @]); })", "4", "5", "`simd.load` takes no `[f32; 5]`"),
    ("map!(&mut [1_@], |x| x)", "f32", "i32", "`map!` takes no slice of `i32`"),
    ("map!(&[1.0_f32] => &mut [[0.0_f32; 2]], |x| @)", "[x, x]", "(x, x)",
        "the formula does not return what its outputs take"),
    ("map!(&[1.0_f32] => &mut [0.0], |x@| x)", "", ": f32",
        "the formula of `map!` is a closure written in place, with no types: `|x, y| x * y`"),
    ("map!(&[1.0_f32] => &mut [0.0_@], |x| x)", "f32", "f64", "Element == f32`"),
    ("map!(&mut [1.0_f32], |x| x.min(1_@))", "f32", "f64", "a formula's value cannot be combined with `f64`"),
    ("complex::Complex::from_polar(1_f32, 2.0).norm() + Sin::<@>::eval(0.0)", "Digits52", "f32",
        "`f32` is not a precision"),
    ("Sin::<Digits52, Within<@>>::eval(1.0_f32)", "16384", "1_000_000_000", TOO_WIDE),
    ("Tan::<Digits52, Within<@>>::eval_slice(&[1.0_f32], &mut [0.0])", "7", "1_000_000_000", TOO_WIDE),
    ("{ fn need<P: AtLeast<Digits52>>() {} need::<Digits<@>>() }", "52", "51",
        "`Digits<51>` is not at least as precise as `Digits<52>`"),
    ("Plus::<Digits231, typenum::@>::TENTHS", "U5", "U6", "no precision is finer than `Digits<236>`"),
    ("const { Sin::<Digits<@>>::bound::<f32>().times(2.0).assert_within(2e-4) }", "40", "39",
        "the error budget is overspent: use a finer precision, or allow more error"),
    ("fixed::sin::<Digits<@>>(0)", "90", "91",
        "fixed point holds at most `Digits<90>`: ask for fewer digits, or use `f64`"),
    ("Digits::<{ budget::for_error(@) }>", "1e-23", "1e-24", TOO_SMALL),
    ("Digits::<{ budget::for_bits(@) }>", "78", "79", TOO_SMALL),
    ("Digits::<{ budget::for_db(@) }>", "96.0", "-96.0",
        "`for_db` takes the decibels below full scale as a positive number"),
];

/// Builds a program of these statements against the crate. An error holds the compiler's messages.
fn build(statements: &[String]) -> Result<(), String> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let package = Path::new(env!("CARGO_TARGET_TMPDIR")).join("compile_fail");
    let manifest = format!(
        "package = {{ name = 'user', edition = '2024' }}\n\
         dependencies.tiered-trig = {{ path = {root:?}, features = ['num-complex', 'twofloat'] }}\n\
         dependencies.twofloat = {{ version = '0.8', default-features = false }}\n\
         profile.dev = {{ debug = false, incremental = false }}\n\
         workspace = {{}}\n"
    );
    let body: String = statements
        .iter()
        .map(|s| format!("let _used = {s};\n"))
        .collect();
    fs::create_dir_all(package.join("src")).unwrap();
    fs::write(package.join("Cargo.toml"), manifest).unwrap();
    fs::copy(root.join("Cargo.lock"), package.join("Cargo.lock")).unwrap();
    let program = format!("use tiered_trig::*;\nfn main() {{\n{body}}}\n");
    fs::write(package.join("src/main.rs"), program).unwrap();

    let output = Command::new(env!("CARGO"))
        .args([
            "build",
            "--offline",
            "--quiet",
            "--color=never",
            "--target-dir=target",
        ])
        .current_dir(&package)
        .output()
        .unwrap();
    if output.status.success() {
        Ok(())
    } else {
        Err(String::from_utf8_lossy(&output.stderr).into_owned())
    }
}

#[test]
#[ignore = "builds the crate a second time"]
fn each_refusal_has_its_message() {
    let allowed = REFUSALS
        .iter()
        .map(|(code, good, ..)| code.replace('@', good));
    if let Err(errors) = build(&allowed.collect::<Vec<_>>()) {
        panic!("what is allowed does not build:\n{errors}");
    }
    for (code, _, bad, message) in REFUSALS {
        let code = code.replace('@', bad);
        let errors = build(std::slice::from_ref(&code)).expect_err(&code);
        // Whether a type is shown with its path is up to the compiler.
        let plain = |text: &str| text.replace("tiered_trig::", "");
        let first = errors.lines().find(|line| line.starts_with("error"));
        assert!(
            first.is_some_and(|line| plain(line).ends_with(message)),
            "`{code}` should fail with: {message}\n{errors}"
        );
        for inside in [
            "UInt<",
            "`tiered_trig::precision::Beyond",
            "for `BeyondDigits236`",
            "`BeyondDigits236`",
        ] {
            assert!(
                !errors.contains(inside),
                "`{code}` shows {inside}:\n{errors}"
            );
        }
    }
}
