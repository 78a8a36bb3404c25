//! Races `tiered-trig` against its peers. Each section prints Markdown.

pub mod field;
pub mod options;
pub mod sections;
mod table;
