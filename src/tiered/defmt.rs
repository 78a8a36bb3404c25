//! In a log, a [`Tiered`] is its plain float.

use defmt::{Format, Formatter};

use super::Tiered;

impl<T: Format, P> Format for Tiered<T, P> {
    fn format(&self, formatter: Formatter<'_>) {
        self.0.format(formatter);
    }
}
