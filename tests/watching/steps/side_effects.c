/* Draws that leave more behind than a colour in framebuffer 0. If the tools made one of them again, it would show. */
#include "steps.h"

static GLuint buffer, framebuffer, program, plain;

static void zeroed_buffer(GLenum target) {
    static const GLuint zeros[64];
    buffer = new_buffer(target, zeros, sizeof zeros);
    glBindBufferBase(target, 0, buffer);
}

/* ---- Shaders that write to memory ---- */

#define COUNTER "layout(std430, binding = 0) buffer Counter { uint count; };"
#define COUNTING_VERTEX                              \
    COUNTER "layout(location = 0) in vec2 position;" \
            "void main() { atomicAdd(count, 1u); gl_Position = vec4(position, 0, 1); }"

/* 7.12.1: how often a vertex shader runs is the driver's choice, but the tools must not add to it. */
static void observe_count(void) {
    DRAW_STRIPE(UNSEEN);
    DRAW_STRIPE(1);
    glMemoryBarrier(GL_ALL_BARRIER_BITS);
    observe("runs so far: %u", word_in(buffer, 0));
    expect(word_in(buffer, 0) > 0, true);
    expect_picture(".R..");
}

static void count_vertices(void) {
    all_stripes();
    zeroed_buffer(GL_SHADER_STORAGE_BUFFER);
    program = use_shaders(COUNTING_VERTEX, PLAIN_FRAGMENT);
}

/* 7.5: the same, in a program whose text nobody can read. */
static void count_in_binary(void) {
    count_vertices();
    glUseProgram(copy_by_binary(program, glCreateProgram()));
}

/* 7.3: the same, in the second object of a stage. */
static void count_in_helper(void) {
    all_stripes();
    zeroed_buffer(GL_ATOMIC_COUNTER_BUFFER);
    program = glCreateProgram();
    attach(program, GL_VERTEX_SHADER,
           "layout(location = 0) in vec2 p; void tick(); void main() { tick(); gl_Position = vec4(p, 0, 1); }");
    attach(program, GL_VERTEX_SHADER,
           "layout(binding = 0) uniform atomic_uint count; void tick() { atomicCounterIncrement(count); }");
    attach(program, GL_FRAGMENT_SHADER, PLAIN_FRAGMENT);
    link_and_use(program);
}

/* 7.4: the same, in the geometry stage of a pipeline. */
static void count_in_pipeline(void) {
    all_stripes();
    zeroed_buffer(GL_SHADER_STORAGE_BUFFER);
    const char *geometry = COUNTER "layout(triangles) in; layout(triangle_strip, max_vertices = 3) out;"
                                   "in gl_PerVertex { vec4 gl_Position; } gl_in[];"
                                   "void main() { atomicAdd(count, 1u);"
                                   "    for (int i = 0; i < 3; i++) {"
                                   "        gl_Position = gl_in[i].gl_Position; EmitVertex(); } }";
    const GLuint pipeline = new_pipeline();
    glUseProgramStages(pipeline, GL_VERTEX_SHADER_BIT, separable_program(GL_VERTEX_SHADER, PLAIN_VERTEX));
    glUseProgramStages(pipeline, GL_GEOMETRY_SHADER_BIT, separable_program(GL_GEOMETRY_SHADER, geometry));
    glUseProgramStages(pipeline, GL_FRAGMENT_SHADER_BIT, separable_program(GL_FRAGMENT_SHADER, PLAIN_FRAGMENT));
}

/* 7.12.1: a fragment shader runs for each pixel that a triangle covers. The scissor box lies within one triangle, and
 * along two of its edges, where a wireframe would be drawn. */
enum { BOX = 8 };

static void draw_in_box(void) {
    glEnable(GL_SCISSOR_TEST);
    glScissor(STRIPE_WIDTH, 0, BOX, BOX);
    DRAW_STRIPE(2); /* all of it is outside the box */
    DRAW_STRIPE(1);
    glDisable(GL_SCISSOR_TEST);
    glMemoryBarrier(GL_ALL_BARRIER_BITS);
}

static void count_fragments_in_block(void) {
    all_stripes();
    zeroed_buffer(GL_SHADER_STORAGE_BUFFER);
    use_shaders(PLAIN_VERTEX, COUNTER "out vec4 colour; void main() { atomicAdd(count, 1u); colour = vec4(1); }");
}

