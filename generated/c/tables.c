/* Generated from templates/c/tables.c.j2 by `make regenerate`. Do not edit. */
#include "runtime.h"

static const value_spec prismatic_values[] = {
    {"L", FALLBACK_REQUIRED, 0, 0.0},
    {"EI", FALLBACK_REQUIRED, 0, 0.0},
    {"EA", FALLBACK_NUMBER, 0, HUGE_VAL},
    {"GAs", FALLBACK_NUMBER, 0, HUGE_VAL},
    {"mass", FALLBACK_NUMBER, 0, NAN},
    {"EIy", FALLBACK_NUMBER, 0, NAN},
    {"GAsz", FALLBACK_NUMBER, 0, HUGE_VAL},
    {"GJ", FALLBACK_NUMBER, 0, NAN},
};
static const form_spec prismatic_forms[] = {
    {0, 0xff, 0xf, -1, 0, 2},
};

static const value_spec power_law_values[] = {
    {"L", FALLBACK_REQUIRED, 0, 0.0},
    {"EI_start", FALLBACK_REQUIRED, 0, 0.0},
    {"EI_mid", FALLBACK_STRAIGHT, 1, 0.0},
    {"EI_end", FALLBACK_START, 1, 0.0},
    {"n", FALLBACK_REQUIRED, 0, 0.0},
    {"EA_start", FALLBACK_NUMBER, 0, HUGE_VAL},
    {"EA_mid", FALLBACK_STRAIGHT, 5, HUGE_VAL},
    {"EA_end", FALLBACK_START, 5, HUGE_VAL},
    {"GAs_start", FALLBACK_NUMBER, 0, HUGE_VAL},
    {"GAs_mid", FALLBACK_STRAIGHT, 8, HUGE_VAL},
    {"GAs_end", FALLBACK_START, 8, HUGE_VAL},
    {"mass_start", FALLBACK_NUMBER, 0, NAN},
    {"mass_mid", FALLBACK_STRAIGHT, 11, NAN},
    {"mass_end", FALLBACK_START, 11, NAN},
    {"EIy_start", FALLBACK_NUMBER, 0, NAN},
    {"EIy_mid", FALLBACK_STRAIGHT, 14, NAN},
    {"EIy_end", FALLBACK_START, 14, NAN},
    {"GAsz_start", FALLBACK_NUMBER, 0, HUGE_VAL},
    {"GAsz_mid", FALLBACK_STRAIGHT, 17, HUGE_VAL},
    {"GAsz_end", FALLBACK_START, 17, HUGE_VAL},
    {"GJ_start", FALLBACK_NUMBER, 0, NAN},
    {"GJ_mid", FALLBACK_STRAIGHT, 20, NAN},
    {"GJ_end", FALLBACK_START, 20, NAN},
};
static const form_spec power_law_forms[] = {
    {1, 0x124933, 0x133, -1, 0, 2},
    {2, 0x124dbb, 0x5bb, 4, 1, 2},
    {3, 0x124dbb, 0x5bb, 4, 2, 2},
    {4, 0x124dbb, 0x5bb, 4, 3, 2},
    {5, 0x124dbb, 0x5bb, 4, 4, 2},
    {6, 0x5b6dbb, 0x5bb, -1, 0, 2},
};

static const value_spec rectangle_values[] = {
    {"L", FALLBACK_REQUIRED, 0, 0.0},
    {"E", FALLBACK_REQUIRED, 0, 0.0},
    {"b_start", FALLBACK_REQUIRED, 0, 0.0},
    {"b_mid", FALLBACK_STRAIGHT, 2, 0.0},
    {"b_end", FALLBACK_START, 2, 0.0},
    {"h_start", FALLBACK_REQUIRED, 0, 0.0},
    {"h_mid", FALLBACK_STRAIGHT, 5, 0.0},
    {"h_end", FALLBACK_START, 5, 0.0},
    {"G", FALLBACK_NUMBER, 0, HUGE_VAL},
    {"density", FALLBACK_NUMBER, 0, NAN},
};
static const form_spec rectangle_forms[] = {
    {7, 0x327, 0x127, -1, 0, 3},
    {8, 0x337, 0x137, -1, 0, 4},
    {9, 0x3a7, 0x1a7, -1, 0, 4},
    {10, 0x3e7, 0x1e7, -1, 0, 5},
    {11, 0x3b7, 0x1b7, -1, 0, 5},
    {12, 0x3ff, 0x1ff, -1, 0, 7},
};

static const value_spec i_shape_values[] = {
    {"L", FALLBACK_REQUIRED, 0, 0.0},
    {"E", FALLBACK_REQUIRED, 0, 0.0},
    {"h_start", FALLBACK_REQUIRED, 0, 0.0},
    {"h_mid", FALLBACK_STRAIGHT, 2, 0.0},
    {"h_end", FALLBACK_START, 2, 0.0},
    {"bf_start", FALLBACK_REQUIRED, 0, 0.0},
    {"bf_mid", FALLBACK_STRAIGHT, 5, 0.0},
    {"bf_end", FALLBACK_START, 5, 0.0},
    {"tf_start", FALLBACK_REQUIRED, 0, 0.0},
    {"tf_mid", FALLBACK_STRAIGHT, 8, 0.0},
    {"tf_end", FALLBACK_START, 8, 0.0},
    {"tw_start", FALLBACK_REQUIRED, 0, 0.0},
    {"tw_mid", FALLBACK_STRAIGHT, 11, 0.0},
    {"tw_end", FALLBACK_START, 11, 0.0},
    {"G", FALLBACK_NUMBER, 0, HUGE_VAL},
    {"density", FALLBACK_NUMBER, 0, NAN},
};
static const form_spec i_shape_forms[] = {
    {13, 0xc927, 0x4927, -1, 0, 3},
    {14, 0xc937, 0x4937, -1, 0, 4},
    {15, 0xc93f, 0x493f, -1, 0, 5},
    {16, 0xedb7, 0x6db7, -1, 0, 5},
    {17, 0xffff, 0x7fff, -1, 0, 7},
};

static const value_spec circle_values[] = {
    {"L", FALLBACK_REQUIRED, 0, 0.0},
    {"E", FALLBACK_REQUIRED, 0, 0.0},
    {"d_start", FALLBACK_REQUIRED, 0, 0.0},
    {"d_mid", FALLBACK_STRAIGHT, 2, 0.0},
    {"d_end", FALLBACK_START, 2, 0.0},
    {"G", FALLBACK_NUMBER, 0, HUGE_VAL},
    {"density", FALLBACK_NUMBER, 0, NAN},
};
static const form_spec circle_forms[] = {
    {18, 0x67, 0x27, -1, 0, 3},
    {19, 0x77, 0x37, -1, 0, 5},
    {20, 0x7f, 0x3f, -1, 0, 7},
};

