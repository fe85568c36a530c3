/* What the X-ray view adds to a frame of a million triangles. Each frame includes its page, as in the window. */
#include <lab/lab.h>

#include "app/session.h"
#include "app/view.h"
#include "capture/state.h"
#include "platform/context.h"
#include "support/bench.h"
#include "ui/page.h"

#include <stdio.h>
#include <stdlib.h>

enum { COLUMNS = 1000, ROWS = 500, TRIANGLES = 2 * COLUMNS * ROWS };

static GLuint program;
static LabMesh mesh;

static void setup(void) {
    LabGeometry torus = lab_geometry_alloc(lab_counts(COLUMNS * ROWS, TRIANGLES));
    uint32_t *index = torus.indices;
    for (uint32_t here = 0; here < torus.vertex_count; here++) {
        const uint32_t column = here % COLUMNS, row = here / COLUMNS;
        const float u = 2 * GLM_PIf * (float)column / COLUMNS, v = 2 * GLM_PIf * (float)row / ROWS;
        glm_vec3_copy((vec3){cosf(u) * cosf(v), sinf(u) * cosf(v), sinf(v)}, torus.normals[here]);
        glm_vec3_copy((vec3){0.7f * cosf(u), 0.7f * sinf(u), 0}, torus.positions[here]);
        glm_vec3_muladds(torus.normals[here], 0.3f, torus.positions[here]);
        const uint32_t right = (column + 1) % COLUMNS, above = (row + 1) % ROWS * COLUMNS;
        const uint32_t cell[] = {here, row * COLUMNS + right, above + right, here, above + right, above + column};
        for (int i = 0; i < 6; i++)
            *index++ = cell[i];
    }
    lab_mesh_upload(&mesh, &torus);
    lab_geometry_free(&torus);
    program = lab_program("lit.vert", "lit.frag");
    glEnable(GL_DEPTH_TEST);
}

static void draw(void) {
    glUseProgram(program);
    lab_camera_uniforms(NULL);
    lab_mesh_draw(&mesh);
}

static const LabStep step = {.id = "torus", .camera = &(LabCamera){.radius = 1}, .setup = setup, .draw = draw};

typedef struct Case {
    const char *name;
    int64_t primitive;
    bool open, pointing;
} Case;

static void frame(void *data) {
    const Case *how = data;
    const Rect picture = session.xray.hud.picture;
    session.options.xray = how->open;
    if (how->open)
        xray_choose((XrayChoice){0, -1, how->primitive, -1});
    if (how->pointing) {
        xray_hover(picture.x + picture.width / 2, picture.y + picture.height * 0.7f);
    }
    session_frame();
    state_borrow();
    view_draw(NULL);
    glFinish();
    state_return();
}

int main(void) {
    Error error;
    static const Lab lab = {.name = "xray", .steps = {&step}};
    const Options options = {.width = 960, .height = 720, .text_scale = 1, .bench = true};
    if (!session_begin(&lab, options, &error) || !context_open((ContextRequest){.title = "xray"}, &error)) {
        fprintf(stderr, "%s\n", error.message);
        return EXIT_FAILURE;
    }
    session_open_gl();
    session_choose(0);
    if (!session_resize(options.width, options.height, &error))
        return EXIT_FAILURE;
    session_start();

    Case closed = {.open = false}, cases[] = {
                                       {"X-ray view on a million triangles / closed", -1, true, false},
                                       {"with the slider at the last triangle / closed", TRIANGLES - 1, true, false},
                                       {"with the pointer moving on the mesh / closed", -1, true, true},
                                   };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const BenchTimes times = bench_compare((BenchJob){frame, &cases[i]}, (BenchJob){frame, &closed}, 7);
        bench_at_most(cases[i].name, times.subject_ms, times.baseline_ms, "ms", 1.5);
    }
    session_close_gl();
    context_close();
    session_end();
    return bench_status();
}