static void count_fragments_in_counter(void) {
    all_stripes();
    zeroed_buffer(GL_ATOMIC_COUNTER_BUFFER);
    use_shaders(PLAIN_VERTEX, "layout(binding = 0) uniform atomic_uint count; out vec4 colour;"
                              "void main() { atomicCounterIncrement(count); colour = vec4(1); }");
}

static void expect_fragments_in_buffer(void) {
    draw_in_box();
    expect(word_in(buffer, 0), (frame + 1) * BOX * BOX);
}

static void count_fragments_in_image(void) {
    static const GLuint zero = 0;
    all_stripes();
    glBindImageTexture(0, new_texture(GL_R32UI), 0, GL_FALSE, 0, GL_READ_WRITE, GL_R32UI);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R32UI, 1, 1, 0, GL_RED_INTEGER, GL_UNSIGNED_INT, &zero);
    use_shaders(PLAIN_VERTEX, "layout(r32ui, binding = 0) uniform uimage2D count; out vec4 colour;"
                              "void main() { imageAtomicAdd(count, ivec2(0), 1u); colour = vec4(1); }");
}

static void expect_fragments_in_image(void) {
    GLuint fragments = 0;
    draw_in_box();
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RED_INTEGER, GL_UNSIGNED_INT, &fragments);
    expect(fragments, (frame + 1) * BOX * BOX);
}

/* ---- Transform feedback ---- */

enum { CAUGHT_STRIPE_BYTES = 6 * VEC4_BYTES }; /* a strip is caught as separate triangles */

static GLuint written;

static void prepare_feedback(void) {
    all_stripes();
    plain = use_shaders(PLAIN_VERTEX, GREEN_FRAGMENT);
    program = use_feedback_shaders(PLAIN_VERTEX, PLAIN_FRAGMENT, "gl_Position");
    static const GLubyte zeros[4 * FRAMES * CAUGHT_STRIPE_BYTES];
    buffer = new_buffer(GL_TRANSFORM_FEEDBACK_BUFFER, zeros, sizeof zeros);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer);
    written = new_query();
}

static void begin_feedback(void) {
    glBeginQuery(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, written);
    glBeginTransformFeedback(GL_TRIANGLES);
}

/* Expects these stripes in the buffer, and nothing after them. */
static void end_feedback(const int *stripes, int count) {
    glEndTransformFeedback();
    glEndQuery(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN);
    expect(result_of(written), 2 * count);
    for (int i = 0; i <= count; i++) {
        GLfloat caught_x = NAN;
        glGetBufferSubData(GL_TRANSFORM_FEEDBACK_BUFFER, i * CAUGHT_STRIPE_BYTES, sizeof caught_x, &caught_x);
        expect(caught_x, i < count ? stripe_corners[stripes[i]][0][0] : 0);
    }
}

/* 13.2.2: each primitive is caught once, whether or not it is seen. */
static void catch_while_drawing(void) {
    begin_feedback();
    DRAW_STRIPE(UNSEEN);
    DRAW_STRIPE(1);
    end_feedback((const int[]){UNSEEN, 1}, 2);
    expect_picture(".R..");
}

/* 13.2.2: while it is paused, other programs may draw. It goes on at the place where it stopped. */
static void draw_during_pause(void) {
    glUseProgram(program);
    begin_feedback();
    glPauseTransformFeedback();
    DRAW_STRIPE(UNSEEN);
    glResumeTransformFeedback();
    DRAW_STRIPE(0);
    glPauseTransformFeedback();
    glUseProgram(plain);
    DRAW_STRIPE(1);
    glUseProgram(program);
    glResumeTransformFeedback();
    DRAW_STRIPE(3);
    end_feedback((const int[]){0, 3}, 2);
    expect_picture("RG.R");
}

/* 13.2.2: it stays active until it is ended, even when the buffers are swapped. */
static void catch_across_frames(void) {
    if (frame == 0)
        begin_feedback();
    DRAW_STRIPE(1);
    expect_picture(".R..");
    if (frame == FRAMES - 1)
        end_feedback((const int[FRAMES]){1, 1, 1, 1}, FRAMES);
}

