#!/usr/bin/env bash
# Runs the README's first example in a new crate outside the checkout: from the packaged crate,
# from the last commit by a git URL, and without the feature `std`.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export CARGO_TARGET_DIR="$work/target"

cargo package --quiet --no-verify --allow-dirty --manifest-path "$root/Cargo.toml"
mkdir "$work/unpacked"
tar -xzf "$work"/target/package/tiered-trig-*.crate -C "$work/unpacked" --strip-components 1

cargo new --quiet --vcs none "$work/user"
cd "$work/user"
awk '/^```rust/ { inside = 1; next } inside && /^```/ { exit } inside' "$root/README.md" > src/main.rs
cp Cargo.toml "$work/empty.toml"

for source in \
    "path = \"$work/unpacked\"" \
    "path = \"$work/unpacked\", default-features = false" \
    "git = \"file://$root\", rev = \"$(git -C "$root" rev-parse HEAD)\""; do
    { cat "$work/empty.toml"; echo "tiered-trig = { $source }"; } > Cargo.toml
    echo "tiered-trig = { $source }"
    cargo run --quiet
done
