/* A three-span beam with parabolic haunches over its inner supports (kN, m).
 *   cc continuous_beam.c $(pkg-config --cflags --libs haunch) */
#include <haunch.h>
#include <stdio.h>
#include <stdlib.h>

enum { SPANS = 3, SUPPORTS = SPANS + 1 };
enum { K_AXIAL, K_AA, K_AB, K_BB, M_A, M_B };

static const double span[SPANS] = {12, 18, 12}, E = 30e6, width = 0.4, depth = 0.7, support_depth = 1.3, haunch = 3, w = -25;

static void check(int status, const haunch_error *error)
{
    if (status == HAUNCH_OK) return;
    fprintf(stderr, "%s: %s %s\n", haunch_strerror(status), error->argument, error->reason);
    exit(1);
}

static haunch_segment rectangle(double length, haunch_profile h)
{
    return haunch_rectangle(length, E, haunch_constant(width), h, HAUNCH_NONE);
}

int main(void)
{
    const double half_way = depth + (support_depth - depth) / 4;
    haunch_segment segments[SPANS][3];
    haunch_load loads[3];
    haunch_member members[SPANS];
    haunch_error error;
    double c[SPANS][6], diagonal[SUPPORTS] = {0}, moment[SUPPORTS] = {0}, rotation[SUPPORTS];

    loads[0] = haunch_uniform(w, 0, HAUNCH_END);
    for (int i = 0; i < SPANS; i++) {
        const double left = i > 0 ? haunch : 0, right = i < SPANS - 1 ? haunch : 0;
        const haunch_member member = {segments[i], 3, loads, 1, HAUNCH_HINGE_NONE};
        segments[i][0] = rectangle(left, haunch_quadratic(support_depth, half_way, depth));
        segments[i][1] = rectangle(span[i] - left - right, haunch_constant(depth));
        segments[i][2] = rectangle(right, haunch_quadratic(depth, half_way, support_depth));
        members[i] = member;
        check(haunch_constants(&members[i], c[i], &error), &error);
        diagonal[i] += c[i][K_AA];
        diagonal[i + 1] += c[i][K_BB];
        moment[i] -= c[i][M_A];
        moment[i + 1] -= c[i][M_B];
    }

    /* One rotation at each support gives a tridiagonal system. */
    for (int i = 0; i < SPANS; i++) {
        diagonal[i + 1] -= c[i][K_AB] * c[i][K_AB] / diagonal[i];
        moment[i + 1] -= c[i][K_AB] * moment[i] / diagonal[i];
    }
    rotation[SPANS] = moment[SPANS] / diagonal[SPANS];
    for (int i = SPANS - 1; i >= 0; i--) rotation[i] = (moment[i] - c[i][K_AB] * rotation[i + 1]) / diagonal[i];

    /* Each span is then simply supported, under its load and its end moments. */
    for (int i = 0; i < SPANS; i++) {
        const double m_a = c[i][K_AA] * rotation[i] + c[i][K_AB] * rotation[i + 1] + c[i][M_A];
        const double m_b = c[i][K_AB] * rotation[i] + c[i][K_BB] * rotation[i + 1] + c[i][M_B];
        double middle[6];
        loads[1] = haunch_couple(m_a, 0);
        loads[2] = haunch_couple(m_b, span[i]);
        members[i].load_count = 3;
        check(haunch_response(&members[i], HAUNCH_PINNED, HAUNCH_ROLLER, span[i] / 2, HAUNCH_RIGHT, middle, &error), &error);
        printf("span %d: end moment %.6f, midspan moment %.6f, deflection %.9f\n", i + 1, m_b, middle[2], middle[0]);
    }
    return 0;
}