static void pause_across_frames(void) {
    if (frame == 0)
        begin_feedback();
    else
        glResumeTransformFeedback();
    DRAW_STRIPE(1);
    glPauseTransformFeedback();
    expect_picture(".R..");
    if (frame == FRAMES - 1)
        end_feedback((const int[FRAMES]){1, 1, 1, 1}, FRAMES);
}

/* 13.2.2: a buffer that is bound for feedback is left alone while feedback is not active. */
static void catch_nothing(void) {
    DRAW_STRIPE(UNSEEN);
    DRAW_STRIPE(1);
    expect(word_in(buffer, 0), 0);
    expect((GLuint)get(GL_TRANSFORM_FEEDBACK_BUFFER_BINDING) == buffer, true);
    expect_picture(".R..");
}

/* ---- Stencil, depth and blending in framebuffer 0 ---- */

/* On the left edge of a stripe, where a wireframe would be drawn too. */
static GLuint stencil_in(int stripe) {
    GLuint stencil = 0xBAD;
    glReadPixels(stripe * STRIPE_WIDTH, SIDE / 2, 1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_INT, &stencil);
    return stencil;
}

/* 17.3.5: the stencil operation is applied once for each fragment. */
static void increment_stencil(void) {
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_ALWAYS, 0, 0xFF);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    DRAW_STRIPE(0);
    DRAW_STRIPE(2);
    DRAW_STRIPE(2);
    expect(stencil_in(0), 1);
    expect(stencil_in(2), 2);
    expect_picture("R.R.");
}

/* 17.3.5: fragments that fail the depth test or the stencil test change the stencil too, as in shadow volumes. */
static void increment_stencil_on_failure(void) {
    glEnable(GL_STENCIL_TEST);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_NEVER);
    glStencilFunc(GL_ALWAYS, 0, 0xFF);
    glStencilOp(GL_INCR, GL_INCR, GL_KEEP);
    DRAW_STRIPE(0);
    glDisable(GL_DEPTH_TEST);
    glStencilFunc(GL_EQUAL, 1, 0xFF);
    DRAW_STRIPE(2);
    DRAW_STRIPE(0);
    expect(stencil_in(0), 1);
    expect(stencil_in(2), 1);
    expect_picture("R...");
}

/* 17.3.11: drawing twice with GL_XOR would take the stripe away again. The doctor tries other values for a uniform
 * and a texture that are not set, to learn whether they matter. Here only a branch that is not taken reads them. */
static void unset_values_in_untaken_branch(void) {
    all_stripes();
    program = use_shaders(PLAIN_VERTEX, "uniform bool u_fancy = false; uniform vec4 u_tint; uniform sampler2D u_image;"
                                        "out vec4 colour;"
                                        "void main() { colour = vec4(1, 0, 0, 0);"
                                        "    if (u_fancy) colour = u_tint + texture(u_image, vec2(0.5)); }");
    glEnable(GL_COLOR_LOGIC_OP);
    glLogicOp(GL_XOR);
}

static void expect_values_still_unset(void) {
    GLfloat tint[4] = {NAN};
    DRAW_STRIPE(1);
    glGetUniformfv(program, glGetUniformLocation(program, "u_tint"), tint);
    expect(tint[0], 0);
    expect(get(GL_TEXTURE_BINDING_2D), 0);
    expect_picture(".R..");
}

/* ---- Framebuffers of the step's own, which --wireframe must leave alone as well ---- */

static void show_something(void) {
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glUseProgram(plain);
    DRAW_STRIPE(3);
    expect_picture("...R");
}

static void own_target(GLenum format, const char *fragment) {
    all_stripes();
    plain = use_shaders(PLAIN_VERTEX, PLAIN_FRAGMENT);
    program = use_shaders(PLAIN_VERTEX, fragment);
    framebuffer = new_framebuffer(format);
}

static void begin_own_target(void) {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glUseProgram(program);
}

static void colour_target(void) {
    own_target(GL_RGBA8, GREEN_FRAGMENT);
}

static void draw_into_colour_target(void) {
    begin_own_target();
    glClear(GL_COLOR_BUFFER_BIT);
    DRAW_STRIPE(UNSEEN);
    DRAW_STRIPE(1);
    expect_own_framebuffer(".G..");
    show_something();
}

