/* Generated from templates/c/methods.h.j2 by `make regenerate`. Do not edit. */
/* What the member program calls through a table: by a segment's form, by a load's row, and by the span's ends. */
#ifndef HAUNCH_METHODS_H
#define HAUNCH_METHODS_H

typedef struct plan plan;
typedef struct planned_segment planned_segment;
typedef struct planned_load planned_load;

typedef struct {
    int (*enter)(plan *p, strip on, real *restrict top, planned_segment *segment, real *restrict out);
    int (*waist)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*sample_lean)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, const real *nodes, int nodes_count, real *restrict out);
    int (*panel_level)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*moments_level)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*portion_level)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*sample_aligned)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, const real *nodes, int nodes_count, real *restrict out);
    int (*panel_aligned)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*moments_aligned)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*needs_aligned)(plan *p, strip on, real *restrict top, planned_segment *segment, real *restrict out);
    int (*portion_aligned)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*sample_lateral)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, const real *nodes, int nodes_count, real *restrict out);
    int (*kinks)(plan *p, strip on, real *restrict top, planned_segment *segment, real *restrict out);
    int (*panel_lateral)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*moments_lateral)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*needs_lateral)(plan *p, strip on, real *restrict top, planned_segment *segment, real *restrict out);
    int (*needs_mass)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *is_rotary, real *restrict out);
    int (*panel_hermite)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*moments_hermite)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*panel_sloped)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*moments_sloped)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*portion_sloped)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*needs_area)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *is_wanted, real *restrict out);
    int (*area)(plan *p, strip on, real *restrict top, planned_segment *segment, real *restrict out);
    int (*panel_curved)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*moments_curved)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*portion_curved)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*panel_full)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*moments_full)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*portion_full)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*needs_depth)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *is_wanted, real *restrict out);
    int (*panel_coupled)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*moments_coupled)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*portion_coupled)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*lever)(plan *p, strip on, real *restrict top, planned_segment *segment, real *restrict out);
    int (*panel_twisted)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*moments_twisted)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*portion_twisted)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *width, const real *ahead, real *restrict out);
    int (*properties)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *ahead, real *restrict out);
    int (*root_flexibility)(plan *p, strip on, real *restrict top, planned_segment *segment, real *restrict out);
    int (*fibres)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *ahead, real *restrict out);
    int (*flexibilities)(plan *p, strip on, real *restrict top, planned_segment *segment, const real *behind, const real *ahead, real *restrict out);
} segment_methods;

typedef struct {
    int (*describe_across)(plan *p, strip on, real *restrict top, const planned_load *load, const real *length, const real *cut, real *restrict out);
    int (*describe)(plan *p, strip on, real *restrict top, const planned_load *load, const real *length, const real *cut, real *restrict out);
    int parts;
} load_methods;

typedef struct {
    int (*restrain)(plan *p, strip on, real *restrict top, const real *length, const real *area, const real *centre, const real *inertia, const real *load, const real *load_moment, const real *start_moment, const real *start_shear, const real *end_moment, const real *end_shear, real *restrict out);
    int (*start_motion)(plan *p, strip on, real *restrict top, const real *length, const real *area, const real *centre, const real *inertia, const real *load, const real *load_moment, const real *anchor, const real *moment, const real *shear, real *restrict out);
} ends_methods;

/* With the room that a vector needs for each segment's moments and, by the segment's form, for the routine's values. */
typedef struct {
    int (*run)(plan *p, strip on, real *restrict top, real *restrict out);
    int (*run_single)(plan *p, strip on, real *restrict top, real *restrict out); /* for one segment */
    int moment_count;
    short depths[41];
} task_method;

#endif
