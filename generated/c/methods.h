/* Generated from templates/c/methods.h.j2 by `make regenerate`. Do not edit. */
/* What the member program calls through a table: by a segment's form, by a load's row, and by the span's ends. */
#ifndef HAUNCH_METHODS_H
#define HAUNCH_METHODS_H

typedef struct plan plan;
typedef struct planned_segment planned_segment;
typedef struct planned_load planned_load;

typedef struct {
    int (*enter)(plan *p, strip on, real *restrict top, planned_segment *segment, real *restrict out);
    int (*sample_lean)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, const real *nodes, int nodes_count, real *restrict out);
    int (*panel_level)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict excess_totals, real *restrict out);
    int (*waist)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*moments_level)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*strain_level)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *low, const real *high, const real *anchor, const real *bending_0, const real *bending_1, const real *bending_2, const real *pivot, real *restrict totals_0, real *restrict totals_1, real *restrict totals_2, real *restrict out);
    int (*sample_aligned)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, const real *nodes, int nodes_count, real *restrict out);
    int (*panel_aligned)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict excess_totals, real *restrict out);
    int (*moments_aligned)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*needs_aligned)(plan *p, strip on, real *restrict top, planned_segment *segment, real *restrict out);
    int (*strain_aligned)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *low, const real *high, const real *anchor, const real *bending_0, const real *bending_1, const real *bending_2, const real *pivot, real *restrict totals_0, real *restrict totals_1, real *restrict totals_2, real *restrict totals_3, real *restrict out);
    int (*sample_lateral)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, const real *nodes, int nodes_count, real *restrict out);
    int (*kinks)(plan *p, strip on, real *restrict top, planned_segment *segment, real *restrict out);
    int (*panel_lateral)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict excess_totals, real *restrict out);
    int (*moments_lateral)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*needs_lateral)(plan *p, strip on, real *restrict top, planned_segment *segment, real *restrict out);
    int (*needs_mass)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *is_rotary, real *restrict out);
    int (*panel_hermite)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict excess_totals, real *restrict out);
    int (*moments_hermite)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*panel_sloped)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict excess_totals, real *restrict out);
    int (*moments_sloped)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*strain_sloped)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *low, const real *high, const real *anchor, const real *bending_0, const real *bending_1, const real *bending_2, const real *bending_3, const real *pivot, real *restrict totals_0, real *restrict totals_1, real *restrict totals_2, real *restrict out);
    int (*area)(plan *p, strip on, real *restrict top, planned_segment *segment, real *restrict out);
    int (*needs_area)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *is_wanted, real *restrict out);
    int (*panel_curved)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict excess_totals, real *restrict out);
    int (*moments_curved)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*strain_curved)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *low, const real *high, const real *anchor, const real *bending_0, const real *bending_1, const real *bending_2, const real *bending_3, const real *bending_4, const real *pivot, real *restrict totals_0, real *restrict totals_1, real *restrict totals_2, real *restrict out);
    int (*panel_full)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict excess_totals, real *restrict out);
    int (*moments_full)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*portion_full)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*needs_depth)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *is_wanted, real *restrict out);
    int (*panel_coupled)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict excess_totals, real *restrict out);
    int (*moments_coupled)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*portion_coupled)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*lever)(plan *p, strip on, real *restrict top, planned_segment *segment, real *restrict out);
    int (*panel_twisted)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict excess_totals, real *restrict out);
    int (*moments_twisted)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*portion_twisted)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*properties)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *ahead, real *restrict out);
    int (*root_flexibility)(plan *p, strip on, real *restrict top, planned_segment *segment, real *restrict out);
    int (*fibres)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *ahead, real *restrict out);
    int (*flexibilities)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *ahead, real *restrict out);
    int (*strain_level_single)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *low, const real *high, const real *anchor, const real *bending_0, const real *bending_1, const real *bending_2, const real *pivot, real *restrict totals_0, real *restrict totals_1, real *restrict totals_2, real *restrict out);
    int (*release_level_single)(plan *p, strip on, real *restrict top, planned_segment *segment, real *restrict out);
    int (*strain_sloped_single)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *low, const real *high, const real *anchor, const real *bending_0, const real *bending_1, const real *bending_2, const real *bending_3, const real *pivot, real *restrict totals_0, real *restrict totals_1, real *restrict totals_2, real *restrict out);
    int (*release_sloped_single)(plan *p, strip on, real *restrict top, planned_segment *segment, real *restrict out);
    int (*release_weighed_single)(plan *p, strip on, real *restrict top, planned_segment *segment, real *restrict out);
    int (*strain_curved_single)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *low, const real *high, const real *anchor, const real *bending_0, const real *bending_1, const real *bending_2, const real *bending_3, const real *bending_4, const real *pivot, real *restrict totals_0, real *restrict totals_1, real *restrict totals_2, real *restrict out);
    int (*release_curved_single)(plan *p, strip on, real *restrict top, planned_segment *segment, real *restrict out);
    int known; /* how many values `enter` works out */
} segment_methods;

