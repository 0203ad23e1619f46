/* The engine for any processor that the compiler's flags allow. */
#include "runtime.h"

#if defined(HAUNCH_ONE_ENGINE) && defined(__GNUC__) && !defined(_WIN32) && defined(__AVX2__)
#include <immintrin.h>
#ifdef __AVX512DQ__
#define LANES_AVX512
#else
#define LANES_AVX2
#endif
#endif

#define ENGINE haunch_internal_baseline
#include "engine.h"
