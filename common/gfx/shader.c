/* Programs from files, and uniforms by name. */
#include <lab/shader.h>

#include "doctor/diagnostics.h"
#include "gfx/shader_include.h"
#include "platform/context.h"
#include "record/names.h"

const char *lab_shader_source(const char *file) {
    ShaderText text;
    ShaderProblem problem;
    if (shader_include_load(file, lab_record_caller, &text, &problem))
        return shader_texts_keep(text);
    shader_text_diagnose(&problem, lab_record_caller);
    return "";
}

void lab_shader_define(const char *name, const char *value) {
    shader_include_define(name, value);
}

static const StageNames *stage_of(const char *file) {
    for (const StageNames *stage = names_stages; stage < names_stages + STAGE_COUNT; stage++) {
        if (!text_ends_with_ignoring_case(file, stage->ending))
            continue;
        if (stage->gl_version <= record.gl_version)
            return stage;
        diagnose(STATUS_NO_OPENGL, "gl_too_old", lab_record_caller,
                 "%s needs OpenGL %d.%d, and this driver has %d.%d.\n  %s", file, stage->gl_version / 10,
                 stage->gl_version % 10, record.gl_version / 10, record.gl_version % 10, context_advice());
        return NULL;
    }
    diagnose(STATUS_FAILURE, "shader_error", lab_record_caller,
             "the name \"%s\" does not say which stage it is. End it in .vert, .tesc, .tese, .geom, .frag or .comp.",
             file);
    return NULL;
}

static bool attach(GLuint program, const char *file) {
    const StageNames *stage = stage_of(file);
    const char *glsl = stage ? lab_shader_source(file) : "";
    if (!*glsl)
        return false;
    const GLuint shader = glCreateShader(stage->type);
    glShaderSource(shader, 1, &glsl, NULL);
    glCompileShader(shader); /* the record reports an error, as it does for a step's own call */
    GLint compiled = GL_FALSE;
    glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    glAttachShader(program, shader);
    glDeleteShader(shader); /* it goes when the program does */
    return compiled;
}

GLuint lab_program_from_list(const char *const *files) {
    const GLuint program = glCreateProgram();
    GLint good = GL_TRUE;
    for (; *files; files++)
        good = attach(program, *files) && good;
    if (good) {
        glLinkProgram(program);
        glGetProgramiv(program, GL_LINK_STATUS, &good);
    }
    if (!good)
        glDeleteProgram(program);
    return good ? program : 0;
}

/* Asks without a trace in the record, where a name that the program lacks would look like a misspelling. */
bool lab_has_uniform(const char *name) {
    const RecordProgram *program = record_program(record.program);
    return program && program->linked && __glewGetUniformLocation(program->key, name) >= 0;
}

static GLint location_of(const char *name) {
    return glGetUniformLocation(record.program, name);
}

void lab_uniform_int(const char *name, int value) {
    glUniform1i(location_of(name), value);
}

void lab_uniform_float(const char *name, float value) {
    glUniform1f(location_of(name), value);
}

void lab_uniform_vec2(const char *name, const float value[2]) {
    glUniform2fv(location_of(name), 1, value);
}

void lab_uniform_vec3(const char *name, const float value[3]) {
    glUniform3fv(location_of(name), 1, value);
}

void lab_uniform_vec4(const char *name, const float value[4]) {
    glUniform4fv(location_of(name), 1, value);
}

void lab_uniform_mat3(const char *name, mat3 value) {
    glUniformMatrix3fv(location_of(name), 1, GL_FALSE, (const float *)value);
}

void lab_uniform_mat4(const char *name, mat4 value) {
    glUniformMatrix4fv(location_of(name), 1, GL_FALSE, (const float *)value);
}
