//! The sweep gives the slice loops rows of like inputs. Here an input stands among unlike ones, and
//! must give the same bits.

use tiered_trig::InstructionSet;

use crate::jobs::{Code, Job};
use crate::sweep::differ;

/// One of each kind: zero, ordinary with every low bit set, tiny, a long phase, vast, infinite
/// and NaN.
const NEIGHBOURS: [f32; 8] = [
    0.0,
    0.999_999_94,
    -0.5,
    1e-40,
    2e9,
    -3e30,
    f32::INFINITY,
    f32::NAN,
];
/// The widest block. Each input has a call of its own.
const LANES: usize = 64;
/// The inputs that share their top 16 bits with an end of a job's range, and as many again.
const EDGE: u32 = 1 << 17;

/// A fault for each job that has one. It takes every `stride`-th input of the edge between ordinary
/// and huge ones, and a sample of the others.
pub fn faults(jobs: &[Job], sets: [InstructionSet; 2], stride: usize) -> Vec<String> {
    let in_slices = jobs
        .iter()
        .filter(|job| !matches!(job.code, Code::Integer(_)));
    in_slices
        .filter_map(|job| fault(job, sets, stride.min(509)))
        .collect()
}

fn fault(job: &Job, sets: [InstructionSet; 2], stride: usize) -> Option<String> {
    let (first, last) = (*job.inputs.start(), *job.inputs.end());
    let edge = (first..=last.min(first + EDGE))
        .step_by(stride)
        .filter(|_| job.huge);
    let others = (first..=last).step_by((((last - first) as usize) >> 14) * stride + 1);
    let inputs: Vec<f32> = edge
        .chain(others)
        .chain([last])
        .map(f32::from_bits)
        .collect();
    let evaluate = |xs: &[f32]| {
        let mut out = vec![0.0; xs.len()];
        job.evaluate(sets, [xs, &vec![-3.0; xs.len()]], &mut out);
        out
    };
    let expected = evaluate(&inputs);
    for neighbour in NEIGHBOURS {
        let differs = |&i: &usize| {
            let (mut mixed, lane) = ([neighbour; LANES], i % LANES);
            mixed[lane] = inputs[i];
            differ(&[evaluate(&mixed)[lane]], &[expected[i]], 0)
        };
        if let Some(i) = (0..inputs.len()).find(differs) {
            return Some(format!(
                "{job}: {:e} gives other bits among {neighbour:e}",
                inputs[i]
            ));
        }
    }
    None
}