/* 17.3.8: blending into floats does not clamp, so the target adds up all draws of all frames. */
static void float_target(void) {
    own_target(GL_RGBA32F, "out vec4 sum; void main() { sum = vec4(2.5); }");
    glClear(GL_COLOR_BUFFER_BIT);
    glBlendFunc(GL_ONE, GL_ONE);
}

static void add_to_float_target(void) {
    GLfloat sum = NAN;
    begin_own_target();
    glEnable(GL_BLEND);
    DRAW_STRIPE(1);
    glDisable(GL_BLEND);
    glReadPixels(STRIPE_WIDTH, 0, 1, 1, GL_RED, GL_FLOAT, &sum);
    expect(sum, 2.5 * (frame + 1));
    show_something();
}

/* 17.3.8: blending is skipped for integers, so any line that is drawn here would replace what it covers. */
static void integer_target(void) {
    own_target(GL_R32UI, "out uint id; void main() { id = 70000u; }");
}

static void draw_into_integer_target(void) {
    GLuint ids[SIDE][SIDE] = {{0}};
    begin_own_target();
    glClearBufferuiv(GL_COLOR, 0, (const GLuint[4]){0});
    DRAW_STRIPE(UNSEEN);
    DRAW_STRIPE(1);
    glReadPixels(0, 0, SIDE, SIDE, GL_RED_INTEGER, GL_UNSIGNED_INT, ids);
    int drawn = 0, untouched = 0;
    for (int i = 0; i < SIDE * SIDE; i++) {
        drawn += ids[i / SIDE][i % SIDE] == 70000;
        untouched += ids[i / SIDE][i % SIDE] == 0;
    }
    expect(drawn, STRIPE_PIXELS);
    expect(untouched, 3 * STRIPE_PIXELS);
    show_something();
}

/* 15.1 and 17.4.1: a depth pass needs neither a fragment shader nor a colour buffer. */
static void depth_target(void) {
    own_target(GL_RGBA8, NULL);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, 0, 0);
    glDrawBuffer(GL_NONE);
    glReadBuffer(GL_NONE);
    glEnable(GL_DEPTH_TEST);
}

static void draw_into_depth_target(void) {
    GLfloat depths[2] = {NAN, NAN};
    begin_own_target();
    glClear(GL_DEPTH_BUFFER_BIT);
    DRAW_STRIPE(1);
    glReadPixels(STRIPE_WIDTH - 1, 0, 2, 1, GL_DEPTH_COMPONENT, GL_FLOAT, depths);
    expect(depths[0], 1);
    expect(roundf(1000 * depths[1]), 500);
    show_something();
}

const Step side_effect_steps[] = {
    {"vertices_counted", 43, count_vertices, observe_count},
    {"vertices_counted_in_binary", 43, count_in_binary, observe_count},
    {"vertices_counted_in_helper", 42, count_in_helper, observe_count},
    {"triangles_counted_in_pipeline", 43, count_in_pipeline, observe_count},
    {"fragments_counted_in_block", 43, count_fragments_in_block, expect_fragments_in_buffer},
    {"fragments_counted_in_counter", 42, count_fragments_in_counter, expect_fragments_in_buffer},
    {"fragments_counted_in_image", 42, count_fragments_in_image, expect_fragments_in_image},
    {"feedback_while_drawing", 33, prepare_feedback, catch_while_drawing},
    {"feedback_paused", 40, prepare_feedback, draw_during_pause},
    {"feedback_across_frames", 33, prepare_feedback, catch_across_frames},
    {"feedback_paused_across_frames", 40, prepare_feedback, pause_across_frames},
    {"feedback_bound_but_not_active", 33, prepare_feedback, catch_nothing},
    {"stencil_incremented", 33, plain_scene, increment_stencil},
    {"stencil_incremented_on_failure", 33, plain_scene, increment_stencil_on_failure},
    {"unset_values_in_untaken_branch", 33, unset_values_in_untaken_branch, expect_values_still_unset},
    {"own_colour_target", 33, colour_target, draw_into_colour_target},
    {"own_float_target", 33, float_target, add_to_float_target},
    {"own_integer_target", 33, integer_target, draw_into_integer_target},
    {"own_depth_target", 33, depth_target, draw_into_depth_target},
    {0},
};
