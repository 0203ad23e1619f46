/* The general member: the order in which the generated stages run. _numpy_engine.py keeps the same order.
 * Each function returns 0 or the number of a broken rule. */
#ifndef HAUNCH_MEMBER_H
#define HAUNCH_MEMBER_H

#include "march.h"

#define STAGE(name) kernel_##name(NULL, p->state)
#define RUN(kernel, planned) kernels[kernel]((planned)->bound.arg, p->state)

static int begin_member(plan *p)
{
    const int fresh = !read_streams(p);
    int rule;
    STAGE(clear_member);
    for (int i = 0; i < p->segment_count; i++)
        if ((rule = kernel_add_length(segment_at(p, i, fresh)->bound.arg, p->state))) return blame(&p->error->segment, i, rule);
    if ((rule = STAGE(check_length))) return rule;
    for (int i = 0; i < p->load_count; i++) {
        const planned_load *load = load_at(p, i, fresh);
        if ((rule = RUN(load->steps[BEGIN], load))) return blame(&p->error->load, i, rule);
    }
    return 0;
}

static int sample_section(plan *p, const real *point)
{
    kernel_open_point(point, p->state);
    for (int i = 0; i < p->segment_count; i++) {
        const planned_segment *segment = segment_at(p, i, 0);
        const int rule = RUN(segment->general->enter, segment);
        if (rule) return blame(&p->error->segment, i, rule);
        kernel_open_segment(segment->bound.arg, p->state);
        RUN(segment->general->work[PURPOSE_SAMPLE], segment);
    }
    return 0;
}

static int evaluate_point(plan *p)
{
    real point[2];
    int rule;
    point[0] = value_lanes(&p->job->point[0], p->at);
    point[1] = value_lanes(&p->job->point[1], p->at);
    if ((rule = kernel_locate(point, p->state))) return rule;
    if (p->job->task == TASK_SECTION) return (rule = sample_section(p, point)) ? rule : STAGE(section);
    march(p);
    sample_section(p, point);
    STAGE(open_search);
    for_loads(p, SPLIT);
    STAGE(close_search);
    for_loads(p, DIAGRAM);
    return STAGE(respond);
}

ALWAYS_INLINE int solve_supports(plan *p)
{
    kernels[p->support](NULL, p->state);
    return p->purpose == PURPOSE_FULL ? STAGE(support_axially) : 0;
}

/* Leaves the task's results at the front of the state. */
static int evaluate_member(plan *p)
{
    const int task = p->job->task, hinges = p->member->hinges;
    int rule = begin_member(p);
    if (rule) return rule;
    if (task == TASK_SECTION) return evaluate_point(p);
    if ((rule = march(p))) return rule;
    if (task == TASK_HERMITE)
        return (rule = STAGE(close_hermite)) ? rule : kernels[haunch_internal_tables.results[TASK_STIFFNESS][hinges]](NULL, p->state);
    STAGE(close_column);
    if (task == TASK_RESPONSE) return (rule = STAGE(check_span)) || (rule = solve_supports(p)) ? rule : evaluate_point(p);
    /* Between two hinges, the end forces do not depend on how the member bends. */
    if ((hinges != HAUNCH_HINGE_BOTH || task == TASK_ANALOGY) && (rule = STAGE(check_column))) return rule;
    if (task == TASK_ANALOGY) return STAGE(analogy);
    if (task != TASK_STIFFNESS && (rule = solve_supports(p))) return rule;
    return kernels[haunch_internal_tables.results[task][hinges]](NULL, p->state);
}

#undef STAGE
#undef RUN

#endif
