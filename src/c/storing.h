/* Moves a strip's results to the caller's arrays, and finds any that is NaN. */
#ifndef HAUNCH_STORING_H
#define HAUNCH_STORING_H

#include "plan.h"

ALWAYS_INLINE mask store_fields(const plan *p, int vectors, const haunch_output *output)
{
    const size_t stretch = (size_t)p->stretch, first = p->first;
    const real *result = p->results + GRAIN;
    mask sound = equal(splat(0.0), splat(0.0));
    for (double *const *field = output->fields, *const *last = field + output->width; field < last; field++, result++) {
        double *const target = *field ? *field + first : NULL;
        real before = splat(0.0);
        if (target) UNROLL for (int k = 0; k < MOST_VECTORS; k++) {
            const real value = result[(size_t)k * stretch];
            if (k * LANES % 8 == 0) PREFETCH_FAR(target + k * LANES, 1);
            if (k % 2 || k + 1 == vectors) sound &= are_numbers(before, value);
            *(unaligned *)(target + k * LANES) = before = value;
            if (k + 1 == vectors) break;
        }
    }
    return sound;
}

/* A batch with a NaN is left out. */
ALWAYS_INLINE mask store_batch(const real *results, batch at, const haunch_output *output)
{
    mask sound = are_numbers(results[0], results[output->width - 1]);
    for (int k = 1; k < output->width - 1; k += 2) sound &= are_numbers(results[k], results[k + 1]);
    if (all(sound)) store_results(results, at, output);
    return sound;
}

static int store_six_in_rows(const plan *p, double *rows)
{
    const haunch_output six = {0, 6, rows, NULL};
    const real *const results = p->results;
    batch at = {p->first, LANES};
    EACH(p->present) {
        if (RARELY(!all(store_batch(AT(results), at, &six)))) return 0;
        at.first += LANES;
    }
    return 1;
}

/* Whether none is NaN. The common cases are spelled out, so that the compiler unrolls them. */
static int store_strip(const plan *p, const haunch_output *output)
{
    const size_t count = p->end - p->first;
    if (count % LANES == 0 && !output->rows)
        return all(count == MOST_VECTORS * LANES ? store_fields(p, MOST_VECTORS, output) : store_fields(p, (int)(count / LANES), output));
    if (count % LANES == 0 && output->width == 6) return store_six_in_rows(p, output->rows);
    EACH_BATCH(p->present, p->first, p->end) if (!all(store_batch(AT(p->results), at, output))) return 0;
    return 1;
}

#endif
