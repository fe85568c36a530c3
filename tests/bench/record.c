/* What the record and the doctor cost: the same frame through OpenGL's own entry points, and through the macros. */
#include "app/session.h"
#include "capture/picture.h"
#include "doctor/diagnostics.h"
#include "platform/context.h"
#include "support/bench.h"

#include <lab/lab.h>
#include <lab/sphere.h>
#include <stdio.h>

enum { LOOP_DRAWS = 100000, SIDE = 5, WIDTH = 960, HEIGHT = 720 };

/* Brackets keep a name from being taken for its macro, and GLEW's pointers have none. */
#define CALL(recorded, function, raw, ...) ((recorded) ? function(__VA_ARGS__) : (raw)(__VA_ARGS__))

static GLuint program, tiny_array;
static GLint model_location, colour_location;
static LabMesh ball;

static void setup(void) {
    program = lab_program("lit.vert", "lit.frag");
    glUseProgram(program);
    lab_camera_uniforms(NULL);
    model_location = glGetUniformLocation(program, "u_model");
    colour_location = glGetUniformLocation(program, "u_colour");
    glEnable(GL_DEPTH_TEST);

    LabGeometry sphere = lab_geometry_alloc(lab_sphere_counts(LAB_SPHERE_ICOSAHEDRON, 3));
    lab_sphere_fill(LAB_SPHERE_ICOSAHEDRON, 3, &sphere);
    lab_mesh_upload(&ball, &sphere);
    lab_geometry_free(&sphere);

    /* Hardly any pixels, so that the calls are as much of the work as they can be. */
    static const vec3 speck[] = {{0, 0, 0}, {0.004f, 0, 0}, {0, 0.004f, 0}};
    tiny_array = lab_vertex_array();
    lab_buffer(GL_ARRAY_BUFFER, speck, sizeof speck);
    lab_attribute(LAB_POSITION_LOCATION, 3, 0, 0);
    lab_attribute(LAB_NORMAL_LOCATION, 3, 0, 0);
}

static void place(bool recorded, int index, int side, float scale) {
    const int column = index % side, row = index / side;
    mat4 model;
    glm_translate_make(model, (vec3){(2.0f * column + 1) / side - 1, (2.0f * row + 1) / side - 1, 0});
    glm_scale_uni(model, scale);
    CALL(recorded, glUniformMatrix4fv, __glewUniformMatrix4fv, model_location, 1, GL_FALSE, (const float *)model);
}

static void draw_loop(bool recorded) {
    CALL(recorded, glBindVertexArray, __glewBindVertexArray, tiny_array);
    for (int i = 0; i < LOOP_DRAWS; i++) {
        place(recorded, i, 317, 1);
        CALL(recorded, glDrawArrays, glDrawArrays, GL_TRIANGLES, 0, 3);
    }
}

/* 25 lit balls of 1,280 triangles, each with its own state. */
static void draw_ordinary(bool recorded) {
    for (int i = 0; i < SIDE * SIDE; i++) {
        CALL(recorded, glUseProgram, __glewUseProgram, program);
        CALL(recorded, glBindBuffer, __glewBindBuffer, GL_ARRAY_BUFFER, ball.position_buffer);
        CALL(recorded, glBindVertexArray, __glewBindVertexArray, ball.vertex_array);
        CALL(recorded, glUniform3f, __glewUniform3f, colour_location, 0.04f * i, 0.5f, 0.9f);
        place(recorded, i, SIDE, 0.9f / SIDE);
        CALL(recorded, glDrawElements, glDrawElements, GL_TRIANGLES, ball.index_count, GL_UNSIGNED_INT, NULL);
    }
}

typedef struct Scene {
    const char *what;
    void (*draw)(bool recorded);
    bool rebuilt; /* as while a slider is dragged, when the doctor looks hardest */
    int rounds;
    double bound;
} Scene;

static const Scene *scene;

static void draw(void) {
    scene->draw(true);
}

static void recorded_frame(void *unused) {
    (void)unused;
    session.needs_rebuild = scene->rebuilt;
    session_frame();
    glFinish();
}

static void raw_frame(void *unused) {
    (void)unused;
    picture_clear();
    scene->draw(false);
    glFinish();
}

int main(void) {
    static const Scene scenes[] = {
        {"100,000 draws with a uniform each: recorded / raw", draw_loop, false, 31, 1.25},
        {"an ordinary frame: recorded / raw", draw_ordinary, false, 61, 1.05},
        {"the frame after a change of parameters: recorded / raw", draw_ordinary, true, 61, 1.25},
    };
    static const LabCamera camera = {.radius = 1.42f, .yaw = 32, .pitch = 45};
    static const LabStep step = {.id = "scene", .camera = &camera, .setup = setup, .draw = draw};
    static const Lab lab = {.name = "record", .steps = {&step}};
    const Options options = {.width = WIDTH, .height = HEIGHT, .text_scale = 1, .no_hud = true, .report = true};
    Error error;
    if (!session_begin(&lab, options, &error) || !context_open((ContextRequest){.title = "record"}, &error)) {
        fprintf(stderr, "%s\n", error.message);
        return EXIT_FAILURE;
    }
    session_open_gl();
    session_choose(0);
    bool sound = session_resize(WIDTH, HEIGHT, &error);
    session_start();
    for (scene = scenes; sound && scene < scenes + LAB_COUNT(scenes); scene++) {
        const BenchTimes times =
            bench_compare((BenchJob){recorded_frame, NULL}, (BenchJob){raw_frame, NULL}, scene->rounds);
        bench_at_most(scene->what, times.subject_ms, times.baseline_ms, "ms", scene->bound);
        sound = !diagnostics_any(); /* a draw that was held back would flatter the record */
    }
    if (!sound)
        fprintf(stderr, "The scene was not drawn cleanly.\n");
    session_close_gl();
    context_close();
    session_end();
    return sound ? bench_status() : EXIT_FAILURE;
}