static const value_spec pipe_values[] = {
    {"L", FALLBACK_REQUIRED, 0, 0.0},
    {"E", FALLBACK_REQUIRED, 0, 0.0},
    {"d_start", FALLBACK_REQUIRED, 0, 0.0},
    {"d_mid", FALLBACK_STRAIGHT, 2, 0.0},
    {"d_end", FALLBACK_START, 2, 0.0},
    {"t_start", FALLBACK_REQUIRED, 0, 0.0},
    {"t_mid", FALLBACK_STRAIGHT, 5, 0.0},
    {"t_end", FALLBACK_START, 5, 0.0},
    {"G", FALLBACK_NUMBER, 0, HUGE_VAL},
    {"density", FALLBACK_NUMBER, 0, NAN},
};
static const form_spec pipe_forms[] = {
    {21, 0x327, 0x127, -1, 0, 3},
    {22, 0x337, 0x137, -1, 0, 4},
    {23, 0x33f, 0x13f, -1, 0, 5},
    {24, 0x3b7, 0x1b7, -1, 0, 5},
    {25, 0x3ff, 0x1ff, -1, 0, 7},
};

static const value_spec t_shape_values[] = {
    {"L", FALLBACK_REQUIRED, 0, 0.0},
    {"E", FALLBACK_REQUIRED, 0, 0.0},
    {"h_start", FALLBACK_REQUIRED, 0, 0.0},
    {"h_mid", FALLBACK_STRAIGHT, 2, 0.0},
    {"h_end", FALLBACK_START, 2, 0.0},
    {"bf_start", FALLBACK_REQUIRED, 0, 0.0},
    {"bf_mid", FALLBACK_STRAIGHT, 5, 0.0},
    {"bf_end", FALLBACK_START, 5, 0.0},
    {"tf_start", FALLBACK_REQUIRED, 0, 0.0},
    {"tf_mid", FALLBACK_STRAIGHT, 8, 0.0},
    {"tf_end", FALLBACK_START, 8, 0.0},
    {"tw_start", FALLBACK_REQUIRED, 0, 0.0},
    {"tw_mid", FALLBACK_STRAIGHT, 11, 0.0},
    {"tw_end", FALLBACK_START, 11, 0.0},
    {"G", FALLBACK_NUMBER, 0, HUGE_VAL},
    {"density", FALLBACK_NUMBER, 0, NAN},
};
static const form_spec t_shape_forms[] = {
    {26, 0xc927, 0x4927, -1, 0, 3},
    {27, 0xc937, 0x4937, -1, 0, 4},
    {28, 0xc93f, 0x493f, -1, 0, 5},
    {29, 0xedb7, 0x6db7, -1, 0, 5},
    {30, 0xffff, 0x7fff, -1, 0, 7},
};

static const value_spec girder_values[] = {
    {"L", FALLBACK_REQUIRED, 0, 0.0},
    {"E", FALLBACK_REQUIRED, 0, 0.0},
    {"h_start", FALLBACK_REQUIRED, 0, 0.0},
    {"h_mid", FALLBACK_STRAIGHT, 2, 0.0},
    {"h_end", FALLBACK_START, 2, 0.0},
    {"bf_top_start", FALLBACK_REQUIRED, 0, 0.0},
    {"bf_top_mid", FALLBACK_STRAIGHT, 5, 0.0},
    {"bf_top_end", FALLBACK_START, 5, 0.0},
    {"tf_top_start", FALLBACK_REQUIRED, 0, 0.0},
    {"tf_top_mid", FALLBACK_STRAIGHT, 8, 0.0},
    {"tf_top_end", FALLBACK_START, 8, 0.0},
    {"bf_bottom_start", FALLBACK_REQUIRED, 0, 0.0},
    {"bf_bottom_mid", FALLBACK_STRAIGHT, 11, 0.0},
    {"bf_bottom_end", FALLBACK_START, 11, 0.0},
    {"tf_bottom_start", FALLBACK_REQUIRED, 0, 0.0},
    {"tf_bottom_mid", FALLBACK_STRAIGHT, 14, 0.0},
    {"tf_bottom_end", FALLBACK_START, 14, 0.0},
    {"tw_start", FALLBACK_REQUIRED, 0, 0.0},
    {"tw_mid", FALLBACK_STRAIGHT, 17, 0.0},
    {"tw_end", FALLBACK_START, 17, 0.0},
    {"G", FALLBACK_NUMBER, 0, HUGE_VAL},
    {"density", FALLBACK_NUMBER, 0, NAN},
};
static const form_spec girder_forms[] = {
    {31, 0x324927, 0x124927, -1, 0, 3},
    {32, 0x324937, 0x124937, -1, 0, 4},
    {33, 0x32493f, 0x12493f, -1, 0, 5},
    {34, 0x3b6db7, 0x1b6db7, -1, 0, 5},
    {35, 0x3fffff, 0x1fffff, -1, 0, 7},
};

static const value_spec box_values[] = {
    {"L", FALLBACK_REQUIRED, 0, 0.0},
    {"E", FALLBACK_REQUIRED, 0, 0.0},
    {"b_start", FALLBACK_REQUIRED, 0, 0.0},
    {"b_mid", FALLBACK_STRAIGHT, 2, 0.0},
    {"b_end", FALLBACK_START, 2, 0.0},
    {"h_start", FALLBACK_REQUIRED, 0, 0.0},
    {"h_mid", FALLBACK_STRAIGHT, 5, 0.0},
    {"h_end", FALLBACK_START, 5, 0.0},
    {"tf_start", FALLBACK_REQUIRED, 0, 0.0},
    {"tf_mid", FALLBACK_STRAIGHT, 8, 0.0},
    {"tf_end", FALLBACK_START, 8, 0.0},
    {"tw_start", FALLBACK_REQUIRED, 0, 0.0},
    {"tw_mid", FALLBACK_STRAIGHT, 11, 0.0},
    {"tw_end", FALLBACK_START, 11, 0.0},
    {"G", FALLBACK_NUMBER, 0, HUGE_VAL},
    {"density", FALLBACK_NUMBER, 0, NAN},
};
static const form_spec box_forms[] = {
    {36, 0xc927, 0x4927, -1, 0, 3},
    {37, 0xc9a7, 0x49a7, -1, 0, 4},
    {38, 0xc9e7, 0x49e7, -1, 0, 5},
    {39, 0xedb7, 0x6db7, -1, 0, 5},
    {40, 0xffff, 0x7fff, -1, 0, 7},
};

static const value_spec point_values[] = {
    {"along", FALLBACK_NUMBER, 0, 0.0},
    {"across", FALLBACK_NUMBER, 0, 1.0},
    {"P", FALLBACK_REQUIRED, 0, 0.0},
    {"a", FALLBACK_REQUIRED, 0, 0.0},
};

static const value_spec couple_values[] = {
    {"along", FALLBACK_NUMBER, 0, 0.0},
    {"across", FALLBACK_NUMBER, 0, 1.0},
    {"M", FALLBACK_REQUIRED, 0, 0.0},
    {"a", FALLBACK_REQUIRED, 0, 0.0},
};

