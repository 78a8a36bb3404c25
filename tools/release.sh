#!/usr/bin/env bash
# Holds today's library to each release, as a user's debug build compiles it: the examples in that
# release's documentation and in its examples/ pass, and its `reproducible` checksums come out.
# Name commits to check only those.
set -euo pipefail
RELEASES=(d294c7d 4226bb5 25e5da9) # 0.1.0, 0.2.0 and 0.3.0
root=$(cd "$(dirname "$0")/.." && pwd)
export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$root/target}"

# The release becomes a package of another name, so `tiered_trig` in all its examples is today's.
unpack() {
    git -C "$root" cat-file -e "$1^{commit}" 2> /dev/null || git -C "$root" fetch --quiet --unshallow
    git -C "$root" archive "$1" Cargo.toml README.md build.rs src docs examples tests | tar -x
    cp "$root/Cargo.lock" .
    sed -i -e "s/^name = \"tiered-trig\"/name = \"released-$1\"/" \
        -e "/^tiered-trig = /{ s|\"\.\"|\"$root\"|; s/\"_internals\", // }" \
        -e '/^\[workspace\]/q' Cargo.toml
    # A later release may accept what this one refused.
    find src docs -type f \( -name '*.rs' -o -name '*.md' \) -exec sed -i 's/```compile_fail.*/```ignore/' {} +
    # The hooks are not public, and a debug build has one instruction set anyway.
    for main in tests/{reproducible,recorded,map}/main.rs; do
        [[ -f $main ]] || continue
        sed -i 's/tiered_trig::internals::/crate::hooks::/' "$(dirname "$main")"/*.rs
        cat >> "$main" << 'RUST'
mod hooks {
    pub fn instruction_sets() -> Vec<&'static str> { vec!["scalars"] }
    pub fn with_instruction_set<R>(_: &str, run: impl FnOnce() -> R) -> R { run() }
}
RUST
    done
}

# The release's own inputs and checksums.
check_bits() {
    local targets=(--test reproducible)
    # Format 3 brought the bits of the exponentials, and those of `Sum`, which are among the tests of `map!`.
    [[ -d tests/recorded ]] && targets+=(--test recorded --test map)
    cargo test --quiet --features "$1,reproducible,tiered-trig/reproducible" "${targets[@]}" -- --skip long_pass
}

(($#)) || set -- "${RELEASES[@]}"
for release; do
    echo "Release $release"
    work=$root/target/released/$release
    rm -rf "$work"
    mkdir -p "$work"
    cd "$work"
    unpack "$release"
    diff tests/reproducible/recorded.in "$root/tests/kit/src/checksums/recorded.in"

    features=twofloat,num-complex
    if grep -q '^fixed = ' Cargo.toml; then
        features+=,wide,approx,fixed,tiered-trig/fixed
    fi
    cargo test --quiet --features "$features" --doc
    cargo test --quiet --features "$features" --examples
    check_bits "$features"
done
