/* Uniforms that never got their value or got a useless one, and the textures that samplers name. */
#include "capture/internal.h"
#include "doctor/rules/rules.h"
#include "platform/containers.h"
#include "record/glsl.h"

#include <math.h>
#include <stdio.h>

static RecordUniformWrite write_at(const RecordProgram *program, GLint location) {
    return location >= 0 && location < arrlen(program->writes) ? program->writes[location] : (RecordUniformWrite){0};
}

Place declared_name(const Uniform *uniform) {
    Place name;
    snprintf(name.text, sizeof name.text, "%.*s", (int)strcspn(uniform->name, "[."), uniform->name);
    return name;
}

/* An array or a struct may well be used in part, so it is unset only if all of it is. */
static bool is_unset(const Case *c) {
    if (write_at(c->program, c->uniform->location).call)
        return false;
    const size_t length = strcspn(c->uniform->name, "[.");
    const Uniform *all = c->program->uniforms;
    for (ptrdiff_t i = 0; c->uniform->name[length] && i < arrlen(all); i++)
        if (strncmp(all[i].name, c->uniform->name, length + 1) == 0 &&
            (&all[i] < c->uniform || write_at(c->program, all[i].location).call))
            return false;
    return c->uniform->type->scalar != GL_DOUBLE && !calls_made("glProgramUniform");
}

/* Samplers and bools are often left at 0 on purpose, and so is anything with a value in its declaration. */
bool case_needs_value(const Case *c) {
    if (!c->uniform->type->type || c->uniform->type->scalar == GL_BOOL || !is_unset(c))
        return false;
    const Place name = declared_name(c->uniform);
    for (const Uniform *part = c->uniform; part < c->program->uniforms + arrlen(c->program->uniforms); part++) {
        if (strcmp(declared_name(part).text, name.text) != 0)
            continue;
        const UniformValue value = uniforms_read(c->program->key, part), zero = {.doubles = {0}};
        if (memcmp(&value, &zero, sizeof value) != 0)
            return false;
    }
    return !glsl_program_has(c->program, name.text, "=");
}

/* A name that the shaders declare and do not use has no location either, and is no fault. */
static const RecordMiss *first_unknown_name(const RecordProgram *program, const char *like) {
    for (const RecordMiss *miss = program->misses; miss < program->misses + arrlen(program->misses); miss++) {
        const size_t length = strlen(miss->name);
        const bool alike = !like || text_distance(miss->name, like) <= (length > 5 ? 2 : 1) ||
                           (length > 3 && text_ends_with_ignoring_case(like, miss->name));
        if (alike && !glsl_program_has(program, miss->name, ""))
            return miss;
    }
    return NULL;
}

static bool uniform_misspelt(Case *c) {
    const RecordMiss *miss =
        c->program->misses && is_unset(c) ? first_unknown_name(c->program, c->uniform->name) : NULL;
    if (!miss)
        return false;
    found(c, miss->source, "\"%s\" was looked up %s, and the program has no such uniform. Did you mean %s?", miss->name,
          place(c, miss->source).text, c->uniform->name);
    return advise(c, "An unknown name gets the location -1, and OpenGL ignores what is sent there.");
}

const RecordProgram *location_owner(GLint location, const RecordProgram *in_use) {
    if (write_at(in_use, location).looked_up)
        return NULL;
    for (ptrdiff_t i = 0; i < hmlen(record.programs); i++)
        if (write_at(&record.programs[i], location).looked_up)
            return &record.programs[i];
    return NULL;
}

/* The line that meant to set this uniform while `other` was in use, or NULL. */
static const char *sent_astray(const Case *c, const RecordProgram *other) {
    const RecordUniformWrite write = write_at(other, c->uniform->location);
    if (write.call && !write.looked_up && write_at(c->program, c->uniform->location).looked_up)
        return write.source;
    for (ptrdiff_t i = 0; i < arrlen(other->misses); i++)
        if (strcmp(other->misses[i].name, c->uniform->name) == 0)
            return other->misses[i].source;
    return NULL;
}

static bool uniform_wrong_program(Case *c) {
    if (!case_needs_value(c))
        return false;
    for (const RecordProgram *other = record.programs; other < record.programs + hmlen(record.programs); other++) {
        const char *source = other != c->program ? sent_astray(c, other) : NULL;
        if (source) {
            found(c, source, "%s was set %s, while another program (linked %s) was in use.", c->uniform->name,
                  place(c, source).text, place(c, other->source).text);
            return advise(c, "glUniform sets the program in use. Call glUseProgram before it.");
        }
    }
    return false;
}

