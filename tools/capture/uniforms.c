#include "capture/uniforms.h"

#include "platform/containers.h"

#include <stdio.h>

Uniform *uniforms_list(GLuint program) {
    Uniform *uniforms = NULL;
    GLint count = 0;
    glGetProgramiv(program, GL_ACTIVE_UNIFORMS, &count);
    for (GLint i = 0; i < count; i++) {
        char name[RECORD_NAME_SIZE];
        GLsizei length = 0;
        GLint elements = 0;
        Uniform uniform = {0};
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

UniformValue uniforms_read(GLuint program, const Uniform *uniform) {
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
    const PFNGLUNIFORM1FVPROC floats[] = {glUniform1fv, glUniform2fv, glUniform3fv, glUniform4fv};
    const PFNGLUNIFORM1DVPROC doubles[] = {glUniform1dv, glUniform2dv, glUniform3dv, glUniform4dv};
    const PFNGLUNIFORM1UIVPROC uints[] = {glUniform1uiv, glUniform2uiv, glUniform3uiv, glUniform4uiv};
    const PFNGLUNIFORM1IVPROC ints[] = {glUniform1iv, glUniform2iv, glUniform3iv, glUniform4iv};

    if (type->columns > 1)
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
