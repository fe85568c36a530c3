#include "capture/uniforms.h"

#include "capture/calls.h"
#include "platform/containers.h"

#include <stdio.h>

enum { MAX_NOTED_LOCATION = 4096 };

RecordUniform *uniforms_list(GLuint program) {
    RecordUniform *uniforms = NULL;
    GLint count = 0;
    glGetProgramiv(program, GL_ACTIVE_UNIFORMS, &count);
    for (GLint i = 0; i < count; i++) {
        char name[RECORD_UNIFORM_NAME_SIZE - 16]; /* room is left for an index */
        GLsizei length = 0;
        GLint elements = 0;
        RecordUniform uniform = {.program = program};
        glGetActiveUniform(program, (GLuint)i, sizeof name, &length, &elements, &uniform.gl_type, name);
        uniform.type = names_glsl_type(uniform.gl_type);
        const bool is_array = length > 3 && strcmp(name + length - 3, "[0]") == 0;
        for (int element = 0; element < elements; element++) {
            if (is_array)
                snprintf(uniform.name, sizeof uniform.name, "%.*s[%d]", length - 3, name, element);
            else
                snprintf(uniform.name, sizeof uniform.name, "%s", name);
            uniform.location = glGetUniformLocation(program, uniform.name);
            if (uniform.location >= 0)
                arrput(uniforms, uniform);
        }
    }
    return uniforms;
}

UniformValue uniforms_read(const RecordUniform *uniform) {
    const GLuint program = uniform->program;
    UniformValue value = {.doubles = {0}};
    switch (uniform->type->scalar) {
    case GL_FLOAT: glGetUniformfv(program, uniform->location, value.floats); break;
    case GL_DOUBLE: glGetUniformdv(program, uniform->location, value.doubles); break;
    case GL_UNSIGNED_INT: glGetUniformuiv(program, uniform->location, value.uints); break;
    default: glGetUniformiv(program, uniform->location, value.ints); break;
    }
    return value;
}

void uniforms_write(GLint location, const GlslType *type, const UniformValue *value) {
    const PFNGLUNIFORMMATRIX2FVPROC matrices[3][3] = {
        {glUniformMatrix2fv, glUniformMatrix2x3fv, glUniformMatrix2x4fv},
        {glUniformMatrix3x2fv, glUniformMatrix3fv, glUniformMatrix3x4fv},
        {glUniformMatrix4x2fv, glUniformMatrix4x3fv, glUniformMatrix4fv},
    };
    const PFNGLUNIFORMMATRIX2DVPROC double_matrices[3][3] = {
        {glUniformMatrix2dv, glUniformMatrix2x3dv, glUniformMatrix2x4dv},
        {glUniformMatrix3x2dv, glUniformMatrix3dv, glUniformMatrix3x4dv},
        {glUniformMatrix4x2dv, glUniformMatrix4x3dv, glUniformMatrix4dv},
    };
    const PFNGLUNIFORM1FVPROC floats[] = {glUniform1fv, glUniform2fv, glUniform3fv, glUniform4fv};
    const PFNGLUNIFORM1DVPROC doubles[] = {glUniform1dv, glUniform2dv, glUniform3dv, glUniform4dv};
    const PFNGLUNIFORM1UIVPROC uints[] = {glUniform1uiv, glUniform2uiv, glUniform3uiv, glUniform4uiv};
    const PFNGLUNIFORM1IVPROC ints[] = {glUniform1iv, glUniform2iv, glUniform3iv, glUniform4iv};

    if (type->columns > 1 && type->scalar == GL_DOUBLE)
        double_matrices[type->columns - 2][type->rows - 2](location, 1, GL_FALSE, value->doubles);
    else if (type->columns > 1)
        matrices[type->columns - 2][type->rows - 2](location, 1, GL_FALSE, value->floats);
    else if (type->scalar == GL_FLOAT)
        floats[type->rows - 1](location, 1, value->floats);
    else if (type->scalar == GL_DOUBLE)
        doubles[type->rows - 1](location, 1, value->doubles);
    else if (type->scalar == GL_UNSIGNED_INT)
        uints[type->rows - 1](location, 1, value->uints);
    else
        ints[type->rows - 1](location, 1, value->ints);
}

GLuint uniforms_program_in_use(void) {
    GLint program = (GLint)record.program;
    if (!program && record.pipeline)
        glGetProgramPipelineiv(record.pipeline, GL_ACTIVE_PROGRAM, &program);
    return (GLuint)program;
}

/* NULL for a location that is not kept. */
static RecordUniformWrite *write_at(RecordProgram *program, GLint location) {
    if (!program || location < 0 || location >= MAX_NOTED_LOCATION)
        return NULL;
    while (arrlen(program->writes) <= location)
        arrput(program->writes, ((RecordUniformWrite){0}));
    return &program->writes[location];
}

void uniforms_note_write(GLuint program, GLint location) {
    present_call.arguments.program = program;
    present_call.arguments.location = location;
    RecordUniformWrite *write = write_at(record_program(program), location);
    if (write) {
        write->call = present_call.name;
        write->source = present_call.source;
    }
}

static void note_miss(RecordProgram *program, const char *name) {
    if (arrlen(program->misses) == RECORD_MAX_MISSES)
        return;
    RecordMiss miss = {.source = present_call.source};
    snprintf(miss.name, sizeof miss.name, "%s", name);
    for (ptrdiff_t i = 0; i < arrlen(program->misses); i++)
        if (strcmp(program->misses[i].name, miss.name) == 0)
            return;
    arrput(program->misses, miss);
}

void uniforms_note_look_up(GLuint program, const char *name, GLint location) {
    RecordProgram *noted = record_program(program);
    RecordUniformWrite *write = write_at(noted, location);
    if (write)
        write->looked_up = true;
    else if (noted && location < 0 && name)
        note_miss(noted, name);
}
