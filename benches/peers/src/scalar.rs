//! `libm`, `micromath` and `fastapprox`, in plain loops.

use fastapprox::{fast, faster};
use measure::kernel::Kernel;
use micromath::F32Ext;

use crate::Peer;

pub fn single(function: &str) -> Vec<Peer<f32>> {
    let peers = [libm_single(function), micromath(function)].into_iter();
    peers.flatten().chain(fastapprox(function)).collect()
}

pub fn double(function: &str) -> Option<Peer<f64>> {
    let kernel = match function {
        "sin" => Kernel::each(libm::sin),
        "cos" => Kernel::each(libm::cos),
        "tan" => Kernel::each(libm::tan),
        "asin" => Kernel::each(libm::asin),
        "acos" => Kernel::each(libm::acos),
        "atan" => Kernel::each(libm::atan),
        "atan2" => Kernel::each2(libm::atan2),
        _ => return None,
    };
    Some(Peer::new("libm", "", kernel))
}

fn libm_single(function: &str) -> Option<Peer<f32>> {
    let kernel = match function {
        "sin" => Kernel::each(libm::sinf),
        "cos" => Kernel::each(libm::cosf),
        "tan" => Kernel::each(libm::tanf),
        "asin" => Kernel::each(libm::asinf),
        "acos" => Kernel::each(libm::acosf),
        "atan" => Kernel::each(libm::atanf),
        "atan2" => Kernel::each2(libm::atan2f),
        _ => return None,
    };
    Some(Peer::new("libm", "", kernel))
}

fn micromath(function: &str) -> Option<Peer<f32>> {
    let kernel = match function {
        "sin" => Kernel::each(F32Ext::sin),
        "cos" => Kernel::each(F32Ext::cos),
        "tan" => Kernel::each(F32Ext::tan),
        "asin" => Kernel::each(F32Ext::asin),
        "acos" => Kernel::each(F32Ext::acos),
        "atan" => Kernel::each(F32Ext::atan),
        "atan2" => Kernel::each2(F32Ext::atan2),
        _ => return None,
    };
    Some(Peer::new("micromath", "", kernel))
}

/// The `full` forms, since the others stop at ±π.
fn fastapprox(function: &str) -> Vec<Peer<f32>> {
    let (fast, faster) = match function {
        "sin" => (Kernel::each(fast::sinfull), Kernel::each(faster::sinfull)),
        "cos" => (Kernel::each(fast::cosfull), Kernel::each(faster::cosfull)),
        "tan" => (Kernel::each(fast::tanfull), Kernel::each(faster::tanfull)),
        _ => return Vec::new(),
    };
    vec![
        Peer::new("fastapprox", "fast", fast),
        Peer::new("fastapprox", "faster", faster),
    ]
}
