//! Arithmetic on `typenum` numbers that needs no `where` clause.
//!
//! `typenum`'s own `Sum` and `Maximum` each ask generic code for a bound. Here the operations are
//! associated types of every number, so they exist for any `P: Precision`.

use typenum::{B0, B1, UInt, UTerm, Unsigned};

use super::{Precision, Rung};

/// A `typenum` number, used as a count of steps.
pub trait Count: Unsigned {
    /// 2·self.
    type Doubled: Count;
    /// max(self − 1, 0).
    type Decremented: Count;
    /// max(N − self, 0).
    type TakenFrom<N: Count>: Count;
    /// `P`, finer by this many tenths of a digit.
    type AddedTo<P: Precision>: Precision;
}

impl Count for UTerm {
    type Doubled = UTerm;
    type Decremented = UTerm;
    type TakenFrom<N: Count> = N;
    type AddedTo<P: Precision> = P;
}

// 2h steps are h steps, twice.
impl<H: Count> Count for UInt<H, B0> {
    type Doubled = UInt<Self, B0>;
    type Decremented = UInt<H::Decremented, B1>;
    type TakenFrom<N: Count> = H::TakenFrom<H::TakenFrom<N>>;
    type AddedTo<P: Precision> = H::AddedTo<H::AddedTo<P>>;
}

// 2h + 1 steps are one more.
impl<H: Count> Count for UInt<H, B1> {
    type Doubled = UInt<Self, B0>;
    type Decremented = H::Doubled;
    type TakenFrom<N: Count> = H::TakenFrom<H::TakenFrom<N::Decremented>>;
    type AddedTo<P: Precision> = H::AddedTo<H::AddedTo<<P as Rung>::Finer>>;
}