static const value_spec uniform_values[] = {
    {"along", FALLBACK_NUMBER, 0, 0.0},
    {"across", FALLBACK_NUMBER, 0, 1.0},
    {"w", FALLBACK_REQUIRED, 0, 0.0},
    {"a", FALLBACK_NUMBER, 0, 0.0},
    {"b", FALLBACK_MEMBER_END, 0, 0.0},
};

static const value_spec ramp_values[] = {
    {"along", FALLBACK_NUMBER, 0, 0.0},
    {"across", FALLBACK_NUMBER, 0, 1.0},
    {"w1", FALLBACK_REQUIRED, 0, 0.0},
    {"w2", FALLBACK_REQUIRED, 0, 0.0},
    {"a", FALLBACK_NUMBER, 0, 0.0},
    {"b", FALLBACK_MEMBER_END, 0, 0.0},
};

static const value_spec triangle_values[] = {
    {"along", FALLBACK_NUMBER, 0, 0.0},
    {"across", FALLBACK_NUMBER, 0, 1.0},
    {"w", FALLBACK_REQUIRED, 0, 0.0},
};

static const value_spec twin_triangle_values[] = {
    {"along", FALLBACK_NUMBER, 0, 0.0},
    {"across", FALLBACK_NUMBER, 0, 1.0},
    {"w", FALLBACK_REQUIRED, 0, 0.0},
};

static const value_spec trapezoid_values[] = {
    {"along", FALLBACK_NUMBER, 0, 0.0},
    {"across", FALLBACK_NUMBER, 0, 1.0},
    {"w", FALLBACK_REQUIRED, 0, 0.0},
    {"a", FALLBACK_REQUIRED, 0, 0.0},
};

static const value_spec axial_point_values[] = {
    {"along", FALLBACK_NUMBER, 0, 0.0},
    {"across", FALLBACK_NUMBER, 0, 1.0},
    {"P", FALLBACK_REQUIRED, 0, 0.0},
    {"a", FALLBACK_REQUIRED, 0, 0.0},
};

static const value_spec axial_uniform_values[] = {
    {"along", FALLBACK_NUMBER, 0, 0.0},
    {"across", FALLBACK_NUMBER, 0, 1.0},
    {"w", FALLBACK_REQUIRED, 0, 0.0},
    {"a", FALLBACK_NUMBER, 0, 0.0},
    {"b", FALLBACK_MEMBER_END, 0, 0.0},
};

static const value_spec self_weight_values[] = {
    {"along", FALLBACK_NUMBER, 0, 0.0},
    {"across", FALLBACK_NUMBER, 0, 1.0},
    {"unit_weight", FALLBACK_REQUIRED, 0, 0.0},
};

static const value_spec thermal_values[] = {
    {"along", FALLBACK_NUMBER, 0, 0.0},
    {"across", FALLBACK_NUMBER, 0, 1.0},
    {"alpha", FALLBACK_REQUIRED, 0, 0.0},
    {"top", FALLBACK_REQUIRED, 0, 0.0},
    {"bottom", FALLBACK_REQUIRED, 0, 0.0},
};

static const value_spec curvature_values[] = {
    {"along", FALLBACK_NUMBER, 0, 0.0},
    {"across", FALLBACK_NUMBER, 0, 1.0},
    {"kappa", FALLBACK_REQUIRED, 0, 0.0},
};

static const value_spec flat_ag_terms_values[] = {
    {"h_start", FALLBACK_REQUIRED, 0, 0.0},
    {"h_mid", FALLBACK_STRAIGHT, 0, 0.0},
    {"h_end", FALLBACK_START, 0, 0.0},
};

static const value_spec flat_hermite_rectangle_values[] = {
    {"L", FALLBACK_REQUIRED, 0, 0.0},
    {"E", FALLBACK_REQUIRED, 0, 0.0},
    {"b_start", FALLBACK_REQUIRED, 0, 0.0},
    {"b_mid", FALLBACK_STRAIGHT, 2, 0.0},
    {"b_end", FALLBACK_START, 2, 0.0},
    {"h_start", FALLBACK_REQUIRED, 0, 0.0},
    {"h_mid", FALLBACK_STRAIGHT, 5, 0.0},
    {"h_end", FALLBACK_START, 5, 0.0},
};

static const value_spec flat_linear_depth_constants_values[] = {
    {"L", FALLBACK_REQUIRED, 0, 0.0},
    {"E", FALLBACK_REQUIRED, 0, 0.0},
    {"b", FALLBACK_REQUIRED, 0, 0.0},
    {"h_start", FALLBACK_REQUIRED, 0, 0.0},
    {"h_end", FALLBACK_START, 3, 0.0},
    {"w", FALLBACK_REQUIRED, 0, 0.0},
};

static const value_spec flat_linear_depth_shear_constants_values[] = {
    {"L", FALLBACK_REQUIRED, 0, 0.0},
    {"E", FALLBACK_REQUIRED, 0, 0.0},
    {"b", FALLBACK_REQUIRED, 0, 0.0},
    {"h_start", FALLBACK_REQUIRED, 0, 0.0},
    {"h_end", FALLBACK_START, 3, 0.0},
    {"G", FALLBACK_NUMBER, 0, HUGE_VAL},
    {"w", FALLBACK_REQUIRED, 0, 0.0},
};

static const value_spec flat_prismatic_stiffness_values[] = {
    {"L", FALLBACK_REQUIRED, 0, 0.0},
    {"EI", FALLBACK_REQUIRED, 0, 0.0},
    {"EA", FALLBACK_REQUIRED, 0, 0.0},
    {"GAs", FALLBACK_NUMBER, 0, HUGE_VAL},
};

static const value_spec flat_prismatic_uniform_full_values[] = {
    {"L", FALLBACK_REQUIRED, 0, 0.0},
    {"EI", FALLBACK_REQUIRED, 0, 0.0},
    {"GAs", FALLBACK_NUMBER, 0, HUGE_VAL},
    {"w", FALLBACK_REQUIRED, 0, 0.0},
};

static const value_spec flat_prismatic_point_values[] = {
    {"L", FALLBACK_REQUIRED, 0, 0.0},
    {"EI", FALLBACK_REQUIRED, 0, 0.0},
    {"GAs", FALLBACK_NUMBER, 0, HUGE_VAL},
    {"P", FALLBACK_REQUIRED, 0, 0.0},
    {"a", FALLBACK_REQUIRED, 0, 0.0},
};

static const value_spec flat_prismatic_couple_values[] = {
    {"L", FALLBACK_REQUIRED, 0, 0.0},
    {"EI", FALLBACK_REQUIRED, 0, 0.0},
    {"GAs", FALLBACK_NUMBER, 0, HUGE_VAL},
    {"M", FALLBACK_REQUIRED, 0, 0.0},
    {"a", FALLBACK_REQUIRED, 0, 0.0},
};

