// Highway's functions as loops over slices, on the instruction set that this file is compiled for.
// Each symbol is FORM_FUNCTION_TYPE, with the function's name in C.

#define HWY_COMPILE_ONLY_STATIC

#include <cstddef>

#include "hwy/highway.h"
// These need the header above.
#include "hwy/contrib/math/fast_math-inl.h"
#include "hwy/contrib/math/math-inl.h"

using namespace hwy::HWY_NAMESPACE;

#define LOOP(symbol, T, result)                                                        \
  extern "C" void symbol(const T* first, const T* second, T* out, size_t length) {     \
    const ScalableTag<T> d;                                                            \
    for (size_t at = 0; at + Lanes(d) <= length; at += Lanes(d)) {                     \
      [[maybe_unused]] const auto a = LoadU(d, first + at), b = LoadU(d, second + at); \
      StoreU(result, d, out + at);                                                     \
    }                                                                                  \
  }

#define LOOPS(name, result) LOOP(name##_f32, float, result) LOOP(name##_f64, double, result)

LOOPS(math_sin, Sin(d, a))
LOOPS(math_cos, Cos(d, a))
LOOPS(math_asin, Asin(d, a))
LOOPS(math_acos, Acos(d, a))
LOOPS(math_atan, Atan(d, a))
LOOPS(math_atan2, Atan2(d, a, b))
LOOPS(math_exp, Exp(d, a))
LOOPS(math_exp2, Exp2(d, a))
LOOPS(math_log, Log(d, a))
LOOPS(math_log2, Log2(d, a))
LOOPS(math_log10, Log10(d, a))
LOOPS(math_tanh, Tanh(d, a))
LOOPS(math_hypot, Hypot(d, a, b))
LOOPS(math_expm1, Expm1(d, a))
LOOPS(math_log1p, Log1p(d, a))
LOOPS(math_sqrt, Sqrt(a))

LOOPS(fast_tan, FastTan(d, a))
LOOPS(fast_atan, FastAtan(d, a))
LOOPS(fast_atan2, FastAtan2(d, a, b))
LOOPS(fast_exp, FastExp(d, a))
LOOPS(fast_exp2, FastExp2(d, a))
LOOPS(fast_log, FastLog(d, a))
LOOPS(fast_log2, FastLog2(d, a))
LOOPS(fast_log10, FastLog10(d, a))
LOOPS(fast_tanh, FastTanh(d, a))
LOOPS(fast_log1p, FastLog1p(d, a))
LOOPS(fast_pow, FastPow(d, a, b))
