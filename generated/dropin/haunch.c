/* Generated from templates/dropin/haunch.c.j2 by `make regenerate`. Do not edit. */
/* The whole haunch library in one file; MIT licence. It uses the instruction set that the compiler's flags allow. */
#define HAUNCH_ONE_ENGINE
/* The engine for any processor that the compiler's flags allow. */
/* The shapes of the generated tables, and what the library's files share. */
#ifndef HAUNCH_RUNTIME_H
#define HAUNCH_RUNTIME_H

#include "haunch.h"
/* Generated from templates/c/job.h.j2 by `make regenerate`. Do not edit. */
/* The private entry points, which the public functions and the Python package both go through. */
#ifndef HAUNCH_JOB_H
#define HAUNCH_JOB_H

#include "haunch.h"

/* The first three are also the rows of table_set.results. */
enum { TASK_STIFFNESS, TASK_FORCES, TASK_CONSTANTS, TASK_HERMITE, TASK_ANALOGY, TASK_RESPONSE, TASK_SECTION };

/* Results go to `rows`, `width` for each member in turn, or else to `width` separate `fields`, NULL if unwanted. */
typedef struct {
    size_t count;
    int width;
    double *rows;
    double *const *fields;
} haunch_output;

typedef struct {
    int task;
    int constrained; /* give an inextensible member no axial stiffness, instead of refusing it */
    int start, end;
    const haunch_value *point; /* x and the side of it */
} haunch_job;

/* The library's work for one instruction set. */
typedef struct {
    const char *name;
    int (*run)(const haunch_member *member, const haunch_job *job, const haunch_output *output, haunch_error *error);
    int (*map)(int kernel, const haunch_value *values, const haunch_output *output, haunch_error *error);
    /* Any kernel on rows of arguments and of state, for the cross-tests. Returns the number of a broken rule. */
    int (*trace)(int kernel, const double *arguments, int argument_count, double *state, size_t count);
} haunch_engine;

/* The engines that this processor can run, fastest first, and then NULL. */
const haunch_engine *haunch_internal_engine(int rank);

#endif
/* Generated from templates/c/numbers.h.j2 by `make regenerate`. Do not edit. */
#ifndef HAUNCH_NUMBERS_H
#define HAUNCH_NUMBERS_H

#define HAUNCH_FINGERPRINT "5624d086d505e2a3"

/* A kernel's outputs come first in the state, then the slots. */
enum {
    LAST_OUTPUT = 35,
    SLOT_EA_end_base,
    SLOT_EI_end_base,
    SLOT_GAs_end_base,
    SLOT_area,
    SLOT_axial_0,
    SLOT_axial_1,
    SLOT_axial_2,
    SLOT_axial_3,
    SLOT_axial_4,
    SLOT_axial_5,
    SLOT_axial_factor,
    SLOT_axial_flexibility,
    SLOT_bending_0,
    SLOT_bending_1,
    SLOT_bending_2,
    SLOT_bending_3,
    SLOT_bending_4,
    SLOT_bending_5,
    SLOT_bending_6,
    SLOT_bending_7,
    SLOT_bending_factor,
    SLOT_bulk_flexibility,
    SLOT_centre,
    SLOT_column_area,
    SLOT_column_centre,
    SLOT_column_inertia,
    SLOT_column_load,
    SLOT_column_load_moment,
    SLOT_constrained,
    SLOT_covariance,
    SLOT_curvature,
    SLOT_end_deflection_free,
    SLOT_end_moment,
    SLOT_end_normal,
    SLOT_end_rotation_free,
    SLOT_end_shear,
    SLOT_extension,
    SLOT_extent,
    SLOT_gradient,
    SLOT_holds_end,
    SLOT_holds_start,
    SLOT_imposed_moment,
    SLOT_imposed_turn,
    SLOT_length,
    SLOT_line_anchor,
    SLOT_line_moment,
    SLOT_line_normal,
    SLOT_line_shear,
    SLOT_load_sum,
    SLOT_mean_moment,
    SLOT_moment_0,
    SLOT_moment_1,
    SLOT_moment_2,
    SLOT_moment_3,
    SLOT_next_joint,
    SLOT_normal_0,
    SLOT_normal_1,
    SLOT_normal_2,
    SLOT_normal_sum,
    SLOT_offset,
    SLOT_per_span,
    SLOT_piece_end,
    SLOT_probe,
    SLOT_reach,
    SLOT_sampled_EA,
    SLOT_sampled_EI,
    SLOT_sampled_GAs,
    SLOT_sampled_area,
    SLOT_sampled_depth,
    SLOT_section_area_0,
    SLOT_section_area_1,
    SLOT_section_area_2,
    SLOT_section_area_3,
    SLOT_section_area_4,
    SLOT_segment_end,
    SLOT_segment_start,
    SLOT_segment_stop,
    SLOT_shear_0,
    SLOT_shear_1,
    SLOT_shear_2,
    SLOT_shear_3,
    SLOT_shear_4,
    SLOT_shear_5,
    SLOT_shear_factor,
    SLOT_shear_flexibility,
    SLOT_shear_slip,
    SLOT_spread,
    SLOT_start_deflection,
    SLOT_start_moment,
    SLOT_start_normal,
    SLOT_start_rotation,
    SLOT_start_shear,
    SLOT_start_shift,
    SLOT_stop,
    SLOT_strain,
    SLOT_stretch,
    SLOT_thermal_0,
    SLOT_thermal_1,
    SLOT_thermal_factor,
    SLOT_volume,
    SLOT_volume_moment,
    SLOT_weight_across,
    SLOT_weight_along,
    SLOT_x,
    STATE_SIZE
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
    KERNEL_haunched_beam,
    KERNEL_analogy_strip,
    KERNEL_analogy_stress_none,
    KERNEL_analogy_stress_start,
    KERNEL_analogy_stress_end,
    KERNEL_analogy_stress_both,
    KERNEL_rectangle_torsion,
    KERNEL_i_shape_torsion,
    KERNEL_circle_torsion,
    KERNEL_pipe_torsion,
    KERNEL_clear_member,
    KERNEL_add_length,
    KERNEL_check_length,
    KERNEL_clear_totals,
    KERNEL_open_segment,
    KERNEL_open_piece,
    KERNEL_clear_diagram,
    KERNEL_add_level,
    KERNEL_add_transverse,
    KERNEL_add_full,
    KERNEL_close_column,
    KERNEL_close_hermite,
    KERNEL_check_column,
    KERNEL_support_fixed_fixed,
    KERNEL_support_fixed_pinned,
    KERNEL_support_fixed_guided,
    KERNEL_support_fixed_free,
    KERNEL_support_pinned_fixed,
    KERNEL_support_pinned_pinned,
    KERNEL_support_pinned_guided,
    KERNEL_support_guided_fixed,
    KERNEL_support_guided_pinned,
    KERNEL_support_free_fixed,
    KERNEL_support_axially,
    KERNEL_stiffness_none,
    KERNEL_forces_none,
    KERNEL_constants_none,
    KERNEL_stiffness_start,
    KERNEL_forces_start,
    KERNEL_constants_start,
    KERNEL_stiffness_end,
    KERNEL_forces_end,
    KERNEL_constants_end,
    KERNEL_stiffness_both,
    KERNEL_forces_both,
    KERNEL_constants_both,
    KERNEL_analogy,
    KERNEL_locate,
    KERNEL_check_span,
    KERNEL_open_point,
    KERNEL_open_search,
    KERNEL_close_search,
    KERNEL_respond,
    KERNEL_section,
    KERNEL_prismatic_constant_enter,
    KERNEL_prismatic_constant_full,
    KERNEL_prismatic_constant_transverse,
    KERNEL_prismatic_constant_level,
    KERNEL_prismatic_constant_sample,
    KERNEL_prismatic_constant_hermite,
    KERNEL_power_law_constant_enter,
    KERNEL_power_law_constant_full,
    KERNEL_power_law_constant_transverse,
    KERNEL_power_law_constant_level,
    KERNEL_power_law_linear_n1_enter,
    KERNEL_power_law_linear_n1_full,
    KERNEL_power_law_linear_n1_transverse,
    KERNEL_power_law_linear_n1_level,
    KERNEL_power_law_linear_n2_enter,
    KERNEL_power_law_linear_n2_full,
    KERNEL_power_law_linear_n2_transverse,
    KERNEL_power_law_linear_n2_level,
    KERNEL_power_law_linear_n3_enter,
    KERNEL_power_law_linear_n3_full,
    KERNEL_power_law_linear_n3_transverse,
    KERNEL_power_law_linear_n3_level,
    KERNEL_power_law_linear_n4_enter,
    KERNEL_power_law_linear_n4_full,
    KERNEL_power_law_linear_n4_transverse,
    KERNEL_power_law_linear_n4_level,
    KERNEL_power_law_general_enter,
    KERNEL_power_law_general_full,
    KERNEL_power_law_general_sample,
    KERNEL_power_law_general_hermite,
    KERNEL_rectangle_constant_enter,
    KERNEL_rectangle_constant_full,
    KERNEL_rectangle_constant_transverse,
    KERNEL_rectangle_constant_level,
    KERNEL_rectangle_linear_b_enter,
    KERNEL_rectangle_linear_b_full,
    KERNEL_rectangle_linear_b_transverse,
    KERNEL_rectangle_linear_b_level,
    KERNEL_rectangle_linear_h_enter,
    KERNEL_rectangle_linear_h_full,
    KERNEL_rectangle_linear_h_transverse,
    KERNEL_rectangle_linear_h_level,
    KERNEL_rectangle_curved_h_enter,
    KERNEL_rectangle_curved_h_full,
    KERNEL_rectangle_curved_h_transverse,
    KERNEL_rectangle_curved_h_level,
    KERNEL_rectangle_general_enter,
    KERNEL_rectangle_general_full,
    KERNEL_rectangle_general_sample,
    KERNEL_rectangle_general_hermite,
    KERNEL_rectangle_minor_general_enter,
    KERNEL_rectangle_minor_general_full,
    KERNEL_rectangle_minor_general_sample,
    KERNEL_i_shape_constant_enter,
    KERNEL_i_shape_constant_full,
    KERNEL_i_shape_constant_transverse,
    KERNEL_i_shape_constant_level,
    KERNEL_i_shape_linear_h_enter,
    KERNEL_i_shape_linear_h_full,
    KERNEL_i_shape_linear_h_transverse,
    KERNEL_i_shape_linear_h_level,
    KERNEL_i_shape_curved_h_enter,
    KERNEL_i_shape_curved_h_full,
    KERNEL_i_shape_curved_h_transverse,
    KERNEL_i_shape_curved_h_level,
    KERNEL_i_shape_general_enter,
    KERNEL_i_shape_general_full,
    KERNEL_i_shape_general_sample,
    KERNEL_i_shape_general_hermite,
    KERNEL_i_shape_minor_general_enter,
    KERNEL_i_shape_minor_general_full,
    KERNEL_i_shape_minor_general_sample,
    KERNEL_circle_constant_enter,
    KERNEL_circle_constant_full,
    KERNEL_circle_constant_transverse,
    KERNEL_circle_constant_level,
    KERNEL_circle_linear_d_enter,
    KERNEL_circle_linear_d_full,
    KERNEL_circle_linear_d_transverse,
    KERNEL_circle_linear_d_level,
    KERNEL_circle_general_enter,
    KERNEL_circle_general_full,
    KERNEL_circle_general_transverse,
    KERNEL_circle_general_level,
    KERNEL_circle_general_sample,
    KERNEL_circle_general_hermite,
    KERNEL_circle_minor_general_enter,
    KERNEL_circle_minor_general_full,
    KERNEL_circle_minor_general_transverse,
    KERNEL_circle_minor_general_level,
    KERNEL_circle_minor_general_sample,
    KERNEL_pipe_constant_enter,
    KERNEL_pipe_constant_full,
    KERNEL_pipe_constant_transverse,
    KERNEL_pipe_constant_level,
    KERNEL_pipe_linear_d_enter,
    KERNEL_pipe_linear_d_full,
    KERNEL_pipe_linear_d_transverse,
    KERNEL_pipe_linear_d_level,
    KERNEL_pipe_curved_d_enter,
    KERNEL_pipe_curved_d_full,
    KERNEL_pipe_curved_d_transverse,
    KERNEL_pipe_curved_d_level,
    KERNEL_pipe_general_enter,
    KERNEL_pipe_general_full,
    KERNEL_pipe_general_sample,
    KERNEL_pipe_general_hermite,
    KERNEL_pipe_minor_general_enter,
    KERNEL_pipe_minor_general_full,
    KERNEL_pipe_minor_general_sample,
    KERNEL_point_begin,
    KERNEL_point_split,
    KERNEL_point_diagram,
    KERNEL_point_plain_begin,
    KERNEL_point_plain_split,
    KERNEL_point_plain_diagram,
    KERNEL_couple_begin,
    KERNEL_couple_split,
    KERNEL_couple_diagram,
    KERNEL_uniform_begin,
    KERNEL_uniform_split,
    KERNEL_uniform_diagram,
    KERNEL_uniform_plain_begin,
    KERNEL_uniform_plain_diagram,
    KERNEL_ramp_begin,
    KERNEL_ramp_split,
    KERNEL_ramp_diagram,
    KERNEL_ramp_plain_begin,
    KERNEL_ramp_plain_diagram,
    KERNEL_triangle_begin,
    KERNEL_triangle_split,
    KERNEL_triangle_diagram,
    KERNEL_twin_triangle_begin,
    KERNEL_twin_triangle_split,
    KERNEL_twin_triangle_diagram,
    KERNEL_trapezoid_begin,
    KERNEL_trapezoid_split,
    KERNEL_trapezoid_diagram,
    KERNEL_axial_point_begin,
    KERNEL_axial_point_split,
    KERNEL_axial_point_diagram,
    KERNEL_axial_uniform_begin,
    KERNEL_axial_uniform_split,
    KERNEL_axial_uniform_diagram,
    KERNEL_axial_uniform_plain_begin,
    KERNEL_axial_uniform_plain_diagram,
    KERNEL_self_weight_begin,
    KERNEL_thermal_begin,
    KERNEL_curvature_begin,
    KERNEL_COUNT
};

#endif

#include <string.h>

#if defined(__FAST_MATH__) || (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
#error "haunch must be compiled without -ffast-math, which deletes its checks for NaN and infinity"
#endif

/* MinGW cannot align AVX values on the stack. */
#if defined(__x86_64__) && defined(__GNUC__) && !defined(_WIN32) && !defined(HAUNCH_ONE_ENGINE)
#define HAUNCH_DISPATCH
#endif

#define MOST_VALUES ((int)(sizeof(((haunch_segment *)0)->values) / sizeof(haunch_value)))

enum { FALLBACK_REQUIRED, FALLBACK_NUMBER, FALLBACK_MEMBER_END, FALLBACK_STRAIGHT, FALLBACK_START };
/* Each of the first three serves the loads of those before it too. */
enum { PURPOSE_LEVEL, PURPOSE_TRANSVERSE, PURPOSE_FULL, PURPOSE_HERMITE, PURPOSE_SAMPLE, PURPOSE_COUNT };
/* A load begins once, and does the other two on each piece. */
enum { BEGIN, SPLIT, DIAGRAM, LOAD_STEPS };

typedef struct {
    const char *name;
    int fallback;
    int start; /* of the same dimension */
    double number;
} value_spec;

typedef struct {
    unsigned long accepts; /* a bit for each value that may be given */
    int fixed_index;       /* a value that must be the number `fixed`, or -1 */
    int fixed;
    int enter;
    int work[PURPOSE_COUNT];
} form_spec;

typedef struct {
    int kind, value_count;
    const value_spec *values;
    int form_count;
    const form_spec *forms; /* fastest first */
} section_spec;

typedef struct {
    int kind, value_count;
    const value_spec *values;
    int purpose, inclinable;
    int general[LOAD_STEPS];
    int plain[LOAD_STEPS]; /* if there are any, for when every optional value has its default */
} load_spec;

typedef struct {
    int value_count;
    const value_spec *values;
} flat_spec;

/* Indices count through the segment's values and then the load's. */
typedef struct {
    int kernel, task, section, load;
    int ignored;
    unsigned char sources[MOST_VALUES];
} shortcut_spec;

typedef struct {
    int status;
    const char *argument, *reason;
} rule_spec;

typedef struct {
    const section_spec *sections;
    const load_spec *loads;
    const flat_spec *flat; /* by kernel number */
    const shortcut_spec *shortcuts;
    const rule_spec *rules;
    int supports[4][4]; /* by start and end */
    int results[3][4];  /* by task and hinges */
} table_set;

extern const table_set haunch_internal_tables;
extern const haunch_engine haunch_internal_baseline, haunch_internal_avx2, haunch_internal_avx512;

int haunch_internal_flat(int kernel, const haunch_value *values, size_t count, int width, double *out,
                         haunch_error *error);

static inline haunch_value number_value(double number)
{
    const haunch_value value = {number, NULL, 0, 1};
    return value;
}

static inline haunch_value optional_value(double number)
{
    const haunch_value value = {number, NULL, 0, !(number == HUGE_VAL)};
    return value;
}

static inline void set_profile(haunch_value *values, haunch_profile profile)
{
    values[0] = number_value(profile.start);
    if (profile.degree >= 2) values[1] = number_value(profile.mid);
    if (profile.degree >= 1) values[2] = number_value(profile.end);
}

static inline int refuse(haunch_error *error, int status, const char *argument, const char *reason)
{
    error->argument = argument;
    error->reason = reason;
    return status;
}

#endif

#if defined(HAUNCH_ONE_ENGINE) && defined(__GNUC__) && !defined(_WIN32) && defined(__AVX2__)
#include <immintrin.h>
#ifdef __AVX512DQ__
#define LANES_AVX512
#else
#define LANES_AVX2
#endif
#endif

#define ENGINE haunch_internal_baseline
/* The bulk loops. Each engine_*.c includes this once, having chosen the lanes and named ENGINE. */
/* `real` holds one number for each of LANES members, and `mask` one truth value. Kernels use only these helpers. */
#ifndef HAUNCH_LANES_H
#define HAUNCH_LANES_H

#ifdef __GNUC__
#define ALWAYS_INLINE static inline __attribute__((always_inline))
#define RARELY_RUN static __attribute__((noinline, cold))
#define UNROLL _Pragma("GCC unroll 8")
#else
#define ALWAYS_INLINE static inline
#define RARELY_RUN static
#define UNROLL
#endif

#if defined(LANES_AVX512)
#define LANES 8
#define ENGINE_NAME "avx512"
typedef __m512d real;
typedef __mmask8 mask;
static inline real splat(double x) { return _mm512_set1_pd(x); }
static inline mask below(real a, real b) { return _mm512_cmp_pd_mask(a, b, _CMP_LT_OQ); }
static inline mask at_most(real a, real b) { return _mm512_cmp_pd_mask(a, b, _CMP_LE_OQ); }
static inline mask equal(real a, real b) { return _mm512_cmp_pd_mask(a, b, _CMP_EQ_OQ); }
static inline int all(mask m) { return _kortestc_mask8_u8(m, m); }
static inline int any(mask m) { return m != 0; }
static inline real choose(mask m, real a, real b) { return _mm512_mask_blend_pd(m, b, a); }
static inline real lesser(real a, real b) { return _mm512_min_pd(a, b); }
static inline real greater(real a, real b) { return _mm512_max_pd(a, b); }
static inline real magnitude(real a) { return _mm512_abs_pd(a); }

/* A 14-bit estimate and two Newton steps, at a quarter of a division's cost. For 0 and infinity the estimate is exact. */
#define HAS_QUICK_RECIPROCAL
static inline real quick_reciprocal(real a)
{
    const real estimate = _mm512_rcp14_pd(a), residual = _mm512_fnmadd_pd(a, estimate, splat(1.0));
    const mask ordinary = equal(residual, residual);
    const real better = _mm512_mask_fmadd_pd(estimate, ordinary, residual, estimate);
    return _mm512_mask_fmadd_pd(better, ordinary, _mm512_fnmadd_pd(a, better, splat(1.0)), better);
}

#elif defined(LANES_AVX2)
#define LANES 4
#define ENGINE_NAME "avx2"
typedef __m256d real;
typedef __m256i mask;
static inline real splat(double x) { return _mm256_set1_pd(x); }
static inline mask below(real a, real b) { return (mask)_mm256_cmp_pd(a, b, _CMP_LT_OQ); }
static inline mask at_most(real a, real b) { return (mask)_mm256_cmp_pd(a, b, _CMP_LE_OQ); }
static inline mask equal(real a, real b) { return (mask)_mm256_cmp_pd(a, b, _CMP_EQ_OQ); }
static inline int all(mask m) { return _mm256_movemask_pd((real)m) == 0xF; }
static inline int any(mask m) { return _mm256_movemask_pd((real)m) != 0; }
static inline real choose(mask m, real a, real b) { return _mm256_blendv_pd(b, a, (real)m); }
static inline real lesser(real a, real b) { return _mm256_min_pd(a, b); }
static inline real greater(real a, real b) { return _mm256_max_pd(a, b); }
static inline real magnitude(real a) { return _mm256_andnot_pd(splat(-0.0), a); }

#else
#define ENGINE_NAME "baseline"
#if defined(__GNUC__) && (defined(__SSE2__) || defined(__aarch64__)) && !defined(HAUNCH_SCALAR)
#define LANES 2
typedef double real __attribute__((vector_size(16)));
typedef long long mask __attribute__((vector_size(16)));
static inline real splat(double x) { const real both = {x, x}; return both; }
static inline int all(mask m) { return (m[0] & m[1]) != 0; }
static inline int any(mask m) { return (m[0] | m[1]) != 0; }
static inline real choose(mask m, real a, real b) { return (real)(((mask)a & m) | ((mask)b & ~m)); }
#else
#define LANES 1
typedef double real;
typedef int mask;
static inline real splat(double x) { return x; }
static inline int all(mask m) { return m; }
static inline int any(mask m) { return m; }
static inline real choose(mask m, real a, real b) { return m ? a : b; }
#endif
static inline mask below(real a, real b) { return (mask)(a < b); }
static inline mask at_most(real a, real b) { return (mask)(a <= b); }
static inline mask equal(real a, real b) { return (mask)(a == b); }
static inline real lesser(real a, real b) { return choose(below(a, b), a, b); }
static inline real greater(real a, real b) { return choose(below(b, a), a, b); }
static inline real magnitude(real a) { return greater(a, -a); }
#endif

typedef union {
    real whole;
    double lane[LANES];
} lanes;

static inline real square(real a) { return a * a; }
static inline real reciprocal(real a) { return 1.0 / a; }
#ifndef HAS_QUICK_RECIPROCAL
static inline real quick_reciprocal(real a) { return reciprocal(a); }
#endif

/* These are rare (power laws, very steep tapers), so libm does them a lane at a time. */
static real each_lane(double (*function)(double), real a)
{
    lanes x;
    x.whole = a;
    for (int i = 0; i < LANES; i++) x.lane[i] = function(x.lane[i]);
    return x.whole;
}

static inline real root(real a) { return each_lane(sqrt, a); }
static inline real cube_root(real a) { return each_lane(cbrt, a); }
static inline real logarithm(real a) { return each_lane(log, a); }

static real power(real base, real exponent)
{
    lanes x, y;
    x.whole = base;
    y.whole = exponent;
    for (int i = 0; i < LANES; i++) x.lane[i] = pow(x.lane[i], y.lane[i]);
    return x.whole;
}

#endif
/* Generated from templates/c/kernels.h.j2 by `make regenerate`. Do not edit. */
/* Each kernel works on LANES members at once, and returns 0 or the number of a rule that one of them breaks. */

static const double gauss16_legendre_14[] = {-0.21808363191536415, 0.611666874879208, -0.8870812242157842, 0.9954044735034365, -0.9256895753290527, 0.7082429899115894, -0.40987080774027984, 0.12541090090624693};
static const double gauss16_legendre_15[] = {-1.1872318578856036, 1.1234922896585582, -1.0017866994319289, 0.8332807540519227, -0.6338392355944417, 0.4231970612637689, -0.2244418249011768, 0.06556260972792348};
static const double gauss16_node_1[] = {0.09501250983763744, 0.2816035507792589, 0.45801677765722737, 0.6178762444026438, 0.755404408355003, 0.8656312023878318, 0.9445750230732326, 0.9894009349916499};
static const double gauss16_node_2[] = {0.00902737702564715, 0.07930055981148665, 0.20977936861551008, 0.38177105339711553, 0.5706358201621722, 0.7493173785474033, 0.8922219742137979, 0.9789142101623511};
static const double gauss16_weight_0[] = {0.1894506104550685, 0.18260341504492358, 0.16915651939500254, 0.14959598881657674, 0.12462897125553388, 0.09515851168249279, 0.062253523938647894, 0.027152459411754096};
static const double gauss16_weight_1[] = {0.018000177989608613, 0.05142177006106923, 0.07747652393301135, 0.09243180774768632, 0.09414527429517924, 0.08237217688515276, 0.05880312381073837, 0.026864668729312327};
static const double gauss16_weight_2[] = {0.0017102420883169133, 0.014480553036551685, 0.03548554783588091, 0.057111418234487614, 0.07111775522836936, 0.07130392652039795, 0.05554396203030635, 0.026579928359022557};
static const double gauss16_weight_3[] = {0.00016249439324095234, 0.004077775152340334, 0.016252976273191576, 0.035287788611233877, 0.05372266581182227, 0.061722903648825676, 0.052465439216355374, 0.02629820597042799};
static const double gauss16_weight_4[] = {1.543900013636691e-05, 0.0011483159621784715, 0.007444135819986578, 0.02180348630038357, 0.04058233858283315, 0.05342927130040126, 0.049557543458336156, 0.02601946957574444};
static const double gauss24_legendre_22[] = {-0.12389660921202703, 0.36059086903930876, -0.565132082012826, 0.7197832151957602, -0.8119664459895835, 0.8355933145971909, -0.791758597359522, 0.6887484365130017, -0.541407136811237, 0.37003878592342787, -0.19929672792492462, 0.058702978041430834};
static const double gauss24_legendre_23[] = {-0.9885732942601926, 0.9643317908246023, -0.9168449387260232, 0.8480744695583932, -0.7608887698130468, 0.6589804207838751, -0.546768530245034, 0.42930015376012065, -0.31217774827820993, 0.20157312656922505, -0.10450373227140304, 0.030148844086217944};
static const double gauss24_node_1[] = {0.06405689286260563, 0.1911188674736163, 0.3150426796961634, 0.4337935076260451, 0.5454214713888396, 0.6480936519369755, 0.7401241915785544, 0.820001985973903, 0.8864155270044011, 0.9382745520027328, 0.9747285559713095, 0.9951872199970213};
static const double gauss24_node_2[] = {0.004103285523211335, 0.036526421504397714, 0.09925189003013939, 0.1881768072585077, 0.2974845814519667, 0.4200253816810056, 0.5477838189598087, 0.6724032570011449, 0.78573248651449, 0.8803591349359289, 0.9500957578259143, 0.9903976028453998};
static const double gauss24_weight_0[] = {0.12793819534675216, 0.1258374563468283, 0.12167047292780339, 0.1155056680537256, 0.10744427011596563, 0.09761865210411388, 0.08619016153195327, 0.0733464814110803, 0.05929858491543678, 0.04427743881741981, 0.028531388628933663, 0.0123412297999872};
static const double gauss24_weight_1[] = {0.008195323272362012, 0.024049912142766455, 0.03833139183107468, 0.050105608895715255, 0.058602411898949894, 0.06326602873932029, 0.06379142362586193, 0.060144260421283804, 0.05256318639843212, 0.041544394070242976, 0.02781035923813675, 0.012281834175993657};
static const double gauss24_weight_2[] = {0.0005249669448321119, 0.004596391971565497, 0.012076024398945394, 0.02173548783461109, 0.031963013724860094, 0.04100231160921574, 0.047213575840736155, 0.04931841299038433, 0.046592824572396774, 0.038980047734482215, 0.0271075513012324, 0.012222724410071535};
static const double gauss24_weight_3[] = {3.3627751341519994e-05, 0.0008784572280704203, 0.0038044630867200076, 0.009428713507739177, 0.017433313975834863, 0.02657333786867448, 0.03494390965065761, 0.04044119659719628, 0.04130060314796469, 0.03657398682511644, 0.02642250433576845, 0.012163899126448824};
static const double gauss24_weight_4[] = {2.154089264894089e-06, 0.000167889750552831, 0.0011985682456454084, 0.00409011470492325, 0.009508503759883472, 0.01722201158346437, 0.02586283288078701, 0.033161861524861995, 0.036609495905002745, 0.03431644110328998, 0.025754769496349247, 0.012105356955974802};
static const double gauss24_weight_5[] = {1.3798426525780957e-07, 3.208689898608501e-05, 0.00037760015190685885, 0.001774265204441523, 0.005186142111421956, 0.011161476380828319, 0.01914170827782374, 0.027192792308978395, 0.03245122560599847, 0.03219824340251757, 0.02510390928055043, 0.012047096536088167};
static const double gauss24_weight_6[] = {8.838843296344863e-09, 6.132411794960895e-06, 0.00011896016371041516, 0.0007696647264935304, 0.0028286332612433864, 0.007233681988659322, 0.014167241364556818, 0.02229814369753816, 0.028765270247479848, 0.030210792403772117, 0.024469497242265676, 0.01198911651078533};
static const double gauss24_weight_7[] = {5.661888380633228e-10, 1.1720195971347727e-06, 3.7477528752423485e-05, 0.0003338755614016692, 0.0015427973153667794, 0.004688103376980944, 0.01048551806184087, 0.018284522115512757, 0.025497982185843867, 0.028346017708296846, 0.023851117712297563, 0.011931415530588841};
static const double gauss32_legendre_30[] = {-0.08213651554615888, 0.2422109983104343, -0.38993657922612496, 0.5178890431275726, -0.6198082903092065, 0.6909700935098128, -0.7284709141395244, 0.7314105293538733, -0.700963914415693, 0.6403416629926159, -0.5546474672915302, 0.45065304925120325, -0.33652969408675687, 0.22161649471298805, -0.11643582573347597, 0.03383732948997047};
static const double gauss32_legendre_31[] = {-0.8640762766374365, 0.8520050109266287, -0.8281444085347188, 0.7930533708543702, -0.7475580562360807, 0.6927378163978279, -0.6299074434800659, 0.5605967074736055, -0.4865286298941552, 0.40959870459726266, -0.3318586908707099, 0.2555115436082117, -0.18293098265224345, 0.11673837295085503, -0.060036134103359715, 0.017243199681223897};
static const double gauss32_node_1[] = {0.04830766568773832, 0.1444719615827965, 0.23928736225213706, 0.33186860228212767, 0.42135127613063533, 0.5068999089322294, 0.5877157572407623, 0.6630442669302152, 0.7321821187402897, 0.7944837959679424, 0.84936761373257, 0.8963211557660521, 0.9349060759377397, 0.9647622555875064, 0.9856115115452684, 0.9972638618494816};
static const double gauss32_node_2[] = {0.00233363056419829, 0.020872147683581026, 0.05725844173358548, 0.11013676918069303, 0.1775368978969149, 0.25694751767550245, 0.34540981130908266, 0.43962769990902645, 0.5360906550030197, 0.6312045020556312, 0.7214253432577602, 0.8033916142737915, 0.8740493708253027, 0.9307662098062931, 0.9714300516905486, 0.9945352101509418};
static const double gauss32_weight_0[] = {0.0965400885147278, 0.09563872007927486, 0.09384439908080457, 0.09117387869576389, 0.08765209300440381, 0.08331192422694675, 0.07819389578707031, 0.0723457941088485, 0.06582222277636185, 0.058684093478535544, 0.050998059262376175, 0.04283589802222668, 0.03427386291302143, 0.02539206530926206, 0.01627439473090567, 0.007018610009470096};
static const double gauss32_weight_1[] = {0.004663626321434136, 0.013817113493120824, 0.022455778718182603, 0.030257747687403417, 0.03693232124292668, 0.042230806803608106, 0.04595578467410328, 0.04796846402038574, 0.04819385453259197, 0.046623561349764496, 0.04331609990067664, 0.03839472162355897, 0.032042842683240896, 0.02449730620178894, 0.016040230790212287, 0.006999406122859575};
static const double gauss32_weight_2[] = {0.00022528890122837708, 0.001996185489763291, 0.005373384056791591, 0.010041596433223852, 0.01556148068617373, 0.021406792122883524, 0.02700893878933403, 0.03180521506216506, 0.035286678521934504, 0.037041664002705144, 0.03679129240883933, 0.0344140012609442, 0.02995704831487906, 0.023634076387055707, 0.015809436114676088, 0.006980254780735847};
static const double gauss32_weight_3[] = {1.0883180923698338e-05, 0.000288392833389218, 0.0012857828973173472, 0.003332490572975198, 0.006556849745601536, 0.010851100977620824, 0.01587357891284285, 0.021088265505451075, 0.025836275043497475, 0.02942900182583827, 0.031249332239433075, 0.030845997384743886, 0.02800702648674086, 0.02280126484390329, 0.015581962225664252, 0.006961155839329936};
static const double gauss32_weight_4[] = {5.257410656811903e-07, 4.1664678346160926e-05, 0.0003076715979279784, 0.0011059489885716456, 0.002762737007706039, 0.00550042209737042, 0.00932915245088243, 0.013982453542891552, 0.01891685860170485, 0.023380865082139494, 0.02654217075494354, 0.02764792002665026, 0.026183939231403237, 0.02199779970105225, 0.015357761342078217, 0.006942109155266242};
static const double gauss32_weight_5[] = {2.539732363924222e-08, 6.019377809386134e-06, 7.362192510808603e-05, 0.00036702974503260484, 0.0011640827638102725, 0.0027881634602458885, 0.0054828898970848815, 0.009270985659232319, 0.013850585610906732, 0.018575718443472503, 0.0225440602374088, 0.024781415632814538, 0.024479523879423436, 0.021222646857549342, 0.015136786370317202, 0.0069231145855614545};
static const double gauss32_weight_6[] = {1.2268854197278065e-09, 8.696313196299713e-07, 1.7616796263038292e-05, 0.00012180564847993624, 0.0004904877580531353, 0.0014133198040868103, 0.003222380787732967, 0.006147073890146231, 0.01014115111838746, 0.014758107301801753, 0.019148194647691227, 0.02221210710152324, 0.022886055610935957, 0.02047480865182641, 0.014918990894386152, 0.006904171987623489};
static const double gauss32_weight_7[] = {5.926797069337138e-11, 1.2563734260077784e-07, 4.215476709115738e-06, 4.042347031110461e-05, 0.00020666764278214287, 0.0007164116799837204, 0.0018938439647805648, 0.0040757821012578745, 0.007425169512326389, 0.011725077110437665, 0.016263856395196265, 0.019909181509236644, 0.021396312444913027, 0.019753322577658636, 0.014704329166146031, 0.006885281219250411};

RARELY_RUN real steep_atanh_tail_0(real u) { return 0.5*power(1.0 - u, splat(-0.5))*logarithm(power(u, splat(-1.0))*square(1.0 + root(1.0 - u))); }

ALWAYS_INLINE real atanh_tail_0(real u)
{
    const real numerator = 4.122660995091583 + u*(800.102598645755 + square(u)*(452370.0294813192 + square(u)*(6061926.033688858 + square(u)*(2390456.8298451453 + 4147.50035914138*square(u))))) + square(u)*(32654.916954407716 + square(u)*(2529639.6423662445 + square(u)*(6140899.208219008 + 277917.05307365063*square(u))));
    const real denominator = 1.0 + u*(266.1015427042043 + square(u)*(234021.45134484535 + square(u)*(4938078.459481524 + square(u)*(3694903.554688875 + 33209.009514348174*square(u))))) + square(u)*(13672.864623167237 + square(u)*(1624401.7620054036 + square(u)*(6622350.245874285 + 729910.990172263*square(u))));
    const mask moderate = at_most(splat(0.125), u);
    const real fitted = numerator/denominator;
    if (all(moderate)) return fitted;
    return choose(moderate, fitted, steep_atanh_tail_0(u));
}

RARELY_RUN real steep_atanh_tail_1(real u) { return power(1.0 - u, splat(-1.5))*(0.5*logarithm(power(u, splat(-1.0))*square(1.0 + root(1.0 - u))) - root(1.0 - u)); }

ALWAYS_INLINE real atanh_tail_1(real u)
{
    const real numerator = 3.1490336108881665 + u*(577.4688749859905 + square(u)*(303692.95462569187 + square(u)*(3798328.981090237 + square(u)*(1329513.7867937696 + 301.4755955206077*square(u))))) + square(u)*(22668.031115550104 + square(u)*(1643504.2467709945 + square(u)*(3673764.585395044 + 130722.14733431127*square(u))));
    const real denominator = 1.0 + u*(281.84565929518465 + square(u)*(288252.04226158606 + square(u)*(7619717.783510318 + square(u)*(8245515.368295796 + 159588.63701085869*square(u))))) + square(u)*(15508.531681938819 + square(u)*(2212456.271382063 + square(u)*(11978060.88169185 + 2189848.118395439*square(u))));
    const mask moderate = at_most(splat(0.125), u);
    const real fitted = numerator/denominator;
    if (all(moderate)) return fitted;
    return choose(moderate, fitted, steep_atanh_tail_1(u));
}

RARELY_RUN real steep_atanh_tail_2(real u) { return power(1.0 - u, splat(-2.5))*(0.5*logarithm(power(u, splat(-1.0))*square(1.0 + root(1.0 - u))) - root(1.0 - u) - 0.3333333333333333*power(1.0 - u, splat(1.5))); }

ALWAYS_INLINE real atanh_tail_2(real u)
{
    const real numerator = 2.83977549622218 + u*(520.4112616801269 + square(u)*(282184.30338581844 + square(u)*(3790066.4658159125 + square(u)*(1539192.850449507 + 57.269468318090695*square(u))))) + square(u)*(20652.403528093113 + square(u)*(1572564.5559130616 + square(u)*(3892976.112177899 + 172880.93110562075*square(u))));
    const real denominator = 1.0 + u*(296.9411821455369 + square(u)*(347294.164930036 + square(u)*(11130360.065283684 + square(u)*(16169768.717021367 + 525293.2229860387*square(u))))) + square(u)*(17373.66846928965 + square(u)*(2908161.2750256085 + square(u)*(19927656.327630036 + 5329285.331878829*square(u))));
    const mask moderate = at_most(splat(0.125), u);
    const real fitted = numerator/denominator;
    if (all(moderate)) return fitted;
    return choose(moderate, fitted, steep_atanh_tail_2(u));
}

RARELY_RUN real steep_atanh_tail_3(real u) { return power(1.0 - u, splat(-3.5))*(0.5*logarithm(power(u, splat(-1.0))*square(1.0 + root(1.0 - u))) - root(1.0 - u) - 0.3333333333333333*power(1.0 - u, splat(1.5)) - 0.2*power(1.0 - u, splat(2.5))); }

ALWAYS_INLINE real atanh_tail_3(real u)
{
    const real numerator = 2.66198102335985 + u*(494.002168650852 + square(u)*(282999.0271208178 + square(u)*(4213222.970944575 + square(u)*(2083461.755088392 + 16.04775058680109*square(u))))) + square(u)*(20055.38827080261 + square(u)*(1647595.5173208606 + square(u)*(4695175.399827417 + 277370.07693666656*square(u))));
    const real denominator = 1.0 + u*(311.50650520908783 + square(u)*(411186.82592794974 + square(u)*(15594090.66895675 + square(u)*(28942437.389908265 + 1389036.2026924721*square(u))))) + square(u)*(19270.70805959813 + square(u)*(3718386.8533912655 + square(u)*(31168958.96746707 + 11299069.808959965*square(u))));
    const mask moderate = at_most(splat(0.125), u);
    const real fitted = numerator/denominator;
    if (all(moderate)) return fitted;
    return choose(moderate, fitted, steep_atanh_tail_3(u));
}

/* The terms A to G of a parabolic depth cubed: h^3 = A + B xi + ... + G xi^6, with xi = x/L. (12 additions, 28 multiplications, 0 divisions) */
static inline int kernel_ag_terms(const real *restrict arg, real *restrict state)
{
    const real h_start = arg[0];
    const real h_mid = arg[1];
    const real h_end = arg[2];
    const real tmp0 = -h_start;
    const real rise_end = h_end + tmp0;
    const real rise_mid = h_mid + tmp0;
    const real tmp1 = -4.0*rise_mid;
    const real p = 2.0*rise_end + tmp1;
    const real q = rise_end + tmp1;
    const real tmp2 = 0.5*h_end + 0.5*h_start - 2.0*h_mid;
    const real control = -tmp2;
    const real least = 0.0009990009990009992*greater(greater(h_start, h_end), h_mid);
    const real margin = -least - tmp0;
    const real margin_2 = h_end - least;
    const real control_2 = -least - tmp2;
    const real tmp3 = 3.0*square(h_start);
    const real tmp4 = square(q);
    const real tmp5 = 3.0*h_start;
    const real tmp6 = square(p);
    if (!all(at_most(splat(1e-15), h_end) & at_most(splat(1e-15), h_mid) & at_most(splat(1e-15), h_start) & at_most(h_end, splat(1000000000000000.0)) & at_most(h_mid, splat(1000000000000000.0)) & at_most(h_start, splat(1000000000000000.0)))) return 1;
    if (!all(below(splat(0.0), h_end) & below(splat(0.0), h_start) & (at_most(splat(0.0), control) | below(square(control), h_end*h_start)))) return 2;
    if (!all(below(splat(0.0), margin) & below(splat(0.0), margin_2) & (at_most(splat(0.0), control_2) | below(square(control_2), margin*margin_2)))) return 3;
    state[0] = (h_start*square(h_start)); /* A */
    state[1] = -q*tmp3; /* B */
    state[2] = p*tmp3 + tmp4*tmp5; /* C */
    state[3] = -(q*square(q)) - 6.0*h_start*p*q; /* D */
    state[4] = tmp5*tmp6 + 3.0*p*tmp4; /* E */
    state[5] = -3.0*q*tmp6; /* F */
    state[6] = (p*square(p)); /* G */
    return 0;
}

/* The A-G Hermite stiffness of a Rectangle with parabolic dimensions: an upper bound. (50 additions, 97 multiplications, 1 divisions) */
static inline int kernel_hermite_rectangle(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real E = arg[1];
    const real b_start = arg[2];
    const real b_mid = arg[3];
    const real b_end = arg[4];
    const real h_start = arg[5];
    const real h_mid = arg[6];
    const real h_end = arg[7];
    const real tmp1 = 0.5*b_start;
    const real tmp0 = 0.5*b_end;
    const real b_1 = tmp0 - tmp1;
    const real tmp2 = tmp0 + tmp1;
    const real b_2 = tmp2 - b_mid;
    const real tmp4 = 0.5*h_start;
    const real tmp3 = 0.5*h_end;
    const real h_1 = tmp3 - tmp4;
    const real tmp5 = tmp3 + tmp4;
    const real h_2 = tmp5 - h_mid;
    const real EA_0 = b_mid*h_mid;
    const real EA_2 = b_mid*h_2 + h_mid*b_2 + b_1*h_1;
    const real EA_4 = b_2*h_2;
    const real tmp6 = E*L;
    const real S_EA_0 = 0.5*(2.0*EA_0 + 0.6666666666666666*EA_2 + 0.4*EA_4)*tmp6;
    const real h3_0 = (h_mid*square(h_mid));
    const real tmp7 = 3.0*square(h_mid);
    const real h3_1 = h_1*tmp7;
    const real tmp8 = square(h_1);
    const real tmp9 = 3.0*h_mid;
    const real h3_2 = h_2*tmp7 + tmp8*tmp9;
    const real h3_3 = (h_1*square(h_1)) + 6.0*h_mid*h_1*h_2;
    const real tmp10 = square(h_2);
    const real h3_4 = tmp10*tmp9 + 3.0*h_2*tmp8;
    const real h3_5 = 3.0*h_1*tmp10;
    const real h3_6 = (h_2*square(h_2));
    const real EI_0 = b_mid*h3_0;
    const real EI_1 = b_mid*h3_1 + b_1*h3_0;
    const real EI_2 = b_mid*h3_2 + b_1*h3_1 + b_2*h3_0;
    const real EI_3 = b_mid*h3_3 + b_1*h3_2 + b_2*h3_1;
    const real EI_4 = b_mid*h3_4 + b_1*h3_3 + b_2*h3_2;
    const real EI_5 = b_mid*h3_5 + b_1*h3_4 + b_2*h3_3;
    const real EI_6 = b_mid*h3_6 + b_1*h3_5 + b_2*h3_4;
    const real EI_7 = b_1*h3_6 + b_2*h3_5;
    const real EI_8 = b_2*h3_6;
    const real tmp11 = 0.041666666666666664*tmp6;
    const real S_EI_0 = (2.0*EI_0 + 0.6666666666666666*EI_2 + 0.4*EI_4 + 0.2857142857142857*EI_6 + 0.2222222222222222*EI_8)*tmp11;
    const real S_EI_1 = (0.6666666666666666*EI_1 + 0.4*EI_3 + 0.2857142857142857*EI_5 + 0.2222222222222222*EI_7)*tmp11;
    const real S_EI_2 = (0.6666666666666666*EI_0 + 0.4*EI_2 + 0.2857142857142857*EI_4 + 0.2222222222222222*EI_6 + 0.18181818181818182*EI_8)*tmp11;
    const real tmp12 = tmp2 - 2.0*b_mid;
    const real control = -tmp12;
    const real least = 0.0009990009990009992*greater(greater(b_start, b_end), b_mid);
    const real margin = b_start - least;
    const real margin_2 = b_end - least;
    const real control_2 = -least - tmp12;
    const real tmp13 = tmp5 - 2.0*h_mid;
    const real control_3 = -tmp13;
    const real least_2 = 0.0009990009990009992*greater(greater(h_start, h_end), h_mid);
    const real margin_3 = h_start - least_2;
    const real margin_4 = h_end - least_2;
    const real control_4 = -least_2 - tmp13;
    const real tmp14 = reciprocal(L);
    const real tmp15 = square(tmp14);
    const real tmp16 = S_EA_0*tmp15;
    const real tmp17 = -tmp16;
    const real tmp18 = 36.0*square(square(tmp14))*S_EI_2;
    const real tmp19 = 3.0*S_EI_2;
    const real tmp20 = 6.0*(tmp14*square(tmp14));
    const real tmp21 = (S_EI_1 - tmp19)*tmp20;
    const real tmp22 = -tmp21;
    const real tmp23 = -tmp18;
    const real tmp24 = (S_EI_1 + tmp19)*tmp20;
    const real tmp25 = 6.0*S_EI_1;
    const real tmp26 = 9.0*S_EI_2;
    const real tmp27 = S_EI_0 + tmp26;
    const real tmp28 = -(S_EI_0 - tmp26)*tmp15;
    const real tmp29 = -tmp24;
    if (!all(at_most(splat(1e-15), L) & at_most(L, splat(1000000000000000.0)))) return 4;
    if (!all(at_most(splat(1e-40), E) & at_most(E, splat(1e+40)))) return 5;
    if (!all(at_most(splat(1e-15), b_end) & at_most(splat(1e-15), b_mid) & at_most(splat(1e-15), b_start) & at_most(b_end, splat(1000000000000000.0)) & at_most(b_mid, splat(1000000000000000.0)) & at_most(b_start, splat(1000000000000000.0)))) return 6;
    if (!all(below(splat(0.0), b_end) & below(splat(0.0), b_start) & (at_most(splat(0.0), control) | below(square(control), b_end*b_start)))) return 7;
    if (!all(below(splat(0.0), margin) & below(splat(0.0), margin_2) & (at_most(splat(0.0), control_2) | below(square(control_2), margin*margin_2)))) return 8;
    if (!all(at_most(splat(1e-15), h_end) & at_most(splat(1e-15), h_mid) & at_most(splat(1e-15), h_start) & at_most(h_end, splat(1000000000000000.0)) & at_most(h_mid, splat(1000000000000000.0)) & at_most(h_start, splat(1000000000000000.0)))) return 1;
    if (!all(below(splat(0.0), h_end) & below(splat(0.0), h_start) & (at_most(splat(0.0), control_3) | below(square(control_3), h_end*h_start)))) return 2;
    if (!all(below(splat(0.0), margin_3) & below(splat(0.0), margin_4) & (at_most(splat(0.0), control_4) | below(square(control_4), margin_3*margin_4)))) return 3;
    state[0] = tmp16; /* k_00 */
    state[1] = splat(0.0); /* k_01 */
    state[2] = splat(0.0); /* k_02 */
    state[3] = tmp17; /* k_03 */
    state[4] = splat(0.0); /* k_04 */
    state[5] = splat(0.0); /* k_05 */
    state[6] = splat(0.0); /* k_10 */
    state[7] = tmp18; /* k_11 */
    state[8] = tmp22; /* k_12 */
    state[9] = splat(0.0); /* k_13 */
    state[10] = tmp23; /* k_14 */
    state[11] = tmp24; /* k_15 */
    state[12] = splat(0.0); /* k_20 */
    state[13] = tmp22; /* k_21 */
    state[14] = (tmp27 - tmp25)*tmp15; /* k_22 */
    state[15] = splat(0.0); /* k_23 */
    state[16] = tmp21; /* k_24 */
    state[17] = tmp28; /* k_25 */
    state[18] = tmp17; /* k_30 */
    state[19] = splat(0.0); /* k_31 */
    state[20] = splat(0.0); /* k_32 */
    state[21] = tmp16; /* k_33 */
    state[22] = splat(0.0); /* k_34 */
    state[23] = splat(0.0); /* k_35 */
    state[24] = splat(0.0); /* k_40 */
    state[25] = tmp23; /* k_41 */
    state[26] = tmp21; /* k_42 */
    state[27] = splat(0.0); /* k_43 */
    state[28] = tmp18; /* k_44 */
    state[29] = tmp29; /* k_45 */
    state[30] = splat(0.0); /* k_50 */
    state[31] = tmp24; /* k_51 */
    state[32] = tmp28; /* k_52 */
    state[33] = splat(0.0); /* k_53 */
    state[34] = tmp29; /* k_54 */
    state[35] = (tmp25 + tmp27)*tmp15; /* k_55 */
    return 0;
}

/* Exact constants of a Rectangle of linear depth under Uniform on the whole span, without shear. (12 additions, 56 multiplications, 4 divisions) */
ALWAYS_INLINE int kernel_linear_depth_constants(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real E = arg[1];
    const real b = arg[2];
    const real h_start = arg[3];
    const real h_end = arg[4];
    const real w = arg[5];
    const real tmp0 = 0.5*h_end;
    const real tmp1 = 0.5*h_start;
    const real mean = tmp0 + tmp1;
    const real tmp2 = reciprocal(mean);
    const real tau = 0.5*(h_end - h_start)*tmp2;
    const real u = h_end*h_start*square(tmp2);
    const real tmp3 = L*tmp2;
    const real x_c = tmp1*tmp3;
    const real x_far = tmp0*tmp3;
    const real T_2 = atanh_tail_2(u);
    const real tmp4 = square(tau);
    const real T_1 = 0.3333333333333333 + T_2*tmp4;
    const real T_0 = 1.0 + T_1*tmp4;
    const real tmp5 = E*b;
    const real EI_m = 0.08333333333333333*(mean*square(mean))*tmp5;
    const real EA_m = mean*tmp5;
    const real tmp6 = reciprocal(L);
    const real tmp10 = (tmp6*square(tmp6));
    const real tmp11 = reciprocal(T_1);
    const real tmp12 = 4.0*EI_m*tmp10*tmp11;
    const real tmp9 = square(x_c);
    const real tmp7 = square(u);
    const real tmp8 = EI_m*tmp6*tmp7;
    const real tmp13 = square(x_far);
    const real tmp15 = 0.25*L*w*(1.0 - 3.0*T_2*u)*tau*tmp11;
    const real tmp14 = 0.125*w*square(L)*T_1*tmp7;
    if (!all(at_most(splat(1e-15), L) & at_most(L, splat(1000000000000000.0)))) return 4;
    if (!all(at_most(splat(1e-40), E) & at_most(E, splat(1e+40)))) return 5;
    if (!all(at_most(splat(1e-15), b) & at_most(b, splat(1000000000000000.0)))) return 9;
    if (!all(at_most(splat(-1e+40), w) & at_most(w, splat(1e+40)))) return 10;
    if (!all(at_most(splat(1e-15), h_end) & at_most(splat(1e-15), h_start) & at_most(h_end, splat(1000000000000000.0)) & at_most(h_start, splat(1000000000000000.0)))) return 1;
    if (!all(at_most(0.0009990009990009992*greater(h_start, h_end), lesser(h_start, h_end)))) return 3;
    state[0] = reciprocal(T_0)*EA_m*tmp6; /* k_axial */
    state[1] = tmp12*tmp9 + tmp8; /* k_aa */
    state[2] = 4.0*EI_m*tmp10*tmp11*x_c*x_far - tmp8; /* k_ab */
    state[3] = tmp12*tmp13 + tmp8; /* k_bb */
    state[4] = tmp14 - tmp15*x_c - 0.5*w*tmp9; /* m_a */
    state[5] = 0.5*w*tmp13 - tmp14 - tmp15*x_far; /* m_b */
    return 0;
}

/* Exact constants of a Rectangle of linear depth under Uniform on the whole span, with shear. (15 additions, 67 multiplications, 6 divisions) */
ALWAYS_INLINE int kernel_linear_depth_shear_constants(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real E = arg[1];
    const real b = arg[2];
    const real h_start = arg[3];
    const real h_end = arg[4];
    const real G = arg[5];
    const real w = arg[6];
    const real tmp0 = 0.5*h_end;
    const real tmp1 = 0.5*h_start;
    const real mean = tmp0 + tmp1;
    const real tmp2 = reciprocal(mean);
    const real tau = 0.5*(h_end - h_start)*tmp2;
    const real u = h_end*h_start*square(tmp2);
    const real tmp3 = L*tmp2;
    const real x_c = tmp1*tmp3;
    const real x_far = tmp0*tmp3;
    const real T_2 = atanh_tail_2(u);
    const real tmp4 = square(tau);
    const real T_1 = 0.3333333333333333 + T_2*tmp4;
    const real T_0 = 1.0 + T_1*tmp4;
    const real tmp5 = E*b;
    const real EI_m = 0.08333333333333333*(mean*square(mean))*tmp5;
    const real GAs_m = 0.8333333333333334*G*b*mean;
    const real EA_m = mean*tmp5;
    const real tmp6 = reciprocal(L);
    const real tmp10 = reciprocal(GAs_m);
    const real tmp11 = reciprocal(EI_m);
    const real tmp12 = reciprocal(L*T_0*tmp10 + 0.25*(L*square(L))*T_1*tmp11);
    const real tmp9 = square(x_c);
    const real tmp7 = square(u);
    const real tmp8 = EI_m*tmp6*tmp7;
    const real tmp13 = square(x_far);
    const real tmp14 = 0.5*w;
    const real tmp15 = square(L);
    const real tmp17 = (1.0 - T_1*u)*tau*tmp10*tmp14*tmp15 + 0.0625*w*square(square(L))*(1.0 - 3.0*T_2*u)*tau*tmp11;
    const real tmp16 = 0.125*w*T_1*tmp15*tmp7;
    if (!all(at_most(splat(1e-15), L) & at_most(L, splat(1000000000000000.0)))) return 4;
    if (!all(at_most(splat(1e-40), E) & at_most(E, splat(1e+40)))) return 5;
    if (!all(at_most(splat(1e-15), b) & at_most(b, splat(1000000000000000.0)))) return 9;
    if (!all(at_most(splat(1e-40), G))) return 11;
    if (!all(at_most(splat(-1e+40), w) & at_most(w, splat(1e+40)))) return 10;
    if (!all(at_most(splat(1e-15), h_end) & at_most(splat(1e-15), h_start) & at_most(h_end, splat(1000000000000000.0)) & at_most(h_start, splat(1000000000000000.0)))) return 1;
    if (!all(at_most(0.0009990009990009992*greater(h_start, h_end), lesser(h_start, h_end)))) return 3;
    state[0] = reciprocal(T_0)*EA_m*tmp6; /* k_axial */
    state[1] = tmp12*tmp9 + tmp8; /* k_aa */
    state[2] = tmp12*x_c*x_far - tmp8; /* k_ab */
    state[3] = tmp12*tmp13 + tmp8; /* k_bb */
    state[4] = tmp16 - tmp14*tmp9 - tmp12*tmp17*x_c; /* m_a */
    state[5] = 0.5*w*tmp13 - tmp16 - tmp12*tmp17*x_far; /* m_b */
    return 0;
}

/* Stiffness of a prismatic member with shear. (3 additions, 14 multiplications, 3 divisions) */
static inline int kernel_prismatic_stiffness(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real EI = arg[1];
    const real EA = arg[2];
    const real GAs = arg[3];
    const real beta = EI*quick_reciprocal(GAs);
    const real tmp0 = quick_reciprocal(L);
    const real tmp1 = EA*tmp0;
    const real tmp2 = -tmp1;
    const real tmp3 = square(L);
    const real tmp4 = EI*quick_reciprocal(12.0*beta + tmp3);
    const real tmp5 = tmp0*tmp4;
    const real tmp6 = 12.0*tmp5;
    const real tmp7 = 6.0*tmp4;
    const real tmp8 = -tmp6;
    const real tmp9 = 4.0*(3.0*beta + tmp3)*tmp5;
    const real tmp10 = -tmp7;
    const real tmp11 = 2.0*(tmp3 - 6.0*beta)*tmp5;
    if (!all(at_most(splat(1e-15), L) & at_most(L, splat(1000000000000000.0)))) return 4;
    if (!all(at_most(splat(1e-40), EI) & at_most(EI, splat(1e+40)))) return 12;
    if (!all(at_most(splat(1e-40), EA) & at_most(EA, splat(1e+40)))) return 13;
    if (!all(at_most(splat(1e-40), GAs))) return 14;
    state[0] = tmp1; /* k_00 */
    state[1] = splat(0.0); /* k_01 */
    state[2] = splat(0.0); /* k_02 */
    state[3] = tmp2; /* k_03 */
    state[4] = splat(0.0); /* k_04 */
    state[5] = splat(0.0); /* k_05 */
    state[6] = splat(0.0); /* k_10 */
    state[7] = tmp6; /* k_11 */
    state[8] = tmp7; /* k_12 */
    state[9] = splat(0.0); /* k_13 */
    state[10] = tmp8; /* k_14 */
    state[11] = tmp7; /* k_15 */
    state[12] = splat(0.0); /* k_20 */
    state[13] = tmp7; /* k_21 */
    state[14] = tmp9; /* k_22 */
    state[15] = splat(0.0); /* k_23 */
    state[16] = tmp10; /* k_24 */
    state[17] = tmp11; /* k_25 */
    state[18] = tmp2; /* k_30 */
    state[19] = splat(0.0); /* k_31 */
    state[20] = splat(0.0); /* k_32 */
    state[21] = tmp1; /* k_33 */
    state[22] = splat(0.0); /* k_34 */
    state[23] = splat(0.0); /* k_35 */
    state[24] = splat(0.0); /* k_40 */
    state[25] = tmp8; /* k_41 */
    state[26] = tmp10; /* k_42 */
    state[27] = splat(0.0); /* k_43 */
    state[28] = tmp6; /* k_44 */
    state[29] = tmp10; /* k_45 */
    state[30] = splat(0.0); /* k_50 */
    state[31] = tmp7; /* k_51 */
    state[32] = tmp11; /* k_52 */
    state[33] = splat(0.0); /* k_53 */
    state[34] = tmp10; /* k_54 */
    state[35] = tmp9; /* k_55 */
    return 0;
}

/* Fixed-end forces of a prismatic member under Uniform on the whole span. (0 additions, 5 multiplications, 0 divisions) */
ALWAYS_INLINE int kernel_prismatic_uniform_full(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real EI = arg[1];
    const real GAs = arg[2];
    const real w = arg[3];
    const real tmp0 = -0.5*L*w;
    const real tmp1 = 0.08333333333333333*w*square(L);
    if (!all(at_most(splat(1e-15), L) & at_most(L, splat(1000000000000000.0)))) return 4;
    if (!all(at_most(splat(1e-40), EI) & at_most(EI, splat(1e+40)))) return 12;
    if (!all(at_most(splat(1e-40), GAs))) return 14;
    if (!all(at_most(splat(-1e+40), w) & at_most(w, splat(1e+40)))) return 10;
    state[0] = splat(0.0); /* n_a */
    state[1] = tmp0; /* v_a */
    state[2] = -tmp1; /* m_a */
    state[3] = splat(0.0); /* n_b */
    state[4] = tmp0; /* v_b */
    state[5] = tmp1; /* m_b */
    return 0;
}

/* Fixed-end forces of a prismatic member under Point. (8 additions, 20 multiplications, 3 divisions) */
ALWAYS_INLINE int kernel_prismatic_point(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real EI = arg[1];
    const real GAs = arg[2];
    const real P = arg[3];
    const real a = arg[4];
    const real beta = EI*quick_reciprocal(GAs);
    const real a_on = lesser(greater(a, splat(0.0)), L);
    const real a_far = L - a_on;
    const real tmp0 = 12.0*beta;
    const real D = square(L) + tmp0;
    const real tmp1 = quick_reciprocal(L);
    const real tmp2 = quick_reciprocal(D);
    const real tmp3 = P*a_far*tmp2;
    const real tmp4 = 6.0*beta*tmp1;
    const real tmp5 = a_on*tmp3;
    if (!all(at_most(splat(1e-15), L) & at_most(L, splat(1000000000000000.0)))) return 4;
    if (!all(at_most(splat(1e-40), EI) & at_most(EI, splat(1e+40)))) return 12;
    if (!all(at_most(splat(1e-40), GAs))) return 14;
    if (!all(at_most(splat(-1e+40), P) & at_most(P, splat(1e+40)))) return 15;
    if (!all(at_most(-1e-12*L, a) & at_most(a, 1.000000000001*L))) return 16;
    state[0] = splat(0.0); /* n_a */
    state[1] = -((3.0*a_on + a_far)*a_far + tmp0)*tmp1*tmp3; /* v_a */
    state[2] = -(a_far + tmp4)*tmp5; /* m_a */
    state[3] = splat(0.0); /* n_b */
    state[4] = -P*((3.0*a_far + a_on)*a_on + tmp0)*a_on*tmp1*tmp2; /* v_b */
    state[5] = (a_on + tmp4)*tmp5; /* m_b */
    return 0;
}

/* Fixed-end forces of a prismatic member under Couple. (6 additions, 14 multiplications, 3 divisions) */
static inline int kernel_prismatic_couple(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real EI = arg[1];
    const real GAs = arg[2];
    const real M = arg[3];
    const real a = arg[4];
    const real beta = EI*quick_reciprocal(GAs);
    const real a_on = lesser(greater(a, splat(0.0)), L);
    const real a_far = L - a_on;
    const real tmp0 = 12.0*beta;
    const real D = square(L) + tmp0;
    const real tmp1 = quick_reciprocal(L);
    const real tmp2 = M*quick_reciprocal(D);
    const real tmp3 = a_far*tmp2;
    const real tmp4 = 6.0*a_on*tmp1*tmp3;
    const real tmp5 = tmp0*tmp1;
    if (!all(at_most(splat(1e-15), L) & at_most(L, splat(1000000000000000.0)))) return 4;
    if (!all(at_most(splat(1e-40), EI) & at_most(EI, splat(1e+40)))) return 12;
    if (!all(at_most(splat(1e-40), GAs))) return 14;
    if (!all(at_most(splat(-1e+40), M) & at_most(M, splat(1e+40)))) return 17;
    if (!all(at_most(-1e-12*L, a) & at_most(a, 1.000000000001*L))) return 16;
    state[0] = splat(0.0); /* n_a */
    state[1] = tmp4; /* v_a */
    state[2] = -(a_far + tmp5 - 2.0*a_on)*tmp3; /* m_a */
    state[3] = splat(0.0); /* n_b */
    state[4] = -tmp4; /* v_b */
    state[5] = (2.0*a_far - a_on - tmp5)*a_on*tmp2; /* m_b */
    return 0;
}

/* Fixed-end forces of a prismatic member under Uniform. (19 additions, 38 multiplications, 3 divisions) */
static inline int kernel_prismatic_uniform(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real EI = arg[1];
    const real GAs = arg[2];
    const real w = arg[3];
    const real a = arg[4];
    const real b = arg[5];
    const real beta = EI*quick_reciprocal(GAs);
    const real a_on = lesser(greater(a, splat(0.0)), L);
    const real b_on = lesser(greater(b, splat(0.0)), L);
    const real c = b_on - a_on;
    const real tmp0 = 0.5*c;
    const real x_a = a_on + tmp0;
    const real gap = L - b_on;
    const real x_b = gap + tmp0;
    const real W_0 = w*c;
    const real W_2 = 0.08333333333333333*w*(c*square(c));
    const real tmp1 = 12.0*beta;
    const real D = square(L) + tmp1;
    const real tmp3 = quick_reciprocal(L);
    const real tmp4 = W_2*tmp3;
    const real tmp5 = 3.0*(x_a - x_b)*tmp4;
    const real tmp6 = x_a*x_b;
    const real tmp7 = 3.0*tmp6 + tmp1;
    const real tmp8 = W_0*tmp3;
    const real tmp2 = quick_reciprocal(D);
    const real tmp10 = L*x_b;
    const real tmp9 = 6.0*beta;
    const real tmp11 = tmp6*tmp8;
    const real tmp12 = L*x_a;
    const real tmp13 = 1e-12*L;
    const real tmp14 = -tmp13;
    const real tmp15 = 1.000000000001*L;
    if (!all(at_most(splat(1e-15), L) & at_most(L, splat(1000000000000000.0)))) return 4;
    if (!all(at_most(splat(1e-40), EI) & at_most(EI, splat(1e+40)))) return 12;
    if (!all(at_most(splat(1e-40), GAs))) return 14;
    if (!all(at_most(splat(-1e+40), w) & at_most(w, splat(1e+40)))) return 10;
    if (!all(at_most(tmp14, a) & at_most(a, tmp15))) return 16;
    if (!all(at_most(tmp14, b) & at_most(b, tmp15))) return 18;
    if (!all(at_most(a, b + tmp13))) return 19;
    state[0] = splat(0.0); /* n_a */
    state[1] = (-tmp5 - (square(x_b) + tmp7)*tmp8*x_b)*tmp2; /* v_a */
    state[2] = (-(tmp10 + tmp9)*tmp11 - (L*x_a - tmp9 - 2.0*tmp10)*tmp4)*tmp2; /* m_a */
    state[3] = splat(0.0); /* n_b */
    state[4] = (tmp5 - (square(x_a) + tmp7)*tmp8*x_a)*tmp2; /* v_b */
    state[5] = ((tmp12 + tmp9)*tmp11 - (2.0*tmp12 + tmp9 - tmp10)*tmp4)*tmp2; /* m_b */
    return 0;
}

/* Fixed-end forces of a prismatic member under Ramp. (35 additions, 63 multiplications, 3 divisions) */
static inline int kernel_prismatic_ramp(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real EI = arg[1];
    const real GAs = arg[2];
    const real w1 = arg[3];
    const real w2 = arg[4];
    const real a = arg[5];
    const real b = arg[6];
    const real beta = EI*quick_reciprocal(GAs);
    const real a_on = lesser(greater(a, splat(0.0)), L);
    const real b_on = lesser(greater(b, splat(0.0)), L);
    const real c = b_on - a_on;
    const real tmp0 = 0.5*c;
    const real x_a = a_on + tmp0;
    const real gap = L - b_on;
    const real x_b = gap + tmp0;
    const real tmp1 = w1 + w2;
    const real W_0 = tmp0*tmp1;
    const real tmp2 = w1 - w2;
    const real W_1 = -0.08333333333333333*square(c)*tmp2;
    const real W_2 = 0.041666666666666664*(c*square(c))*tmp1;
    const real W_3 = -0.0125*square(square(c))*tmp2;
    const real tmp3 = 12.0*beta;
    const real D = square(L) + tmp3;
    const real tmp5 = quick_reciprocal(L);
    const real tmp6 = 2.0*W_3*tmp5;
    const real tmp7 = W_2*tmp5;
    const real tmp8 = 3.0*(x_a - x_b)*tmp7;
    const real tmp12 = square(x_b);
    const real tmp9 = x_a*x_b;
    const real tmp13 = 3.0*tmp9 + tmp3;
    const real tmp14 = W_0*tmp5;
    const real tmp10 = W_1*tmp5;
    const real tmp11 = 6.0*(2.0*beta + tmp9)*tmp10;
    const real tmp4 = quick_reciprocal(D);
    const real tmp15 = 6.0*beta;
    const real tmp16 = L*x_b;
    const real tmp17 = 2.0*L*tmp9;
    const real tmp18 = tmp15*x_a - tmp15*x_b;
    const real tmp19 = square(x_a);
    const real tmp20 = L*x_a;
    const real tmp21 = 1e-12*L;
    const real tmp22 = -tmp21;
    const real tmp23 = 1.000000000001*L;
    if (!all(at_most(splat(1e-15), L) & at_most(L, splat(1000000000000000.0)))) return 4;
    if (!all(at_most(splat(1e-40), EI) & at_most(EI, splat(1e+40)))) return 12;
    if (!all(at_most(splat(1e-40), GAs))) return 14;
    if (!all(at_most(splat(-1e+40), w1) & at_most(w1, splat(1e+40)))) return 20;
    if (!all(at_most(splat(-1e+40), w2) & at_most(w2, splat(1e+40)))) return 21;
    if (!all(at_most(tmp22, a) & at_most(a, tmp23))) return 16;
    if (!all(at_most(tmp22, b) & at_most(b, tmp23))) return 18;
    if (!all(at_most(a, b + tmp21))) return 19;
    state[0] = splat(0.0); /* n_a */
    state[1] = (tmp11 - tmp6 - tmp8 - (tmp12 + tmp13)*tmp14*x_b)*tmp4; /* v_a */
    state[2] = ((tmp17 + tmp18 - L*tmp12)*W_1*tmp5 - W_3 - (L*x_a - tmp15 - 2.0*tmp16)*tmp7 - (tmp15 + tmp16)*tmp14*tmp9)*tmp4; /* m_a */
    state[3] = splat(0.0); /* n_b */
    state[4] = (tmp6 + tmp8 - tmp11 - (tmp13 + tmp19)*tmp14*x_a)*tmp4; /* v_b */
    state[5] = ((tmp15 + tmp20)*W_0*tmp5*x_a*x_b - W_3 - (2.0*tmp20 + tmp15 - tmp16)*tmp7 - (L*tmp19 + tmp18 - tmp17)*tmp10)*tmp4; /* m_b */
    return 0;
}

/* Fixed-end forces of a prismatic member under Triangle. (0 additions, 5 multiplications, 0 divisions) */
static inline int kernel_prismatic_triangle(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real EI = arg[1];
    const real GAs = arg[2];
    const real w = arg[3];
    const real tmp0 = -0.25*L*w;
    const real tmp1 = 0.052083333333333336*w*square(L);
    if (!all(at_most(splat(1e-15), L) & at_most(L, splat(1000000000000000.0)))) return 4;
    if (!all(at_most(splat(1e-40), EI) & at_most(EI, splat(1e+40)))) return 12;
    if (!all(at_most(splat(1e-40), GAs))) return 14;
    if (!all(at_most(splat(-1e+40), w) & at_most(w, splat(1e+40)))) return 10;
    state[0] = splat(0.0); /* n_a */
    state[1] = tmp0; /* v_a */
    state[2] = -tmp1; /* m_a */
    state[3] = splat(0.0); /* n_b */
    state[4] = tmp0; /* v_b */
    state[5] = tmp1; /* m_b */
    return 0;
}

/* Fixed-end forces of a prismatic member under TwinTriangle. (0 additions, 5 multiplications, 0 divisions) */
static inline int kernel_prismatic_twin_triangle(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real EI = arg[1];
    const real GAs = arg[2];
    const real w = arg[3];
    const real tmp0 = -0.25*L*w;
    const real tmp1 = 0.044270833333333336*w*square(L);
    if (!all(at_most(splat(1e-15), L) & at_most(L, splat(1000000000000000.0)))) return 4;
    if (!all(at_most(splat(1e-40), EI) & at_most(EI, splat(1e+40)))) return 12;
    if (!all(at_most(splat(1e-40), GAs))) return 14;
    if (!all(at_most(splat(-1e+40), w) & at_most(w, splat(1e+40)))) return 10;
    state[0] = splat(0.0); /* n_a */
    state[1] = tmp0; /* v_a */
    state[2] = -tmp1; /* m_a */
    state[3] = splat(0.0); /* n_b */
    state[4] = tmp0; /* v_b */
    state[5] = tmp1; /* m_b */
    return 0;
}

/* Fixed-end forces of a prismatic member under Trapezoid. (3 additions, 8 multiplications, 1 divisions) */
static inline int kernel_prismatic_trapezoid(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real EI = arg[1];
    const real GAs = arg[2];
    const real w = arg[3];
    const real a = arg[4];
    const real tmp0 = w*(a - L);
    const real tmp1 = 0.5*tmp0;
    const real tmp2 = 0.08333333333333333*(square(a) - square(L) - L*a)*reciprocal(L)*tmp0;
    if (!all(at_most(splat(1e-15), L) & at_most(L, splat(1000000000000000.0)))) return 4;
    if (!all(at_most(splat(1e-40), EI) & at_most(EI, splat(1e+40)))) return 12;
    if (!all(at_most(splat(1e-40), GAs))) return 14;
    if (!all(at_most(splat(-1e+40), w) & at_most(w, splat(1e+40)))) return 10;
    if (!all(at_most(-1e-12*L, a) & at_most(a, 1.000000000001*L))) return 16;
    if (!all(at_most(a, 0.500000000001*L))) return 22;
    state[0] = splat(0.0); /* n_a */
    state[1] = tmp1; /* v_a */
    state[2] = -tmp2; /* m_a */
    state[3] = splat(0.0); /* n_b */
    state[4] = tmp1; /* v_b */
    state[5] = tmp2; /* m_b */
    return 0;
}

/* The length between two haunches. (2 additions, 2 multiplications, 0 divisions) */
static inline int kernel_haunched_beam(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real start = arg[1];
    const real end = arg[2];
    const real tmp0 = end + start;
    const real tmp1 = -1e-12*L;
    const real tmp2 = 1.000000000001*L;
    if (!all(at_most(splat(1e-15), L) & at_most(L, splat(1000000000000000.0)))) return 4;
    if (!all(at_most(tmp1, start) & at_most(start, tmp2))) return 23;
    if (!all(at_most(tmp1, end) & at_most(end, tmp2))) return 24;
    if (!all(at_most(tmp0, tmp2))) return 25;
    state[0] = greater(L - tmp0, splat(0.0)); /* length */
    return 0;
}

/* One strip's share of the column, by its middle values. (3 additions, 10 multiplications, 2 divisions) */
static inline int kernel_analogy_strip(const real *restrict arg, real *restrict state)
{
    const real width = arg[0];
    const real arm = arg[1];
    const real EI = arg[2];
    const real GAs = arg[3];
    const real M = arg[4];
    const real V = arg[5];
    const real kappa = arg[6];
    const real tmp0 = reciprocal(EI);
    const real tmp1 = width*tmp0;
    const real tmp2 = reciprocal(GAs);
    const real tmp3 = kappa + M*tmp0;
    state[0] = tmp1; /* area */
    state[1] = arm*tmp1; /* first_moment */
    state[2] = width*(square(arm)*tmp0 + tmp2); /* inertia */
    state[3] = width*tmp3; /* load */
    state[4] = width*(V*tmp2 + arm*tmp3); /* load_moment */
    return 0;
}

/* The column with its hinges (none), and the end moments as its stresses. (3 additions, 4 multiplications, 2 divisions) */
static inline int kernel_analogy_stress_none(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real area = arg[1];
    const real centre = arg[2];
    const real inertia = arg[3];
    const real load = arg[4];
    const real load_moment = arg[5];
    const real tmp1 = load_moment*reciprocal(inertia);
    const real tmp0 = load*reciprocal(area);
    state[0] = area; /* area */
    state[1] = centre; /* centre */
    state[2] = inertia; /* inertia */
    state[3] = load; /* load */
    state[4] = load_moment; /* load_moment */
    state[5] = tmp0 - centre*tmp1; /* m_a */
    state[6] = -tmp0 - (L - centre)*tmp1; /* m_b */
    return 0;
}

/* The column with its hinges (start), and the end moments as its stresses. (2 additions, 5 multiplications, 1 divisions) */
static inline int kernel_analogy_stress_start(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real area = arg[1];
    const real centre = arg[2];
    const real inertia = arg[3];
    const real load = arg[4];
    const real load_moment = arg[5];
    const real tmp0 = inertia + area*square(centre);
    const real tmp1 = load_moment + centre*load;
    state[0] = splat(HUGE_VAL); /* area */
    state[1] = splat(0.0); /* centre */
    state[2] = tmp0; /* inertia */
    state[3] = load; /* load */
    state[4] = tmp1; /* load_moment */
    state[5] = splat(0.0); /* m_a */
    state[6] = -L*reciprocal(tmp0)*tmp1; /* m_b */
    return 0;
}

/* The column with its hinges (end), and the end moments as its stresses. (5 additions, 8 multiplications, 1 divisions) */
static inline int kernel_analogy_stress_end(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real area = arg[1];
    const real centre = arg[2];
    const real inertia = arg[3];
    const real load = arg[4];
    const real load_moment = arg[5];
    const real tmp0 = L - centre;
    const real tmp1 = -tmp0;
    state[0] = splat(HUGE_VAL); /* area */
    state[1] = L; /* centre */
    state[2] = inertia + area*square(tmp1); /* inertia */
    state[3] = load; /* load */
    state[4] = load_moment + load*tmp1; /* load_moment */
    state[5] = -L*(load_moment - load*tmp0)*reciprocal(inertia + area*square(tmp0)); /* m_a */
    state[6] = splat(0.0); /* m_b */
    return 0;
}

/* The column with its hinges (both), and the end moments as its stresses. (2 additions, 2 multiplications, 0 divisions) */
static inline int kernel_analogy_stress_both(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real centre = arg[2];
    const real load = arg[4];
    const real load_moment = arg[5];
    const real tmp0 = 0.5*L;
    state[0] = splat(HUGE_VAL); /* area */
    state[1] = tmp0; /* centre */
    state[2] = splat(HUGE_VAL); /* inertia */
    state[3] = load; /* load */
    state[4] = load_moment + load*(centre - tmp0); /* load_moment */
    state[5] = splat(0.0); /* m_a */
    state[6] = splat(0.0); /* m_b */
    return 0;
}

/* The torsion constant of Rectangle. (2 additions, 13 multiplications, 1 divisions) */
static inline int kernel_rectangle_torsion(const real *restrict arg, real *restrict state)
{
    const real b = arg[0];
    const real h = arg[1];
    const real tmp1 = lesser(b, h);
    const real tmp0 = greater(b, h);
    const real tmp2 = reciprocal(tmp0);
    state[0] = (tmp1*square(tmp1))*(0.3333333333333333 - 0.21*(1.0 - 0.08333333333333333*square(square(tmp1))*square(square(tmp2)))*tmp1*tmp2)*tmp0; /* J */
    return 0;
}

/* The torsion constant of IShape. (2 additions, 9 multiplications, 0 divisions) */
static inline int kernel_i_shape_torsion(const real *restrict arg, real *restrict state)
{
    const real h = arg[0];
    const real bf = arg[1];
    const real tf = arg[2];
    const real tw = arg[3];
    state[0] = 0.3333333333333333*(tw*square(tw))*(h - 2.0*tf) + 0.6666666666666666*bf*(tf*square(tf)); /* J */
    return 0;
}

/* The torsion constant of Circle. (0 additions, 3 multiplications, 0 divisions) */
static inline int kernel_circle_torsion(const real *restrict arg, real *restrict state)
{
    const real d = arg[0];
    state[0] = 0.09817477042468103*square(square(d)); /* J */
    return 0;
}

/* The torsion constant of Pipe. (2 additions, 5 multiplications, 0 divisions) */
static inline int kernel_pipe_torsion(const real *restrict arg, real *restrict state)
{
    const real d = arg[0];
    const real t = arg[1];
    const real tmp0 = d - t;
    state[0] = 0.7853981633974483*t*(square(t) + square(tmp0))*tmp0; /* J */
    return 0;
}

/* Starts a member. (0 additions, 0 multiplications, 0 divisions) */
static inline int kernel_clear_member(const real *restrict arg, real *restrict state)
{
    (void)arg;
    state[SLOT_length] = splat(0.0);
    state[SLOT_start_moment] = splat(0.0);
    state[SLOT_start_shear] = splat(0.0);
    state[SLOT_end_moment] = splat(0.0);
    state[SLOT_end_shear] = splat(0.0);
    state[SLOT_start_normal] = splat(0.0);
    state[SLOT_end_normal] = splat(0.0);
    state[SLOT_strain] = splat(0.0);
    state[SLOT_curvature] = splat(0.0);
    state[SLOT_gradient] = splat(0.0);
    state[SLOT_weight_across] = splat(0.0);
    state[SLOT_weight_along] = splat(0.0);
    state[SLOT_stop] = splat(HUGE_VAL);
    return 0;
}

/* Adds a segment's length. (1 additions, 0 multiplications, 0 divisions) */
static inline int kernel_add_length(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real length = state[SLOT_length];
    if (!all(at_most(L, splat(1000000000000000.0)) & at_most(splat(0.0), L))) return 26;
    state[SLOT_length] = L + length;
    return 0;
}

/* Checks the member's length. (0 additions, 0 multiplications, 0 divisions) */
static inline int kernel_check_length(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real length = state[SLOT_length];
    if (!all(at_most(splat(1e-15), length) & at_most(length, splat(1000000000000000.0)))) return 27;
    return 0;
}

/* Starts a march. (0 additions, 0 multiplications, 0 divisions) */
static inline int kernel_clear_totals(const real *restrict arg, real *restrict state)
{
    (void)arg;
    state[SLOT_area] = splat(0.0);
    state[SLOT_centre] = splat(0.0);
    state[SLOT_spread] = splat(0.0);
    state[SLOT_load_sum] = splat(0.0);
    state[SLOT_mean_moment] = splat(0.0);
    state[SLOT_covariance] = splat(0.0);
    state[SLOT_shear_flexibility] = splat(0.0);
    state[SLOT_shear_slip] = splat(0.0);
    state[SLOT_axial_flexibility] = splat(0.0);
    state[SLOT_extension] = splat(0.0);
    state[SLOT_normal_sum] = splat(0.0);
    state[SLOT_imposed_turn] = splat(0.0);
    state[SLOT_imposed_moment] = splat(0.0);
    state[SLOT_volume] = splat(0.0);
    state[SLOT_volume_moment] = splat(0.0);
    state[SLOT_segment_end] = splat(0.0);
    return 0;
}

/* Moves on to the next segment. (2 additions, 1 multiplications, 1 divisions) */
ALWAYS_INLINE int kernel_open_segment(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real segment_end = state[SLOT_segment_end];
    const real stop = state[SLOT_stop];
    const real end = L + segment_end;
    const real span = end - segment_end;
    const real new_per_span = choose(below(splat(1e-200), span), reciprocal(span), splat(0.0));
    state[SLOT_segment_start] = segment_end;
    state[SLOT_segment_end] = end;
    state[SLOT_segment_stop] = lesser(greater(stop, segment_end), end);
    state[SLOT_x] = segment_end;
    state[SLOT_per_span] = new_per_span;
    state[SLOT_stretch] = L*new_per_span;
    state[SLOT_reach] = splat(HUGE_VAL);
    return 0;
}

/* Proposes the longest piece. (1 additions, 0 multiplications, 0 divisions) */
ALWAYS_INLINE int kernel_open_piece(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real reach = state[SLOT_reach];
    const real segment_stop = state[SLOT_segment_stop];
    const real x = state[SLOT_x];
    state[SLOT_piece_end] = lesser(segment_stop, reach + x);
    return 0;
}

/* Starts the diagrams on a piece. (1 additions, 2 multiplications, 0 divisions) */
ALWAYS_INLINE int kernel_clear_diagram(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real piece_end = state[SLOT_piece_end];
    const real x = state[SLOT_x];
    state[SLOT_moment_0] = splat(0.0);
    state[SLOT_moment_1] = splat(0.0);
    state[SLOT_moment_2] = splat(0.0);
    state[SLOT_moment_3] = splat(0.0);
    state[SLOT_normal_0] = splat(0.0);
    state[SLOT_normal_1] = splat(0.0);
    state[SLOT_normal_2] = splat(0.0);
    state[SLOT_probe] = 0.5*piece_end + 0.5*x;
    return 0;
}

/* Adds a piece under forces along y and couples. (25 additions, 22 multiplications, 1 divisions) */
ALWAYS_INLINE int kernel_add_level(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real area = state[SLOT_area];
    const real axial_0 = state[SLOT_axial_0];
    const real axial_flexibility = state[SLOT_axial_flexibility];
    const real bending_0 = state[SLOT_bending_0];
    const real bending_1 = state[SLOT_bending_1];
    const real bending_2 = state[SLOT_bending_2];
    const real bending_3 = state[SLOT_bending_3];
    const real centre = state[SLOT_centre];
    const real covariance = state[SLOT_covariance];
    const real load_sum = state[SLOT_load_sum];
    const real mean_moment = state[SLOT_mean_moment];
    const real moment_0 = state[SLOT_moment_0];
    const real moment_1 = state[SLOT_moment_1];
    const real moment_2 = state[SLOT_moment_2];
    const real offset = state[SLOT_offset];
    const real piece_end = state[SLOT_piece_end];
    const real shear_0 = state[SLOT_shear_0];
    const real shear_1 = state[SLOT_shear_1];
    const real shear_flexibility = state[SLOT_shear_flexibility];
    const real shear_slip = state[SLOT_shear_slip];
    const real spread = state[SLOT_spread];
    const real x = state[SLOT_x];
    const real origin = offset + x;
    const real piece_load = bending_0*moment_0 + bending_1*moment_1 + bending_2*moment_2;
    const real piece_moment = bending_1*moment_0 + bending_2*moment_1 + bending_3*moment_2;
    const real new_area = area + bending_0;
    const real per_area = choose(below(splat(1e-200), new_area), reciprocal(new_area), splat(0.0));
    const real tmp0 = -origin;
    const real old_arm = -centre - tmp0;
    const real shift = (bending_0*old_arm + bending_1)*per_area;
    const real new_load = load_sum + piece_load;
    const real new_centre = centre + shift;
    const real new_mean = new_load*per_area;
    const real rise = new_mean - mean_moment;
    const real arm = -new_centre - tmp0;
    const real own_covariance = (piece_load - bending_0*new_mean)*arm + piece_moment - bending_1*new_mean;
    const real own_spread = (2.0*bending_1 + bending_0*arm)*arm + bending_2;
    state[SLOT_area] = new_area;
    state[SLOT_centre] = new_centre;
    state[SLOT_load_sum] = new_load;
    state[SLOT_mean_moment] = new_mean;
    state[SLOT_spread] = square(shift)*area + spread + own_spread;
    state[SLOT_covariance] = area*rise*shift + covariance + own_covariance;
    state[SLOT_shear_flexibility] = shear_0 + shear_flexibility;
    state[SLOT_shear_slip] = moment_1*shear_0 + 2.0*moment_2*shear_1 + shear_slip;
    state[SLOT_axial_flexibility] = axial_0 + axial_flexibility;
    state[SLOT_x] = piece_end;
    return 0;
}

/* Adds a piece under forces along y and couples. (28 additions, 26 multiplications, 1 divisions) */
static inline int kernel_add_transverse(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real area = state[SLOT_area];
    const real axial_0 = state[SLOT_axial_0];
    const real axial_flexibility = state[SLOT_axial_flexibility];
    const real bending_0 = state[SLOT_bending_0];
    const real bending_1 = state[SLOT_bending_1];
    const real bending_2 = state[SLOT_bending_2];
    const real bending_3 = state[SLOT_bending_3];
    const real bending_4 = state[SLOT_bending_4];
    const real centre = state[SLOT_centre];
    const real covariance = state[SLOT_covariance];
    const real load_sum = state[SLOT_load_sum];
    const real mean_moment = state[SLOT_mean_moment];
    const real moment_0 = state[SLOT_moment_0];
    const real moment_1 = state[SLOT_moment_1];
    const real moment_2 = state[SLOT_moment_2];
    const real moment_3 = state[SLOT_moment_3];
    const real offset = state[SLOT_offset];
    const real piece_end = state[SLOT_piece_end];
    const real shear_0 = state[SLOT_shear_0];
    const real shear_1 = state[SLOT_shear_1];
    const real shear_2 = state[SLOT_shear_2];
    const real shear_flexibility = state[SLOT_shear_flexibility];
    const real shear_slip = state[SLOT_shear_slip];
    const real spread = state[SLOT_spread];
    const real x = state[SLOT_x];
    const real origin = offset + x;
    const real piece_load = bending_0*moment_0 + bending_1*moment_1 + bending_2*moment_2 + bending_3*moment_3;
    const real piece_moment = bending_1*moment_0 + bending_2*moment_1 + bending_3*moment_2 + bending_4*moment_3;
    const real new_area = area + bending_0;
    const real per_area = choose(below(splat(1e-200), new_area), reciprocal(new_area), splat(0.0));
    const real tmp0 = -origin;
    const real old_arm = -centre - tmp0;
    const real shift = (bending_0*old_arm + bending_1)*per_area;
    const real new_load = load_sum + piece_load;
    const real new_centre = centre + shift;
    const real new_mean = new_load*per_area;
    const real rise = new_mean - mean_moment;
    const real arm = -new_centre - tmp0;
    const real own_covariance = (piece_load - bending_0*new_mean)*arm + piece_moment - bending_1*new_mean;
    const real own_spread = (2.0*bending_1 + bending_0*arm)*arm + bending_2;
    state[SLOT_area] = new_area;
    state[SLOT_centre] = new_centre;
    state[SLOT_load_sum] = new_load;
    state[SLOT_mean_moment] = new_mean;
    state[SLOT_spread] = square(shift)*area + spread + own_spread;
    state[SLOT_covariance] = area*rise*shift + covariance + own_covariance;
    state[SLOT_shear_flexibility] = shear_0 + shear_flexibility;
    state[SLOT_shear_slip] = moment_1*shear_0 + 2.0*moment_2*shear_1 + 3.0*moment_3*shear_2 + shear_slip;
    state[SLOT_axial_flexibility] = axial_0 + axial_flexibility;
    state[SLOT_x] = piece_end;
    return 0;
}

/* Adds a piece under any loads. (111 additions, 172 multiplications, 1 divisions) */
static inline int kernel_add_full(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real area = state[SLOT_area];
    const real axial_0 = state[SLOT_axial_0];
    const real axial_1 = state[SLOT_axial_1];
    const real axial_2 = state[SLOT_axial_2];
    const real axial_3 = state[SLOT_axial_3];
    const real axial_4 = state[SLOT_axial_4];
    const real axial_5 = state[SLOT_axial_5];
    const real axial_flexibility = state[SLOT_axial_flexibility];
    const real bending_0 = state[SLOT_bending_0];
    const real bending_1 = state[SLOT_bending_1];
    const real bending_2 = state[SLOT_bending_2];
    const real bending_3 = state[SLOT_bending_3];
    const real bending_4 = state[SLOT_bending_4];
    const real bending_5 = state[SLOT_bending_5];
    const real bending_6 = state[SLOT_bending_6];
    const real bending_7 = state[SLOT_bending_7];
    const real centre = state[SLOT_centre];
    const real covariance = state[SLOT_covariance];
    const real curvature = state[SLOT_curvature];
    const real extension = state[SLOT_extension];
    const real extent = state[SLOT_extent];
    const real gradient = state[SLOT_gradient];
    const real imposed_moment = state[SLOT_imposed_moment];
    const real imposed_turn = state[SLOT_imposed_turn];
    const real load_sum = state[SLOT_load_sum];
    const real mean_moment = state[SLOT_mean_moment];
    const real moment_0 = state[SLOT_moment_0];
    const real moment_1 = state[SLOT_moment_1];
    const real moment_2 = state[SLOT_moment_2];
    const real moment_3 = state[SLOT_moment_3];
    const real normal_0 = state[SLOT_normal_0];
    const real normal_1 = state[SLOT_normal_1];
    const real normal_2 = state[SLOT_normal_2];
    const real normal_sum = state[SLOT_normal_sum];
    const real offset = state[SLOT_offset];
    const real piece_end = state[SLOT_piece_end];
    const real section_area_0 = state[SLOT_section_area_0];
    const real section_area_1 = state[SLOT_section_area_1];
    const real section_area_2 = state[SLOT_section_area_2];
    const real section_area_3 = state[SLOT_section_area_3];
    const real section_area_4 = state[SLOT_section_area_4];
    const real shear_0 = state[SLOT_shear_0];
    const real shear_1 = state[SLOT_shear_1];
    const real shear_2 = state[SLOT_shear_2];
    const real shear_3 = state[SLOT_shear_3];
    const real shear_4 = state[SLOT_shear_4];
    const real shear_5 = state[SLOT_shear_5];
    const real shear_flexibility = state[SLOT_shear_flexibility];
    const real shear_slip = state[SLOT_shear_slip];
    const real spread = state[SLOT_spread];
    const real thermal_0 = state[SLOT_thermal_0];
    const real thermal_1 = state[SLOT_thermal_1];
    const real volume = state[SLOT_volume];
    const real volume_moment = state[SLOT_volume_moment];
    const real weight_across = state[SLOT_weight_across];
    const real weight_along = state[SLOT_weight_along];
    const real x = state[SLOT_x];
    const real tmp0 = -section_area_3;
    const real tmp1 = offset*section_area_4;
    const real start_area0 = (((tmp0 + tmp1)*offset + section_area_2)*offset - section_area_1)*offset + section_area_0;
    const real tmp2 = 4.0*tmp1;
    const real start_area1 = ((3.0*section_area_3 - tmp2)*offset - 2.0*section_area_2)*offset + section_area_1;
    const real tmp3 = square(offset);
    const real start_area2 = 6.0*section_area_4*tmp3 + section_area_2 - 3.0*offset*section_area_3;
    const real start_area3 = -tmp0 - tmp2;
    const real tmp6 = -start_area0;
    const real tmp7 = 0.5*tmp3;
    const real tmp4 = square((offset*square(offset)));
    const real tmp5 = 0.16666666666666666*section_area_4;
    const real tmp9 = -start_area1;
    const real tmp8 = (offset*square(offset));
    const real tmp11 = -start_area2;
    const real tmp10 = square(square(offset));
    const real tmp13 = -start_area3;
    const real tmp12 = (offset*square(square(offset)));
    const real carried0 = (offset*start_area1 + tmp6)*tmp7 + offset*volume + start_area0*tmp3 + 0.3333333333333333*(offset*start_area2 + tmp9)*tmp8 + 0.25*(offset*start_area3 + tmp11)*tmp10 + 0.2*(tmp1 + tmp13)*tmp12 + volume_moment - tmp4*tmp5;
    const real tmp16 = 0.25*start_area3;
    const real tmp15 = 0.3333333333333333*start_area2;
    const real tmp14 = 0.5*start_area1;
    const real carried1 = ((((0.2*tmp1 + tmp16)*offset + tmp15)*offset + tmp14)*offset + start_area0)*offset + volume;
    const real M0 = weight_across*carried0 + moment_0;
    const real M1 = weight_across*carried1 + moment_1;
    const real M2 = 0.5*section_area_0*weight_across + moment_2;
    const real M3 = 0.16666666666666666*section_area_1*weight_across + moment_3;
    const real M4 = 0.08333333333333333*section_area_2*weight_across;
    const real M5 = 0.05*section_area_3*weight_across;
    const real M6 = 0.03333333333333333*section_area_4*weight_across;
    const real N0 = normal_0 - weight_along*carried1;
    const real N1 = normal_1 - section_area_0*weight_along;
    const real N2 = normal_2 - 0.5*section_area_1*weight_along;
    const real N3 = -0.3333333333333333*section_area_2*weight_along;
    const real N4 = -0.25*section_area_3*weight_along;
    const real N5 = -0.2*section_area_4*weight_along;
    const real origin = offset + x;
    const real piece_load = bending_0*M0 + bending_1*M1 + bending_2*M2 + bending_3*M3 + bending_4*M4 + bending_5*M5 + bending_6*M6;
    const real piece_moment = bending_1*M0 + bending_2*M1 + bending_3*M2 + bending_4*M3 + bending_5*M4 + bending_6*M5 + bending_7*M6;
    const real new_area = area + bending_0;
    const real per_area = choose(below(splat(1e-200), new_area), reciprocal(new_area), splat(0.0));
    const real tmp17 = -origin;
    const real old_arm = -centre - tmp17;
    const real shift = (bending_0*old_arm + bending_1)*per_area;
    const real new_load = load_sum + piece_load;
    const real new_centre = centre + shift;
    const real new_mean = new_load*per_area;
    const real rise = new_mean - mean_moment;
    const real arm = -new_centre - tmp17;
    const real own_covariance = (piece_load - bending_0*new_mean)*arm + piece_moment - bending_1*new_mean;
    const real own_spread = (2.0*bending_1 + bending_0*arm)*arm + bending_2;
    const real remainder = extent - offset;
    const real turn = curvature*extent + gradient*thermal_0;
    const real tmp18 = square(extent);
    const real tmp19 = extent*section_area_4;
    const real passed0 = extent*volume + start_area0*tmp18 + 0.5*(extent*start_area1 + tmp6)*tmp18 + 0.3333333333333333*(extent*square(extent))*(extent*start_area2 + tmp9) + 0.25*square(square(extent))*(extent*start_area3 + tmp11) + 0.2*(extent*square(square(extent)))*(tmp13 + tmp19) + volume_moment - square((extent*square(extent)))*tmp5;
    const real passed1 = ((((0.2*tmp19 + tmp16)*extent + tmp15)*extent + tmp14)*extent + start_area0)*extent + volume;
    const real tmp20 = square(remainder);
    state[SLOT_area] = new_area;
    state[SLOT_centre] = new_centre;
    state[SLOT_load_sum] = new_load;
    state[SLOT_mean_moment] = new_mean;
    state[SLOT_spread] = square(shift)*area + spread + own_spread;
    state[SLOT_covariance] = area*rise*shift + covariance + own_covariance;
    state[SLOT_shear_flexibility] = shear_0 + shear_flexibility;
    state[SLOT_shear_slip] = shear_0*M1 + 2.0*shear_1*M2 + 3.0*shear_2*M3 + 4.0*shear_3*M4 + 5.0*shear_4*M5 + 6.0*shear_5*M6 + shear_slip;
    state[SLOT_axial_flexibility] = axial_0 + axial_flexibility;
    state[SLOT_x] = piece_end;
    state[SLOT_imposed_turn] = imposed_turn + turn;
    state[SLOT_imposed_moment] = (0.5*tmp20 - tmp7)*curvature + gradient*thermal_1 + origin*turn + imposed_moment;
    state[SLOT_extension] = axial_0*N0 + axial_1*N1 + axial_2*N2 + axial_3*N3 + axial_4*N4 + axial_5*N5 + extension;
    state[SLOT_normal_sum] = (offset + remainder)*N0 + 0.5*(tmp20 - tmp3)*N1 + 0.3333333333333333*((remainder*square(remainder)) + tmp8)*N2 + 0.25*(square(square(remainder)) - tmp10)*N3 + 0.2*((remainder*square(square(remainder))) + tmp12)*N4 + 0.16666666666666666*(square((remainder*square(remainder))) - tmp4)*N5 + normal_sum;
    state[SLOT_volume] = passed1;
    state[SLOT_volume_moment] = passed0;
    return 0;
}

/* The analogous column, from the running integrals. (8 additions, 4 multiplications, 0 divisions) */
static inline int kernel_close_column(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real area = state[SLOT_area];
    const real centre = state[SLOT_centre];
    const real covariance = state[SLOT_covariance];
    const real end_moment = state[SLOT_end_moment];
    const real end_normal = state[SLOT_end_normal];
    const real end_shear = state[SLOT_end_shear];
    const real imposed_moment = state[SLOT_imposed_moment];
    const real imposed_turn = state[SLOT_imposed_turn];
    const real load_sum = state[SLOT_load_sum];
    const real shear_flexibility = state[SLOT_shear_flexibility];
    const real shear_slip = state[SLOT_shear_slip];
    const real spread = state[SLOT_spread];
    const real volume = state[SLOT_volume];
    const real volume_moment = state[SLOT_volume_moment];
    const real weight_across = state[SLOT_weight_across];
    const real weight_along = state[SLOT_weight_along];
    state[SLOT_column_area] = area;
    state[SLOT_column_centre] = centre;
    state[SLOT_column_inertia] = shear_flexibility + spread;
    state[SLOT_column_load] = imposed_turn + load_sum;
    state[SLOT_column_load_moment] = covariance + imposed_moment + shear_slip - centre*imposed_turn;
    state[SLOT_end_moment] = volume_moment*weight_across + end_moment;
    state[SLOT_end_shear] = volume*weight_across + end_shear;
    state[SLOT_end_normal] = end_normal - volume*weight_along;
    return 0;
}

/* The column equivalent to the Hermite stiffness, after a march over EI and EA. (4 additions, 22 multiplications, 5 divisions) */
static inline int kernel_close_hermite(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real area = state[SLOT_area];
    const real axial_flexibility = state[SLOT_axial_flexibility];
    const real centre = state[SLOT_centre];
    const real constrained = state[SLOT_constrained];
    const real length = state[SLOT_length];
    const real spread = state[SLOT_spread];
    const real tmp0 = quick_reciprocal(length);
    const real mean = 2.0*centre*tmp0 - 1.0;
    const real tmp1 = quick_reciprocal(area);
    const real variance = 4.0*square(tmp0)*spread*tmp1;
    const real tmp2 = square(length);
    const real tmp3 = square(mean);
    const real tmp4 = tmp3 + variance;
    const real tmp5 = quick_reciprocal(tmp4);
    if (!all(below(area, splat(1e+100)))) return 28;
    if (!all(below(splat(0.0), constrained) | below(axial_flexibility, splat(HUGE_VAL)))) return 29;
    state[SLOT_column_area] = quick_reciprocal(variance)*tmp1*tmp2*tmp4;
    state[SLOT_column_centre] = 0.16666666666666666*(3.0*tmp3 + 3.0*variance - mean)*length*tmp5;
    state[SLOT_column_inertia] = 0.027777777777777776*square(square(length))*tmp1*tmp5;
    state[SLOT_column_load] = splat(0.0);
    state[SLOT_column_load_moment] = splat(0.0);
    state[SLOT_axial_flexibility] = quick_reciprocal(axial_flexibility)*tmp2;
    return 0;
}

/* Checks that the member can bend. (0 additions, 0 multiplications, 0 divisions) */
static inline int kernel_check_column(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real column_area = state[SLOT_column_area];
    const real column_inertia = state[SLOT_column_inertia];
    const real length = state[SLOT_length];
    if (!all(below(splat(1e-100), column_area))) return 30;
    if (!all(at_most(1e-08*square(length)*column_area, column_inertia))) return 31;
    return 0;
}

/* The redundants of a fixed-fixed span. (0 additions, 2 multiplications, 2 divisions) */
static inline int kernel_support_fixed_fixed(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real column_area = state[SLOT_column_area];
    const real column_centre = state[SLOT_column_centre];
    const real column_inertia = state[SLOT_column_inertia];
    const real column_load = state[SLOT_column_load];
    const real column_load_moment = state[SLOT_column_load_moment];
    const real M_r = -reciprocal(column_area)*column_load;
    const real V_r = -reciprocal(column_inertia)*column_load_moment;
    state[SLOT_line_anchor] = column_centre;
    state[SLOT_line_moment] = M_r;
    state[SLOT_line_shear] = V_r;
    state[SLOT_start_deflection] = splat(0.0);
    state[SLOT_start_rotation] = splat(0.0);
    state[SLOT_end_deflection_free] = splat(0.0);
    state[SLOT_end_rotation_free] = splat(0.0);
    return 0;
}

/* The redundants of a fixed-pinned span. (4 additions, 6 multiplications, 1 divisions) */
static inline int kernel_support_fixed_pinned(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real column_area = state[SLOT_column_area];
    const real column_centre = state[SLOT_column_centre];
    const real column_inertia = state[SLOT_column_inertia];
    const real column_load = state[SLOT_column_load];
    const real column_load_moment = state[SLOT_column_load_moment];
    const real end_moment = state[SLOT_end_moment];
    const real length = state[SLOT_length];
    const real far_ = length - column_centre;
    const real M_r = -end_moment;
    const real V_r = -(column_area*end_moment*far_ + column_load_moment - column_load*far_)*reciprocal(square(far_)*column_area + column_inertia);
    state[SLOT_line_anchor] = length;
    state[SLOT_line_moment] = M_r;
    state[SLOT_line_shear] = V_r;
    state[SLOT_start_deflection] = splat(0.0);
    state[SLOT_start_rotation] = splat(0.0);
    state[SLOT_end_deflection_free] = splat(0.0);
    state[SLOT_end_rotation_free] = splat(1.0);
    return 0;
}

/* The redundants of a fixed-guided span. (0 additions, 1 multiplications, 1 divisions) */
static inline int kernel_support_fixed_guided(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real column_area = state[SLOT_column_area];
    const real column_centre = state[SLOT_column_centre];
    const real column_load = state[SLOT_column_load];
    const real end_shear = state[SLOT_end_shear];
    const real M_r = -reciprocal(column_area)*column_load;
    const real V_r = -end_shear;
    state[SLOT_line_anchor] = column_centre;
    state[SLOT_line_moment] = M_r;
    state[SLOT_line_shear] = V_r;
    state[SLOT_start_deflection] = splat(0.0);
    state[SLOT_start_rotation] = splat(0.0);
    state[SLOT_end_deflection_free] = splat(1.0);
    state[SLOT_end_rotation_free] = splat(0.0);
    return 0;
}

/* The redundants of a fixed-free span. (0 additions, 0 multiplications, 0 divisions) */
static inline int kernel_support_fixed_free(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real end_moment = state[SLOT_end_moment];
    const real end_shear = state[SLOT_end_shear];
    const real length = state[SLOT_length];
    const real M_r = -end_moment;
    const real V_r = -end_shear;
    state[SLOT_line_anchor] = length;
    state[SLOT_line_moment] = M_r;
    state[SLOT_line_shear] = V_r;
    state[SLOT_start_deflection] = splat(0.0);
    state[SLOT_start_rotation] = splat(0.0);
    state[SLOT_end_deflection_free] = splat(1.0);
    state[SLOT_end_rotation_free] = splat(1.0);
    return 0;
}

/* The redundants of a pinned-fixed span. (5 additions, 9 multiplications, 1 divisions) */
static inline int kernel_support_pinned_fixed(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real column_area = state[SLOT_column_area];
    const real column_centre = state[SLOT_column_centre];
    const real column_inertia = state[SLOT_column_inertia];
    const real column_load = state[SLOT_column_load];
    const real column_load_moment = state[SLOT_column_load_moment];
    const real start_moment = state[SLOT_start_moment];
    const real M_r = -start_moment;
    const real V_r = (column_area*column_centre*start_moment - column_load_moment - column_centre*column_load)*reciprocal(square(column_centre)*column_area + column_inertia);
    state[SLOT_line_anchor] = splat(0.0);
    state[SLOT_line_moment] = M_r;
    state[SLOT_line_shear] = V_r;
    state[SLOT_start_deflection] = splat(0.0);
    state[SLOT_start_rotation] = -column_load - column_area*M_r - column_area*column_centre*V_r;
    state[SLOT_end_deflection_free] = splat(0.0);
    state[SLOT_end_rotation_free] = splat(0.0);
    return 0;
}

/* The redundants of a pinned-pinned span. (7 additions, 8 multiplications, 1 divisions) */
static inline int kernel_support_pinned_pinned(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real column_area = state[SLOT_column_area];
    const real column_centre = state[SLOT_column_centre];
    const real column_inertia = state[SLOT_column_inertia];
    const real column_load = state[SLOT_column_load];
    const real column_load_moment = state[SLOT_column_load_moment];
    const real end_moment = state[SLOT_end_moment];
    const real length = state[SLOT_length];
    const real start_moment = state[SLOT_start_moment];
    const real far_ = length - column_centre;
    const real tmp0 = -start_moment;
    const real M_r = tmp0;
    const real tmp1 = reciprocal(column_centre + far_);
    const real V_r = (-end_moment - tmp0)*tmp1;
    const real tmp2 = column_area*far_;
    state[SLOT_line_anchor] = splat(0.0);
    state[SLOT_line_moment] = M_r;
    state[SLOT_line_shear] = V_r;
    state[SLOT_start_deflection] = splat(0.0);
    state[SLOT_start_rotation] = (column_inertia*V_r + column_load_moment - column_load*far_ - M_r*tmp2 - column_centre*V_r*tmp2)*tmp1;
    state[SLOT_end_deflection_free] = splat(0.0);
    state[SLOT_end_rotation_free] = splat(1.0);
    return 0;
}

/* The redundants of a pinned-guided span. (2 additions, 3 multiplications, 0 divisions) */
static inline int kernel_support_pinned_guided(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real column_area = state[SLOT_column_area];
    const real column_centre = state[SLOT_column_centre];
    const real column_load = state[SLOT_column_load];
    const real end_shear = state[SLOT_end_shear];
    const real start_moment = state[SLOT_start_moment];
    const real M_r = -start_moment;
    const real V_r = -end_shear;
    state[SLOT_line_anchor] = splat(0.0);
    state[SLOT_line_moment] = M_r;
    state[SLOT_line_shear] = V_r;
    state[SLOT_start_deflection] = splat(0.0);
    state[SLOT_start_rotation] = -column_load - column_area*M_r - column_area*column_centre*V_r;
    state[SLOT_end_deflection_free] = splat(1.0);
    state[SLOT_end_rotation_free] = splat(0.0);
    return 0;
}

/* The redundants of a guided-fixed span. (4 additions, 5 multiplications, 1 divisions) */
static inline int kernel_support_guided_fixed(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real column_area = state[SLOT_column_area];
    const real column_centre = state[SLOT_column_centre];
    const real column_inertia = state[SLOT_column_inertia];
    const real column_load = state[SLOT_column_load];
    const real column_load_moment = state[SLOT_column_load_moment];
    const real length = state[SLOT_length];
    const real start_shear = state[SLOT_start_shear];
    const real far_ = length - column_centre;
    const real M_r = -reciprocal(column_area)*column_load;
    const real V_r = -start_shear;
    state[SLOT_line_anchor] = column_centre;
    state[SLOT_line_moment] = M_r;
    state[SLOT_line_shear] = V_r;
    state[SLOT_start_deflection] = column_inertia*V_r + column_load_moment - column_load*far_ - column_area*M_r*far_;
    state[SLOT_start_rotation] = splat(0.0);
    state[SLOT_end_deflection_free] = splat(0.0);
    state[SLOT_end_rotation_free] = splat(0.0);
    return 0;
}

/* The redundants of a guided-pinned span. (5 additions, 7 multiplications, 0 divisions) */
static inline int kernel_support_guided_pinned(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real column_area = state[SLOT_column_area];
    const real column_centre = state[SLOT_column_centre];
    const real column_inertia = state[SLOT_column_inertia];
    const real column_load = state[SLOT_column_load];
    const real column_load_moment = state[SLOT_column_load_moment];
    const real end_moment = state[SLOT_end_moment];
    const real length = state[SLOT_length];
    const real start_shear = state[SLOT_start_shear];
    const real far_ = length - column_centre;
    const real M_r = -end_moment;
    const real V_r = -start_shear;
    state[SLOT_line_anchor] = length;
    state[SLOT_line_moment] = M_r;
    state[SLOT_line_shear] = V_r;
    state[SLOT_start_deflection] = column_inertia*V_r + square(far_)*column_area*V_r + column_load_moment - column_load*far_ - column_area*M_r*far_;
    state[SLOT_start_rotation] = splat(0.0);
    state[SLOT_end_deflection_free] = splat(0.0);
    state[SLOT_end_rotation_free] = splat(1.0);
    return 0;
}

/* The redundants of a free-fixed span. (6 additions, 8 multiplications, 0 divisions) */
static inline int kernel_support_free_fixed(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real column_area = state[SLOT_column_area];
    const real column_centre = state[SLOT_column_centre];
    const real column_inertia = state[SLOT_column_inertia];
    const real column_load = state[SLOT_column_load];
    const real column_load_moment = state[SLOT_column_load_moment];
    const real start_moment = state[SLOT_start_moment];
    const real start_shear = state[SLOT_start_shear];
    const real M_r = -start_moment;
    const real V_r = -start_shear;
    const real tmp1 = column_area*V_r;
    const real tmp0 = column_area*M_r;
    state[SLOT_line_anchor] = splat(0.0);
    state[SLOT_line_moment] = M_r;
    state[SLOT_line_shear] = V_r;
    state[SLOT_start_deflection] = square(column_centre)*tmp1 + column_centre*column_load + column_centre*tmp0 + column_inertia*V_r + column_load_moment;
    state[SLOT_start_rotation] = -column_load - tmp0 - column_centre*tmp1;
    state[SLOT_end_deflection_free] = splat(0.0);
    state[SLOT_end_rotation_free] = splat(0.0);
    return 0;
}

/* The axial redundant. (2 additions, 3 multiplications, 1 divisions) */
static inline int kernel_support_axially(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real axial_flexibility = state[SLOT_axial_flexibility];
    const real constrained = state[SLOT_constrained];
    const real end_normal = state[SLOT_end_normal];
    const real extension = state[SLOT_extension];
    const real holds_end = state[SLOT_holds_end];
    const real holds_start = state[SLOT_holds_start];
    const real length = state[SLOT_length];
    const real normal_sum = state[SLOT_normal_sum];
    const real start_normal = state[SLOT_start_normal];
    const real strain = state[SLOT_strain];
    const real elongation = strain*length + extension;
    const mask tmp0 = below(splat(0.0), axial_flexibility);
    const real flexibility = choose(tmp0, axial_flexibility, length);
    const mask tmp1 = below(splat(0.0), holds_start);
    const real normal = choose(tmp1, choose(below(splat(0.0), holds_end), -reciprocal(flexibility)*choose(tmp0, elongation, normal_sum), -end_normal), -start_normal);
    if (!all(tmp0 | below(splat(0.0), constrained) | equal(holds_end*holds_start*strain, splat(0.0)))) return 32;
    state[SLOT_line_normal] = normal;
    state[SLOT_start_shift] = choose(tmp1, splat(0.0), -elongation - axial_flexibility*normal);
    return 0;
}

/* The stiffness, hinges: none. (4 additions, 12 multiplications, 3 divisions) */
static inline int kernel_stiffness_none(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real axial_flexibility = state[SLOT_axial_flexibility];
    const real column_area = state[SLOT_column_area];
    const real column_centre = state[SLOT_column_centre];
    const real column_inertia = state[SLOT_column_inertia];
    const real constrained = state[SLOT_constrained];
    const real length = state[SLOT_length];
    const real far_ = length - column_centre;
    const mask tmp0 = below(splat(0.0), axial_flexibility);
    const real tmp1 = choose(tmp0, quick_reciprocal(axial_flexibility), splat(0.0));
    const real tmp2 = -tmp1;
    const real tmp3 = quick_reciprocal(column_inertia);
    const real tmp4 = column_centre*tmp3;
    const real tmp5 = -tmp3;
    const real tmp6 = far_*tmp3;
    const real tmp7 = quick_reciprocal(column_area)*tmp3;
    const real tmp8 = -tmp4;
    const real tmp9 = (column_area*column_centre*far_ - column_inertia)*tmp7;
    const real tmp10 = -tmp6;
    if (!all(tmp0 | below(splat(0.0), constrained))) return 33;
    state[0] = tmp1; /* k_00 */
    state[1] = splat(0.0); /* k_01 */
    state[2] = splat(0.0); /* k_02 */
    state[3] = tmp2; /* k_03 */
    state[4] = splat(0.0); /* k_04 */
    state[5] = splat(0.0); /* k_05 */
    state[6] = splat(0.0); /* k_10 */
    state[7] = tmp3; /* k_11 */
    state[8] = tmp4; /* k_12 */
    state[9] = splat(0.0); /* k_13 */
    state[10] = tmp5; /* k_14 */
    state[11] = tmp6; /* k_15 */
    state[12] = splat(0.0); /* k_20 */
    state[13] = tmp4; /* k_21 */
    state[14] = (square(column_centre)*column_area + column_inertia)*tmp7; /* k_22 */
    state[15] = splat(0.0); /* k_23 */
    state[16] = tmp8; /* k_24 */
    state[17] = tmp9; /* k_25 */
    state[18] = tmp2; /* k_30 */
    state[19] = splat(0.0); /* k_31 */
    state[20] = splat(0.0); /* k_32 */
    state[21] = tmp1; /* k_33 */
    state[22] = splat(0.0); /* k_34 */
    state[23] = splat(0.0); /* k_35 */
    state[24] = splat(0.0); /* k_40 */
    state[25] = tmp5; /* k_41 */
    state[26] = tmp8; /* k_42 */
    state[27] = splat(0.0); /* k_43 */
    state[28] = tmp3; /* k_44 */
    state[29] = tmp10; /* k_45 */
    state[30] = splat(0.0); /* k_50 */
    state[31] = tmp6; /* k_51 */
    state[32] = tmp9; /* k_52 */
    state[33] = splat(0.0); /* k_53 */
    state[34] = tmp10; /* k_54 */
    state[35] = (square(far_)*column_area + column_inertia)*tmp7; /* k_55 */
    return 0;
}

/* The forces, hinges: none. (9 additions, 2 multiplications, 0 divisions) */
static inline int kernel_forces_none(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real column_centre = state[SLOT_column_centre];
    const real end_moment = state[SLOT_end_moment];
    const real end_normal = state[SLOT_end_normal];
    const real end_shear = state[SLOT_end_shear];
    const real length = state[SLOT_length];
    const real line_moment = state[SLOT_line_moment];
    const real line_normal = state[SLOT_line_normal];
    const real line_shear = state[SLOT_line_shear];
    const real start_moment = state[SLOT_start_moment];
    const real start_normal = state[SLOT_start_normal];
    const real start_shear = state[SLOT_start_shear];
    const real far_ = length - column_centre;
    state[0] = -line_normal - start_normal; /* n_a */
    state[1] = line_shear + start_shear; /* v_a */
    state[2] = column_centre*line_shear - line_moment - start_moment; /* m_a */
    state[3] = end_normal + line_normal; /* n_b */
    state[4] = -end_shear - line_shear; /* v_b */
    state[5] = line_shear*far_ + end_moment + line_moment; /* m_b */
    return 0;
}

/* The constants, hinges: none. (8 additions, 12 multiplications, 3 divisions) */
static inline int kernel_constants_none(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real axial_flexibility = state[SLOT_axial_flexibility];
    const real column_area = state[SLOT_column_area];
    const real column_centre = state[SLOT_column_centre];
    const real column_inertia = state[SLOT_column_inertia];
    const real end_moment = state[SLOT_end_moment];
    const real length = state[SLOT_length];
    const real line_moment = state[SLOT_line_moment];
    const real line_shear = state[SLOT_line_shear];
    const real start_moment = state[SLOT_start_moment];
    const real far_ = length - column_centre;
    const real tmp0 = quick_reciprocal(column_area)*quick_reciprocal(column_inertia);
    state[0] = quick_reciprocal(axial_flexibility); /* k_axial */
    state[1] = (square(column_centre)*column_area + column_inertia)*tmp0; /* k_aa */
    state[2] = (column_area*column_centre*far_ - column_inertia)*tmp0; /* k_ab */
    state[3] = (square(far_)*column_area + column_inertia)*tmp0; /* k_bb */
    state[4] = column_centre*line_shear - line_moment - start_moment; /* m_a */
    state[5] = line_shear*far_ + end_moment + line_moment; /* m_b */
    return 0;
}

/* The stiffness, hinges: start. (3 additions, 5 multiplications, 2 divisions) */
static inline int kernel_stiffness_start(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real axial_flexibility = state[SLOT_axial_flexibility];
    const real column_area = state[SLOT_column_area];
    const real column_centre = state[SLOT_column_centre];
    const real column_inertia = state[SLOT_column_inertia];
    const real constrained = state[SLOT_constrained];
    const real length = state[SLOT_length];
    const real far_ = length - column_centre;
    const mask tmp0 = below(splat(0.0), axial_flexibility);
    const real tmp1 = choose(tmp0, reciprocal(axial_flexibility), splat(0.0));
    const real tmp2 = -tmp1;
    const real tmp3 = reciprocal(square(column_centre)*column_area + column_inertia);
    const real tmp4 = -tmp3;
    const real tmp5 = column_centre + far_;
    const real tmp6 = tmp3*tmp5;
    const real tmp7 = -tmp6;
    if (!all(tmp0 | below(splat(0.0), constrained))) return 33;
    state[0] = tmp1; /* k_00 */
    state[1] = splat(0.0); /* k_01 */
    state[2] = splat(0.0); /* k_02 */
    state[3] = tmp2; /* k_03 */
    state[4] = splat(0.0); /* k_04 */
    state[5] = splat(0.0); /* k_05 */
    state[6] = splat(0.0); /* k_10 */
    state[7] = tmp3; /* k_11 */
    state[8] = splat(0.0); /* k_12 */
    state[9] = splat(0.0); /* k_13 */
    state[10] = tmp4; /* k_14 */
    state[11] = tmp6; /* k_15 */
    state[12] = splat(0.0); /* k_20 */
    state[13] = splat(0.0); /* k_21 */
    state[14] = splat(0.0); /* k_22 */
    state[15] = splat(0.0); /* k_23 */
    state[16] = splat(0.0); /* k_24 */
    state[17] = splat(0.0); /* k_25 */
    state[18] = tmp2; /* k_30 */
    state[19] = splat(0.0); /* k_31 */
    state[20] = splat(0.0); /* k_32 */
    state[21] = tmp1; /* k_33 */
    state[22] = splat(0.0); /* k_34 */
    state[23] = splat(0.0); /* k_35 */
    state[24] = splat(0.0); /* k_40 */
    state[25] = tmp4; /* k_41 */
    state[26] = splat(0.0); /* k_42 */
    state[27] = splat(0.0); /* k_43 */
    state[28] = tmp3; /* k_44 */
    state[29] = tmp7; /* k_45 */
    state[30] = splat(0.0); /* k_50 */
    state[31] = tmp6; /* k_51 */
    state[32] = splat(0.0); /* k_52 */
    state[33] = splat(0.0); /* k_53 */
    state[34] = tmp7; /* k_54 */
    state[35] = square(tmp5)*tmp3; /* k_55 */
    return 0;
}

/* The forces, hinges: start. (8 additions, 1 multiplications, 0 divisions) */
static inline int kernel_forces_start(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real column_centre = state[SLOT_column_centre];
    const real end_moment = state[SLOT_end_moment];
    const real end_normal = state[SLOT_end_normal];
    const real end_shear = state[SLOT_end_shear];
    const real length = state[SLOT_length];
    const real line_moment = state[SLOT_line_moment];
    const real line_normal = state[SLOT_line_normal];
    const real line_shear = state[SLOT_line_shear];
    const real start_normal = state[SLOT_start_normal];
    const real start_shear = state[SLOT_start_shear];
    const real far_ = length - column_centre;
    state[0] = -line_normal - start_normal; /* n_a */
    state[1] = line_shear + start_shear; /* v_a */
    state[2] = splat(0.0); /* m_a */
    state[3] = end_normal + line_normal; /* n_b */
    state[4] = -end_shear - line_shear; /* v_b */
    state[5] = (column_centre + far_)*line_shear + end_moment + line_moment; /* m_b */
    return 0;
}

/* The constants, hinges: start. (5 additions, 5 multiplications, 2 divisions) */
static inline int kernel_constants_start(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real axial_flexibility = state[SLOT_axial_flexibility];
    const real column_area = state[SLOT_column_area];
    const real column_centre = state[SLOT_column_centre];
    const real column_inertia = state[SLOT_column_inertia];
    const real end_moment = state[SLOT_end_moment];
    const real length = state[SLOT_length];
    const real line_moment = state[SLOT_line_moment];
    const real line_shear = state[SLOT_line_shear];
    const real far_ = length - column_centre;
    const real tmp0 = column_centre + far_;
    state[0] = reciprocal(axial_flexibility); /* k_axial */
    state[1] = splat(0.0); /* k_aa */
    state[2] = splat(0.0); /* k_ab */
    state[3] = square(tmp0)*reciprocal(square(column_centre)*column_area + column_inertia); /* k_bb */
    state[4] = splat(0.0); /* m_a */
    state[5] = line_shear*tmp0 + end_moment + line_moment; /* m_b */
    return 0;
}

/* The stiffness, hinges: end. (3 additions, 5 multiplications, 2 divisions) */
static inline int kernel_stiffness_end(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real axial_flexibility = state[SLOT_axial_flexibility];
    const real column_area = state[SLOT_column_area];
    const real column_centre = state[SLOT_column_centre];
    const real column_inertia = state[SLOT_column_inertia];
    const real constrained = state[SLOT_constrained];
    const real length = state[SLOT_length];
    const real far_ = length - column_centre;
    const mask tmp0 = below(splat(0.0), axial_flexibility);
    const real tmp1 = choose(tmp0, reciprocal(axial_flexibility), splat(0.0));
    const real tmp2 = -tmp1;
    const real tmp3 = reciprocal(square(far_)*column_area + column_inertia);
    const real tmp4 = column_centre + far_;
    const real tmp5 = tmp3*tmp4;
    const real tmp6 = -tmp3;
    const real tmp7 = -tmp5;
    if (!all(tmp0 | below(splat(0.0), constrained))) return 33;
    state[0] = tmp1; /* k_00 */
    state[1] = splat(0.0); /* k_01 */
    state[2] = splat(0.0); /* k_02 */
    state[3] = tmp2; /* k_03 */
    state[4] = splat(0.0); /* k_04 */
    state[5] = splat(0.0); /* k_05 */
    state[6] = splat(0.0); /* k_10 */
    state[7] = tmp3; /* k_11 */
    state[8] = tmp5; /* k_12 */
    state[9] = splat(0.0); /* k_13 */
    state[10] = tmp6; /* k_14 */
    state[11] = splat(0.0); /* k_15 */
    state[12] = splat(0.0); /* k_20 */
    state[13] = tmp5; /* k_21 */
    state[14] = square(tmp4)*tmp3; /* k_22 */
    state[15] = splat(0.0); /* k_23 */
    state[16] = tmp7; /* k_24 */
    state[17] = splat(0.0); /* k_25 */
    state[18] = tmp2; /* k_30 */
    state[19] = splat(0.0); /* k_31 */
    state[20] = splat(0.0); /* k_32 */
    state[21] = tmp1; /* k_33 */
    state[22] = splat(0.0); /* k_34 */
    state[23] = splat(0.0); /* k_35 */
    state[24] = splat(0.0); /* k_40 */
    state[25] = tmp6; /* k_41 */
    state[26] = tmp7; /* k_42 */
    state[27] = splat(0.0); /* k_43 */
    state[28] = tmp3; /* k_44 */
    state[29] = splat(0.0); /* k_45 */
    state[30] = splat(0.0); /* k_50 */
    state[31] = splat(0.0); /* k_51 */
    state[32] = splat(0.0); /* k_52 */
    state[33] = splat(0.0); /* k_53 */
    state[34] = splat(0.0); /* k_54 */
    state[35] = splat(0.0); /* k_55 */
    return 0;
}

/* The forces, hinges: end. (8 additions, 1 multiplications, 0 divisions) */
static inline int kernel_forces_end(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real column_centre = state[SLOT_column_centre];
    const real end_normal = state[SLOT_end_normal];
    const real end_shear = state[SLOT_end_shear];
    const real length = state[SLOT_length];
    const real line_moment = state[SLOT_line_moment];
    const real line_normal = state[SLOT_line_normal];
    const real line_shear = state[SLOT_line_shear];
    const real start_moment = state[SLOT_start_moment];
    const real start_normal = state[SLOT_start_normal];
    const real start_shear = state[SLOT_start_shear];
    const real far_ = length - column_centre;
    state[0] = -line_normal - start_normal; /* n_a */
    state[1] = line_shear + start_shear; /* v_a */
    state[2] = -line_moment - start_moment - (-column_centre - far_)*line_shear; /* m_a */
    state[3] = end_normal + line_normal; /* n_b */
    state[4] = -end_shear - line_shear; /* v_b */
    state[5] = splat(0.0); /* m_b */
    return 0;
}

/* The constants, hinges: end. (5 additions, 5 multiplications, 2 divisions) */
static inline int kernel_constants_end(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real axial_flexibility = state[SLOT_axial_flexibility];
    const real column_area = state[SLOT_column_area];
    const real column_centre = state[SLOT_column_centre];
    const real column_inertia = state[SLOT_column_inertia];
    const real length = state[SLOT_length];
    const real line_moment = state[SLOT_line_moment];
    const real line_shear = state[SLOT_line_shear];
    const real start_moment = state[SLOT_start_moment];
    const real far_ = length - column_centre;
    const real tmp0 = column_centre + far_;
    state[0] = reciprocal(axial_flexibility); /* k_axial */
    state[1] = square(tmp0)*reciprocal(square(far_)*column_area + column_inertia); /* k_aa */
    state[2] = splat(0.0); /* k_ab */
    state[3] = splat(0.0); /* k_bb */
    state[4] = line_shear*tmp0 - line_moment - start_moment; /* m_a */
    state[5] = splat(0.0); /* m_b */
    return 0;
}

/* The stiffness, hinges: both. (0 additions, 0 multiplications, 1 divisions) */
static inline int kernel_stiffness_both(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real axial_flexibility = state[SLOT_axial_flexibility];
    const real constrained = state[SLOT_constrained];
    const mask tmp0 = below(splat(0.0), axial_flexibility);
    const real tmp1 = choose(tmp0, reciprocal(axial_flexibility), splat(0.0));
    const real tmp2 = -tmp1;
    if (!all(tmp0 | below(splat(0.0), constrained))) return 33;
    state[0] = tmp1; /* k_00 */
    state[1] = splat(0.0); /* k_01 */
    state[2] = splat(0.0); /* k_02 */
    state[3] = tmp2; /* k_03 */
    state[4] = splat(0.0); /* k_04 */
    state[5] = splat(0.0); /* k_05 */
    state[6] = splat(0.0); /* k_10 */
    state[7] = splat(0.0); /* k_11 */
    state[8] = splat(0.0); /* k_12 */
    state[9] = splat(0.0); /* k_13 */
    state[10] = splat(0.0); /* k_14 */
    state[11] = splat(0.0); /* k_15 */
    state[12] = splat(0.0); /* k_20 */
    state[13] = splat(0.0); /* k_21 */
    state[14] = splat(0.0); /* k_22 */
    state[15] = splat(0.0); /* k_23 */
    state[16] = splat(0.0); /* k_24 */
    state[17] = splat(0.0); /* k_25 */
    state[18] = tmp2; /* k_30 */
    state[19] = splat(0.0); /* k_31 */
    state[20] = splat(0.0); /* k_32 */
    state[21] = tmp1; /* k_33 */
    state[22] = splat(0.0); /* k_34 */
    state[23] = splat(0.0); /* k_35 */
    state[24] = splat(0.0); /* k_40 */
    state[25] = splat(0.0); /* k_41 */
    state[26] = splat(0.0); /* k_42 */
    state[27] = splat(0.0); /* k_43 */
    state[28] = splat(0.0); /* k_44 */
    state[29] = splat(0.0); /* k_45 */
    state[30] = splat(0.0); /* k_50 */
    state[31] = splat(0.0); /* k_51 */
    state[32] = splat(0.0); /* k_52 */
    state[33] = splat(0.0); /* k_53 */
    state[34] = splat(0.0); /* k_54 */
    state[35] = splat(0.0); /* k_55 */
    return 0;
}

/* The forces, hinges: both. (4 additions, 0 multiplications, 0 divisions) */
static inline int kernel_forces_both(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real end_normal = state[SLOT_end_normal];
    const real end_shear = state[SLOT_end_shear];
    const real line_normal = state[SLOT_line_normal];
    const real line_shear = state[SLOT_line_shear];
    const real start_normal = state[SLOT_start_normal];
    const real start_shear = state[SLOT_start_shear];
    state[0] = -line_normal - start_normal; /* n_a */
    state[1] = line_shear + start_shear; /* v_a */
    state[2] = splat(0.0); /* m_a */
    state[3] = end_normal + line_normal; /* n_b */
    state[4] = -end_shear - line_shear; /* v_b */
    state[5] = splat(0.0); /* m_b */
    return 0;
}

/* The constants, hinges: both. (0 additions, 0 multiplications, 1 divisions) */
static inline int kernel_constants_both(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real axial_flexibility = state[SLOT_axial_flexibility];
    state[0] = reciprocal(axial_flexibility); /* k_axial */
    state[1] = splat(0.0); /* k_aa */
    state[2] = splat(0.0); /* k_ab */
    state[3] = splat(0.0); /* k_bb */
    state[4] = splat(0.0); /* m_a */
    state[5] = splat(0.0); /* m_b */
    return 0;
}

/* The column, loaded with the simply supported moment diagram. (4 additions, 5 multiplications, 1 divisions) */
static inline int kernel_analogy(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real column_area = state[SLOT_column_area];
    const real column_centre = state[SLOT_column_centre];
    const real column_inertia = state[SLOT_column_inertia];
    const real column_load = state[SLOT_column_load];
    const real column_load_moment = state[SLOT_column_load_moment];
    const real end_moment = state[SLOT_end_moment];
    const real length = state[SLOT_length];
    const real start_moment = state[SLOT_start_moment];
    const real strain = state[SLOT_strain];
    const real V = (end_moment - start_moment)*reciprocal(length);
    state[0] = column_area; /* area */
    state[1] = column_centre; /* centre */
    state[2] = column_inertia; /* inertia */
    state[3] = column_load - (column_centre*V + start_moment)*column_area; /* load */
    state[4] = column_load_moment - column_inertia*V; /* load_moment */
    state[5] = strain*length; /* elongation */
    return 0;
}

/* Checks the point. (0 additions, 0 multiplications, 0 divisions) */
static inline int kernel_locate(const real *restrict arg, real *restrict state)
{
    const real x = arg[0];
    const real length = state[SLOT_length];
    if (!all(at_most(-1e-12*length, x) & at_most(x, 1.000000000001*length))) return 34;
    state[SLOT_stop] = lesser(greater(x, splat(0.0)), length);
    return 0;
}

/* Checks that the deflection can be accurate. (0 additions, 0 multiplications, 0 divisions) */
static inline int kernel_check_span(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real column_area = state[SLOT_column_area];
    const real column_inertia = state[SLOT_column_inertia];
    const real length = state[SLOT_length];
    if (!all(below(splat(1e-100), column_area))) return 30;
    if (!all(at_most(1e-06*square(length)*column_area, column_inertia))) return 35;
    return 0;
}

/* Starts the diagrams at a point. (2 additions, 2 multiplications, 0 divisions) */
static inline int kernel_open_point(const real *restrict arg, real *restrict state)
{
    const real side = arg[1];
    const real length = state[SLOT_length];
    const real stop = state[SLOT_stop];
    const real margin = 2e-12*length;
    const real new_probe = lesser(greater(side*margin + stop, margin), length - margin);
    state[SLOT_moment_0] = splat(0.0);
    state[SLOT_moment_1] = splat(0.0);
    state[SLOT_moment_2] = splat(0.0);
    state[SLOT_moment_3] = splat(0.0);
    state[SLOT_normal_0] = splat(0.0);
    state[SLOT_normal_1] = splat(0.0);
    state[SLOT_normal_2] = splat(0.0);
    state[SLOT_sampled_EI] = splat(0.0);
    state[SLOT_sampled_EA] = splat(0.0);
    state[SLOT_sampled_GAs] = splat(0.0);
    state[SLOT_sampled_area] = splat(0.0);
    state[SLOT_sampled_depth] = splat(0.0);
    state[SLOT_offset] = splat(0.0);
    state[SLOT_segment_end] = splat(0.0);
    state[SLOT_bulk_flexibility] = splat(0.0);
    state[SLOT_probe] = new_probe;
    state[SLOT_next_joint] = length;
    return 0;
}

/* Starts the search for the next load point. (0 additions, 0 multiplications, 0 divisions) */
static inline int kernel_open_search(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real next_joint = state[SLOT_next_joint];
    const real probe = state[SLOT_probe];
    state[SLOT_x] = probe;
    state[SLOT_piece_end] = next_joint;
    return 0;
}

/* Returns to the point. (0 additions, 0 multiplications, 0 divisions) */
static inline int kernel_close_search(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real stop = state[SLOT_stop];
    state[SLOT_x] = stop;
    return 0;
}

/* The response at a point, after a march that stops there. (30 additions, 18 multiplications, 3 divisions) */
static inline int kernel_respond(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real area = state[SLOT_area];
    const real axial_flexibility = state[SLOT_axial_flexibility];
    const real bulk_flexibility = state[SLOT_bulk_flexibility];
    const real centre = state[SLOT_centre];
    const real column_area = state[SLOT_column_area];
    const real covariance = state[SLOT_covariance];
    const real curvature = state[SLOT_curvature];
    const real end_deflection_free = state[SLOT_end_deflection_free];
    const real end_rotation_free = state[SLOT_end_rotation_free];
    const real extension = state[SLOT_extension];
    const real gradient = state[SLOT_gradient];
    const real imposed_moment = state[SLOT_imposed_moment];
    const real imposed_turn = state[SLOT_imposed_turn];
    const real length = state[SLOT_length];
    const real line_anchor = state[SLOT_line_anchor];
    const real line_moment = state[SLOT_line_moment];
    const real line_normal = state[SLOT_line_normal];
    const real line_shear = state[SLOT_line_shear];
    const real load_sum = state[SLOT_load_sum];
    const real moment_0 = state[SLOT_moment_0];
    const real moment_1 = state[SLOT_moment_1];
    const real moment_2 = state[SLOT_moment_2];
    const real normal_0 = state[SLOT_normal_0];
    const real normal_1 = state[SLOT_normal_1];
    const real piece_end = state[SLOT_piece_end];
    const real sampled_EI = state[SLOT_sampled_EI];
    const real sampled_GAs = state[SLOT_sampled_GAs];
    const real sampled_area = state[SLOT_sampled_area];
    const real sampled_depth = state[SLOT_sampled_depth];
    const real shear_flexibility = state[SLOT_shear_flexibility];
    const real shear_slip = state[SLOT_shear_slip];
    const real spread = state[SLOT_spread];
    const real start_deflection = state[SLOT_start_deflection];
    const real start_rotation = state[SLOT_start_rotation];
    const real start_shift = state[SLOT_start_shift];
    const real stop = state[SLOT_stop];
    const real strain = state[SLOT_strain];
    const real volume = state[SLOT_volume];
    const real volume_moment = state[SLOT_volume_moment];
    const real weight_across = state[SLOT_weight_across];
    const real weight_along = state[SLOT_weight_along];
    const real tmp0 = -stop;
    const real beyond = -centre - tmp0;
    const mask inside = below(stop, length);
    const real tmp1 = ((centre - line_anchor)*line_shear + line_moment)*area + imposed_turn + load_sum;
    const real theta = choose(inside | below(splat(0.0), end_rotation_free), start_rotation + tmp1, splat(0.0));
    const real M = (-line_anchor - tmp0)*line_shear + volume_moment*weight_across + line_moment + moment_0;
    const real V = volume*weight_across + line_shear + moment_1;
    const real kappa = choose(below(splat(1e-200), sampled_depth), quick_reciprocal(sampled_depth), splat(0.0))*gradient + curvature;
    if (!all(at_most(5e-05*column_area*length, square(bulk_flexibility)))) return 36;
    state[0] = choose(inside | below(splat(0.0), end_deflection_free), centre*imposed_turn + start_rotation*stop + beyond*tmp1 + start_deflection - covariance - imposed_moment - shear_slip - (shear_flexibility + spread)*line_shear, splat(0.0)); /* deflection */
    state[1] = theta; /* rotation */
    state[2] = M; /* moment */
    state[3] = V; /* shear */
    state[4] = line_normal + normal_0 - volume*weight_along; /* axial */
    state[5] = axial_flexibility*line_normal + stop*strain + extension + start_shift; /* axial_displacement */
    state[6] = theta - quick_reciprocal(sampled_GAs)*V; /* deflection_rate */
    state[7] = quick_reciprocal(sampled_EI)*M + kappa; /* rotation_rate */
    state[8] = 2.0*moment_2 + sampled_area*weight_across; /* shear_rate */
    state[9] = normal_1 - sampled_area*weight_along; /* axial_rate */
    state[10] = kappa; /* imposed_curvature */
    state[11] = piece_end; /* next_break */
    return 0;
}

/* The section at a point. (0 additions, 0 multiplications, 0 divisions) */
static inline int kernel_section(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real length = state[SLOT_length];
    const real sampled_EA = state[SLOT_sampled_EA];
    const real sampled_EI = state[SLOT_sampled_EI];
    const real sampled_GAs = state[SLOT_sampled_GAs];
    const real sampled_area = state[SLOT_sampled_area];
    const real sampled_depth = state[SLOT_sampled_depth];
    state[0] = sampled_EI; /* EI */
    state[1] = sampled_EA; /* EA */
    state[2] = sampled_GAs; /* GAs */
    state[3] = sampled_area; /* area */
    state[4] = sampled_depth; /* depth */
    state[5] = length; /* length */
    return 0;
}

/* Checks the segment. (0 additions, 0 multiplications, 3 divisions) */
ALWAYS_INLINE int kernel_prismatic_constant_enter(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real EI = arg[1];
    const real EA = arg[2];
    const real GAs = arg[3];
    const real gradient = state[SLOT_gradient];
    const real weight_across = state[SLOT_weight_across];
    const real weight_along = state[SLOT_weight_along];
    const mask tmp0 = equal(L, splat(0.0));
    if (!all(at_most(splat(1e-40), EI))) return 37;
    if (!all(at_most(splat(1e-40), EA))) return 38;
    if (!all(at_most(splat(1e-40), GAs))) return 14;
    if (!all(tmp0 | (equal(weight_across, splat(0.0)) & equal(weight_along, splat(0.0))))) return 39;
    if (!all(tmp0 | equal(gradient, splat(0.0)))) return 40;
    state[SLOT_bending_factor] = quick_reciprocal(EI);
    state[SLOT_shear_factor] = quick_reciprocal(GAs);
    state[SLOT_axial_factor] = quick_reciprocal(EA);
    return 0;
}

/* Moments of the flexibilities over a piece, by constant. (1 additions, 18 multiplications, 0 divisions) */
static inline int kernel_prismatic_constant_full(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real piece_end = state[SLOT_piece_end];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real half = 0.5*(piece_end - x)*stretch;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real tmp0 = 0.6666666666666666*square(half);
    state[SLOT_bending_0] = 2.0*bending_scale;
    state[SLOT_bending_1] = splat(0.0);
    state[SLOT_bending_2] = bending_scale*tmp0;
    state[SLOT_bending_3] = splat(0.0);
    state[SLOT_bending_4] = 0.4*square(square(half))*bending_scale;
    state[SLOT_bending_5] = splat(0.0);
    state[SLOT_bending_6] = splat(0.0);
    state[SLOT_bending_7] = splat(0.0);
    state[SLOT_shear_0] = 2.0*shear_scale;
    state[SLOT_shear_1] = splat(0.0);
    state[SLOT_shear_2] = shear_scale*tmp0;
    state[SLOT_shear_3] = splat(0.0);
    state[SLOT_shear_4] = splat(0.0);
    state[SLOT_shear_5] = splat(0.0);
    state[SLOT_axial_0] = 2.0*axial_scale;
    state[SLOT_axial_1] = splat(0.0);
    state[SLOT_axial_2] = axial_scale*tmp0;
    state[SLOT_axial_3] = splat(0.0);
    state[SLOT_axial_4] = splat(0.0);
    state[SLOT_axial_5] = splat(0.0);
    state[SLOT_thermal_0] = splat(0.0);
    state[SLOT_thermal_1] = splat(0.0);
    state[SLOT_section_area_0] = splat(0.0);
    state[SLOT_section_area_1] = splat(0.0);
    state[SLOT_section_area_2] = splat(0.0);
    state[SLOT_section_area_3] = splat(0.0);
    state[SLOT_section_area_4] = splat(0.0);
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    return 0;
}

/* Moments of the flexibilities over a piece, by constant. (1 additions, 17 multiplications, 0 divisions) */
static inline int kernel_prismatic_constant_transverse(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real piece_end = state[SLOT_piece_end];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real half = 0.5*(piece_end - x)*stretch;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real tmp0 = 0.6666666666666666*square(half);
    state[SLOT_bending_0] = 2.0*bending_scale;
    state[SLOT_bending_1] = splat(0.0);
    state[SLOT_bending_2] = bending_scale*tmp0;
    state[SLOT_bending_3] = splat(0.0);
    state[SLOT_bending_4] = 0.4*square(square(half))*bending_scale;
    state[SLOT_shear_0] = 2.0*shear_scale;
    state[SLOT_shear_1] = splat(0.0);
    state[SLOT_shear_2] = shear_scale*tmp0;
    state[SLOT_axial_0] = 2.0*axial_scale;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    return 0;
}

/* Moments of the flexibilities over a piece, by constant. (1 additions, 12 multiplications, 0 divisions) */
ALWAYS_INLINE int kernel_prismatic_constant_level(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real piece_end = state[SLOT_piece_end];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real half = 0.5*(piece_end - x)*stretch;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    state[SLOT_bending_0] = 2.0*bending_scale;
    state[SLOT_bending_1] = splat(0.0);
    state[SLOT_bending_2] = 0.6666666666666666*square(half)*bending_scale;
    state[SLOT_bending_3] = splat(0.0);
    state[SLOT_shear_0] = 2.0*shear_scale;
    state[SLOT_shear_1] = splat(0.0);
    state[SLOT_axial_0] = 2.0*axial_scale;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    return 0;
}

/* The section at a point. (1 additions, 1 multiplications, 1 divisions) */
static inline int kernel_prismatic_constant_sample(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real EI = arg[1];
    const real EA = arg[2];
    const real GAs = arg[3];
    const real bulk_flexibility = state[SLOT_bulk_flexibility];
    const real length = state[SLOT_length];
    const real next_joint = state[SLOT_next_joint];
    const real probe = state[SLOT_probe];
    const real sampled_EA = state[SLOT_sampled_EA];
    const real sampled_EI = state[SLOT_sampled_EI];
    const real sampled_GAs = state[SLOT_sampled_GAs];
    const real sampled_area = state[SLOT_sampled_area];
    const real sampled_depth = state[SLOT_sampled_depth];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const mask here = at_most(segment_start, probe) & below(probe, segment_end);
    const real root_EI = root(EI);
    state[SLOT_sampled_EI] = choose(here, EI, sampled_EI);
    state[SLOT_sampled_EA] = choose(here, EA, sampled_EA);
    state[SLOT_sampled_GAs] = choose(here, GAs, sampled_GAs);
    state[SLOT_sampled_area] = choose(here, splat(0.0), sampled_area);
    state[SLOT_sampled_depth] = choose(here, splat(0.0), sampled_depth);
    state[SLOT_bulk_flexibility] = L*reciprocal(root_EI) + bulk_flexibility;
    state[SLOT_next_joint] = lesser(next_joint, choose(below(probe, segment_end), segment_end, length));
    return 0;
}

/* Moments of EI and EA over a piece, by constant. (1 additions, 10 multiplications, 0 divisions) */
static inline int kernel_prismatic_constant_hermite(const real *restrict arg, real *restrict state)
{
    const real EI = arg[1];
    const real EA = arg[2];
    const real piece_end = state[SLOT_piece_end];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real half = 0.5*(piece_end - x)*stretch;
    const mask tmp0 = below(splat(0.0), half);
    const real bending_scale = choose(tmp0, EI*half, splat(0.0));
    const real axial_scale = choose(tmp0, EA*half, splat(0.0));
    state[SLOT_bending_0] = 2.0*bending_scale;
    state[SLOT_bending_1] = splat(0.0);
    state[SLOT_bending_2] = 0.6666666666666666*square(half)*bending_scale;
    state[SLOT_bending_3] = splat(0.0);
    state[SLOT_shear_0] = splat(0.0);
    state[SLOT_shear_1] = splat(0.0);
    state[SLOT_axial_0] = 2.0*axial_scale;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    return 0;
}

/* Checks the segment. (0 additions, 0 multiplications, 3 divisions) */
ALWAYS_INLINE int kernel_power_law_constant_enter(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real EI_start = arg[1];
    const real n = arg[4];
    const real EA_start = arg[5];
    const real GAs_start = arg[8];
    const real gradient = state[SLOT_gradient];
    const real weight_across = state[SLOT_weight_across];
    const real weight_along = state[SLOT_weight_along];
    const mask tmp0 = equal(L, splat(0.0));
    if (!all(at_most(splat(1e-40), EI_start))) return 37;
    if (!all(at_most(splat(1.0), n) & at_most(n, splat(4.0)))) return 41;
    if (!all(at_most(splat(1e-40), EA_start))) return 38;
    if (!all(at_most(splat(1e-40), GAs_start))) return 14;
    if (!all(tmp0 | (equal(weight_across, splat(0.0)) & equal(weight_along, splat(0.0))))) return 39;
    if (!all(tmp0 | equal(gradient, splat(0.0)))) return 40;
    state[SLOT_bending_factor] = quick_reciprocal(EI_start);
    state[SLOT_shear_factor] = quick_reciprocal(GAs_start);
    state[SLOT_axial_factor] = quick_reciprocal(EA_start);
    return 0;
}

/* Moments of the flexibilities over a piece, by constant. (1 additions, 18 multiplications, 0 divisions) */
static inline int kernel_power_law_constant_full(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real piece_end = state[SLOT_piece_end];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real half = 0.5*(piece_end - x)*stretch;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real tmp0 = 0.6666666666666666*square(half);
    state[SLOT_bending_0] = 2.0*bending_scale;
    state[SLOT_bending_1] = splat(0.0);
    state[SLOT_bending_2] = bending_scale*tmp0;
    state[SLOT_bending_3] = splat(0.0);
    state[SLOT_bending_4] = 0.4*square(square(half))*bending_scale;
    state[SLOT_bending_5] = splat(0.0);
    state[SLOT_bending_6] = splat(0.0);
    state[SLOT_bending_7] = splat(0.0);
    state[SLOT_shear_0] = 2.0*shear_scale;
    state[SLOT_shear_1] = splat(0.0);
    state[SLOT_shear_2] = shear_scale*tmp0;
    state[SLOT_shear_3] = splat(0.0);
    state[SLOT_shear_4] = splat(0.0);
    state[SLOT_shear_5] = splat(0.0);
    state[SLOT_axial_0] = 2.0*axial_scale;
    state[SLOT_axial_1] = splat(0.0);
    state[SLOT_axial_2] = axial_scale*tmp0;
    state[SLOT_axial_3] = splat(0.0);
    state[SLOT_axial_4] = splat(0.0);
    state[SLOT_axial_5] = splat(0.0);
    state[SLOT_thermal_0] = splat(0.0);
    state[SLOT_thermal_1] = splat(0.0);
    state[SLOT_section_area_0] = splat(0.0);
    state[SLOT_section_area_1] = splat(0.0);
    state[SLOT_section_area_2] = splat(0.0);
    state[SLOT_section_area_3] = splat(0.0);
    state[SLOT_section_area_4] = splat(0.0);
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    return 0;
}

/* Moments of the flexibilities over a piece, by constant. (1 additions, 17 multiplications, 0 divisions) */
static inline int kernel_power_law_constant_transverse(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real piece_end = state[SLOT_piece_end];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real half = 0.5*(piece_end - x)*stretch;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real tmp0 = 0.6666666666666666*square(half);
    state[SLOT_bending_0] = 2.0*bending_scale;
    state[SLOT_bending_1] = splat(0.0);
    state[SLOT_bending_2] = bending_scale*tmp0;
    state[SLOT_bending_3] = splat(0.0);
    state[SLOT_bending_4] = 0.4*square(square(half))*bending_scale;
    state[SLOT_shear_0] = 2.0*shear_scale;
    state[SLOT_shear_1] = splat(0.0);
    state[SLOT_shear_2] = shear_scale*tmp0;
    state[SLOT_axial_0] = 2.0*axial_scale;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    return 0;
}

/* Moments of the flexibilities over a piece, by constant. (1 additions, 12 multiplications, 0 divisions) */
ALWAYS_INLINE int kernel_power_law_constant_level(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real piece_end = state[SLOT_piece_end];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real half = 0.5*(piece_end - x)*stretch;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    state[SLOT_bending_0] = 2.0*bending_scale;
    state[SLOT_bending_1] = splat(0.0);
    state[SLOT_bending_2] = 0.6666666666666666*square(half)*bending_scale;
    state[SLOT_bending_3] = splat(0.0);
    state[SLOT_shear_0] = 2.0*shear_scale;
    state[SLOT_shear_1] = splat(0.0);
    state[SLOT_axial_0] = 2.0*axial_scale;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    return 0;
}

/* Checks the segment. (0 additions, 3 multiplications, 3 divisions) */
ALWAYS_INLINE int kernel_power_law_linear_n1_enter(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real EI_start = arg[1];
    const real EI_end = arg[3];
    const real n = arg[4];
    const real EA_start = arg[5];
    const real EA_end = arg[7];
    const real GAs_start = arg[8];
    const real GAs_end = arg[10];
    const real gradient = state[SLOT_gradient];
    const real weight_across = state[SLOT_weight_across];
    const real weight_along = state[SLOT_weight_along];
    const real tmp0 = quick_reciprocal(EI_start);
    const real EI_ratio = choose(below(EI_start, splat(HUGE_VAL)), EI_end*tmp0, splat(1.0));
    const real tmp1 = quick_reciprocal(EA_start);
    const real EA_ratio = choose(below(EA_start, splat(HUGE_VAL)), EA_end*tmp1, splat(1.0));
    const real tmp2 = quick_reciprocal(GAs_start);
    const real GAs_ratio = choose(below(GAs_start, splat(HUGE_VAL)), GAs_end*tmp2, splat(1.0));
    const mask tmp3 = equal(L, splat(0.0));
    if (!all(at_most(splat(1e-40), EI_end) & at_most(splat(1e-40), EI_start))) return 42;
    if (!all(at_most(9.99000999000999e-07*greater(EI_start, EI_end), lesser(EI_start, EI_end)))) return 43;
    if (!all(at_most(splat(1.0), n) & at_most(n, splat(4.0)))) return 41;
    if (!all(at_most(splat(1e-40), EA_end) & at_most(splat(1e-40), EA_start))) return 44;
    if (!all(at_most(9.99000999000999e-07*greater(EA_start, EA_end), lesser(EA_start, EA_end)))) return 45;
    if (!all(at_most(splat(1e-40), GAs_end) & at_most(splat(1e-40), GAs_start))) return 46;
    if (!all(at_most(9.99000999000999e-07*greater(GAs_start, GAs_end), lesser(GAs_start, GAs_end)))) return 47;
    if (!all(tmp3 | (equal(weight_across, splat(0.0)) & equal(weight_along, splat(0.0))))) return 39;
    if (!all(tmp3 | equal(gradient, splat(0.0)))) return 40;
    state[SLOT_bending_factor] = tmp0;
    state[SLOT_shear_factor] = tmp2;
    state[SLOT_axial_factor] = tmp1;
    state[SLOT_EI_end_base] = EI_ratio;
    state[SLOT_EA_end_base] = EA_ratio;
    state[SLOT_GAs_end_base] = GAs_ratio;
    return 0;
}

/* Moments of the flexibilities over a piece, by closed form. (46 additions, 116 multiplications, 3 divisions) */
static inline int kernel_power_law_linear_n1_full(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real EA_end_base = state[SLOT_EA_end_base];
    const real EI_end_base = state[SLOT_EI_end_base];
    const real GAs_end_base = state[SLOT_GAs_end_base];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const mask tmp1 = below(splat(0.0), per_span);
    const real ahead_x = choose(tmp1, (segment_end + tmp0)*per_span, splat(1.0));
    const real EI_near = EI_end_base*behind_x + ahead_x;
    const real behind_end = (piece_end - segment_start)*per_span;
    const real ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, splat(1.0));
    const real EI_far = EI_end_base*behind_end + ahead_end;
    const real mean_EI = 0.5*EI_far + 0.5*EI_near;
    const real tmp2 = reciprocal(mean_EI);
    const real tau_EI = 0.5*(EI_far - EI_near)*tmp2;
    const real u_EI = square(tmp2)*EI_far*EI_near;
    const real T_EI_2 = atanh_tail_2(u_EI);
    const real tmp3 = square(tau_EI);
    const real T_EI_1 = 0.3333333333333333 + T_EI_2*tmp3;
    const real T_EI_0 = 1.0 + T_EI_1*tmp3;
    const real EA_near = EA_end_base*behind_x + ahead_x;
    const real EA_far = EA_end_base*behind_end + ahead_end;
    const real mean_EA = 0.5*EA_far + 0.5*EA_near;
    const real tmp4 = reciprocal(mean_EA);
    const real tau_EA = 0.5*(EA_far - EA_near)*tmp4;
    const real u_EA = square(tmp4)*EA_far*EA_near;
    const real T_EA_1 = atanh_tail_1(u_EA);
    const real T_EA_0 = 1.0 + square(tau_EA)*T_EA_1;
    const real GAs_near = GAs_end_base*behind_x + ahead_x;
    const real GAs_far = GAs_end_base*behind_end + ahead_end;
    const real mean_GAs = 0.5*GAs_far + 0.5*GAs_near;
    const real tmp5 = reciprocal(mean_GAs);
    const real tau_GAs = 0.5*(GAs_far - GAs_near)*tmp5;
    const real u_GAs = square(tmp5)*GAs_far*GAs_near;
    const real T_GAs_1 = atanh_tail_1(u_GAs);
    const real T_GAs_0 = 1.0 + square(tau_GAs)*T_GAs_1;
    const real half = 0.5*(piece_end + tmp0)*stretch;
    const real bending_scale = bending_factor*half;
    const real J01_EI = 2.0*T_EI_0;
    const real tmp6 = 2.0*tau_EI;
    const real J11_EI = (1.0 - T_EI_1*u_EI)*tmp6;
    const real tmp7 = square(u_EI);
    const real J21_EI = 2.0 + 2.0*T_EI_1*tmp7 - 2.0*u_EI;
    const real J31_EI = (1.3333333333333333 + ((0.3333333333333333 - T_EI_2*u_EI)*u_EI - 0.6666666666666666)*u_EI)*tmp6;
    const real J41_EI = 2.0*square(square(u_EI))*T_EI_2 - 0.6666666666666666*(u_EI - 1.0)*(6.0 + tmp7 - u_EI);
    const real shear_scale = shear_factor*half;
    const real J01_GAs = 2.0*T_GAs_0;
    const real shift_GAs = tau_EI - tau_GAs;
    const real J11_GAs = 2.0*(1.0 - T_GAs_1*u_GAs)*tau_GAs;
    const real J21_GAs = 2.0 + 2.0*square(u_GAs)*T_GAs_1 - 2.0*u_GAs;
    const real axial_scale = axial_factor*half;
    const real J01_EA = 2.0*T_EA_0;
    const real shift_EA = tau_EI - tau_EA;
    const real J11_EA = 2.0*(1.0 - T_EA_1*u_EA)*tau_EA;
    const real J21_EA = 2.0 + 2.0*square(u_EA)*T_EA_1 - 2.0*u_EA;
    const real tmp8 = bending_scale*tmp2;
    const real tmp9 = square(half);
    const real tmp10 = shear_scale*tmp5;
    const real tmp11 = axial_scale*tmp4;
    state[SLOT_bending_0] = J01_EI*tmp8;
    state[SLOT_bending_1] = J11_EI*half*tmp8;
    state[SLOT_bending_2] = J21_EI*tmp8*tmp9;
    state[SLOT_bending_3] = (half*square(half))*J31_EI*tmp8;
    state[SLOT_bending_4] = square(square(half))*J41_EI*tmp8;
    state[SLOT_bending_5] = splat(0.0);
    state[SLOT_bending_6] = splat(0.0);
    state[SLOT_bending_7] = splat(0.0);
    state[SLOT_shear_0] = J01_GAs*tmp10;
    state[SLOT_shear_1] = (J01_GAs*shift_GAs + J11_GAs)*half*tmp10;
    state[SLOT_shear_2] = (square(shift_GAs)*J01_GAs + 2.0*J11_GAs*shift_GAs + J21_GAs)*tmp10*tmp9;
    state[SLOT_shear_3] = splat(0.0);
    state[SLOT_shear_4] = splat(0.0);
    state[SLOT_shear_5] = splat(0.0);
    state[SLOT_axial_0] = J01_EA*tmp11;
    state[SLOT_axial_1] = (J01_EA*shift_EA + J11_EA)*half*tmp11;
    state[SLOT_axial_2] = (square(shift_EA)*J01_EA + 2.0*J11_EA*shift_EA + J21_EA)*tmp11*tmp9;
    state[SLOT_axial_3] = splat(0.0);
    state[SLOT_axial_4] = splat(0.0);
    state[SLOT_axial_5] = splat(0.0);
    state[SLOT_thermal_0] = splat(0.0);
    state[SLOT_thermal_1] = splat(0.0);
    state[SLOT_section_area_0] = splat(0.0);
    state[SLOT_section_area_1] = splat(0.0);
    state[SLOT_section_area_2] = splat(0.0);
    state[SLOT_section_area_3] = splat(0.0);
    state[SLOT_section_area_4] = splat(0.0);
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = (1.0 - tau_EI)*half;
    return 0;
}

/* Moments of the flexibilities over a piece, by closed form. (37 additions, 96 multiplications, 3 divisions) */
static inline int kernel_power_law_linear_n1_transverse(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real EA_end_base = state[SLOT_EA_end_base];
    const real EI_end_base = state[SLOT_EI_end_base];
    const real GAs_end_base = state[SLOT_GAs_end_base];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const mask tmp1 = below(splat(0.0), per_span);
    const real ahead_x = choose(tmp1, (segment_end + tmp0)*per_span, splat(1.0));
    const real EI_near = EI_end_base*behind_x + ahead_x;
    const real behind_end = (piece_end - segment_start)*per_span;
    const real ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, splat(1.0));
    const real EI_far = EI_end_base*behind_end + ahead_end;
    const real mean_EI = 0.5*EI_far + 0.5*EI_near;
    const real tmp2 = reciprocal(mean_EI);
    const real tau_EI = 0.5*(EI_far - EI_near)*tmp2;
    const real u_EI = square(tmp2)*EI_far*EI_near;
    const real T_EI_2 = atanh_tail_2(u_EI);
    const real tmp3 = square(tau_EI);
    const real T_EI_1 = 0.3333333333333333 + T_EI_2*tmp3;
    const real T_EI_0 = 1.0 + T_EI_1*tmp3;
    const real EA_near = EA_end_base*behind_x + ahead_x;
    const real EA_far = EA_end_base*behind_end + ahead_end;
    const real mean_EA = 0.5*EA_far + 0.5*EA_near;
    const real tmp4 = reciprocal(mean_EA);
    const real u_EA = square(tmp4)*EA_far*EA_near;
    const real T_EA_0 = atanh_tail_0(u_EA);
    const real GAs_near = GAs_end_base*behind_x + ahead_x;
    const real GAs_far = GAs_end_base*behind_end + ahead_end;
    const real mean_GAs = 0.5*GAs_far + 0.5*GAs_near;
    const real tmp5 = reciprocal(mean_GAs);
    const real tau_GAs = 0.5*(GAs_far - GAs_near)*tmp5;
    const real u_GAs = square(tmp5)*GAs_far*GAs_near;
    const real T_GAs_1 = atanh_tail_1(u_GAs);
    const real T_GAs_0 = 1.0 + square(tau_GAs)*T_GAs_1;
    const real half = 0.5*(piece_end + tmp0)*stretch;
    const real bending_scale = bending_factor*half;
    const real J01_EI = 2.0*T_EI_0;
    const real tmp6 = 2.0*tau_EI;
    const real J11_EI = (1.0 - T_EI_1*u_EI)*tmp6;
    const real tmp7 = square(u_EI);
    const real J21_EI = 2.0 + 2.0*T_EI_1*tmp7 - 2.0*u_EI;
    const real J31_EI = (1.3333333333333333 + ((0.3333333333333333 - T_EI_2*u_EI)*u_EI - 0.6666666666666666)*u_EI)*tmp6;
    const real J41_EI = 2.0*square(square(u_EI))*T_EI_2 - 0.6666666666666666*(u_EI - 1.0)*(6.0 + tmp7 - u_EI);
    const real shear_scale = shear_factor*half;
    const real J01_GAs = 2.0*T_GAs_0;
    const real shift_GAs = tau_EI - tau_GAs;
    const real J11_GAs = 2.0*(1.0 - T_GAs_1*u_GAs)*tau_GAs;
    const real J21_GAs = 2.0 + 2.0*square(u_GAs)*T_GAs_1 - 2.0*u_GAs;
    const real axial_scale = axial_factor*half;
    const real J01_EA = 2.0*T_EA_0;
    const real tmp8 = bending_scale*tmp2;
    const real tmp9 = square(half);
    const real tmp10 = shear_scale*tmp5;
    state[SLOT_bending_0] = J01_EI*tmp8;
    state[SLOT_bending_1] = J11_EI*half*tmp8;
    state[SLOT_bending_2] = J21_EI*tmp8*tmp9;
    state[SLOT_bending_3] = (half*square(half))*J31_EI*tmp8;
    state[SLOT_bending_4] = square(square(half))*J41_EI*tmp8;
    state[SLOT_shear_0] = J01_GAs*tmp10;
    state[SLOT_shear_1] = (J01_GAs*shift_GAs + J11_GAs)*half*tmp10;
    state[SLOT_shear_2] = (square(shift_GAs)*J01_GAs + 2.0*J11_GAs*shift_GAs + J21_GAs)*tmp10*tmp9;
    state[SLOT_axial_0] = J01_EA*axial_scale*tmp4;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = (1.0 - tau_EI)*half;
    return 0;
}

/* Moments of the flexibilities over a piece, by closed form. (29 additions, 76 multiplications, 3 divisions) */
ALWAYS_INLINE int kernel_power_law_linear_n1_level(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real EA_end_base = state[SLOT_EA_end_base];
    const real EI_end_base = state[SLOT_EI_end_base];
    const real GAs_end_base = state[SLOT_GAs_end_base];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const mask tmp1 = below(splat(0.0), per_span);
    const real ahead_x = choose(tmp1, (segment_end + tmp0)*per_span, splat(1.0));
    const real EI_near = EI_end_base*behind_x + ahead_x;
    const real behind_end = (piece_end - segment_start)*per_span;
    const real ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, splat(1.0));
    const real EI_far = EI_end_base*behind_end + ahead_end;
    const real mean_EI = 0.5*EI_far + 0.5*EI_near;
    const real tmp2 = reciprocal(mean_EI);
    const real tau_EI = 0.5*(EI_far - EI_near)*tmp2;
    const real u_EI = square(tmp2)*EI_far*EI_near;
    const real T_EI_2 = atanh_tail_2(u_EI);
    const real tmp3 = square(tau_EI);
    const real T_EI_1 = 0.3333333333333333 + T_EI_2*tmp3;
    const real T_EI_0 = 1.0 + T_EI_1*tmp3;
    const real EA_near = EA_end_base*behind_x + ahead_x;
    const real EA_far = EA_end_base*behind_end + ahead_end;
    const real mean_EA = 0.5*EA_far + 0.5*EA_near;
    const real tmp4 = reciprocal(mean_EA);
    const real u_EA = square(tmp4)*EA_far*EA_near;
    const real T_EA_0 = atanh_tail_0(u_EA);
    const real GAs_near = GAs_end_base*behind_x + ahead_x;
    const real GAs_far = GAs_end_base*behind_end + ahead_end;
    const real mean_GAs = 0.5*GAs_far + 0.5*GAs_near;
    const real tmp5 = reciprocal(mean_GAs);
    const real tau_GAs = 0.5*(GAs_far - GAs_near)*tmp5;
    const real u_GAs = square(tmp5)*GAs_far*GAs_near;
    const real T_GAs_1 = atanh_tail_1(u_GAs);
    const real T_GAs_0 = 1.0 + square(tau_GAs)*T_GAs_1;
    const real half = 0.5*(piece_end + tmp0)*stretch;
    const real bending_scale = bending_factor*half;
    const real J01_EI = 2.0*T_EI_0;
    const real tmp6 = 2.0*tau_EI;
    const real J11_EI = (1.0 - T_EI_1*u_EI)*tmp6;
    const real J21_EI = 2.0 + 2.0*square(u_EI)*T_EI_1 - 2.0*u_EI;
    const real J31_EI = (1.3333333333333333 + ((0.3333333333333333 - T_EI_2*u_EI)*u_EI - 0.6666666666666666)*u_EI)*tmp6;
    const real shear_scale = shear_factor*half;
    const real J01_GAs = 2.0*T_GAs_0;
    const real shift_GAs = tau_EI - tau_GAs;
    const real J11_GAs = 2.0*(1.0 - T_GAs_1*u_GAs)*tau_GAs;
    const real axial_scale = axial_factor*half;
    const real J01_EA = 2.0*T_EA_0;
    const real tmp7 = bending_scale*tmp2;
    const real tmp8 = shear_scale*tmp5;
    state[SLOT_bending_0] = J01_EI*tmp7;
    state[SLOT_bending_1] = J11_EI*half*tmp7;
    state[SLOT_bending_2] = square(half)*J21_EI*tmp7;
    state[SLOT_bending_3] = (half*square(half))*J31_EI*tmp7;
    state[SLOT_shear_0] = J01_GAs*tmp8;
    state[SLOT_shear_1] = (J01_GAs*shift_GAs + J11_GAs)*half*tmp8;
    state[SLOT_axial_0] = J01_EA*axial_scale*tmp4;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = (1.0 - tau_EI)*half;
    return 0;
}

/* Checks the segment. (0 additions, 3 multiplications, 3 divisions) */
ALWAYS_INLINE int kernel_power_law_linear_n2_enter(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real EI_start = arg[1];
    const real EI_end = arg[3];
    const real n = arg[4];
    const real EA_start = arg[5];
    const real EA_end = arg[7];
    const real GAs_start = arg[8];
    const real GAs_end = arg[10];
    const real gradient = state[SLOT_gradient];
    const real weight_across = state[SLOT_weight_across];
    const real weight_along = state[SLOT_weight_along];
    const real tmp0 = quick_reciprocal(EI_start);
    const real EI_ratio = choose(below(EI_start, splat(HUGE_VAL)), EI_end*tmp0, splat(1.0));
    const real tmp1 = quick_reciprocal(EA_start);
    const real EA_ratio = choose(below(EA_start, splat(HUGE_VAL)), EA_end*tmp1, splat(1.0));
    const real tmp2 = quick_reciprocal(GAs_start);
    const real GAs_ratio = choose(below(GAs_start, splat(HUGE_VAL)), GAs_end*tmp2, splat(1.0));
    const mask tmp3 = equal(L, splat(0.0));
    if (!all(at_most(splat(1e-40), EI_end) & at_most(splat(1e-40), EI_start))) return 42;
    if (!all(at_most(9.99000999000999e-07*greater(EI_start, EI_end), lesser(EI_start, EI_end)))) return 43;
    if (!all(at_most(splat(1.0), n) & at_most(n, splat(4.0)))) return 41;
    if (!all(at_most(splat(1e-40), EA_end) & at_most(splat(1e-40), EA_start))) return 44;
    if (!all(at_most(9.99000999000999e-07*greater(EA_start, EA_end), lesser(EA_start, EA_end)))) return 45;
    if (!all(at_most(splat(1e-40), GAs_end) & at_most(splat(1e-40), GAs_start))) return 46;
    if (!all(at_most(9.99000999000999e-07*greater(GAs_start, GAs_end), lesser(GAs_start, GAs_end)))) return 47;
    if (!all(tmp3 | (equal(weight_across, splat(0.0)) & equal(weight_along, splat(0.0))))) return 39;
    if (!all(tmp3 | equal(gradient, splat(0.0)))) return 40;
    state[SLOT_bending_factor] = tmp0;
    state[SLOT_shear_factor] = tmp2;
    state[SLOT_axial_factor] = tmp1;
    state[SLOT_EI_end_base] = root(EI_ratio);
    state[SLOT_EA_end_base] = EA_ratio;
    state[SLOT_GAs_end_base] = GAs_ratio;
    return 0;
}

/* Moments of the flexibilities over a piece, by closed form. (41 additions, 110 multiplications, 4 divisions) */
static inline int kernel_power_law_linear_n2_full(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real EA_end_base = state[SLOT_EA_end_base];
    const real EI_end_base = state[SLOT_EI_end_base];
    const real GAs_end_base = state[SLOT_GAs_end_base];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const mask tmp1 = below(splat(0.0), per_span);
    const real ahead_x = choose(tmp1, (segment_end + tmp0)*per_span, splat(1.0));
    const real EI_near = EI_end_base*behind_x + ahead_x;
    const real behind_end = (piece_end - segment_start)*per_span;
    const real ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, splat(1.0));
    const real EI_far = EI_end_base*behind_end + ahead_end;
    const real mean_EI = 0.5*EI_far + 0.5*EI_near;
    const real tmp2 = reciprocal(mean_EI);
    const real tau_EI = 0.5*(EI_far - EI_near)*tmp2;
    const real tmp3 = square(tmp2);
    const real u_EI = EI_far*EI_near*tmp3;
    const real T_EI_2 = atanh_tail_2(u_EI);
    const real T_EI_1 = 0.3333333333333333 + square(tau_EI)*T_EI_2;
    const real EA_near = EA_end_base*behind_x + ahead_x;
    const real EA_far = EA_end_base*behind_end + ahead_end;
    const real mean_EA = 0.5*EA_far + 0.5*EA_near;
    const real tmp4 = reciprocal(mean_EA);
    const real tau_EA = 0.5*(EA_far - EA_near)*tmp4;
    const real u_EA = square(tmp4)*EA_far*EA_near;
    const real T_EA_1 = atanh_tail_1(u_EA);
    const real T_EA_0 = 1.0 + square(tau_EA)*T_EA_1;
    const real GAs_near = GAs_end_base*behind_x + ahead_x;
    const real GAs_far = GAs_end_base*behind_end + ahead_end;
    const real mean_GAs = 0.5*GAs_far + 0.5*GAs_near;
    const real tmp5 = reciprocal(mean_GAs);
    const real tau_GAs = 0.5*(GAs_far - GAs_near)*tmp5;
    const real u_GAs = square(tmp5)*GAs_far*GAs_near;
    const real T_GAs_1 = atanh_tail_1(u_GAs);
    const real T_GAs_0 = 1.0 + square(tau_GAs)*T_GAs_1;
    const real half = 0.5*(piece_end + tmp0)*stretch;
    const real bending_scale = bending_factor*half;
    const real J02_EI = 2.0*reciprocal(u_EI);
    const real tmp6 = 2.0*tau_EI;
    const real J12_EI = T_EI_1*tmp6;
    const real J22_EI = 2.0 - 4.0*T_EI_1*u_EI;
    const real J32_EI = (1.0 + 3.0*square(u_EI)*T_EI_2 - u_EI)*tmp6;
    const real J42_EI = 2.6666666666666665 + ((2.6666666666666665 - 8.0*T_EI_2*u_EI)*u_EI - 3.3333333333333335)*u_EI;
    const real shear_scale = shear_factor*half;
    const real J01_GAs = 2.0*T_GAs_0;
    const real shift_GAs = tau_EI - tau_GAs;
    const real J11_GAs = 2.0*(1.0 - T_GAs_1*u_GAs)*tau_GAs;
    const real J21_GAs = 2.0 + 2.0*square(u_GAs)*T_GAs_1 - 2.0*u_GAs;
    const real axial_scale = axial_factor*half;
    const real J01_EA = 2.0*T_EA_0;
    const real shift_EA = tau_EI - tau_EA;
    const real J11_EA = 2.0*(1.0 - T_EA_1*u_EA)*tau_EA;
    const real J21_EA = 2.0 + 2.0*square(u_EA)*T_EA_1 - 2.0*u_EA;
    const real tmp7 = bending_scale*tmp3;
    const real tmp8 = square(half);
    const real tmp9 = shear_scale*tmp5;
    const real tmp10 = axial_scale*tmp4;
    state[SLOT_bending_0] = J02_EI*tmp7;
    state[SLOT_bending_1] = J12_EI*half*tmp7;
    state[SLOT_bending_2] = J22_EI*tmp7*tmp8;
    state[SLOT_bending_3] = (half*square(half))*J32_EI*tmp7;
    state[SLOT_bending_4] = square(square(half))*J42_EI*tmp7;
    state[SLOT_bending_5] = splat(0.0);
    state[SLOT_bending_6] = splat(0.0);
    state[SLOT_bending_7] = splat(0.0);
    state[SLOT_shear_0] = J01_GAs*tmp9;
    state[SLOT_shear_1] = (J01_GAs*shift_GAs + J11_GAs)*half*tmp9;
    state[SLOT_shear_2] = (square(shift_GAs)*J01_GAs + 2.0*J11_GAs*shift_GAs + J21_GAs)*tmp8*tmp9;
    state[SLOT_shear_3] = splat(0.0);
    state[SLOT_shear_4] = splat(0.0);
    state[SLOT_shear_5] = splat(0.0);
    state[SLOT_axial_0] = J01_EA*tmp10;
    state[SLOT_axial_1] = (J01_EA*shift_EA + J11_EA)*half*tmp10;
    state[SLOT_axial_2] = (square(shift_EA)*J01_EA + 2.0*J11_EA*shift_EA + J21_EA)*tmp10*tmp8;
    state[SLOT_axial_3] = splat(0.0);
    state[SLOT_axial_4] = splat(0.0);
    state[SLOT_axial_5] = splat(0.0);
    state[SLOT_thermal_0] = splat(0.0);
    state[SLOT_thermal_1] = splat(0.0);
    state[SLOT_section_area_0] = splat(0.0);
    state[SLOT_section_area_1] = splat(0.0);
    state[SLOT_section_area_2] = splat(0.0);
    state[SLOT_section_area_3] = splat(0.0);
    state[SLOT_section_area_4] = splat(0.0);
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = (1.0 - tau_EI)*half;
    return 0;
}

/* Moments of the flexibilities over a piece, by closed form. (32 additions, 90 multiplications, 4 divisions) */
static inline int kernel_power_law_linear_n2_transverse(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real EA_end_base = state[SLOT_EA_end_base];
    const real EI_end_base = state[SLOT_EI_end_base];
    const real GAs_end_base = state[SLOT_GAs_end_base];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const mask tmp1 = below(splat(0.0), per_span);
    const real ahead_x = choose(tmp1, (segment_end + tmp0)*per_span, splat(1.0));
    const real EI_near = EI_end_base*behind_x + ahead_x;
    const real behind_end = (piece_end - segment_start)*per_span;
    const real ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, splat(1.0));
    const real EI_far = EI_end_base*behind_end + ahead_end;
    const real mean_EI = 0.5*EI_far + 0.5*EI_near;
    const real tmp2 = reciprocal(mean_EI);
    const real tau_EI = 0.5*(EI_far - EI_near)*tmp2;
    const real tmp3 = square(tmp2);
    const real u_EI = EI_far*EI_near*tmp3;
    const real T_EI_2 = atanh_tail_2(u_EI);
    const real T_EI_1 = 0.3333333333333333 + square(tau_EI)*T_EI_2;
    const real EA_near = EA_end_base*behind_x + ahead_x;
    const real EA_far = EA_end_base*behind_end + ahead_end;
    const real mean_EA = 0.5*EA_far + 0.5*EA_near;
    const real tmp4 = reciprocal(mean_EA);
    const real u_EA = square(tmp4)*EA_far*EA_near;
    const real T_EA_0 = atanh_tail_0(u_EA);
    const real GAs_near = GAs_end_base*behind_x + ahead_x;
    const real GAs_far = GAs_end_base*behind_end + ahead_end;
    const real mean_GAs = 0.5*GAs_far + 0.5*GAs_near;
    const real tmp5 = reciprocal(mean_GAs);
    const real tau_GAs = 0.5*(GAs_far - GAs_near)*tmp5;
    const real u_GAs = square(tmp5)*GAs_far*GAs_near;
    const real T_GAs_1 = atanh_tail_1(u_GAs);
    const real T_GAs_0 = 1.0 + square(tau_GAs)*T_GAs_1;
    const real half = 0.5*(piece_end + tmp0)*stretch;
    const real bending_scale = bending_factor*half;
    const real J02_EI = 2.0*reciprocal(u_EI);
    const real tmp6 = 2.0*tau_EI;
    const real J12_EI = T_EI_1*tmp6;
    const real J22_EI = 2.0 - 4.0*T_EI_1*u_EI;
    const real J32_EI = (1.0 + 3.0*square(u_EI)*T_EI_2 - u_EI)*tmp6;
    const real J42_EI = 2.6666666666666665 + ((2.6666666666666665 - 8.0*T_EI_2*u_EI)*u_EI - 3.3333333333333335)*u_EI;
    const real shear_scale = shear_factor*half;
    const real J01_GAs = 2.0*T_GAs_0;
    const real shift_GAs = tau_EI - tau_GAs;
    const real J11_GAs = 2.0*(1.0 - T_GAs_1*u_GAs)*tau_GAs;
    const real J21_GAs = 2.0 + 2.0*square(u_GAs)*T_GAs_1 - 2.0*u_GAs;
    const real axial_scale = axial_factor*half;
    const real J01_EA = 2.0*T_EA_0;
    const real tmp7 = bending_scale*tmp3;
    const real tmp8 = square(half);
    const real tmp9 = shear_scale*tmp5;
    state[SLOT_bending_0] = J02_EI*tmp7;
    state[SLOT_bending_1] = J12_EI*half*tmp7;
    state[SLOT_bending_2] = J22_EI*tmp7*tmp8;
    state[SLOT_bending_3] = (half*square(half))*J32_EI*tmp7;
    state[SLOT_bending_4] = square(square(half))*J42_EI*tmp7;
    state[SLOT_shear_0] = J01_GAs*tmp9;
    state[SLOT_shear_1] = (J01_GAs*shift_GAs + J11_GAs)*half*tmp9;
    state[SLOT_shear_2] = (square(shift_GAs)*J01_GAs + 2.0*J11_GAs*shift_GAs + J21_GAs)*tmp8*tmp9;
    state[SLOT_axial_0] = J01_EA*axial_scale*tmp4;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = (1.0 - tau_EI)*half;
    return 0;
}

/* Moments of the flexibilities over a piece, by closed form. (25 additions, 72 multiplications, 4 divisions) */
ALWAYS_INLINE int kernel_power_law_linear_n2_level(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real EA_end_base = state[SLOT_EA_end_base];
    const real EI_end_base = state[SLOT_EI_end_base];
    const real GAs_end_base = state[SLOT_GAs_end_base];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const mask tmp1 = below(splat(0.0), per_span);
    const real ahead_x = choose(tmp1, (segment_end + tmp0)*per_span, splat(1.0));
    const real EI_near = EI_end_base*behind_x + ahead_x;
    const real behind_end = (piece_end - segment_start)*per_span;
    const real ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, splat(1.0));
    const real EI_far = EI_end_base*behind_end + ahead_end;
    const real mean_EI = 0.5*EI_far + 0.5*EI_near;
    const real tmp2 = reciprocal(mean_EI);
    const real tau_EI = 0.5*(EI_far - EI_near)*tmp2;
    const real tmp3 = square(tmp2);
    const real u_EI = EI_far*EI_near*tmp3;
    const real T_EI_2 = atanh_tail_2(u_EI);
    const real T_EI_1 = 0.3333333333333333 + square(tau_EI)*T_EI_2;
    const real EA_near = EA_end_base*behind_x + ahead_x;
    const real EA_far = EA_end_base*behind_end + ahead_end;
    const real mean_EA = 0.5*EA_far + 0.5*EA_near;
    const real tmp4 = reciprocal(mean_EA);
    const real u_EA = square(tmp4)*EA_far*EA_near;
    const real T_EA_0 = atanh_tail_0(u_EA);
    const real GAs_near = GAs_end_base*behind_x + ahead_x;
    const real GAs_far = GAs_end_base*behind_end + ahead_end;
    const real mean_GAs = 0.5*GAs_far + 0.5*GAs_near;
    const real tmp5 = reciprocal(mean_GAs);
    const real tau_GAs = 0.5*(GAs_far - GAs_near)*tmp5;
    const real u_GAs = square(tmp5)*GAs_far*GAs_near;
    const real T_GAs_1 = atanh_tail_1(u_GAs);
    const real T_GAs_0 = 1.0 + square(tau_GAs)*T_GAs_1;
    const real half = 0.5*(piece_end + tmp0)*stretch;
    const real bending_scale = bending_factor*half;
    const real J02_EI = 2.0*reciprocal(u_EI);
    const real tmp6 = 2.0*tau_EI;
    const real J12_EI = T_EI_1*tmp6;
    const real J22_EI = 2.0 - 4.0*T_EI_1*u_EI;
    const real J32_EI = (1.0 + 3.0*square(u_EI)*T_EI_2 - u_EI)*tmp6;
    const real shear_scale = shear_factor*half;
    const real J01_GAs = 2.0*T_GAs_0;
    const real shift_GAs = tau_EI - tau_GAs;
    const real J11_GAs = 2.0*(1.0 - T_GAs_1*u_GAs)*tau_GAs;
    const real axial_scale = axial_factor*half;
    const real J01_EA = 2.0*T_EA_0;
    const real tmp7 = bending_scale*tmp3;
    const real tmp8 = shear_scale*tmp5;
    state[SLOT_bending_0] = J02_EI*tmp7;
    state[SLOT_bending_1] = J12_EI*half*tmp7;
    state[SLOT_bending_2] = square(half)*J22_EI*tmp7;
    state[SLOT_bending_3] = (half*square(half))*J32_EI*tmp7;
    state[SLOT_shear_0] = J01_GAs*tmp8;
    state[SLOT_shear_1] = (J01_GAs*shift_GAs + J11_GAs)*half*tmp8;
    state[SLOT_axial_0] = J01_EA*axial_scale*tmp4;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = (1.0 - tau_EI)*half;
    return 0;
}

/* Checks the segment. (0 additions, 3 multiplications, 3 divisions) */
ALWAYS_INLINE int kernel_power_law_linear_n3_enter(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real EI_start = arg[1];
    const real EI_end = arg[3];
    const real n = arg[4];
    const real EA_start = arg[5];
    const real EA_end = arg[7];
    const real GAs_start = arg[8];
    const real GAs_end = arg[10];
    const real gradient = state[SLOT_gradient];
    const real weight_across = state[SLOT_weight_across];
    const real weight_along = state[SLOT_weight_along];
    const real tmp0 = quick_reciprocal(EI_start);
    const real EI_ratio = choose(below(EI_start, splat(HUGE_VAL)), EI_end*tmp0, splat(1.0));
    const real tmp1 = quick_reciprocal(EA_start);
    const real EA_ratio = choose(below(EA_start, splat(HUGE_VAL)), EA_end*tmp1, splat(1.0));
    const real tmp2 = quick_reciprocal(GAs_start);
    const real GAs_ratio = choose(below(GAs_start, splat(HUGE_VAL)), GAs_end*tmp2, splat(1.0));
    const mask tmp3 = equal(L, splat(0.0));
    if (!all(at_most(splat(1e-40), EI_end) & at_most(splat(1e-40), EI_start))) return 42;
    if (!all(at_most(9.99000999000999e-07*greater(EI_start, EI_end), lesser(EI_start, EI_end)))) return 43;
    if (!all(at_most(splat(1.0), n) & at_most(n, splat(4.0)))) return 41;
    if (!all(at_most(splat(1e-40), EA_end) & at_most(splat(1e-40), EA_start))) return 44;
    if (!all(at_most(9.99000999000999e-07*greater(EA_start, EA_end), lesser(EA_start, EA_end)))) return 45;
    if (!all(at_most(splat(1e-40), GAs_end) & at_most(splat(1e-40), GAs_start))) return 46;
    if (!all(at_most(9.99000999000999e-07*greater(GAs_start, GAs_end), lesser(GAs_start, GAs_end)))) return 47;
    if (!all(tmp3 | (equal(weight_across, splat(0.0)) & equal(weight_along, splat(0.0))))) return 39;
    if (!all(tmp3 | equal(gradient, splat(0.0)))) return 40;
    state[SLOT_bending_factor] = tmp0;
    state[SLOT_shear_factor] = tmp2;
    state[SLOT_axial_factor] = tmp1;
    state[SLOT_EI_end_base] = cube_root(EI_ratio);
    state[SLOT_EA_end_base] = EA_ratio;
    state[SLOT_GAs_end_base] = GAs_ratio;
    return 0;
}

/* Moments of the flexibilities over a piece, by closed form. (38 additions, 108 multiplications, 4 divisions) */
static inline int kernel_power_law_linear_n3_full(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real EA_end_base = state[SLOT_EA_end_base];
    const real EI_end_base = state[SLOT_EI_end_base];
    const real GAs_end_base = state[SLOT_GAs_end_base];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const mask tmp1 = below(splat(0.0), per_span);
    const real ahead_x = choose(tmp1, (segment_end + tmp0)*per_span, splat(1.0));
    const real EI_near = EI_end_base*behind_x + ahead_x;
    const real behind_end = (piece_end - segment_start)*per_span;
    const real ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, splat(1.0));
    const real EI_far = EI_end_base*behind_end + ahead_end;
    const real mean_EI = 0.5*EI_far + 0.5*EI_near;
    const real tmp2 = reciprocal(mean_EI);
    const real tau_EI = 0.5*(EI_far - EI_near)*tmp2;
    const real u_EI = square(tmp2)*EI_far*EI_near;
    const real T_EI_2 = atanh_tail_2(u_EI);
    const real T_EI_1 = 0.3333333333333333 + square(tau_EI)*T_EI_2;
    const real EA_near = EA_end_base*behind_x + ahead_x;
    const real EA_far = EA_end_base*behind_end + ahead_end;
    const real mean_EA = 0.5*EA_far + 0.5*EA_near;
    const real tmp3 = reciprocal(mean_EA);
    const real tau_EA = 0.5*(EA_far - EA_near)*tmp3;
    const real u_EA = square(tmp3)*EA_far*EA_near;
    const real T_EA_1 = atanh_tail_1(u_EA);
    const real T_EA_0 = 1.0 + square(tau_EA)*T_EA_1;
    const real GAs_near = GAs_end_base*behind_x + ahead_x;
    const real GAs_far = GAs_end_base*behind_end + ahead_end;
    const real mean_GAs = 0.5*GAs_far + 0.5*GAs_near;
    const real tmp4 = reciprocal(mean_GAs);
    const real tau_GAs = 0.5*(GAs_far - GAs_near)*tmp4;
    const real u_GAs = square(tmp4)*GAs_far*GAs_near;
    const real T_GAs_1 = atanh_tail_1(u_GAs);
    const real T_GAs_0 = 1.0 + square(tau_GAs)*T_GAs_1;
    const real half = 0.5*(piece_end + tmp0)*stretch;
    const real bending_scale = bending_factor*half;
    const real J03_EI = 2.0*square(reciprocal(u_EI));
    const real J23_EI = 2.0*T_EI_1;
    const real J33_EI = 2.0*(1.0 - 3.0*T_EI_2*u_EI)*tau_EI;
    const real J43_EI = 2.0 + 12.0*square(u_EI)*T_EI_2 - 4.0*u_EI;
    const real shear_scale = shear_factor*half;
    const real J01_GAs = 2.0*T_GAs_0;
    const real shift_GAs = tau_EI - tau_GAs;
    const real J11_GAs = 2.0*(1.0 - T_GAs_1*u_GAs)*tau_GAs;
    const real J21_GAs = 2.0 + 2.0*square(u_GAs)*T_GAs_1 - 2.0*u_GAs;
    const real axial_scale = axial_factor*half;
    const real J01_EA = 2.0*T_EA_0;
    const real shift_EA = tau_EI - tau_EA;
    const real J11_EA = 2.0*(1.0 - T_EA_1*u_EA)*tau_EA;
    const real J21_EA = 2.0 + 2.0*square(u_EA)*T_EA_1 - 2.0*u_EA;
    const real tmp5 = (tmp2*square(tmp2))*bending_scale;
    const real tmp6 = square(half);
    const real tmp7 = shear_scale*tmp4;
    const real tmp8 = axial_scale*tmp3;
    state[SLOT_bending_0] = J03_EI*tmp5;
    state[SLOT_bending_1] = splat(0.0);
    state[SLOT_bending_2] = J23_EI*tmp5*tmp6;
    state[SLOT_bending_3] = (half*square(half))*J33_EI*tmp5;
    state[SLOT_bending_4] = square(square(half))*J43_EI*tmp5;
    state[SLOT_bending_5] = splat(0.0);
    state[SLOT_bending_6] = splat(0.0);
    state[SLOT_bending_7] = splat(0.0);
    state[SLOT_shear_0] = J01_GAs*tmp7;
    state[SLOT_shear_1] = (J01_GAs*shift_GAs + J11_GAs)*half*tmp7;
    state[SLOT_shear_2] = (square(shift_GAs)*J01_GAs + 2.0*J11_GAs*shift_GAs + J21_GAs)*tmp6*tmp7;
    state[SLOT_shear_3] = splat(0.0);
    state[SLOT_shear_4] = splat(0.0);
    state[SLOT_shear_5] = splat(0.0);
    state[SLOT_axial_0] = J01_EA*tmp8;
    state[SLOT_axial_1] = (J01_EA*shift_EA + J11_EA)*half*tmp8;
    state[SLOT_axial_2] = (square(shift_EA)*J01_EA + 2.0*J11_EA*shift_EA + J21_EA)*tmp6*tmp8;
    state[SLOT_axial_3] = splat(0.0);
    state[SLOT_axial_4] = splat(0.0);
    state[SLOT_axial_5] = splat(0.0);
    state[SLOT_thermal_0] = splat(0.0);
    state[SLOT_thermal_1] = splat(0.0);
    state[SLOT_section_area_0] = splat(0.0);
    state[SLOT_section_area_1] = splat(0.0);
    state[SLOT_section_area_2] = splat(0.0);
    state[SLOT_section_area_3] = splat(0.0);
    state[SLOT_section_area_4] = splat(0.0);
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = (1.0 - tau_EI)*half;
    return 0;
}

/* Moments of the flexibilities over a piece, by closed form. (29 additions, 88 multiplications, 4 divisions) */
static inline int kernel_power_law_linear_n3_transverse(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real EA_end_base = state[SLOT_EA_end_base];
    const real EI_end_base = state[SLOT_EI_end_base];
    const real GAs_end_base = state[SLOT_GAs_end_base];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const mask tmp1 = below(splat(0.0), per_span);
    const real ahead_x = choose(tmp1, (segment_end + tmp0)*per_span, splat(1.0));
    const real EI_near = EI_end_base*behind_x + ahead_x;
    const real behind_end = (piece_end - segment_start)*per_span;
    const real ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, splat(1.0));
    const real EI_far = EI_end_base*behind_end + ahead_end;
    const real mean_EI = 0.5*EI_far + 0.5*EI_near;
    const real tmp2 = reciprocal(mean_EI);
    const real tau_EI = 0.5*(EI_far - EI_near)*tmp2;
    const real u_EI = square(tmp2)*EI_far*EI_near;
    const real T_EI_2 = atanh_tail_2(u_EI);
    const real T_EI_1 = 0.3333333333333333 + square(tau_EI)*T_EI_2;
    const real EA_near = EA_end_base*behind_x + ahead_x;
    const real EA_far = EA_end_base*behind_end + ahead_end;
    const real mean_EA = 0.5*EA_far + 0.5*EA_near;
    const real tmp3 = reciprocal(mean_EA);
    const real u_EA = square(tmp3)*EA_far*EA_near;
    const real T_EA_0 = atanh_tail_0(u_EA);
    const real GAs_near = GAs_end_base*behind_x + ahead_x;
    const real GAs_far = GAs_end_base*behind_end + ahead_end;
    const real mean_GAs = 0.5*GAs_far + 0.5*GAs_near;
    const real tmp4 = reciprocal(mean_GAs);
    const real tau_GAs = 0.5*(GAs_far - GAs_near)*tmp4;
    const real u_GAs = square(tmp4)*GAs_far*GAs_near;
    const real T_GAs_1 = atanh_tail_1(u_GAs);
    const real T_GAs_0 = 1.0 + square(tau_GAs)*T_GAs_1;
    const real half = 0.5*(piece_end + tmp0)*stretch;
    const real bending_scale = bending_factor*half;
    const real J03_EI = 2.0*square(reciprocal(u_EI));
    const real J23_EI = 2.0*T_EI_1;
    const real J33_EI = 2.0*(1.0 - 3.0*T_EI_2*u_EI)*tau_EI;
    const real J43_EI = 2.0 + 12.0*square(u_EI)*T_EI_2 - 4.0*u_EI;
    const real shear_scale = shear_factor*half;
    const real J01_GAs = 2.0*T_GAs_0;
    const real shift_GAs = tau_EI - tau_GAs;
    const real J11_GAs = 2.0*(1.0 - T_GAs_1*u_GAs)*tau_GAs;
    const real J21_GAs = 2.0 + 2.0*square(u_GAs)*T_GAs_1 - 2.0*u_GAs;
    const real axial_scale = axial_factor*half;
    const real J01_EA = 2.0*T_EA_0;
    const real tmp5 = (tmp2*square(tmp2))*bending_scale;
    const real tmp6 = square(half);
    const real tmp7 = shear_scale*tmp4;
    state[SLOT_bending_0] = J03_EI*tmp5;
    state[SLOT_bending_1] = splat(0.0);
    state[SLOT_bending_2] = J23_EI*tmp5*tmp6;
    state[SLOT_bending_3] = (half*square(half))*J33_EI*tmp5;
    state[SLOT_bending_4] = square(square(half))*J43_EI*tmp5;
    state[SLOT_shear_0] = J01_GAs*tmp7;
    state[SLOT_shear_1] = (J01_GAs*shift_GAs + J11_GAs)*half*tmp7;
    state[SLOT_shear_2] = (square(shift_GAs)*J01_GAs + 2.0*J11_GAs*shift_GAs + J21_GAs)*tmp6*tmp7;
    state[SLOT_axial_0] = J01_EA*axial_scale*tmp3;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = (1.0 - tau_EI)*half;
    return 0;
}

/* Moments of the flexibilities over a piece, by closed form. (23 additions, 70 multiplications, 4 divisions) */
ALWAYS_INLINE int kernel_power_law_linear_n3_level(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real EA_end_base = state[SLOT_EA_end_base];
    const real EI_end_base = state[SLOT_EI_end_base];
    const real GAs_end_base = state[SLOT_GAs_end_base];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const mask tmp1 = below(splat(0.0), per_span);
    const real ahead_x = choose(tmp1, (segment_end + tmp0)*per_span, splat(1.0));
    const real EI_near = EI_end_base*behind_x + ahead_x;
    const real behind_end = (piece_end - segment_start)*per_span;
    const real ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, splat(1.0));
    const real EI_far = EI_end_base*behind_end + ahead_end;
    const real mean_EI = 0.5*EI_far + 0.5*EI_near;
    const real tmp2 = reciprocal(mean_EI);
    const real tau_EI = 0.5*(EI_far - EI_near)*tmp2;
    const real u_EI = square(tmp2)*EI_far*EI_near;
    const real T_EI_2 = atanh_tail_2(u_EI);
    const real T_EI_1 = 0.3333333333333333 + square(tau_EI)*T_EI_2;
    const real EA_near = EA_end_base*behind_x + ahead_x;
    const real EA_far = EA_end_base*behind_end + ahead_end;
    const real mean_EA = 0.5*EA_far + 0.5*EA_near;
    const real tmp3 = reciprocal(mean_EA);
    const real u_EA = square(tmp3)*EA_far*EA_near;
    const real T_EA_0 = atanh_tail_0(u_EA);
    const real GAs_near = GAs_end_base*behind_x + ahead_x;
    const real GAs_far = GAs_end_base*behind_end + ahead_end;
    const real mean_GAs = 0.5*GAs_far + 0.5*GAs_near;
    const real tmp4 = reciprocal(mean_GAs);
    const real tau_GAs = 0.5*(GAs_far - GAs_near)*tmp4;
    const real u_GAs = square(tmp4)*GAs_far*GAs_near;
    const real T_GAs_1 = atanh_tail_1(u_GAs);
    const real T_GAs_0 = 1.0 + square(tau_GAs)*T_GAs_1;
    const real half = 0.5*(piece_end + tmp0)*stretch;
    const real bending_scale = bending_factor*half;
    const real J03_EI = 2.0*square(reciprocal(u_EI));
    const real J23_EI = 2.0*T_EI_1;
    const real J33_EI = 2.0*(1.0 - 3.0*T_EI_2*u_EI)*tau_EI;
    const real shear_scale = shear_factor*half;
    const real J01_GAs = 2.0*T_GAs_0;
    const real shift_GAs = tau_EI - tau_GAs;
    const real J11_GAs = 2.0*(1.0 - T_GAs_1*u_GAs)*tau_GAs;
    const real axial_scale = axial_factor*half;
    const real J01_EA = 2.0*T_EA_0;
    const real tmp5 = (tmp2*square(tmp2))*bending_scale;
    const real tmp6 = shear_scale*tmp4;
    state[SLOT_bending_0] = J03_EI*tmp5;
    state[SLOT_bending_1] = splat(0.0);
    state[SLOT_bending_2] = square(half)*J23_EI*tmp5;
    state[SLOT_bending_3] = (half*square(half))*J33_EI*tmp5;
    state[SLOT_shear_0] = J01_GAs*tmp6;
    state[SLOT_shear_1] = (J01_GAs*shift_GAs + J11_GAs)*half*tmp6;
    state[SLOT_axial_0] = J01_EA*axial_scale*tmp3;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = (1.0 - tau_EI)*half;
    return 0;
}

/* Checks the segment. (0 additions, 3 multiplications, 3 divisions) */
ALWAYS_INLINE int kernel_power_law_linear_n4_enter(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real EI_start = arg[1];
    const real EI_end = arg[3];
    const real n = arg[4];
    const real EA_start = arg[5];
    const real EA_end = arg[7];
    const real GAs_start = arg[8];
    const real GAs_end = arg[10];
    const real gradient = state[SLOT_gradient];
    const real weight_across = state[SLOT_weight_across];
    const real weight_along = state[SLOT_weight_along];
    const real tmp0 = quick_reciprocal(EI_start);
    const real EI_ratio = choose(below(EI_start, splat(HUGE_VAL)), EI_end*tmp0, splat(1.0));
    const real tmp1 = quick_reciprocal(EA_start);
    const real EA_ratio = choose(below(EA_start, splat(HUGE_VAL)), EA_end*tmp1, splat(1.0));
    const real tmp2 = quick_reciprocal(GAs_start);
    const real GAs_ratio = choose(below(GAs_start, splat(HUGE_VAL)), GAs_end*tmp2, splat(1.0));
    const mask tmp3 = equal(L, splat(0.0));
    if (!all(at_most(splat(1e-40), EI_end) & at_most(splat(1e-40), EI_start))) return 42;
    if (!all(at_most(9.99000999000999e-07*greater(EI_start, EI_end), lesser(EI_start, EI_end)))) return 43;
    if (!all(at_most(splat(1.0), n) & at_most(n, splat(4.0)))) return 41;
    if (!all(at_most(splat(1e-40), EA_end) & at_most(splat(1e-40), EA_start))) return 44;
    if (!all(at_most(9.99000999000999e-07*greater(EA_start, EA_end), lesser(EA_start, EA_end)))) return 45;
    if (!all(at_most(splat(1e-40), GAs_end) & at_most(splat(1e-40), GAs_start))) return 46;
    if (!all(at_most(9.99000999000999e-07*greater(GAs_start, GAs_end), lesser(GAs_start, GAs_end)))) return 47;
    if (!all(tmp3 | (equal(weight_across, splat(0.0)) & equal(weight_along, splat(0.0))))) return 39;
    if (!all(tmp3 | equal(gradient, splat(0.0)))) return 40;
    state[SLOT_bending_factor] = tmp0;
    state[SLOT_shear_factor] = tmp2;
    state[SLOT_axial_factor] = tmp1;
    state[SLOT_EI_end_base] = root(root(EI_ratio));
    state[SLOT_EA_end_base] = EA_ratio;
    state[SLOT_GAs_end_base] = GAs_ratio;
    return 0;
}

/* Moments of the flexibilities over a piece, by closed form. (36 additions, 109 multiplications, 4 divisions) */
static inline int kernel_power_law_linear_n4_full(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real EA_end_base = state[SLOT_EA_end_base];
    const real EI_end_base = state[SLOT_EI_end_base];
    const real GAs_end_base = state[SLOT_GAs_end_base];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const mask tmp1 = below(splat(0.0), per_span);
    const real ahead_x = choose(tmp1, (segment_end + tmp0)*per_span, splat(1.0));
    const real EI_near = EI_end_base*behind_x + ahead_x;
    const real behind_end = (piece_end - segment_start)*per_span;
    const real ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, splat(1.0));
    const real EI_far = EI_end_base*behind_end + ahead_end;
    const real mean_EI = 0.5*EI_far + 0.5*EI_near;
    const real tmp2 = reciprocal(mean_EI);
    const real tau_EI = 0.5*(EI_far - EI_near)*tmp2;
    const real u_EI = square(tmp2)*EI_far*EI_near;
    const real T_EI_2 = atanh_tail_2(u_EI);
    const real EA_near = EA_end_base*behind_x + ahead_x;
    const real EA_far = EA_end_base*behind_end + ahead_end;
    const real mean_EA = 0.5*EA_far + 0.5*EA_near;
    const real tmp3 = reciprocal(mean_EA);
    const real tau_EA = 0.5*(EA_far - EA_near)*tmp3;
    const real u_EA = square(tmp3)*EA_far*EA_near;
    const real T_EA_1 = atanh_tail_1(u_EA);
    const real T_EA_0 = 1.0 + square(tau_EA)*T_EA_1;
    const real GAs_near = GAs_end_base*behind_x + ahead_x;
    const real GAs_far = GAs_end_base*behind_end + ahead_end;
    const real mean_GAs = 0.5*GAs_far + 0.5*GAs_near;
    const real tmp4 = reciprocal(mean_GAs);
    const real tau_GAs = 0.5*(GAs_far - GAs_near)*tmp4;
    const real u_GAs = square(tmp4)*GAs_far*GAs_near;
    const real T_GAs_1 = atanh_tail_1(u_GAs);
    const real T_GAs_0 = 1.0 + square(tau_GAs)*T_GAs_1;
    const real half = 0.5*(piece_end + tmp0)*stretch;
    const real bending_scale = bending_factor*half;
    const real tmp5 = reciprocal(u_EI);
    const real J04_EI = 0.6666666666666666*(tmp5*square(tmp5))*(4.0 - u_EI);
    const real J14_EI = -0.6666666666666666*square(tmp5)*tau_EI;
    const real J24_EI = 0.6666666666666666*tmp5;
    const real J34_EI = 2.0*T_EI_2*tau_EI;
    const real J44_EI = 2.0 - 8.0*T_EI_2*u_EI;
    const real shear_scale = shear_factor*half;
    const real J01_GAs = 2.0*T_GAs_0;
    const real shift_GAs = tau_EI - tau_GAs;
    const real J11_GAs = 2.0*(1.0 - T_GAs_1*u_GAs)*tau_GAs;
    const real J21_GAs = 2.0 + 2.0*square(u_GAs)*T_GAs_1 - 2.0*u_GAs;
    const real axial_scale = axial_factor*half;
    const real J01_EA = 2.0*T_EA_0;
    const real shift_EA = tau_EI - tau_EA;
    const real J11_EA = 2.0*(1.0 - T_EA_1*u_EA)*tau_EA;
    const real J21_EA = 2.0 + 2.0*square(u_EA)*T_EA_1 - 2.0*u_EA;
    const real tmp6 = square(square(tmp2))*bending_scale;
    const real tmp7 = square(half);
    const real tmp8 = shear_scale*tmp4;
    const real tmp9 = axial_scale*tmp3;
    state[SLOT_bending_0] = J04_EI*tmp6;
    state[SLOT_bending_1] = J14_EI*half*tmp6;
    state[SLOT_bending_2] = J24_EI*tmp6*tmp7;
    state[SLOT_bending_3] = (half*square(half))*J34_EI*tmp6;
    state[SLOT_bending_4] = square(square(half))*J44_EI*tmp6;
    state[SLOT_bending_5] = splat(0.0);
    state[SLOT_bending_6] = splat(0.0);
    state[SLOT_bending_7] = splat(0.0);
    state[SLOT_shear_0] = J01_GAs*tmp8;
    state[SLOT_shear_1] = (J01_GAs*shift_GAs + J11_GAs)*half*tmp8;
    state[SLOT_shear_2] = (square(shift_GAs)*J01_GAs + 2.0*J11_GAs*shift_GAs + J21_GAs)*tmp7*tmp8;
    state[SLOT_shear_3] = splat(0.0);
    state[SLOT_shear_4] = splat(0.0);
    state[SLOT_shear_5] = splat(0.0);
    state[SLOT_axial_0] = J01_EA*tmp9;
    state[SLOT_axial_1] = (J01_EA*shift_EA + J11_EA)*half*tmp9;
    state[SLOT_axial_2] = (square(shift_EA)*J01_EA + 2.0*J11_EA*shift_EA + J21_EA)*tmp7*tmp9;
    state[SLOT_axial_3] = splat(0.0);
    state[SLOT_axial_4] = splat(0.0);
    state[SLOT_axial_5] = splat(0.0);
    state[SLOT_thermal_0] = splat(0.0);
    state[SLOT_thermal_1] = splat(0.0);
    state[SLOT_section_area_0] = splat(0.0);
    state[SLOT_section_area_1] = splat(0.0);
    state[SLOT_section_area_2] = splat(0.0);
    state[SLOT_section_area_3] = splat(0.0);
    state[SLOT_section_area_4] = splat(0.0);
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = (1.0 - tau_EI)*half;
    return 0;
}

/* Moments of the flexibilities over a piece, by closed form. (27 additions, 89 multiplications, 4 divisions) */
static inline int kernel_power_law_linear_n4_transverse(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real EA_end_base = state[SLOT_EA_end_base];
    const real EI_end_base = state[SLOT_EI_end_base];
    const real GAs_end_base = state[SLOT_GAs_end_base];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const mask tmp1 = below(splat(0.0), per_span);
    const real ahead_x = choose(tmp1, (segment_end + tmp0)*per_span, splat(1.0));
    const real EI_near = EI_end_base*behind_x + ahead_x;
    const real behind_end = (piece_end - segment_start)*per_span;
    const real ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, splat(1.0));
    const real EI_far = EI_end_base*behind_end + ahead_end;
    const real mean_EI = 0.5*EI_far + 0.5*EI_near;
    const real tmp2 = reciprocal(mean_EI);
    const real tau_EI = 0.5*(EI_far - EI_near)*tmp2;
    const real u_EI = square(tmp2)*EI_far*EI_near;
    const real T_EI_2 = atanh_tail_2(u_EI);
    const real EA_near = EA_end_base*behind_x + ahead_x;
    const real EA_far = EA_end_base*behind_end + ahead_end;
    const real mean_EA = 0.5*EA_far + 0.5*EA_near;
    const real tmp3 = reciprocal(mean_EA);
    const real u_EA = square(tmp3)*EA_far*EA_near;
    const real T_EA_0 = atanh_tail_0(u_EA);
    const real GAs_near = GAs_end_base*behind_x + ahead_x;
    const real GAs_far = GAs_end_base*behind_end + ahead_end;
    const real mean_GAs = 0.5*GAs_far + 0.5*GAs_near;
    const real tmp4 = reciprocal(mean_GAs);
    const real tau_GAs = 0.5*(GAs_far - GAs_near)*tmp4;
    const real u_GAs = square(tmp4)*GAs_far*GAs_near;
    const real T_GAs_1 = atanh_tail_1(u_GAs);
    const real T_GAs_0 = 1.0 + square(tau_GAs)*T_GAs_1;
    const real half = 0.5*(piece_end + tmp0)*stretch;
    const real bending_scale = bending_factor*half;
    const real tmp5 = reciprocal(u_EI);
    const real J04_EI = 0.6666666666666666*(tmp5*square(tmp5))*(4.0 - u_EI);
    const real J14_EI = -0.6666666666666666*square(tmp5)*tau_EI;
    const real J24_EI = 0.6666666666666666*tmp5;
    const real J34_EI = 2.0*T_EI_2*tau_EI;
    const real J44_EI = 2.0 - 8.0*T_EI_2*u_EI;
    const real shear_scale = shear_factor*half;
    const real J01_GAs = 2.0*T_GAs_0;
    const real shift_GAs = tau_EI - tau_GAs;
    const real J11_GAs = 2.0*(1.0 - T_GAs_1*u_GAs)*tau_GAs;
    const real J21_GAs = 2.0 + 2.0*square(u_GAs)*T_GAs_1 - 2.0*u_GAs;
    const real axial_scale = axial_factor*half;
    const real J01_EA = 2.0*T_EA_0;
    const real tmp6 = square(square(tmp2))*bending_scale;
    const real tmp7 = square(half);
    const real tmp8 = shear_scale*tmp4;
    state[SLOT_bending_0] = J04_EI*tmp6;
    state[SLOT_bending_1] = J14_EI*half*tmp6;
    state[SLOT_bending_2] = J24_EI*tmp6*tmp7;
    state[SLOT_bending_3] = (half*square(half))*J34_EI*tmp6;
    state[SLOT_bending_4] = square(square(half))*J44_EI*tmp6;
    state[SLOT_shear_0] = J01_GAs*tmp8;
    state[SLOT_shear_1] = (J01_GAs*shift_GAs + J11_GAs)*half*tmp8;
    state[SLOT_shear_2] = (square(shift_GAs)*J01_GAs + 2.0*J11_GAs*shift_GAs + J21_GAs)*tmp7*tmp8;
    state[SLOT_axial_0] = J01_EA*axial_scale*tmp3;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = (1.0 - tau_EI)*half;
    return 0;
}

/* Moments of the flexibilities over a piece, by closed form. (22 additions, 73 multiplications, 4 divisions) */
ALWAYS_INLINE int kernel_power_law_linear_n4_level(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real EA_end_base = state[SLOT_EA_end_base];
    const real EI_end_base = state[SLOT_EI_end_base];
    const real GAs_end_base = state[SLOT_GAs_end_base];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const mask tmp1 = below(splat(0.0), per_span);
    const real ahead_x = choose(tmp1, (segment_end + tmp0)*per_span, splat(1.0));
    const real EI_near = EI_end_base*behind_x + ahead_x;
    const real behind_end = (piece_end - segment_start)*per_span;
    const real ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, splat(1.0));
    const real EI_far = EI_end_base*behind_end + ahead_end;
    const real mean_EI = 0.5*EI_far + 0.5*EI_near;
    const real tmp2 = reciprocal(mean_EI);
    const real tau_EI = 0.5*(EI_far - EI_near)*tmp2;
    const real u_EI = square(tmp2)*EI_far*EI_near;
    const real T_EI_2 = atanh_tail_2(u_EI);
    const real EA_near = EA_end_base*behind_x + ahead_x;
    const real EA_far = EA_end_base*behind_end + ahead_end;
    const real mean_EA = 0.5*EA_far + 0.5*EA_near;
    const real tmp3 = reciprocal(mean_EA);
    const real u_EA = square(tmp3)*EA_far*EA_near;
    const real T_EA_0 = atanh_tail_0(u_EA);
    const real GAs_near = GAs_end_base*behind_x + ahead_x;
    const real GAs_far = GAs_end_base*behind_end + ahead_end;
    const real mean_GAs = 0.5*GAs_far + 0.5*GAs_near;
    const real tmp4 = reciprocal(mean_GAs);
    const real tau_GAs = 0.5*(GAs_far - GAs_near)*tmp4;
    const real u_GAs = square(tmp4)*GAs_far*GAs_near;
    const real T_GAs_1 = atanh_tail_1(u_GAs);
    const real T_GAs_0 = 1.0 + square(tau_GAs)*T_GAs_1;
    const real half = 0.5*(piece_end + tmp0)*stretch;
    const real bending_scale = bending_factor*half;
    const real tmp5 = reciprocal(u_EI);
    const real J04_EI = 0.6666666666666666*(tmp5*square(tmp5))*(4.0 - u_EI);
    const real J14_EI = -0.6666666666666666*square(tmp5)*tau_EI;
    const real J24_EI = 0.6666666666666666*tmp5;
    const real J34_EI = 2.0*T_EI_2*tau_EI;
    const real shear_scale = shear_factor*half;
    const real J01_GAs = 2.0*T_GAs_0;
    const real shift_GAs = tau_EI - tau_GAs;
    const real J11_GAs = 2.0*(1.0 - T_GAs_1*u_GAs)*tau_GAs;
    const real axial_scale = axial_factor*half;
    const real J01_EA = 2.0*T_EA_0;
    const real tmp6 = square(square(tmp2))*bending_scale;
    const real tmp7 = shear_scale*tmp4;
    state[SLOT_bending_0] = J04_EI*tmp6;
    state[SLOT_bending_1] = J14_EI*half*tmp6;
    state[SLOT_bending_2] = square(half)*J24_EI*tmp6;
    state[SLOT_bending_3] = (half*square(half))*J34_EI*tmp6;
    state[SLOT_shear_0] = J01_GAs*tmp7;
    state[SLOT_shear_1] = (J01_GAs*shift_GAs + J11_GAs)*half*tmp7;
    state[SLOT_axial_0] = J01_EA*axial_scale*tmp3;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = (1.0 - tau_EI)*half;
    return 0;
}

/* Checks the segment. (0 additions, 3 multiplications, 4 divisions) */
static inline int kernel_power_law_general_enter(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real EI_start = arg[1];
    const real EI_end = arg[3];
    const real n = arg[4];
    const real EA_start = arg[5];
    const real EA_end = arg[7];
    const real GAs_start = arg[8];
    const real GAs_end = arg[10];
    const real gradient = state[SLOT_gradient];
    const real weight_across = state[SLOT_weight_across];
    const real weight_along = state[SLOT_weight_along];
    const real tmp0 = quick_reciprocal(EI_start);
    const real EI_ratio = choose(below(EI_start, splat(HUGE_VAL)), EI_end*tmp0, splat(1.0));
    const real tmp1 = quick_reciprocal(EA_start);
    const real EA_ratio = choose(below(EA_start, splat(HUGE_VAL)), EA_end*tmp1, splat(1.0));
    const real tmp2 = quick_reciprocal(GAs_start);
    const real GAs_ratio = choose(below(GAs_start, splat(HUGE_VAL)), GAs_end*tmp2, splat(1.0));
    const mask tmp3 = equal(L, splat(0.0));
    if (!all(at_most(splat(1e-40), EI_end) & at_most(splat(1e-40), EI_start))) return 42;
    if (!all(at_most(9.99000999000999e-07*greater(EI_start, EI_end), lesser(EI_start, EI_end)))) return 43;
    if (!all(at_most(splat(1.0), n) & at_most(n, splat(4.0)))) return 41;
    if (!all(at_most(splat(1e-40), EA_end) & at_most(splat(1e-40), EA_start))) return 44;
    if (!all(at_most(9.99000999000999e-07*greater(EA_start, EA_end), lesser(EA_start, EA_end)))) return 45;
    if (!all(at_most(splat(1e-40), GAs_end) & at_most(splat(1e-40), GAs_start))) return 46;
    if (!all(at_most(9.99000999000999e-07*greater(GAs_start, GAs_end), lesser(GAs_start, GAs_end)))) return 47;
    if (!all(tmp3 | (equal(weight_across, splat(0.0)) & equal(weight_along, splat(0.0))))) return 39;
    if (!all(tmp3 | equal(gradient, splat(0.0)))) return 40;
    state[SLOT_bending_factor] = tmp0;
    state[SLOT_shear_factor] = tmp2;
    state[SLOT_axial_factor] = tmp1;
    state[SLOT_EI_end_base] = power(EI_ratio, quick_reciprocal(n));
    state[SLOT_EA_end_base] = EA_ratio;
    state[SLOT_GAs_end_base] = GAs_ratio;
    return 0;
}

/* Moments of the flexibilities over a piece, by quadrature. (97 additions, 331 multiplications, 12 divisions) */
static inline int kernel_power_law_general_full(const real *restrict arg, real *restrict state)
{
    const real n = arg[4];
    const real EA_end_base = state[SLOT_EA_end_base];
    const real EI_end_base = state[SLOT_EI_end_base];
    const real GAs_end_base = state[SLOT_GAs_end_base];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real reach = state[SLOT_reach];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const real ahead_end = choose(below(splat(0.0), per_span), (segment_end - piece_end)*per_span, splat(1.0));
    const real tried = piece_end + tmp0;
    const real tmp1 = 0.5*tried;
    const real width_tried = per_span*tmp1;
    const real behind_mid = behind_x + width_tried;
    const real ahead_mid = ahead_end + width_tried;
    const real EI_term0 = EI_end_base*behind_mid + ahead_mid;
    const real EI_term1 = EI_end_base - 1.0;
    const real EA_term0 = EA_end_base*behind_mid + ahead_mid;
    const real EA_term1 = EA_end_base - 1.0;
    const real GAs_term0 = GAs_end_base*behind_mid + ahead_mid;
    const real GAs_term1 = GAs_end_base - 1.0;
    const real EI_local1 = EI_term1*width_tried;
    const real EA_local1 = EA_term1*width_tried;
    const real GAs_local1 = GAs_term1*width_tried;
    const real slope_squared = square(EI_local1);
    const real slope_squared_2 = square(GAs_local1);
    const real slope_squared_3 = square(EA_local1);
    real f0_legendre23 = splat(0.0);
    real f0_legendre22 = splat(0.0);
    real f0_weight0 = splat(0.0);
    real f0_weight1 = splat(0.0);
    real f0_weight2 = splat(0.0);
    real f0_weight3 = splat(0.0);
    real f0_weight4 = splat(0.0);
    real f1_weight0 = splat(0.0);
    real f1_weight2 = splat(0.0);
    real f2_weight0 = splat(0.0);
    real f2_weight2 = splat(0.0);
    for (int pair = 0; pair < 12; pair++) {
        const real tmp2 = gauss24_node_1[pair]*EI_local1;
        const real EI_right = EI_term0 + tmp2;
        const real EI_left = EI_term0 - tmp2;
        const real product = square(EI_term0) - gauss24_node_2[pair]*slope_squared;
        const real product_2 = square(GAs_term0) - gauss24_node_2[pair]*slope_squared_2;
        const real product_3 = square(EA_term0) - gauss24_node_2[pair]*slope_squared_3;
        const real product_4 = product*product_2;
        const real product_5 = product_3*product_4;
        const real inverse = reciprocal(product_5);
        const real inverse_2 = inverse*product_3;
        const real inverse_3 = inverse*product_4;
        const real inverse_5 = inverse_2*product;
        const real f0_right = power(EI_right, -n);
        const real f0_left = power(EI_left, -n);
        const real f0_even = f0_left + f0_right;
        const real f0_odd = f0_right - f0_left;
        f0_legendre23 += gauss24_legendre_23[pair]*f0_odd;
        f0_legendre22 += gauss24_legendre_22[pair]*f0_even;
        f0_weight0 += gauss24_weight_0[pair]*f0_even;
        f0_weight1 += gauss24_weight_1[pair]*f0_odd;
        f0_weight2 += gauss24_weight_2[pair]*f0_even;
        f0_weight3 += gauss24_weight_3[pair]*f0_odd;
        f0_weight4 += gauss24_weight_4[pair]*f0_even;
        f1_weight0 += gauss24_weight_0[pair]*inverse_5;
        f1_weight2 += gauss24_weight_2[pair]*inverse_5;
        f2_weight0 += gauss24_weight_0[pair]*inverse_3;
        f2_weight2 += gauss24_weight_2[pair]*inverse_3;
    }
    const mask retry = below(1e-15*piece_end, tried) & (below(0.698*EA_term0, magnitude(EA_local1)) | below(0.698*EI_term0, magnitude(EI_local1)) | below(0.698*GAs_term0, magnitude(GAs_local1)) | below(3e-08*f0_weight0, magnitude(f0_legendre22) + magnitude(f0_legendre23)));
    const real accepted_end = choose(retry, x, piece_end);
    const real half = 0.5*(accepted_end - x)*stretch;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real tmp3 = square(half);
    const real tmp4 = 2.0*GAs_term0*shear_scale;
    const real tmp5 = 2.0*half;
    const real tmp6 = 2.0*EA_term0*axial_scale;
    state[SLOT_bending_0] = bending_scale*f0_weight0;
    state[SLOT_bending_1] = bending_scale*f0_weight1*half;
    state[SLOT_bending_2] = bending_scale*f0_weight2*tmp3;
    state[SLOT_bending_3] = (half*square(half))*bending_scale*f0_weight3;
    state[SLOT_bending_4] = square(square(half))*bending_scale*f0_weight4;
    state[SLOT_bending_5] = splat(0.0);
    state[SLOT_bending_6] = splat(0.0);
    state[SLOT_bending_7] = splat(0.0);
    state[SLOT_shear_0] = f1_weight0*tmp4;
    state[SLOT_shear_1] = -GAs_local1*f1_weight2*shear_scale*tmp5;
    state[SLOT_shear_2] = f1_weight2*tmp3*tmp4;
    state[SLOT_shear_3] = splat(0.0);
    state[SLOT_shear_4] = splat(0.0);
    state[SLOT_shear_5] = splat(0.0);
    state[SLOT_axial_0] = f2_weight0*tmp6;
    state[SLOT_axial_1] = -EA_local1*axial_scale*f2_weight2*tmp5;
    state[SLOT_axial_2] = f2_weight2*tmp3*tmp6;
    state[SLOT_axial_3] = splat(0.0);
    state[SLOT_axial_4] = splat(0.0);
    state[SLOT_axial_5] = splat(0.0);
    state[SLOT_thermal_0] = splat(0.0);
    state[SLOT_thermal_1] = splat(0.0);
    state[SLOT_section_area_0] = splat(0.0);
    state[SLOT_section_area_1] = splat(0.0);
    state[SLOT_section_area_2] = splat(0.0);
    state[SLOT_section_area_3] = splat(0.0);
    state[SLOT_section_area_4] = splat(0.0);
    state[SLOT_extent] = tmp5;
    state[SLOT_offset] = half;
    state[SLOT_piece_end] = accepted_end;
    state[SLOT_reach] = choose(retry, tmp1, 2.0*reach);
    return 0;
}

/* The section at a point. (7 additions, 11 multiplications, 1 divisions) */
static inline int kernel_power_law_general_sample(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real EI_start = arg[1];
    const real n = arg[4];
    const real EA_start = arg[5];
    const real GAs_start = arg[8];
    const real EA_end_base = state[SLOT_EA_end_base];
    const real EI_end_base = state[SLOT_EI_end_base];
    const real GAs_end_base = state[SLOT_GAs_end_base];
    const real bulk_flexibility = state[SLOT_bulk_flexibility];
    const real length = state[SLOT_length];
    const real next_joint = state[SLOT_next_joint];
    const real per_span = state[SLOT_per_span];
    const real probe = state[SLOT_probe];
    const real sampled_EA = state[SLOT_sampled_EA];
    const real sampled_EI = state[SLOT_sampled_EI];
    const real sampled_GAs = state[SLOT_sampled_GAs];
    const real sampled_area = state[SLOT_sampled_area];
    const real sampled_depth = state[SLOT_sampled_depth];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real stop = state[SLOT_stop];
    const real at = lesser(greater(stop, segment_start), segment_end);
    const real tmp0 = -at;
    const real behind_stop = (-segment_start - tmp0)*per_span;
    const real ahead_stop = choose(below(splat(0.0), per_span), (segment_end + tmp0)*per_span, splat(1.0));
    const real EI_here = EI_end_base*behind_stop + ahead_stop;
    const real EA_here = EA_end_base*behind_stop + ahead_stop;
    const real GAs_here = GAs_end_base*behind_stop + ahead_stop;
    const mask here = at_most(segment_start, probe) & below(probe, segment_end);
    const real middle_EI = EI_start*power(0.5 + 0.5*EI_end_base, n);
    const real root_EI = root(middle_EI);
    state[SLOT_sampled_EI] = choose(here, EI_start*power(EI_here, n), sampled_EI);
    state[SLOT_sampled_EA] = choose(here, EA_start*EA_here, sampled_EA);
    state[SLOT_sampled_GAs] = choose(here, GAs_start*GAs_here, sampled_GAs);
    state[SLOT_sampled_area] = choose(here, splat(0.0), sampled_area);
    state[SLOT_sampled_depth] = choose(here, splat(0.0), sampled_depth);
    state[SLOT_bulk_flexibility] = L*reciprocal(root_EI) + bulk_flexibility;
    state[SLOT_next_joint] = lesser(next_joint, choose(below(probe, segment_end), segment_end, length));
    return 0;
}

/* Moments of EI and EA over a piece, by quadrature. (108 additions, 145 multiplications, 0 divisions) */
static inline int kernel_power_law_general_hermite(const real *restrict arg, real *restrict state)
{
    const real EI_start = arg[1];
    const real n = arg[4];
    const real EA_start = arg[5];
    const real EA_end_base = state[SLOT_EA_end_base];
    const real EI_end_base = state[SLOT_EI_end_base];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real reach = state[SLOT_reach];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const real ahead_end = choose(below(splat(0.0), per_span), (segment_end - piece_end)*per_span, splat(1.0));
    const real tried = piece_end + tmp0;
    const real tmp1 = 0.5*tried;
    const real width_tried = per_span*tmp1;
    const real behind_mid = behind_x + width_tried;
    const real ahead_mid = ahead_end + width_tried;
    const real EI_term0 = EI_end_base*behind_mid + ahead_mid;
    const real EI_term1 = EI_end_base - 1.0;
    const real EA_term0 = EA_end_base*behind_mid + ahead_mid;
    const real EA_term1 = EA_end_base - 1.0;
    const real EI_local1 = EI_term1*width_tried;
    const real EA_local1 = EA_term1*width_tried;
    real f0_legendre23 = splat(0.0);
    real f0_legendre22 = splat(0.0);
    real f0_weight0 = splat(0.0);
    real f1_legendre23 = splat(0.0);
    real f1_legendre22 = splat(0.0);
    real f1_weight0 = splat(0.0);
    real f0_weight1 = splat(0.0);
    real f0_weight2 = splat(0.0);
    for (int pair = 0; pair < 12; pair++) {
        const real tmp2 = gauss24_node_1[pair]*EI_local1;
        const real EI_right = EI_term0 + tmp2;
        const real tmp3 = gauss24_node_1[pair]*EA_local1;
        const real EA_right = EA_term0 + tmp3;
        const real EI_left = EI_term0 - tmp2;
        const real EA_left = EA_term0 - tmp3;
        const real f0_right = power(EI_right, n);
        const real f0_left = power(EI_left, n);
        const real f0_even = f0_left + f0_right;
        const real f0_odd = f0_right - f0_left;
        const real f1_even = EA_left + EA_right;
        const real f1_odd = EA_right - EA_left;
        f0_legendre23 += gauss24_legendre_23[pair]*f0_odd;
        f0_legendre22 += gauss24_legendre_22[pair]*f0_even;
        f0_weight0 += gauss24_weight_0[pair]*f0_even;
        f1_legendre23 += gauss24_legendre_23[pair]*f1_odd;
        f1_legendre22 += gauss24_legendre_22[pair]*f1_even;
        f1_weight0 += gauss24_weight_0[pair]*f1_even;
        f0_weight1 += gauss24_weight_1[pair]*f0_odd;
        f0_weight2 += gauss24_weight_2[pair]*f0_even;
    }
    const mask retry = below(1e-15*piece_end, tried) & (below(0.698*EI_term0, magnitude(EI_local1)) | below(3e-08*f0_weight0, magnitude(f0_legendre22) + magnitude(f0_legendre23)) | below(3e-08*f1_weight0, magnitude(f1_legendre22) + magnitude(f1_legendre23)));
    const real accepted_end = choose(retry, x, piece_end);
    const real half = 0.5*(accepted_end - x)*stretch;
    const mask tmp4 = below(splat(0.0), half);
    const real bending_scale = choose(tmp4, EI_start*half, splat(0.0));
    const real axial_scale = choose(tmp4, EA_start*half, splat(0.0));
    state[SLOT_bending_0] = bending_scale*f0_weight0;
    state[SLOT_bending_1] = bending_scale*f0_weight1*half;
    state[SLOT_bending_2] = square(half)*bending_scale*f0_weight2;
    state[SLOT_bending_3] = splat(0.0);
    state[SLOT_shear_0] = splat(0.0);
    state[SLOT_shear_1] = splat(0.0);
    state[SLOT_axial_0] = axial_scale*f1_weight0;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    state[SLOT_piece_end] = accepted_end;
    state[SLOT_reach] = choose(retry, tmp1, 2.0*reach);
    return 0;
}

/* Checks the segment. (0 additions, 9 multiplications, 4 divisions) */
ALWAYS_INLINE int kernel_rectangle_constant_enter(const real *restrict arg, real *restrict state)
{
    const real E = arg[1];
    const real b_start = arg[2];
    const real h_start = arg[5];
    const real G = arg[8];
    const real tmp0 = quick_reciprocal(h_start);
    const real tmp1 = quick_reciprocal(b_start);
    const real tmp2 = quick_reciprocal(E)*tmp1;
    if (!all(at_most(splat(1e-40), E) & at_most(E, splat(1e+40)))) return 5;
    if (!all(at_most(splat(1e-15), b_start) & at_most(b_start, splat(1000000000000000.0)))) return 9;
    if (!all(at_most(splat(1e-15), h_start) & at_most(h_start, splat(1000000000000000.0)))) return 48;
    if (!all(at_most(splat(1e-40), G))) return 11;
    state[SLOT_bending_factor] = 12.0*(tmp0*square(tmp0))*tmp2;
    state[SLOT_shear_factor] = 1.2*quick_reciprocal(G)*tmp0*tmp1;
    state[SLOT_axial_factor] = tmp0*tmp2;
    state[SLOT_thermal_factor] = tmp0;
    return 0;
}

/* Moments of the flexibilities over a piece, by constant. (1 additions, 21 multiplications, 0 divisions) */
static inline int kernel_rectangle_constant_full(const real *restrict arg, real *restrict state)
{
    const real b_start = arg[2];
    const real h_start = arg[5];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real piece_end = state[SLOT_piece_end];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real thermal_factor = state[SLOT_thermal_factor];
    const real x = state[SLOT_x];
    const real half = 0.5*(piece_end - x)*stretch;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real thermal_scale = thermal_factor*half;
    const real tmp0 = 0.6666666666666666*square(half);
    state[SLOT_bending_0] = 2.0*bending_scale;
    state[SLOT_bending_1] = splat(0.0);
    state[SLOT_bending_2] = bending_scale*tmp0;
    state[SLOT_bending_3] = splat(0.0);
    state[SLOT_bending_4] = 0.4*square(square(half))*bending_scale;
    state[SLOT_bending_5] = splat(0.0);
    state[SLOT_bending_6] = splat(0.0);
    state[SLOT_bending_7] = splat(0.0);
    state[SLOT_shear_0] = 2.0*shear_scale;
    state[SLOT_shear_1] = splat(0.0);
    state[SLOT_shear_2] = shear_scale*tmp0;
    state[SLOT_shear_3] = splat(0.0);
    state[SLOT_shear_4] = splat(0.0);
    state[SLOT_shear_5] = splat(0.0);
    state[SLOT_axial_0] = 2.0*axial_scale;
    state[SLOT_axial_1] = splat(0.0);
    state[SLOT_axial_2] = axial_scale*tmp0;
    state[SLOT_axial_3] = splat(0.0);
    state[SLOT_axial_4] = splat(0.0);
    state[SLOT_axial_5] = splat(0.0);
    state[SLOT_thermal_0] = 2.0*thermal_scale;
    state[SLOT_thermal_1] = splat(0.0);
    state[SLOT_section_area_0] = b_start*h_start;
    state[SLOT_section_area_1] = splat(0.0);
    state[SLOT_section_area_2] = splat(0.0);
    state[SLOT_section_area_3] = splat(0.0);
    state[SLOT_section_area_4] = splat(0.0);
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    return 0;
}

/* Moments of the flexibilities over a piece, by constant. (1 additions, 17 multiplications, 0 divisions) */
static inline int kernel_rectangle_constant_transverse(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real piece_end = state[SLOT_piece_end];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real half = 0.5*(piece_end - x)*stretch;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real tmp0 = 0.6666666666666666*square(half);
    state[SLOT_bending_0] = 2.0*bending_scale;
    state[SLOT_bending_1] = splat(0.0);
    state[SLOT_bending_2] = bending_scale*tmp0;
    state[SLOT_bending_3] = splat(0.0);
    state[SLOT_bending_4] = 0.4*square(square(half))*bending_scale;
    state[SLOT_shear_0] = 2.0*shear_scale;
    state[SLOT_shear_1] = splat(0.0);
    state[SLOT_shear_2] = shear_scale*tmp0;
    state[SLOT_axial_0] = 2.0*axial_scale;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    return 0;
}

/* Moments of the flexibilities over a piece, by constant. (1 additions, 12 multiplications, 0 divisions) */
ALWAYS_INLINE int kernel_rectangle_constant_level(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real piece_end = state[SLOT_piece_end];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real half = 0.5*(piece_end - x)*stretch;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    state[SLOT_bending_0] = 2.0*bending_scale;
    state[SLOT_bending_1] = splat(0.0);
    state[SLOT_bending_2] = 0.6666666666666666*square(half)*bending_scale;
    state[SLOT_bending_3] = splat(0.0);
    state[SLOT_shear_0] = 2.0*shear_scale;
    state[SLOT_shear_1] = splat(0.0);
    state[SLOT_axial_0] = 2.0*axial_scale;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    return 0;
}

/* Checks the segment. (0 additions, 7 multiplications, 3 divisions) */
ALWAYS_INLINE int kernel_rectangle_linear_b_enter(const real *restrict arg, real *restrict state)
{
    const real E = arg[1];
    const real b_start = arg[2];
    const real b_end = arg[4];
    const real h_start = arg[5];
    const real G = arg[8];
    const real tmp1 = quick_reciprocal(h_start);
    const real tmp0 = quick_reciprocal(E);
    if (!all(at_most(splat(1e-40), E) & at_most(E, splat(1e+40)))) return 5;
    if (!all(at_most(splat(1e-15), b_end) & at_most(splat(1e-15), b_start) & at_most(b_end, splat(1000000000000000.0)) & at_most(b_start, splat(1000000000000000.0)))) return 6;
    if (!all(at_most(0.0009990009990009992*greater(b_start, b_end), lesser(b_start, b_end)))) return 8;
    if (!all(at_most(splat(1e-15), h_start) & at_most(h_start, splat(1000000000000000.0)))) return 48;
    if (!all(at_most(splat(1e-40), G))) return 11;
    state[SLOT_bending_factor] = 12.0*(tmp1*square(tmp1))*tmp0;
    state[SLOT_shear_factor] = 1.2*quick_reciprocal(G)*tmp1;
    state[SLOT_axial_factor] = tmp0*tmp1;
    state[SLOT_thermal_factor] = tmp1;
    return 0;
}

/* Moments of the flexibilities over a piece, by closed form. (27 additions, 80 multiplications, 1 divisions) */
static inline int kernel_rectangle_linear_b_full(const real *restrict arg, real *restrict state)
{
    const real b_start = arg[2];
    const real b_end = arg[4];
    const real h_start = arg[5];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real thermal_factor = state[SLOT_thermal_factor];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const mask tmp1 = below(splat(0.0), per_span);
    const real ahead_x = choose(tmp1, (segment_end + tmp0)*per_span, splat(1.0));
    const real b_near = b_end*behind_x + b_start*ahead_x;
    const real behind_end = (piece_end - segment_start)*per_span;
    const real ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, splat(1.0));
    const real b_far = b_end*behind_end + b_start*ahead_end;
    const real mean_b = 0.5*b_far + 0.5*b_near;
    const real tmp2 = reciprocal(mean_b);
    const real tau_b = 0.5*(b_far - b_near)*tmp2;
    const real u_b = square(tmp2)*b_far*b_near;
    const real T_b_2 = atanh_tail_2(u_b);
    const real tmp3 = square(tau_b);
    const real T_b_1 = 0.3333333333333333 + T_b_2*tmp3;
    const real T_b_0 = 1.0 + T_b_1*tmp3;
    const real tmp4 = 0.5*piece_end + 0.5*tmp0;
    const real half = stretch*tmp4;
    const real bending_scale = bending_factor*half;
    const real J01_b = 2.0*T_b_0;
    const real tmp5 = 2.0*tau_b;
    const real J11_b = (1.0 - T_b_1*u_b)*tmp5;
    const real tmp6 = square(u_b);
    const real J21_b = 2.0 + 2.0*T_b_1*tmp6 - 2.0*u_b;
    const real J31_b = (1.3333333333333333 + ((0.3333333333333333 - T_b_2*u_b)*u_b - 0.6666666666666666)*u_b)*tmp5;
    const real J41_b = 2.0*square(square(u_b))*T_b_2 - 0.6666666666666666*(u_b - 1.0)*(6.0 + tmp6 - u_b);
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real thermal_scale = thermal_factor*half;
    const real width = per_span*tmp4;
    const real tmp7 = 1.0 - tau_b;
    const real behind_origin = tmp7*width + behind_x;
    const real ahead_origin = (1.0 + tau_b)*width + ahead_end;
    const real b_term0 = b_end*behind_origin + b_start*ahead_origin;
    const real b_term1 = b_end - b_start;
    const real tmp8 = J01_b*tmp2;
    const real tmp10 = J11_b*half;
    const real tmp9 = bending_scale*tmp2;
    const real tmp11 = square(half)*J21_b;
    const real tmp12 = shear_scale*tmp2;
    const real tmp13 = axial_scale*tmp2;
    const real tmp14 = 2.0*thermal_scale;
    state[SLOT_bending_0] = bending_scale*tmp8;
    state[SLOT_bending_1] = tmp10*tmp9;
    state[SLOT_bending_2] = tmp11*tmp9;
    state[SLOT_bending_3] = (half*square(half))*J31_b*tmp9;
    state[SLOT_bending_4] = square(square(half))*J41_b*tmp9;
    state[SLOT_bending_5] = splat(0.0);
    state[SLOT_bending_6] = splat(0.0);
    state[SLOT_bending_7] = splat(0.0);
    state[SLOT_shear_0] = shear_scale*tmp8;
    state[SLOT_shear_1] = tmp10*tmp12;
    state[SLOT_shear_2] = tmp11*tmp12;
    state[SLOT_shear_3] = splat(0.0);
    state[SLOT_shear_4] = splat(0.0);
    state[SLOT_shear_5] = splat(0.0);
    state[SLOT_axial_0] = axial_scale*tmp8;
    state[SLOT_axial_1] = tmp10*tmp13;
    state[SLOT_axial_2] = tmp11*tmp13;
    state[SLOT_axial_3] = splat(0.0);
    state[SLOT_axial_4] = splat(0.0);
    state[SLOT_axial_5] = splat(0.0);
    state[SLOT_thermal_0] = tmp14;
    state[SLOT_thermal_1] = half*tau_b*tmp14;
    state[SLOT_section_area_0] = h_start*b_term0;
    state[SLOT_section_area_1] = h_start*per_span*b_term1;
    state[SLOT_section_area_2] = splat(0.0);
    state[SLOT_section_area_3] = splat(0.0);
    state[SLOT_section_area_4] = splat(0.0);
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half*tmp7;
    return 0;
}

/* Moments of the flexibilities over a piece, by closed form. (22 additions, 64 multiplications, 1 divisions) */
static inline int kernel_rectangle_linear_b_transverse(const real *restrict arg, real *restrict state)
{
    const real b_start = arg[2];
    const real b_end = arg[4];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const mask tmp1 = below(splat(0.0), per_span);
    const real ahead_x = choose(tmp1, (segment_end + tmp0)*per_span, splat(1.0));
    const real b_near = b_end*behind_x + b_start*ahead_x;
    const real behind_end = (piece_end - segment_start)*per_span;
    const real ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, splat(1.0));
    const real b_far = b_end*behind_end + b_start*ahead_end;
    const real mean_b = 0.5*b_far + 0.5*b_near;
    const real tmp2 = reciprocal(mean_b);
    const real tau_b = 0.5*(b_far - b_near)*tmp2;
    const real u_b = square(tmp2)*b_far*b_near;
    const real T_b_2 = atanh_tail_2(u_b);
    const real tmp3 = square(tau_b);
    const real T_b_1 = 0.3333333333333333 + T_b_2*tmp3;
    const real T_b_0 = 1.0 + T_b_1*tmp3;
    const real half = 0.5*(piece_end + tmp0)*stretch;
    const real bending_scale = bending_factor*half;
    const real J01_b = 2.0*T_b_0;
    const real tmp4 = 2.0*tau_b;
    const real J11_b = (1.0 - T_b_1*u_b)*tmp4;
    const real tmp5 = square(u_b);
    const real J21_b = 2.0 + 2.0*T_b_1*tmp5 - 2.0*u_b;
    const real J31_b = (1.3333333333333333 + ((0.3333333333333333 - T_b_2*u_b)*u_b - 0.6666666666666666)*u_b)*tmp4;
    const real J41_b = 2.0*square(square(u_b))*T_b_2 - 0.6666666666666666*(u_b - 1.0)*(6.0 + tmp5 - u_b);
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real tmp6 = J01_b*tmp2;
    const real tmp7 = bending_scale*tmp2;
    const real tmp8 = J11_b*half;
    const real tmp9 = square(half)*J21_b;
    const real tmp10 = shear_scale*tmp2;
    state[SLOT_bending_0] = bending_scale*tmp6;
    state[SLOT_bending_1] = tmp7*tmp8;
    state[SLOT_bending_2] = tmp7*tmp9;
    state[SLOT_bending_3] = (half*square(half))*J31_b*tmp7;
    state[SLOT_bending_4] = square(square(half))*J41_b*tmp7;
    state[SLOT_shear_0] = shear_scale*tmp6;
    state[SLOT_shear_1] = tmp10*tmp8;
    state[SLOT_shear_2] = tmp10*tmp9;
    state[SLOT_axial_0] = axial_scale*tmp6;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = (1.0 - tau_b)*half;
    return 0;
}

/* Moments of the flexibilities over a piece, by closed form. (18 additions, 53 multiplications, 1 divisions) */
ALWAYS_INLINE int kernel_rectangle_linear_b_level(const real *restrict arg, real *restrict state)
{
    const real b_start = arg[2];
    const real b_end = arg[4];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const mask tmp1 = below(splat(0.0), per_span);
    const real ahead_x = choose(tmp1, (segment_end + tmp0)*per_span, splat(1.0));
    const real b_near = b_end*behind_x + b_start*ahead_x;
    const real behind_end = (piece_end - segment_start)*per_span;
    const real ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, splat(1.0));
    const real b_far = b_end*behind_end + b_start*ahead_end;
    const real mean_b = 0.5*b_far + 0.5*b_near;
    const real tmp2 = reciprocal(mean_b);
    const real tau_b = 0.5*(b_far - b_near)*tmp2;
    const real u_b = square(tmp2)*b_far*b_near;
    const real T_b_2 = atanh_tail_2(u_b);
    const real tmp3 = square(tau_b);
    const real T_b_1 = 0.3333333333333333 + T_b_2*tmp3;
    const real T_b_0 = 1.0 + T_b_1*tmp3;
    const real half = 0.5*(piece_end + tmp0)*stretch;
    const real bending_scale = bending_factor*half;
    const real J01_b = 2.0*T_b_0;
    const real tmp4 = 2.0*tau_b;
    const real J11_b = (1.0 - T_b_1*u_b)*tmp4;
    const real J21_b = 2.0 + 2.0*square(u_b)*T_b_1 - 2.0*u_b;
    const real J31_b = (1.3333333333333333 + ((0.3333333333333333 - T_b_2*u_b)*u_b - 0.6666666666666666)*u_b)*tmp4;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real tmp5 = J01_b*tmp2;
    const real tmp6 = bending_scale*tmp2;
    const real tmp7 = J11_b*half;
    state[SLOT_bending_0] = bending_scale*tmp5;
    state[SLOT_bending_1] = tmp6*tmp7;
    state[SLOT_bending_2] = square(half)*J21_b*tmp6;
    state[SLOT_bending_3] = (half*square(half))*J31_b*tmp6;
    state[SLOT_shear_0] = shear_scale*tmp5;
    state[SLOT_shear_1] = shear_scale*tmp2*tmp7;
    state[SLOT_axial_0] = axial_scale*tmp5;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = (1.0 - tau_b)*half;
    return 0;
}

/* Checks the segment. (0 additions, 4 multiplications, 3 divisions) */
ALWAYS_INLINE int kernel_rectangle_linear_h_enter(const real *restrict arg, real *restrict state)
{
    const real E = arg[1];
    const real b_start = arg[2];
    const real h_start = arg[5];
    const real h_end = arg[7];
    const real G = arg[8];
    const real tmp0 = quick_reciprocal(b_start);
    const real tmp1 = quick_reciprocal(E)*tmp0;
    if (!all(at_most(splat(1e-40), E) & at_most(E, splat(1e+40)))) return 5;
    if (!all(at_most(splat(1e-15), b_start) & at_most(b_start, splat(1000000000000000.0)))) return 9;
    if (!all(at_most(splat(1e-15), h_end) & at_most(splat(1e-15), h_start) & at_most(h_end, splat(1000000000000000.0)) & at_most(h_start, splat(1000000000000000.0)))) return 1;
    if (!all(at_most(0.0009990009990009992*greater(h_start, h_end), lesser(h_start, h_end)))) return 3;
    if (!all(at_most(splat(1e-40), G))) return 11;
    state[SLOT_bending_factor] = 12.0*tmp1;
    state[SLOT_shear_factor] = 1.2*quick_reciprocal(G)*tmp0;
    state[SLOT_axial_factor] = tmp1;
    state[SLOT_thermal_factor] = splat(1.0);
    return 0;
}

/* Moments of the flexibilities over a piece, by closed form. (23 additions, 80 multiplications, 2 divisions) */
static inline int kernel_rectangle_linear_h_full(const real *restrict arg, real *restrict state)
{
    const real b_start = arg[2];
    const real h_start = arg[5];
    const real h_end = arg[7];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real thermal_factor = state[SLOT_thermal_factor];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const mask tmp1 = below(splat(0.0), per_span);
    const real ahead_x = choose(tmp1, (segment_end + tmp0)*per_span, splat(1.0));
    const real h_near = h_end*behind_x + h_start*ahead_x;
    const real behind_end = (piece_end - segment_start)*per_span;
    const real ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, splat(1.0));
    const real h_far = h_end*behind_end + h_start*ahead_end;
    const real mean_h = 0.5*h_far + 0.5*h_near;
    const real tmp2 = reciprocal(mean_h);
    const real tau_h = 0.5*(h_far - h_near)*tmp2;
    const real u_h = square(tmp2)*h_far*h_near;
    const real T_h_2 = atanh_tail_2(u_h);
    const real tmp3 = square(tau_h);
    const real T_h_1 = 0.3333333333333333 + T_h_2*tmp3;
    const real T_h_0 = 1.0 + T_h_1*tmp3;
    const real tmp4 = 0.5*piece_end + 0.5*tmp0;
    const real half = stretch*tmp4;
    const real bending_scale = bending_factor*half;
    const real J03_h = 2.0*square(reciprocal(u_h));
    const real tmp5 = 2.0*T_h_1;
    const real J23_h = tmp5;
    const real tmp6 = 2.0*tau_h;
    const real J33_h = (1.0 - 3.0*T_h_2*u_h)*tmp6;
    const real tmp7 = square(u_h);
    const real J43_h = 2.0 + 12.0*T_h_2*tmp7 - 4.0*u_h;
    const real shear_scale = shear_factor*half;
    const real J01_h = 2.0*T_h_0;
    const real J11_h = (1.0 - T_h_1*u_h)*tmp6;
    const real J21_h = 2.0 + tmp5*tmp7 - 2.0*u_h;
    const real axial_scale = axial_factor*half;
    const real thermal_scale = thermal_factor*half;
    const real width = per_span*tmp4;
    const real tmp8 = 1.0 - tau_h;
    const real behind_origin = tmp8*width + behind_x;
    const real ahead_origin = (1.0 + tau_h)*width + ahead_end;
    const real h_term0 = h_end*behind_origin + h_start*ahead_origin;
    const real h_term1 = h_end - h_start;
    const real tmp9 = (tmp2*square(tmp2))*bending_scale;
    const real tmp10 = square(half);
    const real tmp11 = J01_h*tmp2;
    const real tmp12 = shear_scale*tmp2;
    const real tmp13 = J11_h*half;
    const real tmp14 = J21_h*tmp10;
    const real tmp15 = axial_scale*tmp2;
    state[SLOT_bending_0] = J03_h*tmp9;
    state[SLOT_bending_1] = splat(0.0);
    state[SLOT_bending_2] = J23_h*tmp10*tmp9;
    state[SLOT_bending_3] = (half*square(half))*J33_h*tmp9;
    state[SLOT_bending_4] = square(square(half))*J43_h*tmp9;
    state[SLOT_bending_5] = splat(0.0);
    state[SLOT_bending_6] = splat(0.0);
    state[SLOT_bending_7] = splat(0.0);
    state[SLOT_shear_0] = shear_scale*tmp11;
    state[SLOT_shear_1] = tmp12*tmp13;
    state[SLOT_shear_2] = tmp12*tmp14;
    state[SLOT_shear_3] = splat(0.0);
    state[SLOT_shear_4] = splat(0.0);
    state[SLOT_shear_5] = splat(0.0);
    state[SLOT_axial_0] = axial_scale*tmp11;
    state[SLOT_axial_1] = tmp13*tmp15;
    state[SLOT_axial_2] = tmp14*tmp15;
    state[SLOT_axial_3] = splat(0.0);
    state[SLOT_axial_4] = splat(0.0);
    state[SLOT_axial_5] = splat(0.0);
    state[SLOT_thermal_0] = thermal_scale*tmp11;
    state[SLOT_thermal_1] = thermal_scale*tmp13*tmp2;
    state[SLOT_section_area_0] = b_start*h_term0;
    state[SLOT_section_area_1] = b_start*per_span*h_term1;
    state[SLOT_section_area_2] = splat(0.0);
    state[SLOT_section_area_3] = splat(0.0);
    state[SLOT_section_area_4] = splat(0.0);
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half*tmp8;
    return 0;
}

/* Moments of the flexibilities over a piece, by closed form. (18 additions, 64 multiplications, 2 divisions) */
static inline int kernel_rectangle_linear_h_transverse(const real *restrict arg, real *restrict state)
{
    const real h_start = arg[5];
    const real h_end = arg[7];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const mask tmp1 = below(splat(0.0), per_span);
    const real ahead_x = choose(tmp1, (segment_end + tmp0)*per_span, splat(1.0));
    const real h_near = h_end*behind_x + h_start*ahead_x;
    const real behind_end = (piece_end - segment_start)*per_span;
    const real ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, splat(1.0));
    const real h_far = h_end*behind_end + h_start*ahead_end;
    const real mean_h = 0.5*h_far + 0.5*h_near;
    const real tmp2 = reciprocal(mean_h);
    const real tau_h = 0.5*(h_far - h_near)*tmp2;
    const real u_h = square(tmp2)*h_far*h_near;
    const real T_h_2 = atanh_tail_2(u_h);
    const real tmp3 = square(tau_h);
    const real T_h_1 = 0.3333333333333333 + T_h_2*tmp3;
    const real T_h_0 = 1.0 + T_h_1*tmp3;
    const real half = 0.5*(piece_end + tmp0)*stretch;
    const real bending_scale = bending_factor*half;
    const real J03_h = 2.0*square(reciprocal(u_h));
    const real tmp4 = 2.0*T_h_1;
    const real J23_h = tmp4;
    const real tmp5 = 2.0*tau_h;
    const real J33_h = (1.0 - 3.0*T_h_2*u_h)*tmp5;
    const real tmp6 = square(u_h);
    const real J43_h = 2.0 + 12.0*T_h_2*tmp6 - 4.0*u_h;
    const real shear_scale = shear_factor*half;
    const real J01_h = 2.0*T_h_0;
    const real J11_h = (1.0 - T_h_1*u_h)*tmp5;
    const real J21_h = 2.0 + tmp4*tmp6 - 2.0*u_h;
    const real axial_scale = axial_factor*half;
    const real tmp7 = (tmp2*square(tmp2))*bending_scale;
    const real tmp8 = square(half);
    const real tmp9 = J01_h*tmp2;
    const real tmp10 = shear_scale*tmp2;
    state[SLOT_bending_0] = J03_h*tmp7;
    state[SLOT_bending_1] = splat(0.0);
    state[SLOT_bending_2] = J23_h*tmp7*tmp8;
    state[SLOT_bending_3] = (half*square(half))*J33_h*tmp7;
    state[SLOT_bending_4] = square(square(half))*J43_h*tmp7;
    state[SLOT_shear_0] = shear_scale*tmp9;
    state[SLOT_shear_1] = J11_h*half*tmp10;
    state[SLOT_shear_2] = J21_h*tmp10*tmp8;
    state[SLOT_axial_0] = axial_scale*tmp9;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = (1.0 - tau_h)*half;
    return 0;
}

/* Moments of the flexibilities over a piece, by closed form. (14 additions, 52 multiplications, 2 divisions) */
ALWAYS_INLINE int kernel_rectangle_linear_h_level(const real *restrict arg, real *restrict state)
{
    const real h_start = arg[5];
    const real h_end = arg[7];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const mask tmp1 = below(splat(0.0), per_span);
    const real ahead_x = choose(tmp1, (segment_end + tmp0)*per_span, splat(1.0));
    const real h_near = h_end*behind_x + h_start*ahead_x;
    const real behind_end = (piece_end - segment_start)*per_span;
    const real ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, splat(1.0));
    const real h_far = h_end*behind_end + h_start*ahead_end;
    const real mean_h = 0.5*h_far + 0.5*h_near;
    const real tmp2 = reciprocal(mean_h);
    const real tau_h = 0.5*(h_far - h_near)*tmp2;
    const real u_h = square(tmp2)*h_far*h_near;
    const real T_h_2 = atanh_tail_2(u_h);
    const real tmp3 = square(tau_h);
    const real T_h_1 = 0.3333333333333333 + T_h_2*tmp3;
    const real T_h_0 = 1.0 + T_h_1*tmp3;
    const real half = 0.5*(piece_end + tmp0)*stretch;
    const real bending_scale = bending_factor*half;
    const real J03_h = 2.0*square(reciprocal(u_h));
    const real J23_h = 2.0*T_h_1;
    const real tmp4 = 2.0*tau_h;
    const real J33_h = (1.0 - 3.0*T_h_2*u_h)*tmp4;
    const real shear_scale = shear_factor*half;
    const real J01_h = 2.0*T_h_0;
    const real J11_h = (1.0 - T_h_1*u_h)*tmp4;
    const real axial_scale = axial_factor*half;
    const real tmp5 = (tmp2*square(tmp2))*bending_scale;
    const real tmp6 = J01_h*tmp2;
    state[SLOT_bending_0] = J03_h*tmp5;
    state[SLOT_bending_1] = splat(0.0);
    state[SLOT_bending_2] = square(half)*J23_h*tmp5;
    state[SLOT_bending_3] = (half*square(half))*J33_h*tmp5;
    state[SLOT_shear_0] = shear_scale*tmp6;
    state[SLOT_shear_1] = J11_h*half*shear_scale*tmp2;
    state[SLOT_axial_0] = axial_scale*tmp6;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = (1.0 - tau_h)*half;
    return 0;
}

/* Checks the segment. (5 additions, 8 multiplications, 3 divisions) */
static inline int kernel_rectangle_curved_h_enter(const real *restrict arg, real *restrict state)
{
    const real E = arg[1];
    const real b_start = arg[2];
    const real h_start = arg[5];
    const real h_mid = arg[6];
    const real h_end = arg[7];
    const real G = arg[8];
    const real tmp0 = 0.5*h_end + 0.5*h_start - 2.0*h_mid;
    const real control = -tmp0;
    const real least = 0.0009990009990009992*greater(greater(h_start, h_end), h_mid);
    const real margin = h_start - least;
    const real margin_2 = h_end - least;
    const real control_2 = -least - tmp0;
    const real tmp1 = quick_reciprocal(b_start);
    const real tmp2 = quick_reciprocal(E)*tmp1;
    if (!all(at_most(splat(1e-40), E) & at_most(E, splat(1e+40)))) return 5;
    if (!all(at_most(splat(1e-15), b_start) & at_most(b_start, splat(1000000000000000.0)))) return 9;
    if (!all(at_most(splat(1e-15), h_end) & at_most(splat(1e-15), h_mid) & at_most(splat(1e-15), h_start) & at_most(h_end, splat(1000000000000000.0)) & at_most(h_mid, splat(1000000000000000.0)) & at_most(h_start, splat(1000000000000000.0)))) return 1;
    if (!all(below(splat(0.0), h_end) & below(splat(0.0), h_start) & (at_most(splat(0.0), control) | below(square(control), h_end*h_start)))) return 2;
    if (!all(below(splat(0.0), margin) & below(splat(0.0), margin_2) & (at_most(splat(0.0), control_2) | below(square(control_2), margin*margin_2)))) return 3;
    if (!all(at_most(splat(1e-40), G))) return 11;
    state[SLOT_bending_factor] = 12.0*tmp2;
    state[SLOT_shear_factor] = 1.2*quick_reciprocal(G)*tmp1;
    state[SLOT_axial_factor] = tmp2;
    state[SLOT_thermal_factor] = splat(1.0);
    return 0;
}

/* Moments of the flexibilities over a piece, by quadrature. (133 additions, 407 multiplications, 16 divisions) */
static inline int kernel_rectangle_curved_h_full(const real *restrict arg, real *restrict state)
{
    const real b_start = arg[2];
    const real h_start = arg[5];
    const real h_mid = arg[6];
    const real h_end = arg[7];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real reach = state[SLOT_reach];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real thermal_factor = state[SLOT_thermal_factor];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const mask tmp1 = below(splat(0.0), per_span);
    const real ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, splat(1.0));
    const real tried = piece_end + tmp0;
    const real tmp2 = 0.5*tried;
    const real width_tried = per_span*tmp2;
    const real behind_mid = behind_x + width_tried;
    const real ahead_mid = ahead_end + width_tried;
    const real h_bulge = h_mid - 0.5*h_end - 0.5*h_start;
    const real tmp3 = 4.0*h_bulge;
    const real tmp4 = behind_mid*tmp3;
    const real h_term0 = h_end*behind_mid + h_start*ahead_mid + ahead_mid*tmp4;
    const real tmp5 = h_end - h_start;
    const real h_term1 = ahead_mid*tmp3 + tmp5 - tmp4;
    const real h_term2 = -tmp3;
    const real h_local1 = h_term1*width_tried;
    const real h_local2 = square(width_tried)*h_term2;
    real f0_legendre31 = splat(0.0);
    real f0_legendre30 = splat(0.0);
    real f0_weight0 = splat(0.0);
    real f0_weight1 = splat(0.0);
    real f0_weight2 = splat(0.0);
    real f0_weight3 = splat(0.0);
    real f0_weight4 = splat(0.0);
    real f0_weight5 = splat(0.0);
    real f1_weight0 = splat(0.0);
    real f1_weight1 = splat(0.0);
    real f1_weight2 = splat(0.0);
    real f1_weight3 = splat(0.0);
    for (int pair = 0; pair < 16; pair++) {
        const real h_even = gauss32_node_2[pair]*h_local2 + h_term0;
        const real tmp6 = gauss32_node_1[pair]*h_local1;
        const real h_right = h_even + tmp6;
        const real h_left = h_even - tmp6;
        const real product = h_left*h_right;
        const real inverse = reciprocal(product);
        const real inverse_2 = h_left*inverse;
        const real inverse_3 = h_right*inverse;
        const real f0_right = (inverse_2*square(inverse_2));
        const real f0_left = (inverse_3*square(inverse_3));
        const real f0_even = f0_left + f0_right;
        const real f0_odd = f0_right - f0_left;
        const real f1_even = inverse_2 + inverse_3;
        const real f1_odd = inverse_2 - inverse_3;
        f0_legendre31 += gauss32_legendre_31[pair]*f0_odd;
        f0_legendre30 += gauss32_legendre_30[pair]*f0_even;
        f0_weight0 += gauss32_weight_0[pair]*f0_even;
        f0_weight1 += gauss32_weight_1[pair]*f0_odd;
        f0_weight2 += gauss32_weight_2[pair]*f0_even;
        f0_weight3 += gauss32_weight_3[pair]*f0_odd;
        f0_weight4 += gauss32_weight_4[pair]*f0_even;
        f0_weight5 += gauss32_weight_5[pair]*f0_odd;
        f1_weight0 += gauss32_weight_0[pair]*f1_even;
        f1_weight1 += gauss32_weight_1[pair]*f1_odd;
        f1_weight2 += gauss32_weight_2[pair]*f1_even;
        f1_weight3 += gauss32_weight_3[pair]*f1_odd;
    }
    const mask retry = below(1e-15*piece_end, tried) & below(3e-06*f0_weight0, magnitude(f0_legendre30) + magnitude(f0_legendre31));
    const real accepted_end = choose(retry, x, piece_end);
    const real tmp7 = -accepted_end;
    const real tmp8 = -0.5*x - 0.5*tmp7;
    const real half = stretch*tmp8;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real thermal_scale = thermal_factor*half;
    const real ahead_end_2 = choose(tmp1, (segment_end + tmp7)*per_span, splat(1.0));
    const real width = per_span*tmp8;
    const real behind_origin = behind_x + width;
    const real ahead_origin = ahead_end_2 + width;
    const real tmp9 = behind_origin*tmp3;
    const real h_term0_2 = h_end*behind_origin + h_start*ahead_origin + ahead_origin*tmp9;
    const real h_term1_2 = ahead_origin*tmp3 + tmp5 - tmp9;
    const real tmp10 = square(half);
    const real tmp11 = (half*square(half));
    const real tmp12 = f1_weight1*half;
    const real tmp13 = f1_weight2*tmp10;
    const real tmp14 = f1_weight3*tmp11;
    state[SLOT_bending_0] = bending_scale*f0_weight0;
    state[SLOT_bending_1] = bending_scale*f0_weight1*half;
    state[SLOT_bending_2] = bending_scale*f0_weight2*tmp10;
    state[SLOT_bending_3] = bending_scale*f0_weight3*tmp11;
    state[SLOT_bending_4] = square(square(half))*bending_scale*f0_weight4;
    state[SLOT_bending_5] = (half*square(square(half)))*bending_scale*f0_weight5;
    state[SLOT_bending_6] = splat(0.0);
    state[SLOT_bending_7] = splat(0.0);
    state[SLOT_shear_0] = f1_weight0*shear_scale;
    state[SLOT_shear_1] = shear_scale*tmp12;
    state[SLOT_shear_2] = shear_scale*tmp13;
    state[SLOT_shear_3] = shear_scale*tmp14;
    state[SLOT_shear_4] = splat(0.0);
    state[SLOT_shear_5] = splat(0.0);
    state[SLOT_axial_0] = axial_scale*f1_weight0;
    state[SLOT_axial_1] = axial_scale*tmp12;
    state[SLOT_axial_2] = axial_scale*tmp13;
    state[SLOT_axial_3] = axial_scale*tmp14;
    state[SLOT_axial_4] = splat(0.0);
    state[SLOT_axial_5] = splat(0.0);
    state[SLOT_thermal_0] = f1_weight0*thermal_scale;
    state[SLOT_thermal_1] = thermal_scale*tmp12;
    state[SLOT_section_area_0] = b_start*h_term0_2;
    state[SLOT_section_area_1] = b_start*per_span*h_term1_2;
    state[SLOT_section_area_2] = b_start*square(per_span)*h_term2;
    state[SLOT_section_area_3] = splat(0.0);
    state[SLOT_section_area_4] = splat(0.0);
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    state[SLOT_piece_end] = accepted_end;
    state[SLOT_reach] = choose(retry, tmp2, 2.0*reach);
    return 0;
}

/* Moments of the flexibilities over a piece, by quadrature. (126 additions, 348 multiplications, 16 divisions) */
static inline int kernel_rectangle_curved_h_transverse(const real *restrict arg, real *restrict state)
{
    const real h_start = arg[5];
    const real h_mid = arg[6];
    const real h_end = arg[7];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real reach = state[SLOT_reach];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const real ahead_end = choose(below(splat(0.0), per_span), (segment_end - piece_end)*per_span, splat(1.0));
    const real tried = piece_end + tmp0;
    const real tmp1 = 0.5*tried;
    const real width_tried = per_span*tmp1;
    const real behind_mid = behind_x + width_tried;
    const real ahead_mid = ahead_end + width_tried;
    const real h_bulge = h_mid - 0.5*h_end - 0.5*h_start;
    const real tmp2 = 4.0*h_bulge;
    const real tmp3 = behind_mid*tmp2;
    const real h_term0 = h_end*behind_mid + h_start*ahead_mid + ahead_mid*tmp3;
    const real h_term1 = h_end + ahead_mid*tmp2 - h_start - tmp3;
    const real h_term2 = -tmp2;
    const real h_local1 = h_term1*width_tried;
    const real h_local2 = square(width_tried)*h_term2;
    real f0_legendre31 = splat(0.0);
    real f0_legendre30 = splat(0.0);
    real f0_weight0 = splat(0.0);
    real f0_weight1 = splat(0.0);
    real f0_weight2 = splat(0.0);
    real f0_weight3 = splat(0.0);
    real f0_weight4 = splat(0.0);
    real f1_weight0 = splat(0.0);
    real f1_weight1 = splat(0.0);
    real f1_weight2 = splat(0.0);
    for (int pair = 0; pair < 16; pair++) {
        const real h_even = gauss32_node_2[pair]*h_local2 + h_term0;
        const real tmp4 = gauss32_node_1[pair]*h_local1;
        const real h_right = h_even + tmp4;
        const real h_left = h_even - tmp4;
        const real product = h_left*h_right;
        const real inverse = reciprocal(product);
        const real inverse_2 = h_left*inverse;
        const real inverse_3 = h_right*inverse;
        const real f0_right = (inverse_2*square(inverse_2));
        const real f0_left = (inverse_3*square(inverse_3));
        const real f0_even = f0_left + f0_right;
        const real f0_odd = f0_right - f0_left;
        const real f1_even = inverse_2 + inverse_3;
        const real f1_odd = inverse_2 - inverse_3;
        f0_legendre31 += gauss32_legendre_31[pair]*f0_odd;
        f0_legendre30 += gauss32_legendre_30[pair]*f0_even;
        f0_weight0 += gauss32_weight_0[pair]*f0_even;
        f0_weight1 += gauss32_weight_1[pair]*f0_odd;
        f0_weight2 += gauss32_weight_2[pair]*f0_even;
        f0_weight3 += gauss32_weight_3[pair]*f0_odd;
        f0_weight4 += gauss32_weight_4[pair]*f0_even;
        f1_weight0 += gauss32_weight_0[pair]*f1_even;
        f1_weight1 += gauss32_weight_1[pair]*f1_odd;
        f1_weight2 += gauss32_weight_2[pair]*f1_even;
    }
    const mask retry = below(1e-15*piece_end, tried) & below(3e-06*f0_weight0, magnitude(f0_legendre30) + magnitude(f0_legendre31));
    const real accepted_end = choose(retry, x, piece_end);
    const real half = 0.5*(accepted_end - x)*stretch;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real tmp5 = square(half);
    state[SLOT_bending_0] = bending_scale*f0_weight0;
    state[SLOT_bending_1] = bending_scale*f0_weight1*half;
    state[SLOT_bending_2] = bending_scale*f0_weight2*tmp5;
    state[SLOT_bending_3] = (half*square(half))*bending_scale*f0_weight3;
    state[SLOT_bending_4] = square(square(half))*bending_scale*f0_weight4;
    state[SLOT_shear_0] = f1_weight0*shear_scale;
    state[SLOT_shear_1] = f1_weight1*half*shear_scale;
    state[SLOT_shear_2] = f1_weight2*shear_scale*tmp5;
    state[SLOT_axial_0] = axial_scale*f1_weight0;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    state[SLOT_piece_end] = accepted_end;
    state[SLOT_reach] = choose(retry, tmp1, 2.0*reach);
    return 0;
}

/* Moments of the flexibilities over a piece, by quadrature. (126 additions, 310 multiplications, 16 divisions) */
static inline int kernel_rectangle_curved_h_level(const real *restrict arg, real *restrict state)
{
    const real h_start = arg[5];
    const real h_mid = arg[6];
    const real h_end = arg[7];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real reach = state[SLOT_reach];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const real ahead_end = choose(below(splat(0.0), per_span), (segment_end - piece_end)*per_span, splat(1.0));
    const real tried = piece_end + tmp0;
    const real tmp1 = 0.5*tried;
    const real width_tried = per_span*tmp1;
    const real behind_mid = behind_x + width_tried;
    const real ahead_mid = ahead_end + width_tried;
    const real h_bulge = h_mid - 0.5*h_end - 0.5*h_start;
    const real tmp2 = 4.0*h_bulge;
    const real tmp3 = behind_mid*tmp2;
    const real h_term0 = h_end*behind_mid + h_start*ahead_mid + ahead_mid*tmp3;
    const real h_term1 = h_end + ahead_mid*tmp2 - h_start - tmp3;
    const real h_term2 = -tmp2;
    const real h_local1 = h_term1*width_tried;
    const real h_local2 = square(width_tried)*h_term2;
    real f0_legendre31 = splat(0.0);
    real f0_legendre30 = splat(0.0);
    real f0_weight0 = splat(0.0);
    real f0_weight1 = splat(0.0);
    real f0_weight2 = splat(0.0);
    real f0_weight3 = splat(0.0);
    real f1_weight0 = splat(0.0);
    real f1_weight1 = splat(0.0);
    for (int pair = 0; pair < 16; pair++) {
        const real h_even = gauss32_node_2[pair]*h_local2 + h_term0;
        const real tmp4 = gauss32_node_1[pair]*h_local1;
        const real h_right = h_even + tmp4;
        const real h_left = h_even - tmp4;
        const real product = h_left*h_right;
        const real inverse = reciprocal(product);
        const real inverse_2 = h_left*inverse;
        const real inverse_3 = h_right*inverse;
        const real f0_right = (inverse_2*square(inverse_2));
        const real f0_left = (inverse_3*square(inverse_3));
        const real f0_even = f0_left + f0_right;
        const real f0_odd = f0_right - f0_left;
        const real f1_even = inverse_2 + inverse_3;
        const real f1_odd = inverse_2 - inverse_3;
        f0_legendre31 += gauss32_legendre_31[pair]*f0_odd;
        f0_legendre30 += gauss32_legendre_30[pair]*f0_even;
        f0_weight0 += gauss32_weight_0[pair]*f0_even;
        f0_weight1 += gauss32_weight_1[pair]*f0_odd;
        f0_weight2 += gauss32_weight_2[pair]*f0_even;
        f0_weight3 += gauss32_weight_3[pair]*f0_odd;
        f1_weight0 += gauss32_weight_0[pair]*f1_even;
        f1_weight1 += gauss32_weight_1[pair]*f1_odd;
    }
    const mask retry = below(1e-15*piece_end, tried) & below(3e-06*f0_weight0, magnitude(f0_legendre30) + magnitude(f0_legendre31));
    const real accepted_end = choose(retry, x, piece_end);
    const real half = 0.5*(accepted_end - x)*stretch;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    state[SLOT_bending_0] = bending_scale*f0_weight0;
    state[SLOT_bending_1] = bending_scale*f0_weight1*half;
    state[SLOT_bending_2] = square(half)*bending_scale*f0_weight2;
    state[SLOT_bending_3] = (half*square(half))*bending_scale*f0_weight3;
    state[SLOT_shear_0] = f1_weight0*shear_scale;
    state[SLOT_shear_1] = f1_weight1*half*shear_scale;
    state[SLOT_axial_0] = axial_scale*f1_weight0;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    state[SLOT_piece_end] = accepted_end;
    state[SLOT_reach] = choose(retry, tmp1, 2.0*reach);
    return 0;
}

/* Checks the segment. (10 additions, 10 multiplications, 2 divisions) */
static inline int kernel_rectangle_general_enter(const real *restrict arg, real *restrict state)
{
    const real E = arg[1];
    const real b_start = arg[2];
    const real b_mid = arg[3];
    const real b_end = arg[4];
    const real h_start = arg[5];
    const real h_mid = arg[6];
    const real h_end = arg[7];
    const real G = arg[8];
    const real tmp0 = 0.5*b_end + 0.5*b_start - 2.0*b_mid;
    const real control = -tmp0;
    const real least = 0.0009990009990009992*greater(greater(b_start, b_end), b_mid);
    const real margin = b_start - least;
    const real margin_2 = b_end - least;
    const real control_2 = -least - tmp0;
    const real tmp1 = 0.5*h_end + 0.5*h_start - 2.0*h_mid;
    const real control_3 = -tmp1;
    const real least_2 = 0.0009990009990009992*greater(greater(h_start, h_end), h_mid);
    const real margin_3 = h_start - least_2;
    const real margin_4 = h_end - least_2;
    const real control_4 = -least_2 - tmp1;
    const real tmp2 = reciprocal(E);
    if (!all(at_most(splat(1e-40), E) & at_most(E, splat(1e+40)))) return 5;
    if (!all(at_most(splat(1e-15), b_end) & at_most(splat(1e-15), b_mid) & at_most(splat(1e-15), b_start) & at_most(b_end, splat(1000000000000000.0)) & at_most(b_mid, splat(1000000000000000.0)) & at_most(b_start, splat(1000000000000000.0)))) return 6;
    if (!all(below(splat(0.0), b_end) & below(splat(0.0), b_start) & (at_most(splat(0.0), control) | below(square(control), b_end*b_start)))) return 7;
    if (!all(below(splat(0.0), margin) & below(splat(0.0), margin_2) & (at_most(splat(0.0), control_2) | below(square(control_2), margin*margin_2)))) return 8;
    if (!all(at_most(splat(1e-15), h_end) & at_most(splat(1e-15), h_mid) & at_most(splat(1e-15), h_start) & at_most(h_end, splat(1000000000000000.0)) & at_most(h_mid, splat(1000000000000000.0)) & at_most(h_start, splat(1000000000000000.0)))) return 1;
    if (!all(below(splat(0.0), h_end) & below(splat(0.0), h_start) & (at_most(splat(0.0), control_3) | below(square(control_3), h_end*h_start)))) return 2;
    if (!all(below(splat(0.0), margin_3) & below(splat(0.0), margin_4) & (at_most(splat(0.0), control_4) | below(square(control_4), margin_3*margin_4)))) return 3;
    if (!all(at_most(splat(1e-40), G))) return 11;
    state[SLOT_bending_factor] = 12.0*tmp2;
    state[SLOT_shear_factor] = 1.2*reciprocal(G);
    state[SLOT_axial_factor] = tmp2;
    state[SLOT_thermal_factor] = splat(1.0);
    return 0;
}

/* Moments of the flexibilities over a piece, by quadrature. (180 additions, 588 multiplications, 12 divisions) */
static inline int kernel_rectangle_general_full(const real *restrict arg, real *restrict state)
{
    const real b_start = arg[2];
    const real b_mid = arg[3];
    const real b_end = arg[4];
    const real h_start = arg[5];
    const real h_mid = arg[6];
    const real h_end = arg[7];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real reach = state[SLOT_reach];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real thermal_factor = state[SLOT_thermal_factor];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const mask tmp1 = below(splat(0.0), per_span);
    const real ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, splat(1.0));
    const real tried = piece_end + tmp0;
    const real tmp2 = 0.5*tried;
    const real width_tried = per_span*tmp2;
    const real behind_mid = behind_x + width_tried;
    const real ahead_mid = ahead_end + width_tried;
    const real b_bulge = b_mid - 0.5*b_end - 0.5*b_start;
    const real tmp3 = 4.0*b_bulge;
    const real tmp4 = behind_mid*tmp3;
    const real b_term0 = b_end*behind_mid + b_start*ahead_mid + ahead_mid*tmp4;
    const real tmp5 = b_end - b_start;
    const real b_term1 = ahead_mid*tmp3 + tmp5 - tmp4;
    const real b_term2 = -tmp3;
    const real h_bulge = h_mid - 0.5*h_end - 0.5*h_start;
    const real tmp6 = 4.0*h_bulge;
    const real tmp7 = behind_mid*tmp6;
    const real h_term0 = h_end*behind_mid + h_start*ahead_mid + ahead_mid*tmp7;
    const real tmp8 = h_end - h_start;
    const real h_term1 = ahead_mid*tmp6 + tmp8 - tmp7;
    const real h_term2 = -tmp6;
    const real b_local1 = b_term1*width_tried;
    const real tmp9 = square(width_tried);
    const real b_local2 = b_term2*tmp9;
    const real h_local1 = h_term1*width_tried;
    const real h_local2 = h_term2*tmp9;
    const real tmp25 = square(per_span);
    const real tmp26 = (per_span*square(per_span));
    real f0_legendre23 = splat(0.0);
    real f0_legendre22 = splat(0.0);
    real f0_weight0 = splat(0.0);
    real f0_weight1 = splat(0.0);
    real f0_weight2 = splat(0.0);
    real f0_weight3 = splat(0.0);
    real f0_weight4 = splat(0.0);
    real f0_weight5 = splat(0.0);
    real f0_weight6 = splat(0.0);
    real f0_weight7 = splat(0.0);
    real f1_weight0 = splat(0.0);
    real f1_weight1 = splat(0.0);
    real f1_weight2 = splat(0.0);
    real f1_weight3 = splat(0.0);
    real f1_weight4 = splat(0.0);
    real f1_weight5 = splat(0.0);
    real f2_weight0 = splat(0.0);
    real f2_weight1 = splat(0.0);
    for (int pair = 0; pair < 12; pair++) {
        const real b_even = gauss24_node_2[pair]*b_local2 + b_term0;
        const real h_even = gauss24_node_2[pair]*h_local2 + h_term0;
        const real tmp10 = gauss24_node_1[pair]*b_local1;
        const real b_right = b_even + tmp10;
        const real tmp11 = gauss24_node_1[pair]*h_local1;
        const real h_right = h_even + tmp11;
        const real b_left = b_even - tmp10;
        const real h_left = h_even - tmp11;
        const real product = b_left*b_right;
        const real product_2 = h_left*h_right;
        const real product_3 = product*product_2;
        const real inverse = reciprocal(product_3);
        const real inverse_2 = inverse*product_2;
        const real inverse_3 = inverse*product;
        const real inverse_4 = b_left*inverse_2;
        const real inverse_5 = h_left*inverse_3;
        const real inverse_6 = b_right*inverse_2;
        const real inverse_7 = h_right*inverse_3;
        const real f0_right = (inverse_5*square(inverse_5))*inverse_4;
        const real f0_left = (inverse_7*square(inverse_7))*inverse_6;
        const real f0_even = f0_left + f0_right;
        const real f0_odd = f0_right - f0_left;
        const real f1_right = inverse_4*inverse_5;
        const real f1_left = inverse_6*inverse_7;
        const real f1_even = f1_left + f1_right;
        const real f1_odd = f1_right - f1_left;
        const real f2_even = inverse_5 + inverse_7;
        const real f2_odd = inverse_5 - inverse_7;
        f0_legendre23 += gauss24_legendre_23[pair]*f0_odd;
        f0_legendre22 += gauss24_legendre_22[pair]*f0_even;
        f0_weight0 += gauss24_weight_0[pair]*f0_even;
        f0_weight1 += gauss24_weight_1[pair]*f0_odd;
        f0_weight2 += gauss24_weight_2[pair]*f0_even;
        f0_weight3 += gauss24_weight_3[pair]*f0_odd;
        f0_weight4 += gauss24_weight_4[pair]*f0_even;
        f0_weight5 += gauss24_weight_5[pair]*f0_odd;
        f0_weight6 += gauss24_weight_6[pair]*f0_even;
        f0_weight7 += gauss24_weight_7[pair]*f0_odd;
        f1_weight0 += gauss24_weight_0[pair]*f1_even;
        f1_weight1 += gauss24_weight_1[pair]*f1_odd;
        f1_weight2 += gauss24_weight_2[pair]*f1_even;
        f1_weight3 += gauss24_weight_3[pair]*f1_odd;
        f1_weight4 += gauss24_weight_4[pair]*f1_even;
        f1_weight5 += gauss24_weight_5[pair]*f1_odd;
        f2_weight0 += gauss24_weight_0[pair]*f2_even;
        f2_weight1 += gauss24_weight_1[pair]*f2_odd;
    }
    const mask retry = below(1e-15*piece_end, tried) & below(3e-08*f0_weight0, magnitude(f0_legendre22) + magnitude(f0_legendre23));
    const real accepted_end = choose(retry, x, piece_end);
    const real tmp12 = -accepted_end;
    const real tmp13 = -0.5*x - 0.5*tmp12;
    const real half = stretch*tmp13;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real thermal_scale = thermal_factor*half;
    const real ahead_end_2 = choose(tmp1, (segment_end + tmp12)*per_span, splat(1.0));
    const real width = per_span*tmp13;
    const real behind_origin = behind_x + width;
    const real ahead_origin = ahead_end_2 + width;
    const real tmp14 = behind_origin*tmp3;
    const real b_term0_2 = b_end*behind_origin + b_start*ahead_origin + ahead_origin*tmp14;
    const real b_term1_2 = ahead_origin*tmp3 + tmp5 - tmp14;
    const real tmp15 = behind_origin*tmp6;
    const real h_term0_2 = h_end*behind_origin + h_start*ahead_origin + ahead_origin*tmp15;
    const real h_term1_2 = ahead_origin*tmp6 + tmp8 - tmp15;
    const real tmp16 = square(half);
    const real tmp17 = (half*square(half));
    const real tmp18 = square(square(half));
    const real tmp19 = (half*square(square(half)));
    const real tmp20 = f1_weight1*half;
    const real tmp21 = f1_weight2*tmp16;
    const real tmp22 = f1_weight3*tmp17;
    const real tmp23 = f1_weight4*tmp18;
    const real tmp24 = f1_weight5*tmp19;
    state[SLOT_bending_0] = bending_scale*f0_weight0;
    state[SLOT_bending_1] = bending_scale*f0_weight1*half;
    state[SLOT_bending_2] = bending_scale*f0_weight2*tmp16;
    state[SLOT_bending_3] = bending_scale*f0_weight3*tmp17;
    state[SLOT_bending_4] = bending_scale*f0_weight4*tmp18;
    state[SLOT_bending_5] = bending_scale*f0_weight5*tmp19;
    state[SLOT_bending_6] = square((half*square(half)))*bending_scale*f0_weight6;
    state[SLOT_bending_7] = (half*square((half*square(half))))*bending_scale*f0_weight7;
    state[SLOT_shear_0] = f1_weight0*shear_scale;
    state[SLOT_shear_1] = shear_scale*tmp20;
    state[SLOT_shear_2] = shear_scale*tmp21;
    state[SLOT_shear_3] = shear_scale*tmp22;
    state[SLOT_shear_4] = shear_scale*tmp23;
    state[SLOT_shear_5] = shear_scale*tmp24;
    state[SLOT_axial_0] = axial_scale*f1_weight0;
    state[SLOT_axial_1] = axial_scale*tmp20;
    state[SLOT_axial_2] = axial_scale*tmp21;
    state[SLOT_axial_3] = axial_scale*tmp22;
    state[SLOT_axial_4] = axial_scale*tmp23;
    state[SLOT_axial_5] = axial_scale*tmp24;
    state[SLOT_thermal_0] = f2_weight0*thermal_scale;
    state[SLOT_thermal_1] = f2_weight1*half*thermal_scale;
    state[SLOT_section_area_0] = b_term0_2*h_term0_2;
    state[SLOT_section_area_1] = per_span*b_term0_2*h_term1_2 + per_span*b_term1_2*h_term0_2;
    state[SLOT_section_area_2] = b_term0_2*h_term2*tmp25 + b_term1_2*h_term1_2*tmp25 + b_term2*h_term0_2*tmp25;
    state[SLOT_section_area_3] = b_term1_2*h_term2*tmp26 + b_term2*h_term1_2*tmp26;
    state[SLOT_section_area_4] = square(square(per_span))*b_term2*h_term2;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    state[SLOT_piece_end] = accepted_end;
    state[SLOT_reach] = choose(retry, tmp2, 2.0*reach);
    return 0;
}

/* The section at a point. (14 additions, 28 multiplications, 1 divisions) */
static inline int kernel_rectangle_general_sample(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real E = arg[1];
    const real b_start = arg[2];
    const real b_mid = arg[3];
    const real b_end = arg[4];
    const real h_start = arg[5];
    const real h_mid = arg[6];
    const real h_end = arg[7];
    const real G = arg[8];
    const real bulk_flexibility = state[SLOT_bulk_flexibility];
    const real length = state[SLOT_length];
    const real next_joint = state[SLOT_next_joint];
    const real per_span = state[SLOT_per_span];
    const real probe = state[SLOT_probe];
    const real sampled_EA = state[SLOT_sampled_EA];
    const real sampled_EI = state[SLOT_sampled_EI];
    const real sampled_GAs = state[SLOT_sampled_GAs];
    const real sampled_area = state[SLOT_sampled_area];
    const real sampled_depth = state[SLOT_sampled_depth];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real stop = state[SLOT_stop];
    const real at = lesser(greater(stop, segment_start), segment_end);
    const real tmp0 = -at;
    const real behind_stop = (-segment_start - tmp0)*per_span;
    const real ahead_stop = choose(below(splat(0.0), per_span), (segment_end + tmp0)*per_span, splat(1.0));
    const real tmp1 = 0.5*b_end + 0.5*b_start;
    const real b_bulge = b_mid - tmp1;
    const real tmp2 = 4.0*ahead_stop*behind_stop;
    const real b_here = b_end*behind_stop + b_start*ahead_stop + b_bulge*tmp2;
    const real tmp3 = 0.5*h_end + 0.5*h_start;
    const real h_bulge = h_mid - tmp3;
    const real h_here = h_end*behind_stop + h_start*ahead_stop + h_bulge*tmp2;
    const mask here = at_most(segment_start, probe) & below(probe, segment_end);
    const real tmp4 = 0.08333333333333333*E;
    const real middle_EI = ((h_bulge + tmp3)*square(h_bulge + tmp3))*(b_bulge + tmp1)*tmp4;
    const real root_EI = root(middle_EI);
    const real tmp5 = b_here*h_here;
    state[SLOT_sampled_EI] = choose(here, (h_here*square(h_here))*b_here*tmp4, sampled_EI);
    state[SLOT_sampled_EA] = choose(here, E*tmp5, sampled_EA);
    state[SLOT_sampled_GAs] = choose(here, 0.8333333333333334*G*tmp5, sampled_GAs);
    state[SLOT_sampled_area] = choose(here, tmp5, sampled_area);
    state[SLOT_sampled_depth] = choose(here, h_here, sampled_depth);
    state[SLOT_bulk_flexibility] = L*reciprocal(root_EI) + bulk_flexibility;
    state[SLOT_next_joint] = lesser(next_joint, choose(below(probe, segment_end), segment_end, length));
    return 0;
}

/* Moments of EI and EA over a piece, by quadrature. (142 additions, 281 multiplications, 0 divisions) */
static inline int kernel_rectangle_general_hermite(const real *restrict arg, real *restrict state)
{
    const real E = arg[1];
    const real b_start = arg[2];
    const real b_mid = arg[3];
    const real b_end = arg[4];
    const real h_start = arg[5];
    const real h_mid = arg[6];
    const real h_end = arg[7];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real reach = state[SLOT_reach];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const real ahead_end = choose(below(splat(0.0), per_span), (segment_end - piece_end)*per_span, splat(1.0));
    const real tried = piece_end + tmp0;
    const real tmp1 = 0.5*tried;
    const real width_tried = per_span*tmp1;
    const real behind_mid = behind_x + width_tried;
    const real ahead_mid = ahead_end + width_tried;
    const real b_bulge = b_mid - 0.5*b_end - 0.5*b_start;
    const real tmp2 = 4.0*b_bulge;
    const real tmp3 = behind_mid*tmp2;
    const real b_term0 = b_end*behind_mid + b_start*ahead_mid + ahead_mid*tmp3;
    const real b_term1 = b_end + ahead_mid*tmp2 - b_start - tmp3;
    const real b_term2 = -tmp2;
    const real h_bulge = h_mid - 0.5*h_end - 0.5*h_start;
    const real tmp4 = 4.0*h_bulge;
    const real tmp5 = behind_mid*tmp4;
    const real h_term0 = h_end*behind_mid + h_start*ahead_mid + ahead_mid*tmp5;
    const real h_term1 = h_end + ahead_mid*tmp4 - h_start - tmp5;
    const real h_term2 = -tmp4;
    const real b_local1 = b_term1*width_tried;
    const real tmp6 = square(width_tried);
    const real b_local2 = b_term2*tmp6;
    const real h_local1 = h_term1*width_tried;
    const real h_local2 = h_term2*tmp6;
    real f0_legendre23 = splat(0.0);
    real f0_legendre22 = splat(0.0);
    real f0_weight0 = splat(0.0);
    real f1_legendre23 = splat(0.0);
    real f1_legendre22 = splat(0.0);
    real f1_weight0 = splat(0.0);
    real f0_weight1 = splat(0.0);
    real f0_weight2 = splat(0.0);
    for (int pair = 0; pair < 12; pair++) {
        const real b_even = gauss24_node_2[pair]*b_local2 + b_term0;
        const real h_even = gauss24_node_2[pair]*h_local2 + h_term0;
        const real tmp7 = gauss24_node_1[pair]*b_local1;
        const real b_right = b_even + tmp7;
        const real tmp8 = gauss24_node_1[pair]*h_local1;
        const real h_right = h_even + tmp8;
        const real b_left = b_even - tmp7;
        const real h_left = h_even - tmp8;
        const real f0_right = (h_right*square(h_right))*b_right;
        const real f0_left = (h_left*square(h_left))*b_left;
        const real f0_even = f0_left + f0_right;
        const real f0_odd = f0_right - f0_left;
        const real f1_right = b_right*h_right;
        const real f1_left = b_left*h_left;
        const real f1_even = f1_left + f1_right;
        const real f1_odd = f1_right - f1_left;
        f0_legendre23 += gauss24_legendre_23[pair]*f0_odd;
        f0_legendre22 += gauss24_legendre_22[pair]*f0_even;
        f0_weight0 += gauss24_weight_0[pair]*f0_even;
        f1_legendre23 += gauss24_legendre_23[pair]*f1_odd;
        f1_legendre22 += gauss24_legendre_22[pair]*f1_even;
        f1_weight0 += gauss24_weight_0[pair]*f1_even;
        f0_weight1 += gauss24_weight_1[pair]*f0_odd;
        f0_weight2 += gauss24_weight_2[pair]*f0_even;
    }
    const mask retry = below(1e-15*piece_end, tried) & (below(3e-08*f0_weight0, magnitude(f0_legendre22) + magnitude(f0_legendre23)) | below(3e-08*f1_weight0, magnitude(f1_legendre22) + magnitude(f1_legendre23)));
    const real accepted_end = choose(retry, x, piece_end);
    const real half = 0.5*(accepted_end - x)*stretch;
    const mask tmp9 = below(splat(0.0), half);
    const real tmp10 = E*half;
    const real bending_scale = choose(tmp9, 0.08333333333333333*tmp10, splat(0.0));
    const real axial_scale = choose(tmp9, tmp10, splat(0.0));
    state[SLOT_bending_0] = bending_scale*f0_weight0;
    state[SLOT_bending_1] = bending_scale*f0_weight1*half;
    state[SLOT_bending_2] = square(half)*bending_scale*f0_weight2;
    state[SLOT_bending_3] = splat(0.0);
    state[SLOT_shear_0] = splat(0.0);
    state[SLOT_shear_1] = splat(0.0);
    state[SLOT_axial_0] = axial_scale*f1_weight0;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    state[SLOT_piece_end] = accepted_end;
    state[SLOT_reach] = choose(retry, tmp1, 2.0*reach);
    return 0;
}

/* Checks the segment. (10 additions, 10 multiplications, 2 divisions) */
static inline int kernel_rectangle_minor_general_enter(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real E = arg[1];
    const real b_start = arg[2];
    const real b_mid = arg[3];
    const real b_end = arg[4];
    const real h_start = arg[5];
    const real h_mid = arg[6];
    const real h_end = arg[7];
    const real G = arg[8];
    const real gradient = state[SLOT_gradient];
    const real tmp0 = 0.5*b_end + 0.5*b_start - 2.0*b_mid;
    const real control = -tmp0;
    const real least = 0.0009990009990009992*greater(greater(b_start, b_end), b_mid);
    const real margin = b_start - least;
    const real margin_2 = b_end - least;
    const real control_2 = -least - tmp0;
    const real tmp1 = 0.5*h_end + 0.5*h_start - 2.0*h_mid;
    const real control_3 = -tmp1;
    const real least_2 = 0.0009990009990009992*greater(greater(h_start, h_end), h_mid);
    const real margin_3 = h_start - least_2;
    const real margin_4 = h_end - least_2;
    const real control_4 = -least_2 - tmp1;
    const real tmp2 = reciprocal(E);
    if (!all(at_most(splat(1e-40), E) & at_most(E, splat(1e+40)))) return 5;
    if (!all(at_most(splat(1e-15), b_end) & at_most(splat(1e-15), b_mid) & at_most(splat(1e-15), b_start) & at_most(b_end, splat(1000000000000000.0)) & at_most(b_mid, splat(1000000000000000.0)) & at_most(b_start, splat(1000000000000000.0)))) return 6;
    if (!all(below(splat(0.0), b_end) & below(splat(0.0), b_start) & (at_most(splat(0.0), control) | below(square(control), b_end*b_start)))) return 7;
    if (!all(below(splat(0.0), margin) & below(splat(0.0), margin_2) & (at_most(splat(0.0), control_2) | below(square(control_2), margin*margin_2)))) return 8;
    if (!all(at_most(splat(1e-15), h_end) & at_most(splat(1e-15), h_mid) & at_most(splat(1e-15), h_start) & at_most(h_end, splat(1000000000000000.0)) & at_most(h_mid, splat(1000000000000000.0)) & at_most(h_start, splat(1000000000000000.0)))) return 1;
    if (!all(below(splat(0.0), h_end) & below(splat(0.0), h_start) & (at_most(splat(0.0), control_3) | below(square(control_3), h_end*h_start)))) return 2;
    if (!all(below(splat(0.0), margin_3) & below(splat(0.0), margin_4) & (at_most(splat(0.0), control_4) | below(square(control_4), margin_3*margin_4)))) return 3;
    if (!all(at_most(splat(1e-40), G))) return 11;
    if (!all(equal(gradient, splat(0.0)) | equal(L, splat(0.0)))) return 40;
    state[SLOT_bending_factor] = 12.0*tmp2;
    state[SLOT_shear_factor] = 1.2*reciprocal(G);
    state[SLOT_axial_factor] = tmp2;
    return 0;
}

/* Moments of the flexibilities over a piece, by quadrature. (156 additions, 560 multiplications, 12 divisions) */
static inline int kernel_rectangle_minor_general_full(const real *restrict arg, real *restrict state)
{
    const real b_start = arg[2];
    const real b_mid = arg[3];
    const real b_end = arg[4];
    const real h_start = arg[5];
    const real h_mid = arg[6];
    const real h_end = arg[7];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real reach = state[SLOT_reach];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const mask tmp1 = below(splat(0.0), per_span);
    const real ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, splat(1.0));
    const real tried = piece_end + tmp0;
    const real tmp2 = 0.5*tried;
    const real width_tried = per_span*tmp2;
    const real behind_mid = behind_x + width_tried;
    const real ahead_mid = ahead_end + width_tried;
    const real b_bulge = b_mid - 0.5*b_end - 0.5*b_start;
    const real tmp3 = 4.0*b_bulge;
    const real tmp4 = behind_mid*tmp3;
    const real b_term0 = b_end*behind_mid + b_start*ahead_mid + ahead_mid*tmp4;
    const real tmp5 = b_end - b_start;
    const real b_term1 = ahead_mid*tmp3 + tmp5 - tmp4;
    const real b_term2 = -tmp3;
    const real h_bulge = h_mid - 0.5*h_end - 0.5*h_start;
    const real tmp6 = 4.0*h_bulge;
    const real tmp7 = behind_mid*tmp6;
    const real h_term0 = h_end*behind_mid + h_start*ahead_mid + ahead_mid*tmp7;
    const real tmp8 = h_end - h_start;
    const real h_term1 = ahead_mid*tmp6 + tmp8 - tmp7;
    const real h_term2 = -tmp6;
    const real b_local1 = b_term1*width_tried;
    const real tmp9 = square(width_tried);
    const real b_local2 = b_term2*tmp9;
    const real h_local1 = h_term1*width_tried;
    const real h_local2 = h_term2*tmp9;
    const real tmp25 = square(per_span);
    const real tmp26 = (per_span*square(per_span));
    real f0_legendre23 = splat(0.0);
    real f0_legendre22 = splat(0.0);
    real f0_weight0 = splat(0.0);
    real f0_weight1 = splat(0.0);
    real f0_weight2 = splat(0.0);
    real f0_weight3 = splat(0.0);
    real f0_weight4 = splat(0.0);
    real f0_weight5 = splat(0.0);
    real f0_weight6 = splat(0.0);
    real f0_weight7 = splat(0.0);
    real f1_weight0 = splat(0.0);
    real f1_weight1 = splat(0.0);
    real f1_weight2 = splat(0.0);
    real f1_weight3 = splat(0.0);
    real f1_weight4 = splat(0.0);
    real f1_weight5 = splat(0.0);
    for (int pair = 0; pair < 12; pair++) {
        const real b_even = gauss24_node_2[pair]*b_local2 + b_term0;
        const real h_even = gauss24_node_2[pair]*h_local2 + h_term0;
        const real tmp10 = gauss24_node_1[pair]*b_local1;
        const real b_right = b_even + tmp10;
        const real tmp11 = gauss24_node_1[pair]*h_local1;
        const real h_right = h_even + tmp11;
        const real b_left = b_even - tmp10;
        const real h_left = h_even - tmp11;
        const real product = b_left*b_right;
        const real product_2 = h_left*h_right;
        const real product_3 = product*product_2;
        const real inverse = reciprocal(product_3);
        const real inverse_2 = inverse*product_2;
        const real inverse_3 = inverse*product;
        const real inverse_4 = b_left*inverse_2;
        const real inverse_5 = h_left*inverse_3;
        const real inverse_6 = b_right*inverse_2;
        const real inverse_7 = h_right*inverse_3;
        const real f0_right = (inverse_4*square(inverse_4))*inverse_5;
        const real f0_left = (inverse_6*square(inverse_6))*inverse_7;
        const real f0_even = f0_left + f0_right;
        const real f0_odd = f0_right - f0_left;
        const real f1_right = inverse_4*inverse_5;
        const real f1_left = inverse_6*inverse_7;
        const real f1_even = f1_left + f1_right;
        const real f1_odd = f1_right - f1_left;
        f0_legendre23 += gauss24_legendre_23[pair]*f0_odd;
        f0_legendre22 += gauss24_legendre_22[pair]*f0_even;
        f0_weight0 += gauss24_weight_0[pair]*f0_even;
        f0_weight1 += gauss24_weight_1[pair]*f0_odd;
        f0_weight2 += gauss24_weight_2[pair]*f0_even;
        f0_weight3 += gauss24_weight_3[pair]*f0_odd;
        f0_weight4 += gauss24_weight_4[pair]*f0_even;
        f0_weight5 += gauss24_weight_5[pair]*f0_odd;
        f0_weight6 += gauss24_weight_6[pair]*f0_even;
        f0_weight7 += gauss24_weight_7[pair]*f0_odd;
        f1_weight0 += gauss24_weight_0[pair]*f1_even;
        f1_weight1 += gauss24_weight_1[pair]*f1_odd;
        f1_weight2 += gauss24_weight_2[pair]*f1_even;
        f1_weight3 += gauss24_weight_3[pair]*f1_odd;
        f1_weight4 += gauss24_weight_4[pair]*f1_even;
        f1_weight5 += gauss24_weight_5[pair]*f1_odd;
    }
    const mask retry = below(1e-15*piece_end, tried) & below(3e-08*f0_weight0, magnitude(f0_legendre22) + magnitude(f0_legendre23));
    const real accepted_end = choose(retry, x, piece_end);
    const real tmp12 = -accepted_end;
    const real tmp13 = -0.5*x - 0.5*tmp12;
    const real half = stretch*tmp13;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real ahead_end_2 = choose(tmp1, (segment_end + tmp12)*per_span, splat(1.0));
    const real width = per_span*tmp13;
    const real behind_origin = behind_x + width;
    const real ahead_origin = ahead_end_2 + width;
    const real tmp14 = behind_origin*tmp3;
    const real b_term0_2 = b_end*behind_origin + b_start*ahead_origin + ahead_origin*tmp14;
    const real b_term1_2 = ahead_origin*tmp3 + tmp5 - tmp14;
    const real tmp15 = behind_origin*tmp6;
    const real h_term0_2 = h_end*behind_origin + h_start*ahead_origin + ahead_origin*tmp15;
    const real h_term1_2 = ahead_origin*tmp6 + tmp8 - tmp15;
    const real tmp16 = square(half);
    const real tmp17 = (half*square(half));
    const real tmp18 = square(square(half));
    const real tmp19 = (half*square(square(half)));
    const real tmp20 = f1_weight1*half;
    const real tmp21 = f1_weight2*tmp16;
    const real tmp22 = f1_weight3*tmp17;
    const real tmp23 = f1_weight4*tmp18;
    const real tmp24 = f1_weight5*tmp19;
    state[SLOT_bending_0] = bending_scale*f0_weight0;
    state[SLOT_bending_1] = bending_scale*f0_weight1*half;
    state[SLOT_bending_2] = bending_scale*f0_weight2*tmp16;
    state[SLOT_bending_3] = bending_scale*f0_weight3*tmp17;
    state[SLOT_bending_4] = bending_scale*f0_weight4*tmp18;
    state[SLOT_bending_5] = bending_scale*f0_weight5*tmp19;
    state[SLOT_bending_6] = square((half*square(half)))*bending_scale*f0_weight6;
    state[SLOT_bending_7] = (half*square((half*square(half))))*bending_scale*f0_weight7;
    state[SLOT_shear_0] = f1_weight0*shear_scale;
    state[SLOT_shear_1] = shear_scale*tmp20;
    state[SLOT_shear_2] = shear_scale*tmp21;
    state[SLOT_shear_3] = shear_scale*tmp22;
    state[SLOT_shear_4] = shear_scale*tmp23;
    state[SLOT_shear_5] = shear_scale*tmp24;
    state[SLOT_axial_0] = axial_scale*f1_weight0;
    state[SLOT_axial_1] = axial_scale*tmp20;
    state[SLOT_axial_2] = axial_scale*tmp21;
    state[SLOT_axial_3] = axial_scale*tmp22;
    state[SLOT_axial_4] = axial_scale*tmp23;
    state[SLOT_axial_5] = axial_scale*tmp24;
    state[SLOT_thermal_0] = splat(0.0);
    state[SLOT_thermal_1] = splat(0.0);
    state[SLOT_section_area_0] = b_term0_2*h_term0_2;
    state[SLOT_section_area_1] = per_span*b_term0_2*h_term1_2 + per_span*b_term1_2*h_term0_2;
    state[SLOT_section_area_2] = b_term0_2*h_term2*tmp25 + b_term1_2*h_term1_2*tmp25 + b_term2*h_term0_2*tmp25;
    state[SLOT_section_area_3] = b_term1_2*h_term2*tmp26 + b_term2*h_term1_2*tmp26;
    state[SLOT_section_area_4] = square(square(per_span))*b_term2*h_term2;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    state[SLOT_piece_end] = accepted_end;
    state[SLOT_reach] = choose(retry, tmp2, 2.0*reach);
    return 0;
}

/* The section at a point. (14 additions, 28 multiplications, 1 divisions) */
static inline int kernel_rectangle_minor_general_sample(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real E = arg[1];
    const real b_start = arg[2];
    const real b_mid = arg[3];
    const real b_end = arg[4];
    const real h_start = arg[5];
    const real h_mid = arg[6];
    const real h_end = arg[7];
    const real G = arg[8];
    const real bulk_flexibility = state[SLOT_bulk_flexibility];
    const real length = state[SLOT_length];
    const real next_joint = state[SLOT_next_joint];
    const real per_span = state[SLOT_per_span];
    const real probe = state[SLOT_probe];
    const real sampled_EA = state[SLOT_sampled_EA];
    const real sampled_EI = state[SLOT_sampled_EI];
    const real sampled_GAs = state[SLOT_sampled_GAs];
    const real sampled_area = state[SLOT_sampled_area];
    const real sampled_depth = state[SLOT_sampled_depth];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real stop = state[SLOT_stop];
    const real at = lesser(greater(stop, segment_start), segment_end);
    const real tmp0 = -at;
    const real behind_stop = (-segment_start - tmp0)*per_span;
    const real ahead_stop = choose(below(splat(0.0), per_span), (segment_end + tmp0)*per_span, splat(1.0));
    const real tmp1 = 0.5*b_end + 0.5*b_start;
    const real b_bulge = b_mid - tmp1;
    const real tmp2 = 4.0*ahead_stop*behind_stop;
    const real b_here = b_end*behind_stop + b_start*ahead_stop + b_bulge*tmp2;
    const real tmp3 = 0.5*h_end + 0.5*h_start;
    const real h_bulge = h_mid - tmp3;
    const real h_here = h_end*behind_stop + h_start*ahead_stop + h_bulge*tmp2;
    const mask here = at_most(segment_start, probe) & below(probe, segment_end);
    const real tmp4 = 0.08333333333333333*E;
    const real middle_EI = ((b_bulge + tmp1)*square(b_bulge + tmp1))*(h_bulge + tmp3)*tmp4;
    const real root_EI = root(middle_EI);
    const real tmp5 = b_here*h_here;
    state[SLOT_sampled_EI] = choose(here, (b_here*square(b_here))*h_here*tmp4, sampled_EI);
    state[SLOT_sampled_EA] = choose(here, E*tmp5, sampled_EA);
    state[SLOT_sampled_GAs] = choose(here, 0.8333333333333334*G*tmp5, sampled_GAs);
    state[SLOT_sampled_area] = choose(here, tmp5, sampled_area);
    state[SLOT_sampled_depth] = choose(here, splat(0.0), sampled_depth);
    state[SLOT_bulk_flexibility] = L*reciprocal(root_EI) + bulk_flexibility;
    state[SLOT_next_joint] = lesser(next_joint, choose(below(probe, segment_end), segment_end, length));
    return 0;
}

/* Checks the segment. (6 additions, 19 multiplications, 6 divisions) */
ALWAYS_INLINE int kernel_i_shape_constant_enter(const real *restrict arg, real *restrict state)
{
    const real E = arg[1];
    const real h_start = arg[2];
    const real bf_start = arg[5];
    const real tf_start = arg[8];
    const real tw_start = arg[11];
    const real G = arg[14];
    const real tmp0 = 2.0*tf_start;
    const real tmp1 = h_start - tmp0;
    const real margin = tmp1;
    const real margin_2 = bf_start - tw_start;
    const real tmp2 = quick_reciprocal(E);
    const real tmp3 = quick_reciprocal(h_start);
    if (!all(at_most(splat(1e-40), E) & at_most(E, splat(1e+40)))) return 5;
    if (!all(at_most(splat(1e-15), h_start) & at_most(h_start, splat(1000000000000000.0)))) return 48;
    if (!all(at_most(splat(1e-15), bf_start) & at_most(bf_start, splat(1000000000000000.0)))) return 49;
    if (!all(at_most(splat(1e-15), tf_start) & at_most(tf_start, splat(1000000000000000.0)))) return 50;
    if (!all(at_most(splat(1e-15), tw_start) & at_most(tw_start, splat(1000000000000000.0)))) return 51;
    if (!all(at_most(splat(1e-40), G))) return 11;
    if (!all(below(splat(0.0), margin))) return 52;
    if (!all(at_most(splat(0.0), margin_2))) return 53;
    state[SLOT_bending_factor] = quick_reciprocal(0.16666666666666666*bf_start*(tf_start*square(tf_start)) + 0.08333333333333333*tw_start*(tmp1*square(tmp1)) + 0.5*bf_start*tf_start*square(h_start - tf_start))*tmp2;
    state[SLOT_shear_factor] = quick_reciprocal(G)*quick_reciprocal(tw_start)*tmp3;
    state[SLOT_axial_factor] = quick_reciprocal(bf_start*tmp0 + tw_start*tmp1)*tmp2;
    state[SLOT_thermal_factor] = tmp3;
    return 0;
}

/* Moments of the flexibilities over a piece, by constant. (3 additions, 23 multiplications, 0 divisions) */
static inline int kernel_i_shape_constant_full(const real *restrict arg, real *restrict state)
{
    const real h_start = arg[2];
    const real bf_start = arg[5];
    const real tf_start = arg[8];
    const real tw_start = arg[11];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real piece_end = state[SLOT_piece_end];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real thermal_factor = state[SLOT_thermal_factor];
    const real x = state[SLOT_x];
    const real half = 0.5*(piece_end - x)*stretch;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real thermal_scale = thermal_factor*half;
    const real tmp0 = 0.6666666666666666*square(half);
    const real tmp1 = 2.0*tf_start;
    state[SLOT_bending_0] = 2.0*bending_scale;
    state[SLOT_bending_1] = splat(0.0);
    state[SLOT_bending_2] = bending_scale*tmp0;
    state[SLOT_bending_3] = splat(0.0);
    state[SLOT_bending_4] = 0.4*square(square(half))*bending_scale;
    state[SLOT_bending_5] = splat(0.0);
    state[SLOT_bending_6] = splat(0.0);
    state[SLOT_bending_7] = splat(0.0);
    state[SLOT_shear_0] = 2.0*shear_scale;
    state[SLOT_shear_1] = splat(0.0);
    state[SLOT_shear_2] = shear_scale*tmp0;
    state[SLOT_shear_3] = splat(0.0);
    state[SLOT_shear_4] = splat(0.0);
    state[SLOT_shear_5] = splat(0.0);
    state[SLOT_axial_0] = 2.0*axial_scale;
    state[SLOT_axial_1] = splat(0.0);
    state[SLOT_axial_2] = axial_scale*tmp0;
    state[SLOT_axial_3] = splat(0.0);
    state[SLOT_axial_4] = splat(0.0);
    state[SLOT_axial_5] = splat(0.0);
    state[SLOT_thermal_0] = 2.0*thermal_scale;
    state[SLOT_thermal_1] = splat(0.0);
    state[SLOT_section_area_0] = bf_start*tmp1 + tw_start*(h_start - tmp1);
    state[SLOT_section_area_1] = splat(0.0);
    state[SLOT_section_area_2] = splat(0.0);
    state[SLOT_section_area_3] = splat(0.0);
    state[SLOT_section_area_4] = splat(0.0);
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    return 0;
}

/* Moments of the flexibilities over a piece, by constant. (1 additions, 17 multiplications, 0 divisions) */
static inline int kernel_i_shape_constant_transverse(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real piece_end = state[SLOT_piece_end];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real half = 0.5*(piece_end - x)*stretch;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real tmp0 = 0.6666666666666666*square(half);
    state[SLOT_bending_0] = 2.0*bending_scale;
    state[SLOT_bending_1] = splat(0.0);
    state[SLOT_bending_2] = bending_scale*tmp0;
    state[SLOT_bending_3] = splat(0.0);
    state[SLOT_bending_4] = 0.4*square(square(half))*bending_scale;
    state[SLOT_shear_0] = 2.0*shear_scale;
    state[SLOT_shear_1] = splat(0.0);
    state[SLOT_shear_2] = shear_scale*tmp0;
    state[SLOT_axial_0] = 2.0*axial_scale;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    return 0;
}

/* Moments of the flexibilities over a piece, by constant. (1 additions, 12 multiplications, 0 divisions) */
ALWAYS_INLINE int kernel_i_shape_constant_level(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real piece_end = state[SLOT_piece_end];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real half = 0.5*(piece_end - x)*stretch;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    state[SLOT_bending_0] = 2.0*bending_scale;
    state[SLOT_bending_1] = splat(0.0);
    state[SLOT_bending_2] = 0.6666666666666666*square(half)*bending_scale;
    state[SLOT_bending_3] = splat(0.0);
    state[SLOT_shear_0] = 2.0*shear_scale;
    state[SLOT_shear_1] = splat(0.0);
    state[SLOT_axial_0] = 2.0*axial_scale;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    return 0;
}

/* Checks the segment. (3 additions, 2 multiplications, 3 divisions) */
static inline int kernel_i_shape_linear_h_enter(const real *restrict arg, real *restrict state)
{
    const real E = arg[1];
    const real h_start = arg[2];
    const real h_end = arg[4];
    const real bf_start = arg[5];
    const real tf_start = arg[8];
    const real tw_start = arg[11];
    const real G = arg[14];
    const real tmp0 = -2.0*tf_start;
    const real margin = h_start + tmp0;
    const real margin_2 = h_end + tmp0;
    const real margin_3 = bf_start - tw_start;
    const real tmp1 = quick_reciprocal(E);
    if (!all(at_most(splat(1e-40), E) & at_most(E, splat(1e+40)))) return 5;
    if (!all(at_most(splat(1e-15), h_end) & at_most(splat(1e-15), h_start) & at_most(h_end, splat(1000000000000000.0)) & at_most(h_start, splat(1000000000000000.0)))) return 1;
    if (!all(at_most(0.0009990009990009992*greater(h_start, h_end), lesser(h_start, h_end)))) return 3;
    if (!all(at_most(splat(1e-15), bf_start) & at_most(bf_start, splat(1000000000000000.0)))) return 49;
    if (!all(at_most(splat(1e-15), tf_start) & at_most(tf_start, splat(1000000000000000.0)))) return 50;
    if (!all(at_most(splat(1e-15), tw_start) & at_most(tw_start, splat(1000000000000000.0)))) return 51;
    if (!all(at_most(splat(1e-40), G))) return 11;
    if (!all(below(splat(0.0), margin) & below(splat(0.0), margin_2))) return 52;
    if (!all(at_most(splat(0.0), margin_3))) return 53;
    state[SLOT_bending_factor] = tmp1;
    state[SLOT_shear_factor] = quick_reciprocal(G)*quick_reciprocal(tw_start);
    state[SLOT_axial_factor] = tmp1;
    state[SLOT_thermal_factor] = splat(1.0);
    return 0;
}

/* Moments of the flexibilities over a piece, by quadrature. (116 additions, 327 multiplications, 8 divisions) */
static inline int kernel_i_shape_linear_h_full(const real *restrict arg, real *restrict state)
{
    const real h_start = arg[2];
    const real h_end = arg[4];
    const real bf_start = arg[5];
    const real tf_start = arg[8];
    const real tw_start = arg[11];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real reach = state[SLOT_reach];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real thermal_factor = state[SLOT_thermal_factor];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const mask tmp1 = below(splat(0.0), per_span);
    const real ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, splat(1.0));
    const real tried = piece_end + tmp0;
    const real tmp2 = 0.5*tried;
    const real width_tried = per_span*tmp2;
    const real behind_mid = behind_x + width_tried;
    const real ahead_mid = ahead_end + width_tried;
    const real h_term0 = h_end*behind_mid + h_start*ahead_mid;
    const real h_term1 = h_end - h_start;
    const real h_local1 = h_term1*width_tried;
    const real tmp4 = 0.6666666666666666*(tf_start*square(tf_start));
    const real coefficient = bf_start*tmp4 - tw_start*tmp4;
    const real tmp5 = square(tf_start);
    const real coefficient_2 = tw_start*tmp5 - bf_start*tmp5;
    const real tmp6 = 0.5*tf_start;
    const real coefficient_3 = bf_start*tmp6 - tw_start*tmp6;
    const real coefficient_4 = 0.08333333333333333*tw_start;
    const real tmp7 = 2.0*tf_start;
    const real tmp9 = -tmp7;
    const real tmp8 = bf_start*tmp7;
    const real line_mean = tw_start*(h_term0 + tmp9) + tmp8;
    const real line_slope = tw_start*h_local1;
    const real slope_squared = square(h_local1);
    const real slope_squared_2 = square(line_slope);
    real f0_legendre15 = splat(0.0);
    real f0_legendre14 = splat(0.0);
    real f0_weight0 = splat(0.0);
    real f0_weight1 = splat(0.0);
    real f0_weight2 = splat(0.0);
    real f0_weight3 = splat(0.0);
    real f0_weight4 = splat(0.0);
    real f1_weight0 = splat(0.0);
    real f1_weight2 = splat(0.0);
    real f2_weight0 = splat(0.0);
    real f2_weight2 = splat(0.0);
    for (int pair = 0; pair < 8; pair++) {
        const real tmp3 = gauss16_node_1[pair]*h_local1;
        const real h_right = h_term0 + tmp3;
        const real h_left = h_term0 - tmp3;
        const real factor = ((coefficient_4*h_right + coefficient_3)*h_right + coefficient_2)*h_right + coefficient;
        const real factor_2 = ((coefficient_4*h_left + coefficient_3)*h_left + coefficient_2)*h_left + coefficient;
        const real product = factor*factor_2;
        const real product_2 = square(h_term0) - gauss16_node_2[pair]*slope_squared;
        const real product_3 = square(line_mean) - gauss16_node_2[pair]*slope_squared_2;
        const real product_4 = product*product_2;
        const real product_5 = product_3*product_4;
        const real inverse = reciprocal(product_5);
        const real inverse_2 = inverse*product_3;
        const real inverse_3 = inverse*product_4;
        const real inverse_4 = inverse_2*product_2;
        const real inverse_5 = inverse_2*product;
        const real inverse_6 = factor_2*inverse_4;
        const real inverse_7 = factor*inverse_4;
        const real f0_even = inverse_6 + inverse_7;
        const real f0_odd = inverse_6 - inverse_7;
        f0_legendre15 += gauss16_legendre_15[pair]*f0_odd;
        f0_legendre14 += gauss16_legendre_14[pair]*f0_even;
        f0_weight0 += gauss16_weight_0[pair]*f0_even;
        f0_weight1 += gauss16_weight_1[pair]*f0_odd;
        f0_weight2 += gauss16_weight_2[pair]*f0_even;
        f0_weight3 += gauss16_weight_3[pair]*f0_odd;
        f0_weight4 += gauss16_weight_4[pair]*f0_even;
        f1_weight0 += gauss16_weight_0[pair]*inverse_5;
        f1_weight2 += gauss16_weight_2[pair]*inverse_5;
        f2_weight0 += gauss16_weight_0[pair]*inverse_3;
        f2_weight2 += gauss16_weight_2[pair]*inverse_3;
    }
    const mask retry = below(1e-15*piece_end, tried) & (below(0.616*h_term0, magnitude(h_local1)) | below(0.616*line_mean, magnitude(line_slope)) | below(3e-06*f0_weight0, magnitude(f0_legendre14) + magnitude(f0_legendre15)));
    const real accepted_end = choose(retry, x, piece_end);
    const real tmp10 = -accepted_end;
    const real tmp11 = -0.5*x - 0.5*tmp10;
    const real half = stretch*tmp11;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real thermal_scale = thermal_factor*half;
    const real ahead_end_2 = choose(tmp1, (segment_end + tmp10)*per_span, splat(1.0));
    const real width = per_span*tmp11;
    const real behind_origin = behind_x + width;
    const real ahead_origin = ahead_end_2 + width;
    const real h_term0_2 = h_end*behind_origin + h_start*ahead_origin;
    const real tmp12 = square(half);
    const real tmp13 = 2.0*f1_weight0*h_term0;
    const real tmp14 = f1_weight2*shear_scale;
    const real tmp15 = 2.0*half;
    const real tmp16 = h_local1*tmp15;
    const real tmp17 = 2.0*axial_scale*line_mean;
    state[SLOT_bending_0] = bending_scale*f0_weight0;
    state[SLOT_bending_1] = bending_scale*f0_weight1*half;
    state[SLOT_bending_2] = bending_scale*f0_weight2*tmp12;
    state[SLOT_bending_3] = (half*square(half))*bending_scale*f0_weight3;
    state[SLOT_bending_4] = square(square(half))*bending_scale*f0_weight4;
    state[SLOT_bending_5] = splat(0.0);
    state[SLOT_bending_6] = splat(0.0);
    state[SLOT_bending_7] = splat(0.0);
    state[SLOT_shear_0] = shear_scale*tmp13;
    state[SLOT_shear_1] = -tmp14*tmp16;
    state[SLOT_shear_2] = 2.0*h_term0*tmp12*tmp14;
    state[SLOT_shear_3] = splat(0.0);
    state[SLOT_shear_4] = splat(0.0);
    state[SLOT_shear_5] = splat(0.0);
    state[SLOT_axial_0] = f2_weight0*tmp17;
    state[SLOT_axial_1] = -axial_scale*f2_weight2*line_slope*tmp15;
    state[SLOT_axial_2] = f2_weight2*tmp12*tmp17;
    state[SLOT_axial_3] = splat(0.0);
    state[SLOT_axial_4] = splat(0.0);
    state[SLOT_axial_5] = splat(0.0);
    state[SLOT_thermal_0] = thermal_scale*tmp13;
    state[SLOT_thermal_1] = -f1_weight2*thermal_scale*tmp16;
    state[SLOT_section_area_0] = tw_start*(h_term0_2 + tmp9) + tmp8;
    state[SLOT_section_area_1] = tw_start*per_span*h_term1;
    state[SLOT_section_area_2] = splat(0.0);
    state[SLOT_section_area_3] = splat(0.0);
    state[SLOT_section_area_4] = splat(0.0);
    state[SLOT_extent] = tmp15;
    state[SLOT_offset] = half;
    state[SLOT_piece_end] = accepted_end;
    state[SLOT_reach] = choose(retry, tmp2, 2.0*reach);
    return 0;
}

/* Moments of the flexibilities over a piece, by quadrature. (110 additions, 301 multiplications, 8 divisions) */
static inline int kernel_i_shape_linear_h_transverse(const real *restrict arg, real *restrict state)
{
    const real h_start = arg[2];
    const real h_end = arg[4];
    const real bf_start = arg[5];
    const real tf_start = arg[8];
    const real tw_start = arg[11];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real reach = state[SLOT_reach];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const real ahead_end = choose(below(splat(0.0), per_span), (segment_end - piece_end)*per_span, splat(1.0));
    const real tried = piece_end + tmp0;
    const real tmp1 = 0.5*tried;
    const real width_tried = per_span*tmp1;
    const real behind_mid = behind_x + width_tried;
    const real ahead_mid = ahead_end + width_tried;
    const real h_term0 = h_end*behind_mid + h_start*ahead_mid;
    const real h_term1 = h_end - h_start;
    const real h_local1 = h_term1*width_tried;
    const real tmp3 = 0.6666666666666666*(tf_start*square(tf_start));
    const real coefficient = bf_start*tmp3 - tw_start*tmp3;
    const real tmp4 = square(tf_start);
    const real coefficient_2 = tw_start*tmp4 - bf_start*tmp4;
    const real tmp5 = 0.5*tf_start;
    const real coefficient_3 = bf_start*tmp5 - tw_start*tmp5;
    const real coefficient_4 = 0.08333333333333333*tw_start;
    const real tmp6 = 2.0*tf_start;
    const real line_mean = bf_start*tmp6 + tw_start*(h_term0 - tmp6);
    const real line_slope = tw_start*h_local1;
    const real slope_squared = square(h_local1);
    const real slope_squared_2 = square(line_slope);
    real f0_legendre15 = splat(0.0);
    real f0_legendre14 = splat(0.0);
    real f0_weight0 = splat(0.0);
    real f0_weight1 = splat(0.0);
    real f0_weight2 = splat(0.0);
    real f0_weight3 = splat(0.0);
    real f0_weight4 = splat(0.0);
    real f1_weight0 = splat(0.0);
    real f1_weight2 = splat(0.0);
    real f2_weight0 = splat(0.0);
    for (int pair = 0; pair < 8; pair++) {
        const real tmp2 = gauss16_node_1[pair]*h_local1;
        const real h_right = h_term0 + tmp2;
        const real h_left = h_term0 - tmp2;
        const real factor = ((coefficient_4*h_right + coefficient_3)*h_right + coefficient_2)*h_right + coefficient;
        const real factor_2 = ((coefficient_4*h_left + coefficient_3)*h_left + coefficient_2)*h_left + coefficient;
        const real product = factor*factor_2;
        const real product_2 = square(h_term0) - gauss16_node_2[pair]*slope_squared;
        const real product_3 = square(line_mean) - gauss16_node_2[pair]*slope_squared_2;
        const real product_4 = product*product_2;
        const real product_5 = product_3*product_4;
        const real inverse = reciprocal(product_5);
        const real inverse_2 = inverse*product_3;
        const real inverse_3 = inverse*product_4;
        const real inverse_4 = inverse_2*product_2;
        const real inverse_5 = inverse_2*product;
        const real inverse_6 = factor_2*inverse_4;
        const real inverse_7 = factor*inverse_4;
        const real f0_even = inverse_6 + inverse_7;
        const real f0_odd = inverse_6 - inverse_7;
        f0_legendre15 += gauss16_legendre_15[pair]*f0_odd;
        f0_legendre14 += gauss16_legendre_14[pair]*f0_even;
        f0_weight0 += gauss16_weight_0[pair]*f0_even;
        f0_weight1 += gauss16_weight_1[pair]*f0_odd;
        f0_weight2 += gauss16_weight_2[pair]*f0_even;
        f0_weight3 += gauss16_weight_3[pair]*f0_odd;
        f0_weight4 += gauss16_weight_4[pair]*f0_even;
        f1_weight0 += gauss16_weight_0[pair]*inverse_5;
        f1_weight2 += gauss16_weight_2[pair]*inverse_5;
        f2_weight0 += gauss16_weight_0[pair]*inverse_3;
    }
    const mask retry = below(1e-15*piece_end, tried) & (below(0.616*h_term0, magnitude(h_local1)) | below(0.616*line_mean, magnitude(line_slope)) | below(3e-06*f0_weight0, magnitude(f0_legendre14) + magnitude(f0_legendre15)));
    const real accepted_end = choose(retry, x, piece_end);
    const real half = 0.5*(accepted_end - x)*stretch;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real tmp7 = square(half);
    const real tmp8 = 2.0*h_term0*shear_scale;
    const real tmp9 = 2.0*half;
    state[SLOT_bending_0] = bending_scale*f0_weight0;
    state[SLOT_bending_1] = bending_scale*f0_weight1*half;
    state[SLOT_bending_2] = bending_scale*f0_weight2*tmp7;
    state[SLOT_bending_3] = (half*square(half))*bending_scale*f0_weight3;
    state[SLOT_bending_4] = square(square(half))*bending_scale*f0_weight4;
    state[SLOT_shear_0] = f1_weight0*tmp8;
    state[SLOT_shear_1] = -f1_weight2*h_local1*shear_scale*tmp9;
    state[SLOT_shear_2] = f1_weight2*tmp7*tmp8;
    state[SLOT_axial_0] = 2.0*axial_scale*f2_weight0*line_mean;
    state[SLOT_extent] = tmp9;
    state[SLOT_offset] = half;
    state[SLOT_piece_end] = accepted_end;
    state[SLOT_reach] = choose(retry, tmp1, 2.0*reach);
    return 0;
}

/* Moments of the flexibilities over a piece, by quadrature. (110 additions, 287 multiplications, 8 divisions) */
static inline int kernel_i_shape_linear_h_level(const real *restrict arg, real *restrict state)
{
    const real h_start = arg[2];
    const real h_end = arg[4];
    const real bf_start = arg[5];
    const real tf_start = arg[8];
    const real tw_start = arg[11];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real reach = state[SLOT_reach];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const real ahead_end = choose(below(splat(0.0), per_span), (segment_end - piece_end)*per_span, splat(1.0));
    const real tried = piece_end + tmp0;
    const real tmp1 = 0.5*tried;
    const real width_tried = per_span*tmp1;
    const real behind_mid = behind_x + width_tried;
    const real ahead_mid = ahead_end + width_tried;
    const real h_term0 = h_end*behind_mid + h_start*ahead_mid;
    const real h_term1 = h_end - h_start;
    const real h_local1 = h_term1*width_tried;
    const real tmp3 = 0.6666666666666666*(tf_start*square(tf_start));
    const real coefficient = bf_start*tmp3 - tw_start*tmp3;
    const real tmp4 = square(tf_start);
    const real coefficient_2 = tw_start*tmp4 - bf_start*tmp4;
    const real tmp5 = 0.5*tf_start;
    const real coefficient_3 = bf_start*tmp5 - tw_start*tmp5;
    const real coefficient_4 = 0.08333333333333333*tw_start;
    const real tmp6 = 2.0*tf_start;
    const real line_mean = bf_start*tmp6 + tw_start*(h_term0 - tmp6);
    const real line_slope = tw_start*h_local1;
    const real slope_squared = square(h_local1);
    const real slope_squared_2 = square(line_slope);
    real f0_legendre15 = splat(0.0);
    real f0_legendre14 = splat(0.0);
    real f0_weight0 = splat(0.0);
    real f0_weight1 = splat(0.0);
    real f0_weight2 = splat(0.0);
    real f0_weight3 = splat(0.0);
    real f1_weight0 = splat(0.0);
    real f1_weight2 = splat(0.0);
    real f2_weight0 = splat(0.0);
    for (int pair = 0; pair < 8; pair++) {
        const real tmp2 = gauss16_node_1[pair]*h_local1;
        const real h_right = h_term0 + tmp2;
        const real h_left = h_term0 - tmp2;
        const real factor = ((coefficient_4*h_right + coefficient_3)*h_right + coefficient_2)*h_right + coefficient;
        const real factor_2 = ((coefficient_4*h_left + coefficient_3)*h_left + coefficient_2)*h_left + coefficient;
        const real product = factor*factor_2;
        const real product_2 = square(h_term0) - gauss16_node_2[pair]*slope_squared;
        const real product_3 = square(line_mean) - gauss16_node_2[pair]*slope_squared_2;
        const real product_4 = product*product_2;
        const real product_5 = product_3*product_4;
        const real inverse = reciprocal(product_5);
        const real inverse_2 = inverse*product_3;
        const real inverse_3 = inverse*product_4;
        const real inverse_4 = inverse_2*product_2;
        const real inverse_5 = inverse_2*product;
        const real inverse_6 = factor_2*inverse_4;
        const real inverse_7 = factor*inverse_4;
        const real f0_even = inverse_6 + inverse_7;
        const real f0_odd = inverse_6 - inverse_7;
        f0_legendre15 += gauss16_legendre_15[pair]*f0_odd;
        f0_legendre14 += gauss16_legendre_14[pair]*f0_even;
        f0_weight0 += gauss16_weight_0[pair]*f0_even;
        f0_weight1 += gauss16_weight_1[pair]*f0_odd;
        f0_weight2 += gauss16_weight_2[pair]*f0_even;
        f0_weight3 += gauss16_weight_3[pair]*f0_odd;
        f1_weight0 += gauss16_weight_0[pair]*inverse_5;
        f1_weight2 += gauss16_weight_2[pair]*inverse_5;
        f2_weight0 += gauss16_weight_0[pair]*inverse_3;
    }
    const mask retry = below(1e-15*piece_end, tried) & (below(0.616*h_term0, magnitude(h_local1)) | below(0.616*line_mean, magnitude(line_slope)) | below(3e-06*f0_weight0, magnitude(f0_legendre14) + magnitude(f0_legendre15)));
    const real accepted_end = choose(retry, x, piece_end);
    const real half = 0.5*(accepted_end - x)*stretch;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real tmp7 = 2.0*half;
    state[SLOT_bending_0] = bending_scale*f0_weight0;
    state[SLOT_bending_1] = bending_scale*f0_weight1*half;
    state[SLOT_bending_2] = square(half)*bending_scale*f0_weight2;
    state[SLOT_bending_3] = (half*square(half))*bending_scale*f0_weight3;
    state[SLOT_shear_0] = 2.0*f1_weight0*h_term0*shear_scale;
    state[SLOT_shear_1] = -f1_weight2*h_local1*shear_scale*tmp7;
    state[SLOT_axial_0] = 2.0*axial_scale*f2_weight0*line_mean;
    state[SLOT_extent] = tmp7;
    state[SLOT_offset] = half;
    state[SLOT_piece_end] = accepted_end;
    state[SLOT_reach] = choose(retry, tmp1, 2.0*reach);
    return 0;
}

/* Checks the segment. (9 additions, 6 multiplications, 3 divisions) */
static inline int kernel_i_shape_curved_h_enter(const real *restrict arg, real *restrict state)
{
    const real E = arg[1];
    const real h_start = arg[2];
    const real h_mid = arg[3];
    const real h_end = arg[4];
    const real bf_start = arg[5];
    const real tf_start = arg[8];
    const real tw_start = arg[11];
    const real G = arg[14];
    const real tmp0 = 0.5*h_end + 0.5*h_start - 2.0*h_mid;
    const real control = -tmp0;
    const real least = 0.0009990009990009992*greater(greater(h_start, h_end), h_mid);
    const real margin = h_start - least;
    const real margin_2 = h_end - least;
    const real control_2 = -least - tmp0;
    const real tmp1 = 2.0*tf_start;
    const real tmp2 = -tmp1;
    const real margin_3 = h_start + tmp2;
    const real margin_4 = h_end + tmp2;
    const real control_3 = -tmp0 - tmp1;
    const real margin_5 = bf_start - tw_start;
    const real tmp3 = quick_reciprocal(E);
    if (!all(at_most(splat(1e-40), E) & at_most(E, splat(1e+40)))) return 5;
    if (!all(at_most(splat(1e-15), h_end) & at_most(splat(1e-15), h_mid) & at_most(splat(1e-15), h_start) & at_most(h_end, splat(1000000000000000.0)) & at_most(h_mid, splat(1000000000000000.0)) & at_most(h_start, splat(1000000000000000.0)))) return 1;
    if (!all(below(splat(0.0), h_end) & below(splat(0.0), h_start) & (at_most(splat(0.0), control) | below(square(control), h_end*h_start)))) return 2;
    if (!all(below(splat(0.0), margin) & below(splat(0.0), margin_2) & (at_most(splat(0.0), control_2) | below(square(control_2), margin*margin_2)))) return 3;
    if (!all(at_most(splat(1e-15), bf_start) & at_most(bf_start, splat(1000000000000000.0)))) return 49;
    if (!all(at_most(splat(1e-15), tf_start) & at_most(tf_start, splat(1000000000000000.0)))) return 50;
    if (!all(at_most(splat(1e-15), tw_start) & at_most(tw_start, splat(1000000000000000.0)))) return 51;
    if (!all(at_most(splat(1e-40), G))) return 11;
    if (!all(below(splat(0.0), margin_3) & below(splat(0.0), margin_4) & (at_most(splat(0.0), control_3) | below(square(control_3), margin_3*margin_4)))) return 52;
    if (!all(at_most(splat(0.0), margin_5))) return 53;
    state[SLOT_bending_factor] = tmp3;
    state[SLOT_shear_factor] = quick_reciprocal(G)*quick_reciprocal(tw_start);
    state[SLOT_axial_factor] = tmp3;
    state[SLOT_thermal_factor] = splat(1.0);
    return 0;
}

/* Moments of the flexibilities over a piece, by quadrature. (301 additions, 811 multiplications, 16 divisions) */
static inline int kernel_i_shape_curved_h_full(const real *restrict arg, real *restrict state)
{
    const real h_start = arg[2];
    const real h_mid = arg[3];
    const real h_end = arg[4];
    const real bf_start = arg[5];
    const real tf_start = arg[8];
    const real tw_start = arg[11];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real reach = state[SLOT_reach];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real thermal_factor = state[SLOT_thermal_factor];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const mask tmp1 = below(splat(0.0), per_span);
    const real ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, splat(1.0));
    const real tried = piece_end + tmp0;
    const real tmp2 = 0.5*tried;
    const real width_tried = per_span*tmp2;
    const real behind_mid = behind_x + width_tried;
    const real ahead_mid = ahead_end + width_tried;
    const real h_bulge = h_mid - 0.5*h_end - 0.5*h_start;
    const real tmp3 = 4.0*h_bulge;
    const real tmp4 = behind_mid*tmp3;
    const real h_term0 = h_end*behind_mid + h_start*ahead_mid + ahead_mid*tmp4;
    const real tmp5 = h_end - h_start;
    const real h_term1 = ahead_mid*tmp3 + tmp5 - tmp4;
    const real h_term2 = -tmp3;
    const real h_local1 = h_term1*width_tried;
    const real h_local2 = square(width_tried)*h_term2;
    const real tmp7 = 0.6666666666666666*(tf_start*square(tf_start));
    const real coefficient = bf_start*tmp7 - tw_start*tmp7;
    const real tmp8 = square(tf_start);
    const real coefficient_2 = tw_start*tmp8 - bf_start*tmp8;
    const real tmp9 = 0.5*tf_start;
    const real coefficient_3 = bf_start*tmp9 - tw_start*tmp9;
    const real coefficient_4 = 0.08333333333333333*tw_start;
    const real tmp10 = 2.0*tf_start;
    const real tmp11 = bf_start*tmp10;
    const real coefficient_5 = tmp11 - tw_start*tmp10;
    real f0_legendre31 = splat(0.0);
    real f0_legendre30 = splat(0.0);
    real f0_weight0 = splat(0.0);
    real f1_legendre31 = splat(0.0);
    real f1_legendre30 = splat(0.0);
    real f1_weight0 = splat(0.0);
    real f2_legendre31 = splat(0.0);
    real f2_legendre30 = splat(0.0);
    real f2_weight0 = splat(0.0);
    real f0_weight1 = splat(0.0);
    real f0_weight2 = splat(0.0);
    real f0_weight3 = splat(0.0);
    real f0_weight4 = splat(0.0);
    real f0_weight5 = splat(0.0);
    real f1_weight1 = splat(0.0);
    real f1_weight2 = splat(0.0);
    real f1_weight3 = splat(0.0);
    real f2_weight1 = splat(0.0);
    real f2_weight2 = splat(0.0);
    real f2_weight3 = splat(0.0);
    for (int pair = 0; pair < 16; pair++) {
        const real h_even = gauss32_node_2[pair]*h_local2 + h_term0;
        const real tmp6 = gauss32_node_1[pair]*h_local1;
        const real h_right = h_even + tmp6;
        const real h_left = h_even - tmp6;
        const real factor = ((coefficient_4*h_right + coefficient_3)*h_right + coefficient_2)*h_right + coefficient;
        const real factor_2 = ((coefficient_4*h_left + coefficient_3)*h_left + coefficient_2)*h_left + coefficient;
        const real factor_3 = tw_start*h_right + coefficient_5;
        const real factor_4 = tw_start*h_left + coefficient_5;
        const real product = factor*factor_2;
        const real product_2 = h_left*h_right;
        const real product_3 = factor_3*factor_4;
        const real product_4 = product*product_2;
        const real product_5 = product_3*product_4;
        const real inverse = reciprocal(product_5);
        const real inverse_2 = inverse*product_3;
        const real inverse_3 = inverse*product_4;
        const real inverse_4 = inverse_2*product_2;
        const real inverse_5 = inverse_2*product;
        const real inverse_6 = factor_2*inverse_4;
        const real inverse_7 = factor*inverse_4;
        const real f0_even = inverse_6 + inverse_7;
        const real f0_odd = inverse_6 - inverse_7;
        const real inverse_8 = h_left*inverse_5;
        const real inverse_9 = h_right*inverse_5;
        const real f1_even = inverse_8 + inverse_9;
        const real f1_odd = inverse_8 - inverse_9;
        const real inverse_10 = factor_4*inverse_3;
        const real inverse_11 = factor_3*inverse_3;
        const real f2_even = inverse_10 + inverse_11;
        const real f2_odd = inverse_10 - inverse_11;
        f0_legendre31 += gauss32_legendre_31[pair]*f0_odd;
        f0_legendre30 += gauss32_legendre_30[pair]*f0_even;
        f0_weight0 += gauss32_weight_0[pair]*f0_even;
        f1_legendre31 += gauss32_legendre_31[pair]*f1_odd;
        f1_legendre30 += gauss32_legendre_30[pair]*f1_even;
        f1_weight0 += gauss32_weight_0[pair]*f1_even;
        f2_legendre31 += gauss32_legendre_31[pair]*f2_odd;
        f2_legendre30 += gauss32_legendre_30[pair]*f2_even;
        f2_weight0 += gauss32_weight_0[pair]*f2_even;
        f0_weight1 += gauss32_weight_1[pair]*f0_odd;
        f0_weight2 += gauss32_weight_2[pair]*f0_even;
        f0_weight3 += gauss32_weight_3[pair]*f0_odd;
        f0_weight4 += gauss32_weight_4[pair]*f0_even;
        f0_weight5 += gauss32_weight_5[pair]*f0_odd;
        f1_weight1 += gauss32_weight_1[pair]*f1_odd;
        f1_weight2 += gauss32_weight_2[pair]*f1_even;
        f1_weight3 += gauss32_weight_3[pair]*f1_odd;
        f2_weight1 += gauss32_weight_1[pair]*f2_odd;
        f2_weight2 += gauss32_weight_2[pair]*f2_even;
        f2_weight3 += gauss32_weight_3[pair]*f2_odd;
    }
    const mask retry = below(1e-15*piece_end, tried) & (below(3e-06*f0_weight0, magnitude(f0_legendre30) + magnitude(f0_legendre31)) | below(3e-06*f1_weight0, magnitude(f1_legendre30) + magnitude(f1_legendre31)) | below(3e-06*f2_weight0, magnitude(f2_legendre30) + magnitude(f2_legendre31)));
    const real accepted_end = choose(retry, x, piece_end);
    const real tmp12 = -accepted_end;
    const real tmp13 = -0.5*x - 0.5*tmp12;
    const real half = stretch*tmp13;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real thermal_scale = thermal_factor*half;
    const real ahead_end_2 = choose(tmp1, (segment_end + tmp12)*per_span, splat(1.0));
    const real width = per_span*tmp13;
    const real behind_origin = behind_x + width;
    const real ahead_origin = ahead_end_2 + width;
    const real tmp14 = behind_origin*tmp3;
    const real h_term0_2 = h_end*behind_origin + h_start*ahead_origin + ahead_origin*tmp14;
    const real h_term1_2 = ahead_origin*tmp3 + tmp5 - tmp14;
    const real tmp15 = square(half);
    const real tmp16 = (half*square(half));
    const real tmp17 = f1_weight1*half;
    state[SLOT_bending_0] = bending_scale*f0_weight0;
    state[SLOT_bending_1] = bending_scale*f0_weight1*half;
    state[SLOT_bending_2] = bending_scale*f0_weight2*tmp15;
    state[SLOT_bending_3] = bending_scale*f0_weight3*tmp16;
    state[SLOT_bending_4] = square(square(half))*bending_scale*f0_weight4;
    state[SLOT_bending_5] = (half*square(square(half)))*bending_scale*f0_weight5;
    state[SLOT_bending_6] = splat(0.0);
    state[SLOT_bending_7] = splat(0.0);
    state[SLOT_shear_0] = f1_weight0*shear_scale;
    state[SLOT_shear_1] = shear_scale*tmp17;
    state[SLOT_shear_2] = f1_weight2*shear_scale*tmp15;
    state[SLOT_shear_3] = f1_weight3*shear_scale*tmp16;
    state[SLOT_shear_4] = splat(0.0);
    state[SLOT_shear_5] = splat(0.0);
    state[SLOT_axial_0] = axial_scale*f2_weight0;
    state[SLOT_axial_1] = axial_scale*f2_weight1*half;
    state[SLOT_axial_2] = axial_scale*f2_weight2*tmp15;
    state[SLOT_axial_3] = axial_scale*f2_weight3*tmp16;
    state[SLOT_axial_4] = splat(0.0);
    state[SLOT_axial_5] = splat(0.0);
    state[SLOT_thermal_0] = f1_weight0*thermal_scale;
    state[SLOT_thermal_1] = thermal_scale*tmp17;
    state[SLOT_section_area_0] = tw_start*(h_term0_2 - tmp10) + tmp11;
    state[SLOT_section_area_1] = tw_start*per_span*h_term1_2;
    state[SLOT_section_area_2] = tw_start*square(per_span)*h_term2;
    state[SLOT_section_area_3] = splat(0.0);
    state[SLOT_section_area_4] = splat(0.0);
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    state[SLOT_piece_end] = accepted_end;
    state[SLOT_reach] = choose(retry, tmp2, 2.0*reach);
    return 0;
}

/* Moments of the flexibilities over a piece, by quadrature. (292 additions, 701 multiplications, 16 divisions) */
static inline int kernel_i_shape_curved_h_transverse(const real *restrict arg, real *restrict state)
{
    const real h_start = arg[2];
    const real h_mid = arg[3];
    const real h_end = arg[4];
    const real bf_start = arg[5];
    const real tf_start = arg[8];
    const real tw_start = arg[11];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real reach = state[SLOT_reach];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const real ahead_end = choose(below(splat(0.0), per_span), (segment_end - piece_end)*per_span, splat(1.0));
    const real tried = piece_end + tmp0;
    const real tmp1 = 0.5*tried;
    const real width_tried = per_span*tmp1;
    const real behind_mid = behind_x + width_tried;
    const real ahead_mid = ahead_end + width_tried;
    const real h_bulge = h_mid - 0.5*h_end - 0.5*h_start;
    const real tmp2 = 4.0*h_bulge;
    const real tmp3 = behind_mid*tmp2;
    const real h_term0 = h_end*behind_mid + h_start*ahead_mid + ahead_mid*tmp3;
    const real h_term1 = h_end + ahead_mid*tmp2 - h_start - tmp3;
    const real h_term2 = -tmp2;
    const real h_local1 = h_term1*width_tried;
    const real h_local2 = square(width_tried)*h_term2;
    const real tmp5 = 0.6666666666666666*(tf_start*square(tf_start));
    const real coefficient = bf_start*tmp5 - tw_start*tmp5;
    const real tmp6 = square(tf_start);
    const real coefficient_2 = tw_start*tmp6 - bf_start*tmp6;
    const real tmp7 = 0.5*tf_start;
    const real coefficient_3 = bf_start*tmp7 - tw_start*tmp7;
    const real coefficient_4 = 0.08333333333333333*tw_start;
    const real tmp8 = 2.0*tf_start;
    const real coefficient_5 = bf_start*tmp8 - tw_start*tmp8;
    real f0_legendre31 = splat(0.0);
    real f0_legendre30 = splat(0.0);
    real f0_weight0 = splat(0.0);
    real f1_legendre31 = splat(0.0);
    real f1_legendre30 = splat(0.0);
    real f1_weight0 = splat(0.0);
    real f2_legendre31 = splat(0.0);
    real f2_legendre30 = splat(0.0);
    real f2_weight0 = splat(0.0);
    real f0_weight1 = splat(0.0);
    real f0_weight2 = splat(0.0);
    real f0_weight3 = splat(0.0);
    real f0_weight4 = splat(0.0);
    real f1_weight1 = splat(0.0);
    real f1_weight2 = splat(0.0);
    for (int pair = 0; pair < 16; pair++) {
        const real h_even = gauss32_node_2[pair]*h_local2 + h_term0;
        const real tmp4 = gauss32_node_1[pair]*h_local1;
        const real h_right = h_even + tmp4;
        const real h_left = h_even - tmp4;
        const real factor = ((coefficient_4*h_right + coefficient_3)*h_right + coefficient_2)*h_right + coefficient;
        const real factor_2 = ((coefficient_4*h_left + coefficient_3)*h_left + coefficient_2)*h_left + coefficient;
        const real factor_3 = tw_start*h_right + coefficient_5;
        const real factor_4 = tw_start*h_left + coefficient_5;
        const real product = factor*factor_2;
        const real product_2 = h_left*h_right;
        const real product_3 = factor_3*factor_4;
        const real product_4 = product*product_2;
        const real product_5 = product_3*product_4;
        const real inverse = reciprocal(product_5);
        const real inverse_2 = inverse*product_3;
        const real inverse_3 = inverse*product_4;
        const real inverse_4 = inverse_2*product_2;
        const real inverse_5 = inverse_2*product;
        const real inverse_6 = factor_2*inverse_4;
        const real inverse_7 = factor*inverse_4;
        const real f0_even = inverse_6 + inverse_7;
        const real f0_odd = inverse_6 - inverse_7;
        const real inverse_8 = h_left*inverse_5;
        const real inverse_9 = h_right*inverse_5;
        const real f1_even = inverse_8 + inverse_9;
        const real f1_odd = inverse_8 - inverse_9;
        const real inverse_10 = factor_4*inverse_3;
        const real inverse_11 = factor_3*inverse_3;
        const real f2_even = inverse_10 + inverse_11;
        const real f2_odd = inverse_10 - inverse_11;
        f0_legendre31 += gauss32_legendre_31[pair]*f0_odd;
        f0_legendre30 += gauss32_legendre_30[pair]*f0_even;
        f0_weight0 += gauss32_weight_0[pair]*f0_even;
        f1_legendre31 += gauss32_legendre_31[pair]*f1_odd;
        f1_legendre30 += gauss32_legendre_30[pair]*f1_even;
        f1_weight0 += gauss32_weight_0[pair]*f1_even;
        f2_legendre31 += gauss32_legendre_31[pair]*f2_odd;
        f2_legendre30 += gauss32_legendre_30[pair]*f2_even;
        f2_weight0 += gauss32_weight_0[pair]*f2_even;
        f0_weight1 += gauss32_weight_1[pair]*f0_odd;
        f0_weight2 += gauss32_weight_2[pair]*f0_even;
        f0_weight3 += gauss32_weight_3[pair]*f0_odd;
        f0_weight4 += gauss32_weight_4[pair]*f0_even;
        f1_weight1 += gauss32_weight_1[pair]*f1_odd;
        f1_weight2 += gauss32_weight_2[pair]*f1_even;
    }
    const mask retry = below(1e-15*piece_end, tried) & (below(3e-06*f0_weight0, magnitude(f0_legendre30) + magnitude(f0_legendre31)) | below(3e-06*f1_weight0, magnitude(f1_legendre30) + magnitude(f1_legendre31)) | below(3e-06*f2_weight0, magnitude(f2_legendre30) + magnitude(f2_legendre31)));
    const real accepted_end = choose(retry, x, piece_end);
    const real half = 0.5*(accepted_end - x)*stretch;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real tmp9 = square(half);
    state[SLOT_bending_0] = bending_scale*f0_weight0;
    state[SLOT_bending_1] = bending_scale*f0_weight1*half;
    state[SLOT_bending_2] = bending_scale*f0_weight2*tmp9;
    state[SLOT_bending_3] = (half*square(half))*bending_scale*f0_weight3;
    state[SLOT_bending_4] = square(square(half))*bending_scale*f0_weight4;
    state[SLOT_shear_0] = f1_weight0*shear_scale;
    state[SLOT_shear_1] = f1_weight1*half*shear_scale;
    state[SLOT_shear_2] = f1_weight2*shear_scale*tmp9;
    state[SLOT_axial_0] = axial_scale*f2_weight0;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    state[SLOT_piece_end] = accepted_end;
    state[SLOT_reach] = choose(retry, tmp1, 2.0*reach);
    return 0;
}

/* Moments of the flexibilities over a piece, by quadrature. (292 additions, 663 multiplications, 16 divisions) */
static inline int kernel_i_shape_curved_h_level(const real *restrict arg, real *restrict state)
{
    const real h_start = arg[2];
    const real h_mid = arg[3];
    const real h_end = arg[4];
    const real bf_start = arg[5];
    const real tf_start = arg[8];
    const real tw_start = arg[11];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real reach = state[SLOT_reach];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const real ahead_end = choose(below(splat(0.0), per_span), (segment_end - piece_end)*per_span, splat(1.0));
    const real tried = piece_end + tmp0;
    const real tmp1 = 0.5*tried;
    const real width_tried = per_span*tmp1;
    const real behind_mid = behind_x + width_tried;
    const real ahead_mid = ahead_end + width_tried;
    const real h_bulge = h_mid - 0.5*h_end - 0.5*h_start;
    const real tmp2 = 4.0*h_bulge;
    const real tmp3 = behind_mid*tmp2;
    const real h_term0 = h_end*behind_mid + h_start*ahead_mid + ahead_mid*tmp3;
    const real h_term1 = h_end + ahead_mid*tmp2 - h_start - tmp3;
    const real h_term2 = -tmp2;
    const real h_local1 = h_term1*width_tried;
    const real h_local2 = square(width_tried)*h_term2;
    const real tmp5 = 0.6666666666666666*(tf_start*square(tf_start));
    const real coefficient = bf_start*tmp5 - tw_start*tmp5;
    const real tmp6 = square(tf_start);
    const real coefficient_2 = tw_start*tmp6 - bf_start*tmp6;
    const real tmp7 = 0.5*tf_start;
    const real coefficient_3 = bf_start*tmp7 - tw_start*tmp7;
    const real coefficient_4 = 0.08333333333333333*tw_start;
    const real tmp8 = 2.0*tf_start;
    const real coefficient_5 = bf_start*tmp8 - tw_start*tmp8;
    real f0_legendre31 = splat(0.0);
    real f0_legendre30 = splat(0.0);
    real f0_weight0 = splat(0.0);
    real f1_legendre31 = splat(0.0);
    real f1_legendre30 = splat(0.0);
    real f1_weight0 = splat(0.0);
    real f2_legendre31 = splat(0.0);
    real f2_legendre30 = splat(0.0);
    real f2_weight0 = splat(0.0);
    real f0_weight1 = splat(0.0);
    real f0_weight2 = splat(0.0);
    real f0_weight3 = splat(0.0);
    real f1_weight1 = splat(0.0);
    for (int pair = 0; pair < 16; pair++) {
        const real h_even = gauss32_node_2[pair]*h_local2 + h_term0;
        const real tmp4 = gauss32_node_1[pair]*h_local1;
        const real h_right = h_even + tmp4;
        const real h_left = h_even - tmp4;
        const real factor = ((coefficient_4*h_right + coefficient_3)*h_right + coefficient_2)*h_right + coefficient;
        const real factor_2 = ((coefficient_4*h_left + coefficient_3)*h_left + coefficient_2)*h_left + coefficient;
        const real factor_3 = tw_start*h_right + coefficient_5;
        const real factor_4 = tw_start*h_left + coefficient_5;
        const real product = factor*factor_2;
        const real product_2 = h_left*h_right;
        const real product_3 = factor_3*factor_4;
        const real product_4 = product*product_2;
        const real product_5 = product_3*product_4;
        const real inverse = reciprocal(product_5);
        const real inverse_2 = inverse*product_3;
        const real inverse_3 = inverse*product_4;
        const real inverse_4 = inverse_2*product_2;
        const real inverse_5 = inverse_2*product;
        const real inverse_6 = factor_2*inverse_4;
        const real inverse_7 = factor*inverse_4;
        const real f0_even = inverse_6 + inverse_7;
        const real f0_odd = inverse_6 - inverse_7;
        const real inverse_8 = h_left*inverse_5;
        const real inverse_9 = h_right*inverse_5;
        const real f1_even = inverse_8 + inverse_9;
        const real f1_odd = inverse_8 - inverse_9;
        const real inverse_10 = factor_4*inverse_3;
        const real inverse_11 = factor_3*inverse_3;
        const real f2_even = inverse_10 + inverse_11;
        const real f2_odd = inverse_10 - inverse_11;
        f0_legendre31 += gauss32_legendre_31[pair]*f0_odd;
        f0_legendre30 += gauss32_legendre_30[pair]*f0_even;
        f0_weight0 += gauss32_weight_0[pair]*f0_even;
        f1_legendre31 += gauss32_legendre_31[pair]*f1_odd;
        f1_legendre30 += gauss32_legendre_30[pair]*f1_even;
        f1_weight0 += gauss32_weight_0[pair]*f1_even;
        f2_legendre31 += gauss32_legendre_31[pair]*f2_odd;
        f2_legendre30 += gauss32_legendre_30[pair]*f2_even;
        f2_weight0 += gauss32_weight_0[pair]*f2_even;
        f0_weight1 += gauss32_weight_1[pair]*f0_odd;
        f0_weight2 += gauss32_weight_2[pair]*f0_even;
        f0_weight3 += gauss32_weight_3[pair]*f0_odd;
        f1_weight1 += gauss32_weight_1[pair]*f1_odd;
    }
    const mask retry = below(1e-15*piece_end, tried) & (below(3e-06*f0_weight0, magnitude(f0_legendre30) + magnitude(f0_legendre31)) | below(3e-06*f1_weight0, magnitude(f1_legendre30) + magnitude(f1_legendre31)) | below(3e-06*f2_weight0, magnitude(f2_legendre30) + magnitude(f2_legendre31)));
    const real accepted_end = choose(retry, x, piece_end);
    const real half = 0.5*(accepted_end - x)*stretch;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    state[SLOT_bending_0] = bending_scale*f0_weight0;
    state[SLOT_bending_1] = bending_scale*f0_weight1*half;
    state[SLOT_bending_2] = square(half)*bending_scale*f0_weight2;
    state[SLOT_bending_3] = (half*square(half))*bending_scale*f0_weight3;
    state[SLOT_shear_0] = f1_weight0*shear_scale;
    state[SLOT_shear_1] = f1_weight1*half*shear_scale;
    state[SLOT_axial_0] = axial_scale*f2_weight0;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    state[SLOT_piece_end] = accepted_end;
    state[SLOT_reach] = choose(retry, tmp1, 2.0*reach);
    return 0;
}

/* Checks the segment. (30 additions, 19 multiplications, 2 divisions) */
static inline int kernel_i_shape_general_enter(const real *restrict arg, real *restrict state)
{
    const real E = arg[1];
    const real h_start = arg[2];
    const real h_mid = arg[3];
    const real h_end = arg[4];
    const real bf_start = arg[5];
    const real bf_mid = arg[6];
    const real bf_end = arg[7];
    const real tf_start = arg[8];
    const real tf_mid = arg[9];
    const real tf_end = arg[10];
    const real tw_start = arg[11];
    const real tw_mid = arg[12];
    const real tw_end = arg[13];
    const real G = arg[14];
    const real tmp0 = 0.5*h_end + 0.5*h_start - 2.0*h_mid;
    const real control = -tmp0;
    const real least = 0.0009990009990009992*greater(greater(h_start, h_end), h_mid);
    const real margin = h_start - least;
    const real margin_2 = h_end - least;
    const real control_2 = -least - tmp0;
    const real tmp1 = 0.5*bf_end + 0.5*bf_start - 2.0*bf_mid;
    const real control_3 = -tmp1;
    const real least_2 = 0.0009990009990009992*greater(greater(bf_start, bf_end), bf_mid);
    const real margin_3 = bf_start - least_2;
    const real margin_4 = bf_end - least_2;
    const real control_4 = -least_2 - tmp1;
    const real tmp2 = 0.5*tf_end + 0.5*tf_start - 2.0*tf_mid;
    const real control_5 = -tmp2;
    const real least_3 = 0.0009990009990009992*greater(greater(tf_start, tf_end), tf_mid);
    const real tmp3 = -tf_start;
    const real margin_5 = -least_3 - tmp3;
    const real tmp4 = -tf_end;
    const real margin_6 = -least_3 - tmp4;
    const real control_6 = -least_3 - tmp2;
    const real tmp6 = 2.0*tw_mid;
    const real tmp5 = 0.5*tw_end;
    const real tmp7 = 0.5*tw_start;
    const real tmp8 = tmp5 + tmp7 - tmp6;
    const real control_7 = -tmp8;
    const real least_4 = 0.0009990009990009992*greater(greater(tw_start, tw_end), tw_mid);
    const real tmp9 = -tw_start;
    const real margin_7 = -least_4 - tmp9;
    const real tmp10 = -tw_end;
    const real margin_8 = -least_4 - tmp10;
    const real control_8 = -least_4 - tmp8;
    const real margin_9 = h_start - 2.0*tf_start;
    const real margin_10 = h_end - 2.0*tf_end;
    const real control_9 = -tmp0 - tmp3 - tmp4 - 4.0*tf_mid;
    const real margin_11 = bf_start + tmp9;
    const real margin_12 = bf_end + tmp10;
    const real control_10 = tmp5 + tmp7 - tmp1 - tmp6;
    const real tmp11 = reciprocal(E);
    if (!all(at_most(splat(1e-40), E) & at_most(E, splat(1e+40)))) return 5;
    if (!all(at_most(splat(1e-15), h_end) & at_most(splat(1e-15), h_mid) & at_most(splat(1e-15), h_start) & at_most(h_end, splat(1000000000000000.0)) & at_most(h_mid, splat(1000000000000000.0)) & at_most(h_start, splat(1000000000000000.0)))) return 1;
    if (!all(below(splat(0.0), h_end) & below(splat(0.0), h_start) & (at_most(splat(0.0), control) | below(square(control), h_end*h_start)))) return 2;
    if (!all(below(splat(0.0), margin) & below(splat(0.0), margin_2) & (at_most(splat(0.0), control_2) | below(square(control_2), margin*margin_2)))) return 3;
    if (!all(at_most(splat(1e-15), bf_end) & at_most(splat(1e-15), bf_mid) & at_most(splat(1e-15), bf_start) & at_most(bf_end, splat(1000000000000000.0)) & at_most(bf_mid, splat(1000000000000000.0)) & at_most(bf_start, splat(1000000000000000.0)))) return 54;
    if (!all(below(splat(0.0), bf_end) & below(splat(0.0), bf_start) & (at_most(splat(0.0), control_3) | below(square(control_3), bf_end*bf_start)))) return 55;
    if (!all(below(splat(0.0), margin_3) & below(splat(0.0), margin_4) & (at_most(splat(0.0), control_4) | below(square(control_4), margin_3*margin_4)))) return 56;
    if (!all(at_most(splat(1e-15), tf_end) & at_most(splat(1e-15), tf_mid) & at_most(splat(1e-15), tf_start) & at_most(tf_end, splat(1000000000000000.0)) & at_most(tf_mid, splat(1000000000000000.0)) & at_most(tf_start, splat(1000000000000000.0)))) return 57;
    if (!all(below(splat(0.0), tf_end) & below(splat(0.0), tf_start) & (at_most(splat(0.0), control_5) | below(square(control_5), tf_end*tf_start)))) return 58;
    if (!all(below(splat(0.0), margin_5) & below(splat(0.0), margin_6) & (at_most(splat(0.0), control_6) | below(square(control_6), margin_5*margin_6)))) return 59;
    if (!all(at_most(splat(1e-15), tw_end) & at_most(splat(1e-15), tw_mid) & at_most(splat(1e-15), tw_start) & at_most(tw_end, splat(1000000000000000.0)) & at_most(tw_mid, splat(1000000000000000.0)) & at_most(tw_start, splat(1000000000000000.0)))) return 60;
    if (!all(below(splat(0.0), tw_end) & below(splat(0.0), tw_start) & (at_most(splat(0.0), control_7) | below(square(control_7), tw_end*tw_start)))) return 61;
    if (!all(below(splat(0.0), margin_7) & below(splat(0.0), margin_8) & (at_most(splat(0.0), control_8) | below(square(control_8), margin_7*margin_8)))) return 62;
    if (!all(at_most(splat(1e-40), G))) return 11;
    if (!all(below(splat(0.0), margin_10) & below(splat(0.0), margin_9) & (at_most(splat(0.0), control_9) | below(square(control_9), margin_10*margin_9)))) return 52;
    if (!all(at_most(splat(0.0), margin_11) & at_most(splat(0.0), margin_12) & (at_most(splat(0.0), control_10) | at_most(square(control_10), margin_11*margin_12)))) return 53;
    state[SLOT_bending_factor] = tmp11;
    state[SLOT_shear_factor] = reciprocal(G);
    state[SLOT_axial_factor] = tmp11;
    state[SLOT_thermal_factor] = splat(1.0);
    return 0;
}

/* Moments of the flexibilities over a piece, by quadrature. (432 additions, 1243 multiplications, 12 divisions) */
static inline int kernel_i_shape_general_full(const real *restrict arg, real *restrict state)
{
    const real h_start = arg[2];
    const real h_mid = arg[3];
    const real h_end = arg[4];
    const real bf_start = arg[5];
    const real bf_mid = arg[6];
    const real bf_end = arg[7];
    const real tf_start = arg[8];
    const real tf_mid = arg[9];
    const real tf_end = arg[10];
    const real tw_start = arg[11];
    const real tw_mid = arg[12];
    const real tw_end = arg[13];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real reach = state[SLOT_reach];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real thermal_factor = state[SLOT_thermal_factor];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const mask tmp1 = below(splat(0.0), per_span);
    const real ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, splat(1.0));
    const real tried = piece_end + tmp0;
    const real tmp2 = 0.5*tried;
    const real width_tried = per_span*tmp2;
    const real behind_mid = behind_x + width_tried;
    const real ahead_mid = ahead_end + width_tried;
    const real h_bulge = h_mid - 0.5*h_end - 0.5*h_start;
    const real tmp3 = 4.0*h_bulge;
    const real tmp4 = behind_mid*tmp3;
    const real h_term0 = h_end*behind_mid + h_start*ahead_mid + ahead_mid*tmp4;
    const real tmp5 = h_end - h_start;
    const real h_term1 = ahead_mid*tmp3 + tmp5 - tmp4;
    const real h_term2 = -tmp3;
    const real bf_bulge = bf_mid - 0.5*bf_end - 0.5*bf_start;
    const real tmp6 = 4.0*bf_bulge;
    const real tmp7 = behind_mid*tmp6;
    const real bf_term0 = bf_end*behind_mid + bf_start*ahead_mid + ahead_mid*tmp7;
    const real tmp8 = bf_end - bf_start;
    const real bf_term1 = ahead_mid*tmp6 + tmp8 - tmp7;
    const real bf_term2 = -tmp6;
    const real tf_bulge = tf_mid - 0.5*tf_end - 0.5*tf_start;
    const real tmp9 = 4.0*tf_bulge;
    const real tmp10 = behind_mid*tmp9;
    const real tf_term0 = tf_end*behind_mid + tf_start*ahead_mid + ahead_mid*tmp10;
    const real tmp11 = tf_end - tf_start;
    const real tf_term1 = ahead_mid*tmp9 + tmp11 - tmp10;
    const real tf_term2 = -tmp9;
    const real tw_bulge = tw_mid - 0.5*tw_end - 0.5*tw_start;
    const real tmp12 = 4.0*tw_bulge;
    const real tmp13 = behind_mid*tmp12;
    const real tw_term0 = tw_end*behind_mid + tw_start*ahead_mid + ahead_mid*tmp13;
    const real tmp14 = tw_end - tw_start;
    const real tw_term1 = ahead_mid*tmp12 + tmp14 - tmp13;
    const real tw_term2 = -tmp12;
    const real h_local1 = h_term1*width_tried;
    const real tmp15 = square(width_tried);
    const real h_local2 = h_term2*tmp15;
    const real bf_local1 = bf_term1*width_tried;
    const real bf_local2 = bf_term2*tmp15;
    const real tf_local1 = tf_term1*width_tried;
    const real tf_local2 = tf_term2*tmp15;
    const real tw_local1 = tw_term1*width_tried;
    const real tw_local2 = tmp15*tw_term2;
    const real tmp40 = square(per_span);
    const real tmp42 = tmp40*tw_term2;
    const real tmp41 = tf_term2*tmp40;
    const real tmp43 = h_term2*tmp40 - 2.0*tmp41;
    const real tmp44 = (per_span*square(per_span));
    const real tmp45 = 2.0*tf_term2;
    real f0_legendre23 = splat(0.0);
    real f0_legendre22 = splat(0.0);
    real f0_weight0 = splat(0.0);
    real f1_legendre23 = splat(0.0);
    real f1_legendre22 = splat(0.0);
    real f1_weight0 = splat(0.0);
    real f2_legendre23 = splat(0.0);
    real f2_legendre22 = splat(0.0);
    real f2_weight0 = splat(0.0);
    real f0_weight1 = splat(0.0);
    real f0_weight2 = splat(0.0);
    real f0_weight3 = splat(0.0);
    real f0_weight4 = splat(0.0);
    real f0_weight5 = splat(0.0);
    real f0_weight6 = splat(0.0);
    real f0_weight7 = splat(0.0);
    real f1_weight1 = splat(0.0);
    real f1_weight2 = splat(0.0);
    real f1_weight3 = splat(0.0);
    real f1_weight4 = splat(0.0);
    real f1_weight5 = splat(0.0);
    real f2_weight1 = splat(0.0);
    real f2_weight2 = splat(0.0);
    real f2_weight3 = splat(0.0);
    real f2_weight4 = splat(0.0);
    real f2_weight5 = splat(0.0);
    real f3_weight0 = splat(0.0);
    real f3_weight1 = splat(0.0);
    for (int pair = 0; pair < 12; pair++) {
        const real h_even = gauss24_node_2[pair]*h_local2 + h_term0;
        const real bf_even = gauss24_node_2[pair]*bf_local2 + bf_term0;
        const real tf_even = gauss24_node_2[pair]*tf_local2 + tf_term0;
        const real tw_even = gauss24_node_2[pair]*tw_local2 + tw_term0;
        const real tmp16 = gauss24_node_1[pair]*h_local1;
        const real h_right = h_even + tmp16;
        const real tmp17 = gauss24_node_1[pair]*bf_local1;
        const real bf_right = bf_even + tmp17;
        const real tmp18 = gauss24_node_1[pair]*tf_local1;
        const real tf_right = tf_even + tmp18;
        const real tmp19 = gauss24_node_1[pair]*tw_local1;
        const real tw_right = tmp19 + tw_even;
        const real h_left = h_even - tmp16;
        const real bf_left = bf_even - tmp17;
        const real tf_left = tf_even - tmp18;
        const real tw_left = tw_even - tmp19;
        const real tmp20 = 2.0*tf_right;
        const real tmp21 = h_right - tmp20;
        const real factor = 0.16666666666666666*(tf_right*square(tf_right))*bf_right + 0.08333333333333333*(tmp21*square(tmp21))*tw_right + 0.5*square(h_right - tf_right)*bf_right*tf_right;
        const real tmp22 = 2.0*tf_left;
        const real tmp23 = h_left - tmp22;
        const real factor_2 = 0.16666666666666666*(tf_left*square(tf_left))*bf_left + 0.08333333333333333*(tmp23*square(tmp23))*tw_left + 0.5*square(h_left - tf_left)*bf_left*tf_left;
        const real factor_3 = bf_right*tmp20 + tmp21*tw_right;
        const real factor_4 = bf_left*tmp22 + tmp23*tw_left;
        const real product = factor*factor_2;
        const real product_2 = h_left*h_right;
        const real product_3 = tw_left*tw_right;
        const real product_4 = factor_3*factor_4;
        const real product_5 = product*product_2;
        const real product_6 = product_3*product_4;
        const real product_7 = product_5*product_6;
        const real inverse = reciprocal(product_7);
        const real inverse_2 = inverse*product_6;
        const real inverse_3 = inverse*product_5;
        const real inverse_4 = inverse_2*product_2;
        const real inverse_5 = inverse_2*product;
        const real inverse_6 = inverse_3*product_4;
        const real inverse_7 = inverse_3*product_3;
        const real inverse_8 = factor_2*inverse_4;
        const real inverse_9 = factor*inverse_4;
        const real f0_even = inverse_8 + inverse_9;
        const real f0_odd = inverse_8 - inverse_9;
        const real inverse_10 = h_left*inverse_5;
        const real inverse_11 = inverse_6*tw_left;
        const real inverse_12 = h_right*inverse_5;
        const real inverse_13 = inverse_6*tw_right;
        const real f1_right = inverse_10*inverse_11;
        const real f1_left = inverse_12*inverse_13;
        const real f1_even = f1_left + f1_right;
        const real f1_odd = f1_right - f1_left;
        const real inverse_14 = factor_4*inverse_7;
        const real inverse_15 = factor_3*inverse_7;
        const real f2_even = inverse_14 + inverse_15;
        const real f2_odd = inverse_14 - inverse_15;
        const real f3_even = inverse_10 + inverse_12;
        const real f3_odd = inverse_10 - inverse_12;
        f0_legendre23 += gauss24_legendre_23[pair]*f0_odd;
        f0_legendre22 += gauss24_legendre_22[pair]*f0_even;
        f0_weight0 += gauss24_weight_0[pair]*f0_even;
        f1_legendre23 += gauss24_legendre_23[pair]*f1_odd;
        f1_legendre22 += gauss24_legendre_22[pair]*f1_even;
        f1_weight0 += gauss24_weight_0[pair]*f1_even;
        f2_legendre23 += gauss24_legendre_23[pair]*f2_odd;
        f2_legendre22 += gauss24_legendre_22[pair]*f2_even;
        f2_weight0 += gauss24_weight_0[pair]*f2_even;
        f0_weight1 += gauss24_weight_1[pair]*f0_odd;
        f0_weight2 += gauss24_weight_2[pair]*f0_even;
        f0_weight3 += gauss24_weight_3[pair]*f0_odd;
        f0_weight4 += gauss24_weight_4[pair]*f0_even;
        f0_weight5 += gauss24_weight_5[pair]*f0_odd;
        f0_weight6 += gauss24_weight_6[pair]*f0_even;
        f0_weight7 += gauss24_weight_7[pair]*f0_odd;
        f1_weight1 += gauss24_weight_1[pair]*f1_odd;
        f1_weight2 += gauss24_weight_2[pair]*f1_even;
        f1_weight3 += gauss24_weight_3[pair]*f1_odd;
        f1_weight4 += gauss24_weight_4[pair]*f1_even;
        f1_weight5 += gauss24_weight_5[pair]*f1_odd;
        f2_weight1 += gauss24_weight_1[pair]*f2_odd;
        f2_weight2 += gauss24_weight_2[pair]*f2_even;
        f2_weight3 += gauss24_weight_3[pair]*f2_odd;
        f2_weight4 += gauss24_weight_4[pair]*f2_even;
        f2_weight5 += gauss24_weight_5[pair]*f2_odd;
        f3_weight0 += gauss24_weight_0[pair]*f3_even;
        f3_weight1 += gauss24_weight_1[pair]*f3_odd;
    }
    const mask retry = below(1e-15*piece_end, tried) & (below(3e-08*f0_weight0, magnitude(f0_legendre22) + magnitude(f0_legendre23)) | below(3e-08*f1_weight0, magnitude(f1_legendre22) + magnitude(f1_legendre23)) | below(3e-08*f2_weight0, magnitude(f2_legendre22) + magnitude(f2_legendre23)));
    const real accepted_end = choose(retry, x, piece_end);
    const real tmp24 = -accepted_end;
    const real tmp25 = -0.5*x - 0.5*tmp24;
    const real half = stretch*tmp25;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real thermal_scale = thermal_factor*half;
    const real ahead_end_2 = choose(tmp1, (segment_end + tmp24)*per_span, splat(1.0));
    const real width = per_span*tmp25;
    const real behind_origin = behind_x + width;
    const real ahead_origin = ahead_end_2 + width;
    const real tmp26 = behind_origin*tmp3;
    const real h_term0_2 = h_end*behind_origin + h_start*ahead_origin + ahead_origin*tmp26;
    const real h_term1_2 = ahead_origin*tmp3 + tmp5 - tmp26;
    const real tmp27 = behind_origin*tmp6;
    const real bf_term0_2 = bf_end*behind_origin + bf_start*ahead_origin + ahead_origin*tmp27;
    const real bf_term1_2 = ahead_origin*tmp6 + tmp8 - tmp27;
    const real tmp28 = behind_origin*tmp9;
    const real tf_term0_2 = tf_end*behind_origin + tf_start*ahead_origin + ahead_origin*tmp28;
    const real tf_term1_2 = ahead_origin*tmp9 + tmp11 - tmp28;
    const real tmp29 = behind_origin*tmp12;
    const real tw_term0_2 = tw_end*behind_origin + tw_start*ahead_origin + ahead_origin*tmp29;
    const real tw_term1_2 = ahead_origin*tmp12 + tmp14 - tmp29;
    const real tmp30 = square(half);
    const real tmp31 = (half*square(half));
    const real tmp32 = square(square(half));
    const real tmp33 = (half*square(square(half)));
    const real tmp34 = 2.0*tf_term0_2;
    const real tmp35 = h_term0_2 - tmp34;
    const real tmp36 = 2.0*tf_term1_2;
    const real tmp37 = per_span*tmp36;
    const real tmp38 = per_span*tw_term1_2;
    const real tmp39 = per_span*h_term1_2 - tmp37;
    state[SLOT_bending_0] = bending_scale*f0_weight0;
    state[SLOT_bending_1] = bending_scale*f0_weight1*half;
    state[SLOT_bending_2] = bending_scale*f0_weight2*tmp30;
    state[SLOT_bending_3] = bending_scale*f0_weight3*tmp31;
    state[SLOT_bending_4] = bending_scale*f0_weight4*tmp32;
    state[SLOT_bending_5] = bending_scale*f0_weight5*tmp33;
    state[SLOT_bending_6] = square((half*square(half)))*bending_scale*f0_weight6;
    state[SLOT_bending_7] = (half*square((half*square(half))))*bending_scale*f0_weight7;
    state[SLOT_shear_0] = f1_weight0*shear_scale;
    state[SLOT_shear_1] = f1_weight1*half*shear_scale;
    state[SLOT_shear_2] = f1_weight2*shear_scale*tmp30;
    state[SLOT_shear_3] = f1_weight3*shear_scale*tmp31;
    state[SLOT_shear_4] = f1_weight4*shear_scale*tmp32;
    state[SLOT_shear_5] = f1_weight5*shear_scale*tmp33;
    state[SLOT_axial_0] = axial_scale*f2_weight0;
    state[SLOT_axial_1] = axial_scale*f2_weight1*half;
    state[SLOT_axial_2] = axial_scale*f2_weight2*tmp30;
    state[SLOT_axial_3] = axial_scale*f2_weight3*tmp31;
    state[SLOT_axial_4] = axial_scale*f2_weight4*tmp32;
    state[SLOT_axial_5] = axial_scale*f2_weight5*tmp33;
    state[SLOT_thermal_0] = f3_weight0*thermal_scale;
    state[SLOT_thermal_1] = f3_weight1*half*thermal_scale;
    state[SLOT_section_area_0] = bf_term0_2*tmp34 + tmp35*tw_term0_2;
    state[SLOT_section_area_1] = bf_term0_2*tmp37 + tmp35*tmp38 + tmp39*tw_term0_2 + per_span*bf_term1_2*tmp34;
    state[SLOT_section_area_2] = tmp35*tmp42 + tmp38*tmp39 + tmp43*tw_term0_2 + 2.0*bf_term0_2*tmp41 + bf_term1_2*tmp36*tmp40 + bf_term2*tmp34*tmp40;
    state[SLOT_section_area_3] = tmp38*tmp43 + tmp39*tmp42 + bf_term1_2*tmp44*tmp45 + bf_term2*tmp36*tmp44;
    state[SLOT_section_area_4] = tmp42*tmp43 + square(square(per_span))*bf_term2*tmp45;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    state[SLOT_piece_end] = accepted_end;
    state[SLOT_reach] = choose(retry, tmp2, 2.0*reach);
    return 0;
}

/* The section at a point. (39 additions, 59 multiplications, 1 divisions) */
static inline int kernel_i_shape_general_sample(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real E = arg[1];
    const real h_start = arg[2];
    const real h_mid = arg[3];
    const real h_end = arg[4];
    const real bf_start = arg[5];
    const real bf_mid = arg[6];
    const real bf_end = arg[7];
    const real tf_start = arg[8];
    const real tf_mid = arg[9];
    const real tf_end = arg[10];
    const real tw_start = arg[11];
    const real tw_mid = arg[12];
    const real tw_end = arg[13];
    const real G = arg[14];
    const real bulk_flexibility = state[SLOT_bulk_flexibility];
    const real length = state[SLOT_length];
    const real next_joint = state[SLOT_next_joint];
    const real per_span = state[SLOT_per_span];
    const real probe = state[SLOT_probe];
    const real sampled_EA = state[SLOT_sampled_EA];
    const real sampled_EI = state[SLOT_sampled_EI];
    const real sampled_GAs = state[SLOT_sampled_GAs];
    const real sampled_area = state[SLOT_sampled_area];
    const real sampled_depth = state[SLOT_sampled_depth];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real stop = state[SLOT_stop];
    const real at = lesser(greater(stop, segment_start), segment_end);
    const real tmp0 = -at;
    const real behind_stop = (-segment_start - tmp0)*per_span;
    const real ahead_stop = choose(below(splat(0.0), per_span), (segment_end + tmp0)*per_span, splat(1.0));
    const real tmp1 = 0.5*h_end + 0.5*h_start;
    const real h_bulge = h_mid - tmp1;
    const real tmp2 = 4.0*ahead_stop*behind_stop;
    const real h_here = h_end*behind_stop + h_start*ahead_stop + h_bulge*tmp2;
    const real tmp3 = 0.5*bf_end + 0.5*bf_start;
    const real bf_bulge = bf_mid - tmp3;
    const real bf_here = bf_end*behind_stop + bf_start*ahead_stop + bf_bulge*tmp2;
    const real tmp4 = 0.5*tf_end;
    const real tmp5 = 0.5*tf_start;
    const real tmp6 = tmp4 + tmp5;
    const real tf_bulge = tf_mid - tmp6;
    const real tf_here = tf_end*behind_stop + tf_start*ahead_stop + tf_bulge*tmp2;
    const real tmp7 = 0.5*tw_end + 0.5*tw_start;
    const real tw_bulge = tw_mid - tmp7;
    const real tw_here = tw_end*behind_stop + tw_start*ahead_stop + tmp2*tw_bulge;
    const mask here = at_most(segment_start, probe) & below(probe, segment_end);
    const real tmp9 = tf_bulge + tmp6;
    const real tmp8 = bf_bulge + tmp3;
    const real tmp10 = h_bulge + tmp1;
    const real middle_EI = E*(0.16666666666666666*(tmp9*square(tmp9))*tmp8 + 0.08333333333333333*((tmp10 - tf_end - tf_start - 2.0*tf_bulge)*square(tmp10 - tf_end - tf_start - 2.0*tf_bulge))*(tmp7 + tw_bulge) + 0.5*square(tmp10 - tf_bulge - tmp4 - tmp5)*tmp8*tmp9);
    const real root_EI = root(middle_EI);
    const real tmp11 = 2.0*tf_here;
    const real tmp12 = h_here - tmp11;
    const real tmp13 = bf_here*tmp11 + tmp12*tw_here;
    state[SLOT_sampled_EI] = choose(here, E*(0.16666666666666666*(tf_here*square(tf_here))*bf_here + 0.08333333333333333*(tmp12*square(tmp12))*tw_here + 0.5*square(h_here - tf_here)*bf_here*tf_here), sampled_EI);
    state[SLOT_sampled_EA] = choose(here, E*tmp13, sampled_EA);
    state[SLOT_sampled_GAs] = choose(here, G*h_here*tw_here, sampled_GAs);
    state[SLOT_sampled_area] = choose(here, tmp13, sampled_area);
    state[SLOT_sampled_depth] = choose(here, h_here, sampled_depth);
    state[SLOT_bulk_flexibility] = L*reciprocal(root_EI) + bulk_flexibility;
    state[SLOT_next_joint] = lesser(next_joint, choose(below(probe, segment_end), segment_end, length));
    return 0;
}

/* Moments of EI and EA over a piece, by quadrature. (348 additions, 612 multiplications, 0 divisions) */
static inline int kernel_i_shape_general_hermite(const real *restrict arg, real *restrict state)
{
    const real E = arg[1];
    const real h_start = arg[2];
    const real h_mid = arg[3];
    const real h_end = arg[4];
    const real bf_start = arg[5];
    const real bf_mid = arg[6];
    const real bf_end = arg[7];
    const real tf_start = arg[8];
    const real tf_mid = arg[9];
    const real tf_end = arg[10];
    const real tw_start = arg[11];
    const real tw_mid = arg[12];
    const real tw_end = arg[13];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real reach = state[SLOT_reach];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const real ahead_end = choose(below(splat(0.0), per_span), (segment_end - piece_end)*per_span, splat(1.0));
    const real tried = piece_end + tmp0;
    const real tmp1 = 0.5*tried;
    const real width_tried = per_span*tmp1;
    const real behind_mid = behind_x + width_tried;
    const real ahead_mid = ahead_end + width_tried;
    const real h_bulge = h_mid - 0.5*h_end - 0.5*h_start;
    const real tmp2 = 4.0*h_bulge;
    const real tmp3 = behind_mid*tmp2;
    const real h_term0 = h_end*behind_mid + h_start*ahead_mid + ahead_mid*tmp3;
    const real h_term1 = h_end + ahead_mid*tmp2 - h_start - tmp3;
    const real h_term2 = -tmp2;
    const real bf_bulge = bf_mid - 0.5*bf_end - 0.5*bf_start;
    const real tmp4 = 4.0*bf_bulge;
    const real tmp5 = behind_mid*tmp4;
    const real bf_term0 = bf_end*behind_mid + bf_start*ahead_mid + ahead_mid*tmp5;
    const real bf_term1 = bf_end + ahead_mid*tmp4 - bf_start - tmp5;
    const real bf_term2 = -tmp4;
    const real tf_bulge = tf_mid - 0.5*tf_end - 0.5*tf_start;
    const real tmp6 = 4.0*tf_bulge;
    const real tmp7 = behind_mid*tmp6;
    const real tf_term0 = tf_end*behind_mid + tf_start*ahead_mid + ahead_mid*tmp7;
    const real tf_term1 = tf_end + ahead_mid*tmp6 - tf_start - tmp7;
    const real tf_term2 = -tmp6;
    const real tw_bulge = tw_mid - 0.5*tw_end - 0.5*tw_start;
    const real tmp8 = 4.0*tw_bulge;
    const real tmp9 = behind_mid*tmp8;
    const real tw_term0 = tw_end*behind_mid + tw_start*ahead_mid + ahead_mid*tmp9;
    const real tw_term1 = tw_end + ahead_mid*tmp8 - tw_start - tmp9;
    const real tw_term2 = -tmp8;
    const real h_local1 = h_term1*width_tried;
    const real tmp10 = square(width_tried);
    const real h_local2 = h_term2*tmp10;
    const real bf_local1 = bf_term1*width_tried;
    const real bf_local2 = bf_term2*tmp10;
    const real tf_local1 = tf_term1*width_tried;
    const real tf_local2 = tf_term2*tmp10;
    const real tw_local1 = tw_term1*width_tried;
    const real tw_local2 = tmp10*tw_term2;
    real f0_legendre23 = splat(0.0);
    real f0_legendre22 = splat(0.0);
    real f0_weight0 = splat(0.0);
    real f1_legendre23 = splat(0.0);
    real f1_legendre22 = splat(0.0);
    real f1_weight0 = splat(0.0);
    real f0_weight1 = splat(0.0);
    real f0_weight2 = splat(0.0);
    for (int pair = 0; pair < 12; pair++) {
        const real h_even = gauss24_node_2[pair]*h_local2 + h_term0;
        const real bf_even = gauss24_node_2[pair]*bf_local2 + bf_term0;
        const real tf_even = gauss24_node_2[pair]*tf_local2 + tf_term0;
        const real tw_even = gauss24_node_2[pair]*tw_local2 + tw_term0;
        const real tmp11 = gauss24_node_1[pair]*h_local1;
        const real h_right = h_even + tmp11;
        const real tmp12 = gauss24_node_1[pair]*bf_local1;
        const real bf_right = bf_even + tmp12;
        const real tmp13 = gauss24_node_1[pair]*tf_local1;
        const real tf_right = tf_even + tmp13;
        const real tmp14 = gauss24_node_1[pair]*tw_local1;
        const real tw_right = tmp14 + tw_even;
        const real h_left = h_even - tmp11;
        const real bf_left = bf_even - tmp12;
        const real tf_left = tf_even - tmp13;
        const real tw_left = tw_even - tmp14;
        const real tmp15 = 2.0*tf_right;
        const real tmp16 = h_right - tmp15;
        const real factor = 0.16666666666666666*(tf_right*square(tf_right))*bf_right + 0.08333333333333333*(tmp16*square(tmp16))*tw_right + 0.5*square(h_right - tf_right)*bf_right*tf_right;
        const real tmp17 = 2.0*tf_left;
        const real tmp18 = h_left - tmp17;
        const real factor_2 = 0.16666666666666666*(tf_left*square(tf_left))*bf_left + 0.08333333333333333*(tmp18*square(tmp18))*tw_left + 0.5*square(h_left - tf_left)*bf_left*tf_left;
        const real factor_3 = bf_right*tmp15 + tmp16*tw_right;
        const real factor_4 = bf_left*tmp17 + tmp18*tw_left;
        const real f0_even = factor + factor_2;
        const real f0_odd = factor - factor_2;
        const real f1_even = factor_3 + factor_4;
        const real f1_odd = factor_3 - factor_4;
        f0_legendre23 += gauss24_legendre_23[pair]*f0_odd;
        f0_legendre22 += gauss24_legendre_22[pair]*f0_even;
        f0_weight0 += gauss24_weight_0[pair]*f0_even;
        f1_legendre23 += gauss24_legendre_23[pair]*f1_odd;
        f1_legendre22 += gauss24_legendre_22[pair]*f1_even;
        f1_weight0 += gauss24_weight_0[pair]*f1_even;
        f0_weight1 += gauss24_weight_1[pair]*f0_odd;
        f0_weight2 += gauss24_weight_2[pair]*f0_even;
    }
    const mask retry = below(1e-15*piece_end, tried) & (below(3e-08*f0_weight0, magnitude(f0_legendre22) + magnitude(f0_legendre23)) | below(3e-08*f1_weight0, magnitude(f1_legendre22) + magnitude(f1_legendre23)));
    const real accepted_end = choose(retry, x, piece_end);
    const real half = 0.5*(accepted_end - x)*stretch;
    const real bending_scale = choose(below(splat(0.0), half), E*half, splat(0.0));
    state[SLOT_bending_0] = bending_scale*f0_weight0;
    state[SLOT_bending_1] = bending_scale*f0_weight1*half;
    state[SLOT_bending_2] = square(half)*bending_scale*f0_weight2;
    state[SLOT_bending_3] = splat(0.0);
    state[SLOT_shear_0] = splat(0.0);
    state[SLOT_shear_1] = splat(0.0);
    state[SLOT_axial_0] = bending_scale*f1_weight0;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    state[SLOT_piece_end] = accepted_end;
    state[SLOT_reach] = choose(retry, tmp1, 2.0*reach);
    return 0;
}

/* Checks the segment. (30 additions, 20 multiplications, 2 divisions) */
static inline int kernel_i_shape_minor_general_enter(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real E = arg[1];
    const real h_start = arg[2];
    const real h_mid = arg[3];
    const real h_end = arg[4];
    const real bf_start = arg[5];
    const real bf_mid = arg[6];
    const real bf_end = arg[7];
    const real tf_start = arg[8];
    const real tf_mid = arg[9];
    const real tf_end = arg[10];
    const real tw_start = arg[11];
    const real tw_mid = arg[12];
    const real tw_end = arg[13];
    const real G = arg[14];
    const real gradient = state[SLOT_gradient];
    const real tmp0 = 0.5*h_end + 0.5*h_start - 2.0*h_mid;
    const real control = -tmp0;
    const real least = 0.0009990009990009992*greater(greater(h_start, h_end), h_mid);
    const real margin = h_start - least;
    const real margin_2 = h_end - least;
    const real control_2 = -least - tmp0;
    const real tmp1 = 0.5*bf_end + 0.5*bf_start - 2.0*bf_mid;
    const real control_3 = -tmp1;
    const real least_2 = 0.0009990009990009992*greater(greater(bf_start, bf_end), bf_mid);
    const real margin_3 = bf_start - least_2;
    const real margin_4 = bf_end - least_2;
    const real control_4 = -least_2 - tmp1;
    const real tmp2 = 0.5*tf_end + 0.5*tf_start - 2.0*tf_mid;
    const real control_5 = -tmp2;
    const real least_3 = 0.0009990009990009992*greater(greater(tf_start, tf_end), tf_mid);
    const real tmp3 = -tf_start;
    const real margin_5 = -least_3 - tmp3;
    const real tmp4 = -tf_end;
    const real margin_6 = -least_3 - tmp4;
    const real control_6 = -least_3 - tmp2;
    const real tmp6 = 2.0*tw_mid;
    const real tmp5 = 0.5*tw_end;
    const real tmp7 = 0.5*tw_start;
    const real tmp8 = tmp5 + tmp7 - tmp6;
    const real control_7 = -tmp8;
    const real least_4 = 0.0009990009990009992*greater(greater(tw_start, tw_end), tw_mid);
    const real tmp9 = -tw_start;
    const real margin_7 = -least_4 - tmp9;
    const real tmp10 = -tw_end;
    const real margin_8 = -least_4 - tmp10;
    const real control_8 = -least_4 - tmp8;
    const real margin_9 = h_start - 2.0*tf_start;
    const real margin_10 = h_end - 2.0*tf_end;
    const real control_9 = -tmp0 - tmp3 - tmp4 - 4.0*tf_mid;
    const real margin_11 = bf_start + tmp9;
    const real margin_12 = bf_end + tmp10;
    const real control_10 = tmp5 + tmp7 - tmp1 - tmp6;
    const real tmp11 = reciprocal(E);
    if (!all(at_most(splat(1e-40), E) & at_most(E, splat(1e+40)))) return 5;
    if (!all(at_most(splat(1e-15), h_end) & at_most(splat(1e-15), h_mid) & at_most(splat(1e-15), h_start) & at_most(h_end, splat(1000000000000000.0)) & at_most(h_mid, splat(1000000000000000.0)) & at_most(h_start, splat(1000000000000000.0)))) return 1;
    if (!all(below(splat(0.0), h_end) & below(splat(0.0), h_start) & (at_most(splat(0.0), control) | below(square(control), h_end*h_start)))) return 2;
    if (!all(below(splat(0.0), margin) & below(splat(0.0), margin_2) & (at_most(splat(0.0), control_2) | below(square(control_2), margin*margin_2)))) return 3;
    if (!all(at_most(splat(1e-15), bf_end) & at_most(splat(1e-15), bf_mid) & at_most(splat(1e-15), bf_start) & at_most(bf_end, splat(1000000000000000.0)) & at_most(bf_mid, splat(1000000000000000.0)) & at_most(bf_start, splat(1000000000000000.0)))) return 54;
    if (!all(below(splat(0.0), bf_end) & below(splat(0.0), bf_start) & (at_most(splat(0.0), control_3) | below(square(control_3), bf_end*bf_start)))) return 55;
    if (!all(below(splat(0.0), margin_3) & below(splat(0.0), margin_4) & (at_most(splat(0.0), control_4) | below(square(control_4), margin_3*margin_4)))) return 56;
    if (!all(at_most(splat(1e-15), tf_end) & at_most(splat(1e-15), tf_mid) & at_most(splat(1e-15), tf_start) & at_most(tf_end, splat(1000000000000000.0)) & at_most(tf_mid, splat(1000000000000000.0)) & at_most(tf_start, splat(1000000000000000.0)))) return 57;
    if (!all(below(splat(0.0), tf_end) & below(splat(0.0), tf_start) & (at_most(splat(0.0), control_5) | below(square(control_5), tf_end*tf_start)))) return 58;
    if (!all(below(splat(0.0), margin_5) & below(splat(0.0), margin_6) & (at_most(splat(0.0), control_6) | below(square(control_6), margin_5*margin_6)))) return 59;
    if (!all(at_most(splat(1e-15), tw_end) & at_most(splat(1e-15), tw_mid) & at_most(splat(1e-15), tw_start) & at_most(tw_end, splat(1000000000000000.0)) & at_most(tw_mid, splat(1000000000000000.0)) & at_most(tw_start, splat(1000000000000000.0)))) return 60;
    if (!all(below(splat(0.0), tw_end) & below(splat(0.0), tw_start) & (at_most(splat(0.0), control_7) | below(square(control_7), tw_end*tw_start)))) return 61;
    if (!all(below(splat(0.0), margin_7) & below(splat(0.0), margin_8) & (at_most(splat(0.0), control_8) | below(square(control_8), margin_7*margin_8)))) return 62;
    if (!all(at_most(splat(1e-40), G))) return 11;
    if (!all(below(splat(0.0), margin_10) & below(splat(0.0), margin_9) & (at_most(splat(0.0), control_9) | below(square(control_9), margin_10*margin_9)))) return 52;
    if (!all(at_most(splat(0.0), margin_11) & at_most(splat(0.0), margin_12) & (at_most(splat(0.0), control_10) | at_most(square(control_10), margin_11*margin_12)))) return 53;
    if (!all(equal(gradient, splat(0.0)) | equal(L, splat(0.0)))) return 40;
    state[SLOT_bending_factor] = tmp11;
    state[SLOT_shear_factor] = 0.6*reciprocal(G);
    state[SLOT_axial_factor] = tmp11;
    return 0;
}

/* Moments of the flexibilities over a piece, by quadrature. (360 additions, 1119 multiplications, 12 divisions) */
static inline int kernel_i_shape_minor_general_full(const real *restrict arg, real *restrict state)
{
    const real h_start = arg[2];
    const real h_mid = arg[3];
    const real h_end = arg[4];
    const real bf_start = arg[5];
    const real bf_mid = arg[6];
    const real bf_end = arg[7];
    const real tf_start = arg[8];
    const real tf_mid = arg[9];
    const real tf_end = arg[10];
    const real tw_start = arg[11];
    const real tw_mid = arg[12];
    const real tw_end = arg[13];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real reach = state[SLOT_reach];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const mask tmp1 = below(splat(0.0), per_span);
    const real ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, splat(1.0));
    const real tried = piece_end + tmp0;
    const real tmp2 = 0.5*tried;
    const real width_tried = per_span*tmp2;
    const real behind_mid = behind_x + width_tried;
    const real ahead_mid = ahead_end + width_tried;
    const real h_bulge = h_mid - 0.5*h_end - 0.5*h_start;
    const real tmp3 = 4.0*h_bulge;
    const real tmp4 = behind_mid*tmp3;
    const real h_term0 = h_end*behind_mid + h_start*ahead_mid + ahead_mid*tmp4;
    const real tmp5 = h_end - h_start;
    const real h_term1 = ahead_mid*tmp3 + tmp5 - tmp4;
    const real h_term2 = -tmp3;
    const real bf_bulge = bf_mid - 0.5*bf_end - 0.5*bf_start;
    const real tmp6 = 4.0*bf_bulge;
    const real tmp7 = behind_mid*tmp6;
    const real bf_term0 = bf_end*behind_mid + bf_start*ahead_mid + ahead_mid*tmp7;
    const real tmp8 = bf_end - bf_start;
    const real bf_term1 = ahead_mid*tmp6 + tmp8 - tmp7;
    const real bf_term2 = -tmp6;
    const real tf_bulge = tf_mid - 0.5*tf_end - 0.5*tf_start;
    const real tmp9 = 4.0*tf_bulge;
    const real tmp10 = behind_mid*tmp9;
    const real tf_term0 = tf_end*behind_mid + tf_start*ahead_mid + ahead_mid*tmp10;
    const real tmp11 = tf_end - tf_start;
    const real tf_term1 = ahead_mid*tmp9 + tmp11 - tmp10;
    const real tf_term2 = -tmp9;
    const real tw_bulge = tw_mid - 0.5*tw_end - 0.5*tw_start;
    const real tmp12 = 4.0*tw_bulge;
    const real tmp13 = behind_mid*tmp12;
    const real tw_term0 = tw_end*behind_mid + tw_start*ahead_mid + ahead_mid*tmp13;
    const real tmp14 = tw_end - tw_start;
    const real tw_term1 = ahead_mid*tmp12 + tmp14 - tmp13;
    const real tw_term2 = -tmp12;
    const real h_local1 = h_term1*width_tried;
    const real tmp15 = square(width_tried);
    const real h_local2 = h_term2*tmp15;
    const real bf_local1 = bf_term1*width_tried;
    const real bf_local2 = bf_term2*tmp15;
    const real tf_local1 = tf_term1*width_tried;
    const real tf_local2 = tf_term2*tmp15;
    const real tw_local1 = tw_term1*width_tried;
    const real tw_local2 = tmp15*tw_term2;
    const real tmp40 = square(per_span);
    const real tmp42 = tmp40*tw_term2;
    const real tmp41 = tf_term2*tmp40;
    const real tmp43 = h_term2*tmp40 - 2.0*tmp41;
    const real tmp44 = (per_span*square(per_span));
    const real tmp45 = 2.0*tf_term2;
    real f0_legendre23 = splat(0.0);
    real f0_legendre22 = splat(0.0);
    real f0_weight0 = splat(0.0);
    real f1_legendre23 = splat(0.0);
    real f1_legendre22 = splat(0.0);
    real f1_weight0 = splat(0.0);
    real f2_legendre23 = splat(0.0);
    real f2_legendre22 = splat(0.0);
    real f2_weight0 = splat(0.0);
    real f0_weight1 = splat(0.0);
    real f0_weight2 = splat(0.0);
    real f0_weight3 = splat(0.0);
    real f0_weight4 = splat(0.0);
    real f0_weight5 = splat(0.0);
    real f0_weight6 = splat(0.0);
    real f0_weight7 = splat(0.0);
    real f1_weight1 = splat(0.0);
    real f1_weight2 = splat(0.0);
    real f1_weight3 = splat(0.0);
    real f1_weight4 = splat(0.0);
    real f1_weight5 = splat(0.0);
    real f2_weight1 = splat(0.0);
    real f2_weight2 = splat(0.0);
    real f2_weight3 = splat(0.0);
    real f2_weight4 = splat(0.0);
    real f2_weight5 = splat(0.0);
    for (int pair = 0; pair < 12; pair++) {
        const real h_even = gauss24_node_2[pair]*h_local2 + h_term0;
        const real bf_even = gauss24_node_2[pair]*bf_local2 + bf_term0;
        const real tf_even = gauss24_node_2[pair]*tf_local2 + tf_term0;
        const real tw_even = gauss24_node_2[pair]*tw_local2 + tw_term0;
        const real tmp16 = gauss24_node_1[pair]*h_local1;
        const real h_right = h_even + tmp16;
        const real tmp17 = gauss24_node_1[pair]*bf_local1;
        const real bf_right = bf_even + tmp17;
        const real tmp18 = gauss24_node_1[pair]*tf_local1;
        const real tf_right = tf_even + tmp18;
        const real tmp19 = gauss24_node_1[pair]*tw_local1;
        const real tw_right = tmp19 + tw_even;
        const real h_left = h_even - tmp16;
        const real bf_left = bf_even - tmp17;
        const real tf_left = tf_even - tmp18;
        const real tw_left = tw_even - tmp19;
        const real tmp20 = 2.0*tf_right;
        const real tmp21 = h_right - tmp20;
        const real factor = 0.16666666666666666*(bf_right*square(bf_right))*tf_right + 0.08333333333333333*(tw_right*square(tw_right))*tmp21;
        const real tmp22 = 2.0*tf_left;
        const real tmp23 = h_left - tmp22;
        const real factor_2 = 0.16666666666666666*(bf_left*square(bf_left))*tf_left + 0.08333333333333333*(tw_left*square(tw_left))*tmp23;
        const real factor_3 = bf_right*tmp20 + tmp21*tw_right;
        const real factor_4 = bf_left*tmp22 + tmp23*tw_left;
        const real product = factor*factor_2;
        const real product_2 = bf_left*bf_right;
        const real product_3 = tf_left*tf_right;
        const real product_4 = factor_3*factor_4;
        const real product_5 = product*product_2;
        const real product_6 = product_3*product_4;
        const real product_7 = product_5*product_6;
        const real inverse = reciprocal(product_7);
        const real inverse_2 = inverse*product_6;
        const real inverse_3 = inverse*product_5;
        const real inverse_4 = inverse_2*product_2;
        const real inverse_5 = inverse_2*product;
        const real inverse_6 = inverse_3*product_4;
        const real inverse_7 = inverse_3*product_3;
        const real inverse_8 = factor_2*inverse_4;
        const real inverse_9 = factor*inverse_4;
        const real f0_even = inverse_8 + inverse_9;
        const real f0_odd = inverse_8 - inverse_9;
        const real inverse_10 = bf_left*inverse_5;
        const real inverse_11 = inverse_6*tf_left;
        const real inverse_12 = bf_right*inverse_5;
        const real inverse_13 = inverse_6*tf_right;
        const real f1_right = inverse_10*inverse_11;
        const real f1_left = inverse_12*inverse_13;
        const real f1_even = f1_left + f1_right;
        const real f1_odd = f1_right - f1_left;
        const real inverse_14 = factor_4*inverse_7;
        const real inverse_15 = factor_3*inverse_7;
        const real f2_even = inverse_14 + inverse_15;
        const real f2_odd = inverse_14 - inverse_15;
        f0_legendre23 += gauss24_legendre_23[pair]*f0_odd;
        f0_legendre22 += gauss24_legendre_22[pair]*f0_even;
        f0_weight0 += gauss24_weight_0[pair]*f0_even;
        f1_legendre23 += gauss24_legendre_23[pair]*f1_odd;
        f1_legendre22 += gauss24_legendre_22[pair]*f1_even;
        f1_weight0 += gauss24_weight_0[pair]*f1_even;
        f2_legendre23 += gauss24_legendre_23[pair]*f2_odd;
        f2_legendre22 += gauss24_legendre_22[pair]*f2_even;
        f2_weight0 += gauss24_weight_0[pair]*f2_even;
        f0_weight1 += gauss24_weight_1[pair]*f0_odd;
        f0_weight2 += gauss24_weight_2[pair]*f0_even;
        f0_weight3 += gauss24_weight_3[pair]*f0_odd;
        f0_weight4 += gauss24_weight_4[pair]*f0_even;
        f0_weight5 += gauss24_weight_5[pair]*f0_odd;
        f0_weight6 += gauss24_weight_6[pair]*f0_even;
        f0_weight7 += gauss24_weight_7[pair]*f0_odd;
        f1_weight1 += gauss24_weight_1[pair]*f1_odd;
        f1_weight2 += gauss24_weight_2[pair]*f1_even;
        f1_weight3 += gauss24_weight_3[pair]*f1_odd;
        f1_weight4 += gauss24_weight_4[pair]*f1_even;
        f1_weight5 += gauss24_weight_5[pair]*f1_odd;
        f2_weight1 += gauss24_weight_1[pair]*f2_odd;
        f2_weight2 += gauss24_weight_2[pair]*f2_even;
        f2_weight3 += gauss24_weight_3[pair]*f2_odd;
        f2_weight4 += gauss24_weight_4[pair]*f2_even;
        f2_weight5 += gauss24_weight_5[pair]*f2_odd;
    }
    const mask retry = below(1e-15*piece_end, tried) & (below(3e-08*f0_weight0, magnitude(f0_legendre22) + magnitude(f0_legendre23)) | below(3e-08*f1_weight0, magnitude(f1_legendre22) + magnitude(f1_legendre23)) | below(3e-08*f2_weight0, magnitude(f2_legendre22) + magnitude(f2_legendre23)));
    const real accepted_end = choose(retry, x, piece_end);
    const real tmp24 = -accepted_end;
    const real tmp25 = -0.5*x - 0.5*tmp24;
    const real half = stretch*tmp25;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real ahead_end_2 = choose(tmp1, (segment_end + tmp24)*per_span, splat(1.0));
    const real width = per_span*tmp25;
    const real behind_origin = behind_x + width;
    const real ahead_origin = ahead_end_2 + width;
    const real tmp26 = behind_origin*tmp3;
    const real h_term0_2 = h_end*behind_origin + h_start*ahead_origin + ahead_origin*tmp26;
    const real h_term1_2 = ahead_origin*tmp3 + tmp5 - tmp26;
    const real tmp27 = behind_origin*tmp6;
    const real bf_term0_2 = bf_end*behind_origin + bf_start*ahead_origin + ahead_origin*tmp27;
    const real bf_term1_2 = ahead_origin*tmp6 + tmp8 - tmp27;
    const real tmp28 = behind_origin*tmp9;
    const real tf_term0_2 = tf_end*behind_origin + tf_start*ahead_origin + ahead_origin*tmp28;
    const real tf_term1_2 = ahead_origin*tmp9 + tmp11 - tmp28;
    const real tmp29 = behind_origin*tmp12;
    const real tw_term0_2 = tw_end*behind_origin + tw_start*ahead_origin + ahead_origin*tmp29;
    const real tw_term1_2 = ahead_origin*tmp12 + tmp14 - tmp29;
    const real tmp30 = square(half);
    const real tmp31 = (half*square(half));
    const real tmp32 = square(square(half));
    const real tmp33 = (half*square(square(half)));
    const real tmp34 = 2.0*tf_term0_2;
    const real tmp35 = h_term0_2 - tmp34;
    const real tmp36 = 2.0*tf_term1_2;
    const real tmp37 = per_span*tmp36;
    const real tmp38 = per_span*tw_term1_2;
    const real tmp39 = per_span*h_term1_2 - tmp37;
    state[SLOT_bending_0] = bending_scale*f0_weight0;
    state[SLOT_bending_1] = bending_scale*f0_weight1*half;
    state[SLOT_bending_2] = bending_scale*f0_weight2*tmp30;
    state[SLOT_bending_3] = bending_scale*f0_weight3*tmp31;
    state[SLOT_bending_4] = bending_scale*f0_weight4*tmp32;
    state[SLOT_bending_5] = bending_scale*f0_weight5*tmp33;
    state[SLOT_bending_6] = square((half*square(half)))*bending_scale*f0_weight6;
    state[SLOT_bending_7] = (half*square((half*square(half))))*bending_scale*f0_weight7;
    state[SLOT_shear_0] = f1_weight0*shear_scale;
    state[SLOT_shear_1] = f1_weight1*half*shear_scale;
    state[SLOT_shear_2] = f1_weight2*shear_scale*tmp30;
    state[SLOT_shear_3] = f1_weight3*shear_scale*tmp31;
    state[SLOT_shear_4] = f1_weight4*shear_scale*tmp32;
    state[SLOT_shear_5] = f1_weight5*shear_scale*tmp33;
    state[SLOT_axial_0] = axial_scale*f2_weight0;
    state[SLOT_axial_1] = axial_scale*f2_weight1*half;
    state[SLOT_axial_2] = axial_scale*f2_weight2*tmp30;
    state[SLOT_axial_3] = axial_scale*f2_weight3*tmp31;
    state[SLOT_axial_4] = axial_scale*f2_weight4*tmp32;
    state[SLOT_axial_5] = axial_scale*f2_weight5*tmp33;
    state[SLOT_thermal_0] = splat(0.0);
    state[SLOT_thermal_1] = splat(0.0);
    state[SLOT_section_area_0] = bf_term0_2*tmp34 + tmp35*tw_term0_2;
    state[SLOT_section_area_1] = bf_term0_2*tmp37 + tmp35*tmp38 + tmp39*tw_term0_2 + per_span*bf_term1_2*tmp34;
    state[SLOT_section_area_2] = tmp35*tmp42 + tmp38*tmp39 + tmp43*tw_term0_2 + 2.0*bf_term0_2*tmp41 + bf_term1_2*tmp36*tmp40 + bf_term2*tmp34*tmp40;
    state[SLOT_section_area_3] = tmp38*tmp43 + tmp39*tmp42 + bf_term1_2*tmp44*tmp45 + bf_term2*tmp36*tmp44;
    state[SLOT_section_area_4] = tmp42*tmp43 + square(square(per_span))*bf_term2*tmp45;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    state[SLOT_piece_end] = accepted_end;
    state[SLOT_reach] = choose(retry, tmp2, 2.0*reach);
    return 0;
}

/* The section at a point. (32 additions, 51 multiplications, 1 divisions) */
static inline int kernel_i_shape_minor_general_sample(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real E = arg[1];
    const real h_start = arg[2];
    const real h_mid = arg[3];
    const real h_end = arg[4];
    const real bf_start = arg[5];
    const real bf_mid = arg[6];
    const real bf_end = arg[7];
    const real tf_start = arg[8];
    const real tf_mid = arg[9];
    const real tf_end = arg[10];
    const real tw_start = arg[11];
    const real tw_mid = arg[12];
    const real tw_end = arg[13];
    const real G = arg[14];
    const real bulk_flexibility = state[SLOT_bulk_flexibility];
    const real length = state[SLOT_length];
    const real next_joint = state[SLOT_next_joint];
    const real per_span = state[SLOT_per_span];
    const real probe = state[SLOT_probe];
    const real sampled_EA = state[SLOT_sampled_EA];
    const real sampled_EI = state[SLOT_sampled_EI];
    const real sampled_GAs = state[SLOT_sampled_GAs];
    const real sampled_area = state[SLOT_sampled_area];
    const real sampled_depth = state[SLOT_sampled_depth];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real stop = state[SLOT_stop];
    const real at = lesser(greater(stop, segment_start), segment_end);
    const real tmp0 = -at;
    const real behind_stop = (-segment_start - tmp0)*per_span;
    const real ahead_stop = choose(below(splat(0.0), per_span), (segment_end + tmp0)*per_span, splat(1.0));
    const real tmp1 = 0.5*h_end + 0.5*h_start;
    const real h_bulge = h_mid - tmp1;
    const real tmp2 = 4.0*ahead_stop*behind_stop;
    const real h_here = h_end*behind_stop + h_start*ahead_stop + h_bulge*tmp2;
    const real tmp3 = 0.5*bf_end + 0.5*bf_start;
    const real bf_bulge = bf_mid - tmp3;
    const real bf_here = bf_end*behind_stop + bf_start*ahead_stop + bf_bulge*tmp2;
    const real tmp4 = 0.5*tf_end + 0.5*tf_start;
    const real tf_bulge = tf_mid - tmp4;
    const real tf_here = tf_end*behind_stop + tf_start*ahead_stop + tf_bulge*tmp2;
    const real tmp5 = 0.5*tw_end + 0.5*tw_start;
    const real tw_bulge = tw_mid - tmp5;
    const real tw_here = tw_end*behind_stop + tw_start*ahead_stop + tmp2*tw_bulge;
    const mask here = at_most(segment_start, probe) & below(probe, segment_end);
    const real middle_EI = E*(0.16666666666666666*((bf_bulge + tmp3)*square(bf_bulge + tmp3))*(tf_bulge + tmp4) + 0.08333333333333333*((tmp5 + tw_bulge)*square(tmp5 + tw_bulge))*(h_bulge + tmp1 - tf_end - tf_start - 2.0*tf_bulge));
    const real root_EI = root(middle_EI);
    const real tmp6 = 2.0*tf_here;
    const real tmp7 = h_here - tmp6;
    const real tmp8 = bf_here*tmp6 + tmp7*tw_here;
    state[SLOT_sampled_EI] = choose(here, E*(0.16666666666666666*(bf_here*square(bf_here))*tf_here + 0.08333333333333333*(tw_here*square(tw_here))*tmp7), sampled_EI);
    state[SLOT_sampled_EA] = choose(here, E*tmp8, sampled_EA);
    state[SLOT_sampled_GAs] = choose(here, 1.6666666666666667*G*bf_here*tf_here, sampled_GAs);
    state[SLOT_sampled_area] = choose(here, tmp8, sampled_area);
    state[SLOT_sampled_depth] = choose(here, splat(0.0), sampled_depth);
    state[SLOT_bulk_flexibility] = L*reciprocal(root_EI) + bulk_flexibility;
    state[SLOT_next_joint] = lesser(next_joint, choose(below(probe, segment_end), segment_end, length));
    return 0;
}

/* Checks the segment. (0 additions, 11 multiplications, 3 divisions) */
ALWAYS_INLINE int kernel_circle_constant_enter(const real *restrict arg, real *restrict state)
{
    const real E = arg[1];
    const real d_start = arg[2];
    const real G = arg[5];
    const real tmp0 = quick_reciprocal(d_start);
    const real tmp1 = splat(0.3183098861837907);
    const real tmp2 = quick_reciprocal(E)*tmp1;
    const real tmp3 = square(tmp0);
    if (!all(at_most(splat(1e-40), E) & at_most(E, splat(1e+40)))) return 5;
    if (!all(at_most(splat(1e-15), d_start) & at_most(d_start, splat(1000000000000000.0)))) return 63;
    if (!all(at_most(splat(1e-40), G))) return 11;
    state[SLOT_bending_factor] = 64.0*square(square(tmp0))*tmp2;
    state[SLOT_shear_factor] = 4.444444444444445*quick_reciprocal(G)*tmp1*tmp3;
    state[SLOT_axial_factor] = 4.0*tmp2*tmp3;
    state[SLOT_thermal_factor] = tmp0;
    return 0;
}

/* Moments of the flexibilities over a piece, by constant. (1 additions, 22 multiplications, 0 divisions) */
static inline int kernel_circle_constant_full(const real *restrict arg, real *restrict state)
{
    const real d_start = arg[2];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real piece_end = state[SLOT_piece_end];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real thermal_factor = state[SLOT_thermal_factor];
    const real x = state[SLOT_x];
    const real half = 0.5*(piece_end - x)*stretch;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real thermal_scale = thermal_factor*half;
    const real tmp0 = 0.6666666666666666*square(half);
    state[SLOT_bending_0] = 2.0*bending_scale;
    state[SLOT_bending_1] = splat(0.0);
    state[SLOT_bending_2] = bending_scale*tmp0;
    state[SLOT_bending_3] = splat(0.0);
    state[SLOT_bending_4] = 0.4*square(square(half))*bending_scale;
    state[SLOT_bending_5] = splat(0.0);
    state[SLOT_bending_6] = splat(0.0);
    state[SLOT_bending_7] = splat(0.0);
    state[SLOT_shear_0] = 2.0*shear_scale;
    state[SLOT_shear_1] = splat(0.0);
    state[SLOT_shear_2] = shear_scale*tmp0;
    state[SLOT_shear_3] = splat(0.0);
    state[SLOT_shear_4] = splat(0.0);
    state[SLOT_shear_5] = splat(0.0);
    state[SLOT_axial_0] = 2.0*axial_scale;
    state[SLOT_axial_1] = splat(0.0);
    state[SLOT_axial_2] = axial_scale*tmp0;
    state[SLOT_axial_3] = splat(0.0);
    state[SLOT_axial_4] = splat(0.0);
    state[SLOT_axial_5] = splat(0.0);
    state[SLOT_thermal_0] = 2.0*thermal_scale;
    state[SLOT_thermal_1] = splat(0.0);
    state[SLOT_section_area_0] = 0.7853981633974483*square(d_start);
    state[SLOT_section_area_1] = splat(0.0);
    state[SLOT_section_area_2] = splat(0.0);
    state[SLOT_section_area_3] = splat(0.0);
    state[SLOT_section_area_4] = splat(0.0);
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    return 0;
}

/* Moments of the flexibilities over a piece, by constant. (1 additions, 17 multiplications, 0 divisions) */
static inline int kernel_circle_constant_transverse(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real piece_end = state[SLOT_piece_end];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real half = 0.5*(piece_end - x)*stretch;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real tmp0 = 0.6666666666666666*square(half);
    state[SLOT_bending_0] = 2.0*bending_scale;
    state[SLOT_bending_1] = splat(0.0);
    state[SLOT_bending_2] = bending_scale*tmp0;
    state[SLOT_bending_3] = splat(0.0);
    state[SLOT_bending_4] = 0.4*square(square(half))*bending_scale;
    state[SLOT_shear_0] = 2.0*shear_scale;
    state[SLOT_shear_1] = splat(0.0);
    state[SLOT_shear_2] = shear_scale*tmp0;
    state[SLOT_axial_0] = 2.0*axial_scale;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    return 0;
}

/* Moments of the flexibilities over a piece, by constant. (1 additions, 12 multiplications, 0 divisions) */
ALWAYS_INLINE int kernel_circle_constant_level(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real piece_end = state[SLOT_piece_end];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real half = 0.5*(piece_end - x)*stretch;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    state[SLOT_bending_0] = 2.0*bending_scale;
    state[SLOT_bending_1] = splat(0.0);
    state[SLOT_bending_2] = 0.6666666666666666*square(half)*bending_scale;
    state[SLOT_bending_3] = splat(0.0);
    state[SLOT_shear_0] = 2.0*shear_scale;
    state[SLOT_shear_1] = splat(0.0);
    state[SLOT_axial_0] = 2.0*axial_scale;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    return 0;
}

/* Checks the segment. (0 additions, 5 multiplications, 2 divisions) */
ALWAYS_INLINE int kernel_circle_linear_d_enter(const real *restrict arg, real *restrict state)
{
    const real E = arg[1];
    const real d_start = arg[2];
    const real d_end = arg[4];
    const real G = arg[5];
    const real tmp0 = splat(0.3183098861837907);
    const real tmp1 = reciprocal(E)*tmp0;
    if (!all(at_most(splat(1e-40), E) & at_most(E, splat(1e+40)))) return 5;
    if (!all(at_most(splat(1e-15), d_end) & at_most(splat(1e-15), d_start) & at_most(d_end, splat(1000000000000000.0)) & at_most(d_start, splat(1000000000000000.0)))) return 64;
    if (!all(at_most(0.0009990009990009992*greater(d_start, d_end), lesser(d_start, d_end)))) return 65;
    if (!all(at_most(splat(1e-40), G))) return 11;
    state[SLOT_bending_factor] = 64.0*tmp1;
    state[SLOT_shear_factor] = 4.444444444444445*reciprocal(G)*tmp0;
    state[SLOT_axial_factor] = 4.0*tmp1;
    state[SLOT_thermal_factor] = splat(1.0);
    return 0;
}

/* Moments of the flexibilities over a piece, by closed form. (26 additions, 108 multiplications, 2 divisions) */
static inline int kernel_circle_linear_d_full(const real *restrict arg, real *restrict state)
{
    const real d_start = arg[2];
    const real d_end = arg[4];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real thermal_factor = state[SLOT_thermal_factor];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const mask tmp1 = below(splat(0.0), per_span);
    const real ahead_x = choose(tmp1, (segment_end + tmp0)*per_span, splat(1.0));
    const real d_near = d_end*behind_x + d_start*ahead_x;
    const real behind_end = (piece_end - segment_start)*per_span;
    const real ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, splat(1.0));
    const real d_far = d_end*behind_end + d_start*ahead_end;
    const real mean_d = 0.5*d_far + 0.5*d_near;
    const real tmp2 = reciprocal(mean_d);
    const real tau_d = 0.5*(d_far - d_near)*tmp2;
    const real tmp3 = square(tmp2);
    const real u_d = d_far*d_near*tmp3;
    const real T_d_3 = atanh_tail_3(u_d);
    const real tmp4 = square(tau_d);
    const real T_d_2 = 0.2 + T_d_3*tmp4;
    const real T_d_1 = 0.3333333333333333 + T_d_2*tmp4;
    const real T_d_0 = 1.0 + T_d_1*tmp4;
    const real tmp5 = 0.5*piece_end + 0.5*tmp0;
    const real half = stretch*tmp5;
    const real bending_scale = bending_factor*half;
    const real tmp6 = reciprocal(u_d);
    const real J04_d = 0.6666666666666666*(tmp6*square(tmp6))*(4.0 - u_d);
    const real J14_d = -0.6666666666666666*square(tmp6)*tau_d;
    const real J24_d = 0.6666666666666666*tmp6;
    const real tmp7 = 2.0*tau_d;
    const real J34_d = T_d_2*tmp7;
    const real J44_d = 2.0 - 8.0*T_d_2*u_d;
    const real tmp8 = square(u_d);
    const real J54_d = (1.0 + 10.0*T_d_3*tmp8 - 2.0*u_d)*tmp7;
    const real shear_scale = shear_factor*half;
    const real J02_d = 2.0*tmp6;
    const real J12_d = T_d_1*tmp7;
    const real tmp9 = T_d_1*u_d;
    const real J22_d = 2.0 - 4.0*tmp9;
    const real J32_d = (1.0 + 3.0*T_d_2*tmp8 - u_d)*tmp7;
    const real axial_scale = axial_factor*half;
    const real thermal_scale = thermal_factor*half;
    const real J01_d = 2.0*T_d_0;
    const real J11_d = (1.0 - tmp9)*tmp7;
    const real width = per_span*tmp5;
    const real tmp10 = 1.0 - tau_d;
    const real behind_origin = tmp10*width + behind_x;
    const real ahead_origin = (1.0 + tau_d)*width + ahead_end;
    const real d_term0 = d_end*behind_origin + d_start*ahead_origin;
    const real d_term1 = d_end - d_start;
    const real tmp11 = square(square(tmp2))*bending_scale;
    const real tmp12 = square(half);
    const real tmp13 = (half*square(half));
    const real tmp14 = J02_d*tmp3;
    const real tmp15 = shear_scale*tmp3;
    const real tmp16 = J12_d*half;
    const real tmp17 = J22_d*tmp12;
    const real tmp18 = J32_d*tmp13;
    const real tmp19 = axial_scale*tmp3;
    const real tmp20 = thermal_scale*tmp2;
    const real tmp21 = splat(0.7853981633974483);
    state[SLOT_bending_0] = J04_d*tmp11;
    state[SLOT_bending_1] = J14_d*half*tmp11;
    state[SLOT_bending_2] = J24_d*tmp11*tmp12;
    state[SLOT_bending_3] = J34_d*tmp11*tmp13;
    state[SLOT_bending_4] = square(square(half))*J44_d*tmp11;
    state[SLOT_bending_5] = (half*square(square(half)))*J54_d*tmp11;
    state[SLOT_bending_6] = splat(0.0);
    state[SLOT_bending_7] = splat(0.0);
    state[SLOT_shear_0] = shear_scale*tmp14;
    state[SLOT_shear_1] = tmp15*tmp16;
    state[SLOT_shear_2] = tmp15*tmp17;
    state[SLOT_shear_3] = tmp15*tmp18;
    state[SLOT_shear_4] = splat(0.0);
    state[SLOT_shear_5] = splat(0.0);
    state[SLOT_axial_0] = axial_scale*tmp14;
    state[SLOT_axial_1] = tmp16*tmp19;
    state[SLOT_axial_2] = tmp17*tmp19;
    state[SLOT_axial_3] = tmp18*tmp19;
    state[SLOT_axial_4] = splat(0.0);
    state[SLOT_axial_5] = splat(0.0);
    state[SLOT_thermal_0] = J01_d*tmp20;
    state[SLOT_thermal_1] = J11_d*half*tmp20;
    state[SLOT_section_area_0] = square(d_term0)*tmp21;
    state[SLOT_section_area_1] = 1.5707963267948966*per_span*d_term0*d_term1;
    state[SLOT_section_area_2] = square(per_span)*square(d_term1)*tmp21;
    state[SLOT_section_area_3] = splat(0.0);
    state[SLOT_section_area_4] = splat(0.0);
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half*tmp10;
    return 0;
}

/* Moments of the flexibilities over a piece, by closed form. (14 additions, 65 multiplications, 2 divisions) */
static inline int kernel_circle_linear_d_transverse(const real *restrict arg, real *restrict state)
{
    const real d_start = arg[2];
    const real d_end = arg[4];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const mask tmp1 = below(splat(0.0), per_span);
    const real ahead_x = choose(tmp1, (segment_end + tmp0)*per_span, splat(1.0));
    const real d_near = d_end*behind_x + d_start*ahead_x;
    const real behind_end = (piece_end - segment_start)*per_span;
    const real ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, splat(1.0));
    const real d_far = d_end*behind_end + d_start*ahead_end;
    const real mean_d = 0.5*d_far + 0.5*d_near;
    const real tmp2 = reciprocal(mean_d);
    const real tau_d = 0.5*(d_far - d_near)*tmp2;
    const real tmp3 = square(tmp2);
    const real u_d = d_far*d_near*tmp3;
    const real T_d_2 = atanh_tail_2(u_d);
    const real T_d_1 = 0.3333333333333333 + square(tau_d)*T_d_2;
    const real half = 0.5*(piece_end + tmp0)*stretch;
    const real bending_scale = bending_factor*half;
    const real tmp4 = reciprocal(u_d);
    const real J04_d = 0.6666666666666666*(tmp4*square(tmp4))*(4.0 - u_d);
    const real J14_d = -0.6666666666666666*square(tmp4)*tau_d;
    const real J24_d = 0.6666666666666666*tmp4;
    const real tmp5 = 2.0*tau_d;
    const real J34_d = T_d_2*tmp5;
    const real J44_d = 2.0 - 8.0*T_d_2*u_d;
    const real shear_scale = shear_factor*half;
    const real J02_d = 2.0*tmp4;
    const real J12_d = T_d_1*tmp5;
    const real J22_d = 2.0 - 4.0*T_d_1*u_d;
    const real axial_scale = axial_factor*half;
    const real tmp6 = square(square(tmp2))*bending_scale;
    const real tmp7 = square(half);
    const real tmp8 = J02_d*tmp3;
    const real tmp9 = shear_scale*tmp3;
    state[SLOT_bending_0] = J04_d*tmp6;
    state[SLOT_bending_1] = J14_d*half*tmp6;
    state[SLOT_bending_2] = J24_d*tmp6*tmp7;
    state[SLOT_bending_3] = (half*square(half))*J34_d*tmp6;
    state[SLOT_bending_4] = square(square(half))*J44_d*tmp6;
    state[SLOT_shear_0] = shear_scale*tmp8;
    state[SLOT_shear_1] = J12_d*half*tmp9;
    state[SLOT_shear_2] = J22_d*tmp7*tmp9;
    state[SLOT_axial_0] = axial_scale*tmp8;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = (1.0 - tau_d)*half;
    return 0;
}

/* Moments of the flexibilities over a piece, by closed form. (12 additions, 55 multiplications, 2 divisions) */
ALWAYS_INLINE int kernel_circle_linear_d_level(const real *restrict arg, real *restrict state)
{
    const real d_start = arg[2];
    const real d_end = arg[4];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const mask tmp1 = below(splat(0.0), per_span);
    const real ahead_x = choose(tmp1, (segment_end + tmp0)*per_span, splat(1.0));
    const real d_near = d_end*behind_x + d_start*ahead_x;
    const real behind_end = (piece_end - segment_start)*per_span;
    const real ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, splat(1.0));
    const real d_far = d_end*behind_end + d_start*ahead_end;
    const real mean_d = 0.5*d_far + 0.5*d_near;
    const real tmp2 = reciprocal(mean_d);
    const real tau_d = 0.5*(d_far - d_near)*tmp2;
    const real tmp3 = square(tmp2);
    const real u_d = d_far*d_near*tmp3;
    const real T_d_2 = atanh_tail_2(u_d);
    const real T_d_1 = 0.3333333333333333 + square(tau_d)*T_d_2;
    const real half = 0.5*(piece_end + tmp0)*stretch;
    const real bending_scale = bending_factor*half;
    const real tmp4 = reciprocal(u_d);
    const real J04_d = 0.6666666666666666*(tmp4*square(tmp4))*(4.0 - u_d);
    const real J14_d = -0.6666666666666666*square(tmp4)*tau_d;
    const real J24_d = 0.6666666666666666*tmp4;
    const real tmp5 = 2.0*tau_d;
    const real J34_d = T_d_2*tmp5;
    const real shear_scale = shear_factor*half;
    const real J02_d = 2.0*tmp4;
    const real J12_d = T_d_1*tmp5;
    const real axial_scale = axial_factor*half;
    const real tmp6 = square(square(tmp2))*bending_scale;
    const real tmp7 = J02_d*tmp3;
    state[SLOT_bending_0] = J04_d*tmp6;
    state[SLOT_bending_1] = J14_d*half*tmp6;
    state[SLOT_bending_2] = square(half)*J24_d*tmp6;
    state[SLOT_bending_3] = (half*square(half))*J34_d*tmp6;
    state[SLOT_shear_0] = shear_scale*tmp7;
    state[SLOT_shear_1] = J12_d*half*shear_scale*tmp3;
    state[SLOT_axial_0] = axial_scale*tmp7;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = (1.0 - tau_d)*half;
    return 0;
}

/* Checks the segment. (5 additions, 9 multiplications, 2 divisions) */
static inline int kernel_circle_general_enter(const real *restrict arg, real *restrict state)
{
    const real E = arg[1];
    const real d_start = arg[2];
    const real d_mid = arg[3];
    const real d_end = arg[4];
    const real G = arg[5];
    const real tmp0 = 0.5*d_end + 0.5*d_start - 2.0*d_mid;
    const real control = -tmp0;
    const real least = 0.0009990009990009992*greater(greater(d_start, d_end), d_mid);
    const real margin = d_start - least;
    const real margin_2 = d_end - least;
    const real control_2 = -least - tmp0;
    const real tmp1 = splat(0.3183098861837907);
    const real tmp2 = reciprocal(E)*tmp1;
    if (!all(at_most(splat(1e-40), E) & at_most(E, splat(1e+40)))) return 5;
    if (!all(at_most(splat(1e-15), d_end) & at_most(splat(1e-15), d_mid) & at_most(splat(1e-15), d_start) & at_most(d_end, splat(1000000000000000.0)) & at_most(d_mid, splat(1000000000000000.0)) & at_most(d_start, splat(1000000000000000.0)))) return 64;
    if (!all(below(splat(0.0), d_end) & below(splat(0.0), d_start) & (at_most(splat(0.0), control) | below(square(control), d_end*d_start)))) return 66;
    if (!all(below(splat(0.0), margin) & below(splat(0.0), margin_2) & (at_most(splat(0.0), control_2) | below(square(control_2), margin*margin_2)))) return 65;
    if (!all(at_most(splat(1e-40), G))) return 11;
    state[SLOT_bending_factor] = 64.0*tmp2;
    state[SLOT_shear_factor] = 4.444444444444445*reciprocal(G)*tmp1;
    state[SLOT_axial_factor] = 4.0*tmp2;
    state[SLOT_thermal_factor] = splat(1.0);
    return 0;
}

/* Moments of the flexibilities over a piece, by quadrature. (166 additions, 568 multiplications, 16 divisions) */
static inline int kernel_circle_general_full(const real *restrict arg, real *restrict state)
{
    const real d_start = arg[2];
    const real d_mid = arg[3];
    const real d_end = arg[4];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real reach = state[SLOT_reach];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real thermal_factor = state[SLOT_thermal_factor];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const mask tmp1 = below(splat(0.0), per_span);
    const real ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, splat(1.0));
    const real tried = piece_end + tmp0;
    const real tmp2 = 0.5*tried;
    const real width_tried = per_span*tmp2;
    const real behind_mid = behind_x + width_tried;
    const real ahead_mid = ahead_end + width_tried;
    const real d_bulge = d_mid - 0.5*d_end - 0.5*d_start;
    const real tmp3 = 4.0*d_bulge;
    const real tmp4 = behind_mid*tmp3;
    const real d_term0 = d_end*behind_mid + d_start*ahead_mid + ahead_mid*tmp4;
    const real tmp5 = d_end - d_start;
    const real d_term1 = ahead_mid*tmp3 + tmp5 - tmp4;
    const real d_term2 = -tmp3;
    const real d_local1 = d_term1*width_tried;
    const real d_local2 = square(width_tried)*d_term2;
    const real tmp19 = splat(0.7853981633974483);
    const real tmp21 = square(per_span);
    real f0_legendre31 = splat(0.0);
    real f0_legendre30 = splat(0.0);
    real f0_weight0 = splat(0.0);
    real f0_weight1 = splat(0.0);
    real f0_weight2 = splat(0.0);
    real f0_weight3 = splat(0.0);
    real f0_weight4 = splat(0.0);
    real f0_weight5 = splat(0.0);
    real f0_weight6 = splat(0.0);
    real f0_weight7 = splat(0.0);
    real f1_weight0 = splat(0.0);
    real f1_weight1 = splat(0.0);
    real f1_weight2 = splat(0.0);
    real f1_weight3 = splat(0.0);
    real f1_weight4 = splat(0.0);
    real f1_weight5 = splat(0.0);
    real f2_weight0 = splat(0.0);
    real f2_weight1 = splat(0.0);
    for (int pair = 0; pair < 16; pair++) {
        const real d_even = gauss32_node_2[pair]*d_local2 + d_term0;
        const real tmp6 = gauss32_node_1[pair]*d_local1;
        const real d_right = d_even + tmp6;
        const real d_left = d_even - tmp6;
        const real product = d_left*d_right;
        const real inverse = reciprocal(product);
        const real inverse_2 = d_left*inverse;
        const real inverse_3 = d_right*inverse;
        const real f0_right = square(square(inverse_2));
        const real f0_left = square(square(inverse_3));
        const real f0_even = f0_left + f0_right;
        const real f0_odd = f0_right - f0_left;
        const real f1_right = square(inverse_2);
        const real f1_left = square(inverse_3);
        const real f1_even = f1_left + f1_right;
        const real f1_odd = f1_right - f1_left;
        const real f2_even = inverse_2 + inverse_3;
        const real f2_odd = inverse_2 - inverse_3;
        f0_legendre31 += gauss32_legendre_31[pair]*f0_odd;
        f0_legendre30 += gauss32_legendre_30[pair]*f0_even;
        f0_weight0 += gauss32_weight_0[pair]*f0_even;
        f0_weight1 += gauss32_weight_1[pair]*f0_odd;
        f0_weight2 += gauss32_weight_2[pair]*f0_even;
        f0_weight3 += gauss32_weight_3[pair]*f0_odd;
        f0_weight4 += gauss32_weight_4[pair]*f0_even;
        f0_weight5 += gauss32_weight_5[pair]*f0_odd;
        f0_weight6 += gauss32_weight_6[pair]*f0_even;
        f0_weight7 += gauss32_weight_7[pair]*f0_odd;
        f1_weight0 += gauss32_weight_0[pair]*f1_even;
        f1_weight1 += gauss32_weight_1[pair]*f1_odd;
        f1_weight2 += gauss32_weight_2[pair]*f1_even;
        f1_weight3 += gauss32_weight_3[pair]*f1_odd;
        f1_weight4 += gauss32_weight_4[pair]*f1_even;
        f1_weight5 += gauss32_weight_5[pair]*f1_odd;
        f2_weight0 += gauss32_weight_0[pair]*f2_even;
        f2_weight1 += gauss32_weight_1[pair]*f2_odd;
    }
    const mask retry = below(1e-15*piece_end, tried) & below(3e-06*f0_weight0, magnitude(f0_legendre30) + magnitude(f0_legendre31));
    const real accepted_end = choose(retry, x, piece_end);
    const real tmp7 = -accepted_end;
    const real tmp8 = -0.5*x - 0.5*tmp7;
    const real half = stretch*tmp8;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real thermal_scale = thermal_factor*half;
    const real ahead_end_2 = choose(tmp1, (segment_end + tmp7)*per_span, splat(1.0));
    const real width = per_span*tmp8;
    const real behind_origin = behind_x + width;
    const real ahead_origin = ahead_end_2 + width;
    const real tmp9 = behind_origin*tmp3;
    const real d_term0_2 = d_end*behind_origin + d_start*ahead_origin + ahead_origin*tmp9;
    const real d_term1_2 = ahead_origin*tmp3 + tmp5 - tmp9;
    const real tmp10 = square(half);
    const real tmp11 = (half*square(half));
    const real tmp12 = square(square(half));
    const real tmp13 = (half*square(square(half)));
    const real tmp14 = f1_weight1*half;
    const real tmp15 = f1_weight2*tmp10;
    const real tmp16 = f1_weight3*tmp11;
    const real tmp17 = f1_weight4*tmp12;
    const real tmp18 = f1_weight5*tmp13;
    const real tmp20 = 1.5707963267948966*d_term0_2;
    state[SLOT_bending_0] = bending_scale*f0_weight0;
    state[SLOT_bending_1] = bending_scale*f0_weight1*half;
    state[SLOT_bending_2] = bending_scale*f0_weight2*tmp10;
    state[SLOT_bending_3] = bending_scale*f0_weight3*tmp11;
    state[SLOT_bending_4] = bending_scale*f0_weight4*tmp12;
    state[SLOT_bending_5] = bending_scale*f0_weight5*tmp13;
    state[SLOT_bending_6] = square((half*square(half)))*bending_scale*f0_weight6;
    state[SLOT_bending_7] = (half*square((half*square(half))))*bending_scale*f0_weight7;
    state[SLOT_shear_0] = f1_weight0*shear_scale;
    state[SLOT_shear_1] = shear_scale*tmp14;
    state[SLOT_shear_2] = shear_scale*tmp15;
    state[SLOT_shear_3] = shear_scale*tmp16;
    state[SLOT_shear_4] = shear_scale*tmp17;
    state[SLOT_shear_5] = shear_scale*tmp18;
    state[SLOT_axial_0] = axial_scale*f1_weight0;
    state[SLOT_axial_1] = axial_scale*tmp14;
    state[SLOT_axial_2] = axial_scale*tmp15;
    state[SLOT_axial_3] = axial_scale*tmp16;
    state[SLOT_axial_4] = axial_scale*tmp17;
    state[SLOT_axial_5] = axial_scale*tmp18;
    state[SLOT_thermal_0] = f2_weight0*thermal_scale;
    state[SLOT_thermal_1] = f2_weight1*half*thermal_scale;
    state[SLOT_section_area_0] = square(d_term0_2)*tmp19;
    state[SLOT_section_area_1] = per_span*d_term1_2*tmp20;
    state[SLOT_section_area_2] = square(d_term1_2)*tmp19*tmp21 + d_term2*tmp20*tmp21;
    state[SLOT_section_area_3] = 1.5707963267948966*(per_span*square(per_span))*d_term1_2*d_term2;
    state[SLOT_section_area_4] = square(square(per_span))*square(d_term2)*tmp19;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    state[SLOT_piece_end] = accepted_end;
    state[SLOT_reach] = choose(retry, tmp2, 2.0*reach);
    return 0;
}

/* Moments of the flexibilities over a piece, by quadrature. (126 additions, 380 multiplications, 16 divisions) */
static inline int kernel_circle_general_transverse(const real *restrict arg, real *restrict state)
{
    const real d_start = arg[2];
    const real d_mid = arg[3];
    const real d_end = arg[4];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real reach = state[SLOT_reach];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const real ahead_end = choose(below(splat(0.0), per_span), (segment_end - piece_end)*per_span, splat(1.0));
    const real tried = piece_end + tmp0;
    const real tmp1 = 0.5*tried;
    const real width_tried = per_span*tmp1;
    const real behind_mid = behind_x + width_tried;
    const real ahead_mid = ahead_end + width_tried;
    const real d_bulge = d_mid - 0.5*d_end - 0.5*d_start;
    const real tmp2 = 4.0*d_bulge;
    const real tmp3 = behind_mid*tmp2;
    const real d_term0 = d_end*behind_mid + d_start*ahead_mid + ahead_mid*tmp3;
    const real d_term1 = d_end + ahead_mid*tmp2 - d_start - tmp3;
    const real d_term2 = -tmp2;
    const real d_local1 = d_term1*width_tried;
    const real d_local2 = square(width_tried)*d_term2;
    real f0_legendre31 = splat(0.0);
    real f0_legendre30 = splat(0.0);
    real f0_weight0 = splat(0.0);
    real f0_weight1 = splat(0.0);
    real f0_weight2 = splat(0.0);
    real f0_weight3 = splat(0.0);
    real f0_weight4 = splat(0.0);
    real f1_weight0 = splat(0.0);
    real f1_weight1 = splat(0.0);
    real f1_weight2 = splat(0.0);
    for (int pair = 0; pair < 16; pair++) {
        const real d_even = gauss32_node_2[pair]*d_local2 + d_term0;
        const real tmp4 = gauss32_node_1[pair]*d_local1;
        const real d_right = d_even + tmp4;
        const real d_left = d_even - tmp4;
        const real product = d_left*d_right;
        const real inverse = reciprocal(product);
        const real inverse_2 = d_left*inverse;
        const real inverse_3 = d_right*inverse;
        const real f0_right = square(square(inverse_2));
        const real f0_left = square(square(inverse_3));
        const real f0_even = f0_left + f0_right;
        const real f0_odd = f0_right - f0_left;
        const real f1_right = square(inverse_2);
        const real f1_left = square(inverse_3);
        const real f1_even = f1_left + f1_right;
        const real f1_odd = f1_right - f1_left;
        f0_legendre31 += gauss32_legendre_31[pair]*f0_odd;
        f0_legendre30 += gauss32_legendre_30[pair]*f0_even;
        f0_weight0 += gauss32_weight_0[pair]*f0_even;
        f0_weight1 += gauss32_weight_1[pair]*f0_odd;
        f0_weight2 += gauss32_weight_2[pair]*f0_even;
        f0_weight3 += gauss32_weight_3[pair]*f0_odd;
        f0_weight4 += gauss32_weight_4[pair]*f0_even;
        f1_weight0 += gauss32_weight_0[pair]*f1_even;
        f1_weight1 += gauss32_weight_1[pair]*f1_odd;
        f1_weight2 += gauss32_weight_2[pair]*f1_even;
    }
    const mask retry = below(1e-15*piece_end, tried) & below(3e-06*f0_weight0, magnitude(f0_legendre30) + magnitude(f0_legendre31));
    const real accepted_end = choose(retry, x, piece_end);
    const real half = 0.5*(accepted_end - x)*stretch;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real tmp5 = square(half);
    state[SLOT_bending_0] = bending_scale*f0_weight0;
    state[SLOT_bending_1] = bending_scale*f0_weight1*half;
    state[SLOT_bending_2] = bending_scale*f0_weight2*tmp5;
    state[SLOT_bending_3] = (half*square(half))*bending_scale*f0_weight3;
    state[SLOT_bending_4] = square(square(half))*bending_scale*f0_weight4;
    state[SLOT_shear_0] = f1_weight0*shear_scale;
    state[SLOT_shear_1] = f1_weight1*half*shear_scale;
    state[SLOT_shear_2] = f1_weight2*shear_scale*tmp5;
    state[SLOT_axial_0] = axial_scale*f1_weight0;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    state[SLOT_piece_end] = accepted_end;
    state[SLOT_reach] = choose(retry, tmp1, 2.0*reach);
    return 0;
}

/* Moments of the flexibilities over a piece, by quadrature. (126 additions, 342 multiplications, 16 divisions) */
static inline int kernel_circle_general_level(const real *restrict arg, real *restrict state)
{
    const real d_start = arg[2];
    const real d_mid = arg[3];
    const real d_end = arg[4];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real reach = state[SLOT_reach];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const real ahead_end = choose(below(splat(0.0), per_span), (segment_end - piece_end)*per_span, splat(1.0));
    const real tried = piece_end + tmp0;
    const real tmp1 = 0.5*tried;
    const real width_tried = per_span*tmp1;
    const real behind_mid = behind_x + width_tried;
    const real ahead_mid = ahead_end + width_tried;
    const real d_bulge = d_mid - 0.5*d_end - 0.5*d_start;
    const real tmp2 = 4.0*d_bulge;
    const real tmp3 = behind_mid*tmp2;
    const real d_term0 = d_end*behind_mid + d_start*ahead_mid + ahead_mid*tmp3;
    const real d_term1 = d_end + ahead_mid*tmp2 - d_start - tmp3;
    const real d_term2 = -tmp2;
    const real d_local1 = d_term1*width_tried;
    const real d_local2 = square(width_tried)*d_term2;
    real f0_legendre31 = splat(0.0);
    real f0_legendre30 = splat(0.0);
    real f0_weight0 = splat(0.0);
    real f0_weight1 = splat(0.0);
    real f0_weight2 = splat(0.0);
    real f0_weight3 = splat(0.0);
    real f1_weight0 = splat(0.0);
    real f1_weight1 = splat(0.0);
    for (int pair = 0; pair < 16; pair++) {
        const real d_even = gauss32_node_2[pair]*d_local2 + d_term0;
        const real tmp4 = gauss32_node_1[pair]*d_local1;
        const real d_right = d_even + tmp4;
        const real d_left = d_even - tmp4;
        const real product = d_left*d_right;
        const real inverse = reciprocal(product);
        const real inverse_2 = d_left*inverse;
        const real inverse_3 = d_right*inverse;
        const real f0_right = square(square(inverse_2));
        const real f0_left = square(square(inverse_3));
        const real f0_even = f0_left + f0_right;
        const real f0_odd = f0_right - f0_left;
        const real f1_right = square(inverse_2);
        const real f1_left = square(inverse_3);
        const real f1_even = f1_left + f1_right;
        const real f1_odd = f1_right - f1_left;
        f0_legendre31 += gauss32_legendre_31[pair]*f0_odd;
        f0_legendre30 += gauss32_legendre_30[pair]*f0_even;
        f0_weight0 += gauss32_weight_0[pair]*f0_even;
        f0_weight1 += gauss32_weight_1[pair]*f0_odd;
        f0_weight2 += gauss32_weight_2[pair]*f0_even;
        f0_weight3 += gauss32_weight_3[pair]*f0_odd;
        f1_weight0 += gauss32_weight_0[pair]*f1_even;
        f1_weight1 += gauss32_weight_1[pair]*f1_odd;
    }
    const mask retry = below(1e-15*piece_end, tried) & below(3e-06*f0_weight0, magnitude(f0_legendre30) + magnitude(f0_legendre31));
    const real accepted_end = choose(retry, x, piece_end);
    const real half = 0.5*(accepted_end - x)*stretch;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    state[SLOT_bending_0] = bending_scale*f0_weight0;
    state[SLOT_bending_1] = bending_scale*f0_weight1*half;
    state[SLOT_bending_2] = square(half)*bending_scale*f0_weight2;
    state[SLOT_bending_3] = (half*square(half))*bending_scale*f0_weight3;
    state[SLOT_shear_0] = f1_weight0*shear_scale;
    state[SLOT_shear_1] = f1_weight1*half*shear_scale;
    state[SLOT_axial_0] = axial_scale*f1_weight0;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    state[SLOT_piece_end] = accepted_end;
    state[SLOT_reach] = choose(retry, tmp1, 2.0*reach);
    return 0;
}

/* The section at a point. (8 additions, 23 multiplications, 1 divisions) */
static inline int kernel_circle_general_sample(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real E = arg[1];
    const real d_start = arg[2];
    const real d_mid = arg[3];
    const real d_end = arg[4];
    const real G = arg[5];
    const real bulk_flexibility = state[SLOT_bulk_flexibility];
    const real length = state[SLOT_length];
    const real next_joint = state[SLOT_next_joint];
    const real per_span = state[SLOT_per_span];
    const real probe = state[SLOT_probe];
    const real sampled_EA = state[SLOT_sampled_EA];
    const real sampled_EI = state[SLOT_sampled_EI];
    const real sampled_GAs = state[SLOT_sampled_GAs];
    const real sampled_area = state[SLOT_sampled_area];
    const real sampled_depth = state[SLOT_sampled_depth];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real stop = state[SLOT_stop];
    const real at = lesser(greater(stop, segment_start), segment_end);
    const real tmp0 = -at;
    const real behind_stop = (-segment_start - tmp0)*per_span;
    const real ahead_stop = choose(below(splat(0.0), per_span), (segment_end + tmp0)*per_span, splat(1.0));
    const real tmp1 = 0.5*d_end + 0.5*d_start;
    const real d_bulge = d_mid - tmp1;
    const real d_here = d_end*behind_stop + d_start*ahead_stop + 4.0*ahead_stop*behind_stop*d_bulge;
    const mask here = at_most(segment_start, probe) & below(probe, segment_end);
    const real tmp2 = 0.04908738521234052*E;
    const real middle_EI = square(square(d_bulge + tmp1))*tmp2;
    const real root_EI = root(middle_EI);
    const real tmp3 = 3.141592653589793*square(d_here);
    const real tmp4 = 0.25*tmp3;
    state[SLOT_sampled_EI] = choose(here, square(square(d_here))*tmp2, sampled_EI);
    state[SLOT_sampled_EA] = choose(here, E*tmp4, sampled_EA);
    state[SLOT_sampled_GAs] = choose(here, 0.225*G*tmp3, sampled_GAs);
    state[SLOT_sampled_area] = choose(here, tmp4, sampled_area);
    state[SLOT_sampled_depth] = choose(here, d_here, sampled_depth);
    state[SLOT_bulk_flexibility] = L*reciprocal(root_EI) + bulk_flexibility;
    state[SLOT_next_joint] = lesser(next_joint, choose(below(probe, segment_end), segment_end, length));
    return 0;
}

/* Moments of EI and EA over a piece, by quadrature. (127 additions, 289 multiplications, 0 divisions) */
static inline int kernel_circle_general_hermite(const real *restrict arg, real *restrict state)
{
    const real E = arg[1];
    const real d_start = arg[2];
    const real d_mid = arg[3];
    const real d_end = arg[4];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real reach = state[SLOT_reach];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const real ahead_end = choose(below(splat(0.0), per_span), (segment_end - piece_end)*per_span, splat(1.0));
    const real tried = piece_end + tmp0;
    const real tmp1 = 0.5*tried;
    const real width_tried = per_span*tmp1;
    const real behind_mid = behind_x + width_tried;
    const real ahead_mid = ahead_end + width_tried;
    const real d_bulge = d_mid - 0.5*d_end - 0.5*d_start;
    const real tmp2 = 4.0*d_bulge;
    const real tmp3 = behind_mid*tmp2;
    const real d_term0 = d_end*behind_mid + d_start*ahead_mid + ahead_mid*tmp3;
    const real d_term1 = d_end + ahead_mid*tmp2 - d_start - tmp3;
    const real d_term2 = -tmp2;
    const real d_local1 = d_term1*width_tried;
    const real d_local2 = square(width_tried)*d_term2;
    real f0_legendre31 = splat(0.0);
    real f0_legendre30 = splat(0.0);
    real f0_weight0 = splat(0.0);
    real f1_legendre31 = splat(0.0);
    real f1_legendre30 = splat(0.0);
    real f1_weight0 = splat(0.0);
    real f0_weight1 = splat(0.0);
    real f0_weight2 = splat(0.0);
    for (int pair = 0; pair < 16; pair++) {
        const real d_even = gauss32_node_2[pair]*d_local2 + d_term0;
        const real tmp4 = gauss32_node_1[pair]*d_local1;
        const real d_right = d_even + tmp4;
        const real d_left = d_even - tmp4;
        const real f0_right = square(square(d_right));
        const real f0_left = square(square(d_left));
        const real f0_even = f0_left + f0_right;
        const real f0_odd = f0_right - f0_left;
        const real f1_right = square(d_right);
        const real f1_left = square(d_left);
        const real f1_even = f1_left + f1_right;
        const real f1_odd = f1_right - f1_left;
        f0_legendre31 += gauss32_legendre_31[pair]*f0_odd;
        f0_legendre30 += gauss32_legendre_30[pair]*f0_even;
        f0_weight0 += gauss32_weight_0[pair]*f0_even;
        f1_legendre31 += gauss32_legendre_31[pair]*f1_odd;
        f1_legendre30 += gauss32_legendre_30[pair]*f1_even;
        f1_weight0 += gauss32_weight_0[pair]*f1_even;
        f0_weight1 += gauss32_weight_1[pair]*f0_odd;
        f0_weight2 += gauss32_weight_2[pair]*f0_even;
    }
    const mask retry = below(1e-15*piece_end, tried) & (below(3e-06*f0_weight0, magnitude(f0_legendre30) + magnitude(f0_legendre31)) | below(3e-06*f1_weight0, magnitude(f1_legendre30) + magnitude(f1_legendre31)));
    const real accepted_end = choose(retry, x, piece_end);
    const real half = 0.5*(accepted_end - x)*stretch;
    const mask tmp5 = below(splat(0.0), half);
    const real tmp6 = 3.141592653589793*E*half;
    const real bending_scale = choose(tmp5, 0.015625*tmp6, splat(0.0));
    const real axial_scale = choose(tmp5, 0.25*tmp6, splat(0.0));
    state[SLOT_bending_0] = bending_scale*f0_weight0;
    state[SLOT_bending_1] = bending_scale*f0_weight1*half;
    state[SLOT_bending_2] = square(half)*bending_scale*f0_weight2;
    state[SLOT_bending_3] = splat(0.0);
    state[SLOT_shear_0] = splat(0.0);
    state[SLOT_shear_1] = splat(0.0);
    state[SLOT_axial_0] = axial_scale*f1_weight0;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    state[SLOT_piece_end] = accepted_end;
    state[SLOT_reach] = choose(retry, tmp1, 2.0*reach);
    return 0;
}

/* Checks the segment. (5 additions, 9 multiplications, 2 divisions) */
static inline int kernel_circle_minor_general_enter(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real E = arg[1];
    const real d_start = arg[2];
    const real d_mid = arg[3];
    const real d_end = arg[4];
    const real G = arg[5];
    const real gradient = state[SLOT_gradient];
    const real tmp0 = 0.5*d_end + 0.5*d_start - 2.0*d_mid;
    const real control = -tmp0;
    const real least = 0.0009990009990009992*greater(greater(d_start, d_end), d_mid);
    const real margin = d_start - least;
    const real margin_2 = d_end - least;
    const real control_2 = -least - tmp0;
    const real tmp1 = splat(0.3183098861837907);
    const real tmp2 = reciprocal(E)*tmp1;
    if (!all(at_most(splat(1e-40), E) & at_most(E, splat(1e+40)))) return 5;
    if (!all(at_most(splat(1e-15), d_end) & at_most(splat(1e-15), d_mid) & at_most(splat(1e-15), d_start) & at_most(d_end, splat(1000000000000000.0)) & at_most(d_mid, splat(1000000000000000.0)) & at_most(d_start, splat(1000000000000000.0)))) return 64;
    if (!all(below(splat(0.0), d_end) & below(splat(0.0), d_start) & (at_most(splat(0.0), control) | below(square(control), d_end*d_start)))) return 66;
    if (!all(below(splat(0.0), margin) & below(splat(0.0), margin_2) & (at_most(splat(0.0), control_2) | below(square(control_2), margin*margin_2)))) return 65;
    if (!all(at_most(splat(1e-40), G))) return 11;
    if (!all(equal(gradient, splat(0.0)) | equal(L, splat(0.0)))) return 40;
    state[SLOT_bending_factor] = 64.0*tmp2;
    state[SLOT_shear_factor] = 4.444444444444445*reciprocal(G)*tmp1;
    state[SLOT_axial_factor] = 4.0*tmp2;
    return 0;
}

/* Moments of the flexibilities over a piece, by quadrature. (134 additions, 532 multiplications, 16 divisions) */
static inline int kernel_circle_minor_general_full(const real *restrict arg, real *restrict state)
{
    const real d_start = arg[2];
    const real d_mid = arg[3];
    const real d_end = arg[4];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real reach = state[SLOT_reach];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const mask tmp1 = below(splat(0.0), per_span);
    const real ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, splat(1.0));
    const real tried = piece_end + tmp0;
    const real tmp2 = 0.5*tried;
    const real width_tried = per_span*tmp2;
    const real behind_mid = behind_x + width_tried;
    const real ahead_mid = ahead_end + width_tried;
    const real d_bulge = d_mid - 0.5*d_end - 0.5*d_start;
    const real tmp3 = 4.0*d_bulge;
    const real tmp4 = behind_mid*tmp3;
    const real d_term0 = d_end*behind_mid + d_start*ahead_mid + ahead_mid*tmp4;
    const real tmp5 = d_end - d_start;
    const real d_term1 = ahead_mid*tmp3 + tmp5 - tmp4;
    const real d_term2 = -tmp3;
    const real d_local1 = d_term1*width_tried;
    const real d_local2 = square(width_tried)*d_term2;
    const real tmp19 = splat(0.7853981633974483);
    const real tmp21 = square(per_span);
    real f0_legendre31 = splat(0.0);
    real f0_legendre30 = splat(0.0);
    real f0_weight0 = splat(0.0);
    real f0_weight1 = splat(0.0);
    real f0_weight2 = splat(0.0);
    real f0_weight3 = splat(0.0);
    real f0_weight4 = splat(0.0);
    real f0_weight5 = splat(0.0);
    real f0_weight6 = splat(0.0);
    real f0_weight7 = splat(0.0);
    real f1_weight0 = splat(0.0);
    real f1_weight1 = splat(0.0);
    real f1_weight2 = splat(0.0);
    real f1_weight3 = splat(0.0);
    real f1_weight4 = splat(0.0);
    real f1_weight5 = splat(0.0);
    for (int pair = 0; pair < 16; pair++) {
        const real d_even = gauss32_node_2[pair]*d_local2 + d_term0;
        const real tmp6 = gauss32_node_1[pair]*d_local1;
        const real d_right = d_even + tmp6;
        const real d_left = d_even - tmp6;
        const real product = d_left*d_right;
        const real inverse = reciprocal(product);
        const real inverse_2 = d_left*inverse;
        const real inverse_3 = d_right*inverse;
        const real f0_right = square(square(inverse_2));
        const real f0_left = square(square(inverse_3));
        const real f0_even = f0_left + f0_right;
        const real f0_odd = f0_right - f0_left;
        const real f1_right = square(inverse_2);
        const real f1_left = square(inverse_3);
        const real f1_even = f1_left + f1_right;
        const real f1_odd = f1_right - f1_left;
        f0_legendre31 += gauss32_legendre_31[pair]*f0_odd;
        f0_legendre30 += gauss32_legendre_30[pair]*f0_even;
        f0_weight0 += gauss32_weight_0[pair]*f0_even;
        f0_weight1 += gauss32_weight_1[pair]*f0_odd;
        f0_weight2 += gauss32_weight_2[pair]*f0_even;
        f0_weight3 += gauss32_weight_3[pair]*f0_odd;
        f0_weight4 += gauss32_weight_4[pair]*f0_even;
        f0_weight5 += gauss32_weight_5[pair]*f0_odd;
        f0_weight6 += gauss32_weight_6[pair]*f0_even;
        f0_weight7 += gauss32_weight_7[pair]*f0_odd;
        f1_weight0 += gauss32_weight_0[pair]*f1_even;
        f1_weight1 += gauss32_weight_1[pair]*f1_odd;
        f1_weight2 += gauss32_weight_2[pair]*f1_even;
        f1_weight3 += gauss32_weight_3[pair]*f1_odd;
        f1_weight4 += gauss32_weight_4[pair]*f1_even;
        f1_weight5 += gauss32_weight_5[pair]*f1_odd;
    }
    const mask retry = below(1e-15*piece_end, tried) & below(3e-06*f0_weight0, magnitude(f0_legendre30) + magnitude(f0_legendre31));
    const real accepted_end = choose(retry, x, piece_end);
    const real tmp7 = -accepted_end;
    const real tmp8 = -0.5*x - 0.5*tmp7;
    const real half = stretch*tmp8;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real ahead_end_2 = choose(tmp1, (segment_end + tmp7)*per_span, splat(1.0));
    const real width = per_span*tmp8;
    const real behind_origin = behind_x + width;
    const real ahead_origin = ahead_end_2 + width;
    const real tmp9 = behind_origin*tmp3;
    const real d_term0_2 = d_end*behind_origin + d_start*ahead_origin + ahead_origin*tmp9;
    const real d_term1_2 = ahead_origin*tmp3 + tmp5 - tmp9;
    const real tmp10 = square(half);
    const real tmp11 = (half*square(half));
    const real tmp12 = square(square(half));
    const real tmp13 = (half*square(square(half)));
    const real tmp14 = f1_weight1*half;
    const real tmp15 = f1_weight2*tmp10;
    const real tmp16 = f1_weight3*tmp11;
    const real tmp17 = f1_weight4*tmp12;
    const real tmp18 = f1_weight5*tmp13;
    const real tmp20 = 1.5707963267948966*d_term0_2;
    state[SLOT_bending_0] = bending_scale*f0_weight0;
    state[SLOT_bending_1] = bending_scale*f0_weight1*half;
    state[SLOT_bending_2] = bending_scale*f0_weight2*tmp10;
    state[SLOT_bending_3] = bending_scale*f0_weight3*tmp11;
    state[SLOT_bending_4] = bending_scale*f0_weight4*tmp12;
    state[SLOT_bending_5] = bending_scale*f0_weight5*tmp13;
    state[SLOT_bending_6] = square((half*square(half)))*bending_scale*f0_weight6;
    state[SLOT_bending_7] = (half*square((half*square(half))))*bending_scale*f0_weight7;
    state[SLOT_shear_0] = f1_weight0*shear_scale;
    state[SLOT_shear_1] = shear_scale*tmp14;
    state[SLOT_shear_2] = shear_scale*tmp15;
    state[SLOT_shear_3] = shear_scale*tmp16;
    state[SLOT_shear_4] = shear_scale*tmp17;
    state[SLOT_shear_5] = shear_scale*tmp18;
    state[SLOT_axial_0] = axial_scale*f1_weight0;
    state[SLOT_axial_1] = axial_scale*tmp14;
    state[SLOT_axial_2] = axial_scale*tmp15;
    state[SLOT_axial_3] = axial_scale*tmp16;
    state[SLOT_axial_4] = axial_scale*tmp17;
    state[SLOT_axial_5] = axial_scale*tmp18;
    state[SLOT_thermal_0] = splat(0.0);
    state[SLOT_thermal_1] = splat(0.0);
    state[SLOT_section_area_0] = square(d_term0_2)*tmp19;
    state[SLOT_section_area_1] = per_span*d_term1_2*tmp20;
    state[SLOT_section_area_2] = square(d_term1_2)*tmp19*tmp21 + d_term2*tmp20*tmp21;
    state[SLOT_section_area_3] = 1.5707963267948966*(per_span*square(per_span))*d_term1_2*d_term2;
    state[SLOT_section_area_4] = square(square(per_span))*square(d_term2)*tmp19;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    state[SLOT_piece_end] = accepted_end;
    state[SLOT_reach] = choose(retry, tmp2, 2.0*reach);
    return 0;
}

/* Moments of the flexibilities over a piece, by quadrature. (126 additions, 380 multiplications, 16 divisions) */
static inline int kernel_circle_minor_general_transverse(const real *restrict arg, real *restrict state)
{
    const real d_start = arg[2];
    const real d_mid = arg[3];
    const real d_end = arg[4];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real reach = state[SLOT_reach];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const real ahead_end = choose(below(splat(0.0), per_span), (segment_end - piece_end)*per_span, splat(1.0));
    const real tried = piece_end + tmp0;
    const real tmp1 = 0.5*tried;
    const real width_tried = per_span*tmp1;
    const real behind_mid = behind_x + width_tried;
    const real ahead_mid = ahead_end + width_tried;
    const real d_bulge = d_mid - 0.5*d_end - 0.5*d_start;
    const real tmp2 = 4.0*d_bulge;
    const real tmp3 = behind_mid*tmp2;
    const real d_term0 = d_end*behind_mid + d_start*ahead_mid + ahead_mid*tmp3;
    const real d_term1 = d_end + ahead_mid*tmp2 - d_start - tmp3;
    const real d_term2 = -tmp2;
    const real d_local1 = d_term1*width_tried;
    const real d_local2 = square(width_tried)*d_term2;
    real f0_legendre31 = splat(0.0);
    real f0_legendre30 = splat(0.0);
    real f0_weight0 = splat(0.0);
    real f0_weight1 = splat(0.0);
    real f0_weight2 = splat(0.0);
    real f0_weight3 = splat(0.0);
    real f0_weight4 = splat(0.0);
    real f1_weight0 = splat(0.0);
    real f1_weight1 = splat(0.0);
    real f1_weight2 = splat(0.0);
    for (int pair = 0; pair < 16; pair++) {
        const real d_even = gauss32_node_2[pair]*d_local2 + d_term0;
        const real tmp4 = gauss32_node_1[pair]*d_local1;
        const real d_right = d_even + tmp4;
        const real d_left = d_even - tmp4;
        const real product = d_left*d_right;
        const real inverse = reciprocal(product);
        const real inverse_2 = d_left*inverse;
        const real inverse_3 = d_right*inverse;
        const real f0_right = square(square(inverse_2));
        const real f0_left = square(square(inverse_3));
        const real f0_even = f0_left + f0_right;
        const real f0_odd = f0_right - f0_left;
        const real f1_right = square(inverse_2);
        const real f1_left = square(inverse_3);
        const real f1_even = f1_left + f1_right;
        const real f1_odd = f1_right - f1_left;
        f0_legendre31 += gauss32_legendre_31[pair]*f0_odd;
        f0_legendre30 += gauss32_legendre_30[pair]*f0_even;
        f0_weight0 += gauss32_weight_0[pair]*f0_even;
        f0_weight1 += gauss32_weight_1[pair]*f0_odd;
        f0_weight2 += gauss32_weight_2[pair]*f0_even;
        f0_weight3 += gauss32_weight_3[pair]*f0_odd;
        f0_weight4 += gauss32_weight_4[pair]*f0_even;
        f1_weight0 += gauss32_weight_0[pair]*f1_even;
        f1_weight1 += gauss32_weight_1[pair]*f1_odd;
        f1_weight2 += gauss32_weight_2[pair]*f1_even;
    }
    const mask retry = below(1e-15*piece_end, tried) & below(3e-06*f0_weight0, magnitude(f0_legendre30) + magnitude(f0_legendre31));
    const real accepted_end = choose(retry, x, piece_end);
    const real half = 0.5*(accepted_end - x)*stretch;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real tmp5 = square(half);
    state[SLOT_bending_0] = bending_scale*f0_weight0;
    state[SLOT_bending_1] = bending_scale*f0_weight1*half;
    state[SLOT_bending_2] = bending_scale*f0_weight2*tmp5;
    state[SLOT_bending_3] = (half*square(half))*bending_scale*f0_weight3;
    state[SLOT_bending_4] = square(square(half))*bending_scale*f0_weight4;
    state[SLOT_shear_0] = f1_weight0*shear_scale;
    state[SLOT_shear_1] = f1_weight1*half*shear_scale;
    state[SLOT_shear_2] = f1_weight2*shear_scale*tmp5;
    state[SLOT_axial_0] = axial_scale*f1_weight0;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    state[SLOT_piece_end] = accepted_end;
    state[SLOT_reach] = choose(retry, tmp1, 2.0*reach);
    return 0;
}

/* Moments of the flexibilities over a piece, by quadrature. (126 additions, 342 multiplications, 16 divisions) */
static inline int kernel_circle_minor_general_level(const real *restrict arg, real *restrict state)
{
    const real d_start = arg[2];
    const real d_mid = arg[3];
    const real d_end = arg[4];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real reach = state[SLOT_reach];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const real ahead_end = choose(below(splat(0.0), per_span), (segment_end - piece_end)*per_span, splat(1.0));
    const real tried = piece_end + tmp0;
    const real tmp1 = 0.5*tried;
    const real width_tried = per_span*tmp1;
    const real behind_mid = behind_x + width_tried;
    const real ahead_mid = ahead_end + width_tried;
    const real d_bulge = d_mid - 0.5*d_end - 0.5*d_start;
    const real tmp2 = 4.0*d_bulge;
    const real tmp3 = behind_mid*tmp2;
    const real d_term0 = d_end*behind_mid + d_start*ahead_mid + ahead_mid*tmp3;
    const real d_term1 = d_end + ahead_mid*tmp2 - d_start - tmp3;
    const real d_term2 = -tmp2;
    const real d_local1 = d_term1*width_tried;
    const real d_local2 = square(width_tried)*d_term2;
    real f0_legendre31 = splat(0.0);
    real f0_legendre30 = splat(0.0);
    real f0_weight0 = splat(0.0);
    real f0_weight1 = splat(0.0);
    real f0_weight2 = splat(0.0);
    real f0_weight3 = splat(0.0);
    real f1_weight0 = splat(0.0);
    real f1_weight1 = splat(0.0);
    for (int pair = 0; pair < 16; pair++) {
        const real d_even = gauss32_node_2[pair]*d_local2 + d_term0;
        const real tmp4 = gauss32_node_1[pair]*d_local1;
        const real d_right = d_even + tmp4;
        const real d_left = d_even - tmp4;
        const real product = d_left*d_right;
        const real inverse = reciprocal(product);
        const real inverse_2 = d_left*inverse;
        const real inverse_3 = d_right*inverse;
        const real f0_right = square(square(inverse_2));
        const real f0_left = square(square(inverse_3));
        const real f0_even = f0_left + f0_right;
        const real f0_odd = f0_right - f0_left;
        const real f1_right = square(inverse_2);
        const real f1_left = square(inverse_3);
        const real f1_even = f1_left + f1_right;
        const real f1_odd = f1_right - f1_left;
        f0_legendre31 += gauss32_legendre_31[pair]*f0_odd;
        f0_legendre30 += gauss32_legendre_30[pair]*f0_even;
        f0_weight0 += gauss32_weight_0[pair]*f0_even;
        f0_weight1 += gauss32_weight_1[pair]*f0_odd;
        f0_weight2 += gauss32_weight_2[pair]*f0_even;
        f0_weight3 += gauss32_weight_3[pair]*f0_odd;
        f1_weight0 += gauss32_weight_0[pair]*f1_even;
        f1_weight1 += gauss32_weight_1[pair]*f1_odd;
    }
    const mask retry = below(1e-15*piece_end, tried) & below(3e-06*f0_weight0, magnitude(f0_legendre30) + magnitude(f0_legendre31));
    const real accepted_end = choose(retry, x, piece_end);
    const real half = 0.5*(accepted_end - x)*stretch;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    state[SLOT_bending_0] = bending_scale*f0_weight0;
    state[SLOT_bending_1] = bending_scale*f0_weight1*half;
    state[SLOT_bending_2] = square(half)*bending_scale*f0_weight2;
    state[SLOT_bending_3] = (half*square(half))*bending_scale*f0_weight3;
    state[SLOT_shear_0] = f1_weight0*shear_scale;
    state[SLOT_shear_1] = f1_weight1*half*shear_scale;
    state[SLOT_axial_0] = axial_scale*f1_weight0;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    state[SLOT_piece_end] = accepted_end;
    state[SLOT_reach] = choose(retry, tmp1, 2.0*reach);
    return 0;
}

/* The section at a point. (8 additions, 23 multiplications, 1 divisions) */
static inline int kernel_circle_minor_general_sample(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real E = arg[1];
    const real d_start = arg[2];
    const real d_mid = arg[3];
    const real d_end = arg[4];
    const real G = arg[5];
    const real bulk_flexibility = state[SLOT_bulk_flexibility];
    const real length = state[SLOT_length];
    const real next_joint = state[SLOT_next_joint];
    const real per_span = state[SLOT_per_span];
    const real probe = state[SLOT_probe];
    const real sampled_EA = state[SLOT_sampled_EA];
    const real sampled_EI = state[SLOT_sampled_EI];
    const real sampled_GAs = state[SLOT_sampled_GAs];
    const real sampled_area = state[SLOT_sampled_area];
    const real sampled_depth = state[SLOT_sampled_depth];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real stop = state[SLOT_stop];
    const real at = lesser(greater(stop, segment_start), segment_end);
    const real tmp0 = -at;
    const real behind_stop = (-segment_start - tmp0)*per_span;
    const real ahead_stop = choose(below(splat(0.0), per_span), (segment_end + tmp0)*per_span, splat(1.0));
    const real tmp1 = 0.5*d_end + 0.5*d_start;
    const real d_bulge = d_mid - tmp1;
    const real d_here = d_end*behind_stop + d_start*ahead_stop + 4.0*ahead_stop*behind_stop*d_bulge;
    const mask here = at_most(segment_start, probe) & below(probe, segment_end);
    const real tmp2 = 0.04908738521234052*E;
    const real middle_EI = square(square(d_bulge + tmp1))*tmp2;
    const real root_EI = root(middle_EI);
    const real tmp3 = 3.141592653589793*square(d_here);
    const real tmp4 = 0.25*tmp3;
    state[SLOT_sampled_EI] = choose(here, square(square(d_here))*tmp2, sampled_EI);
    state[SLOT_sampled_EA] = choose(here, E*tmp4, sampled_EA);
    state[SLOT_sampled_GAs] = choose(here, 0.225*G*tmp3, sampled_GAs);
    state[SLOT_sampled_area] = choose(here, tmp4, sampled_area);
    state[SLOT_sampled_depth] = choose(here, splat(0.0), sampled_depth);
    state[SLOT_bulk_flexibility] = L*reciprocal(root_EI) + bulk_flexibility;
    state[SLOT_next_joint] = lesser(next_joint, choose(below(probe, segment_end), segment_end, length));
    return 0;
}

/* Checks the segment. (3 additions, 10 multiplications, 6 divisions) */
ALWAYS_INLINE int kernel_pipe_constant_enter(const real *restrict arg, real *restrict state)
{
    const real E = arg[1];
    const real d_start = arg[2];
    const real t_start = arg[5];
    const real G = arg[8];
    const real margin = d_start - 2.0*t_start;
    const real tmp0 = d_start - t_start;
    const real tmp1 = 0.3183098861837907*quick_reciprocal(t_start)*quick_reciprocal(tmp0);
    const real tmp2 = quick_reciprocal(E)*tmp1;
    if (!all(at_most(splat(1e-40), E) & at_most(E, splat(1e+40)))) return 5;
    if (!all(at_most(splat(1e-15), d_start) & at_most(d_start, splat(1000000000000000.0)))) return 63;
    if (!all(at_most(splat(1e-15), t_start) & at_most(t_start, splat(1000000000000000.0)))) return 67;
    if (!all(at_most(splat(1e-40), G))) return 11;
    if (!all(below(splat(0.0), margin))) return 68;
    state[SLOT_bending_factor] = 8.0*quick_reciprocal(square(t_start) + square(tmp0))*tmp2;
    state[SLOT_shear_factor] = 2.0*quick_reciprocal(G)*tmp1;
    state[SLOT_axial_factor] = tmp2;
    state[SLOT_thermal_factor] = quick_reciprocal(d_start);
    return 0;
}

/* Moments of the flexibilities over a piece, by constant. (2 additions, 22 multiplications, 0 divisions) */
static inline int kernel_pipe_constant_full(const real *restrict arg, real *restrict state)
{
    const real d_start = arg[2];
    const real t_start = arg[5];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real piece_end = state[SLOT_piece_end];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real thermal_factor = state[SLOT_thermal_factor];
    const real x = state[SLOT_x];
    const real half = 0.5*(piece_end - x)*stretch;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real thermal_scale = thermal_factor*half;
    const real tmp0 = 0.6666666666666666*square(half);
    state[SLOT_bending_0] = 2.0*bending_scale;
    state[SLOT_bending_1] = splat(0.0);
    state[SLOT_bending_2] = bending_scale*tmp0;
    state[SLOT_bending_3] = splat(0.0);
    state[SLOT_bending_4] = 0.4*square(square(half))*bending_scale;
    state[SLOT_bending_5] = splat(0.0);
    state[SLOT_bending_6] = splat(0.0);
    state[SLOT_bending_7] = splat(0.0);
    state[SLOT_shear_0] = 2.0*shear_scale;
    state[SLOT_shear_1] = splat(0.0);
    state[SLOT_shear_2] = shear_scale*tmp0;
    state[SLOT_shear_3] = splat(0.0);
    state[SLOT_shear_4] = splat(0.0);
    state[SLOT_shear_5] = splat(0.0);
    state[SLOT_axial_0] = 2.0*axial_scale;
    state[SLOT_axial_1] = splat(0.0);
    state[SLOT_axial_2] = axial_scale*tmp0;
    state[SLOT_axial_3] = splat(0.0);
    state[SLOT_axial_4] = splat(0.0);
    state[SLOT_axial_5] = splat(0.0);
    state[SLOT_thermal_0] = 2.0*thermal_scale;
    state[SLOT_thermal_1] = splat(0.0);
    state[SLOT_section_area_0] = 3.141592653589793*t_start*(d_start - t_start);
    state[SLOT_section_area_1] = splat(0.0);
    state[SLOT_section_area_2] = splat(0.0);
    state[SLOT_section_area_3] = splat(0.0);
    state[SLOT_section_area_4] = splat(0.0);
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    return 0;
}

/* Moments of the flexibilities over a piece, by constant. (1 additions, 17 multiplications, 0 divisions) */
static inline int kernel_pipe_constant_transverse(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real piece_end = state[SLOT_piece_end];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real half = 0.5*(piece_end - x)*stretch;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real tmp0 = 0.6666666666666666*square(half);
    state[SLOT_bending_0] = 2.0*bending_scale;
    state[SLOT_bending_1] = splat(0.0);
    state[SLOT_bending_2] = bending_scale*tmp0;
    state[SLOT_bending_3] = splat(0.0);
    state[SLOT_bending_4] = 0.4*square(square(half))*bending_scale;
    state[SLOT_shear_0] = 2.0*shear_scale;
    state[SLOT_shear_1] = splat(0.0);
    state[SLOT_shear_2] = shear_scale*tmp0;
    state[SLOT_axial_0] = 2.0*axial_scale;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    return 0;
}

/* Moments of the flexibilities over a piece, by constant. (1 additions, 12 multiplications, 0 divisions) */
ALWAYS_INLINE int kernel_pipe_constant_level(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real piece_end = state[SLOT_piece_end];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real half = 0.5*(piece_end - x)*stretch;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    state[SLOT_bending_0] = 2.0*bending_scale;
    state[SLOT_bending_1] = splat(0.0);
    state[SLOT_bending_2] = 0.6666666666666666*square(half)*bending_scale;
    state[SLOT_bending_3] = splat(0.0);
    state[SLOT_shear_0] = 2.0*shear_scale;
    state[SLOT_shear_1] = splat(0.0);
    state[SLOT_axial_0] = 2.0*axial_scale;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    return 0;
}

/* Checks the segment. (2 additions, 6 multiplications, 3 divisions) */
static inline int kernel_pipe_linear_d_enter(const real *restrict arg, real *restrict state)
{
    const real E = arg[1];
    const real d_start = arg[2];
    const real d_end = arg[4];
    const real t_start = arg[5];
    const real G = arg[8];
    const real tmp0 = -2.0*t_start;
    const real margin = d_start + tmp0;
    const real margin_2 = d_end + tmp0;
    const real tmp1 = 0.3183098861837907*quick_reciprocal(t_start);
    const real tmp2 = quick_reciprocal(E)*tmp1;
    if (!all(at_most(splat(1e-40), E) & at_most(E, splat(1e+40)))) return 5;
    if (!all(at_most(splat(1e-15), d_end) & at_most(splat(1e-15), d_start) & at_most(d_end, splat(1000000000000000.0)) & at_most(d_start, splat(1000000000000000.0)))) return 64;
    if (!all(at_most(0.0009990009990009992*greater(d_start, d_end), lesser(d_start, d_end)))) return 65;
    if (!all(at_most(splat(1e-15), t_start) & at_most(t_start, splat(1000000000000000.0)))) return 67;
    if (!all(at_most(splat(1e-40), G))) return 11;
    if (!all(below(splat(0.0), margin) & below(splat(0.0), margin_2))) return 68;
    state[SLOT_bending_factor] = 8.0*tmp2;
    state[SLOT_shear_factor] = 2.0*quick_reciprocal(G)*tmp1;
    state[SLOT_axial_factor] = tmp2;
    state[SLOT_thermal_factor] = splat(1.0);
    return 0;
}

/* Moments of the flexibilities over a piece, by quadrature. (111 additions, 302 multiplications, 8 divisions) */
static inline int kernel_pipe_linear_d_full(const real *restrict arg, real *restrict state)
{
    const real d_start = arg[2];
    const real d_end = arg[4];
    const real t_start = arg[5];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real reach = state[SLOT_reach];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real thermal_factor = state[SLOT_thermal_factor];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const mask tmp1 = below(splat(0.0), per_span);
    const real ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, splat(1.0));
    const real tried = piece_end + tmp0;
    const real tmp2 = 0.5*tried;
    const real width_tried = per_span*tmp2;
    const real behind_mid = behind_x + width_tried;
    const real ahead_mid = ahead_end + width_tried;
    const real d_term0 = d_end*behind_mid + d_start*ahead_mid;
    const real d_term1 = d_end - d_start;
    const real d_local1 = d_term1*width_tried;
    const real coefficient = 2.0*square(t_start);
    const real coefficient_2 = -2.0*t_start;
    const real tmp4 = -t_start;
    const real coefficient_3 = tmp4;
    const real line_mean = d_term0 + tmp4;
    const real slope_squared = square(d_local1);
    const real tmp9 = 2.0*line_mean;
    const real tmp16 = 3.141592653589793*t_start;
    real f0_legendre15 = splat(0.0);
    real f0_legendre14 = splat(0.0);
    real f0_weight0 = splat(0.0);
    real f0_weight1 = splat(0.0);
    real f0_weight2 = splat(0.0);
    real f0_weight3 = splat(0.0);
    real f0_weight4 = splat(0.0);
    real f1_weight0 = splat(0.0);
    real f1_weight2 = splat(0.0);
    real f2_weight0 = splat(0.0);
    real f2_weight2 = splat(0.0);
    for (int pair = 0; pair < 8; pair++) {
        const real tmp3 = gauss16_node_1[pair]*d_local1;
        const real d_right = d_term0 + tmp3;
        const real d_left = d_term0 - tmp3;
        const real factor = (coefficient_2 + d_right)*d_right + coefficient;
        const real factor_2 = (coefficient_2 + d_left)*d_left + coefficient;
        const real factor_3 = coefficient_3 + d_right;
        const real factor_4 = coefficient_3 + d_left;
        const real product = factor*factor_2;
        const real tmp5 = gauss16_node_2[pair]*slope_squared;
        const real product_2 = square(line_mean) - tmp5;
        const real product_3 = square(d_term0) - tmp5;
        const real product_4 = product*product_2;
        const real product_5 = product_3*product_4;
        const real inverse = reciprocal(product_5);
        const real inverse_2 = inverse*product_3;
        const real inverse_3 = inverse*product_4;
        const real inverse_4 = inverse_2*product_2;
        const real inverse_5 = inverse_2*product;
        const real inverse_6 = factor_2*inverse_4;
        const real inverse_7 = factor_4*inverse_5;
        const real inverse_8 = factor*inverse_4;
        const real inverse_9 = factor_3*inverse_5;
        const real f0_right = inverse_6*inverse_7;
        const real f0_left = inverse_8*inverse_9;
        const real f0_even = f0_left + f0_right;
        const real f0_odd = f0_right - f0_left;
        f0_legendre15 += gauss16_legendre_15[pair]*f0_odd;
        f0_legendre14 += gauss16_legendre_14[pair]*f0_even;
        f0_weight0 += gauss16_weight_0[pair]*f0_even;
        f0_weight1 += gauss16_weight_1[pair]*f0_odd;
        f0_weight2 += gauss16_weight_2[pair]*f0_even;
        f0_weight3 += gauss16_weight_3[pair]*f0_odd;
        f0_weight4 += gauss16_weight_4[pair]*f0_even;
        f1_weight0 += gauss16_weight_0[pair]*inverse_5;
        f1_weight2 += gauss16_weight_2[pair]*inverse_5;
        f2_weight0 += gauss16_weight_0[pair]*inverse_3;
        f2_weight2 += gauss16_weight_2[pair]*inverse_3;
    }
    const mask retry = below(1e-15*piece_end, tried) & (below(0.616*d_term0, magnitude(d_local1)) | below(3e-06*f0_weight0, magnitude(f0_legendre14) + magnitude(f0_legendre15)));
    const real accepted_end = choose(retry, x, piece_end);
    const real tmp6 = -accepted_end;
    const real tmp7 = -0.5*x - 0.5*tmp6;
    const real half = stretch*tmp7;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real thermal_scale = thermal_factor*half;
    const real ahead_end_2 = choose(tmp1, (segment_end + tmp6)*per_span, splat(1.0));
    const real width = per_span*tmp7;
    const real behind_origin = behind_x + width;
    const real ahead_origin = ahead_end_2 + width;
    const real d_term0_2 = d_end*behind_origin + d_start*ahead_origin;
    const real tmp8 = square(half);
    const real tmp10 = f1_weight0*tmp9;
    const real tmp11 = f1_weight2*shear_scale;
    const real tmp12 = 2.0*half;
    const real tmp13 = d_local1*tmp12;
    const real tmp14 = tmp8*tmp9;
    const real tmp15 = axial_scale*f1_weight2;
    state[SLOT_bending_0] = bending_scale*f0_weight0;
    state[SLOT_bending_1] = bending_scale*f0_weight1*half;
    state[SLOT_bending_2] = bending_scale*f0_weight2*tmp8;
    state[SLOT_bending_3] = (half*square(half))*bending_scale*f0_weight3;
    state[SLOT_bending_4] = square(square(half))*bending_scale*f0_weight4;
    state[SLOT_bending_5] = splat(0.0);
    state[SLOT_bending_6] = splat(0.0);
    state[SLOT_bending_7] = splat(0.0);
    state[SLOT_shear_0] = shear_scale*tmp10;
    state[SLOT_shear_1] = -tmp11*tmp13;
    state[SLOT_shear_2] = tmp11*tmp14;
    state[SLOT_shear_3] = splat(0.0);
    state[SLOT_shear_4] = splat(0.0);
    state[SLOT_shear_5] = splat(0.0);
    state[SLOT_axial_0] = axial_scale*tmp10;
    state[SLOT_axial_1] = -tmp13*tmp15;
    state[SLOT_axial_2] = tmp14*tmp15;
    state[SLOT_axial_3] = splat(0.0);
    state[SLOT_axial_4] = splat(0.0);
    state[SLOT_axial_5] = splat(0.0);
    state[SLOT_thermal_0] = 2.0*d_term0*f2_weight0*thermal_scale;
    state[SLOT_thermal_1] = -f2_weight2*thermal_scale*tmp13;
    state[SLOT_section_area_0] = (d_term0_2 + tmp4)*tmp16;
    state[SLOT_section_area_1] = per_span*d_term1*tmp16;
    state[SLOT_section_area_2] = splat(0.0);
    state[SLOT_section_area_3] = splat(0.0);
    state[SLOT_section_area_4] = splat(0.0);
    state[SLOT_extent] = tmp12;
    state[SLOT_offset] = half;
    state[SLOT_piece_end] = accepted_end;
    state[SLOT_reach] = choose(retry, tmp2, 2.0*reach);
    return 0;
}

/* Moments of the flexibilities over a piece, by quadrature. (98 additions, 236 multiplications, 8 divisions) */
static inline int kernel_pipe_linear_d_transverse(const real *restrict arg, real *restrict state)
{
    const real d_start = arg[2];
    const real d_end = arg[4];
    const real t_start = arg[5];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real reach = state[SLOT_reach];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const real ahead_end = choose(below(splat(0.0), per_span), (segment_end - piece_end)*per_span, splat(1.0));
    const real tried = piece_end + tmp0;
    const real tmp1 = 0.5*tried;
    const real width_tried = per_span*tmp1;
    const real behind_mid = behind_x + width_tried;
    const real ahead_mid = ahead_end + width_tried;
    const real d_term0 = d_end*behind_mid + d_start*ahead_mid;
    const real d_term1 = d_end - d_start;
    const real d_local1 = d_term1*width_tried;
    const real coefficient = 2.0*square(t_start);
    const real coefficient_2 = -2.0*t_start;
    const real tmp3 = -t_start;
    const real coefficient_3 = tmp3;
    const real line_mean = d_term0 + tmp3;
    const real slope_squared = square(d_local1);
    real f0_legendre15 = splat(0.0);
    real f0_legendre14 = splat(0.0);
    real f0_weight0 = splat(0.0);
    real f0_weight1 = splat(0.0);
    real f0_weight2 = splat(0.0);
    real f0_weight3 = splat(0.0);
    real f0_weight4 = splat(0.0);
    real f1_weight0 = splat(0.0);
    real f1_weight2 = splat(0.0);
    for (int pair = 0; pair < 8; pair++) {
        const real tmp2 = gauss16_node_1[pair]*d_local1;
        const real d_right = d_term0 + tmp2;
        const real d_left = d_term0 - tmp2;
        const real factor = (coefficient_2 + d_right)*d_right + coefficient;
        const real factor_2 = (coefficient_2 + d_left)*d_left + coefficient;
        const real factor_3 = coefficient_3 + d_right;
        const real factor_4 = coefficient_3 + d_left;
        const real product = factor*factor_2;
        const real product_2 = square(line_mean) - gauss16_node_2[pair]*slope_squared;
        const real product_3 = product*product_2;
        const real inverse = reciprocal(product_3);
        const real inverse_2 = inverse*product_2;
        const real inverse_3 = inverse*product;
        const real inverse_4 = factor_2*inverse_2;
        const real inverse_5 = factor_4*inverse_3;
        const real inverse_6 = factor*inverse_2;
        const real inverse_7 = factor_3*inverse_3;
        const real f0_right = inverse_4*inverse_5;
        const real f0_left = inverse_6*inverse_7;
        const real f0_even = f0_left + f0_right;
        const real f0_odd = f0_right - f0_left;
        f0_legendre15 += gauss16_legendre_15[pair]*f0_odd;
        f0_legendre14 += gauss16_legendre_14[pair]*f0_even;
        f0_weight0 += gauss16_weight_0[pair]*f0_even;
        f0_weight1 += gauss16_weight_1[pair]*f0_odd;
        f0_weight2 += gauss16_weight_2[pair]*f0_even;
        f0_weight3 += gauss16_weight_3[pair]*f0_odd;
        f0_weight4 += gauss16_weight_4[pair]*f0_even;
        f1_weight0 += gauss16_weight_0[pair]*inverse_3;
        f1_weight2 += gauss16_weight_2[pair]*inverse_3;
    }
    const mask retry = below(1e-15*piece_end, tried) & below(3e-06*f0_weight0, magnitude(f0_legendre14) + magnitude(f0_legendre15));
    const real accepted_end = choose(retry, x, piece_end);
    const real half = 0.5*(accepted_end - x)*stretch;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real tmp4 = square(half);
    const real tmp5 = 2.0*f1_weight0*line_mean;
    const real tmp6 = 2.0*half;
    const real tmp7 = f1_weight2*shear_scale;
    state[SLOT_bending_0] = bending_scale*f0_weight0;
    state[SLOT_bending_1] = bending_scale*f0_weight1*half;
    state[SLOT_bending_2] = bending_scale*f0_weight2*tmp4;
    state[SLOT_bending_3] = (half*square(half))*bending_scale*f0_weight3;
    state[SLOT_bending_4] = square(square(half))*bending_scale*f0_weight4;
    state[SLOT_shear_0] = shear_scale*tmp5;
    state[SLOT_shear_1] = -d_local1*tmp6*tmp7;
    state[SLOT_shear_2] = 2.0*line_mean*tmp4*tmp7;
    state[SLOT_axial_0] = axial_scale*tmp5;
    state[SLOT_extent] = tmp6;
    state[SLOT_offset] = half;
    state[SLOT_piece_end] = accepted_end;
    state[SLOT_reach] = choose(retry, tmp1, 2.0*reach);
    return 0;
}

/* Moments of the flexibilities over a piece, by quadrature. (98 additions, 221 multiplications, 8 divisions) */
static inline int kernel_pipe_linear_d_level(const real *restrict arg, real *restrict state)
{
    const real d_start = arg[2];
    const real d_end = arg[4];
    const real t_start = arg[5];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real reach = state[SLOT_reach];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const real ahead_end = choose(below(splat(0.0), per_span), (segment_end - piece_end)*per_span, splat(1.0));
    const real tried = piece_end + tmp0;
    const real tmp1 = 0.5*tried;
    const real width_tried = per_span*tmp1;
    const real behind_mid = behind_x + width_tried;
    const real ahead_mid = ahead_end + width_tried;
    const real d_term0 = d_end*behind_mid + d_start*ahead_mid;
    const real d_term1 = d_end - d_start;
    const real d_local1 = d_term1*width_tried;
    const real coefficient = 2.0*square(t_start);
    const real coefficient_2 = -2.0*t_start;
    const real tmp3 = -t_start;
    const real coefficient_3 = tmp3;
    const real line_mean = d_term0 + tmp3;
    const real slope_squared = square(d_local1);
    real f0_legendre15 = splat(0.0);
    real f0_legendre14 = splat(0.0);
    real f0_weight0 = splat(0.0);
    real f0_weight1 = splat(0.0);
    real f0_weight2 = splat(0.0);
    real f0_weight3 = splat(0.0);
    real f1_weight0 = splat(0.0);
    real f1_weight2 = splat(0.0);
    for (int pair = 0; pair < 8; pair++) {
        const real tmp2 = gauss16_node_1[pair]*d_local1;
        const real d_right = d_term0 + tmp2;
        const real d_left = d_term0 - tmp2;
        const real factor = (coefficient_2 + d_right)*d_right + coefficient;
        const real factor_2 = (coefficient_2 + d_left)*d_left + coefficient;
        const real factor_3 = coefficient_3 + d_right;
        const real factor_4 = coefficient_3 + d_left;
        const real product = factor*factor_2;
        const real product_2 = square(line_mean) - gauss16_node_2[pair]*slope_squared;
        const real product_3 = product*product_2;
        const real inverse = reciprocal(product_3);
        const real inverse_2 = inverse*product_2;
        const real inverse_3 = inverse*product;
        const real inverse_4 = factor_2*inverse_2;
        const real inverse_5 = factor_4*inverse_3;
        const real inverse_6 = factor*inverse_2;
        const real inverse_7 = factor_3*inverse_3;
        const real f0_right = inverse_4*inverse_5;
        const real f0_left = inverse_6*inverse_7;
        const real f0_even = f0_left + f0_right;
        const real f0_odd = f0_right - f0_left;
        f0_legendre15 += gauss16_legendre_15[pair]*f0_odd;
        f0_legendre14 += gauss16_legendre_14[pair]*f0_even;
        f0_weight0 += gauss16_weight_0[pair]*f0_even;
        f0_weight1 += gauss16_weight_1[pair]*f0_odd;
        f0_weight2 += gauss16_weight_2[pair]*f0_even;
        f0_weight3 += gauss16_weight_3[pair]*f0_odd;
        f1_weight0 += gauss16_weight_0[pair]*inverse_3;
        f1_weight2 += gauss16_weight_2[pair]*inverse_3;
    }
    const mask retry = below(1e-15*piece_end, tried) & below(3e-06*f0_weight0, magnitude(f0_legendre14) + magnitude(f0_legendre15));
    const real accepted_end = choose(retry, x, piece_end);
    const real half = 0.5*(accepted_end - x)*stretch;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real tmp4 = 2.0*f1_weight0*line_mean;
    const real tmp5 = 2.0*half;
    state[SLOT_bending_0] = bending_scale*f0_weight0;
    state[SLOT_bending_1] = bending_scale*f0_weight1*half;
    state[SLOT_bending_2] = square(half)*bending_scale*f0_weight2;
    state[SLOT_bending_3] = (half*square(half))*bending_scale*f0_weight3;
    state[SLOT_shear_0] = shear_scale*tmp4;
    state[SLOT_shear_1] = -d_local1*f1_weight2*shear_scale*tmp5;
    state[SLOT_axial_0] = axial_scale*tmp4;
    state[SLOT_extent] = tmp5;
    state[SLOT_offset] = half;
    state[SLOT_piece_end] = accepted_end;
    state[SLOT_reach] = choose(retry, tmp1, 2.0*reach);
    return 0;
}

/* Checks the segment. (8 additions, 10 multiplications, 3 divisions) */
static inline int kernel_pipe_curved_d_enter(const real *restrict arg, real *restrict state)
{
    const real E = arg[1];
    const real d_start = arg[2];
    const real d_mid = arg[3];
    const real d_end = arg[4];
    const real t_start = arg[5];
    const real G = arg[8];
    const real tmp0 = 0.5*d_end + 0.5*d_start - 2.0*d_mid;
    const real control = -tmp0;
    const real least = 0.0009990009990009992*greater(greater(d_start, d_end), d_mid);
    const real margin = d_start - least;
    const real margin_2 = d_end - least;
    const real control_2 = -least - tmp0;
    const real tmp1 = 2.0*t_start;
    const real tmp2 = -tmp1;
    const real margin_3 = d_start + tmp2;
    const real margin_4 = d_end + tmp2;
    const real control_3 = -tmp0 - tmp1;
    const real tmp3 = 0.3183098861837907*quick_reciprocal(t_start);
    const real tmp4 = quick_reciprocal(E)*tmp3;
    if (!all(at_most(splat(1e-40), E) & at_most(E, splat(1e+40)))) return 5;
    if (!all(at_most(splat(1e-15), d_end) & at_most(splat(1e-15), d_mid) & at_most(splat(1e-15), d_start) & at_most(d_end, splat(1000000000000000.0)) & at_most(d_mid, splat(1000000000000000.0)) & at_most(d_start, splat(1000000000000000.0)))) return 64;
    if (!all(below(splat(0.0), d_end) & below(splat(0.0), d_start) & (at_most(splat(0.0), control) | below(square(control), d_end*d_start)))) return 66;
    if (!all(below(splat(0.0), margin) & below(splat(0.0), margin_2) & (at_most(splat(0.0), control_2) | below(square(control_2), margin*margin_2)))) return 65;
    if (!all(at_most(splat(1e-15), t_start) & at_most(t_start, splat(1000000000000000.0)))) return 67;
    if (!all(at_most(splat(1e-40), G))) return 11;
    if (!all(below(splat(0.0), margin_3) & below(splat(0.0), margin_4) & (at_most(splat(0.0), control_3) | below(square(control_3), margin_3*margin_4)))) return 68;
    state[SLOT_bending_factor] = 8.0*tmp4;
    state[SLOT_shear_factor] = 2.0*quick_reciprocal(G)*tmp3;
    state[SLOT_axial_factor] = tmp4;
    state[SLOT_thermal_factor] = splat(1.0);
    return 0;
}

/* Moments of the flexibilities over a piece, by quadrature. (263 additions, 669 multiplications, 16 divisions) */
static inline int kernel_pipe_curved_d_full(const real *restrict arg, real *restrict state)
{
    const real d_start = arg[2];
    const real d_mid = arg[3];
    const real d_end = arg[4];
    const real t_start = arg[5];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real reach = state[SLOT_reach];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real thermal_factor = state[SLOT_thermal_factor];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const mask tmp1 = below(splat(0.0), per_span);
    const real ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, splat(1.0));
    const real tried = piece_end + tmp0;
    const real tmp2 = 0.5*tried;
    const real width_tried = per_span*tmp2;
    const real behind_mid = behind_x + width_tried;
    const real ahead_mid = ahead_end + width_tried;
    const real d_bulge = d_mid - 0.5*d_end - 0.5*d_start;
    const real tmp3 = 4.0*d_bulge;
    const real tmp4 = behind_mid*tmp3;
    const real d_term0 = d_end*behind_mid + d_start*ahead_mid + ahead_mid*tmp4;
    const real tmp5 = d_end - d_start;
    const real d_term1 = ahead_mid*tmp3 + tmp5 - tmp4;
    const real d_term2 = -tmp3;
    const real d_local1 = d_term1*width_tried;
    const real d_local2 = square(width_tried)*d_term2;
    const real coefficient = 2.0*square(t_start);
    const real coefficient_2 = -2.0*t_start;
    const real tmp7 = -t_start;
    const real coefficient_3 = tmp7;
    const real tmp16 = 3.141592653589793*t_start;
    real f0_legendre31 = splat(0.0);
    real f0_legendre30 = splat(0.0);
    real f0_weight0 = splat(0.0);
    real f2_legendre31 = splat(0.0);
    real f2_legendre30 = splat(0.0);
    real f2_weight0 = splat(0.0);
    real f0_weight1 = splat(0.0);
    real f0_weight2 = splat(0.0);
    real f0_weight3 = splat(0.0);
    real f0_weight4 = splat(0.0);
    real f0_weight5 = splat(0.0);
    real f1_weight0 = splat(0.0);
    real f1_weight1 = splat(0.0);
    real f1_weight2 = splat(0.0);
    real f1_weight3 = splat(0.0);
    real f2_weight1 = splat(0.0);
    for (int pair = 0; pair < 16; pair++) {
        const real d_even = gauss32_node_2[pair]*d_local2 + d_term0;
        const real tmp6 = gauss32_node_1[pair]*d_local1;
        const real d_right = d_even + tmp6;
        const real d_left = d_even - tmp6;
        const real factor = (coefficient_2 + d_right)*d_right + coefficient;
        const real factor_2 = (coefficient_2 + d_left)*d_left + coefficient;
        const real factor_3 = coefficient_3 + d_right;
        const real factor_4 = coefficient_3 + d_left;
        const real product = factor*factor_2;
        const real product_2 = factor_3*factor_4;
        const real product_3 = d_left*d_right;
        const real product_4 = product*product_2;
        const real product_5 = product_3*product_4;
        const real inverse = reciprocal(product_5);
        const real inverse_2 = inverse*product_3;
        const real inverse_3 = inverse*product_4;
        const real inverse_4 = inverse_2*product_2;
        const real inverse_5 = inverse_2*product;
        const real inverse_6 = factor_2*inverse_4;
        const real inverse_7 = factor_4*inverse_5;
        const real inverse_8 = factor*inverse_4;
        const real inverse_9 = factor_3*inverse_5;
        const real f0_right = inverse_6*inverse_7;
        const real f0_left = inverse_8*inverse_9;
        const real f0_even = f0_left + f0_right;
        const real f0_odd = f0_right - f0_left;
        const real f1_even = inverse_7 + inverse_9;
        const real f1_odd = inverse_7 - inverse_9;
        const real inverse_10 = d_left*inverse_3;
        const real inverse_11 = d_right*inverse_3;
        const real f2_even = inverse_10 + inverse_11;
        const real f2_odd = inverse_10 - inverse_11;
        f0_legendre31 += gauss32_legendre_31[pair]*f0_odd;
        f0_legendre30 += gauss32_legendre_30[pair]*f0_even;
        f0_weight0 += gauss32_weight_0[pair]*f0_even;
        f2_legendre31 += gauss32_legendre_31[pair]*f2_odd;
        f2_legendre30 += gauss32_legendre_30[pair]*f2_even;
        f2_weight0 += gauss32_weight_0[pair]*f2_even;
        f0_weight1 += gauss32_weight_1[pair]*f0_odd;
        f0_weight2 += gauss32_weight_2[pair]*f0_even;
        f0_weight3 += gauss32_weight_3[pair]*f0_odd;
        f0_weight4 += gauss32_weight_4[pair]*f0_even;
        f0_weight5 += gauss32_weight_5[pair]*f0_odd;
        f1_weight0 += gauss32_weight_0[pair]*f1_even;
        f1_weight1 += gauss32_weight_1[pair]*f1_odd;
        f1_weight2 += gauss32_weight_2[pair]*f1_even;
        f1_weight3 += gauss32_weight_3[pair]*f1_odd;
        f2_weight1 += gauss32_weight_1[pair]*f2_odd;
    }
    const mask retry = below(1e-15*piece_end, tried) & (below(3e-06*f0_weight0, magnitude(f0_legendre30) + magnitude(f0_legendre31)) | below(3e-06*f2_weight0, magnitude(f2_legendre30) + magnitude(f2_legendre31)));
    const real accepted_end = choose(retry, x, piece_end);
    const real tmp8 = -accepted_end;
    const real tmp9 = -0.5*x - 0.5*tmp8;
    const real half = stretch*tmp9;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real thermal_scale = thermal_factor*half;
    const real ahead_end_2 = choose(tmp1, (segment_end + tmp8)*per_span, splat(1.0));
    const real width = per_span*tmp9;
    const real behind_origin = behind_x + width;
    const real ahead_origin = ahead_end_2 + width;
    const real tmp10 = behind_origin*tmp3;
    const real d_term0_2 = d_end*behind_origin + d_start*ahead_origin + ahead_origin*tmp10;
    const real d_term1_2 = ahead_origin*tmp3 + tmp5 - tmp10;
    const real tmp11 = square(half);
    const real tmp12 = (half*square(half));
    const real tmp13 = f1_weight1*half;
    const real tmp14 = f1_weight2*tmp11;
    const real tmp15 = f1_weight3*tmp12;
    state[SLOT_bending_0] = bending_scale*f0_weight0;
    state[SLOT_bending_1] = bending_scale*f0_weight1*half;
    state[SLOT_bending_2] = bending_scale*f0_weight2*tmp11;
    state[SLOT_bending_3] = bending_scale*f0_weight3*tmp12;
    state[SLOT_bending_4] = square(square(half))*bending_scale*f0_weight4;
    state[SLOT_bending_5] = (half*square(square(half)))*bending_scale*f0_weight5;
    state[SLOT_bending_6] = splat(0.0);
    state[SLOT_bending_7] = splat(0.0);
    state[SLOT_shear_0] = f1_weight0*shear_scale;
    state[SLOT_shear_1] = shear_scale*tmp13;
    state[SLOT_shear_2] = shear_scale*tmp14;
    state[SLOT_shear_3] = shear_scale*tmp15;
    state[SLOT_shear_4] = splat(0.0);
    state[SLOT_shear_5] = splat(0.0);
    state[SLOT_axial_0] = axial_scale*f1_weight0;
    state[SLOT_axial_1] = axial_scale*tmp13;
    state[SLOT_axial_2] = axial_scale*tmp14;
    state[SLOT_axial_3] = axial_scale*tmp15;
    state[SLOT_axial_4] = splat(0.0);
    state[SLOT_axial_5] = splat(0.0);
    state[SLOT_thermal_0] = f2_weight0*thermal_scale;
    state[SLOT_thermal_1] = f2_weight1*half*thermal_scale;
    state[SLOT_section_area_0] = (d_term0_2 + tmp7)*tmp16;
    state[SLOT_section_area_1] = per_span*d_term1_2*tmp16;
    state[SLOT_section_area_2] = square(per_span)*d_term2*tmp16;
    state[SLOT_section_area_3] = splat(0.0);
    state[SLOT_section_area_4] = splat(0.0);
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    state[SLOT_piece_end] = accepted_end;
    state[SLOT_reach] = choose(retry, tmp2, 2.0*reach);
    return 0;
}

/* Moments of the flexibilities over a piece, by quadrature. (222 additions, 447 multiplications, 16 divisions) */
static inline int kernel_pipe_curved_d_transverse(const real *restrict arg, real *restrict state)
{
    const real d_start = arg[2];
    const real d_mid = arg[3];
    const real d_end = arg[4];
    const real t_start = arg[5];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real reach = state[SLOT_reach];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const real ahead_end = choose(below(splat(0.0), per_span), (segment_end - piece_end)*per_span, splat(1.0));
    const real tried = piece_end + tmp0;
    const real tmp1 = 0.5*tried;
    const real width_tried = per_span*tmp1;
    const real behind_mid = behind_x + width_tried;
    const real ahead_mid = ahead_end + width_tried;
    const real d_bulge = d_mid - 0.5*d_end - 0.5*d_start;
    const real tmp2 = 4.0*d_bulge;
    const real tmp3 = behind_mid*tmp2;
    const real d_term0 = d_end*behind_mid + d_start*ahead_mid + ahead_mid*tmp3;
    const real d_term1 = d_end + ahead_mid*tmp2 - d_start - tmp3;
    const real d_term2 = -tmp2;
    const real d_local1 = d_term1*width_tried;
    const real d_local2 = square(width_tried)*d_term2;
    const real coefficient = 2.0*square(t_start);
    const real coefficient_2 = -2.0*t_start;
    const real coefficient_3 = -t_start;
    real f0_legendre31 = splat(0.0);
    real f0_legendre30 = splat(0.0);
    real f0_weight0 = splat(0.0);
    real f0_weight1 = splat(0.0);
    real f0_weight2 = splat(0.0);
    real f0_weight3 = splat(0.0);
    real f0_weight4 = splat(0.0);
    real f1_weight0 = splat(0.0);
    real f1_weight1 = splat(0.0);
    real f1_weight2 = splat(0.0);
    for (int pair = 0; pair < 16; pair++) {
        const real d_even = gauss32_node_2[pair]*d_local2 + d_term0;
        const real tmp4 = gauss32_node_1[pair]*d_local1;
        const real d_right = d_even + tmp4;
        const real d_left = d_even - tmp4;
        const real factor = (coefficient_2 + d_right)*d_right + coefficient;
        const real factor_2 = (coefficient_2 + d_left)*d_left + coefficient;
        const real factor_3 = coefficient_3 + d_right;
        const real factor_4 = coefficient_3 + d_left;
        const real product = factor*factor_2;
        const real product_2 = factor_3*factor_4;
        const real product_3 = product*product_2;
        const real inverse = reciprocal(product_3);
        const real inverse_2 = inverse*product_2;
        const real inverse_3 = inverse*product;
        const real inverse_4 = factor_2*inverse_2;
        const real inverse_5 = factor_4*inverse_3;
        const real inverse_6 = factor*inverse_2;
        const real inverse_7 = factor_3*inverse_3;
        const real f0_right = inverse_4*inverse_5;
        const real f0_left = inverse_6*inverse_7;
        const real f0_even = f0_left + f0_right;
        const real f0_odd = f0_right - f0_left;
        const real f1_even = inverse_5 + inverse_7;
        const real f1_odd = inverse_5 - inverse_7;
        f0_legendre31 += gauss32_legendre_31[pair]*f0_odd;
        f0_legendre30 += gauss32_legendre_30[pair]*f0_even;
        f0_weight0 += gauss32_weight_0[pair]*f0_even;
        f0_weight1 += gauss32_weight_1[pair]*f0_odd;
        f0_weight2 += gauss32_weight_2[pair]*f0_even;
        f0_weight3 += gauss32_weight_3[pair]*f0_odd;
        f0_weight4 += gauss32_weight_4[pair]*f0_even;
        f1_weight0 += gauss32_weight_0[pair]*f1_even;
        f1_weight1 += gauss32_weight_1[pair]*f1_odd;
        f1_weight2 += gauss32_weight_2[pair]*f1_even;
    }
    const mask retry = below(1e-15*piece_end, tried) & below(3e-06*f0_weight0, magnitude(f0_legendre30) + magnitude(f0_legendre31));
    const real accepted_end = choose(retry, x, piece_end);
    const real half = 0.5*(accepted_end - x)*stretch;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real tmp5 = square(half);
    state[SLOT_bending_0] = bending_scale*f0_weight0;
    state[SLOT_bending_1] = bending_scale*f0_weight1*half;
    state[SLOT_bending_2] = bending_scale*f0_weight2*tmp5;
    state[SLOT_bending_3] = (half*square(half))*bending_scale*f0_weight3;
    state[SLOT_bending_4] = square(square(half))*bending_scale*f0_weight4;
    state[SLOT_shear_0] = f1_weight0*shear_scale;
    state[SLOT_shear_1] = f1_weight1*half*shear_scale;
    state[SLOT_shear_2] = f1_weight2*shear_scale*tmp5;
    state[SLOT_axial_0] = axial_scale*f1_weight0;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    state[SLOT_piece_end] = accepted_end;
    state[SLOT_reach] = choose(retry, tmp1, 2.0*reach);
    return 0;
}

/* Moments of the flexibilities over a piece, by quadrature. (222 additions, 409 multiplications, 16 divisions) */
static inline int kernel_pipe_curved_d_level(const real *restrict arg, real *restrict state)
{
    const real d_start = arg[2];
    const real d_mid = arg[3];
    const real d_end = arg[4];
    const real t_start = arg[5];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real reach = state[SLOT_reach];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const real ahead_end = choose(below(splat(0.0), per_span), (segment_end - piece_end)*per_span, splat(1.0));
    const real tried = piece_end + tmp0;
    const real tmp1 = 0.5*tried;
    const real width_tried = per_span*tmp1;
    const real behind_mid = behind_x + width_tried;
    const real ahead_mid = ahead_end + width_tried;
    const real d_bulge = d_mid - 0.5*d_end - 0.5*d_start;
    const real tmp2 = 4.0*d_bulge;
    const real tmp3 = behind_mid*tmp2;
    const real d_term0 = d_end*behind_mid + d_start*ahead_mid + ahead_mid*tmp3;
    const real d_term1 = d_end + ahead_mid*tmp2 - d_start - tmp3;
    const real d_term2 = -tmp2;
    const real d_local1 = d_term1*width_tried;
    const real d_local2 = square(width_tried)*d_term2;
    const real coefficient = 2.0*square(t_start);
    const real coefficient_2 = -2.0*t_start;
    const real coefficient_3 = -t_start;
    real f0_legendre31 = splat(0.0);
    real f0_legendre30 = splat(0.0);
    real f0_weight0 = splat(0.0);
    real f0_weight1 = splat(0.0);
    real f0_weight2 = splat(0.0);
    real f0_weight3 = splat(0.0);
    real f1_weight0 = splat(0.0);
    real f1_weight1 = splat(0.0);
    for (int pair = 0; pair < 16; pair++) {
        const real d_even = gauss32_node_2[pair]*d_local2 + d_term0;
        const real tmp4 = gauss32_node_1[pair]*d_local1;
        const real d_right = d_even + tmp4;
        const real d_left = d_even - tmp4;
        const real factor = (coefficient_2 + d_right)*d_right + coefficient;
        const real factor_2 = (coefficient_2 + d_left)*d_left + coefficient;
        const real factor_3 = coefficient_3 + d_right;
        const real factor_4 = coefficient_3 + d_left;
        const real product = factor*factor_2;
        const real product_2 = factor_3*factor_4;
        const real product_3 = product*product_2;
        const real inverse = reciprocal(product_3);
        const real inverse_2 = inverse*product_2;
        const real inverse_3 = inverse*product;
        const real inverse_4 = factor_2*inverse_2;
        const real inverse_5 = factor_4*inverse_3;
        const real inverse_6 = factor*inverse_2;
        const real inverse_7 = factor_3*inverse_3;
        const real f0_right = inverse_4*inverse_5;
        const real f0_left = inverse_6*inverse_7;
        const real f0_even = f0_left + f0_right;
        const real f0_odd = f0_right - f0_left;
        const real f1_even = inverse_5 + inverse_7;
        const real f1_odd = inverse_5 - inverse_7;
        f0_legendre31 += gauss32_legendre_31[pair]*f0_odd;
        f0_legendre30 += gauss32_legendre_30[pair]*f0_even;
        f0_weight0 += gauss32_weight_0[pair]*f0_even;
        f0_weight1 += gauss32_weight_1[pair]*f0_odd;
        f0_weight2 += gauss32_weight_2[pair]*f0_even;
        f0_weight3 += gauss32_weight_3[pair]*f0_odd;
        f1_weight0 += gauss32_weight_0[pair]*f1_even;
        f1_weight1 += gauss32_weight_1[pair]*f1_odd;
    }
    const mask retry = below(1e-15*piece_end, tried) & below(3e-06*f0_weight0, magnitude(f0_legendre30) + magnitude(f0_legendre31));
    const real accepted_end = choose(retry, x, piece_end);
    const real half = 0.5*(accepted_end - x)*stretch;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    state[SLOT_bending_0] = bending_scale*f0_weight0;
    state[SLOT_bending_1] = bending_scale*f0_weight1*half;
    state[SLOT_bending_2] = square(half)*bending_scale*f0_weight2;
    state[SLOT_bending_3] = (half*square(half))*bending_scale*f0_weight3;
    state[SLOT_shear_0] = f1_weight0*shear_scale;
    state[SLOT_shear_1] = f1_weight1*half*shear_scale;
    state[SLOT_axial_0] = axial_scale*f1_weight0;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    state[SLOT_piece_end] = accepted_end;
    state[SLOT_reach] = choose(retry, tmp1, 2.0*reach);
    return 0;
}

/* Checks the segment. (15 additions, 15 multiplications, 2 divisions) */
static inline int kernel_pipe_general_enter(const real *restrict arg, real *restrict state)
{
    const real E = arg[1];
    const real d_start = arg[2];
    const real d_mid = arg[3];
    const real d_end = arg[4];
    const real t_start = arg[5];
    const real t_mid = arg[6];
    const real t_end = arg[7];
    const real G = arg[8];
    const real tmp0 = 0.5*d_end + 0.5*d_start - 2.0*d_mid;
    const real control = -tmp0;
    const real least = 0.0009990009990009992*greater(greater(d_start, d_end), d_mid);
    const real margin = d_start - least;
    const real margin_2 = d_end - least;
    const real control_2 = -least - tmp0;
    const real tmp1 = 0.5*t_end + 0.5*t_start - 2.0*t_mid;
    const real control_3 = -tmp1;
    const real least_2 = 0.0009990009990009992*greater(greater(t_start, t_end), t_mid);
    const real tmp2 = -t_start;
    const real margin_3 = -least_2 - tmp2;
    const real tmp3 = -t_end;
    const real margin_4 = -least_2 - tmp3;
    const real control_4 = -least_2 - tmp1;
    const real margin_5 = d_start - 2.0*t_start;
    const real margin_6 = d_end - 2.0*t_end;
    const real control_5 = -tmp0 - tmp2 - tmp3 - 4.0*t_mid;
    const real tmp4 = splat(0.3183098861837907);
    const real tmp5 = reciprocal(E)*tmp4;
    if (!all(at_most(splat(1e-40), E) & at_most(E, splat(1e+40)))) return 5;
    if (!all(at_most(splat(1e-15), d_end) & at_most(splat(1e-15), d_mid) & at_most(splat(1e-15), d_start) & at_most(d_end, splat(1000000000000000.0)) & at_most(d_mid, splat(1000000000000000.0)) & at_most(d_start, splat(1000000000000000.0)))) return 64;
    if (!all(below(splat(0.0), d_end) & below(splat(0.0), d_start) & (at_most(splat(0.0), control) | below(square(control), d_end*d_start)))) return 66;
    if (!all(below(splat(0.0), margin) & below(splat(0.0), margin_2) & (at_most(splat(0.0), control_2) | below(square(control_2), margin*margin_2)))) return 65;
    if (!all(at_most(splat(1e-15), t_end) & at_most(splat(1e-15), t_mid) & at_most(splat(1e-15), t_start) & at_most(t_end, splat(1000000000000000.0)) & at_most(t_mid, splat(1000000000000000.0)) & at_most(t_start, splat(1000000000000000.0)))) return 69;
    if (!all(below(splat(0.0), t_end) & below(splat(0.0), t_start) & (at_most(splat(0.0), control_3) | below(square(control_3), t_end*t_start)))) return 70;
    if (!all(below(splat(0.0), margin_3) & below(splat(0.0), margin_4) & (at_most(splat(0.0), control_4) | below(square(control_4), margin_3*margin_4)))) return 71;
    if (!all(at_most(splat(1e-40), G))) return 11;
    if (!all(below(splat(0.0), margin_5) & below(splat(0.0), margin_6) & (at_most(splat(0.0), control_5) | below(square(control_5), margin_5*margin_6)))) return 68;
    state[SLOT_bending_factor] = 8.0*tmp5;
    state[SLOT_shear_factor] = 2.0*reciprocal(G)*tmp4;
    state[SLOT_axial_factor] = tmp5;
    state[SLOT_thermal_factor] = splat(1.0);
    return 0;
}

/* Moments of the flexibilities over a piece, by quadrature. (232 additions, 757 multiplications, 12 divisions) */
static inline int kernel_pipe_general_full(const real *restrict arg, real *restrict state)
{
    const real d_start = arg[2];
    const real d_mid = arg[3];
    const real d_end = arg[4];
    const real t_start = arg[5];
    const real t_mid = arg[6];
    const real t_end = arg[7];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real reach = state[SLOT_reach];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real thermal_factor = state[SLOT_thermal_factor];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const mask tmp1 = below(splat(0.0), per_span);
    const real ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, splat(1.0));
    const real tried = piece_end + tmp0;
    const real tmp2 = 0.5*tried;
    const real width_tried = per_span*tmp2;
    const real behind_mid = behind_x + width_tried;
    const real ahead_mid = ahead_end + width_tried;
    const real d_bulge = d_mid - 0.5*d_end - 0.5*d_start;
    const real tmp3 = 4.0*d_bulge;
    const real tmp4 = behind_mid*tmp3;
    const real d_term0 = d_end*behind_mid + d_start*ahead_mid + ahead_mid*tmp4;
    const real tmp5 = d_end - d_start;
    const real d_term1 = ahead_mid*tmp3 + tmp5 - tmp4;
    const real d_term2 = -tmp3;
    const real t_bulge = t_mid - 0.5*t_end - 0.5*t_start;
    const real tmp6 = 4.0*t_bulge;
    const real tmp7 = behind_mid*tmp6;
    const real t_term0 = t_end*behind_mid + t_start*ahead_mid + ahead_mid*tmp7;
    const real tmp8 = t_end - t_start;
    const real t_term1 = ahead_mid*tmp6 + tmp8 - tmp7;
    const real t_term2 = -tmp6;
    const real d_local1 = d_term1*width_tried;
    const real tmp9 = square(width_tried);
    const real d_local2 = d_term2*tmp9;
    const real t_local1 = t_term1*width_tried;
    const real t_local2 = t_term2*tmp9;
    const real tmp34 = square(per_span);
    const real tmp37 = 2.0*tmp34;
    const real tmp38 = 0.5*d_term2*tmp37 - 0.5*t_term2*tmp37;
    const real tmp35 = t_term2*tmp34;
    const real tmp39 = 3.141592653589793*tmp38;
    real f0_legendre23 = splat(0.0);
    real f0_legendre22 = splat(0.0);
    real f0_weight0 = splat(0.0);
    real f2_legendre23 = splat(0.0);
    real f2_legendre22 = splat(0.0);
    real f2_weight0 = splat(0.0);
    real f0_weight1 = splat(0.0);
    real f0_weight2 = splat(0.0);
    real f0_weight3 = splat(0.0);
    real f0_weight4 = splat(0.0);
    real f0_weight5 = splat(0.0);
    real f0_weight6 = splat(0.0);
    real f0_weight7 = splat(0.0);
    real f1_weight0 = splat(0.0);
    real f1_weight1 = splat(0.0);
    real f1_weight2 = splat(0.0);
    real f1_weight3 = splat(0.0);
    real f1_weight4 = splat(0.0);
    real f1_weight5 = splat(0.0);
    real f2_weight1 = splat(0.0);
    for (int pair = 0; pair < 12; pair++) {
        const real d_even = gauss24_node_2[pair]*d_local2 + d_term0;
        const real t_even = gauss24_node_2[pair]*t_local2 + t_term0;
        const real tmp10 = gauss24_node_1[pair]*d_local1;
        const real d_right = d_even + tmp10;
        const real tmp11 = gauss24_node_1[pair]*t_local1;
        const real t_right = t_even + tmp11;
        const real d_left = d_even - tmp10;
        const real t_left = t_even - tmp11;
        const real tmp12 = d_right - t_right;
        const real factor = square(t_right) + square(tmp12);
        const real tmp13 = d_left - t_left;
        const real factor_2 = square(t_left) + square(tmp13);
        const real factor_3 = tmp12;
        const real factor_4 = tmp13;
        const real product = factor*factor_2;
        const real product_2 = factor_3*factor_4;
        const real product_3 = t_left*t_right;
        const real product_4 = d_left*d_right;
        const real product_5 = product*product_2;
        const real product_6 = product_3*product_4;
        const real product_7 = product_5*product_6;
        const real inverse = reciprocal(product_7);
        const real inverse_2 = inverse*product_6;
        const real inverse_3 = inverse*product_5;
        const real inverse_4 = inverse_2*product_2;
        const real inverse_5 = inverse_2*product;
        const real inverse_6 = inverse_3*product_4;
        const real inverse_7 = inverse_3*product_3;
        const real inverse_8 = factor_2*inverse_4;
        const real inverse_9 = factor_4*inverse_5;
        const real inverse_10 = inverse_6*t_left;
        const real inverse_11 = factor*inverse_4;
        const real inverse_12 = factor_3*inverse_5;
        const real inverse_13 = inverse_6*t_right;
        const real tmp14 = inverse_10*inverse_9;
        const real f0_right = inverse_8*tmp14;
        const real tmp15 = inverse_12*inverse_13;
        const real f0_left = inverse_11*tmp15;
        const real f0_even = f0_left + f0_right;
        const real f0_odd = f0_right - f0_left;
        const real f1_right = tmp14;
        const real f1_left = tmp15;
        const real f1_even = f1_left + f1_right;
        const real f1_odd = f1_right - f1_left;
        const real inverse_14 = d_left*inverse_7;
        const real inverse_15 = d_right*inverse_7;
        const real f2_even = inverse_14 + inverse_15;
        const real f2_odd = inverse_14 - inverse_15;
        f0_legendre23 += gauss24_legendre_23[pair]*f0_odd;
        f0_legendre22 += gauss24_legendre_22[pair]*f0_even;
        f0_weight0 += gauss24_weight_0[pair]*f0_even;
        f2_legendre23 += gauss24_legendre_23[pair]*f2_odd;
        f2_legendre22 += gauss24_legendre_22[pair]*f2_even;
        f2_weight0 += gauss24_weight_0[pair]*f2_even;
        f0_weight1 += gauss24_weight_1[pair]*f0_odd;
        f0_weight2 += gauss24_weight_2[pair]*f0_even;
        f0_weight3 += gauss24_weight_3[pair]*f0_odd;
        f0_weight4 += gauss24_weight_4[pair]*f0_even;
        f0_weight5 += gauss24_weight_5[pair]*f0_odd;
        f0_weight6 += gauss24_weight_6[pair]*f0_even;
        f0_weight7 += gauss24_weight_7[pair]*f0_odd;
        f1_weight0 += gauss24_weight_0[pair]*f1_even;
        f1_weight1 += gauss24_weight_1[pair]*f1_odd;
        f1_weight2 += gauss24_weight_2[pair]*f1_even;
        f1_weight3 += gauss24_weight_3[pair]*f1_odd;
        f1_weight4 += gauss24_weight_4[pair]*f1_even;
        f1_weight5 += gauss24_weight_5[pair]*f1_odd;
        f2_weight1 += gauss24_weight_1[pair]*f2_odd;
    }
    const mask retry = below(1e-15*piece_end, tried) & (below(3e-08*f0_weight0, magnitude(f0_legendre22) + magnitude(f0_legendre23)) | below(3e-08*f2_weight0, magnitude(f2_legendre22) + magnitude(f2_legendre23)));
    const real accepted_end = choose(retry, x, piece_end);
    const real tmp16 = -accepted_end;
    const real tmp17 = -0.5*x - 0.5*tmp16;
    const real half = stretch*tmp17;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real thermal_scale = thermal_factor*half;
    const real ahead_end_2 = choose(tmp1, (segment_end + tmp16)*per_span, splat(1.0));
    const real width = per_span*tmp17;
    const real behind_origin = behind_x + width;
    const real ahead_origin = ahead_end_2 + width;
    const real tmp18 = behind_origin*tmp3;
    const real d_term0_2 = d_end*behind_origin + d_start*ahead_origin + ahead_origin*tmp18;
    const real d_term1_2 = ahead_origin*tmp3 + tmp5 - tmp18;
    const real tmp19 = behind_origin*tmp6;
    const real t_term0_2 = t_end*behind_origin + t_start*ahead_origin + ahead_origin*tmp19;
    const real t_term1_2 = ahead_origin*tmp6 + tmp8 - tmp19;
    const real tmp20 = square(half);
    const real tmp21 = (half*square(half));
    const real tmp22 = square(square(half));
    const real tmp23 = (half*square(square(half)));
    const real tmp24 = f1_weight1*half;
    const real tmp25 = f1_weight2*tmp20;
    const real tmp26 = f1_weight3*tmp21;
    const real tmp27 = f1_weight4*tmp22;
    const real tmp28 = f1_weight5*tmp23;
    const real tmp29 = d_term0_2 - t_term0_2;
    const real tmp30 = 3.141592653589793*t_term0_2;
    const real tmp31 = per_span*t_term1_2;
    const real tmp33 = per_span*d_term1_2 - tmp31;
    const real tmp32 = 3.141592653589793*tmp29;
    const real tmp36 = 3.141592653589793*tmp33;
    state[SLOT_bending_0] = bending_scale*f0_weight0;
    state[SLOT_bending_1] = bending_scale*f0_weight1*half;
    state[SLOT_bending_2] = bending_scale*f0_weight2*tmp20;
    state[SLOT_bending_3] = bending_scale*f0_weight3*tmp21;
    state[SLOT_bending_4] = bending_scale*f0_weight4*tmp22;
    state[SLOT_bending_5] = bending_scale*f0_weight5*tmp23;
    state[SLOT_bending_6] = square((half*square(half)))*bending_scale*f0_weight6;
    state[SLOT_bending_7] = (half*square((half*square(half))))*bending_scale*f0_weight7;
    state[SLOT_shear_0] = f1_weight0*shear_scale;
    state[SLOT_shear_1] = shear_scale*tmp24;
    state[SLOT_shear_2] = shear_scale*tmp25;
    state[SLOT_shear_3] = shear_scale*tmp26;
    state[SLOT_shear_4] = shear_scale*tmp27;
    state[SLOT_shear_5] = shear_scale*tmp28;
    state[SLOT_axial_0] = axial_scale*f1_weight0;
    state[SLOT_axial_1] = axial_scale*tmp24;
    state[SLOT_axial_2] = axial_scale*tmp25;
    state[SLOT_axial_3] = axial_scale*tmp26;
    state[SLOT_axial_4] = axial_scale*tmp27;
    state[SLOT_axial_5] = axial_scale*tmp28;
    state[SLOT_thermal_0] = f2_weight0*thermal_scale;
    state[SLOT_thermal_1] = f2_weight1*half*thermal_scale;
    state[SLOT_section_area_0] = tmp29*tmp30;
    state[SLOT_section_area_1] = tmp30*tmp33 + tmp31*tmp32;
    state[SLOT_section_area_2] = tmp30*tmp38 + tmp31*tmp36 + tmp32*tmp35;
    state[SLOT_section_area_3] = tmp31*tmp39 + tmp35*tmp36;
    state[SLOT_section_area_4] = tmp35*tmp39;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    state[SLOT_piece_end] = accepted_end;
    state[SLOT_reach] = choose(retry, tmp2, 2.0*reach);
    return 0;
}

/* The section at a point. (19 additions, 30 multiplications, 1 divisions) */
static inline int kernel_pipe_general_sample(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real E = arg[1];
    const real d_start = arg[2];
    const real d_mid = arg[3];
    const real d_end = arg[4];
    const real t_start = arg[5];
    const real t_mid = arg[6];
    const real t_end = arg[7];
    const real G = arg[8];
    const real bulk_flexibility = state[SLOT_bulk_flexibility];
    const real length = state[SLOT_length];
    const real next_joint = state[SLOT_next_joint];
    const real per_span = state[SLOT_per_span];
    const real probe = state[SLOT_probe];
    const real sampled_EA = state[SLOT_sampled_EA];
    const real sampled_EI = state[SLOT_sampled_EI];
    const real sampled_GAs = state[SLOT_sampled_GAs];
    const real sampled_area = state[SLOT_sampled_area];
    const real sampled_depth = state[SLOT_sampled_depth];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real stop = state[SLOT_stop];
    const real at = lesser(greater(stop, segment_start), segment_end);
    const real tmp0 = -at;
    const real behind_stop = (-segment_start - tmp0)*per_span;
    const real ahead_stop = choose(below(splat(0.0), per_span), (segment_end + tmp0)*per_span, splat(1.0));
    const real tmp1 = 0.5*d_end + 0.5*d_start;
    const real d_bulge = d_mid - tmp1;
    const real tmp2 = 4.0*ahead_stop*behind_stop;
    const real d_here = d_end*behind_stop + d_start*ahead_stop + d_bulge*tmp2;
    const real tmp3 = 0.5*t_end;
    const real tmp4 = 0.5*t_start;
    const real tmp5 = tmp3 + tmp4;
    const real t_bulge = t_mid - tmp5;
    const real t_here = t_end*behind_stop + t_start*ahead_stop + t_bulge*tmp2;
    const mask here = at_most(segment_start, probe) & below(probe, segment_end);
    const real tmp6 = t_bulge + tmp5;
    const real tmp7 = d_bulge + tmp1 - t_bulge - tmp3 - tmp4;
    const real middle_EI = 0.39269908169872414*E*(square(tmp6) + square(tmp7))*tmp6*tmp7;
    const real root_EI = root(middle_EI);
    const real tmp8 = d_here - t_here;
    const real tmp9 = 3.141592653589793*t_here*tmp8;
    const real tmp10 = E*tmp9;
    state[SLOT_sampled_EI] = choose(here, 0.125*(square(t_here) + square(tmp8))*tmp10, sampled_EI);
    state[SLOT_sampled_EA] = choose(here, tmp10, sampled_EA);
    state[SLOT_sampled_GAs] = choose(here, 0.5*G*tmp9, sampled_GAs);
    state[SLOT_sampled_area] = choose(here, tmp9, sampled_area);
    state[SLOT_sampled_depth] = choose(here, d_here, sampled_depth);
    state[SLOT_bulk_flexibility] = L*reciprocal(root_EI) + bulk_flexibility;
    state[SLOT_next_joint] = lesser(next_joint, choose(below(probe, segment_end), segment_end, length));
    return 0;
}

/* Moments of EI and EA over a piece, by quadrature. (190 additions, 282 multiplications, 0 divisions) */
static inline int kernel_pipe_general_hermite(const real *restrict arg, real *restrict state)
{
    const real E = arg[1];
    const real d_start = arg[2];
    const real d_mid = arg[3];
    const real d_end = arg[4];
    const real t_start = arg[5];
    const real t_mid = arg[6];
    const real t_end = arg[7];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real reach = state[SLOT_reach];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const real ahead_end = choose(below(splat(0.0), per_span), (segment_end - piece_end)*per_span, splat(1.0));
    const real tried = piece_end + tmp0;
    const real tmp1 = 0.5*tried;
    const real width_tried = per_span*tmp1;
    const real behind_mid = behind_x + width_tried;
    const real ahead_mid = ahead_end + width_tried;
    const real d_bulge = d_mid - 0.5*d_end - 0.5*d_start;
    const real tmp2 = 4.0*d_bulge;
    const real tmp3 = behind_mid*tmp2;
    const real d_term0 = d_end*behind_mid + d_start*ahead_mid + ahead_mid*tmp3;
    const real d_term1 = d_end + ahead_mid*tmp2 - d_start - tmp3;
    const real d_term2 = -tmp2;
    const real t_bulge = t_mid - 0.5*t_end - 0.5*t_start;
    const real tmp4 = 4.0*t_bulge;
    const real tmp5 = behind_mid*tmp4;
    const real t_term0 = t_end*behind_mid + t_start*ahead_mid + ahead_mid*tmp5;
    const real t_term1 = t_end + ahead_mid*tmp4 - t_start - tmp5;
    const real t_term2 = -tmp4;
    const real d_local1 = d_term1*width_tried;
    const real tmp6 = square(width_tried);
    const real d_local2 = d_term2*tmp6;
    const real t_local1 = t_term1*width_tried;
    const real t_local2 = t_term2*tmp6;
    real f0_legendre23 = splat(0.0);
    real f0_legendre22 = splat(0.0);
    real f0_weight0 = splat(0.0);
    real f1_legendre23 = splat(0.0);
    real f1_legendre22 = splat(0.0);
    real f1_weight0 = splat(0.0);
    real f0_weight1 = splat(0.0);
    real f0_weight2 = splat(0.0);
    for (int pair = 0; pair < 12; pair++) {
        const real d_even = gauss24_node_2[pair]*d_local2 + d_term0;
        const real t_even = gauss24_node_2[pair]*t_local2 + t_term0;
        const real tmp7 = gauss24_node_1[pair]*d_local1;
        const real d_right = d_even + tmp7;
        const real tmp8 = gauss24_node_1[pair]*t_local1;
        const real t_right = t_even + tmp8;
        const real d_left = d_even - tmp7;
        const real t_left = t_even - tmp8;
        const real tmp9 = d_right - t_right;
        const real factor = square(t_right) + square(tmp9);
        const real tmp10 = d_left - t_left;
        const real factor_2 = square(t_left) + square(tmp10);
        const real factor_3 = tmp9;
        const real factor_4 = tmp10;
        const real tmp11 = factor_3*t_right;
        const real f0_right = factor*tmp11;
        const real tmp12 = factor_4*t_left;
        const real f0_left = factor_2*tmp12;
        const real f0_even = f0_left + f0_right;
        const real f0_odd = f0_right - f0_left;
        const real f1_right = tmp11;
        const real f1_left = tmp12;
        const real f1_even = f1_left + f1_right;
        const real f1_odd = f1_right - f1_left;
        f0_legendre23 += gauss24_legendre_23[pair]*f0_odd;
        f0_legendre22 += gauss24_legendre_22[pair]*f0_even;
        f0_weight0 += gauss24_weight_0[pair]*f0_even;
        f1_legendre23 += gauss24_legendre_23[pair]*f1_odd;
        f1_legendre22 += gauss24_legendre_22[pair]*f1_even;
        f1_weight0 += gauss24_weight_0[pair]*f1_even;
        f0_weight1 += gauss24_weight_1[pair]*f0_odd;
        f0_weight2 += gauss24_weight_2[pair]*f0_even;
    }
    const mask retry = below(1e-15*piece_end, tried) & (below(3e-08*f0_weight0, magnitude(f0_legendre22) + magnitude(f0_legendre23)) | below(3e-08*f1_weight0, magnitude(f1_legendre22) + magnitude(f1_legendre23)));
    const real accepted_end = choose(retry, x, piece_end);
    const real half = 0.5*(accepted_end - x)*stretch;
    const mask tmp13 = below(splat(0.0), half);
    const real tmp14 = 3.141592653589793*E*half;
    const real bending_scale = choose(tmp13, 0.125*tmp14, splat(0.0));
    const real axial_scale = choose(tmp13, tmp14, splat(0.0));
    state[SLOT_bending_0] = bending_scale*f0_weight0;
    state[SLOT_bending_1] = bending_scale*f0_weight1*half;
    state[SLOT_bending_2] = square(half)*bending_scale*f0_weight2;
    state[SLOT_bending_3] = splat(0.0);
    state[SLOT_shear_0] = splat(0.0);
    state[SLOT_shear_1] = splat(0.0);
    state[SLOT_axial_0] = axial_scale*f1_weight0;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    state[SLOT_piece_end] = accepted_end;
    state[SLOT_reach] = choose(retry, tmp1, 2.0*reach);
    return 0;
}

/* Checks the segment. (15 additions, 15 multiplications, 2 divisions) */
static inline int kernel_pipe_minor_general_enter(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real E = arg[1];
    const real d_start = arg[2];
    const real d_mid = arg[3];
    const real d_end = arg[4];
    const real t_start = arg[5];
    const real t_mid = arg[6];
    const real t_end = arg[7];
    const real G = arg[8];
    const real gradient = state[SLOT_gradient];
    const real tmp0 = 0.5*d_end + 0.5*d_start - 2.0*d_mid;
    const real control = -tmp0;
    const real least = 0.0009990009990009992*greater(greater(d_start, d_end), d_mid);
    const real margin = d_start - least;
    const real margin_2 = d_end - least;
    const real control_2 = -least - tmp0;
    const real tmp1 = 0.5*t_end + 0.5*t_start - 2.0*t_mid;
    const real control_3 = -tmp1;
    const real least_2 = 0.0009990009990009992*greater(greater(t_start, t_end), t_mid);
    const real tmp2 = -t_start;
    const real margin_3 = -least_2 - tmp2;
    const real tmp3 = -t_end;
    const real margin_4 = -least_2 - tmp3;
    const real control_4 = -least_2 - tmp1;
    const real margin_5 = d_start - 2.0*t_start;
    const real margin_6 = d_end - 2.0*t_end;
    const real control_5 = -tmp0 - tmp2 - tmp3 - 4.0*t_mid;
    const real tmp4 = splat(0.3183098861837907);
    const real tmp5 = reciprocal(E)*tmp4;
    if (!all(at_most(splat(1e-40), E) & at_most(E, splat(1e+40)))) return 5;
    if (!all(at_most(splat(1e-15), d_end) & at_most(splat(1e-15), d_mid) & at_most(splat(1e-15), d_start) & at_most(d_end, splat(1000000000000000.0)) & at_most(d_mid, splat(1000000000000000.0)) & at_most(d_start, splat(1000000000000000.0)))) return 64;
    if (!all(below(splat(0.0), d_end) & below(splat(0.0), d_start) & (at_most(splat(0.0), control) | below(square(control), d_end*d_start)))) return 66;
    if (!all(below(splat(0.0), margin) & below(splat(0.0), margin_2) & (at_most(splat(0.0), control_2) | below(square(control_2), margin*margin_2)))) return 65;
    if (!all(at_most(splat(1e-15), t_end) & at_most(splat(1e-15), t_mid) & at_most(splat(1e-15), t_start) & at_most(t_end, splat(1000000000000000.0)) & at_most(t_mid, splat(1000000000000000.0)) & at_most(t_start, splat(1000000000000000.0)))) return 69;
    if (!all(below(splat(0.0), t_end) & below(splat(0.0), t_start) & (at_most(splat(0.0), control_3) | below(square(control_3), t_end*t_start)))) return 70;
    if (!all(below(splat(0.0), margin_3) & below(splat(0.0), margin_4) & (at_most(splat(0.0), control_4) | below(square(control_4), margin_3*margin_4)))) return 71;
    if (!all(at_most(splat(1e-40), G))) return 11;
    if (!all(below(splat(0.0), margin_5) & below(splat(0.0), margin_6) & (at_most(splat(0.0), control_5) | below(square(control_5), margin_5*margin_6)))) return 68;
    if (!all(equal(gradient, splat(0.0)) | equal(L, splat(0.0)))) return 40;
    state[SLOT_bending_factor] = 8.0*tmp5;
    state[SLOT_shear_factor] = 2.0*reciprocal(G)*tmp4;
    state[SLOT_axial_factor] = tmp5;
    return 0;
}

/* Moments of the flexibilities over a piece, by quadrature. (207 additions, 632 multiplications, 12 divisions) */
static inline int kernel_pipe_minor_general_full(const real *restrict arg, real *restrict state)
{
    const real d_start = arg[2];
    const real d_mid = arg[3];
    const real d_end = arg[4];
    const real t_start = arg[5];
    const real t_mid = arg[6];
    const real t_end = arg[7];
    const real axial_factor = state[SLOT_axial_factor];
    const real bending_factor = state[SLOT_bending_factor];
    const real per_span = state[SLOT_per_span];
    const real piece_end = state[SLOT_piece_end];
    const real reach = state[SLOT_reach];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real shear_factor = state[SLOT_shear_factor];
    const real stretch = state[SLOT_stretch];
    const real x = state[SLOT_x];
    const real tmp0 = -x;
    const real behind_x = (-segment_start - tmp0)*per_span;
    const mask tmp1 = below(splat(0.0), per_span);
    const real ahead_end = choose(tmp1, (segment_end - piece_end)*per_span, splat(1.0));
    const real tried = piece_end + tmp0;
    const real tmp2 = 0.5*tried;
    const real width_tried = per_span*tmp2;
    const real behind_mid = behind_x + width_tried;
    const real ahead_mid = ahead_end + width_tried;
    const real d_bulge = d_mid - 0.5*d_end - 0.5*d_start;
    const real tmp3 = 4.0*d_bulge;
    const real tmp4 = behind_mid*tmp3;
    const real d_term0 = d_end*behind_mid + d_start*ahead_mid + ahead_mid*tmp4;
    const real tmp5 = d_end - d_start;
    const real d_term1 = ahead_mid*tmp3 + tmp5 - tmp4;
    const real d_term2 = -tmp3;
    const real t_bulge = t_mid - 0.5*t_end - 0.5*t_start;
    const real tmp6 = 4.0*t_bulge;
    const real tmp7 = behind_mid*tmp6;
    const real t_term0 = t_end*behind_mid + t_start*ahead_mid + ahead_mid*tmp7;
    const real tmp8 = t_end - t_start;
    const real t_term1 = ahead_mid*tmp6 + tmp8 - tmp7;
    const real t_term2 = -tmp6;
    const real d_local1 = d_term1*width_tried;
    const real tmp9 = square(width_tried);
    const real d_local2 = d_term2*tmp9;
    const real t_local1 = t_term1*width_tried;
    const real t_local2 = t_term2*tmp9;
    const real tmp34 = square(per_span);
    const real tmp37 = 2.0*tmp34;
    const real tmp38 = 0.5*d_term2*tmp37 - 0.5*t_term2*tmp37;
    const real tmp35 = t_term2*tmp34;
    const real tmp39 = 3.141592653589793*tmp38;
    real f0_legendre23 = splat(0.0);
    real f0_legendre22 = splat(0.0);
    real f0_weight0 = splat(0.0);
    real f0_weight1 = splat(0.0);
    real f0_weight2 = splat(0.0);
    real f0_weight3 = splat(0.0);
    real f0_weight4 = splat(0.0);
    real f0_weight5 = splat(0.0);
    real f0_weight6 = splat(0.0);
    real f0_weight7 = splat(0.0);
    real f1_weight0 = splat(0.0);
    real f1_weight1 = splat(0.0);
    real f1_weight2 = splat(0.0);
    real f1_weight3 = splat(0.0);
    real f1_weight4 = splat(0.0);
    real f1_weight5 = splat(0.0);
    for (int pair = 0; pair < 12; pair++) {
        const real d_even = gauss24_node_2[pair]*d_local2 + d_term0;
        const real t_even = gauss24_node_2[pair]*t_local2 + t_term0;
        const real tmp10 = gauss24_node_1[pair]*d_local1;
        const real d_right = d_even + tmp10;
        const real tmp11 = gauss24_node_1[pair]*t_local1;
        const real t_right = t_even + tmp11;
        const real d_left = d_even - tmp10;
        const real t_left = t_even - tmp11;
        const real tmp12 = d_right - t_right;
        const real factor = square(t_right) + square(tmp12);
        const real tmp13 = d_left - t_left;
        const real factor_2 = square(t_left) + square(tmp13);
        const real factor_3 = tmp12;
        const real factor_4 = tmp13;
        const real product = factor*factor_2;
        const real product_2 = factor_3*factor_4;
        const real product_3 = t_left*t_right;
        const real product_4 = product*product_2;
        const real product_5 = product_3*product_4;
        const real inverse = reciprocal(product_5);
        const real inverse_2 = inverse*product_3;
        const real inverse_3 = inverse*product_4;
        const real inverse_4 = inverse_2*product_2;
        const real inverse_5 = inverse_2*product;
        const real inverse_6 = factor_2*inverse_4;
        const real inverse_7 = factor_4*inverse_5;
        const real inverse_8 = inverse_3*t_left;
        const real inverse_9 = factor*inverse_4;
        const real inverse_10 = factor_3*inverse_5;
        const real inverse_11 = inverse_3*t_right;
        const real tmp14 = inverse_7*inverse_8;
        const real f0_right = inverse_6*tmp14;
        const real tmp15 = inverse_10*inverse_11;
        const real f0_left = inverse_9*tmp15;
        const real f0_even = f0_left + f0_right;
        const real f0_odd = f0_right - f0_left;
        const real f1_right = tmp14;
        const real f1_left = tmp15;
        const real f1_even = f1_left + f1_right;
        const real f1_odd = f1_right - f1_left;
        f0_legendre23 += gauss24_legendre_23[pair]*f0_odd;
        f0_legendre22 += gauss24_legendre_22[pair]*f0_even;
        f0_weight0 += gauss24_weight_0[pair]*f0_even;
        f0_weight1 += gauss24_weight_1[pair]*f0_odd;
        f0_weight2 += gauss24_weight_2[pair]*f0_even;
        f0_weight3 += gauss24_weight_3[pair]*f0_odd;
        f0_weight4 += gauss24_weight_4[pair]*f0_even;
        f0_weight5 += gauss24_weight_5[pair]*f0_odd;
        f0_weight6 += gauss24_weight_6[pair]*f0_even;
        f0_weight7 += gauss24_weight_7[pair]*f0_odd;
        f1_weight0 += gauss24_weight_0[pair]*f1_even;
        f1_weight1 += gauss24_weight_1[pair]*f1_odd;
        f1_weight2 += gauss24_weight_2[pair]*f1_even;
        f1_weight3 += gauss24_weight_3[pair]*f1_odd;
        f1_weight4 += gauss24_weight_4[pair]*f1_even;
        f1_weight5 += gauss24_weight_5[pair]*f1_odd;
    }
    const mask retry = below(1e-15*piece_end, tried) & below(3e-08*f0_weight0, magnitude(f0_legendre22) + magnitude(f0_legendre23));
    const real accepted_end = choose(retry, x, piece_end);
    const real tmp16 = -accepted_end;
    const real tmp17 = -0.5*x - 0.5*tmp16;
    const real half = stretch*tmp17;
    const real bending_scale = bending_factor*half;
    const real shear_scale = shear_factor*half;
    const real axial_scale = axial_factor*half;
    const real ahead_end_2 = choose(tmp1, (segment_end + tmp16)*per_span, splat(1.0));
    const real width = per_span*tmp17;
    const real behind_origin = behind_x + width;
    const real ahead_origin = ahead_end_2 + width;
    const real tmp18 = behind_origin*tmp3;
    const real d_term0_2 = d_end*behind_origin + d_start*ahead_origin + ahead_origin*tmp18;
    const real d_term1_2 = ahead_origin*tmp3 + tmp5 - tmp18;
    const real tmp19 = behind_origin*tmp6;
    const real t_term0_2 = t_end*behind_origin + t_start*ahead_origin + ahead_origin*tmp19;
    const real t_term1_2 = ahead_origin*tmp6 + tmp8 - tmp19;
    const real tmp20 = square(half);
    const real tmp21 = (half*square(half));
    const real tmp22 = square(square(half));
    const real tmp23 = (half*square(square(half)));
    const real tmp24 = f1_weight1*half;
    const real tmp25 = f1_weight2*tmp20;
    const real tmp26 = f1_weight3*tmp21;
    const real tmp27 = f1_weight4*tmp22;
    const real tmp28 = f1_weight5*tmp23;
    const real tmp29 = d_term0_2 - t_term0_2;
    const real tmp30 = 3.141592653589793*t_term0_2;
    const real tmp31 = per_span*t_term1_2;
    const real tmp33 = per_span*d_term1_2 - tmp31;
    const real tmp32 = 3.141592653589793*tmp29;
    const real tmp36 = 3.141592653589793*tmp33;
    state[SLOT_bending_0] = bending_scale*f0_weight0;
    state[SLOT_bending_1] = bending_scale*f0_weight1*half;
    state[SLOT_bending_2] = bending_scale*f0_weight2*tmp20;
    state[SLOT_bending_3] = bending_scale*f0_weight3*tmp21;
    state[SLOT_bending_4] = bending_scale*f0_weight4*tmp22;
    state[SLOT_bending_5] = bending_scale*f0_weight5*tmp23;
    state[SLOT_bending_6] = square((half*square(half)))*bending_scale*f0_weight6;
    state[SLOT_bending_7] = (half*square((half*square(half))))*bending_scale*f0_weight7;
    state[SLOT_shear_0] = f1_weight0*shear_scale;
    state[SLOT_shear_1] = shear_scale*tmp24;
    state[SLOT_shear_2] = shear_scale*tmp25;
    state[SLOT_shear_3] = shear_scale*tmp26;
    state[SLOT_shear_4] = shear_scale*tmp27;
    state[SLOT_shear_5] = shear_scale*tmp28;
    state[SLOT_axial_0] = axial_scale*f1_weight0;
    state[SLOT_axial_1] = axial_scale*tmp24;
    state[SLOT_axial_2] = axial_scale*tmp25;
    state[SLOT_axial_3] = axial_scale*tmp26;
    state[SLOT_axial_4] = axial_scale*tmp27;
    state[SLOT_axial_5] = axial_scale*tmp28;
    state[SLOT_thermal_0] = splat(0.0);
    state[SLOT_thermal_1] = splat(0.0);
    state[SLOT_section_area_0] = tmp29*tmp30;
    state[SLOT_section_area_1] = tmp30*tmp33 + tmp31*tmp32;
    state[SLOT_section_area_2] = tmp30*tmp38 + tmp31*tmp36 + tmp32*tmp35;
    state[SLOT_section_area_3] = tmp31*tmp39 + tmp35*tmp36;
    state[SLOT_section_area_4] = tmp35*tmp39;
    state[SLOT_extent] = 2.0*half;
    state[SLOT_offset] = half;
    state[SLOT_piece_end] = accepted_end;
    state[SLOT_reach] = choose(retry, tmp2, 2.0*reach);
    return 0;
}

/* The section at a point. (19 additions, 30 multiplications, 1 divisions) */
static inline int kernel_pipe_minor_general_sample(const real *restrict arg, real *restrict state)
{
    const real L = arg[0];
    const real E = arg[1];
    const real d_start = arg[2];
    const real d_mid = arg[3];
    const real d_end = arg[4];
    const real t_start = arg[5];
    const real t_mid = arg[6];
    const real t_end = arg[7];
    const real G = arg[8];
    const real bulk_flexibility = state[SLOT_bulk_flexibility];
    const real length = state[SLOT_length];
    const real next_joint = state[SLOT_next_joint];
    const real per_span = state[SLOT_per_span];
    const real probe = state[SLOT_probe];
    const real sampled_EA = state[SLOT_sampled_EA];
    const real sampled_EI = state[SLOT_sampled_EI];
    const real sampled_GAs = state[SLOT_sampled_GAs];
    const real sampled_area = state[SLOT_sampled_area];
    const real sampled_depth = state[SLOT_sampled_depth];
    const real segment_end = state[SLOT_segment_end];
    const real segment_start = state[SLOT_segment_start];
    const real stop = state[SLOT_stop];
    const real at = lesser(greater(stop, segment_start), segment_end);
    const real tmp0 = -at;
    const real behind_stop = (-segment_start - tmp0)*per_span;
    const real ahead_stop = choose(below(splat(0.0), per_span), (segment_end + tmp0)*per_span, splat(1.0));
    const real tmp1 = 0.5*d_end + 0.5*d_start;
    const real d_bulge = d_mid - tmp1;
    const real tmp2 = 4.0*ahead_stop*behind_stop;
    const real d_here = d_end*behind_stop + d_start*ahead_stop + d_bulge*tmp2;
    const real tmp3 = 0.5*t_end;
    const real tmp4 = 0.5*t_start;
    const real tmp5 = tmp3 + tmp4;
    const real t_bulge = t_mid - tmp5;
    const real t_here = t_end*behind_stop + t_start*ahead_stop + t_bulge*tmp2;
    const mask here = at_most(segment_start, probe) & below(probe, segment_end);
    const real tmp6 = t_bulge + tmp5;
    const real tmp7 = d_bulge + tmp1 - t_bulge - tmp3 - tmp4;
    const real middle_EI = 0.39269908169872414*E*(square(tmp6) + square(tmp7))*tmp6*tmp7;
    const real root_EI = root(middle_EI);
    const real tmp8 = d_here - t_here;
    const real tmp9 = 3.141592653589793*t_here*tmp8;
    const real tmp10 = E*tmp9;
    state[SLOT_sampled_EI] = choose(here, 0.125*(square(t_here) + square(tmp8))*tmp10, sampled_EI);
    state[SLOT_sampled_EA] = choose(here, tmp10, sampled_EA);
    state[SLOT_sampled_GAs] = choose(here, 0.5*G*tmp9, sampled_GAs);
    state[SLOT_sampled_area] = choose(here, tmp9, sampled_area);
    state[SLOT_sampled_depth] = choose(here, splat(0.0), sampled_depth);
    state[SLOT_bulk_flexibility] = L*reciprocal(root_EI) + bulk_flexibility;
    state[SLOT_next_joint] = lesser(next_joint, choose(below(probe, segment_end), segment_end, length));
    return 0;
}

/* Checks the load and adds what its base diagram leaves at the ends. (7 additions, 11 multiplications, 0 divisions) */
static inline int kernel_point_begin(const real *restrict arg, real *restrict state)
{
    const real along = arg[0];
    const real across = arg[1];
    const real P = arg[2];
    const real a = arg[3];
    const real end_moment = state[SLOT_end_moment];
    const real end_normal = state[SLOT_end_normal];
    const real end_shear = state[SLOT_end_shear];
    const real length = state[SLOT_length];
    const real start_moment = state[SLOT_start_moment];
    const real start_normal = state[SLOT_start_normal];
    const real start_shear = state[SLOT_start_shear];
    const real a_on = lesser(greater(a, splat(0.0)), length);
    const mask tmp0 = at_most(length, 2.0*a_on);
    const real sign = choose(tmp0, splat(0.0), splat(-1.0));
    const real tmp1 = -a_on;
    const real arm = tmp1;
    const real tmp2 = P*sign;
    const real term0 = arm*tmp2;
    const real term1 = tmp2;
    const real sign_2 = choose(tmp0, splat(1.0), splat(0.0));
    const real arm_2 = length + tmp1;
    const real tmp3 = P*sign_2;
    const real term0_2 = arm_2*tmp3;
    const real term1_2 = tmp3;
    if (!all(at_most(splat(-1e+40), along) & at_most(along, splat(1e+40)))) return 72;
    if (!all(at_most(splat(-1e+40), across) & at_most(across, splat(1e+40)))) return 73;
    if (!all(at_most(splat(-1e+40), P) & at_most(P, splat(1e+40)))) return 15;
    if (!all(at_most(-1e-12*length, a) & at_most(a, 1.000000000001*length))) return 16;
    state[SLOT_start_moment] = across*term0 + start_moment;
    state[SLOT_start_shear] = across*term1 + start_shear;
    state[SLOT_end_moment] = across*term0_2 + end_moment;
    state[SLOT_end_shear] = across*term1_2 + end_shear;
    state[SLOT_start_normal] = start_normal - along*term1;
    state[SLOT_end_normal] = end_normal - along*term1_2;
    return 0;
}

/* Ends the piece at the next load point. (0 additions, 0 multiplications, 0 divisions) */
static inline int kernel_point_split(const real *restrict arg, real *restrict state)
{
    const real a = arg[3];
    const real length = state[SLOT_length];
    const real piece_end = state[SLOT_piece_end];
    const real x = state[SLOT_x];
    const real a_on = lesser(greater(a, splat(0.0)), length);
    const real nearest = choose(below(x, a_on), lesser(a_on, piece_end), piece_end);
    state[SLOT_piece_end] = nearest;
    return 0;
}

/* Adds the base diagrams on a piece, in powers of the distance from its origin. (5 additions, 6 multiplications, 0 divisions) */
static inline int kernel_point_diagram(const real *restrict arg, real *restrict state)
{
    const real along = arg[0];
    const real across = arg[1];
    const real P = arg[2];
    const real a = arg[3];
    const real length = state[SLOT_length];
    const real moment_0 = state[SLOT_moment_0];
    const real moment_1 = state[SLOT_moment_1];
    const real normal_0 = state[SLOT_normal_0];
    const real offset = state[SLOT_offset];
    const real probe = state[SLOT_probe];
    const real x = state[SLOT_x];
    const real a_on = lesser(greater(a, splat(0.0)), length);
    const real sign = choose(at_most(length, 2.0*a_on), choose(at_most(a_on, probe), splat(1.0), splat(0.0)), choose(below(probe, a_on), splat(-1.0), splat(0.0)));
    const real arm = x - a_on;
    const real tmp0 = P*sign;
    const real term0 = (offset + arm)*tmp0;
    const real term1 = tmp0;
    state[SLOT_moment_0] = across*term0 + moment_0;
    state[SLOT_moment_1] = across*term1 + moment_1;
    state[SLOT_normal_0] = normal_0 - along*term1;
    return 0;
}

/* Checks the load and adds what its base diagram leaves at the ends. For a load with no direction and no optional value. (5 additions, 5 multiplications, 0 divisions) */
static inline int kernel_point_plain_begin(const real *restrict arg, real *restrict state)
{
    const real P = arg[2];
    const real a = arg[3];
    const real end_moment = state[SLOT_end_moment];
    const real end_shear = state[SLOT_end_shear];
    const real length = state[SLOT_length];
    const real start_moment = state[SLOT_start_moment];
    const real start_shear = state[SLOT_start_shear];
    const real a_on = lesser(greater(a, splat(0.0)), length);
    const mask tmp0 = at_most(length, 2.0*a_on);
    const real sign = choose(tmp0, splat(0.0), splat(-1.0));
    const real tmp1 = -a_on;
    const real arm = tmp1;
    const real tmp2 = P*sign;
    const real term0 = arm*tmp2;
    const real term1 = tmp2;
    const real sign_2 = choose(tmp0, splat(1.0), splat(0.0));
    const real arm_2 = length + tmp1;
    const real tmp3 = P*sign_2;
    const real term0_2 = arm_2*tmp3;
    const real term1_2 = tmp3;
    if (!all(at_most(splat(-1e+40), P) & at_most(P, splat(1e+40)))) return 15;
    if (!all(at_most(-1e-12*length, a) & at_most(a, 1.000000000001*length))) return 16;
    state[SLOT_start_moment] = start_moment + term0;
    state[SLOT_start_shear] = start_shear + term1;
    state[SLOT_end_moment] = end_moment + term0_2;
    state[SLOT_end_shear] = end_shear + term1_2;
    return 0;
}

/* Ends the piece at the next load point. For a load with no direction and no optional value. (0 additions, 0 multiplications, 0 divisions) */
ALWAYS_INLINE int kernel_point_plain_split(const real *restrict arg, real *restrict state)
{
    const real a = arg[3];
    const real length = state[SLOT_length];
    const real piece_end = state[SLOT_piece_end];
    const real x = state[SLOT_x];
    const real a_on = lesser(greater(a, splat(0.0)), length);
    const real nearest = choose(below(x, a_on), lesser(a_on, piece_end), piece_end);
    state[SLOT_piece_end] = nearest;
    return 0;
}

/* Adds the base diagrams on a piece, in powers of the distance from its origin. For a load with no direction and no optional value. (4 additions, 3 multiplications, 0 divisions) */
ALWAYS_INLINE int kernel_point_plain_diagram(const real *restrict arg, real *restrict state)
{
    const real P = arg[2];
    const real a = arg[3];
    const real length = state[SLOT_length];
    const real moment_0 = state[SLOT_moment_0];
    const real moment_1 = state[SLOT_moment_1];
    const real offset = state[SLOT_offset];
    const real probe = state[SLOT_probe];
    const real x = state[SLOT_x];
    const real a_on = lesser(greater(a, splat(0.0)), length);
    const real sign = choose(at_most(length, 2.0*a_on), choose(at_most(a_on, probe), splat(1.0), splat(0.0)), choose(below(probe, a_on), splat(-1.0), splat(0.0)));
    const real arm = x - a_on;
    const real tmp0 = P*sign;
    const real term0 = (offset + arm)*tmp0;
    const real term1 = tmp0;
    state[SLOT_moment_0] = moment_0 + term0;
    state[SLOT_moment_1] = moment_1 + term1;
    return 0;
}

/* Checks the load and adds what its base diagram leaves at the ends. (2 additions, 3 multiplications, 0 divisions) */
static inline int kernel_couple_begin(const real *restrict arg, real *restrict state)
{
    const real along = arg[0];
    const real across = arg[1];
    const real M = arg[2];
    const real a = arg[3];
    const real end_moment = state[SLOT_end_moment];
    const real length = state[SLOT_length];
    const real start_moment = state[SLOT_start_moment];
    const real a_on = lesser(greater(a, splat(0.0)), length);
    const mask tmp0 = at_most(length, 2.0*a_on);
    const real sign = choose(tmp0, splat(0.0), splat(-1.0));
    const real term0 = -M*sign;
    const real sign_2 = choose(tmp0, splat(1.0), splat(0.0));
    const real term0_2 = -M*sign_2;
    if (!all(at_most(splat(-1e+40), along) & at_most(along, splat(1e+40)))) return 72;
    if (!all(at_most(splat(-1e+40), across) & at_most(across, splat(1e+40)))) return 73;
    if (!all(at_most(splat(-1e+40), M) & at_most(M, splat(1e+40)))) return 17;
    if (!all(at_most(-1e-12*length, a) & at_most(a, 1.000000000001*length))) return 16;
    state[SLOT_start_moment] = start_moment + term0;
    state[SLOT_end_moment] = end_moment + term0_2;
    return 0;
}

/* Ends the piece at the next load point. (0 additions, 0 multiplications, 0 divisions) */
static inline int kernel_couple_split(const real *restrict arg, real *restrict state)
{
    const real a = arg[3];
    const real length = state[SLOT_length];
    const real piece_end = state[SLOT_piece_end];
    const real x = state[SLOT_x];
    const real a_on = lesser(greater(a, splat(0.0)), length);
    const real nearest = choose(below(x, a_on), lesser(a_on, piece_end), piece_end);
    state[SLOT_piece_end] = nearest;
    return 0;
}

/* Adds the base diagrams on a piece, in powers of the distance from its origin. (1 additions, 2 multiplications, 0 divisions) */
static inline int kernel_couple_diagram(const real *restrict arg, real *restrict state)
{
    const real M = arg[2];
    const real a = arg[3];
    const real length = state[SLOT_length];
    const real moment_0 = state[SLOT_moment_0];
    const real probe = state[SLOT_probe];
    const real a_on = lesser(greater(a, splat(0.0)), length);
    const real sign = choose(at_most(length, 2.0*a_on), choose(at_most(a_on, probe), splat(1.0), splat(0.0)), choose(below(probe, a_on), splat(-1.0), splat(0.0)));
    const real term0 = -M*sign;
    state[SLOT_moment_0] = moment_0 + term0;
    return 0;
}

/* Checks the load and adds what its base diagram leaves at the ends. (12 additions, 21 multiplications, 0 divisions) */
static inline int kernel_uniform_begin(const real *restrict arg, real *restrict state)
{
    const real along = arg[0];
    const real across = arg[1];
    const real w = arg[2];
    const real a = arg[3];
    const real b = arg[4];
    const real end_moment = state[SLOT_end_moment];
    const real end_normal = state[SLOT_end_normal];
    const real end_shear = state[SLOT_end_shear];
    const real length = state[SLOT_length];
    const real start_moment = state[SLOT_start_moment];
    const real start_normal = state[SLOT_start_normal];
    const real start_shear = state[SLOT_start_shear];
    const real a_on = lesser(greater(a, splat(0.0)), length);
    const real b_on = lesser(greater(b, splat(0.0)), length);
    const mask to_end = at_most(length, a_on + b_on);
    const real tmp0 = -b_on;
    const real width = greater(-a_on - tmp0, splat(0.0));
    const real sign = choose(to_end, splat(1.0), splat(-1.0));
    const real tmp1 = -a_on;
    const real distance = choose(to_end, tmp1, b_on);
    const real covered = choose(to_end, splat(0.0), width);
    const real tmp2 = 0.5*w;
    const real term0 = w*covered*distance - square(covered)*tmp2;
    const real term1 = w*covered*sign;
    const real distance_2 = choose(to_end, length + tmp1, -length - tmp0);
    const real covered_2 = choose(to_end, width, splat(0.0));
    const real term0_2 = w*covered_2*distance_2 - square(covered_2)*tmp2;
    const real term1_2 = w*covered_2*sign;
    const real tmp3 = 1e-12*length;
    const real tmp4 = -tmp3;
    const real tmp5 = 1.000000000001*length;
    if (!all(at_most(splat(-1e+40), along) & at_most(along, splat(1e+40)))) return 72;
    if (!all(at_most(splat(-1e+40), across) & at_most(across, splat(1e+40)))) return 73;
    if (!all(at_most(splat(-1e+40), w) & at_most(w, splat(1e+40)))) return 10;
    if (!all(at_most(tmp4, a) & at_most(a, tmp5))) return 16;
    if (!all(at_most(tmp4, b) & at_most(b, tmp5))) return 18;
    if (!all(at_most(a, b + tmp3))) return 19;
    state[SLOT_start_moment] = across*term0 + start_moment;
    state[SLOT_start_shear] = across*term1 + start_shear;
    state[SLOT_end_moment] = across*term0_2 + end_moment;
    state[SLOT_end_shear] = across*term1_2 + end_shear;
    state[SLOT_start_normal] = start_normal - along*term1;
    state[SLOT_end_normal] = end_normal - along*term1_2;
    return 0;
}

/* Ends the piece at the next load point. (0 additions, 0 multiplications, 0 divisions) */
static inline int kernel_uniform_split(const real *restrict arg, real *restrict state)
{
    const real a = arg[3];
    const real b = arg[4];
    const real length = state[SLOT_length];
    const real piece_end = state[SLOT_piece_end];
    const real x = state[SLOT_x];
    const real a_on = lesser(greater(a, splat(0.0)), length);
    const real b_on = lesser(greater(b, splat(0.0)), length);
    const real nearest = choose(below(x, a_on), lesser(a_on, piece_end), piece_end);
    const real nearest_2 = choose(below(x, b_on), lesser(b_on, nearest), nearest);
    state[SLOT_piece_end] = nearest_2;
    return 0;
}

/* Adds the base diagrams on a piece, in powers of the distance from its origin. (11 additions, 14 multiplications, 0 divisions) */
static inline int kernel_uniform_diagram(const real *restrict arg, real *restrict state)
{
    const real along = arg[0];
    const real across = arg[1];
    const real w = arg[2];
    const real a = arg[3];
    const real b = arg[4];
    const real length = state[SLOT_length];
    const real moment_0 = state[SLOT_moment_0];
    const real moment_1 = state[SLOT_moment_1];
    const real moment_2 = state[SLOT_moment_2];
    const real normal_0 = state[SLOT_normal_0];
    const real normal_1 = state[SLOT_normal_1];
    const real offset = state[SLOT_offset];
    const real probe = state[SLOT_probe];
    const real x = state[SLOT_x];
    const real a_on = lesser(greater(a, splat(0.0)), length);
    const real b_on = lesser(greater(b, splat(0.0)), length);
    const mask to_end = at_most(length, a_on + b_on);
    const real tmp0 = -b_on;
    const real width = greater(-a_on - tmp0, splat(0.0));
    const real sign = choose(to_end, splat(1.0), splat(-1.0));
    const real distance = offset*sign + choose(to_end, x - a_on, -x - tmp0);
    const mask inside = at_most(a_on, probe) & below(probe, b_on);
    const real covered = choose(inside, distance, choose(to_end, choose(at_most(b_on, probe), width, splat(0.0)), choose(below(probe, a_on), width, splat(0.0))));
    const real tmp1 = 0.5*w;
    const real term0 = w*covered*distance - square(covered)*tmp1;
    const real term1 = w*covered*sign;
    const real term2 = choose(inside, tmp1, splat(0.0));
    state[SLOT_moment_0] = across*term0 + moment_0;
    state[SLOT_moment_1] = across*term1 + moment_1;
    state[SLOT_moment_2] = across*term2 + moment_2;
    state[SLOT_normal_0] = normal_0 - along*term1;
    state[SLOT_normal_1] = normal_1 - 2.0*along*term2;
    return 0;
}

/* Checks the load and adds what its base diagram leaves at the ends. For a load with no direction and no optional value. (2 additions, 4 multiplications, 0 divisions) */
static inline int kernel_uniform_plain_begin(const real *restrict arg, real *restrict state)
{
    const real w = arg[2];
    const real end_moment = state[SLOT_end_moment];
    const real end_shear = state[SLOT_end_shear];
    const real length = state[SLOT_length];
    const real term0 = 0.5*w*square(length);
    const real term1 = w*length;
    if (!all(at_most(splat(-1e+40), w) & at_most(w, splat(1e+40)))) return 10;
    state[SLOT_end_moment] = end_moment + term0;
    state[SLOT_end_shear] = end_shear + term1;
    return 0;
}

/* Adds the base diagrams on a piece, in powers of the distance from its origin. For a load with no direction and no optional value. (4 additions, 4 multiplications, 0 divisions) */
ALWAYS_INLINE int kernel_uniform_plain_diagram(const real *restrict arg, real *restrict state)
{
    const real w = arg[2];
    const real moment_0 = state[SLOT_moment_0];
    const real moment_1 = state[SLOT_moment_1];
    const real moment_2 = state[SLOT_moment_2];
    const real offset = state[SLOT_offset];
    const real x = state[SLOT_x];
    const real distance = offset + x;
    const real tmp0 = 0.5*w;
    const real term0 = square(distance)*tmp0;
    const real term1 = w*distance;
    const real term2 = tmp0;
    state[SLOT_moment_0] = moment_0 + term0;
    state[SLOT_moment_1] = moment_1 + term1;
    state[SLOT_moment_2] = moment_2 + term2;
    return 0;
}

/* Checks the load and adds what its base diagram leaves at the ends. (19 additions, 33 multiplications, 1 divisions) */
static inline int kernel_ramp_begin(const real *restrict arg, real *restrict state)
{
    const real along = arg[0];
    const real across = arg[1];
    const real w1 = arg[2];
    const real w2 = arg[3];
    const real a = arg[4];
    const real b = arg[5];
    const real end_moment = state[SLOT_end_moment];
    const real end_normal = state[SLOT_end_normal];
    const real end_shear = state[SLOT_end_shear];
    const real length = state[SLOT_length];
    const real start_moment = state[SLOT_start_moment];
    const real start_normal = state[SLOT_start_normal];
    const real start_shear = state[SLOT_start_shear];
    const real a_on = lesser(greater(a, splat(0.0)), length);
    const real b_on = lesser(greater(b, splat(0.0)), length);
    const mask to_end = at_most(length, a_on + b_on);
    const real tmp0 = -b_on;
    const real width = greater(-a_on - tmp0, splat(0.0));
    const real per_width = choose(below(splat(1e-200), width), reciprocal(width), splat(0.0));
    const real sign = choose(to_end, splat(1.0), splat(-1.0));
    const real q0 = choose(to_end, w1, w2);
    const real tmp1 = w1 - w2;
    const real q1 = choose(to_end, -tmp1, tmp1)*per_width;
    const real tmp2 = -a_on;
    const real distance = choose(to_end, tmp2, b_on);
    const real covered = choose(to_end, splat(0.0), width);
    const real tmp5 = -q0;
    const real tmp6 = 0.5*square(covered);
    const real tmp3 = covered*q0;
    const real tmp4 = 0.3333333333333333*q1;
    const real term0 = (distance*q1 + tmp5)*tmp6 + distance*tmp3 - (covered*square(covered))*tmp4;
    const real tmp7 = q1*sign;
    const real term1 = sign*tmp3 + tmp6*tmp7;
    const real distance_2 = choose(to_end, length + tmp2, -length - tmp0);
    const real covered_2 = choose(to_end, width, splat(0.0));
    const real tmp9 = 0.5*square(covered_2);
    const real tmp8 = covered_2*q0;
    const real term0_2 = (distance_2*q1 + tmp5)*tmp9 + distance_2*tmp8 - (covered_2*square(covered_2))*tmp4;
    const real term1_2 = sign*tmp8 + tmp7*tmp9;
    const real tmp10 = 1e-12*length;
    const real tmp11 = -tmp10;
    const real tmp12 = 1.000000000001*length;
    if (!all(at_most(splat(-1e+40), along) & at_most(along, splat(1e+40)))) return 72;
    if (!all(at_most(splat(-1e+40), across) & at_most(across, splat(1e+40)))) return 73;
    if (!all(at_most(splat(-1e+40), w1) & at_most(w1, splat(1e+40)))) return 20;
    if (!all(at_most(splat(-1e+40), w2) & at_most(w2, splat(1e+40)))) return 21;
    if (!all(at_most(tmp11, a) & at_most(a, tmp12))) return 16;
    if (!all(at_most(tmp11, b) & at_most(b, tmp12))) return 18;
    if (!all(at_most(a, b + tmp10))) return 19;
    state[SLOT_start_moment] = across*term0 + start_moment;
    state[SLOT_start_shear] = across*term1 + start_shear;
    state[SLOT_end_moment] = across*term0_2 + end_moment;
    state[SLOT_end_shear] = across*term1_2 + end_shear;
    state[SLOT_start_normal] = start_normal - along*term1;
    state[SLOT_end_normal] = end_normal - along*term1_2;
    return 0;
}

/* Ends the piece at the next load point. (0 additions, 0 multiplications, 0 divisions) */
static inline int kernel_ramp_split(const real *restrict arg, real *restrict state)
{
    const real a = arg[4];
    const real b = arg[5];
    const real length = state[SLOT_length];
    const real piece_end = state[SLOT_piece_end];
    const real x = state[SLOT_x];
    const real a_on = lesser(greater(a, splat(0.0)), length);
    const real b_on = lesser(greater(b, splat(0.0)), length);
    const real nearest = choose(below(x, a_on), lesser(a_on, piece_end), piece_end);
    const real nearest_2 = choose(below(x, b_on), lesser(b_on, nearest), nearest);
    state[SLOT_piece_end] = nearest_2;
    return 0;
}

/* Adds the base diagrams on a piece, in powers of the distance from its origin. (18 additions, 27 multiplications, 1 divisions) */
static inline int kernel_ramp_diagram(const real *restrict arg, real *restrict state)
{
    const real along = arg[0];
    const real across = arg[1];
    const real w1 = arg[2];
    const real w2 = arg[3];
    const real a = arg[4];
    const real b = arg[5];
    const real length = state[SLOT_length];
    const real moment_0 = state[SLOT_moment_0];
    const real moment_1 = state[SLOT_moment_1];
    const real moment_2 = state[SLOT_moment_2];
    const real moment_3 = state[SLOT_moment_3];
    const real normal_0 = state[SLOT_normal_0];
    const real normal_1 = state[SLOT_normal_1];
    const real normal_2 = state[SLOT_normal_2];
    const real offset = state[SLOT_offset];
    const real probe = state[SLOT_probe];
    const real x = state[SLOT_x];
    const real a_on = lesser(greater(a, splat(0.0)), length);
    const real b_on = lesser(greater(b, splat(0.0)), length);
    const mask to_end = at_most(length, a_on + b_on);
    const real tmp0 = -b_on;
    const real width = greater(-a_on - tmp0, splat(0.0));
    const real per_width = choose(below(splat(1e-200), width), reciprocal(width), splat(0.0));
    const real sign = choose(to_end, splat(1.0), splat(-1.0));
    const real q0 = choose(to_end, w1, w2);
    const real tmp1 = w1 - w2;
    const real q1 = choose(to_end, -tmp1, tmp1)*per_width;
    const real distance = offset*sign + choose(to_end, x - a_on, -x - tmp0);
    const mask inside = at_most(a_on, probe) & below(probe, b_on);
    const real covered = choose(inside, distance, choose(to_end, choose(at_most(b_on, probe), width, splat(0.0)), choose(below(probe, a_on), width, splat(0.0))));
    const real tmp3 = distance*q1;
    const real tmp4 = 0.5*square(covered);
    const real tmp2 = covered*q0;
    const real term0 = (tmp3 - q0)*tmp4 + distance*tmp2 - 0.3333333333333333*(covered*square(covered))*q1;
    const real tmp5 = q1*sign;
    const real term1 = sign*tmp2 + tmp4*tmp5;
    const real term2 = choose(inside, 0.5*q0 + 0.5*tmp3, splat(0.0));
    const real term3 = choose(inside, 0.16666666666666666*tmp5, splat(0.0));
    state[SLOT_moment_0] = across*term0 + moment_0;
    state[SLOT_moment_1] = across*term1 + moment_1;
    state[SLOT_moment_2] = across*term2 + moment_2;
    state[SLOT_moment_3] = across*term3 + moment_3;
    state[SLOT_normal_0] = normal_0 - along*term1;
    state[SLOT_normal_1] = normal_1 - 2.0*along*term2;
    state[SLOT_normal_2] = normal_2 - 3.0*along*term3;
    return 0;
}

/* Checks the load and adds what its base diagram leaves at the ends. For a load with no direction and no optional value. (7 additions, 12 multiplications, 1 divisions) */
static inline int kernel_ramp_plain_begin(const real *restrict arg, real *restrict state)
{
    const real w1 = arg[2];
    const real w2 = arg[3];
    const real end_moment = state[SLOT_end_moment];
    const real end_shear = state[SLOT_end_shear];
    const real length = state[SLOT_length];
    const real per_width = choose(below(splat(1e-200), length), reciprocal(length), splat(0.0));
    const real q1 = (w2 - w1)*per_width;
    const real tmp0 = square(length);
    const real tmp1 = 0.5*tmp0;
    const real term0 = w1*tmp0 + (length*q1 - w1)*tmp1 - 0.3333333333333333*(length*square(length))*q1;
    const real term1 = w1*length + q1*tmp1;
    if (!all(at_most(splat(-1e+40), w1) & at_most(w1, splat(1e+40)))) return 20;
    if (!all(at_most(splat(-1e+40), w2) & at_most(w2, splat(1e+40)))) return 21;
    state[SLOT_end_moment] = end_moment + term0;
    state[SLOT_end_shear] = end_shear + term1;
    return 0;
}

/* Adds the base diagrams on a piece, in powers of the distance from its origin. For a load with no direction and no optional value. (11 additions, 15 multiplications, 1 divisions) */
static inline int kernel_ramp_plain_diagram(const real *restrict arg, real *restrict state)
{
    const real w1 = arg[2];
    const real w2 = arg[3];
    const real length = state[SLOT_length];
    const real moment_0 = state[SLOT_moment_0];
    const real moment_1 = state[SLOT_moment_1];
    const real moment_2 = state[SLOT_moment_2];
    const real moment_3 = state[SLOT_moment_3];
    const real offset = state[SLOT_offset];
    const real x = state[SLOT_x];
    const real per_width = choose(below(splat(1e-200), length), reciprocal(length), splat(0.0));
    const real q1 = (w2 - w1)*per_width;
    const real distance = offset + x;
    const real tmp0 = square(distance);
    const real tmp1 = distance*q1;
    const real tmp2 = 0.5*tmp0;
    const real term0 = w1*tmp0 + (tmp1 - w1)*tmp2 - 0.3333333333333333*(distance*square(distance))*q1;
    const real term1 = w1*distance + q1*tmp2;
    const real term2 = 0.5*w1 + 0.5*tmp1;
    const real term3 = 0.16666666666666666*q1;
    state[SLOT_moment_0] = moment_0 + term0;
    state[SLOT_moment_1] = moment_1 + term1;
    state[SLOT_moment_2] = moment_2 + term2;
    state[SLOT_moment_3] = moment_3 + term3;
    return 0;
}

/* Checks the load and adds what its base diagram leaves at the ends. (15 additions, 31 multiplications, 2 divisions) */
static inline int kernel_triangle_begin(const real *restrict arg, real *restrict state)
{
    const real along = arg[0];
    const real across = arg[1];
    const real w = arg[2];
    const real end_moment = state[SLOT_end_moment];
    const real end_normal = state[SLOT_end_normal];
    const real end_shear = state[SLOT_end_shear];
    const real length = state[SLOT_length];
    const real start_moment = state[SLOT_start_moment];
    const real start_normal = state[SLOT_start_normal];
    const real start_shear = state[SLOT_start_shear];
    const real end = 0.5*length;
    const real per_width = choose(below(splat(1e-200), end), reciprocal(end), splat(0.0));
    const real q1 = -w*per_width;
    const real tmp0 = square(end);
    const real tmp1 = -w;
    const real tmp2 = 0.5*tmp0;
    const real term0 = w*tmp0 + (end*q1 + tmp1)*tmp2 - 0.3333333333333333*(end*square(end))*q1;
    const real term1 = -w*end - q1*tmp2;
    const real width = length - end;
    const real per_width_2 = choose(below(splat(1e-200), width), reciprocal(width), splat(0.0));
    const real q1_2 = -w*per_width_2;
    const real tmp3 = square(width);
    const real tmp4 = 0.5*tmp3;
    const real term0_2 = w*tmp3 + (q1_2*width + tmp1)*tmp4 - 0.3333333333333333*(width*square(width))*q1_2;
    const real term1_2 = w*width + q1_2*tmp4;
    if (!all(at_most(splat(-1e+40), along) & at_most(along, splat(1e+40)))) return 72;
    if (!all(at_most(splat(-1e+40), across) & at_most(across, splat(1e+40)))) return 73;
    if (!all(at_most(splat(-1e+40), w) & at_most(w, splat(1e+40)))) return 10;
    state[SLOT_start_moment] = across*term0 + start_moment;
    state[SLOT_start_shear] = across*term1 + start_shear;
    state[SLOT_end_moment] = across*term0_2 + end_moment;
    state[SLOT_end_shear] = across*term1_2 + end_shear;
    state[SLOT_start_normal] = start_normal - along*term1;
    state[SLOT_end_normal] = end_normal - along*term1_2;
    return 0;
}

/* Ends the piece at the next load point. (0 additions, 1 multiplications, 0 divisions) */
static inline int kernel_triangle_split(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real length = state[SLOT_length];
    const real piece_end = state[SLOT_piece_end];
    const real x = state[SLOT_x];
    const real at = 0.5*length;
    const real nearest = choose(below(x, at), lesser(at, piece_end), piece_end);
    state[SLOT_piece_end] = nearest;
    return 0;
}

/* Adds the base diagrams on a piece, in powers of the distance from its origin. (27 additions, 46 multiplications, 2 divisions) */
static inline int kernel_triangle_diagram(const real *restrict arg, real *restrict state)
{
    const real along = arg[0];
    const real across = arg[1];
    const real w = arg[2];
    const real length = state[SLOT_length];
    const real moment_0 = state[SLOT_moment_0];
    const real moment_1 = state[SLOT_moment_1];
    const real moment_2 = state[SLOT_moment_2];
    const real moment_3 = state[SLOT_moment_3];
    const real normal_0 = state[SLOT_normal_0];
    const real normal_1 = state[SLOT_normal_1];
    const real normal_2 = state[SLOT_normal_2];
    const real offset = state[SLOT_offset];
    const real probe = state[SLOT_probe];
    const real x = state[SLOT_x];
    const real end = 0.5*length;
    const real per_width = choose(below(splat(1e-200), end), reciprocal(end), splat(0.0));
    const real q1 = -w*per_width;
    const real tmp0 = -end;
    const real tmp1 = offset + x + tmp0;
    const real distance = -tmp1;
    const mask inside = below(probe, end);
    const real covered = choose(inside, distance, choose(below(probe, splat(0.0)), end, splat(0.0)));
    const real tmp3 = -w;
    const real tmp4 = distance*q1;
    const real tmp5 = 0.5*square(covered);
    const real tmp2 = w*covered;
    const real term0 = (tmp3 + tmp4)*tmp5 + distance*tmp2 - 0.3333333333333333*(covered*square(covered))*q1;
    const real term1 = -tmp2 - q1*tmp5;
    const real tmp6 = 0.5*w;
    const real term2 = choose(inside, 0.5*tmp4 + tmp6, splat(0.0));
    const real term3 = choose(inside, -0.16666666666666666*q1, splat(0.0));
    const real width = length + tmp0;
    const real per_width_2 = choose(below(splat(1e-200), width), reciprocal(width), splat(0.0));
    const real q1_2 = -w*per_width_2;
    const real distance_2 = tmp1;
    const mask inside_2 = at_most(end, probe);
    const real covered_2 = choose(inside_2, distance_2, choose(at_most(length, probe), width, splat(0.0)));
    const real tmp8 = distance_2*q1_2;
    const real tmp9 = 0.5*square(covered_2);
    const real tmp7 = w*covered_2;
    const real term0_2 = (tmp3 + tmp8)*tmp9 + distance_2*tmp7 - 0.3333333333333333*(covered_2*square(covered_2))*q1_2;
    const real term1_2 = q1_2*tmp9 + tmp7;
    const real term2_2 = choose(inside_2, 0.5*tmp8 + tmp6, splat(0.0));
    const real term3_2 = choose(inside_2, 0.16666666666666666*q1_2, splat(0.0));
    const real tmp10 = 2.0*along;
    const real tmp11 = 3.0*along;
    state[SLOT_moment_0] = across*term0 + across*term0_2 + moment_0;
    state[SLOT_moment_1] = across*term1 + across*term1_2 + moment_1;
    state[SLOT_moment_2] = across*term2 + across*term2_2 + moment_2;
    state[SLOT_moment_3] = across*term3 + across*term3_2 + moment_3;
    state[SLOT_normal_0] = normal_0 - along*term1 - along*term1_2;
    state[SLOT_normal_1] = normal_1 - term2*tmp10 - term2_2*tmp10;
    state[SLOT_normal_2] = normal_2 - term3*tmp11 - term3_2*tmp11;
    return 0;
}

/* Checks the load and adds what its base diagram leaves at the ends. (26 additions, 57 multiplications, 4 divisions) */
static inline int kernel_twin_triangle_begin(const real *restrict arg, real *restrict state)
{
    const real along = arg[0];
    const real across = arg[1];
    const real w = arg[2];
    const real end_moment = state[SLOT_end_moment];
    const real end_normal = state[SLOT_end_normal];
    const real end_shear = state[SLOT_end_shear];
    const real length = state[SLOT_length];
    const real start_moment = state[SLOT_start_moment];
    const real start_normal = state[SLOT_start_normal];
    const real start_shear = state[SLOT_start_shear];
    const real end = 0.25*length;
    const real per_width = choose(below(splat(1e-200), end), quick_reciprocal(end), splat(0.0));
    const real q1 = -w*per_width;
    const real tmp0 = square(end);
    const real tmp1 = -w;
    const real tmp2 = 0.5*tmp0;
    const real term0 = w*tmp0 + (end*q1 + tmp1)*tmp2 - 0.3333333333333333*(end*square(end))*q1;
    const real term1 = -w*end - q1*tmp2;
    const real end_2 = 0.5*length;
    const real tmp3 = -end_2;
    const real width = -end - tmp3;
    const real per_width_2 = choose(below(splat(1e-200), width), quick_reciprocal(width), splat(0.0));
    const real q1_2 = w*per_width_2;
    const real tmp4 = 0.5*square(width)*q1_2;
    const real term0_2 = end_2*tmp4 - 0.3333333333333333*(width*square(width))*q1_2;
    const real term1_2 = -tmp4;
    const real end_3 = 0.75*length;
    const real tmp5 = -end_3;
    const real width_2 = -end_2 - tmp5;
    const real per_width_3 = choose(below(splat(1e-200), width_2), quick_reciprocal(width_2), splat(0.0));
    const real q1_3 = w*per_width_3;
    const real width_3 = length + tmp5;
    const real per_width_4 = choose(below(splat(1e-200), width_3), quick_reciprocal(width_3), splat(0.0));
    const real q1_4 = -w*per_width_4;
    const real distance_5 = length + tmp3;
    const real tmp6 = 0.5*square(width_2)*q1_3;
    const real term0_3 = distance_5*tmp6 - 0.3333333333333333*(width_2*square(width_2))*q1_3;
    const real term1_3 = tmp6;
    const real tmp7 = square(width_3);
    const real tmp8 = 0.5*tmp7;
    const real term0_4 = w*tmp7 + (q1_4*width_3 + tmp1)*tmp8 - 0.3333333333333333*(width_3*square(width_3))*q1_4;
    const real term1_4 = w*width_3 + q1_4*tmp8;
    if (!all(at_most(splat(-1e+40), along) & at_most(along, splat(1e+40)))) return 72;
    if (!all(at_most(splat(-1e+40), across) & at_most(across, splat(1e+40)))) return 73;
    if (!all(at_most(splat(-1e+40), w) & at_most(w, splat(1e+40)))) return 10;
    state[SLOT_start_moment] = across*term0 + across*term0_2 + start_moment;
    state[SLOT_start_shear] = across*term1 + across*term1_2 + start_shear;
    state[SLOT_end_moment] = across*term0_3 + across*term0_4 + end_moment;
    state[SLOT_end_shear] = across*term1_3 + across*term1_4 + end_shear;
    state[SLOT_start_normal] = start_normal - along*term1 - along*term1_2;
    state[SLOT_end_normal] = end_normal - along*term1_3 - along*term1_4;
    return 0;
}

/* Ends the piece at the next load point. (0 additions, 3 multiplications, 0 divisions) */
static inline int kernel_twin_triangle_split(const real *restrict arg, real *restrict state)
{
    (void)arg;
    const real length = state[SLOT_length];
    const real piece_end = state[SLOT_piece_end];
    const real x = state[SLOT_x];
    const real at = 0.25*length;
    const real nearest = choose(below(x, at), lesser(at, piece_end), piece_end);
    const real at_2 = 0.5*length;
    const real nearest_2 = choose(below(x, at_2), lesser(at_2, nearest), nearest);
    const real at_3 = 0.75*length;
    const real nearest_3 = choose(below(x, at_3), lesser(at_3, nearest_2), nearest_2);
    state[SLOT_piece_end] = nearest_3;
    return 0;
}

/* Adds the base diagrams on a piece, in powers of the distance from its origin. (47 additions, 88 multiplications, 4 divisions) */
static inline int kernel_twin_triangle_diagram(const real *restrict arg, real *restrict state)
{
    const real along = arg[0];
    const real across = arg[1];
    const real w = arg[2];
    const real length = state[SLOT_length];
    const real moment_0 = state[SLOT_moment_0];
    const real moment_1 = state[SLOT_moment_1];
    const real moment_2 = state[SLOT_moment_2];
    const real moment_3 = state[SLOT_moment_3];
    const real normal_0 = state[SLOT_normal_0];
    const real normal_1 = state[SLOT_normal_1];
    const real normal_2 = state[SLOT_normal_2];
    const real offset = state[SLOT_offset];
    const real probe = state[SLOT_probe];
    const real x = state[SLOT_x];
    const real end = 0.25*length;
    const real per_width = choose(below(splat(1e-200), end), quick_reciprocal(end), splat(0.0));
    const real q1 = -w*per_width;
    const real tmp0 = offset + x;
    const real distance = end - tmp0;
    const mask tmp1 = below(probe, end);
    const mask inside = tmp1;
    const real covered = choose(inside, distance, choose(below(probe, splat(0.0)), end, splat(0.0)));
    const real tmp3 = -w;
    const real tmp4 = distance*q1;
    const real tmp5 = 0.5*square(covered);
    const real tmp2 = w*covered;
    const real term0 = (tmp3 + tmp4)*tmp5 + distance*tmp2 - 0.3333333333333333*(covered*square(covered))*q1;
    const real term1 = -tmp2 - q1*tmp5;
    const real tmp6 = 0.5*w;
    const real term2 = choose(inside, 0.5*tmp4 + tmp6, splat(0.0));
    const real term3 = choose(inside, -0.16666666666666666*q1, splat(0.0));
    const real end_2 = 0.5*length;
    const real tmp7 = -end_2;
    const real width = -end - tmp7;
    const real per_width_2 = choose(below(splat(1e-200), width), quick_reciprocal(width), splat(0.0));
    const real q1_2 = w*per_width_2;
    const real tmp8 = tmp0 + tmp7;
    const real distance_2 = -tmp8;
    const mask inside_2 = at_most(end, probe) & below(probe, end_2);
    const real covered_2 = choose(inside_2, distance_2, choose(tmp1, width, splat(0.0)));
    const real tmp9 = square(covered_2);
    const real term0_2 = 0.5*distance_2*q1_2*tmp9 - 0.3333333333333333*(covered_2*square(covered_2))*q1_2;
    const real tmp10 = 0.5*q1_2;
    const real term1_2 = -tmp10*tmp9;
    const real term2_2 = choose(inside_2, distance_2*tmp10, splat(0.0));
    const real term3_2 = choose(inside_2, -0.16666666666666666*q1_2, splat(0.0));
    const real end_3 = 0.75*length;
    const real tmp11 = -end_3;
    const real width_2 = -end_2 - tmp11;
    const real per_width_3 = choose(below(splat(1e-200), width_2), quick_reciprocal(width_2), splat(0.0));
    const real q1_3 = w*per_width_3;
    const real distance_3 = tmp8;
    const mask inside_3 = at_most(end_2, probe) & below(probe, end_3);
    const mask tmp12 = at_most(end_3, probe);
    const real covered_3 = choose(inside_3, distance_3, choose(tmp12, width_2, splat(0.0)));
    const real tmp13 = square(covered_3);
    const real term0_3 = 0.5*distance_3*q1_3*tmp13 - 0.3333333333333333*(covered_3*square(covered_3))*q1_3;
    const real tmp14 = 0.5*q1_3;
    const real term1_3 = tmp13*tmp14;
    const real term2_3 = choose(inside_3, distance_3*tmp14, splat(0.0));
    const real term3_3 = choose(inside_3, 0.16666666666666666*q1_3, splat(0.0));
    const real width_3 = length + tmp11;
    const real per_width_4 = choose(below(splat(1e-200), width_3), quick_reciprocal(width_3), splat(0.0));
    const real q1_4 = -w*per_width_4;
    const real distance_4 = tmp0 + tmp11;
    const mask inside_4 = tmp12;
    const real covered_4 = choose(inside_4, distance_4, choose(at_most(length, probe), width_3, splat(0.0)));
    const real tmp16 = distance_4*q1_4;
    const real tmp17 = 0.5*square(covered_4);
    const real tmp15 = w*covered_4;
    const real term0_4 = (tmp16 + tmp3)*tmp17 + distance_4*tmp15 - 0.3333333333333333*(covered_4*square(covered_4))*q1_4;
    const real term1_4 = q1_4*tmp17 + tmp15;
    const real term2_4 = choose(inside_4, 0.5*tmp16 + tmp6, splat(0.0));
    const real term3_4 = choose(inside_4, 0.16666666666666666*q1_4, splat(0.0));
    const real tmp18 = 2.0*along;
    const real tmp19 = 3.0*along;
    state[SLOT_moment_0] = across*term0 + across*term0_2 + across*term0_3 + across*term0_4 + moment_0;
    state[SLOT_moment_1] = across*term1 + across*term1_2 + across*term1_3 + across*term1_4 + moment_1;
    state[SLOT_moment_2] = across*term2 + across*term2_2 + across*term2_3 + across*term2_4 + moment_2;
    state[SLOT_moment_3] = across*term3 + across*term3_2 + across*term3_3 + across*term3_4 + moment_3;
    state[SLOT_normal_0] = normal_0 - along*term1 - along*term1_2 - along*term1_3 - along*term1_4;
    state[SLOT_normal_1] = normal_1 - term2*tmp18 - term2_2*tmp18 - term2_3*tmp18 - term2_4*tmp18;
    state[SLOT_normal_2] = normal_2 - term3*tmp19 - term3_2*tmp19 - term3_3*tmp19 - term3_4*tmp19;
    return 0;
}

/* Checks the load and adds what its base diagram leaves at the ends. (36 additions, 71 multiplications, 2 divisions) */
static inline int kernel_trapezoid_begin(const real *restrict arg, real *restrict state)
{
    const real along = arg[0];
    const real across = arg[1];
    const real w = arg[2];
    const real a = arg[3];
    const real end_moment = state[SLOT_end_moment];
    const real end_normal = state[SLOT_end_normal];
    const real end_shear = state[SLOT_end_shear];
    const real length = state[SLOT_length];
    const real start_moment = state[SLOT_start_moment];
    const real start_normal = state[SLOT_start_normal];
    const real start_shear = state[SLOT_start_shear];
    const real a_on = lesser(greater(a, splat(0.0)), length);
    const mask to_end = at_most(length, a_on);
    const real width = greater(a_on, splat(0.0));
    const real per_width = choose(below(splat(1e-200), width), reciprocal(width), splat(0.0));
    const real sign = choose(to_end, splat(1.0), splat(-1.0));
    const real q0 = choose(to_end, splat(0.0), w);
    const real tmp0 = -w;
    const real q1 = choose(to_end, w, tmp0)*per_width;
    const real distance = choose(to_end, splat(0.0), a_on);
    const real covered = choose(to_end, splat(0.0), width);
    const real tmp3 = -q0;
    const real tmp4 = 0.5*square(covered);
    const real tmp1 = covered*q0;
    const real tmp2 = 0.3333333333333333*q1;
    const real term0 = (distance*q1 + tmp3)*tmp4 + distance*tmp1 - (covered*square(covered))*tmp2;
    const real tmp5 = q1*sign;
    const real term1 = sign*tmp1 + tmp4*tmp5;
    const real tmp6 = -a_on;
    const real tmp7 = length + tmp6;
    const real end = tmp7;
    const real tmp8 = -end;
    const real width_2 = greater(-a_on - tmp8, splat(0.0));
    const mask to_end_2 = at_most(length, 2.0*length + tmp6);
    const real tmp9 = length + tmp8;
    const real width_3 = greater(tmp9, splat(0.0));
    const real per_width_3 = choose(below(splat(1e-200), width_3), reciprocal(width_3), splat(0.0));
    const real sign_2 = choose(to_end_2, splat(1.0), splat(-1.0));
    const real q0_2 = choose(to_end_2, w, splat(0.0));
    const real q1_2 = choose(to_end_2, tmp0, w)*per_width_3;
    const real distance_3 = choose(to_end_2, tmp8, length);
    const real covered_2 = choose(to_end_2, splat(0.0), width_3);
    const real tmp12 = -q0_2;
    const real tmp13 = 0.5*square(covered_2);
    const real tmp10 = covered_2*q0_2;
    const real tmp11 = 0.3333333333333333*q1_2;
    const real term0_2 = (distance_3*q1_2 + tmp12)*tmp13 + distance_3*tmp10 - (covered_2*square(covered_2))*tmp11;
    const real tmp14 = q1_2*sign_2;
    const real term1_2 = sign_2*tmp10 + tmp13*tmp14;
    const real distance_4 = choose(to_end, length, -tmp7);
    const real covered_3 = choose(to_end, width, splat(0.0));
    const real tmp16 = 0.5*square(covered_3);
    const real tmp15 = covered_3*q0;
    const real term0_3 = (distance_4*q1 + tmp3)*tmp16 + distance_4*tmp15 - (covered_3*square(covered_3))*tmp2;
    const real term1_3 = sign*tmp15 + tmp16*tmp5;
    const real tmp17 = w*width_2;
    const real term0_4 = end*tmp17 - 0.5*w*square(width_2);
    const real term1_4 = tmp17;
    const real distance_5 = choose(to_end_2, tmp9, splat(0.0));
    const real covered_4 = choose(to_end_2, width_3, splat(0.0));
    const real tmp19 = 0.5*square(covered_4);
    const real tmp18 = covered_4*q0_2;
    const real term0_5 = (distance_5*q1_2 + tmp12)*tmp19 + distance_5*tmp18 - (covered_4*square(covered_4))*tmp11;
    const real term1_5 = sign_2*tmp18 + tmp14*tmp19;
    if (!all(at_most(splat(-1e+40), along) & at_most(along, splat(1e+40)))) return 72;
    if (!all(at_most(splat(-1e+40), across) & at_most(across, splat(1e+40)))) return 73;
    if (!all(at_most(splat(-1e+40), w) & at_most(w, splat(1e+40)))) return 10;
    if (!all(at_most(-1e-12*length, a) & at_most(a, 1.000000000001*length))) return 16;
    if (!all(at_most(a, 0.500000000001*length))) return 22;
    state[SLOT_start_moment] = across*term0 + across*term0_2 + start_moment;
    state[SLOT_start_shear] = across*term1 + across*term1_2 + start_shear;
    state[SLOT_end_moment] = across*term0_3 + across*term0_4 + across*term0_5 + end_moment;
    state[SLOT_end_shear] = across*term1_3 + across*term1_4 + across*term1_5 + end_shear;
    state[SLOT_start_normal] = start_normal - along*term1 - along*term1_2;
    state[SLOT_end_normal] = end_normal - along*term1_3 - along*term1_4 - along*term1_5;
    return 0;
}

/* Ends the piece at the next load point. (1 additions, 0 multiplications, 0 divisions) */
static inline int kernel_trapezoid_split(const real *restrict arg, real *restrict state)
{
    const real a = arg[3];
    const real length = state[SLOT_length];
    const real piece_end = state[SLOT_piece_end];
    const real x = state[SLOT_x];
    const real a_on = lesser(greater(a, splat(0.0)), length);
    const real nearest = choose(below(x, a_on), lesser(a_on, piece_end), piece_end);
    const real at = length - a_on;
    const real nearest_2 = choose(below(x, at), lesser(at, nearest), nearest);
    state[SLOT_piece_end] = nearest_2;
    return 0;
}

/* Adds the base diagrams on a piece, in powers of the distance from its origin. (40 additions, 64 multiplications, 2 divisions) */
static inline int kernel_trapezoid_diagram(const real *restrict arg, real *restrict state)
{
    const real along = arg[0];
    const real across = arg[1];
    const real w = arg[2];
    const real a = arg[3];
    const real length = state[SLOT_length];
    const real moment_0 = state[SLOT_moment_0];
    const real moment_1 = state[SLOT_moment_1];
    const real moment_2 = state[SLOT_moment_2];
    const real moment_3 = state[SLOT_moment_3];
    const real normal_0 = state[SLOT_normal_0];
    const real normal_1 = state[SLOT_normal_1];
    const real normal_2 = state[SLOT_normal_2];
    const real offset = state[SLOT_offset];
    const real probe = state[SLOT_probe];
    const real x = state[SLOT_x];
    const real a_on = lesser(greater(a, splat(0.0)), length);
    const mask to_end = at_most(length, a_on);
    const real width = greater(a_on, splat(0.0));
    const real per_width = choose(below(splat(1e-200), width), reciprocal(width), splat(0.0));
    const real sign = choose(to_end, splat(1.0), splat(-1.0));
    const real q0 = choose(to_end, splat(0.0), w);
    const real tmp0 = -w;
    const real q1 = choose(to_end, w, tmp0)*per_width;
    const real tmp1 = -a_on;
    const real tmp2 = x + tmp1;
    const real distance = offset*sign + choose(to_end, x, -tmp2);
    const mask inside = below(probe, a_on);
    const mask tmp3 = at_most(a_on, probe);
    const real covered = choose(inside, distance, choose(to_end, choose(tmp3, width, splat(0.0)), choose(below(probe, splat(0.0)), width, splat(0.0))));
    const real tmp5 = distance*q1;
    const real tmp6 = 0.5*square(covered);
    const real tmp4 = covered*q0;
    const real term0 = (tmp5 - q0)*tmp6 + distance*tmp4 - 0.3333333333333333*(covered*square(covered))*q1;
    const real tmp7 = q1*sign;
    const real term1 = sign*tmp4 + tmp6*tmp7;
    const real term2 = choose(inside, 0.5*q0 + 0.5*tmp5, splat(0.0));
    const real term3 = choose(inside, 0.16666666666666666*tmp7, splat(0.0));
    const real end = length + tmp1;
    const real tmp8 = -end;
    const real width_2 = greater(-a_on - tmp8, splat(0.0));
    const real distance_2 = offset + tmp2;
    const mask tmp9 = below(probe, end);
    const mask inside_2 = tmp3 & tmp9;
    const mask tmp10 = at_most(end, probe);
    const real covered_2 = choose(inside_2, distance_2, choose(tmp10, width_2, splat(0.0)));
    const real tmp11 = 0.5*w;
    const real term0_2 = w*covered_2*distance_2 - square(covered_2)*tmp11;
    const real term1_2 = w*covered_2;
    const real term2_2 = choose(inside_2, tmp11, splat(0.0));
    const mask to_end_2 = at_most(length, 2.0*length + tmp1);
    const real width_3 = greater(length + tmp8, splat(0.0));
    const real per_width_3 = choose(below(splat(1e-200), width_3), reciprocal(width_3), splat(0.0));
    const real sign_2 = choose(to_end_2, splat(1.0), splat(-1.0));
    const real q0_2 = choose(to_end_2, w, splat(0.0));
    const real q1_2 = choose(to_end_2, tmp0, w)*per_width_3;
    const real distance_3 = offset*sign_2 + choose(to_end_2, x + tmp8, length - x);
    const mask inside_3 = tmp10;
    const real covered_3 = choose(inside_3, distance_3, choose(to_end_2, choose(at_most(length, probe), width_3, splat(0.0)), choose(tmp9, width_3, splat(0.0))));
    const real tmp13 = distance_3*q1_2;
    const real tmp14 = 0.5*square(covered_3);
    const real tmp12 = covered_3*q0_2;
    const real term0_3 = (tmp13 - q0_2)*tmp14 + distance_3*tmp12 - 0.3333333333333333*(covered_3*square(covered_3))*q1_2;
    const real tmp15 = q1_2*sign_2;
    const real term1_3 = sign_2*tmp12 + tmp14*tmp15;
    const real term2_3 = choose(inside_3, 0.5*q0_2 + 0.5*tmp13, splat(0.0));
    const real term3_2 = choose(inside_3, 0.16666666666666666*tmp15, splat(0.0));
    const real tmp16 = 2.0*along;
    const real tmp17 = 3.0*along;
    state[SLOT_moment_0] = across*term0 + across*term0_2 + across*term0_3 + moment_0;
    state[SLOT_moment_1] = across*term1 + across*term1_2 + across*term1_3 + moment_1;
    state[SLOT_moment_2] = across*term2 + across*term2_2 + across*term2_3 + moment_2;
    state[SLOT_moment_3] = across*term3 + across*term3_2 + moment_3;
    state[SLOT_normal_0] = normal_0 - along*term1 - along*term1_2 - along*term1_3;
    state[SLOT_normal_1] = normal_1 - term2*tmp16 - term2_2*tmp16 - term2_3*tmp16;
    state[SLOT_normal_2] = normal_2 - term3*tmp17 - term3_2*tmp17;
    return 0;
}

/* Checks the load and adds what its base diagram leaves at the ends. (2 additions, 3 multiplications, 0 divisions) */
static inline int kernel_axial_point_begin(const real *restrict arg, real *restrict state)
{
    const real along = arg[0];
    const real across = arg[1];
    const real P = arg[2];
    const real a = arg[3];
    const real end_normal = state[SLOT_end_normal];
    const real length = state[SLOT_length];
    const real start_normal = state[SLOT_start_normal];
    const real a_on = lesser(greater(a, splat(0.0)), length);
    const mask tmp0 = at_most(length, 2.0*a_on);
    const real sign = choose(tmp0, splat(0.0), splat(-1.0));
    const real term1 = P*sign;
    const real sign_2 = choose(tmp0, splat(1.0), splat(0.0));
    const real term1_2 = P*sign_2;
    if (!all(at_most(splat(-1e+40), along) & at_most(along, splat(1e+40)))) return 72;
    if (!all(at_most(splat(-1e+40), across) & at_most(across, splat(1e+40)))) return 73;
    if (!all(at_most(splat(-1e+40), P) & at_most(P, splat(1e+40)))) return 15;
    if (!all(at_most(-1e-12*length, a) & at_most(a, 1.000000000001*length))) return 16;
    state[SLOT_start_normal] = start_normal - term1;
    state[SLOT_end_normal] = end_normal - term1_2;
    return 0;
}

/* Ends the piece at the next load point. (0 additions, 0 multiplications, 0 divisions) */
static inline int kernel_axial_point_split(const real *restrict arg, real *restrict state)
{
    const real a = arg[3];
    const real length = state[SLOT_length];
    const real piece_end = state[SLOT_piece_end];
    const real x = state[SLOT_x];
    const real a_on = lesser(greater(a, splat(0.0)), length);
    const real nearest = choose(below(x, a_on), lesser(a_on, piece_end), piece_end);
    state[SLOT_piece_end] = nearest;
    return 0;
}

/* Adds the base diagrams on a piece, in powers of the distance from its origin. (1 additions, 2 multiplications, 0 divisions) */
static inline int kernel_axial_point_diagram(const real *restrict arg, real *restrict state)
{
    const real P = arg[2];
    const real a = arg[3];
    const real length = state[SLOT_length];
    const real normal_0 = state[SLOT_normal_0];
    const real probe = state[SLOT_probe];
    const real a_on = lesser(greater(a, splat(0.0)), length);
    const real sign = choose(at_most(length, 2.0*a_on), choose(at_most(a_on, probe), splat(1.0), splat(0.0)), choose(below(probe, a_on), splat(-1.0), splat(0.0)));
    const real term1 = P*sign;
    state[SLOT_normal_0] = normal_0 - term1;
    return 0;
}

/* Checks the load and adds what its base diagram leaves at the ends. (4 additions, 5 multiplications, 0 divisions) */
static inline int kernel_axial_uniform_begin(const real *restrict arg, real *restrict state)
{
    const real along = arg[0];
    const real across = arg[1];
    const real w = arg[2];
    const real a = arg[3];
    const real b = arg[4];
    const real end_normal = state[SLOT_end_normal];
    const real length = state[SLOT_length];
    const real start_normal = state[SLOT_start_normal];
    const real a_on = lesser(greater(a, splat(0.0)), length);
    const real b_on = lesser(greater(b, splat(0.0)), length);
    const mask to_end = at_most(length, a_on + b_on);
    const real width = greater(b_on - a_on, splat(0.0));
    const real sign = choose(to_end, splat(1.0), splat(-1.0));
    const real covered = choose(to_end, splat(0.0), width);
    const real tmp0 = w*sign;
    const real term1 = covered*tmp0;
    const real covered_2 = choose(to_end, width, splat(0.0));
    const real term1_2 = covered_2*tmp0;
    const real tmp1 = 1e-12*length;
    const real tmp2 = -tmp1;
    const real tmp3 = 1.000000000001*length;
    if (!all(at_most(splat(-1e+40), along) & at_most(along, splat(1e+40)))) return 72;
    if (!all(at_most(splat(-1e+40), across) & at_most(across, splat(1e+40)))) return 73;
    if (!all(at_most(splat(-1e+40), w) & at_most(w, splat(1e+40)))) return 10;
    if (!all(at_most(tmp2, a) & at_most(a, tmp3))) return 16;
    if (!all(at_most(tmp2, b) & at_most(b, tmp3))) return 18;
    if (!all(at_most(a, b + tmp1))) return 19;
    state[SLOT_start_normal] = start_normal - term1;
    state[SLOT_end_normal] = end_normal - term1_2;
    return 0;
}

/* Ends the piece at the next load point. (0 additions, 0 multiplications, 0 divisions) */
static inline int kernel_axial_uniform_split(const real *restrict arg, real *restrict state)
{
    const real a = arg[3];
    const real b = arg[4];
    const real length = state[SLOT_length];
    const real piece_end = state[SLOT_piece_end];
    const real x = state[SLOT_x];
    const real a_on = lesser(greater(a, splat(0.0)), length);
    const real b_on = lesser(greater(b, splat(0.0)), length);
    const real nearest = choose(below(x, a_on), lesser(a_on, piece_end), piece_end);
    const real nearest_2 = choose(below(x, b_on), lesser(b_on, nearest), nearest);
    state[SLOT_piece_end] = nearest_2;
    return 0;
}

/* Adds the base diagrams on a piece, in powers of the distance from its origin. (7 additions, 5 multiplications, 0 divisions) */
static inline int kernel_axial_uniform_diagram(const real *restrict arg, real *restrict state)
{
    const real w = arg[2];
    const real a = arg[3];
    const real b = arg[4];
    const real length = state[SLOT_length];
    const real normal_0 = state[SLOT_normal_0];
    const real normal_1 = state[SLOT_normal_1];
    const real offset = state[SLOT_offset];
    const real probe = state[SLOT_probe];
    const real x = state[SLOT_x];
    const real a_on = lesser(greater(a, splat(0.0)), length);
    const real b_on = lesser(greater(b, splat(0.0)), length);
    const mask to_end = at_most(length, a_on + b_on);
    const real tmp0 = -b_on;
    const real width = greater(-a_on - tmp0, splat(0.0));
    const real sign = choose(to_end, splat(1.0), splat(-1.0));
    const real distance = offset*sign + choose(to_end, x - a_on, -x - tmp0);
    const mask inside = at_most(a_on, probe) & below(probe, b_on);
    const real covered = choose(inside, distance, choose(to_end, choose(at_most(b_on, probe), width, splat(0.0)), choose(below(probe, a_on), width, splat(0.0))));
    const real term1 = w*covered*sign;
    const real term2 = choose(inside, 0.5*w, splat(0.0));
    state[SLOT_normal_0] = normal_0 - term1;
    state[SLOT_normal_1] = normal_1 - 2.0*term2;
    return 0;
}

/* Checks the load and adds what its base diagram leaves at the ends. For a load with no direction and no optional value. (1 additions, 1 multiplications, 0 divisions) */
static inline int kernel_axial_uniform_plain_begin(const real *restrict arg, real *restrict state)
{
    const real w = arg[2];
    const real end_normal = state[SLOT_end_normal];
    const real length = state[SLOT_length];
    const real term1 = w*length;
    if (!all(at_most(splat(-1e+40), w) & at_most(w, splat(1e+40)))) return 10;
    state[SLOT_end_normal] = end_normal - term1;
    return 0;
}

/* Adds the base diagrams on a piece, in powers of the distance from its origin. For a load with no direction and no optional value. (3 additions, 3 multiplications, 0 divisions) */
static inline int kernel_axial_uniform_plain_diagram(const real *restrict arg, real *restrict state)
{
    const real w = arg[2];
    const real normal_0 = state[SLOT_normal_0];
    const real normal_1 = state[SLOT_normal_1];
    const real offset = state[SLOT_offset];
    const real x = state[SLOT_x];
    const real distance = offset + x;
    const real term1 = w*distance;
    const real term2 = 0.5*w;
    state[SLOT_normal_0] = normal_0 - term1;
    state[SLOT_normal_1] = normal_1 - 2.0*term2;
    return 0;
}

/* Checks the load and adds what its base diagram leaves at the ends. (2 additions, 2 multiplications, 0 divisions) */
static inline int kernel_self_weight_begin(const real *restrict arg, real *restrict state)
{
    const real along = arg[0];
    const real across = arg[1];
    const real unit_weight = arg[2];
    const real weight_across = state[SLOT_weight_across];
    const real weight_along = state[SLOT_weight_along];
    if (!all(at_most(splat(-1e+40), along) & at_most(along, splat(1e+40)))) return 72;
    if (!all(at_most(splat(-1e+40), across) & at_most(across, splat(1e+40)))) return 73;
    if (!all(at_most(unit_weight, splat(1e+40)) & at_most(splat(0.0), unit_weight))) return 74;
    state[SLOT_weight_across] = weight_across - across*unit_weight;
    state[SLOT_weight_along] = weight_along - along*unit_weight;
    return 0;
}

/* Checks the load and adds what its base diagram leaves at the ends. (4 additions, 3 multiplications, 0 divisions) */
static inline int kernel_thermal_begin(const real *restrict arg, real *restrict state)
{
    const real along = arg[0];
    const real across = arg[1];
    const real alpha = arg[2];
    const real top = arg[3];
    const real bottom = arg[4];
    const real gradient = state[SLOT_gradient];
    const real strain = state[SLOT_strain];
    if (!all(at_most(splat(-1e+40), along) & at_most(along, splat(1e+40)))) return 72;
    if (!all(at_most(splat(-1e+40), across) & at_most(across, splat(1e+40)))) return 73;
    if (!all(at_most(splat(-1e+40), alpha) & at_most(alpha, splat(1e+40)))) return 75;
    if (!all(at_most(splat(-1e+40), top) & at_most(top, splat(1e+40)))) return 76;
    if (!all(at_most(splat(-1e+40), bottom) & at_most(bottom, splat(1e+40)))) return 77;
    state[SLOT_strain] = 0.5*alpha*(bottom + top) + strain;
    state[SLOT_gradient] = alpha*(bottom - top) + gradient;
    return 0;
}

/* Checks the load and adds what its base diagram leaves at the ends. (1 additions, 0 multiplications, 0 divisions) */
static inline int kernel_curvature_begin(const real *restrict arg, real *restrict state)
{
    const real along = arg[0];
    const real across = arg[1];
    const real kappa = arg[2];
    const real curvature = state[SLOT_curvature];
    if (!all(at_most(splat(-1e+40), along) & at_most(along, splat(1e+40)))) return 72;
    if (!all(at_most(splat(-1e+40), across) & at_most(across, splat(1e+40)))) return 73;
    if (!all(at_most(splat(-1e+40), kappa) & at_most(kappa, splat(1e+40)))) return 78;
    state[SLOT_curvature] = kappa + curvature;
    return 0;
}

static int (*const kernels[])(const real *restrict, real *restrict) = {
    kernel_ag_terms,
    kernel_hermite_rectangle,
    kernel_linear_depth_constants,
    kernel_linear_depth_shear_constants,
    kernel_prismatic_stiffness,
    kernel_prismatic_uniform_full,
    kernel_prismatic_point,
    kernel_prismatic_couple,
    kernel_prismatic_uniform,
    kernel_prismatic_ramp,
    kernel_prismatic_triangle,
    kernel_prismatic_twin_triangle,
    kernel_prismatic_trapezoid,
    kernel_haunched_beam,
    kernel_analogy_strip,
    kernel_analogy_stress_none,
    kernel_analogy_stress_start,
    kernel_analogy_stress_end,
    kernel_analogy_stress_both,
    kernel_rectangle_torsion,
    kernel_i_shape_torsion,
    kernel_circle_torsion,
    kernel_pipe_torsion,
    kernel_clear_member,
    kernel_add_length,
    kernel_check_length,
    kernel_clear_totals,
    kernel_open_segment,
    kernel_open_piece,
    kernel_clear_diagram,
    kernel_add_level,
    kernel_add_transverse,
    kernel_add_full,
    kernel_close_column,
    kernel_close_hermite,
    kernel_check_column,
    kernel_support_fixed_fixed,
    kernel_support_fixed_pinned,
    kernel_support_fixed_guided,
    kernel_support_fixed_free,
    kernel_support_pinned_fixed,
    kernel_support_pinned_pinned,
    kernel_support_pinned_guided,
    kernel_support_guided_fixed,
    kernel_support_guided_pinned,
    kernel_support_free_fixed,
    kernel_support_axially,
    kernel_stiffness_none,
    kernel_forces_none,
    kernel_constants_none,
    kernel_stiffness_start,
    kernel_forces_start,
    kernel_constants_start,
    kernel_stiffness_end,
    kernel_forces_end,
    kernel_constants_end,
    kernel_stiffness_both,
    kernel_forces_both,
    kernel_constants_both,
    kernel_analogy,
    kernel_locate,
    kernel_check_span,
    kernel_open_point,
    kernel_open_search,
    kernel_close_search,
    kernel_respond,
    kernel_section,
    kernel_prismatic_constant_enter,
    kernel_prismatic_constant_full,
    kernel_prismatic_constant_transverse,
    kernel_prismatic_constant_level,
    kernel_prismatic_constant_sample,
    kernel_prismatic_constant_hermite,
    kernel_power_law_constant_enter,
    kernel_power_law_constant_full,
    kernel_power_law_constant_transverse,
    kernel_power_law_constant_level,
    kernel_power_law_linear_n1_enter,
    kernel_power_law_linear_n1_full,
    kernel_power_law_linear_n1_transverse,
    kernel_power_law_linear_n1_level,
    kernel_power_law_linear_n2_enter,
    kernel_power_law_linear_n2_full,
    kernel_power_law_linear_n2_transverse,
    kernel_power_law_linear_n2_level,
    kernel_power_law_linear_n3_enter,
    kernel_power_law_linear_n3_full,
    kernel_power_law_linear_n3_transverse,
    kernel_power_law_linear_n3_level,
    kernel_power_law_linear_n4_enter,
    kernel_power_law_linear_n4_full,
    kernel_power_law_linear_n4_transverse,
    kernel_power_law_linear_n4_level,
    kernel_power_law_general_enter,
    kernel_power_law_general_full,
    kernel_power_law_general_sample,
    kernel_power_law_general_hermite,
    kernel_rectangle_constant_enter,
    kernel_rectangle_constant_full,
    kernel_rectangle_constant_transverse,
    kernel_rectangle_constant_level,
    kernel_rectangle_linear_b_enter,
    kernel_rectangle_linear_b_full,
    kernel_rectangle_linear_b_transverse,
    kernel_rectangle_linear_b_level,
    kernel_rectangle_linear_h_enter,
    kernel_rectangle_linear_h_full,
    kernel_rectangle_linear_h_transverse,
    kernel_rectangle_linear_h_level,
    kernel_rectangle_curved_h_enter,
    kernel_rectangle_curved_h_full,
    kernel_rectangle_curved_h_transverse,
    kernel_rectangle_curved_h_level,
    kernel_rectangle_general_enter,
    kernel_rectangle_general_full,
    kernel_rectangle_general_sample,
    kernel_rectangle_general_hermite,
    kernel_rectangle_minor_general_enter,
    kernel_rectangle_minor_general_full,
    kernel_rectangle_minor_general_sample,
    kernel_i_shape_constant_enter,
    kernel_i_shape_constant_full,
    kernel_i_shape_constant_transverse,
    kernel_i_shape_constant_level,
    kernel_i_shape_linear_h_enter,
    kernel_i_shape_linear_h_full,
    kernel_i_shape_linear_h_transverse,
    kernel_i_shape_linear_h_level,
    kernel_i_shape_curved_h_enter,
    kernel_i_shape_curved_h_full,
    kernel_i_shape_curved_h_transverse,
    kernel_i_shape_curved_h_level,
    kernel_i_shape_general_enter,
    kernel_i_shape_general_full,
    kernel_i_shape_general_sample,
    kernel_i_shape_general_hermite,
    kernel_i_shape_minor_general_enter,
    kernel_i_shape_minor_general_full,
    kernel_i_shape_minor_general_sample,
    kernel_circle_constant_enter,
    kernel_circle_constant_full,
    kernel_circle_constant_transverse,
    kernel_circle_constant_level,
    kernel_circle_linear_d_enter,
    kernel_circle_linear_d_full,
    kernel_circle_linear_d_transverse,
    kernel_circle_linear_d_level,
    kernel_circle_general_enter,
    kernel_circle_general_full,
    kernel_circle_general_transverse,
    kernel_circle_general_level,
    kernel_circle_general_sample,
    kernel_circle_general_hermite,
    kernel_circle_minor_general_enter,
    kernel_circle_minor_general_full,
    kernel_circle_minor_general_transverse,
    kernel_circle_minor_general_level,
    kernel_circle_minor_general_sample,
    kernel_pipe_constant_enter,
    kernel_pipe_constant_full,
    kernel_pipe_constant_transverse,
    kernel_pipe_constant_level,
    kernel_pipe_linear_d_enter,
    kernel_pipe_linear_d_full,
    kernel_pipe_linear_d_transverse,
    kernel_pipe_linear_d_level,
    kernel_pipe_curved_d_enter,
    kernel_pipe_curved_d_full,
    kernel_pipe_curved_d_transverse,
    kernel_pipe_curved_d_level,
    kernel_pipe_general_enter,
    kernel_pipe_general_full,
    kernel_pipe_general_sample,
    kernel_pipe_general_hermite,
    kernel_pipe_minor_general_enter,
    kernel_pipe_minor_general_full,
    kernel_pipe_minor_general_sample,
    kernel_point_begin,
    kernel_point_split,
    kernel_point_diagram,
    kernel_point_plain_begin,
    kernel_point_plain_split,
    kernel_point_plain_diagram,
    kernel_couple_begin,
    kernel_couple_split,
    kernel_couple_diagram,
    kernel_uniform_begin,
    kernel_uniform_split,
    kernel_uniform_diagram,
    kernel_uniform_plain_begin,
    kernel_uniform_plain_diagram,
    kernel_ramp_begin,
    kernel_ramp_split,
    kernel_ramp_diagram,
    kernel_ramp_plain_begin,
    kernel_ramp_plain_diagram,
    kernel_triangle_begin,
    kernel_triangle_split,
    kernel_triangle_diagram,
    kernel_twin_triangle_begin,
    kernel_twin_triangle_split,
    kernel_twin_triangle_diagram,
    kernel_trapezoid_begin,
    kernel_trapezoid_split,
    kernel_trapezoid_diagram,
    kernel_axial_point_begin,
    kernel_axial_point_split,
    kernel_axial_point_diagram,
    kernel_axial_uniform_begin,
    kernel_axial_uniform_split,
    kernel_axial_uniform_diagram,
    kernel_axial_uniform_plain_begin,
    kernel_axial_uniform_plain_diagram,
    kernel_self_weight_begin,
    kernel_thermal_begin,
    kernel_curvature_begin,
};

/* The kernels that get a loop of their own: name, arguments, outputs. */
#define FOR_LOOPED_KERNELS(DO) \
    DO(linear_depth_constants, 6, 6) \
    DO(linear_depth_shear_constants, 7, 6) \
    DO(prismatic_uniform_full, 4, 6) \
    DO(prismatic_point, 5, 6)

/* The forms of section that get a loop over the pieces of their own. */
#define FOR_INLINED_FORMS(DO) \
    DO(prismatic_constant) \
    DO(power_law_constant) \
    DO(power_law_linear_n1) \
    DO(power_law_linear_n2) \
    DO(power_law_linear_n3) \
    DO(power_law_linear_n4) \
    DO(rectangle_constant) \
    DO(rectangle_linear_b) \
    DO(rectangle_linear_h) \
    DO(i_shape_constant) \
    DO(circle_constant) \
    DO(circle_linear_d) \
    DO(pipe_constant)

/* What the common loads do on a piece: step, name. */
#define FOR_COMMON_LOAD_STAGES(DO) \
    DO(SPLIT, point_plain_split) \
    DO(DIAGRAM, point_plain_diagram) \
    DO(DIAGRAM, uniform_plain_diagram)

/* The slots that such a loop needs from the stages before it, and those that it leaves for later ones. */
#define FOR_SLOTS_TAKEN(DO) \
    DO(area) \
    DO(axial_flexibility) \
    DO(centre) \
    DO(covariance) \
    DO(gradient) \
    DO(length) \
    DO(load_sum) \
    DO(mean_moment) \
    DO(segment_end) \
    DO(shear_flexibility) \
    DO(shear_slip) \
    DO(spread) \
    DO(stop) \
    DO(weight_across) \
    DO(weight_along)
#define FOR_SLOTS_LEFT(DO) \
    DO(area) \
    DO(axial_flexibility) \
    DO(centre) \
    DO(covariance) \
    DO(load_sum) \
    DO(mean_moment) \
    DO(segment_end) \
    DO(shear_flexibility) \
    DO(shear_slip) \
    DO(spread)
/* The general member: the order in which the generated stages run. _numpy_engine.py keeps the same order.
 * Each function returns 0 or the number of a broken rule. */
#ifndef HAUNCH_MEMBER_H
#define HAUNCH_MEMBER_H

/* The march along the member, a segment and a piece at a time. _numpy_engine.py keeps the same order. */
#ifndef HAUNCH_MARCH_H
#define HAUNCH_MARCH_H

/* Checks the shape of a call, and finds the kernels for its segments and loads. */
#ifndef HAUNCH_PLAN_H
#define HAUNCH_PLAN_H

/* Moves the caller's numbers and arrays into lanes, and results out of them. */
#ifndef HAUNCH_ARGUMENTS_H
#define HAUNCH_ARGUMENTS_H


/* The members in the lanes. Spare lanes repeat the last member. */
typedef struct {
    size_t first;
    int count;
} batch;

/* Numbers are put in `arg` once. Arrays, and omitted values that follow from others, are refreshed for each batch. */
typedef struct {
    real arg[MOST_VALUES];
    const haunch_value *values;
    const value_spec *specs;
    int array_count, derived_count, contiguous;
    unsigned char arrays[MOST_VALUES], derived[MOST_VALUES];
    const double *sources[MOST_VALUES]; /* of `arrays` */
} arguments;

#define EVERY_VALUE (~0UL)

#ifdef __GNUC__
/* With a dozen streams at once, the hardware's own prefetching falls behind. */
#define PREFETCH(pointer, writing) __builtin_prefetch((const void *)((size_t)(pointer) + 256), writing)
#else
#define PREFETCH(pointer, writing) ((void)0)
#endif

static inline batch batch_at(size_t first, size_t total)
{
    const batch at = {first, total - first < LANES ? (int)(total - first) : LANES};
    return at;
}

ALWAYS_INLINE real load_contiguous(const double *array)
{
    real whole;
    PREFETCH(array, 0);
    memcpy(&whole, array, sizeof whole);
    return whole;
}

static real load_scattered(const double *array, ptrdiff_t stride, int count)
{
    lanes loaded;
    if (stride == 0 || count == 1) return splat(*array);
    for (int i = 0; i < LANES; i++) loaded.lane[i] = array[(i < count ? i : count - 1) * stride];
    return loaded.whole;
}

ALWAYS_INLINE real load_lanes(const double *array, ptrdiff_t stride, batch at)
{
    if (stride == 1 && at.count == LANES) return load_contiguous(array + at.first);
    return load_scattered(array + (ptrdiff_t)at.first * stride, stride, at.count);
}

ALWAYS_INLINE real value_lanes(const haunch_value *value, batch at)
{
    return value->array ? load_lanes(value->array, value->stride, at) : splat(value->number);
}

ALWAYS_INLINE void store_results(const real *results, batch at, const haunch_output *output)
{
    const int width = output->width;
    if (output->rows) {
        const unsigned char *lane = (const unsigned char *)results;
        double *row = output->rows + at.first * (size_t)width;
        for (int i = 0; i < at.count; i++, row += width, lane += sizeof(double)) {
            PREFETCH(row, 1);
            UNROLL for (int k = 0; k < width; k++) memcpy(row + k, lane + (size_t)k * sizeof(real), sizeof(double));
        }
        return;
    }
    UNROLL for (int k = 0; k < width; k++) {
        double *field = output->fields[k];
        if (!field) continue;
        PREFETCH(field + at.first, 1);
        if (at.count == LANES) memcpy(field + at.first, &results[k], sizeof(real));
        else memcpy(field + at.first, &results[k], sizeof(double) * (size_t)at.count);
    }
}

ALWAYS_INLINE void store_any_results(const real *results, batch at, const haunch_output *output)
{
    const haunch_output six = {0, 6, output->rows, output->fields};
    const batch full = {at.first, LANES};
    /* The common case is spelled out, so that the compiler unrolls it. */
    if (output->width == six.width && at.count == LANES) store_results(results, full, &six);
    else store_results(results, at, output);
}

/* Binds the values whose bit is set in `wanted`. */
static int bind_arguments(arguments *bound, const haunch_value *values, const value_spec *specs, int count,
                          unsigned long wanted, haunch_error *error)
{
    bound->values = values;
    bound->specs = specs;
    bound->array_count = bound->derived_count = 0;
    bound->contiguous = 1;
    /* Backwards, so that a dimension's end is derived before its middle. */
    for (int i = count - 1; i >= 0; i--) {
        if (!(wanted >> i & 1)) continue;
        if (values[i].given && values[i].array) {
            bound->contiguous &= values[i].stride == 1;
            bound->sources[bound->array_count] = values[i].array;
            bound->arrays[bound->array_count++] = (unsigned char)i;
        } else if (values[i].given) bound->arg[i] = splat(values[i].number);
        else if (specs[i].fallback == FALLBACK_NUMBER) bound->arg[i] = splat(specs[i].number);
        else if (specs[i].fallback == FALLBACK_REQUIRED) return refuse(error, HAUNCH_BAD_CALL, specs[i].name, "is required");
        else bound->derived[bound->derived_count++] = (unsigned char)i;
    }
    return HAUNCH_OK;
}

/* `length` is read after the arrays are, so it may point into `bound`. */
ALWAYS_INLINE void refresh_arguments(arguments *bound, batch at, const real *length)
{
    const int count = bound->array_count;
    if (bound->contiguous && at.count == LANES) {
        for (int k = 0; k < count; k++) bound->arg[bound->arrays[k]] = load_contiguous(bound->sources[k] + at.first);
    } else {
        for (int k = 0; k < count; k++) bound->arg[bound->arrays[k]] = value_lanes(&bound->values[bound->arrays[k]], at);
    }
    for (int k = 0; k < bound->derived_count; k++) {
        const int i = bound->derived[k], fallback = bound->specs[i].fallback;
        if (fallback == FALLBACK_MEMBER_END) bound->arg[i] = *length;
        else if (fallback == FALLBACK_START) bound->arg[i] = bound->arg[bound->specs[i].start];
        else bound->arg[i] = 0.5 * (bound->arg[i - 1] + bound->arg[i + 1]);
    }
}

static inline int refuse_by_rule(haunch_error *error, int number)
{
    const rule_spec *rule = &haunch_internal_tables.rules[number];
    return refuse(error, rule->status, rule->argument, rule->reason);
}

#endif

/* This many stay bound for the whole call. Any further ones share one place, so that nothing is allocated. */
enum { KEPT_SEGMENTS = 7, KEPT_LOADS = 11, MOST_STREAMS = 64 };

struct plan;
/* Checks a segment and adds its pieces. Returns 0 or the number of a broken rule. */
typedef int crossing(struct plan *p, const real *arg, const form_spec *form);
static crossing *choose_crossing(const struct plan *p, const form_spec *form); /* in march.h */

typedef struct {
    arguments bound;
    const form_spec *form, *general;
    crossing *cross;
} planned_segment;

typedef struct {
    arguments bound;
    const load_spec *spec;
    const int *steps;
} planned_load;

typedef int stage(const real *restrict arg, real *restrict state);

/* A list of these ends with a NULL stage. */
typedef struct {
    stage *run;
    const real *arg;
} call;

/* An array, and the argument that it fills. */
typedef struct {
    const double *source;
    real *target;
} stream;

typedef struct plan {
    real state[STATE_SIZE]; /* first, where the instructions that reach it are shortest */
    planned_segment segments[KEPT_SEGMENTS + 1];
    planned_load loads[KEPT_LOADS + 1];
    call calls[LOAD_STEPS][KEPT_LOADS + 1]; /* of the kept loads */
    stream streams[MOST_STREAMS];
    int stream_count; /* -1 unless the streams are all that the kept segments and loads need for a full batch */
    const haunch_member *member;
    const haunch_job *job;
    haunch_error *error;
    int segment_count, load_count, purpose, support;
    int common; /* whether all the loads are of the kinds that march.h inlines */
    batch at;
} plan;

static int blame(int *culprit, int index, int rule)
{
    *culprit = index;
    return rule;
}

static const section_spec *find_section(int kind)
{
    const section_spec *spec = haunch_internal_tables.sections;
    while (spec->values && spec->kind != kind) spec++;
    return spec->values ? spec : NULL;
}

static const load_spec *find_load(int kind)
{
    const load_spec *spec = haunch_internal_tables.loads;
    while (spec->values && spec->kind != kind) spec++;
    return spec->values ? spec : NULL;
}

static int is_number(const haunch_value *value, double number)
{
    return value->given && !value->array && value->number == number;
}

static int has_default(const haunch_value *value, const value_spec *spec)
{
    return !value->given || (spec->fallback == FALLBACK_NUMBER && is_number(value, spec->number));
}

static int plan_segment(const plan *p, int index, planned_segment *planned)
{
    const haunch_segment *segment = &p->member->segments[index];
    const section_spec *spec = find_section(segment->kind);
    unsigned long given = 0;
    if (!spec) return refuse(p->error, HAUNCH_BAD_CALL, "", "is not a kind of segment");
    for (int i = 0; i < spec->value_count; i++) given |= (unsigned long)(segment->values[i].given != 0) << i;

    planned->general = &spec->forms[spec->form_count - 1];
    for (const form_spec *form = spec->forms; form <= planned->general; form++) {
        const int samples = p->job->task == TASK_RESPONSE || form == planned->general;
        if ((given & ~form->accepts) || form->work[p->purpose] == NO_KERNEL) continue;
        if (form->fixed_index >= 0 && !is_number(&segment->values[form->fixed_index], form->fixed)) continue;
        planned->form = form;
        planned->cross = choose_crossing(p, form);
        return bind_arguments(&planned->bound, segment->values, spec->values, spec->value_count,
                              samples ? EVERY_VALUE : form->accepts, p->error);
    }
    return refuse(p->error, HAUNCH_BAD_CALL, "", "takes constant or linear values, not a parabola");
}

static int plan_load(const plan *p, int index, planned_load *planned)
{
    const haunch_load *load = &p->member->loads[index];
    const load_spec *spec = planned->spec = find_load(load->kind);
    unsigned long wanted = 0;
    int plain;
    if (!spec) return refuse(p->error, HAUNCH_BAD_CALL, "", "is not a kind of load");
    if (!spec->inclinable && (load->values[HAUNCH_LOAD_ALONG].given || load->values[HAUNCH_LOAD_ACROSS].given))
        return refuse(p->error, HAUNCH_BAD_CALL, "", "cannot be given a direction");
    plain = spec->plain[BEGIN] != NO_KERNEL;
    for (int i = 0; i < spec->value_count; i++) {
        plain = plain && (spec->values[i].fallback == FALLBACK_REQUIRED || has_default(&load->values[i], &spec->values[i]));
        wanted |= (unsigned long)(spec->values[i].fallback != FALLBACK_MEMBER_END) << i;
    }
    planned->steps = plain ? spec->plain : spec->general;
    return bind_arguments(&planned->bound, load->values, spec->values, spec->value_count, plain ? wanted : EVERY_VALUE, p->error);
}

RARELY_RUN planned_segment *spare_segment(plan *p, int index)
{
    planned_segment *spare = &p->segments[KEPT_SEGMENTS];
    plan_segment(p, index, spare);
    refresh_arguments(&spare->bound, p->at, &p->state[SLOT_length]);
    return spare;
}

RARELY_RUN planned_load *spare_load(plan *p, int index)
{
    planned_load *spare = &p->loads[KEPT_LOADS];
    plan_load(p, index, spare);
    refresh_arguments(&spare->bound, p->at, &p->state[SLOT_length]);
    return spare;
}

/* The segment or load with its arguments for the current batch. A kept one reads its arrays only if `fresh`. */
ALWAYS_INLINE planned_segment *segment_at(plan *p, int index, int fresh)
{
    if (index >= KEPT_SEGMENTS) return spare_segment(p, index);
    if (fresh) refresh_arguments(&p->segments[index].bound, p->at, &p->state[SLOT_length]);
    return &p->segments[index];
}

ALWAYS_INLINE planned_load *load_at(plan *p, int index, int fresh)
{
    if (index >= KEPT_LOADS) return spare_load(p, index);
    if (fresh) refresh_arguments(&p->loads[index].bound, p->at, &p->state[SLOT_length]);
    return &p->loads[index];
}

static void list_streams(plan *p, arguments *bound)
{
    if (!bound->contiguous || bound->derived_count || p->stream_count + bound->array_count > MOST_STREAMS) p->stream_count = -1;
    for (int k = 0; k < bound->array_count && p->stream_count >= 0; k++) {
        const stream next = {bound->sources[k], &bound->arg[bound->arrays[k]]};
        p->streams[p->stream_count++] = next;
    }
}

/* Refreshes all the kept segments and loads in one loop, or returns 0. */
ALWAYS_INLINE int read_streams(plan *p)
{
    const size_t first = p->at.first;
    const int count = p->stream_count;
    if (count < 0 || p->at.count < LANES) return 0;
    for (int k = 0; k < count; k++) *p->streams[k].target = load_contiguous(p->streams[k].source + first);
    return 1;
}

static void list_calls(plan *p, int step)
{
    call *next = p->calls[step];
    for (int i = 0; i < p->load_count && i < KEPT_LOADS; i++) {
        const planned_load *load = &p->loads[i];
        if (load->steps[step] == NO_KERNEL) continue;
        next->run = kernels[load->steps[step]];
        next++->arg = load->bound.arg;
    }
    next->run = NULL;
}

static int has_only_common_loads(const plan *p)
{
    if (p->purpose != PURPOSE_LEVEL || p->load_count > KEPT_LOADS) return 0;
    for (int i = 0; i < p->load_count; i++) {
#define OR_IS(step, name) || p->loads[i].steps[step] == KERNEL_##name
        if (!(0 FOR_COMMON_LOAD_STAGES(OR_IS))) return 0;
#undef OR_IS
    }
    return 1;
}

static int end_in_bending(int end, int hinged)
{
    if (end == HAUNCH_ROLLER) return HAUNCH_PINNED;
    if (!hinged) return end;
    return end == HAUNCH_GUIDED || end == HAUNCH_FREE ? HAUNCH_FREE : HAUNCH_PINNED;
}

static int plan_supports(plan *p)
{
    const int start = p->job->start, end = p->job->end, hinges = p->member->hinges;
    const int holds_start = start < HAUNCH_FREE, holds_end = end < HAUNCH_FREE;
    if (start < 0 || start > HAUNCH_ROLLER || end < 0 || end > HAUNCH_ROLLER)
        return refuse(p->error, HAUNCH_BAD_CALL, "ends", "must each be fixed, pinned, guided, free or roller");
    p->support = haunch_internal_tables.supports[end_in_bending(start, hinges & HAUNCH_HINGE_START)]
                                                [end_in_bending(end, hinges & HAUNCH_HINGE_END)];
    if (p->support == NO_KERNEL || !(holds_start || holds_end))
        return refuse(p->error, HAUNCH_MECHANISM, "ends", "leave the member free to move");
    p->state[SLOT_holds_start] = splat(holds_start);
    p->state[SLOT_holds_end] = splat(holds_end);
    p->state[SLOT_line_normal] = p->state[SLOT_start_shift] = splat(0.0); /* unless a load acts along x */
    p->state[SLOT_constrained] = splat(p->job->constrained);
    return HAUNCH_OK;
}

static int takes_loads(int task) { return task != TASK_STIFFNESS && task != TASK_HERMITE && task != TASK_SECTION; }

static int check_member(const haunch_member *member, haunch_error *error)
{
    if (!member || !member->segments || (member->load_count && !member->loads))
        return refuse(error, HAUNCH_BAD_CALL, "member", "has a NULL pointer");
    if (member->segment_count < 1 || member->segment_count > HAUNCH_MAX_SEGMENTS || member->load_count > HAUNCH_MAX_LOADS)
        return refuse(error, HAUNCH_BAD_CALL, "member", "needs 1 to 4096 segments, and at most 4096 loads");
    if (member->hinges < HAUNCH_HINGE_NONE || member->hinges > HAUNCH_HINGE_BOTH)
        return refuse(error, HAUNCH_BAD_CALL, "hinges", "must be none, start, end or both");
    return HAUNCH_OK;
}

static int make_plan(plan *p, const haunch_member *member, const haunch_job *job, haunch_error *error)
{
    int status;
    p->member = member;
    p->job = job;
    p->error = error;
    p->segment_count = (int)member->segment_count;
    p->load_count = takes_loads(job->task) ? (int)member->load_count : 0;
    p->purpose = job->task == TASK_HERMITE ? PURPOSE_HERMITE : job->task == TASK_SECTION ? PURPOSE_SAMPLE : PURPOSE_LEVEL;
    for (int i = 0; i < p->load_count; i++) {
        planned_load *planned = &p->loads[i < KEPT_LOADS ? i : KEPT_LOADS];
        if ((status = plan_load(p, i, planned))) {
            error->load = i;
            return status;
        }
        if (planned->spec->purpose > p->purpose) p->purpose = planned->spec->purpose;
        if (member->loads[i].values[HAUNCH_LOAD_ALONG].given) p->purpose = PURPOSE_FULL;
    }
    list_calls(p, SPLIT);
    list_calls(p, DIAGRAM);
    p->common = has_only_common_loads(p);
    for (int i = 0; i < p->segment_count; i++) {
        if ((status = plan_segment(p, i, &p->segments[i < KEPT_SEGMENTS ? i : KEPT_SEGMENTS]))) {
            error->segment = i;
            return status;
        }
    }
    p->stream_count = 0;
    for (int i = 0; i < p->segment_count && i < KEPT_SEGMENTS; i++) list_streams(p, &p->segments[i].bound);
    for (int i = 0; i < p->load_count && i < KEPT_LOADS; i++) list_streams(p, &p->loads[i].bound);
    return plan_supports(p);
}

#endif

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

#define STAGE(name) kernel_##name(NULL, p->state)
#define RUN(kernel, planned) kernels[kernel]((planned)->bound.arg, p->state)

static int begin_member(plan *p)
{
    const int fresh = !read_streams(p);
    int rule;
    STAGE(clear_member);
    for (int i = 0; i < p->segment_count; i++)
        if ((rule = kernel_add_length(segment_at(p, i, fresh)->bound.arg, p->state))) return blame(&p->error->segment, i, rule);
    if ((rule = STAGE(check_length))) return rule;
    for (int i = 0; i < p->load_count; i++) {
        const planned_load *load = load_at(p, i, fresh);
        if ((rule = RUN(load->steps[BEGIN], load))) return blame(&p->error->load, i, rule);
    }
    return 0;
}

static int sample_section(plan *p, const real *point)
{
    kernel_open_point(point, p->state);
    for (int i = 0; i < p->segment_count; i++) {
        const planned_segment *segment = segment_at(p, i, 0);
        const int rule = RUN(segment->general->enter, segment);
        if (rule) return blame(&p->error->segment, i, rule);
        kernel_open_segment(segment->bound.arg, p->state);
        RUN(segment->general->work[PURPOSE_SAMPLE], segment);
    }
    return 0;
}

static int evaluate_point(plan *p)
{
    real point[2];
    int rule;
    point[0] = value_lanes(&p->job->point[0], p->at);
    point[1] = value_lanes(&p->job->point[1], p->at);
    if ((rule = kernel_locate(point, p->state))) return rule;
    if (p->job->task == TASK_SECTION) return (rule = sample_section(p, point)) ? rule : STAGE(section);
    march(p);
    sample_section(p, point);
    STAGE(open_search);
    for_loads(p, SPLIT);
    STAGE(close_search);
    for_loads(p, DIAGRAM);
    return STAGE(respond);
}

ALWAYS_INLINE int solve_supports(plan *p)
{
    kernels[p->support](NULL, p->state);
    return p->purpose == PURPOSE_FULL ? STAGE(support_axially) : 0;
}

/* Leaves the task's results at the front of the state. */
static int evaluate_member(plan *p)
{
    const int task = p->job->task, hinges = p->member->hinges;
    int rule = begin_member(p);
    if (rule) return rule;
    if (task == TASK_SECTION) return evaluate_point(p);
    if ((rule = march(p))) return rule;
    if (task == TASK_HERMITE)
        return (rule = STAGE(close_hermite)) ? rule : kernels[haunch_internal_tables.results[TASK_STIFFNESS][hinges]](NULL, p->state);
    STAGE(close_column);
    if (task == TASK_RESPONSE) return (rule = STAGE(check_span)) || (rule = solve_supports(p)) ? rule : evaluate_point(p);
    /* Between two hinges, the end forces do not depend on how the member bends. */
    if ((hinges != HAUNCH_HINGE_BOTH || task == TASK_ANALOGY) && (rule = STAGE(check_column))) return rule;
    if (task == TASK_ANALOGY) return STAGE(analogy);
    if (task != TASK_STIFFNESS && (rule = solve_supports(p))) return rule;
    return kernels[haunch_internal_tables.results[task][hinges]](NULL, p->state);
}

#undef STAGE
#undef RUN

#endif
/* Finds the flat kernel, if any, that can stand in for the general member. */
#ifndef HAUNCH_SHORTCUT_H
#define HAUNCH_SHORTCUT_H


typedef struct {
    arguments bound;
    haunch_value values[MOST_VALUES];
    const haunch_value *ignored; /* not used by the kernel, but still checked */
    int kernel;
} shortcut;

/* A shortcut fits when its kernel takes every value that differs from the default. */
static int shortcut_fits(const shortcut_spec *spec, const haunch_member *member, shortcut *found)
{
    const section_spec *section = find_section(spec->section);
    const load_spec *load = spec->load ? find_load(spec->load) : NULL;
    const int own = section->value_count, total = own + (load ? load->value_count : 0);
    const int count = haunch_internal_tables.flat[spec->kernel].value_count;
    unsigned long long taken = spec->ignored < 0 ? 0 : 1ULL << spec->ignored;
    for (int k = 0; k < count; k++) {
        const int i = spec->sources[k];
        taken |= 1ULL << i;
        found->values[k] = i < own ? member->segments->values[i] : member->loads->values[i - own];
    }
    for (int i = 0; i < total; i++) {
        const haunch_value *value = i < own ? &member->segments->values[i] : &member->loads->values[i - own];
        const value_spec *omitted = i < own ? &section->values[i] : &load->values[i - own];
        if (!(taken >> i & 1) && !has_default(value, omitted)) return 0;
    }
    found->ignored = spec->ignored >= 0 && member->segments->values[spec->ignored].given ? &member->segments->values[spec->ignored] : NULL;
    found->kernel = spec->kernel;
    return 1;
}

static int find_shortcut(const haunch_member *member, int task, shortcut *found)
{
    const size_t load_count = takes_loads(task) ? member->load_count : 0;
    haunch_error unused;
    if (member->segment_count != 1 || load_count > 1 || member->hinges) return 0;
    for (const shortcut_spec *spec = haunch_internal_tables.shortcuts; spec->kernel != NO_KERNEL; spec++) {
        const flat_spec *flat = &haunch_internal_tables.flat[spec->kernel];
        if (spec->task != task || spec->section != member->segments->kind) continue;
        if (load_count ? !spec->load || spec->load != member->loads->kind : spec->load != 0) continue;
        if (shortcut_fits(spec, member, found))
            return !bind_arguments(&found->bound, found->values, flat->values, flat->value_count, EVERY_VALUE, &unused);
    }
    return 0;
}

ALWAYS_INLINE int ignored_is_valid(const shortcut *found, batch at)
{
    return !found->ignored || all(below(splat(0.0), value_lanes(found->ignored, at)));
}

/* For full batches of numbers and contiguous arrays. With the kernel and its sizes known, no value leaves the registers. */
ALWAYS_INLINE size_t tight_loop(int (*kernel)(const real *restrict, real *restrict), int count, int width,
                                const shortcut *found, size_t first, const haunch_output *output)
{
    const double *sources[MOST_VALUES];
    size_t steps[MOST_VALUES]; /* a number stays where it is */
    const size_t end = output->count - (output->count - first) % LANES;
    const haunch_output target = {0, width, output->rows, output->fields};
    UNROLL for (int k = 0; k < count; k++) {
        const int moving = found->values[k].given && found->values[k].array;
        sources[k] = moving ? found->values[k].array + first : (const double *)&found->bound.arg[k];
        steps[k] = moving ? LANES : 0;
    }
    for (; first < end; first += LANES) {
        const batch at = {first, LANES};
        real arg[MOST_VALUES], results[LAST_OUTPUT + 1];
        UNROLL for (int k = 0; k < count; k++) {
            arg[k] = load_contiguous(sources[k]);
            sources[k] += steps[k];
        }
        if (!ignored_is_valid(found, at) || kernel(arg, results)) break;
        store_results(results, at, &target);
    }
    return first;
}

static size_t follow_tightly(const shortcut *found, size_t first, const haunch_output *output)
{
    if (found->bound.derived_count || !found->bound.contiguous) return first;
#define LOOP(name, count, outputs) \
    if (found->kernel == KERNEL_##name && output->width == outputs) return tight_loop(kernel_##name, count, outputs, found, first, output);
    FOR_LOOPED_KERNELS(LOOP)
#undef LOOP
    return first;
}

/* Returns the first member from `first` on whose batch the kernel refuses, or the count. */
static size_t follow_shortcut(shortcut *found, size_t first, const haunch_output *output)
{
    real results[LAST_OUTPUT + 1];
    if (output->count - first >= LANES) first = follow_tightly(found, first, output);
    for (; first < output->count; first += LANES) {
        const batch at = batch_at(first, output->count);
        refresh_arguments(&found->bound, at, &found->bound.arg[0]);
        if (!ignored_is_valid(found, at) || kernels[found->kernel](found->bound.arg, results)) return first;
        store_any_results(results, at, output);
    }
    return output->count;
}

#endif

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
/* Generated from templates/c/tables.c.j2 by `make regenerate`. Do not edit. */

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
/* Generated from templates/c/rows.c.j2 by `make regenerate`. Do not edit. */
/* The public function of each table row. */

haunch_segment haunch_prismatic(double L, double EI, double EA, double GAs)
{
    haunch_segment made = {0};
    made.kind = HAUNCH_KIND_PRISMATIC;
    made.values[0] = number_value(L);
    made.values[1] = number_value(EI);
    made.values[2] = optional_value(EA);
    made.values[3] = optional_value(GAs);
    return made;
}

haunch_segment haunch_power_law(double L, haunch_profile EI, double n, haunch_profile EA, haunch_profile GAs)
{
    haunch_segment made = {0};
    made.kind = HAUNCH_KIND_POWER_LAW;
    made.values[0] = number_value(L);
    set_profile(&made.values[1], EI);
    made.values[4] = number_value(n);
    set_profile(&made.values[5], EA);
    set_profile(&made.values[8], GAs);
    return made;
}

haunch_segment haunch_rectangle(double L, double E, haunch_profile b, haunch_profile h, double G)
{
    haunch_segment made = {0};
    made.kind = HAUNCH_KIND_RECTANGLE;
    made.values[0] = number_value(L);
    made.values[1] = number_value(E);
    set_profile(&made.values[2], b);
    set_profile(&made.values[5], h);
    made.values[8] = optional_value(G);
    return made;
}

haunch_segment haunch_i_shape(double L, double E, haunch_profile h, haunch_profile bf, haunch_profile tf, haunch_profile tw, double G)
{
    haunch_segment made = {0};
    made.kind = HAUNCH_KIND_I_SHAPE;
    made.values[0] = number_value(L);
    made.values[1] = number_value(E);
    set_profile(&made.values[2], h);
    set_profile(&made.values[5], bf);
    set_profile(&made.values[8], tf);
    set_profile(&made.values[11], tw);
    made.values[14] = optional_value(G);
    return made;
}

haunch_segment haunch_circle(double L, double E, haunch_profile d, double G)
{
    haunch_segment made = {0};
    made.kind = HAUNCH_KIND_CIRCLE;
    made.values[0] = number_value(L);
    made.values[1] = number_value(E);
    set_profile(&made.values[2], d);
    made.values[5] = optional_value(G);
    return made;
}

haunch_segment haunch_pipe(double L, double E, haunch_profile d, haunch_profile t, double G)
{
    haunch_segment made = {0};
    made.kind = HAUNCH_KIND_PIPE;
    made.values[0] = number_value(L);
    made.values[1] = number_value(E);
    set_profile(&made.values[2], d);
    set_profile(&made.values[5], t);
    made.values[8] = optional_value(G);
    return made;
}

haunch_load haunch_point(double P, double a)
{
    haunch_load made = {0};
    made.kind = HAUNCH_KIND_POINT;
    made.values[2] = number_value(P);
    made.values[3] = number_value(a);
    return made;
}

haunch_load haunch_couple(double M, double a)
{
    haunch_load made = {0};
    made.kind = HAUNCH_KIND_COUPLE;
    made.values[2] = number_value(M);
    made.values[3] = number_value(a);
    return made;
}

haunch_load haunch_uniform(double w, double a, double b)
{
    haunch_load made = {0};
    made.kind = HAUNCH_KIND_UNIFORM;
    made.values[2] = number_value(w);
    made.values[3] = number_value(a);
    made.values[4] = optional_value(b);
    return made;
}

haunch_load haunch_ramp(double w1, double w2, double a, double b)
{
    haunch_load made = {0};
    made.kind = HAUNCH_KIND_RAMP;
    made.values[2] = number_value(w1);
    made.values[3] = number_value(w2);
    made.values[4] = number_value(a);
    made.values[5] = optional_value(b);
    return made;
}

haunch_load haunch_triangle(double w)
{
    haunch_load made = {0};
    made.kind = HAUNCH_KIND_TRIANGLE;
    made.values[2] = number_value(w);
    return made;
}

haunch_load haunch_twin_triangle(double w)
{
    haunch_load made = {0};
    made.kind = HAUNCH_KIND_TWIN_TRIANGLE;
    made.values[2] = number_value(w);
    return made;
}

haunch_load haunch_trapezoid(double w, double a)
{
    haunch_load made = {0};
    made.kind = HAUNCH_KIND_TRAPEZOID;
    made.values[2] = number_value(w);
    made.values[3] = number_value(a);
    return made;
}

haunch_load haunch_axial_point(double P, double a)
{
    haunch_load made = {0};
    made.kind = HAUNCH_KIND_AXIAL_POINT;
    made.values[2] = number_value(P);
    made.values[3] = number_value(a);
    return made;
}

haunch_load haunch_axial_uniform(double w, double a, double b)
{
    haunch_load made = {0};
    made.kind = HAUNCH_KIND_AXIAL_UNIFORM;
    made.values[2] = number_value(w);
    made.values[3] = number_value(a);
    made.values[4] = optional_value(b);
    return made;
}

haunch_load haunch_self_weight(double unit_weight)
{
    haunch_load made = {0};
    made.kind = HAUNCH_KIND_SELF_WEIGHT;
    made.values[2] = number_value(unit_weight);
    return made;
}

haunch_load haunch_thermal(double alpha, double top, double bottom)
{
    haunch_load made = {0};
    made.kind = HAUNCH_KIND_THERMAL;
    made.values[2] = number_value(alpha);
    made.values[3] = number_value(top);
    made.values[4] = number_value(bottom);
    return made;
}

haunch_load haunch_curvature(double kappa)
{
    haunch_load made = {0};
    made.kind = HAUNCH_KIND_CURVATURE;
    made.values[2] = number_value(kappa);
    return made;
}

int haunch_ag_terms(double h_start, double h_mid, double h_end, double out[7])
{
    const haunch_value values[] = {number_value(h_start), number_value(h_mid), number_value(h_end)};
    return haunch_internal_flat(KERNEL_ag_terms, values, 1, 7, out, NULL);
}

int haunch_ag_terms_bulk(size_t count, const double *h_start, const double *h_mid, const double *h_end, double *out, haunch_error *error)
{
    const haunch_value values[] = {haunch_array(h_start, 1), haunch_array(h_mid, 1), haunch_array(h_end, 1)};
    return haunch_internal_flat(KERNEL_ag_terms, values, count, 7, out, error);
}

int haunch_hermite_rectangle(double L, double E, double b_start, double b_mid, double b_end, double h_start, double h_mid, double h_end, double out[36])
{
    const haunch_value values[] = {number_value(L), number_value(E), number_value(b_start), number_value(b_mid), number_value(b_end), number_value(h_start), number_value(h_mid), number_value(h_end)};
    return haunch_internal_flat(KERNEL_hermite_rectangle, values, 1, 36, out, NULL);
}

int haunch_hermite_rectangle_bulk(size_t count, const double *L, const double *E, const double *b_start, const double *b_mid, const double *b_end, const double *h_start, const double *h_mid, const double *h_end, double *out, haunch_error *error)
{
    const haunch_value values[] = {haunch_array(L, 1), haunch_array(E, 1), haunch_array(b_start, 1), haunch_array(b_mid, 1), haunch_array(b_end, 1), haunch_array(h_start, 1), haunch_array(h_mid, 1), haunch_array(h_end, 1)};
    return haunch_internal_flat(KERNEL_hermite_rectangle, values, count, 36, out, error);
}

int haunch_linear_depth_constants(double L, double E, double b, double h_start, double h_end, double w, double out[6])
{
    const haunch_value values[] = {number_value(L), number_value(E), number_value(b), number_value(h_start), number_value(h_end), number_value(w)};
    return haunch_internal_flat(KERNEL_linear_depth_constants, values, 1, 6, out, NULL);
}

int haunch_linear_depth_constants_bulk(size_t count, const double *L, const double *E, const double *b, const double *h_start, const double *h_end, const double *w, double *out, haunch_error *error)
{
    const haunch_value values[] = {haunch_array(L, 1), haunch_array(E, 1), haunch_array(b, 1), haunch_array(h_start, 1), haunch_array(h_end, 1), haunch_array(w, 1)};
    return haunch_internal_flat(KERNEL_linear_depth_constants, values, count, 6, out, error);
}

int haunch_linear_depth_shear_constants(double L, double E, double b, double h_start, double h_end, double G, double w, double out[6])
{
    const haunch_value values[] = {number_value(L), number_value(E), number_value(b), number_value(h_start), number_value(h_end), number_value(G), number_value(w)};
    return haunch_internal_flat(KERNEL_linear_depth_shear_constants, values, 1, 6, out, NULL);
}

int haunch_linear_depth_shear_constants_bulk(size_t count, const double *L, const double *E, const double *b, const double *h_start, const double *h_end, const double *G, const double *w, double *out, haunch_error *error)
{
    const haunch_value values[] = {haunch_array(L, 1), haunch_array(E, 1), haunch_array(b, 1), haunch_array(h_start, 1), haunch_array(h_end, 1), haunch_array(G, 1), haunch_array(w, 1)};
    return haunch_internal_flat(KERNEL_linear_depth_shear_constants, values, count, 6, out, error);
}

int haunch_prismatic_stiffness(double L, double EI, double EA, double GAs, double out[36])
{
    const haunch_value values[] = {number_value(L), number_value(EI), number_value(EA), number_value(GAs)};
    return haunch_internal_flat(KERNEL_prismatic_stiffness, values, 1, 36, out, NULL);
}

int haunch_prismatic_stiffness_bulk(size_t count, const double *L, const double *EI, const double *EA, const double *GAs, double *out, haunch_error *error)
{
    const haunch_value values[] = {haunch_array(L, 1), haunch_array(EI, 1), haunch_array(EA, 1), haunch_array(GAs, 1)};
    return haunch_internal_flat(KERNEL_prismatic_stiffness, values, count, 36, out, error);
}

int haunch_prismatic_uniform_full(double L, double EI, double GAs, double w, double out[6])
{
    const haunch_value values[] = {number_value(L), number_value(EI), number_value(GAs), number_value(w)};
    return haunch_internal_flat(KERNEL_prismatic_uniform_full, values, 1, 6, out, NULL);
}

int haunch_prismatic_uniform_full_bulk(size_t count, const double *L, const double *EI, const double *GAs, const double *w, double *out, haunch_error *error)
{
    const haunch_value values[] = {haunch_array(L, 1), haunch_array(EI, 1), haunch_array(GAs, 1), haunch_array(w, 1)};
    return haunch_internal_flat(KERNEL_prismatic_uniform_full, values, count, 6, out, error);
}

int haunch_prismatic_point(double L, double EI, double GAs, double P, double a, double out[6])
{
    const haunch_value values[] = {number_value(L), number_value(EI), number_value(GAs), number_value(P), number_value(a)};
    return haunch_internal_flat(KERNEL_prismatic_point, values, 1, 6, out, NULL);
}

int haunch_prismatic_point_bulk(size_t count, const double *L, const double *EI, const double *GAs, const double *P, const double *a, double *out, haunch_error *error)
{
    const haunch_value values[] = {haunch_array(L, 1), haunch_array(EI, 1), haunch_array(GAs, 1), haunch_array(P, 1), haunch_array(a, 1)};
    return haunch_internal_flat(KERNEL_prismatic_point, values, count, 6, out, error);
}

int haunch_prismatic_couple(double L, double EI, double GAs, double M, double a, double out[6])
{
    const haunch_value values[] = {number_value(L), number_value(EI), number_value(GAs), number_value(M), number_value(a)};
    return haunch_internal_flat(KERNEL_prismatic_couple, values, 1, 6, out, NULL);
}

int haunch_prismatic_couple_bulk(size_t count, const double *L, const double *EI, const double *GAs, const double *M, const double *a, double *out, haunch_error *error)
{
    const haunch_value values[] = {haunch_array(L, 1), haunch_array(EI, 1), haunch_array(GAs, 1), haunch_array(M, 1), haunch_array(a, 1)};
    return haunch_internal_flat(KERNEL_prismatic_couple, values, count, 6, out, error);
}

int haunch_prismatic_uniform(double L, double EI, double GAs, double w, double a, double b, double out[6])
{
    const haunch_value values[] = {number_value(L), number_value(EI), number_value(GAs), number_value(w), number_value(a), optional_value(b)};
    return haunch_internal_flat(KERNEL_prismatic_uniform, values, 1, 6, out, NULL);
}

int haunch_prismatic_uniform_bulk(size_t count, const double *L, const double *EI, const double *GAs, const double *w, const double *a, const double *b, double *out, haunch_error *error)
{
    const haunch_value values[] = {haunch_array(L, 1), haunch_array(EI, 1), haunch_array(GAs, 1), haunch_array(w, 1), haunch_array(a, 1), haunch_array(b, 1)};
    return haunch_internal_flat(KERNEL_prismatic_uniform, values, count, 6, out, error);
}

int haunch_prismatic_ramp(double L, double EI, double GAs, double w1, double w2, double a, double b, double out[6])
{
    const haunch_value values[] = {number_value(L), number_value(EI), number_value(GAs), number_value(w1), number_value(w2), number_value(a), optional_value(b)};
    return haunch_internal_flat(KERNEL_prismatic_ramp, values, 1, 6, out, NULL);
}

int haunch_prismatic_ramp_bulk(size_t count, const double *L, const double *EI, const double *GAs, const double *w1, const double *w2, const double *a, const double *b, double *out, haunch_error *error)
{
    const haunch_value values[] = {haunch_array(L, 1), haunch_array(EI, 1), haunch_array(GAs, 1), haunch_array(w1, 1), haunch_array(w2, 1), haunch_array(a, 1), haunch_array(b, 1)};
    return haunch_internal_flat(KERNEL_prismatic_ramp, values, count, 6, out, error);
}

int haunch_prismatic_triangle(double L, double EI, double GAs, double w, double out[6])
{
    const haunch_value values[] = {number_value(L), number_value(EI), number_value(GAs), number_value(w)};
    return haunch_internal_flat(KERNEL_prismatic_triangle, values, 1, 6, out, NULL);
}

int haunch_prismatic_triangle_bulk(size_t count, const double *L, const double *EI, const double *GAs, const double *w, double *out, haunch_error *error)
{
    const haunch_value values[] = {haunch_array(L, 1), haunch_array(EI, 1), haunch_array(GAs, 1), haunch_array(w, 1)};
    return haunch_internal_flat(KERNEL_prismatic_triangle, values, count, 6, out, error);
}

int haunch_prismatic_twin_triangle(double L, double EI, double GAs, double w, double out[6])
{
    const haunch_value values[] = {number_value(L), number_value(EI), number_value(GAs), number_value(w)};
    return haunch_internal_flat(KERNEL_prismatic_twin_triangle, values, 1, 6, out, NULL);
}

int haunch_prismatic_twin_triangle_bulk(size_t count, const double *L, const double *EI, const double *GAs, const double *w, double *out, haunch_error *error)
{
    const haunch_value values[] = {haunch_array(L, 1), haunch_array(EI, 1), haunch_array(GAs, 1), haunch_array(w, 1)};
    return haunch_internal_flat(KERNEL_prismatic_twin_triangle, values, count, 6, out, error);
}

int haunch_prismatic_trapezoid(double L, double EI, double GAs, double w, double a, double out[6])
{
    const haunch_value values[] = {number_value(L), number_value(EI), number_value(GAs), number_value(w), number_value(a)};
    return haunch_internal_flat(KERNEL_prismatic_trapezoid, values, 1, 6, out, NULL);
}

int haunch_prismatic_trapezoid_bulk(size_t count, const double *L, const double *EI, const double *GAs, const double *w, const double *a, double *out, haunch_error *error)
{
    const haunch_value values[] = {haunch_array(L, 1), haunch_array(EI, 1), haunch_array(GAs, 1), haunch_array(w, 1), haunch_array(a, 1)};
    return haunch_internal_flat(KERNEL_prismatic_trapezoid, values, count, 6, out, error);
}
/* The public functions that do not depend on the tables, and the choice of instruction set. */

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
