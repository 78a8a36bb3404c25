//! The ways in which several modules forward a trait's functions.

/// To the inherent methods, which run at the tier or on the chip's own instruction.
macro_rules! tiered {
    ($($method:ident($($argument:ident)?) -> $result:ty),*) => {$(
        #[inline(always)]
        fn $method(self $(, $argument: Self)?) -> $result {
            Self::$method(self $(, $argument)?)
        }
    )*};
}

/// Functions of the trait `$source` that take nothing, and are `T`'s own.
macro_rules! constants {
    ($source:ident: $($name:ident)*) => {$(
        #[inline(always)]
        fn $name() -> Self {
            Self::new(<T as $source>::$name())
        }
    )*};
}

pub(super) use {constants, tiered};
