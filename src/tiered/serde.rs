//! To `serde`, a [`Tiered`] is its plain float. So files outlive a change of precision.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::Tiered;

impl<T: Serialize, P, Q> Serialize for Tiered<T, P, Q> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(serializer)
    }
}

impl<'de, T: Deserialize<'de>, P, Q> Deserialize<'de> for Tiered<T, P, Q> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        T::deserialize(deserializer).map(Self::new)
    }
}
