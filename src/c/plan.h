/* Checks the shape of a call, and finds the kernels for its segments and loads. */
#ifndef HAUNCH_PLAN_H
#define HAUNCH_PLAN_H

#include "arguments.h"

/* This many stay bound for the whole call. Any further ones share one place, so that nothing is allocated. */
enum { KEPT_SEGMENTS = 7, KEPT_LOADS = 11, MOST_STREAMS = 64 };

struct plan;
/* Checks a segment and adds its pieces. Returns 0 or the number of a broken rule. */
typedef int crossing(struct plan *p, const real *arg, const form_spec *form);
static crossing *choose_crossing(const struct plan *p, const form_spec *form); /* in march.h */

typedef struct {
    arguments bound;
    const form_spec *form, *general;
    crossing *cross;
} planned_segment;

typedef struct {
    arguments bound;
    const load_spec *spec;
    const int *steps;
} planned_load;

typedef int stage(const real *restrict arg, real *restrict state);

/* A list of these ends with a NULL stage. */
typedef struct {
    stage *run;
    const real *arg;
} call;

/* An array, and the argument that it fills. */
typedef struct {
    const double *source;
    real *target;
} stream;

typedef struct plan {
    real state[STATE_SIZE]; /* first, where the instructions that reach it are shortest */
    planned_segment segments[KEPT_SEGMENTS + 1];
    planned_load loads[KEPT_LOADS + 1];
    call calls[LOAD_STEPS][KEPT_LOADS + 1]; /* of the kept loads */
    stream streams[MOST_STREAMS];
    int stream_count; /* -1 unless the streams are all that the kept segments and loads need for a full batch */
    const haunch_member *member;
    const haunch_job *job;
    haunch_error *error;
    int segment_count, load_count, purpose, support;
    int common; /* whether all the loads are of the kinds that march.h inlines */
    batch at;
} plan;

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

static int plan_segment(const plan *p, int index, planned_segment *planned)
{
    const haunch_segment *segment = &p->member->segments[index];
    const section_spec *spec = find_section(segment->kind);
    unsigned long given = 0;
    if (!spec) return refuse(p->error, HAUNCH_BAD_CALL, "", "is not a kind of segment");
    for (int i = 0; i < spec->value_count; i++) given |= (unsigned long)(segment->values[i].given != 0) << i;

    planned->general = &spec->forms[spec->form_count - 1];
    for (const form_spec *form = spec->forms; form <= planned->general; form++) {
        const int samples = p->job->task == TASK_RESPONSE || form == planned->general;
        if ((given & ~form->accepts) || form->work[p->purpose] == NO_KERNEL) continue;
        if (form->fixed_index >= 0 && !is_number(&segment->values[form->fixed_index], form->fixed)) continue;
        planned->form = form;
        planned->cross = choose_crossing(p, form);
        return bind_arguments(&planned->bound, segment->values, spec->values, spec->value_count,
                              samples ? EVERY_VALUE : form->accepts, p->error);
    }
    return refuse(p->error, HAUNCH_BAD_CALL, "", "takes constant or linear values, not a parabola");
}

static int plan_load(const plan *p, int index, planned_load *planned)
{
    const haunch_load *load = &p->member->loads[index];
    const load_spec *spec = planned->spec = find_load(load->kind);
    unsigned long wanted = 0;
    int plain;
    if (!spec) return refuse(p->error, HAUNCH_BAD_CALL, "", "is not a kind of load");
    if (!spec->inclinable && (load->values[HAUNCH_LOAD_ALONG].given || load->values[HAUNCH_LOAD_ACROSS].given))
        return refuse(p->error, HAUNCH_BAD_CALL, "", "cannot be given a direction");
    plain = spec->plain[BEGIN] != NO_KERNEL;
    for (int i = 0; i < spec->value_count; i++) {
        plain = plain && (spec->values[i].fallback == FALLBACK_REQUIRED || has_default(&load->values[i], &spec->values[i]));
        wanted |= (unsigned long)(spec->values[i].fallback != FALLBACK_MEMBER_END) << i;
    }
    planned->steps = plain ? spec->plain : spec->general;
    return bind_arguments(&planned->bound, load->values, spec->values, spec->value_count, plain ? wanted : EVERY_VALUE, p->error);
}

RARELY_RUN planned_segment *spare_segment(plan *p, int index)
{
    planned_segment *spare = &p->segments[KEPT_SEGMENTS];
    plan_segment(p, index, spare);
    refresh_arguments(&spare->bound, p->at, &p->state[SLOT_length]);
    return spare;
}

RARELY_RUN planned_load *spare_load(plan *p, int index)
{
    planned_load *spare = &p->loads[KEPT_LOADS];
    plan_load(p, index, spare);
    refresh_arguments(&spare->bound, p->at, &p->state[SLOT_length]);
    return spare;
}

/* The segment or load with its arguments for the current batch. A kept one reads its arrays only if `fresh`. */
ALWAYS_INLINE planned_segment *segment_at(plan *p, int index, int fresh)
{
    if (index >= KEPT_SEGMENTS) return spare_segment(p, index);
    if (fresh) refresh_arguments(&p->segments[index].bound, p->at, &p->state[SLOT_length]);
    return &p->segments[index];
}

ALWAYS_INLINE planned_load *load_at(plan *p, int index, int fresh)
{
    if (index >= KEPT_LOADS) return spare_load(p, index);
    if (fresh) refresh_arguments(&p->loads[index].bound, p->at, &p->state[SLOT_length]);
    return &p->loads[index];
}

