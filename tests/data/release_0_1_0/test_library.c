/* The C interface on its own. Prints a few results, for comparison with Python, and returns the number of failures. */
#include <complex.h>
#include <haunch.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int failures;

#define CHECK(condition) ((condition) ? (void)0 : (void)(failures++, printf("FAILED line %d: %s\n", __LINE__, #condition)))

static int close_to(double got, double want) { return fabs(got - want) <= 1e-13 * fabs(want); }

static haunch_segment tapered(double start, double end)
{
    return haunch_rectangle(8, 30e6, haunch_constant(0.3), haunch_linear(start, end), HAUNCH_NONE);
}

static void known_answers(void)
{
    const haunch_segment segment = haunch_prismatic(6, 2, 12, HAUNCH_NONE);
    const haunch_load load = haunch_uniform(-4, 0, HAUNCH_END);
    haunch_member member = {&segment, 1, &load, 1, HAUNCH_HINGE_NONE};
    double k[36], f[6], terms[7];
    CHECK(!haunch_stiffness(&member, k, NULL) && close_to(k[0], 2) && close_to(k[14], 4.0 / 3) && close_to(k[17], 2.0 / 3));
    CHECK(!haunch_hermite_stiffness(&member, k, NULL) && close_to(k[7], 1.0 / 9));
    CHECK(!haunch_fixed_end_forces(&member, f, NULL) && close_to(f[1], 12) && close_to(f[2], 12) && close_to(f[5], -12));
    CHECK(!haunch_response(&member, HAUNCH_FIXED, HAUNCH_FREE, 6, HAUNCH_LEFT, f, NULL) && close_to(f[0], -324));
    member.hinges = HAUNCH_HINGE_END;
    CHECK(!haunch_constants(&member, f, NULL) && close_to(f[1], 1) && close_to(f[4], 18) && f[5] == 0);
    CHECK(!haunch_ag_terms(1, 1.5, 2, terms) && terms[1] == 3 && terms[3] == 1 && terms[6] == 0);
    CHECK(!haunch_prismatic_uniform(6, 2, HAUNCH_NONE, -4, 0, HAUNCH_END, f) && close_to(f[2], 12));
}

static void direction(void)
{
    const haunch_segment segment = tapered(0.5, 0.5);
    haunch_load load = haunch_point(-10, 2);
    const haunch_member member = {&segment, 1, &load, 1, HAUNCH_HINGE_NONE};
    double f[6];
    load.values[HAUNCH_LOAD_ALONG] = haunch_number(1);
    load.values[HAUNCH_LOAD_ACROSS] = haunch_number(0);
    CHECK(!haunch_fixed_end_forces(&member, f, NULL) && close_to(f[0], 7.5) && f[1] == 0);
}

/* Exactly sized buffers, so that a sanitizer sees any lane that strays past the end. */
static void bulk_equals_single(size_t count, int with_point)
{
    double *depths = malloc(count * sizeof *depths), *out = malloc(6 * count * sizeof *out), one[6];
    haunch_segment segment = tapered(1, 0.5);
    const haunch_load loads[] = {haunch_uniform(-10, 0, HAUNCH_END), haunch_point(-5, 3)};
    const haunch_member member = {&segment, 1, loads, with_point ? 2 : 1, HAUNCH_HINGE_NONE};
    haunch_error error;
    for (size_t i = 0; i < count; i++) depths[i] = 0.5 + (double)(i * i) / 10;
    segment.values[HAUNCH_RECTANGLE_H_START] = haunch_array(depths, 1);
    CHECK(!haunch_constants_bulk(&member, count, out, &error));
    depths[count - 1] = NAN;
    CHECK(haunch_constants_bulk(&member, count, out, &error) == HAUNCH_BAD_VALUE);
    CHECK(error.index == count - 1 && error.segment == 0 && error.load == -1 && !strcmp(error.argument, "h"));
    for (size_t i = 0; i + 1 < count; i++) {
        segment = tapered(depths[i], 0.5);
        CHECK(!haunch_constants(&member, one, NULL));
        for (int k = 0; k < 6; k++) CHECK(close_to(out[6 * i + k], one[k]));
    }
    free(depths);
    free(out);
}

