/* Lanes compute both sides of a choice, and the unused side may overflow or be NaN. So that a caller who traps such
 * exceptions never sees them, they are masked during a call, and its flags are put back as they were. */
#ifndef HAUNCH_TRAPS_H
#define HAUNCH_TRAPS_H

#if defined(__x86_64__) && defined(__GNUC__) && !defined(_WIN32)
/* Doubles never touch the x87 unit here, and saving its state would cost more than a member. */
typedef unsigned saved_traps;

static inline void hold_traps(saved_traps *saved)
{
    unsigned masked;
    __asm__ volatile("stmxcsr %0" : "=m"(*saved) : : "memory");
    masked = *saved | 0x1F80;
    if (masked != *saved) __asm__ volatile("ldmxcsr %0" : : "m"(masked) : "memory");
}

static inline void restore_traps(const saved_traps *saved) { __asm__ volatile("ldmxcsr %0" : : "m"(*saved) : "memory"); }
#else
#include <fenv.h>
typedef fenv_t saved_traps;
static inline void hold_traps(saved_traps *saved) { feholdexcept(saved); }
static inline void restore_traps(const saved_traps *saved) { fesetenv(saved); }
#endif

#endif