static const value_spec flat_prismatic_uniform_values[] = {
    {"L", FALLBACK_REQUIRED, 0, 0.0},
    {"EI", FALLBACK_REQUIRED, 0, 0.0},
    {"GAs", FALLBACK_NUMBER, 0, HUGE_VAL},
    {"w", FALLBACK_REQUIRED, 0, 0.0},
    {"a", FALLBACK_NUMBER, 0, 0.0},
    {"b", FALLBACK_MEMBER_END, 0, 0.0},
};

static const value_spec flat_prismatic_ramp_values[] = {
    {"L", FALLBACK_REQUIRED, 0, 0.0},
    {"EI", FALLBACK_REQUIRED, 0, 0.0},
    {"GAs", FALLBACK_NUMBER, 0, HUGE_VAL},
    {"w1", FALLBACK_REQUIRED, 0, 0.0},
    {"w2", FALLBACK_REQUIRED, 0, 0.0},
    {"a", FALLBACK_NUMBER, 0, 0.0},
    {"b", FALLBACK_MEMBER_END, 0, 0.0},
};

static const value_spec flat_prismatic_triangle_values[] = {
    {"L", FALLBACK_REQUIRED, 0, 0.0},
    {"EI", FALLBACK_REQUIRED, 0, 0.0},
    {"GAs", FALLBACK_NUMBER, 0, HUGE_VAL},
    {"w", FALLBACK_REQUIRED, 0, 0.0},
};

static const value_spec flat_prismatic_twin_triangle_values[] = {
    {"L", FALLBACK_REQUIRED, 0, 0.0},
    {"EI", FALLBACK_REQUIRED, 0, 0.0},
    {"GAs", FALLBACK_NUMBER, 0, HUGE_VAL},
    {"w", FALLBACK_REQUIRED, 0, 0.0},
};

static const value_spec flat_prismatic_trapezoid_values[] = {
    {"L", FALLBACK_REQUIRED, 0, 0.0},
    {"EI", FALLBACK_REQUIRED, 0, 0.0},
    {"GAs", FALLBACK_NUMBER, 0, HUGE_VAL},
    {"w", FALLBACK_REQUIRED, 0, 0.0},
    {"a", FALLBACK_REQUIRED, 0, 0.0},
};

static const value_spec flat_analogy_strip_values[] = {
    {"width", FALLBACK_REQUIRED, 0, 0.0},
    {"arm", FALLBACK_REQUIRED, 0, 0.0},
    {"EI", FALLBACK_REQUIRED, 0, 0.0},
    {"GAs", FALLBACK_REQUIRED, 0, 0.0},
    {"M", FALLBACK_REQUIRED, 0, 0.0},
    {"V", FALLBACK_REQUIRED, 0, 0.0},
    {"kappa", FALLBACK_REQUIRED, 0, 0.0},
};

static const value_spec flat_analogy_stress_none_values[] = {
    {"L", FALLBACK_REQUIRED, 0, 0.0},
    {"area", FALLBACK_REQUIRED, 0, 0.0},
    {"centre", FALLBACK_REQUIRED, 0, 0.0},
    {"inertia", FALLBACK_REQUIRED, 0, 0.0},
    {"load", FALLBACK_REQUIRED, 0, 0.0},
    {"load_moment", FALLBACK_REQUIRED, 0, 0.0},
};

static const value_spec flat_analogy_stress_start_values[] = {
    {"L", FALLBACK_REQUIRED, 0, 0.0},
    {"area", FALLBACK_REQUIRED, 0, 0.0},
    {"centre", FALLBACK_REQUIRED, 0, 0.0},
    {"inertia", FALLBACK_REQUIRED, 0, 0.0},
    {"load", FALLBACK_REQUIRED, 0, 0.0},
    {"load_moment", FALLBACK_REQUIRED, 0, 0.0},
};

static const value_spec flat_analogy_stress_end_values[] = {
    {"L", FALLBACK_REQUIRED, 0, 0.0},
    {"area", FALLBACK_REQUIRED, 0, 0.0},
    {"centre", FALLBACK_REQUIRED, 0, 0.0},
    {"inertia", FALLBACK_REQUIRED, 0, 0.0},
    {"load", FALLBACK_REQUIRED, 0, 0.0},
    {"load_moment", FALLBACK_REQUIRED, 0, 0.0},
};

static const value_spec flat_analogy_stress_both_values[] = {
    {"L", FALLBACK_REQUIRED, 0, 0.0},
    {"area", FALLBACK_REQUIRED, 0, 0.0},
    {"centre", FALLBACK_REQUIRED, 0, 0.0},
    {"inertia", FALLBACK_REQUIRED, 0, 0.0},
    {"load", FALLBACK_REQUIRED, 0, 0.0},
    {"load_moment", FALLBACK_REQUIRED, 0, 0.0},
};

static const value_spec flat_haunched_beam_values[] = {
    {"L", FALLBACK_REQUIRED, 0, 0.0},
    {"start", FALLBACK_REQUIRED, 0, 0.0},
    {"end", FALLBACK_REQUIRED, 0, 0.0},
};

static const section_spec sections[] = {
    {955430518, 8, prismatic_values, 1, prismatic_forms},
    {4093741, 23, power_law_values, 6, power_law_forms},
    {1323857978, 10, rectangle_values, 6, rectangle_forms},
    {1128717766, 16, i_shape_values, 5, i_shape_forms},
    {1394303055, 7, circle_values, 3, circle_forms},
    {1068026928, 10, pipe_values, 5, pipe_forms},
    {2081344643, 16, t_shape_values, 5, t_shape_forms},
    {533989970, 22, girder_values, 5, girder_forms},
    {820252378, 16, box_values, 5, box_forms},
    {0, 0, NULL, 0, NULL}
};

static const load_spec loads[] = {
    {1986321440, 4, point_values, 0, 2, 1, 0, 0},
    {1609347199, 4, couple_values, 2, 2, 0, 0, 0},
    {965820459, 5, uniform_values, 4, 3, 1, 0, 0},
    {151248372, 6, ramp_values, 6, 4, 1, 0, 0},
    {652283857, 3, triangle_values, 8, 4, 1, 0, 0},
    {1763788120, 3, twin_triangle_values, 10, 4, 1, 0, 0},
    {1763351006, 4, trapezoid_values, 12, 4, 1, 0, 0},
    {1956412920, 4, axial_point_values, 14, 2, 0, 0, 1},
    {1369513658, 5, axial_uniform_values, 16, 3, 0, 0, 1},
    {2044505129, 3, self_weight_values, 18, 2, 1, 1, 0},
    {1180180513, 5, thermal_values, 20, 2, 0, 0, 1},
    {1909380712, 3, curvature_values, 22, 2, 0, 0, 1},
    {0, 0, NULL, 0, 0, 0, 0, 0}
};

