//! `libm`, `micromath` and `fastapprox`, in plain loops.

use fastapprox::{fast, faster};
use measure::function::Function;
use measure::kernel::Kernel;
use micromath::F32Ext;

use crate::Peer;

pub fn single(function: Function) -> Vec<Peer<f32>> {
    let mut peers = vec![libm_single(function), micromath(function)];
    peers.extend(fastapprox(function));
    peers
}

pub fn double(function: Function) -> Peer<f64> {
    let kernel = match function {
        Function::Sin => Kernel::each(libm::sin),
        Function::Cos => Kernel::each(libm::cos),
        Function::Tan => Kernel::each(libm::tan),
        Function::Asin => Kernel::each(libm::asin),
        Function::Acos => Kernel::each(libm::acos),
        Function::Atan => Kernel::each(libm::atan),
        Function::Atan2 => Kernel::each2(libm::atan2),
    };
    Peer::new("libm", "", kernel)
}

fn libm_single(function: Function) -> Peer<f32> {
    let kernel = match function {
        Function::Sin => Kernel::each(libm::sinf),
        Function::Cos => Kernel::each(libm::cosf),
        Function::Tan => Kernel::each(libm::tanf),
        Function::Asin => Kernel::each(libm::asinf),
        Function::Acos => Kernel::each(libm::acosf),
        Function::Atan => Kernel::each(libm::atanf),
        Function::Atan2 => Kernel::each2(libm::atan2f),
    };
    Peer::new("libm", "", kernel)
}

fn micromath(function: Function) -> Peer<f32> {
    let kernel = match function {
        Function::Sin => Kernel::each(F32Ext::sin),
        Function::Cos => Kernel::each(F32Ext::cos),
        Function::Tan => Kernel::each(F32Ext::tan),
        Function::Asin => Kernel::each(F32Ext::asin),
        Function::Acos => Kernel::each(F32Ext::acos),
        Function::Atan => Kernel::each(F32Ext::atan),
        Function::Atan2 => Kernel::each2(F32Ext::atan2),
    };
    Peer::new("micromath", "", kernel)
}

/// The `full` forms, since the others stop at ±π.
fn fastapprox(function: Function) -> Vec<Peer<f32>> {
    let (fast, faster) = match function {
        Function::Sin => (Kernel::each(fast::sinfull), Kernel::each(faster::sinfull)),
        Function::Cos => (Kernel::each(fast::cosfull), Kernel::each(faster::cosfull)),
        Function::Tan => (Kernel::each(fast::tanfull), Kernel::each(faster::tanfull)),
        _ => return Vec::new(),
    };
    vec![
        Peer::new("fastapprox", "fast", fast),
        Peer::new("fastapprox", "faster", faster),
    ]
}
