/* The bulk loops. Each engine_*.c includes this once, having chosen the lanes and named ENGINE. */
#include "lanes.h"
#include "kernels.h"
#include "member.h"
#include "shortcut.h"

static int evaluate_batch(plan *p, batch at, const haunch_output *output)
{
    int rule;
    p->at = at;
    p->error->segment = p->error->load = -1;
    if ((rule = evaluate_member(p))) return refuse_by_rule(p->error, rule);
    for (int k = 0; k < output->width; k++)
        if (!all(equal(p->state[k], p->state[k])))
            return refuse(p->error, HAUNCH_OUT_OF_RANGE, "", "has values so far apart in size that the result overflows");
    store_any_results(p->state, at, output);
    return HAUNCH_OK;
}

static int takes_one(shortcut *found, size_t index, const haunch_output *output)
{
    haunch_output single = *output;
    single.count = index + 1;
    return follow_shortcut(found, index, &single) == single.count;
}

/* How many members to leave out of the first batch, so that the later ones do not straddle cache lines.
 * Lanes do not affect one another, so this changes no result. */
static size_t skew_of(const plan *p, size_t count)
{
    return p->stream_count > 0 && count > 8 * LANES ? (size_t)p->streams[0].source / sizeof(double) % LANES : 0;
}

static int run_members(const haunch_member *member, const haunch_job *job, const haunch_output *output, haunch_error *error)
{
    plan p;
    shortcut quick;
    int status, has_shortcut, planned = 0;
    error->index = 0;
    error->segment = error->load = -1;
    if ((status = check_member(member, error))) return status;
    has_shortcut = find_shortcut(member, job->task, &quick);
    for (size_t first = 0, end, skew = 0; first < output->count; first = end) {
        if (has_shortcut && (first = follow_shortcut(&quick, first, output)) == output->count) break;
        if (!planned && (status = make_plan(&p, member, job, error))) return status;
        if (!planned && !has_shortcut) skew = skew_of(&p, output->count);
        planned = 1;
        end = first + LANES - (first + skew) % LANES;
        if (end > output->count) end = output->count;
        if (!has_shortcut && !evaluate_batch(&p, batch_at(first, end), output)) continue;
        /* One of the batch was refused: take them singly, so that the first is found and the others are unaffected. */
        for (error->index = first; error->index < end; error->index++) {
            if (has_shortcut && takes_one(&quick, error->index, output)) continue;
            if ((status = evaluate_batch(&p, batch_at(error->index, error->index + 1), output))) return status;
        }
    }
    return HAUNCH_OK;
}

static int map_kernel(int kernel, const haunch_value *values, const haunch_output *output, haunch_error *error)
{
    const flat_spec *spec = &haunch_internal_tables.flat[kernel];
    shortcut flat;
    real results[LAST_OUTPUT + 1];
    int status;
    error->index = 0;
    error->segment = error->load = -1;
    flat.kernel = kernel;
    flat.ignored = NULL;
    if ((status = bind_arguments(&flat.bound, values, spec->values, spec->value_count, EVERY_VALUE, error))) return status;
    for (error->index = follow_shortcut(&flat, 0, output); error->index < output->count; error->index++)
        if (!takes_one(&flat, error->index, output)) return refuse_by_rule(error, kernels[kernel](flat.bound.arg, results));
    return HAUNCH_OK;
}

static int trace_kernel(int kernel, const double *values, int value_count, double *states, size_t count)
{
    const haunch_output output = {count, STATE_SIZE, states, NULL};
    real arg[MOST_VALUES], state[STATE_SIZE];
    for (size_t first = 0; first < count; first += LANES) {
        const batch at = batch_at(first, count);
        int rule;
        for (int i = 0; i < value_count; i++) arg[i] = load_lanes(values + i, value_count, at);
        for (int i = 0; i < STATE_SIZE; i++) state[i] = load_lanes(states + i, STATE_SIZE, at);
        if ((rule = kernels[kernel](arg, state))) return rule;
        store_any_results(state, at, &output);
    }
    return 0;
}

const haunch_engine ENGINE = {ENGINE_NAME, run_members, map_kernel, trace_kernel};