static bool uniform_never_set(Case *c) {
    if (!case_needs_value(c) || !case_reads_uniform(c))
        return false;
    found(c, c->program->source, "the program reads the %s %s, which has not been set.", c->uniform->type->name,
          c->uniform->name);
    const RecordMiss *miss = first_unknown_name(c->program, NULL);
    if (miss)
        return advise(c, "\"%s\" was looked up %s, and the program has no such uniform.", miss->name,
                      place(c, miss->source).text);
    return advise(c, "Set it after glUseProgram and before the draw. Each program has its own, and linking clears it.");
}

/* A std140 block counts as active even if nothing reads it, so the text is asked. */
static bool block_is_read(const RecordProgram *program, GLuint block, const char *block_name) {
    GLint count = 0;
    glGetActiveUniformBlockiv(program->key, block, GL_UNIFORM_BLOCK_ACTIVE_UNIFORMS, &count);
    GLint *members = memory_zeroed((size_t)(count + 1) * sizeof *members);
    glGetActiveUniformBlockiv(program->key, block, GL_UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES, members);
    bool read = false;
    for (GLint i = 0; !read && i < count; i++) {
        char full_name[2 * RECORD_NAME_SIZE];
        glGetActiveUniformName(program->key, (GLuint)members[i], sizeof full_name, NULL, full_name);
        const size_t prefix = strcspn(block_name, "[");
        char *name =
            full_name + (strncmp(full_name, block_name, prefix) == 0 && full_name[prefix] == '.' ? prefix + 1 : 0);
        name[strcspn(name, "[.")] = '\0';
        for (int stage = 0; stage < STAGE_COUNT; stage++)
            read = read || glsl_count(program->code[stage], name) > 1;
    }
    free(members);
    return read;
}

static bool uniform_block_unbound(Case *c) {
    GLint blocks = 0;
    if (c->program)
        glGetProgramiv(c->program->key, GL_ACTIVE_UNIFORM_BLOCKS, &blocks);
    for (GLuint block = 0; block < (GLuint)blocks; block++) {
        char name[RECORD_NAME_SIZE];
        GLint binding = 0, buffer = 0;
        glGetActiveUniformBlockiv(c->program->key, block, GL_UNIFORM_BLOCK_BINDING, &binding);
        glGetIntegeri_v(GL_UNIFORM_BUFFER_BINDING, (GLuint)binding, &buffer);
        glGetActiveUniformBlockName(c->program->key, block, sizeof name, NULL, name);
        if (buffer || !block_is_read(c->program, block, name))
            continue;
        found(c, c->program->source, "the block %s reads binding point %d, where no buffer is bound.", name, binding);
        return advise(c, "glUniformBlockBinding and glBindBufferBase must name the same binding point.");
    }
    return false;
}

/* The uniform's floats, if the step has set it; returns how many. */
static int read_floats(const Case *c, UniformValue *value) {
    const GlslType *type = c->uniform->type;
    if (type->scalar != GL_FLOAT || !write_at(c->program, c->uniform->location).call)
        return 0;
    *value = uniforms_read(c->program->key, c->uniform);
    return type->rows * type->columns;
}

static bool say_value(Case *c, const char *what) {
    const char *source = write_at(c->program, c->uniform->location).source;
    return found(c, source, "%s, set %s, %s.", c->uniform->name, place(c, source).text, what);
}

static bool uniform_nan(Case *c) {
    UniformValue value;
    for (int i = read_floats(c, &value) - 1; i >= 0; i--)
        if (isnan(value.floats[i]))
            return case_reads_uniform(c) && say_value(c, "holds NaN") &&
                   advise(c, "Look for 0 / 0, the root of a negative number, or the inverse of a flat matrix.");
    return false;
}

static bool matrix_zero(Case *c) {
    UniformValue value;
    const int count = c->uniform->type->columns > 1 ? read_floats(c, &value) : 0;
    for (int i = 0; i < count; i++)
        if (value.floats[i] != 0)
            return false;
    return count > 0 && case_reads_uniform(c) && say_value(c, "is all zeros") &&
           advise(c, "Start from glm_mat4_identity: glm_translate, glm_rotate and glm_scale multiply what is there.");
}

/* A shader that multiplies vector * matrix wants them that way round, and has a product that ends in one. */
static bool multiplies_rows(const RecordProgram *program) {
    bool rows = false;
    for (ptrdiff_t i = 0; i < arrlen(program->uniforms); i++) {
        const Uniform *uniform = &program->uniforms[i];
        for (int stage = 0; uniform->gl_type == GL_FLOAT_MAT4 && stage < STAGE_COUNT; stage++)
            for (const char *at = program->code[stage]; (at = glsl_after(at, uniform->name));)
                rows = rows || *at == ')' || (*at == ';' && *(at - strlen(uniform->name) - 1) == '*');
    }
    return rows;
}

