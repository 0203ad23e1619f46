/* What the member program sees of a call: its segments, loads and supports, for one strip of members. */
#ifndef HAUNCH_PLAN_H
#define HAUNCH_PLAN_H

#include "arguments.h"
#include "strips.h"

#include "methods.h"

/* At most this many stay bound for the whole call. Any further ones share one place, so that nothing is allocated. */
enum { KEPT_SEGMENTS = 5, KEPT_LOADS = 9, MOST_STREAMS = 64 };

struct planned_segment {
    real *arg, *known, *whole, *area;
    const segment_methods *methods;
    arguments bound;
};

struct planned_load {
    real *arg;
    const load_methods *methods;
    arguments bound;
};

/* An array, and the argument that it fills. */
typedef struct {
    const double *source;
    real *target;
} stream;

struct plan {
    real *given, *supports, *zero, *one, *results, *top; /* in the workspace, as are those of the segments and loads */
    planned_segment segments[KEPT_SEGMENTS + 1];
    planned_load loads[KEPT_LOADS + 1];
    stream streams[MOST_STREAMS];
    int stream_count; /* -1 unless they are all the arrays that the job and the kept segments and loads read */
    const segment_methods *segment_table;
    const load_methods *load_table;
    const ends_methods *ends;
    const haunch_member *member;
    const haunch_job *job;
    haunch_error *error;
    int given_count, segment_count, load_count, kept_segments, kept_loads, has_weight;
    const task_method *task;
    strip full; /* of `most_vectors` */
    int depth, stretch, most_vectors;
    strip present; /* the vectors that hold the members from `first` to `end` */
    size_t first, end;
};

typedef int preparer(plan *p, strip on, real *restrict top, planned_segment *segment, real *restrict out);

static int blame(int *culprit, int index, int rule)
{
    *culprit = index;
    return rule;
}

static const section_spec *find_section(int kind)
{
    const section_spec *spec = haunch_internal_tables.sections;
    while (spec->values && spec->kind != kind) spec++;
    return spec->values ? spec : NULL;
}

static const load_spec *find_load(int kind)
{
    const load_spec *spec = haunch_internal_tables.loads;
    while (spec->values && spec->kind != kind) spec++;
    return spec->values ? spec : NULL;
}

static int is_number(const haunch_value *value, double number)
{
    return value->given && !value->array && value->number == number;
}

static int has_default(const haunch_value *value, const value_spec *spec)
{
    return !value->given || (spec->fallback == FALLBACK_NUMBER && is_number(value, spec->number));
}

static const form_spec *fastest_form(const section_spec *spec, const haunch_value *values)
{
    unsigned long given = 0;
    for (int i = 0; i < spec->value_count; i++) given |= (unsigned long)(values[i].given != 0) << i;
    for (const form_spec *form = spec->forms; form < spec->forms + spec->form_count; form++)
        if (!(given & ~form->accepts) && (form->fixed_index < 0 || is_number(&values[form->fixed_index], form->fixed))) return form;
    return NULL;
}

/* For a segment or load whose kind has been checked. Numbers are put in the first vector. */
static int bind_segment(const plan *p, int index, planned_segment *planned)
{
    const haunch_segment *segment = &p->member->segments[index];
    const section_spec *spec = find_section(segment->kind);
    const form_spec *form = fastest_form(spec, segment->values);
    planned->methods = &p->segment_table[form->number];
    return bind_arguments(&planned->bound, planned->arg + GRAIN, segment->values, spec->values, spec->value_count,
                          p->task->reads_every_value[form->number] == '1' ? EVERY_VALUE : form->reads, p->error);
}

static int bind_load(const plan *p, int index, planned_load *planned)
{
    const haunch_load *load = &p->member->loads[index];
    const load_spec *spec = find_load(load->kind);
    unsigned long wanted = 0;
    int plain = 1;
    for (int i = 0; i < spec->value_count; i++) {
        plain = plain && (spec->values[i].fallback == FALLBACK_REQUIRED || has_default(&load->values[i], &spec->values[i]));
        if (spec->values[i].fallback == FALLBACK_MEMBER_END && !load->values[i].given) planned->arg[GRAIN + i] = splat(TO_THE_END);
        else wanted |= 1UL << i;
    }
    planned->methods = &p->load_table[spec->number + !plain];
    return bind_arguments(&planned->bound, planned->arg + GRAIN, load->values, spec->values, spec->value_count, wanted, p->error);
}

static void refresh_strip(const plan *p, const arguments *bound, real *arg)
{
    EACH_BATCH(p->present, p->first, p->end) refresh_arguments(bound, AT(arg), at);
}

static void spread_numbers(strip on, real *values, int count)
{
    if (on >>= 8) EACH(on) memcpy(AT(values), values + GRAIN, sizeof(real) * (size_t)count);
}

RARELY_RUN planned_segment *spare_segment(plan *p, strip on, real *top, int index, preparer *prepare)
{
    planned_segment *spare = &p->segments[p->kept_segments];
    bind_segment(p, index, spare);
    spread_numbers(p->present, spare->arg, SEGMENT_VALUES);
    refresh_strip(p, &spare->bound, spare->arg);
    if (prepare) prepare(p, on, top, spare, NULL);
    return spare;
}

RARELY_RUN planned_load *spare_load(plan *p, int index)
{
    planned_load *spare = &p->loads[p->kept_loads];
    bind_load(p, index, spare);
    spread_numbers(p->present, spare->arg, LOAD_VALUES);
    refresh_strip(p, &spare->bound, spare->arg);
    return spare;
}

/* With its values for the current strip. A spare segment has lost what `prepare` left in it, and is prepared again. */
ALWAYS_INLINE planned_segment *segment_at(plan *p, strip on, real *top, int index, preparer *prepare)
{
    return RARELY(index >= p->kept_segments) ? spare_segment(p, on, top, index, prepare) : &p->segments[index];
}

ALWAYS_INLINE planned_load *load_at(plan *p, int index)
{
    return RARELY(index >= p->kept_loads) ? spare_load(p, index) : &p->loads[index];
}

#endif
