/* A step's own queries. OpenGL runs one query of a target at a time, and the tools run queries too. */
#include "steps.h"

static GLuint query, second_query, buffer;

static void setup(void) {
    plain_scene();
    query = new_query();
    second_query = new_query();
}

static GLuint current_query(GLenum target) {
    GLint name = -1;
    glGetQueryiv(target, GL_CURRENT_QUERY, &name);
    return (GLuint)name;
}

/* Counts four triangles, of which two are seen. Draws before and after the query must not count. */
static GLuint count(GLenum target) {
    glBeginQuery(target, query);
    DRAW_STRIPE(UNSEEN);
    DRAW_STRIPE(1);
    expect(current_query(target) == query, true);
    glEndQuery(target);
    DRAW_STRIPE(3);
    expect_picture(".R.R");
    return result_of(query);
}

/* 17.3.7: an occlusion query counts the samples that pass. */
static void count_samples(void) {
    expect(count(GL_SAMPLES_PASSED) / (double)samples_per_pixel(), STRIPE_PIXELS);
}

/* 17.3.7: an experiment that lifts a test must not make the answer true. */
static void ask_whether_any_pass(GLenum target) {
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_NEVER);
    glBeginQuery(target, second_query);
    DRAW_STRIPE(0);
    glEndQuery(target);
    glDisable(GL_DEPTH_TEST);
    observe("any of a hidden stripe: %u", result_of(second_query)); /* a conservative query may say yes */
    expect(count(target), GL_TRUE);
}

static void any_samples(void) {
    ask_whether_any_pass(GL_ANY_SAMPLES_PASSED);
    expect(result_of(second_query), GL_FALSE);
}

static void any_samples_conservative(void) {
    ask_whether_any_pass(GL_ANY_SAMPLES_PASSED_CONSERVATIVE);
}

/* 13.3: primitives are counted before clipping. Softpipe counts them only during transform feedback. */
static bool counts_primitives(void) {
    return !strstr((const char *)glGetString(GL_RENDERER), "softpipe");
}

static void expect_primitives(GLuint primitives, int expected) {
    if (counts_primitives())
        expect(primitives, expected);
    else
        observe("primitives: %u", primitives);
}

static void count_primitives(void) {
    DRAW_STRIPE(3);
    expect_primitives(count(GL_PRIMITIVES_GENERATED), 4);
}

/* 4.2: glBeginQueryIndexed with index 0 is glBeginQuery. */
static void count_primitives_by_index(void) {
    DRAW_STRIPE(0);
    glBeginQueryIndexed(GL_PRIMITIVES_GENERATED, 0, query);
    DRAW_STRIPE(1);
    glEndQueryIndexed(GL_PRIMITIVES_GENERATED, 0);
    DRAW_STRIPE(2);
    expect(result_of(query), 2);
    expect_picture("RRR.");
}

/* 13.3: nothing is written while transform feedback is not active, though the tools use it to see vertices. */
static void count_written(void) {
    expect(count(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN), 0);
}

/* 4.3: a timer gives a result, whatever its value. */
static void measure_time(void) {
    GLint available = GL_FALSE;
    count(GL_TIME_ELAPSED);
    glQueryCounter(second_query, GL_TIMESTAMP);
    result_of(second_query);
    glGetQueryObjectiv(second_query, GL_QUERY_RESULT_AVAILABLE, &available);
    expect(available, GL_TRUE);
}

/* ARB_pipeline_statistics_query, which OpenGL 4.6 took in: each of its targets may run beside the others. */
static void gather_statistics(void) {
    static const GLenum targets[] = {GL_VERTICES_SUBMITTED_ARB, GL_PRIMITIVES_SUBMITTED_ARB,
                                     GL_VERTEX_SHADER_INVOCATIONS_ARB, GL_CLIPPING_INPUT_PRIMITIVES_ARB,
                                     GL_CLIPPING_OUTPUT_PRIMITIVES_ARB};
    const int running = GLEW_ARB_pipeline_statistics_query ? COUNT(targets) : 0;
    GLuint queries[COUNT(targets)];
    glGenQueries(running, queries);
    DRAW_STRIPE(0);
    for (int i = 0; i < running; i++) {
        expect(current_query(targets[i]), 0);
        glBeginQuery(targets[i], queries[i]);
    }
    DRAW_STRIPE(1);
    for (int i = 0; i < running; i++) {
        glEndQuery(targets[i]);
        observe("statistic 0x%X: %u", targets[i], result_of(queries[i]));
    }
    glDeleteQueries(running, queries);
    expect_picture("RR..");
}

/* 4.2: GL_CURRENT_QUERY is 0 while the program runs no query. */
static void ask_for_current_queries(void) {
    for (int stripe = 0; stripe < 2; stripe++) {
        expect(current_query(GL_SAMPLES_PASSED), 0);
        expect(current_query(GL_ANY_SAMPLES_PASSED), 0);
        expect(current_query(GL_PRIMITIVES_GENERATED), 0);
        expect(current_query(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN), 0);
        DRAW_STRIPE(stripe);
    }
    expect_picture("RR..");
}

/* 4.2: a query runs until it is ended. What the tools draw between two frames must not count. */
static void begin_in_setup(void) {
    setup();
    glBeginQuery(GL_SAMPLES_PASSED, query);
    glBeginQuery(GL_PRIMITIVES_GENERATED, second_query);
}

