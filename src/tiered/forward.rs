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

/// To the second precision `Q`, or where there is none to `T`'s methods in the trait `$source`.
macro_rules! at_q {
    ($visibility:vis $source:ident: $($method:ident($($argument:ident)?))*) => {$(
        #[doc = concat!("`", stringify!($method), "` at `Q`, or `T`'s own if there is no `Q`.")]
        #[inline(always)]
        $visibility fn $method(self $(, $argument: Self)?) -> Self {
            let own = || $source::$method(self.0 $(, $argument.0)?);
            Self::new(Q::$method(self.0 $(, $argument.0)?, own))
        }
    )*};
    ($visibility:vis $source:ident) => {
        at_q!($visibility $source: exp() exp2() exp_m1() ln() ln_1p() log(base) log2() log10()
            tanh() powf(n) hypot(other) cbrt());
    };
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

pub(super) use {at_q, constants, tiered};
