#include "record/uniforms.h"

#include "platform/containers.h"
#include "record/glsl.h"

#include <stdio.h>

RecordUniformWrite uniform_write_at(const RecordProgram *program, GLint location) {
    const bool noted = program && location >= 0 && location < arrlen(program->writes);
    return noted ? program->writes[location] : (RecordUniformWrite){0};
}

RecordUniformWrite uniform_write(const RecordUniform *uniform) {
    return uniform_write_at(record_program(uniform->program), uniform->location);
}

static size_t declared_length(const RecordUniform *uniform) {
    return strcspn(uniform->name, "[.");
}

DeclaredName uniform_declared_name(const RecordUniform *uniform) {
    DeclaredName name;
    snprintf(name.text, sizeof name.text, "%.*s", (int)declared_length(uniform), uniform->name);
    return name;
}

bool uniforms_declared_together(const RecordUniform *one, const RecordUniform *other) {
    return one->program == other->program && strncmp(one->name, other->name, declared_length(one) + 1) == 0;
}

bool uniform_is_unset(const RecordProgram *program, const RecordUniform *uniform) {
    if (uniform_write(uniform).call)
        return false;
    const bool has_parts = uniform->name[declared_length(uniform)] != '\0';
    const RecordUniform *all = program->uniforms;
    for (const RecordUniform *part = all; has_parts && part < all + arrlen(all); part++)
        if (uniforms_declared_together(uniform, part) && (part < uniform || uniform_write(part).call))
            return false;
    return true;
}

bool uniform_lacks_value(const RecordProgram *program, const DrawState *state, const RecordUniform *uniform) {
    /* Samplers and bools are often left at 0 on purpose, and so is anything with a value in its declaration. */
    if (!uniform->type->type || uniform->type->scalar == GL_BOOL || !uniform_is_unset(program, uniform))
        return false;
    static const UniformValue zero;
    for (ptrdiff_t i = uniform - program->uniforms; i < arrlen(program->uniforms); i++)
        if (uniforms_declared_together(uniform, &program->uniforms[i]) &&
            memcmp(&state->uniforms[i].value, &zero, sizeof zero) != 0)
            return false;
    return !program_code_has(program, uniform_declared_name(uniform).text, "=");
}
