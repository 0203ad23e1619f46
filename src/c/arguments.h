/* Binds the values of a segment, load or flat kernel, and fills in those that are left out. */
#ifndef HAUNCH_ARGUMENTS_H
#define HAUNCH_ARGUMENTS_H

#include "batches.h"

/* Numbers are put in `arg` once. Arrays, and omitted values that follow from others, are refreshed for each batch. */
typedef struct {
    real *arg;
    const haunch_value *values;
    const value_spec *specs;
    int array_count, derived_count, contiguous;
    unsigned char arrays[MOST_VALUES], derived[MOST_VALUES];
} arguments;

#define EVERY_VALUE (~0UL)

/* Binds the values whose bit is set in `wanted`. */
static int bind_arguments(arguments *bound, real *arg, const haunch_value *values, const value_spec *specs, int count,
                          unsigned long wanted, haunch_error *error)
{
    bound->arg = arg;
    bound->values = values;
    bound->specs = specs;
    bound->array_count = bound->derived_count = 0;
    bound->contiguous = 1;
    /* Backwards, so that a dimension's end is derived before its middle. */
    for (int i = count - 1; i >= 0; i--) {
        if (!(wanted >> i & 1)) continue;
        if (values[i].given && values[i].array) {
            bound->contiguous &= values[i].stride == 1;
            bound->arrays[bound->array_count++] = (unsigned char)i;
        } else if (values[i].given) bound->arg[i] = splat(values[i].number);
        else if (specs[i].fallback == FALLBACK_NUMBER) bound->arg[i] = splat(specs[i].number);
        else if (specs[i].fallback == FALLBACK_REQUIRED) return refuse(error, HAUNCH_BAD_CALL, specs[i].name, "is required");
        else bound->derived[bound->derived_count++] = (unsigned char)i;
    }
    return HAUNCH_OK;
}

/* `length` is read after the arrays are, so it may point into `bound`. */
ALWAYS_INLINE void derive_arguments(arguments *bound, const real *length)
{
    for (int k = 0; k < bound->derived_count; k++) {
        const int i = bound->derived[k], fallback = bound->specs[i].fallback;
        if (fallback == FALLBACK_MEMBER_END) bound->arg[i] = *length;
        else if (fallback == FALLBACK_START) bound->arg[i] = bound->arg[bound->specs[i].start];
        else bound->arg[i] = 0.5 * (bound->arg[i - 1] + bound->arg[i + 1]);
    }
}

ALWAYS_INLINE void refresh_arguments(arguments *bound, batch at, const real *length)
{
    for (int k = 0; k < bound->array_count; k++) bound->arg[bound->arrays[k]] = value_lanes(&bound->values[bound->arrays[k]], at);
    derive_arguments(bound, length);
}

static inline int refuse_by_rule(haunch_error *error, int number)
{
    const rule_spec *rule = &haunch_internal_tables.rules[number];
    return refuse(error, rule->status, rule->argument, rule->reason);
}

#endif
