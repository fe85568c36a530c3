/* What the driver counts at each stage of the pipeline, for one draw. */
#ifndef CAPTURE_STATISTICS_H
#define CAPTURE_STATISTICS_H

#include "record/record.h"

typedef enum Statistic {
    STATISTIC_VERTEX_RUNS,
    STATISTIC_EVALUATION_RUNS,
    STATISTIC_GEOMETRY_RUNS,
    STATISTIC_PRIMITIVES, /* out of the last geometry stage */
    STATISTIC_UNCLIPPED,  /* primitives out of clipping */
    STATISTIC_SAMPLES,    /* that passed the depth and stencil tests */
    STATISTIC_COUNT
} Statistic;

typedef struct Statistics {
    int64_t counts[STATISTIC_COUNT]; /* -1 where the driver cannot say, or the step runs that query itself */
} Statistics;

/* Counts what is drawn between the two, which are called with the record paused. `recorded` says that it is the step's
 * own draw, as between an observer's before_draw and after_draw. */
void statistics_begin(bool recorded);
Statistics statistics_end(void);

#endif
