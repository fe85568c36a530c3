/* Each draw is made again as lines with the step's own program, and blending darkens what is under them. That works for
 * any program, and shows the triangles of whichever stage came last. */
#include "ui/wireframe.h"

#include "capture/emitted.h"
#include "capture/state.h"
#include "gfx/shader_text.h"

#include <lab/aids.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_CAUGHT_VERTICES = 3000000 }; /* a million triangles: their outlines would cover every pixel */

static bool forced;

/* Mesa's software renderer (22.3) draws GL_LINE polygons wrongly when tessellation is the last geometry stage and the
 * fragment shader reads gl_FrontFacing: it stores the facing over one of the vertex's outputs, often its position. */
static bool lines_are_unsafe(const RecordDraw *draw) {
    const RecordProgram *program = record_program(draw->inputs->program);
    return program && program->texts[STAGE_TESS_EVALUATION] && !program->texts[STAGE_GEOMETRY] &&
           program->texts[STAGE_FRAGMENT] && strstr(program->texts[STAGE_FRAGMENT], "gl_FrontFacing");
}

/* For such a draw: darkens the picture along its caught triangles, with a program that reads nothing. */
static void outline_caught(Capture capture) {
    static const char *const glsl[STAGE_COUNT] = {
        [STAGE_VERTEX] = "#version 330 core\nlayout(location = 0) in vec4 clip; void main() { gl_Position = clip; }",
        [STAGE_FRAGMENT] = "#version 330 core\nout vec4 colour; void main() { colour = vec4(0.0); }",
    };
    static GLuint program, vertex_array, buffer;
    if (!program) {
        ShaderProblem problem;
        program = shader_text_assemble(glsl, NULL, &problem);
        glLinkProgram(program);
        glGenVertexArrays(1, &vertex_array);
        glGenBuffers(1, &buffer);
    }
    const size_t stride = capture.stride * sizeof(float);
    glUseProgram(program);
    glBindVertexArray(vertex_array);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, (GLsizeiptr)(capture.vertex_count * stride), capture.values, GL_STREAM_DRAW);
    glVertexAttribPointer(0, 4, GL_FLOAT, GL_FALSE, (GLsizei)stride, NULL);
    glEnableVertexAttribArray(0);
    glDrawArrays(GL_TRIANGLES, 0, (GLsizei)capture.vertex_count);
    free(capture.values);
}

static void outline(const RecordDraw *draw) {
    if (record_output_primitive(draw) != GL_TRIANGLES || glIsEnabled(GL_RASTERIZER_DISCARD))
        return;
    Capture caught = {0}; /* while polygons are still filled, or the capture would meet the same fault */
    Error error;
    const bool unsafe = lines_are_unsafe(draw);
    if (unsafe && !capture_draw(draw, MAX_CAUGHT_VERTICES, &caught, &error))
        return;
    state_keep();
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glLineWidth(1);
    glEnable(GL_POLYGON_OFFSET_LINE);
    glPolygonOffset(-1, -256);
    glDepthFunc(GL_LEQUAL);
    glDepthMask(GL_FALSE);
    glEnable(GL_BLEND);
    glBlendEquation(GL_FUNC_ADD);
    glBlendFunc(GL_ZERO, GL_CONSTANT_COLOR); /* the line's own colour plays no part */
    glBlendColor(0.48f, 0.48f, 0.52f, 1);
    if (unsafe)
        outline_caught(caught);
    else
        record_issue(draw);
    state_return();
}

static const RecordObserver observer = {.after_draw = outline};

void wireframe_begin_frame(bool force) {
    forced = force;
    record_observe(&observer, forced);
}

void wireframe_end_frame(void) {
    wireframe_begin_frame(false);
}

void lab_wireframe(bool on) {
    record_observe(&observer, on || forced);
}

void lab_line_width(float pixels) {
    GLfloat range[2] = {1, 1};
    glGetFloatv(GL_ALIASED_LINE_WIDTH_RANGE, range);
    glLineWidth(pixels < range[1] ? pixels : range[1]);
}
