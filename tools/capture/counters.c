/* The counts that only the driver knows. Queries run from a step's first draw until the library draws or the frame
 * ends, so an ordinary frame needs one of each however many draws it has. */
#include "capture/internal.h"
#include "platform/memory.h"

typedef struct Counter {
    GLenum target;
    size_t total; /* where in RecordTotals it adds up */
    bool supported;
    bool lent; /* the step ran this query itself during the frame, and a target takes one at a time */
    bool running;
    int spans;
    GLuint queries[64];
    int64_t sum;
} Counter;

static Counter counters[] = {
    {.target = GL_PRIMITIVES_GENERATED, .total = offsetof(RecordTotals, primitives)},
    {.target = GL_VERTEX_SHADER_INVOCATIONS_ARB, .total = offsetof(RecordTotals, vertex_invocations)},
    {.target = GL_SAMPLES_PASSED},
};

/* Only the doctor reads this one, and only in the frames that it watches. */
static Counter *const samples = &counters[COUNT_OF(counters) - 1];

static bool started;

void counters_open(void) {
    for (Counter *counter = counters; counter < counters + COUNT_OF(counters); counter++) {
        counter->supported = counter->target != GL_VERTEX_SHADER_INVOCATIONS_ARB || GLEW_ARB_pipeline_statistics_query;
        glGenQueries(COUNT_OF(counter->queries), counter->queries);
    }
}

void counters_close(void) {
    counters_collect(&record.frame->totals);
    for (Counter *counter = counters; counter < counters + COUNT_OF(counters); counter++)
        glDeleteQueries(COUNT_OF(counter->queries), counter->queries);
}

static void add_up(Counter *counter) {
    for (; counter->spans > 0; counter->spans--) {
        GLint64 count = 0;
        glGetQueryObjecti64v(counter->queries[counter->spans - 1], GL_QUERY_RESULT, &count);
        counter->sum += count;
    }
}

static bool is_running(GLenum target) {
    GLint query = 0;
    glGetQueryiv(target, GL_CURRENT_QUERY, &query);
    return query != 0;
}

/* The three kinds of occlusion query exclude each other. */
static bool step_is_using(const Counter *counter) {
    return is_running(counter->target) ||
           (counter == samples && (is_running(GL_ANY_SAMPLES_PASSED) ||
                                   (record.gl_version >= 43 && is_running(GL_ANY_SAMPLES_PASSED_CONSERVATIVE))));
}

bool counters_in_use_by_step(void) {
    for (const Counter *counter = counters; counter < counters + COUNT_OF(counters); counter++)
        if (counter->supported && step_is_using(counter))
            return true;
    return false;
}

void counters_start(void) {
    if (started)
        return;
    started = true;
    for (Counter *counter = counters; counter < counters + COUNT_OF(counters); counter++) {
        if (!counter->supported || counter->lent || (counter == samples && !doctor_is_watching()))
            continue;
        counter->lent = step_is_using(counter);
        counter->running = !counter->lent;
        if (counter->spans == COUNT_OF(counter->queries))
            add_up(counter);
        if (counter->running)
            glBeginQuery(counter->target, counter->queries[counter->spans++]);
    }
}

void counters_stop(void) {
    for (Counter *counter = counters; counter < counters + COUNT_OF(counters); counter++) {
        if (counter->running)
            glEndQuery(counter->target);
        counter->running = false;
    }
    started = false;
}

int64_t counters_take_samples(void) {
    counters_stop();
    add_up(samples);
    const int64_t sum = samples->lent ? -1 : samples->sum;
    samples->sum = 0;
    samples->lent = false;
    return sum;
}

void counters_give_samples(int64_t count) {
    samples->sum = count;
    samples->lent = count < 0;
}

void counters_collect(RecordTotals *totals) {
    counters_stop();
    for (Counter *counter = counters; counter < samples; counter++) {
        add_up(counter);
        int64_t *total = (int64_t *)(void *)((char *)totals + counter->total);
        *total = counter->supported && !counter->lent && *total >= 0 ? *total + counter->sum : -1;
        counter->sum = 0;
        counter->lent = false;
    }
}

void lab_record_glBeginQuery(const char *source, GLenum target, GLuint query) {
    const Site outer = calls_enter(source, "glBeginQuery");
    counters_stop();
    glBeginQuery(target, query);
    calls_leave(outer);
}
