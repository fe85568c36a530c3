#include "capture/statistics.h"

#include "capture/internal.h"

static const struct {
    GLenum target;
    int gl_version;
    bool extension; /* it needs ARB_pipeline_statistics_query */
} rows[STATISTIC_COUNT] = {
    [STATISTIC_VERTEX_RUNS] = {GL_VERTEX_SHADER_INVOCATIONS_ARB, 33, true},
    [STATISTIC_EVALUATION_RUNS] = {GL_TESS_EVALUATION_SHADER_INVOCATIONS_ARB, 40, true},
    [STATISTIC_GEOMETRY_RUNS] = {GL_GEOMETRY_SHADER_INVOCATIONS, 33, true},
    [STATISTIC_PRIMITIVES] = {GL_PRIMITIVES_GENERATED, 33, false},
    [STATISTIC_UNCLIPPED] = {GL_CLIPPING_OUTPUT_PRIMITIVES_ARB, 33, true},
    [STATISTIC_SAMPLES] = {GL_SAMPLES_PASSED, 33, false},
};

static GLuint queries[STATISTIC_COUNT]; /* 0 where none is running */
static bool from_totals;
static RecordTotals before;

static bool is_running(GLenum target) {
    GLint query = 0;
    glGetQueryiv(target, GL_CURRENT_QUERY, &query);
    return query != 0;
}

static bool can_run(int row) {
    /* The record runs these two around the step's draws, and a target takes one query at a time. */
    if (from_totals && (row == STATISTIC_VERTEX_RUNS || row == STATISTIC_PRIMITIVES))
        return false;
    if (record.gl_version < rows[row].gl_version || (rows[row].extension && !GLEW_ARB_pipeline_statistics_query))
        return false;
    return !is_running(rows[row].target) && !(row == STATISTIC_SAMPLES && is_running(GL_ANY_SAMPLES_PASSED));
}

void statistics_begin(bool recorded) {
    from_totals = recorded;
    if (from_totals) {
        counters_collect(&record.frame->totals);
        before = record.frame->totals;
    }
    for (int row = 0; row < STATISTIC_COUNT; row++) {
        if (can_run(row)) {
            glGenQueries(1, &queries[row]);
            glBeginQuery(rows[row].target, queries[row]);
        }
    }
}

Statistics statistics_end(void) {
    Statistics statistics;
    for (int row = 0; row < STATISTIC_COUNT; row++)
        if (queries[row])
            glEndQuery(rows[row].target);
    for (int row = 0; row < STATISTIC_COUNT; row++) {
        GLint64 count = -1;
        if (queries[row])
            glGetQueryObjecti64v(queries[row], GL_QUERY_RESULT, &count);
        glDeleteQueries(1, &queries[row]);
        queries[row] = 0;
        statistics.counts[row] = count;
    }
    if (from_totals) {
        RecordTotals *now = &record.frame->totals;
        counters_collect(now);
        counters_give_samples(statistics.counts[STATISTIC_SAMPLES]);
        if (now->vertex_invocations >= 0)
            statistics.counts[STATISTIC_VERTEX_RUNS] = now->vertex_invocations - before.vertex_invocations;
        if (now->primitives >= 0)
            statistics.counts[STATISTIC_PRIMITIVES] = now->primitives - before.primitives;
    }
    return statistics;
}
