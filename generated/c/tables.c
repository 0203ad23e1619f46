/* Generated from templates/c/tables.c.j2 by `make regenerate`. Do not edit. */
#include "runtime.h"

static const value_spec prismatic_values[] = {
    {"L", FALLBACK_REQUIRED, 0, 0.0},
    {"EI", FALLBACK_REQUIRED, 0, 0.0},
    {"EA", FALLBACK_NUMBER, 0, HUGE_VAL},
    {"GAs", FALLBACK_NUMBER, 0, HUGE_VAL},
};
static const form_spec prismatic_forms[] = {
    {0xf, -1, 0, KERNEL_prismatic_constant_enter,
     {KERNEL_prismatic_constant_level, KERNEL_prismatic_constant_transverse, KERNEL_prismatic_constant_full, KERNEL_prismatic_constant_hermite, KERNEL_prismatic_constant_sample}},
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
};
static const form_spec power_law_forms[] = {
    {0x133, -1, 0, KERNEL_power_law_constant_enter,
     {KERNEL_power_law_constant_level, KERNEL_power_law_constant_transverse, KERNEL_power_law_constant_full, NO_KERNEL, NO_KERNEL}},
    {0x5bb, 4, 1, KERNEL_power_law_linear_n1_enter,
     {KERNEL_power_law_linear_n1_level, KERNEL_power_law_linear_n1_transverse, KERNEL_power_law_linear_n1_full, NO_KERNEL, NO_KERNEL}},
    {0x5bb, 4, 2, KERNEL_power_law_linear_n2_enter,
     {KERNEL_power_law_linear_n2_level, KERNEL_power_law_linear_n2_transverse, KERNEL_power_law_linear_n2_full, NO_KERNEL, NO_KERNEL}},
    {0x5bb, 4, 3, KERNEL_power_law_linear_n3_enter,
     {KERNEL_power_law_linear_n3_level, KERNEL_power_law_linear_n3_transverse, KERNEL_power_law_linear_n3_full, NO_KERNEL, NO_KERNEL}},
    {0x5bb, 4, 4, KERNEL_power_law_linear_n4_enter,
     {KERNEL_power_law_linear_n4_level, KERNEL_power_law_linear_n4_transverse, KERNEL_power_law_linear_n4_full, NO_KERNEL, NO_KERNEL}},
    {0x5bb, -1, 0, KERNEL_power_law_general_enter,
     {KERNEL_power_law_general_full, KERNEL_power_law_general_full, KERNEL_power_law_general_full, KERNEL_power_law_general_hermite, KERNEL_power_law_general_sample}},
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
};
static const form_spec rectangle_forms[] = {
    {0x127, -1, 0, KERNEL_rectangle_constant_enter,
     {KERNEL_rectangle_constant_level, KERNEL_rectangle_constant_transverse, KERNEL_rectangle_constant_full, NO_KERNEL, NO_KERNEL}},
    {0x137, -1, 0, KERNEL_rectangle_linear_b_enter,
     {KERNEL_rectangle_linear_b_level, KERNEL_rectangle_linear_b_transverse, KERNEL_rectangle_linear_b_full, NO_KERNEL, NO_KERNEL}},
    {0x1a7, -1, 0, KERNEL_rectangle_linear_h_enter,
     {KERNEL_rectangle_linear_h_level, KERNEL_rectangle_linear_h_transverse, KERNEL_rectangle_linear_h_full, NO_KERNEL, NO_KERNEL}},
    {0x1e7, -1, 0, KERNEL_rectangle_curved_h_enter,
     {KERNEL_rectangle_curved_h_level, KERNEL_rectangle_curved_h_transverse, KERNEL_rectangle_curved_h_full, NO_KERNEL, NO_KERNEL}},
    {0x1ff, -1, 0, KERNEL_rectangle_general_enter,
     {KERNEL_rectangle_general_full, KERNEL_rectangle_general_full, KERNEL_rectangle_general_full, KERNEL_rectangle_general_hermite, KERNEL_rectangle_general_sample}},
};

