//! In a log, a [`Tiered`] is its plain float.

use defmt::{Format, Formatter};

use super::Tiered;

impl<T: Format, P, Q> Format for Tiered<T, P, Q> {
    fn format(&self, formatter: Formatter<'_>) {
        self.0.format(formatter);
    }
}