static const flat_spec flat[] = {
    {3, flat_ag_terms_values},
    {8, flat_hermite_rectangle_values},
    {6, flat_linear_depth_constants_values},
    {7, flat_linear_depth_shear_constants_values},
    {4, flat_prismatic_stiffness_values},
    {4, flat_prismatic_uniform_full_values},
    {5, flat_prismatic_point_values},
    {5, flat_prismatic_couple_values},
    {6, flat_prismatic_uniform_values},
    {7, flat_prismatic_ramp_values},
    {4, flat_prismatic_triangle_values},
    {4, flat_prismatic_twin_triangle_values},
    {5, flat_prismatic_trapezoid_values},
    {7, flat_analogy_strip_values},
    {6, flat_analogy_stress_none_values},
    {6, flat_analogy_stress_start_values},
    {6, flat_analogy_stress_end_values},
    {6, flat_analogy_stress_both_values},
    {3, flat_haunched_beam_values},
};

static const shortcut_spec shortcuts[] = {
    {KERNEL_hermite_rectangle, TASK_HERMITE_STIFFNESS, 1323857978, 0, 8, {0, 1, 2, 3, 4, 5, 6, 7}},
    {KERNEL_linear_depth_constants, TASK_CONSTANTS, 1323857978, 965820459, -1, {0, 1, 2, 5, 7, 12}},
    {KERNEL_linear_depth_shear_constants, TASK_CONSTANTS, 1323857978, 965820459, -1, {0, 1, 2, 5, 7, 8, 12}},
    {KERNEL_prismatic_stiffness, TASK_STIFFNESS, 955430518, 0, -1, {0, 1, 2, 3}},
    {KERNEL_prismatic_uniform_full, TASK_FIXED_END_FORCES, 955430518, 965820459, 2, {0, 1, 3, 10}},
    {KERNEL_prismatic_point, TASK_FIXED_END_FORCES, 955430518, 1986321440, 2, {0, 1, 3, 10, 11}},
    {KERNEL_prismatic_couple, TASK_FIXED_END_FORCES, 955430518, 1609347199, 2, {0, 1, 3, 10, 11}},
    {KERNEL_prismatic_uniform, TASK_FIXED_END_FORCES, 955430518, 965820459, 2, {0, 1, 3, 10, 11, 12}},
    {KERNEL_prismatic_ramp, TASK_FIXED_END_FORCES, 955430518, 151248372, 2, {0, 1, 3, 10, 11, 12, 13}},
    {KERNEL_prismatic_triangle, TASK_FIXED_END_FORCES, 955430518, 652283857, 2, {0, 1, 3, 10}},
    {KERNEL_prismatic_twin_triangle, TASK_FIXED_END_FORCES, 955430518, 1763788120, 2, {0, 1, 3, 10}},
    {KERNEL_prismatic_trapezoid, TASK_FIXED_END_FORCES, 955430518, 1763351006, 2, {0, 1, 3, 10, 11}},
    {NO_KERNEL, 0, 0, 0, 0, {0}}
};

