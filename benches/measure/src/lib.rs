//! Times functions over slices. It knows nothing of `tiered-trig`, so neither do the peers.

pub mod buffer;
pub mod kernel;
pub mod sample;
pub mod stopwatch;
