/* What the X-ray view works out on the CPU, beside what the GPU does with the same call. */
#include <lab/lab.h>

#include "app/session.h"
#include "app/view.h"
#include "capture/feedback.h"
#include "capture/state.h"
#include "platform/containers.h"
#include "platform/context.h"
#include "platform/text.h"
#include "support/test.h"
#include "ui/page.h"
#include "xray/buffers.h"
#include "xray/state.h"

enum { VERTICES = 40, MARKER = 255 };

static const Subject *const subject = &xray.subject;

static void (*scene)(void);

static void draw(void) {
    scene();
}

static const Lab lab = {.name = "xray", .steps = {&(LabStep){.id = "scene", .draw = draw}}};

static void attach(GLuint program, GLenum stage, const char *body) {
    const char *texts[] = {"#version 330 core\n", body};
    const GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 2, texts, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
}

#define PLAIN "layout(location = 0) in vec4 a_value; void main() { gl_Position = a_value; }"

/* Starts the step afresh, with a program in use and a vertex array bound. */
static GLuint start(const char *vertex, const char *geometry) {
    Error error;
    session_stop();
    session_choose(0);
    assert_true(session_resize(960, 720, &error));
    session_start();
    const GLuint program = glCreateProgram();
    attach(program, GL_VERTEX_SHADER, vertex);
    if (geometry)
        attach(program, GL_GEOMETRY_SHADER, geometry);
    attach(program, GL_FRAGMENT_SHADER, "out vec4 colour; void main() { colour = vec4(1); }");
    glLinkProgram(program);
    glUseProgram(program);
    lab_vertex_array();
    return program;
}

static void frame(void (*drawing)(void), XrayChoice choice) {
    scene = drawing;
    xray_choose(choice);
    session_frame();
}

static void show(void) {
    state_borrow();
    view_draw(NULL);
    assert_int_equal(glGetError(), GL_NO_ERROR);
    state_return();
}

static Emitted caught(void) {
    Emitted capture;
    Error error;
    assert_true(feedback_catch(&subject->draw, 10000, &capture, &error));
    kept(capture.values);
    return capture;
}

/* Vertex n has x = n / 64, and they zigzag in y. */
static GLuint zigzag(void) {
    vec2 places[VERTICES];
    for (int i = 0; i < VERTICES; i++)
        places[i][0] = (float)i / 64, places[i][1] = (float)(i * i % 7) / 8;
    const GLuint buffer = lab_buffer(GL_ARRAY_BUFFER, places, sizeof places);
    lab_attribute(0, 2, 0, 0);
    return buffer;
}

static GLenum mode;
static GLubyte indices[60];

static void by_elements(void) {
    glEnable(GL_PRIMITIVE_RESTART);
    glPrimitiveRestartIndex(MARKER);
    glDrawElementsBaseVertex(mode, COUNT_OF(indices) - 3, GL_UNSIGNED_BYTE, (void *)3, 2);
}

static void by_parts(void) {
    static const GLint firsts[] = {20, 0, 5, 9};
    static const GLsizei counts[] = {13, 0, 1, 10};
    glMultiDrawArrays(mode, firsts, counts, 4);
}

static void by_parts_with_base_vertices(void) {
    static const GLsizei counts[] = {12, 7};
    static const void *const offsets[] = {(void *)0, (void *)2};
    static const GLint base_vertices[] = {20, 3};
    glMultiDrawElementsBaseVertex(mode, counts, GL_UNSIGNED_BYTE, offsets, 2, base_vertices);
}

static bool same_in_turn(const int64_t *ours, const float *gpu, size_t stride, int corners) {
    for (int turn = 0; turn < (corners % 3 == 0 ? corners : 1); turn += corners / 3 + (corners < 3)) {
        bool same = true;
        for (int i = 0; i < corners; i++)
            same = same && ours[(i + turn) % corners] == lroundf(64 * gpu[(size_t)i * stride]);
        if (same)
            return true;
    }
    return false;
}

