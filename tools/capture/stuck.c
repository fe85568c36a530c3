#include "capture/stuck.h"

#include "capture/driver.h"
#include "capture/observers.h"

static int chosen_draw;
static GLuint chosen_location, own_divisor;

/* A divisor belongs to a binding, which attributes share only if glVertexAttribBinding was called. */
static void set_divisor(GLuint divisor) {
    GLint binding = (GLint)chosen_location;
    if (record.gl_version >= 43)
        glGetVertexAttribiv(chosen_location, GL_VERTEX_ATTRIB_BINDING, &binding);
    if (binding == (GLint)chosen_location)
        glVertexAttribDivisor(chosen_location, divisor);
    else
        glVertexBindingDivisor((GLuint)binding, divisor);
}

/* With such a divisor, no draw has enough instances to reach the second value. No buffer needs to change. */
static void before_draw(const RecordDraw *draw) {
    if (draw->number != chosen_draw)
        return;
    glGetVertexAttribIuiv(chosen_location, GL_VERTEX_ATTRIB_ARRAY_DIVISOR, &own_divisor);
    set_divisor(1u << 30);
}

static void after_draw(const RecordDraw *draw) {
    if (draw->number == chosen_draw)
        set_divisor(own_divisor);
}

static const Observer observer = {.before_draw = before_draw, .after_draw = after_draw};

void stuck_begin(int draw, GLuint location) {
    chosen_draw = draw;
    chosen_location = location;
    observers_set(&observer, true);
}

void stuck_end(void) {
    observers_set(&observer, false);
}