static const rule_spec rules[] = {
    {HAUNCH_OK, "", ""},
    {HAUNCH_BAD_VALUE, "L", "must be zero or positive (up to 1e15)"},
    {HAUNCH_BAD_VALUE, "EI", "must be positive (at least 1e-40)"},
    {HAUNCH_BAD_VALUE, "EA", "must be positive (at least 1e-40)"},
    {HAUNCH_BAD_VALUE, "GAs", "must be positive (at least 1e-40)"},
    {HAUNCH_BAD_VALUE, "n", "must be from 1 to 4"},
    {HAUNCH_BAD_VALUE, "EI", "must be positive (at least 1e-40); a section cannot taper to zero"},
    {HAUNCH_OUT_OF_RANGE, "EI", "tapers almost to zero: it may vary by a factor of 1,000,000 at most along one segment"},
    {HAUNCH_BAD_VALUE, "EA", "must be positive (at least 1e-40); a section cannot taper to zero"},
    {HAUNCH_OUT_OF_RANGE, "EA", "tapers almost to zero: it may vary by a factor of 1,000,000 at most along one segment"},
    {HAUNCH_BAD_VALUE, "GAs", "must be positive (at least 1e-40); a section cannot taper to zero"},
    {HAUNCH_OUT_OF_RANGE, "GAs", "tapers almost to zero: it may vary by a factor of 1,000,000 at most along one segment"},
    {HAUNCH_BAD_VALUE, "E", "must be positive and finite (1e-40 to 1e40)"},
    {HAUNCH_BAD_VALUE, "b", "must be positive (1e-15 to 1e15)"},
    {HAUNCH_BAD_VALUE, "h", "must be positive (1e-15 to 1e15)"},
    {HAUNCH_BAD_VALUE, "G", "must be positive (at least 1e-40)"},
    {HAUNCH_BAD_VALUE, "b", "must be positive (1e-15 to 1e15); a section cannot taper to zero"},
    {HAUNCH_OUT_OF_RANGE, "b", "tapers almost to zero: it may vary by a factor of 1,000 at most along one segment"},
    {HAUNCH_BAD_VALUE, "h", "must be positive (1e-15 to 1e15); a section cannot taper to zero"},
    {HAUNCH_OUT_OF_RANGE, "h", "tapers almost to zero: it may vary by a factor of 1,000 at most along one segment"},
    {HAUNCH_BAD_SECTION, "h", "the parabola through these values dips to zero or below; a section cannot taper to zero"},
    {HAUNCH_BAD_SECTION, "b", "the parabola through these values dips to zero or below; a section cannot taper to zero"},
    {HAUNCH_BAD_VALUE, "bf", "must be positive (1e-15 to 1e15)"},
    {HAUNCH_BAD_VALUE, "tf", "must be positive (1e-15 to 1e15)"},
    {HAUNCH_BAD_VALUE, "tw", "must be positive (1e-15 to 1e15)"},
    {HAUNCH_BAD_SECTION, "h, tf", "the depth must exceed the two flange thicknesses"},
    {HAUNCH_BAD_SECTION, "bf, tw", "the web must not be wider than the flanges"},
    {HAUNCH_BAD_VALUE, "bf", "must be positive (1e-15 to 1e15); a section cannot taper to zero"},
    {HAUNCH_OUT_OF_RANGE, "bf", "tapers almost to zero: it may vary by a factor of 1,000 at most along one segment"},
    {HAUNCH_BAD_VALUE, "tf", "must be positive (1e-15 to 1e15); a section cannot taper to zero"},
    {HAUNCH_OUT_OF_RANGE, "tf", "tapers almost to zero: it may vary by a factor of 1,000 at most along one segment"},
    {HAUNCH_BAD_VALUE, "tw", "must be positive (1e-15 to 1e15); a section cannot taper to zero"},
    {HAUNCH_OUT_OF_RANGE, "tw", "tapers almost to zero: it may vary by a factor of 1,000 at most along one segment"},
    {HAUNCH_BAD_SECTION, "bf", "the parabola through these values dips to zero or below; a section cannot taper to zero"},
    {HAUNCH_BAD_SECTION, "tf", "the parabola through these values dips to zero or below; a section cannot taper to zero"},
    {HAUNCH_BAD_SECTION, "tw", "the parabola through these values dips to zero or below; a section cannot taper to zero"},
    {HAUNCH_BAD_VALUE, "d", "must be positive (1e-15 to 1e15)"},
    {HAUNCH_BAD_VALUE, "d", "must be positive (1e-15 to 1e15); a section cannot taper to zero"},
    {HAUNCH_OUT_OF_RANGE, "d", "tapers almost to zero: it may vary by a factor of 1,000 at most along one segment"},
    {HAUNCH_BAD_SECTION, "d", "the parabola through these values dips to zero or below; a section cannot taper to zero"},
    {HAUNCH_BAD_VALUE, "t", "must be positive (1e-15 to 1e15)"},
    {HAUNCH_BAD_SECTION, "d, t", "the diameter must exceed twice the wall thickness"},
    {HAUNCH_BAD_VALUE, "t", "must be positive (1e-15 to 1e15); a section cannot taper to zero"},
    {HAUNCH_OUT_OF_RANGE, "t", "tapers almost to zero: it may vary by a factor of 1,000 at most along one segment"},
    {HAUNCH_BAD_SECTION, "t", "the parabola through these values dips to zero or below; a section cannot taper to zero"},
    {HAUNCH_BAD_SECTION, "h, tf", "the depth must exceed the flange thickness"},
    {HAUNCH_BAD_SECTION, "bf, tw", "the web must not be wider than the flange"},
    {HAUNCH_BAD_VALUE, "bf_top", "must be positive (1e-15 to 1e15)"},
    {HAUNCH_BAD_VALUE, "tf_top", "must be positive (1e-15 to 1e15)"},
    {HAUNCH_BAD_VALUE, "bf_bottom", "must be positive (1e-15 to 1e15)"},
    {HAUNCH_BAD_VALUE, "tf_bottom", "must be positive (1e-15 to 1e15)"},
    {HAUNCH_BAD_SECTION, "h, tf_top, tf_bottom", "the depth must exceed the two flange thicknesses"},
    {HAUNCH_BAD_SECTION, "bf_top, tw", "the web must not be wider than the top flange"},
    {HAUNCH_BAD_SECTION, "bf_bottom, tw", "the web must not be wider than the bottom flange"},
    {HAUNCH_BAD_VALUE, "bf_top", "must be positive (1e-15 to 1e15); a section cannot taper to zero"},
    {HAUNCH_OUT_OF_RANGE, "bf_top", "tapers almost to zero: it may vary by a factor of 1,000 at most along one segment"},
    {HAUNCH_BAD_VALUE, "tf_top", "must be positive (1e-15 to 1e15); a section cannot taper to zero"},
    {HAUNCH_OUT_OF_RANGE, "tf_top", "tapers almost to zero: it may vary by a factor of 1,000 at most along one segment"},
    {HAUNCH_BAD_VALUE, "bf_bottom", "must be positive (1e-15 to 1e15); a section cannot taper to zero"},
    {HAUNCH_OUT_OF_RANGE, "bf_bottom", "tapers almost to zero: it may vary by a factor of 1,000 at most along one segment"},
    {HAUNCH_BAD_VALUE, "tf_bottom", "must be positive (1e-15 to 1e15); a section cannot taper to zero"},
    {HAUNCH_OUT_OF_RANGE, "tf_bottom", "tapers almost to zero: it may vary by a factor of 1,000 at most along one segment"},
    {HAUNCH_BAD_SECTION, "bf_top", "the parabola through these values dips to zero or below; a section cannot taper to zero"},
    {HAUNCH_BAD_SECTION, "tf_top", "the parabola through these values dips to zero or below; a section cannot taper to zero"},
    {HAUNCH_BAD_SECTION, "bf_bottom", "the parabola through these values dips to zero or below; a section cannot taper to zero"},
    {HAUNCH_BAD_SECTION, "tf_bottom", "the parabola through these values dips to zero or below; a section cannot taper to zero"},
    {HAUNCH_BAD_SECTION, "b, tw", "the width must exceed the two web thicknesses"},
    {HAUNCH_BAD_VALUE, "P", "must be a finite number (at most 1e40 in size)"},
    {HAUNCH_BAD_POSITION, "a", "must lie on the member, from 0 to its length"},
    {HAUNCH_BAD_VALUE, "across", "must be a finite number (at most 1e40 in size)"},
    {HAUNCH_BAD_VALUE, "M", "must be a finite number (at most 1e40 in size)"},
    {HAUNCH_BAD_VALUE, "w", "must be a finite number (at most 1e40 in size)"},
    {HAUNCH_BAD_POSITION, "b", "must lie on the member, from 0 to its length"},
    {HAUNCH_BAD_POSITION, "a, b", "a must not lie beyond b"},
    {HAUNCH_BAD_VALUE, "w1", "must be a finite number (at most 1e40 in size)"},
    {HAUNCH_BAD_VALUE, "w2", "must be a finite number (at most 1e40 in size)"},
    {HAUNCH_BAD_POSITION, "a", "must not exceed half the member's length"},
    {HAUNCH_BAD_VALUE, "unit_weight", "must be zero or positive (up to 1e40)"},
    {HAUNCH_BAD_VALUE, "alpha", "must be a finite number (at most 1e40 in size)"},
    {HAUNCH_BAD_VALUE, "top", "must be a finite number (at most 1e40 in size)"},
    {HAUNCH_BAD_VALUE, "bottom", "must be a finite number (at most 1e40 in size)"},
    {HAUNCH_BAD_VALUE, "kappa", "must be a finite number (at most 1e40 in size)"},
    {HAUNCH_BAD_VALUE, "L", "the total length must be positive (1e-15 to 1e15)"},
    {HAUNCH_OUT_OF_RANGE, "", "has a soft segment so short that it has no place along the member; lengthen it, or use a hinge"},
    {HAUNCH_RIGID, "", "is rigid from end to end: at least one segment needs a length and a finite EI"},
    {HAUNCH_OUT_OF_RANGE, "", "bends almost only at one point (its flexibility spreads over less than 0.0001 of its length); split it there, or use a hinge"},
    {HAUNCH_RIGID, "", "is inextensible, so its axial stiffness is infinite: give EA"},
    {HAUNCH_UNSUPPORTED_LOAD, "", "has no depth, so it cannot be aligned by a face: use align=\"centroid\" and an offset"},
    {HAUNCH_BAD_VALUE, "offset", "must be a finite number (at most 1e40 in size)"},
    {HAUNCH_RIGID, "", "has no EA, so it cannot be offset: give EA"},
    {HAUNCH_BAD_VALUE, "EIy", "is needed for results in three dimensions"},
    {HAUNCH_BAD_VALUE, "EIy", "must be positive (at least 1e-40)"},
    {HAUNCH_BAD_VALUE, "GAsz", "is needed for results in three dimensions"},
    {HAUNCH_BAD_VALUE, "GAsz", "must be positive (at least 1e-40)"},
    {HAUNCH_BAD_VALUE, "GJ", "is needed for results in three dimensions"},
    {HAUNCH_BAD_VALUE, "GJ", "must be positive (at least 1e-40)"},
    {HAUNCH_BAD_VALUE, "EIy", "must be positive (at least 1e-40); a section cannot taper to zero"},
    {HAUNCH_OUT_OF_RANGE, "EIy", "tapers almost to zero: it may vary by a factor of 1,000,000 at most along one segment"},
    {HAUNCH_BAD_VALUE, "GAsz", "must be positive (at least 1e-40); a section cannot taper to zero"},
    {HAUNCH_OUT_OF_RANGE, "GAsz", "tapers almost to zero: it may vary by a factor of 1,000,000 at most along one segment"},
    {HAUNCH_BAD_VALUE, "GJ", "must be positive (at least 1e-40); a section cannot taper to zero"},
    {HAUNCH_OUT_OF_RANGE, "GJ", "tapers almost to zero: it may vary by a factor of 1,000,000 at most along one segment"},
    {HAUNCH_BAD_VALUE, "G", "is needed, and must be finite, for torsion"},
    {HAUNCH_RIGID, "", "cannot twist, so its torsional stiffness is infinite"},
    {HAUNCH_BAD_VALUE, "mass", "is needed for the mass"},
    {HAUNCH_BAD_VALUE, "mass", "must be zero or positive (up to 1e40)"},
    {HAUNCH_BAD_VALUE, "EA", "is needed for rotary inertia, which is mass EI/EA"},
    {HAUNCH_BAD_VALUE, "density", "is needed for the mass"},
    {HAUNCH_BAD_VALUE, "density", "must be zero or positive (up to 1e40)"},
    {HAUNCH_BAD_VALUE, "N", "must be a finite number (at most 1e40 in size)"},
    {HAUNCH_RIGID, "", "has a rigid segment, and the Hermite form needs a finite EI throughout"},
    {HAUNCH_RIGID, "", "needs EA throughout for the Hermite form"},
    {HAUNCH_UNSUPPORTED_LOAD, "", "has no area, so it cannot take SelfWeight"},
    {HAUNCH_BAD_VALUE, "along", "must be a finite number (at most 1e40 in size)"},
    {HAUNCH_UNSUPPORTED_LOAD, "", "has no depth, so it cannot take Thermal with a difference through the depth; use Curvature"},
    {HAUNCH_RIGID, "", "is inextensible, so holding it against an imposed strain takes an infinite force: give EA"},
    {HAUNCH_UNSUPPORTED_LOAD, "", "cannot take a change of temperature out of its plane"},
    {HAUNCH_BAD_POSITION, "x", "must lie on the member, from 0 to its length"},
    {HAUNCH_OUT_OF_RANGE, "", "bends almost only at one point (its flexibility spreads over less than 0.001 of its length); split it there, or use a hinge"},
    {HAUNCH_OUT_OF_RANGE, "", "bends almost only at a few weak points, so its deflection would not be accurate; use hinges there"},
    {HAUNCH_UNSUPPORTED_LOAD, "", "has no stress where a segment is given only by its rigidities"},
    {HAUNCH_BAD_POSITION, "between", "must lie on the member, from 0 to its length"},
    {HAUNCH_BAD_POSITION, "between", "must give the lower position first"},
    {HAUNCH_BAD_VALUE, "L", "must be positive (1e-15 to 1e15)"},
    {HAUNCH_BAD_VALUE, "EI", "must be positive and finite (1e-40 to 1e40)"},
    {HAUNCH_BAD_VALUE, "EA", "must be positive and finite (1e-40 to 1e40)"},
    {HAUNCH_BAD_POSITION, "start", "must lie on the member, from 0 to its length"},
    {HAUNCH_BAD_POSITION, "end", "must lie on the member, from 0 to its length"},
    {HAUNCH_BAD_POSITION, "L, start, end", "the haunch lengths must add up to no more than L"},
};

