"""Proves the error bounds of the f64 kernels and reducers. Needs cargo, sollya, gappa, mpmath."""

import argparse
import os
import shutil
import sys
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from functools import partial

from crate import Crate, Kernel
from estimates import share_of_tier
from provers import Unproved
from reducers import prove_conversion, prove_huge, prove_split
from rounding import prove_kernel
from tiers import Claims, check_tiers


def prove(crate: Crate, kernel: Kernel) -> Fraction:
    if kernel.kind == "ToRadians":
        return prove_conversion(crate, kernel)
    return (prove_split if kernel.reach else prove_kernel)(crate, kernel)


def verdict(name: str, claim: Fraction, proof: Callable[[], Fraction]) -> tuple[bool, str]:
    try:
        bound = proof()
    except Unproved as reason:
        return False, f"FAULT {name}: {reason}"
    figures = f"{float(bound):.4e}, claimed {float(claim):.2e}"
    if bound > claim:
        return False, f"FAULT {name}: proved only {figures}, {float(bound - claim):.3g} over"
    return True, f"ok    {name}: proved {figures}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("only", nargs="*", default=[""], help="a name's start, such as 'Sine, 5'")
    parser.add_argument("--verbose", action="store_true", help="print every bound")
    options = parser.parse_args()
    if missing := [tool for tool in ("cargo", "gappa", "sollya") if not shutil.which(tool)]:
        parser.error(f"not installed: {', '.join(missing)}")

    crate = Crate()
    theorems = [(str(k), k.claim, partial(prove, crate, k)) for k in crate.kernels]
    theorems.append(("Huge arguments", Claims(crate).exact, partial(prove_huge, crate)))
    theorems += [
        (f"Estimates, {name}, f{bits}", Fraction(1), partial(share_of_tier, crate, name, bits))
        for name in ("Tan", "Asin", "Acos", "Atan")
        for bits in (32, 64)
    ]
    theorems = [theorem for theorem in theorems if theorem[0].startswith(tuple(options.only))]
    if not theorems:
        parser.error(f"no name starts with {' or '.join(options.only)}")
    # Threads that start far apart in the list seldom wait for the same lemma.
    workers = os.cpu_count() or 1
    stride = len(theorems) // workers + 1
    theorems = [theorem for start in range(stride) for theorem in theorems[start::stride]]
    faults = 0
    with ThreadPoolExecutor(workers) as pool:
        for proved, line in pool.map(lambda theorem: verdict(*theorem), theorems):
            faults += not proved
            if options.verbose or not proved:
                print(line, flush=True)
    print(f"{len(theorems) - faults} of {len(theorems)} claims proved")
    try:
        check_tiers(crate)
    except Unproved as reason:
        print(f"FAULT {reason}")
        return 1
    print(f"in all {len(crate.plans)} plans the claims add up to no more than the tier")
    return int(faults > 0)


if __name__ == "__main__":
    sys.exit(main())
