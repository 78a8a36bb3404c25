//! What each instruction set can do. Other code asks for an ability, and never for a set.

/// Only speed depends on these: the forms that they choose are right on any instruction set.
#[derive(Clone, Copy)]
#[cfg_attr(not(vectors), allow(dead_code, reason = "most are asked of vectors"))]
pub struct Abilities {
    /// Whether every processor of the target has it, so that no function needs to enable it.
    pub is_baseline: bool,
    /// A multiply-add that rounds once.
    pub has_fma: bool,
    /// Rounding to an integer, and a selection by sign bits, in one instruction each.
    pub rounds_and_blends: bool,
    /// [`Estimate`](super::Estimate)s of both formats.
    pub has_estimates: bool,
    /// Rough ones of `f32`.
    pub has_rough_estimates: bool,
    /// Whether floats are better compared as integers, which leaves the multipliers free.
    pub orders_as_integers: bool,
    /// Whether the compiler makes a branch of two selections by one comparison.
    pub branches_on_twin_selections: bool,
    /// How many coefficients can stay in registers beside four registers' working values.
    pub spare_registers: usize,
}

impl Abilities {
    /// Those of any number, and of SSE2 and SIMD128.
    pub const PLAIN: Self = Self {
        is_baseline: true,
        has_fma: false,
        rounds_and_blends: false,
        has_estimates: false,
        has_rough_estimates: false,
        orders_as_integers: false,
        branches_on_twin_selections: false,
        spare_registers: 8,
    };

    /// Those of one `f32` or `f64`.
    pub const SCALAR: Self = Self {
        branches_on_twin_selections: cfg!(x86),
        ..Self::PLAIN
    };

    /// `fearless_simd` gives a set no constant but its width, which tells x86's apart.
    #[cfg(vectors)]
    pub const fn of<S: fearless_simd::Simd>() -> Self {
        let neon = Self {
            has_fma: true,
            rounds_and_blends: true,
            spare_registers: 14,
            ..Self::PLAIN
        };
        let avx2 = Self {
            is_baseline: false,
            has_rough_estimates: true,
            orders_as_integers: true,
            spare_registers: 8,
            ..neon
        };
        let avx512 = Self {
            is_baseline: false,
            has_estimates: cfg!(estimates),
            ..neon
        };
        match 8 * size_of::<S::f32s>() {
            512 => avx512,
            256 => avx2,
            _ if cfg!(target_arch = "aarch64") => neon,
            _ => Self::PLAIN,
        }
    }

    /// Those of a vector that is not one whole register: estimates take nothing else.
    #[cfg(vectors)]
    pub const fn without_estimates(mut self) -> Self {
        (self.has_estimates, self.has_rough_estimates) = (false, false);
        self
    }
}