static const task_spec tasks[] = {
    {36, 0, 1, 4, 2, {
        {3, 0, 0, 0},
        {3, 0, 0, 1},
    }},
    {144, 0, 1, 4, 2, {
        {3, 0, 0, 0},
        {3, 0, 0, 1},
    }},
    {36, 0, 1, 5, 2, {
        {3, 0, 0, 0},
        {3, 0, 0, 1},
    }},
    {144, 0, 1, 5, 2, {
        {3, 0, 0, 0},
        {3, 0, 0, 1},
    }},
    {36, 0, 1, 7, 2, {
        {3, 0, 0, 0},
        {3, 0, 0, 1},
    }},
    {144, 0, 1, 7, 2, {
        {3, 0, 0, 0},
        {3, 0, 0, 1},
    }},
    {36, 0, 1, 4, 1, {
        {2, 0, 0, 0},
    }},
    {6, 1, 1, 4, 7, {
        {3, 0, 0, 0},
        {4, 0, 0, 0},
        {4, 1, 0, 0},
        {5, 1, 0, 0},
        {7, 1, 1, 0},
        {3, 0, 0, 1},
        {8, 1, 1, 1},
    }},
    {6, 1, 1, 4, 7, {
        {3, 0, 0, 0},
        {4, 0, 0, 0},
        {4, 1, 0, 0},
        {5, 1, 0, 0},
        {7, 1, 1, 0},
        {3, 0, 0, 1},
        {8, 1, 1, 1},
    }},
    {12, 1, 0, 4, 1, {
        {9, 1, 1, 1},
    }},
    {6, 1, 1, 4, 1, {
        {7, 1, 1, 0},
    }},
    {10, 0, 1, 9, 1, {
        {8, 1, 1, 1},
    }},
    {1, 1, 1, 4, 4, {
        {3, 0, 0, 0},
        {5, 1, 0, 0},
        {7, 1, 1, 0},
        {8, 1, 1, 1},
    }},
    {6, 1, 1, 13, 4, {
        {3, 0, 0, 0},
        {5, 1, 0, 0},
        {7, 1, 1, 0},
        {8, 1, 1, 1},
    }},
    {6, 1, 0, 13, 1, {
        {9, 1, 1, 1},
    }},
    {2, 1, 1, 9, 2, {
        {7, 1, 1, 0},
        {8, 1, 1, 1},
    }},
    {4, 1, 1, 9, 2, {
        {7, 1, 1, 0},
        {8, 1, 1, 1},
    }},
    {4, 1, 1, 16, 3, {
        {3, 0, 0, 0},
        {7, 1, 1, 0},
        {8, 1, 1, 1},
    }},
};

