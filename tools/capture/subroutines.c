#include "capture/subroutines.h"

#include "platform/containers.h"

static GLint count_of(GLuint program, GLenum stage, GLenum what) {
    GLint count = 0;
    glGetProgramStageiv(program, stage, what, &count);
    return count;
}

static GLuint program_of(int stage) {
    GLint program = (GLint)record.program;
    if (!program && record.pipeline)
        glGetProgramPipelineiv(record.pipeline, names_stages[stage].type, &program);
    return (GLuint)program;
}

Subroutines subroutines_read(void) {
    Subroutines chosen = {0};
    if (!record_has_call("glUniformSubroutines"))
        return chosen;
    for (int stage = 0; stage < STAGE_COUNT; stage++) {
        const GLenum type = names_stages[stage].type;
        const GLuint program = chosen.programs[stage] = program_of(stage);
        const GLint locations = program ? count_of(program, type, GL_ACTIVE_SUBROUTINE_UNIFORM_LOCATIONS) : 0;
        for (GLint location = 0; location < locations; location++) {
            GLuint index = 0;
            glGetUniformSubroutineuiv(type, location, &index);
            arrput(chosen.indices[stage], index);
        }
    }
    return chosen;
}

void subroutines_choose(const Subroutines *chosen) {
    for (int stage = 0; stage < STAGE_COUNT; stage++)
        if (chosen->indices[stage])
            glUniformSubroutinesuiv(names_stages[stage].type, (GLsizei)arrlen(chosen->indices[stage]),
                                    chosen->indices[stage]);
}

/* Returns the twin's list of indices. Uniforms and subroutines are matched by name. */
static GLuint *translate(const GLuint *indices, GLenum stage, GLuint original, GLuint twin) {
    GLuint *moved = NULL;
    for (GLint left = count_of(twin, stage, GL_ACTIVE_SUBROUTINE_UNIFORM_LOCATIONS); left > 0; left--)
        arrput(moved, 0);
    for (GLuint uniform = 0; uniform < (GLuint)count_of(twin, stage, GL_ACTIVE_SUBROUTINE_UNIFORMS); uniform++) {
        char name[RECORD_UNIFORM_NAME_SIZE] = "";
        GLint elements = 0;
        glGetActiveSubroutineUniformName(twin, stage, uniform, sizeof name, NULL, name);
        glGetActiveSubroutineUniformiv(twin, stage, uniform, GL_UNIFORM_SIZE, &elements);
        GLint from = glGetSubroutineUniformLocation(original, stage, name);
        GLint to = glGetSubroutineUniformLocation(twin, stage, name);
        for (; elements > 0 && from >= 0 && from < arrlen(indices) && to >= 0 && to < arrlen(moved); elements--) {
            glGetActiveSubroutineName(original, stage, indices[from], sizeof name, NULL, name);
            const GLuint index = glGetSubroutineIndex(twin, stage, name);
            moved[to++] = index != GL_INVALID_INDEX ? index : indices[from];
            from++;
        }
    }
    return moved;
}

void subroutines_move(Subroutines *chosen, GLuint original, GLuint twin) {
    for (int stage = 0; stage < STAGE_COUNT; stage++) {
        if (chosen->programs[stage] != original || !chosen->indices[stage])
            continue;
        GLuint *moved = translate(chosen->indices[stage], names_stages[stage].type, original, twin);
        arrfree(chosen->indices[stage]);
        chosen->indices[stage] = moved;
        chosen->programs[stage] = twin;
    }
}

void subroutines_free(Subroutines *chosen) {
    for (int stage = 0; stage < STAGE_COUNT; stage++)
        arrfree(chosen->indices[stage]);
}