static void check_each_primitive(void (*drawing)(void), int corners) {
    frame(drawing, XRAY_FIRST_CALL);
    const Emitted gpu = caught();
    const int64_t count = (int64_t)gpu.vertex_count / corners;
    assert_true(count > 0);
    assert_int_equal(subject->assembly.primitives, count);
    int64_t degenerates = 0;
    for (int64_t number = 0; number < count; number++) {
        frame(drawing, (XrayChoice){0, -1, number, -1});
        const float *first = gpu.values + (size_t)(number * corners) * gpu.stride;
        if (subject->lit_count != corners || !same_in_turn(subject->lit, first, gpu.stride, corners))
            fail_msg("mode %u: primitive %d lights the wrong vertices", mode, (int)number);
        assert_int_equal(subject->statistics.counts[STATISTIC_PRIMITIVES], (number + 1) * corners);
        assert_int_equal(record.frame->totals.primitives, gpu.vertex_count);
        if (mode != GL_LINE_LOOP)
            assert_int_equal(assembly_completed_at(&subject->assembly, subject->present.last, false), number);
        degenerates += corners == 3 && (first[0] == first[4] || first[4] == first[8] || first[0] == first[8]);
    }
    assert_int_equal(subject->assembly.degenerates, degenerates);
    show();
}

/* The geometry shader passes on each vertex that it is given as a point, adjacent ones too. */
TEST(the_slider_lights_and_draws_the_primitives_that_the_gpu_assembles) {
    const struct {
        const char *input;
        GLenum mode;
        int corners;
    } modes[] = {
        {"points", GL_POINTS, 1},
        {"lines", GL_LINES, 2},
        {"lines", GL_LINE_STRIP, 2},
        {"lines", GL_LINE_LOOP, 2},
        {"triangles", GL_TRIANGLES, 3},
        {"triangles", GL_TRIANGLE_STRIP, 3},
        {"triangles", GL_TRIANGLE_FAN, 3},
        {"lines_adjacency", GL_LINES_ADJACENCY, 4},
        {"lines_adjacency", GL_LINE_STRIP_ADJACENCY, 4},
        {"triangles_adjacency", GL_TRIANGLES_ADJACENCY, 6},
        {"triangles_adjacency", GL_TRIANGLE_STRIP_ADJACENCY, 6},
    };
    for (size_t i = 0; i < COUNT_OF(modes); i++) {
        mode = modes[i].mode;
        start(PLAIN, kept(text_format("layout(%s) in; layout(points, max_vertices = 6) out; void main() {"
                                      "for (int i = 0; i < gl_in.length(); i++) {"
                                      "gl_Position = gl_in[i].gl_Position; EmitVertex(); } }",
                                      modes[i].input)));
        zigzag();
        for (size_t j = 0; j < COUNT_OF(indices); j++)
            indices[j] = j == 20 || j == 21 || j == 23 || j == 40 ? MARKER : (GLubyte)random_int(0, 9);
        lab_buffer(GL_ELEMENT_ARRAY_BUFFER, indices, sizeof indices);
        check_each_primitive(by_elements, modes[i].corners);
        assert_int_equal(subject->assembly.restarts, 4);
        check_each_primitive(by_parts, modes[i].corners);
        check_each_primitive(by_parts_with_base_vertices, modes[i].corners);
    }
}

static void three_points(void) {
    glDrawArrays(GL_POINTS, 0, 3);
}

static const Read *read_of(int table, int64_t element) {
    const ByteRow *rows = buffers_tables()[table].rows;
    for (ptrdiff_t row = 0; row < arrlen(rows); row++)
        for (ptrdiff_t i = 0; i < arrlen(rows[row].reads); i++)
            if (rows[row].reads[i].element == element)
                return &rows[row].reads[i];
    return NULL;
}

