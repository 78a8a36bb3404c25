//! Samples as comma-separated values.

use astro_float::{BigFloat, Radix, RoundingMode::ToEven};

use crate::Failure;
use kit::Function;
use kit::oracle::{BITS, big, with_consts};
use kit::subject::{Sample, Subject};

/// A spreadsheet keeps 15 digits of each number, so the error has a column of its own.
pub fn render(subject: &Subject, samples: &[Sample]) -> Result<String, Failure> {
    let has_point = subject.function == Function::Atan2;
    let mut text = String::from("argument,exact,result,error,scaled_error");
    text += if has_point { ",y,x\n" } else { "\n" };
    for sample in samples {
        let mut cells = vec![
            decimal(&big(sample.argument), 32)?,
            decimal(&sample.exact, 32)?,
            decimal(&big(sample.result), 32)?,
            decimal(&sample.error, 7)?,
            format!("{:.6e}", sample.scaled_error),
        ];
        if has_point {
            for side in sample.operands {
                cells.push(decimal(&big(side), 32)?);
            }
        }
        text += &(cells.join(",") + "\n");
    }
    Ok(text)
}

/// The leading digits of x, in scientific notation.
fn decimal(x: &BigFloat, most_digits: usize) -> Result<String, Failure> {
    if x.is_zero() {
        return Ok("0".into());
    }
    let mut x = x.clone();
    x.set_precision(BITS, ToEven)?;
    let text = with_consts(|consts| x.format(Radix::Dec, ToEven, consts))?;
    let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    let length = usize::from(x.is_negative()) + ".".len() + most_digits;
    let mantissa = mantissa.get(..length).unwrap_or(mantissa);
    Ok(format!(
        "{}e{exponent}",
        mantissa.trim_end_matches('0').trim_end_matches('.')
    ))
}
