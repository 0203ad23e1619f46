/* The engine for processors with AVX2 and FMA. It needs no compiler flag, and runs only where api.c finds them. */
#include "runtime.h"

#ifdef HAUNCH_DISPATCH
#include <immintrin.h>

#ifdef __clang__
#pragma clang attribute push(__attribute__((target("avx2,fma"))), apply_to = function)
#else
#pragma GCC target("avx2,fma")
#endif

#define LANES_AVX2
#define ENGINE haunch_internal_avx2
#include "engine.h"

#ifdef __clang__
#pragma clang attribute pop
#endif
#endif
