/* Generated from templates/c/numbers.h.j2 by `make regenerate`. Do not edit. */
#ifndef HAUNCH_NUMBERS_H
#define HAUNCH_NUMBERS_H

#define HAUNCH_FINGERPRINT "073edc3d7943c49a"
#define TO_THE_END -1e+300

enum {
    SEGMENT_VALUES = 24,
    LOAD_VALUES = 12,
    MOST_KNOWN = 6,
    AREA_TERMS = 5,
    MOST_MOMENTS = 36,
    DEEPEST_TASK = 505, /* with its results */
    MOST_FLAT_RESULTS = 36,
    MOST_SCOPES = 7,
    SUPPORT_COUNT = 6,
    QUANTITY_COUNT = 7
};

enum {
    NO_KERNEL = -1,
    KERNEL_ag_terms,
    KERNEL_hermite_rectangle,
    KERNEL_linear_depth_constants,
    KERNEL_linear_depth_shear_constants,
    KERNEL_prismatic_stiffness,
    KERNEL_prismatic_uniform_full,
    KERNEL_prismatic_point,
    KERNEL_prismatic_couple,
    KERNEL_prismatic_uniform,
    KERNEL_prismatic_ramp,
    KERNEL_prismatic_triangle,
    KERNEL_prismatic_twin_triangle,
    KERNEL_prismatic_trapezoid,
    KERNEL_analogy_strip,
    KERNEL_analogy_stress_none,
    KERNEL_analogy_stress_start,
    KERNEL_analogy_stress_end,
    KERNEL_analogy_stress_both,
    KERNEL_haunched_beam,
    KERNEL_COUNT
};

#endif
