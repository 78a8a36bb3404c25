#!/usr/bin/env bash
# Holds today's library to the last release: that release's examples build and pass their tests, and
# its `reproducible` checksums come out, as a user's debug build compiles them.
set -euo pipefail
RELEASE=d294c7d
root=$(cd "$(dirname "$0")/.." && pwd)
work=$root/target/released
export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$root/target}"

git -C "$root" cat-file -e "$RELEASE^{commit}" 2> /dev/null || git -C "$root" fetch --quiet --unshallow
git -C "$root" diff --exit-code "$RELEASE" -- tests/reproducible/recorded.in

rm -rf "$work"
mkdir -p "$work"
git -C "$root" archive "$RELEASE" Cargo.toml examples tests/reproducible docs/charts | tar -x -C "$work"
cp "$root/Cargo.lock" "$work"
cd "$work"

# The release's own manifest, with today's library in place of its source.
python3 - "$root" << 'PYTHON'
import re
import sys
from pathlib import Path

old = Path("Cargo.toml").read_text()
development = re.search(r"\[dev-dependencies\]\n(.*?)tiered-trig", old, re.S)[1]
targets = re.search(r"\[\[example\]\].*?(?=\[workspace\])", old, re.S)[0]
Path("Cargo.toml").write_text(f"""
package = {{ name = "released", edition = "2024" }}
workspace = {{}}

[features]
default = ["twofloat", "num-complex"]
twofloat = []
num-complex = []

[dependencies]
{development}
num-complex = "0.4.6"
num-traits = "0.2.19"
twofloat = "0.8.4"
tiered-trig = {{ path = "{sys.argv[1]}", features = ["twofloat", "num-complex"] }}

{targets}
""")
PYTHON
cat > tests/reproducible/main.rs << 'RUST'
//! The release's own inputs and checksums.
mod checksums;

#[test]
fn the_released_bits_come_out() {
    assert_eq!(checksums::mismatches::<checksums::Scalars>().collect::<Vec<_>>(), []);
}
RUST
cargo test --quiet --examples
cargo test --quiet --test reproducible --features tiered-trig/reproducible
