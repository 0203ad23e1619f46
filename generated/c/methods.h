/* Generated from templates/c/methods.h.j2 by `make regenerate`. Do not edit. */
/* What the member program calls through a table: by a segment's form, by a load's row, and by the span's ends. */
#ifndef HAUNCH_METHODS_H
#define HAUNCH_METHODS_H

typedef struct plan plan;
typedef struct planned_segment planned_segment;
typedef struct planned_load planned_load;

typedef struct {
    int (*enter)(plan *p, planned_segment *segment, real *restrict out);
    int (*sample_lean)(plan *p, planned_segment *segment, real behind, real width, real ahead, const double *nodes, int nodes_count, real *restrict out);
    int (*moments_level)(plan *p, planned_segment *segment, real behind, real width, real ahead, real *restrict out);
    int (*sample_aligned)(plan *p, planned_segment *segment, real behind, real width, real ahead, const double *nodes, int nodes_count, real *restrict out);
    int (*moments_aligned)(plan *p, planned_segment *segment, real behind, real width, real ahead, real *restrict out);
    int (*needs_aligned)(plan *p, planned_segment *segment, real *restrict out);
    int (*sample_lateral)(plan *p, planned_segment *segment, real behind, real width, real ahead, const double *nodes, int nodes_count, real *restrict out);
    int (*kinks)(plan *p, planned_segment *segment, real *restrict out);
    int (*moments_lateral)(plan *p, planned_segment *segment, real behind, real width, real ahead, real *restrict out);
    int (*needs_lateral)(plan *p, planned_segment *segment, real *restrict out);
    int (*needs_mass)(plan *p, planned_segment *segment, mask is_rotary, real *restrict out);
    int (*moments_hermite)(plan *p, planned_segment *segment, real behind, real width, real ahead, real *restrict out);
    int (*moments_curved)(plan *p, planned_segment *segment, real behind, real width, real ahead, real *restrict out);
    int (*needs_area)(plan *p, planned_segment *segment, mask is_wanted, real *restrict out);
    int (*area)(plan *p, planned_segment *segment, real *restrict out);
    int (*moments_full)(plan *p, planned_segment *segment, real behind, real width, real ahead, real *restrict out);
    int (*needs_depth)(plan *p, planned_segment *segment, mask is_wanted, real *restrict out);
    int (*moments_coupled)(plan *p, planned_segment *segment, real behind, real width, real ahead, real *restrict out);
    int (*lever)(plan *p, planned_segment *segment, real *restrict out);
    int (*moments_twisted)(plan *p, planned_segment *segment, real behind, real width, real ahead, real *restrict out);
    int (*properties)(plan *p, planned_segment *segment, real behind, real ahead, real *restrict out);
    int (*root_flexibility)(plan *p, planned_segment *segment, real *restrict out);
    int (*fibres)(plan *p, planned_segment *segment, real behind, real ahead, real *restrict out);
    int (*flexibilities)(plan *p, planned_segment *segment, real behind, real ahead, real *restrict out);
} segment_methods;

typedef struct {
    int (*describe)(plan *p, const planned_load *load, real length, real cut, real *restrict out);
    int parts;
} load_methods;

typedef struct {
    int (*restrain)(plan *p, real length, real area, real centre, real inertia, real load, real load_moment, real start_moment, real start_shear, real end_moment, real end_shear, real *restrict out);
    int (*start_motion)(plan *p, real length, real area, real centre, real inertia, real load, real load_moment, real anchor, real moment, real shear, real *restrict out);
} ends_methods;

#endif
