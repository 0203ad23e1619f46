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