TEST(values_are_what_the_vertex_shader_receives) {
    const GLenum types[] = {GL_BYTE,
                            GL_UNSIGNED_BYTE,
                            GL_SHORT,
                            GL_UNSIGNED_SHORT,
                            GL_INT,
                            GL_UNSIGNED_INT,
                            GL_FLOAT,
                            GL_HALF_FLOAT,
                            GL_FIXED,
                            GL_INT_2_10_10_10_REV,
                            GL_UNSIGNED_INT_2_10_10_10_REV,
                            GL_UNSIGNED_INT_10F_11F_11F_REV};
    unsigned char bytes[64];
    for (size_t i = 0; i < sizeof bytes; i++)
        bytes[i] = (unsigned char)random_int(0, 255);
    start(PLAIN, NULL);
    lab_buffer(GL_ARRAY_BUFFER, bytes, sizeof bytes);
    glEnableVertexAttribArray(0);
    for (size_t i = 0; i < 2 * COUNT_OF(types); i++) {
        const int size = types[i / 2] == GL_UNSIGNED_INT_10F_11F_11F_REV ? 3 : 4;
        glVertexAttribPointer(0, size, types[i / 2], i % 2, 20, (void *)4);
        frame(three_points, XRAY_FIRST_CALL);
        const Emitted gpu = caught();
        for (int vertex = 0; vertex < 3; vertex++) {
            const Read *read = read_of(0, vertex);
            assert_non_null(read);
            assert_int_equal(read->start, 4 + 20 * vertex);
            assert_int_equal(read->count, size);
            for (int j = 0; j < size; j++) {
                const double wanted = gpu.values[4 * vertex + j];
                if (isfinite(wanted))
                    assert_near(read->values[j], wanted,
                                2e-5 * fabs(wanted) + 1e-9); /* Mesa divides GL_FIXED by 65,535 */
            }
        }
        show();
    }
}

static void rewrite_between_draws(void) {
    for (int i = 0; i < 3; i++) {
        glBufferSubData(GL_ARRAY_BUFFER, 8, 4, &(float){(float)i / 4});
        glDrawArrays(GL_POINTS, 1, 2);
    }
}

TEST(bytes_are_taken_at_the_picked_call_and_uploads_are_marked) {
    start(PLAIN, NULL);
    zigzag();
    frame(rewrite_between_draws, (XrayChoice){1, -1, -1, -1});
    assert_near(read_of(0, 1)->values[0], 0.25, 0);
    assert_null(read_of(0, 0)); /* before `first`, and past `count` */
    assert_null(read_of(0, 3));
    for (int byte = 0; byte < 16; byte++)
        assert_int_equal(buffers_tables()[0].rows[0].uploaded[byte], byte >= 8 && byte < 12);
}

TEST(a_call_that_is_held_back_shows_where_it_passes_the_end) {
    start(PLAIN, NULL);
    lab_buffer(GL_ARRAY_BUFFER, (float[5]){0}, 20);
    lab_attribute(0, 2, 0, 0);
    frame(three_points, XRAY_FIRST_CALL);
    assert_false(subject->draw.made);
    assert_int_equal(read_of(0, 1)->count, 2);
    assert_int_equal(read_of(0, 2)->count, 0);
    show();
}

static void nine_instances(void) {
    glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 5, 9);
}

static void hover_at_clip(float x, float y) {
    const Rect picture = session.xray.hud.picture;
    xray_hover(picture.x + (x + 1) / 2 * picture.width, picture.y + (1 - y) / 2 * picture.height);
    session_frame();
}

TEST(an_instance_lights_the_element_that_its_divisor_gives) {
    start("layout(location = 0) in vec2 a_place; layout(location = 1) in float a_rise; void main() {"
          "gl_Position = vec4(a_place + vec2(gl_InstanceID * 0.2 - 0.9, a_rise), 0, 1); }",
          NULL);
    zigzag();
    const float rises[] = {-0.9f, -0.5f, -0.1f};
    lab_buffer(GL_ARRAY_BUFFER, rises, sizeof rises);
    lab_attribute(1, 1, 0, 0);
    glVertexAttribDivisor(1, 4);
    for (int instance = 0; instance < 9; instance++) {
        frame(nine_instances, (XrayChoice){0, instance, 1, -1});
        for (int element = 0; element < 3; element++)
            assert_int_equal(read_of(1, element)->lit, element == instance / 4);
        assert_int_equal(subject->statistics.counts[STATISTIC_PRIMITIVES], 3 * instance + 2);
        assert_int_equal(xray_marks.vertices[2].vertex, 3); /* at (3 / 64, 2 / 8) */
        const float side = session.layout.picture.width;
        assert_near(xray_marks.vertices[2].x, (3 / 64.0 + instance * 0.2 + 0.1) / 2 * side, 0.01);
        assert_near(xray_marks.vertices[2].y, (0.25 + rises[instance / 4] + 1) / 2 * side, 0.01);
    }
    hover_at_clip(2 / 64.0f + 5 * 0.2f - 0.9f, 0.5f + rises[1]);
    assert_int_equal(subject->lit_count, 1);
    assert_int_equal(subject->lit[0], 2);
    assert_int_equal(subject->lit_instance, 5);
}

