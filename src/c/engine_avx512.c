/* The engine for processors with AVX-512. It needs no compiler flag, and runs only where api.c finds them. */
#include "runtime.h"

#ifdef HAUNCH_DISPATCH
#include <immintrin.h>

#ifdef __clang__
#pragma clang attribute push(__attribute__((target("avx512f,avx512dq,fma"))), apply_to = function)
#else
#pragma GCC target("avx512f,avx512dq,fma")
#endif

#define LANES_AVX512
#define ENGINE haunch_internal_avx512
#include "engine.h"

#ifdef __clang__
#pragma clang attribute pop
#endif
#endif
