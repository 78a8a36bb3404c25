//! Races `tiered-trig` against its peers. Each section prints Markdown.

#[path = "../../examples/tiers/contestants.rs"]
pub mod contestants;
pub mod field;
pub mod options;
pub mod sections;
mod table;

pub(crate) use ::measure;
