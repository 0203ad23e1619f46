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

/* Unless the loads are all `common`, the state must be the plan's own. */
ALWAYS_INLINE void for_loads_of_piece(plan *p, int step, real *state, int common)
{
    if (!common) {
        for_loads(p, step);
        return;
    }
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
        for_loads_of_piece(p, SPLIT, state, common);
        integrate(arg, state);
        kernel_clear_diagram(NULL, state);
        for_loads_of_piece(p, DIAGRAM, state, common);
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
    static int cross_##form(plan *p, const real *arg, const form_spec *known) \
    { \
        real state[STATE_SIZE]; \
        int rule; \
        (void)known; \
        FOR_SLOTS_TAKEN(TAKE) \
        if ((rule = cross(p, arg, state, kernel_##form##_enter, kernel_##form##_level, 1))) return rule; \
        FOR_SLOTS_LEFT(LEAVE) \
        return 0; \
    }
FOR_INLINED_FORMS(CROSS)
#undef CROSS
#undef LEAVE
#undef TAKE

static int cross_with_common_loads(plan *p, const real *arg, const form_spec *form)
{
    return cross(p, arg, p->state, kernels[form->enter], kernels[form->work[PURPOSE_LEVEL]], 1);
}

static int cross_with_any_loads(plan *p, const real *arg, const form_spec *form)
{
    return cross(p, arg, p->state, kernels[form->enter], kernels[form->work[p->purpose]], 0);
}

static crossing *choose_crossing(const plan *p, const form_spec *form)
{
    if (!p->common) return cross_with_any_loads;
#define CHOOSE(name) \
    if (form->enter == KERNEL_##name##_enter) return cross_##name;
    FOR_INLINED_FORMS(CHOOSE)
#undef CHOOSE
    return cross_with_common_loads;
}

/* Integrates from the start to the slot `stop`. Returns 0 or the number of a broken rule. */
ALWAYS_INLINE int march(plan *p)
{
    kernel_clear_totals(NULL, p->state);
    for (int i = 0; i < p->segment_count; i++) {
        const planned_segment *segment = segment_at(p, i, 0);
        const int rule = segment->cross(p, segment->bound.arg, segment->form);
        if (rule) return blame(&p->error->segment, i, rule);
    }
    return 0;
}

#endif