static const value_spec rectangle_minor_values[] = {
    {"L", FALLBACK_REQUIRED, 0, 0.0},
    {"E", FALLBACK_REQUIRED, 0, 0.0},
    {"b_start", FALLBACK_REQUIRED, 0, 0.0},
    {"b_mid", FALLBACK_STRAIGHT, 2, 0.0},
    {"b_end", FALLBACK_START, 2, 0.0},
    {"h_start", FALLBACK_REQUIRED, 0, 0.0},
    {"h_mid", FALLBACK_STRAIGHT, 5, 0.0},
    {"h_end", FALLBACK_START, 5, 0.0},
    {"G", FALLBACK_NUMBER, 0, HUGE_VAL},
};
static const form_spec rectangle_minor_forms[] = {
    {0x1ff, -1, 0, KERNEL_rectangle_minor_general_enter,
     {KERNEL_rectangle_minor_general_full, KERNEL_rectangle_minor_general_full, KERNEL_rectangle_minor_general_full, NO_KERNEL, KERNEL_rectangle_minor_general_sample}},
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
};
static const form_spec i_shape_forms[] = {
    {0x4927, -1, 0, KERNEL_i_shape_constant_enter,
     {KERNEL_i_shape_constant_level, KERNEL_i_shape_constant_transverse, KERNEL_i_shape_constant_full, NO_KERNEL, NO_KERNEL}},
    {0x4937, -1, 0, KERNEL_i_shape_linear_h_enter,
     {KERNEL_i_shape_linear_h_level, KERNEL_i_shape_linear_h_transverse, KERNEL_i_shape_linear_h_full, NO_KERNEL, NO_KERNEL}},
    {0x493f, -1, 0, KERNEL_i_shape_curved_h_enter,
     {KERNEL_i_shape_curved_h_level, KERNEL_i_shape_curved_h_transverse, KERNEL_i_shape_curved_h_full, NO_KERNEL, NO_KERNEL}},
    {0x7fff, -1, 0, KERNEL_i_shape_general_enter,
     {KERNEL_i_shape_general_full, KERNEL_i_shape_general_full, KERNEL_i_shape_general_full, KERNEL_i_shape_general_hermite, KERNEL_i_shape_general_sample}},
};

static const value_spec i_shape_minor_values[] = {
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
};
static const form_spec i_shape_minor_forms[] = {
    {0x7fff, -1, 0, KERNEL_i_shape_minor_general_enter,
     {KERNEL_i_shape_minor_general_full, KERNEL_i_shape_minor_general_full, KERNEL_i_shape_minor_general_full, NO_KERNEL, KERNEL_i_shape_minor_general_sample}},
};

static const value_spec circle_values[] = {
    {"L", FALLBACK_REQUIRED, 0, 0.0},
    {"E", FALLBACK_REQUIRED, 0, 0.0},
    {"d_start", FALLBACK_REQUIRED, 0, 0.0},
    {"d_mid", FALLBACK_STRAIGHT, 2, 0.0},
    {"d_end", FALLBACK_START, 2, 0.0},
    {"G", FALLBACK_NUMBER, 0, HUGE_VAL},
};
static const form_spec circle_forms[] = {
    {0x27, -1, 0, KERNEL_circle_constant_enter,
     {KERNEL_circle_constant_level, KERNEL_circle_constant_transverse, KERNEL_circle_constant_full, NO_KERNEL, NO_KERNEL}},
    {0x37, -1, 0, KERNEL_circle_linear_d_enter,
     {KERNEL_circle_linear_d_level, KERNEL_circle_linear_d_transverse, KERNEL_circle_linear_d_full, NO_KERNEL, NO_KERNEL}},
    {0x3f, -1, 0, KERNEL_circle_general_enter,
     {KERNEL_circle_general_level, KERNEL_circle_general_transverse, KERNEL_circle_general_full, KERNEL_circle_general_hermite, KERNEL_circle_general_sample}},
};

