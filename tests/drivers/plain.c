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
    glClear(GL_COLOR_BUFFER_BIT);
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

static void bind_framebuffer_and_vertex_array(void) {
    GLuint framebuffer = 0, colour = 0, vertex_array = 0;
    glGenRenderbuffers(1, &colour);
    glBindRenderbuffer(GL_RENDERBUFFER, colour);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, SIDE, SIDE);
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, colour);
    glViewport(0, 0, SIDE, SIDE);
    glGenVertexArrays(1, &vertex_array);
    glBindVertexArray(vertex_array);
}

int main(void) {
    Error error;
    if (!context_open((ContextRequest){.title = "plain"}, &error)) {
        fprintf(stderr, "%s\n", error.message);
        return EXIT_FAILURE;
    }
    bind_framebuffer_and_vertex_array();
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_triangle_is_drawn),
        cmocka_unit_test(primitive_id_needs_no_geometry_shader),
        cmocka_unit_test(primitives_are_counted_without_feedback),
        cmocka_unit_test(constant_geometry_outputs_are_interpolated),
    };
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    context_close();
    return failures;
}