static const support_spec supports[] = {
    {0, {1, 1, 1, 1, 0, 0}}, /* fixed, fixed, none */
    {4, {1, 1, 1, 1, 1, 0}}, /* fixed, fixed, start */
    {1, {1, 1, 1, 0, 0, 1}}, /* fixed, fixed, end */
    {5, {1, 1, 1, 0, 1, 1}}, /* fixed, fixed, both */
    {1, {1, 1, 1, 0, 0, 0}}, /* fixed, pinned, none */
    {5, {1, 1, 1, 0, 1, 0}}, /* fixed, pinned, start */
    {1, {1, 1, 1, 0, 0, 1}}, /* fixed, pinned, end */
    {5, {1, 1, 1, 0, 1, 1}}, /* fixed, pinned, both */
    {2, {1, 1, 0, 1, 0, 0}}, /* fixed, guided, none */
    {6, {1, 1, 0, 1, 1, 0}}, /* fixed, guided, start */
    {3, {1, 1, 0, 0, 0, 1}}, /* fixed, guided, end */
    {-1, {0}}, /* fixed, guided, both */
    {3, {1, 0, 0, 0, 0, 0}}, /* fixed, free, none */
    {-1, {0}}, /* fixed, free, start */
    {3, {1, 0, 0, 0, 0, 1}}, /* fixed, free, end */
    {-1, {0}}, /* fixed, free, both */
    {1, {1, 0, 1, 0, 0, 0}}, /* fixed, roller, none */
    {5, {1, 0, 1, 0, 1, 0}}, /* fixed, roller, start */
    {1, {1, 0, 1, 0, 0, 1}}, /* fixed, roller, end */
    {5, {1, 0, 1, 0, 1, 1}}, /* fixed, roller, both */
    {4, {1, 1, 1, 1, 0, 0}}, /* pinned, fixed, none */
    {4, {1, 1, 1, 1, 1, 0}}, /* pinned, fixed, start */
    {5, {1, 1, 1, 0, 0, 1}}, /* pinned, fixed, end */
    {5, {1, 1, 1, 0, 1, 1}}, /* pinned, fixed, both */
    {5, {1, 1, 1, 0, 0, 0}}, /* pinned, pinned, none */
    {5, {1, 1, 1, 0, 1, 0}}, /* pinned, pinned, start */
    {5, {1, 1, 1, 0, 0, 1}}, /* pinned, pinned, end */
    {5, {1, 1, 1, 0, 1, 1}}, /* pinned, pinned, both */
    {6, {1, 1, 0, 1, 0, 0}}, /* pinned, guided, none */
    {6, {1, 1, 0, 1, 1, 0}}, /* pinned, guided, start */
    {-1, {0}}, /* pinned, guided, end */
    {-1, {0}}, /* pinned, guided, both */
    {-1, {0}}, /* pinned, free, none */
    {-1, {0}}, /* pinned, free, start */
    {-1, {0}}, /* pinned, free, end */
    {-1, {0}}, /* pinned, free, both */
    {5, {1, 0, 1, 0, 0, 0}}, /* pinned, roller, none */
    {5, {1, 0, 1, 0, 1, 0}}, /* pinned, roller, start */
    {5, {1, 0, 1, 0, 0, 1}}, /* pinned, roller, end */
    {5, {1, 0, 1, 0, 1, 1}}, /* pinned, roller, both */
    {7, {1, 1, 1, 1, 0, 0}}, /* guided, fixed, none */
    {9, {1, 1, 1, 1, 1, 0}}, /* guided, fixed, start */
    {8, {1, 1, 1, 0, 0, 1}}, /* guided, fixed, end */
    {-1, {0}}, /* guided, fixed, both */
    {8, {1, 1, 1, 0, 0, 0}}, /* guided, pinned, none */
    {-1, {0}}, /* guided, pinned, start */
    {8, {1, 1, 1, 0, 0, 1}}, /* guided, pinned, end */
    {-1, {0}}, /* guided, pinned, both */
    {-1, {0}}, /* guided, guided, none */
    {-1, {0}}, /* guided, guided, start */
    {-1, {0}}, /* guided, guided, end */
    {-1, {0}}, /* guided, guided, both */
    {-1, {0}}, /* guided, free, none */
    {-1, {0}}, /* guided, free, start */
    {-1, {0}}, /* guided, free, end */
    {-1, {0}}, /* guided, free, both */
    {8, {1, 0, 1, 0, 0, 0}}, /* guided, roller, none */
    {-1, {0}}, /* guided, roller, start */
    {8, {1, 0, 1, 0, 0, 1}}, /* guided, roller, end */
    {-1, {0}}, /* guided, roller, both */
    {9, {0, 1, 1, 1, 0, 0}}, /* free, fixed, none */
    {9, {0, 1, 1, 1, 1, 0}}, /* free, fixed, start */
    {-1, {0}}, /* free, fixed, end */
    {-1, {0}}, /* free, fixed, both */
    {-1, {0}}, /* free, pinned, none */
    {-1, {0}}, /* free, pinned, start */
    {-1, {0}}, /* free, pinned, end */
    {-1, {0}}, /* free, pinned, both */
    {-1, {0}}, /* free, guided, none */
    {-1, {0}}, /* free, guided, start */
    {-1, {0}}, /* free, guided, end */
    {-1, {0}}, /* free, guided, both */
    {-1, {0}}, /* free, free, none */
    {-1, {0}}, /* free, free, start */
    {-1, {0}}, /* free, free, end */
    {-1, {0}}, /* free, free, both */
    {-1, {0}}, /* free, roller, none */
    {-1, {0}}, /* free, roller, start */
    {-1, {0}}, /* free, roller, end */
    {-1, {0}}, /* free, roller, both */
    {4, {0, 1, 1, 1, 0, 0}}, /* roller, fixed, none */
    {4, {0, 1, 1, 1, 1, 0}}, /* roller, fixed, start */
    {5, {0, 1, 1, 0, 0, 1}}, /* roller, fixed, end */
    {5, {0, 1, 1, 0, 1, 1}}, /* roller, fixed, both */
    {5, {0, 1, 1, 0, 0, 0}}, /* roller, pinned, none */
    {5, {0, 1, 1, 0, 1, 0}}, /* roller, pinned, start */
    {5, {0, 1, 1, 0, 0, 1}}, /* roller, pinned, end */
    {5, {0, 1, 1, 0, 1, 1}}, /* roller, pinned, both */
    {6, {0, 1, 0, 1, 0, 0}}, /* roller, guided, none */
    {6, {0, 1, 0, 1, 1, 0}}, /* roller, guided, start */
    {-1, {0}}, /* roller, guided, end */
    {-1, {0}}, /* roller, guided, both */
    {-1, {0}}, /* roller, free, none */
    {-1, {0}}, /* roller, free, start */
    {-1, {0}}, /* roller, free, end */
    {-1, {0}}, /* roller, free, both */
    {-1, {0}}, /* roller, roller, none */
    {-1, {0}}, /* roller, roller, start */
    {-1, {0}}, /* roller, roller, end */
    {-1, {0}}, /* roller, roller, both */
};

static const double defaults[GIVEN_COUNT] = {0, 0, 0, 1};

const table_set haunch_internal_tables = {sections, loads, flat, shortcuts, rules, tasks, supports, defaults};
