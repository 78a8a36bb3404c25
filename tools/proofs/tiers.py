"""Adds up what each precision uses, apart from the crate's own sums."""

from fractions import Fraction

from crate import Crate, Plan
from provers import OVERSHOOT, Unproved

FUSED_ONLY = ("ShortArcsine", "ShortArccosine")


class Claims:
    def __init__(self, crate: Crate) -> None:
        self.tables = {(k.kind, k.p, k.q): k.claim for k in crate.kernels if not k.reach}
        self.widened = {(k.kind, k.p, k.q) for k in crate.kernels if k.widened}
        self.splits = {(k.kind, k.fused, k.p, k.reach): k.claim for k in crate.kernels if k.reach}
        self.exact = max(k.claim for k in crate.kernels if k.kind == "ToRadians")

    def table(self, plan: Plan, kind: str, p: tuple[float, ...]) -> Fraction:
        key = (kind, p, plan.even if kind == "Tangent" else ())
        # Only fused code takes the arcsine in pieces, and that is the same when widened.
        if plan.bits == 32 and key not in self.widened and not kind.startswith(FUSED_ONLY):
            raise Unproved(f"no widened kernel has the table of {plan}")
        return self.tables[key]

    def reducer(self, plan: Plan) -> Fraction:
        if plan.domain == "Exact":
            return self.exact
        kind = "SplitOfHalfPi" if plan.function == "Tan" else "SplitOfPi"
        split = self.splits[kind, plan.fused, plan.parts, plan.reach or 0.0]
        if plan.domain != "Radians":
            return split
        if plan.long_reach:
            split = max(split, self.splits[kind, plan.fused, plan.long_parts, plan.long_reach])
        return max(split, self.exact)

    def total(self, plan: Plan) -> Fraction:
        if not plan.domain:
            return self.table(plan, plan.function, plan.odd)
        reducer = self.reducer(plan)
        if plan.function == "Tan":
            return (1 + self.table(plan, "Tangent", plan.odd)) * (1 + reducer) - 1
        used = [("Sine", plan.odd), ("Cosine", plan.even)]
        kernel = max(self.table(plan, kind, p) for kind, p in used if p)
        # Up to π/2 the sine's bound is relative. There k is 0, unless sin x > 1 - OVERSHOOT².
        total = kernel + reducer * (1 + kernel) / (1 - OVERSHOOT**2)
        # Sine and cosine pay for their own rounding to f32.
        return total + (Fraction(1, 2**25) if plan.bits == 32 and plan.tenths > 60 else 0)


def check_tiers(crate: Crate) -> None:
    claims = Claims(crate)
    for plan in crate.plans:
        total = claims.total(plan)
        if plan.bits == 32 and plan.tenths <= 60:
            # The contract has no allowance for the rounding to f32.
            total += (1 + total) / 2**24
        # total ≤ 10^(-tenths/10), with no irrational number.
        if total**10 * 10**plan.tenths > 1:
            raise Unproved(f"the errors add up to {float(total):.3e} in {plan}")
