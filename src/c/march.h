/* The march along the member, a segment and a piece at a time. _numpy_engine.py keeps the same order. */
#ifndef HAUNCH_MARCH_H
#define HAUNCH_MARCH_H

#include "plan.h"

RARELY_RUN void for_spare_loads(plan *p, int step)
{
    for (int i = KEPT_LOADS; i < p->load_count; i++) {
        const planned_load *load = spare_load(p, i);
        if (load->steps[step] != NO_KERNEL) kernels[load->steps[step]](load->bound.arg, p->state);
    }
}

ALWAYS_INLINE void for_loads(plan *p, int step)
{
    for (const call *next = p->calls[step]; next->run; next++) next->run(next->arg, p->state);
    if (p->load_count > KEPT_LOADS) for_spare_loads(p, step);
}

ALWAYS_INLINE void for_common_loads(const plan *p, int step, real *state)
{
    for (const call *next = p->calls[step]; next->run; next++) {
#define INLINE(its_step, name) \
    if (step == its_step && next->run == kernel_##name) kernel_##name(next->arg, state);
        FOR_COMMON_LOAD_STAGES(INLINE)
#undef INLINE
    }
}

/* A lane that has finished the segment adds empty pieces. */
ALWAYS_INLINE int cross(plan *p, const real *arg, real *state, stage *enter, stage *integrate, int common)
{
    const int rule = enter(arg, state);
    if (rule) return rule;
    kernel_open_segment(arg, state);
    while (any(below(state[SLOT_x], state[SLOT_segment_stop]))) {
        kernel_open_piece(NULL, state);
        common ? for_common_loads(p, SPLIT, state) : for_loads(p, SPLIT);
        integrate(arg, state);
        kernel_clear_diagram(NULL, state);
        common ? for_common_loads(p, DIAGRAM, state) : for_loads(p, DIAGRAM);
        if (common || p->purpose == PURPOSE_LEVEL || p->purpose == PURPOSE_HERMITE) kernel_add_level(NULL, state);
        else if (p->purpose == PURPOSE_TRANSVERSE) kernel_add_transverse(NULL, state);
        else kernel_add_full(NULL, state);
    }
    return 0;
}

/* Nothing else can reach a copy of the state, so the compiler keeps it in registers and drops what is not used. */
#define TAKE(slot) state[SLOT_##slot] = p->state[SLOT_##slot];
#define LEAVE(slot) p->state[SLOT_##slot] = state[SLOT_##slot];
#define CROSS(form) \
    NEVER_INLINE int cross_##form(plan *p, const real *arg) \
    { \
        real state[STATE_SIZE]; \
        int rule; \
        FOR_SLOTS_TAKEN(TAKE) \
        if ((rule = cross(p, arg, state, kernel_##form##_enter, kernel_##form##_level, 1))) return rule; \
        FOR_SLOTS_LEFT(LEAVE) \
        return 0; \
    }
FOR_INLINED_FORMS(CROSS)
#undef CROSS
#undef LEAVE
#undef TAKE

ALWAYS_INLINE int cross_segment(plan *p, const planned_segment *segment)
{
    const form_spec *form = segment->form;
    const real *arg = segment->bound.arg;
    if (!p->common) return cross(p, arg, p->state, kernels[form->enter], kernels[form->work[p->purpose]], 0);
    switch (form->enter) {
#define CASE(form) \
    case KERNEL_##form##_enter: return cross_##form(p, arg);
        FOR_INLINED_FORMS(CASE)
#undef CASE
    default: return cross(p, arg, p->state, kernels[form->enter], kernels[form->work[PURPOSE_LEVEL]], 1);
    }
}

/* Integrates from the start to the slot `stop`. Returns 0 or the number of a broken rule. */
static int march(plan *p)
{
    kernel_clear_totals(NULL, p->state);
    for (int i = 0; i < p->segment_count; i++) {
        const int rule = cross_segment(p, segment_at(p, i, 0));
        if (rule) return blame(&p->error->segment, i, rule);
    }
    return 0;
}

#endif