static void ten_points(void) {
    glDrawArrays(GL_POINTS, 0, 10);
}

/* Point n becomes n % 3 points, in a column at x = n / 8 - 0.5. */
TEST(pointing_at_what_a_geometry_shader_made_finds_its_source) {
    start(PLAIN, "layout(points) in; layout(points, max_vertices = 2) out; void main() {"
                 "for (int i = 0; i < gl_PrimitiveIDIn % 3; i++) {"
                 "gl_Position = vec4(8 * gl_in[0].gl_Position.x - 0.5, 0.5 * i, 0, 1); EmitVertex(); } }");
    zigzag();
    frame(ten_points, XRAY_FIRST_CALL);
    assert_int_equal(subject->statistics.counts[STATISTIC_GEOMETRY_RUNS], 10);
    assert_int_equal(subject->statistics.counts[STATISTIC_PRIMITIVES], 9);
    for (int n = 0; n < 10; n++) {
        hover_at_clip((float)n / 8 - 0.5f, 0);
        assert_int_equal(subject->lit_count, n % 3 > 0);
        assert_int_equal(arrlen(xray_marks.outline), n % 3);
        assert_true(n % 3 == 0 || subject->lit[0] == n);
    }
}

static void many_points(void) {
    glDrawArrays(GL_POINTS, 0, 100000);
}

TEST(a_large_buffer_scrolls_and_follows_the_slider) {
    start(PLAIN, NULL);
    float *numbers = kept(malloc(100000 * sizeof(float)));
    for (int i = 0; i < 100000; i++)
        numbers[i] = (float)i;
    lab_buffer(GL_ARRAY_BUFFER, numbers, 100000 * sizeof(float));
    lab_attribute(0, 1, 0, 0);
    frame(many_points, (XrayChoice){0, -1, 76543, -1});
    assert_true(read_of(0, 76543)->lit);
    assert_near(read_of(0, 76543)->values[0], 76543, 0);
    assert_null(read_of(0, 0));
    show();

    const int64_t top = buffers_tables()[0].rows[0].start;
    assert_true(xray_wheel(400, 600, 2));
    session_frame();
    assert_int_equal(buffers_tables()[0].rows[0].start, top + 2 * buffers_tables()[0].row_bytes);
    assert_true(xray_press(941, 600));
    xray_drag(941, 720);
    session_frame();
    assert_non_null(read_of(0, 99999));
    xray_nudge(XRAY_SCROLL, -1);
    session_frame();
    assert_null(read_of(0, 99999));
}

int main(void) {
    const Options options = {.width = 960, .height = 720, .text_scale = 1, .xray = true, .report = true};
    Error error;
    if (!session_begin(&lab, options, &error) || !context_open((ContextRequest){.title = "xray"}, &error)) {
        fprintf(stderr, "%s\n", error.message);
        return EXIT_FAILURE;
    }
    session_open_gl();
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_slider_lights_and_draws_the_primitives_that_the_gpu_assembles),
        cmocka_unit_test(values_are_what_the_vertex_shader_receives),
        cmocka_unit_test(bytes_are_taken_at_the_picked_call_and_uploads_are_marked),
        cmocka_unit_test(a_call_that_is_held_back_shows_where_it_passes_the_end),
        cmocka_unit_test(an_instance_lights_the_element_that_its_divisor_gives),
        cmocka_unit_test(pointing_at_what_a_geometry_shader_made_finds_its_source),
        cmocka_unit_test(a_large_buffer_scrolls_and_follows_the_slider),
    };
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    session_close_gl();
    context_close();
    session_end();
    return failures;
}
