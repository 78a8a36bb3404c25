//! The bits of release 0.2.0 under `reproducible`, beyond the named tiers of `tests/reproducible`.
//!
//! Each checksum was taken from that release. Users keep golden files, so none ever changes.

mod between_tiers;
mod fixed_point;
mod formulas;
mod signal;

use kit::checksums::mix as scrambled;
use tiered_trig::Real;
use tiered_trig::internals::{instruction_sets, with_instruction_set};

fn checksum_of_words(words: impl IntoIterator<Item = u64>) -> u32 {
    let sum = words.into_iter().fold(0, |sum, word| scrambled(sum ^ word));
    (sum >> 32) as u32
}

/// It tells the zeros apart, and no NaN from another.
fn checksum<T: Real>(values: impl IntoIterator<Item = T>) -> u32 {
    let word = |x: f64| if x.is_nan() { u64::MAX } else { x.to_bits() };
    checksum_of_words(values.into_iter().map(|x| word(x.to_f64().unwrap())))
}

/// 401 numbers of either sign: mostly ordinary, and then round, special, tiny and huge ones.
fn numbers<T: Real>(seed: u64) -> Vec<T> {
    let least = T::min_positive_value().to_f64().unwrap();
    let special = [
        0.0,
        least / 8.0,
        least,
        f64::INFINITY,
        f64::NAN,
        180.0,
        540.0,
    ];
    let number = |n: u64| {
        let (bits, choice) = (scrambled(seed << 32 | n), scrambled(!n ^ seed));
        let below = |top: u64, binades: u64| {
            f64::from_bits(bits >> 12 | (1022 + top - (choice >> 8) % binades) << 52)
        };
        let size = match n {
            ..130 => below(0, 4),
            130..260 => below(10, 12),
            260..300 => (choice >> 8 & 31) as f64 / 8.0,
            300..328 => special[(choice >> 8) as usize % special.len()],
            _ => below(120, 260),
        };
        T::from(if choice & 1 == 0 { size } else { -size }).unwrap()
    };
    (0..401).map(number).collect()
}

#[track_caller]
fn assert_recorded(sums: &[u32], recorded: &[u32]) {
    assert!(sums == recorded, "{sums:#010x?} are not the recorded bits");
}

#[track_caller]
fn assert_recorded_on_each_set<const N: usize>(sums: impl Fn() -> [u32; N], recorded: &[u32]) {
    for set in instruction_sets() {
        println!("with {set}");
        assert_recorded(&with_instruction_set(set, &sums), recorded);
    }
}
