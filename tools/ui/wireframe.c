/* Each draw is made again as lines with the step's own program, and blending darkens what is under them. That works for
 * any program, and shows the triangles of whichever stage came last. */
#include "ui/wireframe.h"

#include "capture/driver.h"
#include "capture/feedback.h"
#include "capture/observers.h"
#include "capture/own_program.h"
#include "capture/repeat.h"
#include "capture/state.h"
#include "record/glsl.h"

#include <lab/aids.h>

enum { MAX_CAUGHT_VERTICES = 3000000 }; /* a million triangles: their outlines would cover every pixel */

static bool forced, asked; /* by the viewer, and by the step */
static struct { GLuint program, vertex_array, buffer; } plain;

/* Mesa's software renderer (22.3) draws GL_LINE polygons wrongly when tessellation is the last geometry stage and the
 * fragment shader reads gl_FrontFacing: it stores the facing over one of the vertex's outputs, often its position. */
static bool lines_are_unsafe(const RecordDraw *draw) {
    const RecordProgram *program = record_program(draw->inputs->program);
    return program && program->code[STAGE_TESS_EVALUATION] && !program->code[STAGE_GEOMETRY] &&
           glsl_after(program->code[STAGE_FRAGMENT], "gl_FrontFacing");
}

/* For such a draw: darkens the picture along its caught triangles, with a program that reads nothing. */
static void outline_caught(const Emitted *caught) {
    if (!plain.program) {
        plain.program = own_program("plain.vert", "plain.frag");
        glGenVertexArrays(1, &plain.vertex_array);
        glGenBuffers(1, &plain.buffer);
    }
    const size_t stride = caught->stride * sizeof(float);
    const GLuint location = (GLuint)glGetAttribLocation(plain.program, "a_position");
    glUseProgram(plain.program);
    glBindVertexArray(plain.vertex_array);
    glBindBuffer(GL_ARRAY_BUFFER, plain.buffer);
    glBufferData(GL_ARRAY_BUFFER, (GLsizeiptr)(caught->vertex_count * stride), caught->values, GL_STREAM_DRAW);
    glVertexAttribPointer(location, 4, GL_FLOAT, GL_FALSE, (GLsizei)stride, NULL);
    glEnableVertexAttribArray(location);
    glDrawArrays(GL_TRIANGLES, 0, (GLsizei)caught->vertex_count);
}

/* A framebuffer of the step's own may hold data, such as a shadow map, which only the step may ask to have drawn on. */
static bool wants_outline(const RecordDraw *draw) {
    return draw->made && record_output_primitive(draw) == GL_TRIANGLES && !glIsEnabled(GL_RASTERIZER_DISCARD) &&
           (asked || driver_uses_stand_in(GL_DRAW_FRAMEBUFFER_BINDING));
}

static void outline(const RecordDraw *draw) {
    if (!wants_outline(draw))
        return;
    Emitted caught = {0}; /* while polygons are still filled, or the capture would meet the same fault */
    Error error;
    const bool unsafe = lines_are_unsafe(draw);
    if (unsafe && !feedback_catch(draw, MAX_CAUGHT_VERTICES, &caught, &error))
        return;
    state_keep();
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glLineWidth(1);
    glEnable(GL_POLYGON_OFFSET_LINE);
    glPolygonOffset(-1, -256);
    glDepthFunc(GL_LEQUAL);
    glDepthMask(GL_FALSE);
    glStencilMask(0);
    glEnable(GL_BLEND);
    glBlendEquation(GL_FUNC_ADD);
    glBlendFunc(GL_ZERO, GL_CONSTANT_COLOR); /* the line's own colour plays no part */
    glBlendColor(0.48f, 0.48f, 0.52f, 1);
    if (unsafe)
        outline_caught(&caught);
    else
        repeat_draw(draw);
    state_return();
    free(caught.values);
}

static const Observer observer = {.after_draw = outline};

void lab_wireframe(bool on) {
    asked = on;
    observers_set(&observer, asked || forced);
}

void wireframe_begin_frame(bool force) {
    forced = force;
    lab_wireframe(false);
}

void wireframe_end_frame(void) {
    wireframe_begin_frame(false);
}

void wireframe_close(void) {
    glDeleteProgram(plain.program);
    glDeleteVertexArrays(1, &plain.vertex_array);
    glDeleteBuffers(1, &plain.buffer);
    memset(&plain, 0, sizeof plain);
}