static void end_in_last_frame(void) {
    DRAW_STRIPE(1);
    expect_picture(".R..");
    expect(current_query(GL_SAMPLES_PASSED) == query, true);
    if (frame < FRAMES - 1)
        return;
    glEndQuery(GL_SAMPLES_PASSED);
    glEndQuery(GL_PRIMITIVES_GENERATED);
    expect(result_of(query) / (double)samples_per_pixel(), FRAMES * STRIPE_PIXELS);
    expect_primitives(result_of(second_query), FRAMES * 2);
}

/* 4.2: a result stays until the query begins again, so it can be read a frame later. */
static void read_one_frame_late(void) {
    if (frame > 0)
        expect(result_of(query) / (double)samples_per_pixel(), frame * STRIPE_PIXELS);
    glBeginQuery(GL_SAMPLES_PASSED, query);
    for (int stripe = 0; stripe <= frame; stripe++)
        DRAW_STRIPE(stripe);
    glEndQuery(GL_SAMPLES_PASSED);
}

/* 4.2: while a query buffer is bound, the last argument of glGetQueryObject is an offset into it. */
static void bind_query_buffer(void) {
    static const GLuint sevens[] = {7, 7, 7};
    setup();
    buffer = new_buffer(GL_QUERY_BUFFER, sevens, sizeof sevens);
}

static void read_into_query_buffer(void) {
    DRAW_STRIPE(UNSEEN);
    glBeginQuery(GL_SAMPLES_PASSED, query);
    DRAW_STRIPE(1);
    glEndQuery(GL_SAMPLES_PASSED);
    glGetQueryObjectuiv(query, GL_QUERY_RESULT, (GLuint *)sizeof(GLuint));
    expect(word_in(buffer, 0), 7);
    expect(word_in(buffer, 1) / (double)samples_per_pixel(), STRIPE_PIXELS);
    expect(word_in(buffer, 2), 7);
    expect_picture(".R..");
}

/* 10.9: draws and clears are dropped under a query that no sample passed. Reading pixels is not. */
static GLuint seen, unseen;

static void prepare_conditions(void) {
    setup();
    seen = new_query();
    unseen = new_query();
    glBeginQuery(GL_SAMPLES_PASSED, seen);
    DRAW_STRIPE(0);
    glEndQuery(GL_SAMPLES_PASSED);
    glBeginQuery(GL_SAMPLES_PASSED, unseen);
    DRAW_STRIPE(UNSEEN);
    glEndQuery(GL_SAMPLES_PASSED);
}

static void draw_on_condition(void) {
    glBeginConditionalRender(unseen, GL_QUERY_WAIT);
    DRAW_STRIPE(0);
    glEndConditionalRender();
    glBeginConditionalRender(seen, GL_QUERY_WAIT);
    DRAW_STRIPE(1);
    glEndConditionalRender();

    glBeginConditionalRender(unseen, GL_QUERY_WAIT);
    glClear(GL_COLOR_BUFFER_BIT);
    expect_picture(".R..");
    glEndConditionalRender();
}

static void draw_on_inverted_condition(void) {
    glBeginConditionalRender(seen, GL_QUERY_WAIT_INVERTED);
    DRAW_STRIPE(0);
    glEndConditionalRender();
    glBeginConditionalRender(unseen, GL_QUERY_WAIT_INVERTED);
    DRAW_STRIPE(1);
    glEndConditionalRender();
    expect_picture(".R..");
}

/* 10.9: a condition holds until it is ended, here in the next frame. */
static void keep_condition_across_frames(void) {
    if (frame > 0) {
        glBeginQuery(GL_SAMPLES_PASSED, query);
        DRAW_STRIPE(0);
        glEndQuery(GL_SAMPLES_PASSED);
        glEndConditionalRender();
        expect(result_of(query), 0);
    }
    glClear(GL_COLOR_BUFFER_BIT);
    DRAW_STRIPE(1);
    expect_picture(".R..");
    if (frame < FRAMES - 1)
        glBeginConditionalRender(unseen, GL_QUERY_WAIT);
}

const Step query_steps[] = {
    {"samples_passed", 33, setup, count_samples},
    {"any_samples_passed", 33, setup, any_samples},
    {"any_samples_passed_conservative", 43, setup, any_samples_conservative},
    {"primitives_generated", 33, setup, count_primitives},
    {"primitives_generated_by_index", 40, setup, count_primitives_by_index},
    {"primitives_written", 33, setup, count_written},
    {"time_elapsed", 33, setup, measure_time},
    {"pipeline_statistics", 33, setup, gather_statistics},
    {"no_current_query", 33, setup, ask_for_current_queries},
    {"queries_across_frames", 33, begin_in_setup, end_in_last_frame},
    {"query_read_late", 33, setup, read_one_frame_late},
    {"query_buffer", 44, bind_query_buffer, read_into_query_buffer},
    {"conditional_rendering", 33, prepare_conditions, draw_on_condition},
    {"conditional_rendering_inverted", 45, prepare_conditions, draw_on_inverted_condition},
    {"condition_across_frames", 33, prepare_conditions, keep_condition_across_frames},
    {0},
};