static const value_spec circle_minor_values[] = {
    {"L", FALLBACK_REQUIRED, 0, 0.0},
    {"E", FALLBACK_REQUIRED, 0, 0.0},
    {"d_start", FALLBACK_REQUIRED, 0, 0.0},
    {"d_mid", FALLBACK_STRAIGHT, 2, 0.0},
    {"d_end", FALLBACK_START, 2, 0.0},
    {"G", FALLBACK_NUMBER, 0, HUGE_VAL},
};
static const form_spec circle_minor_forms[] = {
    {0x3f, -1, 0, KERNEL_circle_minor_general_enter,
     {KERNEL_circle_minor_general_level, KERNEL_circle_minor_general_transverse, KERNEL_circle_minor_general_full, NO_KERNEL, KERNEL_circle_minor_general_sample}},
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
};
static const form_spec pipe_forms[] = {
    {0x127, -1, 0, KERNEL_pipe_constant_enter,
     {KERNEL_pipe_constant_level, KERNEL_pipe_constant_transverse, KERNEL_pipe_constant_full, NO_KERNEL, NO_KERNEL}},
    {0x137, -1, 0, KERNEL_pipe_linear_d_enter,
     {KERNEL_pipe_linear_d_level, KERNEL_pipe_linear_d_transverse, KERNEL_pipe_linear_d_full, NO_KERNEL, NO_KERNEL}},
    {0x13f, -1, 0, KERNEL_pipe_curved_d_enter,
     {KERNEL_pipe_curved_d_level, KERNEL_pipe_curved_d_transverse, KERNEL_pipe_curved_d_full, NO_KERNEL, NO_KERNEL}},
    {0x1ff, -1, 0, KERNEL_pipe_general_enter,
     {KERNEL_pipe_general_full, KERNEL_pipe_general_full, KERNEL_pipe_general_full, KERNEL_pipe_general_hermite, KERNEL_pipe_general_sample}},
};

