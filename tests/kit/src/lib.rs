//! What the tests, the exhaustive check, the benchmarks and the firmware's probes share.
//!
//! `catalogue.rs` has the one list of the functions. A harness reads it as values, through
//! [`Function`], or as types, through [`Entry`] and the macros that `entry.rs` describes.
#![cfg_attr(not(feature = "std"), no_std)]

extern crate self as kit;

#[macro_use]
mod entry;
#[macro_use]
mod catalogue;
pub mod checksums;
pub mod forms;

#[cfg(feature = "std")]
mod angles;
#[cfg(feature = "hooks")]
pub mod call;
#[cfg(feature = "std")]
pub mod classics;
#[cfg(feature = "std")]
pub mod contract;
#[cfg(feature = "std")]
pub mod fixed;
#[cfg(feature = "std")]
pub mod flushed;
#[cfg(feature = "std")]
mod format;
#[cfg(feature = "std")]
pub mod inputs;
#[cfg(feature = "std")]
pub mod modes;
#[cfg(feature = "std")]
pub mod oracle;
#[cfg(feature = "std")]
pub mod race;
#[cfg(feature = "std")]
pub mod subject;
#[cfg(feature = "std")]
pub mod sweep;
#[cfg(feature = "std")]
pub mod truth;

pub use catalogue::{Function, entries};
pub use entry::{Entry, Group, SliceCall, like};
#[cfg(feature = "std")]
pub use format::{Pair, Unit, Width, max_error, nonempty, pairs, same};
