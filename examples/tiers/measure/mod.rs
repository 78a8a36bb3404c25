//! Measures speed and accuracy. It knows nothing of `tiered-trig`, and the benchmarks share it.

pub mod buffer;
pub mod course;
#[allow(dead_code, reason = "only the benchmarks use it")]
pub mod elementary;
pub mod function;
pub mod kernel;
pub mod oracle;
pub mod sample;
pub mod stopwatch;
#[cfg(test)]
mod tests;
