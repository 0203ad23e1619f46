/* Finds the flat kernel, if any, that can stand in for the member program. */
#ifndef HAUNCH_SHORTCUT_H
#define HAUNCH_SHORTCUT_H

#include "planning.h"

typedef struct {
    real arg[MOST_VALUES];
    arguments bound;
    haunch_value values[MOST_VALUES];
    const haunch_value *ignored; /* not used by the kernel, but still checked */
    int kernel;
} shortcut;

/* A shortcut fits when its kernel takes every value that differs from the default. No load is a load of zero. */
static int shortcut_fits(const shortcut_spec *spec, const haunch_member *member, int is_loaded, shortcut *found)
{
    const section_spec *section = find_section(spec->section);
    const load_spec *load = is_loaded ? find_load(spec->load) : NULL;
    const int own = section->value_count;
    const int count = haunch_internal_tables.flat[spec->kernel].value_count;
    unsigned long long taken = spec->ignored < 0 ? 0 : 1ULL << spec->ignored;
    for (int k = 0; k < count; k++) {
        const int i = spec->sources[k];
        taken |= 1ULL << i;
        found->values[k] = i < own ? member->segments->values[i] : is_loaded ? member->loads->values[i - own] : number_value(0.0);
    }
    taken |= ~section->forms[section->form_count - 1].reads & ((1ULL << own) - 1); /* such as a density */
    for (int i = 0; i < own; i++)
        if (!(taken >> i & 1) && !has_default(&member->segments->values[i], &section->values[i])) return 0;
    for (int i = 0; load && i < load->value_count; i++)
        if (!(taken >> (own + i) & 1) && !has_default(&member->loads->values[i], &load->values[i])) return 0;
    found->ignored = spec->ignored >= 0 && member->segments->values[spec->ignored].given ? &member->segments->values[spec->ignored] : NULL;
    found->kernel = spec->kernel;
    return 1;
}

static int find_shortcut(const haunch_member *member, const haunch_job *job, shortcut *found)
{
    const int task = job->task;
    const size_t load_count = haunch_internal_tables.tasks[task].loaded ? member->load_count : 0;
    haunch_error unused;
    if (member->segment_count != 1 || load_count > 1 || member->hinges || is_aligned(job)) return 0;
    for (const shortcut_spec *spec = haunch_internal_tables.shortcuts; spec->kernel != NO_KERNEL; spec++) {
        const flat_spec *flat = &haunch_internal_tables.flat[spec->kernel];
        if (spec->task != task || spec->section != member->segments->kind) continue;
        if (load_count && (!spec->load || spec->load != member->loads->kind)) continue;
        if (shortcut_fits(spec, member, load_count > 0, found))
            return !bind_arguments(&found->bound, found->arg, found->values, flat->values, flat->value_count, EVERY_VALUE, &unused);
    }
    return 0;
}

ALWAYS_INLINE int ignored_is_valid(const shortcut *found, batch at)
{
    return !found->ignored || all(below(splat(0.0), value_lanes(found->ignored, at)));
}

/* For full batches of numbers and contiguous arrays. With the kernel and its sizes known, no value leaves the registers. */
ALWAYS_INLINE size_t tight_loop(int (*kernel)(const real *restrict, real *restrict), int count, int width,
                                const shortcut *found, size_t first, const haunch_output *output)
{
    const double *sources[MOST_VALUES];
    size_t steps[MOST_VALUES]; /* a number stays where it is */
    const size_t end = output->count - (output->count - first) % LANES;
    const haunch_output target = {0, width, output->rows, output->fields};
    if (!found->ignored && is_dense(found->bound.values, count, &target)) {
        double *fields[MOST_FLAT_RESULTS];
        UNROLL for (int k = 0; k < count; k++) sources[k] = found->bound.values[k].array;
        UNROLL for (int k = 0; k < width; k++) fields[k] = target.fields[k];
        for (; first < end; first += LANES) {
            real arg[MOST_VALUES], results[MOST_FLAT_RESULTS];
            UNROLL for (int k = 0; k < count; k++) arg[k] = load_contiguous(sources[k] + first);
            if (kernel(arg, results)) break;
            store_densely(results, width, fields, first);
        }
        return first;
    }
    UNROLL for (int k = 0; k < count; k++) {
        const haunch_value *value = &found->bound.values[k];
        const int moving = value->given && value->array;
        sources[k] = moving ? value->array + first : (const double *)&found->arg[k];
        steps[k] = moving ? LANES : 0;
    }
    for (; first < end; first += LANES) {
        const batch at = {first, LANES};
        real arg[MOST_VALUES], results[MOST_FLAT_RESULTS];
        UNROLL for (int k = 0; k < count; k++) {
            arg[k] = load_contiguous(sources[k]);
            sources[k] += steps[k];
        }
        if (!ignored_is_valid(found, at) || kernel(arg, results)) break;
        store_results(results, at, &target);
    }
    return first;
}

static size_t follow_tightly(const shortcut *found, size_t first, const haunch_output *output)
{
    if (found->bound.derived_count || !found->bound.contiguous) return first;
#define LOOP(name, count, outputs) \
    if (found->kernel == KERNEL_##name && output->width == outputs) return tight_loop(kernel_##name, count, outputs, found, first, output);
    FOR_LOOPED_KERNELS(LOOP)
#undef LOOP
    return first;
}

/* Returns the first member from `first` on whose batch the kernel refuses, or the count. */
static size_t follow_shortcut(shortcut *found, size_t first, const haunch_output *output)
{
    real results[MOST_FLAT_RESULTS];
    if (output->count - first >= LANES) first = follow_tightly(found, first, output);
    for (; first < output->count; first += LANES) {
        const batch at = batch_at(first, output->count);
        refresh_arguments(&found->bound, found->arg, at);
        if (!ignored_is_valid(found, at) || kernels[found->kernel](found->arg, results)) return first;
        store_any_results(results, at, output);
    }
    return output->count;
}

#endif