static void flat_bulk(void)
{
    const double L[] = {2, 4, 6}, EI[] = {1, 1, 1}, P[] = {-8, -8, -8}, a[] = {1, 2, 7};
    double f[18];
    haunch_error error;
    CHECK(haunch_prismatic_point_bulk(3, L, EI, NULL, P, a, f, &error) == HAUNCH_BAD_POSITION && error.index == 2);
    CHECK(close_to(f[2], 2) && close_to(f[8], 4));
    CHECK(haunch_prismatic_point_bulk(2, L, NULL, NULL, P, a, f, &error) == HAUNCH_BAD_CALL && !strcmp(error.argument, "EI"));
    CHECK(!haunch_prismatic_point_bulk(0, NULL, NULL, NULL, NULL, NULL, NULL, NULL));
}

static void refusals(void)
{
    haunch_segment segment = haunch_prismatic(6, 1, HAUNCH_NONE, HAUNCH_NONE);
    haunch_load load = haunch_self_weight(25);
    haunch_member member = {&segment, 1, &load, 1, HAUNCH_HINGE_NONE};
    double out[36];
    CHECK(haunch_constants(&member, out, NULL) == HAUNCH_UNSUPPORTED_LOAD);
    CHECK(haunch_stiffness(&member, out, NULL) == HAUNCH_RIGID);
    CHECK(haunch_response(&member, HAUNCH_FREE, HAUNCH_PINNED, 1, HAUNCH_LEFT, out, NULL) == HAUNCH_MECHANISM);
    CHECK(haunch_response(&member, 9, HAUNCH_PINNED, 1, HAUNCH_LEFT, out, NULL) == HAUNCH_BAD_CALL);
    CHECK(haunch_constants(NULL, out, NULL) == HAUNCH_BAD_CALL && haunch_constants(&member, NULL, NULL) == HAUNCH_BAD_CALL);
    load.kind = 0;
    CHECK(haunch_constants(&member, out, NULL) == HAUNCH_BAD_CALL);
    member.load_count = 0;
    segment = haunch_power_law(6, haunch_quadratic(1, 2, 3), 2, haunch_constant(1), haunch_constant(HAUNCH_NONE));
    CHECK(haunch_constants(&member, out, NULL) == HAUNCH_BAD_CALL);
    segment = haunch_pipe(6, 1, haunch_constant(1), haunch_constant(0.6), HAUNCH_NONE);
    CHECK(haunch_constants(&member, out, NULL) == HAUNCH_BAD_SECTION);
    segment = tapered(1, 1e-6);
    CHECK(haunch_constants(&member, out, NULL) == HAUNCH_OUT_OF_RANGE);
    member.hinges = 4;
    CHECK(haunch_constants(&member, out, NULL) == HAUNCH_BAD_CALL);
    for (int status = HAUNCH_OK; status <= HAUNCH_MECHANISM; status++) CHECK(strcmp(haunch_strerror(status), haunch_strerror(-1)));
}

/* More segments and loads than the library keeps bound at once. */
static void print_a_long_chain(void)
{
    haunch_segment segments[12];
    haunch_load loads[16];
    const haunch_member member = {segments, 12, loads, 16, HAUNCH_HINGE_START};
    double out[6];
    for (int i = 0; i < 12; i += 4) {
        segments[i] = haunch_rectangle(1, 3e7, haunch_linear(0.3, 0.4), haunch_quadratic(2, 0.6, 0.5), 1e7);
        segments[i + 1] = haunch_i_shape(1, 2e8, haunch_linear(0.3, 0.9), haunch_constant(0.2), haunch_constant(0.02), haunch_constant(0.01), 8e7);
        segments[i + 2] = haunch_circle(1, 3e7, haunch_linear(0.3, 12), HAUNCH_NONE);
        segments[i + 3] = haunch_pipe(1, 2e8, haunch_linear(0.6, 0.3), haunch_constant(0.01), HAUNCH_NONE);
    }
    for (int i = 0; i < 13; i++) loads[i] = haunch_point(-i, i * 0.9);
    loads[13] = haunch_self_weight(25);
    loads[14] = haunch_thermal(1e-5, 20, 5);
    loads[15] = haunch_ramp(1, -3, 2, HAUNCH_END);
    CHECK(!haunch_constants(&member, out, NULL));
    for (int k = 0; k < 6; k++) printf("%.17g ", out[k]);
    CHECK(!haunch_response(&member, HAUNCH_FIXED, HAUNCH_FIXED, 5.5, HAUNCH_RIGHT, out, NULL));
    for (int k = 0; k < 5; k++) printf("%.17g ", out[k]);
}

int main(void)
{
    known_answers();
    direction();
    for (size_t count = 1; count <= 26; count++) {
        bulk_equals_single(count, 0);
        bulk_equals_single(count, 1);
    }
    flat_bulk();
    refusals();
    print_a_long_chain();
    return failures != 0;
}
