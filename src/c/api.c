/* The public functions that do not depend on the tables, and the choice of instruction set. */
#include "runtime.h"

const haunch_engine *haunch_internal_engine(int rank)
{
#ifdef HAUNCH_DISPATCH
    __builtin_cpu_init();
    if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") && rank-- == 0) return &haunch_internal_avx512;
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") && rank-- == 0) return &haunch_internal_avx2;
#endif
    return rank == 0 ? &haunch_internal_baseline : NULL;
}

const char *haunch_version(void) { return HAUNCH_VERSION; }

const char *haunch_instruction_set(void) { return haunch_internal_engine(0)->name; }

const char *haunch_strerror(int status)
{
    switch (status) {
    case HAUNCH_OK: return "no error";
    case HAUNCH_BAD_CALL: return "a pointer, kind, count or constant is not valid";
    case HAUNCH_BAD_VALUE: return "a value is NaN or outside its range";
    case HAUNCH_BAD_SECTION: return "the dimensions do not make a section all along the segment";
    case HAUNCH_BAD_POSITION: return "a position is off the member or out of order";
    case HAUNCH_UNSUPPORTED_LOAD: return "a load needs an area or depth that a segment lacks";
    case HAUNCH_RIGID: return "the member is rigid or inextensible, so the result is infinite";
    case HAUNCH_OUT_OF_RANGE: return "the member is outside the range in which results are accurate";
    case HAUNCH_MECHANISM: return "the ends leave the member free to move";
    default: return "unknown status";
    }
}

haunch_value haunch_number(double number) { return number_value(number); }

haunch_value haunch_array(const double *array, ptrdiff_t stride)
{
    const haunch_value value = {0.0, array, stride, array != NULL};
    return value;
}

haunch_profile haunch_constant(double value)
{
    const haunch_profile profile = {0, value, value, value};
    return profile;
}

haunch_profile haunch_linear(double start, double end)
{
    const haunch_profile profile = {1, start, 0.5 * (start + end), end};
    return profile;
}

haunch_profile haunch_quadratic(double start, double mid, double end)
{
    const haunch_profile profile = {2, start, mid, end};
    return profile;
}

static int refuse_call(haunch_error *error, const char *argument, const char *reason)
{
    const haunch_error refusal = {0, -1, -1, argument, reason};
    if (error) *error = refusal;
    return HAUNCH_BAD_CALL;
}

int haunch_internal_flat(int kernel, const haunch_value *values, size_t count, int width, double *out, haunch_error *error)
{
    const haunch_output output = {count, width, out, NULL};
    haunch_error unwanted;
    if (count == 0) return HAUNCH_OK;
    if (!out) return refuse_call(error, "out", "is NULL");
    return haunch_internal_engine(0)->map(kernel, values, &output, error ? error : &unwanted);
}

static int run_job(const haunch_member *member, const haunch_job *job, size_t count, int width, double *out, haunch_error *error)
{
    const haunch_output output = {count, width, out, NULL};
    haunch_error unwanted;
    if (count && !out) return refuse_call(error, "out", "is NULL");
    return haunch_internal_engine(0)->run(member, job, &output, error ? error : &unwanted);
}

#define MEMBER_FUNCTIONS(name, task, width)                                                            \
    int haunch_##name##_bulk(const haunch_member *member, size_t count, double *out, haunch_error *error) \
    {                                                                                                  \
        const haunch_job job = {task, 0, HAUNCH_FIXED, HAUNCH_FIXED, NULL};                            \
        return run_job(member, &job, count, width, out, error);                                        \
    }                                                                                                  \
    int haunch_##name(const haunch_member *member, double out[width], haunch_error *error)             \
    {                                                                                                  \
        return haunch_##name##_bulk(member, 1, out, error);                                            \
    }

MEMBER_FUNCTIONS(stiffness, TASK_STIFFNESS, 36)
MEMBER_FUNCTIONS(hermite_stiffness, TASK_HERMITE, 36)
MEMBER_FUNCTIONS(fixed_end_forces, TASK_FORCES, 6)
MEMBER_FUNCTIONS(constants, TASK_CONSTANTS, 6)

int haunch_response_bulk(const haunch_member *member, int start, int end, haunch_value x, int side, size_t count,
                         double *out, haunch_error *error)
{
    const haunch_value point[] = {x, number_value(side)};
    const haunch_job job = {TASK_RESPONSE, 0, start, end, point};
    if (side != HAUNCH_LEFT && side != HAUNCH_RIGHT) return refuse_call(error, "side", "must be left or right");
    if (count && !x.given) return refuse_call(error, "x", "is required");
    return run_job(member, &job, count, 6, out, error);
}

int haunch_response(const haunch_member *member, int start, int end, double x, int side, double out[6], haunch_error *error)
{
    return haunch_response_bulk(member, start, end, number_value(x), side, 1, out, error);
}
