#include "capture/trial.h"

#include "capture/driver.h"
#include "capture/repeat.h"
#include "capture/state.h"
#include "capture/target.h"
#include "capture/uniforms.h"
#include "platform/containers.h"
#include "record/uniforms.h"

enum { SIDE = 256, BYTES = 4 * SIDE * SIDE };
#define HASH_PRIME UINT64_C(1099511628211)

static const GLubyte background[4] = {51, 102, 153, 204}; /* not black, which unset values give */

/* Hashes of the colours that a draw makes, and of which pixels it covers. The outline of nothing is 0. */
typedef struct Trial {
    uint64_t colours, outline;
} Trial;

static Trial hash_pixels(void) {
    unsigned char *pixels = memory_zeroed(BYTES);
    glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    Trial trial = {0};
    for (size_t i = 0; i < BYTES; i += 4) {
        uint32_t colour = 0;
        memcpy(&colour, pixels + i, sizeof colour);
        trial.colours = (trial.colours ^ colour) * HASH_PRIME;
        trial.outline = (trial.outline ^ (memcmp(pixels + i, background, sizeof background) != 0)) * HASH_PRIME;
    }
    free(pixels);
    return trial;
}

/* Whatever would hide the shader's own colours is off meanwhile. */
static Trial try_draw(const RecordDraw *draw) {
    Target target = {0};
    state_keep();
    target_bind(&target, SIDE, SIDE);
    glDisable(GL_BLEND);
    glDisable(GL_DITHER);
    glDisable(GL_SCISSOR_TEST);
    glDisable(GL_RASTERIZER_DISCARD);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glClearColor(background[0] / 255.0f, background[1] / 255.0f, background[2] / 255.0f, background[3] / 255.0f);
    glClear(GL_COLOR_BUFFER_BIT);
    repeat_draw(draw);

    state_use_defaults();
    target_bind(&target, SIDE, SIDE);
    const Trial trial = hash_pixels();
    target_delete(&target);
    state_return();
    return trial;
}

static bool differ(const DrawState *state, Trial one, Trial other) {
    return draw_state_writes_colour(state) ? one.colours != other.colours : one.outline != other.outline;
}

/* An identity matrix, a 1, or a vector along no axis. */
static UniformValue stand_in_value(const GlslType *type) {
    UniformValue value = {.doubles = {0}};
    for (int row = 0; row < type->rows && (type->columns == 1 || row < type->columns); row++) {
        const int at = type->columns == 1 ? row : row * type->rows + row;
        const double number = type->columns == 1 ? 0.7 + 0.1 * row : 1;
        if (type->scalar == GL_FLOAT)
            value.floats[at] = (float)number;
        else if (type->scalar == GL_DOUBLE)
            value.doubles[at] = number;
        else
            value.ints[at] = 1;
    }
    return value;
}

static void set_uniform(const RecordUniform *uniform, const UniformValue *value) {
    const GLuint active = uniforms_program_in_use();
    if (uniform->program != active)
        glActiveShaderProgram(record.pipeline, uniform->program);
    uniforms_write(uniform->location, uniform->type, value);
    if (uniform->program != active)
        glActiveShaderProgram(record.pipeline, active);
}

/* Gives stand-ins to a uniform, or its own values back: to all of it, if it is an array or a struct. */
static void fill(const RecordProgram *program, const DrawState *state, const RecordUniform *uniform, bool stand_ins) {
    for (ptrdiff_t i = 0; i < arrlen(program->uniforms); i++) {
        const RecordUniform *part = &program->uniforms[i];
        if (!part->type->type || !uniforms_declared_together(uniform, part))
            continue;
        const UniformValue value = stand_ins ? stand_in_value(part->type) : state->uniforms[i].value;
        set_uniform(part, &value);
    }
}

static void fill_unset_but(const RecordProgram *program, const DrawState *state, const RecordUniform *spared,
                           bool stand_ins) {
    for (const RecordUniform *u = program->uniforms; u < program->uniforms + arrlen(program->uniforms); u++)
        if (u != spared && uniform_lacks_value(program, state, u))
            fill(program, state, u, stand_ins);
}

static Trial try_with_white_texture(const RecordDraw *draw, GLint unit) {
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
    glActiveTexture(GL_TEXTURE0 + (GLenum)unit);
    const GLuint bound = driver_name(GL_TEXTURE_BINDING_2D);
    GLuint texture = 0;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, (const GLint[]){GL_ONE, GL_ONE, GL_ONE, GL_ONE});
    const Trial trial = try_draw(draw);
    glBindTexture(GL_TEXTURE_2D, bound);
    glDeleteTextures(1, &texture);
    return trial;
}

/* The other unset uniforms have stand-ins both times, or two that are multiplied would excuse each other. */
bool trial_uniform_matters(const RecordDraw *draw, const DrawState *state, int uniform_index) {
    const RecordProgram *program = record_program(draw->inputs->program);
    if (uniform_index < 0 || uniform_index >= arrlen(program->uniforms))
        return false;
    const RecordUniform *uniform = &program->uniforms[uniform_index];
    fill_unset_but(program, state, uniform, true);
    const Trial without = try_draw(draw);
    Trial with;
    if (uniform->gl_type == GL_SAMPLER_2D) {
        with = try_with_white_texture(draw, state->uniforms[uniform_index].value.ints[0]);
    } else {
        fill(program, state, uniform, true);
        with = try_draw(draw);
        fill(program, state, uniform, false);
    }
    fill_unset_but(program, state, uniform, false);
    return differ(state, with, without);
}

/* A position that is the same at every vertex draws nothing, whatever its value. So an empty trial excuses nothing. */
bool trial_attribute_matters(const RecordDraw *draw, const DrawState *state, int attribute_index) {
    const GLuint location = draw->inputs->attributes[attribute_index].location;
    const Trial without = try_draw(draw);
    if (without.outline == 0)
        return true;
    GLfloat value[4] = {0, 0, 0, 1};
    glGetVertexAttribfv(location, GL_CURRENT_VERTEX_ATTRIB, value);
    glVertexAttrib4f(location, 0.7f, 0.4f, 0.9f, 0.6f);
    const Trial with = try_draw(draw);
    glVertexAttrib4fv(location, value);
    return differ(state, with, without);
}