static const value_spec pipe_minor_values[] = {
    {"L", FALLBACK_REQUIRED, 0, 0.0},
    {"E", FALLBACK_REQUIRED, 0, 0.0},
    {"d_start", FALLBACK_REQUIRED, 0, 0.0},
    {"d_mid", FALLBACK_STRAIGHT, 2, 0.0},
    {"d_end", FALLBACK_START, 2, 0.0},
    {"t_start", FALLBACK_REQUIRED, 0, 0.0},
    {"t_mid", FALLBACK_STRAIGHT, 5, 0.0},
    {"t_end", FALLBACK_START, 5, 0.0},
    {"G", FALLBACK_NUMBER, 0, HUGE_VAL},
};
static const form_spec pipe_minor_forms[] = {
    {0x1ff, -1, 0, KERNEL_pipe_minor_general_enter,
     {KERNEL_pipe_minor_general_full, KERNEL_pipe_minor_general_full, KERNEL_pipe_minor_general_full, NO_KERNEL, KERNEL_pipe_minor_general_sample}},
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

static const value_spec flat_haunched_beam_values[] = {
    {"L", FALLBACK_REQUIRED, 0, 0.0},
    {"start", FALLBACK_REQUIRED, 0, 0.0},
    {"end", FALLBACK_REQUIRED, 0, 0.0},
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

static const value_spec flat_rectangle_torsion_values[] = {
    {"b", FALLBACK_REQUIRED, 0, 0.0},
    {"h", FALLBACK_REQUIRED, 0, 0.0},
};

static const value_spec flat_i_shape_torsion_values[] = {
    {"h", FALLBACK_REQUIRED, 0, 0.0},
    {"bf", FALLBACK_REQUIRED, 0, 0.0},
    {"tf", FALLBACK_REQUIRED, 0, 0.0},
    {"tw", FALLBACK_REQUIRED, 0, 0.0},
};

static const value_spec flat_circle_torsion_values[] = {
    {"d", FALLBACK_REQUIRED, 0, 0.0},
};

static const value_spec flat_pipe_torsion_values[] = {
    {"d", FALLBACK_REQUIRED, 0, 0.0},
    {"t", FALLBACK_REQUIRED, 0, 0.0},
};

static const section_spec sections[] = {
    {955430518, 4, prismatic_values, 1, prismatic_forms},
    {4093741, 11, power_law_values, 6, power_law_forms},
    {1323857978, 9, rectangle_values, 5, rectangle_forms},
    {165282226, 9, rectangle_minor_values, 1, rectangle_minor_forms},
    {1128717766, 15, i_shape_values, 4, i_shape_forms},
    {593544117, 15, i_shape_minor_values, 1, i_shape_minor_forms},
    {1394303055, 6, circle_values, 3, circle_forms},
    {1705750760, 6, circle_minor_values, 1, circle_minor_forms},
    {1068026928, 9, pipe_values, 4, pipe_forms},
    {398722473, 9, pipe_minor_values, 1, pipe_minor_forms},
    {0, 0, NULL, 0, NULL}
};

static const load_spec loads[] = {
    {1986321440, 4, point_values, PURPOSE_LEVEL, 1,
     {KERNEL_point_begin, KERNEL_point_split, KERNEL_point_diagram},
     {KERNEL_point_plain_begin, KERNEL_point_plain_split, KERNEL_point_plain_diagram}},
    {1609347199, 4, couple_values, PURPOSE_LEVEL, 0,
     {KERNEL_couple_begin, KERNEL_couple_split, KERNEL_couple_diagram},
     {NO_KERNEL, NO_KERNEL, NO_KERNEL}},
    {965820459, 5, uniform_values, PURPOSE_LEVEL, 1,
     {KERNEL_uniform_begin, KERNEL_uniform_split, KERNEL_uniform_diagram},
     {KERNEL_uniform_plain_begin, NO_KERNEL, KERNEL_uniform_plain_diagram}},
    {151248372, 6, ramp_values, PURPOSE_TRANSVERSE, 1,
     {KERNEL_ramp_begin, KERNEL_ramp_split, KERNEL_ramp_diagram},
     {KERNEL_ramp_plain_begin, NO_KERNEL, KERNEL_ramp_plain_diagram}},
    {652283857, 3, triangle_values, PURPOSE_TRANSVERSE, 1,
     {KERNEL_triangle_begin, KERNEL_triangle_split, KERNEL_triangle_diagram},
     {NO_KERNEL, NO_KERNEL, NO_KERNEL}},
    {1763788120, 3, twin_triangle_values, PURPOSE_TRANSVERSE, 1,
     {KERNEL_twin_triangle_begin, KERNEL_twin_triangle_split, KERNEL_twin_triangle_diagram},
     {NO_KERNEL, NO_KERNEL, NO_KERNEL}},
    {1763351006, 4, trapezoid_values, PURPOSE_TRANSVERSE, 1,
     {KERNEL_trapezoid_begin, KERNEL_trapezoid_split, KERNEL_trapezoid_diagram},
     {NO_KERNEL, NO_KERNEL, NO_KERNEL}},
    {1956412920, 4, axial_point_values, PURPOSE_FULL, 0,
     {KERNEL_axial_point_begin, KERNEL_axial_point_split, KERNEL_axial_point_diagram},
     {NO_KERNEL, NO_KERNEL, NO_KERNEL}},
    {1369513658, 5, axial_uniform_values, PURPOSE_FULL, 0,
     {KERNEL_axial_uniform_begin, KERNEL_axial_uniform_split, KERNEL_axial_uniform_diagram},
     {KERNEL_axial_uniform_plain_begin, NO_KERNEL, KERNEL_axial_uniform_plain_diagram}},
    {2044505129, 3, self_weight_values, PURPOSE_FULL, 1,
     {KERNEL_self_weight_begin, NO_KERNEL, NO_KERNEL},
     {NO_KERNEL, NO_KERNEL, NO_KERNEL}},
    {1180180513, 5, thermal_values, PURPOSE_FULL, 0,
     {KERNEL_thermal_begin, NO_KERNEL, NO_KERNEL},
     {NO_KERNEL, NO_KERNEL, NO_KERNEL}},
    {1909380712, 3, curvature_values, PURPOSE_FULL, 0,
     {KERNEL_curvature_begin, NO_KERNEL, NO_KERNEL},
     {NO_KERNEL, NO_KERNEL, NO_KERNEL}},
    {0, 0, NULL, 0, 0, {0}, {0}}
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
    {3, flat_haunched_beam_values},
    {7, flat_analogy_strip_values},
    {6, flat_analogy_stress_none_values},
    {6, flat_analogy_stress_start_values},
    {6, flat_analogy_stress_end_values},
    {6, flat_analogy_stress_both_values},
    {2, flat_rectangle_torsion_values},
    {4, flat_i_shape_torsion_values},
    {1, flat_circle_torsion_values},
    {2, flat_pipe_torsion_values},
};

static const shortcut_spec shortcuts[] = {
    {KERNEL_hermite_rectangle, TASK_HERMITE, 1323857978, 0, 8, {0, 1, 2, 3, 4, 5, 6, 7}},
    {KERNEL_linear_depth_constants, TASK_CONSTANTS, 1323857978, 965820459, -1, {0, 1, 2, 5, 7, 11}},
    {KERNEL_linear_depth_shear_constants, TASK_CONSTANTS, 1323857978, 965820459, -1, {0, 1, 2, 5, 7, 8, 11}},
    {KERNEL_prismatic_stiffness, TASK_STIFFNESS, 955430518, 0, -1, {0, 1, 2, 3}},
    {KERNEL_prismatic_uniform_full, TASK_FORCES, 955430518, 965820459, 2, {0, 1, 3, 6}},
    {KERNEL_prismatic_point, TASK_FORCES, 955430518, 1986321440, 2, {0, 1, 3, 6, 7}},
    {KERNEL_prismatic_couple, TASK_FORCES, 955430518, 1609347199, 2, {0, 1, 3, 6, 7}},
    {KERNEL_prismatic_uniform, TASK_FORCES, 955430518, 965820459, 2, {0, 1, 3, 6, 7, 8}},
    {KERNEL_prismatic_ramp, TASK_FORCES, 955430518, 151248372, 2, {0, 1, 3, 6, 7, 8, 9}},
    {KERNEL_prismatic_triangle, TASK_FORCES, 955430518, 652283857, 2, {0, 1, 3, 6}},
    {KERNEL_prismatic_twin_triangle, TASK_FORCES, 955430518, 1763788120, 2, {0, 1, 3, 6}},
    {KERNEL_prismatic_trapezoid, TASK_FORCES, 955430518, 1763351006, 2, {0, 1, 3, 6, 7}},
    {NO_KERNEL, 0, 0, 0, 0, {0}}
};

static const rule_spec rules[] = {
    {HAUNCH_OK, "", ""},
    {HAUNCH_BAD_VALUE, "h", "must be positive (1e-15 to 1e15); a section cannot taper to zero"},
    {HAUNCH_BAD_SECTION, "h", "the parabola through these values dips to zero or below; a section cannot taper to zero"},
    {HAUNCH_OUT_OF_RANGE, "h", "tapers almost to zero: it may vary by a factor of 1,000 at most along one segment"},
    {HAUNCH_BAD_VALUE, "L", "must be positive (1e-15 to 1e15)"},
    {HAUNCH_BAD_VALUE, "E", "must be positive and finite (1e-40 to 1e40)"},
    {HAUNCH_BAD_VALUE, "b", "must be positive (1e-15 to 1e15); a section cannot taper to zero"},
    {HAUNCH_BAD_SECTION, "b", "the parabola through these values dips to zero or below; a section cannot taper to zero"},
    {HAUNCH_OUT_OF_RANGE, "b", "tapers almost to zero: it may vary by a factor of 1,000 at most along one segment"},
    {HAUNCH_BAD_VALUE, "b", "must be positive (1e-15 to 1e15)"},
    {HAUNCH_BAD_VALUE, "w", "must be a finite number (at most 1e40 in size)"},
    {HAUNCH_BAD_VALUE, "G", "must be positive (at least 1e-40)"},
    {HAUNCH_BAD_VALUE, "EI", "must be positive and finite (1e-40 to 1e40)"},
    {HAUNCH_BAD_VALUE, "EA", "must be positive and finite (1e-40 to 1e40)"},
    {HAUNCH_BAD_VALUE, "GAs", "must be positive (at least 1e-40)"},
    {HAUNCH_BAD_VALUE, "P", "must be a finite number (at most 1e40 in size)"},
    {HAUNCH_BAD_POSITION, "a", "must lie on the member, from 0 to its length"},
    {HAUNCH_BAD_VALUE, "M", "must be a finite number (at most 1e40 in size)"},
    {HAUNCH_BAD_POSITION, "b", "must lie on the member, from 0 to its length"},
    {HAUNCH_BAD_POSITION, "a, b", "a must not lie beyond b"},
    {HAUNCH_BAD_VALUE, "w1", "must be a finite number (at most 1e40 in size)"},
    {HAUNCH_BAD_VALUE, "w2", "must be a finite number (at most 1e40 in size)"},
    {HAUNCH_BAD_POSITION, "a", "must not exceed half the member's length"},
    {HAUNCH_BAD_POSITION, "start", "must lie on the member, from 0 to its length"},
    {HAUNCH_BAD_POSITION, "end", "must lie on the member, from 0 to its length"},
    {HAUNCH_BAD_POSITION, "start, end", "the haunch lengths must add up to no more than L"},
    {HAUNCH_BAD_VALUE, "L", "must be zero or positive (up to 1e15)"},
    {HAUNCH_BAD_VALUE, "L", "the total length must be positive (1e-15 to 1e15)"},
    {HAUNCH_RIGID, "", "has a rigid segment, and the Hermite form needs a finite EI throughout"},
    {HAUNCH_RIGID, "", "needs EA throughout for the Hermite form"},
    {HAUNCH_RIGID, "", "is rigid from end to end: at least one segment needs a length and a finite EI"},
    {HAUNCH_OUT_OF_RANGE, "", "bends almost only at one point (its flexibility spreads over less than 0.0001 of its length); split it there, or use a hinge"},
    {HAUNCH_RIGID, "", "is inextensible, so holding it against an imposed strain takes an infinite force: give EA"},
    {HAUNCH_RIGID, "", "is inextensible, so its axial stiffness is infinite: give EA"},
    {HAUNCH_BAD_POSITION, "x", "must lie on the member, from 0 to its length"},
    {HAUNCH_OUT_OF_RANGE, "", "bends almost only at one point (its flexibility spreads over less than 0.001 of its length); split it there, or use a hinge"},
    {HAUNCH_OUT_OF_RANGE, "", "bends almost only at a few weak points, so its deflection would not be accurate; use hinges there"},
    {HAUNCH_BAD_VALUE, "EI", "must be positive (at least 1e-40)"},
    {HAUNCH_BAD_VALUE, "EA", "must be positive (at least 1e-40)"},
    {HAUNCH_UNSUPPORTED_LOAD, "", "has no area, so it cannot take SelfWeight"},
    {HAUNCH_UNSUPPORTED_LOAD, "", "has no depth, so it cannot take Thermal with a difference through the depth; use Curvature"},
    {HAUNCH_BAD_VALUE, "n", "must be from 1 to 4"},
    {HAUNCH_BAD_VALUE, "EI", "must be positive (at least 1e-40); a section cannot taper to zero"},
    {HAUNCH_OUT_OF_RANGE, "EI", "tapers almost to zero: it may vary by a factor of 1,000,000 at most along one segment"},
    {HAUNCH_BAD_VALUE, "EA", "must be positive (at least 1e-40); a section cannot taper to zero"},
    {HAUNCH_OUT_OF_RANGE, "EA", "tapers almost to zero: it may vary by a factor of 1,000,000 at most along one segment"},
    {HAUNCH_BAD_VALUE, "GAs", "must be positive (at least 1e-40); a section cannot taper to zero"},
    {HAUNCH_OUT_OF_RANGE, "GAs", "tapers almost to zero: it may vary by a factor of 1,000,000 at most along one segment"},
    {HAUNCH_BAD_VALUE, "h", "must be positive (1e-15 to 1e15)"},
    {HAUNCH_BAD_VALUE, "bf", "must be positive (1e-15 to 1e15)"},
    {HAUNCH_BAD_VALUE, "tf", "must be positive (1e-15 to 1e15)"},
    {HAUNCH_BAD_VALUE, "tw", "must be positive (1e-15 to 1e15)"},
    {HAUNCH_BAD_SECTION, "h, tf", "the depth must exceed the two flange thicknesses"},
    {HAUNCH_BAD_SECTION, "bf, tw", "the web must not be wider than the flanges"},
    {HAUNCH_BAD_VALUE, "bf", "must be positive (1e-15 to 1e15); a section cannot taper to zero"},
    {HAUNCH_BAD_SECTION, "bf", "the parabola through these values dips to zero or below; a section cannot taper to zero"},
    {HAUNCH_OUT_OF_RANGE, "bf", "tapers almost to zero: it may vary by a factor of 1,000 at most along one segment"},
    {HAUNCH_BAD_VALUE, "tf", "must be positive (1e-15 to 1e15); a section cannot taper to zero"},
    {HAUNCH_BAD_SECTION, "tf", "the parabola through these values dips to zero or below; a section cannot taper to zero"},
    {HAUNCH_OUT_OF_RANGE, "tf", "tapers almost to zero: it may vary by a factor of 1,000 at most along one segment"},
    {HAUNCH_BAD_VALUE, "tw", "must be positive (1e-15 to 1e15); a section cannot taper to zero"},
    {HAUNCH_BAD_SECTION, "tw", "the parabola through these values dips to zero or below; a section cannot taper to zero"},
    {HAUNCH_OUT_OF_RANGE, "tw", "tapers almost to zero: it may vary by a factor of 1,000 at most along one segment"},
    {HAUNCH_BAD_VALUE, "d", "must be positive (1e-15 to 1e15)"},
    {HAUNCH_BAD_VALUE, "d", "must be positive (1e-15 to 1e15); a section cannot taper to zero"},
    {HAUNCH_OUT_OF_RANGE, "d", "tapers almost to zero: it may vary by a factor of 1,000 at most along one segment"},
    {HAUNCH_BAD_SECTION, "d", "the parabola through these values dips to zero or below; a section cannot taper to zero"},
    {HAUNCH_BAD_VALUE, "t", "must be positive (1e-15 to 1e15)"},
    {HAUNCH_BAD_SECTION, "d, t", "the diameter must exceed twice the wall thickness"},
    {HAUNCH_BAD_VALUE, "t", "must be positive (1e-15 to 1e15); a section cannot taper to zero"},
    {HAUNCH_BAD_SECTION, "t", "the parabola through these values dips to zero or below; a section cannot taper to zero"},
    {HAUNCH_OUT_OF_RANGE, "t", "tapers almost to zero: it may vary by a factor of 1,000 at most along one segment"},
    {HAUNCH_BAD_VALUE, "along", "must be a finite number (at most 1e40 in size)"},
    {HAUNCH_BAD_VALUE, "across", "must be a finite number (at most 1e40 in size)"},
    {HAUNCH_BAD_VALUE, "unit_weight", "must be zero or positive (up to 1e40)"},
    {HAUNCH_BAD_VALUE, "alpha", "must be a finite number (at most 1e40 in size)"},
    {HAUNCH_BAD_VALUE, "top", "must be a finite number (at most 1e40 in size)"},
    {HAUNCH_BAD_VALUE, "bottom", "must be a finite number (at most 1e40 in size)"},
    {HAUNCH_BAD_VALUE, "kappa", "must be a finite number (at most 1e40 in size)"},
};

const table_set haunch_internal_tables = {
    sections, loads, flat, shortcuts, rules,
    {
        {KERNEL_support_fixed_fixed, KERNEL_support_fixed_pinned, KERNEL_support_fixed_guided, KERNEL_support_fixed_free},
        {KERNEL_support_pinned_fixed, KERNEL_support_pinned_pinned, KERNEL_support_pinned_guided, NO_KERNEL},
        {KERNEL_support_guided_fixed, KERNEL_support_guided_pinned, NO_KERNEL, NO_KERNEL},
        {KERNEL_support_free_fixed, NO_KERNEL, NO_KERNEL, NO_KERNEL},
    },
    {
        {KERNEL_stiffness_none, KERNEL_stiffness_start, KERNEL_stiffness_end, KERNEL_stiffness_both},
        {KERNEL_forces_none, KERNEL_forces_start, KERNEL_forces_end, KERNEL_forces_both},
        {KERNEL_constants_none, KERNEL_constants_start, KERNEL_constants_end, KERNEL_constants_both},
    }
};
