/* Whether a draw really reads a uniform, a texture or an attribute that has no usable value.
 *
 * The driver lists whatever a shader might read: in a branch that is not taken, or for a colour that a depth pass does
 * not write. Where that may be so, the draw is tried with a stand-in and without, and nothing is wrong if it comes out
 * the same. */
#include "capture/internal.h"
#include "capture/trial.h"
#include "doctor/rules/rules.h"
#include "platform/containers.h"
#include "record/glsl.h"

static bool branches(const char *code) {
    static const char *const words[] = {"if", "switch", "for", "while", "mix"};
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (glsl_after(code, words[i]))
            return true;
    return code && strchr(code, '?');
}

bool colour_is_written(void) {
    GLboolean mask[4];
    glGetBooleanv(GL_COLOR_WRITEMASK, mask);
    const bool stencilled_out = glIsEnabled(GL_STENCIL_TEST) && gl_integer(GL_STENCIL_FUNC) == GL_NEVER;
    return (mask[0] || mask[1] || mask[2]) && !stencilled_out && !glIsEnabled(GL_RASTERIZER_DISCARD) &&
           gl_integer(GL_DRAW_BUFFER) != GL_NONE;
}

static bool differ(Trial one, Trial other) {
    return colour_is_written() ? one.colours != other.colours : one.outline != other.outline;
}

/* Whether a stage that names the uniform has no way round it. A draw that is only caught cannot be tried. */
static bool is_surely_read(const Case *c) {
    const bool caught = glIsEnabled(GL_RASTERIZER_DISCARD);
    const int stages = caught ? STAGE_FRAGMENT : colour_is_written() ? STAGE_COUNT : 0;
    for (int stage = 0; stage < stages; stage++)
        if (glsl_count(c->program->code[stage], declared_name(c->uniform).text) > 1 &&
            !branches(c->program->code[stage]))
            return true;
    return false;
}

/* An identity matrix, a 1, or a vector along no axis. */
static UniformValue stand_in(const GlslType *type) {
    UniformValue value = {.doubles = {0}};
    for (int row = 0; row < type->rows; row++) {
        if (type->scalar != GL_FLOAT)
            value.ints[row] = 1;
        else if (type->columns == 1)
            value.floats[row] = 0.7f + 0.1f * (float)row;
        else if (row < type->columns)
            value.floats[row * type->rows + row] = 1;
    }
    return value;
}

static bool is_plain_number(const Uniform *uniform) {
    return uniform->type->type && uniform->type->scalar != GL_DOUBLE;
}

/* Gives stand-ins to the case's uniform: to all of it, if it is an array or a struct. */
static void fill(const Case *c) {
    const Uniform *all = c->program->uniforms;
    for (const Uniform *part = all; part < all + arrlen(all); part++) {
        const UniformValue value = stand_in(part->type);
        if (is_plain_number(part) && strcmp(declared_name(part).text, declared_name(c->uniform).text) == 0)
            uniforms_write(part->location, part->type, &value);
    }
}

static Trial try_with_white_texture(const Case *c) {
    const GLint active = gl_integer(GL_ACTIVE_TEXTURE);
    glActiveTexture(GL_TEXTURE0 + (GLenum)uniforms_read(c->program->key, c->uniform).ints[0]);
    const GLint bound = gl_integer(GL_TEXTURE_BINDING_2D);
    GLuint texture = 0;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, (const GLint[]){GL_ONE, GL_ONE, GL_ONE, GL_ONE});
    const Trial trial = trial_draw(c->draw);
    glBindTexture(GL_TEXTURE_2D, (GLuint)bound);
    glDeleteTextures(1, &texture);
    glActiveTexture((GLenum)active);
    return trial;
}

/* The other unset uniforms have stand-ins both times, or two that are multiplied would excuse each other. */
static bool stand_in_shows(const Case *c) {
    const Uniform *all = c->program->uniforms;
    for (Case other = {.program = c->program, .uniform = all}; other.uniform < all + arrlen(all); other.uniform++)
        if (other.uniform != c->uniform && case_needs_value(&other))
            fill(&other);
    const Trial without = trial_draw(c->draw);
    if (c->uniform->gl_type == GL_SAMPLER_2D)
        return differ(try_with_white_texture(c), without);
    fill(c);
    return differ(trial_draw(c->draw), without);
}

bool case_reads_uniform(const Case *c) {
    if (is_surely_read(c))
        return true;
    if (!c->may_try)
        return false;
    record_pause();
    const Uniform *all = c->program->uniforms;
    UniformValue *values = NULL;
    for (ptrdiff_t i = 0; i < arrlen(all); i++)
        arrput(values, uniforms_read(c->program->key, &all[i]));
    const bool reads = trial_is_safe(c->program) && stand_in_shows(c);
    for (ptrdiff_t i = 0; i < arrlen(values); i++)
        if (is_plain_number(&all[i]))
            uniforms_write(all[i].location, all[i].type, &values[i]);
    arrfree(values);
    record_resume();
    return reads;
}

/* A position that is the same at every vertex draws nothing, whatever its stand-in. So an empty trial excuses nothing.
 */
bool case_reads_attribute(const Case *c) {
    bool avoidable = !colour_is_written();
    for (int stage = 0; stage < STAGE_COUNT; stage++)
        avoidable = avoidable || branches(c->program->code[stage]);
    if (!avoidable || names_glsl_type(c->attribute->shader_type)->scalar != GL_FLOAT)
        return true;
    if (!c->may_try)
        return false;
    record_pause();
    bool reads = true;
    if (trial_is_safe(c->program)) {
        GLfloat value[4];
        glGetVertexAttribfv(c->attribute->location, GL_CURRENT_VERTEX_ATTRIB, value);
        const Trial without = trial_draw(c->draw);
        glVertexAttrib4f(c->attribute->location, 0.7f, 0.4f, 0.9f, 0.6f);
        reads = without.outline == 0 || differ(trial_draw(c->draw), without);
        glVertexAttrib4fv(c->attribute->location, value);
    }
    record_resume();
    return reads;
}
