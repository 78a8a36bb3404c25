//! Trigonometry where the accuracy is a type.
#![no_std]

#[cfg(feature = "std")]
extern crate std;

mod budget;
pub mod classic;
mod precision;
mod table;

pub use precision::*;
