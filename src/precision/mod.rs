//! [`Precision`] and [`Digits`]: an accuracy as a type.

pub(crate) mod count;
mod max_errors;

use core::fmt::{self, Debug};

use self::count::Count;

/// An accuracy, known to the compiler.
///
/// Every [`Digits<N>`](Digits) from `Digits<20>` to `Digits<236>` is one. The trait is sealed.
///
/// ```
/// use tiered_trig::{Digits52, Precision, Sin};
///
/// fn checked_sin<P: Precision>(x: f64) -> f64 {
///     let sin = Sin::<P>::eval(x);
///     assert!((sin - x.sin()).abs() <= P::MAX_ERROR);
///     sin
/// }
/// checked_sin::<Digits52>(0.5);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a precision",
    label = "use `Digits<20>` to `Digits<236>`",
    note = "`Digits<N>` counts tenths of a digit: five digits are `Digits<50>`"
)]
pub trait Precision: Rung + Copy + Debug + Default + Send + Sync + 'static {
    /// Decimal digits, times ten.
    ///
    /// ```
    /// # use tiered_trig::{Digits73, Precision};
    /// assert_eq!(Digits73::TENTHS, 73);
    /// ```
    const TENTHS: u32;

    /// The error *e* of the contract: 10<sup>−`TENTHS`/10</sup>.
    ///
    /// ```
    /// # use tiered_trig::{Digits, Precision};
    /// assert_eq!(Digits::<30>::MAX_ERROR, 1e-3);
    /// ```
    const MAX_ERROR: f64 = max_error(Self::TENTHS);

    /// [`TENTHS`](Self::TENTHS) as a [`typenum`] number.
    ///
    /// ```
    /// # use tiered_trig::{Digits32, Precision};
    /// typenum::assert_type_eq!(<Digits32 as Precision>::Tenths, typenum::U32);
    /// ```
    type Tenths: Count;
}

/// Seals [`Precision`], and links each precision to the next.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a precision",
    label = "use `Digits<20>` to `Digits<236>`"
)]
pub trait Rung {
    /// One tenth of a digit more.
    type Finer: Precision;
}

/// `N`/10 decimal digits: an error of at most 10<sup>−`N`/10</sup>.
///
/// | Type | Holds |
/// |---|---|
/// | `f32` | `Digits<20>` to `Digits73`: to `Digits<60>` at least in `f32` arithmetic, and the rest through `f64` |
/// | `f64` | up to `Digits147` |
/// | `TwoFloat` | up to `Digits<236>` |
///
/// ```
/// use tiered_trig::{Digits, Sin};
///
/// let sin = Sin::<Digits<41>>::eval(1.0_f32);
/// assert!((sin - 0.841_471).abs() < 8e-5);
/// ```
///
/// Asking a type for more than it holds fails the build:
///
/// ```compile_fail,E0080
/// # use tiered_trig::{Digits121, Sin};
/// Sin::<Digits121>::eval(1.0_f32);
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Digits<const N: u32>;

impl<const N: u32> Debug for Digits<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Digits<{N}>")
    }
}

/// 3.2 digits: an error under 6.4e-4.
pub type Digits32 = Digits<32>;

/// 5.2 digits: an error under 6.4e-6.
pub type Digits52 = Digits<52>;

/// 7.3 digits: an error under 5.1e-8.
pub type Digits73 = Digits<73>;

/// 12.1 digits: an error under 8.0e-13.
pub type Digits121 = Digits<121>;

/// 14.7 digits: an error under 2.0e-15.
pub type Digits147 = Digits<147>;

/// 20.2 digits, for `TwoFloat`: an error under 6.4e-21.
pub type Digits202 = Digits<202>;

/// 23.1 digits, for `TwoFloat`: an error under 8.0e-24.
pub type Digits231 = Digits<231>;

/// The least `TENTHS` of any precision.
pub(crate) const COARSEST: u32 = 20;
/// The greatest `TENTHS` of any precision.
pub(crate) const FINEST: u32 = 236;

/// 10^(−tenths/10).
pub(crate) const fn max_error(tenths: u32) -> f64 {
    max_errors::MAX_ERRORS[(tenths - COARSEST) as usize]
}

/// How far beyond ±1 a cosine may be that other code has built from `P`'s sines and cosines.
///
/// sin² + cos² is within 2√2·e of 1. A quaternion from three angles has three such factors in its
/// squared norm, which scales its matrix. The product of two such matrices has a trace of up to
/// 3·(1 + 17e), and the cosine of the angle between them, (trace − 1)/2, is up to 1 + 26e.
pub(crate) const fn overshoot<P: Precision>() -> f64 {
    32.0 * P::MAX_ERROR
}