typedef struct {
    int (*describe_across)(plan *p, strip on, real *restrict top, const planned_load *load, const real *length, const real *cut, real *restrict totals_0_0, real *restrict totals_0_1, real *restrict totals_0_2, real *restrict totals_0_3, real *restrict totals_1_0, real *restrict totals_1_1, real *restrict totals_2_0, real *restrict totals_2_1, real *restrict totals_3, real *restrict out);
    int (*describe)(plan *p, strip on, real *restrict top, const planned_load *load, const real *length, const real *cut, real *restrict moment_0, real *restrict moment_1, real *restrict moment_2, real *restrict moment_3, real *restrict normal_0, real *restrict normal_1, real *restrict normal_2, real *restrict moment, real *restrict shear, real *restrict normal, real *restrict moment2, real *restrict shear2, real *restrict normal2, real *restrict normal_sum, real *restrict strain, real *restrict curvature, real *restrict gradient, real *restrict weight_across, real *restrict weight_along, real *restrict out);
    int parts;
} load_methods;

typedef struct {
    int (*restrain)(plan *p, strip on, real *restrict top, const real *length, const real *area, const real *centre, const real *inertia, const real *load, const real *load_moment, const real *start_moment, const real *start_shear, const real *end_moment, const real *end_shear, real *restrict out);
    int (*end_forces)(plan *p, strip on, real *restrict top, const real *length, const real *area, const real *centre, const real *inertia, const real *load, const real *load_moment, const real *start_moment, const real *start_shear, const real *end_moment, const real *end_shear, const real *flexibility, real *restrict out);
    int (*constants)(plan *p, strip on, real *restrict top, const real *length, const real *area, const real *centre, const real *inertia, const real *load, const real *load_moment, const real *start_moment, const real *start_shear, const real *end_moment, const real *end_shear, const real *flexibility, real *restrict out);
    int (*supported)(plan *p, strip on, real *restrict top, const real *length, const real *area, const real *centre, const real *inertia, const real *load, const real *load_moment, const real *start_moment, const real *start_shear, const real *end_moment, const real *end_shear, const real *flexibility, real *restrict out);
    int (*start_motion)(plan *p, strip on, real *restrict top, const real *length, const real *area, const real *centre, const real *inertia, const real *load, const real *load_moment, const real *anchor, const real *moment, const real *shear, real *restrict out);
} ends_methods;

/* With the room that a vector needs for each segment's moments and, by the segment's form, for the routine's values. */
typedef struct {
    int (*run)(plan *p, strip on, real *restrict top, real *restrict out);
    int (*run_single)(plan *p, strip on, real *restrict top, real *restrict out); /* for one segment */
    int moment_count, result_count;
    const unsigned char *layout; /* for a matrix, the result that each entry takes */
    short depths[41];
    const char *reads_every_value; /* '1' for each form that needs its omitted values filled in */
} task_method;

#endif