static void list_streams(plan *p, arguments *bound)
{
    if (!bound->contiguous || bound->derived_count || p->stream_count + bound->array_count > MOST_STREAMS) p->stream_count = -1;
    for (int k = 0; k < bound->array_count && p->stream_count >= 0; k++) {
        const stream next = {bound->sources[k], &bound->arg[bound->arrays[k]]};
        p->streams[p->stream_count++] = next;
    }
}

/* Refreshes all the kept segments and loads in one loop, or returns 0. */
ALWAYS_INLINE int read_streams(plan *p)
{
    const size_t first = p->at.first;
    const int count = p->stream_count;
    if (count < 0 || p->at.count < LANES) return 0;
    for (int k = 0; k < count; k++) *p->streams[k].target = load_contiguous(p->streams[k].source + first);
    return 1;
}

static void list_calls(plan *p, int step)
{
    call *next = p->calls[step];
    for (int i = 0; i < p->load_count && i < KEPT_LOADS; i++) {
        const planned_load *load = &p->loads[i];
        if (load->steps[step] == NO_KERNEL) continue;
        next->run = kernels[load->steps[step]];
        next++->arg = load->bound.arg;
    }
    next->run = NULL;
}

static int has_only_common_loads(const plan *p)
{
    if (p->purpose != PURPOSE_LEVEL || p->load_count > KEPT_LOADS) return 0;
    for (int i = 0; i < p->load_count; i++) {
#define OR_IS(step, name) || p->loads[i].steps[step] == KERNEL_##name
        if (!(0 FOR_COMMON_LOAD_STAGES(OR_IS))) return 0;
#undef OR_IS
    }
    return 1;
}

static int end_in_bending(int end, int hinged)
{
    if (end == HAUNCH_ROLLER) return HAUNCH_PINNED;
    if (!hinged) return end;
    return end == HAUNCH_GUIDED || end == HAUNCH_FREE ? HAUNCH_FREE : HAUNCH_PINNED;
}

static int plan_supports(plan *p)
{
    const int start = p->job->start, end = p->job->end, hinges = p->member->hinges;
    const int holds_start = start < HAUNCH_FREE, holds_end = end < HAUNCH_FREE;
    if (start < 0 || start > HAUNCH_ROLLER || end < 0 || end > HAUNCH_ROLLER)
        return refuse(p->error, HAUNCH_BAD_CALL, "ends", "must each be fixed, pinned, guided, free or roller");
    p->support = haunch_internal_tables.supports[end_in_bending(start, hinges & HAUNCH_HINGE_START)]
                                                [end_in_bending(end, hinges & HAUNCH_HINGE_END)];
    if (p->support == NO_KERNEL || !(holds_start || holds_end))
        return refuse(p->error, HAUNCH_MECHANISM, "ends", "leave the member free to move");
    p->state[SLOT_holds_start] = splat(holds_start);
    p->state[SLOT_holds_end] = splat(holds_end);
    p->state[SLOT_line_normal] = p->state[SLOT_start_shift] = splat(0.0); /* unless a load acts along x */
    p->state[SLOT_constrained] = splat(p->job->constrained);
    return HAUNCH_OK;
}

static int takes_loads(int task) { return task != TASK_STIFFNESS && task != TASK_HERMITE && task != TASK_SECTION; }

static int check_member(const haunch_member *member, haunch_error *error)
{
    if (!member || !member->segments || (member->load_count && !member->loads))
        return refuse(error, HAUNCH_BAD_CALL, "member", "has a NULL pointer");
    if (member->segment_count < 1 || member->segment_count > HAUNCH_MAX_SEGMENTS || member->load_count > HAUNCH_MAX_LOADS)
        return refuse(error, HAUNCH_BAD_CALL, "member", "needs 1 to 4096 segments, and at most 4096 loads");
    if (member->hinges < HAUNCH_HINGE_NONE || member->hinges > HAUNCH_HINGE_BOTH)
        return refuse(error, HAUNCH_BAD_CALL, "hinges", "must be none, start, end or both");
    return HAUNCH_OK;
}

static int make_plan(plan *p, const haunch_member *member, const haunch_job *job, haunch_error *error)
{
    int status;
    p->member = member;
    p->job = job;
    p->error = error;
    p->segment_count = (int)member->segment_count;
    p->load_count = takes_loads(job->task) ? (int)member->load_count : 0;
    p->purpose = job->task == TASK_HERMITE ? PURPOSE_HERMITE : job->task == TASK_SECTION ? PURPOSE_SAMPLE : PURPOSE_LEVEL;
    for (int i = 0; i < p->load_count; i++) {
        planned_load *planned = &p->loads[i < KEPT_LOADS ? i : KEPT_LOADS];
        if ((status = plan_load(p, i, planned))) {
            error->load = i;
            return status;
        }
        if (planned->spec->purpose > p->purpose) p->purpose = planned->spec->purpose;
        if (member->loads[i].values[HAUNCH_LOAD_ALONG].given) p->purpose = PURPOSE_FULL;
    }
    list_calls(p, SPLIT);
    list_calls(p, DIAGRAM);
    p->common = has_only_common_loads(p);
    for (int i = 0; i < p->segment_count; i++) {
        if ((status = plan_segment(p, i, &p->segments[i < KEPT_SEGMENTS ? i : KEPT_SEGMENTS]))) {
            error->segment = i;
            return status;
        }
    }
    p->stream_count = 0;
    for (int i = 0; i < p->segment_count && i < KEPT_SEGMENTS; i++) list_streams(p, &p->segments[i].bound);
    for (int i = 0; i < p->load_count && i < KEPT_LOADS; i++) list_streams(p, &p->loads[i].bound);
    return plan_supports(p);
}

#endif
