/* Checks the shape of a call, picks the narrowest routine that serves it, and reads each batch of its arrays. */
#ifndef HAUNCH_PLANNING_H
#define HAUNCH_PLANNING_H

#include "plan.h"
#include "program.h"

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

static int is_aligned(const haunch_job *job)
{
    const haunch_value *align = &job->given[GIVEN_ALIGN], *offset = &job->given[GIVEN_OFFSET];
    return (align->given && !is_number(align, 0.0)) || (offset->given && !is_number(offset, 0.0));
}

static int need_for_loads(const plan *p, scope_spec *need)
{
    for (int i = 0; i < p->load_count; i++) {
        const haunch_load *load = &p->member->loads[i];
        const load_spec *spec = find_load(load->kind);
        const haunch_value *along = &load->values[HAUNCH_LOAD_ALONG];
        if (!spec || (along->given && !spec->inclinable))
            return blame(&p->error->load, i, refuse(p->error, HAUNCH_BAD_CALL, "", spec ? "cannot be given a direction" : "is not a kind of load"));
        if (spec->terms > need->terms) need->terms = spec->terms;
        need->weight |= spec->weighs;
        need->axial |= spec->axial || (along->given && !is_number(along, 0.0));
    }
    return HAUNCH_OK;
}

static int need_for_segments(const plan *p, scope_spec *need)
{
    for (int i = 0; i < p->segment_count; i++) {
        const section_spec *spec = find_section(p->member->segments[i].kind);
        const form_spec *form = spec ? fastest_form(spec, p->member->segments[i].values) : NULL;
        const char *fault = spec ? "takes constant or linear values, not a parabola" : "is not a kind of segment";
        if (!form) return blame(&p->error->segment, i, refuse(p->error, HAUNCH_BAD_CALL, "", fault));
        if (need->weight && form->weight_terms > need->terms) need->terms = form->weight_terms;
    }
    return HAUNCH_OK;
}

static int narrowest_scope(const task_spec *task, scope_spec need)
{
    int number = 0;
    for (const scope_spec *has = task->scopes; number < task->scope_count - 1; has++, number++)
        if (has->terms >= need.terms && has->weight >= need.weight && has->axial >= need.axial && has->aligned >= need.aligned) break;
    return number;
}

static int plan_supports(plan *p, int hinges)
{
    const int start = p->job->start, end = p->job->end;
    const support_spec *spec;
    if (start < 0 || start > HAUNCH_ROLLER || end < 0 || end > HAUNCH_ROLLER)
        return refuse(p->error, HAUNCH_BAD_CALL, "ends", "must each be fixed, pinned, guided, free or roller");
    spec = &haunch_internal_tables.supports[(start * (HAUNCH_ROLLER + 1) + end) * (HAUNCH_HINGE_BOTH + 1) + hinges];
    if (spec->number < 0) return refuse(p->error, HAUNCH_MECHANISM, "ends", "leave the member free to move");
    p->ends = &ends_table[spec->number];
    for (int k = 0; k < SUPPORT_COUNT; k++) p->supports[k] = splat(spec->holds[k]);
    return HAUNCH_OK;
}

static void add_stream(plan *p, const haunch_value *value, real *target)
{
    const stream next = {value->array, target};
    if (p->stream_count < 0 || p->stream_count == MOST_STREAMS || value->stride != 1) p->stream_count = -1;
    else p->streams[p->stream_count++] = next;
}

static void add_streams(plan *p, const arguments *bound)
{
    for (int k = 0; k < bound->array_count; k++) add_stream(p, &bound->values[bound->arrays[k]], &bound->arg[bound->arrays[k]]);
    p->derives |= bound->derived_count;
}

static int bind_everything(plan *p)
{
    int status;
    p->stream_count = p->derives = 0;
    for (int i = 0; i < p->load_count; i++) {
        if ((status = bind_load(p, i, &p->loads[i < KEPT_LOADS ? i : KEPT_LOADS]))) return blame(&p->error->load, i, status);
    }
    for (int i = 0; i < p->segment_count; i++) {
        planned_segment *planned = &p->segments[i < KEPT_SEGMENTS ? i : KEPT_SEGMENTS];
        if ((status = bind_segment(p, i, planned))) return blame(&p->error->segment, i, status);
        if (i < KEPT_SEGMENTS) add_streams(p, &planned->bound);
    }
    for (int i = 0; i < p->load_count && i < KEPT_LOADS; i++) add_streams(p, &p->loads[i].bound);
    for (int k = 0; k < GIVEN_COUNT; k++) {
        const haunch_value *value = &p->job->given[k];
        if (value->given && value->array) add_stream(p, value, &p->given[k]);
        else p->given[k] = splat(value->given ? value->number : haunch_internal_tables.defaults[k]);
    }
    return HAUNCH_OK;
}

/* Gives the number of the task's scope. */
static int make_plan(plan *p, const haunch_member *member, const haunch_job *job, int *scope, haunch_error *error)
{
    const task_spec *task = &haunch_internal_tables.tasks[job->task];
    scope_spec need = {0, 0, 0, 0, 0};
    int status;
    p->member = member;
    p->job = job;
    p->error = error;
    p->segment_table = segment_table;
    p->load_table = load_table;
    p->segment_count = (int)member->segment_count;
    p->load_count = task->loaded ? (int)member->load_count : 0;
    need.aligned = is_aligned(job);
    if ((status = need_for_loads(p, &need)) || (status = need_for_segments(p, &need))) return status;
    *scope = narrowest_scope(task, need);
    p->reads_every_value = task->scopes[*scope].reads_every_value;
    return (status = bind_everything(p)) ? status : plan_supports(p, task->hinged ? member->hinges : HAUNCH_HINGE_NONE);
}

static void read_batch_slowly(plan *p)
{
    for (int i = 0; i < p->segment_count && i < KEPT_SEGMENTS; i++) refresh_arguments(&p->segments[i].bound, p->at, p->segments[i].arg);
    for (int i = 0; i < p->load_count && i < KEPT_LOADS; i++) refresh_arguments(&p->loads[i].bound, p->at, p->loads[i].arg);
    for (int k = 0; k < GIVEN_COUNT; k++)
        if (p->job->given[k].given && p->job->given[k].array) p->given[k] = value_lanes(&p->job->given[k], p->at);
}

ALWAYS_INLINE void read_batch(plan *p, batch at)
{
    const int count = p->stream_count;
    p->at = at;
    if (count < 0 || at.count < LANES) {
        read_batch_slowly(p);
        return;
    }
    for (int k = 0; k < count; k++) *p->streams[k].target = load_contiguous(p->streams[k].source + at.first);
    if (!p->derives) return;
    for (int i = 0; i < p->segment_count && i < KEPT_SEGMENTS; i++) derive_arguments(&p->segments[i].bound, p->segments[i].arg);
}

#endif
