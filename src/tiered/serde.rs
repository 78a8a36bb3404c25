//! To `serde`, a [`Tiered`] is its plain float. So files outlive a change of precision.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::Tiered;

impl<T: Serialize, P> Serialize for Tiered<T, P> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(serializer)
    }
}

impl<'de, T: Deserialize<'de>, P> Deserialize<'de> for Tiered<T, P> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        T::deserialize(deserializer).map(Self::new)
    }
}