/// Where arithmetic on precisions ends up when it passes the finest. Any use fails the build.
#[derive(Clone, Copy, Debug, Default)]
pub struct BeyondDigits236;

#[diagnostic::do_not_recommend]
impl Rung for BeyondDigits236 {
    type Finer = Self;
}

#[diagnostic::do_not_recommend]
impl Precision for BeyondDigits236 {
    const TENTHS: u32 = panic!("no precision is finer than `Digits<236>`");
    type Tenths = typenum::U237;
}

/// Names the `typenum` twin of each `N`, which stable Rust cannot compute.
pub trait Listed {
    type Twin: Count;
    type Next: Precision;
}

#[diagnostic::do_not_recommend]
impl<const N: u32> Rung for Digits<N>
where
    Self: Listed,
{
    type Finer = <Self as Listed>::Next;
}

#[diagnostic::do_not_recommend]
impl<const N: u32> Precision for Digits<N>
where
    Self: Listed,
{
    const TENTHS: u32 = N;
    type Tenths = <Self as Listed>::Twin;
}

impl Listed for Digits<FINEST> {
    type Twin = typenum::U236;
    type Next = BeyondDigits236;
}

macro_rules! list {
    ($($tenths:literal $twin:ident,)*) => {$(
        impl Listed for Digits<$tenths> {
            type Twin = typenum::$twin;
            type Next = Digits<{ $tenths + 1 }>;
        }
    )*};
}

list! {
    20 U20, 21 U21, 22 U22, 23 U23, 24 U24, 25 U25, 26 U26, 27 U27, 28 U28,
    29 U29, 30 U30, 31 U31, 32 U32, 33 U33, 34 U34, 35 U35, 36 U36, 37 U37,
    38 U38, 39 U39, 40 U40, 41 U41, 42 U42, 43 U43, 44 U44, 45 U45, 46 U46,
    47 U47, 48 U48, 49 U49, 50 U50, 51 U51, 52 U52, 53 U53, 54 U54, 55 U55,
    56 U56, 57 U57, 58 U58, 59 U59, 60 U60, 61 U61, 62 U62, 63 U63, 64 U64,
    65 U65, 66 U66, 67 U67, 68 U68, 69 U69, 70 U70, 71 U71, 72 U72, 73 U73,
    74 U74, 75 U75, 76 U76, 77 U77, 78 U78, 79 U79, 80 U80, 81 U81, 82 U82,
    83 U83, 84 U84, 85 U85, 86 U86, 87 U87, 88 U88, 89 U89, 90 U90, 91 U91,
    92 U92, 93 U93, 94 U94, 95 U95, 96 U96, 97 U97, 98 U98, 99 U99, 100 U100,
    101 U101, 102 U102, 103 U103, 104 U104, 105 U105, 106 U106, 107 U107, 108 U108, 109 U109,
    110 U110, 111 U111, 112 U112, 113 U113, 114 U114, 115 U115, 116 U116, 117 U117, 118 U118,
    119 U119, 120 U120, 121 U121, 122 U122, 123 U123, 124 U124, 125 U125, 126 U126, 127 U127,
    128 U128, 129 U129, 130 U130, 131 U131, 132 U132, 133 U133, 134 U134, 135 U135, 136 U136,
    137 U137, 138 U138, 139 U139, 140 U140, 141 U141, 142 U142, 143 U143, 144 U144, 145 U145,
    146 U146, 147 U147, 148 U148, 149 U149, 150 U150, 151 U151, 152 U152, 153 U153, 154 U154,
    155 U155, 156 U156, 157 U157, 158 U158, 159 U159, 160 U160, 161 U161, 162 U162, 163 U163,
    164 U164, 165 U165, 166 U166, 167 U167, 168 U168, 169 U169, 170 U170, 171 U171, 172 U172,
    173 U173, 174 U174, 175 U175, 176 U176, 177 U177, 178 U178, 179 U179, 180 U180, 181 U181,
    182 U182, 183 U183, 184 U184, 185 U185, 186 U186, 187 U187, 188 U188, 189 U189, 190 U190,
    191 U191, 192 U192, 193 U193, 194 U194, 195 U195, 196 U196, 197 U197, 198 U198, 199 U199,
    200 U200, 201 U201, 202 U202, 203 U203, 204 U204, 205 U205, 206 U206, 207 U207, 208 U208,
    209 U209, 210 U210, 211 U211, 212 U212, 213 U213, 214 U214, 215 U215, 216 U216, 217 U217,
    218 U218, 219 U219, 220 U220, 221 U221, 222 U222, 223 U223, 224 U224, 225 U225, 226 U226,
    227 U227, 228 U228, 229 U229, 230 U230, 231 U231, 232 U232, 233 U233, 234 U234, 235 U235,
}
