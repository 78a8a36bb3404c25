#!/usr/bin/env bash
# Holds today's library to each release, as a user's debug build compiles it: the examples in that
# release's documentation and in its examples/ pass, and its `reproducible` checksums come out.
# Name commits to check only those.
set -euo pipefail
RELEASES=(d294c7d 4226bb5 25e5da9 1f8cac8) # 0.1.0 to 0.4.0
root=$(cd "$(dirname "$0")/.." && pwd)
export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$root/target}"

# The release becomes a package of another name, so `tiered_trig` in all its examples is today's.
unpack() {
    git -C "$root" cat-file -e "$1^{commit}" 2> /dev/null || git -C "$root" fetch --quiet --unshallow
    git -C "$root" archive "$1" | tar -x
    cp "$root/Cargo.lock" .
    sed -i -e "s/^name = \"tiered-trig\"/name = \"released-$1\"/" \
        -e "/^tiered-trig = /{ s|\"\.\"|\"$root\"|; s/\"_internals\", // }" \
        -e '/^\[workspace\]/q' Cargo.toml
    # From 0.4.0 on, the tests' kit and most examples are packages of their own.
    if [[ -d tests/kit ]]; then
        echo 'members = ["examples"]' >> Cargo.toml
        sed -i '/^kit = /s/"hooks"/"std"/' Cargo.toml
        sed -i -E "/^tiered-trig = /s|path = \"[./]+\"|path = \"$root\"|" {examples,tests/kit,benches/measure}/Cargo.toml
    fi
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

# The release's own inputs and checksums, and its tests of what `map!` must keep accepting.
check_bits() {
    local targets=(--test reproducible)
    # Format 3 brought the bits of the exponentials, and those of `Sum`, which are among the tests of `map!`.
    [[ -d tests/recorded ]] && targets+=(--test recorded --test map --test slice_arguments)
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
    diff "$(find tests -name recorded.in)" "$root/tests/kit/src/checksums/recorded.in"

    features=twofloat,num-complex
    if grep -q '^fixed = ' Cargo.toml; then
        features+=,wide,approx,fixed,tiered-trig/fixed
    fi
    cargo test --quiet --features "$features" --doc
    cargo test --quiet --features "$features" --examples
    [[ ! -f examples/Cargo.toml ]] || cargo test --quiet --package examples
    check_bits "$features"
done
