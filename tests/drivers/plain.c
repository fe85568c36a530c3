/* What the OpenGL specification promises and some driver gets wrong, in plain calls that none of our tools sees.
 * A case that fails here is the driver's fault. known_faults.txt says which fail where. */
#include "platform/context.h"
#include "support/test.h"

#include <GL/glew.h>

enum { SIDE = 16 }; /* of the framebuffer, in pixels */

#define GLSL(text) "#version 330 core\n" text

/* One triangle that covers the framebuffer. */
static const char *const covering_vertex =
    GLSL("void main() { gl_Position = vec4(4 * (gl_VertexID % 2) - 1, 4 * (gl_VertexID / 2) - 1, 0, 1); }");

static const char *const red_fragment = GLSL("out vec4 colour; void main() { colour = vec4(1, 0, 0, 1); }");

static void add_renderbuffer(GLenum attachment, GLenum format, int samples) {
    GLuint renderbuffer = 0;
    glGenRenderbuffers(1, &renderbuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, SIDE, SIDE);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, renderbuffer);
}

static GLuint bind_framebuffer(int samples) {
    GLuint framebuffer = 0;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    add_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, samples);
    add_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, samples);
    glViewport(0, 0, SIDE, SIDE);
    return framebuffer;
}

static void attach(GLuint program, GLenum stage, const char *text) {
    const GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &text, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

/* Clears the framebuffer too. `geometry` may be NULL. */
static void use_program(const char *vertex, const char *geometry, const char *fragment) {
    const GLuint program = glCreateProgram();
    attach(program, GL_VERTEX_SHADER, vertex);
    if (geometry)
        attach(program, GL_GEOMETRY_SHADER, geometry);
    attach(program, GL_FRAGMENT_SHADER, fragment);
    glLinkProgram(program);
    glUseProgram(program);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    assert_int_equal(glGetError(), GL_NO_ERROR);
}

/* From 0 to 1, in the middle row. */
static double red_at(int x) {
    GLubyte pixel[4] = {0};
    glReadPixels(x, SIDE / 2, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    return pixel[0] / 255.0;
}

TEST(a_triangle_is_drawn) {
    use_program(covering_vertex, NULL, red_fragment);
    assert_near(red_at(0), 0, 0);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    assert_near(red_at(0), 1, 0);
}

TEST(primitive_id_needs_no_geometry_shader) {
    use_program(covering_vertex, NULL,
                GLSL("out vec4 colour; void main() { colour = vec4(gl_PrimitiveID == 0 ? 1.0 : 0.5, 0, 0, 1); }"));
    glDrawArrays(GL_TRIANGLES, 0, 3);
    assert_near(red_at(0), 1, 0);
}

TEST(primitives_are_counted_without_feedback) {
    use_program(covering_vertex, NULL, red_fragment);
    GLuint query = 0, count = 0;
    glGenQueries(1, &query);
    glBeginQuery(GL_PRIMITIVES_GENERATED, query);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glEndQuery(GL_PRIMITIVES_GENERATED);
    glGetQueryObjectuiv(query, GL_QUERY_RESULT, &count);
    assert_int_equal(count, 1);
}

TEST(constant_geometry_outputs_are_interpolated) {
    const char *square = GLSL("layout(points) in;"
                              "layout(triangle_strip, max_vertices = 4) out;"
                              "out vec2 place;"
                              "void main() {"
                              "    for (int i = 0; i < 4; i++) {"
                              "        place = vec2(i % 2, i / 2);"
                              "        gl_Position = vec4(2.0 * place - 1.0, 0, 1);"
                              "        EmitVertex();"
                              "    }"
                              "}");
    use_program(covering_vertex, square,
                GLSL("in vec2 place; out vec4 colour; void main() { colour = vec4(place, 0, 1); }"));
    glDrawArrays(GL_POINTS, 0, 1);
    for (int x = 0; x < SIDE; x++)
        assert_near(red_at(x), (x + 0.5) / SIDE, 0.01);
}

/* Copies the square from `low` to `high`, and leaves the copy bound. */
static void resolve(GLuint from, GLuint to, int low, int high, GLbitfield buffers) {
    glBindFramebuffer(GL_READ_FRAMEBUFFER, from);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, to);
    glBlitFramebuffer(low, low, high, high, low, low, high, high, buffers, GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, to);
}

/* A driver may have no multisampling at all. */
static GLuint bind_multisample_framebuffer(void) {
    GLint most = 0;
    glGetIntegerv(GL_MAX_SAMPLES, &most);
    if (most < 4)
        skip();
    return bind_framebuffer(4);
}

TEST(lines_are_multisampled_after_another_framebuffer) {
    const GLuint smooth = bind_multisample_framebuffer(), plain = bind_framebuffer(0);
    use_program(covering_vertex, NULL, red_fragment);
    glDrawArrays(GL_TRIANGLES, 0, 3);

    glBindFramebuffer(GL_FRAMEBUFFER, smooth);
    use_program(GLSL("void main() { gl_Position = vec4(2 * gl_VertexID - 1, 0.4 * gl_VertexID - 0.1, 0, 1); }"), NULL,
                red_fragment);
    glDrawArrays(GL_LINES, 0, 2);
    resolve(smooth, plain, 0, SIDE, GL_COLOR_BUFFER_BIT);
    int partly_covered = 0;
    for (int x = 0; x < SIDE; x++)
        partly_covered += red_at(x) > 0 && red_at(x) < 1;
    assert_true(partly_covered > 0);
}

TEST(part_of_a_framebuffer_is_resolved_with_its_depth) {
    const GLuint plain = bind_framebuffer(0);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glFinish();
    const GLuint smooth = bind_multisample_framebuffer();
    use_program(covering_vertex, NULL, red_fragment);
    glFinish();

    glEnable(GL_DEPTH_TEST);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glDisable(GL_DEPTH_TEST);
    resolve(smooth, plain, SIDE / 2, SIDE / 2 + 1, GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    assert_near(red_at(SIDE / 2), 1, 0);
    GLfloat depth = 0;
    glReadPixels(SIDE / 2, SIDE / 2, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
    assert_near(depth, 0.5, 1e-5);
}

/* Makes many buffers of zeros, runs a query across many flushes, and returns how many of the buffers changed. */
static int buffers_changed_by(GLuint query) {
    enum { BUFFERS = 256, SIZES = 7, LEAST_BYTES = 64, MOST_BYTES = LEAST_BYTES << (SIZES - 1), FLUSHES = 600 };
    static const char zeros[MOST_BYTES];
    GLuint buffers[BUFFERS];
    glGenBuffers(BUFFERS, buffers);
    for (int i = 0; i < BUFFERS; i++) {
        glBindBuffer(GL_ARRAY_BUFFER, buffers[i]);
        glBufferData(GL_ARRAY_BUFFER, LEAST_BYTES << (i % SIZES), zeros, GL_STATIC_DRAW);
    }

    glBeginQuery(GL_PRIMITIVES_GENERATED, query);
    for (int i = 0; i < FLUSHES; i++) {
        glFlush();
        glDrawArrays(GL_TRIANGLES, 0, 3);
    }
    glEndQuery(GL_PRIMITIVES_GENERATED);
    GLuint primitives = 0;
    glGetQueryObjectuiv(query, GL_QUERY_RESULT, &primitives);
    glFinish();

    int changed = 0;
    for (int i = 0; i < BUFFERS; i++) {
        char found[MOST_BYTES];
        const int bytes = LEAST_BYTES << (i % SIZES);
        glBindBuffer(GL_ARRAY_BUFFER, buffers[i]);
        glGetBufferSubData(GL_ARRAY_BUFFER, 0, bytes, found);
        changed += memcmp(found, zeros, (size_t)bytes) != 0;
    }
    return changed;
}

TEST(a_long_query_leaves_other_buffers_alone) {
    use_program(covering_vertex, NULL, red_fragment);
    GLuint query = 0;
    glGenQueries(1, &query);
    for (int use = 0; use < 3; use++)
        assert_int_equal(buffers_changed_by(query), 0);
}

int main(void) {
    Error error;
    if (!context_open((ContextRequest){.title = "plain"}, &error)) {
        fprintf(stderr, "%s\n", error.message);
        return EXIT_FAILURE;
    }
    GLuint vertex_array = 0;
    glGenVertexArrays(1, &vertex_array);
    glBindVertexArray(vertex_array);
    bind_framebuffer(0);

    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_triangle_is_drawn),
        cmocka_unit_test(primitive_id_needs_no_geometry_shader),
        cmocka_unit_test(primitives_are_counted_without_feedback),
        cmocka_unit_test(constant_geometry_outputs_are_interpolated),
        cmocka_unit_test(lines_are_multisampled_after_another_framebuffer),
        cmocka_unit_test(part_of_a_framebuffer_is_resolved_with_its_depth),
        cmocka_unit_test(a_long_query_leaves_other_buffers_alone),
    };
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    context_close();
    return failures;
}