static bool matrix_transposed(Case *c) {
    UniformValue value;
    if (c->uniform->gl_type != GL_FLOAT_MAT4 || !read_floats(c, &value))
        return false;
    const float *m = value.floats;
    if (m[15] != 1 || m[12] != 0 || m[13] != 0 || m[14] != 0 || (m[3] == 0 && m[7] == 0 && m[11] == 0) ||
        multiplies_rows(c->program))
        return false;
    return say_value(c, "has its translation in the bottom row, where it changes w") &&
           advise(c, "OpenGL and cglm both store a matrix column by column. With cglm, pass GL_FALSE for transpose.");
}

/* What a sampler2D would read. */
typedef struct Sampled {
    GLint unit, texture, width, height, next_width, filter, base, top;
} Sampled;

static Sampled sampled_by(const Case *c) {
    Sampled s = {.unit = uniforms_read(c->program->key, c->uniform).ints[0]};
    GLint active = 0, sampler = 0, immutable = 0;
    glGetIntegerv(GL_ACTIVE_TEXTURE, &active);
    glActiveTexture(GL_TEXTURE0 + (GLenum)s.unit);
    glGetIntegerv(GL_TEXTURE_BINDING_2D, &s.texture);
    glGetIntegerv(GL_SAMPLER_BINDING, &sampler);
    glGetTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, &s.base);
    glGetTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, &s.top);
    glGetTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, &s.filter);
    if (sampler)
        glGetSamplerParameteriv((GLuint)sampler, GL_TEXTURE_MIN_FILTER, &s.filter);
    if (record.gl_version >= 42 || GLEW_ARB_texture_storage)
        glGetTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_IMMUTABLE_FORMAT, &immutable);
    s.top = immutable || s.base > 0 ? 0 : s.top; /* those have the levels that their maker chose */
    glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH, &s.width);
    glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_HEIGHT, &s.height);
    glGetTexLevelParameteriv(GL_TEXTURE_2D, 1, GL_TEXTURE_WIDTH, &s.next_width);
    glActiveTexture((GLenum)active);
    return s;
}

static bool texture_missing(Case *c) {
    if (c->uniform->gl_type != GL_SAMPLER_2D || strchr(c->uniform->name, '['))
        return false;
    const Sampled s = sampled_by(c);
    if (s.texture || s.width || !case_reads_uniform(c))
        return false;
    found(c, c->program->source, "%s reads texture unit %d, where no texture is bound.", c->uniform->name, s.unit);
    return advise(c, "A sampler holds a unit's number, not a texture's name. Bind the texture after "
                     "glActiveTexture(GL_TEXTURE0 + unit).");
}

static bool texture_incomplete(Case *c) {
    const Sampled s = c->uniform->gl_type == GL_SAMPLER_2D ? sampled_by(c) : (Sampled){0};
    if (s.texture && s.width == 0 && s.base == 0) {
        if (!case_reads_uniform(c))
            return false;
        found(c, c->program->source, "the texture that %s reads on unit %d has no image.", c->uniform->name, s.unit);
        return advise(c, "Call glTexImage2D while it is bound.");
    }
    if (!s.texture || s.filter == GL_NEAREST || s.filter == GL_LINEAR || s.top == 0 || s.next_width > 0 ||
        (s.width == 1 && s.height == 1) || !case_reads_uniform(c))
        return false;
    found(c, c->program->source, "the %dx%d texture that %s reads has no mipmaps, and its minifying filter needs them.",
          s.width, s.height, c->uniform->name);
    return advise(c, "That filter is the default. Call glGenerateMipmap, or set GL_TEXTURE_MIN_FILTER to GL_LINEAR.");
}

const Rule uniform_rules[] = {
    {"uniform_misspelt", uniform_misspelt, EACH_UNIFORM, "a uniform does not get its value"},
    {"uniform_wrong_program", uniform_wrong_program, EACH_UNIFORM, "a uniform is still 0"},
    {"uniform_never_set", uniform_never_set, EACH_UNIFORM, "a uniform is still 0"},
    {"uniform_block_unbound", uniform_block_unbound, 0, "a block's uniforms are undefined"},
    {"matrix_zero", matrix_zero, EACH_UNIFORM | ON_REQUEST, "the shape collapses"},
    {"uniform_nan", uniform_nan, EACH_UNIFORM, "the shape is missing or black"},
    {"matrix_transposed", matrix_transposed, EACH_UNIFORM, "the shape is warped instead of moved"},
    {"texture_missing", texture_missing, EACH_UNIFORM, "the texture reads as black"},
    {"texture_incomplete", texture_incomplete, EACH_UNIFORM, "the texture reads as black"},
    {0},
};
