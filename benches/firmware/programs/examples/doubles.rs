//! Five functions of `f64`, called from sixteen places.
#![no_std]

#[unsafe(export_name = "probe.program.whole.f64")]
fn program(x: f64, y: f64) -> f64 {
    programs::functions! {
        sin = Sin<Digits121> or sin;
        cos = Cos<Digits121> or cos;
        atan2 = Atan2<Digits121> or atan2;
        exp = Exp<Digits121> or exp;
        ln = Ln<Digits121> or log;
    }
    programs::sixteen_calls!(x, y: sin, cos, atan2, exp, ln)
}
