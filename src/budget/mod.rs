//! Error budgets that the compiler checks.
//!
//! Turn a need into a precision, then add up what a pipeline spends:
//!
//! ```
//! use tiered_trig::budget::{self, Bound};
//! use tiered_trig::{Digits, Sin};
//!
//! // 64 partials of unit amplitude, whose sum must be within 1e-4.
//! type P = Digits<{ budget::for_error(1e-4 / 64.0) }>;
//!
//! const TOTAL: Bound = Sin::<P>::bound::<f64>().times(64.0);
//! const _: () = TOTAL.assert_within(1e-4);
//! ```

mod bound;
mod need;
mod order;

pub use bound::{Bound, RelativeBound};
pub use need::{for_bits, for_db, for_error};
pub use order::{AtLeast, Plus, Stricter};
