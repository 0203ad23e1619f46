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
    int array_count, derived_count, contiguous;
    unsigned char arrays[MOST_VALUES], derived[MOST_VALUES];
    const double *sources[MOST_VALUES]; /* of `arrays` */
} arguments;

#define EVERY_VALUE (~0UL)

#ifdef __GNUC__
/* With a dozen streams at once, the hardware's own prefetching falls behind. */
#define PREFETCH(pointer, writing) __builtin_prefetch((const void *)((size_t)(pointer) + 256), writing)
#else
#define PREFETCH(pointer, writing) ((void)0)
#endif

static inline batch batch_at(size_t first, size_t total)
{
    const batch at = {first, total - first < LANES ? (int)(total - first) : LANES};
    return at;
}

ALWAYS_INLINE real load_contiguous(const double *array)
{
    real whole;
    PREFETCH(array, 0);
    memcpy(&whole, array, sizeof whole);
    return whole;
}

static real load_scattered(const double *array, ptrdiff_t stride, int count)
{
    lanes loaded;
    if (stride == 0 || count == 1) return splat(*array);
    for (int i = 0; i < LANES; i++) loaded.lane[i] = array[(i < count ? i : count - 1) * stride];
    return loaded.whole;
}

ALWAYS_INLINE real load_lanes(const double *array, ptrdiff_t stride, batch at)
{
    if (stride == 1 && at.count == LANES) return load_contiguous(array + at.first);
    return load_scattered(array + (ptrdiff_t)at.first * stride, stride, at.count);
}

ALWAYS_INLINE real value_lanes(const haunch_value *value, batch at)
{
    return value->array ? load_lanes(value->array, value->stride, at) : splat(value->number);
}

ALWAYS_INLINE void store_results(const real *results, batch at, const haunch_output *output)
{
    const int width = output->width;
    if (output->rows) {
        const unsigned char *lane = (const unsigned char *)results;
        double *row = output->rows + at.first * (size_t)width;
        for (int i = 0; i < at.count; i++, row += width, lane += sizeof(double)) {
            PREFETCH(row, 1);
            UNROLL for (int k = 0; k < width; k++) memcpy(row + k, lane + (size_t)k * sizeof(real), sizeof(double));
        }
        return;
    }
    UNROLL for (int k = 0; k < width; k++) {
        double *field = output->fields[k];
        if (!field) continue;
        PREFETCH(field + at.first, 1);
        if (at.count == LANES) memcpy(field + at.first, &results[k], sizeof(real));
        else memcpy(field + at.first, &results[k], sizeof(double) * (size_t)at.count);
    }
}

ALWAYS_INLINE void store_any_results(const real *results, batch at, const haunch_output *output)
{
    const haunch_output six = {0, 6, output->rows, output->fields};
    const batch full = {at.first, LANES};
    /* The common case is spelled out, so that the compiler unrolls it. */
    if (output->width == six.width && at.count == LANES) store_results(results, full, &six);
    else store_results(results, at, output);
}

/* Binds the values whose bit is set in `wanted`. */
static int bind_arguments(arguments *bound, const haunch_value *values, const value_spec *specs, int count,
                          unsigned long wanted, haunch_error *error)
{
    bound->values = values;
    bound->specs = specs;
    bound->array_count = bound->derived_count = 0;
    bound->contiguous = 1;
    /* Backwards, so that a dimension's end is derived before its middle. */
    for (int i = count - 1; i >= 0; i--) {
        if (!(wanted >> i & 1)) continue;
        if (values[i].given && values[i].array) {
            bound->contiguous &= values[i].stride == 1;
            bound->sources[bound->array_count] = values[i].array;
            bound->arrays[bound->array_count++] = (unsigned char)i;
        } else if (values[i].given) bound->arg[i] = splat(values[i].number);
        else if (specs[i].fallback == FALLBACK_NUMBER) bound->arg[i] = splat(specs[i].number);
        else if (specs[i].fallback == FALLBACK_REQUIRED) return refuse(error, HAUNCH_BAD_CALL, specs[i].name, "is required");
        else bound->derived[bound->derived_count++] = (unsigned char)i;
    }
    return HAUNCH_OK;
}

/* `length` is read after the arrays are, so it may point into `bound`. */
ALWAYS_INLINE void refresh_arguments(arguments *bound, batch at, const real *length)
{
    const int count = bound->array_count;
    if (bound->contiguous && at.count == LANES) {
        for (int k = 0; k < count; k++) bound->arg[bound->arrays[k]] = load_contiguous(bound->sources[k] + at.first);
    } else {
        for (int k = 0; k < count; k++) bound->arg[bound->arrays[k]] = value_lanes(&bound->values[bound->arrays[k]], at);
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
