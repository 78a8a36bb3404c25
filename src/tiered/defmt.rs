//! In a log, a [`Tiered`] is its plain float.

use defmt::{Format, Formatter, Str};

use super::Tiered;

impl<T: Format, P, Q> Format for Tiered<T, P, Q> {
    fn format(&self, formatter: Formatter<'_>) {
        self.0.format(formatter);
    }

    // With these two, as with `derive(Format)`, a slice names its elements' format only once.
    fn _format_tag() -> Str {
        T::_format_tag()
    }

    fn _format_data(&self) {
        self.0._format_data();
    }
}
