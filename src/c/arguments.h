/* Moves the caller's numbers and arrays into lanes, and results out of them. */
#ifndef HAUNCH_ARGUMENTS_H
#define HAUNCH_ARGUMENTS_H

#include "lanes.h"

/* The members in the lanes. Spare lanes repeat the last member. */
typedef struct {
    size_t first;
    int count;
} batch;

/* Numbers are put in `arg` once. Arrays, and omitted values that follow from others, are refreshed for each batch. */
typedef struct {
    real arg[MOST_VALUES];
    const haunch_value *values;
    const value_spec *specs;
    int array_count, derived_count;
    unsigned char arrays[MOST_VALUES], derived[MOST_VALUES];
} arguments;

#define EVERY_VALUE (~0UL)

#ifdef __GNUC__
/* With a dozen streams at once, the hardware's own prefetching falls behind. */
#define PREFETCH(pointer, writing) __builtin_prefetch((const void *)((size_t)(pointer) + 512), writing)
#else
#define PREFETCH(pointer, writing) ((void)0)
#endif

static inline batch batch_at(size_t first, size_t total)
{
    const batch at = {first, total - first < LANES ? (int)(total - first) : LANES};
    return at;
}

static inline real load_lanes(const double *array, ptrdiff_t stride, batch at)
{
    lanes loaded;
    array += (ptrdiff_t)at.first * stride;
    if (stride == 1 && at.count == LANES) {
        real whole;
        PREFETCH(array, 0);
        memcpy(&whole, array, sizeof whole);
        return whole;
    }
    for (int i = 0; i < LANES; i++) loaded.lane[i] = array[(i < at.count ? i : at.count - 1) * stride];
    return loaded.whole;
}

static inline real value_lanes(const haunch_value *value, batch at)
{
    return value->array ? load_lanes(value->array, value->stride, at) : splat(value->number);
}

static void store_rows(const real *results, int width, batch at, double *rows)
{
    const unsigned char *bytes = (const unsigned char *)results;
    for (int i = 0; i < at.count; i++) {
        double *row = rows + (at.first + (size_t)i) * (size_t)width;
        PREFETCH(row, 1);
        for (int k = 0; k < width; k++) memcpy(row + k, bytes + sizeof(double) * (size_t)(k * LANES + i), sizeof(double));
    }
}

static inline void store_results(const real *results, batch at, const haunch_output *output)
{
    if (output->rows) {
        store_rows(results, output->width, at, output->rows);
        return;
    }
    for (int k = 0; k < output->width; k++) {
        double *field = output->fields[k];
        if (!field) continue;
        field += at.first;
        PREFETCH(field, 1);
        if (at.count == LANES) memcpy(field, &results[k], sizeof(real));
        else memcpy(field, &results[k], sizeof(double) * (size_t)at.count);
    }
}

/* Binds the values whose bit is set in `wanted`. */
static int bind_arguments(arguments *bound, const haunch_value *values, const value_spec *specs, int count,
                          unsigned long wanted, haunch_error *error)
{
    bound->values = values;
    bound->specs = specs;
    bound->array_count = bound->derived_count = 0;
    /* Backwards, so that a dimension's end is derived before its middle. */
    for (int i = count - 1; i >= 0; i--) {
        if (!(wanted >> i & 1)) continue;
        if (values[i].given && values[i].array) bound->arrays[bound->array_count++] = (unsigned char)i;
        else if (values[i].given) bound->arg[i] = splat(values[i].number);
        else if (specs[i].fallback == FALLBACK_NUMBER) bound->arg[i] = splat(specs[i].number);
        else if (specs[i].fallback == FALLBACK_REQUIRED) return refuse(error, HAUNCH_BAD_CALL, specs[i].name, "is required");
        else bound->derived[bound->derived_count++] = (unsigned char)i;
    }
    return HAUNCH_OK;
}

/* `length` is read after the arrays are, so it may point into `bound`. */
static inline void refresh_arguments(arguments *bound, batch at, const real *length)
{
    for (int k = 0; k < bound->array_count; k++) {
        const int i = bound->arrays[k];
        bound->arg[i] = load_lanes(bound->values[i].array, bound->values[i].stride, at);
    }
    for (int k = 0; k < bound->derived_count; k++) {
        const int i = bound->derived[k], fallback = bound->specs[i].fallback;
        if (fallback == FALLBACK_MEMBER_END) bound->arg[i] = *length;
        else if (fallback == FALLBACK_START) bound->arg[i] = bound->arg[bound->specs[i].start];
        else bound->arg[i] = 0.5 * (bound->arg[i - 1] + bound->arg[i + 1]);
    }
}

static inline int refuse_by_rule(haunch_error *error, int number)
{
    const rule_spec *rule = &haunch_internal_tables.rules[number];
    return refuse(error, rule->status, rule->argument, rule->reason);
}

#endif
