//! Compiles Highway's functions into shared libraries, if its headers are here.

use std::env;
use std::path::PathBuf;
use std::process::Command;

fn main() {
    println!("cargo::rerun-if-changed=src/highway.cc");
    println!("cargo::rerun-if-env-changed=HIGHWAY_INCLUDE_DIR");
    println!("cargo::rerun-if-env-changed=CXX");
    let named = env::var_os("HIGHWAY_INCLUDE_DIR");
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets it"));
    let mut levels = vec![("HIGHWAY_AVX2", "haswell")];
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx512dq") {
        levels.push(("HIGHWAY_AVX512", "skylake-avx512"));
    }
    for (variable, processor) in levels {
        let library = out.join(format!("libhighway-{processor}.so"));
        let mut compiler = Command::new(env::var_os("CXX").unwrap_or("c++".into()));
        compiler.args(["-std=c++17", "-O3", "-DNDEBUG", "-shared", "-fPIC", "-maes"]);
        compiler.arg(format!("-march={processor}"));
        if let Some(folder) = &named {
            compiler.arg("-isystem").arg(folder);
        }
        let fault = match compiler
            .args(["src/highway.cc", "-o"])
            .arg(&library)
            .output()
        {
            Ok(output) if output.status.success() => {
                println!("cargo::rustc-env={variable}={}", library.display());
                continue;
            }
            Ok(output) => String::from_utf8_lossy(&output.stderr).into_owned(),
            Err(error) => error.to_string(),
        };
        // The race reports a missing peer. Only a folder that was named and fails is an error.
        assert!(
            named.is_none(),
            "HIGHWAY_INCLUDE_DIR needs Highway 1.4 or later and a C++ compiler:\n{fault}"
        );
    }
}
