/* Prints the nanoseconds for one linear-depth member: by the flat kernel, then built and evaluated as a member. */
#define _POSIX_C_SOURCE 200809L
#include <haunch.h>
#include <stdio.h>
#include <time.h>

enum { CALLS = 1000000 };

static double now(void)
{
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return (double)t.tv_sec * 1e9 + (double)t.tv_nsec;
}

int main(void)
{
    double out[6], start = now();
    int failed = 0;
    for (int i = 0; i < CALLS; i++) failed |= haunch_linear_depth_constants(8, 30e6, 0.3, 0.5 + i * 1e-6, 0.5, -10, out);
    printf("%.0f ", (now() - start) / CALLS);
    start = now();
    for (int i = 0; i < CALLS; i++) {
        const haunch_segment segment = haunch_rectangle(8, 30e6, haunch_constant(0.3), haunch_linear(0.5 + i * 1e-6, 0.5), HAUNCH_NONE);
        const haunch_load load = haunch_uniform(-10, 0, HAUNCH_END);
        const haunch_member member = {&segment, 1, &load, 1, HAUNCH_HINGE_NONE};
        failed |= haunch_constants(&member, out, NULL);
    }
    printf("%.0f\n", (now() - start) / CALLS);
    return failed;
}
