//! `cargo bench` runs the same program as `cargo run --release`.

include!("src/bin/race.rs");
